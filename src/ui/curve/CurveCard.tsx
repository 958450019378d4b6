import { memo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { curveRowsOf } from '../../insight/curve';
import { goalOf, type Goal } from '../../model/goals';
import { NO_CURVE, type Curve, type CurvePoint } from '../../model/plan';
import { termsOf } from '../../model/terms';
import { counted } from '../../model/words';
import { drawCurve, stopCurve } from '../../store/curve';
import { setMoney } from '../../store/edits';
import { matchingCurve, useResults, type Shown } from '../../store/results';
import { curveKind } from '../../wording/proof';
import { Disclosure } from '../common/Disclosure';
import { FigureTable } from '../common/FigureTable';
import { Progress } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import { CurveChart } from './CurveChart';
import { CurveNotes } from './CurveNotes';

const CurveTable = memo(function CurveTable({ curve, goal }: { curve: Curve; goal: Goal }): ReactNode {
  const { money } = useFormat();
  const { perYear, write } = goal.score;
  const scoreAt = (point?: CurvePoint): string => (point ? write(point.score) : '–');
  return (
    <FigureTable
      label="The curve's points"
      head={[
        goal.money.heading,
        goal.score.heading,
        ...(perYear ? ['Duration'] : []),
        ...(curve.others ?? []).map(({ estimates }) => `On ${estimates} estimates`),
      ]}
      rows={curveRowsOf(curve).map((row) => [
        money(row.money),
        scoreAt(row.own),
        ...(perYear ? [row.own ? counted(row.own.duration ?? 0, 'year') : '–'] : []),
        ...row.others.map(scoreAt),
      ])}
    />
  );
});

export function CurveCard(): ReactNode {
  const { goal, enough, hasPeak } = useResults(
    useShallow((results) => {
      const shown = results.shown as Shown;
      return {
        goal: goalOf(shown.settings, termsOf(shown.portfolio)),
        enough: shown.enough,
        hasPeak: shown.hasPeak,
      };
    }),
  );
  const { curve = NO_CURVE, status = 'searching' } = useResults(matchingCurve) ?? {};
  return (
    <section
      className="curve card stack tight"
      aria-labelledby="curve-title"
      aria-busy={status === 'searching'}
    >
      <div className="row apart">
        <h2 id="curve-title">What money buys</h2>
        {status === 'searching' && <Progress label="Sampling" onStop={stopCurve} />}
        {status === 'done' && <span className="muted small">{curveKind(curve)}</span>}
        {status === 'stopped' && (
          <button className="link small" onClick={() => void drawCurve()}>
            Partly sampled: finish it
          </button>
        )}
      </div>
      <CurveChart curve={curve} goal={goal} enough={enough} hasPeak={hasPeak} onPick={setMoney} />
      <CurveNotes curve={curve} />
      <Disclosure summary="The curve as a table">
        <CurveTable curve={curve} goal={goal} />
      </Disclosure>
    </section>
  );
}
