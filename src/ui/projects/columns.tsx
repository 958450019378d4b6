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
import { misfitOf, type Misfit } from '../../insight/misfit';
import { isRound } from '../../insight/priority/round';
import type { Stop } from '../../insight/priority/stops';
import { joinIds } from '../../model/links';
import { formatMoney, formatRoundMoney, formatShortMoney, groupedAmount } from '../../model/money';
import { indexById, type Project } from '../../model/portfolio';
import { RANGE_ENDS, RANGE_NAMES, type Ranged } from '../../model/ranges';
import type { Terms } from '../../model/terms';
import { inPercent } from '../../model/typed';
import { toTyped, withEntry, type CellEdit } from '../../model/typedProject';
import { formatCount, naturally } from '../../model/words';
import { useShown } from '../../store/results';
import { selectProject } from '../../store/view';
import { benefitHeading, benefitWriter, effectiveHeading, isDiscounted } from '../../wording/benefit';
import { misfitSentence } from '../../wording/leftOut';
import { EXCLUSIONS, lossText } from '../../wording/priorities';
import { theRule } from '../../wording/rules';
import { ProjectName } from '../common/ProjectName';
import { useFormat } from '../common/useFormat';
import { LockPicker } from '../project/LockPicker';
import { FundedWhen } from './FundedWhen';
import { ProjectCell } from './ProjectCell';
import type { Row } from './useProjectRows';

export const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  columnFilteringFeature,
  globalFilteringFeature,
  filteredRowModel: createFilteredRowModel(),
});

const helper = createColumnHelper<typeof features, Row>();

const MISFITS: Partial<Record<Misfit['kind'], string>> = {
  tooDear: 'Over the funds',
  overBudget: 'Over budget',
};

function DecisionHeading(): ReactNode {
  const { portfolio, plan } = useShown();
  return isRound(portfolio, plan) ? 'Decision' : 'Start year';
}

function Decision({ project, start }: Row): ReactNode {
  const format = useFormat();
  const { portfolio, settings, plan } = useShown();
  if (start)
    return <span className="funded">{isRound(portfolio, plan) ? 'Funded' : format.year(start)}</span>;
  const row = indexById(portfolio.projects).get(project.id);
  const misfit = row === undefined ? undefined : misfitOf(portfolio, settings, row);
  return (
    <span className="muted" title={misfit && misfitSentence(misfit, format)}>
      {(misfit && MISFITS[misfit.kind]) ?? 'Not funded'}
    </span>
  );
}

function Loss({ stop }: { stop: Stop }): ReactNode {
  const format = useFormat();
  if (!stop.breaks) return lossText(stop);
  return (
    <span className="breaks" title={`Stopping here breaks ${theRule(stop.breaks, format)}`}>
      {lossText(stop)} <small>Breaks a rule</small>
    </span>
  );
}

const OWN_LOSS = 'Loss per year (%)';

/** An empty cell shows the rate that holds for all. */
function OwnLoss({ project }: { project: Project }): ReactNode {
  const { loss = 0 } = useShown().settings;
  return (
    <ProjectCell
      project={project}
      column={OWN_LOSS}
      numeric
      placeholder={String(inPercent(loss))}
      value={toTyped(project).loss}
      edit={(text) => ({ loss: text })}
    />
  );
}

/** It may hold the sheet's own words, of any length. */
const Heading = ({ text }: { text: string }): ReactNode => (
  <span className="heading" title={text}>
    {text}
  </span>
);

/** Columns of one kind share a class. */
export const classOf = (id: string): string => `column-${id.split('-')[0]}`;

/** Which columns a portfolio calls for. */
export interface Shape {
  readonly named: boolean;
  readonly linked: boolean;
  readonly windowed: boolean;
  readonly ranged: readonly Ranged[];
  readonly withUpkeep: boolean;
  readonly withWaiting: boolean;
  readonly withGrants: boolean;
  /** Whether any project lasts over a year. */
  readonly withDuration: boolean;
  /** Whether stopping at a place can lose anything against the best plan, or break a rule. */
  readonly withStopLoss: boolean;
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
    sortDescFirst: true,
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

const start = helper.accessor(({ start }) => start, {
  id: 'start',
  header: () => <DecisionHeading />,
  sortUndefined: 'last',
  sortDescFirst: false,
  cell: ({ row }) => <Decision {...row.original} />,
});

const spans = helper.accessor(({ spans }) => spans?.alwaysFrom, {
  id: 'spans',
  header: () => (
    <span className="funded-when">
      <span>Amounts that fund it</span> <span>Always from</span>
    </span>
  ),
  sortUndefined: 'last',
  sortDescFirst: false,
  cell: ({
    row: {
      original: { spans, exactSpans },
    },
  }) => spans && <FundedWhen spans={spans} exact={exactSpans} />,
});

const lock = helper.display({
  id: 'lock',
  header: 'Lock',
  cell: ({ row }) => <LockPicker project={row.original.project} />,
});

const upkeep = helper.accessor(({ project }) => project.upkeep ?? 0, {
  id: 'upkeep',
  header: 'Upkeep a year',
  cell: ({ row, getValue }) => (
    <ProjectCell
      project={row.original.project}
      column="Upkeep"
      numeric
      value={getValue() ? groupedAmount(getValue()) : ''}
      edit={(text) => ({ upkeep: text })}
    />
  ),
});

const rangeEnd = ({ of, field }: (typeof RANGE_ENDS)[number]) =>
  helper.accessor(({ project }) => project[field], {
    id: `${of}End-${field}`,
    header: () => <Heading text={RANGE_NAMES[field]} />,
    sortUndefined: 'last',
    cell: ({ row: { original } }) => (
      <ProjectCell
        project={original.project}
        column={RANGE_NAMES[field]}
        numeric
        value={toTyped(original.project)[field]}
        edit={(text) => ({ [field]: text })}
      />
    ),
  });

const ownLoss = helper.accessor(({ project }) => project.loss, {
  id: 'lossRate',
  header: () => <Heading text={OWN_LOSS} />,
  sortUndefined: 'last',
  cell: ({ row }) => <OwnLoss project={row.original.project} />,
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
  {
    named,
    linked,
    windowed,
    ranged,
    withUpkeep,
    withWaiting,
    withGrants,
    withDuration,
    withStopLoss,
    firstYear,
    textColumns,
    figureColumns,
    costYears,
    terms,
  }: Shape,
  currency: string,
): Column[] {
  const cost = figure(
    'cost',
    'Cost',
    (row) => row.cost,
    (cents) => formatMoney(cents, currency),
  );
  const writeBenefit = benefitWriter(terms);
  const running = [
    helper.display({
      id: 'runningCost',
      header: 'Running cost',
      cell: ({
        row: {
          original: { place, exclusion },
        },
      }) =>
        place ? (
          <span title={formatMoney(place.runningCost, currency)}>
            {formatRoundMoney(place.runningCost, currency)}
          </span>
        ) : (
          exclusion && <span className="exclusion muted">{EXCLUSIONS[exclusion]}</span>
        ),
    }),
    helper.display({
      id: 'runningBenefit',
      header: 'Running benefit',
      cell: ({ row: { original } }) => original.place && writeBenefit(original.place.runningBenefit),
    }),
    ...(withStopLoss
      ? [
          helper.display({
            id: 'loss',
            header: 'Loss if stopped here',
            cell: ({ row: { original } }) => original.stop && <Loss stop={original.stop} />,
          }),
        ]
      : []),
  ];
  const derived = [
    ...(isDiscounted(terms)
      ? [figure('effective', effectiveHeading(terms), (row) => row.effective, writeBenefit)]
      : []),
    figure(
      'perMillion',
      `Benefit per ${formatShortMoney(1e8, currency)}`,
      (row) => row.perMillion ?? Infinity,
      (value) => (value < Infinity ? writeBenefit(value) : 'Free'),
    ),
    ...(withDuration
      ? [figure('duration', 'Years', ({ project }) => project.costs.length, formatCount)]
      : []),
  ];
  return [
    helper.accessor(({ position }) => position, {
      id: 'priority',
      header: 'Priority',
      sortDescFirst: false,
      cell: ({ row: { original } }) => (original.place ? formatCount(original.place.priority) : '–'),
    }),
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
    start,
    cost,
    ...(withGrants
      ? [
          figure(
            'granted',
            'Paid by grants',
            (row) => row.granted,
            (cents) => (cents ? formatMoney(cents, currency) : ''),
          ),
        ]
      : []),
    ...running,
    lock,
    ...(windowed
      ? [bound('earliest', 'Earliest start', firstYear), bound('latest', 'Latest start', firstYear)]
      : []),
    ...(linked
      ? [link('needs', 'Needs'), link('after', 'After'), link('alternativeFor', 'Alternative for')]
      : []),
    score('benefit', benefitHeading(terms)),
    score('uniqueness', 'Uniqueness'),
    score('feasibility', 'Feasibility'),
    ...RANGE_ENDS.filter(({ of }) => ranged.includes(of)).map(rangeEnd),
    ...(withWaiting ? [ownLoss] : []),
    ...derived,
    spans,
    ...(withUpkeep ? [upkeep] : []),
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
