import { parseTypedAmount, type Cents } from '../money';
import { indexById, isGivenUp, type Portfolio } from '../portfolio';
import { counted, folded, inSentence } from '../words';
import type { YearEntry } from './history';
import { changedEntry, unplannedEntry, type FormRow } from './openYear';

const TWO_COLUMNS = 'Paste two columns from a spreadsheet: the id and the amount.';

/** The row with this id or, failing that, the only one that has it in other capitals. */
function rowNamed({ projects }: Portfolio, id: string): number | undefined {
  const exact = indexById(projects).get(id);
  if (exact !== undefined) return exact;
  const alike = [...projects.keys()].filter((i) => folded(projects[i].id) === folded(id));
  return alike.length === 1 ? alike[0] : undefined;
}

/** Cells are parted by tabs or semicolons, or by one comma or space after an id. */
function cellsOf(line: string, portfolio: Portfolio): string[] {
  if (/[\t;]/.test(line)) return line.split(line.includes('\t') ? '\t' : ';').map((cell) => cell.trim());
  const cut = [...line.matchAll(/[, ]/g)].findLast(({ index }) =>
    indexById(portfolio.projects).has(line.slice(0, index).trim()),
  );
  return cut
    ? [
        line.slice(0, cut.index),
        ...line
          .slice(cut.index + 1)
          .trim()
          .split(cut[0]),
      ].map((cell) => cell.trim())
    : [line.trim()];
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
  const amountIn = (cell = ''): Cents | undefined =>
    /^\p{Sc}?\s*[-–—]$/u.test(cell) ? 0 : parseTypedAmount(cell, currency);
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const parted = lines.map((line) => cellsOf(line, portfolio));
  const hasIds = parted.some(
    (cells, k) => cells.length > 1 && (lines[k].includes('\t') || amountIn(lines[k]) === undefined),
  );
  if (
    !hasIds &&
    parted.every((cells) => cells.length > 1) &&
    new Set(parted.map(([id]) => id)).size === lines.length
  )
    return `“${inSentence(lines[0])}” may be one amount, or an id and an amount. ${TWO_COLUMNS}`;
  const room = form.length - (from ?? 0);
  if (!hasIds && (from === undefined ? lines.length !== room : lines.length > room))
    return `That is ${counted(lines.length, 'line')} for ${counted(room, 'project')}. ${TWO_COLUMNS}`;

  const onForm = new Map(form.map((row) => [row.row, row]));
  const entries = new Map<number, YearEntry>();
  for (const [k, line] of lines.entries()) {
    const [id, cell, ...others] = hasIds ? parted[k] : [form[(from ?? 0) + k].entry.id, line.trim()];
    const [place, name] = [`Line ${k + 1}`, `“${inSentence(id)}”`];
    if (others.length > 0) return `${place} has ${others.length + 2} cells. ${TWO_COLUMNS}`;
    const [row, spent] = [rowNamed(portfolio, id), amountIn(cell)];
    const isHeader = k === 0 && spent === undefined && (cell ? /\p{L}/u.test(cell) : !/\d/.test(id));
    if (
      cell === '' ||
      line.trim() === '' ||
      (row === undefined && (isHeader || /^(grand )?totals?:?$/i.test(id)))
    )
      continue;
    if (row === undefined)
      return `${place}: no project has the id ${name}. Correct it, or leave that line out.`;
    if (spent === undefined)
      return `${place}: “${inSentence(cell ?? '')}” is not an amount of 0 or more. Write it like 12,500.50.`;
    if (entries.has(row)) return `${place}: ${name} is listed twice. Add its amounts up.`;
    const [project, known] = [projects[row], onForm.get(row)];
    if (spent > 0 && project.costs.length === 0)
      return `${place}: ${name} has no cost of its own. Give the amount to its parts.`;
    if (spent > 0 && isGivenUp(project.outcome))
      return `${place}: ${name} was given up in a closed year. Reopen that year, or leave this line out.`;
    // Nothing spent on what was due to start means that it has not.
    const hasSlipped =
      spent === 0 && !project.began && project.costs[0] > 0 && known?.entry.status === 'running';
    if (known) entries.set(row, changedEntry(known, hasSlipped ? { status: 'notStarted' } : { spent }));
    else if (spent > 0) entries.set(row, { ...unplannedEntry(project), spent });
  }
  return entries.size ? [...entries.values()] : `It has no amount. ${TWO_COLUMNS}`;
}
