import { memo, useMemo, useState, type MouseEvent, type ReactNode } from 'react';
import { Line, LineChart, usePlotArea, ZIndexLayer } from 'recharts';
import { durationChanges, pointAt, topOf } from '../../insight/curve';
import { goalOf, type Goal } from '../../model/goals';
import type { Cents } from '../../model/money';
import type { Curve } from '../../model/plan';
import { moneyOf } from '../../model/settings';
import { pointedAmount, sliderEnd } from '../../model/slider';
import { ticksUpTo } from '../../model/ticks';
import { counted, shortened, shortNumber } from '../../model/words';
import { useShown } from '../../store/results';
import { BottomAxis, ON_TOP, ValueAxis } from '../common/axes';
import { ChartFrame } from '../common/ChartFrame';
import { useFormat } from '../common/useFormat';
import { Band, BandKey } from './Band';

const MARGIN = { top: 18, right: 24, bottom: 0, left: 0 };
/** Duration labels closer than this, in pixels, would overlap. */
const LABEL_ROOM = 44;
const UPRIGHT_LABEL_ROOM = 12;
const TICK_ROOM = 60;

interface Props {
  readonly curve: Curve;
  readonly goal: Goal;
  readonly enough: Cents;
  readonly hasPeak: boolean;
  readonly onPick?: (amount: Cents) => void;
}

interface Scale {
  readonly x: (money: Cents) => number;
  readonly y: (score: number) => number;
}

/** The one part that follows a drag, so that the rest of the chart is not drawn again. */
function CurrentPlan({ x, y }: Scale): ReactNode {
  const { plan, settings } = useShown();
  const [cx, cy] = [x(moneyOf(settings)), y(goalOf(settings).score.of(plan))];
  return (
    <g pointerEvents="none">
      <line x1={cx} x2={cx} y1={cy} y2={y(0)} stroke="var(--ink)" />
      <circle cx={cx} cy={cy} r={5.5} fill="var(--ink)" stroke="var(--surface)" strokeWidth={2} />
    </g>
  );
}

function Marks({ curve, goal, enough, hasPeak, onPick, top }: Props & { top: number }): ReactNode {
  const area = usePlotArea();
  const { shortMoney } = useFormat();
  const [hovered, setHovered] = useState<Cents>();
  const changes = useMemo(() => {
    const all = durationChanges(curve);
    // Where every plan lasts one year, years are not worth a word.
    return all.some(({ duration = 0 }) => duration > 1) ? all : [];
  }, [curve]);
  if (!area) return null;
  const end = sliderEnd(enough);
  // Below its first point, the money does not meet the locks and rules.
  const least = curve.points[0]?.money ?? 0;
  const x = (money: Cents): number => area.x + Math.min(1, money / end) * area.width;
  const y = (score: number): number => area.y + (1 - Math.min(1, score / top)) * area.height;
  const amountAt = ({ clientX, currentTarget }: MouseEvent): Cents => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return pointedAmount(((clientX - left) / width) * end, end);
  };
  return (
    <ZIndexLayer zIndex={ON_TOP}>
      {least > 0 && (
        <g>
          <rect className="too-little" x={area.x} y={area.y} width={x(least) - area.x} height={area.height} />
          {x(least) - area.x > UPRIGHT_LABEL_ROOM && (
            <text
              className="chart-label"
              transform={`translate(${(area.x + x(least)) / 2 + 4} ${y(0) - 6}) rotate(-90)`}
            >
              {curve.startsAtLeast ? 'Too little' : 'None found'}
            </text>
          )}
        </g>
      )}
      {changes.map(({ money, score, duration = 0 }, k) => (
        <g key={money}>
          <line
            x1={x(money)}
            x2={x(money)}
            y1={y(score)}
            y2={y(0)}
            stroke="var(--line-strong)"
            strokeDasharray="2 3"
          />
          {x(changes[k + 1]?.money ?? end) - x(money) > LABEL_ROOM && (
            <text className="chart-label" x={x(money) + 4} y={y(0) - 5}>
              {counted(duration, 'year')}
            </text>
          )}
        </g>
      ))}
      {hasPeak && (
        <>
          <line
            x1={x(enough)}
            x2={x(enough)}
            y1={area.y - 4}
            y2={y(0)}
            stroke="var(--accent)"
            strokeDasharray="4 3"
          />
          <text
            className="chart-label strong"
            x={Math.min(x(enough), area.x + area.width - 24)}
            y={area.y - 7}
            textAnchor="middle"
          >
            {hovered === undefined && `Enough: ${shortMoney(enough)}`}
          </text>
        </>
      )}
      <CurrentPlan x={x} y={y} />
      {hovered !== undefined && (
        <>
          <line x1={x(hovered)} x2={x(hovered)} y1={area.y} y2={y(0)} stroke="var(--line-strong)" />
          <text className="chart-label strong" x={area.x} y={area.y - 7}>
            {hovered < least
              ? `${shortMoney(hovered)} is below the curve`
              : `${shortMoney(hovered)} buys ${goal.score.write(pointAt(curve, hovered)?.score ?? 0)}${curve.everyStep ? '' : ' or more'}`}
          </text>
        </>
      )}
      {onPick && (
        <rect
          {...area}
          className="curve-target"
          fill="transparent"
          cursor="pointer"
          onMouseMove={(event) => setHovered(amountAt(event))}
          onMouseLeave={() => setHovered(undefined)}
          onClick={(event) => onPick(amountAt(event))}
        />
      )}
    </ZIndexLayer>
  );
}

/** The letters that fit along the axis. */
const TITLE_ROOM = 24;

/** Where a name and a unit together are too long, the unit says more. */
const axisTitle = ({ name, heading, unit, perYear }: Goal['score']): string =>
  shortened(
    heading === name || heading.length <= TITLE_ROOM ? heading : unit + (perYear ? ' per year' : ''),
    220,
    12,
  );

export const CurveChart = memo(function CurveChart(props: Props): ReactNode {
  const { curve, goal, enough } = props;
  const { shortMoney } = useFormat();
  const end = sliderEnd(enough);
  const best = curve.points.at(-1);
  const scores = ticksUpTo(topOf(curve, end));
  return (
    <>
      <ChartFrame label={`${goal.score.name} against money, with the current plan marked`}>
        {(size) =>
          best && (
            <LineChart {...size} margin={MARGIN} data={[...curve.points, { ...best, money: end }]}>
              <BottomAxis
                name={goal.money.heading}
                write={shortMoney}
                dataKey="money"
                type="number"
                domain={[0, end]}
                ticks={ticksUpTo(end).filter(
                  (_, k, all) => k % 2 === 0 || size.width / all.length > TICK_ROOM,
                )}
                allowDataOverflow
              />
              <ValueAxis name={axisTitle(goal.score)} write={shortNumber} ticks={scores} />
              <Band curve={curve} end={end} top={scores[scores.length - 1]} />
              <Line
                dataKey="score"
                type={curve.everyStep ? 'stepAfter' : 'linear'}
                stroke="var(--accent)"
                strokeWidth={2}
                dot={!props.hasPeak && { r: 1.5 }}
                activeDot={false}
                isAnimationActive={false}
              />
              <Marks {...props} top={scores[scores.length - 1]} />
            </LineChart>
          )
        }
      </ChartFrame>
      <BandKey curve={curve} />
    </>
  );
});
