import { useEffect, useRef, type ReactNode } from 'react';
import { withoutOverrides } from '../../model/words';

/** The frame of anything that an upload waits for. */
export function Step({
  title,
  wide,
  children,
}: {
  title: string;
  wide?: boolean;
  children: ReactNode;
}): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus();
  }, [title]);
  return (
    <section className={`review card stack ${wide ? 'wide' : ''}`} aria-labelledby="review-title">
      <h2 id="review-title" ref={heading} tabIndex={-1}>
        {withoutOverrides(title)}
      </h2>
      {children}
    </section>
  );
}
