// Which rows are options for one species, of which only the best counts.
import { listed } from '../../model/words';
import { labelText } from '../cells/display';
import { describeColumn } from '../columns/listColumns';
import { plainWords, whole, withoutBrackets } from '../headings/words';
import type { Interview } from '../interview';
import type { Entry, OpenTable } from '../rows/entry';
import type { FindRow } from '../rows/findRow';
import { looseId } from '../tables/ids';
import { quote } from '../wording';
import { idsNamed, saysNothing } from './linkCells';

const SPECIES = whole(
  '(?:(?:target|focal|threatened) )?species(?: (?:name|id|code|helped))?|(?:scientific|latin|common) name|especie|espece',
);

/** Rows and names that are tied together, each group under the first name that it was given. */
class Groups {
  private readonly groups = new Map<Entry | string, { name: string; members: (Entry | string)[] }>();

  join(entry: Entry, other: Entry | string, name: string): void {
    const [kept, merged] = [other, entry]
      .map((member) => this.groups.get(member) ?? { name, members: [member] })
      .sort((a, b) => b.members.length - a.members.length);
    this.groups.set(kept.members[0], kept);
    if (kept === merged) return;
    for (const member of merged.members) {
      kept.members.push(member);
      this.groups.set(member, kept);
    }
  }

  nameOf(entry: Entry): string | undefined {
    return this.groups.get(entry)?.name;
  }
}

type SpeciesColumn = OpenTable['layout']['columns'][number];

const speciesColumn = ({ table, layout }: OpenTable): SpeciesColumn | undefined =>
  layout.columns.find(
    ({ role, text }) =>
      !table.exported &&
      (role === 'name' || role === 'text') &&
      SPECIES.test(plainWords(withoutBrackets(text))),
  );

function askAboutSharedSpecies(entries: readonly Entry[], groups: Groups, interview: Interview): void {
  const columns = new Map(
    [...new Set(entries.map(({ source }) => source))].map((s) => [s, speciesColumn(s)]),
  );
  const bySpecies = new Map<string, { name: string; column: SpeciesColumn; rows: Entry[] }>();
  for (const entry of entries) {
    const column = columns.get(entry.source);
    const name = column && labelText(entry.row.cells[column.index]);
    if (!column || !name || saysNothing(name) || !entry.scores.benefit) continue;
    if (!bySpecies.get(looseId(name))?.rows.push(entry))
      bySpecies.set(looseId(name), { name, column, rows: [entry] });
  }
  const shared = [...bySpecies.values()].filter(
    ({ rows }) => new Set(rows.map((row) => groups.nameOf(row) ?? row)).size > 1,
  );
  if (shared.length === 0) return;
  const [{ name, column, rows }, ...rest] = shared;
  const likewise =
    rest.length > 0
      ? `, and likewise for ${listed(
          rest.map((one) => quote(one.name)),
          4,
        )}`
      : '';
  const answer = interview.ask(
    'shared-species',
    `${listed(
      rows.map(({ id }) => quote(id)),
      4,
    )} share ${quote(name)} in column ${describeColumn(column)}${likewise}. Are rows for one species alternatives?`,
    [
      ['alternatives', 'Yes, they are alternatives: only the best one funded counts'],
      ['add', 'No, their benefits add up'],
    ],
  );
  interview.note(`Rows for one species ${answer === 'add' ? 'add up' : 'were read as alternatives'}.`);
  if (answer !== 'alternatives') return;
  for (const one of shared) for (const row of one.rows) groups.join(row, looseId(one.name), one.name);
}

/** A cell may name the species, or the rows that this one is an alternative to. */
export function readAlternatives(
  entries: readonly Entry[],
  find: FindRow,
  interview: Interview,
): (entry: Entry) => string | undefined {
  const groups = new Groups();
  for (const entry of entries) {
    for (const { role, text } of entry.links) {
      const { exported } = entry.source.table;
      if (role !== 'alternative' || (!exported && saysNothing(text))) continue;
      groups.join(entry, exported ? text : looseId(text), text);
      const rows = exported ? [] : idsNamed(text, (id) => find(id) !== undefined).map(find);
      if (rows.every((row) => row !== undefined)) for (const row of rows) groups.join(row, entry, text);
    }
  }
  askAboutSharedSpecies(entries, groups, interview);
  return (entry) => groups.nameOf(entry);
}
