// Quarters and months. They add up to the years in their headings, unless the budget's own year starts later.
import type { CostShape } from './costShape';

export const partsOfYears: CostShape = (entries, { layout, interview }) => {
  const parts = layout.costs.flatMap(({ heading, year, chosen }) =>
    heading?.kind === 'year' && heading.part && year && !chosen
      ? [{ ...heading.part, year, calendar: heading.calendar }]
      : [],
  );
  if (parts.length < layout.costs.length || new Set(parts.map(({ year }) => year)).size === parts.length)
    return undefined;
  interview.note(`Added up the ${{ 2: 'half-years', 4: 'quarters' }[parts[0].of] ?? 'months'} into years.`);
  if (parts.some(({ of, calendar }) => of !== 12 || !calendar)) return undefined;

  const months = parts.map(({ year, number }) => 12 * (year - 1) + number - 1);
  const first = Math.min(...months);
  if (first % 12 === 0 || Math.max(...months) < 12) return undefined;
  const start = layout.costs[months.indexOf(first)].text;
  const answer = interview.ask(
    'months',
    `The months begin with ${start}, not with a January. How do they make years?`,
    [
      ['calendar', 'Calendar years, January to December'],
      ['twelves', 'Twelve months at a time, from the first'],
    ],
  );
  if (answer !== 'twelves') return undefined;
  const years = months.map((month) => Math.floor((month - first) / 12));
  return {
    entries: entries.map((entry) => {
      const costs = new Array<number>(Math.max(...years) + 1).fill(0);
      entry.amounts.forEach((amount, i) => (costs[years[i]] += amount));
      return { ...entry, costs };
    }),
  };
};
