import type { KeyboardEvent, ReactNode } from 'react';
import { showTab, useTabs, type Tab } from '../../store/view';

function moveBetweenTabs(event: KeyboardEvent, tabs: readonly Tab[], current: Tab): void {
  const at = tabs.indexOf(current);
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  const tab = tabs[(to + tabs.length) % tabs.length];
  showTab(tab);
  document.getElementById(`tab-${tab}`)?.focus();
}

export function Tabs(): ReactNode {
  const { tabs, tab: current } = useTabs();
  return (
    <div role="tablist" aria-label="Views" onKeyDown={(event) => moveBetweenTabs(event, tabs, current)}>
      {tabs.map((tab) => (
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
