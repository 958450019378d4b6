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
/** A smaller share of F* than this is not worth a remark. */
const WORTH_SAVING = 0.03;

/** The cheapest point that has nearly all of the peak's score, where the money after it buys that little. */
export function nearlyPeak({ points }: Curve): { money: Cents; saving: Cents } | undefined {
  const peak = points.at(-1);
  const near = points.find(({ score }) => peak && score >= peak.score * NEARLY_ALL);
  if (!peak || !near || peak.money - near.money <= peak.money * WORTH_SAVING) return undefined;
  return { money: near.money, saving: peak.money - near.money };
}
