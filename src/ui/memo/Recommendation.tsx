import { useMemo, type ReactNode } from 'react';
import { leftOut } from '../../insight/obstacles';
import { successesOf } from '../../insight/species';
import { totalWeight } from '../../model/gains';
import { goalOf } from '../../model/goals';
import { kindOf, projectCount } from '../../model/links';
import { isEmpty, peakYear, planDuration } from '../../model/plan';
import { begunRows, isGivenUp, sum } from '../../model/portfolio';
import { reserveOf } from '../../model/reserve';
import { counted, formatCount, formatExpected } from '../../model/words';
import { useResults, useShown } from '../../store/results';
import { clashHeading, clashReport } from '../../wording/clash';
import { rankingSentence } from '../../wording/comparison';
import { nothingFundedSentence } from '../../wording/leftOut';
import { impossibleReport } from '../../wording/locks';
import { moneyPhrase, reservePhrase } from '../../wording/money';
import { shortfallSentence } from '../../wording/progress';
import { standingSentence } from '../../wording/proof';
import { successWords } from '../../wording/successes';
import { CostChart } from '../common/CostChart';
import { Stats } from '../common/Stats';
import { useFormat } from '../common/useFormat';

export function Recommendation(): ReactNode {
  const { portfolio, settings, plan, context } = useShown();
  const format = useFormat();
  const { money, year } = format;
  const { mean, low, high } = useMemo(() => successesOf(portfolio, plan), [portfolio, plan]);
  const clashing = {
    portfolio,
    settings,
    plan,
    explanation: useResults(({ explained }) => explained?.explanation),
  };
  const conflicts = (
    <>
      {plan.impossible.map((lock) => (
        <p key={lock.id}>
          <strong>Not every commitment can be met.</strong> {impossibleReport(lock, settings, format)}
        </p>
      ))}
      {plan.clash && (
        <p>
          <strong>{clashHeading(clashing)}</strong> {clashReport(clashing, format)}
        </p>
      )}
    </>
  );
  if (plan.shortfall)
    return (
      <p>
        <strong>The money no longer covers what has begun.</strong> The money is{' '}
        {moneyPhrase(settings, format)}. {shortfallSentence(plan.shortfall, settings, format)}
      </p>
    );
  if (isEmpty(plan))
    return (
      <>
        {conflicts}
        <p>
          The money is {moneyPhrase(settings, format)}.{' '}
          {nothingFundedSentence(leftOut(portfolio, settings, plan))}
        </p>
      </>
    );
  const { total } = format.goal(settings);
  const successes = successWords(portfolio);
  const peak = peakYear(plan, format.closedYears);
  const givenUp = begunRows(portfolio).filter(
    (i) => isGivenUp(portfolio.projects[i].outcome) && kindOf(portfolio, i) === 'project',
  ).length;
  const source = goalOf(settings).money.byYear
    ? `The budget is ${moneyPhrase(settings, format)}.`
    : `Of the ${money(settings.funds)} available, ${money(settings.funds - plan.cost)} is left over${reserveOf(settings) ? `, besides ${reservePhrase(settings, format)}` : ''}.`;
  return (
    <>
      <p className="decision">
        Fund {formatCount(plan.count)} of the {counted(projectCount(portfolio), 'project')}, at a cost of{' '}
        {money(plan.cost)} over {counted(planDuration(plan), 'year')}
        {format.closedYears > 0 &&
          `, of which ${money(sum(plan.yearlyCosts.slice(format.closedYears)))} is still to be spent`}
        .
      </p>
      <Stats
        stats={[
          ...(!settings.targets && (format.terms.benefit || !successes)
            ? [{ name: total.name, value: total.write(total.of(plan)), unit: total.unit }]
            : []),
          ...(successes ? [{ name: successes.expected, value: formatExpected(mean) }] : []),
          ...(settings.targets
            ? [
                {
                  name: total.name,
                  value: total.write(total.of(plan)),
                  unit: `of ${total.write(totalWeight(portfolio))}`,
                },
              ]
            : []),
          ...(successes
            ? [{ name: 'Likely range (9 in 10)', value: `${formatCount(low)} to ${formatCount(high)}` }]
            : []),
          ...(peak.cost
            ? [
                {
                  name: `Peak year${portfolio.past ? ' ahead' : ''} (${year(peak.year)})`,
                  value: money(peak.cost),
                },
              ]
            : []),
        ]}
      />
      <p>
        {givenUp > 0 &&
          `That counts ${counted(givenUp, 'project')} that spent money and then stopped or failed. `}
        {standingSentence(portfolio, settings, plan)}{' '}
        {context && rankingSentence(plan, context.byRanking, settings)} {source}
      </p>
      {conflicts}
      {!portfolio.past && plan.cost > 0 && (
        <CostChart name="this plan" costs={plan.yearlyCosts} years={planDuration(plan)} highest={peak.cost} />
      )}
    </>
  );
}
