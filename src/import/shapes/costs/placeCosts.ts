import type { Entry, OpenTable } from '../../values/entries';
import { bandsOfYears } from './bandsOfYears';
import type { PlacedCosts } from './costShape';
import { durationAndCost } from './durationAndCost';
import { partsOfYears } from './partsOfYears';
import { rowForEachYear } from './rowForEachYear';
import { sharesOfTotal } from './sharesOfTotal';
import { wholeCost } from './wholeCost';

/** The first that fits is used. */
const COST_SHAPES = [sharesOfTotal, partsOfYears, rowForEachYear, durationAndCost, wholeCost];

export function placeCosts(read: readonly Entry[], source: OpenTable): PlacedCosts {
  // Bands stand beside costs of any shape.
  const entries = bandsOfYears(read, source)?.entries ?? read;
  for (const shape of COST_SHAPES) {
    const placed = shape(entries, source);
    if (placed) return { entries: placed.entries, firstYear: placed.firstYear ?? source.layout.firstYear };
  }
  return { entries, firstYear: source.layout.firstYear };
}
