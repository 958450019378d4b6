// Which estimate each column holds, and of what, going by its heading and by the row above that.
import { oncePer } from '../../model/cache';
import { cellText } from '../cells/display';
import { estimateHeadings, type EstimateHeading } from '../headings/rangeHeadings';
import { plainWords } from '../headings/words';
import type { Column, Layout } from '../table/layout';

/** What a title may say beside "Low", and still speak for every column under it. */
const ANY_TABLE =
  /^(?:(?:expected|performance|persistence|chances?|probabilit(?:y|ies)|estimates?|of|table) ?)*$/;

/** Whether a subject says nothing but a unit, as in "Low (%)". */
export const isBare = (subject: string): boolean => !/\p{L}/u.test(subject.replace(/[([].*[)\]]/, ''));

export const titleEstimate = (title: string): EstimateHeading | undefined =>
  estimateHeadings(title).find(({ subject }) => ANY_TABLE.test(plainWords(subject)));

/** For each column, the ways to read its label. A label in the upper of two rows also covers the empty cells after it. */
export const estimateLabels = oncePer(
  ({ above, header, columns }: Layout): Map<Column, readonly EstimateHeading[]> => {
    const [lower, upper] = [...above, ...header].slice(-2).reverse();
    const overhead = header.length > 0 && upper?.number === lower.number - 1 ? upper.cells : [];
    let over = '';
    return new Map(
      columns.map((column) => {
        over = cellText(overhead[column.index]) || over;
        const own = cellText(lower?.cells[column.index]);
        const [title, bare] = [
          titleEstimate(over),
          estimateHeadings(own).find(({ subject }) => isBare(subject)),
        ];
        // Text in the first cell alone is the sheet's title.
        const isGroup = overhead.slice(1).some(Boolean);
        if (bare) return [column, [{ ...bare, subject: isGroup ? over : '' }]];
        if (title && own && isGroup) return [column, [{ word: title.word, subject: own }]];
        return [column, estimateHeadings(column.heading)];
      }),
    );
  },
);
