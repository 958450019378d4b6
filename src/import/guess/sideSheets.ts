// What a sheet adds to the projects of another: costs, chances, combinations, species or more columns.
import type { Holds } from '../../model/recipe';
import { cellText } from '../cells/display';
import {
  mayNameSpecies,
  namesBaseline,
  namesChance,
  namesSpecies,
  namesTarget,
  namesWeight,
} from '../headings/speciesHeadings';
import { mostly } from '../table/layout';
import { looseName } from '../table/names';
import type { Table } from '../table/table';
import { hasCosts } from './drafts';
import { has, isAside, sharedIds } from './mainSheets';
import { namesParts, partColumns, projectsAcross, projectsDown, type FindProject } from './studyColumns';

const hasYears = (table: Table): boolean =>
  table.costs.some(({ year }) => year !== undefined) || has(table, 'when');

const isHeaded = ({ columns }: Table, says: (text: string) => boolean): boolean =>
  columns.some(({ heading }) => says(heading));

/** Ticks under the projects' names say which are parts. Ones and zeros might be chances, unless a feasibility is beside them. */
function ticksParts(table: Table, find: FindProject): boolean {
  const parts = partColumns(table, find);
  return table.columns.some(({ meaning }) => meaning?.kind === 'feasibility')
    ? parts.length > 0
    : parts.some(({ sample }) => sample.some((cell) => !/^[01]$/.test(cellText(cell))));
}

/** Chances and combinations come from a study, which has a baseline or speaks of strategies. */
function partOfStudy(table: Table, main: Table, find: FindProject): Holds | undefined {
  const [down, across] = [projectsDown(table, find), projectsAcross(table, find)];
  const isStudy =
    isHeaded(table, namesBaseline) ||
    down?.sample.some((cell) => namesBaseline(cellText(cell))) ||
    /strateg/i.test(main.first.id?.heading ?? '');
  const hasNumbers = (down ? table.columns : across).some(
    ({ content, heading }) => content === 'numbers' && heading,
  );
  if (isStudy && hasNumbers) return 'chances';
  const lists = table.columns.filter((column) => namesParts(column, find));
  const listsParts =
    (lists.length > 0 && across.length * 2 >= table.columns.length) ||
    (isStudy && lists.some((one) => one !== down));
  return listsParts && !has(table, 'needs') && !has(table, 'after') ? 'combinations' : undefined;
}

const JOINED_ROLES = ['uniqueness', 'feasibility', 'loss', 'earliest', 'latest', 'needs', 'after'] as const;

/** What the sheet holds, if it adds anything to the `mains`. `isOnlyOther` where the upload has just two sheets. */
export function sideOf(
  table: Table,
  mains: readonly Table[],
  find: FindProject,
  isOnlyOther: boolean,
): Holds | undefined {
  const [main] = mains;
  if (ticksParts(table, find)) return 'combinations';
  if (table.first.benefit?.meaning?.kind === 'benefit') return undefined;
  if (isHeaded(table, namesChance) && isHeaded(table, namesSpecies) && !hasCosts(table)) return 'chances';
  const isRelated = mains.some((one) => sharedIds(table, one) > 0);
  if (hasCosts(table) && table.costs[0].meaning) {
    // Projects that have one cost each may have it spelt out by year here.
    const isWanted = hasCosts(main)
      ? isRelated && !hasYears(main) && hasYears(table) && has(main, 'benefit')
      : isRelated || isOnlyOther;
    return isWanted && !isAside(table) ? 'costs' : undefined;
  }
  const addsColumns = isRelated && JOINED_ROLES.some((role) => has(table, role) && !has(main, role));
  return partOfStudy(table, main, find) ?? (addsColumns ? 'projects' : undefined);
}

/** Whether it gives weights, targets or baselines to the species that the `study` names, or only lists them. */
export function listsSpecies(table: Table, study: readonly Table[]): boolean {
  const names = new Set(
    study
      .flatMap(({ columns }) => columns.flatMap(({ heading, sample }) => [heading, ...sample.map(cellText)]))
      .map(looseName),
  );
  const isNamed = table.columns.some(
    (column) => column.content === 'text' && mostly(column, (cell) => names.has(looseName(cellText(cell)))),
  );
  return isHeaded(table, (text) => namesWeight(text) || namesTarget(text) || /^baseline/i.test(text))
    ? isNamed || isHeaded(table, mayNameSpecies)
    : isNamed && table.columns.length === 1;
}
