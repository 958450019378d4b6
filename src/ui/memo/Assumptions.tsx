import type { ReactNode } from 'react';
import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { isLinked } from '../../model/links';
import { locksSetAside, quotasSetAside } from '../../model/plan';
import { hasRanges, hasUnsureSuccesses } from '../../model/ranges';
import { reserveOf } from '../../model/reserve';
import { rulesInForce } from '../../model/rules';
import { deadlineOf, startWithinOf } from '../../model/settings';
import { countsWaiting } from '../../model/waiting';
import { hasWindows } from '../../model/windows';
import { counted } from '../../model/words';
import { useShown } from '../../store/results';
import { benefitAssumption } from '../../wording/benefit';
import { startWithinSentence } from '../../wording/comparison';
import { plannedOnSentence } from '../../wording/estimates';
import { targetPhrase } from '../../wording/links';
import { lockList } from '../../wording/locks';
import { cureSentence, ownAmountList, reservePhrase } from '../../wording/money';
import { proofSentences } from '../../wording/proof';
import { MEAN_CHANCES, outcomeSentence, overrunSentence } from '../../wording/risk';
import { ruleList } from '../../wording/rules';
import { successWords } from '../../wording/successes';
import { lossRatesPhrase } from '../../wording/waiting';
import type { MemoFigures } from '../../worker/solver.worker';
import { useFormat } from '../common/useFormat';
import { LockCost } from '../limits/Locks';
import { WaitingCost } from '../limits/Waiting';
import { useErrors } from '../risk/useErrors';

export function Assumptions({ overrun, outcome }: Partial<MemoFigures>): ReactNode {
  const errors = useErrors();
  const shown = useShown();
  const { portfolio, settings, plan } = shown;
  const format = useFormat();
  const { money, terms } = format;
  const successes = successWords(portfolio);
  const startWithin = startWithinOf(settings);
  const deadline = counted(deadlineOf(portfolio, settings), 'year');
  const ownAmounts = ownAmountList(settings, format, Infinity);
  const goal = goalOf(settings);
  const source = goal.money.byYear
    ? `The budget is ${money(settings.yearlyBudget)} a year${ownAmounts && ` but ${ownAmounts}`}. Unspent money ${settings.carryOver ? 'carries' : 'does not carry'} over.`
    : `All the ${hasGrants(portfolio, settings) ? 'free ' : ''}money is available from the start.`;
  return (
    <ul>
      <li>
        The aim is the most {goal.aim(deadline)}
        {goal.score.perYear && ', which favours short projects'}. {source}
      </li>
      {hasRanges(portfolio) && (
        <li>
          {plannedOnSentence(settings)} {outcome && outcomeSentence(outcome, settings, format)}
        </li>
      )}
      {portfolio.past && (
        <li>
          The closed years hold what was spent, and nothing new starts in them. Running projects are kept. One
          that was stopped or has failed brings no benefit.
        </li>
      )}
      {hasWindows(portfolio) && (
        <li>A project with an earliest or a latest start keeps to it, or is left out.</li>
      )}
      {startWithin && (
        <li aria-busy={!shown.context}>
          No project starts after {format.year(startWithin)}.{' '}
          {shown.context?.withAnyStart &&
            startWithinSentence(plan, shown.context.withAnyStart, settings, format)}
        </li>
      )}
      {hasGrants(portfolio, settings) && (
        <li>
          Grants come on top of that free money, and each pays only within its strings. Any overrun is paid
          from free money.
        </li>
      )}
      {countsWaiting(portfolio, settings) && (
        <li>
          A project that starts after {format.year(1)} loses part of its benefit:{' '}
          {lossRatesPhrase(portfolio, settings)}. <WaitingCost />
        </li>
      )}
      {settings.targets && (
        <li>What counts is the species that reach {targetPhrase(settings.targets)}, each with its weight.</li>
      )}
      <li>
        {portfolio.species
          ? `A project's gain for a species is the species' weight × how far the project raises its chance of persisting, ${portfolio.chancesAllowForFeasibility ? 'from chances that already allow for failure' : 'allowing for its chance of failure'}.`
          : benefitAssumption(terms)}
      </li>
      <li>
        A project is funded whole or not at all, and runs without a pause.{' '}
        {isLinked(portfolio)
          ? `All that it needs is funded too, and is paid for once. ${terms.ofSpecies ? 'A species takes the largest gain among the funded projects: gains never add up.' : 'Of alternatives, only the best that is funded counts.'}`
          : 'It does not affect the others.'}
      </li>
      {successes && (
        <li>
          {successes.assumption} A shared threat would widen the likely range.{' '}
          {hasUnsureSuccesses(portfolio) && MEAN_CHANCES}
        </li>
      )}
      <li>
        Costs{portfolio.past && ' still to come'} are the estimates in the source
        {portfolio.past && ' or as revised'}, in today’s money, and do not change with the start year.
        {overrun &&
          ` The plan ${reserveOf(settings) ? `also holds ${reservePhrase(settings, format)}` : 'sets no reserve aside'}. ${overrunSentence(overrun, errors, portfolio, settings)}`}
        {overrun?.cure && ` ${cureSentence(overrun.cure, settings, format)}`}
      </li>
      {settings.locks.length > 0 && (
        <li aria-busy={!shown.context}>
          Commitments (locks): {lockList(settings, locksSetAside(plan), format, Infinity)}.{' '}
          <LockCost {...shown} />
        </li>
      )}
      {rulesInForce(settings).length > 0 && (
        <li>Commitments (rules): {ruleList(rulesInForce(settings), quotasSetAside(plan), format)}.</li>
      )}
      <li>{proofSentences(plan, settings, portfolio).join(' ')}</li>
    </ul>
  );
}
