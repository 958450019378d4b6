import type { Portfolio } from '../model/portfolio';

/** What a column holds. `year` counts the project's own years from 1. */
export type Role = 'id' | 'name' | 'benefit' | 'uniqueness' | 'feasibility' | 'ignore' | `year ${number}`;

/** Everything the user has told us in the review step. */
export interface Answers {
  /** The option chosen, by question id. */
  readonly choices: Readonly<Record<string, string>>;
  /** Corrected roles, by column index. */
  readonly roles: Readonly<Record<number, Role>>;
  /** Retyped cells, by address such as "F3". */
  readonly fixes: Readonly<Record<string, string>>;
  /** Rows left out, numbered as the spreadsheet numbers them. */
  readonly leftOut: readonly number[];
}

export const NO_ANSWERS: Answers = { choices: {}, roles: {}, fixes: {}, leftOut: [] };

/** The id of the question that picks a sheet. Other answers belong to one sheet, and go when it changes. */
export const SHEET_QUESTION = 'sheet';

/** Something only the user can know. It stays listed once answered, so that the answer can be changed. */
export interface Question {
  readonly id: string;
  readonly text: string;
  readonly options: readonly { readonly value: string; readonly label: string }[];
}

export interface CellProblem {
  readonly address: string;
  readonly row: number;
  readonly content: string;
  /** Names the place, the cause and the cure. */
  readonly message: string;
  /** A likely correction, such as "60%" for 60. */
  readonly suggestion?: string;
}

export interface ReviewColumn {
  readonly index: number;
  readonly letter: string;
  readonly header: string;
  readonly role: Role;
}

/** The table as we understand it, and what stands between it and a portfolio. */
export interface Review {
  readonly columns: readonly ReviewColumn[];
  /** The first few data rows, with one text for each of `columns`. */
  readonly preview: readonly { readonly row: number; readonly cells: readonly string[] }[];
  readonly questions: readonly Question[];
  /** Faults that a change of roles mends, such as no benefit column. */
  readonly columnProblems: readonly string[];
  /** The first bad cells, in reading order; `cellProblemCount` counts them all. */
  readonly cellProblems: readonly CellProblem[];
  readonly cellProblemCount: number;
  /** Every row with a bad cell. */
  readonly badRows: readonly number[];
}

export interface Imported {
  readonly portfolio: Portfolio;
  /** Set where the cost columns are calendar years. */
  readonly firstYear?: number;
  /** The sheet's name, for workbooks. */
  readonly sheet?: string;
  /** The number of cost years in the table. */
  readonly years: number;
  /** One short sentence for each thing skipped or assumed. */
  readonly notes: readonly string[];
}

export type Reading =
  /** The file cannot be used at all. The message gives the cause and the cure. */
  | { readonly refusal: string }
  /** `imported` is there once no question is open and no problem is left. */
  | { readonly review: Review; readonly imported?: Imported };
