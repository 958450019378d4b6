import type { Highs } from 'highs';
import { countsOf } from '../../model/clash';
import { goalOf } from '../../model/goals';
import { MAX_CENTS } from '../../model/limits';
import { without } from '../../model/lists';
import { roundUpNicely, type Cents } from '../../model/money';
import type { Curve } from '../../model/plan';
import { begunCosts } from '../../model/portfolio';
import { moneyToGoOn } from '../../model/progress/shortfall';
import { isPaidFromFunds } from '../../model/settings';
import {
  bestOf,
  DRAFT_RIVALS_SIZE,
  draftAmong,
  fallbacksFor,
  rivalCount,
  runDraft,
  searchAmong,
} from '../attempt';
import { nearestThatWorks } from '../conflicts/bisect';
import { keepMost, type Keeping, type Kept } from '../conflicts/keepMost';
import { isMet, Oracle } from '../conflicts/oracle';
import { isLock } from '../conflicts/order';
import { commitmentsOf, type Demand } from '../constraints/demand';
import { disjointGroups } from '../methods/groups/disjointGroups';
import { figuresOf, totalCost } from '../problem/catalogue';
import { leastCost } from '../problem/leastCost';
import { isKnapsack, startsIn, withPooledBudget } from '../problem/problem';
import { problemFor, type Question } from '../question';
import { draftSteps, exactSteps } from '../search/schedules';
import { Search } from '../search/search';
import { moneyFor } from './enough';
import { amountsBetween, curveThrough, type Sample } from './sampled';
import { nextStep, staircases, type Stairs } from './staircase';

const PEAK_WORK = 64_000_000;
/** For the least money that meets the locks and rules: before any point is drawn, and at the end. */
const LEAST_MONEY_WORK = { quick: 30_000_000, thorough: 300_000_000 };

/** Some demands, with the least money that was found to meet them and a plan that it pays for. */
type Bottom = Kept & { readonly money: Cents; readonly proven: boolean };

/** What more money buys. The plans on the curve keep as many demands as any money can. */
export class MoneyCurve {
  private readonly questionAt: (money: Cents) => Question;
  private readonly demands: readonly Demand[];
  /** These are worked out when first asked for, since what-ifs have no use for them. */
  private known?: { least: Cents; keeping: Keeping; peak: Search; enough: Cents };

  constructor(questionAt: (money: Cents) => Question, demands: readonly Demand[]) {
    this.questionAt = questionAt;
    this.demands = demands;
  }

  get enough(): Cents {
    return this.top?.enough ?? Math.max(...begunCosts(this.questionAt(0).catalogue.portfolio));
  }

  get hasPeak(): boolean {
    const { top } = this;
    if (!top?.keeping.mostKept || !this.isCostTheMoney) return false;
    // With money for everything a knapsack funds all that has a benefit, whether or not its search got through.
    return top.peak.proof.proven || isKnapsack(bestOf({ search: top.peak }).problem);
  }

  nextStep(money: Cents): Cents | undefined {
    const problem = problemFor(this.ample, this.demands);
    const minimumFunds = leastCost(problem.statement);
    return isKnapsack(problem) && money >= minimumFunds
      ? nextStep(this.stairs(minimumFunds), money)
      : undefined;
  }

  *curves(highs?: Highs): Generator<Curve, void> {
    if (!this.top) return;
    const quick = this.top.keeping;
    const { rivals, isComplete } =
      quick.mostKept || !highs ? quick : keepMost({ ...this.ample, highs }, this.demands, 1, quick.rivals[0]);
    const lost = without(this.demands, rivals[0].demands);
    const minimumFunds = rivals === quick.rivals ? this.exactBottom(rivals) : undefined;
    const curves =
      minimumFunds === undefined ? this.sampled(rivals, highs) : staircases(this.stairs(minimumFunds));
    // Another way to keep as many may need less money.
    const hasTriedAll = isComplete && (minimumFunds !== undefined || rivals.length === 1);
    for (const curve of curves)
      yield lost.length
        ? {
            ...curve,
            setAside: countsOf(commitmentsOf(lost)),
            startsAtLeast: curve.startsAtLeast && hasTriedAll,
          }
        : curve;
  }

  private get isCostTheMoney(): boolean {
    return isPaidFromFunds(this.ample.catalogue.portfolio, this.ample.settings);
  }

  private get ample(): Question {
    return this.questionAt(totalCost(this.questionAt(0).catalogue));
  }

  /** What all the money there is would buy. Undefined where a year's own amount does not cover what has begun. */
  private get top(): MoneyCurve['known'] {
    if (this.known) return this.known;
    const { ample, demands } = this;
    const least = moneyToGoOn(ample.catalogue.portfolio, ample.settings);
    if (least === Infinity) return undefined;
    const keeping = keepMost(ample, demands, rivalCount(ample, DRAFT_RIVALS_SIZE));
    const peak = this.peakAmong(keeping.rivals);
    // An unproven peak may lie too low, so the slider then reaches as far as it would without the rules.
    const [first] = keeping.rivals;
    const peaks = peak.proof.proven
      ? [peak]
      : [peak, this.peakAmong([{ ...first, demands: first.demands.filter(isLock) }])];
    const amounts = peaks.map((search) => moneyFor(ample, bestOf({ search })));
    return (this.known = { least, keeping, peak, enough: Math.max(least, ...amounts) });
  }

  /** With no regard to start years, and money for everything. */
  private peakAmong(rivals: readonly Kept[]): Search {
    const { ample } = this;
    const problems = rivals.map(({ demands }) =>
      withPooledBudget(problemFor(ample, demands), totalCost(ample.catalogue)),
    );
    const search = new Search(problems).run(exactSteps(PEAK_WORK), { left: PEAK_WORK });
    return runDraft(search, draftSteps(fallbacksFor(ample, rivals)), rivals.length);
  }

  private stairs(minimumFunds: Cents): Stairs {
    const { keeping, peak } = this.top as NonNullable<MoneyCurve['known']>;
    return { minimumFunds, peak, searchAt: (funds) => searchAmong(this.questionAt(funds), keeping.rivals) };
  }

  /** Where the staircase starts. Undefined unless exact methods can draw it. */
  private exactBottom(rivals: readonly Kept[]): Cents | undefined {
    const problems = rivals.map(({ demands }) => problemFor(this.ample, demands));
    if (problems.every(isKnapsack)) return Math.min(...problems.map(({ statement }) => leastCost(statement)));
    if (rivals.length > 1 || !this.hasPeak || !disjointGroups.accepts(problems[0], {})) return undefined;
    const bottom = this.lowered(
      { ...rivals[0], money: this.enough, proven: false },
      LEAST_MONEY_WORK.thorough,
    );
    return bottom.proven ? bottom.money : undefined;
  }

  private lowered(from: Bottom, work: number, highs?: Highs): Bottom {
    const { demands } = from;
    const allowance = { left: work };
    const fails = (this.top?.least ?? 0) - 1;
    let { starts } = from;
    const { nearest, proven } = nearestThatWorks(
      { fails, works: from.money, isRuledOut: true },
      (money, effort) => {
        const question = { ...this.questionAt(money), highs };
        const answer = new Oracle(question, allowance).ask(demands, highs ? effort : 'quick');
        if (!isMet(answer)) return answer;
        starts = answer;
        return this.isCostTheMoney ? figuresOf(question.catalogue, answer).cost : money;
      },
    );
    return { demands, starts, money: nearest, proven };
  }

  private sampleAt(money: Cents, rivals: readonly Kept[]): Sample | undefined {
    const question = this.questionAt(money);
    const { best, proof } = draftAmong(question, rivals);
    const figures = best && figuresOf(question.catalogue, startsIn(best.problem, best));
    return figures && { money, score: goalOf(question.settings).score.of(figures), proven: proof.proven };
  }

  /** Ever finer curves from drafts. The least money that meets the demands is sought harder once the rest is drawn. */
  private *sampled([first, ...others]: readonly Kept[], highs?: Highs): Generator<Curve, void> {
    const least = this.top?.least ?? 0;
    const ample = { ...first, money: totalCost(this.ample.catalogue), proven: false };
    const hasDemands = first.demands.length > 0;
    let bottom = hasDemands ? this.lowered(ample, LEAST_MONEY_WORK.quick) : { ...ample, money: least };
    const top = this.hasPeak ? this.enough : Math.min(MAX_CENTS, roundUpNicely(this.enough));
    const samples: Sample[] = [];
    const curveWith = (money: Cents): Curve => {
      const sample = samples.some((one) => one.money === money)
        ? undefined
        : this.sampleAt(money, [bottom, ...others]);
      if (sample) samples.push(sample);
      const curve = curveThrough(samples);
      return bottom.proven && curve.points[0]?.money === bottom.money
        ? { ...curve, startsAtLeast: true }
        : curve;
    };
    for (const money of new Set(amountsBetween(bottom.money, Math.max(bottom.money, top))))
      yield curveWith(money);
    if (!hasDemands || bottom.proven || !highs) return;
    bottom = this.lowered(bottom, LEAST_MONEY_WORK.thorough, highs);
    yield curveWith(bottom.money);
  }
}
