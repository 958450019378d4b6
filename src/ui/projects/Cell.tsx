import type { ReactNode } from 'react';
import type { Project } from '../../model/portfolio';
import type { TypedProject } from '../../model/typed';
import { editProject } from '../../store/edits';
import { Field } from '../common/Field';

/** Moves the focus to the same column in the row above or below. */
function moveFocus(from: Element, rows: 1 | -1): void {
  const cell = from.closest('td') as HTMLTableCellElement;
  const row = cell.parentElement?.[rows > 0 ? 'nextElementSibling' : 'previousElementSibling'];
  const input = row?.children[cell.cellIndex]?.querySelector('input');
  input?.focus();
  input?.select();
}

interface Props {
  readonly project: Project;
  readonly column: string;
  readonly value: string;
  readonly numeric?: boolean;
  readonly edit: (text: string, typed: TypedProject) => Partial<TypedProject>;
}

/** A cell that is edited where it stands, as in a spreadsheet. A bad value stays in it, marked, with the cure. */
export function Cell({ project: { id }, column, value, numeric, edit }: Props): ReactNode {
  return (
    <div
      onKeyDown={(event) => {
        const rows = ({ ArrowDown: 1, ArrowUp: -1 } as const)[event.key];
        if (!rows) return;
        event.preventDefault();
        moveFocus(event.target as Element, rows);
      }}
    >
      <Field
        label={`${column} of ${id}`}
        caption={false}
        className={`cell ${numeric ? '' : 'words'}`}
        numeric={numeric}
        value={value}
        onCommit={(text) => editProject(id, (typed) => edit(text, typed))}
        onEntered={(input) => moveFocus(input, 1)}
      />
    </div>
  );
}
