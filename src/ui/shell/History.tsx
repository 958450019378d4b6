import type { ReactNode } from 'react';
import { withoutOverrides } from '../../model/words';
import { redo, undo, useWork } from '../../store/work';
import { Icon } from '../common/Icon';

export function History(): ReactNode {
  const undone = useWork(({ past }) => past.at(-1)?.label);
  const redone = useWork(({ future }) => future.at(-1)?.label);
  return (
    <div className="history">
      <button
        className="button quiet"
        disabled={!undone}
        title={undone && `Undo ${withoutOverrides(undone)}`}
        onClick={undo}
      >
        <Icon name="undo" /> <span className="visually-hidden">Undo</span>
      </button>
      <button
        className="button quiet"
        disabled={!redone}
        title={redone && `Redo ${withoutOverrides(redone)}`}
        onClick={redo}
      >
        <Icon name="redo" /> <span className="visually-hidden">Redo</span>
      </button>
    </div>
  );
}
