import type { ReactNode } from 'react';
import { betterPoints, nearlyPeak } from '../../insight/curve';
import { isOffCurve, NO_CURVE } from '../../model/plan';
import { moneyOf } from '../../model/settings';
import { formatPercent } from '../../model/words';
import { matchingCurve, useResults, useShown } from '../../store/results';
import { nearlyPeakSentence } from '../../wording/money';
import { CURVE_NEEDS_LOCKS, curveKind } from '../../wording/proof';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';
import { CurveChart } from '../curve/CurveChart';

export function MoreMoney(): ReactNode {
  const { settings, plan, enough, hasPeak, context } = useShown();
  const { curve = NO_CURVE, status = 'searching' } = useResults(matchingCurve) ?? {};
  const format = useFormat();
  const { money } = format;
  const goal = format.goal(settings);
  const [amount, score] = [moneyOf(settings), goal.score.of(plan)];
  const better = betterPoints(curve, amount, score);
  const near = hasPeak ? nearlyPeak(curve) : undefined;
  const longer = context?.byDeadline;
  return (
    <div aria-busy={status === 'searching'}>
      <p>
        The curve ({curveKind(curve).toLowerCase()}) shows what each amount of money buys, and the dot is this
        plan.{' '}
        {curve.others && 'The band shows how that changes between the cautious and the hopeful estimates. '}
        {isOffCurve(plan, curve) && `${CURVE_NEEDS_LOCKS} `}
        {context?.nextStep !== undefined &&
          `The next better plan needs ${money(context.nextStep - amount)} more. `}
        {hasPeak && `${money(enough)} is enough for the best result under this goal, and more buys nothing. `}
        {near && `${nearlyPeakSentence(near.money, format)} `}
        {longer &&
          `If the board can wait longer for results, the same money buys ${formatPercent(longer.benefit / plan.benefit - 1)} more benefit in total.`}
      </p>
      <CurveChart curve={curve} goal={goal} enough={enough} hasPeak={hasPeak} />
      {better.length > 0 && (
        <FigureTable
          label="Better plans"
          className=""
          head={[
            goal.money.heading,
            'Extra money',
            ...(curve.proven
              ? [goal.score.heading, 'Gain']
              : [`${goal.score.heading}, at least`, 'Gain, at least']),
          ]}
          rows={better.map((point) => [
            money(point.money),
            money(point.money - amount),
            goal.score.write(point.score),
            score ? formatPercent(point.score / score - 1) : '–',
          ])}
        />
      )}
    </div>
  );
}
