import { sum } from '../../../model/lists';
import type { Cents } from '../../../model/money';
import type { Allowance } from '../../allowance';
import { solveMultipleChoice } from '../multipleChoice/dynamicProgram';
import { NO_ITEMS } from '../../problem/items';
import type { Totals } from '../../problem/problem';
import { undominated } from '../setUnion/classes';
import { tightestRelaxation, firstsOf } from '../multipleChoice/relaxation';
import { slackFor } from '../setUnion/branchOnShares';
import { multiplierRange, multiplierWhere, relaxGroup, type Group, type RelaxedGroup } from './multipliers';

/** The search starts with this share of the bound as the most that a plan may lose against it, and widens by steps. */
const FIRST_LOSS = 1e-6;
const WIDENING = 5;
const MAX_SUBSETS = 40_000;

/** A subset of a group's projects: its Lagrangian solution with some flipped in or out. `loss` is their reduced cost. */
interface Subset {
  readonly value: number;
  readonly cost: Cents;
  readonly loss: number;
  readonly flip?: { readonly item: number; readonly before: Subset };
}

/** Every undominated subset that keeps a group's rules and has a reduced cost of `mostLoss` or less. */
function subsetsOf(
  group: Group,
  { multiplier, countMultiplier }: RelaxedGroup,
  mostLoss: number,
  allowance: Allowance,
): { subsets: Subset[]; paying: Uint8Array } | undefined {
  const { value, cost, count, money } = group;
  const margins = value.map((amount, k) => amount - multiplier * cost[k] - countMultiplier);
  const paying = Uint8Array.from(margins, (margin) => Number(margin > 0));
  const isCounted = count.least > 0 || count.most < value.length;
  const first = {
    value: sum(value.filter((_, k) => paying[k])),
    cost: sum(cost.filter((_, k) => paying[k])),
    loss: 0,
  };
  let byCount = new Map<number, Subset[]>([[isCounted ? sum(paying) : 0, [first]]]);
  const flippable = [...value.keys()]
    .filter((k) => Math.abs(margins[k]) <= mostLoss)
    .sort((a, b) => Math.abs(margins[b]) - Math.abs(margins[a]));
  // The most that the flips still to come could take from a subset's cost, and add to it.
  let [removable, addable] = [1, 0].map((isIn) =>
    sum(flippable.map((k) => (paying[k] === isIn ? cost[k] : 0))),
  );
  function sifted(all: Subset[]): Subset[] {
    const subsets = all
      .filter((subset) => subset.cost + addable >= money.least && subset.cost - removable <= money.most)
      .sort((a, b) => a.cost - b.cost || b.value - a.value);
    // A cheaper subset beats a dearer one only if it cannot fall short of the least amount.
    let highest = -Infinity;
    return subsets.filter((subset, k) => {
      if (subset.value <= highest || subset.cost === subsets[k - 1]?.cost) return false;
      if (Math.max(0, subset.cost - removable) >= money.least) highest = subset.value;
      return true;
    });
  }

  for (const item of flippable) {
    if (paying[item]) removable -= cost[item];
    else addable -= cost[item];
    const [sign, loss] = [paying[item] ? -1 : 1, Math.abs(margins[item])];
    const next = new Map(byCount);
    for (const [taken, subsets] of byCount) {
      const flipped = subsets
        .filter((subset) => subset.loss + loss <= mostLoss)
        .map((before) => ({
          value: before.value + sign * value[item],
          cost: before.cost + sign * cost[item],
          loss: before.loss + loss,
          flip: { item, before },
        }));
      const to = isCounted ? taken + sign : 0;
      if (flipped.length) next.set(to, sifted([...(byCount.get(to) ?? []), ...flipped]));
      if ((allowance.left -= subsets.length + 20 * flipped.length) < 0 || subsets.length > MAX_SUBSETS)
        return undefined;
    }
    byCount = next;
  }
  const subsets = [...byCount].flatMap(([taken, own]) =>
    !isCounted || (taken >= count.least && taken <= count.most) ? own : [],
  );
  return {
    subsets: undominated(subsets.filter((subset) => subset.cost >= money.least && subset.cost <= money.most)),
    paying,
  };
}

/** Some rows, with their totals. */
interface Picked extends Totals {
  readonly rows: readonly number[];
}

/** The best of one subset for each group, within the funds. */
function joined(
  groups: readonly Group[],
  all: readonly { subsets: Subset[]; paying: Uint8Array }[],
  funds: Cents,
  allowance: Allowance,
): Picked | 'never' | undefined {
  const left = funds - sum(all.map(({ subsets }) => subsets[0]?.cost ?? Infinity));
  if (left < 0) return 'never';
  // Each group's cheapest subset is paid for first. Its others are a class of a multiple-choice knapsack on top of that.
  const classes = all.map(({ subsets: [cheapest, ...others] }) =>
    others.map((subset) => ({
      subset,
      value: subset.value - cheapest.value,
      cost: subset.cost - cheapest.cost,
    })),
  );
  const choices = classes.flat();
  const table = {
    first: firstsOf(classes),
    value: Float64Array.from(choices, ({ value }) => value),
    cost: Float64Array.from(choices, ({ cost }) => cost),
  };
  const relaxed = tightestRelaxation(table, left, 0.5 / (1 + sum(table.cost)), allowance);
  const slack = slackFor(sum(groups.map(({ value }) => sum(value))));
  const best = solveMultipleChoice(table, left, relaxed, { incumbent: NO_ITEMS, slack, allowance });
  if (!best.finished) return undefined;
  const taken = all.map(({ subsets }, g) => choices[best.choices?.[g] ?? -1]?.subset ?? subsets[0]);
  const rows = taken.flatMap((subset, g) => {
    const isIn = all[g].paying.slice();
    for (let { flip } = subset; flip; flip = flip.before.flip) isIn[flip.item] ^= 1;
    return [...groups[g].rows.filter((_, k) => isIn[k])];
  });
  return { rows, value: sum(taken.map(({ value }) => value)), cost: sum(taken.map(({ cost }) => cost)) };
}

/**
 * For groups that do not overlap. With the budget and each group's rules relaxed, every plan is worth the Lagrangian
 * bound less the reduced cost of its flips. So only the plans with a small reduced cost need be listed to prove the best.
 */
export function solverForGroups(groups: readonly Group[]): (funds: Cents) => {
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
  const ranges = groups.map((group) => multiplierRange(group, usual));
  const relaxAll = (multiplier: number): RelaxedGroup[] =>
    groups.map((group, g) =>
      relaxGroup(group, Math.max(ranges[g].least, Math.min(ranges[g].most, multiplier))),
    );
  // Where a rule on money binds, the group's multiplier differs from the budget's, and it spends the rule's amount.
  const spending = ({ money }: Group, relaxed: RelaxedGroup, multiplier: number): Cents =>
    relaxed.multiplier > multiplier
      ? Math.min(money.most, allCosts)
      : relaxed.multiplier < multiplier
        ? Math.max(0, money.least)
        : relaxed.cost;

  return (given) => {
    const funds = Math.min(given, allCosts);
    const multiplier = Math.max(
      0,
      multiplierWhere(
        usual,
        (tried) => sum(relaxAll(tried).map((relaxed, g) => spending(groups[g], relaxed, tried))) > funds,
      ),
    );
    const relaxations = relaxAll(multiplier);
    const slack = slackFor(
      everything +
        allCosts * Math.max(multiplier, ...relaxations.map((relaxed) => Math.abs(relaxed.multiplier))),
    );
    const bound =
      slack +
      multiplier * funds +
      sum(
        relaxations.map(
          (relaxed, g) =>
            relaxed.profit + (relaxed.multiplier - multiplier) * spending(groups[g], relaxed, multiplier),
        ),
      );

    function pick(atLeast: number, allowance: Allowance): Picked | 'never' | undefined {
      const widest = bound - Math.max(0, atLeast);
      if (widest < 0) return 'never';
      for (let loss = Math.min(widest, bound * FIRST_LOSS + slack); ;) {
        const all = groups.map((group, g) => subsetsOf(group, relaxations[g], loss + slack, allowance));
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
