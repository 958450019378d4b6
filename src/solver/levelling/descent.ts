import { admitsMoved, mayMove, overlap, place, yearlyLoad, type Board } from './board';

/** Puts a piece that is not in `load` where it fits best, staying at `delay` on a tie. */
function placeBest(board: Board, load: Float64Array, delays: Uint8Array, piece: number): number {
  const delay = delays[piece];
  let [best, lowest] = [delay, overlap(board, load, piece, delay)];
  for (let other = board.earliest[piece]; other <= board.latest[piece]; other++) {
    const amount = overlap(board, load, piece, other);
    if (
      amount < lowest &&
      mayMove(board, delays, piece, other) &&
      admitsMoved(board, delays, [piece, other])
    ) {
      best = other;
      lowest = amount;
    }
  }
  place(board, load, piece, best, 1);
  return best;
}

/** Places the pieces one by one, largest first. */
export function greedyDelays(board: Board): Uint8Array {
  const load = board.fixed.slice();
  const delays = board.first.slice();
  for (let piece = 0; piece < board.pieces; piece++) delays[piece] = placeBest(board, load, delays, piece);
  return delays;
}

/** Moves one piece at a time to its best position, until none moves or the sweeps are used up. */
export function descend(board: Board, delays: Uint8Array, sweeps: number): void {
  const load = yearlyLoad(board, delays);
  for (let moved = true; moved && sweeps >= 1; sweeps--) {
    moved = false;
    for (let piece = 0; piece < board.pieces; piece++) {
      const before = delays[piece];
      place(board, load, piece, before, -1);
      delays[piece] = placeBest(board, load, delays, piece);
      moved ||= delays[piece] !== before;
    }
  }
}
