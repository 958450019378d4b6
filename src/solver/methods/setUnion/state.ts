import type { Cents } from '../../../model/money';
import type { Allowance } from '../../allowance';
import { basketOf, isBetter, type Basket, type Market, type Offer } from '../../problem/items';

/** One search for the best basket within some funds, which several methods take turns at. */
export interface Quest {
  readonly market: Market;
  readonly funds: Cents;
  readonly allowance: Allowance;
  /** The best so far. Until one is found, it is a mark to beat that has no offers. */
  best: Basket;
  /** A basket of this value ends the search. */
  readonly enough: number;
}

export function consider(quest: Quest, offers: readonly Offer[]): void {
  const basket = basketOf(quest.market, offers);
  if (basket.cost <= quest.funds && isBetter(basket, quest.best)) quest.best = basket;
}

export const isOver = ({ allowance, best, enough }: Quest): boolean =>
  allowance.left < 0 || best.value >= enough;
