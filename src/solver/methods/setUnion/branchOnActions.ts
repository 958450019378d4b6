import type { Cents } from '../../../model/money';
import { sum } from '../../../model/portfolio';
import { billsOf, buyersOf, offersBySpecies } from '../../problem/items';
import { consider, isOver, type Quest } from './state';

/**
 * For studies with a few actions, of which each row needs many. It decides one action at a time, and bounds a branch
 * by giving each species the best row that could still be paid for by itself. Returns that bound for the whole
 * search, or undefined if the search was finished.
 */
export function branchOnActions(quest: Quest): number | undefined {
  const { market, allowance } = quest;
  const { cost, offers } = market;
  const buyers = buyersOf(market);
  const bySpecies = offersBySpecies(market);
  const actions = [...buyers.keys()].filter((row) => buyers[row].length > 0);
  // The order of the rows must not break ties.
  actions.sort(
    (a, b) =>
      buyers[a][0] - buyers[b][0] ||
      offers[buyers[a][0]].bill.indexOf(a) - offers[buyers[b][0]].bill.indexOf(b),
  );
  const owed = billsOf(market).slice();
  const decided = new Uint8Array(cost.length);
  const atStake = new Float64Array(offers.length);
  const nodeWork = bySpecies.length + sum(actions.map((row) => buyers[row].length));

  /** Moves each species' place in its list on to its best offer that is within reach. */
  function bound(places: Int32Array, left: Cents): number {
    let total = 0;
    atStake.fill(0);
    for (let s = 0; s < places.length; s++) {
      const own = bySpecies[s];
      while (places[s] < own.length && owed[own[places[s]].offer] > left) places[s]++;
      if (places[s] === own.length) continue;
      const { offer, value } = own[places[s]];
      total += value;
      atStake[offer] += value;
    }
    return total;
  }

  function mostAtStake(): number | undefined {
    let [chosen, most]: [number | undefined, number] = [undefined, 0];
    for (const row of actions) {
      if (decided[row]) continue;
      let stake = 0;
      for (const offer of buyers[row]) stake += atStake[offer];
      if (stake * cost[row] > most) [chosen, most] = [row, stake * cost[row]];
    }
    return chosen;
  }

  function search(inherited: Int32Array, spent: Cents): boolean {
    allowance.left -= nodeWork;
    const places = inherited.slice();
    let most = bound(places, quest.funds - spent);
    // It can then only win by being cheaper.
    if (most === quest.best.value)
      most = spent < quest.best.cost ? bound(places, Math.min(quest.funds, quest.best.cost - 1) - spent) : -1;
    if (most < quest.best.value) return true;
    const row = mostAtStake();
    if (row === undefined) {
      consider(
        quest,
        offers.filter((_, k) => atStake[k] > 0),
      );
      return true;
    }
    if (isOver(quest)) return false;

    const before = buyers[row].map((offer) => owed[offer]);
    decided[row] = 1;
    for (const offer of buyers[row]) owed[offer] -= cost[row];
    let finished = search(places, spent + cost[row]);
    for (const offer of buyers[row]) owed[offer] = Infinity;
    finished &&= search(places, spent);
    buyers[row].forEach((offer, k) => (owed[offer] = before[k]));
    decided[row] = 0;
    return finished;
  }

  const start = new Int32Array(bySpecies.length);
  return search(start, 0) ? undefined : bound(start, quest.funds);
}
