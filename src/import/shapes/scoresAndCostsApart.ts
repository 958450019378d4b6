// Scores on one sheet and costs on another, joined by id.
import { counted, listed } from '../../model/words';
import { askAboutMissingScores } from '../columns/questions';
import type { Interview } from '../interview';
import type { TableReading } from '../readTable';
import { reconcileTotalColumn } from '../reconcile/totalColumn';
import { addressOf, problemAt, rowsOf } from '../rows/entry';
import type { Entry, Projects } from '../rows/entry';
import { rowFinder } from '../rows/findRow';
import { sharedIds } from '../tables/ids';
import { sheetName, sheetNames } from '../tables/sheetName';
import type { Table } from '../tables/table';
import { hasCosts, hasRole, isAside } from '../tables/traits';
import type { Role } from '../types';
import { added } from '../values/amounts';
import { quote } from '../wording';
import type { Offer, Reader, Shape } from './shape';
import { inStep, stacked } from './stack';

/** `scores` have the benefit, and `extras` the uniqueness or the feasibility that those lack. */
interface Parts {
  readonly scores: readonly Table[];
  readonly extras: readonly Table[];
  readonly costs: readonly Table[];
}

const idColumn = ({ source }: Entry): number => source.layout.id?.index ?? 0;

const hasOnlyWholeCost = (table: Table): boolean => hasRole(table, 'amount') && !hasRole(table, 'when');

/** Beside a sheet of costs, the one cost on the sheet of scores is a total to check them against. */
function withCostAsTotal(table: Table): Table {
  const asTotal = (role: Role): Role =>
    role === 'amount' ? 'total' : ['duration', 'start', 'end', 'total'].includes(role) ? 'ignore' : role;
  const roles = new Map([...table.guess.roles].map(([index, role]) => [index, asTotal(role)]));
  return hasOnlyWholeCost(table) ? { ...table, guess: { ...table.guess, roles } } : table;
}

function projectFinder(projects: readonly Entry[]): (entry: Entry) => Entry | undefined {
  const find = rowFinder(projects);
  return ({ id, name }) => {
    const byName = find(name);
    // A name stands in for an id only where the other table has no ids of its own.
    return find(id) ?? (name && byName?.name === '' ? byName : undefined);
  };
}

const joined = (project: Entry, other: Entry): Entry => ({
  ...project,
  name: project.name || other.name,
  texts: new Map([...project.texts, ...[...other.texts].filter(([heading]) => !project.texts.get(heading))]),
  links: [...project.links, ...other.links],
  windowCells: [...project.windowCells, ...other.windowCells],
  scores: { ...other.scores, ...project.scores },
  costs: added(project.costs, other.costs),
  countsFromZero: project.countsFromZero || other.countsFromZero,
  waits: project.waits || other.waits,
  rows: [...rowsOf(project), ...rowsOf(other)],
  problems: [...project.problems, ...other.problems],
});

function askAboutStrays(strays: readonly Entry[], others: readonly Table[], interview: Interview): void {
  if (strays.length === 0) return;
  const homes = sheetNames([...new Set(strays.map(({ source }) => source.table))]);
  const text = `${counted(strays.length, 'id')} in ${homes} ${strays.length > 1 ? 'are' : 'is'} not in ${sheetNames(others)}: ${listed(strays.map(({ id }) => quote(id)))}.`;
  const cells = strays.map((entry) =>
    problemAt(entry, idColumn(entry), `${quote(entry.id)} is not in ${sheetNames(others)}.`),
  );
  interview.confirm('strays', text, 'Leave out the projects that are not in both', { cells });
  interview.note(`${text} Those were left out.`);
}

function join(
  projects: readonly Entry[],
  homes: readonly Table[],
  others: readonly Entry[],
  tables: readonly Table[],
  withdrawn: readonly Entry[],
  interview: Interview,
): Entry[] {
  const find = projectFinder(projects);
  const matched = new Map<Entry, Entry>();
  const strays: Entry[] = [];
  for (const other of others) {
    const project = find(other);
    const earlier = project && matched.get(project);
    // "Mint" and "mint" in one table are not added up unasked. The same id twice is a bad cell already.
    const isSecond =
      earlier &&
      other.problems.length === 0 &&
      rowsOf(earlier).some((row) => row.startsWith(other.source.table.key));
    if (project && !isSecond) matched.set(project, joined(earlier ?? project, other));
    else strays.push(other);
  }
  // A row with a bad id stays, so that the fault is shown.
  const hasBadId = (entry: Entry): boolean =>
    entry.problems.some(({ address }) => address === addressOf(entry, idColumn(entry)));
  // A project that one sheet withdraws has been asked about already.
  const findWithdrawn = projectFinder(withdrawn);
  const isStray = (entry: Entry): boolean => !hasBadId(entry) && !findWithdrawn(entry);
  const unmatched = projects.filter((project) => !matched.has(project) && isStray(project));
  askAboutStrays(unmatched, tables, interview);
  askAboutStrays(strays.filter(isStray), homes, interview);
  return [
    ...projects.flatMap((project) => matched.get(project) ?? (hasBadId(project) ? [project] : [])),
    ...strays.filter(hasBadId),
  ];
}

function read({ scores, extras, costs }: Parts, reader: Reader): Projects {
  const { interview } = reader;
  const main = scores.map((table) =>
    costs.length > 0
      ? reader.read(withCostAsTotal(table), ['benefit'])
      : reader.read(table, ['benefit', 'costs']),
  );
  const [more, spending] = [
    extras.map((table) => reader.read(table, [])),
    costs.map((table) => reader.read(table, ['costs'])),
  ];
  const readings: TableReading[] = [...main, ...more, ...spending];
  if (readings.some(({ problems }) => problems.length > 0)) return { entries: [] };
  for (const { layout } of main)
    askAboutMissingScores([layout, ...[...more, ...spending].map((other) => other.layout)], interview);

  const { firstYear, parts } = inStep([...main, ...spending]);
  const withdrawn = readings.flatMap((reading) => reading.withdrawn ?? []);
  let entries = stacked(parts.slice(0, main.length), interview);
  for (const { table, entries: others } of more)
    entries = join(entries, scores, others, [table], withdrawn, interview);
  if (costs.length === 0) return { entries, firstYear };
  entries = join(entries, scores, parts.slice(main.length).flat(), costs, withdrawn, interview);
  const checked = main.flatMap(({ source }) =>
    source
      ? reconcileTotalColumn(
          entries.filter((entry) => entry.source === source),
          source,
        )
      : [],
  );
  return {
    firstYear,
    entries: [...checked, ...entries.filter((entry) => main.every(({ source }) => source !== entry.source))],
  };
}

function offer(parts: Parts): Offer {
  const { scores, extras, costs } = parts;
  const sums = costs.length > 1 ? ', added up' : '';
  return {
    tables: [...scores, ...extras, ...costs],
    label:
      costs.length > 0
        ? `Scores from ${sheetNames([...scores, ...extras])}, with costs from ${sheetNames(costs)}${sums}`
        : `${sheetName(scores[0])}, with scores from ${sheetNames(extras)}`,
    certain: true,
    read: (reader) => read(parts, reader),
  };
}

export const scoresAndCostsApart: Shape = (all) => {
  const tables = all.filter((table) => hasRole(table, 'id') && !table.guess.byPosition);
  const others = tables.filter((table) => !hasRole(table, 'benefit'));
  const spending = others.filter(hasCosts);

  function offersFor(scores: readonly Table[]): Offer[] {
    const [first] = scores;
    const isRelated = (other: Table): boolean => scores.some((table) => sharedIds(table, other) > 0);
    const supplies = (other: Table): boolean =>
      (['uniqueness', 'feasibility'] as const).some(
        (score) => hasRole(other, score) && !hasRole(first, score),
      );
    const extras = others.filter((other) => !hasCosts(other) && supplies(other) && isRelated(other));
    const related = spending.filter(
      (other) =>
        isRelated(other) && (!hasCosts(first) || (hasOnlyWholeCost(first) && !hasOnlyWholeCost(other))),
    );
    // Two lone halves belong together even if no id matches, which is then the thing to report.
    const costs = related.length === 0 && !hasCosts(first) && tables.length === 2 ? spending : related;
    if (costs.length === 0)
      return hasCosts(first) && extras.length > 0 ? [offer({ scores, extras, costs })] : [];
    const plain = costs.filter((table) => !isAside(table));
    return [...(plain.length > 1 ? [plain] : []), ...costs.map((table) => [table])].map((some) =>
      offer({ scores, extras, costs: some }),
    );
  }

  const scored = tables.filter((table) => hasRole(table, 'benefit'));
  const halves = scored.filter((table) => !hasCosts(table) && !isAside(table));
  return [...(halves.length > 1 ? offersFor(halves) : []), ...scored.flatMap((table) => offersFor([table]))];
};
