import type { KeyboardEvent, ReactNode } from 'react';
import { showTab, TABS, useView } from '../../store/view';

function moveBetweenTabs(event: KeyboardEvent): void {
  const at = TABS.indexOf(useView.getState().tab);
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  const tab = TABS[(to + TABS.length) % TABS.length];
  showTab(tab);
  document.getElementById(`tab-${tab}`)?.focus();
}

export function Tabs(): ReactNode {
  const current = useView((view) => view.tab);
  return (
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
  );
}
