import { commonDivisor } from '../../arithmetic';
import { formulate } from '../../problem/formulate';
import { optionValue, OUT, roomLeft, valueOf, type Formulation } from '../../problem/formulation';
import { isIndependent } from '../../problem/problem';
import type { Allowance } from '../../allowance';
import type { Method } from '../../search/method';
import { polished } from '../polish';
import { pack } from './expandingCore';

function underOneLimit(
  formulation: Formulation,
  allowance: Allowance,
): { delays?: Int8Array; bound?: number } {
  const { candidates } = formulation;
  const everything = Int8Array.from(candidates, ({ delays }) => delays[0]);
  const passed = [...roomLeft(formulation, everything).entries()].filter(([, left]) => left < 0);
  if (passed.length !== 1) return {};

  const [[year]] = passed;
  const items = candidates
    .map(({ usage, required }, j) => ({
      j,
      value: optionValue(candidates[j], everything[j]),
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
  const certain = valueOf(formulation, delays);
  const knapsack = { costs, values, costStep: commonDivisor(costs) };
  const { best, bound } = pack(knapsack, roomLeft(formulation, delays)[year], 0, allowance);
  if (!best) return {};
  const flips = new Set(best.flips);
  items.forEach(({ j }, k) => {
    if (k < best.prefix !== flips.has(k)) delays[j] = everything[j];
  });
  return { delays, bound: certain + (bound ?? best.value) };
}

/**
 * Where no project has a choice of start and only one limit can be passed, as with a one-year deadline,
 * a yearly budget is a knapsack too.
 */
export const oneLimit: Method = {
  isExact: true,
  accepts: (problem, { best }) =>
    problem.isTimed &&
    best !== undefined &&
    isIndependent(problem) &&
    formulate(problem).candidates.every(({ delays }) => delays.length === 1),
  improve(problem, context) {
    const { delays, bound } = underOneLimit(formulate(problem), context.allowance);
    return { solution: polished(formulate(problem), delays, context), bound };
  },
};
