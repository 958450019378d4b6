import { createContext, use, type ClipboardEvent, type ReactNode } from 'react';
import type { Project } from '../../model/portfolio';
import type { CellEdit } from '../../model/typedProject';
import { editProject, pasteColumn } from '../../store/projectEdits';
import { Cell, type CellProps } from '../common/Cell';

/** The table's rows as they are sorted and filtered, those out of view included. */
export const ShownRows = createContext<readonly { readonly id: string }[]>([]);

interface ProjectProps extends Pick<CellProps, 'value' | 'numeric' | 'placeholder'> {
  readonly project: Project;
  readonly column: string;
  readonly edit: CellEdit;
}

export function ProjectCell({ project: { id }, column, edit, ...rest }: ProjectProps): ReactNode {
  const rows = use(ShownRows);
  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    // A single value is pasted as if it were typed.
    if (!/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    const ids = rows.map((row) => row.id);
    pasteColumn(text, { heading: column, numeric: rest.numeric, edit, ids: ids.slice(ids.indexOf(id)) });
  }
  return (
    <Cell
      {...rest}
      label={`${column} of ${id}`}
      onCommit={(text) => editProject(id, (typed) => edit(text, typed))}
      onPaste={onPaste}
    />
  );
}
