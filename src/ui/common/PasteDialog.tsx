import { useState, type ReactNode } from 'react';
import { Dialog } from './Dialog';

interface Props {
  readonly title: string;
  readonly hint: string;
  /** Returns what is wrong with the text, if anything. */
  readonly onRead: (text: string) => string | undefined;
  readonly onClose: () => void;
}

export function PasteDialog({ title, hint, onRead, onClose }: Props): ReactNode {
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const read = (): void => {
    const found = onRead(text);
    if (found) setFault(found);
    else onClose();
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <label className="stack tight">
        <span className="muted">{hint}</span>
        <textarea rows={9} wrap="off" value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      {fault && (
        <p role="alert" className="error">
          {fault}
        </p>
      )}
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
