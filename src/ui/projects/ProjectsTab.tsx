import { useTable } from '@tanstack/react-table';
import { useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { rankProjects } from '../../insight/projectRows';
import { MAX_PROJECTS } from '../../model/limits';
import { indexById, projectLabel, type Project } from '../../model/portfolio';
import { lockOf, type Settings } from '../../model/settings';
import { counted, formatCount } from '../../model/words';
import { useShown } from '../../store/results';
import { Icon } from '../common/Icon';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';
import { VirtualTable } from '../common/VirtualTable';
import { Conflicts, LockCost } from '../plan/Locks';
import { PlanSummary } from '../plan/PlanSummary';
import { ProjectEditor } from '../project/ProjectEditor';
import { features, projectColumns, type Row } from './columns';
import './projects.css';

const FILTERS = {
  'All projects': () => true,
  Funded: ({ start }) => start !== undefined,
  'Not funded': ({ start }) => start === undefined,
  Locked: ({ project }, settings) => lockOf(settings, project.id) !== undefined,
} satisfies Record<string, (row: Row, settings: Settings) => boolean>;

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

const SORTED = { asc: 'ascending', desc: 'descending' } as const;

export function ProjectsTab(): ReactNode {
  const shown = useShown();
  const { portfolio, settings, plan } = shown;
  const format = useFormat();
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<keyof typeof FILTERS>('All projects');
  const [editing, setEditing] = useState<{ project?: Project }>();

  const ranked = useMemo(() => rankProjects(portfolio), [portfolio]);
  const dearest = useMemo(() => Math.max(1e7, ...ranked.map(({ cost }) => cost)), [ranked]);
  const data = useMemo(() => {
    const indices = indexById(portfolio.projects);
    return ranked
      .map((row): Row => ({ ...row, start: plan.starts[indices.get(row.project.id) as number] || undefined }))
      .filter((row) => FILTERS[filter](row, settings));
  }, [ranked, portfolio, settings, plan, filter]);
  const columns = useMemo(() => projectColumns(format, (project) => setEditing({ project })), [format]);
  const table = useTable({
    features,
    columns,
    data,
    getRowId: ({ project }) => project.id,
    initialState: { sorting: [{ id: 'rank', desc: false }] },
    enableSortingRemoval: false,
    state: { globalFilter: fold(search) },
    getColumnCanGlobalFilter: ({ id }) => id === 'project',
    globalFilterFn: (row, _, text: string) => fold(projectLabel(row.original.project)).includes(text),
  });
  const { rows } = table.getRowModel();

  const head = table.getHeaderGroups()[0].headers.map((header) => {
    const sorted = header.column.getIsSorted();
    const title = <table.FlexRender header={header} />;
    return (
      <th
        key={header.id}
        scope="col"
        className={`column-${header.id}`}
        aria-sort={sorted ? SORTED[sorted] : undefined}
      >
        {header.column.getCanSort() ? (
          <button onClick={header.column.getToggleSortingHandler()}>
            {title}
            {sorted && <Icon name={sorted === 'asc' ? 'up' : 'down'} />}
          </button>
        ) : (
          title
        )}
      </th>
    );
  });
  return (
    <div className="stack">
      <PlanSummary>{settings.locks.length > 0 && <LockCost {...shown} />}</PlanSummary>
      <Conflicts />
      <section
        className="card stack"
        aria-label="All projects"
        style={{ '--cost-width': `${24 + 8.2 * format.money(dearest).length}px` } as CSSProperties}
      >
        <div className="row toolbar">
          <input
            type="search"
            aria-label="Search projects"
            placeholder="Search by id or name"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <select
            aria-label="Show"
            value={filter}
            onChange={({ target }) => setFilter(target.value as keyof typeof FILTERS)}
          >
            {Object.keys(FILTERS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <span role="status" className="muted small">
            {formatCount(rows.length)} of {counted(portfolio.projects.length, 'project')}
          </span>
          <button
            className="button"
            disabled={portfolio.projects.length >= MAX_PROJECTS}
            onClick={() => setEditing({})}
          >
            Add a project
          </button>
        </div>
        <VirtualTable
          label="Projects"
          className="projects"
          count={rows.length}
          head={head}
          keyOf={(index) => rows[index].id}
          cellsOf={(index) =>
            rows[index].getAllCells().map((cell) => (
              <td key={cell.id} className={`column-${cell.column.id}`}>
                <table.FlexRender cell={cell} />
              </td>
            ))
          }
        />
        {rows.length === 0 && <p className="muted">No project matches.</p>}
        <p className="muted small">
          Select a project to see why it is in or out. <Term of="effective">Effective benefit</Term> is{' '}
          <Term of="benefit">benefit</Term> × <Term of="uniqueness">uniqueness</Term> ×{' '}
          <Term of="feasibility">feasibility</Term>, and the rank is by effective benefit for the money.
        </p>
      </section>
      {editing && <ProjectEditor original={editing.project} onClose={() => setEditing(undefined)} />}
    </div>
  );
}
