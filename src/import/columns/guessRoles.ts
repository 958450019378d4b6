import { MAX_YEARS } from '../../model/limits';
import { cellText } from '../cells/display';
import { numberIn } from '../cells/writtenNumber';
import { TOO_MANY_YEARS } from '../refusal';
import { PLAN_COLUMNS } from '../tables/ownExports';
import type { SplitSheet } from '../tables/table';
import type { Role } from '../types';
import { mayHoldUnits } from '../values/rowUnits';
import { isScoreWord } from '../values/scoreWords';
import { guessOtherCosts } from './guessCosts';
import { guessLabels } from './guessLabels';
import { guessLinks } from './guessLinks';
import { guessWindows } from './guessWindows';
import { guessYears, guessYearsAmongWords } from './guessYears';
import type { GuessedYears } from './guessYears';
import { SCORE_RANK, SCORES, TOTAL_RANK } from '../headings/headings';
import { best, mostly, rankOf } from './listColumns';
import type { Column } from './listColumns';
import { yearOf } from './roles';
import type { Roles } from './roles';
import { plainWords } from '../headings/words';

export interface GuessedRoles extends Omit<GuessedYears, 'years'> {
  /** By column index. */
  readonly roles: ReadonlyMap<number, Role>;
  /** No heading was understood, so the roles follow the usual order. */
  readonly byPosition?: boolean;
  /** Set where the table is past the limits of a table of projects. */
  readonly refusal?: string;
}

const LONGEST_SCORE = 24;
const A_BOUND = /\b(?:min|max|minimum|maximum|low|high|lower|upper|worst)\b/;
/** Room for 100 years of months, and more. */
const MAX_COLUMNS_IN_USE = 1500;
const TOO_MANY_COLUMNS = `This table has too many columns: the limit is ${MAX_YEARS} years of costs. Remove the rest.`;

/** Nothing, unless the numbers look like scores followed by costs. */
function guessByPosition(columns: readonly Column[], hasHeader: boolean): Roles | undefined {
  const [id, ...rest] = columns;
  const numeric = rest.filter(({ content }) => content === 'numbers');
  const scores = numeric.slice(0, Math.min(SCORES.length, numeric.length - 1));
  const isShare = (column: Column): boolean =>
    mostly(column, (cell) => (numberIn(cell) ?? Infinity) <= (hasHeader ? 1 : 100));
  if (scores.length < (hasHeader ? SCORES.length : 1) || !scores.slice(1).every(isShare)) return undefined;
  const costs = numeric.slice(scores.length);
  if (hasHeader && costs.every(isShare)) return undefined;

  const roles: Roles = new Map([[id.index, 'id']]);
  if (rest[0].content === 'text') roles.set(rest[0].index, 'name');
  scores.forEach(({ index }, i) => roles.set(index, SCORES[i]));
  for (const { index } of costs) {
    // By distance, so that an empty column is still a year.
    const year = index - costs[0].index + 1;
    if (year <= MAX_YEARS || costs.length > MAX_YEARS) roles.set(index, `year ${year}`);
  }
  return roles;
}

function guessScores(columns: readonly Column[], roles: Roles): void {
  const numeric = columns.filter(({ content }) => content === 'numbers');
  const isExact = (column: Column): boolean => rankOf(column) === SCORE_RANK.exact;
  const isBrief = ({ sample }: Column): boolean =>
    sample.every((cell) => cellText(cell).length <= LONGEST_SCORE);
  // Numbers win over words, and words only count under a heading that leaves no doubt, or if they are the usual ones.
  const choices = [
    numeric.filter(isExact),
    columns.filter((column) => isExact(column) && isBrief(column)),
    numeric.filter(({ text }) => !A_BOUND.test(plainWords(text))),
    numeric,
    columns.filter((column) => mostly(column, isScoreWord)),
  ];
  for (const score of SCORES) {
    const found = choices.map((some) => best(some, score)).find((some) => some.length > 0) ?? [];
    for (const { index } of found) roles.set(index, score);
  }
  // Beside a benefit of its own, a pair of with and without is only its workings.
  const [without] = best(columns, 'without');
  const isSpare = (column: Column): boolean =>
    column.heading?.kind === 'benefit' &&
    rankOf(column) === SCORE_RANK.withProject &&
    !roles.has(column.index);
  if (without?.content === 'numbers' && !columns.some(isSpare)) roles.set(without.index, 'without');
}

function guessByHeadings(columns: readonly Column[], table: SplitSheet): GuessedRoles & { roles: Roles } {
  const roles: Roles = new Map();
  let times = guessYears(columns);
  if (times.years.size + times.bands.size === 0) times = guessYearsAmongWords(columns);
  for (const [index, year] of times.years) roles.set(index, `year ${year}`);
  for (const index of times.bands.keys()) roles.set(index, 'band');
  if (roles.size === 0) guessOtherCosts(columns, roles);

  const unused = columns.filter(({ index }) => !roles.has(index));
  const [total] = best(
    unused.filter(({ content }) => content === 'numbers'),
    'total',
  );
  if (total && (rankOf(total) >= TOTAL_RANK.cost || /total/i.test(total.text)))
    roles.set(total.index, 'total');
  for (const { index } of unused.filter(mayHoldUnits)) roles.set(index, 'unit');
  guessScores(columns, roles);
  guessLabels(columns, table, roles);
  return { roles, bands: times.bands, firstYear: times.firstYear };
}

/** In an exported workbook the kept columns follow the costs, and are text whatever they are called. */
function exportedRoles(columns: readonly Column[], { sheet }: SplitSheet): Roles {
  const own = PLAN_COLUMNS.flatMap((heading) => columns.find(({ text }) => text === heading) ?? []);
  const costsStart = columns.findIndex(({ heading }) => heading?.kind === 'year');
  const isText = ({ sample, text }: Column): boolean =>
    sample.length > 0 ? sample.every((cell) => typeof cell === 'string') : !/^Year \d+ cost$/.test(text);
  const kept = sheet.separator || costsStart < 0 ? [] : columns.slice(costsStart + 1).filter(isText);
  return new Map([
    ...kept.map(({ index }) => [index, 'text'] as const),
    ...own.map(({ index }) => [index, 'ignore'] as const),
  ]);
}

export function guessRoles(all: readonly Column[], table: SplitSheet): GuessedRoles {
  if (all.length > MAX_COLUMNS_IN_USE)
    return { roles: new Map(), bands: new Map(), refusal: TOO_MANY_COLUMNS };
  const known: Roles = new Map([
    ...guessLinks(all),
    ...guessWindows(all),
    ...(table.exported ? exportedRoles(all, table) : []),
  ]);
  const columns = all.filter(({ index }) => !known.has(index));
  const isUnknown =
    columns.length > 0 && columns.every(({ heading }) => !heading || heading.kind === 'label');
  const placed = isUnknown && guessByPosition(columns, table.header !== undefined);
  const guess = placed
    ? { roles: placed, bands: new Map(), byPosition: true }
    : guessByHeadings(columns, table);
  for (const { index, content, text } of columns)
    if (content === 'text' && text && !guess.roles.has(index)) guess.roles.set(index, 'text');

  const roles = new Map([...guess.roles, ...known]);
  const ends = [...guess.bands.values()].map(({ from, length = 1 }) => from + length - 1);
  const isTooLong = [...[...roles.values()].map(yearOf), ...ends].some((year = 0) => year > MAX_YEARS);
  return { ...guess, roles, refusal: isTooLong ? TOO_MANY_YEARS : undefined };
}
