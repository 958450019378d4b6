import type { ModelData } from 'highs';
import { listUnder } from '../../model/lists';
import { sum } from '../../model/portfolio';
import { isWon, OUT, type Bound, type Problem, type Ties } from './formulation';
import { inDigits, untiedProgram, type Notation, type Program } from './digits';

interface Column {
  cost: number;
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

/** Something that is 0 or 1: the sum of some columns. */
type Whether = readonly Column[];

/** Adds a linked problem's precedences, its prizes, the gains that compete for a species, and its bounds. */
function withTies(
  program: Program,
  { candidates }: Problem,
  { precedences, prizes, bounds }: Ties,
  lowDigits: boolean,
): Program {
  const { options, data, valueScale } = program;
  const columns = columnsIn(data);
  const rowUpper = Array.from(data.rowUpper);
  /** The value of each added column in a plan. */
  const inPlan: ((delays: Int8Array) => number)[] = [];
  const added = (valueIn: (delays: Int8Array) => number | boolean, upper = 1): Whether => {
    inPlan.push((delays) => Number(valueIn(delays)));
    return [columns[columns.push({ cost: 0, upper, entries: [] }) - 1]];
  };
  const atMost = (limit: number, ...terms: (readonly [factor: number, Whether])[]): void => {
    const factors = new Map<Column, number>();
    for (const [factor, parts] of terms)
      for (const column of parts) factors.set(column, factor + (factors.get(column) ?? 0));
    for (const [column, factor] of factors) if (factor !== 0) column.entries.push([rowUpper.length, factor]);
    rowUpper.push(limit);
  };
  const onlyIf = (result: Whether, condition: Whether): void => atMost(0, [1, result], [-1, condition]);
  const reward = (parts: Whether, value: number): void =>
    parts.forEach((column) => (column.cost += value * valueScale));

  const optionsOf = candidates.map((): number[] => []);
  options.forEach(({ candidate }, k) => optionsOf[candidate].push(k));
  const startedBy = (j: number, delay = Infinity): Whether =>
    optionsOf[j].filter((k) => options[k].delay <= delay).map((k) => columns[k]);
  precedences.forEach((own, j) => {
    for (const { first, lag } of own.filter(({ next }) => next === j))
      for (const delay of candidates[j].delays) onlyIf(startedBy(j, delay), startedBy(first, delay - lag));
  });

  const capped = new Set(bounds.flatMap(({ isLeast, heads }) => (isLeast ? [] : heads.flat())));
  const won = prizes.map((prize, k) => {
    const { needs } = prize;
    if (needs.length === 1) return startedBy(needs[0]);
    const whether = added((delays) => isWon(prize, delays));
    for (const j of needs) onlyIf(whether, startedBy(j));
    if (capped.has(k)) atMost(needs.length - 1, [1, needs.flatMap((j) => startedBy(j))], [-1, whether]);
    return whether;
  });

  const rivals = new Map<number, { prize: number; value: number }[]>();
  prizes.forEach(({ gains }, prize) => {
    for (const { species, value } of gains) listUnder(rivals, species, { prize, value });
  });
  for (const contest of rivals.values()) {
    contest.sort((a, b) => b.value - a.value);
    const credited = contest.map((one) =>
      contest.length === 1
        ? won[one.prize]
        : added((delays) => one === contest.find(({ prize }) => isWon(prizes[prize], delays))),
    );
    contest.forEach(({ value }, k) => reward(credited[k], value));
    if (contest.length === 1) continue;
    atMost(1, [1, credited.flat()]);
    contest.forEach(({ prize }, k) => onlyIf(credited[k], won[prize]));
  }

  function boundHeads({ isLeast, amount, heads }: Bound): void {
    const counted = heads.flatMap((head) => {
      if (head.length === 1) return won[head[0]];
      const any = added((delays) => head.some((k) => isWon(prizes[k], delays)));
      if (isLeast)
        onlyIf(
          any,
          head.flatMap((k) => won[k]),
        );
      else for (const k of head) onlyIf(won[k], any);
      return any;
    });
    atMost(isLeast ? -amount : amount, [isLeast ? -1 : 1, counted]);
  }

  /** In digits, as the limits are. A least amount is a greatest one for what is left unfunded. */
  function boundMoney({ isLeast, amount, payers }: Bound): void {
    const limit = isLeast ? sum(payers.map((j) => candidates[j].cost)) - amount : amount;
    if (limit < 0) return atMost(-1);
    const written = inDigits(limit);
    const digits = payers.map((j) => written.of(candidates[j].cost));
    const lowsIn = (delays: Int8Array): number =>
      sum(payers.map((j, k) => ((delays[j] === OUT) === isLeast ? digits[k][1] : 0)));
    const carry = lowDigits
      ? added(
          (delays) => Math.max(0, Math.ceil((lowsIn(delays) - written.limit[1]) / written.base)),
          payers.length,
        )
      : [];
    for (const place of lowDigits ? [0, 1] : [0]) {
      const terms = payers.map((j, k) => [(isLeast ? -1 : 1) * digits[k][place], startedBy(j)] as const);
      atMost(written.limit[place] - (isLeast ? sum(digits.map((one) => one[place])) : 0), ...terms, [
        place ? -written.base : 1,
        carry,
      ]);
    }
  }

  for (const bound of bounds) (bound.payers.length > 0 ? boundMoney : boundHeads)(bound);

  const columnsOf = (delays: Int8Array): number[] => [
    ...program.columnsOf(delays),
    ...inPlan.map((valueIn) => valueIn(delays)),
  ];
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

export function formulate(problem: Problem, notation: Notation): Program {
  const program = untiedProgram(problem, notation);
  return problem.ties ? withTies(program, problem, problem.ties, notation === 'twoDigits') : program;
}
