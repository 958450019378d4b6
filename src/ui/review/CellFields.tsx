import type { ReactNode } from 'react';
import type { ShownCell } from '../../import/review';
import { Disclosure } from '../common/Disclosure';
import { Field } from '../common/Field';
import { retype } from './say';

const MOST_FIELDS = 20;

export function CellField({ cell }: { cell: ShownCell }): ReactNode {
  return (
    <Field
      label={`Cell ${cell.address}`}
      className="inline"
      value={cell.content}
      onCommit={(text) => retype([cell], text)}
    />
  );
}

/** A field for each cell, folded away where there are several. */
export function CellFields({ cells }: { cells: readonly ShownCell[] }): ReactNode {
  if (cells.length < 2) return cells[0] && <CellField cell={cells[0]} />;
  return (
    <Disclosure summary="Retype them one by one">
      <div className="stack tight">
        {cells.slice(0, MOST_FIELDS).map((cell) => (
          <CellField key={`${cell.sheet} ${cell.address}`} cell={cell} />
        ))}
      </div>
    </Disclosure>
  );
}
