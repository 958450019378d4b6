import type { Kept } from './conflicts/keepMost';
import { keepMost } from './conflicts/keepMost';
import { statementOf } from './constraints/all';
import type { Demand } from './constraints/demand';
import { startFrom } from './methods/startFrom';
import { startsIn } from './problem/problem';
import { problemFor, type Question } from './question';
import { onlyWhere, untilFound, type Step } from './search/method';
import { DRAFT_WORK, draftSteps } from './search/schedules';
import { Search, type Incumbent } from './search/search';

/** A search that has a solution, among the ways found to keep the most demands. */
export interface Attempt {
  readonly search: Search;
  readonly rivals: readonly Pick<Kept, 'demands'>[];
  readonly mostKept: boolean;
  /** Whether a longer look at which demands to keep could add nothing. */
  readonly isComplete: boolean;
}

export const bestOf = ({ search }: Pick<Attempt, 'search'>): Incumbent => search.best as Incumbent;

export function keptBy({ catalogue }: Question, attempt: Attempt): Kept {
  const best = bestOf(attempt);
  const { statement } = best.problem;
  const { demands } = attempt.rivals.find((one) => statementOf(catalogue, one.demands) === statement) as Kept;
  return { demands, starts: startsIn(best.problem, best) };
}

/** How many rivals can be searched at once, if their projects times their years may add up to `size`. */
export function rivalCount(question: Question, size: number): number {
  const { budget, statement } = problemFor(question, []);
  return Math.max(1, Math.floor(size / statement.required.length / budget.years));
}

export const DRAFT_RIVALS_SIZE = 4000;

/** Gives each rival's problem the plan that is known to fit it, where nothing else has been found. */
export const fallbacksFor = ({ catalogue }: Question, rivals: readonly Kept[]): Step[] =>
  rivals.map(({ demands, starts }) => [
    onlyWhere(
      ({ statement }) => statement === statementOf(catalogue, demands),
      untilFound(startFrom(starts)),
    ),
    Infinity,
  ]);

/** Runs a draft's steps, with a draft's work for each rival. */
export const runDraft = (search: Search, steps: readonly Step[], rivals: number): Search =>
  search.run(
    steps.map(([method, work]) => [method, work * rivals]),
    { left: DRAFT_WORK * rivals },
  );

export const searchAmong = (question: Question, rivals: readonly Pick<Kept, 'demands'>[]): Search =>
  new Search(rivals.map(({ demands }) => problemFor(question, demands)));

export const draftAmong = (question: Question, rivals: readonly Kept[], forDrag = false): Search =>
  runDraft(searchAmong(question, rivals), draftSteps(fallbacksFor(question, rivals), forDrag), rivals.length);

/** A quick search. Only where it finds no plan that meets all the demands is it asked which to keep. */
export function drafted(question: Question, demands: readonly Demand[], forDrag = false): Attempt {
  const rivals = [{ demands }];
  const search = runDraft(searchAmong(question, rivals), draftSteps([], forDrag), 1);
  if (search.best) return { search, rivals, mostKept: true, isComplete: true };
  const keeping = keepMost(question, demands, rivalCount(question, DRAFT_RIVALS_SIZE));
  return { ...keeping, search: draftAmong(question, keeping.rivals, forDrag) };
}
