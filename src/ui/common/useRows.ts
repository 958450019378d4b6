import { defaultRangeExtractor, useVirtualizer, type ReactVirtualizer } from '@tanstack/react-virtual';
import { useCallback, type RefObject } from 'react';

interface Options {
  readonly count: number;
  readonly rowHeight: number;
  /** The height of what comes before the rows in the scrolling element. */
  readonly above: number;
  /** How many rows are drawn on either side of those in view. */
  readonly spare: number;
  /** A row to keep drawn even out of view, because it has the focus. */
  readonly keep?: number;
}

export function useRows(
  scroller: RefObject<HTMLDivElement | null>,
  { count, rowHeight, above, spare, keep = -1 }: Options,
): ReactVirtualizer<HTMLDivElement, Element> {
  return useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    scrollMargin: above,
    initialRect: { width: 0, height: 600 },
    overscan: spare,
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) => {
        const rows = defaultRangeExtractor(range);
        return keep < 0 || rows.includes(keep) ? rows : [...rows, keep].sort((a, b) => a - b);
      },
      [keep],
    ),
    // A new function makes it measure the rows again.
    getItemKey: useCallback((index: number) => index * rowHeight, [rowHeight]),
  });
}
