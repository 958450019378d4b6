import { readFileSync } from 'node:fs';
import { readPlanFile } from '../../src/export/planFile/readPlanFile';
import { sum } from '../../src/model/lists';
import { quotasSetAside } from '../../src/model/plan';
import { explainClash, finalPlan, plannerFor } from '../../src/solver/solve';
import { hardQuestion } from '../../src/testing/hard';
import { watcher } from '../../src/testing/portfolios';
import { isMissing, sharedPath } from '../../src/testing/shared';
import { highsAlone, problemOf } from './highsAlone';
import { check, dragged, inSeconds, printHead, printRow } from './report';

const HIGHS_SECONDS = 20;

/** Rows and years. */
const SHAPES = [
  [40, 8],
  [60, 10],
  [100, 6],
  [100, 15],
  [150, 10],
  [200, 20],
  [300, 8],
  [300, 15],
];
const CUTS = [0.3, 0.4, 0.5];

function saved(name) {
  const { portfolio, settings } = readPlanFile(readFileSync(sharedPath(`hard/${name}.json`), 'utf8')).work;
  return { portfolio: { ...portfolio, name }, settings };
}

const given = (...names) => (isMissing('hard') ? [] : names.map(saved));

function curveSeconds(highs, { portfolio, settings }) {
  const start = performance.now();
  const curves = plannerFor(structuredClone(portfolio), settings).curves(highs);
  const times = Array.from(curves, ({ points }) => ({ points, seconds: (performance.now() - start) / 1000 }));
  return [times.find(({ points }) => points.length > 1), times.at(-1)].map(({ seconds }) => seconds);
}

async function plans(highs) {
  printHead(
    'Links, rules and a yearly budget',
    ...['Portfolio', 'Years', 'Draft, ms', 'Draft, % of final', 'Final, s', 'B', 'Rules set aside', 'Gap, %'],
    ...[`HiGHS alone, ${HIGHS_SECONDS} s`, '% of HiGHS', 'First curve, s', 'Whole curve, s'],
  );
  const shares = [];
  const questions = SHAPES.map(([rows, years], seed) => hardQuestion(rows, years, seed));
  for (const question of [...given('weak-150', 'rules-set-aside-200', 'slow-curve-300'), ...questions]) {
    const { portfolio, settings } = question;
    const { draft, ms } = dragged(question);
    const { result: plan, seconds } = await inSeconds(() => finalPlan(portfolio, settings, watcher));
    const theirs = highsAlone(highs, problemOf(portfolio, settings), 'fractions', HIGHS_SECONDS);
    check(!(theirs.hasPlan && plan.clash?.mostKept), `${portfolio.name} has a false proof of a clash`);
    check(
      plan.clash || theirs.benefit * (1 - plan.selection.gap) <= plan.benefit + 1e-6,
      `${portfolio.name} has a plan above its bound`,
    );
    if (theirs.hasPlan) shares.push((100 * plan.benefit) / theirs.benefit);
    const isAlike = quotasSetAside(draft).length === quotasSetAside(plan).length;
    printRow(
      ...[portfolio.name, settings.deadline, ms],
      isAlike ? ((100 * draft.benefit) / plan.benefit).toFixed(1) : 'keeps fewer rules',
      ...[seconds, plan.benefit.toFixed(4), quotasSetAside(plan).length],
      plan.selection.proven ? 'proven' : (100 * plan.selection.gap).toFixed(2),
      ...(theirs.hasPlan
        ? [theirs.benefit.toFixed(4), shares.at(-1).toFixed(2)]
        : [theirs.proven ? 'none exists' : 'none found', '']),
      ...curveSeconds(highs, question),
    );
  }
  console.log(
    `\n${Math.min(...shares).toFixed(2)}% of HiGHS at worst, ${(sum(shares) / shares.length).toFixed(2)}% on average.`,
  );
}

async function clashes(highs) {
  printHead(
    'The same, with rules that clash',
    ...['Portfolio', 'Years', 'First plan, ms', 'Draft, ms', 'Final, s', 'Rules set aside', 'Explanation, s'],
    ...['Left unproven', 'HiGHS alone proves the clash, s'],
  );
  const questions = SHAPES.map(([rows, years], seed) =>
    hardQuestion(rows, years, seed, CUTS[seed % CUTS.length]),
  );
  for (const question of [...given('slow-clash-40'), ...questions]) {
    const { portfolio, settings } = question;
    const { firstMs, ms } = dragged(question);
    const { result: plan, seconds } = await inSeconds(() => finalPlan(portfolio, settings, watcher));
    const explained = await inSeconds(() => explainClash(portfolio, settings, plan.clash, watcher));
    const { cores, nearest, mend } = explained.result;
    const theirs = highsAlone(highs, problemOf(portfolio, settings), 'fractions', HIGHS_SECONDS);
    check(!theirs.hasPlan, `${portfolio.name} has no clash`);
    const proofs = {
      'most kept': plan.clash.mostKept,
      core: cores.every(({ proven, eachNeeded }) => proven && eachNeeded),
      amounts: nearest.every(({ proven }) => proven),
      money: !mend || mend.isLeast,
    };
    printRow(
      ...[
        portfolio.name,
        settings.deadline,
        firstMs,
        ms,
        seconds,
        quotasSetAside(plan).length,
        explained.seconds,
      ],
      Object.keys(proofs)
        .filter((name) => !proofs[name])
        .join(', '),
      theirs.proven ? theirs.ms / 1000 : 'no proof',
    );
  }
}

export async function hard() {
  const highs = await watcher.loadHighs();
  await plans(highs);
  await clashes(highs);
}
