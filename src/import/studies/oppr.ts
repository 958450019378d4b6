// oppr's layout. Its actions become shared costs, and its projects combinations of them.
import type { Species } from '../../model/portfolio';
import type { Lock } from '../../model/settings';
import { listed } from '../../model/words';
import { whole } from '../headings/words';
import { columnHeaded, finderOf, labelsAcross } from '../grids/grid';
import type { Grid, Label } from '../grids/grid';
import { isTruthValue } from '../grids/gridReader';
import type { GridReader } from '../grids/gridReader';
import { checkSpeciesCount, readSpecies } from '../grids/speciesTable';
import { sheetName } from '../tables/sheetName';
import { named, quote, uniqueName } from '../wording';
import { costColumns, readCosts } from './costColumn';
import { chancesFrom } from './opprChances';
import type { Outcome } from './opprChances';
import { findOpprTables } from './opprTables';
import type { OpprTables } from './opprTables';
import { holdsNumbers, isBaseline, textReader } from './study';
import type { Findings, Listing, Study } from './study';

interface Lockable extends Label {
  readonly lock?: 'in' | 'out';
}

interface Action extends Lockable {
  readonly id: string;
  readonly cost?: number;
}

interface Proposal extends Lockable, Outcome {
  readonly actions: readonly Action[];
}

const LOCKS = [whole('lock(?:ed)? ?in'), whole('lock(?:ed)? ?out')];

const quoted = (labels: readonly Label[]): string[] => labels.map(({ name }) => quote(name));

const lockColumns = (grid: Grid): (number | undefined)[] =>
  LOCKS.map((words) => columnHeaded(grid, words)?.index);

function withLocks(grid: Grid, labels: readonly Label[], reader: GridReader): Lockable[] {
  const columns = lockColumns(grid);
  return labels.map((label) => {
    const [isIn, isOut] = columns.map(
      (column) => column !== undefined && reader.isTrue({ ...label, column }),
    );
    if (isIn && isOut)
      reader.reject({ ...label, column: columns[1] ?? 0 }, 'locks out what is locked in. Make one FALSE.');
    return { ...label, lock: isIn ? 'in' : isOut ? 'out' : undefined };
  });
}

function readFeatures(
  features: Listing | undefined,
  spare: readonly Label[],
  reader: GridReader,
): (Label & { species: Species })[] {
  if (features) return readSpecies(reader.open(features.grid), features.names, false, reader);
  const text = "oppr's table of features, with any weights and targets, is not among these files.";
  reader.interview.confirm('no-features', text, 'Go on: every feature has a weight of 1 and no target');
  const found = spare.filter(({ grid, column }) => holdsNumbers(grid, column));
  checkSpeciesCount(found.length);
  return found.map((label) => ({ ...label, species: { id: label.name, weight: 1, baseline: 0 } }));
}

/** The projects that cost nothing hold the baseline. */
function chooseBaseline(free: readonly Proposal[], reader: GridReader): Proposal | undefined {
  const { interview } = reader;
  const called = free.filter(({ name }) => isBaseline(name));
  const candidates = called.length > 0 ? called : free;
  if (candidates.length === 0) {
    const text = 'No project is free of cost, so none gives the baseline: the chances with no funding.';
    interview.confirm('no-baseline', text, 'Use a baseline of 0 for every species');
    return undefined;
  }
  const answer =
    candidates.length > 1 &&
    interview.ask(
      'baseline',
      'Several projects cost nothing. Which is the baseline?',
      candidates.map(({ name }) => [name, quote(name)]),
    );
  const baseline = candidates.find(({ name }) => name === answer) ?? candidates[0];
  interview.note(`Took the baselines from ${quote(baseline.name)}.`);
  return baseline;
}

function read(tables: OpprTables, reader: GridReader): Findings {
  const { interview } = reader;
  const [grid, actionGrid] = [reader.open(tables.projects.grid), reader.open(tables.actions.grid)];
  const own = [tables.projects.names, tables.success, ...lockColumns(grid)];
  const headings = reader.distinct(labelsAcross(grid).filter(({ column }) => !own.includes(column)));
  const headingOf = finderOf(headings);
  const spare = new Set(headings);
  function columnsFor<T extends Label>(labels: readonly T[]): [T, number][] {
    return labels.flatMap((label): [T, number][] => {
      const heading = headingOf(label.name);
      if (heading && spare.delete(heading)) return [[label, heading.column]];
      reader.reject(
        label,
        `has no column of its own in ${sheetName(grid)}. Correct it, or leave the row out.`,
      );
      return [];
    });
  }

  const names = withLocks(grid, reader.names(grid, tables.projects.names), reader);
  const ids = new Set(names.map(({ name }) => name));
  const costs = readCosts(actionGrid, reader);
  const actions = withLocks(actionGrid, reader.names(actionGrid, tables.actions.names), reader).map(
    (label): Action => ({
      ...label,
      id: uniqueName(ids.has(label.name) ? `${label.name} (action)` : label.name, ids),
      cost: costs.of(label),
    }),
  );
  const actionColumns = columnsFor(actions);
  const features = readFeatures(tables.features, [...spare], reader);
  const featureColumns = columnsFor(features);
  const strays = [...spare].filter(
    ({ column }) => holdsNumbers(grid, column) || grid.body.every(({ cells }) => isTruthValue(cells[column])),
  );
  if (strays.length > 0) {
    const text = `The tables of actions and features have no row for ${named('column', quoted(strays))}.`;
    reader.about(grid).confirm('stray-columns', text, 'Leave such columns out');
  }

  const successOf = reader.requiredChances(grid, [{ index: tables.success, text: '' }]);
  const persistenceOf = reader.chances(
    grid,
    featureColumns.map(([, index]) => ({ index, text: '' })),
  );
  const proposals = names.map((label): Proposal => {
    const { row } = label;
    const persistence = new Map<string, number>();
    for (const [{ name }, column] of featureColumns) {
      const chance = persistenceOf({ grid, row, column });
      if (chance) persistence.set(name, chance);
    }
    return {
      ...label,
      success: successOf({ grid, row, column: tables.success }),
      persistence,
      actions: actionColumns.filter(([, column]) => reader.isTrue({ grid, row, column })).map(([one]) => one),
    };
  });

  const isPaid = ({ cost }: Action): boolean => cost !== 0;
  // An action that costs nothing has no row to lock out, so its lock passes to what needs it.
  const lockOf = (project: Proposal): Lockable['lock'] =>
    project.actions.some((action) => !isPaid(action) && action.lock === 'out') ? 'out' : project.lock;
  const paid = proposals.filter((project) => project.actions.some(isPaid));
  const unpaid = proposals.filter((project) => !project.actions.some(isPaid));
  const baseline = chooseBaseline(unpaid, reader);
  const free = unpaid.filter((project) => project !== baseline && lockOf(project) !== 'out');
  const barred = unpaid.filter((project) => project !== baseline && lockOf(project) === 'out');
  const dropped = actions.filter((action) => !isPaid(action));
  if (dropped.length > 0) interview.note(`Left out what costs nothing: ${named('action', quoted(dropped))}.`);
  const needed = new Set(paid.flatMap((project) => project.actions));
  const idle = actions.filter((action) => isPaid(action) && !needed.has(action));
  if (idle.length > 0) interview.note(`No project needs ${named('action', quoted(idle))}.`);
  if (free.length > 0)
    interview.note(`What costs nothing is in every plan, so the baselines include ${listed(quoted(free))}.`);
  if (barred.length > 0) interview.note(`Left out what is free but locked out: ${listed(quoted(barred))}.`);
  const { species, helpsOf } = chancesFrom(
    features.map((feature) => feature.species),
    baseline,
    free,
  );

  const used = [
    tables.actions.names,
    ...lockColumns(actionGrid),
    ...costColumns(actionGrid).map((c) => c.index),
  ];
  const actionTexts = textReader(
    actionGrid,
    actionGrid.columns.filter(({ index }) => !used.includes(index)),
    reader,
  );
  const projectTexts = textReader(
    grid,
    [...spare]
      .filter((label) => !strays.includes(label))
      .map(({ column, name }) => ({ index: column, text: name })),
    reader,
  );
  const scores = { benefit: 0, uniqueness: 1, feasibility: 1 };
  const asLock = (id: string, kind: Lockable['lock']): Lock[] => (kind ? [{ id, kind }] : []);
  return {
    currency: costs.currency,
    species,
    rows: [
      ...actions.filter(isPaid).map((action) => ({
        project: { id: action.id, ...scores, costs: [action.cost ?? 0] },
        place: action,
        texts: actionTexts(action),
      })),
      ...paid.map((proposal) => {
        const helps = helpsOf(proposal);
        const project = {
          id: proposal.name,
          ...scores,
          feasibility: proposal.success,
          costs: [],
          needs: proposal.actions.filter(isPaid).map(({ id }) => id),
          ...(helps.length > 0 && { helps }),
        };
        return { project, place: proposal, texts: projectTexts(proposal) };
      }),
    ],
    locks: [
      ...actions.filter(isPaid).flatMap(({ id, lock }) => asLock(id, lock)),
      ...paid.flatMap((project) => asLock(project.name, lockOf(project))),
    ],
  };
}

export const oppr: Study = (grids) => {
  const tables = findOpprTables(grids);
  return tables && ((reader) => read(tables, reader));
};
