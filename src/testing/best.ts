import fc from 'fast-check';
import { expect } from 'vitest';
import { goalOf } from '../model/goals';
import { locksSetAside, quotasSetAside, setsAside } from '../model/plan';
import { adoptedPlanIn } from '../model/progress/adopted';
import { isFrom, quotasOf } from '../model/rules';
import { adopting, closing, everyPlanFor, everyTimetable, excessOf } from './underWay';

const squares = (yearly) => yearly.reduce((total, cost) => total + BigInt(cost) ** 2n, 0n);
const scoreOf = (settings, plan) => goalOf(settings).score.of({ ...plan, already: 0 });

/** Everything that a plan claims, against every plan there is. */
export function expectBest(work, plan) {
  const { settings } = work;
  const all = everyPlanFor(work);
  expect(plan.shortfall !== undefined).toBe(all.length === 0);
  if (plan.shortfall) return;

  const own = everyTimetable(work, Math.max(1, plan.yearlyCosts.length)).find(
    ({ starts }) => starts.join() === plan.starts.join(),
  );
  expect(own?.yearly).toEqual(plan.yearlyCosts);
  expect(excessOf(work, own)).toBeLessThanOrEqual(0);

  const locks = settings.locks.filter(({ id }) => !locksSetAside(plan).includes(id));
  expect(settings.locks.filter(own.meets)).toEqual(locks);
  expect(locks.length).toBe(Math.max(...all.map(({ meets }) => settings.locks.filter(meets).length)));
  const quotas = quotasOf(work.portfolio, settings.rules ?? []).filter(
    (quota) => !quotasSetAside(plan).some((one) => isFrom(one, quota)),
  );
  const rivals = all.filter(({ meets, keeps }) => locks.every(meets) && quotas.every(keeps));
  const best = Math.max(...rivals.map(({ score }) => score));
  expect(plan.selection.proven).toBe(true);
  expect(scoreOf(settings, plan)).toBeCloseTo(best, 4);
  expect(own.score).toBeCloseTo(best, 4);
  if (!plan.levelling?.proven) return;

  // With funds in hand, the excess is the free money that a plan needs, less the funds.
  const equals = rivals.filter(({ score }) => score === best);
  const least = Math.min(...equals.map((one) => excessOf(work, one)));
  expect(excessOf(work, own)).toBe(least);
  expect(plan.cost).toBe(
    Math.min(...equals.filter((one) => excessOf(work, one) === least).map(({ cost }) => cost)),
  );
  const timings = everyTimetable(work, Math.max(1, plan.yearlyCosts.length)).filter(
    (other) =>
      locks.every(other.meets) &&
      other.starts.every((start, i) => start > 0 === plan.starts[i] > 0) &&
      other.yearly.length === own.yearly.length &&
      own.losers.every((i) => other.starts[i] === own.starts[i]) &&
      excessOf(work, other) <= least,
  );
  expect(timings.filter(({ yearly }) => squares(yearly) < squares(plan.yearlyCosts))).toEqual([]);
}

/** For a property test: once adopted, the plan stays, and stays the best, through three years that go as planned. */
export function expectStaysAdopted(question, plan) {
  fc.pre(!setsAside(plan));
  let work = adopting(question, plan);
  for (let year = 1; year <= 3; year++) {
    work = closing(work);
    expect(adoptedPlanIn(work).starts).toEqual(plan.starts);
    expectBest(work, adoptedPlanIn(work));
  }
}
