// The headings of a sheet of grants.
import type { Role } from '../../model/recipe';
import { readHeading, SCORES } from './headings';
import { plainWords, whole, withoutBrackets } from './words';

const NAME = whole('(?:name of )?(?:the )?grants?(?: name| title)?');
const GIVER = whole('(?:funder|donor|(?:funding )?source)(?: name)?');
const AMOUNT =
  /^(?:(?:grant|total|awarded) )?(?:amount|value|award|total)\b(?! (?:costs?|budget|price|spent|used|left|remaining|requested|per|a year|each))/;

const STRINGS: readonly (readonly [Role, RegExp])[] = [
  ['for', whole('for|(?:restricted|limited) to|restrictions?|eligible(?: projects)?')],
  ['from', whole('(?:(?:available|valid) )?from(?: year)?|(?:starts?|first)(?: year| date)?')],
  [
    'until',
    whole('(?:(?:available|valid) )?(?:until|to)(?: year)?|(?:ends?|last|expires|expiry)(?: year| date)?'),
  ],
  ['cap', whole('(?:largest|max|maximum) share(?: of (?:the )?costs?)?|share of (?:the )?costs?')],
];

/** Of several for one role, the first that a sheet has takes it. */
export const GRANT_HEADINGS: typeof STRINGS = [
  ['grant', NAME],
  ['grant', GIVER],
  ['grant', whole('name')],
  ['amount', AMOUNT],
  ['off', whole('switched off')],
  ...STRINGS,
  ['for', whole('projects?')],
];

export const bareWords = (heading: string): string => plainWords(withoutBrackets(heading));

/** What says nothing of how a grant may be spent. */
export const isRemark = (heading: string): boolean =>
  /^(?:notes?|comments?|contact|e ?mail|id|no|ref|reference|funder|donor)$/.test(bareWords(heading));

const anyIs = (headings: readonly string[], pattern: RegExp): boolean =>
  headings.some((one) => pattern.test(bareWords(one)));

export const namesStrings = (headings: readonly string[]): boolean =>
  STRINGS.some(([, pattern]) => anyIs(headings, pattern));

/** A list of applications is often headed "Grant" and "Amount" too. It has scores, or no strings. `title` is the sheet's name. */
export function headsGrants(headings: readonly string[], title = ''): boolean {
  if (!anyIs(headings, AMOUNT)) return false;
  const isScored = headings.some((one) => SCORES.some((score) => score === readHeading(one)?.kind));
  const signs = [
    anyIs(headings, NAME) || anyIs(headings, GIVER),
    namesStrings(headings),
    NAME.test(plainWords(title)),
  ];
  return !isScored && signs.filter(Boolean).length >= 2;
}
