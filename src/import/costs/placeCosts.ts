import type { Layout } from '../columns/layout';
import type { Entry, OpenTable } from '../rows/entry';
import { bandsOfYears } from './bandsOfYears';
import type { PlacedCosts } from './costShape';
import { durationAndCost } from './durationAndCost';
import { partsOfYears } from './partsOfYears';
import { rowForEachYear } from './rowForEachYear';
import { sharesOfTotal } from './sharesOfTotal';
import { wholeCost } from './wholeCost';

/** The first that fits is used. */
const COST_SHAPES = [sharesOfTotal, partsOfYears, rowForEachYear, durationAndCost, wholeCost];

const hasYearZero = ({ costs }: Layout): boolean =>
  costs.some(({ heading, year }) =>
    heading?.kind === 'band'
      ? heading.from?.ordinal === 0
      : heading?.kind === 'year' && heading.ordinal === 0 && year === 1,
  );

function inFirstShape(entries: readonly Entry[], source: OpenTable): PlacedCosts {
  for (const shape of COST_SHAPES) {
    const placed = shape(entries, source);
    if (placed) return placed;
  }
  return { entries };
}

export function placeCosts(read: readonly Entry[], source: OpenTable): PlacedCosts {
  const { layout } = source;
  // Bands stand beside costs of any shape.
  const banded = bandsOfYears(read, source)?.entries ?? read;
  const {
    entries,
    firstYear = layout.firstYear,
    countsFromZero = hasYearZero(layout),
  } = inFirstShape(banded, source);
  return {
    firstYear,
    entries: countsFromZero ? entries.map((entry) => ({ ...entry, countsFromZero })) : entries,
  };
}
