// Several rows for one project: one for each kind of cost, or for each year.
import { sum } from '../../model/portfolio';
import { cellText } from '../cells/display';
import { withRole } from '../columns/layout';
import { plainWords } from '../headings/words';
import { ColumnSums } from '../reconcile/columnSums';
import { askAboutTotal, isNamedTotal, mentionsTotal } from '../reconcile/totalRows';
import { addressOf, faultAt, hasScores, problemAt, rowsOf, textHeadings } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import type { CellProblem } from '../types';
import { added, Tally } from '../values/amounts';
import { named, quote } from '../wording';
import { timeOf } from './lineLabels';
import type { Group } from './lineLabels';
import { findLooseLines } from './looseLines';
import { isOwnTotal, weighLines } from './weighLines';
import type { Weights } from './weighLines';

const LINE_HEADING =
  /^(?:(?:cost|budget|expense|expenditure|spend) (?:type|line|item|category|head|heading|component|element)|line(?: item)?|type of (?:cost|expense))$/;

/** Each bare row is held against all the lines above it, so a sheet without ids would take minutes. */
const MOST_LINES_SUMMED = 500;

const hasAmounts = ({ amounts }: Entry): boolean => amounts.some(Boolean);

/** What tells one line of a project from another. */
const identityOf = (entry: Entry): string =>
  [entry.name, ...entry.texts.values(), timeOf(entry)].filter(Boolean).join('\n');

const differingScore = (line: Entry, head: Entry) =>
  line.source.layout.scores.find(({ score }) => {
    const [own, first] = [line.scores[score], head.scores[score]];
    return own !== undefined && first !== undefined && own !== first;
  });

/** The rows from `start` on that have labels of their own in the id column, and no scores. */
function labelledLines(entries: readonly Entry[], start: number): Entry[] {
  let end = start;
  while (
    entries[end]?.id &&
    entries[end].id !== entries[start - 1].id &&
    !hasScores(entries[end]) &&
    !mentionsTotal(entries[end].id)
  )
    end++;
  return entries.slice(start, end);
}

/** "Staff", where it stands without scores under several projects. */
function recurringLabels(entries: readonly Entry[]): Set<string> {
  const [seen, again] = [new Set<string>(), new Set<string>()];
  for (const entry of entries) if (!hasScores(entry)) (seen.has(entry.id) ? again : seen).add(entry.id);
  return again;
}

/** A row with nothing but amounts, which are those of the lines above it. */
const isBareSum = (entry: Entry, above: readonly Entry[]): boolean =>
  entry.id === '' &&
  identityOf(entry) === '' &&
  above.length <= MOST_LINES_SUMMED &&
  above.filter(hasAmounts).length > 1 &&
  new ColumnSums(entry.source.layout, above).match(entry);

/** `isDeclared` is set where a column says that the rows are lines. */
function groupLines(entries: readonly Entry[], isDeclared: boolean, { layout }: OpenTable): Group[] {
  const groups: Group[] = [];
  const byId = new Map<string, { group: Group; labels: Set<string> }>();
  const everything = new ColumnSums(layout);
  const recurs = recurringLabels(entries);
  let current: Group | undefined;

  function groupFor(entry: Entry): Group | undefined {
    if (entry.id !== '') {
      const { group, labels } = byId.get(entry.id.normalize()) ?? {};
      if (!group || !labels || isDeclared) return group;
      // A row that only repeats another is a slip, and is reported as one.
      const isNew = !labels.has(identityOf(entry)) || (hasScores(group[0]) && !hasScores(entry));
      labels.add(identityOf(entry));
      return isNew && !differingScore(entry, group[0]) ? group : undefined;
    }
    if (
      !current ||
      differingScore(entry, current[0]) ||
      (entry.name && hasScores(entry) && entry.name !== current[0].name)
    )
      return undefined;
    const isLabelled = identityOf(entry) !== '';
    if (isNamedTotal(entry)) return new ColumnSums(layout, current).match(entry) ? current : undefined;
    // The sum of the first project's lines is also the sum of all rows so far.
    const isGrandTotal = groups.length > 1 && everything.rows > 1 && everything.match(entry);
    return isLabelled || !(hasScores(entry) || isGrandTotal) ? current : undefined;
  }

  for (let i = 0; i < entries.length; i++) {
    const entry = entries[i];
    const group = groupFor(entry);
    if (!isNamedTotal(entry) && !(group && isBareSum(entry, group))) everything.add(entry);
    if (group) {
      (current = group).push(entry);
      continue;
    }
    const own: Group = [entry];
    groups.push(own);
    current = entry.id !== '' && (hasScores(entry) || !isNamedTotal(entry)) ? own : undefined;
    if (current && !byId.has(entry.id.normalize()))
      byId.set(entry.id.normalize(), { group: own, labels: new Set([identityOf(entry)]) });
    const lines = current && hasScores(entry) ? labelledLines(entries, i + 1) : [];
    if (
      lines.length > 0 &&
      (!hasAmounts(entry) ||
        lines.some(({ id }) => recurs.has(id)) ||
        new ColumnSums(layout, lines).match(entry))
    ) {
      for (const line of lines) own.push(line);
      i += lines.length;
    }
  }
  return groups;
}

/** The lines that count, with those to subtract made negative. */
const weighed = (lines: readonly Entry[], weights: Weights): Entry[] =>
  lines.flatMap((line) => {
    const weight = weights.get(line);
    if (weight === undefined) return line;
    const times = (amount: number): number => weight * amount;
    const stated = line.stated && times(line.stated);
    return weight === 0
      ? []
      : { ...line, amounts: line.amounts.map(times), costs: line.costs.map(times), stated };
  });

/** Leaves out a project's own total, whether it heads its lines or follows them. */
function withoutOwnTotal(
  [head, ...rest]: Group,
  weights: Weights,
  { layout, interview }: OpenTable,
): Entry[] {
  const when = withRole(layout, 'when');
  // Where every cost has its year, a sum with none can be nothing but a total.
  const last = rest.at(-1);
  const undated = when && last && isBareSum(last, [head, ...rest.slice(0, -1)]) ? last : undefined;
  const isTotal = (line: Entry): boolean => line === undated || isOwnTotal(line, head);
  const lines = rest.filter((line) => !isTotal(line));
  // A total may be struck before or after the incomes.
  const sumsOf = (some: readonly Entry[]): ColumnSums[] =>
    [weighed(some, weights), some.filter((line) => !weights.has(line))].map(
      (counted) => new ColumnSums(layout, counted),
    );
  const isLabelled = when
    ? head.row.cells[when.index]
    : [layout.name, ...layout.texts].some(
        (column) =>
          column && head.row.cells[column.index] && lines.some(({ row }) => row.cells[column.index]),
      );
  if (
    lines.length > 0 &&
    hasAmounts(head) &&
    !isLabelled &&
    !isTotal(head) &&
    !sumsOf(lines).some((sums) => sums.match(head))
  ) {
    const text = `Row ${head.row.number} (${quote(head.id)}) has costs of its own, and so do the rows under it.`;
    const answer = interview.ask('own-costs', text, [
      ['add', 'Add them all up'],
      ['lines', 'The first row is meant as their total: use the rows under it'],
    ]);
    if (answer !== 'lines') lines.unshift(head);
  } else if (lines.length === 0 || (isLabelled && !isTotal(head))) lines.unshift(head);

  for (const total of [head, ...rest].filter((line) => isTotal(line) && !lines.includes(line))) {
    const sums = sumsOf(lines);
    if (sums.every((some) => some.disagreement(total))) askAboutTotal(total, sums[0]);
  }
  return weighed(lines, weights);
}

function overdrawn(head: Entry, lines: readonly Entry[], costs: readonly number[]): CellProblem[] {
  const year = costs.findIndex((cost) => cost <= -0.005);
  const income = lines.find((line) => line.costs[year] < 0);
  if (!income) return [];
  const columns = income.source.layout.costs;
  const { index } = columns.find((column) => column.year === year + 1) ?? columns[0];
  const complaint = ` takes the cost of ${quote(head.id)} below 0 in Year ${year + 1}. Type a smaller amount, or leave the project out.`;
  return [faultAt(income, index, { complaint })];
}

function addUp(group: Group, weights: Weights, source: OpenTable): Entry {
  const [head] = group;
  const lines = withoutOwnTotal(group, weights, source);
  const costs = lines.reduce((total, line) => added(total, line.costs), [] as number[]);
  const distinct = (texts: readonly (string | undefined)[]): string =>
    [...new Set(texts)].filter(Boolean).join('; ');
  const scored = group.find(hasScores) ?? head;
  const conflicts = group.flatMap((line) => {
    const column = differingScore(line, scored);
    if (!column) return [];
    const message = `Cells ${addressOf(scored, column.index)} and ${addressOf(line, column.index)} give ${quote(head.id)} different scores. Make them the same, or type another id.`;
    return [problemAt(line, column.index, message, cellText(scored.row.cells[column.index]))];
  });
  // A column of totals may give each line's, or the whole project's.
  const totals = lines.flatMap(({ stated }) => stated ?? []);
  const stated = [
    weights.has(head) ? undefined : head.stated,
    totals.at(-1),
    ...(totals.length > 0 ? [sum(totals)] : []),
  ].filter((total) => total !== undefined);
  const tally = new Tally(lines.flatMap((line) => line.costs));
  return {
    ...head,
    row: scored.row,
    name: distinct(group.map(({ name }) => name)),
    texts: new Map(
      [...head.texts.keys()].map((heading) => [
        heading,
        distinct(group.map(({ texts }) => texts.get(heading))),
      ]),
    ),
    links: group.flatMap(({ links }) => links),
    windowCells: group.flatMap(({ windowCells }) => windowCells),
    scores: group.reduce((scores, line) => ({ ...line.scores, ...scores }), {}),
    amounts: lines.reduce((total, line) => added(total, line.amounts), [] as number[]),
    costs: costs.map((cost) => Math.max(0, cost)),
    stated: stated.find((total) => tally.agrees(total)) ?? stated.at(-1),
    lines,
    rows: group.flatMap(rowsOf),
    // The total of a project needs no year, and is not read.
    problems: [
      ...group
        .filter((line) => line === scored || weights.get(line) === -1 || lines.includes(line))
        .flatMap(({ problems }) => problems),
      ...conflicts,
      ...overdrawn(head, lines, costs),
    ],
  };
}

export function addUpCostLines(entries: readonly Entry[], source: OpenTable): readonly Entry[] {
  const { table, layout, interview } = source;
  if (layout.costs.length === 0 || table.exported) return entries;
  const ids = new Set(entries.map(({ id }) => id.normalize()));
  if (ids.size === entries.length && !ids.has('') && entries.every(hasScores)) return entries;
  const kinds = textHeadings(layout).filter((heading) => LINE_HEADING.test(plainWords(heading)));
  const isDeclared = kinds.length > 0 || withRole(layout, 'when') !== undefined;
  const gathered = groupLines(entries, isDeclared, source);
  const loose = findLooseLines(gathered, source);
  const kept = entries.filter((entry) => !loose.has(entry));
  const groups = gathered.map(([head, ...rest]): Group => [head, ...rest.filter((line) => !loose.has(line))]);
  const several = groups.filter((group) => group.length > 1);
  if (several.length === 0) return kept;

  // Two rows for one year might be a cost and an income, unless a column calls them kinds of cost.
  const hasRepeat = (group: Group): boolean =>
    new Set(group.map(kinds.length > 0 ? identityOf : timeOf)).size < group.length;
  const doubtful = isDeclared ? several.find(hasRepeat) : several[0];
  if (doubtful) {
    const rows = named(
      'Row',
      doubtful.map(({ row }) => row.number),
    );
    const answer = interview.ask(
      'lines',
      `${rows} seem to be cost lines of one project, ${quote(doubtful[0].id)}. Add up such rows?`,
      [
        ['add', 'Yes, add up the rows of each project'],
        ['apart', 'No, each row is meant as a project'],
      ],
    );
    if (answer === 'apart') return kept;
  }
  const weights = weighLines(several, interview);
  interview.note('Added up the rows of each project.');
  // The kind of a cost says nothing of the project.
  const withoutKinds = (entry: Entry): Entry =>
    kinds.length === 0
      ? entry
      : { ...entry, texts: new Map([...entry.texts].filter(([heading]) => !kinds.includes(heading))) };
  return groups.map((group) => withoutKinds(group.length > 1 ? addUp(group, weights, source) : group[0]));
}
