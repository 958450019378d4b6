import { fingerprintOf } from '../fingerprint';
import { MAX_CENTS, MAX_PROJECTS, MAX_YEARS } from '../limits';
import type { Cents } from '../money';
import { begunRows, indexById, portfolioCost, type Portfolio, type Project } from '../portfolio';
import { withoutPromises } from '../progress/adopted';
import { historyFault } from '../progress/history';
import { groupsOf, type Rule } from '../rules';
import { afresh, lockOf, withoutLocks, type Lock } from '../settings';
import { formatCount } from '../words';
import { standingPortfolio, type Work } from '../work';
import { differences, placeKey, type Difference } from './differences';
import { outdatedRevisions, withPortfolio } from './revising';

/** What a sheet gives. */
export interface Sheet {
  readonly portfolio: Portfolio;
  /** The calendar year of its first column of costs. */
  readonly firstYear?: number;
  /** Those that its tables set. */
  readonly locks?: readonly Lock[];
}

type Updated = Pick<Work, 'portfolio' | 'settings' | 'firstYear' | 'underWay' | 'edits'>;

/** What updating the work from a sheet would do. */
export interface Update {
  readonly changes: Updated;
  /** Whether the plan in hand still answers the work. */
  readonly keepsPlan: boolean;
  /** `edited` is set where that replaces something done in the app. */
  readonly differences: readonly (Difference & { readonly edited: boolean })[];
  /** Whether any id is in both. */
  readonly matches: boolean;
  /** The ids that the sheet lacks and that stay, because they have begun. */
  readonly retained: readonly string[];
  /** Those whose remaining costs were revised in the app, and now come from the sheet. */
  readonly unrevised: readonly string[];
  /** Those whose costs differ only in years that are closed, or that come after their end. */
  readonly unmoved: readonly string[];
  /** Whether locks that keep promises are taken off. */
  readonly releasesPromises: boolean;
  /** Those that go with their locks, and those that get a lock from the sheet. */
  readonly unlocked: readonly string[];
  readonly locked: readonly string[];
  /** The rules whose group had rows, and would have none. */
  readonly emptyRules: readonly Rule[];
  /** By so many years the sheet begins later than the adopted plan. */
  readonly shift: number;
  /** Why it cannot be applied. */
  readonly fault?: string;
}

export const sharesIds = ({ projects }: Portfolio, other: Portfolio): boolean =>
  projects.some(({ id }) => indexById(other.projects).has(id));

/** Counts a window of a sheet that begins `shift` years later as the plan does. */
function withWindowShifted(project: Project, shift: number): Project {
  const [earliest, latest] = [project.earliest, project.latest].map(
    (year) => year && Math.max(1, Math.min(MAX_YEARS, year + shift)),
  );
  return { ...project, ...(earliest && { earliest }), ...(latest && { latest }) };
}

/** A begun project's costs by its own years, from columns that are calendar years. `old` is what it had before. */
function byOwnYears(
  costs: readonly Cents[],
  old: readonly Cents[],
  began: number,
  shift: number,
): readonly Cents[] {
  // The row was left alone, but for any columns that were dropped.
  if ([old, old.slice(Math.max(0, shift))].some((same) => same.join() === costs.join())) return old;
  const unlisted = shift + 1 - began;
  const waiting = Math.min(-unlisted, costs.findIndex(Boolean) - Math.max(0, old.findIndex(Boolean) - shift));
  const before = Array.from({ length: Math.max(0, unlisted) }, (_, k) => old[k] ?? 0);
  return [...before, ...costs.slice(Math.max(0, waiting))].slice(0, MAX_YEARS);
}

/** A project of the earlier portfolio, with only the columns, links and species that the new one has. */
function carriedOver(project: Project, from: Portfolio, to: Portfolio): Project {
  const some = <T>(list: readonly T[] | undefined, isKnown: (item: T) => boolean): T[] | undefined =>
    list?.some(isKnown) ? list.filter(isKnown) : undefined;
  const isRow = (id: string): boolean => indexById(to.projects).has(id);
  return {
    ...project,
    texts: to.textColumns?.map((column) => project.texts?.[from.textColumns?.indexOf(column) ?? -1] ?? ''),
    needs: some(project.needs, isRow),
    after: some(project.after, isRow),
    helps: some(project.helps, ({ species }) => to.species?.some(({ id }) => id === species) ?? false),
  };
}

export function updateOf(work: Updated, sheet: Sheet): Update {
  const { portfolio: own, settings, underWay } = work;
  const standing = standingPortfolio(work);
  const firstYear = (underWay ? work.firstYear : null) ?? sheet.firstYear ?? work.firstYear;
  const shift = firstYear && sheet.firstYear ? sheet.firstYear - firstYear : 0;
  const given = sheet.portfolio.projects.map((project) => {
    const row = indexById(own.projects).get(project.id) ?? -1;
    const began = sheet.firstYear && project.costs.length > 0 && standing.projects[row]?.began;
    const costs = began ? byOwnYears(project.costs, own.projects[row].costs, began, shift) : project.costs;
    return { ...withWindowShifted(project, shift), costs };
  });
  const retained = begunRows(standing)
    .map((i) =>
      own.projects[i].costs.length
        ? own.projects[i]
        : { ...own.projects[i], costs: standing.projects[i].costs },
    )
    .filter(({ id }) => !indexById(given).has(id));
  const rows = { ...sheet.portfolio, projects: [...given, ...retained] };
  const portfolio = {
    ...rows,
    projects: [...given, ...retained.map((project) => carriedOver(project, own, rows))],
  };

  const isThere = (id: string): boolean => indexById(portfolio.projects).has(id);
  const unlocked = withoutPromises(settings)
    .locks.map(({ id }) => id)
    .filter((id) => indexById(own.projects).has(id) && !isThere(id));
  const locked = sheet.locks?.filter(({ id }) => !lockOf(settings, id)) ?? [];
  const locks = [...withoutLocks(settings, unlocked).locks, ...locked];
  const isSame = fingerprintOf(own, settings) === fingerprintOf(portfolio, settings) && locked.length === 0;
  const edits = new Set(work.edits?.map(placeKey));
  const touched = new Set(work.edits?.map(({ id }) => id));
  const hasRows = (of: Portfolio, { column, group }: Rule): boolean =>
    group === undefined ? groupsOf(of, column).size > 0 : groupsOf(of, column).has(group);
  const revised = withPortfolio(work, portfolio);
  const found = differences(own, portfolio);
  const plannedCosts = ({ projects }: Portfolio, id: string): string =>
    projects[indexById(projects).get(id) as number].costs.join();
  return {
    unmoved: found
      .filter(
        ({ id, field }) =>
          field === 'costs' && plannedCosts(standing, id) === plannedCosts(standingPortfolio(revised), id),
      )
      .map(({ id }) => id),
    releasesPromises: !isSame && settings.locks.some(({ promise }) => promise),
    keepsPlan: isSame && portfolio.projects.every(({ id }, i) => id === own.projects[i].id),
    changes: {
      ...revised,
      firstYear,
      edits: undefined,
      settings: isSame ? settings : afresh(withoutPromises({ ...settings, locks })),
    },
    differences: found.map((difference) => ({
      ...difference,
      edited:
        edits.has(placeKey(difference)) ||
        edits.has(placeKey({ ...difference, field: undefined })) ||
        (difference.kind === 'removed' && touched.has(difference.id)),
    })),
    matches: sharesIds(own, sheet.portfolio),
    retained: retained.map(({ id }) => id),
    unrevised: [...outdatedRevisions(work, portfolio)],
    unlocked,
    locked: locked.map(({ id }) => id),
    emptyRules: settings.rules?.filter((rule) => hasRows(own, rule) && !hasRows(portfolio, rule)) ?? [],
    shift,
    fault:
      portfolio.projects.length > MAX_PROJECTS
        ? `there would be over ${formatCount(MAX_PROJECTS)} projects`
        : (historyFault(portfolio, underWay?.closed ?? []) ??
          (portfolioCost(portfolio) > MAX_CENTS ? 'the total cost would be over 10 trillion' : undefined)),
  };
}
