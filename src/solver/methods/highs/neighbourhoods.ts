import { sum } from '../../../model/lists';
import { formulate, withCandidates } from '../../problem/formulate';
import { coverageStakes, delaysOf, OUT, valueOf, type Formulation } from '../../problem/formulation';
import { isKnapsack, type Solution } from '../../problem/problem';
import { seededRandom, type Random } from '../../random';
import type { Method } from '../../search/method';
import { polished, trimmed } from '../polish';
import { solve } from './integerProgram';
import { iterationWork } from './run';

/** A neighbourhood has about this many options at first. It grows while HiGHS finishes, and shrinks when it does not. */
const FIRST_SIZE = 100;
const MOST_SIZE = 400;
const GROWTH = 1.15;
const ITERATIONS = 600;
/** It spans up to this many start years. */
const MOST_YEARS = 3;
/** Of writing the program, for each candidate. */
const WRITING_WORK = 3000;

/**
 * The candidates to set free, the most wanted first. Those that are funded come from a few start years, and those that
 * are not are the better values for money. A candidate brings along what it is linked to.
 */
function neighbourhood(
  formulation: Formulation,
  delays: Int8Array,
  size: number,
  random: Random,
): Formulation {
  const { candidates, interactions, years } = formulation;
  const worth = coverageStakes(formulation).map((stake, j) => stake + candidates[j].value);
  const shuffled = (places: number[], sign: number): number[] =>
    places
      .map((j) => ({ j, key: sign * Math.log((1 + worth[j]) / (1 + candidates[j].cost)) + 3 * random() }))
      .sort((a, b) => b.key - a.key)
      .map(({ j }) => j);

  const first = Math.floor(random() * years) - 1;
  const isInSpan = (delay: number): boolean => years === 1 || (delay >= first && delay < first + MOST_YEARS);
  const all = [...candidates.keys()];
  const funded = shuffled(
    all.filter((j) => delays[j] !== OUT && isInSpan(delays[j])),
    -0.5,
  );
  const others = shuffled(
    all.filter((j) => delays[j] === OUT),
    1,
  );
  const open = candidates.map((one, j) =>
    one.delays.filter((delay) => isInSpan(delay) || delay === delays[j]),
  );
  const free = new Set<number>();
  let options = 0;
  for (let k = 0; options < size && k < Math.max(funded.length, others.length); k++) {
    for (const j of [funded[k], others[k]].filter((one) => one !== undefined)) {
      const linked = interactions?.precedences[j].flatMap((one) => (one.next === j ? one.first : [])) ?? [];
      const added = [j, ...linked].filter((one) => !free.has(one));
      for (const one of added) free.add(one);
      options += sum(added.map((one) => open[one].length));
    }
  }
  return withCandidates(
    formulation,
    candidates.map((candidate, j) =>
      free.has(j)
        ? { ...candidate, delays: open[j] }
        : { ...candidate, required: delays[j] !== OUT, delays: delays[j] === OUT ? [] : [delays[j]] },
    ),
  );
}

/** Large neighbourhood search: again and again, fixes most of the incumbent and has HiGHS solve the rest. */
export const neighbourhoodSearch = (seed: number): Method => ({
  needsHighs: true,
  accepts: (problem, { best }) =>
    best !== undefined && !isKnapsack(problem) && formulate(problem).candidates.length > 0,
  improve(problem, context) {
    const { highs, best, bound, allowance } = context;
    const formulation = formulate(problem);
    const random = seededRandom(seed);
    let delays = delaysOf(formulation, best as Solution);
    for (let size = FIRST_SIZE; allowance.left > 0 && valueOf(formulation, delays) < bound;) {
      const part = neighbourhood(formulation, delays, size, random);
      const own = { left: ITERATIONS * iterationWork(size) };
      const outcome = solve(highs, {
        formulation: part,
        notation: 'fractions',
        allowance: own,
        from: delays,
        size,
        enough: Infinity,
      });
      allowance.left -= ITERATIONS * iterationWork(size) - own.left + WRITING_WORK * delays.length;
      if (outcome.delays && valueOf(formulation, outcome.delays) >= valueOf(formulation, delays))
        delays = trimmed(formulation, outcome.delays);
      size = Math.min(MOST_SIZE, own.left > 0 ? size * GROWTH : size / GROWTH);
    }
    return { solution: polished(formulation, delays, context) };
  },
});
