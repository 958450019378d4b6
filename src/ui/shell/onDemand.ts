import type { ComponentType } from 'react';
import { create } from 'zustand';
import { importFile } from '../../store/importing';
import { notify } from '../../store/notices';

/** The charts and tables, fetched when they are wanted. `React.lazy` would hold them back for 300 ms. */
export const useWorkspace = create<{ Workspace?: ComponentType }>(() => ({}));

const reportOffline = (): void =>
  notify('change', {
    tone: 'error',
    text: 'Part of Torreya could not be loaded. Check your connection, then reload the page.',
  });

export function loadWorkspace(): void {
  import('./Workspace').then(({ Workspace }) => useWorkspace.setState({ Workspace }), reportOffline);
}

export function openSample(): void {
  import('../welcome/sample.csv?raw').then(
    (sample) => importFile(new File([sample.default], 'Sample (invented projects)')),
    reportOffline,
  );
}
