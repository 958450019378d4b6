import { numberIn } from '../cells/writtenNumber';
import { linesOf } from '../rows/entry';
import type { Entry } from '../rows/entry';

const ROWS_SAMPLED = 500;

/** A number up to this size is too small to be one of these projects' costs, as the sheet writes them. */
export function trifleBeside(entries: readonly Entry[]): number {
  const written = entries
    .slice(0, ROWS_SAMPLED)
    .flatMap(linesOf)
    .flatMap(({ row, source }) =>
      source.layout.costs.map(({ index }) => numberIn(row.cells[index], source.dialect.costMark) ?? 0),
    )
    .filter((value) => value > 0)
    .sort((a, b) => a - b);
  // With no costs to compare, only a score is safe.
  return written.length === 0 ? 1 : Math.min(10, written[written.length >> 1] / 100);
}
