import type { ReactNode } from 'react';
import type { CellProblem } from '../../import/types';
import { withoutOverrides } from '../../model/words';
import { answer } from '../../store/importing';
import { Field } from '../common/Field';

export const retype = ({ table, address }: CellProblem, text: string): undefined =>
  void answer(({ fixes }) => ({ fixes: { ...fixes, [table + address]: text } }));

export function CellField({ cell, withSheet }: { cell: CellProblem; withSheet?: boolean }): ReactNode {
  const sheet = withSheet && cell.table ? ` of ${withoutOverrides(cell.table.slice(0, -1))}` : '';
  return (
    <Field
      label={`Cell ${cell.address}${sheet}`}
      className="inline"
      value={cell.content}
      onCommit={(text) => retype(cell, text)}
    />
  );
}
