import { fitsAt, usage } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { MAX_YEARS } from '../../model/limits';
import { linksOf, type Catalogue, type Losses } from './catalogue';
import type { Candidate, Formulation } from './formulation';
import { withInteractions } from './interactions';
import { setUnionOf, setUnionWithin, wantedByRows, type Item } from './items';
import { isIndependent, valuesByStart, type Problem } from './problem';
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
  const { statement, budget, isTimed, years, objective, mostWait = MAX_YEARS } = problem;
  const { catalogue, barred, starts, ends } = statement;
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
    const last = Math.min(windows.latest[project], starts[project] + mostWait);
    const [first, upToLast] = [windows.earliest[project], FIRST_DELAYS[Math.max(0, last)]];
    const inTime = first > 1 ? upToLast.slice(first - 1) : upToLast;
    const possible =
      required || own.peak <= leanest ? inTime : inTime.filter((delay) => fitsAt(own.used, limits, delay));
    if (possible.length === 0) return undefined;
    const delays = latestOnly && !catalogue.losses?.loses(project) ? possible.slice(-1) : possible;
    const used = carryOver
      ? usage(catalogue.projects[project].costs, budget.years - delays[0], true)
      : own.used;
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

/** Each project's value at each delay. Like its usage, that serves every move of the slider. */
const knownValues = oncePer<Losses, number[][]>(() => []);

function withValues({ statement, years }: Problem, candidate: Candidate): Candidate {
  const [losses, { project }] = [statement.catalogue.losses as Losses, candidate];
  if (!losses.loses(project)) return candidate;
  const values = (knownValues(losses)[project] ??= []);
  while (values.length < years) values.push(losses.gainsAt(project, values.length + 1)[0]?.value ?? 0);
  return { ...candidate, values };
}

function independent(problem: Problem, latestOnly: boolean): Formulation {
  const { catalogue, required } = problem.statement;
  const candidateFor = candidateMaker(problem, latestOnly);
  const candidates: Candidate[] = [];
  for (const project of catalogue.ranking) {
    const isWanted = required[project] || (problem.objective !== 'nothing' && catalogue.value[project] > 0);
    const candidate = isWanted && candidateFor(project);
    if (candidate) candidates.push(valuesByStart(problem) ? withValues(problem, candidate) : candidate);
  }
  return withCandidates({ ...problem.budget, baseValue: 0, projectCount: required.length }, candidates);
}

function itemsWanted(problem: Problem): readonly Item[] {
  const { statement, years, objective } = problem;
  if (objective !== 'nothing') return setUnionWithin(statement, years, valuesByStart(problem)).items;
  const wanted = wantedByRows(statement);
  return wanted.size ? setUnionWithin(statement, years).items.filter(({ row }) => wanted.has(row)) : [];
}

/** The candidates are the required projects, and all that some item which could fit needs. */
export function interacting(problem: Problem): Formulation {
  const { statement, budget, objective, grants, isTimed } = problem;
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
  const baseValue = objective === 'nothing' ? 0 : setUnionOf(statement, valuesByStart(problem)).base.value;
  const fixedStarts = isTimed ? undefined : statement.starts;
  return withCandidates(
    { ...budget, grants, fixedStarts, interactions, baseValue, projectCount: required.length },
    candidates,
  );
}

/** With carry-over a later start never needs more money, so an independent project that loses nothing keeps only its latest. */
export const formulate = oncePer((problem: Problem): Formulation =>
  isIndependent(problem) ? independent(problem, problem.budget.carryOver) : interacting(problem),
);

/** The same candidates, with the earlier starts that `formulate` leaves out. */
export const formulateEveryStart = oncePer((problem: Problem): Formulation =>
  isIndependent(problem) && problem.budget.carryOver ? independent(problem, false) : formulate(problem),
);
