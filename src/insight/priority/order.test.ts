import fc from 'fast-check';
import { expect, it } from 'vitest';
import { quotasOf } from '../../model/rules';
import { standingPortfolio } from '../../model/work';
import { draftPlan, finalPlan } from '../../solver/solve';
import { portfolioOf, project, settingsWith, watcher } from '../../testing/portfolios';
import { isMissing, readTpd } from '../../testing/shared';
import { everyTimetable, windowedQuestion, workUnderWay } from '../../testing/underWay';
import { keptSettings } from '../kept';
import { besideTheLine } from './line';
import { placesIn, priorityOrder } from './order';
import { stopsOf } from './stops';

const works = fc.oneof(windowedQuestion(6), workUnderWay(5));
const rowsOf = ({ starts }) => [...starts.keys()].filter((i) => starts[i]);
const includes = (plan, rows) => rows.every((row) => plan.starts[row]);
const ratioOf = (from, to) =>
  to.value - from.value < 1e-9 ? 0 : (to.value - from.value) / (to.cost - from.cost);

/** The plan and its order, with every set of rows that the links, the time, the pins and the locks out allow. */
async function study(work) {
  const portfolio = standingPortfolio(work);
  const plan = await finalPlan(portfolio, work.settings, watcher);
  const settings = keptSettings(work.settings, plan);
  const inHand = { ...settings, goal: settings.goal === 'perYear' ? 'perYear' : 'deadline' };
  const startOf = (one, id) => one.starts[portfolio.projects.findIndex((row) => row.id === id)];
  const sets = everyTimetable({ ...work, settings: inHand }).filter((one) =>
    settings.locks.every((lock) => one.meets(lock) || (lock.kind !== 'out' && !startOf(one, lock.id))),
  );
  const order = priorityOrder(portfolio, work.settings, plan);
  /** The smallest set with the first `count` entries and some more rows. */
  const downTo = (count, ...more) =>
    sets
      .filter((one) =>
        includes(one, [
          ...order.entries.slice(0, count).flatMap(({ places }) => places.map(({ row }) => row)),
          ...more,
        ]),
      )
      .sort((a, b) => rowsOf(a).length - rowsOf(b).length)[0];
  return { portfolio, plan, settings, sets, order, downTo };
}

it('lists every row once, with the plan above the line and each next entry the best value', () =>
  fc.assert(
    fc.asyncProperty(works, async (work) => {
      const { portfolio, plan, settings, order, downTo } = await study(work);
      fc.pre(!plan.shortfall);
      const { entries, begun, committed, inPlan, apart } = order;
      const above = (count) => placesIn(order).filter(({ priority }) => priority <= count);
      const sorted = (places) => places.map(({ row }) => row).sort();
      const all = [...portfolio.projects.keys()];
      const locked = all.filter((row) =>
        settings.locks.some(({ id, kind }) => kind !== 'out' && id === portfolio.projects[row].id),
      );
      expect(sorted([...placesIn(order), ...apart])).toEqual(all);
      expect(sorted(above(inPlan))).toEqual(rowsOf(plan));
      expect(above(inPlan).at(-1)?.runningBenefit ?? 0).toBeCloseTo(plan.benefit, 9);
      expect(sorted(above(begun))).toEqual(rowsOf(downTo(0)));
      expect(sorted(above(committed))).toEqual(rowsOf(downTo(0, ...locked)));

      for (let k = begun; k < entries.length; k++) {
        const [before, after] = [downTo(k), downTo(k + 1)];
        expect(sorted(above(k + 1))).toEqual(rowsOf(downTo(k, entries[k].row)));
        expect(above(k + 1).at(-1).runningCost).toBe(after.cost);
        if (!settings.rules) expect(above(k + 1).at(-1).runningBenefit).toBeCloseTo(after.value, 4);
        if (k >= inPlan) expect(after.value).toBeGreaterThan(before.value);
        const rivals = k < committed ? locked : k < inPlan ? rowsOf(plan) : all;
        for (const rival of rivals.map((row) => downTo(k, row)).filter(Boolean))
          expect(ratioOf(before, after) * 1.0001).toBeGreaterThanOrEqual(ratioOf(before, rival));
      }
      for (const { row, reason } of apart)
        expect(downTo(entries.length, row)?.value).toBe(
          reason === 'addsNothing' ? downTo(entries.length).value : undefined,
        );
    }),
    { seed: 1, numRuns: 1200 },
  ));

it('says what stopping at each place loses against the best plan, and which rule it breaks', () =>
  fc.assert(
    fc.asyncProperty(works, async (work) => {
      const { portfolio, plan, settings, sets, order, downTo } = await study(work);
      fc.pre(!plan.shortfall);
      const quotas = quotasOf(portfolio, settings.rules ?? []);
      const plans = sets.filter((one) => settings.locks.every(one.meets) && quotas.every(one.keeps));
      const { firstToGo, next } = besideTheLine(portfolio, work.settings, plan);
      const brokenAt = (count) => quotas.find((quota) => !downTo(count).keeps(quota));
      if (firstToGo) expect(firstToGo.breaks).toEqual(brokenAt(order.entries.indexOf(firstToGo.entry)));
      if (next) expect(next.breaks).toEqual(brokenAt(order.inPlan + 1));
      stopsOf(portfolio, work.settings, plan).forEach(({ loss, orMore, breaks }, k) => {
        if (k < order.begun - 1) return expect(loss).toBeUndefined();
        const own = downTo(k + 1);
        expect(breaks).toEqual(quotas.find((quota) => !own.keeps(quota)));
        const best = Math.max(...plans.filter(({ cost }) => cost <= own.cost).map(({ score }) => score));
        if (settings.goal === 'yearlyBudget' || k < order.committed - 1 || best < 0)
          return expect(loss).toBeUndefined();
        // The goal's score counts the species that are already at their target.
        const already = settings.goal === 'deadline' && plan.weighted === undefined ? (plan.already ?? 0) : 0;
        const exact = best > own.score ? (best - own.score) / (best + already) : 0;
        if (orMore) expect(loss).toBeLessThanOrEqual(exact + 1e-5);
        else expect(loss).toBeCloseTo(exact, 4);
      });
    }),
    { seed: 2, numRuns: 800 },
  ));

it('pays a shared cost once, and counts only what an alternative adds', () => {
  const portfolio = portfolioOf(
    project('Fence', 0, [900]),
    { ...project('Weevil', 5, [100]), needs: ['Fence'] },
    { ...project('Release', 6, [100]), needs: ['Fence'], alternativeFor: 'Skink' },
    { ...project('Trapping', 2, [100]), alternativeFor: 'Skink' },
    project('Gift', 1, [0]),
  );
  const settings = settingsWith({ goal: 'deadline', funds: 100 });
  const plan = draftPlan(portfolio, settings);
  const order = priorityOrder(portfolio, settings, plan);
  expect(
    placesIn(order).map(({ row, priority, runningCost, runningBenefit }) => [
      priority,
      portfolio.projects[row].id,
      runningCost,
      runningBenefit,
    ]),
  ).toEqual([
    [1, 'Gift', 0, 1],
    [2, 'Trapping', 100, 3],
    [3, 'Fence', 1000, 3],
    [3, 'Weevil', 1100, 8],
    [4, 'Release', 1200, 12],
  ]);
  expect(besideTheLine(portfolio, settings, plan)).toMatchObject({
    firstToGo: { entry: { row: 3 } },
    next: { entry: { row: 1, cost: 1000 } },
  });
});

it.skipIf(isMissing('tpd'))("ends the TPD's plan at the line, with nothing lost there", async () => {
  const portfolio = await readTpd();
  const settings = settingsWith({ goal: 'deadline', deadline: 25, funds: 240_000_000 });
  const plan = draftPlan(portfolio, settings);
  const { entries, inPlan } = priorityOrder(portfolio, settings, plan);
  expect(entries).toHaveLength(48);
  expect(entries[inPlan - 1].places[0]).toMatchObject({ runningCost: 239_832_958 });
  expect(entries[inPlan - 1].places[0].runningBenefit).toBeCloseTo(4.394798, 6);
  expect(stopsOf(portfolio, settings, plan)[inPlan - 1]).toMatchObject({ loss: 0, orMore: false });
});
