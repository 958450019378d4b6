import { oncePer } from '../cache';
import { MAX_CENTS, MAX_YEARS } from '../limits';
import { usualDeadline } from '../links';
import { sum } from '../lists';
import type { Cents } from '../money';
import {
  asProjectCosts,
  begunCosts,
  discountsOf,
  indexById,
  isFree,
  isGivenUp,
  portfolioCost,
  withoutTrailingZeros,
  type Outcome,
  type Portfolio,
  type Project,
  type Species,
} from '../portfolio';
import { inSentence } from '../words';

export const STATUSES = ['running', 'notStarted', 'stopped', 'failed', 'succeeded'] as const;
export type YearStatus = (typeof STATUSES)[number];

/** What happened to one project in one year. */
export interface YearEntry {
  readonly id: string;
  readonly status: YearStatus;
  /** What the adopted plan had for it in that year. */
  readonly planned: Cents;
  readonly spent: Cents;
  /** What grants paid of that, each by its name. Free money paid the rest. Absent where none did. */
  readonly paidBy?: readonly { readonly grant: string; readonly amount: Cents }[];
  /** Its costs in the years after, where they were revised. */
  readonly remaining?: readonly Cents[];
  /** Set while it is just as the form filled it in. */
  readonly untouched?: boolean;
}

export interface YearRecord {
  readonly entries: readonly YearEntry[];
  /** Absent where the money was not yearly. The year then had just what it spent, and leaves nothing to carry over. */
  readonly budget?: Cents;
  /** What was held back on top of that. */
  readonly reserve?: Cents;
}

export const spentIn = ({ entries }: YearRecord): Cents => sum(entries.map(({ spent }) => spent));

export const grantedIn = (entries: readonly YearEntry[]): Cents =>
  sum(entries.flatMap(({ paidBy = [] }) => paidBy.map(({ amount }) => amount)));

function paymentsIn(closed: readonly YearRecord[]): Pick<NonNullable<Portfolio['past']>, 'payments'> {
  const payments = closed.flatMap(({ entries }, k) =>
    entries.flatMap(({ id, paidBy = [] }) => paidBy.map((paid) => ({ id, year: k + 1, ...paid }))),
  );
  return payments.length > 0 ? { payments } : {};
}

const entriesById = oncePer(({ entries }: YearRecord) => new Map(entries.map((entry) => [entry.id, entry])));

/** One that has succeeded is certain, and one that is given up brings nothing. */
export function withOutcome(portfolio: Portfolio, project: Project, outcome: Outcome): Project {
  const feasibility = Number(outcome === 'succeeded');
  if (!project.helps || !portfolio.chancesAllowForFeasibility) return { ...project, outcome, feasibility };
  const helps = project.helps.map((help) => {
    const { species, chance } = help;
    const { baseline } = portfolio.species?.find(({ id }) => id === species) as Species;
    const rise = ((chance - baseline) * feasibility) / (project.feasibility || 1);
    return { ...help, chance: Math.max(0, Math.min(1, baseline + rise)) };
  });
  return { ...project, outcome, feasibility, helps };
}

/** `entries` has a place for each closed year. */
function projectAsItStands(
  portfolio: Portfolio,
  project: Project,
  entries: readonly (YearEntry | undefined)[],
): Project {
  const first = entries.findIndex((entry) => entry && entry.status !== 'notStarted');
  if (first < 0) return project;
  let { costs } = project;
  entries.slice(first).forEach((entry, k) => {
    // A year that does not list it comes after its end.
    const ahead = !entry || isGivenUp(entry.status) ? [] : (entry.remaining ?? costs.slice(k + 1));
    costs = [...costs.slice(0, k), entry?.spent ?? 0, ...ahead];
  });
  costs = isFree(project) ? asProjectCosts(costs) : withoutTrailingZeros(costs);
  const { status } = entries.findLast(Boolean) as YearEntry;
  // The sheet's range was of costs that the user has since replaced.
  const revised = entries.some((entry) => entry?.remaining) && { lowCost: undefined, highCost: undefined };
  // One on which nothing was ever spent has not begun, unless it is free, and neither has a combination.
  const stands = costs.length ? { ...project, ...revised, costs, began: first + 1 } : project;
  return status === 'running' || status === 'notStarted' ? stands : withOutcome(portfolio, stands, status);
}

const standings = oncePer((portfolio: Portfolio) =>
  oncePer((closed: readonly YearRecord[]): Portfolio => ({
    ...portfolio,
    projects: portfolio.projects.map((project) =>
      projectAsItStands(
        portfolio,
        project,
        closed.map((year) => entriesById(year).get(project.id)),
      ),
    ),
    past: {
      budgets: closed.map((year) => year.budget ?? spentIn(year) - grantedIn(year.entries)),
      reserves: closed.map(({ reserve = 0 }) => reserve),
      usualDeadline: usualDeadline(portfolio),
      ...paymentsIn(closed),
    },
    ownDiscounts: discountsOf(portfolio),
  })),
);

/** The portfolio with the facts of the closed years worked in. It has the same rows, and is what gets planned. */
export const asItStands = (portfolio: Portfolio, closed: readonly YearRecord[] = []): Portfolio =>
  closed.length ? standings(portfolio)(closed) : portfolio;

/** What keeps some closed years from being worked into a portfolio, if anything. */
export function historyFault(portfolio: Portfolio, closed: readonly YearRecord[]): string | undefined {
  const recorded = closed.flatMap(({ entries }) => entries);
  const lost = recorded.find(({ id, spent }) => spent > 0 && !indexById(portfolio.projects).has(id));
  if (lost) return `money was spent on ${inSentence(lost.id)}, which is not among the projects`;
  const overpaid = recorded.find(
    (entry) => grantedIn([entry]) > (entry.status === 'notStarted' ? 0 : entry.spent),
  );
  if (overpaid) return `grants paid more for ${inSentence(overpaid.id)} than was spent`;
  const standing = asItStands(portfolio, closed);
  if (begunCosts(standing).length > MAX_YEARS) return `a project would run past year ${MAX_YEARS}`;
  if (portfolioCost(standing) > MAX_CENTS) return 'all projects together would cost over 10 trillion';
}

/** Changes each entry. The years stay the same objects if none changes, so that nothing is planned again. */
export function withEntries(
  years: readonly YearRecord[],
  change: (entry: YearEntry) => YearEntry,
): readonly YearRecord[] {
  const changed = years.map((year) => ({ ...year, entries: year.entries.map(change) }));
  const isSame = years.every(({ entries }, k) =>
    entries.every((entry, j) => entry === changed[k].entries[j]),
  );
  return isSame ? years : changed;
}
