import type { Cents } from '../../../model/money';
import type { Allowance } from '../../allowance';

/** The classes of a multiple-choice knapsack. The choices of class m are those from `first[m]` up to `first[m + 1]`. */
export interface Classes {
  readonly first: Int32Array;
  readonly value: Float64Array;
  /** Infinity where a choice is ruled out. */
  readonly cost: Float64Array;
}

/** The optimum with the budget relaxed at this multiplier: each class maximises value less multiplier × cost. */
export interface Relaxed {
  readonly multiplier: number;
  readonly value: number;
  readonly cost: number;
}

const MAX_STEPS = 40;

export const firstsOf = (classes: readonly { readonly length: number }[]): Int32Array => {
  const first = new Int32Array(classes.length + 1);
  classes.forEach(({ length }, m) => (first[m + 1] = first[m] + length));
  return first;
};

/** The choice of class `m` with the most value less multiplier × cost, or -1 where none is above zero. */
export function bestChoice({ first, value, cost }: Classes, m: number, multiplier: number): number {
  let best = -1;
  let most = 0;
  for (let k = first[m]; k < first[m + 1]; k++) {
    const profit = value[k] - multiplier * cost[k];
    if (profit <= most) continue;
    best = k;
    most = profit;
  }
  return best;
}

function relaxedAt(table: Classes, multiplier: number): Relaxed {
  let value = 0;
  let cost = 0;
  for (let m = 0; m < table.first.length - 1; m++) {
    const k = bestChoice(table, m, multiplier);
    if (k < 0) continue;
    value += table.value[k];
    cost += table.cost[k];
  }
  return { multiplier, value, cost };
}

/** The Lagrangian bound: no solution within `funds` is worth more. That holds at any multiplier. */
export const boundFrom = ({ multiplier, value, cost }: Relaxed, funds: Cents): number =>
  value + multiplier * (funds - cost);

/** Finds the multiplier, `lowest` or more, with the lowest bound. Each step tries where two known solutions tie. */
export function tightestRelaxation(
  table: Classes,
  funds: Cents,
  lowest: number,
  allowance: Allowance,
): Relaxed {
  let over = relaxedAt(table, lowest);
  if (over.cost <= funds) return over;
  let within = relaxedAt(table, 1e30);
  for (let step = 0; ; step++) {
    allowance.left -= table.value.length;
    const relaxed = relaxedAt(
      table,
      Math.max(lowest, (over.value - within.value) / (over.cost - within.cost)),
    );
    if (step === MAX_STEPS || relaxed.cost >= over.cost || relaxed.cost <= within.cost) return relaxed;
    if (relaxed.cost > funds) over = relaxed;
    else within = relaxed;
  }
}
