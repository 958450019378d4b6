import {
  compareLosses,
  countsOf,
  type Causes,
  type Clash,
  type Counts,
  type Core,
  type Explanation,
  type Mend,
} from '../../model/clash';
import { without } from '../../model/lists';
import { holds, isFrom, scaleOf, unitsAskedBy, unitsFor } from '../../model/rules';
import { withExtraMoney } from '../../model/settings';
import { demandsIn } from '../constraints/all';
import { commitmentsOf, type Demand } from '../constraints/demand';
import { quotaDemand } from '../constraints/rules';
import { totalCost } from '../problem/catalogue';
import type { Question } from '../question';
import { nearestThatWorks } from './bisect';
import { coreOf } from './core';
import { keepMost } from './keepMost';
import { isMet, Oracle, type Answer } from './oracle';

/** The explanation's own allowances: for each core, for the money, and for all the nearest amounts. */
const CORE_WORK = 150_000_000;
const MONEY_WORK = 200_000_000;
const AMOUNTS_WORK = 150_000_000;
const AMOUNTS_SOUGHT = 4;

const withExtra = (question: Question, extra: number): Question => ({
  ...question,
  settings: withExtraMoney(question.settings, extra),
});

const askFully = (question: Question, demands: readonly Demand[]): Answer =>
  new Oracle(question, { left: Infinity }).ask(demands, 'exhaustive');

/** Each amount is asked about afresh, as a plan with that money will ask. So the plan then meets what was promised. */
function leastExtra(
  question: Question,
  demands: readonly Demand[],
  now: Answer,
): Pick<Mend, 'extra' | 'isLeast'> {
  const allowance = { left: MONEY_WORK };
  const range = { fails: 0, works: totalCost(question.catalogue), isRuledOut: now === 'never' };
  const { nearest, proven } = nearestThatWorks(range, (extra, effort) => {
    const answer = new Oracle(withExtra(question, extra), allowance).ask(demands, effort);
    return isMet(answer) ? extra : answer;
  });
  return { extra: nearest, isLeast: proven };
}

function nearestAmounts(question: Question, kept: readonly Demand[], clash: Clash): Explanation['nearest'] {
  const { catalogue } = question;
  const quotas = clash.quotas.slice(0, AMOUNTS_SOUGHT);
  const starts = quotas.length ? askFully(question, kept) : 'unknown';
  if (!isMet(starts)) return [];
  const unmet = quotas.filter((quota) => !holds(catalogue.portfolio, starts, quota));
  return unmet.map((quota) => {
    const oracle = new Oracle(question, { left: AMOUNTS_WORK / quotas.length });
    const scale = scaleOf(catalogue.portfolio, quota);
    const range = {
      fails: unitsAskedBy(catalogue.portfolio, quota),
      works: unitsFor(catalogue.portfolio, starts, quota),
      isRuledOut: clash.mostKept,
    };
    const { nearest, proven } = nearestThatWorks(range, (units, effort) => {
      const answer = oracle.ask(
        [...kept, quotaDemand(catalogue, { ...quota, amount: units / scale })],
        effort,
      );
      return isMet(answer) ? unitsFor(catalogue.portfolio, answer, quota) : answer;
    });
    return { quota, amount: nearest / scale, proven };
  });
}

/** Some locks and rules that cannot hold together. Undefined if they all can. */
export function firstCore(
  question: Question,
  demands: readonly Demand[],
  now = askFully(question, demands),
): Core | undefined {
  if (isMet(now)) return undefined;
  const ample = withExtra(question, totalCost(question.catalogue));
  const atAnyMoney = askFully(ample, demands) === 'never';
  const oracle = new Oracle(atAnyMoney ? ample : question, { left: CORE_WORK });
  return coreOf(oracle, demands, atAnyMoney ? 'never' : now, atAnyMoney);
}

/** Why the locks and rules clash and what money would mend, whichever of them a plan sets aside. */
export function causesOf(question: Question): Causes {
  const { demands } = demandsIn(question.catalogue, question.settings);
  const now = askFully(question, demands);
  const core = firstCore(question, demands, now);
  if (!core) return { cores: [] };
  const ample = keepMost(withExtra(question, totalCost(question.catalogue)), demands, 1);
  const [{ demands: most }] = ample.rivals;
  if (most.length === demands.length) return { cores: [core], mend: leastExtra(question, demands, now) };

  // Money cannot mend it all, but it may mend some of it.
  const stillAside = countsOf(commitmentsOf(without(demands, most)));
  const leastAside = ample.mostKept ? stillAside : undefined;
  const ofMost = askFully(question, most);
  if (isMet(ofMost)) return { cores: [core], leastAside };
  const overMoney = core.atAnyMoney
    ? [coreOf(new Oracle(question, { left: CORE_WORK }), most, ofMost, false)]
    : [];
  const mend = { ...leastExtra(question, most, ofMost), isLeast: false, stillAside };
  return { cores: [core, ...overMoney], mend, leastAside };
}

/** What those causes mean for a plan that has this clash. */
export function explain(question: Question, clash: Clash, { cores, mend, leastAside }: Causes): Explanation {
  if (cores.length === 0) return { cores, nearest: [], isBeyondMoney: false };
  const locksAside = new Set(clash.locks);
  const kept = demandsIn(question.catalogue, question.settings).demands.filter(({ lockId, quota }) =>
    quota ? !clash.quotas.some((one) => isFrom(one, quota)) : !locksAside.has(lockId as string),
  );
  const nearest = nearestAmounts(question, kept, clash);
  const isNoBetter = (aside?: Counts): boolean =>
    aside !== undefined && compareLosses(aside, countsOf(clash)) >= 0;
  const isBeyondMoney = isNoBetter(leastAside);
  return isNoBetter(mend?.stillAside)
    ? { cores: cores.slice(0, 1), nearest, isBeyondMoney }
    : { cores, nearest, mend, isBeyondMoney };
}
