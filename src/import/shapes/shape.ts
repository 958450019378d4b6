// What a shape of workbook is.
import type { Need } from '../columns/missing';
import type { Interview } from '../interview';
import type { TableReading } from '../readTable';
import type { Projects } from '../rows/entry';
import type { Table } from '../tables/table';

/** What a shape reads with. */
export interface Reader {
  readonly interview: Interview;
  /** Reads one table in whichever way it gives its costs, and puts it on show in the review step. */
  read(table: Table, needs: readonly Need[]): TableReading;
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
