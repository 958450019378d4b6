import { useImperativeHandle, useRef, type ReactNode, type Ref } from 'react';
import { useRows } from './useRows';

const ROW_HEIGHT = 36;
const HEAD_HEIGHT = 48;

/** A table this short is drawn whole, so that the browser's own search finds every row. */
const DRAWN_WHOLE = 80;

export interface TableHandle {
  readonly scrollTo: (index: number) => void;
}

interface Props {
  readonly ref?: Ref<TableHandle>;
  readonly label: string;
  readonly className: string;
  readonly count: number;
  /** The header's cells. */
  readonly head: ReactNode;
  /** The cells of a last row that stays in view. */
  readonly foot?: ReactNode;
  readonly keyOf: (index: number) => string;
  readonly cellsOf: (index: number) => ReactNode;
}

/** A real table that draws only the rows in view, with blank space standing in for the others. */
export function VirtualTable({ ref, label, className, count, head, foot, keyOf, cellsOf }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRows(scroller, {
    count,
    rowHeight: ROW_HEIGHT,
    above: HEAD_HEIGHT,
    spare: count <= DRAWN_WHOLE ? count : 4,
  });
  useImperativeHandle(ref, () => ({ scrollTo: (index) => list.scrollToIndex(index, { align: 'center' }) }));
  const drawn = list.getVirtualItems();
  const before = drawn[0]?.index ?? 0;
  const spacer = (rows: number): ReactNode =>
    rows > 0 && <tr aria-hidden="true" style={{ height: rows * ROW_HEIGHT }} />;
  return (
    <div
      ref={scroller}
      className={`scroller virtual ${className}`}
      role="group"
      aria-label={label}
      tabIndex={0}
    >
      <table aria-label={label} aria-rowcount={count + (foot ? 2 : 1)}>
        <thead>
          <tr aria-rowindex={1} style={{ height: HEAD_HEIGHT }}>
            {head}
          </tr>
        </thead>
        <tbody>
          {spacer(before)}
          {drawn.map(({ index }) => (
            <tr key={keyOf(index)} aria-rowindex={index + 2} style={{ height: ROW_HEIGHT }}>
              {cellsOf(index)}
            </tr>
          ))}
          {spacer(count - before - drawn.length)}
        </tbody>
        {foot && (
          <tfoot>
            <tr aria-rowindex={count + 2} style={{ height: ROW_HEIGHT }}>
              {foot}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
