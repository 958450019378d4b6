import { oncePer } from '../../model/cache';
import type { Cents } from '../../model/money';
import { sum } from '../../model/portfolio';
import type { Gain } from './catalogue';

/** A row with gains, as something to buy. */
export interface Offer {
  readonly row: number;
  /** The rows that it must still pay for, itself included. */
  readonly bill: Int32Array;
  /** Over what each species has anyway. */
  readonly gains: readonly Gain[];
}

/** What is left to decide once the locks are paid for. Each species takes the best gain among the offers paid for. */
export interface Market {
  /** By row. */
  readonly cost: Float64Array;
  readonly speciesCount: number;
  readonly offers: readonly Offer[];
}

/** Some offers, with the rows that they pay for once. */
export interface Basket {
  readonly offers: readonly Offer[];
  readonly value: number;
  readonly cost: Cents;
}

export const EMPTY_BASKET: Basket = { offers: [], value: 0, cost: 0 };

/** What a search must beat. */
export type Mark = Pick<Basket, 'value' | 'cost'>;

/** More value wins, and then less cost. */
export const isBetter = (a: Mark, b: Mark): boolean =>
  a.value > b.value || (a.value === b.value && a.cost < b.cost);

/** Leaves out the offers that are best for no species, so that nothing is paid for that adds nothing. */
export function basketOf({ cost, speciesCount }: Market, offers: readonly Offer[]): Basket {
  const best = new Float64Array(speciesCount);
  const bestOffer: Offer[] = [];
  for (const offer of offers) {
    for (const { species, value } of offer.gains) {
      if (value <= best[species]) continue;
      best[species] = value;
      bestOffer[species] = offer;
    }
  }
  const useful = [...new Set(Object.values(bestOffer))];
  const paid = new Uint8Array(cost.length);
  let total = 0;
  for (const { bill } of useful) {
    for (const row of bill) {
      if (!paid[row]) total += cost[row];
      paid[row] = 1;
    }
  }
  return { offers: useful, value: sum(best), cost: total };
}

/** For each row, the indices of the offers whose bill it is on. */
export const buyersOf = oncePer(({ cost, offers }: Market): number[][] => {
  const buyers = Array.from(cost, (): number[] => []);
  offers.forEach(({ bill }, k) => bill.forEach((row) => buyers[row].push(k)));
  return buyers;
});

export const billsOf = oncePer(({ cost, offers }: Market): Float64Array =>
  Float64Array.from(offers, ({ bill }) => bill.reduce((total, row) => total + cost[row], 0)),
);

/** For each species, the indices of its offers with their gains, the largest first. */
export const offersBySpecies = oncePer(
  ({ speciesCount, offers }: Market): { offer: number; value: number }[][] => {
    const bySpecies = Array.from({ length: speciesCount }, (): { offer: number; value: number }[] => []);
    offers.forEach(({ gains }, offer) =>
      gains.forEach(({ species, value }) => bySpecies[species].push({ offer, value })),
    );
    return bySpecies.filter((own) => own.length > 0).map((own) => own.sort((a, b) => b.value - a.value));
  },
);

/** For each row, how many species could have a use for it. */
export const userCounts = oncePer((market: Market): Int32Array => {
  const counts = new Int32Array(market.cost.length);
  const lastUser = counts.map(() => -1);
  offersBySpecies(market).forEach((own, species) => {
    for (const { offer } of own) {
      for (const row of market.offers[offer].bill) {
        if (lastUser[row] !== species) counts[row]++;
        lastUser[row] = species;
      }
    }
  });
  return counts;
});
