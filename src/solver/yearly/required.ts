import { OUT, readyAt, take, type Candidate, type Problem } from '../problem/formulation';

export const MAX_SWEEPS = 20;

/** How much overspending a candidate adds at `delay`. */
function addedOverspend({ usage }: Candidate, room: Float64Array, delay: number): number {
  let added = 0;
  for (let k = 0; k < Math.min(usage.length, room.length - delay); k++)
    added += Math.max(0, usage[k] - Math.max(0, room[delay + k]));
  return added;
}

/** A plan of the required projects alone, each moved in turn to where it overspends least. */
export function placeRequired(problem: Problem): Int8Array {
  const { candidates, limits, ties } = problem;
  const delays = new Int8Array(candidates.length).fill(OUT);
  const room = limits.slice();
  if (ties) {
    // Their windows leave room for what comes after them, so one pass in order always keeps the links.
    candidates.forEach((candidate, j) => {
      const possible = candidate.delays.filter((delay) => delay >= readyAt(problem, delays, j));
      const added = possible.map((delay) => addedOverspend(candidate, room, delay));
      take(room, candidate.usage, (delays[j] = possible[added.indexOf(Math.min(...added))]));
    });
    return delays;
  }
  const hardestFirst = [...candidates.keys()]
    .filter((j) => candidates[j].required)
    .sort(
      (a, b) =>
        Math.min(2, candidates[a].delays.length) - Math.min(2, candidates[b].delays.length) ||
        candidates[b].cost - candidates[a].cost,
    );
  for (let sweep = 0; sweep < MAX_SWEEPS && (sweep === 0 || room.some((left) => left < 0)); sweep++) {
    for (const j of hardestFirst) {
      const candidate = candidates[j];
      take(room, candidate.usage, delays[j], -1);
      const added = candidate.delays.map((delay) => addedOverspend(candidate, room, delay));
      delays[j] = candidate.delays[added.indexOf(Math.min(...added))];
      take(room, candidate.usage, delays[j]);
    }
  }
  return delays;
}
