import type { Allowance } from '../allowance';
import { exactSquares, mayMove, overlap, place, unevenness, yearlyLoad, type Board } from './board';
import { Relaxation } from './relaxation';

/** Deeper searches never finish, and would overflow the stack. */
const MAX_DEPTH = 500;
const SWEEPS_PER_NODE = 8;

/** More than the rounding error of any distance or bound on this board. */
export const distanceSlack = (board: Board): number =>
  board.mean * board.years * (board.pieces + board.years + 8) * 2.3e-16;

/**
 * Looks at every schedule whose distance from the mean could be below both `ceiling` and that of `best`,
 * and leaves the most even one in `best`. Returns false if the work ran out first.
 */
export function searchBelow(board: Board, best: Uint8Array, ceiling: number, allowance: Allowance): boolean {
  const { pieces, years } = board;
  const relaxation = new Relaxation(board, best);
  const settled = board.fixed.slice();
  const delays = new Uint8Array(pieces);
  const slack = distanceSlack(board);
  let bestSquares = 0n;
  let cutoff = 0;

  function setBest(load: Float64Array): void {
    bestSquares = exactSquares(load);
    // With the total fixed, a better sum of squares is lower by two squared steps or more.
    const better = (Math.sqrt(unevenness(board, load)) + slack) ** 2 - 2 * board.costStep ** 2;
    cutoff = Math.min(ceiling, better < 0 ? -Infinity : Math.sqrt(better)) + slack;
  }

  function search(piece: number, sweepWork: number): boolean {
    allowance.left -= 4 * years;
    if (piece === pieces) {
      allowance.left -= board.checkWork;
      const isBetter = Math.sqrt(unevenness(board, settled)) <= cutoff && exactSquares(settled) < bestSquares;
      if (isBetter && (board.admits?.(delays) ?? true)) {
        best.set(delays);
        setBest(settled);
      }
      return true;
    }
    if (allowance.left < 0 || piece > MAX_DEPTH) return false;
    let bound = 0;
    for (let sweep = 0; sweep < SWEEPS_PER_NODE; sweep++) {
      allowance.left -= 2 * sweepWork;
      relaxation.improve(piece);
      bound = relaxation.bound(piece, settled);
      if (bound > cutoff) return true;
      // The relaxation is below the cutoff, so no bound from it will reach it.
      if (relaxation.distance() < cutoff) break;
    }

    const length = board.length[piece];
    const distance = relaxation.distance() || 1;
    const options: { delay: number; rise: number }[] = [];
    let lowest = Infinity;
    for (let delay = board.earliest[piece]; delay <= board.latest[piece]; delay++) {
      const rise = overlap(board, relaxation.excess, piece, delay) / distance;
      lowest = Math.min(lowest, rise);
      // Twins are interchangeable, so only one order of them is tried.
      const isNew = !board.twin[piece] || delay >= delays[piece - 1];
      if (isNew && mayMove(board, delays, piece, delay, piece)) options.push({ delay, rise });
    }
    for (const { delay, rise } of options.sort((a, b) => a.rise - b.rise)) {
      if (bound > 0 && bound + rise - lowest > cutoff) break;
      delays[piece] = delay;
      relaxation.fix(piece, delay);
      place(board, settled, piece, delay, 1);
      const finished = search(piece + 1, sweepWork - (length + 1) * (years - length + 3));
      place(board, settled, piece, delay, -1);
      if (!finished) return false;
    }
    return true;
  }

  setBest(yearlyLoad(board, best));
  return search(0, board.sweepWork - pieces * board.checkWork);
}
