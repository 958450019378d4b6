import { withUsableEstimates } from '../estimates';
import { fingerprintOf, isSameData } from '../fingerprint';
import { grantsInForce, openGrant, type Grant } from '../grants/grant';
import { MAX_CENTS, MAX_PROJECTS } from '../limits';
import {
  begunRows,
  closedYears,
  indexById,
  projectWithId,
  remainingCosts,
  type Portfolio,
  type Project,
} from '../portfolio';
import { historyFault } from '../progress/history';
import { highestCost } from '../ranges';
import { groupsOf, rowsIn, type Rule } from '../rules';
import { afresh, hasPromises, lockOf, withoutLocks, withoutPromises } from '../settings';
import { formatCount } from '../words';
import { withHistory, type PortfolioAndHistory, type Work } from '../work';
import { differences, fieldKey, type Difference } from './differences';
import { lapsesBy, shiftedGrant, updatedGrants, type GrantChange } from './grantChanges';
import { withRangeFields, merged, type SheetContents } from './merge';
import { outdatedRevisions, withPortfolio } from './revising';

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
  /** The scores that the sheet has no column for, where some project keeps a value other than the default of 1. */
  readonly keptScores: readonly string[];
  /** Those whose remaining costs were revised in the app, and now come from the sheet. */
  readonly unrevised: readonly string[];
  /** Those whose costs differ only in years that are closed, or that come after their end. */
  readonly unmoved: readonly string[];
  /** The others whose remaining costs are not the sheet's, because they were revised or ended in the app. */
  readonly overruled: readonly string[];
  /** Those that began later than the sheet has them, and whose costs are moved to that start. */
  readonly offCalendar: readonly string[];
  /** The first year that is still open, if the sheet's columns begin after it. */
  readonly skippedYear?: number;
  /** Whether locks that keep promises are taken off. */
  readonly releasesPromises: boolean;
  /** Those that go with their locks, and those that get a lock from the sheet. */
  readonly unlocked: readonly string[];
  readonly locked: readonly string[];
  /** The rules whose group or figure would be gone. */
  readonly emptyRules: readonly Rule[];
  readonly grantChanges: readonly GrantChange[];
  /** The grants that stay as they are, though a project or the group that they are for would be gone. */
  readonly strandedGrants: readonly Grant[];
  /** Those that are switched off, because they end before the new Year 1. */
  readonly lapsedGrants: readonly Grant[];
  /** By so many years the sheet's columns of costs begin later than the adopted plan. */
  readonly shift: number;
  /** Why it cannot be applied. */
  readonly fault?: string;
}

export const sharesIds = ({ projects }: Portfolio, other: Portfolio): boolean =>
  projects.some(({ id }) => indexById(other.projects).has(id));

/** The begun projects for which the history has other remaining costs than their rows. */
function overruledIn(work: PortfolioAndHistory): string[] {
  const standing = withHistory(work);
  const remaining = (project: Project): string => remainingCosts(standing, project).join();
  return begunRows(standing).flatMap((i) => {
    const project = standing.projects[i];
    const { costs } = work.portfolio.projects[i];
    return remaining(project) === remaining({ ...project, costs }) ? [] : project.id;
  });
}

export function updateOf(work: Updated, sheet: SheetContents): Update {
  const { portfolio: own, settings, underWay } = work;
  const standing = withHistory(work);
  const firstYear = (underWay ? work.firstYear : null) ?? sheet.firstYear ?? work.firstYear;
  const shift = firstYear && sheet.firstYear ? sheet.firstYear - firstYear : 0;
  const { portfolio, retained, offCalendar } = merged(work, sheet, shift);
  const isThere = (id: string): boolean => indexById(portfolio.projects).has(id);
  const unlocked = withoutPromises(settings)
    .locks.map(({ id }) => id)
    .filter((id) => indexById(own.projects).has(id) && !isThere(id));
  const locked = sheet.locks?.filter(({ id }) => !lockOf(settings, id)) ?? [];
  const locks = [...withoutLocks(settings, unlocked).locks, ...locked];
  // A grant is agreed for calendar years, and keeps them when Year 1 moves.
  const grantShift = work.firstYear && firstYear ? work.firstYear - firstYear : 0;
  const ownGrants = settings.grants?.map((grant) => shiftedGrant(grant, grantShift));
  const { grants, changes: grantChanges } = sheet.grants
    ? updatedGrants(ownGrants, sheet.grants, { shift })
    : { grants: ownGrants, changes: [] };
  const isSame =
    fingerprintOf(own, settings) === fingerprintOf(portfolio, settings) &&
    locked.length === 0 &&
    isSameData(grants, settings.grants);
  const edits = new Set(work.edits?.map(fieldKey));
  const touched = new Set(work.edits?.map(({ id }) => id));
  const hasRows = (of: Portfolio, { column, group, figure }: Rule): boolean =>
    (group === undefined ? groupsOf(of, column).size : rowsIn(of, { column, group }).length) > 0 &&
    (figure === undefined || of.figureColumns?.includes(figure) === true);
  const isStranded = (grant: Grant): boolean => {
    const [before, after] = [own, portfolio].map((of) => openGrant(of, grant).rows.size);
    return grant.projects ? after < before : after === 0 && before > 0;
  };
  const revised = withPortfolio(work, portfolio);
  const keptFields = withRangeFields(sheet.lacks);
  const standingEdits = work.edits?.filter(
    ({ id, field }) => isThere(id) && keptFields.some((kept) => kept === field),
  );
  const found = differences(own, portfolio);
  const plannedCosts = (of: Portfolio, id: string): string | undefined => projectWithId(of, id)?.costs.join();
  const unmoved = found
    .filter(
      ({ id, field }) =>
        field === 'costs' && plannedCosts(standing, id) === plannedCosts(withHistory(revised), id),
    )
    .map(({ id }) => id);
  const explained = new Set([...unmoved, ...retained]);
  const datedShift = sheet.isDated ? shift : 0;
  return {
    unmoved,
    overruled: overruledIn(revised).filter((id) => !explained.has(id)),
    offCalendar,
    skippedYear: datedShift > closedYears(standing) ? closedYears(standing) + 1 : undefined,
    releasesPromises: !isSame && hasPromises(settings),
    keepsPlan: isSame && portfolio.projects.every(({ id }, i) => id === own.projects[i].id),
    changes: {
      ...revised,
      firstYear,
      edits: standingEdits?.length ? standingEdits : undefined,
      settings: isSame
        ? settings
        : withUsableEstimates(afresh(withoutPromises({ ...settings, locks, grants })), portfolio),
    },
    differences: found.map((difference) => ({
      ...difference,
      edited:
        edits.has(fieldKey(difference)) ||
        edits.has(fieldKey({ ...difference, field: undefined })) ||
        (difference.kind === 'removed' && touched.has(difference.id)),
    })),
    matches: sharesIds(own, sheet.portfolio),
    retained,
    keptScores: (sheet.lacks ?? []).filter((score) =>
      sheet.portfolio.projects.some((row, i) => row[score] !== portfolio.projects[i][score]),
    ),
    unrevised: [...outdatedRevisions(work, portfolio)],
    unlocked,
    locked: locked.map(({ id }) => id),
    emptyRules: settings.rules?.filter((rule) => hasRows(own, rule) && !hasRows(portfolio, rule)) ?? [],
    grantChanges,
    strandedGrants: sheet.grants ? [] : (settings.grants ?? []).filter(isStranded),
    lapsedGrants: grantsInForce(settings).filter(
      (grant) => lapsesBy(grant, grantShift) && grants?.some(({ name, off }) => off && name === grant.name),
    ),
    shift: datedShift,
    fault:
      portfolio.projects.length > MAX_PROJECTS
        ? `there would be over ${formatCount(MAX_PROJECTS)} projects`
        : (historyFault(portfolio, underWay?.closed ?? []) ??
          (highestCost(portfolio) > MAX_CENTS ? 'the total cost would be over 10 trillion' : undefined)),
  };
}
