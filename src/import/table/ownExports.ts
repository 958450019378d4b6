// Tables that Torreya wrote itself, told by their headings.
import { isCalendarYear } from '../../model/limits';
import type { Recipe } from '../../model/recipe';
import { cellText } from '../cells/display';
import type { Row, Sheet } from '../cells/sheet';

const headedBy = (row: Row | undefined, ...headings: string[]): boolean =>
  headings.every((heading) => row?.cells.some((cell) => cellText(cell) === heading));

export const isExportedSchedule = (header: Row | undefined): boolean =>
  headedBy(header, 'Project', 'Start year', 'End year', 'Effective benefit') && !headedBy(header, 'Benefit');

export const isExportedPriorities = (header: Row | undefined): boolean =>
  headedBy(header, 'Priority', 'In the plan', 'Running cost', 'Running benefit', 'Loss if stopped here (%)');

/** What the workbook says of the plan, and not of the projects. */
export const PLAN_COLUMNS = ['Decision', 'Start year', 'Lock', 'Effective benefit', 'Duration (years)'];
const PLAN_SHEETS = [
  'Schedule',
  'Priority order',
  'Adopted plan',
  'Progress',
  'Species in the plan',
  'Groups in the plan',
  'Who pays',
  'Grants in the plan',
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

/** What an exported workbook says of its projects on its sheet of settings. */
export function exportedSettings(sheets: readonly Sheet[]): Recipe {
  if (!sheets.some(({ rows }) => isExportedProjects(rows[0]))) return {};
  const rows = sheets.find(({ name }) => name === 'Settings')?.rows;
  const setting = (name: string): string => cellText(rows?.find(({ cells }) => cells[0] === name)?.cells[1]);
  const firstYear = Number(setting('First calendar year'));
  return {
    ...(isCalendarYear(firstYear) && { firstYear }),
    rowsAre: setting('Each row is') === 'A project' ? 'projects' : 'species',
    benefitName: setting('Benefit is called'),
    benefitUnit: setting('Benefit is counted in'),
    keepsFree: true,
  };
}
