import type { Grant } from '../grants/grant';
import { projectWithId, type Portfolio } from '../portfolio';
import { withEntries, type YearEntry, type YearRecord } from '../progress/history';
import { withLock, withoutLocks, type Settings } from '../settings';
import type { PortfolioAndHistory, UnderWay, Work } from '../work';
import { differences, fieldKey } from './differences';

// What follows for the rest of the work when its projects change.

/** The ids of the running projects whose revised costs give way, because `portfolio` has new costs for those years. */
export function outdatedRevisions(
  { portfolio: own, underWay }: PortfolioAndHistory,
  portfolio: Portfolio,
): Set<string> {
  const outdated = new Set<string>();
  const firstYears = new Map<string, number>();
  const { closed = [], ahead = [] } = underWay ?? {};
  [...closed, ...ahead].forEach(({ entries }, k) => {
    for (const { id, status, remaining } of entries) {
      if (status !== 'notStarted' && !firstYears.has(id)) firstYears.set(id, k);
      if (!remaining) continue;
      const paid = Math.max(closed.length, k + 1) - (firstYears.get(id) ?? k);
      const [before, after] = [own, portfolio].map((of) => projectWithId(of, id)?.costs.slice(paid).join());
      if (after !== undefined && after !== before) outdated.add(id);
    }
  });
  return outdated;
}

const withEachEntry = (underWay: UnderWay, change: (entry: YearEntry) => YearEntry): UnderWay => ({
  ...underWay,
  closed: withEntries(underWay.closed, change),
  ahead: withEntries(underWay.ahead, change),
});

/** With other projects. The newest word on a project's remaining costs is the one that holds. */
export function withPortfolio(work: PortfolioAndHistory, portfolio: Portfolio): PortfolioAndHistory {
  const outdated = outdatedRevisions(work, portfolio);
  const underWay =
    work.underWay &&
    withEachEntry(work.underWay, (entry) =>
      outdated.has(entry.id) ? { ...entry, remaining: undefined } : entry,
    );
  return { portfolio, underWay };
}

/** The same for a change made in the app, which is noted so that an update from the sheet can say what it replaces. */
export function withEdit(work: Work, portfolio: Portfolio): Work {
  const places = differences(work.portfolio, portfolio).map(({ of, id, field }) => ({ of, id, field }));
  const edits = new Map([...(work.edits ?? []), ...places].map((place) => [fieldKey(place), place]));
  return { ...work, ...withPortfolio(work, portfolio), edits: [...edits.values()] };
}

/** A project that is removed takes its lock with it, and no grant names it any more. */
export function withoutProject(settings: Settings, id: string): Settings {
  const grants = settings.grants?.map((grant) =>
    grant.projects ? { ...grant, projects: grant.projects.filter((one) => one !== id) } : grant,
  );
  return { ...withLock(settings, id), ...(grants && { grants }) };
}

/** Locks, grants, the history and the adopted plan follow a project to its new id. */
export function withIdChanged(work: Work, from: string, to: string): Work {
  const renamed = <Row extends { readonly id: string }>(row: Row): Row =>
    row.id === from ? { ...row, id: to } : row;
  const regranted = (grant: Grant): Grant =>
    grant.projects ? { ...grant, projects: grant.projects.map((id) => (id === from ? to : id)) } : grant;
  const relocked = (settings: Settings): Settings => ({
    ...settings,
    locks: withoutLocks(settings, [to]).locks.map(renamed),
    ...(settings.grants && { grants: settings.grants.map(regranted) }),
  });
  // A project that was removed may have left entries under the new id.
  const refiled = (years: readonly YearRecord[]): YearRecord[] =>
    years.map((year) => ({ ...year, entries: year.entries.filter(({ id }) => id !== to).map(renamed) }));
  const { underWay, settings } = work;
  return {
    ...work,
    settings: relocked(settings),
    underWay: underWay && {
      closed: refiled(underWay.closed),
      ahead: refiled(underWay.ahead),
      adopted: {
        ...underWay.adopted,
        settings: relocked(underWay.adopted.settings),
        funded: underWay.adopted.funded.map(renamed),
      },
    },
  };
}
