// What each sheet holds.
import { oncePer } from '../../model/cache';
import { type Holds, type Recipe, type Role, type SheetRecipe } from '../../model/recipe';
import { listed } from '../../model/words';
import { cellText } from '../cells/display';
import { filledColumns, type Row, type Sheet } from '../cells/sheet';
import { Findings } from '../findings';
import { readHeading } from '../headings/headings';
import {
  mayNameSpecies,
  namesBaseline,
  namesChance,
  namesSpecies,
  namesTarget,
  namesWeight,
} from '../headings/speciesHeadings';
import type { Choice } from '../review';
import { layOut, mostly, turn, type Layout } from '../table/layout';
import { finderOf, looseName } from '../table/names';
import { sheetName } from '../table/places';
import { idReader, tableOf, textIn, type Table } from '../table/table';
import { Casting } from './casting';
import { guessHeader } from './header';
import { castMainColumns } from './projectColumns';
import { namesParts, partColumns, projectsAcross, projectsDown, type FindProject } from './studyColumns';

/** With more, a sheet is a table of chances, and it would take long to try each column as a project's. */
const MOST_UNKNOWN_COLUMNS = 300;

/** Its first column, and not its first row, has the headings. */
function isSideways({ rows }: Sheet): boolean {
  const kindsIn = (cells: Row['cells']): number => {
    const kinds = new Set(
      cells.map((cell) => /\p{L}{2}/u.test(cellText(cell)) && readHeading(cellText(cell))?.kind),
    );
    return (['benefit', 'feasibility', 'year', 'total'] as const).filter((kind) => kinds.has(kind)).length;
  };
  const top = rows.slice(0, 30);
  const down = kindsIn(top.map((row) => row.cells[filledColumns(row)[0]]));
  return down > 1 && top.every(({ cells }) => kindsIn(cells.slice(1, 30)) === 0);
}

export function guessLayout(sheet: Sheet, at: number, said: SheetRecipe): Layout {
  const turned = said.turned ?? isSideways(sheet);
  const guessed = guessHeader(turned ? turn(sheet) : sheet);
  const {
    headerRow = guessed.headerRow,
    headerRows = headerRow === guessed.headerRow ? guessed.headerRows : 1,
  } = said;
  return layOut(sheet, at, { turned, headerRow, headerRows });
}

/** A sheet with its columns cast, before anything is known of its rows and numbers. */
export function draftTable(casting: Casting, holds: Holds): Table {
  const { layout } = casting;
  const { sheet, header, body } = layout;
  return tableOf(layout, {
    name: sheet.name ?? '',
    turned: sheet.turned ?? false,
    headerRow: header.at(-1)?.number ?? 0,
    headerRows: header.length > 0 ? (header.at(-1)?.number ?? 0) - header[0].number + 1 : 1,
    lastRow: body.at(-1)?.number ?? 0,
    scale: 0,
    decimalMark: '.',
    repeats: 'apart',
    rows: {},
    ...casting.said,
    holds,
    columns: casting.settle(),
  });
}

/** The sheet as it would be read if it held projects. */
export function asProjects(layout: Layout, said: SheetRecipe = {}): Table {
  const casting = new Casting(layout, said, new Findings());
  if (layout.columns.filter(({ meaning }) => !meaning).length <= MOST_UNKNOWN_COLUMNS)
    castMainColumns(casting);
  return draftTable(casting, 'projects');
}

export const projectsIn = oncePer((table: Table): { id: string; name: string }[] => {
  const idOf = idReader(table);
  const all = new Map(table.body.map((row) => [idOf(row), textIn(row, table.first.name)]));
  return [...all]
    .map(([id, name]) => ({ id, name }))
    .filter(({ id }) => id && !/^(?:grand |sub)?total$/i.test(id));
});

const labelsIn = oncePer(
  (table: Table) =>
    new Set(
      projectsIn(table)
        .flatMap(({ id, name }) => (name ? [id, name] : id))
        .map(looseName),
    ),
);
const sharedIds = (a: Table, b: Table): number =>
  projectsIn(a).filter(({ id }) => labelsIn(b).has(looseName(id))).length;
const repeats = (a: Table, b: Table): boolean =>
  sharedIds(a, b) * 2 > Math.min(projectsIn(a).length, projectsIn(b).length);

const has = ({ first }: Table, role: Role): boolean => first[role] !== undefined;
/** A column that was taken for the cost for want of any other does not make a sheet one of costs. */
export const hasCosts = ({ costs, recipe }: Table): boolean =>
  costs.some(({ meaning, year, option, index }) => meaning ?? year ?? option ?? recipe.columns[index].years);
const hasYears = (table: Table): boolean =>
  table.costs.some(({ year }) => year !== undefined) || has(table, 'when');

/** Hidden, or named as an example is. */
const isAside = ({ sheet }: Table): boolean =>
  sheet.hidden === true ||
  /\b(?:example|sample|template|demo|instructions?|ejemplo|exemple|beispiel)\b/i.test(sheet.name ?? '');

export const isCopy = ({ sheet: a }: Layout, { sheet: b }: Layout): boolean =>
  a.rows.length === b.rows.length &&
  a.rows.every(
    ({ cells }, i) =>
      cells.length === b.rows[i].cells.length &&
      cells.every((cell, k) => cellText(cell) === cellText(b.rows[i].cells[k])),
  );

function areAlike(a: Table, b: Table): boolean {
  if (has(a, 'benefit') !== has(b, 'benefit') || hasCosts(a) !== hasCosts(b)) return false;
  const headings = new Set(a.columns.map(({ heading }) => heading));
  return (
    has(a, 'benefit') ||
    b.columns.filter(({ heading }) => headings.has(heading)).length * 4 > b.columns.length * 3
  );
}

/** The likeliest sheet, with any others of its kind that list different projects, as a sheet for each region does. */
function mainSheets(tables: readonly Table[]): Table[] {
  const worth = (table: Table): number[] => {
    const isCosted =
      hasCosts(table) ||
      tables.some((other) => hasCosts(other) && (tables.length === 2 || sharedIds(table, other) > 0));
    const isUsable = hasCosts(table) || (has(table, 'benefit') && isCosted);
    return [
      isUsable && !isAside(table),
      isUsable && has(table, 'benefit'),
      isUsable,
      table.costs.length > 0,
      table.body.length,
    ].map(Number);
  };
  const worths = new Map(tables.map((table) => [table, worth(table)]));
  const [main] = tables.toSorted(
    (a, b) =>
      worths
        .get(b)
        ?.map((key, i) => key - (worths.get(a)?.[i] ?? 0))
        .find(Boolean) ?? 0,
  );
  // The smallest first, which leaves out a summary that repeats the others.
  const alike = tables
    .filter((table) => !isAside(table) && areAlike(main, table))
    .sort((a, b) => a.body.length - b.body.length);
  const distinct = alike.reduce<Table[]>(
    (kept, table) => (kept.some((other) => repeats(table, other)) ? kept : [...kept, table]),
    [],
  );
  return distinct.length > 1 ? distinct : main ? [main] : [];
}

/** What a sheet adds to the projects of others, if anything. */
function partOf(
  table: Table,
  mains: readonly Table[],
  find: FindProject,
  isOnlyOther: boolean,
): Holds | undefined {
  const [main] = mains;
  const headed = (says: (text: string) => boolean): boolean =>
    table.columns.some(({ heading }) => says(heading));
  const [down, across] = [projectsDown(table, find), projectsAcross(table, find)];
  if (
    partColumns(table, find).some(({ sample }) => sample.some((cell) => !/^[01]$/.test(cellText(cell)))) ||
    (table.columns.some(({ meaning }) => meaning?.kind === 'feasibility') &&
      partColumns(table, find).length > 0)
  )
    return 'combinations';
  const isOrdinary = has(table, 'benefit') && table.first.benefit?.meaning?.kind === 'benefit';
  if (headed(namesChance) && headed(namesSpecies) && !hasCosts(table) && !isOrdinary) return 'chances';
  const isRelated = mains.some((one) => sharedIds(table, one) > 0);
  if (hasCosts(table) && !isOrdinary && table.costs[0].meaning) {
    const isWanted = hasCosts(main)
      ? isRelated && !hasYears(main) && hasYears(table) && has(main, 'benefit')
      : isRelated || isOnlyOther;
    return isWanted && !isAside(table) ? 'costs' : undefined;
  }
  if (isOrdinary) return undefined;
  const numeric = table.columns.some(({ content, heading }) => content === 'numbers' && heading);
  const hasBaseline =
    headed(namesBaseline) || (down?.sample.some((cell) => namesBaseline(cellText(cell))) ?? false);
  const isStudy = hasBaseline || /strateg/i.test(main.first.id?.heading ?? '');
  if (numeric && isStudy && (down ?? across.find(({ content }) => content === 'numbers'))) return 'chances';
  const lists = table.columns.filter((column) => namesParts(column, find));
  const areHeadings = across.length * 2 >= table.columns.length && lists.length > 0;
  if (
    !has(table, 'needs') &&
    !has(table, 'after') &&
    (areHeadings || (isStudy && lists.some((one) => one !== down)))
  )
    return 'combinations';
  const adds = (['uniqueness', 'feasibility', 'earliest', 'latest', 'needs', 'after'] as const).some(
    (role) => has(table, role) && !has(main, role),
  );
  return isRelated && adds ? 'projects' : undefined;
}

const listsSpecies = ({ columns }: Table, names: ReadonlySet<string>): boolean => {
  const hasField = columns.some(
    ({ heading }) => [namesWeight, namesTarget].some((says) => says(heading)) || /^baseline/i.test(heading),
  );
  const texts = columns.filter(({ content }) => content === 'text');
  const isNamed = texts.some((column) => mostly(column, (cell) => names.has(looseName(cellText(cell)))));
  return hasField
    ? isNamed || columns.some(({ heading }) => mayNameSpecies(heading))
    : isNamed && columns.length === 1;
};

/** Where only one of several sheets can be right, the user can pick another. */
function doubtRivals(
  findings: Findings,
  holds: Holds,
  chosen: readonly Table[],
  rivals: readonly Table[],
  text: string,
): void {
  const reading = (some: readonly Table[]): Recipe => ({
    sheets: Object.fromEntries(
      [...chosen, ...rivals].map((one) => [one.at, { holds: some.includes(one) ? holds : 'nothing' }]),
    ),
  });
  const sets = [chosen, ...[...(chosen.length > 1 ? chosen : []), ...rivals].slice(0, 8).map((one) => [one])];
  if (
    holds === 'projects' &&
    rivals.length > 0 &&
    rivals.every((one) => areAlike(one, chosen[0]) && !isAside(one))
  )
    sets.push([...chosen, ...rivals]);
  const choices = sets.map((some): Choice => [`Read ${listed(some.map(sheetName))}`, reading(some)]);
  if (sets.length > 1)
    findings.doubt({ kind: holds, about: [...chosen, ...rivals].map(sheetName) }, text, choices);
}

export function guessHolds(layouts: readonly Layout[], said: Recipe, findings: Findings): Holds[] {
  const saidOf = (at: number): SheetRecipe => said.sheets?.[at] ?? {};
  if (layouts.length === 1) return [saidOf(0).holds ?? 'projects'];
  const tables = layouts
    .map((layout) => asProjects(layout, saidOf(layout.at)))
    .filter(({ body }) => body.length > 0);
  const holds = new Map(
    layouts.flatMap(({ at }) => (saidOf(at).holds ? [[at, saidOf(at).holds as Holds] as const] : [])),
  );
  const open = (): Table[] => tables.filter(({ at }) => !holds.has(at));
  const holding = (wanted: Holds): Table[] => tables.filter(({ at }) => holds.get(at) === wanted);
  const likeliest = mainSheets(tables);
  const chosen = holding('projects');
  // A sheet that the user picks takes the place of the guess, unless it is one more of the same kind.
  const goesWithChosen = (table: Table): boolean =>
    chosen.every((one) => areAlike(one, table) && !repeats(one, table));
  for (const { at } of chosen.length > 0
    ? open().filter((one) => likeliest.includes(one) && goesWithChosen(one))
    : mainSheets(open()))
    holds.set(at, 'projects');
  const mains = holding('projects');
  if (mains.length === 0) return layouts.map(({ at }) => holds.get(at) ?? 'nothing');

  const find = finderOf(mains.flatMap(projectsIn));
  const parts = new Map(
    tables
      .filter((one) => !mains.includes(one))
      .map((one) => [one, partOf(one, mains, find, tables.length === 2)]),
  );
  const ofKind = (kind: Holds): Table[] =>
    [...parts].filter(([, own]) => own === kind).map(([table]) => table);
  // A study's low and high chances stand beside its best ones.
  const isEstimate = ({ sheet }: Table): number =>
    Number(/(?<![a-z])(?:low|high|min|max|upper|worst)/i.test(sheet.name ?? ''));
  const chances = ofKind('chances').sort((a, b) => isEstimate(a) - isEstimate(b));
  const firstChances = holding('chances').length > 0 ? undefined : chances.find(({ at }) => !holds.has(at));
  for (const table of open()) {
    const kind = parts.get(table);
    if (kind && (kind !== 'chances' || table === firstChances)) holds.set(table.at, kind);
  }
  const studied = [...holding('chances'), ...holding('combinations')];
  const names = new Set(
    studied
      .flatMap(({ columns }) => columns.flatMap(({ heading, sample }) => [heading, ...sample.map(cellText)]))
      .map(looseName),
  );
  const species =
    studied.length > 0 &&
    holding('species').length === 0 &&
    open().find((one) => !hasCosts(one) && !parts.get(one) && listsSpecies(one, names));
  if (species) holds.set(species.at, 'species');

  const rivals = tables.filter(
    (table) =>
      !likeliest.includes(table) &&
      !parts.get(table) &&
      !likeliest.some((main) => isCopy(table, main)) &&
      (has(table, 'benefit')
        ? hasCosts(table) || !likeliest.some(hasCosts)
        : hasCosts(table) && !has(likeliest[0], 'benefit') && holds.get(table.at) !== 'costs'),
  );
  doubtRivals(findings, 'projects', likeliest, rivals, 'Several sheets could hold the projects.');
  doubtRivals(
    findings,
    'chances',
    chances.slice(0, 1),
    chances.slice(1),
    'Several sheets could hold the chances.',
  );
  doubtRivals(
    findings,
    'costs',
    ofKind('costs'),
    [],
    'Several sheets hold costs. Those that are read are added up.',
  );
  return layouts.map(({ at }) => holds.get(at) ?? 'nothing');
}
