import { pooled } from '../../model/budget';
import { inHalves, without } from '../../model/lists';
import type { Demand } from '../constraints/demand';
import { durationCaps, requiredStarts, requiredTotals, startsIn, withPooledBudget } from '../problem/problem';
import { problemFor, type Question } from '../question';
import { elasticProblem, heaviestSet, mostValuableSet } from './elastic';
import { isMet, Oracle, type Answer, type Effort } from './oracle';
import { cheapestFirst, isLock, isLockOut, lockedProject, weigher } from './order';

/** Some demands, with the start years of a plan that meets them. */
export interface Kept {
  readonly demands: readonly Demand[];
  readonly starts: Uint8Array;
}

export interface Keeping {
  /** Ways to keep as many locks and rules as each other. */
  readonly rivals: readonly Kept[];
  /** Whether it is proven that no plan keeps more locks, or as many locks and more rules. */
  readonly mostKept: boolean;
  /** Whether that is so, and `rivals` are all the ways that there are. */
  readonly isComplete: boolean;
}

/** Without HiGHS, and with it. */
const WORK = { quick: 15_000_000, thorough: 170_000_000 };
/** What one elastic program may take of that. */
const PROPOSAL_WORK = 5_000_000;
const MAX_PROPOSALS = 12;
/** Up to this many sets, every one is tried. */
const MAX_SETS = 500;

/** A plan of only what has begun. */
export function nothingKept(question: Question): Kept {
  const problem = problemFor(question, []);
  const { projects } = question.catalogue;
  const starts = requiredStarts(problem.statement).map(
    (isRequired, i) => isRequired && (projects[i].began ?? 0),
  );
  return { demands: [], starts: startsIn({ ...problem, isTimed: true }, { starts: () => starts }) };
}

function* subsets<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) return yield [];
  for (let first = 0; first <= items.length - size; first++)
    for (const rest of subsets(items.slice(first + 1), size - 1)) yield [items[first], ...rest];
}

/** Looks for the heaviest sets of demands that can be met. */
class Keeper {
  rivals: Kept[];
  private effort: Effort;
  /** No set that can be met is heavier. */
  private ceiling: number;
  private readonly doubtful = new Set<string>();
  private readonly refused = new Map<string, readonly Demand[]>();
  private readonly oracle: Oracle;
  private readonly demands: readonly Demand[];
  private readonly weightOf: ReturnType<typeof weigher>;

  constructor(oracle: Oracle, demands: readonly Demand[], from: Kept, ofAll: Answer) {
    this.oracle = oracle;
    this.effort = oracle.question.highs ? 'patient' : 'quick';
    this.demands = demands;
    this.weightOf = weigher(demands);
    this.rivals = [from];
    this.ceiling = Math.min(
      this.weightOf(demands) - Number(ofAll === 'never'),
      this.weightOf(this.affordable()),
    );
    this.record(demands, ofAll);
  }

  get weight(): number {
    return this.weightOf(this.rivals[0].demands);
  }

  get mostKept(): boolean {
    return this.weight >= this.ceiling;
  }

  /** From now on it searches thoroughly, and asks again about what was left in doubt. */
  tryHarder(): void {
    this.effort = 'thorough';
    // The full set, whose key is all ones, has already had the longest search.
    for (const key of this.doubtful)
      if (key.includes('0') && this.doubtful.delete(key)) this.refused.delete(key);
  }

  /** Adds what still fits, the cheapest first. */
  grow(): void {
    const { oracle, demands } = this;
    const rest = cheapestFirst(oracle.question.catalogue, without(demands, this.rivals[0].demands));
    inHalves(rest, (some) => {
      if (oracle.isSpent || this.mostKept) return true;
      const more = new Set([...this.rivals[0].demands, ...some]);
      return isMet(this.ask(demands.filter((demand) => more.has(demand))));
    });
  }

  /** Tries the sets that an elastic program proposes. Short of a thorough search, it has the years' money pooled. */
  followProposals(): void {
    const { question, allowance } = this.oracle;
    if (!question.highs) return;
    const timed = elasticProblem(question, this.demands);
    const problem = this.effort === 'thorough' ? timed : withPooledBudget(timed);
    for (let proposal = 0; proposal < MAX_PROPOSALS && !this.mostKept && !this.oracle.isSpent; proposal++) {
      const own = { left: PROPOSAL_WORK };
      const { set, ceiling } = heaviestSet(
        question.highs,
        problem,
        this.demands,
        [...this.refused.values()],
        own,
      );
      allowance.left -= PROPOSAL_WORK - own.left;
      const inDoubt = [...this.doubtful].map((key) => this.weightOf(this.refused.get(key) ?? []));
      this.ceiling = Math.min(this.ceiling, Math.max(ceiling, ...inDoubt));
      if (!set || this.weightOf(set) <= this.weight) break;
      this.ask(set);
    }
  }

  /** Where few sets are as heavy as the best, tries them all until there are `count` rivals. Returns whether it got through. */
  tryEverySet(count: number): boolean {
    const sets: Demand[][] = [];
    for (const set of this.heaviestFirst()) if (sets.push(set) > MAX_SETS) return false;
    let isComplete = true;
    let inDoubt = 0;
    for (const set of sets) {
      const weight = this.weightOf(set);
      if (weight < this.weight) break;
      this.ceiling = Math.max(weight, inDoubt);
      if (weight === this.weight && this.rivals.length >= count) return false;
      if (this.ask(set) === 'unknown') [isComplete, inDoubt] = [false, Math.max(inDoubt, weight)];
    }
    return isComplete;
  }

  /** Where there are too many to try, asks for the most promising one for each length of plan. */
  addPromising(): void {
    const { question, allowance } = this.oracle;
    if (!question.highs) return;
    const problem = withPooledBudget(elasticProblem(question, this.demands));
    const caps = problem.objective === 'valuePerYear' ? durationCaps(problem) : [problem.years];
    for (const years of this.oracle.isSpent ? [] : caps) {
      const own = { left: Math.min(PROPOSAL_WORK, allowance.left) };
      const given = own.left;
      const set = mostValuableSet(question.highs, { ...problem, years }, this.demands, this.weight, own);
      allowance.left -= given - own.left;
      if (set) this.ask(set);
    }
  }

  private keyOf(set: readonly Demand[]): string {
    const members = new Set(set);
    return this.demands.map((demand) => Number(members.has(demand))).join('');
  }

  private ask(set: readonly Demand[]): Answer {
    const key = this.keyOf(set);
    if (this.refused.has(key)) return this.doubtful.has(key) ? 'unknown' : 'never';
    const known = this.rivals.find(
      ({ demands }) => demands.length === set.length && this.keyOf(demands) === key,
    );
    return known?.starts ?? this.record(set, this.oracle.ask(set, this.effort));
  }

  private record(demands: readonly Demand[], answer: Answer): Answer {
    const lead = this.weightOf(demands) - this.weight;
    if (!isMet(answer)) this.refused.set(this.keyOf(demands), demands);
    else if (lead >= 0) this.rivals = [...(lead > 0 ? [] : this.rivals), { demands, starts: answer }];
    if (answer === 'unknown') this.doubtful.add(this.keyOf(demands));
    return answer;
  }

  /** The demands, with only as many locks in as the money could pay for if each cost just its own project. */
  private affordable(): Demand[] {
    const { statement, budget } = problemFor(this.oracle.question, []);
    const costOf = (demand: Demand): number =>
      isLock(demand) && !isLockOut(demand) ? statement.catalogue.cost[lockedProject(demand)] : 0;
    let left = pooled(budget) - requiredTotals(statement).cost;
    return this.demands
      .toSorted((a, b) => costOf(a) - costOf(b))
      .filter((demand) => (left -= costOf(demand)) >= 0);
  }

  /** Every set from the ceiling's weight down to the best one's. */
  private *heaviestFirst(): Generator<Demand[]> {
    const { demands, weightOf } = this;
    const locks = demands.filter(isLock);
    const rules = without(demands, locks);
    for (let weight = Math.min(this.ceiling, weightOf(demands)); weight >= this.weight; weight--) {
      const [lockCount, ruleCount] = [Math.floor(weight / (rules.length + 1)), weight % (rules.length + 1)];
      for (const lostLocks of subsets(locks, locks.length - lockCount))
        for (const lostRules of subsets(rules, rules.length - ruleCount))
          yield without(demands, [...lostLocks, ...lostRules]);
    }
  }
}

/**
 * The most locks that can be kept, and with them the most rules, in up to `count` ways. With HiGHS it works far harder.
 * `from` is a set that is known to fit.
 */
export function keepMost(
  question: Question,
  demands: readonly Demand[],
  count: number,
  from = nothingKept(question),
): Keeping {
  const oracle = new Oracle(question, { left: WORK[question.highs ? 'thorough' : 'quick'] }, [from.starts]);
  // With its own allowance, so that it gets the answer that an explanation got for this money.
  const ofAll = new Oracle(question, { left: Infinity }).ask(
    demands,
    question.highs ? 'exhaustive' : 'quick',
  );
  if (isMet(ofAll)) return { rivals: [{ demands, starts: ofAll }], mostKept: true, isComplete: true };
  const keeper = new Keeper(oracle, demands, from, ofAll);
  keeper.grow();
  keeper.followProposals();
  let isComplete = keeper.tryEverySet(count);
  if (!isComplete && count > 1) keeper.addPromising();
  if (!isComplete && question.highs) {
    keeper.tryHarder();
    keeper.followProposals();
    isComplete = keeper.tryEverySet(count);
  }
  return { rivals: keeper.rivals, mostKept: keeper.mostKept, isComplete };
}
