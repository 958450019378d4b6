import { seededRandom, type Random } from '../random';
import { keepsOrder } from '../problem/timing';
import { admitsMoved, mayMove, unevenness, yearlyLoad, type Board } from './board';

const REPLICAS = 10;
const STEPS_PER_TURN = 100;
/** Temperatures, as shares of the unevenness that might still be removed. */
const HOTTEST = 0.7;
const COLDEST = 0.002;
/** A piece trades places with one of the next few in size. */
const NEIGHBOURS = 12;
const SHARE_OF_TRADES = 0.7;

interface Replica {
  readonly delays: Uint8Array;
  readonly load: Float64Array;
  unevenness: number;
}

/** One random step: a piece moves, or two of like size trade places, unless that loses too much. */
function step(
  board: Board,
  replica: Replica,
  temperature: number,
  change: Float64Array,
  random: Random,
): void {
  const { pieces, years, earliest, latest, precedences } = board;
  const { delays, load } = replica;
  const a = Math.floor(random() * pieces);
  const b = a + 1 + Math.floor(random() * NEIGHBOURS);
  const trade = b < pieces && delays[a] !== delays[b] && random() < SHARE_OF_TRADES;
  const span = latest[a] - earliest[a];
  const toA = trade
    ? Math.max(earliest[a], Math.min(delays[b], latest[a]))
    : earliest[a] + ((delays[a] - earliest[a] + 1 + Math.floor(random() * span)) % (span + 1));
  const toB = trade ? Math.max(earliest[b], Math.min(delays[a], latest[b])) : 0;
  if (precedences) {
    const fromA = delays[a];
    delays[a] = toA;
    const isAllowed = keepsOrder(precedences[a], delays) && (!trade || mayMove(board, delays, b, toB));
    delays[a] = fromA;
    if (!isAllowed) return;
  }
  shift(board, change, a, delays[a], toA);
  if (trade) shift(board, change, b, delays[b], toB);
  let rise = 0;
  for (let year = 0; year < years; year++) {
    rise += change[year] * (2 * load[year] + change[year]);
    change[year] = 0;
  }
  if (rise > 0 && (rise > 12 * temperature || random() > Math.exp(-rise / temperature))) return;
  if (board.admits && !admitsMoved(board, delays, [a, toA], trade ? [b, toB] : [a, toA])) return;
  replica.unevenness += rise;
  shift(board, load, a, delays[a], toA);
  delays[a] = toA;
  if (!trade) return;
  shift(board, load, b, delays[b], toB);
  delays[b] = toB;
}

function shift(board: Board, load: Float64Array, piece: number, from: number, to: number): void {
  const { costs } = board;
  const offset = board.offset[piece];
  for (let k = board.length[piece] - 1; k >= 0; k--) {
    load[from + k] -= costs[offset + k];
    load[to + k] += costs[offset + k];
  }
}

/**
 * Improves `best` by parallel tempering. A few large projects split the schedules into valleys, and plain
 * annealing stays in the one it cools in. Here hot copies keep finding valleys and hand them to cold ones.
 * No schedule is more even than `floor`.
 */
export function temper(board: Board, best: Uint8Array, floor: number, steps: number, seed: number): void {
  const random = seededRandom(seed);
  const change = new Float64Array(board.years);
  let lowest = unevenness(board, yearlyLoad(board, best));
  const replicas = Array.from({ length: REPLICAS }, (): Replica => ({
    delays: best.slice(),
    load: yearlyLoad(board, best),
    unevenness: lowest,
  }));
  const heat = replicas.map((_, k) => HOTTEST * (COLDEST / HOTTEST) ** (k / (REPLICAS - 1)));
  for (; steps > 0 && lowest > floor; steps -= REPLICAS * STEPS_PER_TURN) {
    const scale = lowest - floor;
    for (let k = 0; k < REPLICAS; k++) {
      const replica = replicas[k];
      for (let i = 0; i < STEPS_PER_TURN; i++) {
        step(board, replica, scale * heat[k], change, random);
        if (replica.unevenness >= lowest) continue;
        // The running figure drifts, so a record is measured afresh.
        replica.unevenness = unevenness(board, replica.load);
        if (replica.unevenness >= lowest) continue;
        lowest = replica.unevenness;
        best.set(replica.delays);
      }
      if (k === 0) continue;
      const advantage = (replica.unevenness - replicas[k - 1].unevenness) / scale;
      if (random() < Math.exp(advantage * (1 / heat[k] - 1 / heat[k - 1]))) {
        [replicas[k], replicas[k - 1]] = [replicas[k - 1], replica];
      }
    }
  }
}
