import { oncePer } from './cache';
import { scaled, wholeFigures } from './figureColumns';
import { kindOf } from './links';
import { listUnder, sum } from './lists';
import { compareIds, idOrder, projectCost, type Portfolio } from './portfolio';
import { naturally } from './words';

export const RULE_KINDS = [
  'leastProjects',
  'mostProjects',
  'leastMoney',
  'mostMoney',
  'leastFigure',
  'mostFigure',
  'weight',
] as const;
export type RuleKind = (typeof RULE_KINDS)[number];

export const MAX_WEIGHT = 1000;
/** A column with more values than this is no way to group projects. */
const MAX_GROUPS = 200;

/** The rows that have one value in a text column. */
export interface Group {
  readonly column: string;
  readonly group: string;
}

/** No text column has an empty heading, so this stands for the whole portfolio. */
export const ALL_PROJECTS: Group = { column: '', group: '' };

export const isForAll = ({ column }: Pick<Group, 'column'>): boolean => column === ALL_PROJECTS.column;

export interface Rule {
  /** The heading of a text column. */
  readonly column: string;
  /** Absent where the rule is for every group of the column. */
  readonly group?: string;
  readonly kind: RuleKind;
  /** In a rule on a figure: the heading of its column. */
  readonly figure?: string;
  /** Projects, cents, so much of the figure, or a factor. */
  readonly amount: number;
  readonly off?: boolean;
  /** Groups that a what-if leaves out of a rule for every group. */
  readonly except?: readonly string[];
}

/** A least or greatest amount for one group. A rule for every group is one of these for each. */
export interface Quota extends Group {
  readonly kind: Exclude<RuleKind, 'weight'>;
  readonly figure?: string;
  readonly amount: number;
}

export const isOfMoney = (kind: RuleKind): boolean => kind === 'leastMoney' || kind === 'mostMoney';
export const isOfFigure = (kind: RuleKind): boolean => kind === 'leastFigure' || kind === 'mostFigure';
export const isLeast = (kind: RuleKind): boolean => kind.startsWith('least');

const groupsByColumn = oncePer(({ projects, textColumns = [] }: Portfolio) =>
  textColumns.map((_, k) => {
    const groups = new Map<string, number[]>();
    for (const i of idOrder(projects)) {
      const text = projects[i].texts?.[k];
      if (text) listUnder(groups, text, i);
    }
    return new Map([...groups].sort(([a], [b]) => naturally.compare(a, b) || compareIds(a, b)));
  }),
);

/** The rows that share each value of a column. A row with none is in no group. */
export const groupsOf = (portfolio: Portfolio, column: string): ReadonlyMap<string, readonly number[]> =>
  groupsByColumn(portfolio)[portfolio.textColumns?.indexOf(column) ?? -1] ?? new Map();

export const groupColumns = oncePer((portfolio: Portfolio): string[] =>
  (portfolio.textColumns ?? []).filter((column) => groupsOf(portfolio, column).size <= MAX_GROUPS),
);

export const rowsIn = (portfolio: Portfolio, { column, group }: Group): readonly number[] =>
  isForAll({ column }) ? idOrder(portfolio.projects) : (groupsOf(portfolio, column).get(group) ?? []);

export const rulesInForce = ({ rules = [] }: { readonly rules?: readonly Rule[] }): Rule[] =>
  rules.filter(({ off }) => !off);

export const weightsOf = (settings: { readonly rules?: readonly Rule[] }): Rule[] =>
  rulesInForce(settings).filter(({ kind }) => kind === 'weight');

const groupsUnder = (portfolio: Portfolio, { column, group, except }: Rule): string[] =>
  (group === undefined ? [...groupsOf(portfolio, column).keys()] : [group]).filter(
    (one) => !except?.includes(one),
  );

/** A rule on a figure is not applied while its column has a number below zero. The screen says so. */
export const isSuspended = (portfolio: Portfolio, { figure }: Pick<Rule, 'figure'>): boolean =>
  figure !== undefined && wholeFigures(portfolio, figure).hasNegatives;

/** What two rules both ask for is one quota. */
export function quotasOf(portfolio: Portfolio, rules: readonly Rule[]): Quota[] {
  const quotas = rules.flatMap(({ column, kind, amount, ...rest }): Quota[] =>
    kind === 'weight' || rest.off || isSuspended(portfolio, rest)
      ? []
      : groupsUnder(portfolio, { column, kind, amount, ...rest }).map((group) => ({
          column,
          group,
          kind,
          amount,
          ...(rest.figure !== undefined && { figure: rest.figure }),
        })),
  );
  return [...new Map(quotas.map((quota) => [JSON.stringify(quota), quota])).values()];
}

/** Whether a quota comes from this rule. */
export const isFrom = (quota: Quota, { column, group = quota.group, kind, figure, amount }: Rule): boolean =>
  column === quota.column &&
  group === quota.group &&
  kind === quota.kind &&
  figure === quota.figure &&
  amount === quota.amount;

/** What each row's gains are multiplied by when choosing. */
export function rowWeights(portfolio: Portfolio, weights: readonly Rule[]): Float64Array {
  const factors = new Float64Array(portfolio.projects.length).fill(1);
  for (const rule of weights)
    for (const group of groupsUnder(portfolio, rule))
      for (const i of rowsIn(portfolio, { ...rule, group })) factors[i] *= rule.amount;
  return factors;
}

/** What counts as one project: each row, but alternatives together. Shared costs count toward money only. */
export function headsAmong(portfolio: Portfolio, rows: readonly number[]): number[][] {
  const heads = new Map<string | number, number[]>();
  for (const i of rows) {
    const key = portfolio.projects[i].alternativeFor ?? i;
    if (kindOf(portfolio, i) !== 'sharedCost') listUnder(heads, key, i);
  }
  return [...heads.values()];
}

type Measured = Omit<Quota, 'amount'>;

/** A quota is counted in whole units: projects, cents, or so many to 1 of its figure. */
export const scaleOf = (portfolio: Portfolio, { figure }: Measured): number =>
  figure === undefined ? 1 : wholeFigures(portfolio, figure).scale;

/** A quota's amount in those units. A total lies on a whole one, so rounding inward changes nothing. */
export const unitsAskedBy = (portfolio: Portfolio, quota: Quota): number =>
  (isLeast(quota.kind) ? Math.ceil : Math.floor)(scaled(quota.amount, scaleOf(portfolio, quota)));

/** What a plan gives a quota's group, in those units. */
export function unitsFor(portfolio: Portfolio, starts: Uint8Array, quota: Measured): number {
  const funded = rowsIn(portfolio, quota).filter((i) => starts[i]);
  if (isOfMoney(quota.kind)) return sum(funded.map((i) => projectCost(portfolio.projects[i])));
  if (quota.figure === undefined) return headsAmong(portfolio, funded).length;
  const { units } = wholeFigures(portfolio, quota.figure);
  return sum(funded.map((i) => units[i]));
}

/** The number of projects, the money or the total of a figure that a plan gives a quota's group. */
export const amountFor = (portfolio: Portfolio, starts: Uint8Array, quota: Measured): number =>
  unitsFor(portfolio, starts, quota) / scaleOf(portfolio, quota);

export function holds(portfolio: Portfolio, starts: Uint8Array, quota: Quota): boolean {
  const [given, asked] = [unitsFor(portfolio, starts, quota), unitsAskedBy(portfolio, quota)];
  return isLeast(quota.kind) ? given >= asked : given <= asked;
}

/** The same rules, no longer for the groups of these quotas. */
export const waiving = (rules: readonly Rule[], quotas: readonly Quota[]): Rule[] =>
  rules.map((rule) => ({
    ...rule,
    except: [
      ...(rule.except ?? []),
      ...quotas.filter((quota) => isFrom(quota, rule)).map(({ group }) => group),
    ],
  }));
