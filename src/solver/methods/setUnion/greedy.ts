import type { Cents } from '../../../model/money';
import {
  itemSetOf,
  itemCosts,
  itemsByElement,
  type ItemSet,
  type SetUnion,
  type Item,
} from '../../problem/items';

/** Each round takes the items within this share of the best value for money of the round before. */
const NEARLY_AS_GOOD = 0.85;

/** For where money is not all that an item needs. */
interface Conditions {
  /** Asked once, just before an item is taken. */
  readonly admits?: (item: Item) => boolean;
  /** Multiplies each item's value for money, to vary the order. */
  readonly favour?: Float64Array;
}

/** Adds items to `from` by what they add for what they still cost, while the funds last. */
export function fillGreedily(
  instance: SetUnion,
  funds: Cents,
  from: ItemSet,
  { admits, favour }: Conditions = {},
): ItemSet {
  const { cost, items, speciesCount } = instance;
  const users = itemsByElement(instance);
  const owed = itemCosts(instance).slice();
  const paid = new Uint8Array(cost.length);
  const secured = new Float64Array(speciesCount);
  const taken: Item[] = [];
  function take(item: Item): void {
    taken.push(item);
    for (const { species, value } of item.gains) secured[species] = Math.max(secured[species], value);
    for (const row of item.elements) {
      if (paid[row]) continue;
      paid[row] = 1;
      funds -= cost[row];
      for (const user of users[row]) owed[user] -= cost[row];
    }
  }
  from.items.forEach(take);

  let open = [...items.keys()];
  for (let wanted = Infinity; open.length > 0;) {
    let best = 0;
    open = open.filter((k) => {
      // What it owes falls no faster than the funds do.
      if (owed[k] > funds) return false;
      let gain = 0;
      for (const { species, value } of items[k].gains)
        if (value > secured[species]) gain += value - secured[species];
      if (gain === 0) return false;
      const worth = (gain / owed[k]) * (favour?.[k] ?? 1);
      if (worth < wanted) return (best = Math.max(best, worth)) > 0;
      if (admits?.(items[k]) ?? true) take(items[k]);
      return false;
    });
    wanted = best * NEARLY_AS_GOOD;
  }
  return itemSetOf(instance, taken);
}
