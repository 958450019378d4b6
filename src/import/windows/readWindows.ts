// Gives each project its earliest and latest start, once its lines and sheets are joined.
import { counted, listed } from '../../model/words';
import { cellText } from '../cells/display';
import type { WindowRole } from '../columns/roles';
import type { Interview } from '../interview';
import { addressOf, faultAt, withProblems } from '../rows/entry';
import type { Entry, OpenTable, Projects } from '../rows/entry';
import { fault } from '../values/readCell';
import type { Fault } from '../values/readCell';
import { quote } from '../wording';
import { planYearsOf } from './planYears';
import type { PlanYears } from './planYears';
import type { WindowCell } from './windowCells';

const emptyYears = ({ costs }: Entry): number => Math.max(0, costs.findIndex(Boolean));

const fromFirstCost = (entry: Entry): Entry => ({ ...entry, costs: entry.costs.slice(emptyYears(entry)) });

const disagreement = ({ cell, role, source }: WindowCell, first: WindowCell): Fault =>
  fault(
    cell,
    `is not the ${role} start that cell ${first.source === source ? '' : first.source.table.key}${addressOf(first, first.column)} gives the same project. Make them the same, or empty one.`,
    cellText(first.cell),
  );

function withWindow(entry: Entry, years: PlanYears): Entry {
  const window: Partial<Record<WindowRole, number>> = {};
  const firstCells = new Map<WindowRole, WindowCell>();
  const problems = entry.windowCells.flatMap((cell) => {
    const year = years.yearOf(cell, entry);
    if (typeof year !== 'number') return year ? faultAt(cell, cell.column, year) : [];
    const first = firstCells.get(cell.role);
    if (first) return window[cell.role] === year ? [] : faultAt(cell, cell.column, disagreement(cell, first));
    firstCells.set(cell.role, cell);
    window[cell.role] = year;
    return [];
  });
  return withProblems({ ...entry, window }, ...problems);
}

function withoutPassedLimits(entries: readonly Entry[], interview: Interview): readonly Entry[] {
  const passed = new Set(entries.filter(({ window }) => (window?.earliest ?? 1) < 1));
  if (passed.size > 0)
    interview.note(
      `An earliest start before the plan begins is no limit, as for ${listed([...passed].map(({ id }) => quote(id)))}.`,
    );
  return entries.map((entry) => {
    const latest = entry.window?.latest;
    return passed.has(entry) ? { ...entry, window: latest ? { latest } : {} } : entry;
  });
}

/** Costs that already stand in the years of the plan would make a project wait twice. */
function withoutDoubleWait(
  entries: readonly Entry[],
  isDated: boolean,
  interview: Interview,
): readonly Entry[] {
  const limitsOf = ({ window = {} }: Entry): number[] => Object.values(window);
  const isLate = (entry: Entry): boolean =>
    limitsOf(entry).length > 0 && emptyYears(entry) > 0 && !entry.waits && !entry.source.table.exported;
  const suspect = entries.find(
    (entry) => isLate(entry) && (isDated || limitsOf(entry).includes(emptyYears(entry) + 1)),
  );
  if (!suspect) return entries;
  const answer = interview.ask(
    'empty-years',
    `${quote(suspect.id)} has a start window, and ${counted(emptyYears(suspect), 'year')} with no cost before its first. What counts as the start of such a project?`,
    [
      ['drop', 'Its first year with a cost'],
      ['keep', 'The first of the empty years, so that its costs come that much later'],
    ],
  );
  if (answer === 'keep') return entries;
  interview.note('A project with a start window begins with its first cost.');
  return entries.map((entry) => (isLate(entry) ? fromFirstCost(entry) : entry));
}

function withWaitAsLimit(entry: Entry): Entry {
  if (!entry.waits || emptyYears(entry) === 0) return entry;
  const earliest = Math.max(entry.window?.earliest ?? 1, emptyYears(entry) + 1);
  return { ...fromFirstCost(entry), window: { ...entry.window, earliest } };
}

/** `sources` are all the tables read. */
export function readWindows(
  { entries, firstYear }: Projects,
  sources: readonly OpenTable[],
  interview: Interview,
): Projects {
  const cells = entries.flatMap(({ windowCells }) => windowCells);
  if (cells.length === 0) return { entries: entries.map(withWaitAsLimit), firstYear };
  const years = planYearsOf(cells, sources, firstYear, interview);
  if (entries.some(({ countsFromZero, windowCells }) => countsFromZero && windowCells.length > 0))
    interview.note(
      'Start windows count from Year 0 as the costs do, so a start in Year 2 is shown as Year 3.',
    );
  const limited = withoutPassedLimits(
    entries.map((entry) => withWindow(entry, years)),
    interview,
  );
  return {
    entries: withoutDoubleWait(limited, firstYear !== undefined, interview).map(withWaitAsLimit),
    firstYear: years.firstYear,
  };
}
