// Lines that are no further cost of their project: incomes, parts of another line, and subtotals.
import { listUnder } from '../../model/lists';
import { plainWords } from '../headings/words';
import type { Interview } from '../interview';
import { isNamedTotal } from '../reconcile/totalRows';
import type { Entry } from '../rows/entry';
import { named, quote } from '../wording';
import { describeLine, labelKey, lineLabels, timeOf } from './lineLabels';
import type { Group } from './lineLabels';
import { findSubtotals } from './subtotalLines';

const INCOME =
  /^(?:less|minus|deduct\w*|abzuglich|menos|moins)\b|\b(?:income|revenues?|receipts|donations?|rebates?|refunds?|in kind|co ?(?:funding|financ\w+)|match(?:ed|ing)? fund\w*|(?:funds?|funding|grants?) (?:secured|received|raised|available)|(?:secured|other|partner) (?:funds|funding)|ingresos|recettes|receitas|einnahmen)\b|^match$/;
const PART = /^(?:of which|thereof|incl|including|davon|dont|de los cuales|dos quais)\b/;
/** Past this many labels, the rest share a question. */
const LABELS_ASKED_APART = 5;

interface Line {
  readonly entry: Entry;
  readonly head: Entry;
  readonly labels: readonly string[];
}

/** 0 for a line to leave out, and -1 for one to subtract. Any other line is added. */
export type Weights = Map<Entry, number>;

export const isOwnTotal = (line: Entry, head: Entry): boolean =>
  isNamedTotal(line.id === head.id ? { ...line, id: '' } : line);

const describe = ({ entry, head, labels }: Line): string =>
  `${describeLine(entry, labels)} of ${quote(head.id)}`;

function linesIn(group: Group): Line[] {
  const [head] = group;
  return [...lineLabels(group)]
    .map(([entry, labels]) => ({ entry, head, labels }))
    .filter(({ entry, labels }) => {
      // A first row with no label is held against its lines as the project's total.
      const isBareHead = entry === head && labels.length === 0 && timeOf(head) === '';
      return entry.amounts.some(Boolean) && !isBareHead && !isOwnTotal(entry, head);
    });
}

function linesSaying(words: RegExp, lines: readonly Line[]): Line[] {
  const texts = new Set(lines.flatMap(({ labels }) => labels));
  const saying = new Set([...texts].filter((text) => words.test(plainWords(text.slice(0, 80)))));
  return lines.filter(({ labels }) => labels.some((text) => saying.has(text)));
}

function weighIncome(line: Line, interview: Interview): number {
  const answer = interview.ask(
    'income-lines',
    `${describe(line)} seems to be an income or a deduction, not a cost. How do such lines count?`,
    [
      ['out', 'Leave them out: plan with the full costs'],
      ['subtract', 'Subtract them from the costs'],
      ['add', 'They are costs: add them'],
    ],
  );
  return answer === 'add' ? 1 : answer === 'subtract' ? -1 : 0;
}

function weighPart(line: Line, interview: Interview): number {
  const answer = interview.ask(
    'part-lines',
    `${describe(line)} seems to be part of another line. Is it counted there already?`,
    [
      ['out', 'Yes, leave such lines out'],
      ['add', 'No, add them'],
    ],
  );
  return Number(answer === 'add');
}

/** In a table with a row for each year, a subtotal's parts are of its own year. */
function subtotalsIn(lines: readonly Line[], incomes: ReadonlySet<Entry>): [Entry, Entry[]][] {
  const byTime = new Map<string, Entry[]>();
  for (const { entry } of lines) listUnder(byTime, timeOf(entry), entry);
  return [...byTime.values()].flatMap((some) => (some.length > 2 ? [...findSubtotals(some, incomes)] : []));
}

/** Round amounts also add up by chance, so each label is a question of its own. */
function askAboutSubtotals(
  lines: readonly Line[],
  subtotals: ReadonlyMap<Entry, Entry[]>,
  interview: Interview,
): Line[] {
  const suspects = lines.filter(({ entry }) => subtotals.has(entry));
  const counts = new Map<string, number>();
  for (const key of suspects.map(({ labels }) => labelKey(labels)))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  const apart = [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, LABELS_ASKED_APART)
    .map(([key]) => key);
  const options = [
    ['out', 'It is a subtotal: leave such lines out'],
    ['add', 'It is a cost of its own: add such lines'],
  ] as const;

  const confirmed = new Set<string>();
  const sums = suspects.filter((line) => {
    const key = labelKey(line.labels);
    const rows = (subtotals.get(line.entry) ?? []).map(({ row }) => row.number).sort((a, b) => a - b);
    const text = `${describe(line)} equals what ${named('row', rows)} come to. Is it their subtotal?`;
    const answer = interview.ask(apart.includes(key) ? `subtotal:${key}` : 'subtotal', text, options);
    if (answer === 'out' && key) confirmed.add(key);
    return answer !== 'add';
  });
  if (confirmed.size === 0) return sums;
  // The same label elsewhere may be a subtotal that is out of date, or that has one part.
  const namesakes = lines.filter((line) => {
    const key = labelKey(line.labels);
    if (subtotals.has(line.entry) || !confirmed.has(key)) return false;
    const text = `${describe(line)} is named like a subtotal, but is no sum of the lines beside it. What is it?`;
    return interview.ask(`like-subtotal:${key}`, text, options) !== 'add';
  });
  return [...sums, ...namesakes];
}

export function weighLines(groups: readonly Group[], interview: Interview): Weights {
  const projects = groups.map(linesIn);
  const all = projects.flat();
  const weights: Weights = new Map();
  for (const line of linesSaying(PART, all)) if (weighPart(line, interview) === 0) weights.set(line.entry, 0);
  const whole = (lines: readonly Line[]): Line[] => lines.filter(({ entry }) => !weights.has(entry));

  const incomes = new Map(
    linesSaying(INCOME, whole(all))
      .map((line) => [line.entry, weighIncome(line, interview)] as const)
      .filter(([, weight]) => weight < 1),
  );
  const less = new Set(incomes.keys());
  const subtotals = new Map(projects.flatMap((lines) => subtotalsIn(whole(lines), less)));
  for (const [entry, weight] of incomes) weights.set(entry, weight);
  for (const { entry } of askAboutSubtotals(whole(all), subtotals, interview)) weights.set(entry, 0);

  const rowsWeighing = (wanted: number): number[] =>
    all.filter(({ entry }) => weights.get(entry) === wanted).map(({ entry }) => entry.row.number);
  const [skipped, subtracted] = [rowsWeighing(0), rowsWeighing(-1)];
  if (skipped.length > 0) interview.note(`Skipped ${named('row', skipped)}: no further cost.`);
  if (subtracted.length > 0) interview.note(`Subtracted ${named('row', subtracted)} from the costs.`);
  return weights;
}
