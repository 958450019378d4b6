import type { ReactNode } from 'react';

const LONG_VALUE = 15;

interface Stat {
  readonly name: ReactNode;
  readonly value: string;
  readonly unit?: ReactNode;
  /** Where `value` is rounded. */
  readonly exact?: string;
}

export function Stats({ stats, className = '' }: { stats: readonly Stat[]; className?: string }): ReactNode {
  const isLong = stats.some(({ value }) => value.length > LONG_VALUE);
  return (
    <dl className={`stats ${className}`}>
      {stats.map(({ name, value, unit, exact }, k) => (
        <div key={k}>
          <dt>{name}</dt>
          <dd title={exact} className={isLong ? 'long' : undefined}>
            {value} {unit && <small>{unit}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
