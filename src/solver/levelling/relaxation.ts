import { overlap, place, yearlyLoad, type Board } from './board';

/**
 * Levelling with pieces that may be split over several start years, in any order: a convex problem whose solution
 * bounds every real schedule. Distances are square roots of unevenness.
 */
export class Relaxation {
  /** Yearly costs less their mean. */
  readonly excess: Float64Array;
  /** Each piece's shares by delay, in rows of `years`. */
  private readonly shares: Float64Array;
  private readonly board: Board;

  constructor(board: Board, delays: Uint8Array) {
    this.board = board;
    this.excess = yearlyLoad(board, delays).map((cost) => cost - board.mean);
    this.shares = new Float64Array(board.pieces * board.years);
    delays.forEach((delay, piece) => (this.shares[piece * board.years + delay] = 1));
  }

  distance(): number {
    let total = 0;
    for (let year = 0; year < this.board.years; year++) total += this.excess[year] ** 2;
    return Math.sqrt(total);
  }

  /** Gathers a piece whole at one delay. */
  fix(piece: number, delay: number): void {
    const { board, shares, excess } = this;
    const row = piece * board.years;
    for (let other = 0; other <= board.years - board.length[piece]; other++) {
      const change = (other === delay ? 1 : 0) - shares[row + other];
      if (change === 0) continue;
      place(board, excess, piece, other, change);
      shares[row + other] += change;
    }
  }

  /** For each piece from `first` on, shifts the best amount from its worst delay in use to its best. */
  improve(first: number): void {
    const { board, shares, excess } = this;
    const { costs, years } = board;
    for (let piece = first; piece < board.pieces; piece++) {
      const row = piece * years;
      const length = board.length[piece];
      let best = 0;
      let worst = 0;
      let lowest = Infinity;
      let highest = -Infinity;
      for (let delay = board.earliest[piece]; delay <= board.latest[piece]; delay++) {
        const amount = overlap(board, excess, piece, delay);
        if (amount < lowest) {
          lowest = amount;
          best = delay;
        }
        if (amount > highest && shares[row + delay] > 0) {
          highest = amount;
          worst = delay;
        }
      }
      if (highest <= lowest) continue;
      const apart = Math.abs(best - worst);
      const offset = board.offset[piece];
      let curvature = 0;
      for (let k = 0; k < length; k++) {
        curvature += costs[offset + k] * (costs[offset + k] - (k >= apart ? costs[offset + k - apart] : 0));
      }
      const shift = Math.min(shares[row + worst], (highest - lowest) / (2 * curvature));
      shares[row + worst] -= shift;
      shares[row + best] += shift;
      place(board, excess, piece, worst, -shift);
      place(board, excess, piece, best, shift);
    }
  }

  /**
   * No schedule that adds the pieces from `first` on to `settled` comes closer to the mean than this.
   * It projects them all on the direction of `excess`, and so holds however far `improve` has got.
   */
  bound(first: number, settled: Float64Array): number {
    const { board, excess } = this;
    let total = 0;
    for (let year = 0; year < board.years; year++) total += excess[year] * (settled[year] - board.mean);
    for (let piece = first; piece < board.pieces; piece++) {
      let lowest = Infinity;
      for (let delay = board.earliest[piece]; delay <= board.latest[piece]; delay++) {
        const amount = overlap(board, excess, piece, delay);
        if (amount < lowest) lowest = amount;
      }
      total += lowest;
    }
    return total > 0 ? total / this.distance() : 0;
  }
}
