// Words that suggest a column headed by a year does not hold that year's cost in whole amounts.
import { currencyIn } from '../cells/currency';
import { cellText } from '../cells/display';
import { powerOfTenIn } from '../cells/magnitude';
import { isNumber } from '../cells/writtenNumber';
import type { Table } from '../tables/table';
import { readHeading } from '../headings/headings';
import type { Layout } from './layout';
import { yearOf } from './roles';
import { BRACKETS, plainWords, wordsBesideMoney } from '../headings/words';
import { yearAmongWords } from '../headings/yearHeadings';

const isYear = (text: string): boolean => readHeading(text)?.kind === 'year';

/** Money that is gone is no cost to plan for. */
const SPENT = /\b(?:actuals?|spent|to date|ytd|outturn)\b/;

const HARMLESS_ASIDE =
  /\b(?:real|nominal|current|constant|today|s|prices?|terms|values?|total|net|gross|per|pa|p a|year|fy|draft|approved|approx|indicative|share|percent|pct|(?:inc|ex)\w*|gst|vat|tax|(?:19|20)\d\d(?: \d\d)?)\b/g;

/** What a year's heading says beyond the year and the money: the "plants" of "2027 (plants)". */
function unexplainedAside(text: string): string | undefined {
  const asides = text.match(BRACKETS) ?? [];
  return asides.find(
    (aside) => !isYear(aside) && wordsBesideMoney(aside).replace(HARMLESS_ASIDE, '').trim().length > 1,
  );
}

/** Whether a label over the years, such as "Funding by year", lets them be yearly costs. "Population" does not. */
function isAboutCosts(label: string): boolean {
  const words = plainWords(label);
  if (/\b(?:cumulative|running total|income|revenue|secured|raised)\b/.test(words) || SPENT.test(words))
    return false;
  return (
    wordsBesideMoney(label) === '' ||
    isYear(label) ||
    powerOfTenIn(label) !== 0 ||
    currencyIn(label) !== undefined ||
    /cost|kost|cout|custo|budget|spend|expen|fund|amount|invest|year|phase|stage|period|term|time|plan\b|schedule/.test(
      words,
    )
  );
}

/** For each cost column, the words in or over its heading that cast doubt on it, as in "2027 (plants)". */
export function findDoubts({ header, above, sheet }: Table, layout: Layout): Map<number, string> {
  const headerRows = header?.rows ?? [];
  const justAbove = above.slice(-1).filter(({ number }) => number + 1 === headerRows[0]?.number);
  const doubts = new Map<number, string>();
  if (sheet.name && SPENT.test(plainWords(sheet.name)) && !/budget|plan|forecast/i.test(sheet.name))
    for (const { index } of layout.costs) doubts.set(index, sheet.name);
  for (const { cells } of [...justAbove, ...headerRows.slice(0, -1)]) {
    let label = '';
    for (const { index, role } of layout.columns) {
      // A group's label stands over its first column only.
      label = yearOf(role) && !isNumber(cells[index]) ? cellText(cells[index]) || label : '';
      if (label && !isAboutCosts(label)) doubts.set(index, label);
    }
  }
  for (const { index, text, heading, year, chosen } of layout.costs) {
    if (!year || chosen) continue;
    const aside = heading ? unexplainedAside(text) : yearAmongWords(text)?.rest;
    if (aside) doubts.set(index, aside);
  }
  return doubts;
}
