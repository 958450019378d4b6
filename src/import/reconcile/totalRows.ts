// A row of totals is shown to add up the rows that are used, or is asked about.
import { groupedAmount } from '../../model/money';
import { cellText } from '../cells/display';
import { plainWords } from '../headings/words';
import type { Interview } from '../interview';
import { addressOf, hasScores, problemAt } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { firstText } from '../rows/sortRows';
import { roundToCents } from '../values/amounts';
import { named, quote } from '../wording';
import { ColumnSums } from './columnSums';

const TOTAL = '(?:grand |sub ?)?totale?s?|sum|summe|gesamt(?:summe)?|zwischensumme|totaal|suma|somme';
const ONLY_TOTAL = new RegExp(
  `^(?:(?:annual|yearly|overall|project) )?(?:${TOTAL})(?: (?:costs?|budget|general|all|projects?|species|per|by|year|of|for|usd|eur))*$|^all (?:projects|species|years)$`,
);
const SUBTOTAL = /^sub ?total\b|\b(?:sub ?)?total$/;
const MENTIONS_TOTAL = new RegExp(`\\b(?:${TOTAL})\\b`);
const STATISTIC =
  /^(?:average|avg|mean|median|min|max|minimum|maximum|count|cumulative|running total)(?: costs?)?$/;

/** Spares most ids the slow part. */
const MAY_SUM_UP = /tot|sum|som|gesamt|all|av[eg]|me[ad]|min|max|count|cumul/i;
const words = (text: string): string => (MAY_SUM_UP.test(text) ? plainWords(text.slice(0, 80)) : '');

const labelOf = (entry: Entry): string => words(entry.id || entry.name || firstText(entry.row));

export const mentionsTotal = (label: string): boolean => MENTIONS_TOTAL.test(words(label));

/** Whether a row calls itself a total: by its id or, where it has none, in any of its text. */
export function isNamedTotal({ id, name, row, source: { layout } }: Entry): boolean {
  const columns = id ? [] : layout.columns.filter(({ role }) => role === 'text' || role === 'when');
  const labels = [id || name, ...columns.map(({ index }) => cellText(row.cells[index]))];
  return labels
    .map(words)
    .some((label) => ONLY_TOTAL.test(label) || SUBTOTAL.test(label) || (!id && label.startsWith('total ')));
}

export function askAboutTotal(total: Entry, sums: ColumnSums): void {
  const found = sums.disagreement(total);
  if (!found) return;
  const [stated, added] = [found.stated, found.sum].map((amount) => groupedAmount(roundToCents(amount)));
  const text = `The total in cell ${addressOf(total, found.column)} is ${stated}, but the rows read add up to ${added}.`;
  total.source.interview.confirm(
    'total-rows',
    `${text} A row may be missing, or the total out of date.`,
    'Use the rows as they are',
    {
      cells: [problemAt(total, found.column, text)],
    },
  );
  total.source.interview.note('Used the rows as they are, though a total disagrees with them.');
}

export function askIfTotal({ row, id, source: { layout, interview } }: Entry): boolean {
  const text = `Row ${row.number}, ${quote(id)}, ${layout.scores.length > 0 ? 'has scores, but ' : ''}seems to sum up other rows.`;
  const answer = interview.ask('scored-totals', text, [
    ['skip', 'Skip it: it is no project'],
    ['read', 'Read it as a project'],
  ]);
  return answer !== 'read';
}

export function noteTotals(totals: readonly Entry[], interview: Interview): void {
  const rows = totals.map(({ row }) => row.number);
  if (rows.length > 0) interview.note(`Skipped the totals in ${named('row', rows)}.`);
}

/** Takes out the rows of totals and subtotals. */
export function withoutTotals(entries: readonly Entry[], { table, layout, interview }: OpenTable): Entry[] {
  const labels = entries.map(labelOf);
  // In a table of costs alone, a project has only its id to show for itself.
  const isScored = (entry: Entry): boolean =>
    layout.scores.length > 0
      ? hasScores(entry)
      : entry.id !== '' && !isNamedTotal(entry) && !STATISTIC.test(words(entry.id));
  const isOrdinary = (entry: Entry, i: number): boolean =>
    isScored(entry) && entry.id !== '' && !ONLY_TOTAL.test(labels[i]) && !STATISTIC.test(labels[i]);
  if (entries.every((entry, i) => isOrdinary(entry, i) && !MENTIONS_TOTAL.test(labels[i])))
    return [...entries];

  const lastOrdinary = entries.findLastIndex(isOrdinary);
  const everything = new ColumnSums(layout, entries.filter(isOrdinary));
  const above = new ColumnSums(layout);
  let section = new ColumnSums(layout);
  const projects: Entry[] = [];
  const totals: Entry[] = [];
  // A total cannot be expected to agree while a cell is unread, or once the user has left a row out.
  const isComplete =
    !interview.answers.leftOut.some((row) => row.startsWith(table.key)) &&
    entries.every((entry, i) => entry.problems.length === 0 || !isOrdinary(entry, i));

  /** A subtotal may stand over its rows, as well as under them. */
  function sectionBelow(i: number): ColumnSums {
    const sums = new ColumnSums(layout);
    for (let next = i + 1; next < entries.length && isOrdinary(entries[next], next); next++)
      sums.add(entries[next]);
    return sums;
  }

  function isTotal(entry: Entry, i: number): boolean {
    if (table.exported && entry.problems.length === 0 && hasScores(entry)) return false;
    const label = labels[i];
    const isNamed = MENTIONS_TOTAL.test(label) || isNamedTotal(entry);
    if (STATISTIC.test(label))
      return !isScored(entry) || (i > lastOrdinary && above.rows > 1 && askIfTotal(entry));
    if (!isNamed && entry.id !== '' && isScored(entry)) return false;
    const candidates = [
      section,
      above,
      everything,
      new ColumnSums(layout, projects.slice(-1)),
      ...(isOrdinary(entry, i) ? [] : [sectionBelow(i)]),
    ];
    const matching = candidates.find((sums) => sums.match(entry));
    if (isScored(entry)) {
      if (ONLY_TOTAL.test(label) && !entry.amounts.some(Boolean) && i > lastOrdinary) return true;
      // Totals rows often add up the scores too, which puts them out of range.
      if (entry.problems.length > 0) return matching !== undefined && (isNamed || matching.rows > 1);
      const isLastTotal = ONLY_TOTAL.test(label) && i > lastOrdinary && above.rows > 1;
      if (!(isLastTotal || (matching && matching.rows > 1)) || !askIfTotal(entry)) return false;
    } else if (
      !isNamedTotal(entry) &&
      !(matching && (isNamed || (matching.rows > 1 && (!matching.hasLines || entry.id === ''))))
    )
      return false;
    const isSubtotal = i < lastOrdinary || /sub|^project /.test(label) || !ONLY_TOTAL.test(label);
    const isBorneOut = candidates.some((sums) => sums.rows > 0 && !sums.disagreement(entry));
    if (isComplete && !isBorneOut)
      askAboutTotal(entry, matching ?? (isSubtotal && section.rows > 0 ? section : everything));
    return true;
  }

  entries.forEach((entry, i) => {
    if (isTotal(entry, i)) {
      totals.push(entry);
      section = new ColumnSums(layout);
    } else {
      projects.push(entry);
      above.add(entry);
      section.add(entry);
    }
  });
  noteTotals(totals, interview);
  return projects;
}
