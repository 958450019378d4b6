import { oncePer } from '../../../model/cache';
import { sum } from '../../../model/lists';
import type { Cents } from '../../../model/money';
import { itemsBySpecies, userCounts, type SetUnion, type Item } from '../../problem/items';

/** The items behind a choice, as a tree that choices share. */
type Picks = Item | readonly [Picks, Picks] | undefined;

/** One way to help a species, or a cluster of linked species. */
export interface ClassMember {
  readonly value: number;
  /** Of the elements that no other class uses. */
  readonly cost: Cents;
  /** Its elements that other classes use too. */
  readonly shared: readonly number[];
  readonly picks: Picks;
}

/** A class of a multiple-choice knapsack: at most one of its choices is taken. */
type ChoiceClass = readonly ClassMember[];

/** A cluster of linked species becomes one class where it shares this few elements, and listing it is this quick. */
const MAX_SHARED_ROWS = 10;
const LISTING_WORK = 12_000;

export function itemsIn(all: readonly Picks[]): Item[] {
  const items: Item[] = [];
  for (const pending = [...all]; pending.length > 0;) {
    const picks = pending.pop();
    if (picks && 'row' in picks) items.push(picks);
    else if (picks) pending.push(...picks);
  }
  return items;
}

/** Those that no other matches in both cost and value, by rising cost. */
export function undominated<T extends { readonly cost: number; readonly value: number }>(choices: T[]): T[] {
  let highest = -Infinity;
  return choices
    .sort((a, b) => a.cost - b.cost || b.value - a.value)
    .filter(({ value }) => value > highest && (highest = value) > -Infinity);
}

function speciesClasses(instance: SetUnion): ChoiceClass[] {
  const users = userCounts(instance);
  const split = instance.items.map((item) => ({
    cost: item.elements.reduce((total, row) => (users[row] > 1 ? total : total + instance.cost[row]), 0),
    shared: [...item.elements.filter((row) => users[row] > 1)],
    picks: item,
  }));
  return itemsBySpecies(instance).map((own) => own.map(({ item, value }) => ({ ...split[item], value })));
}

/** The connected components of classes that share elements, each with those elements. */
function clusters(classes: readonly ChoiceClass[]): { classes: ChoiceClass[]; shared: number[] }[] {
  const users = new Map<number, ChoiceClass[]>();
  for (const choices of classes) {
    for (const { shared } of choices) {
      for (const row of shared) {
        const known = users.get(row);
        if (!known) users.set(row, [choices]);
        else if (known.at(-1) !== choices) known.push(choices);
      }
    }
  }
  const placed = new Set<ChoiceClass>();
  return classes.flatMap((first) => {
    if (placed.has(first)) return [];
    const [members, rows] = [new Set([first]), new Set<number>()];
    for (const choices of members) {
      placed.add(choices);
      for (const { shared } of choices) {
        for (const row of shared) {
          if (!rows.has(row)) for (const other of users.get(row) as ChoiceClass[]) members.add(other);
          rows.add(row);
        }
      }
    }
    return { classes: [...members], shared: [...rows] };
  });
}

/** Every undominated choice for a whole cluster. Undefined where there are too many. */
function everyChoice(
  classes: readonly ChoiceClass[],
  shared: readonly number[],
  cost: Float64Array,
): ChoiceClass | undefined {
  if (shared.length > MAX_SHARED_ROWS || 2 ** shared.length * classes.length > LISTING_WORK / 3)
    return undefined;
  const bitsOf = (choice: ClassMember): number => sum(choice.shared.map((row) => 1 << shared.indexOf(row)));
  const bits = classes.map((choices) => choices.map(bitsOf));
  const all: ClassMember[] = [];
  let work = 0;
  for (let paid = 0; paid < 2 ** shared.length; paid++) {
    const open = classes.map((choices, m) => choices.filter((_, k) => (bits[m][k] & ~paid) === 0));
    // Paying for a row that nothing could use would only repeat a cheaper case.
    if (open.flat().reduce((used, choice) => used | bitsOf(choice), 0) !== paid) continue;
    const base = sum(shared.map((row, k) => (paid & (1 << k) ? cost[row] : 0)));
    let partials: ClassMember[] = [{ value: 0, cost: base, shared: [], picks: undefined }];
    for (const choices of open.filter((choices) => choices.length > 0)) {
      if ((work += partials.length * choices.length) > LISTING_WORK) return undefined;
      const longer = choices.flatMap((choice) =>
        partials.map((partial): ClassMember => ({
          value: partial.value + choice.value,
          cost: partial.cost + choice.cost,
          shared: partial.shared,
          picks: [partial.picks, choice.picks],
        })),
      );
      partials = undominated([...partials, ...longer]);
    }
    all.push(...partials);
  }
  return undominated(all).filter(({ value }) => value > 0);
}

/** One class for each small cluster, which then shares nothing, and one for each species of the larger clusters. */
export const classesOf = oncePer((instance: SetUnion): ChoiceClass[] =>
  clusters(speciesClasses(instance)).flatMap(({ classes, shared }) => {
    const whole = shared.length ? everyChoice(classes, shared, instance.cost) : undominated([...classes[0]]);
    return whole ? [whole] : classes;
  }),
);
