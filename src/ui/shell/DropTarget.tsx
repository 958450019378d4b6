import { useEffect, useState, type ReactNode } from 'react';
import { importFiles } from '../../store/upload/importing';
import { loadWorkspace } from './onDemand';

/** A file may be dropped anywhere on the page. */
export function DropTarget(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragenter' | 'dragleave' | 'drop',
      handle: (event: DragEvent) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event);
        },
        listening,
      );
    on('dragenter', loadWorkspace);
    on('dragover', () => setOver(true));
    on('dragleave', () => setOver(false));
    on('drop', ({ dataTransfer }) => {
      setOver(false);
      void importFiles([...(dataTransfer?.files ?? [])]);
    });
    return () => listening.abort();
  }, []);
  return over && <div className="drop-target">Drop the file to read it</div>;
}
