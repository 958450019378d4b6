import { CALENDAR_YEARS, MAX_YEARS } from '../../model/limits';
import { isNumber } from '../tables/findHeader';
import type { HeaderColumn } from '../tables/findHeader';
import { isSameYear, LABEL_RANK, SCORES } from './headings';
import { Refusal } from '../refusal';
import { filledColumns } from '../cells/sheet';
import type { Cell } from '../cells/sheet';
import type { Table } from '../tables/table';
import type { Role } from '../types';

export interface Column extends HeaderColumn {
  readonly index: number;
  /** What most of its filled cells are. */
  readonly content: 'numbers' | 'text' | 'nothing';
  /** Holds a few values over and over, as a category does and an id does not. */
  readonly repetitive: boolean;
}

export interface GuessedRoles {
  readonly roles: ReadonlyMap<number, Role>;
  /** Set where the cost columns are calendar years. */
  readonly firstYear?: number;
  /** No heading was understood, so the roles follow the usual order. */
  readonly byPosition: boolean;
}

const CELLS_SAMPLED = 20;
const MAX_COLUMNS_IN_USE = 1000;

const TOO_MANY_YEARS = `This table has more than the limit of ${MAX_YEARS} years of costs. Remove the later years.`;

export const yearOf = (role: Role): number | undefined =>
  role.startsWith('year ') ? Number(role.slice(5)) : undefined;

/** Every column with a heading or a value, from left to right. */
export function listColumns({ header, body }: Table): Column[] {
  const samples = new Map<number, Cell[]>();
  for (const row of body) {
    for (const index of filledColumns(row)) {
      const sample = samples.get(index);
      const cell = row.cells[index] ?? '';
      if (!sample) samples.set(index, [cell]);
      else if (sample.length < CELLS_SAMPLED) sample.push(cell);
    }
  }
  const indexes = new Set([...(header?.columns.keys() ?? []), ...samples.keys()]);
  if (indexes.size > MAX_COLUMNS_IN_USE) {
    throw new Refusal(
      `This table has too many columns: the limit is ${MAX_YEARS} years of costs. Remove the rest.`,
    );
  }
  return [...indexes]
    .sort((a, b) => a - b)
    .map((index) => {
      const sample = samples.get(index) ?? [];
      const content =
        sample.length === 0
          ? 'nothing'
          : sample.filter(isNumber).length * 2 >= sample.length
            ? 'numbers'
            : 'text';
      const repetitive = new Set(sample).size < sample.length * 0.7;
      return { index, content, repetitive, ...(header?.columns.get(index) ?? { text: '', fullText: '' }) };
    });
}

function guessByPosition(columns: readonly Column[]): GuessedRoles {
  const [id, ...rest] = columns;
  const roles = new Map<number, Role>([[id.index, 'id']]);
  if (rest[0]?.content === 'text') roles.set(rest[0].index, 'name');
  const numeric = rest.filter(({ content }) => content === 'numbers');
  const scores = numeric.slice(0, Math.min(SCORES.length, numeric.length - 1));
  scores.forEach(({ index }, i) => roles.set(index, SCORES[i]));
  const costs = numeric.slice(scores.length);
  for (const { index } of costs) {
    // By distance, so that an empty column is still a year.
    const year = index - costs[0].index + 1;
    if (year > MAX_YEARS && costs.length > MAX_YEARS) throw new Refusal(TOO_MANY_YEARS);
    if (year <= MAX_YEARS) roles.set(index, `year ${year}`);
  }
  return { roles, byPosition: true };
}

function guessYears(columns: readonly Column[], roles: Map<number, Role>): number | undefined {
  const all = columns.flatMap(({ index, heading, text }) =>
    heading?.kind === 'year' ? [{ ...heading, index, isTotal: /total/i.test(text) }] : [],
  );
  // A year's own total stands for its parts.
  const totals = all.filter(
    (total) => total.isTotal && all.filter((year) => isSameYear(total, year)).length > 2,
  );
  const years = all.filter((year) => year.isTotal || !totals.some((total) => isSameYear(total, year)));
  const having = (key: 'ordinal' | 'calendar'): { index: number; year: number }[] =>
    years.flatMap((heading) =>
      heading[key] === undefined ? [] : [{ index: heading.index, year: heading[key] }],
    );
  const [ordinals, calendars] = [having('ordinal'), having('calendar')];
  const isCalendar = calendars.length > ordinals.length;
  const counted = isCalendar ? calendars : ordinals;
  const first = Math.min(...counted.map(({ year }) => year), isCalendar ? Infinity : 1);
  for (const { index, year } of counted) {
    if (year - first >= MAX_YEARS) throw new Refusal(TOO_MANY_YEARS);
    roles.set(index, `year ${year - first + 1}`);
  }
  if (isCalendar) return first;
  // "Year 1 (2027)" sets the first year, but "(2020 dollars)" on every year does not.
  const starts = new Set(
    years.flatMap(({ ordinal, calendar }) =>
      ordinal !== undefined && calendar ? calendar - ordinal + first : [],
    ),
  );
  const [start] = starts;
  return starts.size === 1 && start >= CALENDAR_YEARS.min ? start : undefined;
}

function guessLabels(columns: readonly Column[], roles: Map<number, Role>): void {
  const isPoorId = ({ content, repetitive, heading }: Column): boolean =>
    content === 'nothing' || (repetitive && heading?.kind === 'label' && heading.rank !== LABEL_RANK.id);
  const labels = columns
    .flatMap((column) => (column.heading?.kind === 'label' ? [{ ...column, rank: column.heading.rank }] : []))
    .sort((a, b) => Number(isPoorId(a)) - Number(isPoorId(b)) || b.rank - a.rank);
  const id = labels[0] ?? columns.find(({ index, content }) => content === 'text' && !roles.has(index));
  if (!id) return;
  roles.set(id.index, 'id');
  const name = labels.slice(1).find(({ rank }) => rank !== LABEL_RANK.id && rank !== LABEL_RANK.counter);
  if (name) roles.set(name.index, 'name');
}

/** The columns whose headings say most clearly that they are of this kind. */
export function bestColumns(columns: readonly Column[], kind: (typeof SCORES)[number] | 'total'): Column[] {
  const rank = ({ heading }: Column): number => (heading?.kind === kind ? heading.rank : 0);
  const best = Math.max(1, ...columns.map(rank));
  return columns.filter((column) => rank(column) === best);
}

export function guessRoles(columns: readonly Column[]): GuessedRoles {
  if (!columns.some(({ heading }) => heading)) return guessByPosition(columns);
  const roles = new Map<number, Role>();
  const firstYear = guessYears(columns, roles);
  const [total] = bestColumns(columns, 'total');
  if (roles.size === 0 && total) roles.set(total.index, 'year 1');
  for (const score of SCORES) for (const { index } of bestColumns(columns, score)) roles.set(index, score);
  guessLabels(columns, roles);
  return { roles, firstYear, byPosition: false };
}
