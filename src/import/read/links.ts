// From the cells that name other rows to needs and alternatives.
import { listUnder } from '../../model/lists';
import { namesBaseline } from '../headings/speciesHeadings';
import { finderOf, idsNamed, looseName, saysNothing, type Find } from '../table/names';
import { quote } from '../wording';
import { addFlaw, pendingOf, spotText, type Entry } from './entry';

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

/** A cell may name the species, or the rows that this one is an alternative to. */
function readAlternatives(entries: readonly Entry[], find: Find<Entry>): void {
  const groups = new Groups();
  const bySpecies = new Map<string, [Entry, string][]>();
  for (const entry of entries) {
    if (entry.option) groups.join(entry, looseName(entry.option.of), entry.option.of);
    for (const cell of pendingOf(entry, 'alternative', 'species')) {
      const text = spotText(cell);
      if (saysNothing(text)) continue;
      if (cell.role === 'species') {
        if (entry.scores.benefit !== 0) listUnder(bySpecies, looseName(text), [entry, text]);
        continue;
      }
      groups.join(entry, looseName(text), text);
      const rows = idsNamed(text, find).map(find);
      if (rows.every((row) => row !== undefined)) for (const row of rows) groups.join(row, entry, text);
    }
  }
  for (const [key, rows] of bySpecies)
    if (rows.length > 1) for (const [entry] of rows) groups.join(entry, key, rows[0][1]);
  for (const entry of entries) entry.alternativeFor = groups.nameOf(entry);
}

export function readLinks(entries: readonly Entry[]): void {
  if (entries.every(({ pending, option }) => pending.length === 0 && !option)) return;
  // A combination may have the name of its only part, which is then what the name means.
  const find = finderOf(entries.toReversed());
  for (const entry of entries)
    for (const cell of pendingOf(entry, 'needs', 'after', 'part')) {
      const { table, role, column } = cell;
      const isCombination = table.recipe.holds === 'combinations';
      const { of, heading } = table.recipe.columns[column];
      const field = role === 'after' ? 'after' : 'needs';
      for (const id of role === 'part' ? [of ?? heading] : idsNamed(spotText(cell), find)) {
        const other = find(id);
        // A study's list of combinations may give each strategy as its own part, and the baseline too.
        if (isCombination && (other === entry || (!other && namesBaseline(id)))) continue;
        if (!other)
          addFlaw(entry, cell, {
            complaint: ` names ${quote(id)}, which is not among the projects. Correct it, or add that row.`,
          });
        else if (!entry[field]?.includes(other)) entry[field] = [...(entry[field] ?? []), other];
      }
    }
  readAlternatives(entries, find);
}
