import type { ReactNode } from 'react';
import type { Project } from '../../model/portfolio';
import type { TypedProject } from '../../model/typed';
import { editProject } from '../../store/projectEdits';
import { Cell, type CellProps } from '../common/Cell';

interface ProjectProps extends Pick<CellProps, 'value' | 'numeric'> {
  readonly project: Project;
  readonly column: string;
  readonly edit: (text: string, typed: TypedProject) => Partial<TypedProject>;
}

export function ProjectCell({ project: { id }, column, edit, ...rest }: ProjectProps): ReactNode {
  return (
    <Cell
      {...rest}
      label={`${column} of ${id}`}
      onCommit={(text) => editProject(id, (typed) => edit(text, typed))}
    />
  );
}
