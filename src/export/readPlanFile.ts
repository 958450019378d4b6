import { z } from 'zod';
import { GOAL_IDS } from '../model/goals';
import { CALENDAR_YEARS, MAX_BENEFIT, MAX_CENTS, MAX_PROJECTS, MAX_YEARS } from '../model/limits';
import { portfolioCost } from '../model/portfolio';
import { MAX_EXTRA_SEARCHES } from '../model/settings';
import { MAX_ERROR, MAX_RETURN_RATE, type Work } from '../model/work';
import { FORMAT, VERSION } from './planFile';

// The page's security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

const cents = z.int().min(0).max(MAX_CENTS);
const year = z.int().min(1).max(MAX_YEARS);
const share = z.number().min(0).max(1);
const id = z.string().min(1);
const distinct = (keys: unknown[]): boolean => new Set(keys).size === keys.length;

const project = z.object({
  id,
  name: z.string().optional(),
  benefit: z.number().min(0).max(MAX_BENEFIT),
  uniqueness: share,
  feasibility: share,
  costs: z
    .array(cents)
    .max(MAX_YEARS)
    .refine((costs) => Boolean(costs.at(-1)), 'the last cost must be above zero'),
});

const portfolio = z
  .object({ name: z.string(), currency: z.string(), projects: z.array(project).min(1).max(MAX_PROJECTS) })
  .refine(({ projects }) => distinct(projects.map((row) => row.id)), 'two projects share an id')
  .refine((value) => portfolioCost(value) <= MAX_CENTS, 'the total cost is too large');

const lock = z.discriminatedUnion('kind', [
  z.object({ id, kind: z.enum(['in', 'out']) }),
  z.object({ id, kind: z.literal('pin'), start: year }),
]);

const settings = z.object({
  goal: z.enum(GOAL_IDS),
  funds: cents,
  deadline: year.nullable(),
  yearlyBudget: cents,
  yearAmounts: z
    .array(z.object({ year, amount: cents }))
    .refine((rows) => distinct(rows.map((row) => row.year)), 'a year has two amounts'),
  carryOver: z.boolean(),
  locks: z.array(lock).refine((locks) => distinct(locks.map((row) => row.id)), 'a project has two locks'),
  extraSearches: z.int().min(0).max(MAX_EXTRA_SEARCHES),
});

const scenario = z.object({
  name: z.string(),
  settings,
  fingerprint: z.string(),
  proven: z.boolean(),
  count: z.int().min(0),
  cost: cents,
  benefit: z.number().min(0),
  yearlyCosts: z.array(cents).max(MAX_YEARS),
  funded: z.array(z.object({ id, start: year })),
});

const work = z.object({
  portfolio,
  settings,
  firstYear: z.int().min(CALENDAR_YEARS.min).max(CALENDAR_YEARS.max).nullable(),
  board: z.object({
    returnRate: z.number().min(0).max(MAX_RETURN_RATE),
    costError: z.number().min(0).max(MAX_ERROR),
    scoreError: z.number().min(0).max(MAX_ERROR),
    title: z.string(),
    note: z.string(),
  }),
  scenarios: z.array(scenario),
});

const envelope = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });

/** `fault` completes a sentence that begins with the file's name. */
export type PlanFileReading = { readonly work: Work } | { readonly fault: string };

export function readPlanFile(text: string): PlanFileReading {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return { fault: 'is damaged or cut short. Use another copy of it.' };
  }
  const { data: header } = envelope.safeParse(json);
  if (!header)
    return { fault: 'is neither a spreadsheet nor a Torreya plan. Choose a file written by “Save plan”.' };
  if (header.version > VERSION) {
    return {
      fault: `comes from a newer version of Torreya (format ${header.version}). Open it with that version.`,
    };
  }
  const parsed = work.safeParse(json);
  if (parsed.success) return { work: parsed.data };
  const [{ path, message }] = parsed.error.issues;
  return {
    fault: `is damaged at ${z.core.toDotPath(path)} (${message}). Correct that, or use another copy of it.`,
  };
}
