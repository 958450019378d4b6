import type { ModelData } from 'highs';
import { sum } from '../../../model/lists';
import type { Written } from './digits';

/** Something that is 0 or 1 in a solution: the sum of these columns. */
export type Whether = readonly number[];

/** `amount` is added to a row where `whether` is 1. */
export type Entry = readonly [amount: number, whether: Whether];

interface Column {
  cost: number;
  readonly upper: number;
  readonly isWhole: boolean;
  /** Its value in a solution, given those of the columns before it. */
  readonly valueIn: (delays: Int8Array, values: readonly number[]) => number | boolean;
}

export const valueOfColumns = (whether: Whether, values: ArrayLike<number>): number =>
  sum(whether.map((k) => values[k]));

/** Writes an integer program, column by column and row by row. */
export class Builder {
  readonly columns: Column[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly matrix = { starts: [0], indices: [] as number[], values: [] as number[] };

  column(valueIn: Column['valueIn'], upper = 1, isWhole = true): Whether {
    return [this.columns.push({ cost: 0, upper, isWhole, valueIn }) - 1];
  }

  reward(whether: Whether, value: number): void {
    for (const k of whether) this.columns[k].cost += value;
  }

  row(lower: number, upper: number, entries: readonly Entry[]): void {
    const amounts = new Map<number, number>();
    for (const [amount, whether] of entries)
      for (const k of whether) amounts.set(k, amount + (amounts.get(k) ?? 0));
    const { starts, indices, values } = this.matrix;
    for (const [k, amount] of amounts) {
      if (amount === 0) continue;
      indices.push(k);
      values.push(amount);
    }
    starts.push(values.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  onlyIf(result: Whether, condition: Whether): void {
    this.row(-Infinity, 0, [
      [1, result],
      [-1, condition],
    ]);
  }

  /**
   * A limit on the amounts of the entries that are 1 or, with `ofZeros`, of those that are 0. With `lowDigits` it takes
   * two rows. Where there is an `onlyWhere`, the limit holds only if that is 1.
   */
  limit(
    written: Written,
    entries: readonly Entry[],
    {
      lowDigits,
      ofZeros = false,
      onlyWhere = [],
    }: { lowDigits: boolean; ofZeros?: boolean; onlyWhere?: Whether },
  ): void {
    const digits = entries.map(([amount]) => written.of(amount));
    const lowsIn = (values: readonly number[]): number =>
      sum(
        entries.map(([, whether], k) =>
          valueOfColumns(whether, values) === Number(ofZeros) ? 0 : digits[k][1],
        ),
      );
    const carry =
      lowDigits && written.base > 1
        ? this.column(
            (_, values) => Math.max(0, Math.ceil((lowsIn(values) - written.limit[1]) / written.base)),
            entries.length,
          )
        : [];
    for (const place of carry.length ? [0, 1] : [0]) {
      const total = sum(digits.map((one) => one[place]));
      const slack = onlyWhere.length ? Math.max(0, total - written.limit[place]) : 0;
      this.row(-Infinity, written.limit[place] - (ofZeros ? total : 0) + slack, [
        ...entries.map(([, whether], k): Entry => [(ofZeros ? -1 : 1) * digits[k][place], whether]),
        [place ? -written.base : 1, carry],
        [slack, onlyWhere],
      ]);
    }
  }

  /** Every column's value in a solution. */
  valuesIn(delays: Int8Array): number[] {
    const values: number[] = [];
    for (const { valueIn } of this.columns) values.push(Number(valueIn(delays, values)));
    return values;
  }

  /** The program as HiGHS takes it. */
  get integerData(): ModelData {
    return { ...this.data, integrality: this.columns.map(({ isWhole }) => (isWhole ? 1 : 0)) };
  }

  /** Its linear relaxation. */
  get data(): ModelData {
    const { columns, rowLower, rowUpper } = this;
    const size = { numCols: columns.length, numRows: rowUpper.length };
    return {
      ...size,
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(() => 0),
      colUpper: columns.map(({ upper }) => upper),
      rowLower,
      rowUpper,
      matrix: { format: 'csr', ...size, ...this.matrix },
    };
  }
}
