import type { ReactNode } from 'react';
import { isRound } from '../../insight/priority/round';
import { expectedSuccesses } from '../../insight/species';
import { totalWeight } from '../../model/gains';
import { POINTS } from '../../model/goals';
import { projectCount } from '../../model/links';
import { isProven, planDuration } from '../../model/plan';
import { MAX_EXTRA_SEARCHES, moneyOf } from '../../model/settings';
import { counted, formatCount, formatExpected } from '../../model/words';
import { keepLooking, stopSearch } from '../../store/planning';
import { useShown, type Shown } from '../../store/results';
import { proofPhrases } from '../../wording/proof';
import { successWords } from '../../wording/successes';
import { Icon } from '../common/Icon';
import { Progress } from '../common/Progress';
import { Stats } from '../common/Stats';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';

function Proof({ settings, plan, status, progress }: Shown): ReactNode {
  const mayImprove = !plan.levelling && !isProven(plan) && settings.extraSearches < MAX_EXTRA_SEARCHES;
  const [choice, timing] = proofPhrases(plan, settings);
  return (
    <div className="proof">
      <Icon name={plan.selection.proven && !plan.shortfall ? 'check' : 'about'} />
      <strong>{choice}</strong>
      <p>
        {status === 'searching' && <Progress label="Searching" share={progress} onStop={stopSearch} />}
        {status === 'stopped' && 'The search was stopped. '}
        {status === 'done' && timing}
        {status === 'done' &&
          settings.extraSearches > 0 &&
          `The best of ${settings.extraSearches + 1} searches. `}
        {(status === 'stopped' || (status === 'done' && mayImprove)) && (
          <button className="link" onClick={keepLooking}>
            Keep looking
          </button>
        )}
      </p>
    </div>
  );
}

export function Headline(): ReactNode {
  const shown = useShown();
  const { portfolio, settings, plan, status } = shown;
  const { money, roundMoney, goal } = useFormat();
  const successes = successWords(portfolio);
  // The headline has the plain measure. Weights only steer the choice.
  const plain = goal({ ...settings, rules: [] });
  const weighted = goal(settings).score;
  const round = isRound(portfolio, plan);
  const score = round ? plain.total : plain.score;
  const unit = score.unit === POINTS ? <Term of="points">{POINTS}</Term> : score.unit;
  const stats = [
    {
      name: 'Projects funded',
      value: formatCount(plan.count),
      unit: `of ${formatCount(projectCount(portfolio))}`,
    },
    { name: 'Cost', value: roundMoney(plan.cost), exact: money(plan.cost) },
    ...(round ? [] : [{ name: 'Duration', value: counted(planDuration(plan), 'year') }]),
    ...(successes
      ? [
          {
            name: <Term of="successes">{successes.title}</Term>,
            value: formatExpected(expectedSuccesses(portfolio, settings, plan)),
            unit: 'expected',
          },
        ]
      : []),
    {
      name: (
        <Term of={settings.targets ? 'atTarget' : score.perYear ? 'perYear' : 'total'}>{score.name}</Term>
      ),
      value: score.write(score.of(plan)),
      unit: settings.targets && !score.perYear ? `of ${score.write(totalWeight(portfolio))}` : unit,
    },
    ...(weighted === plain.score
      ? []
      : [{ name: <Term of="weighted">Weighted</Term>, value: weighted.write(weighted.of(plan)) }]),
  ];
  return (
    <section className="headline" aria-label="Headline figures" data-money={moneyOf(settings)}>
      <Stats stats={stats} />
      <Proof {...shown} />
      <p role="status" className="visually-hidden">
        {status !== 'searching' &&
          `The plan funds ${counted(plan.count, 'project')} for ${money(plan.cost)}.`}
      </p>
    </section>
  );
}
