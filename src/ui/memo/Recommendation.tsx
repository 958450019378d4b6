import { useMemo, type ReactNode } from 'react';
import { speciesSaved } from '../../insight/species';
import { goalOf } from '../../model/goals';
import { peakYear, planDuration } from '../../model/plan';
import { deadlineOf } from '../../model/settings';
import { counted, formatCount, formatPercent, formatSpecies } from '../../model/words';
import { useShown, type Shown } from '../../store/results';
import { formatGap } from '../../wording/proof';
import { conflictSentence, moneyPhrase } from '../../wording/sentences';
import { CostChart } from '../common/CostChart';
import { Stats } from '../common/Stats';
import { useFormat } from '../common/useFormat';

function standing({ portfolio, settings, plan, context }: Shown): string {
  const aim = goalOf(settings).aim(counted(deadlineOf(portfolio, settings), 'year'));
  const given = settings.locks.length
    ? `, given the commitments ${plan.conflicts.length ? 'that can be met' : 'listed under Assumptions'}`
    : '';
  const proof = plan.selection.proven
    ? `No other choice of projects gives more ${aim} for this money${given}.`
    : `This is the best plan found for ${aim}${given}. It is not proven best, but is within ${formatGap(plan.selection.gap)} of the best possible.`;
  const ranked = context?.byRanking.benefit;
  if (!ranked) return proof;
  const practice = 'funding down a ranking by value for money';
  return `${proof} ${plan.benefit > ranked ? `It gives ${formatPercent(plan.benefit / ranked - 1)} more benefit than ${practice}.` : `Here, ${practice} would do as well.`}`;
}

export function Recommendation(): ReactNode {
  const shown = useShown();
  const { portfolio, settings, plan } = shown;
  const format = useFormat();
  const { money, year } = format;
  const { mean, low, high } = useMemo(() => speciesSaved(portfolio, plan), [portfolio, plan]);
  const conflicts = plan.conflicts.map((conflict) => (
    <p key={conflict.ids[0]}>
      <strong>Not every commitment can be met.</strong> {conflictSentence(conflict, settings, format)} This
      plan is made without {conflict.ids.length > 1 ? 'those commitments' : 'that commitment'}.
    </p>
  ));
  if (plan.count === 0)
    return (
      <>
        {conflicts}
        <p>No project can be funded with {moneyPhrase(settings, format)}.</p>
      </>
    );
  const peak = peakYear(plan);
  const source = goalOf(settings).money.byYear
    ? `The budget is ${moneyPhrase(settings, format)}.`
    : `Of the ${money(settings.funds)} available, ${money(settings.funds - plan.cost)} is left over.`;
  return (
    <>
      <p className="decision">
        Fund {formatCount(plan.count)} of the {counted(portfolio.projects.length, 'project')}, at a cost of{' '}
        {money(plan.cost)} over {counted(planDuration(plan), 'year')}.
      </p>
      <Stats
        stats={[
          { name: 'Species expected to be saved', value: formatSpecies(mean) },
          { name: 'Likely range (9 in 10)', value: `${formatCount(low)} to ${formatCount(high)}` },
          { name: `Peak year (${year(peak.year)})`, value: money(peak.cost) },
        ]}
      />
      <p>
        {standing(shown)} {source}
      </p>
      {conflicts}
      <CostChart name="this plan" costs={plan.yearlyCosts} years={planDuration(plan)} highest={peak.cost} />
    </>
  );
}
