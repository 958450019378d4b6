import { MAX_YEARS } from '../../model/limits';
import { earliestYears, withDependants, withNeeds } from '../../model/links';
import { begunRows, sum } from '../../model/portfolio';
import { unstartable } from '../../model/windows';
import { bestGains, type LinkedCatalogue, type Links } from '../problem/catalogue';
import type { RowLock } from '../constraints/locks';
import type { Totals, SetUnion, Item } from '../problem/items';

/** What some locks that can all be met leave open in a linked portfolio. All of it is by row. */
export interface Frame {
  readonly locks: readonly RowLock[];
  /** 1 for what has begun, is locked in or is pinned, and all that those need. */
  readonly required: Uint8Array;
  /** 1 for what is locked out or cannot start, and all that needs it. */
  readonly barred: Uint8Array;
  readonly pins: Uint8Array;
  readonly earliest: Int32Array;
  /** The first year by which a row and all that it needs can have ended. */
  readonly ends: Int32Array;
}

export function frameFor({ portfolio, links, windows }: LinkedCatalogue, locks: readonly RowLock[]): Frame {
  const marked = (rows: Iterable<number>): Uint8Array => {
    const marks = new Uint8Array(links.kinds.length);
    for (const row of rows) marks[row] = 1;
    return marks;
  };
  const rowsLocked = (out: boolean): number[] =>
    locks.filter((lock) => lock.out === out).map(({ row }) => row);
  const pins = marked([]);
  for (const { row, pin } of locks) pins[row] = pin;
  const { starts, ends } = earliestYears(portfolio, pins);
  return {
    locks,
    required: marked(withNeeds(links, [...rowsLocked(false), ...begunRows(portfolio)])),
    barred: marked(withDependants(links, [...rowsLocked(true), ...unstartable(portfolio, windows, starts)])),
    pins,
    earliest: starts,
    ends,
  };
}

/** Whether the links and the deadline allow these locks together, given all the money in the world. */
export const isPossible = ({ locks, barred, earliest, ends }: Frame, deadline: number): boolean =>
  locks.every(
    ({ row, out, pin }) => out || (!barred[row] && ends[row] <= deadline && (!pin || earliest[row] === pin)),
  );

/** Gives each combination whose needs are all funded the start of its first part. Changes `starts`. */
export function withCombinations(
  { order, kinds, needs, parts }: Links,
  { barred }: Pick<Frame, 'barred'>,
  starts: Uint8Array,
): Uint8Array {
  for (const i of order) {
    if (kinds[i] !== 'combination') continue;
    const isFunded = !barred[i] && needs[i].every(({ row }) => starts[row]);
    starts[i] = isFunded ? parts[i].reduce((first, { row }) => Math.min(first, starts[row]), MAX_YEARS) : 0;
  }
  return starts;
}

/** What can still be bought, over what the required rows give anyway. The `counted` rows are items even with no gain. */
export function setUnionOf(
  { links, cost, ranking }: LinkedCatalogue,
  frame: Frame,
  counted?: ReadonlySet<number>,
): { instance: SetUnion; base: Totals } {
  const { required, barred } = frame;
  const secured = bestGains(links, withCombinations(links, frame, required.slice()));
  const anyRequired = required.includes(1);
  const items = [...ranking].flatMap((row): Item | [] => {
    const gains = links.gains[row].flatMap(({ species, value }) =>
      value > secured[species] ? { species, value: value - secured[species] } : [],
    );
    if (barred[row] || (gains.length === 0 && !counted?.has(row))) return [];
    return {
      row,
      gains,
      elements: anyRequired ? links.elements[row].filter((i) => !required[i]) : links.elements[row],
    };
  });
  return {
    instance: { cost, speciesCount: links.speciesCount, items },
    base: { value: sum(secured), cost: sum(cost.map((amount, i) => amount * required[i])) },
  };
}

/** The lengths of plan to try, each with what its value is divided by: the deadline, or every length that can occur. */
export function capsFor(
  { ends, required, barred }: Frame,
  deadline?: number,
): { years: number; divisor: number }[] {
  if (deadline) return [{ years: deadline, divisor: 1 }];
  const shortest = ends.reduce((years, end, row) => (required[row] ? Math.max(years, end) : years), 1);
  const longer = ends.filter((years, row) => years > shortest && years <= MAX_YEARS && !barred[row]);
  return [...new Set([shortest, ...longer.sort()])].map((years) => ({ years, divisor: years }));
}
