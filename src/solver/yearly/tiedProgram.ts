import type { ModelData } from 'highs';
import { sum } from '../../model/portfolio';
import { isWon, type Problem, type Ties } from './problem';
import type { Program } from './program';

interface Column {
  readonly cost: number;
  readonly upper: number;
  readonly entries: [row: number, value: number][];
}

function columnsIn({ colCost, colUpper, matrix }: ModelData): Column[] {
  const { starts, indices, values } = matrix as {
    starts: number[];
    indices: number[];
    values: number[];
  } & ModelData['matrix'];
  return Array.from(colCost, (cost, k) => ({
    cost,
    upper: colUpper[k],
    entries: indices.slice(starts[k], starts[k + 1]).map((row, at) => [row, values[starts[k] + at]]),
  }));
}

/** Adds a linked problem's waits, a column for each prize, and one for each gain that competes with another. */
export function withTies(program: Program, { candidates }: Problem, { waits, prizes }: Ties): Program {
  const { options, data, valueScale } = program;
  const columns = columnsIn(data);
  const rowUpper = Array.from(data.rowUpper);
  const atMost = (limit: number, plus: readonly Column[], minus: readonly Column[] = []): void => {
    for (const column of plus) column.entries.push([rowUpper.length, 1]);
    for (const column of minus) column.entries.push([rowUpper.length, -1]);
    rowUpper.push(limit);
  };
  const added = (value: number): Column =>
    columns[columns.push({ cost: value * valueScale, upper: 1, entries: [] }) - 1];

  const optionsOf = candidates.map((): number[] => []);
  options.forEach(({ candidate }, k) => optionsOf[candidate].push(k));
  const startedBy = (j: number, delay = Infinity): Column[] =>
    optionsOf[j].filter((k) => options[k].delay <= delay).map((k) => columns[k]);
  waits.forEach((own, j) => {
    for (const { first, lag } of own.filter(({ next }) => next === j))
      for (const delay of candidates[j].delays) atMost(0, startedBy(j, delay), startedBy(first, delay - lag));
  });

  const rivals = new Map<number, { prize: number; value: number }[]>();
  prizes.forEach(({ gains }, prize) => {
    for (const { species, value } of gains)
      if (!rivals.get(species)?.push({ prize, value })) rivals.set(species, [{ prize, value }]);
  });
  const won = prizes.map(({ needs, gains }) => {
    const column = added(
      sum(gains.map(({ species, value }) => (rivals.get(species)?.length === 1 ? value : 0))),
    );
    for (const j of needs) atMost(0, [column], startedBy(j));
    return column;
  });
  const contests = [...rivals.values()]
    .filter((own) => own.length > 1)
    .map((own) => own.sort((a, b) => b.value - a.value));
  for (const contest of contests) {
    const credited = contest.map(({ value }) => added(value));
    atMost(1, credited);
    contest.forEach(({ prize }, k) => atMost(0, [credited[k]], [won[prize]]));
  }

  function columnsOf(delays: Int8Array): number[] {
    const isFunded = prizes.map((prize) => isWon(prize, delays));
    const credits = contests.flatMap((contest) => {
      const best = contest.find(({ prize }) => isFunded[prize]);
      return contest.map((one) => Number(one === best));
    });
    return [...program.columnsOf(delays), ...isFunded.map(Number), ...credits];
  }

  const size = { numCols: columns.length, numRows: rowUpper.length };
  const entries = columns.flatMap((column) => column.entries);
  let end = 0;
  const starts = [0, ...columns.map((column) => (end += column.entries.length))];
  return {
    ...program,
    columnsOf,
    data: {
      ...size,
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(() => 0),
      colUpper: columns.map(({ upper }) => upper),
      rowLower: rowUpper.map((_, row) => data.rowLower[row] ?? -Infinity),
      rowUpper,
      matrix: {
        format: 'csc',
        ...size,
        starts,
        indices: entries.map(([row]) => row),
        values: entries.map(([, value]) => value),
      },
    },
  };
}
