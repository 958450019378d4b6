import { useState, type ReactNode } from 'react';

interface Props {
  readonly summary: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

/** Its content is only drawn while it is open, so that folded tables cost a drag nothing. */
export function Disclosure({ summary, className, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details className={className} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="small">{summary}</summary>
      {open && children}
    </details>
  );
}
