import { useMemo } from 'react';
import { formatMoney, formatShortMoney, type Cents } from '../../model/money';
import { indexById, projectLabel } from '../../model/portfolio';
import { yearLabel } from '../../model/work';
import { useResults } from '../../store/results';
import { useOpenWork } from '../../store/work';

export interface Format {
  readonly currency: string;
  readonly firstYear: number | null;
  readonly money: (cents: Cents) => string;
  readonly shortMoney: (cents: Cents) => string;
  readonly year: (year: number) => string;
  /** An id with its project's name. */
  readonly project: (id: string) => string;
}

function labelOf(id: string): string {
  const projects = useResults.getState().shown?.portfolio.projects ?? [];
  return projectLabel(projects[indexById(projects).get(id) ?? -1] ?? { id });
}

/** Money in the portfolio's currency, and years as the user counts them. */
export function useFormat(): Format {
  const currency = useResults(({ shown }) => shown?.portfolio.currency ?? '');
  const firstYear = useOpenWork((work) => work.firstYear);
  return useMemo(
    () => ({
      currency,
      firstYear,
      project: labelOf,
      money: (cents) => formatMoney(cents, currency),
      shortMoney: (cents) => formatShortMoney(cents, currency),
      year: (year) => yearLabel(year, firstYear),
    }),
    [currency, firstYear],
  );
}
