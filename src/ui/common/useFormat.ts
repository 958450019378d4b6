import { useMemo } from 'react';
import { useResults, type Shown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { formatFor, type Format } from '../../wording/format';

/** Money in the portfolio's currency, and years as the user counts them. */
export function useFormat(): Format {
  const portfolio = useResults(({ shown }) => (shown as Shown).portfolio);
  const firstYear = useOpenWork((work) => work.firstYear);
  return useMemo(() => formatFor(portfolio, firstYear), [portfolio, firstYear]);
}
