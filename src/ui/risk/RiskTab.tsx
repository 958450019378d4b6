import type { ReactNode } from 'react';
import { hasRanges } from '../../model/ranges';
import { useShown } from '../../store/results';
import { successWords } from '../../wording/successes';
import { Conflicts } from '../plan/Conflicts';
import { PlanSummary } from '../plan/PlanSummary';
import { FirmnessCard } from './FirmnessCard';
import './risk.css';
import { SuccessCard } from './SuccessCard';
import { WorthCheckingCard } from './WorthCheckingCard';

export function RiskTab(): ReactNode {
  const { portfolio, plan } = useShown();
  const words = successWords(portfolio);
  return (
    <div className="stack">
      <PlanSummary />
      <Conflicts />
      {hasRanges(portfolio) && !plan.shortfall && <WorthCheckingCard />}
      <div className="risk">
        {words && <SuccessCard words={words} />}
        <FirmnessCard />
      </div>
    </div>
  );
}
