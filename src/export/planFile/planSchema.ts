import { ESTIMATES } from '../../model/estimates';
import { GOAL_IDS } from '../../model/goals';
import {
  CALENDAR_YEARS,
  MAX_BENEFIT,
  MAX_CENTS,
  MAX_GRANTS,
  MAX_PROJECTS,
  MAX_SPECIES,
  MAX_YEARS,
} from '../../model/limits';
import { linkFaults } from '../../model/linkFaults';
import { portfolioCost, ROWS_ARE } from '../../model/portfolio';
import { historyFault, STATUSES } from '../../model/progress/history';
import { rangeFault } from '../../model/ranges';
import { isForAll, isOfFigure, MAX_WEIGHT, RULE_KINDS } from '../../model/rules';
import { MAX_EXTRA_SEARCHES } from '../../model/settings';
import { DEFAULT_BOARD_OPTIONS, MAX_ERROR, MAX_INFLATION, MAX_RETURN_RATE, RAISINGS } from '../../model/work';
import { recipeSchema } from './recipeSchema';
import { z } from './zod';

const cents = z.int().min(0).max(MAX_CENTS);
const costs = z.array(cents).max(MAX_YEARS);
const year = z.int().min(1).max(MAX_YEARS);
const share = z.number().min(0).max(1);
const benefit = z.number().min(0).max(MAX_BENEFIT);
const id = z.string().min(1);
const distinct = (keys: unknown[]): boolean => new Set(keys).size === keys.length;

const project = z.object({
  id,
  name: z.string().optional(),
  benefit,
  uniqueness: share,
  feasibility: share,
  costs: costs.refine(
    (amounts) => amounts.length === 1 || amounts.at(-1) !== 0,
    'the last cost must be above zero',
  ),
  lowCost: cents.optional(),
  highCost: cents.optional(),
  lowBenefit: benefit.optional(),
  highBenefit: benefit.optional(),
  lowFeasibility: share.optional(),
  highFeasibility: share.optional(),
  upkeep: cents.optional(),
  loss: share.optional(),
  needs: z.array(id).min(1).optional(),
  after: z.array(id).min(1).optional(),
  alternativeFor: id.optional(),
  helps: z
    .array(z.object({ species: id, chance: share, low: share.optional(), high: share.optional() }))
    .min(1)
    .optional(),
  texts: z.array(z.string()).optional(),
  figures: z.array(z.number().nullable()).optional(),
  earliest: year.optional(),
  latest: year.optional(),
});

const species = z
  .array(
    z.object({
      id,
      weight: benefit,
      baseline: share,
      lowBaseline: share.optional(),
      highBaseline: share.optional(),
      target: share.optional(),
    }),
  )
  .max(MAX_SPECIES)
  .refine((all) => distinct(all.map((one) => one.id)), 'two species share an id');

const headings = z.array(z.string()).refine(distinct, 'two columns share a heading');

const portfolio = z
  .object({
    name: z.string(),
    currency: z.string(),
    projects: z.array(project).min(1).max(MAX_PROJECTS),
    species: species.optional(),
    chancesAllowForFeasibility: z.boolean().optional(),
    textColumns: headings.optional(),
    figureColumns: headings.optional(),
    benefitName: z.string().optional(),
    benefitUnit: z.string().optional(),
    rowsAre: z.enum(ROWS_ARE).optional(),
  })
  .refine(
    ({ projects, figureColumns = [] }) =>
      projects.every(({ figures = [] }) => figures.length === figureColumns.length),
    'a project does not have one figure for each column',
  )
  .refine(
    ({ projects, textColumns = [] }) =>
      projects.every(({ texts = [] }) => texts.length === textColumns.length),
    'a project does not have one text for each column',
  )
  .refine(({ projects }) => distinct(projects.map((row) => row.id)), 'two projects share an id')
  .refine((value) => portfolioCost(value) <= MAX_CENTS, 'the total cost is too large')
  .superRefine((value, context) => {
    const message = rangeFault(value);
    if (message) context.addIssue({ code: 'custom', message });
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

const about = { column: z.string(), figure: z.string().optional(), amount: z.number().min(0).max(MAX_CENTS) };
const quota = z.object({ ...about, group: z.string(), kind: z.enum(RULE_KINDS).exclude(['weight']) });
const rule = z
  .object({ ...about, group: z.string().optional(), kind: z.enum(RULE_KINDS), off: z.boolean().optional() })
  .refine(
    ({ kind, amount }) =>
      kind === 'weight' ? amount > 0 && amount <= MAX_WEIGHT : isOfFigure(kind) || Number.isInteger(amount),
    'the amount does not suit the rule',
  )
  .refine(
    ({ kind, figure }) => isOfFigure(kind) === (figure !== undefined),
    'the figure does not suit the rule',
  )
  .refine(
    ({ column, group }) => isForAll({ column }) === (group === ''),
    'the group does not suit the column',
  );

const grant = z
  .object({
    name: id,
    amount: cents,
    group: z.object({ column: id, group: id }).optional(),
    projects: z.array(id).optional(),
    from: year.optional(),
    until: year.optional(),
    share: share.optional(),
    off: z.boolean().optional(),
  })
  .refine(({ group, projects }) => !group || !projects, 'it is both for a group and for named projects')
  .refine(({ from = 1, until = MAX_YEARS }) => from <= until, 'its last year is before its first');

const settings = z.object({
  goal: z.enum(GOAL_IDS),
  ...amounts.shape,
  reserve: amounts.optional(),
  rules: z.array(rule).optional(),
  grants: z
    .array(grant)
    .max(MAX_GRANTS)
    .refine((all) => distinct(all.map(({ name }) => name)), 'two grants share a name')
    .optional(),
  loss: share.optional(),
  planOn: z.enum(ESTIMATES).exclude(['best']).optional(),
  targets: z.object({ chance: share, own: z.boolean() }).optional(),
  deadline: year.nullable(),
  startWithin: year.optional(),
  carryOver: z.boolean(),
  locks: z.array(lock).refine((locks) => distinct(locks.map((row) => row.id)), 'a project has two locks'),
  extraSearches: z.int().min(0).max(MAX_EXTRA_SEARCHES),
});

const funded = z.array(z.object({ id, start: year }));

const impossibleLock = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['unknown', 'tooEarly']), id }),
  z.object({
    kind: z.literal('window'),
    id,
    hindrance: z.object({
      kind: z.enum(['begun', 'stopped', 'failed', 'late', 'pinned']),
      id,
      earliest: z.int(),
      latest: z.int(),
    }),
  }),
  z.object({ kind: z.literal('deadline'), id, endYear: z.int(), deadline: year }),
]);

const proof = z.object({
  stopped: z.boolean(),
  selection: z.object({ proven: z.boolean(), gap: share }),
  levelling: z
    .object({
      proven: z.boolean(),
      spreadBound: z.number(),
      spreadAtOnce: z.number(),
      asAdopted: z.boolean().optional(),
    })
    .optional(),
  seal: z.string(),
});

export const planSchema = proof.extend({
  funded,
  shortfall: z.object({ extra: cents, years: z.array(z.object({ year, short: cents })) }).optional(),
  impossible: z.array(impossibleLock),
  clash: z.object({ locks: z.array(id), quotas: z.array(quota), mostKept: z.boolean() }).optional(),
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
  granted: cents.optional(),
  lost: z.number().min(0).optional(),
  already: z.number().min(0).optional(),
  yearlyCosts: costs,
  funded,
});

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
            paidBy: z.array(z.object({ grant: id, amount: cents.min(1) })).optional(),
            remaining: costs.optional(),
            untouched: z.boolean().optional(),
          }),
        )
        .refine((entries) => distinct(entries.map((entry) => entry.id)), 'a project is listed twice'),
      budget: cents.optional(),
      reserve: cents.optional(),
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

export const workSchema = z
  .object({
    portfolio,
    settings,
    firstYear: z.int().min(CALENDAR_YEARS.min).max(CALENDAR_YEARS.max).nullable(),
    board: z.object({
      returnRate: z.number().min(0).max(MAX_RETURN_RATE),
      costError: z.number().min(0).max(MAX_ERROR),
      scoreError: z.number().min(0).max(MAX_ERROR),
      // Older work took the errors to be independent, and keeps its figures.
      sharedPart: z.number().min(0).max(100).default(0),
      inflation: z.number().min(0).max(MAX_INFLATION).default(DEFAULT_BOARD_OPTIONS.inflation),
      openingBalance: cents.default(DEFAULT_BOARD_OPTIONS.openingBalance),
      // Older work knew only equal contributions, and keeps them.
      raising: z.enum(RAISINGS).default('equal'),
      raisesEndowment: z.boolean().default(DEFAULT_BOARD_OPTIONS.raisesEndowment),
      finishWithin: year.optional(),
      title: z.string(),
      note: z.string(),
    }),
    scenarios: z.array(scenario),
    underWay: underWay.optional(),
    recipe: recipeSchema.optional(),
    edits: z
      .array(z.object({ of: z.enum(['project', 'species']), id, field: z.string().optional() }))
      .optional(),
  })
  .superRefine((value, context) => {
    const message = historyFault(value.portfolio, value.underWay?.closed ?? []);
    if (message) context.addIssue({ code: 'custom', path: ['underWay', 'closed'], message });
  });
