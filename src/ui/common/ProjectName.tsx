import type { ReactNode } from 'react';
import { projectLabel, type Project } from '../../model/portfolio';

const FITS_ONE_LINE = 33;

/** Names often differ only at the end, so where one line is too short they take two small ones. */
export function ProjectName({ project }: { project: Pick<Project, 'id' | 'name'> }): ReactNode {
  const label = projectLabel(project);
  return (
    <span className={`project-name ${label.length > FITS_ONE_LINE ? 'long' : ''}`} title={label}>
      {label}
    </span>
  );
}
