import { useTable } from '@tanstack/react-table';
import { useMemo, useRef, useState, type CSSProperties, type FocusEvent, type ReactNode } from 'react';
import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { MAX_PROJECTS, MAX_YEARS } from '../../model/limits';
import { isLinked } from '../../model/links';
import { hasUpkeep, longestDuration, portfolioCost, type Project } from '../../model/portfolio';
import { rangedIn } from '../../model/ranges';
import { lockOf, type Settings } from '../../model/settings';
import { termsOf } from '../../model/terms';
import { hasOwnLosses } from '../../model/waiting';
import { hasWindows } from '../../model/windows';
import { counted, folded, formatCount } from '../../model/words';
import { exportPriorities } from '../../store/exporting';
import { useShown } from '../../store/results';
import { NEW_PROJECT, selectProject } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { apartText, lineText } from '../../wording/priorities';
import { Icon } from '../common/Icon';
import { useFormat } from '../common/useFormat';
import { VirtualTable, type TableHandle } from '../common/VirtualTable';
import { Conflicts } from '../plan/Conflicts';
import { LockCost } from '../limits/Locks';
import { PlanSummary } from '../plan/PlanSummary';
import { WhatChanged } from '../plan/WhatChanged';
import { AtTheLine } from './AtTheLine';
import { classOf, features, projectColumns, type Shape } from './columns';
import { PlanTotals } from './PlanTotals';
import { ShownRows } from './ProjectCell';
import './projects.css';
import { TableNotes } from './TableNotes';
import { useProjectRows, type Row } from './useProjectRows';

const FILTERS = {
  'All projects': () => true,
  Funded: ({ start }) => start !== undefined,
  'Not funded': ({ start }) => start === undefined,
  Locked: ({ project }, settings) => lockOf(settings, project.id) !== undefined,
} satisfies Record<string, (row: Row, settings: Settings) => boolean>;

const searchedText = ({ id, name, texts = [] }: Project): string => folded([id, name, ...texts].join('\n'));

/** Hidden to make room while the yearly costs are shown. */
const FOLLOWING = [
  'granted',
  'runningCost',
  'runningBenefit',
  'loss',
  'lock',
  'effective',
  'perMillion',
  'duration',
  'spans',
];

const BY_PRIORITY = [{ id: 'priority', desc: false }];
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
  const { all, order, stops, spans, busy } = useProjectRows();
  const dearest = useMemo(
    () =>
      Math.max(1e7, portfolio.figureColumns ? portfolioCost(portfolio) : 0, ...all.map(({ cost }) => cost)),
    [portfolio, all],
  );
  const longestId = useMemo(() => Math.max(8, ...portfolio.projects.map(({ id }) => id.length)), [portfolio]);

  // While a cell has the focus the rows keep their places, so that an edit does not send one out of sight.
  const [held, setHeld] = useState<ReadonlyMap<string, number>>();
  const hold = ({ target }: FocusEvent): void => {
    if (!held && target.matches('tbody :is(input, select)'))
      setHeld(new Map(all.map(({ project, position }) => [project.id, position])));
  };
  const isOutOfOrder =
    held !== undefined && all.some(({ project, position }) => held.get(project.id) !== position);
  const data = useMemo(
    () =>
      all
        .filter((row) => FILTERS[filter](row, settings))
        .map((row) => (held ? { ...row, position: held.get(row.project.id) ?? -1 } : row)),
    [all, filter, settings, held],
  );

  const { currency, textColumns, figureColumns } = portfolio;
  const terms = termsOf(portfolio);
  // New columns would take the focus out of a cell. Through JSON, an edit that leaves the shape alone keeps them.
  const shape = JSON.stringify({
    named: portfolio.projects.some(({ name }) => name),
    linked: isLinked(portfolio),
    windowed: hasWindows(portfolio),
    ranged: rangedIn(portfolio),
    withUpkeep: hasUpkeep(portfolio),
    withWaiting: hasOwnLosses(portfolio) || settings.loss !== undefined,
    withGrants: hasGrants(shown.portfolio, settings),
    withDuration: longestDuration(portfolio) > 1,
    withStopLoss: !goalOf(settings).money.byYear || settings.rules !== undefined,
    firstYear: format.firstYear,
    textColumns: textColumns ?? [],
    figureColumns: figureColumns ?? [],
    // One spare year, in which to lengthen the longest project.
    costYears: withCosts ? Math.min(MAX_YEARS, longestDuration(portfolio) + 1) : 0,
    terms,
  } satisfies Shape);
  const columns = useMemo(() => projectColumns(JSON.parse(shape), currency), [shape, currency]);
  const table = useTable({
    features,
    columns,
    data,
    getRowId: ({ project }) => project.id,
    enableSortingRemoval: false,
    initialState: { sorting: BY_PRIORITY },
    state: { globalFilter: folded(search) },
    getColumnCanGlobalFilter: ({ id }) => id === 'project',
    globalFilterFn: (row, _, text: string) => searchedText(row.original.project).includes(text),
  });
  const { rows } = table.getRowModel();

  const isInOrder = table.getColumn('priority')?.getIsSorted() === 'asc' && !isOutOfOrder;
  const lineLabel = lineText(order, plan, format);
  const items =
    isInOrder && rows.length > 0
      ? [
          ...rows.filter(({ original }) => original.start),
          lineLabel,
          ...rows.filter(({ original }) => !original.start && !original.exclusion),
          ...(rows.some(({ original }) => original.exclusion) ? [apartText(order)] : []),
          ...rows.filter(({ original }) => original.exclusion),
        ]
      : rows;
  const handle = useRef<TableHandle>(null);
  const backInOrder = (): void => {
    setHeld(undefined);
    table.setSorting(BY_PRIORITY);
  };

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
  const cellsOf = (one: (typeof items)[number]): ReactNode =>
    typeof one === 'string' ? (
      <td colSpan={headers.length} className={one === lineLabel ? 'divider the-line' : 'divider'}>
        <span>{one}</span>
      </td>
    ) : (
      one
        .getAllCells()
        .filter(({ column }) => isShown(column.id))
        .map((cell) => (
          <td key={cell.id} className={classOf(cell.column.id)}>
            <table.FlexRender cell={cell} />
          </td>
        ))
    );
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
        <AtTheLine order={order} stops={stops}>
          {isInOrder ? (
            rows.length > 0 && (
              <button className="link" onClick={() => handle.current?.scrollTo(items.indexOf(lineLabel))}>
                Go to the line
              </button>
            )
          ) : (
            <button className="link" onClick={backInOrder}>
              Sort by priority
            </button>
          )}
        </AtTheLine>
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
            {formatCount(rows.length)} of{' '}
            {counted(portfolio.projects.length, isLinked(portfolio) ? 'row' : 'project')}
          </span>
          <div className="row">
            <button className="button" onClick={() => void exportPriorities()}>
              Export priority order (CSV)
            </button>
            <button
              className="button"
              disabled={portfolio.projects.length >= MAX_PROJECTS}
              onClick={() => selectProject(NEW_PROJECT)}
            >
              Add a project
            </button>
          </div>
        </div>
        {shown.before && <WhatChanged />}
        <ShownRows value={rows}>
          <div
            onFocus={hold}
            onBlur={({ currentTarget, relatedTarget }) =>
              currentTarget.contains(relatedTarget) || setHeld(undefined)
            }
          >
            <VirtualTable
              ref={handle}
              label="Projects"
              className="projects ordered"
              count={items.length}
              head={head}
              foot={figureColumns && <PlanTotals columnIds={headers.map(({ id }) => id)} rows={all} />}
              keyOf={(index) => {
                const one = items[index];
                return typeof one === 'string' ? `\n${one}` : one.id;
              }}
              cellsOf={(index) => cellsOf(items[index])}
            />
          </div>
        </ShownRows>
        {rows.length === 0 && <p className="muted">No project matches.</p>}
        <TableNotes spans={spans} terms={terms} />
      </section>
    </div>
  );
}
