import type { Cents } from '../../model/money';
import type { Curve, CurvePoint } from '../../model/plan';

/** The curve's amounts, in sixteenths of one that funds everything: coarse first, then between. */
const ORDER = [16, 0, 4, 8, 2, 1, 12, 6, 3, 10, 14, 5, 7, 0.5, 1.5, 2.5, 9, 11, 13, 15];

export interface Sample {
  readonly score: number;
  readonly proven: boolean;
  /** How many locks and rules the plan keeps. */
  readonly kept: number;
  readonly keepsAll: boolean;
}

/** Ever finer curves from quick plans at amounts from `bottom` to `top`. */
export function* sampledCurves(
  top: Cents,
  sampleAt: (money: Cents) => Sample,
  bottom = 0,
): Generator<Curve, void> {
  const found: CurvePoint[] = [];
  let proven = true;
  let richest: Sample | undefined;
  for (const sixteenths of ORDER) {
    const money = bottom + Math.ceil(((top - bottom) * sixteenths) / 16);
    if (found.some((point) => point.money === money)) continue;
    const sample = sampleAt(money);
    // Amounts that keep fewer locks and rules than the largest, which comes first, are left off.
    richest ??= sample;
    if (sample.kept !== richest.kept) continue;
    proven &&= sample.proven;
    found.push({ money, score: sample.score });
    found.sort((a, b) => a.money - b.money);
    // A plan that fits one amount fits every larger one.
    let best = 0;
    const points = found.map((point) => ({ ...point, score: (best = Math.max(best, point.score)) }));
    yield { points, everyStep: false, proven, breaksLocks: !richest.keepsAll };
  }
}
