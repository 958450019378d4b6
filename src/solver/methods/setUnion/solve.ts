import { oncePer } from '../../../model/cache';
import type { Cents } from '../../../model/money';
import { sum } from '../../../model/portfolio';
import type { Allowance } from '../../allowance';
import type { Gain } from '../../problem/catalogue';
import { branchOnActions } from './branchOnActions';
import { fillGreedily } from './greedy';
import {
  basketOf,
  EMPTY_BASKET,
  isBetter,
  offersBySpecies,
  userCounts,
  type Basket,
  type Market,
} from '../../problem/items';
import { boundFrom, clearingTrade, firstsOf, type Shelf } from '../multipleChoice/relaxation';
import { branchOnShares, lowestPrice, slackFor } from './branchOnShares';
import { consider, type Quest } from './state';

/** A market suits branching on actions if it has this few, and a species' offers need this many on average. */
const FEW_ACTIONS = 120;
const MANY_NEEDS = 12;
/** Past this many uses of a row by a species, splitting the costs would take too much memory. */
const MAX_USES = 2_000_000;

const shapeOf = oncePer((market: Market) => {
  const bySpecies = offersBySpecies(market);
  const uses = sum(market.offers.map(({ bill, gains }) => bill.length * gains.length));
  const actions = userCounts(market).filter((count) => count > 0).length;
  return {
    hasFewActions: actions <= FEW_ACTIONS && uses >= MANY_NEEDS * bySpecies.length,
    canBePriced: uses <= MAX_USES,
    everything: basketOf(
      market,
      bySpecies.map(([best]) => market.offers[best.offer]),
    ),
  };
});

/** Each species with its offers, and each row's cost split equally among the species that could use it. */
const evenShelf = oncePer((market: Market): Shelf => {
  const users = userCounts(market);
  const charged = market.offers.map(({ bill }) =>
    bill.reduce((total, row) => total + market.cost[row] / users[row], 0),
  );
  const choices = offersBySpecies(market).flat();
  return {
    first: firstsOf(offersBySpecies(market)),
    value: Float64Array.from(choices, ({ value }) => value),
    cost: Float64Array.from(choices, ({ offer }) => charged[offer]),
  };
});

/** A quick bound on the value that `funds` can buy. */
export function roughBound(market: Market, funds: Cents): number {
  const { everything } = shapeOf(market);
  if (funds >= everything.cost) return everything.value;
  const trade = clearingTrade(evenShelf(market), funds, lowestPrice(market), { left: Infinity });
  return Math.min(everything.value, Math.floor(boundFrom(trade, funds) + slackFor(everything.value)));
}

/** Returns a bound on the value, or undefined if the search was finished. */
function search(quest: Quest): number | undefined {
  const { market, funds } = quest;
  const { hasFewActions, canBePriced } = shapeOf(market);
  const greedy = fillGreedily(market, funds, EMPTY_BASKET);
  if (isBetter(greedy, quest.best)) quest.best = greedy;
  const bound = hasFewActions || !canBePriced ? branchOnActions(quest) : branchOnShares(quest);
  if (bound === undefined) return undefined;
  consider(quest, fillGreedily(market, funds, quest.best).offers);
  return Math.min(bound, roughBound(market, funds));
}

/** Where every species must get its best gain, only the cost is left to decide. Undefined if no two offers tie. */
const topsOnly = oncePer((market: Market): Market | undefined => {
  const gains = market.offers.map((): Gain[] => []);
  const bySpecies = offersBySpecies(market);
  if (bySpecies.every(([best, next]) => best.value !== next?.value)) return undefined;
  bySpecies.forEach((own, species) => {
    for (const { offer, value } of own) if (value === own[0].value) gains[offer].push({ species, value: 1 });
  });
  const offers = market.offers
    .map((offer, k) => ({ ...offer, gains: gains[k] }))
    .filter((offer) => offer.gains.length > 0);
  return { ...market, offers };
});

export interface Purchase {
  /** Absent if nothing was found with the value asked for. */
  readonly basket?: Basket;
  /** Present if the search was cut short: no basket is worth more. */
  readonly bound?: number;
}

function cheapestOfTheBest(market: Market, from: Basket, allowance: Allowance): Purchase {
  const tops = topsOnly(market);
  if (!tops) return { basket: from };
  const sameRows = (among: Market, { offers }: Basket): Basket => {
    const rows = new Set(offers.map(({ row }) => row));
    return basketOf(
      among,
      among.offers.filter(({ row }) => rows.has(row)),
    );
  };
  const quest = { market: tops, funds: from.cost, allowance, best: sameRows(tops, from), enough: Infinity };
  const finished = search(quest) === undefined;
  return { basket: sameRows(market, quest.best), bound: finished ? undefined : from.value };
}

/** The most valuable basket within `funds` that is worth `atLeast`, and among those the cheapest. */
export function shop(market: Market, funds: Cents, atLeast: number, allowance: Allowance): Purchase {
  const { everything } = shapeOf(market);
  if (everything.value < atLeast) return {};
  if (funds >= everything.cost) return cheapestOfTheBest(market, everything, allowance);
  const toBeat = atLeast > 0 ? { offers: [], value: atLeast - 1, cost: 0 } : EMPTY_BASKET;
  const quest: Quest = { market, funds, allowance, best: toBeat, enough: everything.value };
  const bound = search(quest);
  if (quest.best.value === everything.value) return cheapestOfTheBest(market, quest.best, allowance);
  return { basket: quest.best.value >= atLeast ? quest.best : undefined, bound };
}
