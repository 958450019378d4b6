// A title or a note may say that each year's figure includes the years before it.
import { findDoubts } from '../columns/leftoverWords';
import { roundToCents } from '../values/amounts';
import { problemAt, withProblems } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { isOnlyWords, textsOf } from '../values/remarks';
import { quote } from '../wording';

const CUMULATIVE = /(?<!non[- ]?|not )\b(?:cumul|accumulated|running total|acumulad|kumul)/i;

/** An empty year adds nothing. */
function differences({ costs }: Entry): number[] {
  let before = 0;
  return costs.map((cost) => {
    const own = cost && cost - before;
    before = cost || before;
    return own;
  });
}

const falls = (cost: number): boolean => cost < 0 && roundToCents(-cost) > 0;

function withYearlyCosts(entry: Entry): Entry {
  const costs = differences(entry);
  const year = costs.findIndex(falls) + 1;
  if (year === 0) return { ...entry, costs: costs.map((cost) => Math.max(0, cost)) };
  const columns = entry.source.layout.costs;
  const { index } = columns.find((column) => column.year === year) ?? columns[0];
  const message = `The cumulative cost of ${quote(entry.id)} falls in Year ${year}. Type the sum up to that year, or leave the row out.`;
  return withProblems(entry, problemAt(entry, index, message));
}

export function reconcileCumulativeCosts(
  entries: readonly Entry[],
  { table, layout, interview }: OpenTable,
): readonly Entry[] {
  if (table.exported) return entries;
  const says = textsOf([...table.above, ...table.body.filter(isOnlyWords)])
    .concat(table.sheet.name ?? [], table.sheet.asides ?? [])
    .find((text) => CUMULATIVE.test(text));
  // A label right over the years has been asked about with their headings.
  if (!says || [...findDoubts(table, layout).values()].includes(says)) return entries;
  const lasting = entries.filter(({ costs }) => costs.filter(Boolean).length > 1);
  const rising = lasting.filter((entry) => !differences(entry).some(falls));
  if (rising.length === 0 || rising.length * 2 < lasting.length) return entries;
  const answer = interview.ask(
    'cumulative',
    `The sheet says ${quote(says, 100)}. Does each year's figure include the years before it?`,
    [
      ['differences', "Yes, take each year's increase as its cost"],
      ['as-written', "No, each is that year's own cost"],
    ],
  );
  if (answer !== 'differences') return entries;
  interview.note("Took each year's increase in the cumulative figures as its cost.");
  return entries.map(withYearlyCosts);
}
