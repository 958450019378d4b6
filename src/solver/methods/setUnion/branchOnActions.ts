import { sum } from '../../../model/lists';
import type { Cents } from '../../../model/money';
import { itemCosts, itemsByElement, itemsBySpecies } from '../../problem/items';
import { consider, isOver, type BranchState } from './state';

/**
 * For studies with a few actions, of which each row needs many. It decides one action at a time, and bounds a branch
 * by giving each species the best row that could still be paid for by itself. Returns that bound for the whole
 * search, or undefined if the search was finished.
 */
export function branchOnActions(state: BranchState): number | undefined {
  const { instance, allowance } = state;
  const { cost, items } = instance;
  const users = itemsByElement(instance);
  const bySpecies = itemsBySpecies(instance);
  const actions = [...users.keys()].filter((row) => users[row].length > 0);
  // The order of the rows must not break ties.
  actions.sort(
    (a, b) =>
      users[a][0] - users[b][0] ||
      items[users[a][0]].elements.indexOf(a) - items[users[b][0]].elements.indexOf(b),
  );
  const owed = itemCosts(instance).slice();
  const decided = new Uint8Array(cost.length);
  const atStake = new Float64Array(items.length);
  const nodeWork = bySpecies.length + sum(actions.map((row) => users[row].length));

  /** Moves each species' place in its list on to its best item that is within reach. */
  function bound(places: Int32Array, left: Cents): number {
    let total = 0;
    atStake.fill(0);
    for (let s = 0; s < places.length; s++) {
      const own = bySpecies[s];
      while (places[s] < own.length && owed[own[places[s]].item] > left) places[s]++;
      if (places[s] === own.length) continue;
      const { item, value } = own[places[s]];
      total += value;
      atStake[item] += value;
    }
    return total;
  }

  function mostAtStake(): number | undefined {
    let [chosen, most]: [number | undefined, number] = [undefined, 0];
    for (const row of actions) {
      if (decided[row]) continue;
      let stake = 0;
      for (const item of users[row]) stake += atStake[item];
      if (stake * cost[row] > most) [chosen, most] = [row, stake * cost[row]];
    }
    return chosen;
  }

  function search(inherited: Int32Array, spent: Cents): boolean {
    allowance.left -= nodeWork;
    const places = inherited.slice();
    let most = bound(places, state.funds - spent);
    // It can then only win by being cheaper.
    if (most === state.best.value)
      most = spent < state.best.cost ? bound(places, Math.min(state.funds, state.best.cost - 1) - spent) : -1;
    if (most < state.best.value) return true;
    const row = mostAtStake();
    if (row === undefined) {
      consider(
        state,
        items.filter((_, k) => atStake[k] > 0),
      );
      return true;
    }
    if (isOver(state)) return false;

    const before = users[row].map((item) => owed[item]);
    decided[row] = 1;
    for (const item of users[row]) owed[item] -= cost[row];
    let finished = search(places, spent + cost[row]);
    for (const item of users[row]) owed[item] = Infinity;
    finished &&= search(places, spent);
    users[row].forEach((item, k) => (owed[item] = before[k]));
    decided[row] = 0;
    return finished;
  }

  const start = new Int32Array(bySpecies.length);
  return search(start, 0) ? undefined : bound(start, state.funds);
}
