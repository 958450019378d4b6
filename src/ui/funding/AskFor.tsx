import { useCallback, useMemo, type ReactNode } from 'react';
import { inViewOf, type Ask, type Target } from '../../insight/funding/target';
import { withoutImpossible } from '../../insight/kept';
import type { Unmet } from '../../model/clash';
import { moneyOf } from '../../model/settings';
import { parseTarget } from '../../model/typed';
import { setMoney } from '../../store/edits';
import { useShown } from '../../store/results';
import { useTaskAtAnyMoney } from '../../store/useTask';
import { useView } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { askSentence } from '../../wording/funding';
import { Field } from '../common/Field';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';

function Answer({ target }: { target: Target }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const task = useTaskAtAnyMoney<Ask | Unmet>(
    portfolio,
    withoutImpossible(settings, plan),
    useCallback((solver, asked) => solver.leastMoneyFor(asked, target), [target]),
  );
  const hasMoney = useOpenWork(({ board }) => board.openingBalance > 0) || format.closedYears > 0;
  const result = task.result && inViewOf(task.result, target, settings, plan);
  const amount = typeof result === 'object' ? result.reached?.money : undefined;
  return (
    <div role="status" aria-busy={task.busy}>
      {result === undefined ? (
        <Pending task={task} label="Working it out" />
      ) : (
        askSentence(result, settings, format)
      )}{' '}
      {amount !== undefined &&
        hasMoney &&
        'That is for the whole plan: your balance and what has been spent count toward it. '}
      {amount !== undefined && amount !== moneyOf(settings) && (
        <button className="link" onClick={() => setMoney(amount)}>
          Plan with that
        </button>
      )}
    </div>
  );
}

export function AskFor(): ReactNode {
  const text = useView((view) => view.target);
  const { goal } = useFormat();
  const noun = useOpenWork(({ settings }) => goal(settings).score.noun);
  const target = useMemo(() => parseTarget(text), [text]);
  const hint = `Type a share of the best result, such as 90%, or the ${noun} that you want.`;
  const commit = (typed: string): string | undefined => {
    const parsed = parseTarget(typed);
    if (typed !== '' && !parsed) return hint;
    if (parsed && 'share' in parsed && parsed.share > 1)
      return 'Type a share of 100% or less: nothing beats the best result.';
    useView.setState({ target: typed });
  };
  return (
    <section className="ask card stack" aria-labelledby="ask-title">
      <h2 id="ask-title">How much should we ask for?</h2>
      <Field label="Result to reach" className="inline lesser short" value={text} onCommit={commit} />
      {target ? <Answer target={target} /> : <p className="small muted">{hint}</p>}
    </section>
  );
}
