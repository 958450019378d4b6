// What a shape of workbook is, and what shapes ask of the tables before they claim any.
import { oncePer } from '../../model/cache';
import { listed } from '../../model/words';
import { labelText } from '../cells/display';
import { holdsMoney } from '../columns/guessRoles';
import type { Need } from '../columns/missing';
import type { Interview } from '../interview';
import type { TableReading } from '../readTable';
import type { Table } from '../tables/table';
import type { Role } from '../types';
import { added } from '../values/amounts';
import type { Entry } from '../rows/entry';
import { quote } from '../wording';

/** What a shape reads with. */
export interface Reader {
  readonly interview: Interview;
  /** Reads one table in whichever way it gives its costs, and puts it on show in the review step. */
  read(table: Table, needs: readonly Need[]): TableReading;
}

export interface Projects {
  readonly entries: readonly Entry[];
  readonly firstYear?: number;
}

/** One way of making projects from some of the tables. */
export interface Offer {
  readonly tables: readonly Table[];
  /** As an answer to "Which should be read?" */
  readonly label: string;
  /** The tables plainly belong together, so none of them is offered apart. */
  readonly certain?: boolean;
  read(reader: Reader): Projects;
}

/** Looks at every usable table of an upload, and offers the ways in which it could read some. */
export type Shape = (tables: readonly Table[]) => Offer[];

export const has = ({ guess }: Table, role: Role): boolean => [...guess.roles.values()].includes(role);

export const hasCosts = ({ guess }: Table): boolean => [...guess.roles.values()].some(holdsMoney);

/** Its headings name all that a plan needs. */
export const isComplete = (table: Table): boolean =>
  !table.guess.byPosition && has(table, 'benefit') && hasCosts(table);

/** Hidden, or named as an example is. */
export const isAside = ({ sheet }: Table): boolean =>
  sheet.hidden === true ||
  /\b(?:example|sample|template|demo|instructions?|ejemplo|exemple|beispiel)\b/i.test(sheet.name ?? '');

export const sheetName = ({ sheet }: Pick<Table, 'sheet'>): string =>
  quote(sheet.name ?? '', 60) + (sheet.hidden ? ' (hidden)' : '');

export const sheetNames = (tables: readonly Table[]): string => listed(tables.map(sheetName));

/** The same for "007" and 7, and for "Scrub mint" and "SCRUB  MINT". */
export const looseId = (id: string): string =>
  id
    .normalize()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^0+(?=\d+$)/, '');

/** The ids and names in a table, by `looseId`. */
export const idsIn = oncePer(({ guess, body }: Table): ReadonlySet<string> => {
  const columns = [...guess.roles].filter(([, role]) => role === 'id' || role === 'name');
  const ids = columns.flatMap(([index]) => body.map(({ cells }) => looseId(labelText(cells[index]))));
  return new Set(ids.filter((id) => id && !/^(?:grand |sub)?total$/.test(id)));
});

export const sharedIds = (a: Table, b: Table): number =>
  [...idsIn(a)].filter((id) => idsIn(b).has(id)).length;

/** Counts the years of several tables from the earliest calendar year in any of them. */
export function inStep(readings: readonly Projects[]): { firstYear?: number; parts: (readonly Entry[])[] } {
  const [firstYear] = readings.flatMap((reading) => reading.firstYear ?? []).sort((a, b) => a - b);
  const parts = readings.map(({ entries, firstYear: own = firstYear }) =>
    own === firstYear
      ? entries
      : entries.map((entry) => ({ ...entry, costs: added([], entry.costs, own - firstYear) })),
  );
  return { firstYear, parts };
}
