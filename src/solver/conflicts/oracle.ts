import type { Allowance } from '../allowance';
import type { Demand } from '../constraints/demand';
import { startsIn } from '../problem/problem';
import { keeps } from '../problem/statement';
import { withCombinations } from '../problem/timing';
import { problemFor, type Question } from '../question';
import { FEASIBILITY_STEPS } from '../search/schedules';
import { Search } from '../search/search';

/** The start years of a plan that meets some demands; or proof that there is none; or neither. */
export type Answer = Uint8Array | 'never' | 'unknown';

export type Effort = keyof typeof FEASIBILITY_STEPS;

export const isMet = (answer: Answer): answer is Uint8Array => typeof answer !== 'string';

const WITNESSES_KEPT = 20;
/** Of stating a problem, for each project and each demand. */
const STATING_WORK = 40;

/** Tells whether some demands can be met together. Every question about a conflict comes down to this one. */
export class Oracle {
  readonly question: Question;
  readonly allowance: Allowance;
  /** A plan found for one set of demands often meets others too. */
  private readonly witnesses: Uint8Array[];

  constructor(question: Question, allowance: Allowance, witnesses: readonly Uint8Array[] = []) {
    this.question = question;
    this.allowance = allowance;
    this.witnesses = [...witnesses];
  }

  get isSpent(): boolean {
    return this.allowance.left <= 0;
  }

  /** A search that is begun gets all its work, even past the allowance. */
  ask(demands: readonly Demand[], effort: Effort): Answer {
    if (this.isSpent) return 'unknown';
    const { question, witnesses, allowance } = this;
    const problem = { ...problemFor(question, demands), objective: 'nothing' as const };
    const { catalogue, barred, rows } = problem.statement;
    allowance.left -= STATING_WORK * barred.length * (1 + rows.length / 2);
    const search = new Search([problem]);
    if (search.isInfeasible) return 'never';
    for (const witness of search.best ? [] : witnesses) {
      const starts = withCombinations(catalogue, barred, witness.slice());
      if (keeps(problem.statement, starts)) return starts;
    }
    search.run(FEASIBILITY_STEPS[effort], { left: Infinity }, question.highs);
    allowance.left -= search.work;
    if (!search.best) return search.isInfeasible ? 'never' : 'unknown';
    const starts = startsIn(problem, search.best);
    witnesses.length = Math.min(WITNESSES_KEPT, witnesses.unshift(starts));
    return starts;
  }
}
