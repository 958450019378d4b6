import type { ReactNode } from 'react';

/** The foot of a form: the button that submits it, and one that leaves it. */
export function FormButtons({ submit, onCancel }: { submit: string; onCancel: () => void }): ReactNode {
  return (
    <div className="row">
      <button className="button primary">{submit}</button>
      <button type="button" className="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
