// Scores and costs in one table.
import { counted } from '../../model/words';
import { askAboutMissingScores } from '../columns/questions';
import type { TableReading } from '../readTable';
import { sheetName } from '../tables/sheetName';
import type { Table } from '../tables/table';
import { isComplete } from '../tables/traits';
import type { Offer, Reader, Shape } from './shape';

export function readWhole(table: Table, reader: Reader): TableReading {
  const reading = reader.read(table, ['benefit', 'costs']);
  if (reading.source) askAboutMissingScores([reading.layout], reading.source.interview);
  return reading;
}

export const offerAlone = (table: Table): Offer => ({
  tables: [table],
  label: `${sheetName(table)}, with ${counted(table.body.length, 'row')}`,
  read: (reader) => readWhole(table, reader),
});

export const oneTable: Shape = (tables) => tables.filter(isComplete).map(offerAlone);
