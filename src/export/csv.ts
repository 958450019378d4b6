import Papa from 'papaparse';
import { plainAmount } from '../model/money';
import { schedule } from '../model/plan';
import { yearLabel, yearNumber } from '../model/work';
import { rowBenefits, totalAndYearlyCosts, type Report } from './report';

/** Never in exponent form, and without the noise of floating point. */
export const plainNumber = new Intl.NumberFormat('en-US', {
  useGrouping: false,
  maximumSignificantDigits: 13,
});

/** Text that a spreadsheet would run as a formula. It is written with an apostrophe in front. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

export const toCsv = (rows: unknown[][]): string =>
  `\ufeff${Papa.unparse(rows, { newline: '\r\n', escapeFormulae: FORMULA })}\r\n`;

export function scheduleCsv(report: Report): string {
  const { portfolio, plan, firstYear } = report;
  const benefits = rowBenefits(report);
  const years = plan.yearlyCosts.map((_, k) => yearLabel(k + 1, firstYear));
  return toCsv([
    ['Project', 'Start year', 'End year', 'Effective benefit', 'Total cost', ...years],
    ...schedule(portfolio, plan).map((row) => [
      row.project.id,
      yearNumber(row.start, firstYear),
      yearNumber(row.end, firstYear),
      plainNumber.format(benefits[row.row]),
      ...totalAndYearlyCosts(row, plan).map(plainAmount),
    ]),
    ['Total', '', '', plainNumber.format(plan.benefit), ...[plan.cost, ...plan.yearlyCosts].map(plainAmount)],
  ]);
}
