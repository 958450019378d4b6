// What the numbers in the cost columns count: whole amounts, thousands, or something else.
import { cellText } from '../cells/display';
import { powerOfTenIn, scaleName } from '../cells/magnitude';
import { cellAddress } from '../cells/sheet';
import type { Row } from '../cells/sheet';
import type { Layout } from '../columns/layout';
import { findDoubts } from '../columns/leftoverWords';
import { describeColumns } from '../columns/listColumns';
import type { Interview } from '../interview';
import type { Table } from '../tables/table';
import { quote } from '../wording';

/** By column: 3 for amounts in thousands. */
type Powers = Map<number, number>;

export interface Remarks {
  readonly own: readonly string[];
  readonly fileName?: string;
  readonly elsewhere?: readonly string[];
}

/** Names are full of numbers and codes, so "export_000" and "Million Trees" say nothing of amounts. */
const wordsOfName = (name: string): string =>
  name.replace(/[_-]+/g, ' ').replace(/(?<![\p{Sc}'’])\b000\b|(?<!in )\b(?:thousand|[mb]illion)\b/giu, '');

/** The power of ten that some remark suggests and the user agrees to, or else 0. */
export function askForScale({ own, fileName = '', elsewhere = [] }: Remarks, interview: Interview): number {
  const sources = [
    { id: 'scale', who: 'The sheet', texts: own },
    { id: 'scale', who: "The file's name", texts: [wordsOfName(fileName)] },
    { id: 'scale-elsewhere', who: 'Another sheet', texts: elsewhere },
  ];
  const source = sources.find(({ texts }) => texts.some(powerOfTenIn));
  const hint = source?.texts.find(powerOfTenIn);
  if (!source || !hint) return 0;
  const power = powerOfTenIn(hint);
  // The options are the same for every sheet, so that one answer settles them all.
  const answer = interview.ask(
    source.id,
    `${source.who} says ${quote(hint, 100)}. Are all the costs ${source.texts === elsewhere ? 'here ' : ''}in ${scaleName(power)}?`,
    [
      ['all', `Yes, all in ${scaleName(power)}`],
      ['as-written', 'No, they are whole amounts unless their heading says otherwise'],
    ],
  );
  return answer === 'all' ? power : 0;
}

/** A title, a note, or one heading among many, may or may not speak for every column. */
function askIfAllScaled(powers: Powers, layout: Layout, remarks: Remarks, interview: Interview): void {
  const marked = layout.costs.filter(({ index }) => powers.get(index));
  if (marked.length === layout.costs.length) return;
  const headings = [...marked, ...(layout.total ? [layout.total] : [])].map(({ fullText }) =>
    fullText.trim(),
  );
  const power = askForScale({ ...remarks, own: [...headings, ...remarks.own] }, interview);
  for (const [index, own] of powers) powers.set(index, own || power);
}

function askAboutDoubts(powers: Powers, table: Table, layout: Layout, interview: Interview): void {
  const doubts = findDoubts(table, layout);
  const columns = layout.costs.filter(({ index }) => doubts.has(index));
  const [words] = doubts.values();
  if (!words) return;
  const isScaled = columns.every(({ index }) => powers.get(index));
  const answer = interview.ask(
    'unit',
    `The sheet says ${quote(words)} of ${describeColumns(columns)}. Is each number a cost in that one year? If not, ignore the column or correct the file.`,
    isScaled
      ? [['0', 'Yes']]
      : [
          ['0', 'Yes, in whole amounts'],
          ['3', 'Yes, in thousands'],
          ['6', 'Yes, in millions'],
        ],
  );
  for (const { index } of columns) powers.set(index, Number(answer ?? 0) || (powers.get(index) ?? 0));
}

export function choosePowersOfTen(
  table: Table,
  layout: Layout,
  remarks: Remarks,
  interview: Interview,
): Powers {
  const powers = new Map(layout.costs.map(({ index, fullText }) => [index, powerOfTenIn(fullText)]));
  askIfAllScaled(powers, layout, remarks, interview);
  askAboutDoubts(powers, table, layout, interview);
  for (const power of new Set(powers.values())) {
    const columns = layout.costs.filter(({ index }) => powers.get(index) === power);
    const where = columns.length < layout.costs.length ? ` in ${describeColumns(columns)}` : '';
    if (power !== 0) interview.note(`Read the costs${where} as ${scaleName(power)}.`);
  }
  // A total, or a column that turns out to be a cost, is taken to be in the unit of the costs.
  const [usual = 0] = powers.values();
  for (const { index, text } of layout.columns)
    if (!powers.has(index)) powers.set(index, powerOfTenIn(text) || usual);
  return powers;
}

/** A format that shows 12 as "12k" suggests thousands, but only the user can say so. */
export function askIfSuffixesCount(
  rows: readonly Row[],
  layout: Layout,
  powers: Powers,
  interview: Interview,
): boolean {
  for (const row of rows) {
    for (const { index } of layout.costs) {
      const cell = row.cells[index];
      if (typeof cell !== 'object' || cell.kind !== 'number' || !cell.format?.suffixPower || cell.value === 0)
        continue;
      if (cell.format.suffixPower === powers.get(index)) continue;
      const unit = scaleName(cell.format.suffixPower);
      const text = `Cell ${cellAddress(row.number, index)} holds ${cell.value}, but is shown as ${quote(cellText(cell))} in a format for ${unit}. What do such cells mean?`;
      const answer = interview.ask('suffix', text, [
        ['shown', `They are in ${unit}, as shown`],
        ['stored', 'They are the numbers stored'],
      ]);
      return answer === 'shown';
    }
  }
  return false;
}
