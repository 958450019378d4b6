// The rows of one table, as entries.

import { RANGE_ENDS } from '../../model/ranges';
import { isUnworked, type Row } from '../cells/sheet';
import { saysNothing } from '../table/names';
import { columnName } from '../table/places';
import {
  idReader,
  rowsInTable,
  SCORE_ROLES,
  textIn,
  withRole,
  type Table,
  type TableColumn,
} from '../table/table';
import { fault, otherCellFault, readFigure, readScore, readTruth } from '../table/values';
import type { Calendar } from '../table/years';
import { uniqueName } from '../wording';
import { costReader, type Report } from './costs';
import type { Entry, Flaw, Score } from './entry';
import { shiftChecker } from './shiftedRows';

const NONE = new Map<string, never>();

/** The headings of some columns that are kept, all different. */
function keptColumns(table: Table, columns: readonly TableColumn[]): (readonly [string, TableColumn])[] {
  const taken = new Set<string>();
  return columns.map((column) => [
    uniqueName(
      column.heading.replace(/\s*\n\s*/g, ' ') || `Column ${columnName(table, column.index)}`,
      taken,
    ),
    column,
  ]);
}

function readScores(row: Row, columns: readonly TableColumn[], report: Report): Entry['scores'] {
  const scores: Entry['scores'] = {};
  const empty: TableColumn[] = [];
  for (const column of columns) {
    const value = readScore(row, column);
    if (value === undefined) empty.push(column);
    else if (typeof value === 'object') report(column.index, value);
    // A project succeeds only if it passes every hurdle, such as uptake and technical success.
    else if (
      column.role === 'failure' ||
      (column.role === 'feasibility' && scores.feasibility !== undefined)
    ) {
      const chance = column.role === 'failure' ? 1 - value : value;
      // 1 - 0.55 is not quite 0.45.
      scores.feasibility = Number(((scores.feasibility ?? 1) * chance).toFixed(14));
    } else scores[column.role as Score] = value;
  }
  for (const { index, role } of scores.feasibility === undefined ? [] : empty)
    if (role === 'feasibility' || role === 'failure')
      report(index, fault(undefined, 'is empty. Type a chance from 0 to 1.'));
  return scores;
}

function readLock(row: Row, { first: { lockIn, lockOut } }: Table, report: Report): Entry['lock'] {
  const [isIn, isOut] = [lockIn, lockOut].map((column) => {
    const truth = column && readTruth(row.cells[column.index]);
    if (column && typeof truth === 'object') report(column.index, truth);
    return truth === true;
  });
  if (lockOut && isIn && isOut)
    report(lockOut.index, fault(row.cells[lockOut.index], 'locks out what is locked in. Make one FALSE.'));
  return isIn ? 'in' : isOut ? 'out' : undefined;
}

/** Reads the cells of a row that belong to one option, or to none. */
function entryReader(
  table: Table,
  option: string | undefined,
  calendar: Calendar,
): (row: Row, head: Row) => Entry | undefined {
  const columns = table.columns.filter((column) => (column.option ?? option) === option);
  const own = columns.filter((column) => column.option !== undefined);
  const having = withRole.bind(undefined, { columns });
  const [scores, ids, parts] = [having(...SCORE_ROLES, 'loss'), having('id'), having('part')];
  const pending = having(
    'needs',
    'after',
    'alternative',
    'species',
    'earliest',
    'latest',
    ...RANGE_ENDS.map(({ field }) => field),
  );
  const texts = keptColumns(table, having('text', 'species'));
  const figures = keptColumns(table, having('figure'));
  const [idOf, checkShift] = [idReader(table), shiftChecker(table)];
  const costsOf = costReader(
    table,
    table.costs.filter((column) => columns.includes(column)),
    calendar,
  );

  return (row, head) => {
    // A species need not have every option.
    if (own.length > 0 && own.every((column) => saysNothing(textIn(row, column)))) return undefined;
    const flaws: Flaw[] = [];
    const report: Report = (column, found) => flaws.push({ table, row, column, ...found });
    checkShift?.(row, report);
    for (const { index } of ids) {
      const cell = row.cells[index];
      if (isUnworked(cell)) report(index, otherCellFault(cell, 'an id'));
    }
    const needed = parts.filter(({ index }) => {
      const truth = readTruth(row.cells[index]);
      if (typeof truth === 'object') report(index, truth);
      return truth === true;
    });
    const id = idOf(row);
    const written = option !== undefined && id ? `${id}: ${option}` : id;
    return {
      table,
      row,
      id: written,
      written,
      name: ids.length > 0 ? textIn(row, table.first.name ?? table.first.species) : '',
      ...(option !== undefined && { option: { name: option, of: id || `Row ${head.number}` } }),
      scores: readScores(row, scores, report),
      ...costsOf(row, head, report),
      texts:
        texts.length === 0 ? NONE : new Map(texts.map(([heading, column]) => [heading, textIn(row, column)])),
      figures:
        figures.length === 0
          ? NONE
          : new Map(figures.map(([heading, column]) => [heading, readFigure(row, column) ?? null])),
      pending: [...pending.filter(({ index }) => row.cells[index]), ...needed].map(({ index, role }) => ({
        table,
        row,
        column: index,
        role,
      })),
      lock: readLock(row, table, report),
      flaws,
    };
  };
}

interface TableEntries {
  /** For each project, its rows. */
  readonly groups: Entry[][];
  /** The ids and names of the projects that are left out. */
  readonly leftOut: string[];
}

export function readRows(table: Table, calendar: Calendar): TableEntries {
  const { rows: said, repeats } = table.recipe;
  const options = [...new Set(table.columns.flatMap(({ option }) => option ?? []))];
  const idOf = idReader(table);
  const leftOut: string[] = [];
  const groups = (options.length > 0 ? options : [undefined]).flatMap((option) => {
    const read = entryReader(table, option, calendar);
    const [own, byId] = [[] as Entry[][], new Map<string, Entry[]>()];
    let current: Entry[] | 'out' | undefined;
    for (const row of rowsInTable(table)) {
      const [use, id] = [said[row.number]?.use, idOf(row)];
      if (use === 'skip' || use === 'baseline') continue;
      const isLine =
        current !== undefined &&
        repeats !== 'apart' &&
        use !== 'project' &&
        (id === '' || use === 'line' || (use === 'minus' && !byId.has(id)));
      if (use === 'out' && !isLine) {
        leftOut.push(id, textIn(row, table.first.name));
        current = 'out';
      }
      if (use === 'out' || (isLine && current === 'out')) continue;
      // An accent can be stored in two ways that look the same.
      const group = isLine
        ? (current as Entry[])
        : repeats === 'apart' || !id
          ? undefined
          : byId.get(id.normalize());
      const entry = read(row, group?.[0].row ?? row);
      if (!entry) continue;
      if (use === 'minus' || use === 'noCosts')
        [entry.costs, entry.stated] = [use === 'minus' ? entry.costs.map((cost) => -cost) : [], undefined];
      if (group) group.push(entry);
      else own.push([entry]);
      current = group ?? own[own.length - 1];
      if (!isLine) byId.set(id.normalize(), current);
    }
    return own;
  });
  return {
    groups: options.length > 0 ? groups.sort(([a], [b]) => a.row.number - b.row.number) : groups,
    leftOut: leftOut.filter(Boolean),
  };
}
