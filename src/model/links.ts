import { oncePer } from './cache';
import { MAX_YEARS } from './limits';
import { sum } from './lists';
import type { Cents } from './money';
import {
  compareIds,
  firstStart,
  idOrder,
  indexById,
  projectCost,
  type Portfolio,
  type Project,
} from './portfolio';

/** A shared cost has no benefit, and others need it. A combination has needs and no cost of its own. */
export type RowKind = 'project' | 'sharedCost' | 'combination';

/** To a row that is needed. With `after`, it must end first. */
export interface Link {
  readonly row: number;
  readonly after: boolean;
}

/** A portfolio's links, by row index. */
export interface Network {
  readonly kinds: readonly RowKind[];
  readonly needs: readonly (readonly Link[])[];
  readonly neededBy: readonly (readonly number[])[];
  /** Like `needs`, with each combination replaced by the rows with costs that it stands for. */
  readonly parts: readonly (readonly Link[])[];
  /** Each row after all that it needs, and otherwise by id. Rows in or behind a circle are missing. */
  readonly order: readonly number[];
}

/** Whether any row bears on another. A portfolio in which none does takes the quickest paths. */
export const isLinked = oncePer(
  ({ projects, species }: Portfolio): boolean =>
    species !== undefined ||
    projects.some(({ needs, after, alternativeFor }) => needs ?? after ?? alternativeFor),
);

/** Once for each row needed, with the stricter kind of link. */
function merged(links: readonly Link[]): Link[] {
  const byRow = new Map<number, Link>();
  for (const link of links) if (!byRow.get(link.row)?.after) byRow.set(link.row, link);
  return [...byRow.values()];
}

function inOrder(
  projects: readonly Project[],
  needs: Network['needs'],
  neededBy: Network['neededBy'],
): number[] {
  const waiting = needs.map((links) => links.length);
  const order = idOrder(projects).filter((i) => waiting[i] === 0);
  for (const i of order) for (const next of neededBy[i]) if (--waiting[next] === 0) order.push(next);
  return order;
}

export const networkOf = oncePer(({ projects, species }: Portfolio): Network => {
  const linksTo = (ids: readonly string[] = [], after: boolean): Link[] =>
    ids.toSorted(compareIds).flatMap((id) => {
      const row = indexById(projects).get(id);
      return row === undefined ? [] : { row, after };
    });
  // A combination runs while its parts do, so it cannot come after one.
  const written = projects.map((row) =>
    merged([...linksTo(row.needs, false), ...linksTo(row.after, row.costs.length > 0)]),
  );
  const needed = new Set(written.flat().map(({ row }) => row));
  // What has begun is a fact, and waits for nothing.
  const needs = written.map((links, i) => (projects[i].began ? [] : links));
  const neededBy = projects.map((): number[] => []);
  for (const i of idOrder(projects)) for (const { row } of needs[i]) neededBy[row].push(i);
  const kinds = projects.map(({ costs, benefit, helps }, i): RowKind => {
    if (costs.length === 0) return 'combination';
    // A study may list an action that none of its projects uses.
    const isAction = needed.has(i) || (species !== undefined && written[i].length === 0);
    return isAction && benefit === 0 && !helps ? 'sharedCost' : 'project';
  });
  const order = inOrder(projects, needs, neededBy);
  const parts = needs.slice();
  for (const i of order) {
    if (needs[i].every(({ row }) => kinds[row] !== 'combination')) continue;
    parts[i] = merged(
      needs[i].flatMap((link) =>
        kinds[link.row] === 'combination' ? parts[link.row].map(({ row }) => ({ ...link, row })) : link,
      ),
    );
  }
  return { kinds, needs, neededBy, parts, order };
});

/** `rows` and all that can be reached from them. */
function reached(rows: Iterable<number>, next: (row: number) => Iterable<number>): Set<number> {
  const found = new Set(rows);
  for (const row of found) for (const other of next(row)) found.add(other);
  return found;
}

/** `rows` with all that they need, directly or through others. */
export const withNeeds = ({ needs }: Network, rows: Iterable<number>): Set<number> =>
  reached(rows, (row) => needs[row].map((link) => link.row));

/** `rows` with all that needs them. */
export const withDependants = ({ neededBy }: Network, rows: Iterable<number>): Set<number> =>
  reached(rows, (row) => neededBy[row]);

/** What each row costs with all that it needs and that has not begun. */
export const fullCosts = oncePer((portfolio: Portfolio): Cents[] => {
  const costs = portfolio.projects.map(projectCost);
  const due = (row: number): number[] =>
    [...withNeeds(networkOf(portfolio), [row])].filter((i) => i === row || !portfolio.projects[i].began);
  return isLinked(portfolio) ? costs.map((_, row) => sum(due(row).map((i) => costs[i]))) : costs;
});

export const kindOf = (portfolio: Portfolio, row: number): RowKind =>
  isLinked(portfolio) ? networkOf(portfolio).kinds[row] : 'project';

export const projectCount = oncePer((portfolio: Portfolio): number =>
  isLinked(portfolio)
    ? networkOf(portfolio).kinds.filter((kind) => kind !== 'sharedCost').length
    : portfolio.projects.length,
);

/** The last year of a funded row. That of a combination is the last of its parts'. */
export function endYear(portfolio: Portfolio, starts: Uint8Array, row: number): number {
  const { length } = portfolio.projects[row].costs;
  if (length > 0) return starts[row] - 1 + length;
  return networkOf(portfolio).parts[row].reduce(
    (last, part) => Math.max(last, endYear(portfolio, starts, part.row)),
    0,
  );
}

/** When each row can start at the earliest, and when it and all that it needs can then have ended. */
export function earliestYears(
  portfolio: Portfolio,
  pins?: Uint8Array,
): { starts: Int32Array; ends: Int32Array } {
  const { projects } = portfolio;
  const network = isLinked(portfolio) ? networkOf(portfolio) : undefined;
  const starts = new Int32Array(projects.length);
  const ends = starts.slice();
  for (const i of network?.order ?? projects.keys()) {
    starts[i] = Math.max(pins?.[i] ?? 0, firstStart(portfolio, projects[i]));
    for (const { row, after } of network?.parts[i] ?? []) {
      starts[i] = Math.max(starts[i], starts[row] + (after ? projects[row].costs.length : 0));
      // What has begun goes on whatever is chosen, even past the deadline.
      if (!projects[row].began) ends[i] = Math.max(ends[i], ends[row]);
    }
    ends[i] = Math.max(ends[i], starts[i] - 1 + projects[i].costs.length);
  }
  return { starts, ends };
}

/** The same with no pins. */
export const soonest = oncePer((portfolio: Portfolio) => earliestYears(portfolio));

/** The first year by which any one project can have ended. It is the deadline where none is set. */
export const usualDeadline = oncePer(
  (portfolio: Portfolio): number =>
    portfolio.past?.usualDeadline ??
    Math.min(
      MAX_YEARS,
      soonest(portfolio).ends.reduce((last, end) => Math.max(last, end), 1),
    ),
);

const MAX_SEPARATORS_IN_AN_ID = 5;

export const joinIds = (ids: readonly string[] = []): string => ids.join('; ');

/** The ids in "Fence; Rats". An id may itself hold a separator, so the longest run that is known is taken whole. */
export function splitIds(text: string, isKnown: (id: string) => boolean): string[] {
  const pieces = text.split(/([;,|\n])/);
  const ids = new Set<string>();
  for (let from = 0; from < pieces.length; from += 2) {
    const idUpTo = (last: number): string =>
      pieces
        .slice(from, last + 1)
        .join('')
        .trim();
    let last = Math.min(pieces.length - 1, from + 2 * MAX_SEPARATORS_IN_AN_ID);
    while (last > from && !isKnown(idUpTo(last))) last -= 2;
    if (idUpTo(last)) ids.add(idUpTo(last));
    from = last;
  }
  return [...ids];
}

/** With `project` in place of the row `id`, or added if there is no `id`. Links follow it to a new id. */
export function withProject(portfolio: Portfolio, id: string | undefined, project: Project): Portfolio {
  if (id === undefined) return { ...portfolio, projects: [...portfolio.projects, project] };
  const relinked = (row: Project, field: 'needs' | 'after'): Project =>
    id !== project.id && row[field]?.includes(id)
      ? { ...row, [field]: row[field].map((one) => (one === id ? project.id : one)) }
      : row;
  return {
    ...portfolio,
    projects: portfolio.projects.map((row) =>
      row.id === id ? project : relinked(relinked(row, 'needs'), 'after'),
    ),
  };
}
