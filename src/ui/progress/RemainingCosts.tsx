import { useState, type ReactNode, type SubmitEvent } from 'react';
import { MAX_YEARS } from '../../model/limits';
import { sum } from '../../model/lists';
import { groupedAmount, parseTypedAmount, type Cents } from '../../model/money';
import { isGivenUp, withoutTrailingZeros } from '../../model/portfolio';
import { changedEntry, costsAfter, type FormRow } from '../../model/progress/openYear';
import { AMOUNT_CURE } from '../../model/typed';
import { counted } from '../../model/words';
import { enterForYear } from '../../store/progress';
import { Dialog } from '../common/Dialog';
import { FormField } from '../common/FormField';
import { FormButtons } from '../common/FormButtons';
import { useFormat } from '../common/useFormat';

export function ReviseDialog({ row, onClose }: { row: FormRow; onClose: () => void }): ReactNode {
  const { project, year, closedYears, currency } = useFormat();
  const { id } = row.entry;
  const [texts, setTexts] = useState(() => [...costsAfter(row).map(groupedAmount), '']);
  const [tried, setTried] = useState(false);
  const amounts = texts.map((text) => (text.trim() === '' ? 0 : parseTypedAmount(text, currency)));
  const save = (event: SubmitEvent): void => {
    event.preventDefault();
    if (amounts.includes(undefined)) return setTried(true);
    const remaining = withoutTrailingZeros(amounts as Cents[]);
    const isRevised = remaining.join() !== row.costs.slice(1).join();
    enterForYear(`the revised costs of ${id}`, [
      changedEntry(row, { remaining: isRevised ? remaining : undefined }),
    ]);
    onClose();
  };
  return (
    <Dialog title={`Remaining costs of ${project(id)}`} onClose={onClose}>
      <form className="stack editor" onSubmit={save}>
        <div className="remaining-costs">
          {texts.map((text, k) => (
            <FormField
              key={k}
              label={`Cost in ${year(closedYears + 2 + k)}`}
              value={text}
              fault={tried && amounts[k] === undefined ? AMOUNT_CURE : undefined}
              onChange={(typed) => setTexts(texts.with(k, typed))}
            />
          ))}
        </div>
        <p className="small muted">
          <button
            type="button"
            className="link"
            disabled={closedYears + 1 + texts.length >= MAX_YEARS}
            onClick={() => setTexts([...texts, ''])}
          >
            Add a year
          </button>{' '}
          To end it sooner, empty its last years.
        </p>
        <FormButtons submit="Save these costs" onCancel={onClose} />
      </form>
    </Dialog>
  );
}

/** What a project will still cost after the open year, which leads to a form for revising it. */
export function RemainingCosts({ row, onRevise }: { row: FormRow; onRevise: () => void }): ReactNode {
  const { roundMoney } = useFormat();
  const { id, status, remaining } = row.entry;
  if (status === 'notStarted') return <span className="muted">{roundMoney(sum(row.costs))} if started</span>;
  if (row.project.costs.length === 0 || isGivenUp(status)) return <span className="muted">–</span>;
  const costs = costsAfter(row);
  const text = costs.length ? `${roundMoney(sum(costs))} over ${counted(costs.length, 'year')}` : 'None';
  return (
    <button
      className={`link ${remaining ? 'revised' : ''}`}
      title={remaining && 'Revised'}
      aria-label={`${text}: revise the remaining costs of ${id}`}
      onClick={onRevise}
    >
      {text}
    </button>
  );
}
