import { outlineOf, topOf } from '../../insight/curve';
import { budgetsShown } from '../../model/budget';
import { hasGrants } from '../../model/grants/grant';
import { freeCosts } from '../../model/grants/split';
import type { Cents } from '../../model/money';
import { meanYearlyCost, planDuration, type Curve } from '../../model/plan';
import { moneyOf } from '../../model/settings';
import { sliderEnd } from '../../model/slider';
import { ticksUpTo } from '../../model/ticks';
import { shortened, shortNumber } from '../../model/words';
import { yearNumber } from '../../model/work';
import { formatFor } from '../../wording/format';
import { curveKind } from '../../wording/proof';
import type { Report, ReportWithCurve } from '../report';
import { COLOURS, SLIDE, slide, words, type Picture, type Point, type Shape } from './picture';

const PLOT = { left: 130, right: SLIDE.width - 70, top: SLIDE.top + 24, bottom: SLIDE.height - 84 };

const across = (share: number): number => PLOT.left + Math.min(1, share) * (PLOT.right - PLOT.left);

/** A value axis up to `highest` with its grid, and the titles of both axes. */
function frame(
  titles: [bottom: string, side: string],
  highest: number,
  write: (value: number) => string,
): { shapes: Shape[]; y: (value: number) => number } {
  const ticks = ticksUpTo(highest);
  const y = (value: number): number =>
    PLOT.bottom - (value / ticks[ticks.length - 1]) * (PLOT.bottom - PLOT.top);
  const title = { align: 'middle', size: 16 } as const;
  const shapes = [
    ...ticks.flatMap((tick): Shape[] => [
      {
        kind: 'line',
        points: [
          [PLOT.left, y(tick)],
          [PLOT.right, y(tick)],
        ],
        colour: COLOURS.line,
      },
      words(write(tick), [PLOT.left - 10, y(tick)], { align: 'end' }),
    ]),
    words(titles[0], [across(0.5), PLOT.bottom + 50], title),
    words(titles[1], [SLIDE.margin, (PLOT.top + PLOT.bottom) / 2], { ...title, upright: true }),
  ];
  return { shapes, y };
}

const STRONG = { align: 'middle', bold: true, colour: COLOURS.ink } as const;

export function costsPicture(report: Report): Picture {
  const { portfolio, settings, plan, firstYear } = report;
  const format = formatFor(portfolio, firstYear);
  const budgets = budgetsShown(portfolio, settings);
  const years = budgets?.length ?? Math.max(1, planDuration(plan));
  const free = freeCosts(portfolio, settings, plan);
  const keys = [
    ...(format.closedYears ? ['grey: spent'] : []),
    ...(hasGrants(portfolio, settings) ? ['the pale top of a bar: paid by grants'] : []),
  ];
  const column = (PLOT.right - PLOT.left) / years;
  const { shapes, y } = frame(
    [keys.length > 0 ? `Year (${keys.join('; ')})` : 'Year', 'Yearly cost'],
    Math.max(0, ...plan.yearlyCosts, ...(budgets ?? [])),
    format.shortMoney,
  );
  const bars = Array.from({ length: years }, (_, k): Shape[] => {
    const [cost, middle] = [plan.yearlyCosts[k] ?? 0, across((k + 0.5) / years)];
    return [
      {
        kind: 'box',
        at: [middle - column * 0.35, y(cost)],
        size: [column * 0.7, y(0) - y(cost)],
        colour: k < format.closedYears ? COLOURS.greys[3] : COLOURS.bar,
      },
      ...(cost > (free[k] ?? 0)
        ? [
            {
              kind: 'box',
              at: [middle - column * 0.35, y(cost)],
              size: [column * 0.7, y(free[k]) - y(cost)],
              colour: COLOURS.shades[1],
            } as const,
          ]
        : []),
      ...(column > 64 ? [words(format.roundMoney(cost), [middle, y(cost) - 12], STRONG)] : []),
      ...(k % Math.ceil(42 / column)
        ? []
        : [words(String(yearNumber(k + 1, firstYear)), [middle, PLOT.bottom + 18], { align: 'middle' })]),
    ];
  });
  const level = budgets ?? [meanYearlyCost(plan)];
  const points = level.flatMap((amount, k): Point[] =>
    [k, k + 1].map((edge) => [across(edge / level.length), y(amount)]),
  );
  return slide('Yearly costs', report, [
    ...shapes,
    ...bars.flat(),
    { kind: 'line', points, colour: COLOURS.ink, dashed: !budgets },
    words(budgets ? 'Budget' : 'Mean', [PLOT.right + 8, points[points.length - 1][1]]),
  ]);
}

export function curvePicture(report: ReportWithCurve): Picture {
  const { portfolio, settings, plan, firstYear, curve } = report;
  const format = formatFor(portfolio, firstYear);
  const goal = format.goal(settings);
  const peak = curve.points.at(-1) ?? { money: 0, score: 0 };
  const end = sliderEnd(Math.max(peak.money, moneyOf(settings)));
  const x = (money: Cents): number => across(money / end);
  const score = goal.score.of(plan);
  const { shapes, y } = frame(
    [
      `${goal.money.heading} (${curveKind(curve).toLowerCase()})`,
      shortened(goal.score.heading, PLOT.bottom - PLOT.top, 14),
    ],
    Math.max(topOf(curve, end), score),
    shortNumber,
  );
  const lineOf = (one: Curve): Point[] =>
    outlineOf(one, end).map((point) => [x(point.money), y(point.score)]);
  const others = (curve.others ?? []).flatMap((other): Shape[] => {
    const points = lineOf(other);
    return points.length === 0
      ? []
      : [
          { kind: 'line', points, colour: COLOURS.muted, dashed: true },
          words(other.estimates, [PLOT.right + 6, points[points.length - 1][1]]),
        ];
  });
  const [planX, planY] = [x(moneyOf(settings)), y(score)];
  const onTheLeft = planX > across(0.5);
  const peakMark: Shape[] = [
    {
      kind: 'line',
      points: [
        [x(peak.money), PLOT.top - 6],
        [x(peak.money), PLOT.bottom],
      ],
      colour: COLOURS.accent,
      dashed: true,
    },
    words(`Enough for the best result: ${format.roundMoney(peak.money)}`, [x(peak.money), PLOT.top - 18], {
      ...STRONG,
      align: peak.money > end / 2 ? 'end' : 'start',
    }),
  ];
  return slide('What money buys', report, [
    ...shapes,
    ...ticksUpTo(end).map((tick) =>
      words(format.shortMoney(tick), [x(tick), PLOT.bottom + 18], { align: 'middle' }),
    ),
    ...(report.hasPeak ? peakMark : []),
    ...others,
    { kind: 'line', points: lineOf(curve), colour: COLOURS.accent, width: 3 },
    {
      kind: 'line',
      points: [
        [planX, planY],
        [planX, PLOT.bottom],
      ],
      colour: COLOURS.ink,
    },
    { kind: 'box', at: [planX - 6, planY - 6], size: [12, 12], colour: COLOURS.ink },
    words(
      `This plan: ${format.terms.benefit?.unit ? goal.score.phrase(score) : goal.score.write(score)}`,
      [planX + (onTheLeft ? -10 : 10), PLOT.bottom - 16],
      {
        ...STRONG,
        align: onTheLeft ? 'end' : 'start',
      },
    ),
  ]);
}
