import type { ReactNode } from 'react';
import { isRound } from '../../insight/priority/round';
import { useResults } from '../../store/results';
import { useView } from '../../store/view';
import { GroupChart } from './GroupChart';
import './groups.css';
import { useGroupColumn } from './useGroups';

/** Only a portfolio with a text column has groups. */
export function GroupsCard(): ReactNode {
  const { columns, column } = useGroupColumn();
  const sectioned = useView((view) => view.sectioned);
  const hasSchedule = useResults(({ shown }) => shown && !isRound(shown.portfolio, shown.plan));
  if (column === undefined) return null;
  return (
    <section className="groups card stack tight" aria-labelledby="groups-title">
      <h2 id="groups-title">Fair shares</h2>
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
    </section>
  );
}
