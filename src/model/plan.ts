import { compareLosses, countsOf, type Clash, type Counts, type ImpossibleLock } from './clash';
import type { Estimates } from './estimates';
import { endYear } from './links';
import { sum } from './lists';
import type { Cents } from './money';
import { idOrder, type Portfolio, type Project } from './portfolio';
import type { Quota } from './rules';

/** By how much the money misses what has been spent and what the running projects still need. */
export interface Shortfall {
  /** This much more covers it, and no less does. Where the money is yearly, it is for each open year. */
  readonly extra: Cents;
  /** Where the money is yearly: the years that are short. */
  readonly years: readonly { readonly year: number; readonly short: Cents }[];
}

export interface Figures {
  /** Of projects: shared costs are not counted. */
  readonly count: number;
  readonly cost: Cents;
  /** The gain over funding nothing. */
  readonly benefit: number;
  /** Where rules weight some groups: the gain as it counts when choosing. */
  readonly weighted?: number;
  /** Where targets count: the species that are there with no funding. */
  readonly already?: number;
  /** One entry for each year of the plan's duration. */
  readonly yearlyCosts: readonly Cents[];
}

/** Another plan to compare with, and whether its choice of projects is proven best. */
export type Compared = Figures & { readonly proven: boolean };

export interface Plan extends Figures {
  /** Each project's start year from 1, in the portfolio's order; 0 where it is not funded. */
  readonly starts: Uint8Array;
  /** Whether no better choice keeps the same locks and rules. If unproven, the best one is at most `gap` (a share of it) away. */
  readonly selection: { readonly proven: boolean; readonly gap: number };
  /** Absent under a yearly budget, where the budget sets the start years. */
  readonly levelling?: {
    readonly proven: boolean;
    /** No schedule of these projects has a lower spread. */
    readonly spreadBound: number;
    readonly spreadAtOnce: number;
    /** Set where the adopted start years are kept, though more even ones were found. */
    readonly asAdopted?: boolean;
  };
  /** These are set aside, whatever else is. */
  readonly impossible: readonly ImpossibleLock[];
  readonly clash?: Clash;
  /** Where the money does not cover what has begun, no plan exists. This then holds only that, with no regard to locks or rules. */
  readonly shortfall?: Shortfall;
}

/** Just the figures, of anything that has them. */
export const figuresIn = ({ count, cost, benefit, weighted, already, yearlyCosts }: Figures): Figures => ({
  count,
  cost,
  benefit,
  ...(weighted !== undefined && { weighted }),
  ...(already !== undefined && { already }),
  yearlyCosts,
});

export const planDuration = (plan: Figures): number => plan.yearlyCosts.length;

/** A plan with no project may still pay for a shared cost, where a lock or a rule asks for it. */
export const isEmpty = ({ count, cost }: Pick<Figures, 'count' | 'cost'>): boolean =>
  count === 0 && cost === 0;

export const benefitPerYear = (plan: Figures): number => plan.benefit / (planDuration(plan) || 1);

export const meanYearlyCost = (plan: Figures): number => plan.cost / (planDuration(plan) || 1);

/** The standard deviation of the yearly costs, in cents. */
export function spread(yearlyCosts: readonly Cents[]): number {
  const years = yearlyCosts.length || 1;
  const mean = sum(yearlyCosts) / years;
  return Math.sqrt(sum(yearlyCosts.map((cost) => (cost - mean) ** 2)) / years);
}

/** The dearest year after the `closed` ones. */
export function peakYear(plan: Figures, closed = 0): { year: number; cost: Cents } {
  const cost = Math.max(0, ...plan.yearlyCosts.slice(closed));
  return { year: plan.yearlyCosts.indexOf(cost, closed) + 1, cost };
}

export const compared = (plan: Plan): Compared => ({ ...plan, proven: plan.selection.proven });

export const locksSetAside = ({ impossible, clash }: Plan): string[] => [
  ...impossible.map(({ id }) => id),
  ...(clash?.locks ?? []),
];

export const quotasSetAside = ({ clash }: Plan): readonly Quota[] => clash?.quotas ?? [];

/** Whether the plan is made without some lock or rule. */
export const setsAside = (plan: Plan): boolean =>
  plan.impossible.length > 0 || (plan.clash ?? plan.shortfall) !== undefined;

/** Whether its choice of projects is proven best, with every lock and rule kept. */
export const isProvenAsAsked = (plan: Plan): boolean => plan.selection.proven && !setsAside(plan);

/** How many locks and rules a plan's clash costs it. */
export const clashCounts = ({ clash }: Plan): Counts => countsOf(clash ?? { locks: [], quotas: [] });

export const isProven = (plan: Plan): boolean =>
  plan.selection.proven && (plan.levelling?.proven ?? true) && (plan.clash?.mostKept ?? true);

/** Under a yearly budget even a proven draft may have an equal that starts earlier. */
export const hasFinalChoice = (draft: Plan): boolean =>
  draft.selection.proven && draft.levelling !== undefined && !draft.clash;

export interface Scheduled {
  readonly project: Project;
  /** Its index in the portfolio. */
  readonly row: number;
  readonly start: number;
  readonly end: number;
}

/** The funded projects by start year, then id. */
export function schedule(portfolio: Portfolio, plan: Plan): Scheduled[] {
  const { projects } = portfolio;
  const byStart = plan.yearlyCosts.map((): Scheduled[] => []);
  for (const i of idOrder(projects)) {
    const start = plan.starts[i];
    if (start)
      byStart[start - 1].push({
        project: projects[i],
        row: i,
        start,
        end: endYear(portfolio, plan.starts, i),
      });
  }
  return ([] as Scheduled[]).concat(...byStart);
}

/** A plan's decisions by id, as they are stored. */
export type Funded = readonly { readonly id: string; readonly start: number }[];

export const fundedBy = (portfolio: Portfolio, plan: Plan): Funded =>
  schedule(portfolio, plan).map(({ project, start }) => ({ id: project.id, start }));

export interface CurvePoint {
  /** Funds, or the yearly budget. */
  readonly money: Cents;
  /** What the goal maximises: benefit per year, or total benefit. */
  readonly score: number;
  /** Only where the score is per year. */
  readonly duration?: number;
}

export interface Curve {
  /** By rising money and score. */
  readonly points: readonly CurvePoint[];
  /** False where there may be more steps between the points. */
  readonly everyStep: boolean;
  /** False where some point is the best found, not proven best. */
  readonly proven: boolean;
  /** Set where it is proven that less money than the first point's cannot meet the locks and rules. */
  readonly startsAtLeast?: boolean;
  /** Present where no amount was found to meet the locks and rules: the points are of plans without so many. */
  readonly setAside?: Counts;
  /** Where there are ranges: the curves on the two sets of estimates that are not planned on. */
  readonly others?: readonly (Curve & { readonly estimates: Estimates })[];
}

/** Whether a plan gives up more locks or rules than the plans on the curve do. */
export const isOffCurve = (plan: Plan, { setAside = { locks: 0, quotas: 0 } }: Curve): boolean =>
  compareLosses(clashCounts(plan), setAside) > 0;

export const NO_CURVE: Curve = { points: [], everyStep: false, proven: false };
