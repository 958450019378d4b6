import type { ReactNode } from 'react';
import { besideTheLine, type Entry, type PriorityOrder } from '../../insight/priority/order';
import type { Stop } from '../../insight/priority/stops';
import { goalOf } from '../../model/goals';
import { useShown } from '../../store/results';
import type { Task } from '../../store/useTask';
import { selectProject } from '../../store/view';
import { entryName, lengthensPhrase, lossSentence } from '../../wording/priorities';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';

function Named({ entry, children }: { entry: Entry; children: ReactNode }): ReactNode {
  const { portfolio } = useShown();
  return (
    <p>
      <button className="link" onClick={() => selectProject(portfolio.projects[entry.row].id)}>
        {entryName(entry, portfolio)}
      </button>{' '}
      {children}
    </p>
  );
}

interface Props {
  readonly order: PriorityOrder;
  readonly stops: Task<Stop[]>;
  /** The way to the line in the table. */
  readonly children: ReactNode;
}

/** What a cut or a gift would change first, and what it costs to follow the list. */
export function AtTheLine({ order, stops, children }: Props): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const { firstToGo, next } = besideTheLine(order);
  return (
    <div className="at-the-line small">
      <div>
        <h2>First to go after a cut</h2>
        {firstToGo ? (
          <Named entry={firstToGo}>frees {format.roundMoney(firstToGo.cost)}.</Named>
        ) : (
          'Nothing that is funded can be cut.'
        )}
      </div>
      <div>
        <h2>Next with a gift</h2>
        {next ? (
          <Named entry={next}>
            needs {format.roundMoney(next.cost)}
            {lengthensPhrase(next, portfolio, settings, plan)}.
          </Named>
        ) : (
          'Nothing is left that would add benefit.'
        )}
      </div>
      <div>
        <h2>Following the list</h2>
        {stops.result ? (
          lossSentence(order, stops.result, settings, format)
        ) : (
          <Pending task={stops} label="Comparing it with the best plans" />
        )}{' '}
        {goalOf(settings).money.byYear &&
          'Under a yearly budget, timing matters too, so plan again after a change. '}
        {children}
      </div>
    </div>
  );
}
