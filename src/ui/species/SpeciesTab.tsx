import { useMemo, useState, type ReactNode } from 'react';
import { prospects, type Prospect } from '../../insight/species';
import { reaches, targetShown } from '../../model/gains';
import { MAX_SPECIES } from '../../model/limits';
import { sum } from '../../model/lists';
import { hasRanges } from '../../model/ranges';
import { folded, formatBenefit, formatCount, formatPercent, naturally } from '../../model/words';
import { removeSpecies, setSpecies } from '../../store/projectEdits';
import { useShown } from '../../store/results';
import { selectProject } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { Field } from '../common/Field';
import { Icon } from '../common/Icon';
import { ProjectName } from '../common/ProjectName';
import { Stats } from '../common/Stats';
import { VirtualTable } from '../common/VirtualTable';
import { PlanSummary } from '../plan/PlanSummary';
import { ChanceBar } from './ChanceBar';
import './species.css';
import { asPercent, SpeciesCell } from './SpeciesCell';

function AddSpecies(): ReactNode {
  const portfolio = useOpenWork((work) => work.portfolio);
  const add = (id: string): string | undefined => {
    if (portfolio.species?.some((one) => one.id === id))
      return 'Another species has this name. Choose a new one.';
    if (portfolio.species?.length === MAX_SPECIES)
      return `A portfolio can have ${formatCount(MAX_SPECIES)} species at most.`;
    if (id) setSpecies({ id, weight: 1, baseline: 0 });
  };
  return <Field label="Add a species" className="inline" placeholder="Its name" value="" onCommit={add} />;
}

export function SpeciesTab(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { targets } = settings;
  const [search, setSearch] = useState('');
  const typed = useOpenWork((work) => work.portfolio.species);
  const editable = useMemo(() => new Map(typed?.map((one) => [one.id, one])), [typed]);
  // With ranges, the baseline that is planned with need not be the best one, which then has a column of its own.
  const isRanged = typed !== undefined && hasRanges(portfolio);
  const all = useMemo(() => {
    const tabled = portfolio.species?.length ?? 0;
    return prospects(portfolio, settings, plan)
      .map((prospect, k) => ({
        ...prospect,
        key: String(k),
        own: k < tabled ? editable.get(prospect.species.id) : undefined,
      }))
      .sort((a, b) => naturally.compare(a.species.id, b.species.id));
  }, [portfolio, settings, plan, editable]);
  const rows = all.filter(({ species }) => folded(species.id).includes(folded(search)));
  const expected = (chanceOf: (one: Prospect) => number): string =>
    formatBenefit(sum(all.map((one) => chanceOf(one) * (portfolio.species ? one.species.weight : 1))));
  const weighted = portfolio.species?.some(({ weight }) => weight !== 1) ? ', by weight' : '';

  function cellsOf(k: number): ReactNode {
    const { species, chance, row, own } = rows[k];
    const target = targetShown(species, targets);
    const helper = row === undefined ? undefined : portfolio.projects[row];
    return (
      <>
        <th scope="row" className="column-project">
          <ProjectName project={species} />
        </th>
        <td>
          {own && !isRanged ? (
            <SpeciesCell species={own} field="baseline" />
          ) : (
            formatPercent(species.baseline)
          )}
        </td>
        <td>{formatPercent(chance)}</td>
        <td>
          <ChanceBar from={species.baseline} to={chance} target={target} />
        </td>
        <td>
          {own && (!targets || targets.own) ? (
            <SpeciesCell species={own} field="target" placeholder={targets && asPercent(targets.chance)} />
          ) : target === undefined ? (
            '–'
          ) : (
            formatPercent(target)
          )}
        </td>
        <td className="text">
          {target === undefined ? '–' : reaches(chance, target) ? <span className="funded">Yes</span> : 'No'}
        </td>
        <td className="text">
          {helper ? (
            <button className="explain" onClick={() => selectProject(helper.id)}>
              <ProjectName project={helper} />
            </button>
          ) : (
            <span className="muted">Nothing</span>
          )}
        </td>
        <td>{own ? <SpeciesCell species={own} field="weight" /> : formatCount(species.weight)}</td>
        {isRanged &&
          (['lowBaseline', 'baseline', 'highBaseline'] as const).map((field) => (
            <td key={field}>{own && <SpeciesCell species={own} field={field} />}</td>
          ))}
        <td>
          {own && (
            <button
              className="button quiet"
              aria-label={`Remove ${own.id}`}
              onClick={() => removeSpecies(own.id)}
            >
              <Icon name="close" />
            </button>
          )}
        </td>
      </>
    );
  }

  return (
    <div className="stack">
      <PlanSummary />
      <section className="card stack" aria-label="All species">
        <Stats
          className="species-totals"
          stats={[
            {
              name: `Expected to persist without the plan${weighted}`,
              value: expected(({ species }) => species.baseline),
            },
            { name: `With the plan${weighted}`, value: expected(({ chance }) => chance) },
            {
              name: 'Species helped',
              value: formatCount(all.filter(({ row }) => row !== undefined).length),
              unit: `of ${formatCount(all.length)}`,
            },
          ]}
        />
        <div className="row toolbar">
          <input
            type="search"
            aria-label="Search species"
            placeholder="Search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <AddSpecies />
        </div>
        <VirtualTable
          label="Species"
          className="projects species"
          count={rows.length}
          head={[
            'Species',
            'Without the plan',
            'With the plan',
            'Chance, 0 to 100%',
            'Target',
            'Reached',
            'Helped by',
            'Weight',
            ...(isRanged ? ['Low baseline', 'Best baseline', 'High baseline'] : []),
            'Remove',
          ].map((title, k) => (
            <th key={title} scope="col" className={k ? undefined : 'column-project'}>
              {title === 'Remove' ? <span className="visually-hidden">{title}</span> : title}
            </th>
          ))}
          keyOf={(k) => rows[k].key}
          cellsOf={cellsOf}
        />
        <p className="muted small">
          A species takes the largest gain among the funded projects: gains never add up. To change the chance
          that a project gives it, select the project and edit it.
        </p>
      </section>
    </div>
  );
}
