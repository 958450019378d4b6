import { useMemo } from 'react';
import { payersOf } from '../../insight/funding/grantUse';
import { hasGrants } from '../../model/grants/grant';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { useShown } from '../../store/results';
import { payerName } from '../../wording/grants';
import { GROUP_COLOURS, groupColour } from '../groups/useGroups';

export interface Source {
  readonly name: string;
  readonly fill: string;
  readonly yearlyCosts: readonly Cents[];
}

/** The free money and then the grants, as a chart shows them. Past the colours there are, the last grants count as one. */
export function useSources(): Source[] | undefined {
  const { portfolio, settings, plan } = useShown();
  return useMemo(() => {
    if (!hasGrants(portfolio, settings)) return undefined;
    const payers = payersOf(portfolio, settings, plan).map((payer) => ({ ...payer, name: payerName(payer) }));
    const others = payers.length > GROUP_COLOURS ? payers.splice(GROUP_COLOURS - 1) : [];
    if (others.length > 0)
      payers.push({
        name: `${others.length} other grants`,
        yearlyCosts: plan.yearlyCosts.map((_, k) => sum(others.map(({ yearlyCosts }) => yearlyCosts[k]))),
      });
    return payers.map(({ name, yearlyCosts }, k) => ({ name, yearlyCosts, fill: groupColour(k) }));
  }, [portfolio, settings, plan]);
}
