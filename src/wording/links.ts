import { lockEffects, type Sharing } from '../insight/sharing';
import { benefitsAlone } from '../model/gains';
import { fullCosts, isLinked, kindOf, projectCount } from '../model/links';
import { sum } from '../model/lists';
import type { Plan } from '../model/plan';
import { closedYears, projectCost, projectLabel, remainingCosts, type Portfolio } from '../model/portfolio';
import type { Settings, Targets } from '../model/settings';
import { effectiveUnit } from '../model/terms';
import { counted, formatPercent, listed } from '../model/words';
import { effectiveName } from './benefit';
import type { Format } from './format';

const NAMES_LISTED = 5;

const namer =
  ({ projects }: Portfolio) =>
  (rows: readonly number[]): string =>
    listed(
      rows.map((i) => projectLabel(projects[i])),
      NAMES_LISTED,
    );

export function sharingSentences(sharing: Sharing, portfolio: Portfolio, { money, terms }: Format): string[] {
  const { neededBy, shares, onlyIfShared, lacks, outdoneBy } = sharing;
  const names = namer(portfolio);
  const shared =
    shares &&
    `${names([shares.row])} is shared with ${counted(shares.with.length, 'other')} (${names(shares.with)})`;
  return [
    neededBy.length > 0 && `${names(neededBy)} ${neededBy.length > 1 ? 'need' : 'needs'} it.`,
    shares && (onlyIfShared ? `It is worth it only because ${shared}.` : `${shared}.`),
    outdoneBy.length > 0 &&
      `It would add nothing: ${names(outdoneBy)} already ${outdoneBy.length > 1 ? 'do' : 'does'} as much${terms.ofSpecies ? ' for its species' : ''}, and gains never add up.`,
    lacks.length > 0 &&
      `It also needs ${names(lacks)}, which the plan does not pay for: ${money(sum(lacks.map((i) => projectCost(portfolio.projects[i]))))} more.`,
  ].filter((sentence) => typeof sentence === 'string');
}

export function lockEffectSentence(
  { brought, dropped }: ReturnType<typeof lockEffects>,
  portfolio: Portfolio,
): string {
  const names = namer(portfolio);
  return [
    brought.length > 0 && `What is locked in needs, and so brings in, ${names(brought)}.`,
    dropped.length > 0 &&
      `${names(dropped)} ${dropped.length > 1 ? 'are dropped: they need' : 'is dropped: it needs'} what is locked out.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** "a chance of 60%" */
export const targetPhrase = ({ chance, own }: Targets): string =>
  own
    ? `their own target, or else a chance of ${formatPercent(chance)}`
    : `a chance of ${formatPercent(chance)}`;

/** "8 projects and 2 shared costs" */
export function rowsPhrase(portfolio: Portfolio): string {
  const shared = portfolio.projects.length - projectCount(portfolio);
  return (
    counted(projectCount(portfolio), 'project') + (shared ? ` and ${counted(shared, 'shared cost')}` : '')
  );
}

/** What a row costs and brings, and when it starts. */
export function rowSentence(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  row: number,
  { money, year, goal, terms }: Format,
): string {
  const project = portfolio.projects[row];
  const kind = kindOf(portfolio, row);
  const own = `${money(projectCost(project))} over ${counted(project.costs.length, 'year')}`;
  const { write, noun } = goal(settings).total;
  const alone = write(benefitsAlone(portfolio, settings.targets)[row]);
  const benefit = settings.targets
    ? `Alone, it raises the ${noun} by ${alone}.`
    : `${isLinked(portfolio) ? 'Alone, its' : 'Its'} ${effectiveName(terms)} is ${[alone, effectiveUnit(terms)].filter(Boolean).join(' ')}.`;
  const about = {
    project: `${own}. ${benefit}`,
    sharedCost: `A shared cost of ${own}, with no benefit of its own.`,
    combination: `It has no cost of its own, and all that it needs costs ${money(fullCosts(portfolio)[row])}. ${benefit}`,
  }[kind];
  const { began, outcome, earliest, latest } = project;
  const remaining = sum(remainingCosts(portfolio, project));
  const bounds = [
    ...(earliest ? [`no sooner than ${year(earliest)}`] : []),
    ...(latest ? [`no later than ${year(latest)}`] : []),
  ];
  return [
    about,
    began &&
      `It began in ${year(began)}, and has spent ${money(projectCost(project) - remaining)}${remaining ? `, with ${money(remaining)} to come` : ''}.`,
    outcome && `It ${outcome === 'stopped' ? 'was' : 'has'} ${outcome}.`,
    !began && bounds.length > 0 && `It may start ${listed(bounds)}.`,
    !began &&
      plan.starts[row] &&
      `It ${plan.starts[row] > closedYears(portfolio) ? 'starts' : 'began'} in ${year(plan.starts[row])}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
