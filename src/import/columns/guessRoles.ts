import { MAX_YEARS } from '../../model/limits';
import { cellText } from '../cells/display';
import { currencyOf, numberIn } from '../cells/writtenNumber';
import { TOO_MANY_YEARS } from '../refusal';
import { PLAN_COLUMNS } from '../tables/ownExports';
import type { SplitSheet } from '../tables/table';
import type { Role } from '../types';
import { readUnit } from '../values/rowUnits';
import { isScoreWord } from '../values/scoreWords';
import { guessYears, guessYearsAmongWords } from './guessYears';
import type { GuessedYears } from './guessYears';
import { LABEL_RANK, SCORE_RANK, SCORES, TOTAL_RANK } from './headings';
import type { Heading } from './headings';
import type { Column } from './listColumns';
import { plainWords } from './words';
import { readYear } from './yearHeadings';

export interface GuessedRoles extends Omit<GuessedYears, 'years'> {
  /** By column index. */
  readonly roles: ReadonlyMap<number, Role>;
  /** No heading was understood, so the roles follow the usual order. */
  readonly byPosition?: boolean;
  /** Set where the table is past the limits of a table of projects. */
  readonly refusal?: string;
}

type Roles = Map<number, Role>;

const LONGEST_SCORE = 24;
const A_BOUND = /\b(?:min|max|minimum|maximum|low|high|lower|upper|worst)\b/;
const ROWS_SAMPLED = 200;
/** Room for 100 years of months, and more. */
const MAX_COLUMNS_IN_USE = 1500;
const TOO_MANY_COLUMNS = `This table has too many columns: the limit is ${MAX_YEARS} years of costs. Remove the rest.`;

export const yearOf = (role: Role): number | undefined =>
  role.startsWith('year ') ? Number(role.slice(5)) : undefined;

export const holdsMoney = (role: Role): boolean =>
  yearOf(role) !== undefined || ['band', 'amount', 'annual'].includes(role);

const rankOf = ({ heading }: Column): number => (heading && 'rank' in heading ? heading.rank : 0);

/** The columns whose headings say most clearly that they are of this kind. */
function best(columns: readonly Column[], kind: Heading['kind']): Column[] {
  const ofKind = columns.filter(({ heading }) => heading?.kind === kind);
  const top = Math.max(...ofKind.map(rankOf));
  return ofKind.filter((column) => rankOf(column) === top);
}

const mostly = ({ sample }: Column, holds: (cell: Column['sample'][number]) => unknown): boolean =>
  sample.filter(holds).length * 2 > sample.length;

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

/** "Year", "Staff", "Travel". Adding up several columns is asked about, so the guess is never silent. */
function guessKindsOfCost(columns: readonly Column[], when: Column | undefined, roles: Roles): void {
  const isAmount = (column: Column): boolean =>
    !column.heading && mostly(column, (cell) => (numberIn(cell) ?? 0) > 1);
  const kinds = when ? columns.filter((column) => column.index > when.index && isAmount(column)) : [];
  if (!when || kinds.length < 2) return;
  roles.set(when.index, 'when');
  for (const { index } of kinds) roles.set(index, 'amount');
}

/** Where no column is headed by a year: a cost, with its year or its duration beside it. */
function guessOtherCosts(columns: readonly Column[], roles: Roles): void {
  const numeric = columns.filter(({ content }) => content === 'numbers');
  const dated = columns.filter((column) => mostly(column, (cell) => readYear(cellText(cell))));
  const isYearly = ({ text }: Column): number => Number(!/quarter|month|date|period/i.test(text));
  const [when] = best(dated, 'when').sort((a, b) => isYearly(b) - isYearly(a));
  const [[start], [end]] = [best(dated, 'start'), best(dated, 'end')];
  const [duration] = best(
    columns.filter((column) => mostly(column, (cell) => /\d/.test(cellText(cell)))),
    'duration',
  );
  const [annual] = best(numeric, 'annual');
  const totals = best(numeric, 'total');
  const lasts = duration ?? (start && end);
  const set = (column: Column | undefined, role: Role): unknown => column && roles.set(column.index, role);
  if (!annual && totals.length === 0) return guessKindsOfCost(columns, when, roles);

  if (when && !lasts) {
    set(when, 'when');
    // On a row for one year, "Total cost" beside "Cost" is the whole project's.
    const plain = numeric.find(
      (column) => column.heading?.kind === 'total' && rankOf(column) === TOTAL_RANK.cost,
    );
    const own = annual ?? plain;
    for (const column of own ? [own] : totals) set(column, 'amount');
    return;
  }
  if (annual && (lasts || totals.length === 0)) set(annual, 'annual');
  else set(totals[0], 'amount');
  set(duration, 'duration');
  if (lasts || annual) set(start, 'start');
  if (start && !duration) set(end, 'end');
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

/** Under any heading, entries such as "$" and "$000" side by side are units. */
function holdsUnits(column: Column): boolean {
  const units = column.sample.map((cell) => readUnit(cellText(cell)));
  if (column.heading?.kind === 'unit') return units.filter(Boolean).length * 2 > units.length;
  return (
    units.some((unit) => unit?.currency) &&
    units.every(Boolean) &&
    new Set(units.map((unit) => unit?.powerOfTen)).size > 1 &&
    column.sample.every((cell) => cellText(cell).length < 12)
  );
}

const isRepetitive = ({ sample }: Column): boolean => new Set(sample).size < sample.length * 0.7;

/** A category repeats over projects with different scores. An id repeats only over the lines of one. */
function isCategory(column: Column, { body }: SplitSheet, roles: Roles): boolean {
  if (!isRepetitive(column)) return false;
  const scores = [...roles].filter(([, role]) => SCORES.some((score) => score === role));
  const seen = new Map<string, string>();
  return body.slice(0, ROWS_SAMPLED).some(({ cells }) => {
    const [label, own] = [
      cellText(cells[column.index]),
      scores.map(([index]) => cellText(cells[index])).join(''),
    ];
    if (!label || !own) return false;
    if (!seen.has(label)) seen.set(label, own);
    return seen.get(label) !== own;
  });
}

function guessLabels(columns: readonly Column[], table: SplitSheet, roles: Roles): void {
  const hasNames = columns.some(
    (column) =>
      column.heading?.kind === 'label' &&
      rankOf(column) === LABEL_RANK.name &&
      column.content === 'text' &&
      !isRepetitive(column),
  );
  const isPoorId = (column: Column): boolean =>
    column.content === 'nothing' ||
    mostly(column, currencyOf) ||
    (rankOf(column) !== LABEL_RANK.id &&
      (hasNames ? isRepetitive(column) : isCategory(column, table, roles)));
  const isText = ({ content }: Column): number => Number(content === 'text');
  const labels = columns
    .filter(({ heading }) => heading?.kind === 'label')
    .sort(
      (a, b) => Number(isPoorId(a)) - Number(isPoorId(b)) || rankOf(b) - rankOf(a) || isText(b) - isText(a),
    );
  const unused = columns.filter(({ index, content }) => content === 'text' && !roles.has(index));
  const id = labels[0] ?? unused.find((column) => !isPoorId(column)) ?? unused[0];
  if (!id) return;
  roles.set(id.index, 'id');
  const name = labels
    .slice(1)
    .find(
      (label) =>
        label.content !== 'numbers' &&
        rankOf(label) !== LABEL_RANK.id &&
        rankOf(label) !== LABEL_RANK.counter,
    );
  if (name) roles.set(name.index, 'name');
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
  for (const { index } of unused.filter(holdsUnits)) roles.set(index, 'unit');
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
  const known: Roles = table.exported ? exportedRoles(all, table) : new Map();
  const columns = all.filter(({ index }) => !known.has(index));
  const isUnknown = columns.every(({ heading }) => !heading || heading.kind === 'label');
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
