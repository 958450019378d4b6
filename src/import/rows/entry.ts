import { cellText } from '../cells/display';
import { cellAddress, columnLetter } from '../cells/sheet';
import type { Row } from '../cells/sheet';
import type { Score } from '../headings/headings';
import type { Layout } from '../columns/layout';
import type { WindowRole } from '../columns/roles';
import type { Interview } from '../interview';
import type { LinkCell } from '../links/linkCells';
import type { Table } from '../tables/table';
import type { CellProblem } from '../types';
import type { Dialect } from '../values/dialect';
import type { Fault } from '../values/readCell';
import type { WindowCell } from '../windows/windowCells';
import { shorten, uniqueName } from '../wording';

/** Others need the row, or a sheet of chances says what it does for each species. */
export type Excuse = 'needed' | 'helps';

/** A table whose columns and way of writing numbers are known. */
export interface OpenTable {
  readonly table: Table;
  readonly layout: Layout;
  readonly dialect: Dialect;
  readonly interview: Interview;
  /** The rows that may have blank scores, and why. */
  readonly excused: ReadonlyMap<Row, Excuse>;
}

/** A row as read: a project, unless it turns out to be a cost line or a total. Money is not yet rounded. */
export interface Entry {
  readonly source: OpenTable;
  readonly row: Row;
  readonly id: string;
  readonly name: string;
  /** By heading, for every text column of its table. */
  readonly texts: ReadonlyMap<string, string>;
  readonly links: readonly LinkCell[];
  readonly windowCells: readonly WindowCell[];
  /** In years of the plan, once those cells are read. */
  readonly window?: Partial<Record<WindowRole, number>>;
  /** Those that could be read. */
  readonly scores: Partial<Record<Score | 'without', number>>;
  /** One for each of the layout's columns of costs. */
  readonly amounts: readonly number[];
  /** By year. */
  readonly costs: readonly number[];
  /** The sheet calls the first of those years Year 0. */
  readonly countsFromZero?: boolean;
  /** The years before its first cost are a wait for its earliest start. */
  readonly waits?: boolean;
  /** What the sheet gives as the total. */
  readonly stated?: number;
  /** 3 where the row's own unit is thousands. */
  readonly powerOfTen?: number;
  /** The rows that it was added up from, where there are several. */
  readonly lines?: readonly Entry[];
  /** Where it has several rows: all of them, its own totals too, as `Answers.leftOut` names them. */
  readonly rows?: readonly string[];
  readonly problems: readonly CellProblem[];
}

type Placed = Pick<Entry, 'source' | 'row'>;

const LONGEST_CONTENT = 200;

export const linesOf = (entry: Entry): readonly Entry[] => entry.lines ?? [entry];

export const rowsOf = ({ rows, source, row }: Entry): readonly string[] =>
  rows ?? [source.table.key + row.number];

export const addressOf = ({ row }: Placed, column: number): string => cellAddress(row.number, column);

/** A row that may do without them counts as having them: it is no cost line, and no total. */
export const hasScores = ({ source, row }: Placed): boolean =>
  (source.layout.scores.length > 0 && source.excused.has(row)) ||
  source.layout.scores.some(({ index }) => row.cells[index]);

export const problemAt = (
  entry: Placed,
  column: number,
  message: string,
  suggestion?: string,
): CellProblem => ({
  table: entry.source.table.key,
  address: addressOf(entry, column),
  row: entry.row.number,
  content: shorten(cellText(entry.row.cells[column]), LONGEST_CONTENT),
  message: entry.source.interview.place + message,
  ...(suggestion === undefined ? {} : { suggestion }),
});

export const faultAt = (entry: Placed, column: number, { complaint, suggestion }: Fault): CellProblem =>
  problemAt(entry, column, `Cell ${addressOf(entry, column)}${complaint}`, suggestion);

export const withProblems = (entry: Entry, ...problems: CellProblem[]): Entry =>
  problems.length === 0 ? entry : { ...entry, problems: [...entry.problems, ...problems] };

/** The headings of the text columns, all different. */
export function textHeadings({ texts }: Layout): string[] {
  const taken = new Set<string>();
  return texts.map(({ text, index }) => uniqueName(text || `Column ${columnLetter(index)}`, taken));
}

export interface Projects {
  readonly entries: readonly Entry[];
  /** Set where the costs have calendar years. */
  readonly firstYear?: number;
}
