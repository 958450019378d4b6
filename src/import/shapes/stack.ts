// Makes one list from the projects of several sheets.
import { listed } from '../../model/words';
import type { Interview } from '../interview';
import type { Entry, Projects } from '../rows/entry';
import { added } from '../values/amounts';
import { quote, uniqueName } from '../wording';

/** Counts the years of several tables from the earliest calendar year in any of them. */
export function inStep(readings: readonly Projects[]): { firstYear?: number; parts: (readonly Entry[])[] } {
  const [firstYear] = readings.flatMap((reading) => reading.firstYear ?? []).sort((a, b) => a - b);
  const parts = readings.map(({ entries, firstYear: own = firstYear }) =>
    own === firstYear
      ? entries
      : entries.map((entry) => ({ ...entry, costs: added([], entry.costs, own - firstYear) })),
  );
  return { firstYear, parts };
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
