import { MAX_YEARS } from '../../model/limits';
import { earliestYears } from '../../model/links';
import type { Windows } from '../../model/windows';
import { linksOf, type Catalogue } from './catalogue';

/** A pin leaves one year. Links narrow the windows so that all the `chosen` rows can end within `years`. */
export function windowsFor(
  { portfolio, links, duration, windows }: Catalogue,
  chosen: Uint8Array,
  pins: Uint8Array,
  years: number,
  startBy = years,
): Windows {
  const latest = duration.map(
    (length, i) => pins[i] || Math.min(windows.latest[i], years - length + 1, startBy),
  );
  if (!links) return { earliest: windows.earliest.map((first, i) => pins[i] || first), latest };
  for (const i of links.order.toReversed()) {
    if (!chosen[i] || duration[i] === 0) continue;
    for (const { row, after } of links.parts[i])
      latest[row] = Math.min(latest[row], latest[i] - (after ? duration[row] : 0));
  }
  return { earliest: earliestYears(portfolio, pins).starts, latest };
}

/** One row starts at least `lag` years after another does. */
export interface Precedence {
  readonly first: number;
  readonly next: number;
  readonly lag: number;
}

/** For each of `rows`, the precedences between it and the others. They refer to places in `rows`. */
export function precedencesAmong(catalogue: Catalogue, rows: ArrayLike<number>): Precedence[][] {
  const [links, { duration }] = [linksOf(catalogue), catalogue];
  const placeOf = new Map(Array.from(rows, (row, place) => [row, place]));
  const precedences = Array.from(rows, (): Precedence[] => []);
  for (const [i, next] of placeOf) {
    for (const { row, after } of links.parts[i]) {
      const first = placeOf.get(row);
      if (first === undefined) continue;
      const precedence = { first, next, lag: after ? duration[row] : 0 };
      precedences[first].push(precedence);
      precedences[next].push(precedence);
    }
  }
  return precedences;
}

export const keepsOrder = (precedences: readonly Precedence[], delays: ArrayLike<number>): boolean =>
  precedences.every(({ first, next, lag }) => delays[next] >= delays[first] + lag);

/** The chosen rows, each started as late as it may be, if all end within `years` and none starts after `startBy`. */
export function latestStarts(
  catalogue: Catalogue,
  chosen: Uint8Array,
  pins: Uint8Array,
  years: number,
  startBy?: number,
): Uint8Array {
  const { latest } = windowsFor(catalogue, chosen, pins, years, startBy);
  return chosen.map((funded, i) => funded && latest[i]);
}

/** Gives each combination whose needs are all funded the start of its first part. Changes `starts`. */
export function withCombinations({ links }: Catalogue, barred: Uint8Array, starts: Uint8Array): Uint8Array {
  if (!links) return starts;
  const { order, kinds, needs, parts } = links;
  for (const i of order) {
    if (kinds[i] !== 'combination') continue;
    const isFunded = !barred[i] && needs[i].every(({ row }) => starts[row]);
    starts[i] = isFunded ? parts[i].reduce((first, { row }) => Math.min(first, starts[row]), MAX_YEARS) : 0;
  }
  return starts;
}
