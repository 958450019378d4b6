import { useMemo, type ReactNode } from 'react';
import { besideTheLine, type Neighbour } from '../../insight/priority/line';
import type { PriorityOrder } from '../../insight/priority/order';
import type { Stop } from '../../insight/priority/stops';
import { goalOf } from '../../model/goals';
import { useShown } from '../../store/results';
import type { Task } from '../../store/useTask';
import { selectProject } from '../../store/view';
import { entryName, lossSentence, objectionPhrase } from '../../wording/priorities';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';

function Named({ neighbour, verb }: { neighbour: Neighbour; verb: string }): ReactNode {
  const { portfolio } = useShown();
  const format = useFormat();
  const { entry } = neighbour;
  return (
    <p>
      <button className="link" onClick={() => selectProject(portfolio.projects[entry.row].id)}>
        {entryName(entry, portfolio)}
      </button>{' '}
      {verb} {format.roundMoney(entry.cost)}
      {objectionPhrase(neighbour, format)}.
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
  const { firstToGo, next } = useMemo(
    () => besideTheLine(portfolio, settings, plan),
    [portfolio, settings, plan],
  );
  return (
    <div className="at-the-line small">
      <div>
        <h2>First to go after a cut</h2>
        {firstToGo ? <Named neighbour={firstToGo} verb="frees" /> : 'Nothing that is funded can be cut.'}
      </div>
      <div>
        <h2>Next with a gift</h2>
        {next ? <Named neighbour={next} verb="costs" /> : 'No project is left that would add benefit.'}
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
