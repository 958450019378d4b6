import { MAX_YEARS } from '../limits';
import type { Cents } from '../money';
import { asProjectCosts, begunRows, indexById, type Portfolio, type Project } from '../portfolio';
import type { Lock } from '../settings';
import { standingPortfolio, type Work } from '../work';

/** What a sheet gives. */
export interface Sheet {
  readonly portfolio: Portfolio;
  /** The calendar year of its first column of costs. */
  readonly firstYear?: number;
  /** Those that its tables set. */
  readonly locks?: readonly Lock[];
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

/** A begun project's costs by its own years, from columns that are calendar years. `old` is what it had before. */
function byOwnYears(
  costs: readonly Cents[],
  old: readonly Cents[],
  began: number,
  shift: number,
): readonly Cents[] {
  // The row was left alone, but for any columns that were dropped.
  if ([old, old.slice(Math.max(0, shift))].some((same) => same.join() === costs.join())) return old;
  // Begun in Year 1, with columns from Year 2: 1 year is unlisted. Begun in Year 3, with columns from Year 1: up to 2 are waiting.
  const unlisted = shift + 1 - began;
  const waiting = Math.min(-unlisted, costs.findIndex(Boolean) - Math.max(0, old.findIndex(Boolean) - shift));
  const before = Array.from({ length: Math.max(0, unlisted) }, (_, k) => old[k] ?? 0);
  return asProjectCosts([...before, ...costs.slice(Math.max(0, waiting))].slice(0, MAX_YEARS));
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
  work: Pick<Work, 'portfolio' | 'underWay'>,
  sheet: Sheet,
  shift: number,
): { portfolio: Portfolio; retained: string[] } {
  const [own, standing] = [work.portfolio, standingPortfolio(work)];
  const { lacks = [] } = sheet;
  const given = sheet.portfolio.projects.map((project): Project => {
    const row = indexById(own.projects).get(project.id) ?? -1;
    const began = sheet.firstYear && project.costs.length > 0 && standing.projects[row]?.began;
    const costs = began ? byOwnYears(project.costs, own.projects[row].costs, began, shift) : project.costs;
    const kept = row < 0 ? [] : lacks.map((score) => [score, own.projects[row][score]]);
    return { ...withWindowShifted(project, shift), ...Object.fromEntries(kept), costs };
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

  return { portfolio, retained: retained.map(({ id }) => id) };
}
