import type { ComponentType } from 'react';
import { create } from 'zustand';
import { importFiles } from '../../store/upload/importing';
import { reportMissingPart } from '../../store/notices';
import { reader } from '../../worker/client';

/** The charts and tables, fetched when they are wanted. `React.lazy` would hold them back for 300 ms. */
export const useWorkspace = create<{ Workspace?: ComponentType }>(() => ({}));

export function loadWorkspace(): Promise<void> {
  return import('./Workspace').then(
    ({ Workspace }) => useWorkspace.setState({ Workspace }),
    reportMissingPart,
  );
}

/** Uses the time in which a file is being chosen. What fails here fails again with the file, and is reported then. */
export function prepareForUpload(): void {
  void loadWorkspace();
  reader.call((files) => files.rehearse()).catch(() => undefined);
}

export function openSample(): void {
  import('../welcome/sample.csv?raw').then(
    (sample) => importFiles([new File([sample.default], 'Sample (invented projects)')]),
    reportMissingPart,
  );
}

export function openLinkedSample(): void {
  import('../welcome/linkedSample').then(
    ({ files }) => importFiles(files, { name: 'Linked sample (invented projects)' }),
    reportMissingPart,
  );
}
