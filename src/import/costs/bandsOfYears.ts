// Columns such as "2029-2030", "Years 6-10" and "Future years".
import { MAX_YEARS } from '../../model/limits';
import { describeColumn } from '../columns/listColumns';
import { yearsField } from '../numberField';
import { added, evenly } from '../values/amounts';
import type { CostShape } from './costShape';

const SUGGESTED_YEARS = 5;

export const bandsOfYears: CostShape = (entries, { table, layout, interview }) => {
  const name = (year: number): string =>
    layout.firstYear ? String(layout.firstYear + year - 1) : `Year ${year}`;
  const bands = layout.costs.flatMap((column, at) => {
    if (column.role !== 'band' || !entries.some(({ amounts }) => amounts[at] > 0)) return [];
    const { from, length } = table.guess.bands.get(column.index) ?? {
      from: Math.min(layout.years + 1, MAX_YEARS),
    };
    const asked = length
      ? undefined
      : yearsField('band-years', SUGGESTED_YEARS, interview, Math.max(1, MAX_YEARS - from + 1));
    const years = length ?? asked?.value ?? 1;
    const span = years > 1 ? `${name(from)} to ${name(from + years - 1)}` : name(from);
    const text = asked
      ? `Column ${describeColumn(column)} holds costs from ${name(from)} on. Over how many years is it spread?`
      : `Column ${describeColumn(column)} covers ${span}. How is it spread over those years?`;
    const answer = interview.ask(
      'band',
      text,
      [
        ['spread', 'Spread the amount evenly over the years'],
        ['each', 'The amount is spent in each of the years'],
        ['first', 'It is all spent in the first of them'],
      ],
      { fields: asked && [asked.field] },
    );
    const how =
      answer === 'each'
        ? `in each year of ${span}`
        : answer === 'first'
          ? `in ${name(from)}`
          : `evenly over ${span}`;
    interview.note(`Counted column ${describeColumn(column)} ${how}.`);
    const spread = (amount: number): number[] =>
      answer === 'each'
        ? new Array<number>(years).fill(amount)
        : answer === 'first'
          ? [amount]
          : evenly(amount, years);
    return [{ at, from, spread }];
  });
  if (bands.length === 0) return undefined;
  return {
    entries: entries.map((entry) => ({
      ...entry,
      costs: bands.reduce(
        (costs, { at, from, spread }) => added(costs, spread(entry.amounts[at]), from - 1),
        entry.costs,
      ),
    })),
  };
};
