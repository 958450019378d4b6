import { MAX_BENEFIT } from '../../model/limits';
import { cellText } from '../cells/display';
import { cellAddress, columnLetter } from '../cells/sheet';
import type { Cell } from '../cells/sheet';
import { isPercentage, numberIn } from '../cells/writtenNumber';
import type { DecimalMark } from '../cells/writtenNumber';
import { saysPercent } from '../headings/words';
import type { Interview } from '../interview';
import { withFixes } from '../tables/corrections';
import { sheetName } from '../tables/sheetName';
import type { BadCell } from '../types';
import { gatherEvidence } from '../values/decimalMarks';
import { fault, readChance } from '../values/readCell';
import type { Fault } from '../values/readCell';
import { named, quote, shorten } from '../wording';
import { cellAt, headingsIn, labelsDown } from './grid';
import type { Grid, GridColumn, Label, Place } from './grid';

const YES = /^(?:true|t|yes|y|1|x|wahr|vrai|verdadero|verdadeiro)$/i;
const NO = /^(?:false|f|no|n|0|falsch|faux|falso)$/i;

/** Empty, or what R writes for empty. */
export const isBlank = (cell: Cell | undefined): boolean =>
  cell === undefined || cell === 'NA' || (typeof cell === 'string' && /^(?:n\/?a|nan|[-–—])$/i.test(cell));

export const isTruthValue = (cell: Cell | undefined): boolean =>
  YES.test(cellText(cell)) || NO.test(cellText(cell));

export function markIn(grid: Grid, columns: readonly { index: number }[]): DecimalMark {
  const evidence = gatherEvidence(
    grid.body,
    columns.map(({ index }) => ({ index, score: 'feasibility' })),
  );
  return evidence[','] > evidence['.'] ? ',' : '.';
}

/** Reads the cells of grids, and gathers the bad ones. What it returns for a bad cell is never planned with. */
export class GridReader {
  readonly grids: Grid[] = [];
  readonly problems: BadCell[] = [];

  constructor(readonly interview: Interview) {}

  about(grid: Grid): Interview {
    return grid.key ? this.interview.about(`Sheet ${sheetName(grid)}`) : this.interview;
  }

  /** The grid with the user's corrections. It goes on show in the review step. */
  open(found: Grid): Grid {
    const { answers } = this.interview;
    const fixed = withFixes({ key: found.key, above: [found.header], body: found.body }, answers);
    const leftOut = new Set(answers.leftOut);
    const [header] = fixed.above;
    const body = fixed.body.filter(({ number }) => !leftOut.has(found.key + number));
    const grid = { ...found, header, body, columns: headingsIn(header) };
    const skipped = [...grid.above, ...grid.below].map(({ number }) => number);
    if (skipped.length > 0) this.about(grid).note(`Skipped ${named('row', skipped)}: titles or notes.`);
    this.grids.push(grid);
    return grid;
  }

  report(place: Place, { complaint, suggestion }: Fault): void {
    const { grid, row, column } = place;
    const address = cellAddress(row.number, column);
    this.problems.push({
      table: grid.key,
      address,
      row: row.number,
      content: shorten(cellText(cellAt(place)), 200),
      message: `${this.about(grid).place}Cell ${address}${complaint}`,
      ...(suggestion === undefined ? {} : { suggestion }),
      projectRows: [grid.key + row.number],
    });
  }

  reject(place: Place, complaint: string): void {
    const cell = cellAt(place);
    this.report(place, cell === undefined ? { complaint: ` ${complaint}` } : fault(cell, complaint));
  }

  /** Without those that are empty or repeated, which are reported. */
  distinct(labels: readonly Label[]): Label[] {
    const seen = new Map<string, Label>();
    for (const label of labels) {
      const first = seen.get(label.name.normalize());
      if (label.name === '') this.reject(label, 'is empty. Type a name, or leave the row out.');
      else if (first)
        this.reject(label, `repeats cell ${cellAddress(first.row.number, first.column)}. Type another name.`);
      else seen.set(label.name.normalize(), label);
    }
    return [...seen.values()];
  }

  names(grid: Grid, column: number): Label[] {
    return this.distinct(labelsDown(grid, column));
  }

  isTrue(place: Place): boolean {
    const cell = cellAt(place);
    if (cell === undefined || cell === 'FALSE') return false;
    if (!isTruthValue(cell)) this.reject(place, 'is neither TRUE nor FALSE. Type one of them.');
    return YES.test(cellText(cell));
  }

  /** 1 where it is empty. */
  weight(place: Place, mark: DecimalMark): number {
    if (cellAt(place) === undefined) return 1;
    const weight = numberIn(cellAt(place), mark) ?? NaN;
    if (weight >= 0 && weight <= MAX_BENEFIT) return weight;
    this.reject(place, 'is not a weight. Type a number of 0 or more.');
    return 1;
  }

  /** A reader of the chances in some columns, which all run to 1 or all to 100. It gives nothing for a blank. */
  chances(grid: Grid, columns: readonly GridColumn[]): (place: Place) => number | undefined {
    const mark = markIn(grid, columns);
    let [count, aboveOne, highest] = [0, 0, 0];
    for (const { cells } of grid.body)
      for (const { index } of columns) {
        const value = isBlank(cells[index]) || isPercentage(cells[index]) ? 0 : numberIn(cells[index], mark);
        if (!value) continue;
        count++;
        if (value > 1) aboveOne++;
        highest = Math.max(highest, value);
      }
    // A few numbers above 1 are slips, and a scale that ends at 5 or 10 holds no chances.
    const arePercentages = columns.some(({ text }) => saysPercent(text))
      ? aboveOne > 0
      : aboveOne * 2 > count && highest > 10;
    const which = columns.length === 1 ? `column ${columnLetter(columns[0].index)}` : 'the chances';
    if (arePercentages) this.about(grid).note(`Read ${which} as percentages.`);
    return (place) => {
      if (isBlank(cellAt(place))) return undefined;
      const chance = readChance(place.row, place.column, arePercentages ? 100 : 1, mark);
      if (typeof chance === 'number') return chance;
      this.report(place, chance);
      return 0;
    };
  }

  /** As `chances`, where a blank is a fault. */
  requiredChances(grid: Grid, columns: readonly GridColumn[]): (place: Place) => number {
    const read = this.chances(grid, columns);
    return (place) => {
      const chance = read(place);
      if (chance === undefined) this.reject(place, 'gives no chance. Type one, such as 60%.');
      return chance ?? 0;
    };
  }

  noteSkipped(grid: Grid, columns: readonly GridColumn[]): void {
    const headings = columns.map(({ index, text }) => `${columnLetter(index)} (${quote(text)})`);
    if (headings.length > 0) this.about(grid).note(`Skipped ${named('column', headings)}.`);
  }
}
