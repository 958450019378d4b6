import { useMemo, useState, type ReactNode, type SubmitEvent } from 'react';
import { scenarioOf } from '../../insight/scenarios';
import { hasRanges } from '../../model/ranges';
import { useSettledPlan, useShown } from '../../store/results';
import { addTenthEitherWay, keepScenarios, useScenarioPlanning } from '../../store/scenarios';
import { useOpenWork } from '../../store/work';
import { Progress } from '../common/Progress';
import { PlanSummary } from '../plan/PlanSummary';
import './compare.css';
import { EstimatesCard } from './EstimatesCard';
import { OtherPlansCard } from './OtherPlansCard';
import { ScenarioChart } from './ScenarioChart';
import { ScenarioTable } from './ScenarioTable';

export function CompareTab(): ReactNode {
  const shown = useShown();
  const { portfolio, settings, plan } = shown;
  const settled = useSettledPlan();
  const scenarios = useOpenWork((work) => work.scenarios);
  const current = useMemo(
    () => scenarioOf('Current plan', portfolio, settings, plan),
    [portfolio, settings, plan],
  );
  const adopted = useOpenWork(({ underWay }) => underWay?.adopted);
  const all = useMemo(
    () => [...(adopted ? [{ ...adopted, name: 'Adopted plan' }] : []), ...scenarios],
    [adopted, scenarios],
  );
  const [name, setName] = useState('');
  const [seeksOthers, setSeeksOthers] = useState(false);
  const suggestion = `Scenario ${scenarios.length + 1}`;
  const { running, progress } = useScenarioPlanning();

  const keepCurrent = (event: SubmitEvent): void => {
    event.preventDefault();
    keepScenarios([{ ...current, name: name.trim() || suggestion }]);
    setName('');
  };
  return (
    <div className="stack">
      <PlanSummary />
      <section className="card stack" aria-labelledby="compare-title" aria-busy={running !== undefined}>
        <h2 id="compare-title">Scenarios side by side</h2>
        <form className="row" onSubmit={keepCurrent}>
          <input
            type="text"
            aria-label="Scenario name"
            placeholder={suggestion}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <button className="button primary" disabled={!settled}>
            Keep this plan
          </button>
          <button type="button" className="button" onClick={() => void addTenthEitherWay(shown)}>
            Add 10% less and 10% more
          </button>
          <button
            type="button"
            className="button"
            disabled={!!plan.shortfall}
            onClick={() => setSeeksOthers(true)}
          >
            Find other good plans
          </button>
          {running && (
            <Progress label="Planning" share={progress} stopLabel="Cancel" onStop={() => running.abort()} />
          )}
        </form>
        {scenarios.length === 0 && (
          <p className="muted">
            Keep the current plan under a name, then change the goal, the money or the locks in the Plan tab
            and come back to compare.
          </p>
        )}
        {all.length > 0 && <ScenarioTable current={current} scenarios={all} />}
      </section>
      {seeksOthers && !plan.shortfall && <OtherPlansCard onTaken={() => setSeeksOthers(false)} />}
      {hasRanges(portfolio) && <EstimatesCard />}
      {all.length > 0 && <ScenarioChart scenarios={[current, ...all]} />}
    </div>
  );
}
