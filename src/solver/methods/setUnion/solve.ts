import { oncePer } from '../../../model/cache';
import { sum } from '../../../model/lists';
import type { Cents } from '../../../model/money';
import type { Allowance } from '../../allowance';
import type { Gain } from '../../problem/values';
import { branchOnActions } from './branchOnActions';
import { fillGreedily } from './greedy';
import {
  itemSetOf,
  NO_ITEMS,
  isBetter,
  itemsBySpecies,
  userCounts,
  type ItemSet,
  type SetUnion,
} from '../../problem/items';
import { boundFrom, tightestRelaxation, firstsOf, type Classes } from '../multipleChoice/relaxation';
import { branchOnShares, lowestMultiplier, slackFor } from './branchOnShares';
import { consider, type BranchState } from './state';

/** Branching on actions suits an instance with this few, where the items of a species need this many on average. */
const FEW_ACTIONS = 120;
const MANY_NEEDS = 12;
/** Past this many uses of a row by a species, splitting the costs would take too much memory. */
const MAX_USES = 2_000_000;

const shapeOf = oncePer((instance: SetUnion) => {
  const bySpecies = itemsBySpecies(instance);
  const uses = sum(instance.items.map(({ elements, gains }) => elements.length * gains.length));
  const actions = userCounts(instance).filter((count) => count > 0).length;
  return {
    hasFewActions: actions <= FEW_ACTIONS && uses >= MANY_NEEDS * bySpecies.length,
    canBeSplit: uses <= MAX_USES,
    everything: itemSetOf(
      instance,
      bySpecies.map(([best]) => instance.items[best.item]),
    ),
  };
});

/** Each species with its items, and each row's cost split equally among the species that could use it. */
const evenlySplit = oncePer((instance: SetUnion): Classes => {
  const users = userCounts(instance);
  const charged = instance.items.map(({ elements }) =>
    elements.reduce((total, row) => total + instance.cost[row] / users[row], 0),
  );
  const choices = itemsBySpecies(instance).flat();
  return {
    first: firstsOf(itemsBySpecies(instance)),
    value: Float64Array.from(choices, ({ value }) => value),
    cost: Float64Array.from(choices, ({ item }) => charged[item]),
  };
});

/** A quick bound on the value that `funds` can buy. */
export function roughBound(instance: SetUnion, funds: Cents): number {
  const { everything } = shapeOf(instance);
  if (funds >= everything.cost) return everything.value;
  const relaxed = tightestRelaxation(evenlySplit(instance), funds, lowestMultiplier(instance), {
    left: Infinity,
  });
  return Math.min(everything.value, Math.floor(boundFrom(relaxed, funds) + slackFor(everything.value)));
}

/** Returns a bound on the value, or undefined if the search was finished. */
function search(state: BranchState): number | undefined {
  const { instance, funds } = state;
  const { hasFewActions, canBeSplit } = shapeOf(instance);
  const greedy = fillGreedily(instance, funds, NO_ITEMS);
  if (isBetter(greedy, state.best)) state.best = greedy;
  const bound = hasFewActions || !canBeSplit ? branchOnActions(state) : branchOnShares(state);
  if (bound === undefined) return undefined;
  consider(state, fillGreedily(instance, funds, state.best).items);
  return Math.min(bound, roughBound(instance, funds));
}

/** Where every species must get its best gain, only the cost is left to decide. Undefined if no two items tie. */
const topsOnly = oncePer((instance: SetUnion): SetUnion | undefined => {
  const gains = instance.items.map((): Gain[] => []);
  const bySpecies = itemsBySpecies(instance);
  if (bySpecies.every(([best, next]) => best.value !== next?.value)) return undefined;
  bySpecies.forEach((own, species) => {
    for (const { item, value } of own) if (value === own[0].value) gains[item].push({ species, value: 1 });
  });
  const items = instance.items
    .map((item, k) => ({ ...item, gains: gains[k] }))
    .filter((item) => item.gains.length > 0);
  return { ...instance, items };
});

interface SetUnionResult {
  /** Absent if nothing was found with the value asked for. */
  readonly solution?: ItemSet;
  /** Present if the search was cut short: no solution is worth more. */
  readonly bound?: number;
}

function cheapestOfTheBest(instance: SetUnion, from: ItemSet, allowance: Allowance): SetUnionResult {
  const tops = topsOnly(instance);
  if (!tops) return { solution: from };
  const sameRows = (among: SetUnion, { items }: ItemSet): ItemSet => {
    const rows = new Set(items.map(({ row }) => row));
    return itemSetOf(
      among,
      among.items.filter(({ row }) => rows.has(row)),
    );
  };
  const state = { instance: tops, funds: from.cost, allowance, best: sameRows(tops, from), enough: Infinity };
  const finished = search(state) === undefined;
  return { solution: sameRows(instance, state.best), bound: finished ? undefined : from.value };
}

/** The most valuable solution within `funds` that is worth `atLeast`, and among those the cheapest. */
export function solveSetUnion(
  instance: SetUnion,
  funds: Cents,
  atLeast: number,
  allowance: Allowance,
): SetUnionResult {
  const { everything } = shapeOf(instance);
  if (everything.value < atLeast) return {};
  if (funds >= everything.cost) return cheapestOfTheBest(instance, everything, allowance);
  const toBeat = atLeast > 0 ? { items: [], value: atLeast - 1, cost: 0 } : NO_ITEMS;
  const state: BranchState = { instance, funds, allowance, best: toBeat, enough: everything.value };
  const bound = search(state);
  if (state.best.value === everything.value) return cheapestOfTheBest(instance, state.best, allowance);
  return { solution: state.best.value >= atLeast ? state.best : undefined, bound };
}
