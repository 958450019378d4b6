import type { ReactNode } from 'react';
import { hasGrants } from '../../model/grants/grant';
import { standingPortfolio } from '../../model/work';
import { useOpenWork } from '../../store/work';
import { GrantsCard } from '../grants/GrantsCard';
import { Conflicts } from '../plan/Conflicts';
import { PlanSummary } from '../plan/PlanSummary';
import { AskFor } from './AskFor';
import { FinancesCard } from './FinancesCard';
import './funding.css';
import { FundingAllCard } from './FundingAllCard';
import { RaisingCard } from './RaisingCard';

export function FundingTab(): ReactNode {
  const hasAny = useOpenWork(
    (work) => work.settings.grants !== undefined || hasGrants(standingPortfolio(work), work.settings),
  );
  return (
    <div className="stack">
      <PlanSummary />
      <Conflicts />
      <div className="funding">
        <div className="stack">
          <FinancesCard />
          <AskFor />
          {!hasAny && <GrantsCard />}
        </div>
        <div className="stack">
          {hasAny && <GrantsCard />}
          <RaisingCard />
          <FundingAllCard />
        </div>
      </div>
    </div>
  );
}
