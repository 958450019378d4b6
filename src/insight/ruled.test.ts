import { expect, it } from 'vitest';
import { fingerprintOf } from '../model/fingerprint';
import { isEmpty } from '../model/plan';
import { finalPlan, plannerFor } from '../solver/solve';
import { portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { formatFor } from '../wording/format';
import { ruleCostSentence } from '../wording/rules';
import { ruleCosts } from './ruleCosts';
import { sharingOf } from './sharing';
import { opposite } from './why';

const row = (id, benefit, costs, region, links) => ({
  ...project(id, benefit, costs),
  texts: [region],
  ...links,
});
const regions = (...rows) => ({ ...portfolioOf(...rows), textColumns: ['Region'] });
const north = (kind, amount) => ({ column: 'Region', group: 'North', kind, amount });

async function planned(portfolio, changes) {
  const settings = settingsWith({ goal: 'deadline', ...changes });
  return [portfolio, settings, await finalPlan(portfolio, settings, watcher)];
}

const skink = { alternativeFor: 'Skink' };
const options = regions(row('a', 2, [1000], 'South', skink), row('b', 1, [9000], 'North', skink));

it.each([
  [options, 10_000, north('leastProjects', 1), '$90.00'],
  [regions(row('a', 1, [1000], 'South'), row('b', 1, [2000], 'North')), 2000, north('weight', 2), '$10.00'],
])('says what a rule costs in money, where it costs no benefit', async (portfolio, funds, rule, more) => {
  const [, settings, plan] = await planned(portfolio, { funds, rules: [rule] });
  const [cost] = await ruleCosts(portfolio, settings, plan, watcher);
  expect(ruleCostSentence(cost, plan, settings, formatFor(portfolio, null))).toBe(
    `Binds: the same total benefit, for ${more} more.`,
  );
});

it('calls an alternative outdone only where its weight would not lift it', async () => {
  const outdoneBy = async (weight) =>
    (
      await sharingOf(
        ...(await planned(options, { funds: 1000, rules: [north('weight', weight)] })),
        1,
        watcher,
      )
    ).outdoneBy;
  expect([await outdoneBy(2), await outdoneBy(5)]).toEqual([[0], []]);
});

it('does not blame a lock for a tie that rounding breaks', async () => {
  const tied = portfolioOf(project('a', 0.1, [900]), project('b', 0.3, [300, 300, 300]));
  const question = await planned(tied, { goal: 'perYear', funds: 900, locks: [{ id: 'b', kind: 'in' }] });
  expect(await opposite(...question, 1, watcher)).toMatchObject({ comeIn: [0], lockInTheWay: false });
});

it('does not call a plan empty that pays for a shared cost alone', async () => {
  const fenced = regions(
    row('fence', 0, [1000], 'North'),
    row('a', 1, [1000], 'South', { needs: ['fence'] }),
  );
  const [, , plan] = await planned(fenced, { funds: 1000, rules: [north('leastMoney', 1000)] });
  expect([plan.count, plan.cost, isEmpty(plan)]).toEqual([0, 1000, false]);
});

it('sets aside once what two rules both ask for', async () => {
  const rules = [north('leastProjects', 1), { ...north('leastProjects', 1), group: undefined }];
  const [, , plan] = await planned(options, { funds: 1000, rules });
  expect(plan.clash.quotas.map(({ group }) => group)).toEqual(['North']);
});

it('draws a yearly budget as far as the rules need', () => {
  const portfolio = regions(row('a', 1, [1000], 'South'), row('b', 0, [9000], 'North'));
  const settings = settingsWith({
    goal: 'yearlyBudget',
    deadline: 2,
    yearAmounts: [{ year: 1, amount: 0 }],
    rules: [north('leastProjects', 1)],
  });
  expect(plannerFor(portfolio, settings).enough()).toBeGreaterThanOrEqual(10_000);
});

it("counts a project's group as data only where a rule names its column", () => {
  const [south, moved] = ['South', 'North'].map((region) => regions(row('a', 1, [1], region)));
  const isSame = (...rules) => fingerprintOf(south, { rules }) === fingerprintOf(moved, { rules });
  const rule = north('weight', 2);
  expect([isSame(), isSame({ ...rule, off: true }), isSame(rule)]).toEqual([true, true, false]);
});
