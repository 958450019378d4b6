import type { GrantUse, Payer } from '../insight/funding/grantUse';
import type { GrantChange } from '../model/changes/grantChanges';
import { grantsInForce, type Grant } from '../model/grants/grant';
import type { Compared, Plan } from '../model/plan';
import type { Settings } from '../model/settings';
import { inPercent } from '../model/typed';
import { counted, inSentence, listed } from '../model/words';
import { scoreChange } from './comparison';
import type { Format } from './format';
import { groupName } from './rules';

export const FREE_MONEY = 'Free money';

export const payerName = ({ grant }: Pick<Payer, 'grant'>): string =>
  grant === undefined ? FREE_MONEY : inSentence(grant);

function yearsPhrase({ from, until }: Grant, { year }: Format): string | undefined {
  if (from && until) return from === until ? `in ${year(from)}` : `from ${year(from)} to ${year(until)}`;
  return from ? `from ${year(from)}` : until ? `until ${year(until)}` : undefined;
}

/** "$150,000.00 for Region: Coast, until Year 2, up to 50% of each cost" */
export function grantPhrase(grant: Grant, format: Format, mostNamed = 4): string {
  const { amount, group, projects, share } = grant;
  const scope = group
    ? groupName(group)
    : projects
      ? listed(projects.map(inSentence), mostNamed) || 'no project'
      : 'any project';
  return [
    `${format.money(amount)} for ${scope}`,
    yearsPhrase(grant, format),
    share !== undefined && `up to ${inPercent(share)}% of each cost`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** "Coastal trust ($200,000.00) and State match ($150,000.00)" */
export const grantList = (settings: Settings, { money }: Format): string =>
  listed(grantsInForce(settings).map(({ name, amount }) => `${inSentence(name)} (${money(amount)})`));

function whyPhrase({ grant, why }: GrantUse, { year, closedYears }: Format): string {
  const inItsYears = (grant.from ?? grant.until) ? ' in its years' : '';
  const open = closedYears ? ' still to come' : '';
  switch (why) {
    case 'noProjects':
      return `${grant.group ? 'its group has no projects' : 'none of its projects is in the portfolio'}. Edit what it is for`;
    case 'ended':
      return `its last year, ${year(grant.until ?? 0)}, is closed`;
    case 'opensTooLate':
      return 'no open year up to the deadline is one of its years';
    case 'noCosts':
      return `nothing that it is for can have a cost${open}${inItsYears} that it may pay`;
    case 'noneFunded':
      return `nothing that it is for has a cost${open}${inItsYears} in this plan`;
    case 'share':
      return `it may pay no more than ${inPercent(grant.share ?? 1)}% of each cost`;
    default:
      return `every cost${open} that it may pay is already paid by grants`;
  }
}

export const isUnusable = ({ why }: GrantUse): boolean =>
  why === 'noProjects' || why === 'opensTooLate' || why === 'noCosts';

/** What is used of a grant, what is not, and why. */
export function spendingSentence(use: GrantUse, format: Format): string {
  const { grant, used, left } = use;
  const { money } = format;
  if (grant.off)
    return `Switched off: the plan is made without ${used ? `all but the ${money(used)} that it has paid` : 'it'}.`;
  if (used > grant.amount) return `It has already paid ${money(used)}, which is more than its amount.`;
  if (left === 0) return 'All of it is used.';
  const why = whyPhrase(use, format);
  if (isUnusable(use))
    return `No project can use ${used ? `the ${money(left)} that is left` : 'it'}: ${why}.`;
  const fate = grant.until ? (use.why === 'ended' ? 'has lapsed' : 'lapses') : 'is left unused';
  return `${used ? `${money(used)} is used, and ${money(left)}` : 'All of it'} ${fate}: ${why}.`;
}

/** What strings cost, against the plan for the same money with none. `which` is "its strings" or "any strings". */
export function stringsSentence(
  which: string,
  loose: Compared,
  plan: Plan,
  settings: Settings,
  format: Format,
): string {
  const { score } = format.goal(settings);
  const doubt = loose.proven && plan.selection.proven ? '' : ', by the best plans found';
  return `Without ${which}, the same money would give ${scoreChange(score.of(plan), score.of(loose), score)}${doubt}.`;
}

/** "2 grants added and 1 grant changed" */
export function grantChangesPhrase(changes: readonly GrantChange[]): string {
  const kindOf = ({ from, to }: GrantChange): string => (!from ? 'added' : to ? 'changed' : 'removed');
  return listed(
    ['added', 'removed', 'changed'].flatMap((kind) => {
      const count = changes.filter((one) => kindOf(one) === kind).length;
      return count ? `${counted(count, 'grant')} ${kind}` : [];
    }),
  );
}

export function grantChangePhrase({ from, to }: GrantChange, format: Format): string {
  const write = (grant: Grant): string =>
    grantPhrase(grant, format, Infinity) + (grant.off ? ', switched off' : '');
  return !to ? 'Removed' : from ? `${write(from)} → ${write(to)}` : `Added: ${write(to)}`;
}
