import type { ReactNode } from 'react';
import { GrantsCard } from '../grants/GrantsCard';
import { Conflicts } from '../plan/Conflicts';
import { PlanSummary } from '../plan/PlanSummary';
import { AskFor } from './AskFor';
import { FinancesCard } from './FinancesCard';
import './funding.css';
import { FundingAllCard } from './FundingAllCard';
import { RaisingCard } from './RaisingCard';

export function FundingTab(): ReactNode {
  return (
    <div className="stack">
      <PlanSummary />
      <Conflicts />
      <div className="funding">
        <div className="stack">
          <FinancesCard />
          <AskFor />
        </div>
        <div className="stack">
          <GrantsCard />
          <RaisingCard />
          <FundingAllCard />
        </div>
      </div>
    </div>
  );
}
