// Arithmetic on amounts that are not yet rounded.
import { apportioned, toCents, type Cents } from '../../model/money';

export function roundToCents(amount: number): Cents {
  // Exact rounding is slow, and only matters near half a cent.
  const nearest = Math.round(amount * 100);
  return Math.abs(amount * 100 - nearest) < 0.4 ? nearest : toCents(amount);
}

/** Adds `more` to `costs`, from the year at index `from` on. */
export function added(costs: readonly number[], more: readonly number[], from = 0): number[] {
  const length = Math.max(costs.length, from + more.length);
  const result = new Array<number>(length);
  for (let year = 0; year < length; year++)
    result[year] = (costs[year] ?? 0) + (year >= from ? (more[year - from] ?? 0) : 0);
  return result;
}

/** Splits an amount in proportion, into whole cents that add up to it. */
export const apportion = (amount: number, weights: readonly number[]): number[] =>
  apportioned(roundToCents(amount), weights).map((cents) => cents / 100);

/** Twelve digits drop the specks that the arithmetic leaves. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

/** A sum, to hold against a total that the sheet states. */
export class Tally {
  value = 0;
  private parts = 0;
  private isWhole = true;

  constructor(amounts: readonly number[] = []) {
    for (const amount of amounts) this.add(amount);
  }

  add(amount: number): void {
    this.value += amount;
    this.parts += Number(amount !== 0);
    this.isWhole &&= Number.isInteger(amount);
  }

  /** The sheet adds amounts before it rounds them, so its total may be out by a little for each part. */
  agrees(stated: number): boolean {
    const step = this.isWhole && Number.isInteger(stated) ? 1 : 0.01;
    const slack = Math.max((step * this.parts) / 2, Number.isInteger(stated) ? 0.5 : 0.01);
    return Math.abs(stated - this.value) <= slack + 1e-12 * Math.abs(stated) + 1e-9;
  }
}
