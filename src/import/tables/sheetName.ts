import { listed } from '../../model/words';
import { quote } from '../wording';
import type { Table } from './table';

export const sheetName = ({ sheet }: Pick<Table, 'sheet'>): string =>
  quote(sheet.name ?? '', 60) + (sheet.hidden ? ' (hidden)' : '');

export const sheetNames = (tables: readonly Table[]): string => listed(tables.map(sheetName));
