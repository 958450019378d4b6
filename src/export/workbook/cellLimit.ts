import { joinIds } from '../../model/links';
import type { Portfolio } from '../../model/portfolio';
import { formatCount, inSentence, listed } from '../../model/words';

/** The most characters that a cell of a workbook holds. */
const MAX_CELL_LENGTH = 32_767;

export const fitCell = (text: string): string =>
  text.length > MAX_CELL_LENGTH
    ? `${text.slice(0, MAX_CELL_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`
    : text;

const isLong = (text = ''): boolean => text.length > MAX_CELL_LENGTH;

/** Says whose texts a workbook cannot hold whole, if any. */
export function shortenedSentence({ projects, species = [] }: Portfolio): string | undefined {
  const of = (what: string, rows: readonly { id: string }[]): string[] => {
    const ids = rows.map(({ id }) => inSentence(id.length > 40 ? `${id.slice(0, 40)}…` : id));
    return ids.length > 0 ? [`${what} of ${listed(ids)}`] : [];
  };
  const cut = [
    ...of('the id or name', [
      ...projects.filter(({ id, name }) => isLong(id) || isLong(name)),
      ...species.filter(({ id }) => isLong(id)),
    ]),
    ...of(
      'a kept text',
      projects.filter(({ texts }) => texts?.some((text) => isLong(text))),
    ),
    ...of(
      'a list of links',
      projects.filter(({ needs, after, alternativeFor }) =>
        [joinIds(needs), joinIds(after), alternativeFor].some((text) => isLong(text)),
      ),
    ),
  ];
  if (cut.length === 0) return undefined;
  return `A workbook's cell holds ${formatCount(MAX_CELL_LENGTH)} characters, so ${listed(cut)} ${cut.length > 1 ? 'are' : 'is'} cut short there. Shorten what is too long, or use “Save plan”, which keeps it whole.`;
}
