import { without } from './constraints/all';

/** Whether some locks or rules can be met together. Undefined where that could not be told. */
export type Fits<T> = (demands: readonly T[]) => boolean | undefined;

const MAX_TRIALS = 600;
const MAX_SETS = 20;

/** The largest sets of `demands` found to fit, preferring the earlier ones, and whether it is proven that no larger one does. */
export function largestSets<T>(demands: readonly T[], fits: Fits<T>): { sets: T[][]; proven: boolean } {
  let sets: T[][] = [[]];
  let [trials, proven] = [MAX_TRIALS + demands.length, true];
  // A stack of sets that fit, each with the next demand to try. The first way down it is the greedy one.
  const pending: [T[], number][] = [[[], 0]];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const [kept, next] = top;
    if (kept.length + demands.length - next < sets[0].length + Number(sets.length === MAX_SETS)) continue;
    if (next === demands.length) {
      sets = kept.length > sets[0].length || kept.length === 0 ? [kept] : [...sets, kept];
      continue;
    }
    if (trials-- === 0) return { sets, proven: false };
    const answer = fits([...kept, demands[next]]);
    proven &&= answer !== undefined;
    pending.push([kept, next + 1]);
    if (answer) pending.push([[...kept, demands[next]], next + 1]);
  }
  return { sets, proven };
}

/** Takes out one demand after another, for as long as the rest are proven not to fit. */
export function smallestSet<T>(
  demands: readonly T[],
  fits: Fits<T>,
): { clashing: readonly T[]; eachNeeded: boolean } {
  let [clashing, eachNeeded] = [demands, true];
  for (const demand of demands) {
    const rest = without(clashing, [demand]);
    const answer = fits(rest);
    if (answer === false) clashing = rest;
    eachNeeded &&= answer !== undefined;
  }
  return { clashing, eachNeeded };
}
