import { useMemo } from 'react';
import { outlayOf, type Outlay } from '../../insight/funding/outlay';
import { useShown } from '../../store/results';

/** What the plan on screen has to be paid for with. */
export function useOutlay(): Outlay {
  const { portfolio, plan } = useShown();
  return useMemo(() => outlayOf(portfolio, plan), [portfolio, plan]);
}
