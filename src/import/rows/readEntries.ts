import { cellText, labelText } from '../cells/display';
import type { Row } from '../cells/sheet';
import type { PlacedColumn } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import type { Interview } from '../interview';
import { linkCellsIn } from '../links/linkCells';
import { otherCellFault, readAmount, readScore } from '../values/readCell';
import type { Fault } from '../values/readCell';
import { holdsUnits, readUnit } from '../values/rowUnits';
import { windowCellsIn } from '../windows/windowCells';
import { addressOf, faultAt, problemAt, textHeadings } from './entry';
import type { Entry, OpenTable } from './entry';
import { mergedCosts, shiftFinder } from './misalignment';

const NO_TEXTS = new Map<string, string>();

function countsCosts(column: PlacedColumn, interview: Interview): boolean {
  if (column.chosen || holdsUnits(column)) return true;
  const text = `Does column ${describeColumn(column)} say what the costs of each row are counted in?`;
  const answer = interview.ask('row-units', text, [
    ['yes', 'Yes, scale the costs by it'],
    ['no', 'No, it is about something else'],
  ]);
  return answer !== 'no';
}

/** Reads each row's own unit. One left empty under a project's first row is that row's. */
function unitReader(
  { layout, interview }: OpenTable,
  rows: readonly Row[],
): (row: Row) => number | [number, Fault] {
  const columns = layout.columns.filter(({ role }) => role === 'unit');
  const texts = new Set(columns.flatMap(({ index }) => rows.map(({ cells }) => cellText(cells[index]))));
  const units = new Map([...texts].map((text) => [text, readUnit(text)]));
  const scaled = columns
    .filter(({ index }) => rows.some(({ cells }) => units.get(cellText(cells[index]))?.powerOfTen))
    .filter((column) => layout.costs.length > 0 && countsCosts(column, interview));
  let above = 0;
  return ({ cells }) => {
    if (scaled.length === 0) return 0;
    const { index } = scaled[0];
    if (!cells[index] && layout.id && !cells[layout.id.index]) return above;
    const unit = units.get(cellText(cells[index]));
    if (unit) return (above = unit.powerOfTen);
    return [
      index,
      { complaint: ' does not say what the costs of its row are in. Type a unit, such as $ or $000.' },
    ];
  };
}

/** Reads the cells that are filled. Whether an empty one is a fault depends on what the row turns out to be. */
export function readEntries(rows: readonly Row[], source: OpenTable): Entry[] {
  const { table, layout, dialect } = source;
  const findShift = shiftFinder(table, layout, rows);
  const merged = mergedCosts(table.sheet, layout, rows);
  const headings = textHeadings(layout);
  const unitOf = unitReader(source, rows);

  return rows.map((row) => {
    const placed = { source, row };
    const isTyped = (column: number): boolean => row.retyped?.has(column) ?? false;
    const faults: [number, Fault][] = [];

    const idCell = layout.id && row.cells[layout.id.index];
    if (
      layout.id &&
      typeof idCell === 'object' &&
      (idCell.kind === 'error' || idCell.kind === 'uncalculated')
    )
      faults.push([layout.id.index, otherCellFault(idCell, 'an id')]);

    const scores: Entry['scores'] = {};
    for (const { index, score } of layout.scores) {
      const value = readScore(row, index, score, dialect);
      if (typeof value === 'number') scores[score] = value;
      else if (value) faults.push([index, value]);
    }

    const unit = unitOf(row);
    if (typeof unit !== 'number') faults.push(unit);
    const powerOfTen = typeof unit === 'number' ? unit : 0;
    const costs = new Array<number>(layout.years).fill(0);
    const amounts = layout.costs.map(({ index, year }) => {
      const cover =
        merged.size > 0 && !row.cells[index] && !isTyped(index) && merged.get(addressOf(placed, index));
      const amount = cover
        ? { complaint: ` is merged with ${cover}, so its own cost is not known. Type it, or 0.` }
        : readAmount(row, index, dialect, powerOfTen);
      if (typeof amount !== 'number') faults.push([index, amount]);
      else if (year) costs[year - 1] += amount;
      return typeof amount === 'number' ? amount : 0;
    });
    const stated =
      layout.total &&
      row.cells[layout.total.index] &&
      readAmount(row, layout.total.index, dialect, powerOfTen);

    const shift = findShift(row);
    return {
      source,
      row,
      id: labelText(idCell),
      name: labelText(layout.name && row.cells[layout.name.index]),
      texts:
        headings.length === 0
          ? NO_TEXTS
          : new Map(layout.texts.map(({ index }, i) => [headings[i], labelText(row.cells[index])])),
      links: linkCellsIn(row, layout).map((cell) => ({ ...cell, source })),
      windowCells: windowCellsIn(row, source),
      scores,
      amounts,
      costs,
      stated: typeof stated === 'number' ? stated : undefined,
      powerOfTen,
      problems: [
        ...(shift && !isTyped(shift.column) ? [problemAt(placed, shift.column, shift.message)] : []),
        ...faults.map(([column, fault]) => faultAt(placed, column, fault)),
      ],
    };
  });
}
