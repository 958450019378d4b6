import { useId, type ReactNode } from 'react';
import { useOpenWork } from '../../store/work';
import { glossaryOf } from '../../wording/glossary';

/** A word that explains itself on hover, click or Enter. */
export function Term({
  of,
  children,
}: {
  of: keyof ReturnType<typeof glossaryOf>;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  const meaning = useOpenWork(({ portfolio }) => glossaryOf(portfolio)[of]);
  return (
    <>
      <button type="button" className="term" popoverTarget={id} title={meaning}>
        {children}
      </button>
      <span id={id} popover="auto" className="term-text">
        {meaning}
      </span>
    </>
  );
}
