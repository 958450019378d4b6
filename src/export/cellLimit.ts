import type { Portfolio } from '../model/portfolio';
import { formatCount, inSentence, listed } from '../model/words';

/** The most characters that a cell of a workbook holds. */
const MAX_CELL_LENGTH = 32_767;

export const fitCell = (text: string): string =>
  text.length > MAX_CELL_LENGTH
    ? `${text.slice(0, MAX_CELL_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`
    : text;

/** Says which projects' ids or names a workbook cannot hold whole, if any. */
export function shortenedSentence({ projects }: Portfolio): string | undefined {
  const long = projects.filter(({ id, name = '' }) => Math.max(id.length, name.length) > MAX_CELL_LENGTH);
  if (long.length === 0) return undefined;
  const ids = long.map(({ id }) => inSentence(id.length > 40 ? `${id.slice(0, 40)}…` : id));
  return `A workbook's cell holds ${formatCount(MAX_CELL_LENGTH)} characters, so the id or name of ${listed(ids)} is cut short there. Shorten it in the Projects tab, or use “Save plan”, which keeps it whole.`;
}
