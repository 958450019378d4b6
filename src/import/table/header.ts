// The rows of a header, as one heading for each column.
import { cellText } from '../cells/display';
import { filledColumns, type Row } from '../cells/sheet';
import { readHeading, TOTAL_RANK, type Heading } from '../headings/headings';
import { bareWord, isBareEnd } from '../headings/rangeHeadings';
import { wordsBesideMoney } from '../headings/words';

export interface HeaderColumn {
  /** The column's own header cells, joined. */
  readonly heading: string;
  /** With the label of its group, such as "Cost ($000)" over several years. */
  readonly fullHeading: string;
  readonly meaning?: Heading;
}

export interface Header {
  readonly rows: readonly Row[];
  /** By column index. */
  readonly columns: ReadonlyMap<number, HeaderColumn>;
}

function readColumn(texts: readonly string[]): Heading | undefined {
  const own = texts.map(readHeading);
  if (texts.length === 1) return own[0];
  const joined = readHeading(texts.join(' '));
  // "Cost" over "Benefit" or "Notes" is a group's label, not a cost of some kind.
  if (joined && !(joined.kind === 'total' && joined.rank < TOTAL_RANK.cost)) return joined;
  // "Effective" over "benefit" is one heading on two lines.
  if (/^(?:effective|total|weighted|net)$/i.test(texts[0])) return undefined;
  const known = own.filter((meaning) => meaning !== undefined);
  return known.findLast(({ kind }) => kind !== 'total' && kind !== 'unit') ?? known[0] ?? joined;
}

/** Gives "Year 1", over "Staff" and "Travel", to both. Such parts recur under every year. */
function spreadYears(columns: Map<number, HeaderColumn>, [upper, lower]: readonly Row[]): void {
  const part = (index: number): string => cellText(lower.cells[index]);
  const parts = [...columns.keys()].map(part);
  for (const [index, { meaning }] of columns) {
    const left = columns.get(index - 1);
    if (left?.meaning?.kind !== 'year' || upper.cells[index]) continue;
    if (meaning?.kind === 'year') {
      // A quarter or a month takes the year that stands over the first of them.
      if (meaning.part && left.meaning.part && !meaning.calendar && !meaning.ordinal) {
        const text = left.heading.replace(part(index - 1), () => part(index));
        columns.set(index, {
          heading: text,
          fullHeading: text,
          meaning: { ...left.meaning, part: meaning.part },
        });
      }
      continue;
    }
    const recurs = parts.filter((other) => other && other === part(index)).length > 1;
    // Whatever follows a plain "Cost" is something else.
    if (!recurs || !wordsBesideMoney(part(index - 1))) continue;
    const text = left.heading.replace(part(index - 1), () => part(index));
    columns.set(index, { heading: text, fullHeading: text, meaning: left.meaning });
  }
}

/**
 * By column, the headings that two rows make where "Cost" stands over "Low", "Best" and "High". The label stands over the
 * first of them only. The best estimate gets the label alone, whatever its own word.
 */
export function estimateGroups(upper: Row, lower: Row): Map<number, string> {
  const headings = new Map<number, string>();
  const own = (index: number): string => cellText(lower.cells[index]);
  for (const first of filledColumns(upper)) {
    const group = [first];
    while (group.length < 3 && own(first + group.length) && !upper.cells[first + group.length])
      group.push(first + group.length);
    const others = group.filter((index) => !isBareEnd(own(index)));
    const isRange =
      group.length - others.length === 2 ||
      (others.length < group.length && others.every((index) => bareWord(own(index))));
    if (
      !isRange ||
      group.length === 1 ||
      !own(first) ||
      others.some((index) => readHeading(own(index))?.kind === 'label')
    )
      continue;
    const label = cellText(upper.cells[first]);
    for (const index of group)
      headings.set(index, others.length === 1 && index === others[0] ? label : `${label} (${own(index)})`);
  }
  return headings;
}

export function readHeader(rows: readonly Row[]): Header {
  const indexes = [...new Set(rows.flatMap(filledColumns))].sort((a, b) => a - b);
  const columns = new Map<number, HeaderColumn>();
  let group = '';
  for (const index of indexes) {
    const texts = rows.map((row) => cellText(row.cells[index])).filter(Boolean);
    const text = texts.join(' ');
    const meaning = readColumn(texts);
    // A group's label stands over its first column only, merged or not.
    const top = cellText(rows[0].cells[index]);
    const isTime = meaning?.kind === 'year' || meaning?.kind === 'band';
    if (top) group = isTime && readHeading(top)?.kind !== 'year' ? top : '';
    columns.set(index, {
      heading: text,
      fullHeading: top || !isTime ? text : `${group} ${text}`,
      meaning,
    });
  }
  if (rows.length < 2) return { rows, columns };
  const [upper, lower] = rows.slice(-2);
  spreadYears(columns, [upper, lower]);
  for (const [index, heading] of estimateGroups(upper, lower))
    columns.set(index, { heading, fullHeading: heading, meaning: readHeading(heading) });
  return { rows, columns };
}
