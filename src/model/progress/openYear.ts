import { goalOf } from '../goals';
import { networkOf } from '../links';
import type { Cents } from '../money';
import { isGivenUp, remainingCosts, type Project } from '../portfolio';
import { budgetFor } from '../settings';
import { standingPortfolio, type UnderWay, type Work } from '../work';
import { adoptedStarts } from './adopted';
import { asItStands, historyFault, type YearEntry } from './history';

/** One line of the open year's form. */
export interface FormRow {
  readonly row: number;
  /** As it stands before this year. */
  readonly project: Project;
  readonly entry: YearEntry;
  /** What it would spend this year and after, if it ran with no revision. */
  readonly costs: readonly Cents[];
  /** Whether it is on the form only because the user put it there. */
  readonly added: boolean;
}

type UnderWayWork = Pick<Work, 'portfolio'> & { readonly underWay: UnderWay };

/** What the adopted plan expects of each row in the open year, by id. */
function expected({ portfolio: own, underWay: { adopted, closed } }: UnderWayWork): Map<string, YearEntry> {
  const portfolio = asItStands(own, closed);
  const { projects } = portfolio;
  const year = closed.length + 1;
  const planned = adoptedStarts(portfolio, adopted);
  const { order, parts, needs } = networkOf(portfolio);
  const starts = Uint8Array.from(projects, ({ began = 0 }) => began);
  const isOn = (i: number): boolean => starts[i] > 0 && !isGivenUp(projects[i].outcome);
  const entries = new Map<string, YearEntry>();
  for (const i of order) {
    const { id, began, outcome, costs } = projects[i];
    const [cost] = remainingCosts(portfolio, projects[i]);
    const running = { id, status: outcome ?? 'running', planned: cost ?? 0, spent: cost ?? 0 } as const;
    if (isGivenUp(outcome)) continue;
    if (began) {
      if (cost !== undefined) entries.set(id, running);
    } else if (costs.length === 0) {
      const hasBegun = parts[i].some(({ row }) => starts[row]);
      starts[i] = Number(
        planned[i] > 0 && hasBegun && needs[i].every(({ row }) => !isGivenUp(projects[row].outcome)),
      );
      if (starts[i] && parts[i].some(({ row }) => entries.has(projects[row].id))) entries.set(id, running);
    } else if (planned[i] && planned[i] <= year) {
      const isReady =
        needs[i].every(({ row }) => isOn(row)) &&
        parts[i].every(
          ({ row, after }) => isOn(row) && starts[row] + (after ? projects[row].costs.length : 0) <= year,
        );
      // One that is overdue stays on the form, but only the user can say that it has now started.
      const isDue = planned[i] === year;
      if (isDue && isReady) starts[i] = year;
      entries.set(
        id,
        starts[i] ? running : { id, status: 'notStarted', planned: isDue ? cost : 0, spent: 0 },
      );
    }
  }
  return entries;
}

/** The open year's projects in the sheet's order, filled in as planned but for what the user has typed. */
export function yearForm(work: UnderWayWork): FormRow[] {
  const portfolio = standingPortfolio(work);
  const planned = expected(work);
  const typed = new Map(work.underWay.ahead[0]?.entries.map((entry) => [entry.id, entry]));
  return portfolio.projects.flatMap((project, row) => {
    const [due, own] = [planned.get(project.id), typed.get(project.id)];
    // What was typed before a year was reopened may no longer apply.
    const applies = own && !isGivenUp(project.outcome) && !(project.began && own.status === 'notStarted');
    const entry = applies ? { ...own, planned: due?.planned ?? 0 } : due;
    return entry ? { row, project, entry, costs: remainingCosts(portfolio, project), added: !due } : [];
  });
}

/** For a project that the adopted plan does not have in the open year: one that started, or whose outcome is now known. */
export const unplannedEntry = ({ id, began, outcome, costs }: Project): YearEntry => ({
  id,
  status: outcome ?? 'running',
  planned: 0,
  spent: began ? 0 : (costs[0] ?? 0),
});

/** What a row will still cost once the year is closed as it is on the form. */
export const costsAfter = ({ entry, costs }: FormRow): readonly Cents[] =>
  isGivenUp(entry.status) ? [] : entry.status === 'notStarted' ? costs : (entry.remaining ?? costs.slice(1));

/** A change of status brings the spending that it implies, and an amount typed for a project starts it. */
export function changedEntry({ entry, costs }: FormRow, changes: Partial<YearEntry>): YearEntry {
  const changed = { ...entry, ...changes };
  if (changes.status === 'notStarted') return { ...changed, spent: 0, remaining: undefined };
  if (entry.status !== 'notStarted') return changed;
  if (changes.spent) return { ...changed, status: 'running' };
  return changes.status && !isGivenUp(changes.status) ? { ...changed, spent: costs[0] ?? 0 } : changed;
}

/** Why the year cannot be closed as it is on the form. */
export type YearFault =
  | { readonly kind: 'lacks' | 'tooSoon'; readonly id: string; readonly needed: string }
  | { readonly kind: 'free'; readonly id: string }
  | { readonly kind: 'limit'; readonly cause: string };

export function yearFault(work: UnderWayWork, form: readonly FormRow[]): YearFault | undefined {
  const year = work.underWay.closed.length + 1;
  const { closed } = withYearClosed(work.underWay, form);
  const cause = historyFault(work.portfolio, closed);
  if (cause) return { kind: 'limit', cause };
  const next = asItStands(work.portfolio, closed);
  const { parts } = networkOf(work.portfolio);
  for (const {
    row,
    entry: { id, status },
  } of form) {
    const { began, costs } = next.projects[row];
    if (status === 'notStarted' || costs.length === 0) continue;
    if (!began && !isGivenUp(status)) return { kind: 'free', id };
    if (began !== year || isGivenUp(status)) continue;
    for (const link of parts[row]) {
      const needed = next.projects[link.row];
      if (!needed.began) return { kind: 'lacks', id, needed: needed.id };
      if (link.after && needed.began + needed.costs.length > year)
        return { kind: 'tooSoon', id, needed: needed.id };
    }
  }
}

export function withYearClosed(underWay: UnderWay, form: readonly FormRow[]): UnderWay {
  const { adopted, closed, ahead } = underWay;
  const adoptedBudget = goalOf(adopted.settings).money.byYear
    ? budgetFor(adopted.settings, closed.length + 1)
    : undefined;
  const record = { entries: form.map(({ entry }) => entry), budget: ahead[0]?.budget ?? adoptedBudget };
  return { adopted, closed: [...closed, record], ahead: ahead.slice(1) };
}

export const withYearReopened = ({ adopted, closed, ahead }: UnderWay): UnderWay => ({
  adopted,
  closed: closed.slice(0, -1),
  ahead: [...closed.slice(-1), ...ahead],
});
