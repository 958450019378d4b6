// A total cost, with the share of it that falls in each year.
import { sum } from '../../model/portfolio';
import { isNumber, isPercentage, numberIn } from '../cells/writtenNumber';
import { describeColumn } from '../columns/listColumns';
import { saysPercent } from '../headings/words';
import { apportion } from '../values/amounts';
import { addressOf, faultAt, problemAt, withProblems } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { readAmount } from '../values/readCell';
import type { CostShape } from './costShape';

const ROWS_SAMPLED = 200;

const sharesOf = ({ row, source: { layout, dialect } }: Entry): number[] =>
  layout.costs.map(({ index }) => numberIn(row.cells[index], dialect.costMark) ?? 0);

/** Shares are rounded for show, so three thirds may come to 99. */
function makesAWhole(shares: readonly number[]): boolean {
  const slack = Math.min(0.03, 0.005 * shares.filter(Boolean).length) + 1e-9;
  return [1, 100].some((whole) => Math.abs(sum(shares) / whole - 1) <= slack);
}

function holdsShares(entries: readonly Entry[], { layout, interview }: OpenTable): boolean {
  const sample = entries.slice(0, ROWS_SAMPLED);
  const mostly = (holds: (entry: Entry) => boolean): boolean =>
    sample.filter(holds).length * 2 >= Math.max(1, sample.length);
  const isMarked =
    layout.costs.every(({ fullText }) => saysPercent(fullText) || /\bshare\b/i.test(fullText)) ||
    mostly(({ row }) => layout.costs.some(({ index }) => isPercentage(row.cells[index])));
  if (isMarked && layout.total) return true;
  const addUp = mostly(
    (entry) => makesAWhole(sharesOf(entry)) && Math.abs((entry.stated ?? 0) - sum(entry.amounts)) > 1,
  );
  if (!layout.total) {
    const text =
      'The years seem to hold shares, but no column gives the total cost that they are shares of. If one does, say so in the table below.';
    if (isMarked || (addUp && sample.length > 2 && sample.every((entry) => makesAWhole(sharesOf(entry)))))
      interview.confirm('shares', text, 'They are amounts of money');
    return false;
  }
  const text = `The years add up to 100%, and not to column ${describeColumn(layout.total)}. Are they shares of that total?`;
  return (
    addUp &&
    interview.ask('shares', text, [
      ['shares', 'Yes, they are shares'],
      ['amounts', 'No, they are amounts of money'],
    ]) !== 'amounts'
  );
}

export const sharesOfTotal: CostShape = (entries, source) => {
  const { layout, dialect, interview } = source;
  const { total } = layout;
  if (layout.years === 0 || layout.costs.some(({ year }) => !year) || !holdsShares(entries, source) || !total)
    return undefined;
  interview.note(`Read the years as shares of column ${describeColumn(total)}.`);

  const place = (read: Entry): Entry => {
    const { row } = read;
    const shares = sharesOf(read);
    const sound = layout.costs
      .filter(({ index }, i) => isNumber(row.cells[index]) && shares[i] >= 0)
      .map(({ index }) => addressOf(read, index));
    const entry = {
      ...read,
      amounts: shares.map(() => 0),
      problems: read.problems.filter(({ address }) => !sound.includes(address)),
    };
    const amount = row.cells[total.index]
      ? readAmount(row, total.index, dialect, read.powerOfTen)
      : { complaint: ' is empty. Type the total cost, or leave the row out.' };
    if (typeof amount !== 'number') return withProblems(entry, faultAt(entry, total.index, amount));
    if (!makesAWhole(shares)) {
      const message = `The shares in row ${row.number} add up to ${Number(sum(shares).toFixed(3))}, not to a whole. Correct one, or leave the row out.`;
      return withProblems(entry, problemAt(entry, layout.costs[0].index, message));
    }
    const amounts = apportion(amount, shares);
    const costs = new Array<number>(layout.years).fill(0);
    layout.costs.forEach(({ year = 1 }, i) => (costs[year - 1] += amounts[i]));
    return { ...entry, amounts, costs };
  };
  return { entries: entries.map(place) };
};
