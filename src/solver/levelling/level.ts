import { spread, type Plan } from '../../model/plan';
import type { Catalogue } from '../problem/catalogue';
import type { GrantNetwork } from '../problem/flow';
import { createBoard, unevenness, yearlyLoad, type Board } from './board';
import { distanceSlack, searchBelow } from './branchAndBound';
import { descend, greedyDelays } from './descent';
import { heldToGrants } from './payable';
import { Relaxation } from './relaxation';
import { temper } from './tempering';

interface Levelled {
  readonly starts: Uint8Array;
  readonly levelling: NonNullable<Plan['levelling']>;
}

/** Work limits, in multiplications. */
const DRAFT_WORK = 300_000;
const SWEEP_WORK = 30_000_000;
const PROOF_WORK = 25_000_000;
const MAX_TEMPERING_WORK = 45_000_000;

/** Whole steps of cost seldom divide evenly among the years, which sets a floor of its own. */
function indivisibleDistance({ mean, years, costStep }: Board): number {
  const remainder = Math.round((mean * years) / costStep) % years;
  return costStep * Math.sqrt((remainder * (years - remainder)) / years);
}

function relaxedDistance(board: Board, delays: Uint8Array, work: number): number {
  const relaxation = new Relaxation(board, delays);
  const sweeps = Math.min(300, work / board.sweepWork);
  for (let sweep = 1; sweep <= sweeps; sweep++) relaxation.improve(0);
  return Math.max(indivisibleDistance(board), relaxation.bound(0, board.fixed) - distanceSlack(board));
}

const distanceOf = (board: Board, delays: Uint8Array): number =>
  Math.sqrt(unevenness(board, yearlyLoad(board, delays)));

/** Each finished search halves the gap, so that work which falls short of a proof still raises the bound. */
function raiseBound(board: Board, delays: Uint8Array, bound: number): number {
  const allowance = { left: PROOF_WORK };
  for (let round = 0; round < 12; round++) {
    const halfway = (bound + distanceOf(board, delays)) / 2;
    if (!searchBelow(board, delays, halfway, allowance)) break;
    bound = Math.min(halfway, distanceOf(board, delays));
  }
  return bound;
}

/** Improves `delays`. Returns a lower bound on their distance, or undefined once they are proven best. */
function improve(board: Board, delays: Uint8Array, seed?: number): number | undefined {
  const prove = (work: number): boolean => searchBelow(board, delays, Infinity, { left: work });
  descend(board, delays, Math.min(20, 1 + DRAFT_WORK / board.sweepWork));
  if (board.sweepWork < DRAFT_WORK / 10 && prove(DRAFT_WORK)) return undefined;
  if (seed === undefined) return relaxedDistance(board, delays, DRAFT_WORK);

  descend(board, delays, SWEEP_WORK / board.sweepWork);
  let bound = relaxedDistance(board, delays, SWEEP_WORK);
  const steps = Math.min(
    board.sweepWork * 500,
    MAX_TEMPERING_WORK / (board.years + 10 + board.checkWork / 4),
  );
  temper(board, delays, bound ** 2, steps, seed);
  bound = raiseBound(board, delays, bound);
  // A higher floor makes this run colder: it polishes.
  temper(board, delays, bound ** 2, steps / 5, seed + 1);
  descend(board, delays, SWEEP_WORK / board.sweepWork);
  return prove(PROOF_WORK) ? undefined : bound;
}

/** What loses by waiting stays where it is, as if pinned. So do the parts of a combination that does. */
function withLosersHeld(
  { losses, links, duration }: Catalogue,
  from: Uint8Array,
  pins: Uint8Array,
): Uint8Array {
  if (!losses) return pins;
  const held = pins.slice();
  from.forEach((start, i) => {
    if (start && losses.loses(i))
      for (const { row } of duration[i] ? [{ row: i }] : (links?.parts[i] ?? [])) held[row] = from[row];
  });
  return held;
}

/**
 * Other start years for the projects of an early schedule, which make the yearly costs most even.
 * Without a `seed` it makes a draft, fast enough for a drag; with one it searches for about a second.
 */
export function level(
  catalogue: Catalogue,
  from: Uint8Array,
  pins: Uint8Array,
  seed?: number,
  grants?: GrantNetwork,
): Levelled {
  const starts = from.map((start, i) => catalogue.duration[i] && start);
  const years = starts.reduce(
    (last, start, i) => Math.max(last, start && start - 1 + catalogue.duration[i]),
    0,
  );
  if (years === 0) return { starts, levelling: { proven: true, spreadBound: 0, spreadAtOnce: 0 } };

  const open = createBoard(catalogue, starts, withLosersHeld(catalogue, from, pins), years);
  const board = grants?.hasYears ? heldToGrants(open, grants, starts) : open;
  const atOnce = board.first.slice();
  const greedy = greedyDelays(board);
  const spreadAtOnce = spread([...yearlyLoad(board, atOnce)]);
  const delays = distanceOf(board, greedy) < distanceOf(board, atOnce) ? greedy : atOnce;
  const bound = improve(board, delays, seed);
  delays.forEach((delay, piece) => (starts[board.project[piece]] = delay + 1));

  const load = [...yearlyLoad(board, delays)];
  const asEvenAsCanBe = Math.max(...load) - Math.min(...load) <= board.costStep;
  const proven = bound === undefined || asEvenAsCanBe;
  const spreadBound = Math.min(spread(load), proven ? Infinity : bound / Math.sqrt(years));
  return { starts, levelling: { proven, spreadBound, spreadAtOnce } };
}
