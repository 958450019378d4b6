import type { Cents } from '../../../model/money';
import { sum } from '../../../model/portfolio';
import type { Allowance } from '../../allowance';
import { joinMenus } from '../multipleChoice/dynamicProgram';
import { EMPTY_BASKET, type Mark } from '../../problem/items';
import { undominated } from '../setUnion/classes';
import { clearingTrade, firstsOf } from '../multipleChoice/relaxation';
import { slackFor } from '../setUnion/branchOnShares';
import { priceRange, priceWhere, tradeIn, type Group, type GroupTrade } from './multipliers';

/** The search starts with this share of the bound as the most that a plan may lose against it, and widens by steps. */
const FIRST_LOSS = 1e-6;
const WIDENING = 5;
const MAX_WAYS = 40_000;

/** One way to fund a group: the projects that pay at its prices, with some flipped in or out. */
interface Way {
  readonly value: number;
  readonly cost: Cents;
  readonly loss: number;
  readonly flip?: { readonly item: number; readonly before: Way };
}

/** Every way to keep a group's rules that loses no more than `mostLoss` at its prices, and that no other beats. */
function waysIn(
  group: Group,
  { price, fee }: GroupTrade,
  mostLoss: number,
  allowance: Allowance,
): { ways: Way[]; paying: Uint8Array } | undefined {
  const { value, cost, count, money } = group;
  const margins = value.map((amount, k) => amount - price * cost[k] - fee);
  const paying = Uint8Array.from(margins, (margin) => Number(margin > 0));
  const isCounted = count.least > 0 || count.most < value.length;
  const first = {
    value: sum(value.filter((_, k) => paying[k])),
    cost: sum(cost.filter((_, k) => paying[k])),
    loss: 0,
  };
  let byCount = new Map<number, Way[]>([[isCounted ? sum(paying) : 0, [first]]]);
  const flippable = [...value.keys()]
    .filter((k) => Math.abs(margins[k]) <= mostLoss)
    .sort((a, b) => Math.abs(margins[b]) - Math.abs(margins[a]));
  // The most that the flips still to come could take from a way's cost, and add to it.
  let [removable, addable] = [1, 0].map((isIn) =>
    sum(flippable.map((k) => (paying[k] === isIn ? cost[k] : 0))),
  );
  function sifted(all: Way[]): Way[] {
    const ways = all
      .filter((way) => way.cost + addable >= money.least && way.cost - removable <= money.most)
      .sort((a, b) => a.cost - b.cost || b.value - a.value);
    // A cheaper way beats a dearer one only if it cannot fall short of the least amount.
    let highest = -Infinity;
    return ways.filter((way, k) => {
      if (way.value <= highest || way.cost === ways[k - 1]?.cost) return false;
      if (Math.max(0, way.cost - removable) >= money.least) highest = way.value;
      return true;
    });
  }

  for (const item of flippable) {
    if (paying[item]) removable -= cost[item];
    else addable -= cost[item];
    const [sign, loss] = [paying[item] ? -1 : 1, Math.abs(margins[item])];
    const next = new Map(byCount);
    for (const [taken, ways] of byCount) {
      const flipped = ways
        .filter((way) => way.loss + loss <= mostLoss)
        .map((before) => ({
          value: before.value + sign * value[item],
          cost: before.cost + sign * cost[item],
          loss: before.loss + loss,
          flip: { item, before },
        }));
      const to = isCounted ? taken + sign : 0;
      if (flipped.length) next.set(to, sifted([...(byCount.get(to) ?? []), ...flipped]));
      if ((allowance.left -= ways.length + 20 * flipped.length) < 0 || ways.length > MAX_WAYS)
        return undefined;
    }
    byCount = next;
  }
  const ways = [...byCount].flatMap(([taken, own]) =>
    !isCounted || (taken >= count.least && taken <= count.most) ? own : [],
  );
  return {
    ways: undominated(ways.filter((way) => way.cost >= money.least && way.cost <= money.most)),
    paying,
  };
}

/** Some rows, with their totals. */
export interface Picked extends Mark {
  readonly rows: readonly number[];
}

/** The best of one way for each group, within the funds. */
function joined(
  groups: readonly Group[],
  all: readonly { ways: Way[]; paying: Uint8Array }[],
  funds: Cents,
  allowance: Allowance,
): Picked | 'never' | undefined {
  const left = funds - sum(all.map(({ ways }) => ways[0]?.cost ?? Infinity));
  if (left < 0) return 'never';
  // Each group's cheapest way is taken for granted, and its others are a menu on top of that.
  const menus = all.map(({ ways: [cheapest, ...others] }) =>
    others.map((way) => ({ way, value: way.value - cheapest.value, cost: way.cost - cheapest.cost })),
  );
  const choices = menus.flat();
  const shelf = {
    first: firstsOf(menus),
    value: Float64Array.from(choices, ({ value }) => value),
    cost: Float64Array.from(choices, ({ cost }) => cost),
  };
  const trade = clearingTrade(shelf, left, 0.5 / (1 + sum(shelf.cost)), allowance);
  const slack = slackFor(sum(groups.map(({ value }) => sum(value))));
  const best = joinMenus(shelf, left, trade, { mark: EMPTY_BASKET, slack, allowance });
  if (!best.finished) return undefined;
  const taken = all.map(({ ways }, g) => choices[best.choices?.[g] ?? -1]?.way ?? ways[0]);
  const rows = taken.flatMap((way, g) => {
    const isIn = all[g].paying.slice();
    for (let { flip } = way; flip; flip = flip.before.flip) isIn[flip.item] ^= 1;
    return [...groups[g].rows.filter((_, k) => isIn[k])];
  });
  return { rows, value: sum(taken.map(({ value }) => value)), cost: sum(taken.map(({ cost }) => cost)) };
}

/**
 * Groups that do not overlap. With a price on money, and each group's own price and fee, every plan is worth the
 * bound less what its flips lose. So only the plans that lose little need be listed, and the best is proven best.
 */
export function apartGroups(groups: readonly Group[]): (funds: Cents) => {
  bound: number;
  pick: (atLeast: number, allowance: Allowance) => Picked | 'never' | undefined;
} {
  const [everything, allCosts] = [
    sum(groups.map(({ value }) => sum(value))),
    sum(groups.map(({ cost }) => sum(cost))),
  ];
  const usual = (1 + everything) / (1 + allCosts);
  const isHopeless = groups.some(
    ({ rows, cost, count, money }) =>
      count.least > Math.min(count.most, rows.length) ||
      count.most < 0 ||
      money.least > Math.min(money.most, sum(cost)) ||
      money.most < 0,
  );
  if (isHopeless) return () => ({ bound: -Infinity, pick: () => 'never' });
  const ranges = groups.map((group) => priceRange(group, usual));
  const tradesAt = (price: number): GroupTrade[] =>
    groups.map((group, g) => tradeIn(group, Math.max(ranges[g].least, Math.min(ranges[g].most, price))));
  // What a group spends at the fund's price, which is its rule's amount where that holds it back.
  const spending = ({ money }: Group, trade: GroupTrade, price: number): Cents =>
    trade.price > price
      ? Math.min(money.most, allCosts)
      : trade.price < price
        ? Math.max(0, money.least)
        : trade.cost;

  return (given) => {
    const funds = Math.min(given, allCosts);
    const price = Math.max(
      0,
      priceWhere(
        usual,
        (tried) => sum(tradesAt(tried).map((trade, g) => spending(groups[g], trade, tried))) > funds,
      ),
    );
    const trades = tradesAt(price);
    const slack = slackFor(
      everything + allCosts * Math.max(price, ...trades.map((trade) => Math.abs(trade.price))),
    );
    const bound =
      slack +
      price * funds +
      sum(trades.map((trade, g) => trade.profit + (trade.price - price) * spending(groups[g], trade, price)));

    function pick(atLeast: number, allowance: Allowance): Picked | 'never' | undefined {
      const widest = bound - Math.max(0, atLeast);
      if (widest < 0) return 'never';
      for (let loss = Math.min(widest, bound * FIRST_LOSS + slack); ;) {
        const all = groups.map((group, g) => waysIn(group, trades[g], loss + slack, allowance));
        const best = all.every((one) => one !== undefined)
          ? joined(groups, all, funds, allowance)
          : undefined;
        if (!best) return undefined;
        const needed = Math.min(widest, best === 'never' ? Infinity : bound - best.value);
        if (needed <= loss) return best === 'never' || best.value < atLeast ? 'never' : best;
        loss = Math.min(needed, loss * WIDENING);
      }
    }
    return { bound, pick };
  };
}
