import { useState, type ReactNode } from 'react';
import { isRound } from '../../insight/priority/round';
import { useResults } from '../../store/results';
import { useView } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { GroupChart } from './GroupChart';
import './groups.css';
import { RuleForm } from '../limits/RuleForm';
import { RuleList } from '../limits/RuleList';
import { useGroupColumn } from './useGroups';

/** Only a portfolio with a text column has groups. */
export function GroupsCard(): ReactNode {
  const { columns, column } = useGroupColumn();
  const hasRules = useOpenWork(({ settings }) => settings.rules !== undefined);
  const sectioned = useView((view) => view.sectioned);
  const hasSchedule = useResults(({ shown }) => shown && !isRound(shown.portfolio, shown.plan));
  const [adding, setAdding] = useState(false);
  if (column === undefined && !hasRules) return null;
  return (
    <section className="groups card stack tight" aria-labelledby="groups-title">
      <div className="row apart">
        <h2 id="groups-title">Fair shares</h2>
        {column !== undefined && (
          <button className="button" aria-expanded={adding} onClick={() => setAdding(true)}>
            Add a rule
          </button>
        )}
      </div>
      {adding && <RuleForm columns={columns} onClose={() => setAdding(false)} />}
      {hasRules && <RuleList />}
      {column !== undefined && (
        <>
          {columns.length > 1 && (
            <label className="row apart small">
              Show totals by
              <select value={column} onChange={({ target }) => useView.setState({ groupBy: target.value })}>
                {columns.map((name) => (
                  <option key={name} value={name}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
          )}
          <GroupChart column={column} />
          {hasSchedule && (
            <label className="check small">
              <input
                type="checkbox"
                checked={sectioned}
                onChange={() => useView.setState({ sectioned: !sectioned })}
              />
              Split the schedule and the bars
            </label>
          )}
        </>
      )}
    </section>
  );
}
