import { oncePer } from '../../../model/cache';
import type { Cents } from '../../../model/money';
import { sum } from '../../../model/portfolio';
import { offersBySpecies, userCounts, type Market, type Offer } from '../../problem/items';

/** The offers behind a choice, as a tree that choices share. */
export type Picks = Offer | readonly [Picks, Picks] | undefined;

/** One way to spend on a species, or on several that are linked. */
export interface Choice {
  readonly value: number;
  /** Of the rows that no other menu has a use for. */
  readonly cost: Cents;
  /** The other rows that it needs. */
  readonly shared: readonly number[];
  readonly picks: Picks;
}

/** At most one of a menu's choices is taken. */
export type Menu = readonly Choice[];

/** A cluster of linked species becomes one menu where it has this few shared rows, and listing it is this quick. */
const MAX_SHARED_ROWS = 10;
const LISTING_WORK = 12_000;

export function offersIn(all: readonly Picks[]): Offer[] {
  const offers: Offer[] = [];
  for (const pending = [...all]; pending.length > 0;) {
    const picks = pending.pop();
    if (picks && 'row' in picks) offers.push(picks);
    else if (picks) pending.push(...picks);
  }
  return offers;
}

/** Those that no other matches in both cost and value, by rising cost. */
export function undominated<T extends { readonly cost: number; readonly value: number }>(choices: T[]): T[] {
  let highest = -Infinity;
  return choices
    .sort((a, b) => a.cost - b.cost || b.value - a.value)
    .filter(({ value }) => value > highest && (highest = value) > -Infinity);
}

function speciesMenus(market: Market): Menu[] {
  const users = userCounts(market);
  const split = market.offers.map((offer) => ({
    cost: offer.bill.reduce((total, row) => (users[row] > 1 ? total : total + market.cost[row]), 0),
    shared: [...offer.bill.filter((row) => users[row] > 1)],
    picks: offer,
  }));
  return offersBySpecies(market).map((own) => own.map(({ offer, value }) => ({ ...split[offer], value })));
}

/** Menus that share a row, directly or through others, with the rows that they share. */
function clusters(menus: readonly Menu[]): { menus: Menu[]; shared: number[] }[] {
  const users = new Map<number, Menu[]>();
  for (const menu of menus) {
    for (const { shared } of menu) {
      for (const row of shared) {
        const known = users.get(row);
        if (!known) users.set(row, [menu]);
        else if (known.at(-1) !== menu) known.push(menu);
      }
    }
  }
  const placed = new Set<Menu>();
  return menus.flatMap((first) => {
    if (placed.has(first)) return [];
    const [members, rows] = [new Set([first]), new Set<number>()];
    for (const menu of members) {
      placed.add(menu);
      for (const { shared } of menu) {
        for (const row of shared) {
          if (!rows.has(row)) for (const other of users.get(row) as Menu[]) members.add(other);
          rows.add(row);
        }
      }
    }
    return { menus: [...members], shared: [...rows] };
  });
}

/** Every undominated way to spend on a cluster. Undefined where there are too many. */
function everyWay(menus: readonly Menu[], shared: readonly number[], cost: Float64Array): Menu | undefined {
  if (shared.length > MAX_SHARED_ROWS || 2 ** shared.length * menus.length > LISTING_WORK / 3)
    return undefined;
  const bitsOf = (choice: Choice): number => sum(choice.shared.map((row) => 1 << shared.indexOf(row)));
  const bits = menus.map((menu) => menu.map(bitsOf));
  const all: Choice[] = [];
  let work = 0;
  for (let paid = 0; paid < 2 ** shared.length; paid++) {
    const open = menus.map((menu, m) => menu.filter((_, k) => (bits[m][k] & ~paid) === 0));
    // Paying for a row that nothing could use would only repeat a cheaper case.
    if (open.flat().reduce((used, choice) => used | bitsOf(choice), 0) !== paid) continue;
    const base = sum(shared.map((row, k) => (paid & (1 << k) ? cost[row] : 0)));
    let ways: Choice[] = [{ value: 0, cost: base, shared: [], picks: undefined }];
    for (const menu of open.filter((choices) => choices.length > 0)) {
      if ((work += ways.length * menu.length) > LISTING_WORK) return undefined;
      const longer = menu.flatMap((choice) =>
        ways.map((way): Choice => ({
          value: way.value + choice.value,
          cost: way.cost + choice.cost,
          shared: way.shared,
          picks: [way.picks, choice.picks],
        })),
      );
      ways = undominated([...ways, ...longer]);
    }
    all.push(...ways);
  }
  return undominated(all).filter(({ value }) => value > 0);
}

/** One menu for each small cluster, with nothing shared left in it, and one for each species of the others. */
export const menusOf = oncePer((market: Market): Menu[] =>
  clusters(speciesMenus(market)).flatMap(({ menus, shared }) => {
    const whole = shared.length ? everyWay(menus, shared, market.cost) : undominated([...menus[0]]);
    return whole ? [whole] : menus;
  }),
);
