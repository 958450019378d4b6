import { estimatesOf, standingOn } from '../estimates';
import { goalOf } from '../goals';
import { MAX_YEARS } from '../limits';
import { networkOf } from '../links';
import type { Cents } from '../money';
import {
  begunStarts,
  closedYears,
  isGivenUp,
  remainingCosts,
  type Portfolio,
  type Project,
} from '../portfolio';
import { withReserveReleased } from '../reserve';
import { budgetFor } from '../settings';
import { withHistory, type Adopted, type UnderWay, type Work } from '../work';
import { adoptedStarts } from './adopted';
import { historyFault, type YearEntry, type YearRecord } from './history';
import { dueFromGrants, paidOf, type PaidBy } from './paidBy';

/** One line of the open year's form. */
export interface FormRow {
  readonly row: number;
  /** As it stands before this year. */
  readonly project: Project;
  readonly entry: YearEntry;
  /** What it would spend this year and after, if it ran with no revision. */
  readonly costs: readonly Cents[];
  /** What grants are to pay of that this year. */
  readonly fromGrants: PaidBy;
  /** Whether it is on the form only because the user put it there. */
  readonly added: boolean;
}

type UnderWayWork = Pick<Work, 'portfolio'> & { readonly underWay: UnderWay };

/** What is expected of each row in the open year, by id: it runs as adopted, at its latest estimate. */
function expected(portfolio: Portfolio, adopted: Adopted): Map<string, Pick<YearEntry, 'status' | 'spent'>> {
  const { projects } = portfolio;
  const year = closedYears(portfolio) + 1;
  const planned = adoptedStarts(portfolio, adopted);
  const { order, parts, needs } = networkOf(portfolio);
  const starts = begunStarts(portfolio).slice();
  const isOn = (i: number): boolean => starts[i] > 0 && !isGivenUp(projects[i].outcome);
  const entries = new Map<string, Pick<YearEntry, 'status' | 'spent'>>();
  for (const i of order) {
    const { id, began, outcome, costs, earliest = 1, latest = MAX_YEARS } = projects[i];
    const [cost] = remainingCosts(portfolio, projects[i]);
    const running = { status: outcome ?? 'running', spent: cost ?? 0 } as const;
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
      // One that is overdue, or may not start now, stays on the form. Only the user can say that it has started.
      if (planned[i] === year && isReady && year >= earliest && year <= latest) starts[i] = year;
      entries.set(id, starts[i] ? running : { status: 'notStarted', spent: 0 });
    }
  }
  return entries;
}

/** A year that was closed before the plan was adopted, and is open again, keeps what was planned for it then. */
const predatesAdoption = ({ adopted, closed }: UnderWay): boolean => closed.length < adopted.closedYears;

/** The open year's projects in the sheet's order, filled in as expected but for what the user has typed. */
export function yearForm(work: UnderWayWork): FormRow[] {
  const { adopted, closed, ahead } = work.underWay;
  const portfolio = withHistory(work, estimatesOf(adopted.settings));
  const filledIn = expected(portfolio, adopted);
  const planned = new Map(
    adopted.funded.map(({ id, start, costs }) => [id, costs[closed.length + 1 - start]]),
  );
  const dueByRow = dueFromGrants(portfolio, adopted);
  const typed = new Map(ahead[0]?.entries.map((entry) => [entry.id, entry]));
  return portfolio.projects.flatMap((project, row) => {
    const { id, began, outcome } = project;
    const [due, own] = [filledIn.get(id), typed.get(id)];
    // What was typed before an earlier year was changed may no longer apply.
    const applies = own && !isGivenUp(outcome) && !(began && own.status === 'notStarted');
    const given = applies ? own : due && { id, ...due, untouched: true };
    if (!given) return [];
    const entry: YearEntry = {
      ...given,
      status: given.status === 'running' ? (outcome ?? 'running') : given.status,
      planned: own && predatesAdoption(work.underWay) ? own.planned : (planned.get(id) ?? 0),
    };
    const fromGrants = (predatesAdoption(work.underWay) ? own?.paidBy : dueByRow.get(row)) ?? [];
    return { row, project, entry, costs: remainingCosts(portfolio, project), fromGrants, added: !due };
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
  const changed = { ...entry, ...changes, untouched: undefined };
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
  const next = standingOn(work.portfolio, closed, estimatesOf(work.underWay.adopted.settings));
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

/** The money of the open year, where that is yearly. It is the adopted plan's, whatever is on screen. */
export function openYearMoney(underWay: UnderWay): Omit<YearRecord, 'entries'> {
  const {
    adopted: { settings },
    closed,
    ahead,
  } = underWay;
  if (predatesAdoption(underWay)) return { budget: ahead[0]?.budget, reserve: ahead[0]?.reserve };
  if (!goalOf(settings).money.byYear) return {};
  const [budget, whole] = [settings, withReserveReleased(settings)].map((one) =>
    budgetFor(one, closed.length + 1),
  );
  return { budget, reserve: whole - budget || undefined };
}

/** Reopened years keep what they were closed with, except where it was only filled in from what has now changed. */
const refilled = (years: readonly YearRecord[], hasChanged: (id: string) => boolean): YearRecord[] =>
  years.map((year) => ({
    ...year,
    entries: year.entries.filter(({ id, untouched }) => !untouched || !hasChanged(id)),
  }));

export const withAdopted = (
  adopted: Adopted,
  { closed = [], ahead = [] }: Partial<UnderWay> = {},
): UnderWay => ({
  adopted,
  closed,
  ahead: refilled(ahead, () => true),
});

/** A row's entry as it would be closed, with who pays for it. */
export function closedEntry({ entry, fromGrants }: FormRow, { settings }: Adopted): YearEntry {
  const paidBy = paidOf(fromGrants, entry.spent, settings);
  return paidBy.length > 0 || entry.paidBy
    ? { ...entry, paidBy: paidBy.length > 0 ? paidBy : undefined }
    : entry;
}

export function withYearClosed(underWay: UnderWay, form: readonly FormRow[]): UnderWay {
  const { adopted, closed, ahead } = underWay;
  const entries = form.map((row) => closedEntry(row, adopted));
  const changed = new Set(entries.filter(({ untouched }) => !untouched).map(({ id }) => id));
  return {
    adopted,
    closed: [...closed, { entries, ...openYearMoney(underWay) }],
    ahead: refilled(ahead.slice(1), (id) => changed.has(id)),
  };
}

export const withYearReopened = ({ adopted, closed, ahead }: UnderWay): UnderWay => ({
  adopted,
  closed: closed.slice(0, -1),
  ahead: [...closed.slice(-1), ...ahead],
});
