// A sheet for each region, partner or round. The sheet's name is kept as a text column.
import { listed } from '../../model/words';
import type { Interview } from '../interview';
import type { Table } from '../tables/table';
import type { Entry } from '../rows/entry';
import { quote, uniqueName } from '../wording';
import { readWhole } from './oneTable';
import { idsIn, inStep, isAside, isComplete, sheetNames } from './shape';
import type { Offer, Shape } from './shape';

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

const nameOf = ({ source }: Entry): string => source.table.sheet.name ?? '';

function withIdsToldApart(entries: readonly Entry[], interview: Interview): readonly Entry[] {
  const homes = new Map<string, string>();
  const shared = new Set<string>();
  for (const entry of entries) {
    const id = entry.id.normalize();
    if (id && (homes.get(id) ?? nameOf(entry)) !== nameOf(entry)) shared.add(id);
    homes.set(id, nameOf(entry));
  }
  if (shared.size === 0) return entries;
  const text = `More than one sheet has ${listed(
    [...shared].map((id) => quote(id)),
    5,
  )}. Are those different projects?`;
  const answer = interview.ask('shared-ids', text, [
    ['rename', "Yes: add the sheet's name to each such id"],
    ['first', 'No: use only the first sheet that has each'],
  ]);
  const seen = new Set<string>();
  if (answer === 'first') return entries.filter(({ id }) => seen.size < seen.add(id.normalize()).size);
  const taken = new Set(homes.keys());
  return entries.map((entry) =>
    shared.has(entry.id.normalize())
      ? { ...entry, id: uniqueName(`${entry.id} (${nameOf(entry)})`, taken) }
      : entry,
  );
}

/** One list of the projects of several sheets. */
export function stacked(parts: readonly (readonly Entry[])[], interview: Interview): readonly Entry[] {
  if (parts.length === 1) return parts[0];
  const heading = uniqueName('Sheet', new Set(parts.flatMap(([first]) => [...(first?.texts.keys() ?? [])])));
  const entries = parts
    .flat()
    .map((entry) => ({ ...entry, texts: new Map([[heading, nameOf(entry)], ...entry.texts]) }));
  return withIdsToldApart(entries, interview);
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
