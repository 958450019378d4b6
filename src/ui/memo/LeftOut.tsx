import type { ReactNode } from 'react';
import { benefitsAlone } from '../../model/gains';
import { fullCosts, isLinked, projectCount, soonest } from '../../model/links';
import { projectLabel } from '../../model/portfolio';
import { counted, formatPercent } from '../../model/words';
import { useShown } from '../../store/results';
import type { Task } from '../../store/useTask';
import { benefitWriter, effectiveHeading } from '../../wording/benefit';
import { obstacleList } from '../../wording/leftOut';
import type { MemoFigures } from '../../worker/solver.worker';
import { FigureTable } from '../common/FigureTable';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';

export function LeftOut({ task }: { task: Task<MemoFigures> }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { money, year, goal, terms } = useFormat();
  const misses = task.result?.nearMisses;
  const unfunded = projectCount(portfolio) - plan.count;
  if (plan.shortfall) return <p>Nothing new is planned while the money is short.</p>;
  if (unfunded === 0) return <p>Every project is funded.</p>;
  if (!misses) {
    return (
      <div aria-busy={!task.stopped}>
        <Pending task={task} label="Finding the closest projects" />
      </div>
    );
  }
  const { closest, tried, obstacles } = misses;
  if (closest.length === 0) return <p>None came close: each project left out {obstacleList(obstacles)}.</p>;
  const benefits = benefitsAlone(portfolio);
  const { ends } = soonest(portfolio);
  const hasYears = closest.some(({ project }) => ends[project] > 1);
  const priced = closest[0].loss !== undefined;
  return (
    <>
      <p>
        The plan leaves out {counted(unfunded, 'project')}.{' '}
        {priced
          ? `${tried ? `Of the ${tried} likeliest, these` : 'These'} came closest. The last column is the share of its ${goal(settings).score.noun} that the plan would lose by making room for each.`
          : `These offer the best value for money${obstacles.length ? `, leaving aside any project that ${obstacleList(obstacles)}` : ''}.`}
      </p>
      <FigureTable
        label="Closest projects left out"
        className="listing"
        head={[
          'Project',
          isLinked(portfolio) ? 'Cost, with its needs' : 'Cost',
          ...(hasYears ? ['Could end in'] : []),
          effectiveHeading(terms),
          ...(priced ? ['Loss'] : []),
        ]}
        rows={closest.map(({ project: index, loss }) => {
          const project = portfolio.projects[index];
          return [
            projectLabel(project),
            money(fullCosts(portfolio)[index]),
            ...(hasYears ? [year(ends[index])] : []),
            benefitWriter(terms)(benefits[index]),
            ...(loss === undefined ? [] : [formatPercent(loss)]),
          ];
        })}
      />
    </>
  );
}
