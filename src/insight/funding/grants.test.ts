import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planFile } from '../../export/planFile/planFile';
import { readPlanFile } from '../../export/planFile/readPlanFile';
import { imported } from '../../import/testing/reading';
import { planFault } from '../../model/check';
import { benefitsAlone } from '../../model/gains';
import { goalOf } from '../../model/goals';
import { withoutStrings } from '../../model/grants/grant';
import { splitOf } from '../../model/grants/split';
import { sum } from '../../model/lists';
import { setsAside } from '../../model/plan';
import { ALL_PROJECTS, quotasOf } from '../../model/rules';
import { withExtraMoney } from '../../model/settings';
import { DEFAULT_BOARD_OPTIONS, standingPortfolio } from '../../model/work';
import { draftPlan, finalPlan } from '../../solver/solve';
import { portfolioOf, project, settingsWith, watcher } from '../../testing/portfolios';
import { questionWithStrings } from '../../testing/strings';
import {
  adopting,
  closing,
  everyPlanFor,
  everyTimetable,
  excessOf,
  mostFrom,
  workUnderWay,
} from '../../testing/underWay';
import { formatFor } from '../../wording/format';
import { spendingSentence } from '../../wording/grants';
import { keptSettings } from '../kept';
import { misfitOf } from '../misfit';
import { leftOut } from '../obstacles';
import { figureSentence } from '../../wording/rules';
import { besideTheLine } from '../priority/line';
import { overrunOf } from '../risk/overrun';
import { priorityOrder } from '../priority/order';
import { fundByRanking } from '../ranking';
import { fundingAll } from './fundingAll';
import { grantUses, payersOf } from './grantUse';
import { outlayOf } from './outlay';
import { stringCosts } from './stringCosts';

const withGrants = questionWithStrings(4, ['grants']);
const works = fc.oneof(withGrants, workUnderWay(4, withGrants));

/** Gives each check the plan, and that same schedule as brute force describes it. */
const forAll = (seed, numRuns, check) =>
  fc.assert(
    fc.asyncProperty(works, async (work) => {
      const [portfolio, { settings }] = [standingPortfolio(work), work];
      const plan = await finalPlan(portfolio, settings, watcher);
      fc.pre(!plan.shortfall);
      const own = everyTimetable(work, Math.max(1, plan.yearlyCosts.length)).find(
        ({ starts }) => starts.join() === plan.starts.join(),
      );
      await check({ work, portfolio, settings, plan, own, closed: work.underWay?.closed.length ?? 0 });
    }),
    { seed, numRuns },
  );

const keeping = (work, settings) =>
  everyPlanFor({ ...work, settings }).filter(
    ({ meets, keeps }) =>
      settings.locks.every(meets) && quotasOf(work.portfolio, settings.rules ?? []).every(keeps),
  );

/** The least free money for a schedule, if it could be spent in any year. */
const leastFree = (work, grants, schedule) =>
  excessOf({ ...work, settings: { ...work.settings, grants, goal: 'deadline', funds: 0 } }, schedule);

describe('who pays', () => {
  it('keeps every string, and uses the least free money and then the grants that end soonest', () =>
    forAll(221, 300, ({ work, portfolio, settings, plan, own, closed }) => {
      const { payments, free } = splitOf(portfolio, settings, plan.starts);
      const open = payments.filter(({ year }) => year > closed);
      const paidBy = (some) =>
        sum(open.filter(({ grant }) => some.some(({ name }) => name === grant)).map(({ amount }) => amount));
      for (const bill of own.bills) {
        const parts = open.filter(
          ({ row, year }) => portfolio.projects[row].id === bill.row.id && year === bill.year,
        );
        expect(sum(parts.map(({ amount }) => amount))).toBeLessThanOrEqual(bill.cost);
        for (const { grant, amount } of parts)
          expect(amount).toBeLessThanOrEqual(
            mostFrom(
              portfolio,
              settings.grants.find(({ name, off }) => name === grant && !off),
              bill,
            ),
          );
      }
      expect(sum(free)).toBe(leastFree(work, settings.grants, own));
      for (const year of [1, 2, 3]) {
        const ending = settings.grants.filter(({ until }) => until <= year);
        expect(paidBy(ending)).toBe(leastFree(work, [], own) - leastFree(work, ending, own));
      }
      expect(sum(payersOf(portfolio, settings, plan).flatMap(({ yearlyCosts }) => yearlyCosts))).toBe(
        plan.cost,
      );
      expect(sum(outlayOf(portfolio, settings, plan).yearlyCosts)).toBe(sum(free));
    }));

  it('says truly why a grant is not used up', async () => {
    const seen = new Set();
    await forAll(222, 400, ({ work, portfolio, settings, plan, own, closed }) => {
      const { payments } = splitOf(portfolio, settings, plan.starts);
      const unpaid = ({ row, year, cost }) =>
        cost -
        sum(
          payments
            .filter((one) => portfolio.projects[one.row].id === row.id && one.year === year)
            .map(({ amount }) => amount),
        );
      for (const { grant, used, left, why } of grantUses(portfolio, settings, plan)) {
        expect(used + left).toBe(grant.amount);
        seen.add(why);
        const payable = ({ bills }, terms = grant) =>
          bills.filter((bill) => bill.year > closed && mostFrom(portfolio, terms, bill) > 0);
        const inScope = payable(own, { ...grant, share: 1 });
        if (why === 'noneFunded') expect(inScope).toEqual([]);
        else if (why === 'allPaid') expect(inScope.filter(unpaid)).toEqual([]);
        else if (why === 'share') {
          for (const bill of inScope.filter(unpaid)) {
            const paid = payments.find(
              (one) =>
                one.grant === grant.name &&
                one.year === bill.year &&
                portfolio.projects[one.row].id === bill.row.id,
            );
            expect(paid?.amount ?? 0).toBe(mostFrom(portfolio, grant, bill));
          }
        } else if (why) expect(everyTimetable(work).flatMap((other) => payable(other))).toEqual([]);
      }
    });
    expect(seen.size).toBe(8);
  });

  it('prices the strings against the best plan with none', () =>
    forAll(223, 100, async ({ work, portfolio, settings, plan }) => {
      const { all, each } = await stringCosts(portfolio, settings, plan, watcher);
      const kept = keptSettings(settings, plan);
      const bestWith = (grants) => Math.max(...keeping(work, { ...kept, grants }).map(({ score }) => score));
      const scoreOf = (figures) => goalOf(settings).score.of({ ...figures, already: 0 });
      if (all) expect(scoreOf(all)).toBeCloseTo(bestWith(settings.grants.map(withoutStrings)), 4);
      each.forEach(
        (one, k) =>
          one &&
          expect(scoreOf(one)).toBeCloseTo(
            bestWith(settings.grants.with(k, withoutStrings(settings.grants[k]))),
            4,
          ),
      );
    }));
});

describe('with grants and losses', () => {
  it('calls a project unfundable only if no plan funds it', () =>
    forAll(224, 300, ({ work, portfolio, settings, plan }) => {
      const plans = everyPlanFor(work);
      portfolio.projects.forEach(
        (_, row) =>
          misfitOf(portfolio, settings, row) && expect(plans.filter(({ starts }) => starts[row])).toEqual([]),
      );
      const { possible } = leftOut(portfolio, settings, plan);
      const credited = keeping(work, keptSettings(settings, plan)).flatMap(({ starts }) =>
        starts.flatMap((start, row) =>
          start && !plan.starts[row] && benefitsAlone(portfolio, settings.targets)[row] > 0 ? row : [],
        ),
      );
      expect(credited.filter((row) => !possible.has(row))).toEqual([]);
    }));

  it('has a priority order that adds up to the plan, and a ranking that could be paid', () =>
    forAll(225, 200, ({ work, portfolio, settings, plan }) => {
      const { entries, inPlan } = priorityOrder(portfolio, settings, plan);
      expect(sum(entries.slice(0, inPlan).map(({ benefit }) => benefit))).toBeCloseTo(plan.benefit, 6);
      const { yearlyCosts } = fundByRanking(portfolio, settings, plan);
      expect(
        everyTimetable(work, Math.max(1, plan.yearlyCosts.length)).some(
          (one) => one.yearly.join() === yearlyCosts.join() && excessOf(work, one) <= 0,
        ),
      ).toBe(true);
    }));

  it('names budgets that do fund them all', () =>
    forAll(226, 150, ({ work, portfolio, settings }) => {
      const all = fundingAll(portfolio, { ...settings, locks: [], rules: undefined }, 5);
      for (const { changes, lost } of all.paces) {
        const plans = everyPlanFor({ ...work, settings: { ...settings, ...changes } });
        expect(
          plans.some(({ cost, value }) => cost === all.cost && Math.abs(value + lost - all.benefit) < 1e-4),
        ).toBe(true);
      }
    }));

  it('opens again from its plan file', () =>
    forAll(227, 100, ({ work, plan }) => {
      const whole = {
        firstYear: null,
        board: DEFAULT_BOARD_OPTIONS,
        scenarios: [],
        ...work,
        plan: { ...plan, stopped: false },
      };
      expect(readPlanFile(planFile(whole))).toEqual({
        work: JSON.parse(JSON.stringify({ ...whole, plan: null }), (key, value) =>
          key === 'plan' ? whole.plan : value,
        ),
      });
    }));
});

describe('a grant of half the cost', () => {
  const portfolio = portfolioOf(project('a', 1, [1001, 1000]));
  const grants = [{ name: 'Match', amount: 900, share: 0.5, until: 2 }];
  const settings = settingsWith({ goal: 'deadline', funds: 1101, grants });
  const paymentsIn = (work) => standingPortfolio(work).past.payments.map(({ amount }) => amount);

  it('fails the check with a cent less', () => {
    const plan = draftPlan(portfolio, settings);
    expect([plan.count, setsAside(plan)]).toEqual([1, false]);
    expect(planFault(portfolio, withExtraMoney(settings, -1), plan)).toBe('it exceeds the free money');
    expect(
      planFault(portfolio, { ...settings, funds: 1000, grants: [{ ...grants[0], amount: 1e6 }] }, plan),
    ).toBeDefined();
  });

  it.each([
    [1001, 500],
    [1500, 500],
    [601, 300],
  ])('pays its part of a closed year that spent %i', (spent, paid) => {
    expect(paymentsIn(closing(adopting({ portfolio, settings }), () => ({ spent })))).toEqual([paid]);
  });

  it('keeps what it has paid once it is switched off', () => {
    const work = {
      ...closing(adopting({ portfolio, settings })),
      settings: { ...settings, grants: [{ ...grants[0], off: true }] },
    };
    const standing = standingPortfolio(work);
    const plan = draftPlan(standing, work.settings);
    expect(plan.shortfall.extra).toBe(400);
    expect(spendingSentence(grantUses(standing, work.settings, plan)[0], formatFor(standing, null))).toBe(
      'Switched off: the plan is made without all but the $5.00 that it has paid.',
    );
  });

  it('leaves every overrun to the free money', () => {
    const chanceWith = (funds) =>
      overrunOf(portfolio, { ...settings, funds }, draftPlan(portfolio, settings), {
        costError: 10,
        sharedPart: 0,
      }).chance;
    expect([1101, 1201, 1302].map(chanceWith)).toEqual([0.5, expect.closeTo(0.25, 1), 0]);
  });
});

it.each([
  [100, undefined],
  [160, 40],
  [200, 0],
])('says what a cut saves beside a grant of %i, whichever project it was paying', (amount, savesOnly) => {
  for (const [first, second] of ['az', 'za']) {
    const portfolio = portfolioOf(project(first, 9, [100]), project(second, 1, [100]));
    const settings = settingsWith({ funds: 100, grants: [{ name: 'G', amount }] });
    expect(besideTheLine(portfolio, settings, draftPlan(portfolio, settings)).firstToGo.savesOnly).toBe(
      savesOnly,
    );
  }
});

it('gives the plan’s total of a figure, and counts the funded projects that have none', () => {
  const rows = [2.5, null, 4].map((figure, k) => ({ ...project(`p${k}`, 3 - k, [100]), figures: [figure] }));
  const portfolio = { ...portfolioOf(...rows), figureColumns: ['Days'] };
  const rule = { ...ALL_PROJECTS, kind: 'mostFigure', figure: 'Days', amount: 3 };
  expect(
    figureSentence(rule, portfolio, draftPlan(portfolio, settingsWith({ funds: 300, rules: [rule] }))),
  ).toBe('The plan has 2.5. 1 funded project with no number counts as 0.');
});

describe('the known answers', () => {
  const file = (name) =>
    readFileSync(new URL(`../../testing/fixtures/grants/${name}.csv`, import.meta.url), 'utf8');
  const rule = (kind, figure, amount) => ({ rules: [{ ...ALL_PROJECTS, kind, figure, amount }] });
  const rich = 'with-losses-and-figures';

  it.each([
    [['projects', 'grants'], 'deadline', 4, 0, 1.7314],
    [['projects', 'grants'], 'deadline', 4, 100_000, 2.0751],
    [['projects', 'grants'], 'yearlyBudget', 5, 40_000, 2.4034],
    [['projects'], 'deadline', 4, 540_000, 2.2389],
    [['projects'], 'yearlyBudget', 6, 120_000, 2.7109],
    [[rich], 'yearlyBudget', 6, 120_000, 2.451496],
    [[rich], 'deadline', 3, 400_000, 1.7759],
    [[rich], 'deadline', 3, 400_000, 1.5181, rule('mostFigure', 'Staff days', 600)],
    [[rich], 'deadline', 3, 400_000, 1.6657, rule('leastFigure', 'Area (ha)', 700)],
    [[rich, 'grants'], 'yearlyBudget', 5, 40_000, 2.331883],
  ])('are proven for %j, %s %i, with %i', async (names, goal, deadline, money, benefit, more = {}) => {
    const { portfolio, grants } = await imported(Object.fromEntries(names.map((name) => [name, file(name)])));
    const settings = settingsWith({
      goal,
      deadline,
      funds: 100 * money,
      yearlyBudget: 100 * money,
      grants,
      ...more,
    });
    expect(await finalPlan(portfolio, settings, watcher)).toMatchObject({
      benefit: expect.closeTo(benefit, 6),
      selection: { proven: true },
    });
  });
});
