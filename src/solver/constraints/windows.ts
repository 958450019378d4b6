import { earliestYears } from '../../model/links';
import { unstartable } from '../../model/windows';
import type { Constraint } from '../problem/statement';

/** A project starts within its window, at its pin and after what it waits for, or not at all. */
export const windows: Constraint = (statement) => {
  const { catalogue, pins, barred } = statement;
  const { starts, ends } = earliestYears(catalogue.portfolio, pins);
  statement.starts = starts;
  statement.ends = ends;
  for (const i of unstartable(catalogue.portfolio, catalogue.windows, starts)) barred[i] = 1;
  pins.forEach((pin, i) => pin && starts[i] !== pin && (barred[i] = 1));
};
