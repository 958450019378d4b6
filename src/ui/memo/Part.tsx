import type { ReactNode } from 'react';

interface Props {
  readonly title: string;
  /** Whether it is kept on one printed page. */
  readonly whole?: boolean;
  readonly children: ReactNode;
}

export function Part({ title, whole = false, children }: Props): ReactNode {
  return (
    <section className={whole ? 'whole' : undefined}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}
