import type { RuleCost } from '../insight/ruleCosts';
import { differs, goalOf } from '../model/goals';
import type { Plan, RuleClash } from '../model/plan';
import { isFrom, isLeast, isOfMoney, type Quota, type Rule, type RuleKind } from '../model/rules';
import type { Settings } from '../model/settings';
import { counted, formatCount, inSentence, listed } from '../model/words';
import { scoreChange } from './comparison';
import type { Format } from './format';

export const RULE_NAMES: Record<RuleKind, string> = {
  leastProjects: 'At least this many projects',
  mostProjects: 'At most this many projects',
  leastMoney: 'At least this much money',
  mostMoney: 'At most this much money',
  weight: 'Weight',
};

/** "Region: North" */
export const groupName = ({ column, group }: Pick<Rule, 'column' | 'group'>): string =>
  `${inSentence(column)}: ${group === undefined ? 'every group' : inSentence(group)}`;

const amountPhrase = (kind: RuleKind, amount: number, { money }: Format): string =>
  kind === 'weight'
    ? `a weight of ${formatCount(amount)}`
    : isOfMoney(kind)
      ? money(amount)
      : counted(amount, 'project');

/** "at least 3 projects for Region: North" */
export function rulePhrase(rule: Rule, format: Format): string {
  const limit = rule.kind === 'weight' ? '' : isLeast(rule.kind) ? 'at least ' : 'at most ';
  return `${limit}${amountPhrase(rule.kind, rule.amount, format)} for ${rule.group === undefined ? `each ${inSentence(rule.column)}` : groupName(rule)}`;
}

const quoted = (rules: readonly Rule[], format: Format, most?: number): string =>
  listed(
    rules.map((rule) => `“${rulePhrase(rule, format)}”`),
    most,
  );

/** Follows "set aside": the groups, where the rule is for every group. Undefined if it is kept. */
export function setAsideFor(rule: Rule, broken: readonly Quota[]): string | undefined {
  const groups = broken.filter((quota) => isFrom(quota, rule)).map(({ group }) => inSentence(group));
  if (groups.length === 0) return undefined;
  return rule.group === undefined ? ` for ${listed(groups)}` : '';
}

export function ruleList(rules: readonly Rule[], broken: readonly Quota[], format: Format): string {
  return rules
    .map((rule) => {
      const groups = setAsideFor(rule, broken);
      return rulePhrase(rule, format) + (groups === undefined ? '' : ` (set aside${groups})`);
    })
    .join('; ');
}

/** Which rules cannot hold together. */
export function ruleClashSentence({ quotas, ids, proven }: RuleClash, format: Format): string {
  const locks = ids.length
    ? ` beside the ${ids.length > 1 ? 'locks' : 'lock'} on ${listed(ids.map(format.project))}`
    : '';
  const rules = `${quotas.length > 1 ? 'rules' : 'rule'} ${quoted(quotas, format)}`;
  const together = quotas.length > 1 ? ' together' : '';
  if (!proven.clash) return `No way was found to meet the ${rules}${together}${locks}, though one may exist.`;
  return `The ${rules} cannot hold${together}${locks} with this money and time.${proven.eachNeeded ? '' : ' Fewer may clash too.'}`;
}

const MENDS_LISTED = 4;

/** That, what the plan does about it, and the least changes that would mend it. */
export function ruleClashReport(clash: RuleClash, settings: Settings, format: Format): string {
  const { setAside, extra, proven } = clash;
  const mends = setAside.slice(0, MENDS_LISTED).map(({ quota, nearest, proven: isNearest }) => {
    const reach = isNearest
      ? `The ${isLeast(quota.kind) ? 'most' : 'least'} that ${inSentence(quota.group)} can have`
      : `The nearest found for ${inSentence(quota.group)}`;
    return `${reach} beside the others is ${amountPhrase(quota.kind, nearest, format)}.`;
  });
  const { byYear, per } = goalOf(settings).money;
  const when = byYear && settings.yearAmounts.length ? ' in every year' : per;
  const money =
    extra === undefined
      ? proven.leastExtra && 'More money would not help.'
      : `${format.money(extra)} more${when} would meet all the rules${proven.leastExtra ? ', and no less would' : ', and less may do'}.`;
  return [
    ruleClashSentence(clash, format),
    `The plan sets aside ${quoted(
      setAside.map(({ quota }) => quota),
      format,
      MENDS_LISTED,
    )}.`,
    !proven.mostKept && 'A plan that keeps more rules may exist.',
    ...mends,
    money,
  ]
    .filter(Boolean)
    .join(' ');
}

export function ruleCostSentence(
  { rule, binds, without, proven }: RuleCost,
  plan: Plan,
  settings: Settings,
  { money, goal }: Format,
): string {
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
