import { useMemo, type PointerEvent, type ReactNode } from 'react';
import { shortened } from '../../export/pictures/picture';
import { shadeOf, SHADES, shadeSteps } from '../../insight/shades';
import { projectCost } from '../../model/portfolio';
import { formatCount } from '../../model/words';
import { useShown } from '../../store/results';
import { useView } from '../../store/view';
import { useFormat } from '../common/useFormat';
import type { Layout } from './layout';

const LINE_HEIGHT = 2;
const LABEL_HEIGHT = 15;

interface Props {
  /** Project indices, in the order of the rows. */
  readonly funded: readonly number[];
  readonly layout: Layout;
  /** The first and last of the rows in view beneath it. */
  readonly inView: readonly [number, number];
  readonly onPick: (row: number) => void;
}

/** A long plan at once, with a line for each project or, past that, for evenly spaced ones. It leads to the rows. */
export function Overview({ funded, layout, inView, onPick }: Props): ReactNode {
  const { portfolio, plan } = useShown();
  const order = useView((view) => view.order);
  const format = useFormat();
  const { labelWidth, yearWidth, fullWidth, overviewHeight } = layout;
  const height = overviewHeight - 6;
  const y = (row: number): number => Math.min(1, row / funded.length) * height;

  const paths = useMemo(() => {
    const steps = shadeSteps(portfolio);
    const lines = Math.min(funded.length, Math.floor(height / LINE_HEIGHT));
    const shapes = Array.from({ length: SHADES + 1 }, () => '');
    for (let line = 0; line < lines; line++) {
      const i = funded[Math.floor((line * funded.length) / lines)];
      portfolio.projects[i].costs.forEach(
        (cost, k) => (shapes[shadeOf(cost, steps)] += `M${plan.starts[i] - 1 + k} ${line}h1v1h-1z`),
      );
    }
    return { shapes, lines };
  }, [portfolio, plan, funded, height]);

  // By start, a label for each year's projects. Otherwise one for the project at its height.
  const labels: { top: number; text: string }[] = [];
  for (let row = 0; row < funded.length && y(row) <= height - LABEL_HEIGHT + 2;) {
    const [start, project] = [plan.starts[funded[row]], portfolio.projects[funded[row]]];
    const next = order === 'start' ? funded.findLastIndex((i) => plan.starts[i] === start) + 1 : row + 1;
    const text = {
      start: () => `${formatCount(next - row)} from ${format.year(start)}`,
      cost: () => format.shortMoney(projectCost(project)),
      name: () => shortened(project.name ?? project.id, labelWidth - 8, 11),
    }[order];
    if (y(row) - (labels.at(-1)?.top ?? -Infinity) >= LABEL_HEIGHT)
      labels.push({ top: y(row), text: text() });
    row = next;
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
      aria-label={`Chart: all ${formatCount(funded.length)} funded projects, by ${order}`}
      onPointerDown={pick}
      onPointerMove={pick}
    >
      <g
        transform={`translate(${labelWidth}) scale(${yearWidth} ${height / (paths.lines || 1)})`}
        shapeRendering="crispEdges"
      >
        {paths.shapes.map((shape, shade) => (
          <path key={shade} className={`shade-${shade}`} d={shape} />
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
