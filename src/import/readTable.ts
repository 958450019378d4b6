// The steps from one table to its projects.
import { labelText } from './cells/display';
import type { Row } from './cells/sheet';
import { layOut } from './columns/layout';
import type { Layout } from './columns/layout';
import { findColumnProblems } from './columns/missing';
import type { Need } from './columns/missing';
import { askAboutColumns } from './columns/questions';
import { placeCosts } from './costs/placeCosts';
import type { Interview } from './interview';
import { addUpCostLines } from './lines/costLines';
import { reconcileCostFactors } from './reconcile/costFactors';
import { reconcileCumulativeCosts } from './reconcile/cumulativeCosts';
import { reconcileDurationColumn } from './reconcile/durationColumn';
import { reconcileOddCells } from './reconcile/oddCells';
import { reconcileOtherColumns } from './reconcile/otherColumns';
import { reconcileOtherRows } from './reconcile/otherRows';
import { reconcileTotalColumn } from './reconcile/totalColumn';
import { withoutTotals } from './reconcile/totalRows';
import { withoutUnnamedTotals } from './reconcile/unnamedTotals';
import { withoutWithdrawn } from './reconcile/withdrawn';
import { withDuplicatesMarked, withGapsMarked } from './rows/completeness';
import type { Entry, Excuse, OpenTable, Projects } from './rows/entry';
import { readEntries } from './rows/readEntries';
import { sortRows } from './rows/sortRows';
import { noteSurprises } from './rows/surprises';
import { withFixes } from './tables/corrections';
import { looseId } from './tables/ids';
import type { Table } from './tables/table';
import { findDialect } from './values/dialect';
import { withBenefitAsDifference } from './values/withAndWithout';

export interface TableReading extends Projects {
  readonly table: Table;
  readonly layout: Layout;
  /** Faults of its columns. While there are any, nothing is read or asked. */
  readonly problems: readonly string[];
  readonly source?: OpenTable;
  /** The projects that it sets aside. */
  readonly withdrawn?: readonly Entry[];
}

/** Each takes the entries that the one before has left. */
type Step = (entries: readonly Entry[], source: OpenTable) => readonly Entry[];

const TO_PROJECTS: readonly Step[] = [addUpCostLines, withoutTotals, withoutUnnamedTotals];
const CHECKS: readonly Step[] = [
  (entries) => withDuplicatesMarked(entries.map(withGapsMarked)),
  reconcileOddCells,
  reconcileCumulativeCosts,
  withBenefitAsDifference,
  reconcileOtherColumns,
  reconcileCostFactors,
  reconcileDurationColumn,
  reconcileTotalColumn,
];

/** What the rest of the upload has to say to a table. */
export interface Surroundings {
  /** What the other sheets say of amounts. */
  readonly remarks: readonly string[];
  /** The other tables that are read with it. */
  readonly siblings: readonly Table[];
  /** By the `looseId` of an id or a name. */
  readonly excuses: ReadonlyMap<string, Excuse>;
}

function excusedRows(
  rows: readonly Row[],
  { id, name }: Layout,
  { excuses }: Surroundings,
): Map<Row, Excuse> {
  if (excuses.size === 0) return new Map();
  return new Map(
    rows.flatMap((row) => {
      const [byId, byName] = [id, name].map(
        (column) => column && excuses.get(looseId(labelText(row.cells[column.index]))),
      );
      const excuse = byId ?? byName;
      return excuse ? [[row, excuse] as const] : [];
    }),
  );
}

export function readTable(
  original: Table,
  needs: readonly Need[],
  surroundings: Surroundings,
  interview: Interview,
): TableReading {
  const table = withFixes(original, interview.answers);
  const layout = layOut(table, interview.answers);
  const problems = findColumnProblems(table, layout, needs).map((problem) => interview.place + problem);
  if (problems.length > 0) return { table, layout, problems, entries: [] };

  askAboutColumns(table, layout, interview);
  const rows = sortRows(table, layout, interview);
  const source = {
    table,
    layout,
    interview,
    dialect: findDialect(table, layout, rows, surroundings, interview),
    excused: excusedRows(rows.entries, layout, surroundings),
  };
  const placed = placeCosts(readEntries(rows.entries, source), source);
  const projects = TO_PROJECTS.reduce((all, step) => step(all, source), placed.entries);
  const wanted = new Set(withoutWithdrawn(projects, source));
  const withdrawn = projects.filter((project) => !wanted.has(project));
  const entries = CHECKS.reduce<readonly Entry[]>((all, step) => step(all, source), [...wanted]);
  reconcileOtherRows(rows.remarks, entries, source);
  noteSurprises(entries, source);
  return { table, layout, problems, source, entries, withdrawn, firstYear: placed.firstYear };
}
