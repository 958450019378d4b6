// What the numbers in the cost columns count: whole amounts, thousands, or something else.
import { findDoubts } from '../columns/leftoverWords';
import type { Interview } from '../interview';
import { describeColumn } from '../columns/layout';
import type { Layout } from '../columns/layout';
import { powerOfTenIn, scaleName } from '../cells/magnitude';
import type { Table } from '../tables/table';
import { named, quote } from '../wording';

type Powers = Map<number, number>;

/** A title, or one heading among many, may or may not speak for every column. */
function askIfAllScaled(
  powers: Powers,
  layout: Layout,
  remarks: readonly string[],
  interview: Interview,
): void {
  const marked = layout.costs.filter(({ index }) => powers.get(index));
  if (marked.length === layout.costs.length) return;
  const hint = [...marked.map(({ fullText }) => fullText.trim()), ...remarks].find(powerOfTenIn);
  if (!hint) return;
  const power = powerOfTenIn(hint);
  const answer = interview.ask(
    'scale',
    `The sheet says ${quote(hint)}. Are all the costs in ${scaleName(power)}?`,
    [
      ['all', `Yes, all in ${scaleName(power)}`],
      ['as-written', marked.length > 0 ? 'No, only where the heading says so' : 'No, they are whole amounts'],
    ],
  );
  if (answer === 'all') for (const [index, own] of powers) powers.set(index, own || power);
}

function askAboutDoubts(powers: Powers, table: Table, layout: Layout, interview: Interview): void {
  const doubts = findDoubts(table, layout);
  const columns = layout.costs.filter(({ index }) => doubts.has(index));
  const [words] = doubts.values();
  if (!words) return;
  const answer = interview.ask(
    'unit',
    `The sheet says ${quote(words)} of ${named('column', columns.map(describeColumn))}. Is each number the cost in that one year? If not, ignore the column or correct the file.`,
    [
      ['0', 'Yes, in whole amounts'],
      ['3', 'Yes, in thousands'],
      ['6', 'Yes, in millions'],
    ],
  );
  for (const { index } of columns) powers.set(index, Number(answer ?? 0));
}

/** By column: 3 for amounts in thousands. */
export function choosePowersOfTen(
  table: Table,
  layout: Layout,
  remarks: readonly string[],
  interview: Interview,
): Powers {
  const powers = new Map(layout.costs.map(({ index, fullText }) => [index, powerOfTenIn(fullText)]));
  askIfAllScaled(powers, layout, remarks, interview);
  askAboutDoubts(powers, table, layout, interview);
  for (const power of new Set(powers.values())) {
    const columns = layout.costs.filter(({ index }) => powers.get(index) === power);
    const where =
      columns.length < layout.costs.length ? ` in ${named('column', columns.map(describeColumn))}` : '';
    if (power !== 0) interview.note(`Read the costs${where} as ${scaleName(power)}.`);
  }
  if (layout.total)
    powers.set(layout.total.index, powerOfTenIn(layout.total.text) || ([...powers.values()][0] ?? 0));
  return powers;
}
