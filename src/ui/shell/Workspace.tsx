import { memo, type ComponentType, type ReactNode } from 'react';
import { useImport } from '../../store/upload/importing';
import { useIsSettled } from '../../store/results';
import { useTabs, useView, type Tab } from '../../store/view';
import { CompareTab } from '../compare/CompareTab';
import { FundingTab } from '../funding/FundingTab';
import { MemoTab } from '../memo/MemoTab';
import { PlanTab } from '../plan/PlanTab';
import { ProgressTab } from '../progress/ProgressTab';
import { ProjectPanel } from '../project/ProjectPanel';
import { ProjectsTab } from '../projects/ProjectsTab';
import { RiskTab } from '../risk/RiskTab';
import { SpeciesTab } from '../species/SpeciesTab';

const PANELS: Record<Tab, ComponentType> = {
  Plan: PlanTab,
  Projects: ProjectsTab,
  Species: SpeciesTab,
  Funding: FundingTab,
  Risk: RiskTab,
  Compare: CompareTab,
  Memo: MemoTab,
  Progress: ProgressTab,
};

/** On its own, so that turning busy redraws nothing inside it. */
function Panel({ tab, children }: { tab: Tab; children: ReactNode }): ReactNode {
  const settled = useIsSettled();
  const reading = useImport((state) => state.reading !== undefined);
  return (
    <div id="panel" role="tabpanel" aria-labelledby={`tab-${tab}`} aria-busy={reading || !settled}>
      {children}
    </div>
  );
}

export const Workspace = memo(function Workspace(): ReactNode {
  const { tab } = useTabs();
  const selected = useView((view) => view.selected);
  const Content = PANELS[tab];
  return (
    <Panel tab={tab}>
      <Content />
      {selected !== undefined && <ProjectPanel key={selected} id={selected} />}
    </Panel>
  );
});
