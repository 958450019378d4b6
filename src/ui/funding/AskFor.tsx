import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { withoutImpossible } from '../../insight/obstacles';
import { inViewOf, type Ask, type Target } from '../../insight/funding/target';
import type { Unmet } from '../../model/clash';
import { moneyOf } from '../../model/settings';
import { parseTarget } from '../../model/typed';
import { setMoney } from '../../store/edits';
import { useShown } from '../../store/results';
import { useTask, type Job } from '../../store/useTask';
import { useView } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { askSentence } from '../../wording/money';
import { Disclosure } from '../common/Disclosure';
import { Field } from '../common/Field';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';

function Answer({ target }: { target: Target }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  // The answer is the same wherever the slider is, so it is not asked for again in a drag.
  const question = JSON.stringify({
    ...withoutImpossible(settings, plan),
    funds: 0,
    yearlyBudget: 0,
    extraSearches: 0,
  });
  const task = useTask(
    useMemo(
      (): Job<Ask | Unmet> => ({ portfolio, run: (solver) => solver.ask(JSON.parse(question), target) }),
      [portfolio, question, target],
    ),
  );
  const result = task.result && inViewOf(task.result, settings, plan);
  // In a short window it would arrive below the edge.
  const answer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (answer.current?.parentElement?.contains(document.activeElement))
      answer.current.scrollIntoView({ block: 'nearest' });
  }, [task.result]);
  const amount = typeof result === 'object' ? result.reached?.money : undefined;
  return (
    <div ref={answer} role="status" className="small" aria-busy={result === undefined && !task.stopped}>
      {result === undefined ? (
        <Pending task={task} label="Working it out" />
      ) : (
        askSentence(result, settings, format)
      )}{' '}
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
  const commit = (typed: string): string | undefined => {
    if (typed !== '' && !parseTarget(typed))
      return `Type a share of the peak, such as 90%, or ${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}, such as 1.5.`;
    useView.setState({ target: typed });
  };
  return (
    <Disclosure summary="How much should we ask for?" className="ask">
      <Field
        label="Target (score, or % of peak)"
        className="inline short"
        placeholder="90%"
        value={text}
        onCommit={commit}
      />
      {target && <Answer target={target} />}
    </Disclosure>
  );
}
