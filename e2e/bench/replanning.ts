import { betterEnded, promiseOffer } from '../../src/insight/progress/replanning';
import { GOAL_IDS } from '../../src/model/goals';
import { adoptedPlanIn, adoptedStarts } from '../../src/model/progress/adopted';
import { standingPortfolio } from '../../src/model/work';
import { draftPlan, finalPlan } from '../../src/solver/solve';
import { startingSettings } from '../../src/solver/startingPoint';
import { generatePortfolio } from '../../src/testing/generate';
import { watcher } from '../../src/testing/portfolios';
import { adopting, closing } from '../../src/testing/underWay';
import { check, printHead, printRow, timed, tpd } from './report';

async function awaited(run) {
  const start = performance.now();
  return { result: await run(), ms: performance.now() - start };
}

/** Of every ten projects one overspends by half, one fails and one does not start. */
const trouble = ({ entry }, k) =>
  [{ spent: Math.round(entry.spent * 1.5) }, { status: 'failed' }, { status: 'notStarted' }][k % 10] ?? {};

export async function replanning() {
  printHead(
    'Planning again',
    'Portfolio',
    'Goal',
    'Close the year, ms',
    'Draft, ms',
    'Final, ms',
    'Promises, ms',
    'Promises funded',
    'Better ended, ms',
  );
  for (const portfolio of [...(tpd ? [tpd] : []), generatePortfolio(500, 1), generatePortfolio(5000, 1)]) {
    const start = startingSettings(portfolio);
    for (const goal of GOAL_IDS) {
      const settings = { ...start, goal, deadline: 10, funds: Math.round(start.funds / 2) };
      const adopted = adopting({ portfolio, settings }, await finalPlan(portfolio, settings, watcher));
      check(adoptedPlanIn(closing(adopted)), `a year as planned changes the plan of ${portfolio.name}`);

      const closed = timed(() => standingPortfolio(closing(adopted, trouble)));
      const standing = closed.result;
      const draft = timed(() => draftPlan(standing, settings));
      const final = await awaited(() => finalPlan(standing, settings, watcher));
      const starts = adoptedStarts(standing, adopted.underWay.adopted);
      const offer = await awaited(() => promiseOffer(standing, settings, final.result, starts, watcher));
      const { promised, best, keeping = best, proven } = offer.result;
      const funded = `${keeping.kept} of ${promised}${proven ? '' : ', unproven'} (best plan ${best.kept})`;
      const endings = timed(() => betterEnded(standing, settings, final.result));
      printRow(portfolio.name, `\`${goal}\``, closed.ms, draft.ms, final.ms, offer.ms, funded, endings.ms);
    }
  }
}
