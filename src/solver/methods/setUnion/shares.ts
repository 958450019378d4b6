import { oncePer } from '../../../model/cache';
import { listUnder } from '../../../model/lists';
import type { Cents } from '../../../model/money';
import type { Market } from '../../problem/items';
import { menusOf, type Choice } from './classes';
import { firstsOf, type Shelf } from '../multipleChoice/relaxation';

export const OPEN = 0;
export const PAID = 1;
export const BARRED = 2;

/** A row that several menus have a use for. Its users are those from `first` up to `end`. */
interface SharedRow {
  readonly cost: Cents;
  readonly first: number;
  readonly end: number;
}

/** The menus in flat arrays, with who uses which shared row. It is the same at any funds. */
const layoutOf = oncePer((market: Market) => {
  const menus = menusOf(market);
  const choices = menus.flat();
  const first = firstsOf(menus);
  const menuOf = new Int32Array(choices.length);
  menus.forEach((_, menu) => menuOf.fill(menu, first[menu], first[menu + 1]));
  const choicesWith = new Map<number, number[]>();
  choices.forEach(({ shared }, k) => {
    for (const row of shared) listUnder(choicesWith, row, k);
  });
  // A user is a menu, with the run of `uses` that are its choices which need the row.
  const [uses, firstUse]: number[][] = [[], []];
  const rows = [...choicesWith].map(([row, own]): SharedRow => {
    const firstUser = firstUse.length;
    own.forEach((k, at) => {
      if (at === 0 || menuOf[k] !== menuOf[own[at - 1]]) firstUse.push(uses.length);
      uses.push(k);
    });
    return { cost: market.cost[row], first: firstUser, end: firstUse.length };
  });
  firstUse.push(uses.length);
  return {
    choices,
    first,
    menuOf,
    rows,
    value: Float64Array.from(choices, ({ value }) => value),
    ownCost: Float64Array.from(choices, ({ cost }) => cost),
    uses: Int32Array.from(uses),
    firstUse: Int32Array.from(firstUse),
  };
});

/**
 * Splits the cost of each undecided shared row among the menus that could use it. However it is split, no plan pays
 * less than the shares of the choices that it takes, so the menus taken one by one give a true bound.
 */
export class Shares implements Shelf {
  readonly first: Int32Array;
  readonly value: Float64Array;
  /** Each choice's own cost and its shares. */
  readonly cost: Float64Array;
  readonly choices: readonly Choice[];
  readonly rows: readonly SharedRow[];
  /** `OPEN`, `PAID` or `BARRED`, for each of `rows`. After a change, call `recount`. */
  readonly status: Uint8Array;
  /** The work of one pass over the rows. */
  readonly work: number;
  private readonly layout: ReturnType<typeof layoutOf>;
  private readonly share: Float64Array;
  /** The most that each user would pay for the row at hand. */
  private readonly offered: Float64Array;

  constructor(market: Market) {
    const layout = (this.layout = layoutOf(market));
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

  /** How much more profit there is at this price with an open row than without it, the other shares staying as they are. */
  advantage(r: number, price: number): number {
    const { uses, firstUse, menuOf, first } = this.layout;
    const { value, cost, share, offered } = this;
    const row = this.rows[r];
    let total = 0;
    for (let user = row.first; user < row.end; user++) {
      let use = firstUse[user];
      const menu = menuOf[uses[use]];
      let withRow = -Infinity;
      let without = 0;
      for (let k = first[menu]; k < first[menu + 1]; k++) {
        const profit = value[k] - price * cost[k];
        if (use < firstUse[user + 1] && uses[use] === k) {
          use++;
          if (profit > withRow) withRow = profit;
        } else if (profit > without) without = profit;
      }
      offered[user] = (withRow - without) / price + share[user];
      if (offered[user] > 0) total += offered[user];
    }
    return price * (total - row.cost);
  }

  /** Splits an open row anew, so that all who pay for it are left equally far from changing their minds. */
  resplit(r: number, price: number): void {
    const { uses, firstUse } = this.layout;
    const { cost, share, offered } = this;
    const row = this.rows[r];
    this.advantage(r, price);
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
