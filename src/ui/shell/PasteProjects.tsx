import type { ReactNode } from 'react';
import { importCells } from '../../store/upload/importing';
import { PasteDialog } from '../common/PasteDialog';

export function PasteProjects({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <PasteDialog
      title="Paste cells"
      hint="Copy the table in your spreadsheet, with its header row, and paste it here."
      onRead={(text) => void importCells(text)}
      onClose={onClose}
    />
  );
}
