import { oncePer } from '../../model/cache';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { bestGains, linksOf } from './catalogue';
import { requiredTotals, type Totals } from './problem';
import type { Statement } from './statement';
import { withCombinations } from './timing';
import type { Gain } from './values';

/** An item of a set-union knapsack: a row with gains, and the rows with costs that it needs, which are its elements. */
export interface Item {
  readonly row: number;
  /** Itself included. Rows that are required anyway are left out. */
  readonly elements: Int32Array;
  /** Over what each species has anyway. */
  readonly gains: readonly Gain[];
}

/** A set-union knapsack. An element is paid for once, however many items need it, and each species takes its best gain. */
export interface SetUnion {
  /** By row. */
  readonly cost: Float64Array;
  readonly speciesCount: number;
  readonly items: readonly Item[];
}

/** A solution of a set-union knapsack. */
export interface ItemSet {
  readonly items: readonly Item[];
  readonly value: number;
  readonly cost: Cents;
}

export const NO_ITEMS: ItemSet = { items: [], value: 0, cost: 0 };

/** The projects that could bring some row's activity up to its least. */
export const wantedByRows = oncePer(
  ({ rows }: Statement): ReadonlySet<number> =>
    new Set(rows.flatMap(({ min, terms }) => (min > 0 ? terms.flatMap(({ anyOf }) => anyOf) : []))),
);

/**
 * What can still be funded, over the `base` that the required projects give anyway. A project that a row wants is an
 * item even with no gain.
 */
function setUnionFor(statement: Statement, byStart: boolean): { instance: SetUnion; base: Totals } {
  const { catalogue, required, barred } = statement;
  const links = linksOf(catalogue);
  const secured = bestGains(links, byStart ? [] : withCombinations(catalogue, barred, required.slice()));
  const anyRequired = required.includes(1);
  const items = [...catalogue.ranking].flatMap((row): Item | [] => {
    const gains = links.gains[row].flatMap(({ species, value }) =>
      value > secured[species] ? { species, value: value - secured[species] } : [],
    );
    if (barred[row] || (gains.length === 0 && !wantedByRows(statement).has(row))) return [];
    const elements = anyRequired ? links.elements[row].filter((i) => !required[i]) : links.elements[row];
    return { row, gains, elements };
  });
  return {
    instance: { cost: catalogue.cost, speciesCount: links.speciesCount, items },
    base: { value: sum(secured), cost: requiredTotals(statement).cost },
  };
}

const SET_UNIONS = [false, true].map((byStart) =>
  oncePer((statement: Statement) => setUnionFor(statement, byStart)),
);

/** With `byStart`, gains depend on the start year. None is then certain, and the items have the highest. */
export const setUnionOf = (statement: Statement, byStart = false): ReturnType<typeof setUnionFor> =>
  SET_UNIONS[Number(byStart)](statement);

const knownInstances = oncePer<SetUnion, Map<number, SetUnion>>(() => new Map());

/** With just the items that can end within `years`. */
export function setUnionWithin(statement: Statement, years: number, byStart = false): SetUnion {
  const { instance } = setUnionOf(statement, byStart);
  const known = knownInstances(instance);
  if (!known.has(years))
    known.set(years, {
      ...instance,
      items: instance.items.filter(({ row }) => statement.ends[row] <= years),
    });
  return known.get(years) as SetUnion;
}

/** More value wins, and then less cost. */
export const isBetter = (a: Totals, b: Totals): boolean =>
  a.value > b.value || (a.value === b.value && a.cost < b.cost);

/** Leaves out the items that are best for no species, so that nothing is paid for that adds nothing. */
export function itemSetOf({ cost, speciesCount }: SetUnion, items: readonly Item[]): ItemSet {
  const best = new Float64Array(speciesCount);
  const bestItem: Item[] = [];
  for (const item of items) {
    for (const { species, value } of item.gains) {
      if (value <= best[species]) continue;
      best[species] = value;
      bestItem[species] = item;
    }
  }
  const useful = [...new Set(Object.values(bestItem))];
  const paid = new Uint8Array(cost.length);
  let total = 0;
  for (const { elements } of useful) {
    for (const row of elements) {
      if (!paid[row]) total += cost[row];
      paid[row] = 1;
    }
  }
  return { items: useful, value: sum(best), cost: total };
}

/** For each row, the indices of the items that have it as an element. */
export const itemsByElement = oncePer(({ cost, items }: SetUnion): number[][] => {
  const users = Array.from(cost, (): number[] => []);
  items.forEach(({ elements }, k) => elements.forEach((row) => users[row].push(k)));
  return users;
});

export const itemCosts = oncePer(({ cost, items }: SetUnion): Float64Array =>
  Float64Array.from(items, ({ elements }) => elements.reduce((total, row) => total + cost[row], 0)),
);

/** For each species, the indices of its items with their gains, the largest first. */
export const itemsBySpecies = oncePer(
  ({ speciesCount, items }: SetUnion): { item: number; value: number }[][] => {
    const bySpecies = Array.from({ length: speciesCount }, (): { item: number; value: number }[] => []);
    items.forEach(({ gains }, item) =>
      gains.forEach(({ species, value }) => bySpecies[species].push({ item, value })),
    );
    return bySpecies.filter((own) => own.length > 0).map((own) => own.sort((a, b) => b.value - a.value));
  },
);

/** For each row, how many species could have a use for it. */
export const userCounts = oncePer((instance: SetUnion): Int32Array => {
  const counts = new Int32Array(instance.cost.length);
  const lastUser = counts.map(() => -1);
  itemsBySpecies(instance).forEach((own, species) => {
    for (const { item } of own) {
      for (const row of instance.items[item].elements) {
        if (lastUser[row] !== species) counts[row]++;
        lastUser[row] = species;
      }
    }
  });
  return counts;
});
