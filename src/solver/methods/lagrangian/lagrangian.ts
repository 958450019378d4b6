import { fitsAt } from '../../../model/budget';
import { cheapestDelay, priceAt, type Prices } from './multipliers';
import { OUT, roomLeft, take, type Problem } from '../../problem/formulation';

/** Adds each of `order` that still fits to a valid plan, where it crowds the fewest valuable years. */
function addWhereFitting(
  problem: Problem,
  delays: Int8Array,
  order: readonly number[],
  prices: Prices,
): void {
  const { candidates, limits } = problem;
  const room = roomLeft(problem, delays);
  const floor = Math.max(...prices.perCent) / 20 || 1;
  const crowding = new Float64Array(problem.years);
  for (const j of order) {
    if (delays[j] !== OUT) continue;
    const candidate = candidates[j];
    for (let year = 0; year < crowding.length; year++) {
      crowding[year] = (prices.perCent[year] + floor) * (2 - room[year] / (limits[year] + 1));
    }
    let lowest = Infinity;
    for (const delay of candidate.delays) {
      if (!fitsAt(candidate.usage, room, delay)) continue;
      const price = priceAt(candidate, crowding, delay);
      if (price >= lowest) continue;
      lowest = price;
      delays[j] = delay;
    }
    take(room, candidate.usage, delays[j]);
  }
}

/** Completes a valid plan: projects worth their price go in first, largest first, then the rest by rank. */
export function fill(problem: Problem, delays: Int8Array, prices: Prices): Int8Array {
  const { candidates } = problem;
  const all = candidates.map((_, j) => j);
  const profitable = all.filter((j) => {
    const candidate = candidates[j];
    return (
      candidate.value > 1.2 * priceAt(candidate, prices.perCent, cheapestDelay(candidate, prices.perCent))
    );
  });
  profitable.sort((a, b) => candidates[b].cost - candidates[a].cost);
  const filled = delays.slice();
  addWhereFitting(problem, filled, [...profitable, ...all], prices);
  return filled;
}

/** As much of another plan as fits this problem: the required projects first, then the others by rank. */
export function keepWhatFits({ candidates, limits }: Problem, starts: Uint8Array): Int8Array {
  const kept = new Int8Array(candidates.length).fill(OUT);
  const room = limits.slice();
  const order = [...candidates.keys()].sort(
    (a, b) => Number(candidates[b].required) - Number(candidates[a].required),
  );
  for (const j of order) {
    const { project, delays, usage } = candidates[j];
    const delay = starts[project] ? delays.find((possible) => possible >= starts[project] - 1) : undefined;
    if (delay === undefined || !fitsAt(usage, room, delay)) continue;
    kept[j] = delay;
    take(room, usage, delay);
  }
  return kept;
}
