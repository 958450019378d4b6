import { oncePer } from '../../model/cache';
import { sum } from '../../model/lists';
import { compareIds } from '../../model/portfolio';
import { commonDivisor } from '../arithmetic';
import type { Catalogue } from '../problem/catalogue';
import { precedencesAmong, windowsFor, type Precedence } from '../problem/timing';

/** What there is to level. The movable projects are its pieces, largest first; a delay counts from 0. */
export interface Board {
  readonly years: number;
  readonly mean: number;
  /** The yearly costs of the projects that cannot move. */
  readonly fixed: Float64Array;
  readonly pieces: number;
  /** Each piece's index in the portfolio. */
  readonly project: Int32Array;
  /** A piece's yearly costs are the `length` entries of `costs` from `offset` on. */
  readonly costs: Float64Array;
  readonly offset: Int32Array;
  readonly length: Int32Array;
  /** The least and the greatest delay of each piece. */
  readonly earliest: Uint8Array;
  readonly latest: Uint8Array;
  /** A schedule that is allowed, to start from. */
  readonly first: Uint8Array;
  /** Present where not every schedule within the windows and precedences is allowed. */
  readonly admits?: (delays: Uint8Array) => boolean;
  /** The work of asking that. */
  readonly checkWork: number;
  /** Each piece's precedences with the others. Absent where there are no links. */
  readonly precedences?: readonly (readonly Precedence[])[];
  /** 1 where a piece could change places with the one before it, to no effect. */
  readonly twin: Uint8Array;
  /** Every cost is a multiple of this. */
  readonly costStep: number;
  /** The work of trying every piece in every position. */
  readonly sweepWork: number;
}

const compareCosts = (a: readonly number[], b: readonly number[]): number =>
  a.length - b.length || a.reduce((order, cost, k) => order || cost - b[k], 0);

const layout = oncePer(({ projects }: Catalogue) => {
  const size = projects.map(({ costs }) => costs.reduce((total, cost) => total + cost * cost, 0));
  const order = projects
    .map((_, i) => i)
    .sort(
      (a, b) =>
        size[b] - size[a] ||
        compareCosts(projects[a].costs, projects[b].costs) ||
        compareIds(projects[a].id, projects[b].id),
    );
  const costs = new Float64Array(sum(projects.map((project) => project.costs.length)));
  // Projects with the same costs share one offset.
  const offsets = new Int32Array(projects.length);
  let end = 0;
  order.forEach((i, k) => {
    const same = k > 0 && compareCosts(projects[i].costs, projects[order[k - 1]].costs) === 0;
    offsets[i] = same ? offsets[order[k - 1]] : end;
    if (same) return;
    costs.set(projects[i].costs, end);
    end += projects[i].costs.length;
  });
  return { order, costs, offsets, costStep: commonDivisor(costs) };
});

export function createBoard(
  catalogue: Catalogue,
  chosen: Uint8Array,
  pins: Uint8Array,
  years: number,
): Board {
  const { order, costs, offsets, costStep } = layout(catalogue);
  const { duration, cost } = catalogue;
  const windows = windowsFor(catalogue, chosen, pins, years);
  const fixed = new Float64Array(years);
  const movable: number[] = [];
  let [total, sweepWork] = [0, years];
  for (const i of order) {
    if (!chosen[i]) continue;
    total += cost[i];
    // What is free and waits for nothing evens out no year, so it starts at once.
    const isIdle = cost[i] === 0 && !catalogue.links?.parts[i].length;
    if (isIdle || windows.earliest[i] === windows.latest[i]) {
      for (let k = 0; k < duration[i]; k++) fixed[windows.earliest[i] - 1 + k] += costs[offsets[i] + k];
    } else {
      movable.push(i);
      sweepWork += (duration[i] + 1) * (years - duration[i] + 3);
    }
  }
  const project = new Int32Array(movable);
  const offset = project.map((i) => offsets[i]);
  const length = project.map((i) => duration[i]);
  const [earliest, latest] = [windows.earliest, windows.latest].map(
    (starts) => new Uint8Array(project.map((i) => starts[i] - 1)),
  );
  const precedences = catalogue.links && precedencesAmong(catalogue, project);
  const isTwin = (a: number, b: number): boolean =>
    offset[a] === offset[b] &&
    earliest[a] === earliest[b] &&
    latest[a] === latest[b] &&
    !precedences?.[a].length &&
    !precedences?.[b].length;
  const twin = earliest.map((_, piece) => Number(isTwin(piece, piece - 1)));
  const pieces = project.length;
  return {
    years,
    mean: total / years,
    fixed,
    pieces,
    project,
    costs,
    offset,
    length,
    earliest,
    latest,
    first: earliest,
    checkWork: 0,
    precedences,
    twin,
    costStep,
    sweepWork,
  };
}

/** Whether a piece may go to `delay` while the others before `placed` stay where they are. */
export function mayMove(
  { precedences, pieces }: Board,
  delays: Uint8Array,
  piece: number,
  delay: number,
  placed = pieces,
): boolean {
  if (!precedences) return true;
  return precedences[piece].every(({ first, next, lag }) =>
    first === piece
      ? next >= placed || delays[next] >= delay + lag
      : first >= placed || delay >= delays[first] + lag,
  );
}

/** Whether a whole schedule is admitted with one piece moved, or two. */
export function admitsMoved(
  { admits }: Board,
  delays: Uint8Array,
  ...moves: [piece: number, delay: number][]
): boolean {
  if (!admits) return true;
  const moved = delays.slice();
  for (const [piece, delay] of moves) moved[piece] = delay;
  return admits(moved);
}

/** Adds `share` of a piece's costs to `load`; a negative share takes it away. */
export function place(board: Board, load: Float64Array, piece: number, delay: number, share: number): void {
  const { costs } = board;
  const offset = board.offset[piece];
  for (let k = board.length[piece] - 1; k >= 0; k--) load[delay + k] += share * costs[offset + k];
}

/** How much a piece at `delay` coincides with `load`. The lower, the more even the result. */
export function overlap(board: Board, load: Float64Array, piece: number, delay: number): number {
  const { costs } = board;
  const offset = board.offset[piece];
  let total = 0;
  for (let k = board.length[piece] - 1; k >= 0; k--) total += load[delay + k] * costs[offset + k];
  return total;
}

export function yearlyLoad(board: Board, delays: Uint8Array): Float64Array {
  const load = board.fixed.slice();
  for (let piece = 0; piece < board.pieces; piece++) place(board, load, piece, delays[piece], 1);
  return load;
}

/** The sum of squared differences from the mean: the spread squared, times the years. */
export function unevenness(board: Board, load: Float64Array): number {
  let total = 0;
  for (let year = 0; year < board.years; year++) total += (load[year] - board.mean) ** 2;
  return total;
}

/** Squares of cents outgrow floating point, so near ties are settled with whole numbers. */
export const exactSquares = (load: Float64Array): bigint =>
  load.reduce((total, cost) => total + BigInt(cost) ** 2n, 0n);
