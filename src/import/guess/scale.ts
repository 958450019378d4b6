// What the numbers in a sheet's columns of costs count: whole amounts, thousands, or something else.
import type { SheetRecipe } from '../../model/recipe';
import { cellText } from '../cells/display';
import { powerOfTenIn, powerOfWord, scaleName } from '../cells/magnitude';
import type { Row } from '../cells/sheet';
import { numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { address, shownCell } from '../table/places';
import { withRole, type Table } from '../table/table';
import { quote } from '../wording';

export interface Remarks {
  readonly own: readonly string[];
  /** Those of the other sheets. */
  readonly elsewhere: readonly string[];
}

const CUMULATIVE = /(?<!non[- ]?|not )\b(?:cumul|accumulated|running total|acumulad|kumul)/i;

/** Names are full of numbers and codes, so "export_000" and "Million Trees" say nothing of amounts. */
const wordsOfName = (name = ''): string =>
  name.replace(/[_-]+/g, ' ').replace(/(?<![\p{Sc}'’])\b000\b|(?<!in )\b(?:thousand|[mb]illion)\b/giu, '');

/** The M of "cost_M" suggests millions, but may be anything. */
const suffixOf = (heading: string): number =>
  powerOfWord(/(?<=[_ .])(?:k|m|mn|mil|bn)(?=\)?$)/i.exec(heading)?.[0].replace(/mil/i, 'm') ?? '') ?? 0;

export function guessScale(
  table: Table,
  { own, elsewhere }: Remarks,
  said: SheetRecipe,
  findings: Findings,
): SheetRecipe {
  const money = withRole(table, 'cost', 'annual', 'monthly', 'total');
  const costs = table.first.share ? withRole(table, 'total') : table.costs;
  const stated = new Map(money.map((column) => [column, powerOfTenIn(column.fullHeading)]));
  const [scale = 0, otherScale] = new Set(costs.map((column) => stated.get(column) ?? 0));
  const marked = money.filter(
    (column) => stated.get(column) && (otherScale !== undefined || stated.get(column) !== scale),
  );
  const columns = Object.fromEntries(marked.map((column) => [column.index, { scale: stated.get(column) }]));
  if (scale !== 0 && otherScale === undefined && said.scale !== undefined && said.scale !== scale)
    findings.doubtIn(
      table,
      { kind: 'scale', columns: costs },
      `The headings say that the costs are in ${scaleName(scale)}, but they were read as you chose.`,
    );
  if (costs.every((column) => stated.get(column)))
    return { scale: otherScale === undefined ? scale : 0, columns };

  const hints = [
    ...[...marked.map(({ fullHeading }) => fullHeading.trim()), ...own].map((text) => ({
      who: 'The sheet',
      text,
      power: powerOfTenIn(text),
    })),
    ...costs.map(({ heading }) => ({ who: 'A heading', text: heading, power: suffixOf(heading) })),
  ];
  // Where cells are only shown in thousands, that is what such words are about.
  const isAbridged = costs.some(({ sample }) =>
    sample.some((cell) => typeof cell === 'object' && cell.kind === 'number' && cell.format?.abridged),
  );
  const distant = [
    {
      who: "The file's name",
      text: table.sheet.fileName ?? '',
      power: powerOfTenIn(wordsOfName(table.sheet.fileName)),
    },
    ...elsewhere.map((text) => ({ who: 'Another sheet', text, power: powerOfTenIn(text) })),
  ];
  const hint = [...hints, ...(isAbridged ? [] : distant)].find(({ power }) => power);
  if (!hint) return { columns };
  findings.doubtIn(
    table,
    {
      kind: 'scale',
      about: [hint.text],
      blocks: distant.includes(hint) ? said.scale === undefined : undefined,
    },
    `${hint.who} says ${quote(hint.text, 100)}. Are all the costs here in ${scaleName(hint.power)}?`,
    [
      [`Yes, all in ${scaleName(hint.power)}`, { scale: hint.power }],
      ['No, only where a heading says so', { scale: 0 }],
    ],
  );
  return { scale: distant.includes(hint) ? 0 : hint.power, columns };
}

/** A format that shows 12 as "12k" suggests thousands, but only the user can say so. */
export function doubtSuffixes(
  table: Table,
  rows: readonly Row[],
  said: SheetRecipe,
  findings: Findings,
): void {
  for (const row of table.sheet.separator ? [] : rows)
    for (const { index, scale } of table.costs) {
      const cell = row.cells[index];
      if (
        typeof cell !== 'object' ||
        cell.kind !== 'number' ||
        cell.value === 0 ||
        (cell.format?.suffixPower ?? scale) === scale
      )
        continue;
      const unit = scaleName(cell.format?.suffixPower ?? 0);
      return findings.doubtIn(
        table,
        { kind: 'suffix', cells: [shownCell(table, row, index)], blocks: said.suffixesCount === undefined },
        `Cell ${address(table, row, index)} holds ${cell.value}, but is shown as ${quote(cellText(cell))} in a format for ${unit}. What do such cells mean?`,
        [
          [`They are in ${unit}, as shown`, { suffixesCount: true }],
          ['They are the numbers stored', { suffixesCount: false }],
        ],
      );
    }
}

/** A title or a note may say that each year's figure includes the years before it. */
export function guessCumulative(
  table: Table,
  rows: readonly Row[],
  { own }: Remarks,
  findings: Findings,
): SheetRecipe {
  const years = table.costs.filter(({ year }) => year !== undefined);
  const says = [...own, ...years.map(({ fullHeading }) => fullHeading)].find(
    (text) => CUMULATIVE.test(text) || (years.length > 1 && /^2-year/.test(text)),
  );
  const lasting = says
    ? rows
        .map(({ cells }) => years.map(({ index }) => numberIn(cells[index]) ?? 0).filter(Boolean))
        .filter((own) => own.length > 1)
    : [];
  const rising = lasting.filter((amounts) => amounts.every((amount, i) => amount >= (amounts[i - 1] ?? 0)));
  if (!says || rising.length === 0 || rising.length * 2 < lasting.length) return {};
  const text = `The sheet says ${quote(says.trim(), 100)}. Does each year's figure include the years before it?`;
  findings.doubtIn(table, { kind: 'cumulative' }, text, [
    ["Yes, take each year's increase as its cost", { cumulative: true }],
    ["No, each is that year's own cost", { cumulative: false }],
  ]);
  return { cumulative: true };
}
