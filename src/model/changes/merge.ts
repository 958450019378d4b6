import type { Grant } from '../grants/grant';
import { MAX_YEARS } from '../limits';
import { sum } from '../lists';
import {
  begunRows,
  closedYears,
  indexById,
  projectCost,
  projectWithId,
  type Portfolio,
  type Project,
} from '../portfolio';
import { RANGE_ENDS, RANGE_FIELDS } from '../ranges';
import type { Lock } from '../settings';
import { withHistory, type PortfolioAndHistory } from '../work';
import { begunProjectCosts, byCalendar, waitingProjectCosts } from './calendarCosts';

/** What a sheet gives. */
export interface SheetContents {
  readonly portfolio: Portfolio;
  /** The calendar year of its Year 1. */
  readonly firstYear?: number;
  /** Whether its costs stand in calendar years, and not in each project's own. */
  readonly isDated?: boolean;
  /** By id, the number of empty years that were left off the front of a project's costs. */
  readonly droppedYears?: ReadonlyMap<string, number>;
  /** Those that its tables set. */
  readonly locks?: readonly Lock[];
  /** Present where there is a sheet of them. */
  readonly grants?: readonly Grant[];
  /** The scores that it has no column for, and that are 1 in every row for want of one. */
  readonly lacks?: readonly ('benefit' | 'uniqueness' | 'feasibility')[];
}

/** Counts a window of a sheet that begins `shift` years later as the plan does. */
function withWindowShifted(project: Project, shift: number): Project {
  const [earliest, latest] = [project.earliest, project.latest].map(
    (year) => year && Math.max(1, Math.min(MAX_YEARS, year + shift)),
  );
  return { ...project, ...(earliest && { earliest }), ...(latest && { latest }) };
}

/** The range of a cost stays in proportion, where the sheet's columns hold only a part of the years. */
function withCosts(project: Project, costs: Project['costs']): Project {
  const [before, after] = [projectCost(project), sum(costs)];
  const ends = Object.values(RANGE_FIELDS.cost).flatMap((field) => {
    const end = project[field];
    return end === undefined ? [] : [[field, before ? Math.round(end * (after / before)) : end + after]];
  });
  return { ...project, ...Object.fromEntries(ends), costs };
}

/** The given scores, such as benefit, with the fields that hold their low and high estimates. */
export const withRangeFields = (scores: SheetContents['lacks'] = []): (keyof Project)[] => [
  ...scores,
  ...RANGE_ENDS.flatMap(({ of, field }) => (scores.some((score) => score === of) ? field : [])),
];

/** A project's costs by its own years. It `isOffCalendar` if that moves any from or to a year that is still open. */
function ownCosts(
  work: PortfolioAndHistory,
  { id, costs }: Project,
  sheet: SheetContents,
  shift: number,
): { costs: Project['costs']; isOffCalendar?: boolean } {
  if (!sheet.isDated || costs.length === 0) return { costs };
  const standing = withHistory(work);
  const [old, began] = [projectWithId(work.portfolio, id), projectWithId(standing, id)?.began];
  const [from, openYear] = [shift + 1, closedYears(standing) + 1];
  const dropped = sheet.droppedYears?.get(id) ?? 0;
  if (!old || !began)
    return { costs: waitingProjectCosts({ from: from + dropped, costs }, old?.costs ?? [], openYear) };
  const row = { from, costs: [...Array<number>(dropped).fill(0), ...costs] };
  const own = begunProjectCosts(row, old, began);
  const [ahead, dated] = [own, byCalendar(row, old.costs, began)].map((all) => all.slice(openYear - began));
  return { costs: own, isOffCalendar: ahead.join() !== dated.join() };
}

/** A project of the earlier portfolio, with only the columns, links and species that the new one has. */
function carriedOver(project: Project, from: Portfolio, to: Portfolio): Project {
  const some = <T>(list: readonly T[] | undefined, isKnown: (item: T) => boolean): T[] | undefined =>
    list?.some(isKnown) ? list.filter(isKnown) : undefined;
  const isRow = (id: string): boolean => indexById(to.projects).has(id);
  return {
    ...project,
    texts: to.textColumns?.map((column) => project.texts?.[from.textColumns?.indexOf(column) ?? -1] ?? ''),
    figures: to.figureColumns?.map(
      (column) => project.figures?.[from.figureColumns?.indexOf(column) ?? -1] ?? null,
    ),
    needs: some(project.needs, isRow),
    after: some(project.after, isRow),
    helps: some(project.helps, ({ species }) => to.species?.some(({ id }) => id === species) ?? false),
  };
}

/**
 * The sheet's projects, counted from the plan's Year 1, which is `shift` years before the sheet's.
 * Those that have begun and that it lacks are `retained`. Scores that it has no column for stay as they are.
 */
export function merged(
  work: PortfolioAndHistory,
  sheet: SheetContents,
  shift: number,
): { portfolio: Portfolio; retained: string[]; offCalendar: string[] } {
  const [own, standing] = [work.portfolio, withHistory(work)];
  const { lacks = [] } = sheet;
  const keptFields = withRangeFields(lacks);
  const offCalendar: string[] = [];
  const given = sheet.portfolio.projects.map((project): Project => {
    const row = indexById(own.projects).get(project.id) ?? -1;
    const { costs, isOffCalendar } = ownCosts(work, project, sheet, shift);
    if (isOffCalendar) offCalendar.push(project.id);
    const kept = row < 0 ? [] : keptFields.map((field) => [field, own.projects[row][field]]);
    return { ...withCosts(withWindowShifted(project, shift), costs), ...Object.fromEntries(kept) };
  });
  const retained = begunRows(standing)
    .map((i) =>
      own.projects[i].costs.length
        ? own.projects[i]
        : { ...own.projects[i], costs: standing.projects[i].costs },
    )
    .filter(({ id }) => !indexById(given).has(id));
  const { benefitName, benefitUnit } = lacks.includes('benefit') ? own : sheet.portfolio;
  const rows = { ...sheet.portfolio, benefitName, benefitUnit, projects: [...given, ...retained] };
  const portfolio = {
    ...rows,
    projects: [...given, ...retained.map((project) => carriedOver(project, own, rows))],
  };
  return { portfolio, retained: retained.map(({ id }) => id), offCalendar };
}
