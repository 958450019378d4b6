import { oncePer } from '../../../model/cache';
import { sum } from '../../../model/lists';
import { OUT, spareMoney, take, type Candidate, type Formulation } from '../../problem/formulation';
import type { Multipliers } from '../../search/method';

const valueOfAll = oncePer(({ candidates }: Formulation) => sum(candidates.map(({ value }) => value)));

/** What an option's money is worth, and what it loses by waiting. */
export function priceAt({ usage, value, values }: Candidate, perCent: Float64Array, delay: number): number {
  let price = values ? value - values[delay] : 0;
  for (let k = 0; k < usage.length; k++) price += usage[k] * perCent[delay + k];
  return price;
}

export function cheapestDelay(candidate: Candidate, perCent: Float64Array): number {
  const { delays } = candidate;
  let cheapest = OUT;
  let lowest = Infinity;
  for (let k = 0; k < delays.length; k++) {
    const price = priceAt(candidate, perCent, delays[k]);
    if (price < lowest) {
      cheapest = delays[k];
      lowest = price;
    }
  }
  return cheapest;
}

/**
 * The optimum with the limits relaxed at these multipliers: each project may take any money, and pays for it in value.
 * No plan within the limits does better, whatever the multipliers are, so the result is a true bound.
 */
export function relaxedAt(
  formulation: Formulation,
  perCent: Float64Array,
): Multipliers & { room: Float64Array } {
  const room = formulation.limits.slice();
  const worth = sum(room.map((limit, year) => limit * perCent[year]));
  let bound = worth;
  for (const candidate of formulation.candidates) {
    const delay = cheapestDelay(candidate, perCent);
    const profit = candidate.value - priceAt(candidate, perCent, delay);
    if (profit <= 0 && !candidate.required) continue;
    bound += profit;
    take(room, candidate.usage, delay);
  }
  const roundingSlack = (worth + Math.abs(bound)) * 1e-11;
  return { perCent, room, bound: Math.min(valueOfAll(formulation), Math.floor(bound + roundingSlack)) };
}

/** The value per cent of the first project that would not fit if all the years' money were pooled. */
export function marginalPrice(formulation: Formulation): number {
  const { candidates } = formulation;
  let left = spareMoney(formulation);
  const optional = candidates.filter(({ required, cost }) => !required && cost > 0);
  const marginal = optional.find(({ cost }) => (left -= cost) < 0) ?? optional.at(-1);
  return marginal ? marginal.value / marginal.cost : 1 / (sum(candidates.map(({ cost }) => cost)) || 1);
}

/** Raises the multipliers of the years that are overspent and lowers the others, by ever smaller steps. */
export function subgradient(formulation: Formulation, rounds: number): Multipliers {
  const { limits, years, carryOver } = formulation;
  const start = marginalPrice(formulation);
  let perCent = limits.map((_, year) => (carryOver && year < years - 1 ? start / years : start));
  let best: Multipliers = { perCent: new Float64Array(years), bound: valueOfAll(formulation) };
  for (let round = 0; round < rounds; round++) {
    const relaxed = relaxedAt(formulation, perCent);
    if (relaxed.bound < best.bound) best = relaxed;
    const pace = 0.5 * 0.01 ** (round / rounds);
    perCent = perCent.map((price, year) => {
      const demand = -relaxed.room[year] / (limits[year] + 1);
      return price * Math.exp(pace * Math.min(4, demand));
    });
  }
  return best;
}
