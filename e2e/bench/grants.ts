import { goalOf } from '../../src/model/goals';
import { seededRandom } from '../../src/solver/random';
import { finalPlan } from '../../src/solver/solve';
import { generatePortfolio, withGroups } from '../../src/testing/generate';
import { hardQuestion } from '../../src/testing/hard';
import { settingsWith, watcher } from '../../src/testing/portfolios';
import { isMissing, LOSS_CASES, readTpd } from '../../src/testing/shared';
import { withTenGrants } from '../../src/testing/strings';
import { highsAlone, problemOf } from './highsAlone';
import { check, dragged, inSeconds, printHead, printRow } from './report';

const HIGHS_SECONDS = 20;
const [ROWS, YEARS] = [200, 10];

const plain = (seed) => ({
  portfolio: withGroups(generatePortfolio(ROWS, seed, [1, 2, 2, 3, 3, 4, 5]), seed),
  settings: settingsWith(),
});
const mixed = (seed) => hardQuestion(ROWS, YEARS, seed);

/** What each has besides its ten grants. */
const CASES = [
  ['Yearly budget', plain, {}],
  ['Yearly budget', plain, {}],
  ['Carry-over', plain, { carryOver: true }],
  ['Yearly budget, 5% loss', plain, { loss: 0.05 }],
  ['Funds by a deadline', plain, { goal: 'deadline' }],
  ['Funds per year', plain, { goal: 'perYear' }],
  ['Yearly budget, links', mixed, { rules: undefined }],
  ['Yearly budget, links, rules, 5% loss', mixed, { loss: 0.05 }],
];

async function withGrants(highs) {
  printHead(
    `${ROWS} projects, 10 grants and ${YEARS} years`,
    ...[
      'Case',
      'Draft, ms',
      'Draft, % of final',
      'Final, s',
      'B',
      'Gap, %',
      `HiGHS alone, ${HIGHS_SECONDS} s`,
      '% of HiGHS',
    ],
  );
  for (const [seed, [name, make, changes]] of CASES.entries()) {
    const { portfolio, settings: own } = make(seed);
    const money = withTenGrants(portfolio, YEARS, seededRandom(seed + 4000));
    const settings = { ...own, goal: 'yearlyBudget', deadline: YEARS, ...money, ...changes };
    const { draft, ms } = dragged({ portfolio, settings });
    const { result: plan, seconds } = await inSeconds(() => finalPlan(portfolio, settings, watcher));
    // For benefit per year, HiGHS is told how long the best plan is.
    const asked =
      settings.goal === 'perYear'
        ? { ...settings, goal: 'deadline', deadline: plan.yearlyCosts.length }
        : settings;
    const theirs = highsAlone(highs, problemOf(portfolio, asked), 'fractions', HIGHS_SECONDS);
    check(
      theirs.benefit * (1 - plan.selection.gap) <= plan.benefit + 1e-6,
      `${name} has a plan above its bound`,
    );
    const { of } = goalOf(settings).score;
    printRow(
      ...[name, ms, ((100 * of(draft)) / of(plan)).toFixed(1), seconds, plan.benefit.toFixed(4)],
      plan.selection.proven ? 'proven' : (100 * plan.selection.gap).toFixed(2),
      ...(theirs.hasPlan
        ? [theirs.benefit.toFixed(4), ((100 * plan.benefit) / theirs.benefit).toFixed(2)]
        : ['none found', '']),
    );
  }
}

async function withLoss() {
  const tpd = await readTpd();
  printHead(
    'The TPD with a loss from waiting',
    'Years',
    'Loss, %',
    'Draft, ms',
    'Draft, % of final',
    'Final, s',
    'B',
    'Reference',
    'Gap, %',
  );
  for (const [deadline, yearlyBudget, loss, reference] of LOSS_CASES) {
    const settings = settingsWith({ goal: 'yearlyBudget', deadline, yearlyBudget, loss });
    const { draft, ms } = dragged({ portfolio: tpd, settings });
    const { result: plan, seconds } = await inSeconds(() => finalPlan(tpd, settings, watcher));
    printRow(
      ...[
        deadline,
        100 * loss,
        ms,
        ((100 * draft.benefit) / plan.benefit).toFixed(1),
        seconds,
        plan.benefit.toFixed(4),
      ],
      ...[reference.toFixed(4), plan.selection.proven ? 'proven' : (100 * plan.selection.gap).toFixed(2)],
    );
  }
}

export async function grants() {
  await withGrants(await watcher.loadHighs());
  if (!isMissing('tpd')) await withLoss();
}
