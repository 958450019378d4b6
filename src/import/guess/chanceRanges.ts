// A study's low and high chances: in sheets of their own, or beside the best ones.
import type { WhichEstimate } from '../../model/recipe';
import { cellText } from '../cells/display';
import { estimateHeadings, whichEstimate } from '../headings/rangeHeadings';
import type { Column, Layout } from '../table/layout';
import { looseName } from '../table/names';
import { estimateLabels, isBare, titleEstimate } from './estimateLabels';

/** What a sheet's name says that all its chances are or, failing that, its title. */
export function sheetEstimate({ sheet, above, header }: Layout): WhichEstimate {
  const titles = [...above, ...header].flatMap(({ cells }) => {
    const [text, another] = cells.map(cellText).filter(Boolean);
    return (!another && titleEstimate(text ?? '')) || [];
  });
  const [said] = [...estimateHeadings(sheet.name ?? ''), ...titles];
  return said ? whichEstimate(said.word) : 'best';
}

export interface Twin {
  readonly column: Column;
  readonly estimate: WhichEstimate;
  /** What it is an estimate of: its heading, or that of its best twin, without a word such as "low". */
  readonly subject: string;
}

/**
 * Tells some columns apart as estimates of the same things. A species may be called "Least tern", so such a word counts
 * only where another column has the rest of the heading. A bare "Low" or "High" belongs to the column before it.
 */
export function twinsAmong(layout: Layout, columns: readonly Column[]): Twin[] {
  const labelsOf = (column: Column) => estimateLabels(layout).get(column) ?? [];
  const bestNames = new Set(
    columns.flatMap((column) =>
      [
        column.heading,
        ...labelsOf(column).flatMap(({ word, subject }) => (word === 'best' ? subject : [])),
      ].map(looseName),
    ),
  );
  let before = '';
  const twins = columns.map((column): Twin => {
    const label = labelsOf(column).find(
      ({ subject }) => isBare(subject) || bestNames.has(looseName(subject)),
    );
    const subject = label ? (isBare(label.subject) ? before : label.subject) : column.heading;
    before = subject;
    return { column, estimate: label ? whichEstimate(label.word) : 'best', subject };
  });
  const ranged = new Set(
    twins.flatMap(({ estimate, subject }) => (estimate === 'best' ? [] : looseName(subject))),
  );
  return twins.map((twin) =>
    ranged.has(looseName(twin.subject)) ? twin : { ...twin, subject: twin.column.heading },
  );
}
