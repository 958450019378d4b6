import { oncePer } from '../../../model/cache';
import { sum } from '../../../model/portfolio';
import { OUT, spareMoney, take, type Candidate, type Problem } from '../../problem/formulation';

/** What a cent of each limit is worth, and the upper bound on value that follows from it. */
export interface Prices {
  readonly perCent: Float64Array;
  readonly bound: number;
}

const valueOfAll = oncePer(({ candidates }: Problem) => sum(candidates.map(({ value }) => value)));

export function priceAt({ usage }: Candidate, perCent: Float64Array, delay: number): number {
  let price = 0;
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
 * Lets every project buy its money freely at these prices. No plan within the limits can do better than
 * that, whatever the prices are, so the result is a true bound (a Lagrangian one).
 */
export function tradeAt(problem: Problem, perCent: Float64Array): Prices & { room: Float64Array } {
  const room = problem.limits.slice();
  const worth = sum(room.map((limit, year) => limit * perCent[year]));
  let bound = worth;
  for (const candidate of problem.candidates) {
    const delay = cheapestDelay(candidate, perCent);
    const profit = candidate.value - priceAt(candidate, perCent, delay);
    if (profit <= 0 && !candidate.required) continue;
    bound += profit;
    take(room, candidate.usage, delay);
  }
  const roundingSlack = (worth + Math.abs(bound)) * 1e-11;
  return { perCent, room, bound: Math.min(valueOfAll(problem), Math.floor(bound + roundingSlack)) };
}

/** The value per cent of the first project that would not fit if all the years' money were pooled. */
export function marginalPrice(problem: Problem): number {
  const { candidates } = problem;
  let left = spareMoney(problem);
  const optional = candidates.filter(({ required, cost }) => !required && cost > 0);
  const marginal = optional.find(({ cost }) => (left -= cost) < 0) ?? optional.at(-1);
  return marginal ? marginal.value / marginal.cost : 1 / (sum(candidates.map(({ cost }) => cost)) || 1);
}

/** Raises the price of years in demand and lowers the others, by ever smaller steps. */
export function findPrices(problem: Problem, rounds: number): Prices {
  const { limits, years, carryOver } = problem;
  const start = marginalPrice(problem);
  let perCent = limits.map((_, year) => (carryOver && year < years - 1 ? start / years : start));
  let best: Prices = { perCent: new Float64Array(years), bound: valueOfAll(problem) };
  for (let round = 0; round < rounds; round++) {
    const traded = tradeAt(problem, perCent);
    if (traded.bound < best.bound) best = traded;
    const pace = 0.5 * 0.01 ** (round / rounds);
    perCent = perCent.map((price, year) => {
      const demand = -traded.room[year] / (limits[year] + 1);
      return price * Math.exp(pace * Math.min(4, demand));
    });
  }
  return best;
}
