// How an upload is read, as plain data. Guessing fills it in, the user can change all of it, and reading follows it.

import { CALENDAR_YEARS } from './limits';
import type { RowsAre } from './portfolio';
import { ENDS, RANGE_NAMES } from './ranges';

export const HOLDS = [
  'projects',
  'costs',
  'species',
  'chances',
  'combinations',
  'grants',
  'nothing',
] as const;
export type Holds = (typeof HOLDS)[number];

/** What a column can hold, in the words of the review. */
export const ROLES = {
  ignore: 'Not used',
  id: 'Project id',
  name: 'Name',
  text: 'Text to keep',
  figure: 'Figure to keep',
  benefit: 'Benefit',
  without: 'Benefit without',
  uniqueness: 'Uniqueness',
  feasibility: 'Feasibility',
  failure: 'Chance of failure',
  ...RANGE_NAMES,
  loss: 'Loss per year',
  cost: 'Cost',
  annual: 'Annual cost',
  monthly: 'Monthly cost',
  share: 'Share of the total',
  total: 'Total, to check',
  upkeep: 'Yearly upkeep afterwards',
  when: 'Year of the cost',
  duration: 'Duration',
  start: 'Start year',
  end: 'End year',
  unit: 'Unit of the row',
  needs: 'Needs',
  after: 'After',
  alternative: 'Alternative for',
  part: 'Part (TRUE or FALSE)',
  earliest: 'Earliest start',
  latest: 'Latest start',
  lockIn: 'Locked in',
  lockOut: 'Locked out',
  species: 'Species',
  weight: 'Weight',
  baseline: 'Baseline',
  target: 'Target',
  chance: 'Chance',
  grant: 'Grant',
  amount: 'Amount',
  for: 'What it is for',
  from: 'First year',
  until: 'Last year',
  cap: 'Largest share',
  off: 'Switched off',
} as const;
export type Role = keyof typeof ROLES;

/** Whether such a column adds to a project's costs. */
export const isCost = (role: Role | undefined): boolean =>
  role === 'cost' || role === 'annual' || role === 'monthly' || role === 'share';

/** Whether its values run from 0 to 1, once its scale is applied. */
export const holdsShares = (role: Role): boolean =>
  [
    'uniqueness',
    'feasibility',
    'failure',
    'lowFeasibility',
    'highFeasibility',
    'chance',
    'baseline',
    'target',
    'loss',
    'cap',
  ].includes(role);

/** Which estimate a column of chances or baselines holds. */
export const WHICH_ESTIMATES = ['best', ...ENDS] as const;
export type WhichEstimate = (typeof WHICH_ESTIMATES)[number];

/** A sheet counts its years from 0 or 1, or writes calendar years. */
export const isByCalendar = (year: number): boolean => year >= CALENDAR_YEARS.min;

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface ColumnRecipe {
  readonly heading: string;
  readonly role: Role;
  /** The first year of a cost as the sheet counts it, such as 3 or 2029. Without one, the row says, or it is the first. */
  readonly year?: number;
  /** For how many years a cost runs. In a total, whatever the yearly costs leave over falls in the rest of these years. */
  readonly years?: number;
  /** The project or species that a column of chances or of parts is about. */
  readonly of?: string;
  /** Where a row sets out several options side by side, the one that this column belongs to. */
  readonly option?: string;
  /** The top of a score's scale, such as 100. For a duration, how many of its units make a year. */
  readonly outOf?: number;
  /** These three are set where the column differs from its sheet. */
  readonly estimate?: WhichEstimate;
  readonly scale?: number;
  readonly decimalMark?: DecimalMark;
  /** What to read in place of each of some texts, such as 0 for "N/A" or 0.75 for "High". */
  readonly mends?: Readonly<Record<string, string>>;
}

/**
 * Where rows are added up, one that is `read` goes by its id, a `project` is one even with no id, a `line` belongs to the
 * project above it, and a `minus` is a line to subtract. Of `noCosts`, all is read but the costs.
 * A row to `skip` is no project, while one that is `out` is a project left out, with its lines.
 */
export const ROW_USES = ['read', 'project', 'line', 'minus', 'noCosts', 'baseline', 'skip', 'out'] as const;
export type RowUse = (typeof ROW_USES)[number];

export const isRead = (use: RowUse | undefined): boolean => use !== 'skip' && use !== 'out';

export interface RowRecipe {
  readonly use?: RowUse;
  /** The reason for a use that was guessed, such as "a total". */
  readonly why?: string;
  /** Retyped cells, by column index. */
  readonly typed?: Readonly<Record<number, string>>;
  /** Once stored: whose row it is, and its cells, by which it is found again in a later sheet. */
  readonly key?: string;
  readonly was?: readonly string[];
}

/** Rows that share an id are projects `apart`, cost `lines` of one project, or are wholly added up or averaged. */
export const REPEATS = ['apart', 'lines', 'add', 'average'] as const;
export type Repeats = (typeof REPEATS)[number];

export interface SheetSettings {
  readonly name: string;
  readonly holds: Holds;
  /** Whether its columns are read as rows. */
  readonly turned: boolean;
  /** The number of the header's last row, or 0 if it has none, and how many rows the header has. */
  readonly headerRow: number;
  readonly headerRows: number;
  readonly lastRow: number;
  /** Once stored: the cells of the row after the last one, if the user chose the last row. */
  readonly endsBefore?: readonly string[];
  /** Once stored: the guesses about its numbers that the user has overruled. */
  readonly accepted?: readonly string[];
  /** 3 where amounts are in thousands. */
  readonly scale: number;
  readonly decimalMark: DecimalMark;
  readonly repeats: Repeats;
  /** Set where a sheet of chances holds a study's low or high ones. */
  readonly estimate?: WhichEstimate;
  /** Whether 12 in a format that shows "12k" is 12,000. */
  readonly suffixesCount?: boolean;
  /** Whether each year's figure includes the years before it. */
  readonly cumulative?: boolean;
  /** Whether 05/01/2027 is in May. */
  readonly monthFirst?: boolean;
  /** Whether a project that ends in "Jul 2028" stops as that month begins. */
  readonly endsAsMonthBegins?: boolean;
}

/** A chance is that if the project succeeds, one that allows for its failure, or oppr's of saving what would be lost. */
export const CHANCE_KINDS = ['ifSuccessful', 'allowed', 'oppr'] as const;
/** Empty years before a first cost are kept, dropped where there is a start window, or become the earliest start. */
export const EMPTY_YEARS = ['keep', 'drop', 'wait'] as const;

export interface UploadSettings {
  /** Of text files that do not say. */
  readonly encoding?: string;
  readonly currency: string;
  /** The calendar year of Year 1. */
  readonly firstYear?: number;
  readonly countsFromZero: boolean;
  readonly emptyYears: (typeof EMPTY_YEARS)[number];
  /** Whether projects with no cost are kept as free or left out. Until it is set, they are bad cells. */
  readonly keepsFree?: boolean;
  /** Whether a combination that is listed at more than its parts costs the difference itself. */
  readonly paysDifference: boolean;
  readonly chancesAre: (typeof CHANCE_KINDS)[number];
  readonly rowsAre: RowsAre;
  readonly benefitName: string;
  readonly benefitUnit: string;
  /** The keys of the doubts that the user has seen, which an update does not raise again. */
  readonly accepted?: readonly string[];
  /** Once stored: a digest of the files that it was made for. */
  readonly source?: string;
}

/** Sheets go by their place in the upload, columns by their index, and rows by their number. */
export interface FullSheetRecipe extends SheetSettings {
  readonly columns: Readonly<Record<number, ColumnRecipe>>;
  readonly rows: Readonly<Record<number, RowRecipe>>;
}

export interface FullRecipe extends UploadSettings {
  readonly sheets: Readonly<Record<number, FullSheetRecipe>>;
}

export interface SheetRecipe extends Partial<SheetSettings> {
  readonly columns?: Readonly<Record<number, Partial<ColumnRecipe>>>;
  readonly rows?: Readonly<Record<number, RowRecipe>>;
}

/** Any part of a full recipe: what the user has said, what one choice would change, or what is stored with the work. */
export interface Recipe extends Partial<UploadSettings> {
  readonly sheets?: Readonly<Record<number, SheetRecipe>>;
}

type Fields = Record<string, unknown>;
const hasFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `recipe` with all that `change` says. A field that it sets to `undefined` is removed. */
export function changed<T extends object>(recipe: T, change: object): T {
  const fields = new Map(Object.entries(recipe));
  for (const [key, value] of Object.entries(change)) {
    const own: unknown = fields.get(key);
    if (value === undefined) fields.delete(key);
    else fields.set(key, hasFields(value) ? changed(hasFields(own) ? own : {}, value) : value);
  }
  return Object.fromEntries(fields) as T;
}

/** Whether `change` would change nothing. */
export const alreadySays = (recipe: unknown, change: unknown): boolean =>
  hasFields(change)
    ? Object.entries(change).every(([key, value]) =>
        alreadySays(hasFields(recipe) ? recipe[key] : undefined, value),
      )
    : recipe === change;

const sameForAll = <T>(keys: readonly number[], value: T): Record<number, T> =>
  Object.fromEntries(keys.map((key) => [key, value]));

export const inSheet = (sheet: number, change: SheetRecipe): Recipe => ({ sheets: { [sheet]: change } });

export const inColumns = (columns: readonly number[], change: Partial<ColumnRecipe>): SheetRecipe => ({
  columns: sameForAll(columns, change),
});

export const inRows = (rows: readonly number[], change: RowRecipe): SheetRecipe => ({
  rows: sameForAll(rows, change),
});

/** A new role for a column, which also clears what went with the old one. */
export const asRole = (role: Role, rest: Partial<ColumnRecipe> = {}): Partial<ColumnRecipe> => ({
  role,
  year: undefined,
  years: undefined,
  of: undefined,
  ...rest,
});

export const hasRole = ({ columns }: FullSheetRecipe, wanted: Role): boolean =>
  Object.values(columns).some(({ role }) => role === wanted);
