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
import { misfitFinder } from '../../insight/misfit';
import type { ProjectFigures } from '../../insight/projectRows';
import { projectLabel, type Project } from '../../model/portfolio';
import { counted, formatBenefit, formatCount, shortNumber } from '../../model/words';
import { useShown } from '../../store/results';
import { selectProject } from '../../store/view';
import type { Format } from '../../wording/format';
import { misfitSentence } from '../../wording/leftOut';
import { ProjectName } from '../common/ProjectName';
import { LockPicker } from '../project/LockPicker';

export interface Row extends ProjectFigures {
  /** Absent where the project is not funded. */
  readonly start?: number;
}

export const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  columnFilteringFeature,
  globalFilteringFeature,
  filteredRowModel: createFilteredRowModel(),
});

const helper = createColumnHelper<typeof features, Row>();
const naturally = new Intl.Collator('en', { numeric: true });
const plain = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });

const MISFITS = { tooLong: 'Too long', tooDear: 'Over the funds', overBudget: 'Over budget' };

function Decision({ project, start, format }: Row & { format: Format }): ReactNode {
  const { portfolio, settings } = useShown();
  if (start) return <span className="funded">{format.year(start)}</span>;
  const misfit = misfitFinder(portfolio, settings)(project);
  return (
    <span className="muted" title={misfit && misfitSentence(misfit, format)}>
      {misfit ? MISFITS[misfit.kind] : 'Not funded'}
    </span>
  );
}

export function projectColumns(
  format: Format,
  edit: (project: Project) => void,
): ColumnDef<typeof features, Row>[] {
  const figure = (
    id: string,
    header: string,
    value: (row: Row) => number,
    write: (value: number) => string,
  ) =>
    helper.accessor(value, {
      id,
      header,
      cell: ({ getValue }) => write(getValue()),
      sortDescFirst: id !== 'rank',
    });
  return helper.columns([
    helper.accessor(({ project }) => projectLabel(project), {
      id: 'project',
      header: 'Project',
      sortFn: (a, b) => naturally.compare(a.original.project.id, b.original.project.id),
      cell: ({ row }) => (
        <button className="explain" onClick={() => selectProject(row.id)}>
          <ProjectName project={row.original.project} />
        </button>
      ),
    }),
    helper.accessor(({ start }) => start, {
      id: 'start',
      header: 'Start year',
      sortUndefined: 'last',
      sortDescFirst: false,
      cell: ({ row }) => <Decision {...row.original} format={format} />,
    }),
    helper.display({
      id: 'lock',
      header: 'Lock',
      cell: ({ row }) => <LockPicker project={row.original.project} />,
    }),
    helper.display({
      id: 'edit',
      header: 'Edit',
      cell: ({ row }) => (
        <button className="link" aria-label={`Edit ${row.id}`} onClick={() => edit(row.original.project)}>
          Edit
        </button>
      ),
    }),
    figure(
      'benefit',
      'Benefit',
      ({ project }) => project.benefit,
      (benefit) => (benefit < 1e6 && benefit >= 1e-3 ? plain.format(benefit) : shortNumber(benefit)),
    ),
    figure('uniqueness', 'Uniqueness', ({ project }) => project.uniqueness, plain.format),
    figure('feasibility', 'Feasibility', ({ project }) => project.feasibility, plain.format),
    figure('effective', 'Effective benefit', (row) => row.effective, formatBenefit),
    figure('cost', 'Cost', (row) => row.cost, format.money),
    figure(
      'duration',
      'Duration',
      ({ project }) => project.costs.length,
      (years) => counted(years, 'year'),
    ),
    figure('perMillion', `Benefit per ${format.shortMoney(1e8)}`, (row) => row.perMillion, formatBenefit),
    figure('rank', 'Rank', (row) => row.rank, formatCount),
  ]) as ColumnDef<typeof features, Row>[];
}
