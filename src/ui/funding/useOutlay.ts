import { useMemo } from 'react';
import { outlayOf, type Outlay } from '../../insight/funding/outlay';
import { useShown } from '../../store/results';

/** The costs and the upkeep of the plan on screen. */
export function useOutlay(): Outlay {
  const { portfolio, settings, plan } = useShown();
  return useMemo(() => outlayOf(portfolio, settings, plan), [portfolio, settings, plan]);
}
