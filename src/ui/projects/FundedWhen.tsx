import { useMemo, type ReactNode } from 'react';
import type { FundedSpans, Spans } from '../../insight/fundedSpans';
import { roundedUp } from '../../model/money';
import { moneyOf } from '../../model/settings';
import { sliderEnd } from '../../model/slider';
import { matchingCurve, useResults, useShown } from '../../store/results';
import { useTask, type Job } from '../../store/useTask';
import { spansSentence } from '../../wording/money';
import { useFormat } from '../common/useFormat';

/** Where each project is funded, once the curve is drawn. */
export function useFundedSpans(): { spans?: FundedSpans; busy: boolean } {
  const { portfolio, settings } = useShown();
  const { curve, status = 'searching' } = useResults(matchingCurve) ?? {};
  const { result, stopped } = useTask(
    useMemo(
      (): Job<FundedSpans> | undefined =>
        curve && status !== 'searching'
          ? { portfolio, run: (solver) => solver.fundedSpans(settings, curve) }
          : undefined,
      [portfolio, settings, curve, status],
    ),
  );
  return { spans: result, busy: status === 'searching' || (curve !== undefined && !result && !stopped) };
}

/** A strip along the slider's range, filled where the project is in the best plan. A line marks the money now. */
export function FundedWhen({ spans, exact }: { spans: Spans; exact: boolean }): ReactNode {
  const { settings, enough } = useShown();
  const format = useFormat();
  const end = sliderEnd(enough);
  const x = (money = end): number => 100 * Math.min(1, money / end);
  const { edges, alwaysFrom } = spans;
  const boxes = edges.map((edge, k) => (k % 2 ? '' : `M${x(edge)} 1H${x(edges[k + 1])}V9H${x(edge)}z`));
  const sentence = spansSentence(spans, exact, format);
  return (
    <div className="funded-when" title={sentence}>
      <svg viewBox="0 0 100 10" preserveAspectRatio="none" role="img" aria-label={sentence}>
        <rect y={1} width={100} height={8} />
        <path className="sometimes" d={boxes.join('')} />
        {alwaysFrom !== undefined && <path className="always" d={boxes[edges.length - 1]} />}
        <path className="now" d={`M${x(moneyOf(settings))} 0V10`} />
      </svg>
      <span className={alwaysFrom === undefined ? 'muted' : undefined}>
        {alwaysFrom === undefined
          ? edges.length
            ? 'At times'
            : exact
              ? 'Never'
              : 'Not seen'
          : `${exact ? '' : '≈ '}${format.shortMoney(roundedUp(alwaysFrom))}`}
      </span>
    </div>
  );
}
