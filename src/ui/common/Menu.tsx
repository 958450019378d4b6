import { useId, type ReactNode } from 'react';
import { Icon } from './Icon';

interface Props {
  readonly label: string;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A button that opens a list of actions. Choosing one closes it. */
export function Menu({ label, className = 'button quiet', children }: Props): ReactNode {
  const id = useId();
  return (
    <>
      <button className={className} popoverTarget={id}>
        {label} <Icon name="down" />
      </button>
      <div
        id={id}
        popover="auto"
        className="menu"
        onClick={({ target, currentTarget }) =>
          (target as Element).closest('button') && currentTarget.hidePopover()
        }
      >
        {children}
      </div>
    </>
  );
}
