import type { RuleCost } from '../insight/ruleCosts';
import { differs } from '../model/goals';
import { listUnder } from '../model/lists';
import type { Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import {
  amountFor,
  isForAll,
  isFrom,
  isLeast,
  isOfMoney,
  quotasOf,
  rowsIn,
  type Quota,
  type Rule,
  type RuleKind,
} from '../model/rules';
import type { Settings } from '../model/settings';
import { counted, formatCount, inSentence, listed } from '../model/words';
import { scoreChange } from './comparison';
import type { Format } from './format';

const RULE_NAMES: Record<RuleKind, string> = {
  leastProjects: 'At least this many projects',
  mostProjects: 'At most this many projects',
  leastMoney: 'At least this much money',
  mostMoney: 'At most this much money',
  leastFigure: 'At least this total of',
  mostFigure: 'At most this total of',
  weight: 'Weight',
};

export const ruleName = ({ kind, figure }: Pick<Rule, 'kind' | 'figure'>): string =>
  RULE_NAMES[kind] + (figure === undefined ? '' : ` ${inSentence(figure)}`);

const SUSPENDED = 'Not applied: its column has a number below 0. Correct that in the Projects tab.';

/** "Region: North" */
export const groupName = ({ column, group }: Pick<Rule, 'column' | 'group'>): string =>
  isForAll({ column })
    ? 'All projects'
    : `${inSentence(column)}: ${group === undefined ? 'every group' : inSentence(group)}`;

const exactly = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 15 });

export function amountPhrase(
  { kind, figure }: Pick<Rule, 'kind' | 'figure'>,
  amount: number,
  { money }: Format,
): string {
  if (figure !== undefined) return `${exactly.format(amount)} ${inSentence(figure)}`;
  if (kind === 'weight') return `a weight of ${formatCount(amount)}`;
  return isOfMoney(kind) ? money(amount) : counted(amount, 'project');
}

const limitPhrase = (rule: Rule, format: Format): string =>
  (rule.kind === 'weight' ? '' : isLeast(rule.kind) ? 'at least ' : 'at most ') +
  amountPhrase(rule, rule.amount, format);

const scopePhrase = (rule: Rule): string =>
  isForAll(rule)
    ? 'in all'
    : `for ${rule.group === undefined ? `each ${inSentence(rule.column)}` : groupName(rule)}`;

/** "at least 3 projects for Region: North" */
export const rulePhrase = (rule: Rule, format: Format): string =>
  `${limitPhrase(rule, format)} ${scopePhrase(rule)}`;

export const theRule = (rule: Rule, format: Format): string => `the rule “${rulePhrase(rule, format)}”`;

const MOST_LISTED = 8;

/** Each in quotes, with one rule's groups together: “at least 3 projects for each of Region: North and South”. */
export function quotaList(quotas: readonly Quota[], format: Format): string {
  const byRule = new Map<string, Quota[]>();
  for (const quota of quotas)
    listUnder(byRule, JSON.stringify([quota.kind, quota.figure, quota.column, quota.amount]), quota);
  const phrases = [...byRule.values()].map((some) => {
    if (some.length === 1) return `“${rulePhrase(some[0], format)}”`;
    const groups = listed(
      some.map(({ group }) => inSentence(group)),
      MOST_LISTED,
    );
    return `“${limitPhrase(some[0], format)} for each of ${inSentence(some[0].column)}: ${groups}”`;
  });
  return listed(phrases, MOST_LISTED);
}

/** Follows "set aside": the groups, where the rule is for every group. Undefined if it is kept. */
export function setAsideFor(rule: Rule, broken: readonly Quota[]): string | undefined {
  const groups = broken.filter((quota) => isFrom(quota, rule)).map(({ group }) => inSentence(group));
  if (groups.length === 0) return undefined;
  return rule.group === undefined ? ` for ${listed(groups)}` : '';
}

export function ruleList(rules: readonly Rule[], broken: readonly Quota[], format: Format): string {
  return rules
    .map((rule) => {
      if (format.isSuspended(rule))
        return `${rulePhrase(rule, format)} (not applied, since its column has a number below 0)`;
      const groups = setAsideFor(rule, broken);
      return rulePhrase(rule, format) + (groups === undefined ? '' : ` (set aside${groups})`);
    })
    .join('; ');
}

/** For a rule on a figure: the plan's own total, and the funded rows that have no number. Otherwise empty. */
export function figureSentence(rule: Rule, portfolio: Portfolio, { starts }: Plan): string {
  const quotas = rule.figure === undefined ? [] : quotasOf(portfolio, [rule]);
  const k = portfolio.figureColumns?.indexOf(rule.figure ?? '') ?? -1;
  const blanks = quotas
    .flatMap((quota) => rowsIn(portfolio, quota))
    .map((row) => (starts[row] ? portfolio.projects[row] : undefined))
    .filter((project) => project?.costs.length && typeof project.figures?.[k] !== 'number').length;
  return [
    quotas.length === 1 && `The plan has ${exactly.format(amountFor(portfolio, starts, quotas[0]))}.`,
    blanks > 0 &&
      `${counted(blanks, 'funded project')} with no number ${blanks > 1 ? 'count' : 'counts'} as 0.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function ruleCostSentence(
  { rule, binds, without, proven }: RuleCost,
  plan: Plan,
  settings: Settings,
  { money, goal, isSuspended }: Format,
): string {
  if (isSuspended(rule)) return SUSPENDED;
  const { score, total } = goal(settings);
  // A weight changes what the score is, so it is judged by the unweighted one.
  const measure = rule.kind === 'weight' ? goal({ ...settings, rules: [] }).score : score;
  const changes = [...new Set([measure, total])].filter((one) => differs(one.of(plan), one.of(without)));
  const cost = changes.map((one) => scoreChange(one.of(without), one.of(plan), one)).join(' and ');
  const doubt = proven ? '' : ', by the best plans found';
  if (!binds) return `Does not bind: it costs nothing${doubt}.`;
  const dearer = plan.cost - without.cost;
  const price = `the same ${measure.noun}, for ${money(Math.abs(dearer))} ${dearer > 0 ? 'more' : 'less'}`;
  return `Binds: ${cost || price}${doubt}.`;
}
