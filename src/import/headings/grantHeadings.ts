// The headings of a sheet of grants.
import type { Role } from '../../model/recipe';
import { currencyIn } from '../cells/currency';
import { withoutScale } from '../cells/magnitude';
import { readHeading, SCORES } from './headings';
import { plainWords, whole, withoutBrackets } from './words';

const NAME = whole('(?:name of )?(?:the )?grants?(?: name| title)?');
const GIVER = whole('(?:funder|donor|(?:funding )?source)(?: name)?');
const AMOUNT =
  /^(?:(?:grant|total|awarded) )?(?:amount|value|award|total)\b(?!.* (?:costs?|budget|price)\b| (?:spent|used|left|remaining|requested|per|a year|each))/;
const PLAIN = whole('amount|value|award(?:ed)?|total|grant|of|the|in|us|dollars|euros');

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
  ['off', whole('switched off')],
  ...STRINGS,
  ['for', whole('projects?')],
];

export const bareWords = (heading: string): string => plainWords(withoutBrackets(heading));

/** Whether a heading says no more than that these are the amounts, in some currency or scale. */
export function isPlainAmount(heading: string): boolean {
  const bare = withoutScale(heading);
  const words = plainWords(bare.replace(currencyIn(bare) ?? '', ' '));
  return /\b(?:amount|value|award|total)\b/.test(words) && words.split(' ').every((word) => PLAIN.test(word));
}

export const mayBeAmount = (heading: string): boolean =>
  /\b(?:amount|value|award(?:ed)?|total|balance|budget|grant)\b/.test(plainWords(heading)) &&
  !/\b(?:award|grant) (?:year|date|id|no|number)\b/.test(plainWords(heading));

export const saysNotAwarded = (text: string): boolean =>
  /\b(?:declined|rejected|denied|withdrawn|unsuccessful|cancell?ed|pending|applied|applications?|requested|submitted|prospects?|not (?:yet )?(?:awarded|confirmed))\b/.test(
    plainWords(text),
  );

export const namesGrants = (title: string): boolean => NAME.test(plainWords(title));

/** What says nothing of how a grant may be spent. */
export const isRemark = (heading: string): boolean =>
  /^(?:notes?|comments?|remarks?|contact|e ?mail|id|no|ref|reference|funder|donor)$/.test(bareWords(heading));

const anyIs = (headings: readonly string[], pattern: RegExp): boolean =>
  headings.some((one) => pattern.test(bareWords(one)));

export const namesStrings = (headings: readonly string[]): boolean =>
  STRINGS.some(([, pattern]) => anyIs(headings, pattern));

/** A list of applications is often headed "Grant" and "Amount" too. It has scores, or no strings. `title` is the sheet's name. */
export function headsGrants(headings: readonly string[], title = ''): boolean {
  if (!anyIs(headings, AMOUNT)) return false;
  const isScored = headings.some((one) => SCORES.some((score) => score === readHeading(one)?.kind));
  const signs = [anyIs(headings, NAME) || anyIs(headings, GIVER), namesStrings(headings), namesGrants(title)];
  return !isScored && signs.filter(Boolean).length >= 2;
}
