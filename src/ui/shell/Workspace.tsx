import { memo, type ComponentType, type KeyboardEvent, type ReactNode } from 'react';
import { withoutOverrides } from '../../model/words';
import { useImport } from '../../store/importing';
import { useIsSettled } from '../../store/results';
import { showTab, TABS, useView, type Tab } from '../../store/view';
import { redo, undo, useWork } from '../../store/work';
import { Icon } from '../common/Icon';
import { CompareTab } from '../compare/CompareTab';
import { MemoTab } from '../memo/MemoTab';
import { PlanTab } from '../plan/PlanTab';
import { ProjectPanel } from '../project/ProjectPanel';
import { ProjectsTab } from '../projects/ProjectsTab';
import { RiskTab } from '../risk/RiskTab';

const PANELS: Record<Tab, ComponentType> = {
  Plan: PlanTab,
  Projects: ProjectsTab,
  Risk: RiskTab,
  Compare: CompareTab,
  Memo: MemoTab,
};

function History(): ReactNode {
  const undone = useWork(({ past }) => past.at(-1)?.label);
  const redone = useWork(({ future }) => future.at(-1)?.label);
  return (
    <div className="history">
      <button
        className="button quiet"
        disabled={!undone}
        title={undone && `Undo ${withoutOverrides(undone)}`}
        onClick={undo}
      >
        <Icon name="undo" /> <span>Undo</span>
      </button>
      <button
        className="button quiet"
        disabled={!redone}
        title={redone && `Redo ${withoutOverrides(redone)}`}
        onClick={redo}
      >
        <Icon name="redo" /> <span>Redo</span>
      </button>
    </div>
  );
}

function moveBetweenTabs(event: KeyboardEvent): void {
  const at = TABS.indexOf(useView.getState().tab);
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  const tab = TABS[(to + TABS.length) % TABS.length];
  showTab(tab);
  document.getElementById(`tab-${tab}`)?.focus();
}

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
  const { tab: current, selected } = useView();
  const Content = PANELS[current];
  return (
    <>
      <div className="tab-bar">
        <div role="tablist" aria-label="Views" onKeyDown={moveBetweenTabs}>
          {TABS.map((tab) => (
            <button
              key={tab}
              id={`tab-${tab}`}
              role="tab"
              aria-selected={tab === current}
              aria-controls="panel"
              tabIndex={tab === current ? 0 : -1}
              onClick={() => showTab(tab)}
            >
              {tab}
            </button>
          ))}
        </div>
        <History />
      </div>
      <Panel tab={current}>
        <Content />
        {selected !== undefined && <ProjectPanel key={selected} id={selected} />}
      </Panel>
    </>
  );
});
