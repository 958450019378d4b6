import { annealing, coolings } from '../methods/annealing/annealing';
import { backtracking } from '../methods/backtracking';
import { everythingLate } from '../methods/everything';
import { greedy, greedyStart } from '../methods/greedy/greedy';
import { ruinAndRecreate } from '../methods/greedy/ruinAndRecreate';
import { disjointGroups } from '../methods/groups/disjointGroups';
import { integerProgram, pooledProgram } from '../methods/highs/integerProgram';
import { linearInfeasibility, linearRelaxation } from '../methods/highs/linearRelaxation';
import { neighbourhoodSearch } from '../methods/highs/neighbourhoods';
import { reducedCostCore } from '../methods/highs/reducedCostCore';
import { suitsHighs } from '../methods/highs/run';
import { knapsack } from '../methods/knapsack/knapsack';
import { oneLimit } from '../methods/knapsack/oneLimit';
import { lagrangian } from '../methods/lagrangian/lagrangian';
import { placement } from '../methods/placement';
import { pooledRelaxation } from '../methods/setUnion/pooled';
import { setUnion } from '../methods/setUnion/setUnion';
import { formulate } from '../problem/formulate';
import { programSize } from '../problem/formulation';
import { hasInteractions, type Problem } from '../problem/problem';
import { onlyWhere, untilFound, type Method, type Step } from './method';

// Which methods are tried, in what order, and for how much work. Each is skipped where it does not accept the problem.
// The order and the seeds decide which of several equal plans is found, so changing them changes users' schedules.

const M = 1_000_000;

/** The allowances of a draft and of the first round of the full search. Each further round gets twice as much. */
export const DRAFT_WORK = 30 * M;
export const ROUND_WORK = 1400 * M;

const hasRows = ({ statement }: Problem): boolean => statement.rows.length > 0;
const hasNoRows = (problem: Problem): boolean => !hasRows(problem);
const isPlain = (problem: Problem): boolean => !hasInteractions(problem);

export const exactSteps = (work: number): Step[] => [
  [knapsack, work],
  [setUnion, work],
  [disjointGroups, Math.min(work, 160 * M)],
];

const FIRST_SOLUTION: Step[] = [
  [placement, M],
  [greedyStart, M],
  [backtracking, M / 5],
];

const upToSize = (size: number, method: Method): Method =>
  onlyWhere((problem) => programSize(formulate(problem)) <= size, method);

/** With side constraints, HiGHS proves nothing of a larger program, and takes seconds to get started on it. */
const provableProgram = upToSize(1200, integerProgram);

/** For whether any plan exists. Each list has all the steps of the one before, so it finds whatever that one finds. */
const QUICK: Step[] = [
  ...FIRST_SOLUTION,
  [linearInfeasibility, M],
  [disjointGroups, 6.4 * M],
  [annealing(0, 500), 2 * M],
];
const PATIENT: Step[] = [...QUICK, [annealing(4, 5000), 12 * M]];
const THOROUGH: Step[] = [
  ...PATIENT,
  [backtracking, 2 * M],
  [pooledProgram, 5 * M],
  [provableProgram, 20 * M],
];
const EXHAUSTIVE: Step[] = [
  ...THOROUGH,
  ...[1, 2, 8].map((seed): Step => [annealing(seed, 10_000), 25 * M]),
  [integerProgram, 80 * M],
];
export const FEASIBILITY_STEPS = {
  quick: QUICK,
  patient: PATIENT,
  thorough: THOROUGH,
  exhaustive: EXHAUSTIVE,
};

/** `fallbacks` bring in plans that are known to fit, for where no quick method finds one. */
const opening = (exactWork: number, fallbacks: readonly Step[]): Step[] => [
  ...exactSteps(exactWork),
  ...FIRST_SOLUTION,
  ...fallbacks,
  [lagrangian(60), 1.5 * M],
  [greedy, M],
  [pooledRelaxation, 2.5 * M],
];

/** Past this many candidates, a short annealing gains next to nothing, and the greedy plan is already close to its bound. */
const isLarge = (problem: Problem): boolean => formulate(problem).candidates.length > 1000;

export function draftSteps(fallbacks: readonly Step[], forDrag = false): Step[] {
  const annealed = (isFor: (problem: Problem) => boolean, method: Method): Method =>
    onlyWhere((problem) => isFor(problem) && !(forDrag && isLarge(problem)), method);
  return [
    ...opening(6.4 * M, fallbacks),
    [onlyWhere(hasNoRows, ruinAndRecreate(0, 2000)), M],
    [annealed(isPlain, annealing(0, 2000)), 3 * M],
    [annealed((one) => hasNoRows(one) && !isPlain(one), annealing(0, 2000)), M],
    [annealed(hasRows, coolings(0, 2000, 8)), 3 * M],
    [oneLimit, 6.4 * M],
    [everythingLate, Infinity],
  ];
}

/** The full search begins with these, and goes on in rounds. */
export const openingSteps = (fallbacks: readonly Step[]): Step[] => [
  ...opening(640 * M, fallbacks),
  [ruinAndRecreate(0, 2000), 2.5 * M],
  [onlyWhere(isPlain, annealing(0, 2000)), 3 * M],
];

/** Many candidates need one slow cooling. Few gain more from several tries. */
function plainCoolings(problem: Problem, round: number): Step[] {
  const effort = 2 ** round;
  const isSmall = suitsHighs(formulate(problem));
  return Array.from({ length: isSmall ? 8 * effort : 1 }, (_, run) => [
    annealing(100 * round + run + 1, 20_000),
    isSmall ? 36 * M : 150 * M * effort,
  ]);
}

const inFirstRound = (round: number, step: Step): Step[] => (round === 0 ? [step] : []);

/** For independent projects. `warmStart` brings in the draft, so that the result is no worse. */
function plainRound(problem: Problem, round: number, warmStart: Step): Step[] {
  const effort = 2 ** round;
  return [
    ...inFirstRound(round, [lagrangian(300), 150 * M]),
    ...plainCoolings(problem, round),
    [oneLimit, 640 * M * effort],
    ...inFirstRound(round, [linearRelaxation, 100 * M]),
    [integerProgram, 240 * M * effort],
    ...inFirstRound(round, warmStart),
    [annealing(100 * round, 7000), 12 * M],
    ...(round > 0 ? [[neighbourhoodSearch(round), 200 * M * effort] as const] : []),
  ];
}

/** For projects with links or side constraints. */
function interactingRound(problem: Problem, round: number, warmStart: Step): Step[] {
  const effort = 2 ** round;
  const first: Step[] = [
    [pooledRelaxation, 120 * M * effort],
    ...[1, 2, 3, 4].map((part): Step => [
      onlyWhere((one) => hasNoRows(one) && !isLarge(one), ruinAndRecreate(100 * round + part, 5000 * effort)),
      30 * M * effort,
    ]),
    [onlyWhere(hasNoRows, integerProgram), 240 * M * effort],
    ...inFirstRound(round, warmStart),
    [untilFound(integerProgram), 120 * M * effort],
    [reducedCostCore, 400 * M * effort],
    [annealing(100 * round, 5000), 60 * M * effort],
  ];
  if (round === 0 && hasNoRows(problem) && isLarge(problem)) return first;
  return [
    ...first,
    [upToSize(400, integerProgram), 10 * M],
    [coolings(1000 * round + 1, 5000 * effort, 100), 280 * M * effort],
    [linearRelaxation, 100 * M],
    [neighbourhoodSearch(round), 70 * M * effort],
    [onlyWhere(hasRows, round === 0 ? provableProgram : integerProgram), 100 * M * effort],
  ];
}

/** With grants. HiGHS is slow to improve a plan of these, so unless the program is small it comes last. */
function grantsRound(round: number, warmStart: Step): Step[] {
  const effort = 2 ** round;
  const proofs = (size: number, work: number): Step[] =>
    [integerProgram, reducedCostCore].map((method) => [upToSize(size, method), work * effort]);
  return [
    [pooledRelaxation, 30 * M * effort],
    ...inFirstRound(round, warmStart),
    [untilFound(integerProgram), 120 * M * effort],
    ...proofs(400, 60 * M),
    [annealing(100 * round, 5000), 100 * M * effort],
    [coolings(1000 * round + 1, 5000 * effort, 30), 150 * M * effort],
    [linearRelaxation, 100 * M],
    [neighbourhoodSearch(round), 120 * M * effort],
    ...proofs(Infinity, 160 * M),
  ];
}

export const roundSteps = (problem: Problem, round: number, warmStart: Step): Step[] =>
  problem.grants
    ? grantsRound(round, warmStart)
    : (isPlain(problem) ? plainRound : interactingRound)(problem, round, warmStart);
