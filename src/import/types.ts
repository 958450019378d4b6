import type { Portfolio } from '../model/portfolio';
import type { Lock } from '../model/settings';

/** What a column holds. `year` counts the project's own years from 1, and `when` names the year of a row. */
export type Role =
  | 'ignore'
  | 'id'
  | 'name'
  | 'text'
  | 'benefit'
  | 'without'
  | 'uniqueness'
  | 'feasibility'
  | 'needs'
  | 'after'
  | 'alternative'
  | 'earliest'
  | 'latest'
  | `year ${number}`
  | 'band'
  | 'amount'
  | 'annual'
  | 'total'
  | 'when'
  | 'duration'
  | 'start'
  | 'end'
  | 'unit';

/** Everything the user has told us in the review step. Columns, cells and rows follow their table's `key`. */
export interface Answers {
  /** The option chosen, by the question's id, and the text typed, by the field's. */
  readonly choices: Readonly<Record<string, string>>;
  /** Corrected roles, by column index: "5", or "Costs!5". */
  readonly roles: Readonly<Record<string, Role>>;
  /** Retyped cells, by address: "F3", or "Costs!F3". */
  readonly fixes: Readonly<Record<string, string>>;
  /** Rows left out, numbered as the spreadsheet numbers them: "3", or "Costs!3". */
  readonly leftOut: readonly string[];
}

export const NO_ANSWERS: Answers = { choices: {}, roles: {}, fixes: {}, leftOut: [] };

/** The id of the question that picks the sheets. Other answers go when it changes. */
export const SHEET_QUESTION = 'sheet';

export interface QuestionField {
  readonly id: string;
  readonly label: string;
  readonly text: string;
  readonly fault?: string;
}

/** Something only the user can know. It stays listed once answered, so that the answer can be changed. */
export interface Question {
  readonly id: string;
  readonly text: string;
  /** Further cases that the same answer settles. */
  readonly alike: readonly string[];
  readonly options: readonly { readonly value: string; readonly label: string }[];
  readonly fields?: readonly QuestionField[];
  /** The cells in doubt, which can be retyped. */
  readonly cells?: readonly CellProblem[];
  readonly open: boolean;
}

export interface CellProblem {
  /** The key of its table. */
  readonly table: string;
  readonly address: string;
  readonly row: number;
  readonly content: string;
  /** Names the place, the cause and the cure. */
  readonly message: string;
  /** A likely correction, such as "60%" for 60. */
  readonly suggestion?: string;
}

export interface BadCell extends CellProblem {
  /** Every row of its project, as `Answers.leftOut` names them. A cost line left behind would join another. */
  readonly projectRows: readonly string[];
}

export interface ReviewColumn {
  readonly index: number;
  readonly letter: string;
  readonly header: string;
  /** Absent in a table whose columns cannot be changed, such as one of species. */
  readonly role?: Role;
}

export interface ReviewRow {
  readonly row: number;
  /** One text for each column. */
  readonly cells: readonly string[];
}

export interface ReviewTable {
  /** Empty where the upload has one sheet, and otherwise as in "Costs!". */
  readonly key: string;
  readonly name?: string;
  readonly columns: readonly ReviewColumn[];
  /** The first few rows, and those with a cell that is bad or in doubt. */
  readonly preview: readonly ReviewRow[];
  readonly rowCount: number;
}

/** The tables as we understand them, and what stands between them and a portfolio. */
export interface Review {
  readonly tables: readonly ReviewTable[];
  readonly questions: readonly Question[];
  /** Faults that a change of roles mends, such as no benefit column. */
  readonly columnProblems: readonly string[];
  /** The first bad cells, in reading order; `cellProblemCount` counts them all. */
  readonly cellProblems: readonly BadCell[];
  readonly cellProblemCount: number;
  /** The rows of every project with a bad cell. */
  readonly badRows: readonly string[];
}

export interface Imported {
  readonly portfolio: Portfolio;
  /** The calendar year of Year 1, where the costs give it or the user was asked. */
  readonly firstYear?: number;
  /** Those that the tables themselves set. */
  readonly locks?: readonly Lock[];
  /** The names of the sheets read, for workbooks. */
  readonly sheets: readonly string[];
  /** The number of cost years in the table. */
  readonly years: number;
  /** Follows "Read" in a sentence. */
  readonly summary: string;
  /** One short sentence for each thing skipped or assumed. */
  readonly notes: readonly string[];
}

export type Reading =
  /** The file cannot be used at all. The message gives the cause and the cure, and `file` names the one at fault. */
  | { readonly refusal: string; readonly file?: string }
  /** `imported` is there once no question is open and no problem is left. */
  | { readonly review: Review; readonly imported?: Imported };
