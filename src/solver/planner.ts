import type { Highs } from 'highs';
import type { Unmet } from '../model/clash';
import type { Cents } from '../model/money';
import type { Curve, Plan } from '../model/plan';
import { shortfallOf } from '../model/progress/shortfall';
import { withMoney, type Settings } from '../model/settings';
import { bestOf, drafted, keptBy, runDraft, type Attempt } from './attempt';
import { nothingKept } from './conflicts/keepMost';
import { demandsIn, statementOf } from './constraints/all';
import { commitmentsOf } from './constraints/demand';
import { MoneyCurve } from './curve/moneyCurve';
import { fullSearch } from './fullSearch';
import { startFrom } from './methods/startFrom';
import { figuresOf, type Catalogue } from './problem/catalogue';
import { keepsRow } from './problem/statement';
import { withCombinations } from './problem/timing';
import type { Question } from './question';
import { finalTiming, quickTiming, type Timing } from './schedule';
import type { LoadHighs } from './search/method';

interface RoughChoice {
  /** 0 where a project is not funded. */
  readonly starts: Uint8Array;
  readonly proven: boolean;
  /** Whether it meets every lock and rule. */
  readonly demands: 'met' | Unmet;
}

export interface Stage {
  /** The best plan so far. */
  readonly plan: Plan;
  /** Rounds of search done, with a fraction for the one under way. */
  readonly rounds: number;
}

/** The answers for one portfolio and its settings, at any position of the slider. */
export interface Planner {
  /** A valid plan, fast enough for a drag. */
  readonly draft: (money: Cents) => Plan;
  /** Ever better plans. It ends when more work would not help; the caller may stop at any whole round. */
  readonly search: (money: Cents, loadHighs: LoadHighs) => AsyncGenerator<Stage, void>;
  /** A draft's choice, with no time spent on timing. `near` is a like plan's start years, as a hint. */
  readonly choose: (money: Cents, near?: Uint8Array) => RoughChoice;
  /** The money past which more buys nothing. */
  readonly enough: () => Cents;
  /** Whether that is proven to be the least money that buys the best result. */
  readonly hasPeak: () => boolean;
  /** Ever finer curves. With `highs`, more is proven of the least money that meets the locks and rules. */
  readonly curves: (highs?: Highs) => Generator<Curve, void>;
  /** The least money that buys a better plan, where that can be proven. */
  readonly nextStep: (money: Cents) => Cents | undefined;
}

export function plannerOf(catalogue: Catalogue, settings: Settings): Planner {
  const { demands, impossible } = demandsIn(catalogue, settings);
  const questionAt = (money: Cents): Question => ({ catalogue, settings: withMoney(settings, money) });
  const curve = new MoneyCurve(questionAt, demands);

  function planOf({ search, mostKept }: Attempt, timing: Timing): Plan {
    // A demand that was given up may still come to be met.
    const unmet = demands.filter(({ row }) => !keepsRow(row, timing.starts));
    return {
      ...figuresOf(catalogue, timing.starts),
      ...timing,
      selection: search.proof,
      impossible,
      ...(unmet.length > 0 && { clash: { ...commitmentsOf(unmet), mostKept } }),
    };
  }

  /** Where the money does not cover what has begun, there is nothing to choose. */
  function shortOf(question: Question): Plan | undefined {
    const shortfall = shortfallOf(catalogue.portfolio, question.settings);
    if (!shortfall) return undefined;
    const { barred } = statementOf(
      catalogue,
      demands.filter(({ lockId, row }) => lockId !== undefined && row.max === 0),
    );
    const starts = withCombinations(catalogue, barred, nothingKept(question).starts);
    return {
      ...figuresOf(catalogue, starts),
      starts,
      selection: { proven: true, gap: 0 },
      impossible,
      shortfall,
    };
  }

  function draft(money: Cents): Plan {
    const short = shortOf(questionAt(money));
    if (short) return short;
    const attempt = drafted(questionAt(money), demands, true);
    return planOf(attempt, quickTiming(bestOf(attempt)));
  }

  async function* search(money: Cents, loadHighs: LoadHighs): AsyncGenerator<Stage, void> {
    const short = shortOf(questionAt(money));
    if (short) return yield { plan: short, rounds: 1 };
    for await (const { attempt, rounds } of fullSearch(questionAt(money), demands, loadHighs)) {
      const best = bestOf(attempt);
      const timing = Number.isInteger(rounds)
        ? await finalTiming(best, attempt.search.proof.proven, loadHighs)
        : quickTiming(best);
      yield { plan: planOf(attempt, timing), rounds };
    }
  }

  function choose(money: Cents, near?: Uint8Array): RoughChoice {
    const short = shortOf(questionAt(money));
    if (short) return { starts: short.starts, proven: true, demands: 'impossible' };
    const attempt = drafted(questionAt(money), demands);
    if (near) runDraft(attempt.search, [[startFrom(near), Infinity]], 1);
    const { starts } = keptBy(questionAt(money), attempt);
    const isMet = demands.every(({ row }) => keepsRow(row, starts));
    const standing =
      impossible.length || (!isMet && attempt.mostKept) ? 'impossible' : isMet ? 'met' : 'notFound';
    return { starts, proven: attempt.search.proof.proven, demands: standing };
  }

  return {
    draft,
    search,
    choose,
    enough: () => curve.enough,
    hasPeak: () => curve.hasPeak,
    curves: (highs) => curve.curves(highs),
    nextStep: (money) => curve.nextStep(money),
  };
}
