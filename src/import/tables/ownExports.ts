// Tables that Torreya wrote itself, told by their headings.
import { isCalendarYear } from '../../model/limits';
import { cellText } from '../cells/display';
import type { Row, Sheet } from '../cells/sheet';

const headedBy = (row: Row | undefined, ...headings: string[]): boolean =>
  headings.every((heading) => row?.cells.some((cell) => cellText(cell) === heading));

export const isExportedSchedule = (header: Row | undefined): boolean =>
  headedBy(header, 'Project', 'Start year', 'End year', 'Effective benefit') && !headedBy(header, 'Benefit');

/** What the workbook says of the plan, and not of the projects. */
export const PLAN_COLUMNS = ['Decision', 'Start year', 'Lock', 'Effective benefit', 'Duration (years)'];
const PLAN_SHEETS = [
  'Schedule',
  'Adopted plan',
  'Progress',
  'Species in the plan',
  'Groups in the plan',
  'Curve',
  'Settings',
];

export const isExportedProjects = (header: Row | undefined): boolean =>
  headedBy(header, 'Project id', 'Effective benefit', 'Decision', 'Lock');

/** The other sheets of an exported workbook all follow from its projects. */
export const withoutPlanSheets = (sheets: readonly Sheet[]): readonly Sheet[] =>
  sheets.some(({ rows }) => isExportedProjects(rows[0]))
    ? sheets.filter(({ name = '' }) => !PLAN_SHEETS.includes(name))
    : sheets;

/** An export counts each project's own years, and names the plan's first calendar year among its settings. */
export function exportedFirstYear(sheets: readonly Sheet[]): number | undefined {
  if (!sheets.some(({ rows }) => isExportedProjects(rows[0]))) return undefined;
  const settings = sheets.find(({ name }) => name === 'Settings')?.rows;
  const year = Number(cellText(settings?.find(({ cells }) => cells[0] === 'First calendar year')?.cells[1]));
  return isCalendarYear(year) ? year : undefined;
}
