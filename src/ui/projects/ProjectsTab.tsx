import { useTable } from '@tanstack/react-table';
import { Fragment, useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { rankProjects } from '../../insight/projectRows';
import { isPlaceOrRank } from '../../model/figures';
import { MAX_PROJECTS, MAX_YEARS } from '../../model/limits';
import { isLinked } from '../../model/links';
import {
  figureTotal,
  indexById,
  longestDuration,
  portfolioCost,
  projectCost,
  sum,
  type Project,
} from '../../model/portfolio';
import { lockOf, type Settings } from '../../model/settings';
import { sliderEnd } from '../../model/slider';
import { termsOf, type Terms } from '../../model/terms';
import { hasWindows } from '../../model/windows';
import { counted, folded, formatCount, formatFigure } from '../../model/words';
import { useShown } from '../../store/results';
import { NEW_PROJECT, selectProject } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { effectiveName } from '../../wording/benefit';
import { Icon } from '../common/Icon';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';
import { VirtualTable } from '../common/VirtualTable';
import { Conflicts } from '../plan/Conflicts';
import { LockCost } from '../plan/Locks';
import { PlanSummary } from '../plan/PlanSummary';
import { WhatChanged } from '../plan/WhatChanged';
import { features, projectColumns, type Row } from './columns';
import { useFundingRanges } from './FundedWhen';
import { ShownRows } from './ProjectCell';
import './projects.css';

const FILTERS = {
  'All projects': () => true,
  Funded: ({ start }) => start !== undefined,
  'Not funded': ({ start }) => start === undefined,
  Locked: ({ project }, settings) => lockOf(settings, project.id) !== undefined,
} satisfies Record<string, (row: Row, settings: Settings) => boolean>;

const searchedText = ({ id, name, texts = [] }: Project): string => folded([id, name, ...texts].join('\n'));

/** Hidden to make room while the yearly costs are shown. */
const FOLLOWING = ['ranges', 'lock', 'effective', 'duration', 'perMillion', 'rank'];

/** Columns of one kind share a class. */
const classOf = (id: string): string => `column-${id.split('-')[0]}`;

/** The cells under the columns, with what the funded rows add up to, whichever rows are listed. */
function PlanTotals({ columnIds, rows }: { columnIds: readonly string[]; rows: readonly Row[] }): ReactNode {
  const { money } = useFormat();
  const headings = useOpenWork(({ portfolio }) => portfolio.figureColumns) ?? [];
  const funded = rows.filter(FILTERS.Funded).map(({ project }) => project);
  return columnIds.map((id) => {
    const [kind, k] = id.split('-');
    return kind === 'project' ? (
      <th key={id} scope="row" className={classOf(id)}>
        Plan total
      </th>
    ) : (
      <td key={id} className={classOf(id)}>
        {kind === 'cost' && money(sum(funded.map(projectCost)))}
        {kind === 'figure' &&
          !isPlaceOrRank(headings[Number(k)]) &&
          formatFigure(figureTotal(funded, Number(k)))}
      </td>
    );
  });
}

const SORTED = { asc: 'ascending', desc: 'descending' } as const;

export function ProjectsTab(): ReactNode {
  const shown = useShown();
  const { settings, plan } = shown;
  // An edit shows at once, ahead of the plan that follows from it.
  const portfolio = useOpenWork((work) => work.portfolio);
  const format = useFormat();
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<keyof typeof FILTERS>('All projects');
  const [withCosts, setWithCosts] = useState(false);
  const { ranges, busy } = useFundingRanges();

  // The rows keep the order of rank that they opened in, so that an edit does not send one out of sight.
  const [places] = useState(() => new Map(rankProjects(portfolio).map(({ project }, k) => [project.id, k])));
  const ranked = useMemo(
    () =>
      rankProjects(portfolio).sort(
        (a, b) => (places.get(a.project.id) ?? -1) - (places.get(b.project.id) ?? -1),
      ),
    [portfolio, places],
  );
  const dearest = useMemo(
    () =>
      Math.max(
        1e7,
        portfolio.figureColumns ? portfolioCost(portfolio) : 0,
        ...ranked.map(({ cost }) => cost),
      ),
    [portfolio, ranked],
  );
  const longestId = useMemo(() => Math.max(8, ...ranked.map(({ project }) => project.id.length)), [ranked]);
  const all = useMemo(() => {
    const indices = indexById(shown.portfolio.projects);
    return ranked.map((row): Row => {
      const i = indices.get(row.project.id) ?? -1;
      return {
        ...row,
        start: plan.starts[i] || undefined,
        ranges: ranges?.projects[i],
        exactRanges: ranges?.exact ?? false,
      };
    });
  }, [ranked, shown.portfolio, plan, ranges]);
  const data = useMemo(() => all.filter((row) => FILTERS[filter](row, settings)), [all, filter, settings]);

  const { currency, textColumns, figureColumns } = portfolio;
  const named = portfolio.projects.some(({ name }) => name);
  const linked = isLinked(portfolio);
  const windowed = hasWindows(portfolio);
  const { firstYear } = format;
  // Each edit makes new terms, and new columns would take the focus out of a cell. Through JSON, equal terms stay one object.
  const termsJson = JSON.stringify(termsOf(portfolio));
  const terms = useMemo((): Terms => JSON.parse(termsJson), [termsJson]);
  // One spare year, in which to lengthen the longest project.
  const costYears = withCosts ? Math.min(MAX_YEARS, longestDuration(portfolio) + 1) : 0;
  const columns = useMemo(
    () =>
      projectColumns(
        {
          named,
          linked,
          windowed,
          firstYear,
          textColumns: textColumns ?? [],
          figureColumns: figureColumns ?? [],
          costYears,
          terms,
        },
        currency,
      ),
    [named, linked, windowed, firstYear, textColumns, figureColumns, costYears, terms, currency],
  );
  const table = useTable({
    features,
    columns,
    data,
    getRowId: ({ project }) => project.id,
    enableSortingRemoval: false,
    state: { globalFilter: folded(search) },
    getColumnCanGlobalFilter: ({ id }) => id === 'project',
    globalFilterFn: (row, _, text: string) => searchedText(row.original.project).includes(text),
  });
  const { rows } = table.getRowModel();

  const isShown = (id: string): boolean => !withCosts || !FOLLOWING.includes(id);
  const headers = table.getHeaderGroups()[0].headers.filter(({ id }) => isShown(id));
  const head = headers.map((header) => {
    const sorted = header.column.getIsSorted();
    const title = <table.FlexRender header={header} />;
    return (
      <th
        key={header.id}
        scope="col"
        className={classOf(header.id)}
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
        aria-busy={busy}
        style={
          {
            '--cost-width': `${16 + 8.2 * format.money(dearest).length}px`,
            '--benefit-width': terms.benefit && '132px',
            '--id-width': `${Math.min(220, 24 + 7 * longestId)}px`,
          } as CSSProperties
        }
      >
        <div className="row toolbar">
          <input
            type="search"
            aria-label="Search projects"
            placeholder="Search"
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
          <label className="check">
            <input type="checkbox" checked={withCosts} onChange={() => setWithCosts(!withCosts)} />
            Show yearly costs
          </label>
          <span role="status" className="muted small">
            {formatCount(rows.length)} of {counted(portfolio.projects.length, linked ? 'row' : 'project')}
          </span>
          <button
            className="button"
            disabled={portfolio.projects.length >= MAX_PROJECTS}
            onClick={() => selectProject(NEW_PROJECT)}
          >
            Add a project
          </button>
        </div>
        {shown.before && <WhatChanged />}
        <ShownRows value={rows}>
          <VirtualTable
            label="Projects"
            className="projects"
            count={rows.length}
            head={head}
            foot={figureColumns && <PlanTotals columnIds={headers.map(({ id }) => id)} rows={all} />}
            keyOf={(index) => rows[index].id}
            cellsOf={(index) =>
              rows[index]
                .getAllCells()
                .filter(({ column }) => isShown(column.id))
                .map((cell) => (
                  <td key={cell.id} className={classOf(cell.column.id)}>
                    <table.FlexRender cell={cell} />
                  </td>
                ))
            }
          />
        </ShownRows>
        {rows.length === 0 && <p className="muted">No project matches.</p>}
        <p className="muted small">
          Type in a cell to change it, or select a project to see why it is in or out. The strips run from{' '}
          {format.shortMoney(0)} to {format.shortMoney(sliderEnd(shown.enough))}, pale where it comes and
          goes, with a line at this plan
          {ranges &&
            (ranges.exact
              ? ', and are exact'
              : '. They are sampled, so a project may come and go between the samples')}
          .{' '}
          {terms.discounts.length > 0 ? (
            <>
              <Term of="effective">Effective benefit</Term> is <Term of="benefit">benefit</Term>
              {terms.discounts.map((score) => (
                <Fragment key={score}>
                  {' '}
                  × <Term of={score}>{score}</Term>
                </Fragment>
              ))}
              , and the
            </>
          ) : (
            'The'
          )}{' '}
          rank is by {effectiveName(terms)} for the money
          {linked && ', each row taken alone and charged all that it needs'}. A column copied from a
          spreadsheet, with or without the ids before it, can be pasted into a cell.
          {format.closedYears > 0 &&
            ' These are the estimates: what was spent and revised is under Progress.'}
        </p>
      </section>
    </div>
  );
}
