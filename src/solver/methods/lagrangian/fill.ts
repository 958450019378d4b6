import { fitsAt } from '../../../model/budget';
import { optionValue, OUT, roomLeft, take, type Formulation } from '../../problem/formulation';
import type { Multipliers } from '../../search/method';
import { cheapestDelay, priceAt } from './multipliers';

/** Adds each of `order` that still fits to a valid plan, where it crowds the fewest valuable years. */
function addWhereFitting(
  formulation: Formulation,
  delays: Int8Array,
  order: readonly number[],
  perCent: Float64Array,
): void {
  const { candidates, limits } = formulation;
  const room = roomLeft(formulation, delays);
  const floor = Math.max(...perCent) / 20 || 1;
  const crowding = new Float64Array(formulation.years);
  for (const j of order) {
    if (delays[j] !== OUT) continue;
    const candidate = candidates[j];
    for (let year = 0; year < crowding.length; year++) {
      crowding[year] = (perCent[year] + floor) * (2 - room[year] / (limits[year] + 1));
    }
    let lowest = Infinity;
    for (const delay of candidate.delays) {
      if (!fitsAt(candidate.usage, room, delay) || optionValue(candidate, delay) === 0) continue;
      const price = priceAt(candidate, crowding, delay);
      if (price >= lowest) continue;
      lowest = price;
      delays[j] = delay;
    }
    take(room, candidate.usage, delays[j]);
  }
}

/** Completes a valid plan: projects worth their price go in first, largest first, then the rest by rank. */
export function fill(formulation: Formulation, delays: Int8Array, { perCent }: Multipliers): Int8Array {
  const { candidates } = formulation;
  const all = candidates.map((_, j) => j);
  const profitable = all.filter((j) => {
    const candidate = candidates[j];
    return candidate.value > 1.2 * priceAt(candidate, perCent, cheapestDelay(candidate, perCent));
  });
  profitable.sort((a, b) => candidates[b].cost - candidates[a].cost);
  const filled = delays.slice();
  addWhereFitting(formulation, filled, [...profitable, ...all], perCent);
  return filled;
}
