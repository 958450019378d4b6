import { useCallback, useEffect, useRef, type ReactNode } from 'react';
import { projectsOnlyIn } from '../../insight/changes';
import type { OtherPlan, OtherPlans } from '../../insight/otherPlans';
import { planDuration, setsAside, type Plan } from '../../model/plan';
import { counted, formatCount, listed } from '../../model/words';
import { useShown } from '../../store/results';
import { keepOtherPlan, takeOtherPlan, useScenarioPlanning } from '../../store/scenarios';
import { usePlanTask } from '../../store/useTask';
import { useView } from '../../store/view';
import { differencePhrase, otherPlansSentence } from '../../wording/otherPlans';
import { NumberField } from '../common/Field';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import { changeRows, figureAgainst, SideBySide } from './SideBySide';

const MOST_NAMED = 200;

function Results({
  found,
  percent,
  onTaken,
}: {
  found: OtherPlans;
  percent: number;
  onTaken: () => void;
}): ReactNode {
  const shown = useShown();
  const { portfolio, settings, plan } = shown;
  const format = useFormat();
  const isBusy = useScenarioPlanning(({ running }) => running !== undefined);
  const { score, total } = format.goal(settings);
  const { plans, keptByAll } = found;
  const sentence = otherPlansSentence(found, percent, plan, settings, format);
  if (plans.length === 0) return <p>{sentence}</p>;

  const figure = figureAgainst<Plan | OtherPlan>(plan);
  const headOf = ({ starts }: Plan | OtherPlan, k: number): ReactNode => {
    const name = k ? `Other plan ${k}` : 'Current plan';
    return (
      <>
        <strong>{name}</strong>
        {k > 0 && (
          <p className="row">
            <button
              className="link"
              disabled={isBusy}
              aria-label={`Keep as a scenario: ${name}`}
              onClick={() => void keepOtherPlan(shown, name, starts)}
            >
              Keep as a scenario
            </button>
            <button
              className="link"
              disabled={isBusy}
              aria-label={`Take as the plan: ${name}`}
              onClick={() => void takeOtherPlan(shown, name, starts, onTaken)}
            >
              Take as the plan
            </button>
          </p>
        )}
      </>
    );
  };
  return (
    <>
      <p>
        {sentence}{' '}
        {setsAside(plan) && 'Taking one removes the locks that are set aside, and switches such rules off.'}
      </p>
      <SideBySide<Plan | OtherPlan>
        label="Other good plans"
        plans={[plan, ...plans]}
        headOf={headOf}
        rows={{
          'Differs in': (_, k) => (k ? differencePhrase(plans[k - 1], k - 1) : '–'),
          ...Object.fromEntries([score, total].map((one) => [one.heading, figure(one.of, one.write)])),
          'Projects funded': figure(({ count }) => count, formatCount),
          Cost: figure(({ cost }) => cost, format.money),
          ...(score.perYear && { Duration: figure(planDuration, (years) => counted(years, 'year')) }),
          ...changeRows<Plan | OtherPlan>(plan, (one, other) =>
            projectsOnlyIn(portfolio, one.starts, other.starts).map(format.project),
          ),
        }}
      />
      {keptByAll.length === 0 ? (
        <p>No project is in all of these plans.</p>
      ) : (
        <div>
          <h3>All of them keep {counted(keptByAll.length, 'project')}</h3>
          <p className="small">
            {listed(
              keptByAll.map((i) => format.project(portfolio.projects[i].id)),
              MOST_NAMED,
            )}
            .
          </p>
        </div>
      )}
    </>
  );
}

export function OtherPlansCard({ onTaken }: { onTaken: () => void }): ReactNode {
  const percent = useView((view) => view.otherPlansWithin);
  const task = usePlanTask<OtherPlans>(
    useCallback(
      (solver, settings, plan, onProgress) => solver.otherPlans(settings, plan, percent / 100, onProgress),
      [percent],
    ),
  );
  const card = useRef<HTMLElement>(null);
  useEffect(() => void card.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <section ref={card} className="card stack" aria-labelledby="others-title" aria-busy={task.busy}>
      <div className="row apart">
        <h2 id="others-title">Other good plans</h2>
        <NumberField
          label="Within this share of the best (%)"
          className="inline"
          min={0}
          max={50}
          value={percent}
          onChange={(otherPlansWithin) => useView.setState({ otherPlansWithin })}
        />
      </div>
      {task.result ? (
        <Results found={task.result} percent={percent} onTaken={onTaken} />
      ) : (
        <Pending task={task} label="Looking for plans that differ" />
      )}
    </section>
  );
}
