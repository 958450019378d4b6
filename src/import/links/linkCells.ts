// The cells under Needs, After and Alternative for, before it is known which rows they name.
import { splitIds } from '../../model/links';
import { labelText } from '../cells/display';
import type { Row } from '../cells/sheet';
import { layOut } from '../columns/layout';
import type { Layout } from '../columns/layout';
import type { LinkRole } from '../columns/roles';
import type { OpenTable } from '../rows/entry';
import { withFixes } from '../tables/corrections';
import { idsIn, looseId } from '../tables/ids';
import type { Table } from '../tables/table';
import type { Answers } from '../types';

export interface LinkCell {
  readonly role: LinkRole;
  readonly source: OpenTable;
  readonly row: Row;
  readonly column: number;
  readonly text: string;
}

const NOTHING = /^(?:[-–—]+|0|n\/?a|none|nil|nothing|no)\.?$/i;

export const saysNothing = (text: string): boolean => NOTHING.test(text);

export const linkCellsIn = (row: Row, { links }: Layout): Omit<LinkCell, 'source'>[] =>
  links.flatMap(({ index, link }) =>
    row.cells[index] ? { role: link, row, column: index, text: labelText(row.cells[index]) } : [],
  );

export const hasNeeds = (cells: readonly Pick<LinkCell, 'role' | 'text'>[]): boolean =>
  cells.some(({ role, text }) => role !== 'alternative' && !saysNothing(text));

/** As `splitIds`, and also "Fence and Rats" where both are known. */
export const idsNamed = (text: string, isKnown: (id: string) => boolean): string[] =>
  splitIds(text, isKnown).flatMap((id) => {
    if (isKnown(id)) return id;
    const parts = id.replace(/^and /i, '').split(/ and | ?[+&/] ?/i);
    return parts.every(isKnown) ? parts : saysNothing(id) ? [] : id;
  });

/** By `looseId`, all that some row of these tables needs. */
export function neededIn(tables: readonly Table[], answers: Answers): Set<string> {
  const isKnown = (id: string): boolean => tables.some((table) => idsIn(table).has(looseId(id)));
  return new Set(
    tables.flatMap((table) => {
      const layout = layOut(table, answers);
      if (layout.links.length === 0) return [];
      return withFixes(table, answers)
        .body.flatMap((row) => linkCellsIn(row, layout))
        .flatMap(({ role, text }) => (role === 'alternative' ? [] : idsNamed(text, isKnown).map(looseId)));
    }),
  );
}
