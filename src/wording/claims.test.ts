// A sentence claims no more than is proven. Each case takes one proof away, and looks for what must then change.
import { expect, it } from 'vitest';
import { draftPlan } from '../solver/solve';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { clashHeading, clashReport } from './clash';
import { formatFor } from './format';
import { lockCostSentence } from './locks';
import { askSentence } from './funding';
import { curveKind, formatGap, proofPhrases, proofSentences, standingSentence } from './proof';

const portfolio = portfolioOf(project('a', 2, [100, 100]), project('b', 1, [100]));
const settings = settingsWith({ goal: 'deadline', funds: 300 });
const format = formatFor(portfolio, null);
const plan = draftPlan(portfolio, settings);
const unproven = { ...plan, selection: { proven: false, gap: 0.0123 } };

it.each([
  [(one) => standingSentence(portfolio, settings, one), 'No other choice of projects gives more'],
  [(one) => proofSentences(one, settings, portfolio)[0], 'is proven best'],
  [(one) => proofPhrases(one, settings)[0], 'proven best'],
])('calls a choice best only when it is proven, and otherwise gives the gap (%#)', (say, claim) => {
  expect(say(plan)).toContain(claim);
  expect(say(unproven)).not.toContain(claim);
  expect(say(unproven)).toContain('within 1.3% of the best possible');
});

it('calls start years most even only when that is proven', () => {
  const rough = { ...plan, levelling: { ...plan.levelling, proven: false } };
  const said = (one) => [proofSentences(one, settings, portfolio)[1], proofPhrases(one, settings)[1]];
  expect(said(plan)).toEqual([expect.stringContaining('are proven'), 'Start years: proven most even']);
  expect(said(rough)).toEqual([expect.stringContaining('are unproven'), 'Start years: the most even found']);
});

it('rounds a gap up, and never to nothing', () => {
  expect([0, 0.00001, 0.00231, 0.1001].map(formatGap)).toEqual(['0.01%', '0.01%', '0.24%', '10.1%']);
});

it('says that best is among the plans that keep the same locks', () => {
  const locked = (funds) => ({ ...settings, funds, locks: ['a', 'b'].map((id) => ({ id, kind: 'in' })) });
  const said = (given) => proofSentences(draftPlan(portfolio, given), given, portfolio)[0];
  expect([said(locked(300)), said(locked(299))]).toEqual([
    'The choice of projects is proven best for these locks.',
    'The choice of projects is proven best for the locks that are kept.',
  ]);
});

it('warns of a comparison in which either plan is unproven', () => {
  const locked = { ...settings, locks: [{ id: 'a', kind: 'in' }] };
  const said = (one, proven) => lockCostSentence(one, { ...plan, proven }, locked, format);
  expect(said(plan, true)).toBe('The locks do not lower the total benefit.');
  for (const hedged of [said(plan, false), said(unproven, true)])
    expect(hedged).toMatch(/benefit\. .*proven/);
});

it('calls a curve exact only as far as it is', () => {
  expect([{ everyStep: true, proven: true }, { proven: true }, {}].map(curveKind)).toEqual([
    'Exact at every step',
    'Sampled, each point exact',
    'Sampled, best found',
  ]);
});

it.each([
  ['impossible', 'No amount meets'],
  ['notFound', 'though one may exist'],
  [{ peak: 3, proven: true }, 'No amount reaches'],
  [{ peak: 3, proven: false }, 'No amount was found'],
  [{ peak: 3, proven: true, reached: { money: 200, score: 2 } }, 'no less reaches it'],
  [{ peak: 3, proven: false, reached: { money: 200, score: 2 } }, 'less may do'],
])('tells none found from none there, when asked for an amount: %j', (ask, words) => {
  expect(askSentence(ask, settings, format)).toContain(words);
});

const quota = { column: 'Region', group: 'North', kind: 'leastProjects', amount: 3 };

function clashing({ mostKept = true, proven = true, eachNeeded = true, nearest = true, isLeast = true }) {
  const core = { locks: ['a', 'b'], quotas: [quota], atAnyMoney: false, proven, eachNeeded, shortfalls: [] };
  return {
    portfolio,
    settings: { ...settings, locks: ['a', 'b'].map((id) => ({ id, kind: 'out' })) },
    plan: { ...plan, clash: { locks: [], quotas: [quota], mostKept } },
    explanation: {
      cores: [core],
      nearest: [{ quota, amount: 2, proven: nearest }],
      mend: { extra: 500, isLeast },
    },
  };
}

it.each([
  ['mostKept', 'No plan keeps', 'A plan may exist'],
  ['proven', 'cannot hold', 'though one may exist'],
  ['eachNeeded', 'Without any one of them', 'Fewer of them may clash'],
  ['nearest', 'The most that North can have', 'The nearest found'],
  ['isLeast', 'no less would', 'less may do'],
])('hedges the account of a clash without %s', (proof, claim, hedge) => {
  const [sure, unsure] = [{}, { [proof]: false }].map((proofs) => clashReport(clashing(proofs), format));
  expect([claim, hedge].map((words) => [sure.includes(words), unsure.includes(words)])).toEqual([
    [true, false],
    [false, true],
  ]);
});

it('heads a clash with "can" only where it is proven', () => {
  expect(
    [{}, { mostKept: false }, { mostKept: false, proven: false }].map(clashing).map(clashHeading),
  ).toEqual(['Not every rule can be met.', 'Not every rule can be met.', 'Not every rule could be met.']);
});

it("does not blame locks and rules for what a year's own amount may cause", () => {
  const yearly = settingsWith({ goal: 'yearlyBudget', yearAmounts: [{ year: 1, amount: 5 }] });
  expect(askSentence('impossible', yearly, format)).toBe(
    'No yearly budget is enough while single years keep their own amounts.',
  );
});
