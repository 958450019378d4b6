// What the lines of a project are called.
import { cellText } from '../cells/display';
import { plainWords } from '../headings/words';
import type { Entry } from '../rows/entry';
import { quote } from '../wording';

/** A project's first row, and those under it. */
export type Group = [Entry, ...Entry[]];

export const timeOf = ({ row, source: { layout } }: Entry): string =>
  layout.columns
    .filter(({ role, heading }) => role === 'when' || heading?.kind === 'when')
    .map(({ index }) => cellText(row.cells[index]))
    .join('');

/** For each line, the words that set it apart. Those that describe the whole project are left out. */
export function lineLabels(group: Group): Map<Entry, string[]> {
  const [head] = group;
  const texts = group.map(({ id, name, texts }) => [id === head.id ? '' : id, name, ...texts.values()]);
  const isTelling = texts[0].map((first, i) => texts.some((own) => own[i] !== '' && own[i] !== first));
  return new Map(group.map((line, at) => [line, texts[at].filter((text, i) => text && isTelling[i])]));
}

export const labelKey = ([label = '']: readonly string[] = []): string => plainWords(label.slice(0, 80));

/** 'Row 4 ("Travel")' */
export const describeLine = ({ row }: Entry, [label]: readonly string[] = []): string =>
  `Row ${row.number}${label ? ` (${quote(label)})` : ''}`;
