import type { Cents } from '../../model/money';
import type { Curve, CurvePoint } from '../../model/plan';

/** In sixteenths of the way from the least amount to the largest: coarse first, then between. */
const ORDER = [16, 0, 4, 8, 2, 1, 12, 6, 3, 10, 14, 5, 7, 0.5, 1.5, 2.5, 9, 11, 13, 15];

export const amountsBetween = (bottom: Cents, top: Cents): Cents[] =>
  ORDER.map((sixteenths) => bottom + Math.ceil(((top - bottom) * sixteenths) / 16));

export interface Sample {
  readonly money: Cents;
  readonly score: number;
  readonly proven: boolean;
}

export function curveThrough(samples: readonly Sample[]): Curve {
  // A plan that fits one amount fits every larger one.
  let best = 0;
  const points = samples
    .toSorted((a, b) => a.money - b.money)
    .map(({ money, score }): CurvePoint => ({ money, score: (best = Math.max(best, score)) }));
  return { points, everyStep: false, proven: samples.every(({ proven }) => proven) };
}
