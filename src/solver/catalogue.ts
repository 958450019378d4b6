import { MAX_YEARS } from '../model/limits';
import type { Figures } from '../model/plan';
import { compareIds, effectiveBenefit, projectCost, sum, type Project } from '../model/portfolio';
import { commonDivisor } from './arithmetic';

/** A portfolio as the solvers need it: whole numbers in flat arrays, indexed like its projects. */
export interface Catalogue {
  readonly projects: readonly Project[];
  /** Effective benefit as a whole number of units. */
  readonly value: Float64Array;
  readonly toBenefit: (value: number) => number;
  readonly cost: Float64Array;
  readonly duration: Int32Array;
  /** By falling benefit per cent, with equal projects side by side in id order. Row order plays no part. */
  readonly ranking: Int32Array;
}

/** Benefit per year is compared by multiplying a total by a duration, which must stay exact. */
const MAX_TOTAL_VALUE = Number.MAX_SAFE_INTEGER / MAX_YEARS / 2;

/** Keeps projects of like cost apart among equal ratios: a mix of sizes fills the funds far more closely. */
const scatter = (cost: number): number => Math.imul(cost % 2 ** 31, 0x9e3779b1);

export function catalogue(projects: readonly Project[]): Catalogue {
  const benefits = projects.map(effectiveBenefit);
  const scale = 10 ** Math.min(300, Math.floor(Math.log10(MAX_TOTAL_VALUE / sum(benefits))));
  const scaled = benefits.map((benefit) => (benefit > 0 ? Math.max(1, Math.round(benefit * scale)) : 0));
  // The coarsest unit lets bounds be rounded down the most.
  const unit = commonDivisor(scaled);
  const value = new Float64Array(scaled.map((amount) => amount / unit));
  const cost = new Float64Array(projects.map(projectCost));
  const duration = new Int32Array(projects.map((project) => project.costs.length));
  const ranking = projects
    .map((_, i) => i)
    .sort(
      (a, b) =>
        value[b] / cost[b] - value[a] / cost[a] ||
        scatter(cost[a]) - scatter(cost[b]) ||
        cost[a] - cost[b] ||
        duration[a] - duration[b] ||
        compareIds(projects[a].id, projects[b].id),
    );
  const toBenefit = (total: number): number => (total * unit) / scale;
  return { projects, value, toBenefit, cost, duration, ranking: new Int32Array(ranking) };
}

/** Adds up a plan from its start years, in whole cents. */
export function figuresOf({ projects, value, toBenefit }: Catalogue, starts: Uint8Array): Figures {
  const yearly = new Float64Array(MAX_YEARS);
  let [count, total, years] = [0, 0, 0];
  for (let i = 0; i < starts.length; i++) {
    if (starts[i] === 0) continue;
    const { costs } = projects[i];
    for (let k = 0; k < costs.length; k++) yearly[starts[i] - 1 + k] += costs[k];
    count++;
    total += value[i];
    years = Math.max(years, starts[i] - 1 + costs.length);
  }
  return { count, cost: sum(yearly), benefit: toBenefit(total), yearlyCosts: [...yearly.subarray(0, years)] };
}
