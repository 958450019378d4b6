import type { ReactNode } from 'react';
import { projectsOnlyIn } from '../../insight/changes';
import { fits, type Valuation, type ValuedPlan } from '../../insight/valuation';
import { ESTIMATES, estimatesOf } from '../../model/estimates';
import { setsAside, type Plan } from '../../model/plan';
import type { Settings } from '../../model/settings';
import { formatCount } from '../../model/words';
import { planOn } from '../../store/edits';
import { useShown } from '../../store/results';
import { usePlanTask } from '../../store/useTask';
import { baselineSentence, overflowPhrase } from '../../wording/estimates';
import { proofPhrases } from '../../wording/proof';
import type { Solver } from '../../worker/client';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import { changeRows, SideBySide } from './SideBySide';

function Valued({ valuation }: { valuation: Valuation }): ReactNode {
  const { settings } = useShown();
  const format = useFormat();
  const { score } = format.goal(settings);
  return (
    <>
      <strong>{score.write(score.of(valuation))}</strong> for {format.money(valuation.cost)}
      {!fits(valuation) && (
        <p className="outdated">Does not fit: {overflowPhrase(valuation, settings, format)}</p>
      )}
    </>
  );
}

function Plans({ plans }: { plans: readonly ValuedPlan[] }): ReactNode {
  const { portfolio, settings } = useShown();
  const format = useFormat();
  const { score } = format.goal(settings);
  const current = ESTIMATES.indexOf(estimatesOf(settings));
  const valuedRows = ESTIMATES.map((estimates) => [
    `If the ${estimates} estimates hold`,
    ({ valuedOn }: ValuedPlan) => <Valued valuation={valuedOn[estimates]} />,
  ]);
  return (
    <>
      <p className="muted">
        Each plan has the same money. The figures in bold are its {score.noun}
        {settings.targets ? '' : `, in ${score.unit || 'the units of your sheet'}`}.{' '}
        {baselineSentence(portfolio, settings)}
      </p>
      <SideBySide<ValuedPlan>
        label="The plan on each set of estimates"
        plans={plans}
        current={current}
        headOf={({ madeOn }, k) => (
          <>
            <strong>Planned on {madeOn} estimates</strong>
            <p>
              {k === current ? (
                'Current plan'
              ) : (
                <button
                  className="link"
                  aria-label={`Plan on ${madeOn} estimates`}
                  onClick={() => planOn(madeOn)}
                >
                  Plan on these
                </button>
              )}
            </p>
          </>
        )}
        rows={{
          'Projects funded': ({ plan }) => formatCount(plan.count),
          ...Object.fromEntries(valuedRows),
          ...(plans.some(({ plan }) => !plan.selection.proven || setsAside(plan)) && {
            'What is proven': ({ plan }) => proofPhrases(plan, settings)[0],
          }),
          ...changeRows(plans[current], (one, other) =>
            projectsOnlyIn(portfolio, one.plan.starts, other.plan.starts).map(format.project),
          ),
        }}
      />
    </>
  );
}

const planOnAll = (solver: Solver, settings: Settings, plan: Plan): Promise<ValuedPlan[]> =>
  solver.onAllEstimates(settings, plan);

export function EstimatesCard(): ReactNode {
  const task = usePlanTask(planOnAll);
  return (
    <section className="card stack" aria-labelledby="estimates-title" aria-busy={task.busy}>
      <h2 id="estimates-title">Cautious, best and hopeful</h2>
      {task.result ? (
        <Plans plans={task.result} />
      ) : (
        <Pending task={task} label="Planning on the other estimates" />
      )}
    </section>
  );
}
