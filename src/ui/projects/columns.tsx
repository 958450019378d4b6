import {
  columnFilteringFeature,
  createColumnHelper,
  createFilteredRowModel,
  createSortedRowModel,
  globalFilteringFeature,
  rowSortingFeature,
  tableFeatures,
  type ColumnDef,
} from '@tanstack/react-table';
import type { ReactNode } from 'react';
import { misfitOf } from '../../insight/misfit';
import type { ProjectFigures } from '../../insight/projectRows';
import type { Ranges } from '../../insight/ranges';
import { joinIds } from '../../model/links';
import { formatMoney, formatShortMoney, groupedAmount } from '../../model/money';
import { indexById, type Project } from '../../model/portfolio';
import type { Terms } from '../../model/terms';
import { toTyped, withEntry, type CellEdit } from '../../model/typed';
import { formatCount, naturally } from '../../model/words';
import { useShown } from '../../store/results';
import { selectProject } from '../../store/view';
import { benefitHeading, benefitWriter, effectiveHeading, isDiscounted } from '../../wording/benefit';
import { misfitSentence } from '../../wording/leftOut';
import { ProjectName } from '../common/ProjectName';
import { useFormat } from '../common/useFormat';
import { LockPicker } from '../project/LockPicker';
import { FundedWhen } from './FundedWhen';
import { ProjectCell } from './ProjectCell';

export interface Row extends ProjectFigures {
  /** Absent where the project is not funded. */
  readonly start?: number;
  /** Absent until they are worked out. */
  readonly ranges?: Ranges;
  readonly exactRanges: boolean;
}

export const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  columnFilteringFeature,
  globalFilteringFeature,
  filteredRowModel: createFilteredRowModel(),
});

const helper = createColumnHelper<typeof features, Row>();

const MISFITS = {
  hindered: 'Cannot start',
  tooLong: 'Too long',
  tooDear: 'Over the funds',
  overBudget: 'Over budget',
};

function Decision({ project, start }: Row): ReactNode {
  const format = useFormat();
  const { portfolio, settings } = useShown();
  if (start) return <span className="funded">{format.year(start)}</span>;
  const row = indexById(portfolio.projects).get(project.id);
  const misfit = row === undefined ? undefined : misfitOf(portfolio, settings, row);
  return (
    <span className="muted" title={misfit && misfitSentence(misfit, format)}>
      {misfit ? MISFITS[misfit.kind] : 'Not funded'}
    </span>
  );
}

/** It may hold the sheet's own words, of any length. */
const Heading = ({ text }: { text: string }): ReactNode => (
  <span className="heading" title={text}>
    {text}
  </span>
);

/** Which columns a portfolio calls for. */
export interface Shape {
  readonly named: boolean;
  readonly linked: boolean;
  readonly windowed: boolean;
  readonly firstYear: number | null;
  readonly textColumns: readonly string[];
  readonly figureColumns: readonly string[];
  readonly costYears: number;
  readonly terms: Terms;
}

type Column = ColumnDef<typeof features, Row>;

const figure = (id: string, header: string, value: (row: Row) => number, write: (value: number) => string) =>
  helper.accessor(value, {
    id,
    header: () => <Heading text={header} />,
    cell: ({ getValue }) => write(getValue()),
    sortDescFirst: id !== 'rank',
  });

const score = (field: 'benefit' | 'uniqueness' | 'feasibility', header: string) =>
  helper.accessor(({ project }) => project[field], {
    id: field,
    header: () => <Heading text={header} />,
    cell: ({
      row: {
        original: { project },
      },
    }) => (
      <ProjectCell
        project={project}
        column={header}
        numeric
        value={String(Number(project[field].toPrecision(7)))}
        edit={(text) => ({ [field]: text })}
      />
    ),
  });

const words = (id: string, header: string, value: (project: Project) => string, edit: CellEdit) =>
  helper.accessor(({ project }) => value(project), {
    id,
    header: () => <span className="clipped">{header}</span>,
    sortFn: (a, b) => naturally.compare(value(a.original.project), value(b.original.project)),
    cell: ({
      row: {
        original: { project },
      },
    }) => <ProjectCell project={project} column={header} value={value(project)} edit={edit} />,
  });

const link = (field: 'needs' | 'after' | 'alternativeFor', header: string) =>
  words(
    `text-${field}`,
    header,
    (project) => joinIds([project[field] ?? []].flat()),
    (text) => ({ [field]: text }),
  );

const bound = (field: 'earliest' | 'latest', header: string, firstYear: number | null) =>
  words(
    `window-${field}`,
    header,
    (project) => toTyped(project, firstYear)[field],
    (text) => ({ [field]: text }),
  );

const keptFigure = (header: string, k: number) =>
  helper.accessor(({ project }) => project.figures?.[k] ?? undefined, {
    id: `figure-${k}`,
    header: () => <Heading text={header} />,
    sortFn: (a, b, id) => a.getValue<number>(id) - b.getValue<number>(id),
    sortUndefined: 'last',
    sortDescFirst: true,
    cell: ({ row, getValue }) => (
      <ProjectCell
        project={row.original.project}
        column={header}
        numeric
        value={getValue() === undefined ? '' : String(Number(getValue()?.toPrecision(12)))}
        edit={(text, { figures }) => ({ figures: withEntry(figures, k, text) })}
      />
    ),
  });

const yearlyCost = (k: number) =>
  helper.accessor(({ project }) => project.costs[k] ?? 0, {
    id: `year-${k}`,
    header: `Year ${k + 1} cost`,
    cell: ({
      row: {
        original: { project },
      },
    }) => (
      <ProjectCell
        project={project}
        column={`Year ${k + 1} cost`}
        numeric
        value={k < project.costs.length ? groupedAmount(project.costs[k]) : ''}
        edit={(text, { costs }) => ({ costs: withEntry(costs, k, text) })}
      />
    ),
  });

export function projectColumns(
  { named, linked, windowed, firstYear, textColumns, figureColumns, costYears, terms }: Shape,
  currency: string,
): Column[] {
  const cost = figure(
    'cost',
    'Cost',
    (row) => row.cost,
    (cents) => formatMoney(cents, currency),
  );
  const decision = [
    helper.accessor(({ start }) => start, {
      id: 'start',
      header: 'Start year',
      sortUndefined: 'last',
      sortDescFirst: false,
      cell: ({ row }) => <Decision {...row.original} />,
    }),
    helper.accessor(({ ranges }) => ranges?.alwaysFrom, {
      id: 'ranges',
      header: () => (
        <span className="funded-when">
          <span>Amounts that fund it</span> <span>Always from</span>
        </span>
      ),
      sortUndefined: 'last',
      sortDescFirst: false,
      cell: ({
        row: {
          original: { ranges, exactRanges },
        },
      }) => ranges && <FundedWhen ranges={ranges} exact={exactRanges} />,
    }),
    helper.display({
      id: 'lock',
      header: 'Lock',
      cell: ({ row }) => <LockPicker project={row.original.project} />,
    }),
  ];
  const writeBenefit = benefitWriter(terms);
  const derived = [
    ...(isDiscounted(terms)
      ? [figure('effective', effectiveHeading(terms), (row) => row.effective, writeBenefit)]
      : []),
    cost,
    figure('duration', 'Years', ({ project }) => project.costs.length, formatCount),
    figure(
      'perMillion',
      `Benefit per ${formatShortMoney(1e8, currency)}`,
      (row) => row.perMillion ?? Infinity,
      (value) => (value < Infinity ? writeBenefit(value) : 'Free'),
    ),
    figure('rank', 'Rank', (row) => row.rank, formatCount),
  ];
  return [
    helper.accessor(({ project }) => project.id, {
      id: 'project',
      header: 'Project',
      sortFn: (a, b) => naturally.compare(a.original.project.id, b.original.project.id),
      cell: ({ row }) => (
        <button className="explain" onClick={() => selectProject(row.id)}>
          <ProjectName project={{ id: row.id }} />
        </button>
      ),
    }),
    ...(named
      ? [
          words(
            'name',
            'Name',
            ({ name }) => name ?? '',
            (name) => ({ name }),
          ),
        ]
      : []),
    ...decision,
    ...(windowed
      ? [bound('earliest', 'Earliest start', firstYear), bound('latest', 'Latest start', firstYear)]
      : []),
    ...(linked
      ? [link('needs', 'Needs'), link('after', 'After'), link('alternativeFor', 'Alternative for')]
      : []),
    score('benefit', benefitHeading(terms)),
    score('uniqueness', 'Uniqueness'),
    score('feasibility', 'Feasibility'),
    ...derived,
    ...figureColumns.map(keptFigure),
    ...textColumns.map((heading, k) =>
      words(
        `text-${k}`,
        heading,
        ({ texts }) => texts?.[k] ?? '',
        (text, { texts }) => ({ texts: withEntry(texts, k, text) }),
      ),
    ),
    ...Array.from({ length: costYears }, (_, k) => yearlyCost(k)),
  ] as Column[];
}
