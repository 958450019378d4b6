import type { ReactNode } from 'react';
import { peakYear, planDuration } from '../../model/plan';
import type { Scenario } from '../../model/work';
import { CostChart } from '../common/CostChart';
import { Disclosure } from '../common/Disclosure';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';

/** One small chart for each scenario, all on the same scales. */
export function ScenarioChart({ scenarios }: { scenarios: readonly Scenario[] }): ReactNode {
  const { money, year } = useFormat();
  const years = Array.from({ length: Math.max(...scenarios.map(planDuration)) }, (_, k) => k + 1);
  const highest = Math.max(...scenarios.map((scenario) => peakYear(scenario).cost));
  return (
    <section className="card stack" aria-labelledby="yearly-title">
      <h2 id="yearly-title">Yearly costs</h2>
      <div className="small-charts">
        {scenarios.map(({ name, yearlyCosts }, k) => (
          <div key={k}>
            <h3 className="clipped">{name}</h3>
            <CostChart name={name} costs={yearlyCosts} years={years.length} highest={highest} />
          </div>
        ))}
      </div>
      <Disclosure summary="The yearly costs as a table">
        <FigureTable
          label="Yearly costs of each scenario"
          head={['Year', ...scenarios.map(({ name }) => name)]}
          rows={years.map((k) => [
            year(k),
            ...scenarios.map(({ yearlyCosts }) => money(yearlyCosts[k - 1] ?? 0)),
          ])}
        />
      </Disclosure>
    </section>
  );
}
