import { oncePer } from './cache';
import { MAX_YEARS } from './limits';
import { isLinked, networkOf, soonest, withDependants, withNeeds } from './links';
import type { Hindrance } from './clash';
import { begunRows, firstStart, isGivenUp, type Portfolio, type Project } from './portfolio';
import { horizonOf, lastYearAllowed, startWithinOf, type Settings } from './settings';

/** The years in which each row may start, by row. There are none where `latest` is before `earliest`. */
export interface Windows {
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
}

/** What the settings ask of the rows that have not begun. */
export interface StartLimits {
  readonly startBy?: number;
  /** The deadline, where what has begun makes the plan longer than that. */
  readonly endBy?: number;
}

export function startLimits(portfolio: Portfolio, settings: Settings): StartLimits {
  const deadline = lastYearAllowed(portfolio, settings);
  return {
    startBy: startWithinOf(settings),
    endBy: horizonOf(portfolio, settings) > deadline ? deadline : undefined,
  };
}

/** A combination has no start of its own, so only giving it up limits it. */
function lastStart(
  { began, outcome, costs, latest = MAX_YEARS }: Project,
  { startBy = MAX_YEARS, endBy }: StartLimits,
): number {
  if (began || isGivenUp(outcome)) return began ?? 0;
  return costs.length === 0
    ? MAX_YEARS
    : Math.min(latest, startBy, endBy ? endBy - costs.length + 1 : MAX_YEARS);
}

/** Each row's own window, whatever it needs. */
export function windowsOf(portfolio: Portfolio, limits: StartLimits = {}): Windows {
  const { projects } = portfolio;
  return {
    earliest: new Int32Array(projects.map((project) => firstStart(portfolio, project))),
    latest: new Int32Array(projects.map((project) => lastStart(project, limits))),
  };
}

/** The first and last year to which a project can be pinned. */
export const pinRange = (
  portfolio: Portfolio,
  settings: Settings,
  project: Project,
): { earliest: number; latest: number } => ({
  earliest: firstStart(portfolio, project),
  latest: lastStart(project, {
    startBy: startWithinOf(settings),
    endBy: lastYearAllowed(portfolio, settings),
  }),
});

/** The rows that are too late if each is ready in its year in `starts`, with all that needs them or something given up. */
export function unstartable(portfolio: Portfolio, { latest }: Windows, starts: Int32Array): Set<number> {
  const { projects } = portfolio;
  const late = [...starts.keys()].filter((i) => starts[i] > latest[i]);
  if (!isLinked(portfolio)) return new Set(late);
  const network = networkOf(portfolio);
  const stranded = begunRows(portfolio).flatMap((i) =>
    isGivenUp(projects[i].outcome) ? network.neededBy[i] : [],
  );
  return withDependants(network, [...late, ...stranded]);
}

/** Gives the reason for a row that is unstartable. */
export function hindranceFinder(
  portfolio: Portfolio,
  windows: Windows,
): (row: number) => Hindrance | undefined {
  const { projects } = portfolio;
  const { starts } = soonest(portfolio);
  const barred = unstartable(portfolio, windows, starts);
  return (row) => {
    if (!barred.has(row)) return undefined;
    const rows = isLinked(portfolio) ? [...withNeeds(networkOf(portfolio), [row])] : [row];
    const givenUp = rows.find((i) => isGivenUp(projects[i].outcome));
    const cause = givenUp ?? (rows.find((i) => starts[i] > windows.latest[i]) as number);
    const { id, outcome } = projects[cause];
    const kind = givenUp === undefined ? 'late' : (outcome as 'stopped' | 'failed');
    return { kind, id, earliest: starts[cause], latest: windows.latest[cause] };
  };
}

export const hasWindows = oncePer(({ projects }: Portfolio): boolean =>
  projects.some(({ earliest, latest }) => earliest ?? latest),
);
