// Fills in all of a recipe that the user has not said. Each step sees what the steps before it have settled.
import { oncePer } from '../../model/cache';
import { changed, type FullRecipe, type Holds, type Recipe, type SheetRecipe } from '../../model/recipe';
import type { Sheet } from '../cells/sheet';
import type { Findings } from '../findings';
import type { Layout } from '../table/layout';
import { finderOf, idsNamed, looseName } from '../table/names';
import { rowsInTable, tableOf, textIn, withRole, type Table } from '../table/table';
import { guessCalendar, guessDates } from './calendar';
import { Casting, isBound } from './casting';
import { sheetEstimate } from './chanceRanges';
import { guessColumnValues } from './columnValues';
import { guessCurrency } from './currency';
import { guessDecimalMark } from './decimalMark';
import { asProjects, draftTable, guessLayout, hasCosts, projectsIn } from './drafts';
import { guessGrantRows } from './grantRows';
import { castGrantColumns, guessGrantScale } from './grants';
import { guessHolds, holdsOfGrantsAlone } from './holds';
import { findNotes, type RowGuesses } from './notes';
import { castProjectColumns } from './projectColumns';
import { guessRangeScales } from './rangeColumns';
import { remarksAround, remarksInside, remarksOn } from './remarks';
import { guessRows, type Surroundings } from './rows';
import { doubtSuffixes, guessCumulative, guessScale, type Remarks } from './scale';
import {
  castChanceColumns,
  castCombinationColumns,
  castSpeciesColumns,
  partColumns,
  projectsAcross,
  type FindProject,
} from './studyColumns';
import { guessSpellings, guessStudyRows } from './studyRows';
import { guessSubject } from './subject';
import { guessUpkeepScale } from './upkeep';

const listsProjects = (holds: Holds): boolean => holds === 'projects' || holds === 'costs';

/** A table on its way, with what has been guessed of its numbers, whether or not the user has overruled that. */
type Draft = Table & { readonly guessed?: SheetRecipe };

/** The table with some more guesses, none of which overrules the user. */
const refined = (table: Draft, guess: SheetRecipe, said: SheetRecipe): Draft =>
  Object.keys(guess).length === 0
    ? table
    : {
        ...tableOf(table.layout, changed(changed(table.recipe, guess), said)),
        guessed: changed(table.guessed ?? {}, { ...guess, rows: undefined }),
      };

/** The table ends with its last row that is read. */
function withRows(
  table: Table,
  { guesses, ...rest }: SheetRecipe & { guesses: RowGuesses },
  said: SheetRecipe,
): Table {
  const rows = Object.fromEntries(guesses);
  const isSkipped = (number: number): boolean =>
    (said.rows?.[number]?.use ?? guesses.get(number)?.use) === 'skip';
  const lastRow = table.body.findLast(({ number }) => !isSkipped(number))?.number ?? table.recipe.headerRow;
  return refined(table, { ...rest, rows, lastRow }, said);
}

/** How the amounts are written: their scale, their decimal mark, and whether they are running totals. */
function withAmounts(
  cast: Table,
  notes: RowGuesses,
  hints: Remarks,
  said: SheetRecipe,
  findings: Findings,
): Table {
  const rows = rowsInTable(cast).filter(({ number }) => !notes.has(number));
  // An export's name and kept notes speak of the sheet that they came from.
  const scaled = cast.isExported ? cast : refined(cast, guessScale(cast, hints, said, findings), said);
  const table = refined(scaled, guessUpkeepScale(scaled, findings), said);
  doubtSuffixes(table, rows, said, findings);
  const mark = guessDecimalMark(table, rows, said, findings);
  const running = guessCumulative(
    table,
    rows,
    cast.isExported ? { own: [], elsewhere: [] } : hints,
    findings,
  );
  return refined(table, { ...mark, ...running }, said);
}

function castColumns(
  layout: Layout,
  holds: Holds,
  find: FindProject,
  others: Pick<Casting, 'isCostedElsewhere' | 'estimate'>,
  said: SheetRecipe,
  findings: Findings,
): Table {
  // Combinations may stand in columns, each under its name.
  const isTurned =
    holds === 'combinations' &&
    partColumns(layout, find).length === 0 &&
    projectsAcross(layout, find).length * 2 >= layout.columns.length &&
    layout.columns.length > 0 &&
    layout.columns[0].heading !== '' &&
    !layout.sheet.turned;
  const casting = new Casting(
    isTurned && said.turned === undefined
      ? guessLayout(layout.sheet, layout.at, { turned: true, headerRow: 0, ...said })
      : layout,
    said,
    findings,
  );
  Object.assign(casting, others);
  if (listsProjects(holds)) castProjectColumns(casting, (text) => idsNamed(text, find).some(find));
  if (holds === 'grants') castGrantColumns(casting);
  if (holds === 'species') castSpeciesColumns(casting);
  if (holds === 'chances') castChanceColumns(casting, find);
  if (holds === 'combinations') castCombinationColumns(casting, find);
  const table = draftTable(casting, holds);
  findings.dropOverruled(
    table,
    table.columns.filter(({ index, role }) => role !== (casting.parts.get(index)?.role ?? 'ignore')),
  );
  return table;
}

/** Beside a sheet of costs, the one cost on the sheet of projects is a total to check them against. */
function costAsTotal({ recipe, costs, first }: Table, all: readonly Table[]): SheetRecipe {
  const isWhole =
    recipe.holds === 'projects' && costs.length === 1 && costs[0].year === undefined && !first.when;
  return isWhole && all.some((other) => other.recipe.holds === 'costs')
    ? { columns: { [costs[0].index]: { role: 'total', years: undefined } } }
    : {};
}

function surroundingsOf(tables: readonly Table[], find: FindProject): Surroundings {
  const named = tables.flatMap((table) => {
    const columns = withRole(table, 'needs', 'after', ...(table.first.chance ? (['id'] as const) : []));
    const texts = new Set(columns.flatMap((column) => table.body.map((row) => textIn(row, column))));
    return [
      ...[...texts].flatMap((text) => idsNamed(text, find)),
      ...withRole(table, 'part', 'chance').map(({ of, heading }) => of ?? heading),
    ];
  });
  return {
    excused: new Set(named.map((text) => looseName(find(text)?.id ?? text))),
    hasChances: tables.some(({ recipe }) => recipe.holds === 'chances'),
  };
}

/** `known` is what the files say of themselves. `guessed` is how the numbers would be read if the user had said nothing of them. */
export function guess(
  sheets: readonly Sheet[],
  said: Recipe,
  known: Recipe,
  findings: Findings,
  work: { readonly grantsAlone?: boolean; readonly firstYear?: number | null } = {},
): { recipe: FullRecipe; tables: Table[]; guessed: Recipe } {
  const saidOf = ({ at }: { at: number }): SheetRecipe => said.sheets?.[at] ?? {};
  const layouts = sheets.map((sheet, at) => guessLayout(sheet, at, saidOf({ at })));
  const ifProjects = oncePer((layout: Layout) => asProjects(layout, saidOf(layout)));
  const holds = work.grantsAlone
    ? holdsOfGrantsAlone(layouts, said)
    : guessHolds(layouts, ifProjects, said, findings);
  const [only, another] = layouts.filter(({ at }) => holds[at] !== 'nothing');
  if (!another) findings.onlySheet = only?.at;
  let projects: FindProject | undefined;
  // Most uploads name no project in another cell, and never need the list of them.
  const find: FindProject = (text) =>
    (projects ??= finderOf(
      layouts.filter(({ at }) => holds[at] === 'projects').flatMap((one) => projectsIn(ifProjects(one))),
    ))(text);

  const listing = layouts.filter(({ at }) => listsProjects(holds[at]));
  const hasOwnCosts = (table: Table): boolean => hasCosts(table) && !table.costs.every(isBound);
  const costed =
    listing.length > 1
      ? listing.filter((one) => holds[one.at] === 'costs' || hasOwnCosts(ifProjects(one)))
      : [];
  const estimates = layouts
    .filter(({ at }) => holds[at] === 'chances')
    .map((one) => sheetEstimate(one, layouts));
  const amongOthers = (layout: Layout): Pick<Casting, 'isCostedElsewhere' | 'estimate'> => ({
    isCostedElsewhere: costed.length > 0 && !costed.includes(layout),
    // By itself, a study's low table is all that there is to plan on.
    estimate: estimates.includes('best') ? sheetEstimate(layout, layouts) : 'best',
  });

  let tables: Draft[] = layouts.map((layout) =>
    castColumns(layout, holds[layout.at], find, amongOthers(layout), saidOf(layout), findings),
  );
  const holding = (...wanted: Holds[]): Table[] => tables.filter(({ at }) => wanted.includes(holds[at]));
  const step = (wanted: readonly Table[], next: (table: Table, own: SheetRecipe) => Table): void => {
    tables = tables.map((table) => (wanted.includes(table) ? next(table, saidOf(table)) : table));
  };
  const around = surroundingsOf(tables, find);
  const remarks: string[] = [];

  step(holding('projects', 'costs'), (draft, own) => {
    const cast = refined(draft, costAsTotal(draft, tables), own);
    const notes = findNotes(cast, findings);
    const texts = remarksAround(
      cast,
      cast.body.filter(({ number }) => notes.has(number)),
    );
    remarks.push(...texts);
    const hints = {
      own: [...texts, ...remarksInside(cast)],
      elsewhere: tables.filter((other) => other !== draft).flatMap(remarksOn),
    };
    const table = withAmounts(cast, notes, hints, own, findings);
    return withRows(table, guessRows(table, notes, own, around, findings), own);
  });
  step(holding('projects', 'costs'), (table, own) =>
    refined(table, guessRangeScales(table, holding('projects', 'costs'), findings), own),
  );
  step(holding('species', 'chances', 'combinations'), (draft, own) => {
    const table = refined(draft, guessDecimalMark(draft, draft.body, own, findings), own);
    return withRows(
      table,
      guessStudyRows(table, findNotes(table, findings), holding('projects'), find, findings),
      own,
    );
  });
  step(holding('grants'), (draft, own) => {
    const notes = findNotes(draft, findings);
    const texts = remarksAround(
      draft,
      draft.body.filter(({ number }) => notes.has(number)),
    );
    const scaled = refined(draft, guessGrantScale(draft, texts, holding('projects', 'costs'), findings), own);
    const table = refined(scaled, guessDecimalMark(scaled, scaled.body, own, findings), own);
    return withRows(table, guessGrantRows(table, notes, findings), own);
  });
  const spellings = new Map<string, string>();
  const used = (): Table[] => tables.filter(({ at }) => holds[at] !== 'nothing');
  step(used(), (table, own) =>
    refined(
      table,
      { ...guessColumnValues(table, used(), spellings, findings), ...guessDates(table, own, findings) },
      own,
    ),
  );
  step(holding('species'), (table, own) =>
    refined(table, guessSpellings(table, holding('chances', 'combinations'), findings), own),
  );

  const settings = {
    paysDifference: false,
    currency: guessCurrency(used(), remarks, said, findings),
    ...guessSubject(used(), said, findings),
    ...known,
    // Grants in calendar years count from the Year 1 of the work that they join.
    ...guessCalendar(
      used(),
      { ...(holds.includes('grants') && work.firstYear && { firstYear: work.firstYear }), ...known },
      findings,
    ),
  };
  return {
    recipe: {
      ...changed(settings, said),
      sheets: Object.fromEntries(tables.map(({ at, recipe }) => [at, recipe])),
    },
    tables,
    guessed: {
      currency: settings.currency,
      firstYear: settings.firstYear,
      sheets: { ...tables.map(({ guessed = {} }) => guessed) },
    },
  };
}
