// Lines that are no further cost of their project: its own total, subtotals, incomes and strays.
import { bestFirst, listUnder } from '../../model/lists';
import type { RowUse, SheetRecipe } from '../../model/recipe';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { plainWords } from '../headings/words';
import type { Choice } from '../review';
import { describeRow, describeRows } from '../table/places';
import type { Table } from '../table/table';
import { quote } from '../wording';
import { isSumOf, totalOf, type Line } from './lines';
import type { RowGuesses } from './notes';
import type { Group } from './repeats';

const INCOME =
  /^(?:less|minus|deduct\w*|abzuglich|menos|moins)\b|\b(?:income|revenues?|receipts|donations?|rebates?|refunds?|in kind|co ?(?:funding|financ\w+)|match(?:ed|ing)? fund\w*|(?:funds?|funding|grants?) (?:secured|received|raised|available)|(?:secured|other|partner) (?:funds|funding)|ingresos|recettes|receitas|einnahmen)\b|^match$/;
const PART = /^(?:of which|thereof|incl|including|davon|dont|de los cuales|dos quais)\b/;
const VERSION =
  /^(?:budget(?:ed)?|actuals?|spent|forecast|original|revised|low|high|best|min|max)(?: (?:estimate|case|cost))?$/;
const FURTHEST_NEIGHBOUR = 100;
/** Past this many names of subtotals, the rest share a doubt. */
const MOST_DOUBTS = 6;

const KINDS = {
  'an income': 'seems to be an income or a deduction, not a cost',
  'part of another line': 'seems to be counted in another line already',
  'another version': 'seems to be another version of a cost, not a further one',
  'a subtotal': 'equals the lines beside it, or is named like one that does',
  'no project’s cost': 'stands apart from its project’s other lines, with no id',
};

interface Suspect {
  readonly line: Line;
  readonly head: Line;
  readonly label: string;
  readonly why: keyof typeof KINDS;
}

/** For each line, the first words that set it apart. Those that describe the whole project are passed over. */
function labelsIn(group: Group): Map<Line, string> {
  const texts = group.map(({ id, labels }) => [id === group[0].id ? '' : id, ...labels]);
  const isTelling = texts[0].map((first, i) => texts.some((own) => own[i] !== '' && own[i] !== first));
  return new Map(group.map((line, at) => [line, texts[at].find((text, i) => text && isTelling[i]) ?? '']));
}

/** Subtotals stand under or over their parts, and one may take in another. */
function subtotalsIn(table: Table, lines: readonly Line[]): Line[] {
  const totals = new Map(lines.map((line) => [line, totalOf(table, line)]));
  const found = new Set<Line>();
  for (const inOrder of [lines, lines.toReversed()]) {
    const before: Line[] = [];
    for (const line of inOrder.filter((one) => !found.has(one))) {
      let left = totals.get(line) as number;
      const from = before
        .slice(-FURTHEST_NEIGHBOUR)
        .toReversed()
        .findIndex((part, i) => Math.abs((left -= totals.get(part) as number)) <= i + 1 && i > 0);
      if (from > 0 && isSumOf(table, line, before.slice(-from - 1))) found.add(line);
      else before.push(line);
    }
  }
  return [...found];
}

function suspectsIn(table: Table, group: Group, lines: readonly Line[]): Suspect[] {
  const labels = labelsIn(group);
  const whys = new Map<Line, Suspect['why']>();
  const byTime = new Map<string, Line[]>();
  let isApart = false;
  lines.forEach((line, i) => {
    const words = plainWords((labels.get(line) ?? '').slice(0, 80));
    isApart =
      !line.id &&
      !line.isScored &&
      i > 0 &&
      (isApart || line.row.number > group[group.indexOf(line) - 1].row.number + 1);
    if (PART.test(words)) whys.set(line, 'part of another line');
    else if (INCOME.test(words)) whys.set(line, 'an income');
    else if (/^net\b/.test(words) && [...whys.values()].includes('an income')) whys.set(line, 'a subtotal');
    else if (isApart) whys.set(line, 'no project’s cost');
    else listUnder(byTime, line.time, line);
  });
  for (const some of byTime.values()) {
    const wordsFor = (line: Line): string => plainWords(labels.get(line) ?? '');
    const [, ...others] = bestFirst(
      some.filter((line) => VERSION.test(wordsFor(line))),
      (line) => [/^(?:b|rev)/.test(wordsFor(line))],
    );
    if (some.length > 2) for (const line of subtotalsIn(table, some)) whys.set(line, 'a subtotal');
    for (const line of others) whys.set(line, 'another version');
  }
  return [...whys].map(([line, why]) => ({ line, head: group[0], label: labels.get(line) ?? '', why }));
}

/** A first row with costs but no label of its own, over lines that have both, is their total. */
function isOwnTotal(table: Table, [head, ...rest]: Group, findings: Findings): boolean {
  const isLabelled = table.first.when
    ? head.time !== ''
    : head.labels.some((text, i) => text && rest.some(({ labels }) => labels[i]));
  if (isLabelled || totalOf(table, head) === 0 || rest.every((line) => line.isScored)) return false;
  if (isSumOf(table, head, rest)) return true;
  const text = `${describeRow(table, head.row, head.id)} has costs of its own, and so do the lines under it.`;
  findings.doubtIn(table, { kind: 'own costs', rows: [head.row], about: [head.id] }, text, [
    ['Add them all up', { rows: { [head.row.number]: { use: 'read' } } }],
    ['The first row is meant as their total', { rows: { [head.row.number]: { use: 'noCosts' } } }],
  ]);
  return false;
}

function doubtLines(table: Table, kind: string, suspects: readonly Suspect[], findings: Findings): void {
  const [{ line, head, label, why }, ...others] = suspects;
  const all = (use: (one: Suspect) => RowUse): SheetRecipe => ({
    rows: Object.fromEntries(suspects.map((one) => [one.line.row.number, { use: use(one) }])),
  });
  const rows = suspects.map((one) => one.line.row);
  const also = others.length > 0 ? ` The same goes for ${describeRows(table, rows.slice(1))}.` : '';
  const choices: Choice<SheetRecipe>[] = [
    ['Leave such lines out', all(withoutCosts)],
    ...(why === 'an income' ? [['Subtract them from the costs', all(() => 'minus')] as const] : []),
    ['Add them to the costs', all((one) => (one.line === one.head ? 'read' : 'line'))],
  ];
  const text = `${label ? describeRow(table, line.row, label) : describeRows(table, [line.row])} of ${quote(head.id)} ${KINDS[why]}.${also}`;
  findings.doubtIn(
    table,
    { kind, rows, about: suspects.map((one) => listed([one.head.id, one.label])) },
    text,
    choices,
  );
}

/** A row with scores keeps them. */
const withoutCosts = ({ line, head }: Suspect): RowUse =>
  line === head || line.isScored ? 'noCosts' : 'skip';

export function guessCostLines(table: Table, groups: readonly Group[], findings: Findings): RowGuesses {
  const guesses: RowGuesses = new Map();
  const isPlain = (group: Group): boolean =>
    group.every(({ id, labels }) => id && labels.join() === group[0].labels.join()) &&
    new Set(group.map(({ time }) => time)).size === group.length &&
    group.every(({ time }) => time);
  const several = groups.filter((group) => group.length > 1 && !isPlain(group));
  const found = several.flatMap((group) => {
    const [head, ...rest] = group;
    for (const line of rest)
      if (line.id && line.id !== head.id) guesses.set(line.row.number, { use: 'line' });
    const isTotal = isOwnTotal(table, group, findings);
    guesses.set(
      head.row.number,
      isTotal ? { use: 'noCosts', why: 'the total of its lines' } : { use: 'read' },
    );
    return suspectsIn(
      table,
      group,
      (isTotal ? rest : group).filter((line) => totalOf(table, line) > 0),
    );
  });
  // A gap before the same line in most projects is only the sheet's layout.
  const apart = new Map<string, Suspect[]>();
  for (const one of found) if (one.why === 'no project’s cost') listUnder(apart, one.label, one);
  const suspects = found.filter(
    (one) =>
      one.why !== 'no project’s cost' ||
      (apart.get(one.label)?.length ?? 0) <= Math.max(1, groups.length / 2),
  );
  // The same label elsewhere may be a subtotal that is out of date, or that has one part.
  const [named, known] = [
    new Set(suspects.filter(({ why, label }) => why === 'a subtotal' && label).map(({ label }) => label)),
    new Set(suspects.map(({ line }) => line)),
  ];
  for (const group of named.size > 0 ? several : [])
    for (const [line, label] of labelsIn(group))
      if (named.has(label) && !known.has(line) && /direct|sub|sum|ask|net|gross|total/i.test(label))
        suspects.push({ line, head: group[0], label, why: 'a subtotal' });

  // Round amounts also add up by chance, so each name of a subtotal is a doubt of its own.
  const kinds = new Map<string, Suspect[]>();
  for (const one of suspects) {
    const own = `${one.why} ${one.label}`;
    listUnder(
      kinds,
      one.why === 'a subtotal' && (kinds.has(own) || kinds.size < MOST_DOUBTS) ? own : one.why,
      one,
    );
    guesses.set(one.line.row.number, { use: withoutCosts(one), why: one.why });
  }
  for (const [kind, some] of kinds) doubtLines(table, kind, some, findings);
  return guesses;
}
