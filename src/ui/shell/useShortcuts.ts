import { useEffect } from 'react';
import { importCells } from '../../store/upload/importing';
import { redo, undo } from '../../store/work';

/** Text fields and dialogs keep their own undo and paste. */
const isTyping = ({ target }: Event): boolean =>
  target instanceof Element &&
  target.closest('input:is([type=text], [type=search]), textarea, dialog') !== null;

function onKey(event: KeyboardEvent): void {
  const key = event.key?.toLowerCase();
  // A field with nothing typed in it has nothing of its own to undo.
  const isOwn = isTyping(event) && !(event.target as Element).matches('[data-untouched]');
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isOwn) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!event.defaultPrevented && !isTyping(event) && /[\r\n]/.test(text.trim())) void importCells(text);
}

export function useShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onKey, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
}
