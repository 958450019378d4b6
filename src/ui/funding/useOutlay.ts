import { useMemo } from 'react';
import { outlayOf, type Outlay } from '../../insight/funding/outlay';
import { useShown } from '../../store/results';

/** The costs and the upkeep of the plan on screen. */
export function useOutlay(): Outlay {
  const { portfolio, plan } = useShown();
  return useMemo(() => outlayOf(portfolio, plan), [portfolio, plan]);
}
