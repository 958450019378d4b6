import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

const YEARS_IN_A_COLUMN = 13;

interface Props {
  readonly name: string;
  /** One line for each of its years. */
  readonly years: readonly string[];
  readonly total: string;
  readonly hint: string;
  readonly x: number;
  readonly y: number;
}

/** A bar's exact amounts, beside the pointer or the focus. Assistive technology has them as the bar's value. */
export function BarAmounts({ name, years, total, hint, x, y }: Props): ReactNode {
  const place = {
    ...(x < innerWidth / 2 ? { left: x + 12 } : { right: innerWidth - x + 12 }),
    ...(y < innerHeight / 2 ? { top: y + 12 } : { bottom: innerHeight - y + 24 }),
  };
  return createPortal(
    <div className="bar-amounts" aria-hidden="true" style={place}>
      <strong className="clipped">{name}</strong>
      <div
        style={{
          gridTemplateRows: `repeat(${Math.min(years.length, Math.max(YEARS_IN_A_COLUMN, Math.ceil(years.length / 4)))}, auto)`,
        }}
      >
        {years.map((line) => (
          <span key={line}>{line}</span>
        ))}
      </div>
      <strong>{total} in all</strong>
      <span className="muted">{hint}</span>
    </div>,
    document.body,
  );
}
