import { useMemo, type PointerEvent, type ReactNode } from 'react';
import { barOf, type Folds } from '../../insight/schedule/bars';
import { shadeOf, shadeSteps } from '../../insight/schedule/shades';
import { closedYears, projectCost } from '../../model/portfolio';
import { formatCount, shortened } from '../../model/words';
import { yearNumber } from '../../model/work';
import { useShown } from '../../store/results';
import { useView } from '../../store/view';
import { useFormat } from '../common/useFormat';
import type { Layout } from './layout';

const LINE_HEIGHT = 2;
const LABEL_HEIGHT = 15;

interface Props {
  /** Project indices, in the order of the rows. */
  readonly funded: readonly number[];
  readonly folds: Folds;
  readonly sectioned: boolean;
  readonly layout: Layout;
  /** The first and last of the rows in view beneath it. */
  readonly inView: readonly [number, number];
  readonly onPick: (row: number) => void;
}

/** A long plan at once, with a line for each project or, past that, for evenly spaced ones. It leads to the rows. */
export function Overview({ funded, folds, sectioned, layout, inView, onPick }: Props): ReactNode {
  const { portfolio, plan } = useShown();
  // In sections the order starts anew in each, so only names can label the bands.
  const order = useView((view) => (sectioned ? 'name' : view.order));
  const format = useFormat();
  const { labelWidth, yearWidth, fullWidth, overviewHeight } = layout;
  const height = overviewHeight - 6;
  const y = (row: number): number => Math.min(1, row / funded.length) * height;

  const paths = useMemo(() => {
    const steps = shadeSteps(portfolio);
    const lines = Math.min(funded.length, Math.floor(height / LINE_HEIGHT));
    // A path for each class.
    const shapes: Record<string, string> = {};
    for (let line = 0; line < lines; line++) {
      const i = funded[Math.floor((line * funded.length) / lines)];
      const { from, costs } = barOf(portfolio, plan.starts, folds, i);
      costs.forEach((cost, k) => {
        const look = `shade-${shadeOf(cost, steps)} ${from + k <= closedYears(portfolio) ? 'past' : ''}`;
        shapes[look] = `${shapes[look] ?? ''}M${from - 1 + k} ${line}h1v1H${from - 1 + k}z`;
      });
    }
    return { shapes, lines };
  }, [portfolio, plan, funded, folds, height]);

  // A label for each band of rows that is tall enough for one. By start, a band is of whole years.
  const labels: { top: number; text: string }[] = [];
  const startOf = (row: number): number => plan.starts[funded[row]];
  const band = Math.ceil((LABEL_HEIGHT * funded.length) / height);
  for (let row = 0, next; row < funded.length; row = next) {
    next = Math.min(funded.length, row + band);
    while (order === 'start' && next < funded.length && startOf(next) === startOf(next - 1)) next++;
    if (funded.length - next < band) next = funded.length;
    const project = portfolio.projects[funded[row]];
    const until =
      startOf(next - 1) > startOf(row) ? ` to ${yearNumber(startOf(next - 1), format.firstYear)}` : '';
    const texts = {
      start: `${formatCount(next - row)} start in ${format.year(startOf(row))}${until}`,
      cost: format.shortMoney(projectCost(project)),
      name: project.name ?? project.id,
    };
    labels.push({ top: y(row), text: shortened(texts[order], labelWidth - 8, 11) });
  }

  const pick = ({ buttons, clientY, currentTarget }: PointerEvent): void => {
    if (buttons === 1)
      onPick(((clientY - currentTarget.getBoundingClientRect().top) / height) * funded.length);
  };
  return (
    <svg
      className="overview"
      width={fullWidth}
      height={overviewHeight}
      role="img"
      aria-label={`Chart: all ${formatCount(funded.length)} funded projects`}
      onPointerDown={pick}
      onPointerMove={pick}
    >
      <title>The whole plan. The frame marks the rows listed beneath: click or drag to move it.</title>
      <g
        transform={`translate(${labelWidth}) scale(${yearWidth} ${height / (paths.lines || 1)})`}
        shapeRendering="crispEdges"
      >
        {Object.entries(paths.shapes).map(([look, shape]) => (
          <path key={look} className={look} d={shape} />
        ))}
      </g>
      {labels.map(({ top, text }, k) => (
        <text key={k} className="chart-tick" x={4} y={top + 11}>
          {text}
        </text>
      ))}
      <rect
        className="in-view"
        x={labelWidth - 4}
        y={y(inView[0])}
        width={fullWidth - labelWidth + 3}
        height={Math.max(3, y(inView[1]) - y(inView[0]))}
      />
    </svg>
  );
}
