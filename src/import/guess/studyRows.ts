// The rows of a sheet of chances or combinations: the baseline's, and labels that only resemble a project's id.
import { bestFirst, sum } from '../../model/lists';
import { inColumns, type SheetRecipe } from '../../model/recipe';
import type { Row } from '../cells/sheet';
import type { Findings } from '../findings';
import { namesBaseline, namesEstimator } from '../headings/speciesHeadings';
import { finderOf, looseName } from '../table/names';
import { describeRow } from '../table/places';
import { rowsInTable, rowsRead, textIn, withRole, type Table } from '../table/table';
import { readAmount, readFigure, readTruth } from '../table/values';
import { quote } from '../wording';
import type { RowGuesses } from './notes';
import { projectIn, SUMMARY, type FindProject } from './studyColumns';

const BASELINE = { use: 'baseline', why: 'the baseline' } as const;
const SHORTEST_SHARED_START = 4;

/** In oppr, the baseline is a project whose actions cost nothing. */
function freeRows(table: Table, rows: readonly Row[], projects: readonly Table[]): Row[] {
  const isFree = (one: Table, row: Row): boolean =>
    one.costs.every((column) => readAmount(one, row, column) === 0);
  const free = new Set(
    projects.flatMap((one) =>
      one.body.filter((row) => isFree(one, row)).map((row) => looseName(textIn(row, one.first.id))),
    ),
  );
  const paid = withRole(table, 'part').filter(({ heading }) => !free.has(looseName(heading)));
  return rows.filter(({ cells }) => paid.every(({ index }) => readTruth(cells[index]) !== true));
}

export function guessStudyRows(
  table: Table,
  notes: RowGuesses,
  projects: readonly Table[],
  find: FindProject,
  findings: Findings,
): SheetRecipe & { guesses: RowGuesses } {
  const { id, species, part, chance, weight } = table.first;
  const rows = rowsInTable(table).filter((row) => !notes.has(row.number));
  const guesses = new Map(notes);
  // A list may have a species called Total, so there it takes the last row and a weight to match.
  const weightOf = (row: Row): number => (weight && readFigure(row, weight)) ?? NaN;
  const sumsUp = (row: Row): boolean =>
    chance
      ? !(id && species)
      : row === rows.at(-1) && rows.length > 2 && sum(rows.map(weightOf)) === 2 * weightOf(row);
  for (const row of rows)
    if (SUMMARY.test(textIn(row, id ?? species)) && sumsUp(row))
      guesses.set(row.number, { use: 'skip', why: 'a total' });
  const isEstimated = table.columns.some(({ heading }) => namesEstimator(heading));
  // A combination may have a row for each of its parts.
  const repeats = isEstimated ? 'average' : table.first.needs ? 'lines' : 'apart';
  if (!id) return { guesses, repeats };
  const idle = new Set(
    projects.flatMap((one) =>
      one.body
        .filter(({ number }) => one.recipe.rows[number]?.why === BASELINE.why)
        .map((row) => textIn(row, one.first.id)),
    ),
  );
  const labels = [...new Set(rows.map((row) => textIn(row, id)))];
  const named = new Set(labels.filter((label) => idle.has(label) || (namesBaseline(label) && !find(label))));
  const free = part && chance ? freeRows(table, rows, projects) : undefined;
  const called = (free ?? rows).filter((row) => named.has(textIn(row, id)));
  const baselines = called.length > 0 ? called : (free?.slice(0, 1) ?? []);
  for (const row of baselines) guesses.set(row.number, BASELINE);
  if (free && free.length > 1 && called.length === 0)
    findings.doubtIn(
      table,
      { kind: 'baseline', rows: free },
      `Several projects cost nothing. The first, ${describeRow(table, free[0])}, was taken for the baseline.`,
    );
  if (part) return { guesses };
  const mends = labels.flatMap((label) =>
    !find(label) && !named.has(label) && projectIn(label, find) ? [[label, projectIn(label, find)]] : [],
  );
  return {
    guesses,
    repeats,
    ...(mends.length > 0 && inColumns([id.index], { mends: Object.fromEntries(mends) })),
  };
}

const sharedStart = (a: string, b: string): number =>
  [...looseName(a), ''].findIndex((letter, i) => letter !== looseName(b)[i]);

/** Matches the names that a sheet of species spells otherwise than the chances do. */
export function guessSpellings(table: Table, chances: readonly Table[], findings: Findings): SheetRecipe {
  const column = table.first.species;
  if (!column) return {};
  const wanted = chances.flatMap((one) =>
    one.first.species
      ? rowsRead(one).map((row) => textIn(row, one.first.species))
      : withRole(one, 'chance').map(({ of, heading }) => of ?? heading),
  );
  const listed = rowsRead(table).map((row) => ({ id: textIn(row, column), row }));
  const find = finderOf(listed);
  const names = [...new Set(wanted)];
  const spare = new Set(listed.filter((one) => !names.includes(one.id)));
  for (const name of names) spare.delete(find(name) as (typeof listed)[number]);
  const mends: [string, string][] = [];
  for (const name of names.filter((one) => !find(one)).slice(0, 20)) {
    const [near] = bestFirst([...spare], ({ id }) => [sharedStart(name, id)]);
    if (!near || sharedStart(name, near.id) < SHORTEST_SHARED_START) continue;
    spare.delete(near);
    mends.push([near.id, name]);
    const as = (text: string): SheetRecipe => inColumns([column.index], { mends: { [near.id]: text } });
    const text = `${quote(near.id, 80)} is listed here, and ${quote(name, 80)} has chances.`;
    findings.doubtIn(table, { kind: `spelling of ${name}`, rows: [near.row] }, text, [
      ['They are one species', as(name)],
      ['They are two', as(near.id)],
    ]);
  }
  return mends.length > 0 ? inColumns([column.index], { mends: Object.fromEntries(mends) }) : {};
}
