import { useMemo, type ReactNode } from 'react';
import type { Context } from '../../insight/context';
import { betterPoints, nearlyPeak } from '../../insight/curve';
import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { isLinked, projectCount } from '../../model/links';
import type { Cents } from '../../model/money';
import { isOffCurve, planDuration, type Curve } from '../../model/plan';
import { projectLabel, type Portfolio } from '../../model/portfolio';
import { moneyOf } from '../../model/settings';
import { countsWaiting } from '../../model/waiting';
import { counted, formatCount, formatPercent, listed } from '../../model/words';
import { changeSettings, setMoney } from '../../store/edits';
import { useShown, type Shown } from '../../store/results';
import { misfitSentence } from '../../wording/leftOut';
import { nearlyPeakSentence } from '../../wording/money';
import { CURVE_NEEDS_LOCKS } from '../../wording/proof';
import { Disclosure } from '../common/Disclosure';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';

function GoTo({ amount, children }: { amount: Cents; children: string }): ReactNode {
  return (
    <button className="link" onClick={() => setMoney(amount)}>
      {children}
    </button>
  );
}

function Enough({ amount }: { amount: Cents }): ReactNode {
  return (
    <>
      <Term of="peak">Enough for the best result</Term>: {useFormat().money(amount)} (F*).
    </>
  );
}

function NextStep({ portfolio, plan, settings: { funds }, enough, context }: Shown): ReactNode {
  const { money } = useFormat();
  const next = context?.nextStep;
  if (enough === 0 && plan.count === 0)
    return <p>No amount of money funds a project under these settings.</p>;
  if (funds >= enough) {
    return (
      <p>
        <Enough amount={enough} />
        {funds === enough
          ? ' You are there.'
          : ` The other ${money(funds - enough)} buys nothing under this goal.`}{' '}
        {funds > enough && <GoTo amount={enough}>Plan with that</GoTo>}
      </p>
    );
  }
  return (
    <>
      {plan.count === 0 && next !== undefined && (
        <p>
          Nothing is affordable yet. The cheapest project that can be funded costs {money(next)}
          {isLinked(portfolio) && ', with all that it needs'}.
        </p>
      )}
      {plan.count > 0 && !context && <p className="muted">Looking for the next better plan…</p>}
      {plan.count > 0 && next !== undefined && (
        <p>
          The next better plan needs <strong>{money(next - funds)}</strong> more.{' '}
          <GoTo amount={next}>Go there</GoTo>
        </p>
      )}
      <p>
        <Enough amount={enough} /> <GoTo amount={enough}>Plan with that</GoTo>
      </p>
    </>
  );
}

function NextSample({ portfolio, plan, settings, curve }: Shown & { curve: Curve }): ReactNode {
  const { money, goal } = useFormat();
  // Otherwise more money could still let the projects start sooner.
  const isTimingFree = !countsWaiting(portfolio, settings) && !hasGrants(portfolio, settings);
  if (plan.count === projectCount(portfolio) && isTimingFree)
    return <p>Every project is funded, so more money buys nothing more.</p>;
  const { score, money: kind } = goal(settings);
  const [next] = betterPoints(curve, moneyOf(settings), score.of(plan));
  return (
    <p>
      {next
        ? `${money(next.money - moneyOf(settings))} more${kind.per} buys ${score.phrase(next.score)} or more${curve.setAside ? ', with some locks or rules set aside' : ''}. `
        : 'No larger amount tried so far buys more.'}
      {next && <GoTo amount={next.money}>Go there</GoTo>}
    </p>
  );
}

function Misfits({
  portfolio,
  context: { misfits, misfitCount },
}: {
  portfolio: Portfolio;
  context: Context;
}): ReactNode {
  const format = useFormat();
  return (
    <Disclosure summary={`${counted(misfitCount, 'project')} can never fit: see why`}>
      <ul className="plain-list stack tight scroller figures" tabIndex={0}>
        {misfits.map(({ project, misfit }) => (
          <li key={project}>
            <strong>{projectLabel(portfolio.projects[project])}.</strong> {misfitSentence(misfit, format)}
          </li>
        ))}
        {misfitCount > misfits.length && (
          <li>
            Select any of the other {formatCount(misfitCount - misfits.length)} in the Projects tab for its
            reason.
          </li>
        )}
      </ul>
    </Disclosure>
  );
}

export function CurveNotes({ curve }: { curve: Curve }): ReactNode {
  const shown = useShown();
  const { portfolio, plan, settings, context } = shown;
  const format = useFormat();
  const near = useMemo(() => nearlyPeak(curve), [curve]);
  const longer = context?.byDeadline;
  const commitments = listed([
    ...(portfolio.past ? ['what has begun'] : []),
    ...(settings.locks.length || settings.rules
      ? [`every ${plan.impossible.length ? 'other ' : ''}lock and rule`]
      : []),
  ]);
  return (
    <div className="stack tight small">
      {isOffCurve(plan, curve) && <p>{CURVE_NEEDS_LOCKS}</p>}
      {!plan.shortfall && (shown.hasPeak ? <NextStep {...shown} /> : <NextSample {...shown} curve={curve} />)}
      {curve.points[0]?.money > 0 && !curve.setAside && (
        <p>
          {curve.startsAtLeast
            ? `Covering ${commitments} takes`
            : `The least tried that covers ${commitments} is`}{' '}
          {format.money(curve.points[0].money)}
          {goalOf(settings).money.per}.
        </p>
      )}
      {near && shown.hasPeak && moneyOf(settings) > near.money && (
        <p>
          {nearlyPeakSentence(near.money, format)} <GoTo amount={near.money}>Try it</GoTo>
        </p>
      )}
      {longer && (
        <p className="muted">
          Over {counted(planDuration(longer), 'year')}, the same money would buy{' '}
          {formatPercent(longer.benefit / plan.benefit - 1)} more{' '}
          {settings.targets ? 'species brought to target' : 'total benefit'}.{' '}
          <button className="link" onClick={() => changeSettings('the change of goal', { goal: 'deadline' })}>
            Plan by a deadline
          </button>
        </p>
      )}
      {context && context.misfitCount > 0 && <Misfits portfolio={portfolio} context={context} />}
    </div>
  );
}
