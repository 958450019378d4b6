import { goalOf } from '../../model/goals';
import type { Cents } from '../../model/money';
import type { RuleClash } from '../../model/plan';
import { sum } from '../../model/portfolio';
import { amountFor, holds, type Quota } from '../../model/rules';
import { withExtraMoney } from '../../model/settings';
import { figuresOf } from '../problem/catalogue';
import { without } from '../constraints/all';
import { largestSets, smallestSet, type Fits } from '../demands';
import { frameFor, withCombinations } from '../linked/frame';
import { lockedIds } from '../linked/keeping';
import type { RowLock } from '../constraints/locks';
import { witness, type Question } from './question';

/** Each question about rules that clash may try this many rows in all: in a draft, and in the full search. */
const ROWS_TRIED = { draft: 4000, full: 40_000 };
const MOST_TRIES = 150;
const AMOUNTS_SOUGHT = 4;

type Try = typeof witness;

/** As `witness`, until its allowance is used up. */
function limited({ catalogue, highs }: Question): Try {
  let left = Math.min(
    MOST_TRIES,
    Math.max(2, ROWS_TRIED[highs ? 'full' : 'draft'] / catalogue.projects.length),
  );
  return (question, quotas) => (left-- > 0 ? witness(question, quotas) : undefined);
}

const answerOf = (found: ReturnType<Try>): boolean | undefined =>
  found === undefined ? undefined : found !== false;

/** The largest sets of quotas found to hold beside the locks, each with a plan that keeps it. */
export function keepRules(
  question: Question,
  quotas: readonly Quota[],
): { sets: { kept: readonly Quota[]; starts: Uint8Array }[]; all?: boolean; mostKept: boolean } {
  const { catalogue, frame, free } = question;
  const { portfolio } = catalogue;
  const whole = witness(question, quotas);
  if (whole) return { sets: [{ kept: quotas, starts: whole }], all: true, mostKept: true };
  // A plan found for one set often keeps others too.
  const plans = [
    withCombinations(
      catalogue.links,
      frame,
      free.map((start, i) => start * frame.required[i]),
    ),
    free,
  ];
  const planFor = (some: readonly Quota[]): Uint8Array | undefined =>
    plans.find((starts) => some.every((quota) => holds(portfolio, starts, quota)));
  const tryFor = limited(question);
  const { sets, proven } = largestSets(quotas, (some) => {
    const found = planFor(some) ?? (some.length === quotas.length ? whole : tryFor(question, some));
    if (found && !plans.includes(found)) plans.push(found);
    return answerOf(found);
  });
  return {
    sets: sets.map((kept) => ({ kept, starts: planFor(kept) as Uint8Array })),
    all: whole,
    mostKept: proven,
  };
}

/**
 * Bisects between a number that fails and one that `works`. `tryAt` gives a number that is seen to work, at least as
 * near as the one tried, or else false or undefined as `witness` does.
 */
function nearestThatWorks(
  fails: number,
  works: number,
  tryAt: (amount: number) => number | false | undefined,
): { nearest: number; proven: boolean } {
  let proven = true;
  for (let far = fails; Math.abs(far - works) > 1;) {
    const amount = works + Math.trunc((far - works) / 2);
    const found = tryAt(amount);
    if (typeof found === 'number') works = found;
    else [far, proven] = [amount, found === false];
  }
  return { nearest: works, proven };
}

/** The least money found that meets the quotas, as an amount to add, with a plan that it pays for. */
export function leastExtra(
  question: Question,
  quotas: readonly Quota[],
): { extra?: Cents; starts?: Uint8Array; proven: boolean } {
  const { catalogue, settings } = question;
  const tryFor = limited(question);
  let starts: Uint8Array | undefined;
  const tryAt = (extra: Cents): number | false | undefined => {
    const found = tryFor({ ...question, settings: withExtraMoney(settings, extra) }, quotas);
    starts = found || starts;
    return (
      found &&
      (goalOf(settings).money.byYear ? extra : Math.max(1, figuresOf(catalogue, found).cost - settings.funds))
    );
  };
  const enough = tryAt(sum(catalogue.cost));
  if (typeof enough !== 'number') return { proven: enough === false };
  const { nearest, proven } = nearestThatWorks(0, enough, tryAt);
  return { extra: nearest, starts, proven };
}

/** Why the plan at `starts` is without some of the quotas, and what would mend that. Undefined if it keeps them all. */
export function ruleClash(
  question: Question,
  quotas: readonly Quota[],
  starts: Uint8Array,
  { all, mostKept }: ReturnType<typeof keepRules>,
): RuleClash | undefined {
  const { catalogue, frame } = question;
  const { portfolio } = catalogue;
  const kept = quotas.filter((quota) => holds(portfolio, starts, quota));
  if (kept.length === quotas.length) return undefined;

  const tryFor = limited(question);
  const isLock = (demand: Quota | RowLock): demand is RowLock => 'row' in demand;
  const fits: Fits<Quota | RowLock> = (some) =>
    answerOf(
      tryFor(
        { ...question, frame: frameFor(catalogue, some.filter(isLock)) },
        some.filter((one) => !isLock(one)) as Quota[],
      ),
    );
  // Most clashes have nothing to do with the locks, which one try shows.
  const withoutLocks = frame.locks.length > 0 && fits(quotas) === false;
  const { clashing, eachNeeded } = smallestSet(
    [...(withoutLocks ? [] : frame.locks), ...kept, ...without(quotas, kept)],
    fits,
  );
  const clash = all === false || withoutLocks || clashing.length < frame.locks.length + quotas.length;

  const setAside = without(quotas, kept).map((quota, k) => {
    const tryAmount = limited(question);
    const { nearest, proven } = nearestThatWorks(
      quota.amount,
      amountFor(portfolio, starts, quota),
      (amount) => {
        const found = k < AMOUNTS_SOUGHT ? tryAmount(question, [...kept, { ...quota, amount }]) : undefined;
        return found && amountFor(portfolio, found, quota);
      },
    );
    return { quota, nearest, proven: proven && mostKept };
  });
  const { extra, proven } = leastExtra(question, quotas);
  return {
    quotas: quotas.filter((quota) => clashing.includes(quota)),
    ids: lockedIds(catalogue, clashing.filter(isLock)),
    setAside,
    ...(extra !== undefined && { extra }),
    proven: { clash, eachNeeded, mostKept, leastExtra: proven && clash },
  };
}
