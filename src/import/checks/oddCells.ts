// Cells that read well, but that are unlike their neighbours.
import type { SheetRecipe } from '../../model/recipe';
import { counted } from '../../model/words';
import { isPercentage } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { isStruck } from '../guess/withdrawn';
import { spotText, type Entry, type Spot } from '../read/entry';
import { address, describeColumns, shownCell } from '../table/places';
import { SCORE_ROLES, withRole, type Table } from '../table/table';
import { quote } from '../wording';

/** A value is odd when it is `far` times the median, or that much smaller, and a `gap` parts it from the rest. */
interface Limits {
  readonly far: number;
  readonly gap: number;
}

// Honest costs span three orders of magnitude, and a slip of a unit adds three more.
const HIGH_COST: Limits = { far: 150, gap: 5 };
const LOW_COST: Limits = { far: 300, gap: 20 };
const BENEFIT: Limits = { far: 40, gap: 15 };
const NEVER: Limits = { far: Infinity, gap: Infinity };
const FEWEST_PEERS = 4;

interface Range {
  /** Values from here up are odd, and so are those from `low` down. */
  readonly high: number;
  readonly low: number;
  readonly median: number;
}

type Oddity = Spot & { readonly what: string };

function usualRange(all: readonly number[], up: Limits, down: Limits): Range | undefined {
  const values = new Float64Array(all.filter(Boolean)).sort();
  if (values.length < FEWEST_PEERS) return undefined;
  const median = values[(values.length - 1) >> 1];
  const high = values.find((value, i) => value >= up.far * median && value >= up.gap * values[i - 1]);
  const low = values.findLast(
    (value, i) => value * down.far <= values[values.length >> 1] && value * down.gap <= values[i + 1],
  );
  return { high: high ?? Infinity, low: low ?? 0, median };
}

const roughly = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

function outOfScale(
  lines: readonly Entry[],
  column: number,
  valueOf: (line: Entry) => number,
  range: Range | undefined,
): Oddity[] {
  const isOdd = (value: number): boolean =>
    range !== undefined && value > 0 && (value >= range.high || value <= range.low);
  return lines
    .filter((line) => isOdd(valueOf(line)) && line.flaws.length === 0)
    .map((line) => ({
      ...line,
      column,
      what: `is far ${valueOf(line) > (range?.median ?? 0) ? 'above' : 'below'} the others, which are around ${roughly(range?.median ?? 0)}`,
    }));
}

function oddCosts(table: Table, lines: readonly Entry[], findings: Findings): Oddity[] {
  // One line of a budget, such as postage, can honestly be tiny beside the others.
  const down = table.recipe.repeats === 'apart' || table.first.when ? LOW_COST : NEVER;
  const ranges = table.costs.map((_, i) =>
    usualRange(
      lines.map(({ amounts }) => amounts[i]),
      HIGH_COST,
      down,
    ),
  );
  const whole = ranges.includes(undefined)
    ? usualRange(
        lines.flatMap(({ amounts }) => amounts),
        HIGH_COST,
        down,
      )
    : undefined;
  // One year in thousands among years in dollars: each of its cells looks usual in its own column.
  const at = ranges.findIndex(
    (range, i) =>
      Math.abs(Math.log((range?.median ?? NaN) / (ranges[i - 1]?.median ?? NaN))) >= Math.log(LOW_COST.far),
  );
  if (at > 0) {
    const [before, after] = [at - 1, at].map(
      (i) => `${roughly(ranges[i]?.median ?? 0)} in ${describeColumns(table, table.costs[i])}`,
    );
    findings.doubtIn(
      table,
      { kind: 'odd year', columns: table.costs.slice(at - 1, at + 1) },
      `Costs are around ${before}, but around ${after}. If one is in thousands, say so under its heading.`,
    );
  }
  return table.costs.flatMap(({ index }, i) =>
    outOfScale(lines, index, ({ amounts }) => amounts[i], ranges[i] ?? whole),
  );
}

/** A benefit of 99 among percentages, or among numbers up to 1, may well be 99%. */
function oddBenefits(table: Table, lines: readonly Entry[], findings: Findings): Oddity[] {
  const column = table.first.benefit?.index;
  if (column === undefined) return [];
  const valueOf = ({ scores }: Entry): number => scores.benefit ?? 0;
  const isPercent = ({ row }: Entry): boolean => isPercentage(row.cells[column]);
  const odd = outOfScale(lines, column, valueOf, usualRange(lines.map(valueOf), BENEFIT, BENEFIT));
  const above = lines.filter(
    (line) => valueOf(line) > 1 && !isPercent(line) && !line.row.retyped?.has(column),
  );
  const arePercent = lines.filter(isPercent).length * 2 >= lines.length;
  const areSlips =
    above.length > 0 &&
    (arePercent || above.every((line) => valueOf(line) <= 100 && odd.some(({ row }) => row === line.row)));
  if (!areSlips) return odd;
  const typed = (suffix: string): SheetRecipe => ({
    rows: Object.fromEntries(
      above.map((line) => [line.row.number, { typed: { [column]: valueOf(line) + suffix } }]),
    ),
  });
  const others = above.length > 1 ? ` The same goes for ${counted(above.length - 1, 'more cell')}.` : '';
  const text = `Cell ${address(table, above[0].row, column)} stands among ${arePercent ? 'percentages' : 'benefits up to 1'}: was ${valueOf(above[0])}% meant?${others}`;
  findings.doubtIn(
    table,
    { kind: 'percent', cells: above.map(({ row }) => shownCell(table, row, column)), blocks: true },
    text,
    [
      ['Yes, a percentage', typed('%')],
      ['No, it is right as it stands', typed('')],
    ],
  );
  return [];
}

function damagedCells({ table, row }: Entry): Oddity[] {
  const { separator } = table.sheet;
  const at = (column: number, what: string): Oddity => ({ table, row, column, what });
  if (!separator) {
    const used =
      row.struck?.length && !isStruck(table, row) ? [...withRole(table, ...SCORE_ROLES), ...table.costs] : [];
    return used
      .filter(({ index }) => row.struck?.includes(index))
      .map(({ index }) => at(index, 'is struck through'));
  }
  if (
    !row.cells.some(
      (cell) => typeof cell === 'string' && (cell[cell.length - 3] === '+' || cell.includes('\n')),
    )
  )
    return [];
  const isRow = (text: string): boolean =>
    text.split(separator).filter((field) => /^ *[\d.%]+ *$/.test(field)).length >
    withRole(table, ...SCORE_ROLES).length;
  return table.columns.flatMap(({ index, role }) => {
    const text = spotText({ table, row, column: index });
    if (role !== 'ignore' && role !== 'figure' && /^\d[.,]\d{1,2}E\+\d\d$/.test(text))
      return at(index, 'may have lost digits when it was saved');
    return text.includes('\n') && text.split('\n').some(isRow)
      ? at(index, 'seems to hold another row: the file may have a stray quotation mark')
      : [];
  });
}

/** `lines` are the rows of the table that were read. */
export function checkOddCells(table: Table, lines: readonly Entry[], findings: Findings): void {
  const hasOptions = lines.some(({ option }) => option);
  const all = [
    ...(hasOptions ? [] : [...oddCosts(table, lines, findings), ...oddBenefits(table, lines, findings)]),
    ...lines.flatMap(damagedCells),
  ];
  const odd = all.filter(({ row, column }) => !row.retyped?.has(column));
  if (odd.length === 0) return;
  const [{ row, column, what }] = odd;
  const others =
    odd.length > 1
      ? ` ${counted(odd.length - 1, 'more cell')} ${odd.length > 2 ? 'are' : 'is'} in doubt.`
      : '';
  findings.doubtIn(
    table,
    {
      kind: 'odd cell',
      cells: odd.map((one) => shownCell(table, one.row, one.column)),
      about: odd.map(spotText),
    },
    `Cell ${address(table, row, column)}, ${quote(spotText(odd[0]))}, ${what}.${others}`,
  );
}
