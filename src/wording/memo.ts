// A plan in the plain sentences that a board reads.

import { besideTheLine, type Neighbour } from '../insight/priority/line';
import { creditsFor } from '../model/gains';
import { goalOf } from '../model/goals';
import { hasGrants } from '../model/grants/grant';
import { freeCosts } from '../model/grants/split';
import { projectCount } from '../model/links';
import { sum } from '../model/lists';
import { locksSetAside, planDuration, quotasSetAside, type Figures, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { reserveOf } from '../model/reserve';
import type { Settings } from '../model/settings';
import { countsWaiting } from '../model/waiting';
import { counted, formatCount, formatPercent, inSentence, shortened } from '../model/words';
import type { Format } from './format';
import { moneyPhrase, reservePhrase } from './money';
import { entryName, objectionPhrase } from './priorities';
import { theRule } from './rules';

/** " over 4 years". A plan of one year has no duration worth a word. */
export const overYears = (plan: Figures): string =>
  planDuration(plan) > 1 ? ` over ${planDuration(plan)} years` : '';

/** "5 of the 6 projects, at a cost of $269,002 over 4 years" */
export function planPhrase(portfolio: Portfolio, plan: Plan, { money, closedYears }: Format): string {
  const rest = closedYears
    ? `, of which ${money(sum(plan.yearlyCosts.slice(closedYears)))} is still to be spent`
    : '';
  const all = counted(projectCount(portfolio), 'project');
  const which =
    plan.count > 1 && plan.count === projectCount(portfolio)
      ? `all ${all}`
      : `${formatCount(plan.count)} of the ${all}`;
  return `${which}, at a cost of ${money(plan.cost)}${overYears(plan)}${rest}`;
}

export function sourceSentence(portfolio: Portfolio, settings: Settings, plan: Plan, format: Format): string {
  const { money } = format;
  const free = sum(freeCosts(portfolio, settings, plan));
  const withGrants = hasGrants(portfolio, settings);
  const granted = withGrants ? `Grants pay ${money(plan.cost - free)}, and free money ${money(free)}. ` : '';
  if (goalOf(settings).money.byYear) return `${granted}The budget is ${moneyPhrase(settings, format)}.`;
  const held = reserveOf(settings) ? `, besides ${reservePhrase(settings, format)}` : '';
  return `${granted}Of the ${money(settings.funds)} ${withGrants ? 'of free money' : 'available'}, ${money(settings.funds - free)} is left over${held}.`;
}

/** Empty where the plan keeps them all. */
export function unmetSentence(plan: Plan, format: Format): string {
  const [first, ...others] = [
    ...locksSetAside(plan).map((id) => `the commitment on ${format.project(id)}`),
    ...quotasSetAside(plan).map((quota) => theRule(quota, format)),
  ];
  if (!first) return '';
  const rest = others.length ? `, and ${counted(others.length, 'other commitment')}` : '';
  // Some 100 letters at most, so that the first page stays one page.
  const named = inSentence(shortened(first, 600, 10));
  return `The plan sets aside ${named}${rest}.`;
}

/** Gives the benefit a scale, since a score alone tells a board little. Empty where it would tell nothing. */
export function shareSentence(portfolio: Portfolio, settings: Settings, plan: Plan): string {
  const everything = new Float64Array(portfolio.projects.length).fill(1);
  const all = sum(creditsFor(portfolio, everything, settings.targets));
  return all > 0 && !settings.targets && plan.count < projectCount(portfolio)
    ? `It brings ${formatPercent(Math.min(1, plan.benefit / all))} of the benefit that all ${formatCount(projectCount(portfolio))} projects together would${countsWaiting(portfolio, settings) ? ' with no waiting' : ''}.`
    : '';
}

export function lineSentence(portfolio: Portfolio, settings: Settings, plan: Plan, format: Format): string {
  const { firstToGo, next } = besideTheLine(portfolio, settings, plan);
  const said = (one: Neighbour | undefined, opening: string): string[] =>
    one ? [`${opening} ${entryName(one.entry, portfolio, true)}${objectionPhrase(one, format)}.`] : [];
  return [
    ...said(firstToGo, 'After a cut, the first to go is'),
    ...said(next, 'With a gift, the next to be funded is'),
  ].join(' ');
}
