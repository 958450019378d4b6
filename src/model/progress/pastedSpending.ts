import { parseTypedAmount, type Cents } from '../money';
import { indexById, isGivenUp, type Portfolio } from '../portfolio';
import { counted, inSentence } from '../words';
import type { YearEntry } from './history';
import { changedEntry, unplannedEntry, type FormRow } from './openYear';

/** A line's cells. With no tab in it, a known id at its start may be followed by any separator. */
function cellsOf(line: string, isId: (text: string) => boolean): string[] {
  if (line.includes('\t')) return line.split('\t').map((cell) => cell.trim());
  const cut = [...line.matchAll(/[;,\s]/g)].findLast(({ index }) => isId(line.slice(0, index).trim()))?.index;
  return cut === undefined ? [line.trim()] : [line.slice(0, cut).trim(), line.slice(cut + 1).trim()];
}

/**
 * Reads what was spent: an id and an amount on each line, or amounts alone, which go down the form from the row `from`.
 * Without `from`, amounts alone must be one for each row. A string says what is wrong, and then nothing is taken.
 */
export function pastedSpending(
  text: string,
  portfolio: Portfolio,
  form: readonly FormRow[],
  from?: number,
): YearEntry[] | string {
  const { projects, currency } = portfolio;
  const amountIn = (cell: string): Cents | undefined =>
    /^\p{Sc}?\s*[-–—]$/u.test(cell) ? 0 : parseTypedAmount(cell, currency);
  const isId = (cell: string): boolean => indexById(projects).has(cell);
  const all = text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line, k) => ({ line, place: `Line ${k + 1}` }));
  // "1,200" is an amount, even if some project has the id 1.
  const hasIds =
    text.includes('\t') ||
    all.some(({ line }) => amountIn(line.trim()) === undefined && cellsOf(line, isId).length > 1);
  const cellsIn = (line: string): string[] => (hasIds ? cellsOf(line, isId) : [line.trim()]);
  // Among amounts alone, a first line of words may as well be one that is unknown, so it cannot just be skipped.
  const [first, ...rest] = cellsIn(all[0].line);
  const hasHeader = hasIds && !isId(first) && rest.every((cell) => amountIn(cell) === undefined);
  const lines = all.slice(Number(hasHeader)).map(({ line, place }) => ({ place, cells: cellsIn(line) }));
  const room = form.length - (from ?? 0);
  if (!hasIds && (from === undefined ? lines.length !== room : lines.length > room))
    return `That is ${counted(lines.length, 'line')} for ${counted(room, 'project')}. Paste each project's id beside its amount.`;

  const onForm = new Map(form.map((row) => [row.entry.id, row]));
  const entries = new Map<string, YearEntry>();
  for (const [k, { place, cells }] of lines.entries()) {
    const [id, cell] = hasIds ? cells : [form[(from ?? 0) + k].entry.id, cells[0]];
    if (cells.length > 2)
      return `${place} has ${cells.length} cells. Paste two columns: the id and the amount.`;
    if (cells.every((one) => one === '') || cell === '') continue;
    const row = indexById(projects).get(id);
    const name = `“${inSentence(id)}”`;
    if (row === undefined)
      return `${place}: no project has the id ${name}. Correct it, or leave that line out.`;
    const spent = amountIn(cell ?? '');
    if (spent === undefined)
      return `${place}: “${inSentence(cell ?? '')}” is not an amount of 0 or more. Write it like 12,500.50.`;
    if (entries.has(id)) return `${place}: ${name} is listed twice. Add its amounts up.`;
    const [project, known] = [projects[row], onForm.get(id)];
    if (spent > 0 && project.costs.length === 0)
      return `${place}: ${name} has no cost of its own. Give the amount to its parts.`;
    if (spent > 0 && isGivenUp(project.outcome))
      return `${place}: ${name} was given up in a closed year. Reopen that year, or leave this line out.`;
    if (known) entries.set(id, changedEntry(known, { spent }));
    else if (spent > 0) entries.set(id, { ...unplannedEntry(project), spent });
  }
  return entries.size ? [...entries.values()] : 'It has no amount. Paste two columns: the id and the amount.';
}
