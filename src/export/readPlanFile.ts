import { z } from 'zod';
import { planFault } from '../model/check';
import { fingerprintOf } from '../model/fingerprint';
import { GOAL_IDS } from '../model/goals';
import {
  CALENDAR_YEARS,
  MAX_BENEFIT,
  MAX_CENTS,
  MAX_PROJECTS,
  MAX_SPECIES,
  MAX_YEARS,
} from '../model/limits';
import { linkFaults } from '../model/linkFaults';
import { indexById, portfolioCost } from '../model/portfolio';
import { historyFault, STATUSES } from '../model/progress/history';
import { MAX_WEIGHT, RULE_KINDS } from '../model/rules';
import { MAX_EXTRA_SEARCHES } from '../model/settings';
import { inSentence } from '../model/words';
import { MAX_ERROR, MAX_RETURN_RATE, standingPortfolio, type KeptPlan, type Work } from '../model/work';
import { catalogue, figuresOf } from '../solver/catalogue';
import { FORMAT, sealOf, VERSION } from './planFile';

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
    .refine((costs) => costs.at(-1) !== 0, 'the last cost must be above zero'),
  needs: z.array(id).min(1).optional(),
  after: z.array(id).min(1).optional(),
  alternativeFor: id.optional(),
  helps: z
    .array(z.object({ species: id, chance: share }))
    .min(1)
    .optional(),
  texts: z.array(z.string()).optional(),
  earliest: year.optional(),
  latest: year.optional(),
});

const species = z
  .array(
    z.object({ id, weight: z.number().min(0).max(MAX_BENEFIT), baseline: share, target: share.optional() }),
  )
  .max(MAX_SPECIES)
  .refine((all) => distinct(all.map((one) => one.id)), 'two species share an id');

const portfolio = z
  .object({
    name: z.string(),
    currency: z.string(),
    projects: z.array(project).min(1).max(MAX_PROJECTS),
    species: species.optional(),
    chancesAllowForFeasibility: z.boolean().optional(),
    textColumns: z.array(z.string()).refine(distinct, 'two columns share a heading').optional(),
  })
  .refine(
    ({ projects, textColumns = [] }) =>
      projects.every(({ texts = [] }) => texts.length === textColumns.length),
    'a project does not have one text for each column',
  )
  .refine(({ projects }) => distinct(projects.map((row) => row.id)), 'two projects share an id')
  .refine((value) => portfolioCost(value) <= MAX_CENTS, 'the total cost is too large')
  .superRefine((value, context) => {
    const [fault] = linkFaults(value);
    if (fault)
      context.addIssue({
        code: 'custom',
        path: ['projects', fault.row, fault.field],
        message: fault.message,
      });
  });

const promise = z.boolean().optional();
const lock = z.discriminatedUnion('kind', [
  z.object({ id, promise, kind: z.enum(['in', 'out']) }),
  z.object({ id, promise, kind: z.literal('pin'), start: year }),
]);

const amounts = z.object({
  funds: cents,
  yearlyBudget: cents,
  yearAmounts: z
    .array(z.object({ year, amount: cents }))
    .refine((rows) => distinct(rows.map((row) => row.year)), 'a year has two amounts'),
});

const about = { column: z.string(), amount: z.number().min(0).max(MAX_CENTS) };
const quota = z.object({ ...about, group: id, kind: z.enum(RULE_KINDS).exclude(['weight']) });
const rule = z
  .object({ ...about, group: id.optional(), kind: z.enum(RULE_KINDS), off: z.boolean().optional() })
  .refine(
    ({ kind, amount }) => (kind === 'weight' ? amount > 0 && amount <= MAX_WEIGHT : Number.isInteger(amount)),
    'the amount does not suit the rule',
  );

const settings = z.object({
  goal: z.enum(GOAL_IDS),
  ...amounts.shape,
  reserve: amounts.optional(),
  rules: z.array(rule).optional(),
  targets: z.object({ chance: share, own: z.boolean() }).optional(),
  deadline: year.nullable(),
  startWithin: year.optional(),
  carryOver: z.boolean(),
  locks: z.array(lock).refine((locks) => distinct(locks.map((row) => row.id)), 'a project has two locks'),
  extraSearches: z.int().min(0).max(MAX_EXTRA_SEARCHES),
});

const funded = z.array(z.object({ id, start: year }));

const proven = z.object({
  clash: z.boolean(),
  eachNeeded: z.boolean(),
  mostKept: z.boolean(),
  leastExtra: z.boolean(),
});
const unmet = { ids: z.array(id).min(1), setAside: z.array(id).min(1) };
const conflict = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('unknown'), ...unmet }),
  z.object({ kind: z.literal('links'), ...unmet, mostKept: z.boolean() }),
  z.object({
    kind: z.literal('window'),
    ...unmet,
    hindrance: z.object({
      kind: z.enum(['begun', 'stopped', 'failed', 'late', 'pinned']),
      id,
      earliest: z.int(),
      latest: z.int(),
    }),
  }),
  z.object({ kind: z.literal('deadline'), ...unmet, endYear: z.int(), deadline: year }),
  z.object({
    kind: z.literal('money'),
    ...unmet,
    shortfalls: z.array(z.object({ year: year.optional(), short: cents })),
    extra: cents,
    proven,
  }),
]);

const proof = z.object({
  stopped: z.boolean(),
  selection: z.object({ proven: z.boolean(), gap: share }),
  levelling: z.object({ proven: z.boolean(), spreadBound: z.number(), spreadAtOnce: z.number() }).optional(),
  seal: z.string(),
});

const plan = proof.extend({
  funded,
  shortfall: z.object({ extra: cents, years: z.array(z.object({ year, short: cents })) }).optional(),
  conflicts: z.array(conflict),
  ruleClash: z
    .object({
      quotas: z.array(quota),
      ids: z.array(id),
      setAside: z.array(z.object({ quota, nearest: cents, proven: z.boolean() })),
      extra: cents.optional(),
      proven,
    })
    .optional(),
});

const scenario = z.object({
  name: z.string(),
  settings,
  fingerprint: z.string(),
  proven: z.boolean(),
  count: z.int().min(0),
  cost: cents,
  benefit: z.number().min(0),
  weighted: z.number().min(0).optional(),
  rulesSetAside: z.array(quota).optional(),
  short: cents.optional(),
  already: z.number().min(0).optional(),
  yearlyCosts: z.array(cents).max(MAX_YEARS),
  funded,
});

const costs = z.array(cents).max(MAX_YEARS);

const years = z
  .array(
    z.object({
      entries: z
        .array(
          z.object({
            id,
            status: z.enum(STATUSES),
            planned: cents,
            spent: cents,
            remaining: costs.optional(),
          }),
        )
        .refine((entries) => distinct(entries.map((entry) => entry.id)), 'a project is listed twice'),
      budget: cents.optional(),
    }),
  )
  .max(MAX_YEARS);

const underWay = z.object({
  adopted: scenario.omit({ name: true }).extend({
    date: z.iso.date(),
    closedYears: z.int().min(0).max(MAX_YEARS),
    funded: z.array(
      z.object({ id, start: year, costs, outcome: z.enum(['succeeded', 'stopped', 'failed']).optional() }),
    ),
    proof: proof.optional(),
  }),
  closed: years,
  ahead: years,
});

const work = z
  .object({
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
    underWay: underWay.optional(),
    edits: z
      .array(z.object({ of: z.enum(['project', 'species']), id, field: z.string().optional() }))
      .optional(),
  })
  .superRefine((value, context) => {
    const message = historyFault(value.portfolio, value.underWay?.closed ?? []);
    if (message) context.addIssue({ code: 'custom', path: ['underWay', 'closed'], message });
  });

const envelope = z.object({
  format: z.literal(FORMAT),
  version: z.int().min(1),
  // As written, which is what the seal is of.
  settings: z.unknown().optional(),
  plan: z.unknown().optional(),
});

/** The plan that was stored with the work, or what is wrong with it. */
function checkedPlan(work: Work, written: z.infer<typeof envelope>): KeptPlan | string {
  const [portfolio, { settings }] = [standingPortfolio(work), work];
  const { data } = plan.safeParse(written.plan);
  if (!data) return 'it is damaged';
  const { funded, seal, ...claims } = data;
  const starts = new Uint8Array(portfolio.projects.length);
  for (const { id, start } of funded) {
    const i = indexById(portfolio.projects).get(id);
    if (i === undefined) return `it funds ${inSentence(id)}, which is not among the projects`;
    starts[i] = start;
  }
  const kept = { ...figuresOf(catalogue(portfolio, settings), starts), starts, ...claims };
  const isSealed =
    seal === sealOf(fingerprintOf(portfolio, settings), written.settings, written.plan as object);
  return planFault(portfolio, settings, kept) ?? (isSealed ? kept : 'the file has been altered since');
}

/** `fault` completes a sentence that begins with the file's name. `warning` is a sentence of its own. */
export type PlanFileReading = { readonly work: Work; readonly warning?: string } | { readonly fault: string };

const DAMAGED = 'is damaged or cut short. Use another copy of it.';

export function readPlanFile(text: string): PlanFileReading {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return { fault: DAMAGED };
  }
  const { data: written, error } = envelope.safeParse(json);
  if (!written) {
    const isOurs = error.issues[0].path[0] === 'version' || text.includes('"extraSearches"');
    return {
      fault: isOurs
        ? DAMAGED
        : 'is neither a spreadsheet nor a Torreya plan. Choose a file written by “Save plan”.',
    };
  }
  if (written.version > VERSION) {
    return {
      fault: `comes from a newer version of Torreya (format ${written.version}). Open it with that version.`,
    };
  }
  // Version 1 is version 2 with no plan.
  const parsed = work.safeParse(json);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    return {
      fault: `is damaged at ${z.core.toDotPath(path)} (${message}). Correct that, or use another copy of it.`,
    };
  }
  if (written.plan === undefined) return { work: parsed.data };
  const kept = checkedPlan(parsed.data, written);
  if (typeof kept !== 'string') return { work: { ...parsed.data, plan: kept } };
  return {
    work: parsed.data,
    warning: `The saved plan failed its check (${kept}), so a new one is made from the same projects and settings.`,
  };
}
