// Which year is Year 1, and how the dates of a sheet are to be read.
import {
  isByCalendar,
  type Recipe,
  type Role,
  type SheetRecipe,
  type UploadSettings,
} from '../../model/recipe';
import { cellText } from '../cells/display';
import type { Cell } from '../cells/sheet';
import { numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { readYear } from '../headings/yearHeadings';
import { monthsInto, SLASHED_DATE } from '../table/dates';
import { address, describeColumns, shownCell } from '../table/places';
import { rowsRead, textIn, withRole, type Table, type TableColumn } from '../table/table';
import { yearIn, type WrittenYear } from '../table/years';
import { quote } from '../wording';

const yearsIn = (table: Table, columns: readonly TableColumn[]): WrittenYear[] =>
  columns.flatMap(({ index }) => rowsRead(table).flatMap(({ cells }) => yearIn(cells[index]) ?? []));

const least = (years: readonly number[]): number | undefined =>
  years.length > 0 ? years.reduce((a, b) => Math.min(a, b)) : undefined;

/** The earliest calendar year among some cells, if most of them have one. */
function firstOf(years: readonly WrittenYear[]): number | undefined {
  const dated = years.flatMap(({ calendar, ordinal = 1 }) =>
    calendar ? calendar - Math.max(1, ordinal) + 1 : [],
  );
  return dated.length * 2 > years.length ? least(dated) : undefined;
}

/** "Year 1 (2027)" sets the first year, but "(2020 dollars)" on every year does not. */
function statedInHeadings({ costs }: Table, countsFromZero: boolean): number | undefined {
  const starts = new Set(
    costs.flatMap(({ meaning, year }) =>
      meaning?.kind === 'year' && meaning.calendar && year !== undefined && !isByCalendar(year)
        ? meaning.calendar - year + Number(!countsFromZero)
        : [],
    ),
  );
  return starts.size === 1 ? [...starts][0] : undefined;
}

/** Two years that are written in different styles may be the same one: FY29, 2028/29 and March 2029. */
function styleOf(cell: Cell | undefined): string | undefined {
  const year = yearIn(cell) ?? readYear(cellText(cell));
  if (!year?.calendar) return undefined;
  return year.straddles
    ? 'split'
    : /fy|fiscal|financial/i.test(cellText(cell))
      ? 'fiscal'
      : 'isDate' in year && year.isDate
        ? 'date'
        : undefined;
}

function doubtFinancialYears(tables: readonly Table[], findings: Findings): void {
  const example = tables
    .flatMap(({ costs, first }) => [...costs.map(({ heading }) => heading), ...(first.when?.sample ?? [])])
    .find(styleOf);
  const style = styleOf(example);
  // Grants that come without the projects cannot be held against the years of the costs.
  const isAlone = tables.every(({ recipe }) => recipe.holds === 'grants');
  if (!isAlone && (!style || style === 'date')) return;
  const cause = isAlone
    ? 'Some years are dates or financial years, which may not match the years of your costs'
    : `The costs are by financial year, as in ${quote(cellText(example))}, and some years are written another way`;
  for (const table of tables)
    for (const { index } of withRole(table, 'earliest', 'latest', 'from', 'until')) {
      const rows = rowsRead(table).filter(({ cells }) => (styleOf(cells[index]) ?? style) !== style);
      if (rows.length === 0) continue;
      const text = `${cause}. Cell ${address(table, rows[0], index)} counts as the ${isAlone ? 'whole' : 'financial'} year ${yearIn(rows[0].cells[index])?.calendar}.`;
      findings.doubtIn(
        table,
        { kind: 'financial years', cells: rows.map((row) => shownCell(table, row, index)) },
        text,
      );
    }
}

/** Costs that already stand in the years of the plan would make a project with a start window wait twice. */
function guessEmptyYears(
  tables: readonly Table[],
  isDated: boolean,
  findings: Findings,
): UploadSettings['emptyYears'] {
  const limited = new Map(
    tables.flatMap((table) =>
      withRole(table, 'earliest', 'latest').flatMap(({ index }) =>
        rowsRead(table).flatMap((row) =>
          yearIn(row.cells[index])
            ? [[textIn(row, table.first.id), yearIn(row.cells[index])?.ordinal] as const]
            : [],
        ),
      ),
    ),
  );
  const firstYear = least(tables.flatMap(({ costs }) => costs.flatMap(({ year }) => year ?? [])));
  const waits = (table: Table): boolean =>
    rowsRead(table).some((row) => {
      const id = textIn(row, table.first.id);
      const first = limited.has(id)
        ? least(
            table.costs.flatMap(({ year, index }) =>
              year !== undefined && numberIn(row.cells[index]) ? year : [],
            ),
          )
        : undefined;
      return first !== undefined && first !== firstYear && (isDated || limited.get(id) === first);
    });
  if (limited.size === 0 || !tables.some(waits)) return 'keep';
  const text =
    'Some projects have a start window, and years with no cost before their first. What counts as their start?';
  findings.doubt({ kind: 'empty years' }, text, [
    ['The first year with a cost', { emptyYears: 'drop' }],
    ['The first of the empty years', { emptyYears: 'keep' }],
  ]);
  return 'drop';
}

export function guessCalendar(
  tables: readonly Table[],
  known: Recipe,
  findings: Findings,
): Pick<UploadSettings, 'firstYear' | 'countsFromZero' | 'emptyYears'> {
  const headed = tables.flatMap(({ costs }) => costs.flatMap(({ year }) => year ?? []));
  const written = tables.flatMap((table) => yearsIn(table, withRole(table, 'when', 'start')));
  const countsFromZero = headed.includes(0) || written.some(({ ordinal }) => ordinal === 0);
  if (countsFromZero) findings.note('The sheet counts from Year 0, which is shown as Year 1.');
  const ofCosts = least(
    [
      ...headed.filter(isByCalendar),
      firstOf(written),
      ...tables.map((table) => statedInHeadings(table, countsFromZero)),
    ].filter((year) => year !== undefined),
  );
  const firstIn = (...roles: Role[]): number | undefined =>
    firstOf(tables.flatMap((table) => yearsIn(table, withRole(table, ...roles))));
  const ofWindows =
    (ofCosts ?? known.firstYear) ? undefined : (firstIn('earliest', 'latest') ?? firstIn('from', 'until'));
  if (ofWindows)
    findings.doubt(
      { kind: 'first year' },
      `${firstIn('earliest', 'latest') ? 'Starts' : 'Grants'} are limited by the calendar, but the costs have no calendar years. Year 1 was taken to be ${ofWindows}; change it under “More settings”.`,
    );
  doubtFinancialYears(tables, findings);
  // An export counts each project's own years.
  const emptyYears = tables.some(({ isExported }) => isExported)
    ? 'keep'
    : guessEmptyYears(tables, ofCosts !== undefined, findings);
  return { firstYear: ofCosts ?? known.firstYear ?? ofWindows, countsFromZero, emptyYears };
}

/** For a duration that is given by a start and an end. */
export function guessDates(table: Table, said: SheetRecipe, findings: Findings): SheetRecipe {
  const { end, start = table.first.when } = table.first;
  if (!start || !end) return {};
  const rows = rowsRead(table);
  const dates = rows.flatMap((row) =>
    [start, end].flatMap((column) =>
      [SLASHED_DATE.exec(textIn(row, column))].filter((date) => date !== null),
    ),
  );
  const [isDayFirst, isMonthFirst] = [1, 2].map((at) => dates.some((date) => Number(date[at]) > 12));
  const doubtful =
    isDayFirst || isMonthFirst
      ? undefined
      : dates.find(([, first, second]) => Number(first) !== Number(second));
  if (doubtful) {
    const text = `Which comes first in dates such as ${quote(doubtful[0])}?`;
    findings.doubtIn(
      table,
      { kind: 'date order', columns: [start, end], blocks: said.monthFirst === undefined },
      text,
      [
        ['The day', { monthFirst: false }],
        ['The month', { monthFirst: true }],
      ],
    );
  }
  // July to June is plainly a year, but July to July may be twelve months or thirteen.
  const partYear = rows.find((row) => {
    const [from, to] = [start, end].map((column) => monthsInto(textIn(row, column), isMonthFirst));
    return to.isMonth && Math.round(to.to - from.from) % 12 !== 0;
  });
  if (partYear) {
    const text = `In ${describeColumns(table, end)} a project ends with ${quote(textIn(partYear, end))}. Does it still run in that month?`;
    findings.doubtIn(table, { kind: 'last month', columns: [end] }, text, [
      ['Yes, to its end', { endsAsMonthBegins: false }],
      ['No, it ends as that month begins', { endsAsMonthBegins: true }],
    ]);
  }
  return { monthFirst: isMonthFirst, endsAsMonthBegins: false };
}
