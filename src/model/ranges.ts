// An estimate may have a low and a high one beside it. Where it has only one of them, the best estimate is the other end.
import { oncePer } from './cache';
import { MAX_CENTS } from './limits';
import { sum } from './lists';
import type { Cents } from './money';
import { projectCost, type Portfolio, type Project, type ProjectRanges } from './portfolio';

export const ENDS = ['low', 'high'] as const;
export type End = (typeof ENDS)[number];

/** What a project can have a range of, besides its chances. */
export const RANGED = ['cost', 'benefit', 'feasibility'] as const;
export type Ranged = (typeof RANGED)[number];
export type RangeField = keyof ProjectRanges;

export const RANGE_FIELDS = {
  cost: { low: 'lowCost', high: 'highCost' },
  benefit: { low: 'lowBenefit', high: 'highBenefit' },
  feasibility: { low: 'lowFeasibility', high: 'highFeasibility' },
} as const;

export const BASELINE_FIELDS = { low: 'lowBaseline', high: 'highBaseline' } as const;

/** Each of a project's fields that holds the end of a range. */
export const RANGE_ENDS = RANGED.flatMap((of) =>
  ENDS.map((end) => ({ of, end, field: RANGE_FIELDS[of][end] })),
);

export const RANGE_NAMES: Record<RangeField, string> = {
  lowCost: 'Low total cost',
  highCost: 'High total cost',
  lowBenefit: 'Low benefit',
  highBenefit: 'High benefit',
  lowFeasibility: 'Low feasibility',
  highFeasibility: 'High feasibility',
};

export const bestEstimate = (project: Project, of: Ranged): number =>
  of === 'cost' ? projectCost(project) : project[of];

export const hasRange = (project: Project, of: Ranged): boolean =>
  (project[RANGE_FIELDS[of].low] ?? project[RANGE_FIELDS[of].high]) !== undefined;

export const hasBaselineRanges = ({ species = [] }: Portfolio): boolean =>
  species.some(({ lowBaseline, highBaseline }) => (lowBaseline ?? highBaseline) !== undefined);

export const hasChanceRanges = oncePer(
  (portfolio: Portfolio): boolean =>
    hasBaselineRanges(portfolio) ||
    portfolio.projects.some(({ helps }) => helps?.some(({ low, high }) => (low ?? high) !== undefined)),
);

/** What some project has a range of. */
export const rangedIn = oncePer(({ projects }: Portfolio): Ranged[] =>
  RANGED.filter((of) => projects.some((project) => hasRange(project, of))),
);

export const hasRanges = (portfolio: Portfolio): boolean =>
  rangedIn(portfolio).length > 0 || hasChanceRanges(portfolio);

/** Whether any chance that is counted in a number of successes has a range. */
export const hasUnsureSuccesses = (portfolio: Portfolio): boolean =>
  rangedIn(portfolio).includes('feasibility') || hasChanceRanges(portfolio);

/** Whether a low estimate is above its best, or a high one below it. */
export const isOnWrongSide = (end: End, value: number | undefined, best: number): boolean =>
  value !== undefined && (end === 'low' ? value > best : value < best);

export const WRONG_SIDE: Record<End, string> = { low: 'above', high: 'below' };

export const highestCost = ({ projects }: Portfolio): Cents =>
  sum(projects.map((project) => project.highCost ?? projectCost(project)));

/** What is wrong with the ranges of a portfolio that comes from a file, if anything. */
export function rangeFault(portfolio: Portfolio): string | undefined {
  const wrongRow = portfolio.projects.find(
    (project) =>
      RANGE_ENDS.some(({ of, end, field }) =>
        isOnWrongSide(end, project[field], bestEstimate(project, of)),
      ) || project.helps?.some((help) => ENDS.some((end) => isOnWrongSide(end, help[end], help.chance))),
  );
  const wrong =
    wrongRow ??
    portfolio.species?.find((one) =>
      ENDS.some((end) => isOnWrongSide(end, one[BASELINE_FIELDS[end]], one.baseline)),
    );
  if (wrong) return `a best estimate of ${wrong.id} lies outside its range`;
  if (highestCost(portfolio) > MAX_CENTS) return 'the high costs are too large together';
}
