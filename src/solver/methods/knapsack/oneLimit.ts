import { commonDivisor } from '../../arithmetic';
import { pack } from './expandingCore';
import type { Outcome } from '../highs/run';
import { OUT, roomLeft, valueOf, type Problem } from '../../problem/formulation';

/**
 * Where no project has a choice of start and only one limit can be passed, as with a one-year deadline,
 * the problem is a knapsack, and our exact method applies. Undefined elsewhere.
 */
export function underOneLimit(problem: Problem, work: number): Outcome | undefined {
  const { candidates } = problem;
  if (candidates.some(({ delays }) => delays.length > 1)) return undefined;
  const everything = Int8Array.from(candidates, ({ delays }) => delays[0]);
  const passed = [...roomLeft(problem, everything).entries()].filter(([, left]) => left < 0);
  if (passed.length !== 1) return undefined;

  const [[year]] = passed;
  const items = candidates
    .map(({ usage, value, required }, j) => ({
      j,
      value,
      cost: required ? 0 : (usage[year - everything[j]] ?? 0),
    }))
    .filter(({ cost }) => cost > 0)
    .sort((a, b) => b.value / b.cost - a.value / a.cost);
  const delays = everything.slice();
  const [costs, values] = [new Float64Array(items.length + 1), new Float64Array(items.length + 1)];
  items.forEach(({ j, cost, value }, k) => {
    delays[j] = OUT;
    costs[k + 1] = costs[k] + cost;
    values[k + 1] = values[k] + value;
  });
  const certain = valueOf(problem, delays);
  const knapsack = { costs, values, costStep: commonDivisor(costs) };
  const { best, bound } = pack(knapsack, roomLeft(problem, delays)[year], 0, { left: work });
  if (!best) return undefined;
  const flips = new Set(best.flips);
  items.forEach(({ j }, k) => {
    if (k < best.prefix !== flips.has(k)) delays[j] = everything[j];
  });
  return { delays, bound: certain + (bound ?? best.value) };
}
