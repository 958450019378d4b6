import type { ComponentType } from 'react';
import { create } from 'zustand';
import { importFiles } from '../../store/importing';
import { reportMissingPart } from '../../store/notices';

/** The charts and tables, fetched when they are wanted. `React.lazy` would hold them back for 300 ms. */
export const useWorkspace = create<{ Workspace?: ComponentType }>(() => ({}));

export function loadWorkspace(): Promise<void> {
  return import('./Workspace').then(
    ({ Workspace }) => useWorkspace.setState({ Workspace }),
    reportMissingPart,
  );
}

export function openSample(): void {
  import('../welcome/sample.csv?raw').then(
    (sample) => importFiles([new File([sample.default], 'Sample (invented projects)')]),
    reportMissingPart,
  );
}

export function openLinkedSample(): void {
  import('../welcome/linkedSample').then(
    ({ files }) => importFiles(files, 'Linked sample (invented projects)'),
    reportMissingPart,
  );
}
