import type { ReactNode } from 'react';
import { moneyAvailable } from '../../model/budget';
import { goalOf } from '../../model/goals';
import { benefitPerYear, isProven, peakYear, planDuration } from '../../model/plan';
import { MAX_EXTRA_SEARCHES } from '../../model/settings';
import { counted, formatBenefit, formatCount } from '../../model/words';
import { keepLooking, stopSearch } from '../../store/planning';
import { useShown, type Shown } from '../../store/results';
import { rankingGain } from '../../wording/comparison';
import { proofSentences } from '../../wording/proof';
import { Icon } from '../common/Icon';
import { Progress } from '../common/Progress';
import { Stats } from '../common/Stats';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';

function Proof({ portfolio, settings, plan, status, progress }: Shown): ReactNode {
  const mayImprove = !plan.levelling && !plan.selection.proven && settings.extraSearches < MAX_EXTRA_SEARCHES;
  return (
    <p className="proof">
      <Icon name={isProven(plan) ? 'check' : 'about'} />
      <span>
        {proofSentences(plan, portfolio.currency).join(' ')}{' '}
        {status === 'searching' && <Progress label="Searching" share={progress} onStop={stopSearch} />}
        {status === 'stopped' && 'The search was stopped. '}
        {status === 'done' &&
          settings.extraSearches > 0 &&
          `This is the best of ${settings.extraSearches + 1} searches. `}
        {(status === 'stopped' || (status === 'done' && mayImprove)) && (
          <button className="link" onClick={keepLooking}>
            Keep looking
          </button>
        )}
      </span>
    </p>
  );
}

export function Headline(): ReactNode {
  const shown = useShown();
  const { portfolio, settings, plan, context, status } = shown;
  const { money, year } = useFormat();
  const peak = peakYear(plan);
  const yearly = goalOf(settings).money.byYear;
  const stats = [
    {
      name: 'Projects funded',
      value: formatCount(plan.count),
      unit: `of ${formatCount(portfolio.projects.length)}`,
    },
    { name: 'Cost', value: money(plan.cost) },
    {
      name: <Term of="leftOver">{yearly ? 'Budget left over' : 'Funds left over'}</Term>,
      value: money(moneyAvailable(portfolio, settings) - plan.cost),
    },
    {
      name: <Term of="peakYear">Peak year</Term>,
      value: money(peak.cost),
      unit: plan.count ? year(peak.year) : undefined,
    },
    { name: <Term of="duration">Duration</Term>, value: counted(planDuration(plan), 'year') },
    { name: <Term of="total">Total benefit</Term>, value: formatBenefit(plan.benefit), unit: 'points' },
    {
      name: <Term of="perYear">Benefit per year (T)</Term>,
      value: formatBenefit(benefitPerYear(plan)),
      unit: 'points a year',
    },
    {
      name: <Term of="ranking">Gain over ranking</Term>,
      ...(context ? rankingGain(plan, context.byRanking) : { value: '…' }),
    },
  ];
  return (
    <section className="card stack headline" aria-label="Headline figures">
      <Stats stats={stats} />
      <Proof {...shown} />
      <p role="status" className="visually-hidden">
        {status !== 'searching' && `The plan funds ${counted(plan.count, 'project')}.`}
      </p>
    </section>
  );
}
