import type { Allowance } from '../allowance';
import { Activities } from '../problem/activities';
import { formulate } from '../problem/formulate';
import { flowWork, nothingFunded, OUT, type Formulation } from '../problem/formulation';
import { Purse } from '../problem/purse';
import type { Method } from '../search/method';
import { polished } from './polish';

/** Past this many decisions a search never finishes, and would overflow the stack. */
const MAX_DEPTH = 1000;

/** The optional candidates that some least activity could call for, each after all that it needs. */
function helpers({ candidates, interactions }: Formulation): number[] {
  if (!interactions) return [];
  const { sideConstraints, indicators, precedences } = interactions;
  const terms = sideConstraints.flatMap((row) => (row.min > 0 ? row.terms : []));
  const wanted = new Set(terms.flatMap(({ anyOf }) => anyOf.flatMap((k) => indicators[k].needs)));
  for (const j of wanted) for (const { first } of precedences[j]) wanted.add(first);
  return [...wanted].filter((j) => !candidates[j].required).sort((a, b) => a - b);
}

/** Feasible delays; or false if there are none; or undefined if the work ran out first. */
function backtrack(formulation: Formulation, allowance: Allowance): Int8Array | false | undefined {
  const { candidates, interactions } = formulation;
  const required = [...candidates.keys()].filter((j) => candidates[j].required);
  const optional = helpers(formulation);
  if (required.length + optional.length > MAX_DEPTH) return undefined;
  const delays = nothingFunded(formulation);
  const purse = new Purse(formulation);
  // The activities with nothing that is undecided funded, and with all of it.
  const lowest = interactions && new Activities(interactions, delays);
  const highest = interactions && new Activities(interactions, delays);
  for (const j of [...required, ...optional]) highest?.move(j, OUT, 0);

  const keepsPrecedences = (j: number, delay: number): boolean =>
    interactions?.precedences[j].every(({ first, next, lag }) =>
      first === j
        ? delays[next] === OUT || delays[next] >= delay + lag
        : delays[first] === OUT
          ? candidates[first].required
          : delay >= delays[first] + lag,
    ) ?? true;

  function placesFor(j: number): number[] {
    const { usage, delays: possible } = candidates[j];
    allowance.left -= 60 + 3 * possible.length * (usage.length + 1 + flowWork(formulation));
    return possible.filter((delay) => keepsPrecedences(j, delay) && purse.fits(j, delay));
  }

  /** The required candidate with the fewest places left, and among those the dearest. */
  function hardest(): { j: number; places: number[] } {
    return required
      .filter((j) => delays[j] === OUT)
      .map((j) => ({ j, places: placesFor(j) }))
      .reduce((a, b) =>
        (b.places.length - a.places.length || candidates[a.j].cost - candidates[b.j].cost) < 0 ? b : a,
      );
  }

  function decide(depth: number): ReturnType<typeof backtrack> {
    if (lowest?.isOver || highest?.lack) return false;
    if (depth >= required.length && !lowest?.lack) return delays;
    if (allowance.left < 0) return undefined;
    const next = optional[depth - required.length];
    const { j, places } = next === undefined ? hardest() : { j: next, places: placesFor(next) };
    lowest?.move(j, OUT, 0);
    for (const delay of places) {
      purse.move(j, OUT, (delays[j] = delay));
      const found = decide(depth + 1);
      if (found !== false) return found;
      purse.move(j, delay, OUT);
    }
    delays[j] = OUT;
    lowest?.move(j, 0, OUT);
    if (candidates[j].required) return false;
    highest?.move(j, 0, OUT);
    const found = decide(depth + 1);
    highest?.move(j, OUT, 0);
    return found;
  }
  return decide(0);
}

/** Tries every arrangement, in whole cents. It finds a first solution of a small problem, or proves that there is none. */
export const backtracking: Method = {
  accepts: (_, { best }) => !best,
  improve(problem, { allowance }) {
    const found = backtrack(formulate(problem), allowance);
    return found === false ? { bound: -Infinity } : { solution: polished(formulate(problem), found, {}) };
  },
};
