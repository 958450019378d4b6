import type { Cents } from '../../../model/money';
import { basketOf, billsOf, buyersOf, type Basket, type Market, type Offer } from '../../problem/items';

/** Each round takes the offers within this share of the best value for money of the round before. */
const NEARLY_AS_GOOD = 0.85;

/** For where money is not all that an offer needs. */
export interface Conditions {
  /** Asked once, just before an offer is taken. */
  readonly admits?: (offer: Offer) => boolean;
  /** Multiplies each offer's value for money, to vary the order. */
  readonly favour?: Float64Array;
}

/** Adds offers to `from` by what they add for what they still cost, while the funds last. */
export function fillGreedily(
  market: Market,
  funds: Cents,
  from: Basket,
  { admits, favour }: Conditions = {},
): Basket {
  const { cost, offers, speciesCount } = market;
  const buyers = buyersOf(market);
  const owed = billsOf(market).slice();
  const paid = new Uint8Array(cost.length);
  const secured = new Float64Array(speciesCount);
  const taken: Offer[] = [];
  function take(offer: Offer): void {
    taken.push(offer);
    for (const { species, value } of offer.gains) secured[species] = Math.max(secured[species], value);
    for (const row of offer.bill) {
      if (paid[row]) continue;
      paid[row] = 1;
      funds -= cost[row];
      for (const buyer of buyers[row]) owed[buyer] -= cost[row];
    }
  }
  from.offers.forEach(take);

  let open = [...offers.keys()];
  for (let wanted = Infinity; open.length > 0;) {
    let best = 0;
    open = open.filter((k) => {
      // What it owes falls no faster than the funds do.
      if (owed[k] > funds) return false;
      let gain = 0;
      for (const { species, value } of offers[k].gains)
        if (value > secured[species]) gain += value - secured[species];
      if (gain === 0) return false;
      const worth = (gain / owed[k]) * (favour?.[k] ?? 1);
      if (worth < wanted) return (best = Math.max(best, worth)) > 0;
      if (admits?.(offers[k]) ?? true) take(offers[k]);
      return false;
    });
    wanted = best * NEARLY_AS_GOOD;
  }
  return basketOf(market, taken);
}
