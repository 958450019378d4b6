// A row for each species, with any of its weight, its baseline and its target.
import { MAX_SPECIES } from '../../model/limits';
import type { Species } from '../../model/portfolio';
import { formatCount } from '../../model/words';
import { isNumber } from '../cells/writtenNumber';
import { whole } from '../headings/words';
import { Refusal } from '../refusal';
import { named, quote } from '../wording';
import { columnHeaded } from './grid';
import type { Grid, GridColumn, Label } from './grid';
import { markIn } from './gridReader';
import type { GridReader } from './gridReader';

export const SPECIES = whole(
  '(?:species|features?|(?:species |ecological )?groups?|taxon|taxa)(?: (?:name|id))?|(?:common |scientific )?name',
);
export const WEIGHT = whole(
  '(?:species |feature |group )?(?:weights?|weighting|wt|importance)|(?:number of|no of|no|num|n) (?:species|spp)',
);
export const BASELINE = whole('baseline(?: chance| persistence)?|(?:chance )?(?:without|with no) funding');
export const TARGET = whole('(?:persistence )?(?:targets?|threshold)(?: chance| persistence)?');

export function checkSpeciesCount(count: number): void {
  if (count > MAX_SPECIES)
    throw new Refusal(
      `There are more than the limit of ${formatCount(MAX_SPECIES)} species. Group some, or split the portfolio.`,
    );
}

/** A column of numbers under an unknown heading may be the weights. */
function askAboutOtherColumns(grid: Grid, others: readonly GridColumn[], reader: GridReader): void {
  const numeric = others.filter(({ index }) => grid.body.some(({ cells }) => isNumber(cells[index])));
  const headings = numeric.map(({ text }) => quote(text));
  const text = `The numbers in ${named('column', headings)} are not used. To use a column, head it Weight or Target and upload it again.`;
  if (numeric.length > 0) reader.about(grid).confirm('species-columns', text, 'Leave them out');
  reader.noteSkipped(grid, others);
}

/** A study gives its baselines elsewhere, so `hasBaselines` is false for it. */
export function readSpecies(
  grid: Grid,
  nameColumn: number,
  hasBaselines: boolean,
  reader: GridReader,
): (Label & { readonly species: Species })[] {
  checkSpeciesCount(grid.body.length);
  const [weight, target] = [columnHeaded(grid, WEIGHT), columnHeaded(grid, TARGET)];
  const baseline = hasBaselines ? columnHeaded(grid, BASELINE) : undefined;
  const used = [nameColumn, weight?.index, baseline?.index, target?.index];
  const others = grid.columns.filter(({ index }) => !used.includes(index));
  askAboutOtherColumns(grid, others, reader);
  const mark = markIn(grid, grid.columns);
  const [baselineOf, targetOf] = [baseline, target].map((column) => {
    const read = column && reader.chances(grid, [column]);
    return (label: Label) => column && read?.({ ...label, column: column.index });
  });
  return reader.names(grid, nameColumn).map((label) => {
    const own = targetOf(label);
    const species = {
      id: label.name,
      weight: weight ? reader.weight({ ...label, column: weight.index }, mark) : 1,
      baseline: baselineOf(label) ?? 0,
      ...(own === undefined ? {} : { target: own }),
    };
    return { ...label, species };
  });
}
