import type { ReactNode } from 'react';
import { groupedAmount, parseTypedAmount } from '../../model/money';
import { STATUSES, type YearEntry, type YearStatus } from '../../model/progress/history';
import { changedEntry, type FormRow } from '../../model/progress/openYear';
import { enterForYear } from '../../store/progress';
import { STATUS_NAMES } from '../../wording/progress';
import { Cell } from '../common/Cell';
import { ProjectName } from '../common/ProjectName';
import { useFormat } from '../common/useFormat';
import { RemainingCosts } from './RemainingCosts';

function statusesFor({ project: { began, costs, outcome } }: FormRow): YearStatus[] {
  return STATUSES.filter((status) =>
    status === 'notStarted' ? !began && costs.length > 0 : status !== 'running' || !outcome,
  );
}

export function FormCells({ row, onRevise }: { row: FormRow; onRevise: () => void }): ReactNode {
  const { money, currency } = useFormat();
  const { project, entry, added } = row;
  const { id } = entry;
  const enter = (label: string, changes: Partial<YearEntry>): void =>
    enterForYear(`${label} of ${id}`, [changedEntry(row, changes)]);
  const commit = (text: string): string | undefined => {
    const spent = parseTypedAmount(text, currency);
    if (spent === undefined) return 'Type an amount, such as 12,500.50, or 0.';
    if (spent !== entry.spent) enter('the spending', { spent });
  };
  const hasCosts = project.costs.length > 0;
  const isLastYear = hasCosts && (entry.remaining ?? row.costs.slice(1)).length === 0;
  return (
    <>
      <th scope="row">
        <ProjectName project={project} />
      </th>
      <td>{hasCosts ? money(entry.planned) : <span className="muted">In its parts</span>}</td>
      <td className={entry.spent === entry.planned ? undefined : 'otherwise'}>
        {hasCosts && (
          <Cell label={`Spent on ${id}`} numeric value={groupedAmount(entry.spent)} onCommit={commit} />
        )}
      </td>
      <td className="text">
        <select
          aria-label={`Status of ${id}`}
          className={
            entry.status === 'running'
              ? undefined
              : entry.status === 'succeeded'
                ? 'locked'
                : 'locked trouble'
          }
          value={entry.status}
          onChange={({ target: { value } }) =>
            value
              ? enter('the status', { status: value as YearStatus })
              : enterForYear(`the removal of ${id} from the year`, [], [id])
          }
        >
          {statusesFor(row).map((status) => (
            <option key={status} value={status}>
              {status === 'running' && isLastYear ? 'Finished' : STATUS_NAMES[status]}
            </option>
          ))}
          {added && <option value="">Take it off the list</option>}
        </select>
      </td>
      <td>
        <RemainingCosts row={row} onRevise={onRevise} />
      </td>
    </>
  );
}
