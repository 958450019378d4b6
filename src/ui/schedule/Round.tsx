import { useEffect, useMemo, type CSSProperties, type ReactNode } from 'react';
import { priorityOrder } from '../../insight/priority/order';
import { roundOf } from '../../insight/priority/round';
import { useShown } from '../../store/results';
import { useView } from '../../store/view';
import { addedHeading, addedWriter } from '../../wording/benefit';
import { apartText, lineText } from '../../wording/priorities';
import { useFormat } from '../common/useFormat';
import { useSize } from '../common/useSize';
import { ROUND_HEAD_HEIGHT, roundLayout } from './layout';
import './round.css';
import { RoundRow } from './RoundRow';
import { useRowList } from './useRowList';
import { useRowProps } from './useRowProps';

/** So many rows stay in view on either side of the line, when the list follows it. */
const AROUND_THE_LINE = 3;
/** Among the rows, these stand for the first and the second heading. */
const [THE_LINE, LISTED_APART] = [-1, -2];

/** A plan of one year: each project's cost and benefit in the priority order, and the line where the plan ends. */
export function Round(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const detailed = useView((view) => view.detailed);
  const format = useFormat();
  const order = priorityOrder(portfolio, settings, plan);
  const { round, rows, lines } = useMemo(() => {
    const round = roundOf(portfolio, settings, plan);
    const [above, below] = [round.above, round.below].map((side) => side.map(({ row }) => row));
    const lines = new Map([...round.above, ...round.below].map((line) => [line.row, line]));
    return {
      round,
      rows: [...above, THE_LINE, ...below, ...(order.apart.length ? [LISTED_APART] : [])],
      lines,
    };
  }, [portfolio, settings, plan, order]);

  const [scroller, size] = useSize();
  const layout = roundLayout(size, rows.length, portfolio, detailed);
  const { rowHeight } = layout;
  const propsOf = useRowProps({ ...layout, amounts: detailed ? 'exact' : 'short' });
  const { list } = useRowList(scroller, {
    rows,
    headings: [
      { text: lineText(order, plan, format), className: 'the-line' },
      { text: `${apartText(order)}: see the Projects tab` },
    ],
    label: 'Priority order',
    rowHeight,
    above: ROUND_HEAD_HEIGHT,
    contentOf(row, tabIndex) {
      const line = lines.get(row);
      return (
        line && (
          <RoundRow
            {...propsOf(row, tabIndex)}
            line={line}
            most={round.most}
            isExact={layout.isExact}
            writeBenefit={addedWriter(format.terms, settings)}
          />
        )
      );
    },
  });

  // The line is where a change of money shows, so it is kept in view, unless the user is at work among the rows.
  const lineAt = round.above.length * rowHeight;
  const isAllFunded = round.below.length === 0;
  useEffect(() => {
    const element = scroller.current;
    if (!element || isAllFunded || element.matches(':hover, :focus-within')) return;
    const least = lineAt + (AROUND_THE_LINE + 1) * rowHeight + ROUND_HEAD_HEIGHT - size.height;
    element.scrollTop = Math.min(Math.max(element.scrollTop, least), lineAt - AROUND_THE_LINE * rowHeight);
  }, [scroller, isAllFunded, lineAt, rowHeight, size.height]);

  const sizes = {
    '--label': `${layout.labelWidth}px`,
    '--priority': `${layout.priorityWidth}px`,
    '--year': `${layout.yearWidth}px`,
    '--figure-width': `${layout.figureWidth}px`,
    '--row': `${rowHeight}px`,
    '--head': `${ROUND_HEAD_HEIGHT}px`,
    scrollPaddingTop: ROUND_HEAD_HEIGHT,
  };
  return (
    <div
      ref={scroller}
      className={`schedule round scroller ${layout.runningWidth ? '' : 'narrow'}`}
      style={sizes as CSSProperties}
    >
      {size.width > 0 && (
        <>
          <div className="schedule-top round-head">
            <span>Projects, by priority</span>
            <span className="column">Cost</span>
            <span className="column">{addedHeading(format.terms, settings)}</span>
            <span className="running">Running cost</span>
          </div>
          {list}
        </>
      )}
    </div>
  );
}
