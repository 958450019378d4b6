import { fitsAt, usage } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { MAX_YEARS } from '../../model/limits';
import { linksOf, type Catalogue } from './catalogue';
import type { Candidate, Formulation } from './formulation';
import { withInteractions } from './interactions';
import { setUnionOf, setUnionWithin, wantedByRows, type Item } from './items';
import type { Problem } from './problem';
import { isIndependent } from './statement';
import { windowsFor } from './timing';

/** What each project takes from the limits of its own years, and the most that it takes from one. */
const ownUsage = (carryOver: boolean) =>
  oncePer(({ projects }: Catalogue) =>
    projects.map(({ costs }) => {
      const used = usage(costs, costs.length, carryOver);
      return { used, peak: Math.max(...used) };
    }),
  );

// These and the lists of delays are shared, since making them anew for each move of the slider takes frames.
const OWN_USAGE = [ownUsage(false), ownUsage(true)];
const FIRST_DELAYS = Array.from({ length: MAX_YEARS + 1 }, (_, count) =>
  Array.from({ length: count }, (_, k) => k),
);

/** Gives a project's options, or undefined where it could not be funded even alone. */
function candidateMaker(problem: Problem, latestOnly: boolean): (project: number) => Candidate | undefined {
  const { statement, budget, isTimed, years, objective } = problem;
  const { catalogue, barred, ends } = statement;
  const { limits, carryOver } = budget;
  const windows = isTimed && windowsFor(catalogue, statement.required, statement.pins, years);
  const leanest = Math.min(...limits);
  return (project) => {
    if (barred[project] || ends[project] > years || catalogue.duration[project] === 0) return undefined;
    const [required, cost] = [statement.required[project] > 0, catalogue.cost[project]];
    const value = objective === 'nothing' ? 0 : catalogue.value[project];
    if (!windows)
      return required || cost <= leanest
        ? { project, value, cost, required, delays: FIRST_DELAYS[1], usage: Float64Array.of(cost) }
        : undefined;

    const own = OWN_USAGE[Number(carryOver)](catalogue)[project];
    const [first, upToLast] = [windows.earliest[project], FIRST_DELAYS[Math.max(0, windows.latest[project])]];
    const inTime = first > 1 ? upToLast.slice(first - 1) : upToLast;
    const possible =
      required || own.peak <= leanest ? inTime : inTime.filter((delay) => fitsAt(own.used, limits, delay));
    if (possible.length === 0) return undefined;
    const delays = latestOnly ? possible.slice(-1) : possible;
    const used = carryOver ? usage(catalogue.projects[project].costs, years - delays[0], true) : own.used;
    return { project, value, cost, required, delays, usage: used };
  };
}

export const withCandidates = (
  rest: Omit<Formulation, 'candidates' | 'sweepWork'>,
  candidates: readonly Candidate[],
): Formulation => ({
  ...rest,
  candidates,
  sweepWork: candidates.reduce(
    (work, { delays, usage }) => work + delays.length * (usage.length + 1),
    rest.years,
  ),
});

function independent(problem: Problem, latestOnly: boolean): Formulation {
  const { catalogue, required } = problem.statement;
  const candidateFor = candidateMaker(problem, latestOnly);
  const candidates: Candidate[] = [];
  for (const project of catalogue.ranking) {
    const isWanted = required[project] || (problem.objective !== 'nothing' && catalogue.value[project] > 0);
    const candidate = isWanted && candidateFor(project);
    if (candidate) candidates.push(candidate);
  }
  return withCandidates({ ...problem.budget, baseValue: 0, projectCount: required.length }, candidates);
}

function itemsWanted({ statement, years, objective }: Problem): readonly Item[] {
  if (objective !== 'nothing') return setUnionWithin(statement, years).items;
  const wanted = wantedByRows(statement);
  return wanted.size ? setUnionWithin(statement, years).items.filter(({ row }) => wanted.has(row)) : [];
}

/** The candidates are the required projects, and all that some item which could fit needs. */
function interacting(problem: Problem): Formulation {
  const { statement, budget, objective } = problem;
  const { catalogue, required } = statement;
  const { order, speciesCount } = linksOf(catalogue);
  const candidateFor = candidateMaker(problem, false);
  const made = new Map<number, Candidate | undefined>();
  const candidateOf = (project: number): Candidate | undefined =>
    (made.has(project) ? made : made.set(project, candidateFor(project))).get(project);
  const items = itemsWanted(problem).filter(({ elements }) => elements.every(candidateOf));
  const wanted = required.slice();
  for (const { elements } of items) for (const project of elements) wanted[project] = 1;
  const { candidates, interactions } = withInteractions(
    problem,
    order.flatMap((project) => (wanted[project] && candidateOf(project)) || []),
    { cost: catalogue.cost, speciesCount, items },
  );
  const baseValue = objective === 'nothing' ? 0 : setUnionOf(statement).base.value;
  return withCandidates({ ...budget, interactions, baseValue, projectCount: required.length }, candidates);
}

/** With carry-over a later start never needs more money, so an independent project keeps only its latest. */
export const formulate = oncePer((problem: Problem): Formulation =>
  isIndependent(problem.statement) ? independent(problem, problem.budget.carryOver) : interacting(problem),
);

/** The same candidates, with the earlier starts that `formulate` leaves out. */
export const formulateEveryStart = oncePer((problem: Problem): Formulation =>
  isIndependent(problem.statement) && problem.budget.carryOver
    ? independent(problem, false)
    : formulate(problem),
);
