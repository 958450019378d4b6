import { useState, type ReactNode } from 'react';
import { importCells } from '../../store/importing';
import { Dialog } from '../common/Dialog';

export function PasteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const read = (): void => {
    onClose();
    void importCells(text);
  };
  return (
    <Dialog title="Paste cells" onClose={onClose}>
      <label className="stack tight">
        <span className="muted">
          Copy the table in your spreadsheet, with its header row, and paste it here.
        </span>
        <textarea rows={9} wrap="off" value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <div className="row">
        <button className="button primary" disabled={text.trim() === ''} onClick={read}>
          Read these cells
        </button>
        <button className="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}
