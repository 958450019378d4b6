import { oncePer } from '../../model/cache';
import { roundUpNicely, type Cents } from '../../model/money';
import { idOrder, type Portfolio } from '../../model/portfolio';

const SHADES = 5;
const PROJECTS_SAMPLED = 500;

/**
 * The yearly costs at which a bar turns one shade darker. Costs span orders of magnitude, so each shade covers about
 * as many of them. They come from the whole portfolio, so that a bar keeps its shades as the plan changes.
 */
export const shadeSteps = oncePer(({ projects }: Portfolio): Cents[] => {
  const stride = Math.ceil(projects.length / PROJECTS_SAMPLED);
  const costs = idOrder(projects)
    .flatMap((i, k) => (k % stride ? [] : projects[i].costs))
    .filter((cost) => cost > 0)
    .sort((a, b) => a - b);
  const steps = Array.from({ length: SHADES - 1 }, (_, k) =>
    roundUpNicely(costs[Math.floor((costs.length * (k + 1)) / SHADES)]),
  );
  return [...new Set(steps)].filter((step) => step > costs[0] && step <= costs[costs.length - 1]);
});

/** From 1 for the lightest to `SHADES`, and 0 for no cost. With few steps the middle shades are used. */
export function shadeOf(cost: Cents, steps: readonly Cents[]): number {
  let shade = Math.floor((SHADES + 1 - steps.length) / 2);
  for (const step of steps) if (cost >= step) shade++;
  return cost > 0 ? shade : 0;
}
