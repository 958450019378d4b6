import type { Portfolio, Project } from '../model/portfolio';

export interface ProjectWithTexts {
  readonly project: Project;
  /** By heading. */
  readonly texts: ReadonlyMap<string, string>;
}

/** Rows from different sheets have different columns of text. In a portfolio, every row has them all. */
export function withTextColumns(
  rows: readonly ProjectWithTexts[],
): Pick<Portfolio, 'projects' | 'textColumns'> {
  const textColumns = [...new Set(rows.flatMap(({ texts }) => [...texts.keys()]))];
  if (textColumns.length === 0) return { projects: rows.map(({ project }) => project) };
  const projects = rows.map(({ project, texts }) => ({
    ...project,
    texts: textColumns.map((heading) => texts.get(heading) ?? ''),
  }));
  return { projects, textColumns };
}
