// What a study is: tables of another program's or method's own layout, which together make a linked portfolio.
import type { Portfolio } from '../../model/portfolio';
import type { Lock } from '../../model/settings';
import { labelText } from '../cells/display';
import { isNumber } from '../cells/writtenNumber';
import { whole, plainWords } from '../headings/words';
import type { Grid, GridColumn, Place } from '../grids/grid';
import { isBlank } from '../grids/gridReader';
import type { GridReader } from '../grids/gridReader';
import type { ProjectWithTexts } from '../keptTexts';
import { uniqueName } from '../wording';

/** A grid, with the column that names its rows. */
export interface Listing {
  readonly grid: Grid;
  readonly names: number;
}

export interface StudyRow extends ProjectWithTexts {
  /** Where a fault of its links is reported. */
  readonly place: Place;
}

export interface Findings extends Pick<Portfolio, 'currency' | 'species' | 'chancesAllowForFeasibility'> {
  readonly rows: readonly StudyRow[];
  readonly locks?: readonly Lock[];
}

export type ReadStudy = (reader: GridReader) => Findings;

/** Gives nothing unless the grids are of its kind. Throws a refusal if they are, but some are missing. */
export type Study = (grids: readonly Grid[]) => ReadStudy | undefined;

const BASELINE_NAME = whole(
  '(?:.* )?(?:base ?line|business as usual|do nothing|status quo|counterfactual)(?: .*)?|bau|base|no (?:action|management)|s 0',
);

export const isBaseline = (name: string): boolean => BASELINE_NAME.test(plainWords(name));

export const holdsNumbers = ({ body }: Grid, column: number): boolean => {
  const cells = body.map(({ cells }) => cells[column]).filter((cell) => !isBlank(cell));
  return cells.filter(isNumber).length * 2 > cells.length;
};

/** Keeps the columns of text among `others`, such as Region, and notes the rest as skipped. */
export function textReader(
  grid: Grid,
  others: readonly GridColumn[],
  reader: GridReader,
): (place: Place) => Map<string, string> {
  const kept = others.filter(
    ({ index }) => !holdsNumbers(grid, index) && grid.body.some(({ cells }) => !isBlank(cells[index])),
  );
  const skipped = others.filter((column) => !kept.includes(column));
  reader.noteSkipped(grid, skipped);
  const taken = new Set<string>();
  const headings = kept.map(({ text }) => uniqueName(text, taken));
  return ({ row }) => new Map(kept.map(({ index }, i) => [headings[i], labelText(row.cells[index])]));
}
