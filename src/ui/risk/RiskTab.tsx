import type { ReactNode } from 'react';
import { Conflicts } from '../plan/Conflicts';
import { PlanSummary } from '../plan/PlanSummary';
import { FirmnessCard } from './FirmnessCard';
import './risk.css';
import { SuccessCard } from './SuccessCard';

export function RiskTab(): ReactNode {
  return (
    <div className="stack">
      <PlanSummary />
      <Conflicts />
      <div className="risk">
        <SuccessCard />
        <FirmnessCard />
      </div>
    </div>
  );
}
