// Whether several rows belong to one project, and which.
import { listUnder } from '../../model/lists';
import type { Repeats } from '../../model/recipe';
import { cellText } from '../cells/display';
import type { Findings } from '../findings';
import { namesEstimator } from '../headings/speciesHeadings';
import { plainWords } from '../headings/words';
import { describeRows } from '../table/places';
import { SCORE_ROLES, textIn, withRole, type Table } from '../table/table';
import { quote } from '../wording';
import { isSumOf, totalOf, type Line } from './lines';

/** A project's first row, and those that go with it. */
export type Group = readonly Line[];

const KIND_OF_COST =
  /^(?:(?:cost|budget|expense|expenditure|spend) (?:type|line|item|category|head|heading|component|element)|line(?: item)?|type of (?:cost|expense))$/;

export const kindsOfCost = (table: Table): number[] =>
  table.columns.filter(({ heading }) => KIND_OF_COST.test(plainWords(heading))).map(({ index }) => index);

const identityOf = ({ labels, time }: Line): string => [...labels, time].join('\n');

export function groupLines(table: Table, lines: readonly Line[]): Group[] {
  const unscored = new Map<string, Line[]>();
  for (const line of lines) if (line.id && !line.isScored) listUnder(unscored, line.id, line);
  /** Rows with labels such as "Staff" in place of an id, under a project that has the scores. */
  const labelledAfter = (i: number): Line[] => {
    let end = i + 1;
    while (lines[end]?.id && lines[end].id !== lines[i].id && !lines[end].isScored) end++;
    const run = lines.slice(i + 1, end);
    const recur = run.some(({ id }) => (unscored.get(id)?.length ?? 0) > 1);
    return run.length > 0 && (recur || totalOf(table, lines[i]) === 0 || isSumOf(table, lines[i], run))
      ? run
      : [];
  };
  const [groups, byId] = [[] as Line[][], new Map<string, Line[]>()];
  let current: Line[] | undefined;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    const hasOwnName =
      line.isScored &&
      textIn(line.row, table.first.name) !== textIn(current?.[0].row ?? line.row, table.first.name);
    const isAnother =
      line.isScored &&
      (hasOwnName || !current || scoresDiffer(table, [current[0], line]) || identityOf(line).trim() === '');
    current = line.id ? byId.get(line.id) : isAnother ? undefined : current;
    if (!current) groups.push((current = []));
    if (line.id) byId.set(line.id, current);
    current.push(line);
    const labelled = line.isScored && unscored.size > 0 ? labelledAfter(i) : [];
    for (const one of labelled) current.push(one);
    i += labelled.length;
  }
  return groups;
}

const scoresDiffer = (table: Table, group: Group): boolean =>
  withRole(table, ...SCORE_ROLES).some(
    ({ index }) => new Set(group.map(({ row }) => cellText(row.cells[index])).filter(Boolean)).size > 1,
  );

export function guessRepeats(table: Table, groups: readonly Group[], findings: Findings): Repeats {
  const several = groups.filter((group) => group.length > 1);
  if (several.length === 0) return 'apart';
  const hasKinds = kindsOfCost(table).length > 0;
  const hasTwins = (group: Group): boolean =>
    new Set(group.map((line) => (table.first.when && !hasKinds ? line.time : identityOf(line)))).size <
    group.length;
  const isDeclared = hasKinds || table.first.when !== undefined;
  const areLines = (group: Group): boolean =>
    !scoresDiffer(table, group) &&
    (table.recipe.holds === 'costs' ||
      (group[0].isScored
        ? group.some((line) => !line.isScored) || !hasTwins(group)
        : group.some(({ id }) => id === '' && !table.first.name)));
  const isEstimated = table.columns.some(({ heading }) => namesEstimator(heading));
  const guess = isEstimated
    ? 'average'
    : isDeclared || several.filter(areLines).length * 2 > several.length
      ? 'lines'
      : 'apart';
  const example =
    isDeclared && !isEstimated
      ? several.find((group) => hasTwins(group) || scoresDiffer(table, group))
      : several[0];
  // Rows that only lack an id are told of when they are given one.
  if (
    !example ||
    (guess === 'apart' && several.every((group) => group.slice(1).every(({ id }) => id === '')))
  )
    return guess;
  const rows = example.map(({ row }) => row);
  const how = example.every(({ id }) => id === example[0].id)
    ? 'share the id'
    : 'seem to be lines of one project,';
  const text = `${describeRows(table, rows)} ${how} ${quote(example[0].id)}${several.length > 1 ? ', and so do others' : ''}.`;
  findings.doubtIn(
    table,
    { kind: 'repeats', rows, about: guess === 'apart' ? several.map(([{ id }]) => id) : [''] },
    text,
    [
      ['Each row is a project', { repeats: 'apart' }],
      ['Add up their costs', { repeats: 'lines' }],
      ['Add up their costs and benefits', { repeats: 'add' }],
      ['Average them', { repeats: 'average' }],
    ],
  );
  return guess;
}
