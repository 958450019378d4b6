// From the cells that name other rows to a portfolio's links, or to faults at those cells.
import { linkFaults } from '../../model/linkFaults';
import type { Portfolio, Project } from '../../model/portfolio';
import { listed } from '../../model/words';
import { cellAddress } from '../cells/sheet';
import type { Interview } from '../interview';
import { faultAt, withProblems } from '../rows/entry';
import type { Entry } from '../rows/entry';
import { quote } from '../wording';
import { readAlternatives } from './alternatives';
import { rowFinder } from '../rows/findRow';
import type { FindRow } from '../rows/findRow';
import { idsNamed } from './linkCells';

type Links = Pick<Project, 'needs' | 'after' | 'alternativeFor'>;

const FIELDS = ['needs', 'after'] as const;

/** An id that no row has stays as it is, for `linkFaults` to find. */
const idsMeant = (text: string, find: FindRow): string[] =>
  idsNamed(text, (id) => find(id) !== undefined).map((id) => find(id)?.id ?? id);

/** A column headed Needs may only say "Volunteers". If so, and the user agrees, it is kept as text. */
export function withoutProse(entries: readonly Entry[], interview: Interview): readonly Entry[] {
  const cells = entries.flatMap(({ links }) => links.filter(({ role }) => role !== 'alternative'));
  if (cells.length === 0) return entries;
  const find = rowFinder(entries);
  const first = cells.find(({ text }) => idsMeant(text, find).length > 0);
  if (!first || cells.some(({ text }) => idsMeant(text, find).some(find))) return entries;
  const text = `Cell ${cellAddress(first.row.number, first.column)}, ${quote(first.text)}, stands where a row names those that it needs, but no such cell names a row. Correct the cells, or keep them as text.`;
  if (!interview.confirm('prose-links', text, 'They are only text, and no links')) return entries;
  return entries.map((entry) => {
    const texts = new Map(entry.texts);
    for (const { index, link, text: heading } of entry.source.layout.links)
      if (link !== 'alternative')
        texts.set(heading, entry.links.find(({ column }) => column === index)?.text ?? '');
    return { ...entry, texts, links: entry.links.filter(({ role }) => role === 'alternative') };
  });
}

/** One for each entry. A field is absent where it is empty. */
export function readLinks(entries: readonly Entry[], interview: Interview): Links[] {
  const find = rowFinder(entries.some(({ links }) => links.length > 0) ? entries : []);
  const alternativeOf = readAlternatives(entries, find, interview);
  return entries.map((entry) => {
    const links: { -readonly [Field in keyof Links]: Links[Field] } = {};
    for (const field of FIELDS) {
      const ids = entry.links.flatMap(({ role, text }) => (role === field ? idsMeant(text, find) : []));
      if (ids.length > 0) links[field] = [...new Set(ids)];
    }
    const alternativeFor = alternativeOf(entry);
    return alternativeFor ? { ...links, alternativeFor } : links;
  });
}

/** `portfolio` has a row for each entry. */
export function withLinkFaults(entries: readonly Entry[], portfolio: Portfolio): readonly Entry[] {
  const isPlain = ({ links, windowCells }: Entry): boolean => links.length + windowCells.length === 0;
  if (!portfolio.species && entries.every(isPlain)) return entries;
  const find = rowFinder(entries);
  const marked = [...entries];
  for (const { row, field, message } of linkFaults(portfolio)) {
    const entry = marked[row];
    const limit = entry.windowCells.find(({ role }) => role === field);
    // A row whose costs could not be read only seems to have none.
    const seemsFree = portfolio.projects[row].costs.length === 0 && entries[row].problems.length > 0;
    if (seemsFree && (field === 'costs' || limit)) continue;
    const cells = entry.links.filter(({ role }) => role === field);
    const cell = limit ?? cells.find(({ text }) => !idsMeant(text, find).every(find)) ?? cells.at(0);
    const { id, costs } = entry.source.layout;
    const column = cell?.column ?? (field === 'costs' ? costs.at(0) : undefined)?.index ?? id?.index ?? 0;
    marked[row] = withProblems(entry, faultAt(cell ?? entry, column, { complaint: `: ${message}` }));
  }
  return marked;
}

/** A cost that was only forgotten would otherwise pass unseen. */
export function noteCombinations({ projects }: Portfolio, interview: Interview): void {
  const ids = projects.filter(({ costs }) => costs.length === 0).map(({ id }) => quote(id));
  if (ids.length > 0)
    interview.note(
      `With needs and no cost, ${listed(ids)} ${ids.length > 1 ? 'are combinations' : 'is a combination'}: funded whenever all the parts are.`,
    );
}
