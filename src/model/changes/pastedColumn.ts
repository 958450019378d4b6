import { indexById, type Portfolio } from '../portfolio';
import { parseProject, portfolioFault, toTyped, type CellEdit } from '../typedProject';
import { counted, folded, inSentence } from '../words';
import type { Work } from '../work';

export interface PasteTarget {
  readonly heading: string;
  readonly numeric?: boolean;
  readonly edit: CellEdit;
  /** The ids of the rows as they are shown, from the one that is pasted into. */
  readonly ids: readonly string[];
}

const IN_DOUBT = /^[-−]?[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^[-−]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const DECIMAL_COMMA = /^[-−]?[\d.]*,\d+$/;

/** "1,200" alone has two readings. In a column whose other numbers have no decimal comma, it is a thousand. */
function ungrouped(values: readonly string[]): readonly string[] {
  const others = values.filter((value) => /\d/.test(value) && !IN_DOUBT.test(value));
  return others.length > 0 && !others.some((value) => DECIMAL_COMMA.test(value))
    ? values.map((value) => (GROUPED.test(value) ? value.replaceAll(',', '') : value))
    : values;
}

/**
 * Fills a column from cells that were copied: values alone go down the rows, and an id and a value go to that id.
 * A string says what is wrong, and then nothing is taken.
 */
export function pastedColumn(
  text: string,
  work: Work,
  { heading, numeric, edit, ids }: PasteTarget,
): { portfolio: Portfolio; count: number } | string {
  const own = work.portfolio.projects;
  const hasIds = text.includes('\t');
  const lines = text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const given = lines.map((cells) => cells[Number(hasIds)] ?? '');
  const values = numeric ? ungrouped(given) : given;
  const repeatsHeading = folded(given[0]) === folded(heading);
  const startsWithId = hasIds && indexById(own).has(lines[0][0]);
  // Without ids, skipping anything but the heading would shift every value by a row.
  const hasHeader = !startsWithId && (hasIds && numeric ? !/\d/.test(given[0]) : repeatsHeading);
  const first = Number(hasHeader);
  if (!hasIds && lines.length - first > ids.length)
    return `That is ${counted(lines.length - first, 'value')} for ${counted(ids.length, 'row')} from here down. Paste higher up, or copy the ids too.`;

  const projects = [...own];
  const lineOf = new Map<number | undefined, string>();
  for (let k = first; k < lines.length; k++) {
    if (hasIds && lines[k].join('') === '') continue;
    const id = hasIds ? lines[k][0] : ids[k - first];
    const [place, name, row] = [`Line ${k + 1}`, `“${inSentence(id)}”`, indexById(own).get(id)];
    if (lines[k].length > 2)
      return `${place} has ${lines[k].length} cells. Copy one column of values, or two with the ids first.`;
    if (row === undefined)
      return `${place}: no project has the id ${name}. Correct it, or leave that line out.`;
    if (lineOf.has(row)) return `${place}: ${name} is listed twice. Keep one of them.`;
    const typed = toTyped(own[row], work.firstYear);
    const parsed = parseProject({ ...typed, ...edit(values[k], typed) }, work, own[row]);
    if ('faults' in parsed)
      return `${place}, for ${name}, ${given[k] ? `says “${inSentence(given[k])}”` : 'is empty'}. ${Object.values(parsed.faults)[0]}`;
    projects[row] = parsed.project;
    lineOf.set(row, place);
  }
  const portfolio = { ...work.portfolio, projects };
  const fault = portfolioFault(portfolio, work);
  if (fault) return lineOf.has(fault.row) ? `${lineOf.get(fault.row)}: ${fault.message}` : fault.message;
  return { portfolio, count: lineOf.size };
}
