import type { Cents } from '../model/money';
import type { Curve, CurvePoint } from '../model/plan';

/** The best point that `money` reaches. */
export const pointAt = ({ points }: Curve, money: Cents): CurvePoint | undefined =>
  points.findLast((point) => point.money <= money);

/** The points at which the plan's duration differs from the one before. */
export const durationChanges = ({ points }: Curve): CurvePoint[] =>
  points.filter(({ duration }, k) => duration !== undefined && duration !== points[k - 1]?.duration);

/** A few better plans than `score`: the nearest, those within 10%, 25% and 50% more money, and the best. */
export function betterPoints(curve: Curve, money: Cents, score: number): CurvePoint[] {
  const better = curve.points.filter(
    (point, k) =>
      point.money > money && point.score > Math.max(score * (1 + 1e-12), curve.points[k - 1]?.score ?? 0),
  );
  const picks = [
    better[0],
    ...[1.1, 1.25, 1.5, Infinity].map((factor) =>
      better.findLast((point) => point.money <= Math.round(Math.max(1, money) * factor)),
    ),
  ];
  return better.filter((point) => picks.includes(point));
}

export const NEARLY_ALL = 0.99;
/** Saving a smaller share of the peak's money than this is not worth a remark. */
const WORTH_SAVING = 0.03;

/** The cheapest point that has nearly all of the peak's score, where the money after it buys that little. */
export function nearlyPeak({ points }: Curve): CurvePoint | undefined {
  const peak = points.at(-1);
  const near = points.find(({ score }) => peak && score >= peak.score * NEARLY_ALL);
  if (!peak || !near || peak.money - near.money <= peak.money * WORTH_SAVING) return undefined;
  return near;
}

interface CurveRow {
  readonly money: Cents;
  /** The best point that this money reaches on the curve, and on each of its `others`. */
  readonly own?: CurvePoint;
  readonly others: readonly (CurvePoint | undefined)[];
}

/** One row for each amount at which the curve, or one on other estimates, has a point. */
export function curveRowsOf(curve: Curve): CurveRow[] {
  const { others = [] } = curve;
  const amounts = new Set([curve, ...others].flatMap(({ points }) => points.map(({ money }) => money)));
  return [...amounts]
    .sort((a, b) => a - b)
    .map((money) => ({
      money,
      own: pointAt(curve, money),
      others: others.map((one) => pointAt(one, money)),
    }));
}

/** The corners of a curve's line, out to the money at the `end` of a chart. */
export function outlineOf(curve: Curve, end: Cents): CurvePoint[] {
  const last = pointAt(curve, end);
  if (!last) return [];
  return [...curve.points.filter(({ money }) => money <= end), { ...last, money: end }].flatMap(
    (point, k, all) => (curve.everyStep && k > 0 ? [{ ...point, score: all[k - 1].score }, point] : point),
  );
}

/** The highest score that a chart has to show. */
export const topOf = (curve: Curve, end: Cents): number =>
  Math.max(
    curve.points.at(-1)?.score ?? 0,
    ...(curve.others ?? []).map((other) => pointAt(other, end)?.score ?? 0),
  );
