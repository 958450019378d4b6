import { useState, type ReactNode } from 'react';
import { budgetsShown, moneyAvailable } from '../../model/budget';
import { freeCosts } from '../../model/grants/split';
import { sum } from '../../model/lists';
import { isEmpty, peakYear, spread } from '../../model/plan';
import { useShown } from '../../store/results';
import { rankingSentence } from '../../wording/comparison';
import { levellingSentence, proofSentences } from '../../wording/proof';
import { Dialog } from '../common/Dialog';
import { FigureTable } from '../common/FigureTable';
import { Stats } from '../common/Stats';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';
import { useSources } from '../grants/useSources';
import { useSections } from '../groups/useGroups';

function Figures(): ReactNode {
  const { portfolio, settings, plan, context } = useShown();
  const format = useFormat();
  const { money, year } = format;
  const peak = peakYear(plan);
  const budgets = budgetsShown(portfolio, settings);
  const { total, score } = format.goal(settings);
  const sources = useSources();
  const groups = useSections() ?? sources ?? [];
  const stats = [
    { name: 'Exact cost', value: money(plan.cost) },
    {
      name: <Term of="leftOver">{sources ? 'Free money' : 'Money'} left over</Term>,
      value: money(
        plan.shortfall ? 0 : moneyAvailable(portfolio, settings) - sum(freeCosts(portfolio, settings, plan)),
      ),
    },
    {
      name: <Term of="peakYear">Peak year</Term>,
      value: money(peak.cost),
      unit: isEmpty(plan) ? undefined : year(peak.year),
    },
    ...[...new Set([total, format.goal({ ...settings, goal: 'perYear', rules: [] }).score, score])].map(
      ({ name, write, of, unit }) => ({
        name,
        value: write(of(plan)),
        unit,
      }),
    ),
    { name: <Term of="spread">Spread</Term>, value: money(spread(plan.yearlyCosts)) },
  ];
  return (
    <>
      <Stats stats={stats} />
      <p>
        {proofSentences(plan, settings, portfolio).join(' ')} {levellingSentence(plan, format)}{' '}
        {context && plan.count > 0 && !plan.shortfall && rankingSentence(plan, context.byRanking, settings)}
      </p>
      <FigureTable
        label="Yearly costs"
        head={['Year', 'Cost', ...(budgets ? ['Budget'] : []), ...groups.map(({ name }) => name)]}
        rows={plan.yearlyCosts.map((cost, k) => [
          year(k + 1) + (k < format.closedYears ? ' (spent)' : ''),
          money(cost),
          ...(budgets ? [money(budgets[k])] : []),
          ...groups.map(({ yearlyCosts }) => money(yearlyCosts[k])),
        ])}
      />
    </>
  );
}

/** All that the headline rounds or leaves out. */
export function ExactFigures(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="button quiet" onClick={() => setOpen(true)}>
        Exact figures
      </button>
      {open && (
        <Dialog title="Exact figures" onClose={() => setOpen(false)}>
          <Figures />
          <div className="row">
            <button className="button" onClick={() => setOpen(false)}>
              Close
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
