// A sheet for each region, partner or round. The sheet's name is kept as a text column.
import { idsIn } from '../tables/ids';
import { sheetNames } from '../tables/sheetName';
import type { Table } from '../tables/table';
import { isAside, isComplete } from '../tables/traits';
import { readWhole } from './oneTable';
import type { Offer, Shape } from './shape';
import { inStep, stacked } from './stack';

/** Leaves out summaries and earlier versions, which repeat the projects of other sheets. */
function withoutRepeats(tables: readonly Table[]): Table[] {
  const seen = new Set<string>();
  const kept = new Set<Table>();
  for (const table of tables.toSorted((a, b) => a.body.length - b.body.length)) {
    const ids = [...idsIn(table)];
    if (ids.filter((id) => seen.has(id)).length * 2 > Math.min(ids.length, seen.size)) continue;
    for (const id of ids) seen.add(id);
    kept.add(table);
  }
  return tables.filter((table) => kept.has(table));
}

const offerTogether = (tables: readonly Table[]): Offer => ({
  tables,
  label: `${sheetNames(tables)} together, keeping each sheet's name as a group`,
  read(reader) {
    const { firstYear, parts } = inStep(tables.map((table) => readWhole(table, reader)));
    return { firstYear, entries: stacked(parts, reader.interview) };
  },
});

export const sheetForEachGroup: Shape = (tables) => {
  const all = tables.filter((table) => isComplete(table) && !isAside(table));
  if (all.length < 2) return [];
  const distinct = withoutRepeats(all);
  return [distinct, ...(distinct.length < all.length ? [all] : [])]
    .filter((some) => some.length > 1)
    .map(offerTogether);
};
