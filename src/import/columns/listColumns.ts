import { columnLetter, filledColumns } from '../cells/sheet';
import type { Cell } from '../cells/sheet';
import { isNumber, isPlaceholder } from '../cells/writtenNumber';
import type { HeaderColumn } from '../tables/findHeader';
import type { SplitSheet } from '../tables/table';
import { named, quote } from '../wording';
import type { Heading } from '../headings/headings';

export interface Column extends HeaderColumn {
  readonly index: number;
  /** Its first filled cells. */
  readonly sample: readonly Cell[];
  /** What most of those are. */
  readonly content: 'numbers' | 'text' | 'nothing';
}

const CELLS_SAMPLED = 20;

export const describeColumn = ({ index, text }: Column): string =>
  text ? `${columnLetter(index)} (${quote(text)})` : columnLetter(index);

/** 'columns E ("Staff") and F ("Travel")' */
export const describeColumns = (columns: readonly Column[]): string =>
  named('column', columns.map(describeColumn));

/** A formula that failed or was never worked out most likely stands for a number. */
const standsForNumber = (cell: Cell): boolean =>
  isNumber(cell) || (typeof cell === 'object' && (cell.kind === 'error' || cell.kind === 'uncalculated'));

function contentOf(sample: readonly Cell[]): Column['content'] {
  if (sample.length === 0) return 'nothing';
  const numbers = sample.filter(standsForNumber).length;
  return numbers > 0 && numbers * 2 >= sample.filter((cell) => !isPlaceholder(cell)).length
    ? 'numbers'
    : 'text';
}

/** Every column with a heading or a value, from left to right. */
export function listColumns({ header, body }: SplitSheet): Column[] {
  const samples = new Map<number, Cell[]>();
  for (const row of body) {
    for (const index of filledColumns(row)) {
      const sample = samples.get(index);
      const cell = row.cells[index] ?? '';
      if (!sample) samples.set(index, [cell]);
      else if (sample.length < CELLS_SAMPLED) sample.push(cell);
    }
  }
  return [...new Set([...(header?.columns.keys() ?? []), ...samples.keys()])]
    .sort((a, b) => a - b)
    .map((index) => {
      const sample = samples.get(index) ?? [];
      return {
        index,
        sample,
        content: contentOf(sample),
        ...(header?.columns.get(index) ?? { text: '', fullText: '' }),
      };
    });
}

export const rankOf = ({ heading }: Column): number => (heading && 'rank' in heading ? heading.rank : 0);

/** The columns whose headings say most clearly that they are of this kind. */
export function best(columns: readonly Column[], kind: Heading['kind']): Column[] {
  const ofKind = columns.filter(({ heading }) => heading?.kind === kind);
  const top = Math.max(...ofKind.map(rankOf));
  return ofKind.filter((column) => rankOf(column) === top);
}

export const mostly = ({ sample }: Column, holds: (cell: Cell) => unknown): boolean =>
  sample.filter(holds).length * 2 > sample.length;
