import type { ReactNode } from 'react';
import { fundedOnlyBy, locksBrokenBy } from '../../insight/scenarios';
import { estimatesOf, onEstimates } from '../../model/estimates';
import { fingerprintOf } from '../../model/fingerprint';
import { goalOf, GOALS, type Goal } from '../../model/goals';
import { isEmpty, peakYear, planDuration } from '../../model/plan';
import { rulesInForce } from '../../model/rules';
import { counted, formatCount } from '../../model/words';
import type { Adopted, Scenario } from '../../model/work';
import { changeScenarios, returnToSettings } from '../../store/edits';
import { useShown } from '../../store/results';
import { ESTIMATES_NAMES } from '../../wording/estimates';
import { grantList } from '../../wording/grants';
import { targetPhrase } from '../../wording/links';
import { lockList } from '../../wording/locks';
import { moneyPhrase } from '../../wording/money';
import { adoptionDate } from '../../wording/progress';
import { givenConstraints } from '../../wording/proof';
import { ruleList } from '../../wording/rules';
import { benefitAmount, ratePhrase } from '../../wording/waiting';
import { useFormat } from '../common/useFormat';
import { changeRows, figureAgainst, SideBySide } from './SideBySide';

const isAdopted = (scenario: Scenario): scenario is Scenario & Adopted => 'date' in scenario;

export function ScenarioTable({
  current,
  scenarios,
}: {
  current: Scenario;
  scenarios: readonly Scenario[];
}): ReactNode {
  const { portfolio } = useShown();
  const format = useFormat();
  const all = [current, ...scenarios];

  const figure = figureAgainst(current);
  // Plans that count different things cannot be compared by their scores.
  const scoreRow = (score: Goal['score'], total: Goal['score']) =>
    function Score(scenario: Scenario): ReactNode {
      const isMeasured = ({ settings }: Scenario): boolean => format.goal(settings).total === total;
      if (!isMeasured(scenario)) return '–';
      return isMeasured(current) ? figure(score.of, score.write)(scenario) : score.write(score.of(scenario));
    };
  const rows: Record<string, (scenario: Scenario) => ReactNode> = {
    Goal: ({ settings: { goal, deadline } }) =>
      GOALS[goal].name + (GOALS[goal].hasDeadline && deadline ? ` (${counted(deadline, 'year')})` : ''),
    ...(all.some(({ settings }) => settings.targets) && {
      'What counts': ({ settings: { targets } }) =>
        targets ? `Species that reach ${targetPhrase(targets)}` : 'Total benefit',
    }),
    ...(all.some(({ settings }) => settings.planOn) && {
      'Planned on': ({ settings }) => ESTIMATES_NAMES[estimatesOf(settings)],
    }),
    Money: ({ settings }) => moneyPhrase(settings, format),
    Locks: (scenario) =>
      lockList(scenario.settings, locksBrokenBy(scenario, format.closedYears), format) || 'None',
    ...(all.some(({ settings }) => settings.rules) && {
      Rules: ({ settings, rulesSetAside = [] }) =>
        ruleList(rulesInForce(settings), rulesSetAside, format) || 'None',
    }),
    ...(all.some(({ settings }) => settings.grants) && {
      Grants: ({ settings }) => grantList(settings, format) || 'None',
    }),
    ...(all.some(({ settings }) => settings.loss) && {
      'Loss from waiting': ({ settings: { loss } }) => (loss ? ratePhrase(loss) : 'None'),
    }),
    'Projects funded': figure(({ count }) => count, formatCount),
    Cost: figure(({ cost }) => cost, format.money),
    ...(all.some(({ granted }) => granted) && {
      'Paid by grants': figure(({ granted = 0 }) => granted, format.money),
    }),
    Duration: figure(planDuration, (years) => counted(years, 'year')),
    ...Object.fromEntries(
      all
        .map(({ settings }) => format.goal({ ...settings, goal: 'perYear', rules: [] }))
        .flatMap(({ total, score }) => [total, score].map((one) => [one.heading, scoreRow(one, total)])),
    ),
    ...(all.some(({ lost }) => lost) && {
      'Lost by waiting': ({ lost, settings }) =>
        lost === undefined ? 'Not counted' : benefitAmount(lost, settings, format),
    }),
    'Peak year': (scenario) =>
      !isEmpty(scenario)
        ? `${format.money(peakYear(scenario).cost)} in ${format.year(peakYear(scenario).year)}`
        : '–',
    'Choice of projects': (scenario) =>
      scenario.short
        ? `Only what has begun: ${format.money(scenario.short)}${goalOf(scenario.settings).money.per} short`
        : (scenario.proven ? 'Proven best' : 'Best found, unproven') +
          givenConstraints(
            scenario.settings,
            locksBrokenBy(scenario, format.closedYears).length > 0 || scenario.rulesSetAside !== undefined,
          ),
    ...changeRows(current, (one, other) => fundedOnlyBy(one, other).map(format.project)),
  };
  const headOf = (scenario: Scenario): ReactNode => (
    <>
      <strong>{scenario.name}</strong>
      {isAdopted(scenario) && <p className="muted">{adoptionDate(scenario)}</p>}
      {!isAdopted(scenario) &&
        scenario.fingerprint !==
          fingerprintOf(onEstimates(portfolio, estimatesOf(scenario.settings)), scenario.settings) && (
          <p className="outdated">
            Made before {portfolio.past ? 'the latest edit or closed year' : 'the data was edited'}
          </p>
        )}
      {scenario !== current && !isAdopted(scenario) && (
        <p className="row">
          <button
            className="link"
            aria-label={`Use the settings of ${scenario.name}`}
            onClick={() => returnToSettings(scenario)}
          >
            Use the settings
          </button>
          <button
            className="link"
            aria-label={`Remove ${scenario.name}`}
            onClick={() =>
              changeScenarios(`the removal of ${scenario.name}`, (kept) =>
                kept.filter((other) => other !== scenario),
              )
            }
          >
            Remove
          </button>
        </p>
      )}
    </>
  );
  return <SideBySide label="Scenarios" plans={all} headOf={headOf} rows={rows} />;
}
