import {
  compareLosses,
  countsOf,
  type Clash,
  type Core,
  type Explanation,
  type Mend,
} from '../../model/clash';
import { without } from '../../model/lists';
import { amountFor, isFrom } from '../../model/rules';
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
  return quotas.map((quota) => {
    const oracle = new Oracle(question, { left: AMOUNTS_WORK / quotas.length });
    const range = {
      fails: quota.amount,
      works: amountFor(catalogue.portfolio, starts, quota),
      isRuledOut: clash.mostKept,
    };
    const { nearest, proven } = nearestThatWorks(range, (amount, effort) => {
      const answer = oracle.ask([...kept, quotaDemand(catalogue, { ...quota, amount })], effort);
      return isMet(answer) ? amountFor(catalogue.portfolio, answer, quota) : answer;
    });
    return { quota, amount: nearest, proven };
  });
}

/** Locks and rules that cannot hold together, for a question whose plan has a clash. Empty if they all can. */
export function coresOf(
  question: Question,
  demands: readonly Demand[],
  now = askFully(question, demands),
): Core[] {
  if (isMet(now)) return [];
  const ample = withExtra(question, totalCost(question.catalogue));
  const atAnyMoney = askFully(ample, demands) === 'never';
  return [
    coreOf(
      new Oracle(atAnyMoney ? ample : question, { left: CORE_WORK }),
      demands,
      atAnyMoney ? 'never' : now,
      atAnyMoney,
    ),
  ];
}

/** Why a plan for this question has this clash, and what would mend it. */
export function explain(question: Question, clash: Clash): Explanation {
  const { demands } = demandsIn(question.catalogue, question.settings);
  const now = askFully(question, demands);
  const cores = coresOf(question, demands, now);
  if (isMet(now)) return { cores, nearest: [], isBeyondMoney: false };
  const locksAside = new Set(clash.locks);
  const kept = demands.filter(({ lockId, quota }) =>
    quota ? !clash.quotas.some((one) => isFrom(one, quota)) : !locksAside.has(lockId as string),
  );
  const nearest = nearestAmounts(question, kept, clash);

  const ample = keepMost(withExtra(question, totalCost(question.catalogue)), demands, 1);
  const [{ demands: most }] = ample.rivals;
  if (most.length === demands.length)
    return { cores, nearest, mend: leastExtra(question, demands, now), isBeyondMoney: false };
  const stillAside = countsOf(commitmentsOf(without(demands, most)));
  if (compareLosses(stillAside, countsOf(clash)) >= 0)
    return { cores, nearest, isBeyondMoney: ample.mostKept };

  // Money cannot mend it all, but some of it.
  const ofMost = askFully(question, most);
  if (isMet(ofMost)) return { cores, nearest, isBeyondMoney: false };
  const overMoney = coreOf(new Oracle(question, { left: CORE_WORK }), most, ofMost, false);
  const mend = { ...leastExtra(question, most, ofMost), isLeast: false, stillAside };
  return { cores: cores[0].atAnyMoney ? [...cores, overMoney] : cores, nearest, mend, isBeyondMoney: false };
}
