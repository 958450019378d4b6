// Holds the years of a table's costs against its own totals, shares and durations, and looks for any that are missing.
import { sum } from '../../model/lists';
import { groupedAmount } from '../../model/money';
import { asRole, isByCalendar, type FullRecipe, type SheetRecipe } from '../../model/recipe';
import { counted, listed } from '../../model/words';
import { currencyIn } from '../cells/currency';
import { cellText } from '../cells/display';
import { powerOfTenIn } from '../cells/magnitude';
import { isNumber, numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { readHeading } from '../headings/headings';
import { BRACKETS, plainWords, wordsBesideMoney } from '../headings/words';
import { yearAmongWords } from '../headings/yearHeadings';
import type { Entry } from '../read/entry';
import { roundToCents, Tally } from '../table/amounts';
import { describeColumns, describeRows, shownCell } from '../table/places';
import type { Table, TableColumn } from '../table/table';
import { planYear } from '../table/years';
import { quote } from '../wording';

/** Money that is gone is no cost to plan for. */
const SPENT = /\b(?:actuals?|spent|to date|ytd|outturn)\b/;
const HARMLESS_ASIDE =
  /\b(?:real|nominal|current|constant|today|s|prices?|terms|values?|total|net|gross|per|pa|p a|year|fy|draft|approved|approx|indicative|share|percent|pct|(?:inc|ex)\w*|gst|vat|tax|(?:19|20)\d\d(?: \d\d)?)\b/g;

const isYear = (text: string): boolean => readHeading(text)?.kind === 'year';
const yearColumns = ({ costs }: Table): TableColumn[] => costs.filter(({ year }) => year !== undefined);

/** Whether a label over the years, such as "Funding by year", lets them be yearly costs. "Population" does not. */
function isAboutCosts(label: string): boolean {
  const words = plainWords(label);
  if (/\b(?:income|revenue|secured|raised)\b/.test(words) || SPENT.test(words)) return false;
  const saysMoney =
    wordsBesideMoney(label) === '' || powerOfTenIn(label) !== 0 || currencyIn(label) !== undefined;
  return (
    saysMoney ||
    isYear(label) ||
    /cost|kost|cout|custo|budget|spend|expen|fund|amount|invest|year|phase|stage|period|term|time|plan\b|schedule/.test(
      words,
    )
  );
}

/** Words in or over a year's heading, as in "2027 (plants)", may mean that it holds no cost. */
export function checkYearHeadings(table: Table, findings: Findings): void {
  const { header, above, sheet } = table;
  const words = new Map<TableColumn, string>();
  if (sheet.name && SPENT.test(plainWords(sheet.name)) && !/budget|plan|forecast/i.test(sheet.name))
    for (const column of table.costs) words.set(column, sheet.name);
  for (const { cells } of [
    ...above.filter(({ number }) => number + 1 === header[0]?.number),
    ...header.slice(0, -1),
  ]) {
    let label = '';
    for (const column of table.columns) {
      // A group's label stands over its first column only.
      label =
        column.year !== undefined && !column.option && !isNumber(cells[column.index])
          ? cellText(cells[column.index]) || label
          : '';
      if (label && !isAboutCosts(label)) words.set(column, label);
    }
  }
  for (const column of yearColumns(table).filter(({ option, years }) => !option && !years)) {
    const asides = column.heading.match(BRACKETS) ?? [];
    const aside = column.meaning
      ? asides.find(
          (one) => !isYear(one) && wordsBesideMoney(one).replace(HARMLESS_ASIDE, '').trim().length > 1,
        )
      : yearAmongWords(column.heading)?.rest;
    if (aside) words.set(column, aside);
  }
  const [first] = words.values();
  const text = `The sheet says ${quote(first ?? '')} of ${describeColumns(table, ...words.keys())}. Each number there was read as a cost still to come.`;
  if (first)
    findings.doubtIn(
      table,
      { kind: 'words over years', columns: [...words.keys()], about: [...new Set(words.values())] },
      text,
    );
}

export function checkMissingYears(table: Table, recipe: FullRecipe, findings: Findings): void {
  const columns = yearColumns(table);
  const covered = new Set(
    columns.flatMap(({ year = 1, years = 1 }) => Array.from({ length: years }, (_, k) => year + k)),
  );
  const first = Math.min(...covered, [...covered].some(isByCalendar) ? Infinity : 1);
  const missing = Array.from(
    { length: Math.min(200, Math.max(0, Math.max(...covered) - first)) },
    (_, k) => first + k,
  ).filter((year) => !covered.has(year));
  const names = missing.map((year) =>
    isByCalendar(year) ? `Year ${planYear(year, recipe)} (${year})` : `Year ${year}`,
  );
  if (missing.length > 0)
    findings.doubtIn(
      table,
      { kind: 'missing year', about: names },
      `There is no column for ${listed(names)}, so no project has a cost then. The later years stay where they are.`,
    );
}

export function checkTotalColumn(table: Table, entries: readonly Entry[], findings: Findings): void {
  const { total, share } = table.first;
  if (!total) return;
  const sound = entries.filter(({ costs, flaws }) => flaws.length === 0 && costs.some(Boolean));
  if (share) {
    const wholeOf = ({ row }: Entry): number =>
      sum(table.costs.map(({ index, decimalMark }) => numberIn(row.cells[index], decimalMark) ?? 0));
    // Shares are rounded for show, so three thirds may come to 99.
    const rows = sound
      .filter(
        (entry) =>
          wholeOf(entry) < 150 && ![1, 100].some((whole) => Math.abs(wholeOf(entry) / whole - 1) <= 0.03),
      )
      .map(({ row }) => row);
    const text = `The shares in ${describeRows(table, rows)} do not add up to a whole. The total was split in their proportions.`;
    if (rows.length > 0)
      findings.doubtIn(table, { kind: 'shares', rows, about: [String(rows.length)] }, text);
    return;
  }
  const differing = sound.filter(
    ({ stated, costs }) => stated !== undefined && !new Tally(costs).agrees(stated),
  );
  if (differing.length === 0) return;
  const [{ id, stated = 0, costs }] = differing;
  const [own, added] = [stated, sum(costs)].map((amount) => groupedAmount(roundToCents(amount)));
  const years = yearColumns(table);
  const as = (role: 'cost' | 'share'): SheetRecipe => ({
    columns: Object.fromEntries(
      years.map(({ index, year, years: span }) => [index, asRole(role, { year, years: span })]),
    ),
  });
  const canScale =
    years.length > 0 && years.length === table.costs.length && table.recipe.repeats === 'apart';
  const text = `${describeColumns(table, total)} disagrees with the yearly costs of ${counted(differing.length, 'project')}: ${quote(id)} has a total of ${own}, but its years add up to ${added}.${canScale ? '' : ' The years were used.'}`;
  findings.doubtIn(
    table,
    {
      kind: 'total column',
      cells: differing.map(({ row }) => shownCell(table, row, total.index)),
      about: differing.map((entry) => `${entry.id} ${entry.stated}`),
    },
    text,
    canScale
      ? [
          ['The yearly costs are right', as('cost')],
          ['The totals are right: scale the years to match', as('share')],
        ]
      : [],
  );
}

/** A duration that runs past the last column suggests years that the sheet leaves out. */
export function checkDuration(table: Table, entries: readonly Entry[], findings: Findings): void {
  const last = yearColumns(table).at(-1);
  const column = table.columns.find(
    ({ role, meaning }) => ['figure', 'duration'].includes(role) && meaning?.kind === 'duration',
  );
  if (!last || !column || last.role === 'share') return;
  const perYear = /month/i.test(column.heading) ? 12 : 1;
  const short = entries.find(
    ({ row, costs }) =>
      costs.some(Boolean) &&
      Math.ceil((numberIn(row.cells[column.index]) ?? 0) / perYear) > costs.findLastIndex(Boolean) + 1,
  );
  const as = (role: 'cost' | 'annual'): SheetRecipe => ({
    columns: {
      [last.index]: { role, year: last.year },
      [column.index]: { role: role === 'cost' ? 'figure' : 'duration' },
    },
  });
  if (short || last.role === 'annual') {
    const text = `By ${describeColumns(table, column)}, some projects run on after their last cost. What do those years cost?`;
    findings.doubtIn(table, { kind: 'duration', columns: [column] }, text, [
      ['Nothing', as('cost')],
      [`The same as ${quote(last.heading)}`, as('annual')],
    ]);
  }
}
