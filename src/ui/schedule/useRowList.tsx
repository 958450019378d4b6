import { useEffect, useState, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { useShown } from '../../store/results';
import { useView } from '../../store/view';
import { useWork } from '../../store/work';
import { useRows } from '../common/useRows';
import { groupColour } from '../groups/useGroups';
import type { Rows } from './rows';

function moveBetweenRows(event: KeyboardEvent): void {
  const way = ({ ArrowUp: 'previousElementSibling', ArrowDown: 'nextElementSibling' } as const)[event.key];
  if (!way) return;
  event.preventDefault();
  const from = event.target as Element;
  let row = from.closest('li')?.[way];
  while (row?.matches('.divider')) row = row[way];
  (
    (from.matches('.bar') && row?.querySelector<HTMLElement>('.bar[role=slider]')) ||
    row?.querySelector('button')
  )?.focus();
}

interface Options extends Pick<Rows, 'rows' | 'headings'> {
  readonly label: string;
  readonly rowHeight: number;
  /** The height of what stays above the rows. */
  readonly above: number;
  readonly contentOf: (project: number, tabIndex: number) => ReactNode;
}

/** A list of projects and headings, of which only those in view are drawn. The arrow keys move through it. */
export function useRowList(
  scroller: RefObject<HTMLDivElement | null>,
  { rows, headings, label, rowHeight, above, contentOf }: Options,
): { list: ReactNode; firstInView: number } {
  const { projects } = useShown().portfolio;
  const selected = useView((view) => view.selected);
  const [focused, setFocused] = useState<number>();
  const keep = focused === undefined ? -1 : rows.indexOf(focused);
  const inView = useRows(scroller, { count: rows.length, rowHeight, above, spare: 2, keep });
  // A project moved by keyboard changes its place in the list.
  useEffect(() => {
    scroller.current?.querySelector('li :focus-visible')?.scrollIntoView({ block: 'nearest' });
  }, [scroller, keep]);

  // Rows are placed by their style, so in a drag they can keep their places in the document, which is far quicker.
  const dragging = useWork(({ gesture }) => gesture !== undefined);
  const drawn = inView.getVirtualItems().map(({ index }) => index);
  if (dragging) drawn.sort((a, b) => rows[a] - rows[b]);
  // One row takes part in the order of Tab, and the arrow keys go on from it.
  const tabStop = drawn.includes(keep) ? keep : Math.min(...drawn.filter((index) => rows[index] >= 0));

  function item(index: number): ReactNode {
    const i = rows[index];
    const place = {
      'aria-posinset': index + 1,
      'aria-setsize': rows.length,
      style: { translate: `0 ${index * rowHeight}px` },
    };
    if (i < 0) {
      const { text, group, className = '' } = headings[-i - 1];
      return (
        <li key={`\n${i}`} className={`divider ${className}`} {...place}>
          <span>
            {group !== undefined && <i style={{ background: groupColour(group) }} />}
            {text}
          </span>
        </li>
      );
    }
    const { id } = projects[i];
    return (
      <li key={id} aria-current={id === selected || undefined} onFocus={() => setFocused(i)} {...place}>
        {contentOf(i, index === tabStop ? 0 : -1)}
      </li>
    );
  }
  const list = (
    <ul
      className="plain-list schedule-rows"
      aria-label={label}
      style={{ height: rows.length * rowHeight }}
      onKeyDown={moveBetweenRows}
    >
      {drawn.map(item)}
    </ul>
  );
  return { list, firstInView: (inView.scrollOffset ?? 0) / rowHeight };
}
