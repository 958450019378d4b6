import type { Highs } from 'highs';
import { fitsAt, pooled } from '../../model/budget';
import { sum } from '../../model/portfolio';
import type { Allowance } from '../allowance';
import { mostValue } from './highs/run';
import { isValid, OUT, take, withCandidates, type Problem } from '../problem/formulation';
import { MAX_SWEEPS, placeRequired } from '../yearly/required';
import { programWork, Search } from '../yearly/search';

/** Delays at which all of a problem's candidates fit; or proof that there are none; or neither. */
export type Fit = Int8Array | 'never' | 'unknown';

/** The most that trying every arrangement may take from an allowance in one go. */
const TRIAL_WORK = 2_000_000;
const TRIAL_SHARE = 1 / 8;
/** What the stronger methods are charged. */
const ANNEALING_WORK = 3_000_000;
const HIGHS_WORK = 20_000_000;

/** Backtracking in whole cents, always going on with the project that has the fewest places left. */
function tryEveryArrangement({ candidates, limits, sweepWork, ties }: Problem, allowance: Allowance): Fit {
  const delays = new Int8Array(candidates.length).fill(OUT);
  const room = limits.slice();
  const floor = allowance.left - Math.min(TRIAL_WORK, allowance.left * TRIAL_SHARE);

  const keepsPrecedences = (j: number, delay: number): boolean =>
    ties?.precedences[j].every(({ first, next, lag }) =>
      first === j
        ? delays[next] === OUT || delays[next] >= delay + lag
        : delays[first] === OUT || delay >= delays[first] + lag,
    ) ?? true;

  function placeTheRest(): Fit {
    if ((allowance.left -= sweepWork) < floor) return 'unknown';
    let next: { j: number; places: number[] } | undefined;
    for (const [j, { usage, cost, delays: possible }] of candidates.entries()) {
      if (delays[j] !== OUT) continue;
      const places = possible.filter((delay) => fitsAt(usage, room, delay) && keepsPrecedences(j, delay));
      if (!next || (places.length - next.places.length || candidates[next.j].cost - cost) < 0)
        next = { j, places };
    }
    if (!next) return delays;
    const { usage } = candidates[next.j];
    for (const delay of next.places) {
      take(room, usage, (delays[next.j] = delay));
      const fit = placeTheRest();
      if (fit !== 'never') return fit;
      take(room, usage, delay, -1);
    }
    delays[next.j] = OUT;
    return 'never';
  }
  return placeTheRest();
}

/** Whether required projects fit together, by ever stronger methods for as long as the allowance lasts. */
export function fit(problem: Problem, allowance: Allowance, highs?: Highs): Fit {
  const { candidates, sweepWork } = problem;
  if (sum(candidates.map(({ cost }) => cost)) > pooled(problem)) return 'never';
  if (allowance.left <= 0) return 'unknown';
  const placed = placeRequired(problem);
  allowance.left -= sweepWork * (problem.ties ? 1 : MAX_SWEEPS);
  if (isValid(problem, placed)) return placed;
  // With one project free to move at most, that was the best arrangement there is.
  if (!problem.ties && candidates.filter(({ delays }) => delays.length > 1).length <= 1) return 'never';
  const tried = tryEveryArrangement(problem, allowance);
  if (tried !== 'unknown' || allowance.left < ANNEALING_WORK) return tried;

  if (!problem.ties) {
    allowance.left -= ANNEALING_WORK;
    const most = mostThatFit(problem);
    if (!most.delays.includes(OUT)) return most.delays;
    if (most.proven) return 'never';
  }
  if (!highs || !programWork(problem) || allowance.left < HIGHS_WORK) return 'unknown';

  allowance.left -= HIGHS_WORK;
  const { delays, bound } = mostValue(highs, problem, programWork(problem) / 4);
  return delays ?? (bound === -Infinity ? 'never' : 'unknown');
}

/** The benefit of a required project breaks ties, in this many steps. */
const TIE_STEPS = 100;

/** As many of the required projects as were found to fit, and whether it is proven that no more do. */
export function mostThatFit(problem: Problem, highs?: Highs): { delays: Int8Array; proven: boolean } {
  const { candidates } = problem;
  const highest = candidates.reduce((most, { value }) => Math.max(most, value), 1);
  const perLock = 100 * TIE_STEPS * candidates.length;
  // Cheapest first is their ranking, now that all are worth about the same.
  const order = [...candidates.keys()].sort((a, b) => candidates[a].cost - candidates[b].cost);
  const counting = withCandidates(
    problem,
    order.map((j) => ({
      ...candidates[j],
      required: false,
      value: perLock + Math.round((TIE_STEPS * candidates[j].value) / highest),
    })),
  );
  const search = new Search(counting, new Int8Array(order.length).fill(OUT));
  const proven = (): boolean => Math.floor(search.bound / perLock) <= Math.floor(search.value / perLock);
  if (highs && !proven() && programWork(counting))
    search.accept(mostValue(highs, counting, programWork(counting), search.delays));
  const delays = new Int8Array(order.length);
  order.forEach((j, k) => (delays[j] = search.delays[k]));
  return { delays, proven: proven() };
}
