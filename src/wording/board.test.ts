// What the board is told of the order, the fundraising and the risk.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fundraising } from '../insight/funding/fundraising';
import { inViewOf } from '../insight/funding/target';
import { priorityOrder } from '../insight/priority/order';
import { roundOf } from '../insight/priority/round';
import { stopsOf } from '../insight/priority/stops';
import { successesOf } from '../insight/species';
import { sum } from '../model/lists';
import { formatWholeMoney } from '../model/money';
import { withReserve } from '../model/reserve';
import { standingPortfolio } from '../model/work';
import { draftPlan } from '../solver/solve';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { windowedQuestion, workUnderWay } from '../testing/underWay';
import { formatFor } from './format';
import { fundingAllCaveats, raisingParagraph, raisingSentence, upkeepSentence } from './funding';
import { lineSentence, shareSentence, unmetSentence } from './memo';
import { lossSentence } from './priorities';
import { mainRisk } from './risk';

const portfolio = portfolioOf(
  project('small', 6, [2000], 0.5),
  project('left', 5, [5000]),
  project('right', 5, [5000]),
  project('slow', 1, [1000, 1000, 1000]),
);
const format = formatFor(portfolio, null);
const planned = (changes) => {
  const settings = settingsWith(changes);
  return [portfolio, settings, draftPlan(portfolio, settings)];
};
const finances = { returnRate: 0, inflation: 0, openingBalance: 0, raisesEndowment: true };

it.each([
  [[300, 100], 'stepped', 0, 'Raise $3.00 in Year 1, then $1.00 in Year 2. That is $4.00 in all.'],
  [
    [100, 500, 0, 200],
    'stepped',
    0,
    'Raise $3.00 a year for 2 years, then $1.00 a year for 2 years. That is $8.00 in all.',
  ],
  [
    [400, 300, 200, 100],
    'stepped',
    0,
    'Raise $4.00 in Year 1, then less, down to $1.00 in Year 4. That is $10.00 in all.',
  ],
  [
    [300, 100],
    'equal',
    0,
    'Raise $3.00 a year for 2 years. That is $6.00 in all. The early years set that amount, and it leaves $2.00 unspent.',
  ],
  [[300, 100], 'sum', 50, 'Raise $3.50 by the start of Year 1, besides the opening balance of $0.50.'],
  [
    [300],
    'equal',
    500,
    'Nothing needs to be raised: the opening balance of $5.00 is enough, and $2.00 is left at the end.',
  ],
])('says what to raise for %j, %s, with %i in hand', (yearlyCosts, raising, openingBalance, sentence) => {
  const own = { ...finances, openingBalance };
  expect(
    raisingSentence({ closed: 0, yearlyCosts, granted: 0, newUpkeep: [] }, { ...own, raising }, format),
  ).toBe(sentence);
});

it('gives an endowment only where the return is above inflation', () => {
  const said = (rates) =>
    upkeepSentence({ closed: 0, yearlyCosts: [1], newUpkeep: [0, 1000] }, { ...finances, ...rates }, format);
  expect(said({ returnRate: 5 })).toContain('An endowment of $210.00 pays it for ever');
  expect(said({ returnRate: 5, inflation: 5 })).toMatch(/\$10\.00 a year.*raised year by year/);
});

it('calls the least for funding them all proven only where it is', () => {
  const said = (isOnlyChoice, inflation) =>
    fundingAllCaveats(
      { isOnlyChoice, paces: [], locksSetAside: [], rulesBroken: [] },
      { ...finances, inflation },
      format,
    )[0];
  expect(said(true, 0)).toContain('proven to be the least');
  for (const hedged of [said(false, 0), said(true, 1)]) expect(hedged).toContain('unproven');
});

it('offers the plan in hand where a quick search found no amount', () => {
  const [, settings, plan] = planned({ goal: 'deadline', funds: 7000 });
  expect(inViewOf('notFound', { score: 8 }, settings, plan)).toMatchObject({
    proven: false,
    reached: { money: 7000 },
  });
  expect(inViewOf('notFound', { score: 9 }, settings, plan).reached).toBeUndefined();
});

it('names what a cut takes and what a gift buys, and what speaks against that', () => {
  const line = 'After a cut, the first to go is right. With a gift, the next to be funded is slow';
  expect(lineSentence(...planned({ goal: 'deadline', funds: 12_000 }), format)).toBe(`${line}.`);
  expect(lineSentence(...planned({ goal: 'perYear', funds: 12_000 }), format)).toBe(
    `${line}, but that would lengthen the plan to 3 years.`,
  );
  const grouped = {
    ...portfolio,
    textColumns: ['Region'],
    projects: portfolio.projects.map((one) => ({ ...one, texts: ['North'] })),
  };
  const settings = settingsWith({
    goal: 'deadline',
    funds: 1e6,
    rules: [{ column: 'Region', kind: 'mostProjects', amount: 3 }],
  });
  expect(lineSentence(grouped, settings, draftPlan(grouped, settings), format)).toContain(
    'slow, but that would break the rule “at most 3',
  );
});

it('gives the endowment that is set aside, the reserve and the rates with what must be raised', () => {
  const board = { ...finances, returnRate: 21, inflation: 10, raising: 'sum' };
  const outlay = { closed: 0, yearlyCosts: [100], newUpkeep: [0, 1000] };
  expect(fundraising(outlay, board, 'sum')[1].endowment).toBe(12_100);
  expect(raisingParagraph(outlay, board, withReserve(settingsWith({ funds: 900 }), 200), format)).toMatch(
    /\$2\.00 in reserve comes on top.*inflation of 10%.*An endowment of \$121\.00/,
  );
});

it('never understates what following the list loses', () => {
  const rows = portfolioOf(
    project('a', 3, [100]),
    project('b', 2, [300]),
    project('c', 8, [400]),
    project('d', 4, [900]),
  );
  const settings = settingsWith({ goal: 'deadline', funds: 1e6, locks: [] });
  const plan = draftPlan(rows, settings);
  const order = priorityOrder(rows, settings, plan);
  expect(lossSentence(order, stopsOf(rows, settings, plan), settings, format)).toContain('loses nothing');
  const said = lossSentence(
    order,
    [{ loss: 0 }, { loss: 0.1231, orMore: true }, { loss: 0.02 }],
    settings,
    format,
  );
  expect(said).toMatch(/at most 12\.4% .* quick search .* 2\.0% or less/);
});

it('gives the share of all the benefit, and what is set aside', () => {
  expect(shareSentence(...planned({ goal: 'deadline', funds: 7000 }))).toContain(
    '57.1% of the benefit that all 4',
  );
  const locks = ['left', 'right'].map((id) => ({ id, kind: 'in' }));
  expect([7000, 10_000].map((funds) => unmetSentence(planned({ funds, locks })[2], format))).toEqual([
    expect.stringMatching(/^The plan sets aside the commitment on (left|right)\.$/),
    '',
  ]);
});

it('takes an overrun for the main risk only where it is likely', () => {
  const [, settings, plan] = planned({ goal: 'deadline', funds: 7000 });
  const said = (overrun) =>
    mainRisk(
      { overrun, errors: { costError: 15, sharedPart: 0 }, successes: successesOf(portfolio, {}, plan) },
      portfolio,
      settings,
      format,
    );
  expect(said({ chance: 0.5, cure: { reserve: 900, room: 'found' } }).text).toMatch(
    /is 50%\. A reserve of \$9\.00/,
  );
  expect(said({ chance: 0 })).toMatchObject({
    name: 'Projects may fail.',
    text: expect.stringContaining('as low as 1.'),
  });
});

it('writes whole amounts, and never nothing for something', () => {
  expect([0, 20, 50, 123_456_749].map((cents) => formatWholeMoney(cents, '$'))).toEqual([
    '$0',
    'under $1',
    '$1',
    '$1,234,567',
  ]);
});

it("shows all of the plan's cost and benefit above the line of a round", () =>
  fc.assert(
    fc.property(fc.oneof(windowedQuestion(6), workUnderWay(5)), (work) => {
      const standing = standingPortfolio(work);
      const plan = draftPlan(standing, work.settings);
      const { above, below } = roundOf(standing, work.settings, plan);
      expect(sum(above.map(({ cost }) => cost))).toBe(plan.cost);
      expect(sum(above.map(({ benefit }) => benefit))).toBeCloseTo(plan.benefit, 9);
      expect([above, below].map((side) => side.filter(({ row }) => plan.starts[row]).length)).toEqual([
        above.length,
        0,
      ]);
    }),
    { seed: 3, numRuns: 400 },
  ));
