import { useEffect, useRef, type ReactNode } from 'react';
import { withoutOverrides } from '../../model/words';

/** The frame of anything that an upload waits for. */
export function Step({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus();
  }, [title]);
  return (
    <section className="review card stack" aria-labelledby="review-title">
      <h2 id="review-title" ref={heading} tabIndex={-1}>
        {withoutOverrides(title)}
      </h2>
      {children}
    </section>
  );
}
