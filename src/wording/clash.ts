import type { Clash, Commitments, Core, Explanation, Mend } from '../model/clash';
import { goalOf } from '../model/goals';
import { hasGrants } from '../model/grants/grant';
import { networkOf, withNeeds } from '../model/links';
import type { Plan } from '../model/plan';
import { indexById, type Portfolio } from '../model/portfolio';
import { isForAll, isLeast, quotasOf } from '../model/rules';
import { lockOf, type Settings } from '../model/settings';
import { counted, inSentence, listed } from '../model/words';
import type { Format } from './format';
import { leftOf } from './leftOut';
import { amountPhrase, quotaList } from './rules';

const NAMES_LISTED = 12;

const names = (ids: readonly string[], format: Format): string =>
  listed(ids.map(format.project), NAMES_LISTED);

const rowOf = ({ projects }: Portfolio, id: string): number => indexById(projects).get(id) as number;

export const locksPhrase = (ids: readonly string[], format: Format, most = NAMES_LISTED): string =>
  `the ${ids.length > 1 ? 'locks' : 'lock'} on ${listed(ids.map(format.project), most)}`;

/** Locks that the money does not cover. */
function overMoneySentence(
  { locks, shortfalls }: Core,
  portfolio: Portfolio,
  settings: Settings,
  format: Format,
): string {
  const several = locks.length > 1;
  const rows = locks.map((id) => rowOf(portfolio, id));
  const needed =
    withNeeds(networkOf(portfolio), rows).size > rows.length
      ? `, with all that ${several ? 'they need' : 'it needs'},`
      : '';
  const [all, together] = [names(locks, format) + needed, several ? ' together' : ''];
  if (hasGrants(portfolio, settings))
    return `${all} cannot be paid for${together} from ${leftOf('the grants and the free money', format)}.`;
  const amounts = shortfalls.map(({ short, year }) =>
    year
      ? `${format.money(short)} ${settings.carryOver ? 'up to' : 'in'} ${format.year(year)}`
      : format.money(short),
  );
  if (!goalOf(settings).money.byYear)
    return `${all}${together} ${several ? 'cost' : 'costs'} ${amounts[0]} more than ${format.closedYears ? 'is left of ' : ''}${leftOf('the funds', format)}.`;
  const budget = leftOf('the budget', format);
  return amounts.length
    ? `${all} would${together} exceed ${budget} by ${listed(amounts)}.`
    : `${all} cannot fit ${budget}${together}, however the start ${several ? 'years are' : 'year is'} chosen.`;
}

/** Two locks that a link sets against each other. Undefined for any others. */
function linkSentence(
  { locks, eachNeeded }: Core,
  portfolio: Portfolio,
  settings: Settings,
  format: Format,
): string | undefined {
  if (locks.length !== 2 || !eachNeeded) return undefined;
  const pair = [locks, locks.toReversed()].find(([a, b]) =>
    withNeeds(networkOf(portfolio), [rowOf(portfolio, a)]).has(rowOf(portfolio, b)),
  );
  if (!pair) return undefined;
  const [later, first] = pair.map(format.project);
  return lockOf(settings, pair[1])?.kind === 'out'
    ? `${later} needs ${first}, which is locked out.`
    : `${later} must wait for ${first}, and the pins and start windows leave no time for that.`;
}

function cannotHoldSentence(core: Core, portfolio: Portfolio, settings: Settings, format: Format): string {
  const { locks, quotas, atAnyMoney } = core;
  const hasLockOut = locks.some((id) => lockOf(settings, id)?.kind === 'out');
  if (quotas.length === 0 && !atAnyMoney && !hasLockOut)
    return overMoneySentence(core, portfolio, settings, format);
  const byLink = quotas.length === 0 && atAnyMoney && linkSentence(core, portfolio, settings, format);
  if (byLink) return byLink;
  const subject = quotas.length
    ? `the ${quotas.length > 1 ? 'rules' : 'rule'} ${quotaList(quotas, format)}`
    : locksPhrase(locks, format);
  const together = (quotas.length || locks.length) > 1 ? ' together' : '';
  const beside = quotas.length && locks.length ? ` beside ${locksPhrase(locks, format)}` : '';
  return `T${subject.slice(1)} cannot hold${together}${beside}${atAnyMoney ? ', whatever the money' : ' with this money and time'}.`;
}

/** "locks", "rules" or "locks and rules". */
const kindsIn = ({
  locks,
  quotas,
}: { readonly [kind in keyof Commitments]: { readonly length: number } }): string =>
  listed([...(locks.length ? ['locks'] : []), ...(quotas.length ? ['rules'] : [])]);

/** Which locks and rules cannot hold together. */
export function coreSentence(core: Core, portfolio: Portfolio, settings: Settings, format: Format): string {
  if (!core.proven) return `No way was found to meet all the ${kindsIn(core)}, though one may exist.`;
  const sentence = cannotHoldSentence(core, portfolio, settings, format);
  const size = core.locks.length + core.quotas.length;
  if (size > 1 && !core.eachNeeded) return `${sentence} Fewer of them may clash too.`;
  return size > 2 ? `${sentence} Without any one of them, the rest of these would hold.` : sentence;
}

function setAsideSentence({ locks, quotas, mostKept }: Clash, settings: Settings, format: Format): string {
  const parts = [
    ...(locks.length ? [locksPhrase(locks, format)] : []),
    ...(quotas.length ? [quotaList(quotas, format)] : []),
  ];
  // A lock counts for more than any number of rules.
  const more = !quotas.length
    ? 'more locks'
    : settings.locks.length
      ? `${locks.length ? 'more locks, or ' : ''}as many locks and more rules`
      : 'more rules';
  return `The plan sets aside ${parts.join(', and ')}. ${mostKept ? `No plan keeps ${more}.` : `A plan may exist that keeps ${more}.`}`;
}

function nearestSentence({ quota, amount, proven }: Explanation['nearest'][number], format: Format): string {
  const who = isForAll(quota) ? 'the plan' : inSentence(quota.group);
  const reach = proven
    ? `The ${isLeast(quota.kind) ? 'most' : 'least'} that ${who} can have`
    : `The nearest found for ${who}`;
  return `${reach} beside what is kept is ${amountPhrase(quota, amount, format)}.`;
}

function mendSentence(
  { extra, isLeast: isExact, stillAside }: Mend,
  { portfolio, settings, plan, explanation }: Clashing,
  format: Format,
): string {
  const { byYear, per } = goalOf(settings).money;
  const when =
    byYear && settings.yearAmounts.length ? ' in every year, those with their own amounts included,' : per;
  const more = `${format.money(extra)} more${when}`;
  if (stillAside) {
    const left = listed([
      ...(stillAside.locks ? [counted(stillAside.locks, 'lock')] : []),
      ...(stillAside.quotas ? [counted(stillAside.quotas, 'rule')] : []),
    ]);
    const isHopeless = explanation?.cores.some(({ atAnyMoney }) => atAnyMoney);
    return `${isHopeless ? 'No amount meets them all. ' : ''}${more} would leave only ${left} set aside, and less may do.`;
  }
  const kinds = kindsIn({
    locks: { length: settings.locks.length - plan.impossible.length },
    quotas: quotasOf(portfolio, settings.rules ?? []),
  });
  return `${more} would meet all the ${kinds}${plan.impossible.length ? ' that money can meet' : ''}, and ${isExact ? 'no less would' : 'less may do'}.`;
}

/** A plan that has a clash, with its explanation once that is worked out. */
interface Clashing {
  readonly portfolio: Portfolio;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly explanation?: Explanation;
}

export function clashHeading({ plan, explanation }: Clashing): string {
  const { locks, quotas, mostKept } = plan.clash as Clash;
  const isCertain = mostKept || explanation?.cores.some(({ proven }) => proven);
  return `Not every ${listed([...(locks.length ? ['lock'] : []), ...(quotas.length ? ['rule'] : [])])} ${isCertain ? 'can' : 'could'} be met.`;
}

/** What cannot hold, what the plan does about it, and the least changes that would mend it. */
export function clashReport(clashing: Clashing, format: Format): string {
  const { portfolio, settings, plan, explanation } = clashing;
  const { cores = [], nearest = [], mend, isBeyondMoney } = explanation ?? {};
  return [
    ...cores.map((core) => coreSentence(core, portfolio, settings, format)),
    setAsideSentence(plan.clash as Clash, settings, format),
    ...nearest.map((one) => nearestSentence(one, format)),
    ...(mend ? [mendSentence(mend, clashing, format)] : []),
    ...(isBeyondMoney ? ['More money would not help.'] : []),
    ...(explanation?.cores.length === 0 ? ['A longer search meets them all.'] : []),
  ].join(' ');
}
