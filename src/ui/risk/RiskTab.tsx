import type { ReactNode } from 'react';
import { useShown } from '../../store/results';
import { successWords } from '../../wording/successes';
import { Conflicts } from '../plan/Conflicts';
import { PlanSummary } from '../plan/PlanSummary';
import { FirmnessCard } from './FirmnessCard';
import './risk.css';
import { SuccessCard } from './SuccessCard';

export function RiskTab(): ReactNode {
  const words = successWords(useShown().portfolio);
  return (
    <div className="stack">
      <PlanSummary />
      <Conflicts />
      <div className="risk">
        {words && <SuccessCard words={words} />}
        <FirmnessCard />
      </div>
    </div>
  );
}
