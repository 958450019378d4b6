import { useEffect, useMemo, useState, type ReactNode, type SubmitEvent } from 'react';
import { scenarioOf, withUniqueNames } from '../../insight/scenarios';
import { withScaledMoney } from '../../model/settings';
import type { Scenario } from '../../model/work';
import { changeScenarios } from '../../store/edits';
import { useSettledPlan, useShown } from '../../store/results';
import { useTask, type Job } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { Progress } from '../common/Progress';
import { PlanSummary } from '../plan/PlanSummary';
import './compare.css';
import { ScenarioChart } from './ScenarioChart';
import { ScenarioTable } from './ScenarioTable';

const TENTH_EITHER_WAY = [
  { name: '10% less money', factor: 0.9 },
  { name: '10% more money', factor: 1.1 },
];

const keep = (added: readonly Scenario[]): void =>
  changeScenarios('the new scenario', (scenarios) => [...scenarios, ...withUniqueNames(added, scenarios)]);

export function CompareTab(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const settled = useSettledPlan();
  const scenarios = useOpenWork((work) => work.scenarios);
  const current = useMemo(
    () => scenarioOf('Current plan', portfolio, settings, plan),
    [portfolio, settings, plan],
  );
  const [name, setName] = useState('');
  const suggestion = `Scenario ${scenarios.length + 1}`;
  const [job, setJob] = useState<Job<Scenario[]>>();
  const task = useTask(job);
  useEffect(() => {
    if (task.result) keep(task.result);
    if (task.result || task.stopped) setJob(undefined);
  }, [task.result, task.stopped]);

  const keepCurrent = (event: SubmitEvent): void => {
    event.preventDefault();
    keep([{ ...current, name: name.trim() || suggestion }]);
    setName('');
  };
  const questions = TENTH_EITHER_WAY.map(({ name, factor }) => ({
    name,
    settings: withScaledMoney(settings, factor),
  }));
  return (
    <div className="stack">
      <PlanSummary />
      <section className="card stack" aria-labelledby="compare-title" aria-busy={job !== undefined}>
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
          <button
            type="button"
            className="button"
            onClick={() =>
              setJob({ portfolio, run: (solver, onProgress) => solver.scenarios(questions, onProgress) })
            }
          >
            Add 10% less and 10% more
          </button>
          {job && <Progress label="Planning" share={task.progress} stopLabel="Cancel" onStop={task.stop} />}
        </form>
        {scenarios.length === 0 && (
          <p className="muted">
            Keep the current plan under a name, then change the goal, the money or the locks in the Plan tab
            and come back to compare.
          </p>
        )}
        <ScenarioTable current={current} scenarios={scenarios} />
      </section>
      {scenarios.length > 0 && <ScenarioChart scenarios={[current, ...scenarios]} />}
    </div>
  );
}
