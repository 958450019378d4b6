import { oncePer } from '../../../model/cache';
import { listUnder } from '../../../model/lists';
import type { Cents } from '../../../model/money';
import type { SetUnion } from '../../problem/items';
import { classesOf, type ClassMember } from './classes';
import { firstsOf, type Classes } from '../multipleChoice/relaxation';

export const OPEN = 0;
export const PAID = 1;
export const BARRED = 2;

/** A row that several classes have a use for. Its users are those from `first` up to `end`. */
interface SharedRow {
  readonly cost: Cents;
  readonly first: number;
  readonly end: number;
}

/** The classes in flat arrays, with who uses which shared row. It is the same at any funds. */
const layoutOf = oncePer((instance: SetUnion) => {
  const classes = classesOf(instance);
  const choices = classes.flat();
  const first = firstsOf(classes);
  const classOf = new Int32Array(choices.length);
  classes.forEach((_, m) => classOf.fill(m, first[m], first[m + 1]));
  const choicesWith = new Map<number, number[]>();
  choices.forEach(({ shared }, k) => {
    for (const row of shared) listUnder(choicesWith, row, k);
  });
  // A user is one class. Its run of `uses` lists those of its choices that need the row.
  const [uses, firstUse]: number[][] = [[], []];
  const rows = [...choicesWith].map(([row, own]): SharedRow => {
    const firstUser = firstUse.length;
    own.forEach((k, at) => {
      if (at === 0 || classOf[k] !== classOf[own[at - 1]]) firstUse.push(uses.length);
      uses.push(k);
    });
    return { cost: instance.cost[row], first: firstUser, end: firstUse.length };
  });
  firstUse.push(uses.length);
  return {
    choices,
    first,
    classOf,
    rows,
    value: Float64Array.from(choices, ({ value }) => value),
    ownCost: Float64Array.from(choices, ({ cost }) => cost),
    uses: Int32Array.from(uses),
    firstUse: Int32Array.from(firstUse),
  };
});

/**
 * A Lagrangian decomposition: the cost of each undecided shared row is split among the classes that could use it.
 * However it is split, no plan pays less than the shares of its choices, so the multiple-choice knapsack gives a bound.
 */
export class Shares implements Classes {
  readonly first: Int32Array;
  readonly value: Float64Array;
  /** Each choice's own cost and its shares. */
  readonly cost: Float64Array;
  readonly choices: readonly ClassMember[];
  readonly rows: readonly SharedRow[];
  /** `OPEN`, `PAID` or `BARRED`, for each of `rows`. After a change, call `recount`. */
  readonly status: Uint8Array;
  /** The work of one pass over the rows. */
  readonly work: number;
  private readonly layout: ReturnType<typeof layoutOf>;
  private readonly share: Float64Array;
  /** The most that each user would pay for the row at hand. */
  private readonly offered: Float64Array;

  constructor(instance: SetUnion) {
    const layout = (this.layout = layoutOf(instance));
    ({ first: this.first, value: this.value, choices: this.choices, rows: this.rows } = layout);
    this.cost = layout.ownCost.slice();
    this.status = new Uint8Array(this.rows.length);
    this.share = new Float64Array(layout.firstUse.length);
    this.offered = this.share.slice();
    this.work = 8 * layout.uses.length + this.choices.length;
    for (const { cost, first, end } of this.rows) this.share.fill(cost / (end - first), first, end);
  }

  /** Works out the choices' costs afresh, and returns what the rows that are paid for cost. */
  recount(): Cents {
    const { ownCost, uses, firstUse } = this.layout;
    const { cost, share, status } = this;
    let spent = 0;
    cost.set(ownCost);
    this.rows.forEach((row, r) => {
      if (status[r] === PAID) spent += row.cost;
      else {
        for (let user = row.first; user < row.end; user++) {
          const charge = status[r] === BARRED ? Infinity : share[user];
          for (let use = firstUse[user]; use < firstUse[user + 1]; use++) cost[uses[use]] += charge;
        }
      }
    });
    return spent;
  }

  /** How much higher the Lagrangian value is with an undecided row than without it, if the other shares stay as they are. */
  advantage(r: number, multiplier: number): number {
    const { uses, firstUse, classOf, first } = this.layout;
    const { value, cost, share, offered } = this;
    const row = this.rows[r];
    let total = 0;
    for (let user = row.first; user < row.end; user++) {
      let use = firstUse[user];
      const m = classOf[uses[use]];
      let withRow = -Infinity;
      let without = 0;
      for (let k = first[m]; k < first[m + 1]; k++) {
        const profit = value[k] - multiplier * cost[k];
        if (use < firstUse[user + 1] && uses[use] === k) {
          use++;
          if (profit > withRow) withRow = profit;
        } else if (profit > without) without = profit;
      }
      offered[user] = (withRow - without) / multiplier + share[user];
      if (offered[user] > 0) total += offered[user];
    }
    return multiplier * (total - row.cost);
  }

  /** Splits an undecided row anew, so that every class that pays for it gains the same from using it. That lowers the bound. */
  resplit(r: number, multiplier: number): void {
    const { uses, firstUse } = this.layout;
    const { cost, share, offered } = this;
    const row = this.rows[r];
    this.advantage(r, multiplier);
    let margin = -Infinity;
    for (let payers = -1, before = 0; payers !== before;) {
      let total = 0;
      [before, payers] = [payers, 0];
      for (let user = row.first; user < row.end; user++) {
        if (offered[user] <= margin) continue;
        total += offered[user];
        payers++;
      }
      if (payers === 0) return;
      margin = Math.max(margin, (total - row.cost) / payers);
    }
    let total = 0;
    for (let user = row.first; user < row.end; user++)
      total += offered[user] = Math.max(0, offered[user] - margin);
    for (let user = row.first; user < row.end; user++) {
      // Scaled, so that no rounding above can make the shares add up to more than the cost.
      const fair = (offered[user] / total) * row.cost;
      for (let use = firstUse[user]; use < firstUse[user + 1]; use++) cost[uses[use]] += fair - share[user];
      share[user] = fair;
    }
  }
}
