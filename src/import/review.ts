// What a reading gives the rest of the app.
import type { SheetContents } from '../model/changes/merge';
import { alreadySays, type FullRecipe, type Recipe } from '../model/recipe';

/** A sheet by its place in the upload and, within it, a row, a column or the cell where they meet. */
export interface Place {
  readonly sheet: number;
  readonly row?: number;
  readonly column?: number;
}

/** A cell that the user can retype. */
export interface ShownCell extends Required<Place> {
  /** As in "F3". */
  readonly address: string;
  readonly content: string;
}

export type Choice<Change = Recipe> = readonly [label: string, change: Change];

/** A guess that may be wrong, or something that the sheet leaves open. */
export interface Doubt {
  /** One for each case of it. They stay the same in a later sheet for as long as the cases do. */
  readonly keys: readonly string[];
  readonly text: string;
  readonly places: readonly Place[];
  readonly cells: readonly ShownCell[];
  /** None, or several. */
  readonly choices: readonly Choice[];
  /** No guess is better than another, so it `blocks` the projects until the user has chosen. */
  readonly isTossUp: boolean;
  readonly blocks: boolean;
}

/** Cells of one sheet that have the same fault. */
export interface BadCells {
  /** Names the first one, the cause and the cure. */
  readonly message: string;
  readonly cells: readonly ShownCell[];
  /** A likely correction, such as "60%" for 60. */
  readonly suggestion?: string;
  /** Set where several say the same word, which can then be mended once for this sheet and for later ones. */
  readonly word?: string;
  /** All the rows of the projects that they belong to. */
  readonly rows: readonly Place[];
}

/** Which sheet is in view, and how many of its first rows and columns. */
export interface View {
  readonly sheet?: number;
  readonly rows: number;
  readonly columns: number;
}

export const FIRST_VIEW: View = { rows: 10, columns: 40 };

export interface Preview {
  readonly sheet: number;
  readonly columns: readonly { readonly index: number; readonly name: string }[];
  /** The first and last rows, and those that are marked or set aside. Each has a text for each column. */
  readonly rows: readonly {
    readonly number: number;
    readonly name: string;
    readonly cells: readonly string[];
    /** Some rows before it are not shown. */
    readonly followsGap: boolean;
  }[];
  readonly hasMoreColumns: boolean;
}

/** The upload as it is understood, and what stands between it and a portfolio. */
export interface Review {
  /** What the user has said, with all that the guesses add. */
  readonly recipe: FullRecipe;
  readonly said: Recipe;
  readonly preview: Preview;
  /** For matching columns of chances to them. */
  readonly projectIds: readonly string[];
  readonly doubts: readonly Doubt[];
  readonly badCells: readonly BadCells[];
  /** Faults of the recipe, such as no column of costs. */
  readonly problems: readonly string[];
  /** What has been read so far. It follows "Read" in a sentence. */
  readonly summary: string;
  /** One short sentence for each thing skipped or assumed. */
  readonly notes: readonly string[];
}

export interface Imported extends SheetContents {
  /** To be stored with the work. */
  readonly recipe: Recipe;
  readonly summary: string;
  readonly notes: readonly string[];
}

export type Reading =
  /** The file cannot be used at all. The message gives the cause and the cure, and `file` names the one at fault. */
  | { readonly refusal: string; readonly file?: string }
  /** `imported` is there once nothing blocks it. */
  | { readonly review: Review; readonly imported?: Imported };

/** Whether the user has yet to see it. */
export const isNew = ({ keys, blocks }: Doubt, { accepted = [] }: Recipe): boolean => {
  const seen = new Set(accepted);
  return blocks || keys.some((key) => !seen.has(key));
};

/** The choice that a recipe already follows, if any. */
export const choiceMade = ({ choices }: Doubt, recipe: Recipe): Choice | undefined =>
  choices.find(([, change]) => alreadySays(recipe, change));
