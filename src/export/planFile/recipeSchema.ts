import { CALENDAR_YEARS } from '../../model/limits';
import { ROWS_ARE } from '../../model/portfolio';
import {
  CHANCE_KINDS,
  DECIMAL_MARKS,
  EMPTY_YEARS,
  HOLDS,
  REPEATS,
  ROLES,
  ROW_USES,
  WHICH_ESTIMATES,
  type Recipe,
  type Role,
} from '../../model/recipe';
import { z } from './zod';

const byNumber = <T extends z.ZodType>(value: T) => z.record(z.string().regex(/^\d{1,9}$/), value);
/** Whatever a heading may say. Reading holds it against the limits. */
const written = z.int().min(0).max(9999);
const scale = z.int().min(-2).max(9);
const decimalMark = z.enum(DECIMAL_MARKS);

const estimate = z.enum(WHICH_ESTIMATES);

const column = z.object({
  heading: z.string(),
  role: z.enum(Object.keys(ROLES) as Role[]),
  year: written,
  years: written,
  of: z.string(),
  option: z.string(),
  outOf: z.number().positive(),
  estimate,
  scale,
  decimalMark,
  mends: z.record(z.string(), z.string()),
});

const row = z.object({
  use: z.enum(ROW_USES),
  typed: byNumber(z.string()),
  key: z.string(),
  was: z.array(z.string()),
});

const sheet = z.object({
  name: z.string(),
  holds: z.enum(HOLDS),
  turned: z.boolean(),
  headerRow: z.int().min(0),
  headerRows: z.int().min(1),
  endsBefore: z.array(z.string()),
  accepted: z.array(z.string()),
  scale,
  decimalMark,
  repeats: z.enum(REPEATS),
  estimate,
  suffixesCount: z.boolean(),
  cumulative: z.boolean(),
  monthFirst: z.boolean(),
  endsAsMonthBegins: z.boolean(),
  columns: byNumber(column.partial()),
  rows: byNumber(row.partial()),
});

/** A recipe as it is stored, in which any field may be absent. */
export const recipeSchema: z.ZodType<Recipe> = z
  .object({
    source: z.string(),
    encoding: z.string(),
    currency: z.string(),
    firstYear: z.int().min(CALENDAR_YEARS.min).max(CALENDAR_YEARS.max),
    countsFromZero: z.boolean(),
    emptyYears: z.enum(EMPTY_YEARS),
    keepsFree: z.boolean(),
    paysDifference: z.boolean(),
    chancesAre: z.enum(CHANCE_KINDS),
    rowsAre: z.enum(ROWS_ARE),
    benefitName: z.string(),
    benefitUnit: z.string(),
    accepted: z.array(z.string()),
    sheets: byNumber(sheet.partial()),
  })
  .partial();
