import { endYear } from './links';
import type { Cents } from './money';
import { idOrder, sum, type Portfolio, type Project } from './portfolio';
import type { Quota } from './rules';

/** By how much the money misses what has been spent and what the running projects still need. */
export interface Shortfall {
  /** This much more covers it, and no less does. Where the money is yearly, it is for each open year. */
  readonly extra: Cents;
  /** Where the money is yearly: the years that are short. */
  readonly years: readonly { readonly year: number; readonly short: Cents }[];
}

/** Why a row cannot start, or not as a lock asks. `id` is of the row itself, or of the one that it needs. */
export interface Hindrance {
  readonly kind: 'begun' | 'stopped' | 'failed' | 'late' | 'pinned';
  readonly id: string;
  readonly earliest: number;
  readonly latest: number;
}

/** Locks that the money cannot meet together. */
export interface MoneyClash {
  readonly kind: 'money';
  /** By how much `ids` pass the money: in all, or in single years. Empty where that depends on when they start. */
  readonly shortfalls: readonly { readonly year?: number; readonly short: Cents }[];
  /** This much more, in every year if the money is yearly, meets all the locks that can end in time. */
  readonly extra: Cents;
  /** A search that gives up leaves some of these unproven. */
  readonly proven: {
    /** `ids` cannot fit. */
    readonly clash: boolean;
    /** They fit without any one of them. */
    readonly eachNeeded: boolean;
    /** No plan sets fewer locks aside. */
    readonly mostKept: boolean;
    /** Less than `extra` does not do. */
    readonly leastExtra: boolean;
  };
}

/** The locks on `ids` cannot all be met, so the plan is made without those on `setAside`. */
export type LockConflict = { readonly ids: readonly string[]; readonly setAside: readonly string[] } & (
  | { readonly kind: 'unknown' }
  | { readonly kind: 'window'; readonly hindrance: Hindrance }
  | { readonly kind: 'deadline'; readonly endYear: number; readonly deadline: number }
  /** The links, with the deadline, rule out these locks together. `mostKept` is as in a clash over money. */
  | { readonly kind: 'links'; readonly mostKept: boolean }
  | MoneyClash
);

/** Rules that cannot all hold beside the locks that are kept, so that the plan is made without some. */
export interface RuleClash {
  /** These cannot hold together with the locks on `ids`. */
  readonly quotas: readonly Quota[];
  readonly ids: readonly string[];
  /** Each with the amount nearest to its own that was found to hold beside all that the plan keeps. */
  readonly setAside: readonly { readonly quota: Quota; readonly nearest: number; readonly proven: boolean }[];
  /** Present where this much more money, in every year if it is yearly, was found to meet them all. */
  readonly extra?: Cents;
  readonly proven: MoneyClash['proven'];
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
  /** Whether no better choice keeps the same locks. If unproven, the best one is at most `gap` (a share of it) away. */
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
  readonly conflicts: readonly LockConflict[];
  readonly ruleClash?: RuleClash;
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

export const keepsMost = (conflict: LockConflict): boolean =>
  conflict.kind === 'money' ? conflict.proven.mostKept : conflict.kind !== 'links' || conflict.mostKept;

/** Whether a longer search could have no more to say about the rules. */
const isClashProven = ({ ruleClash }: Plan): boolean =>
  !ruleClash ||
  (Object.values(ruleClash.proven).every(Boolean) && ruleClash.setAside.every(({ proven }) => proven));

export const quotasSetAside = ({ ruleClash }: Pick<Plan, 'ruleClash'>): Quota[] =>
  ruleClash?.setAside.map(({ quota }) => quota) ?? [];

/** Whether the plan is made without some lock or rule. */
export const setsAside = (plan: Plan): boolean =>
  plan.conflicts.length > 0 || (plan.ruleClash ?? plan.shortfall) !== undefined;

export const isProven = (plan: Plan): boolean =>
  plan.selection.proven &&
  (plan.levelling?.proven ?? true) &&
  plan.conflicts.every(keepsMost) &&
  isClashProven(plan);

export const hasMoneyClash = ({ conflicts, shortfall }: Pick<Plan, 'conflicts' | 'shortfall'>): boolean =>
  shortfall !== undefined || conflicts.some(({ kind }) => kind === 'money');

/** The ids of the locks that the plan is made without. */
export const locksSetAside = ({ conflicts }: Pick<Plan, 'conflicts'>): string[] =>
  conflicts.flatMap(({ setAside }) => setAside);

/** Under a yearly budget even a proven draft may have an equal that starts earlier. */
export const hasFinalChoice = (draft: Plan): boolean =>
  draft.selection.proven && draft.levelling !== undefined && !draft.ruleClash;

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
  /** Set where no amount was found to meet the locks and rules, so that the points are plans without some of them. */
  readonly breaksLocks?: boolean;
}

/** Whether a plan gives up a lock or rule that the plans on the curve keep. */
export const isOffCurve = (plan: Plan, curve: Curve): boolean =>
  (hasMoneyClash(plan) || plan.ruleClash !== undefined) && !plan.shortfall && !curve.breaksLocks;

export const NO_CURVE: Curve = { points: [], everyStep: false, proven: false };
