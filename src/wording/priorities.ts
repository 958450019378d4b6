import type { Neighbour } from '../insight/priority/line';
import type { Entry, Exclusion, PriorityOrder } from '../insight/priority/order';
import type { Stop } from '../insight/priority/stops';
import type { Plan } from '../model/plan';
import { projectLabel, type Portfolio, type Project } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { counted, formatCount, formatPercent, inSentence, shortened } from '../model/words';
import type { Format } from './format';
import { formatGap } from './proof';
import { theRule } from './rules';

export const EXCLUSIONS: Record<Exclusion, string> = {
  lockedOut: 'Locked out',
  needsLockedOut: 'Needs what is locked out',
  hindered: 'Cannot start',
  tooLong: 'Would end too late',
  addsNothing: 'Adds nothing',
};

/** Some 50 letters at most, for the memo's first page. */
export const shortName = (project: Project): string => inSentence(shortened(projectLabel(project), 290, 10));

/** "Weevil, with 2 linked rows" */
export function entryName({ row, places }: Entry, { projects }: Portfolio, short = false): string {
  const others = places.length > 1 ? `, with ${counted(places.length - 1, 'linked row')}` : '';
  return (short ? shortName : projectLabel)(projects[row]) + others;
}

/** ", but that would break the rule “…”". Empty where nothing speaks against it. */
export function objectionPhrase({ breaks, savesOnly, lengthensTo }: Neighbour, format: Format): string {
  if (breaks) return `, but that would break ${theRule(breaks, format)}`;
  if (savesOnly !== undefined)
    return `, but that would save ${savesOnly ? `only ${format.roundMoney(savesOnly)} of` : 'no'} free money`;
  return lengthensTo ? `, but that would lengthen the plan to ${lengthensTo} years` : '';
}

export const PLAN_ENDS = 'The plan ends here';

/** What stands on the line between the plan and the rest. */
export const lineText = ({ entries, inPlan }: PriorityOrder, plan: Plan, { roundMoney }: Format): string =>
  `${inPlan === entries.length && inPlan > 0 ? 'All of these are funded' : PLAN_ENDS}: ${roundMoney(plan.cost)}`;

export const apartText = ({ apart }: PriorityOrder): string =>
  `Not in the order (${formatCount(apart.length)} in all)`;

export const lossText = ({ loss, orMore }: Stop): string =>
  loss === undefined ? '' : loss === 0 && !orMore ? 'None' : `${orMore ? '≥ ' : ''}${formatPercent(loss)}`;

/** What following the list after a cut loses against planning again. */
export function lossSentence(
  { committed, inPlan }: PriorityOrder,
  stops: readonly Stop[],
  settings: Settings,
  format: Format,
): string {
  const cuts = stops.slice(Math.max(0, committed - 1), Math.max(0, inPlan - 1));
  const compared = cuts.filter(({ loss, breaks }) => loss !== undefined && !breaks);
  const breaking = cuts.filter(({ breaks }) => breaks).length;
  const broken = breaking
    ? `Stopping at ${counted(breaking, 'place')} above the line would break a rule.`
    : '';
  if (compared.length === 0)
    return broken || (format.goal(settings).money.byYear ? '' : 'There is no cut to compare.');
  const losses = compared.map(({ loss = 0 }) => loss).sort((a, b) => a - b);
  const [usual, worst] = [losses[(losses.length - 1) >> 1], losses[losses.length - 1]];
  const { noun } = format.goal(settings).score;
  const where =
    compared.length === cuts.length ? 'above the line' : `of the ${compared.length} compared above the line`;
  const against = `against planning again with the same ${settings.grants ? 'grants and free money' : 'money'}${compared.some(({ orMore }) => orMore) ? ', as far as a quick search can tell' : ''}`;
  const half =
    usual < worst
      ? ` At half of those places it loses ${usual ? `${formatGap(usual)} or less` : 'nothing'}.`
      : '';
  return `Stopping at any place ${where} loses ${worst ? `at most ${formatGap(worst)} of the ${noun}` : 'nothing'}, ${against}.${half} ${broken}`.trim();
}
