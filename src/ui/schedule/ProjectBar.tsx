import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { shadeOf } from '../../insight/schedule/shades';
import type { RowKind } from '../../model/links';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { projectLabel, type Project } from '../../model/portfolio';
import type { Lock } from '../../model/settings';
import { movePin, setLock } from '../../store/edits';
import { selectProject } from '../../store/view';
import type { Format } from '../../wording/format';
import { BarAmounts } from './BarAmounts';
import { amountWriter } from './layout';

/** A press that moves less than this, in pixels, is a click. */
const CLICK_SLOP = 5;

const HINTS: Record<RowKind, string> = {
  project: 'Drag, or use the arrow keys, to pin its start',
  sharedCost: 'A shared cost. Drag it to pin its start',
  combination: 'It runs while its parts do. Shared ones have their own rows',
};

export interface BarProps {
  readonly project: Project;
  readonly start: number;
  /** The bar's first year and costs. With other rows folded into it, they are not the project's own. */
  readonly from: number;
  readonly costs: readonly Cents[];
  readonly kind: RowKind;
  readonly tabIndex: number;
  readonly lock?: Lock;
  /** The years to which it can be pinned. */
  readonly earliest: number;
  readonly latest: number;
  readonly yearWidth: number;
  /** How they are written in the bar, if they are. */
  readonly amounts?: 'short' | 'exact';
  readonly steps: readonly Cents[];
  readonly format: Format;
}

/** Shows a shaded box for each year, or else its `children`. */
export function ProjectBar({
  project,
  start,
  from,
  costs,
  kind,
  tabIndex,
  lock,
  earliest,
  latest,
  yearWidth,
  amounts,
  steps,
  format,
  children,
}: BarProps & { readonly children?: ReactNode }): ReactNode {
  const { id } = project;
  // A combination runs while its parts do, so it cannot be moved either.
  const isFixed = project.began !== undefined || kind === 'combination';
  const [pointedAt, setPointedAt] = useState<{ x: number; y: number }>();
  const [drag, setDrag] = useState<{ fromX: number; to: number }>();
  const at = drag?.to ?? start;
  const first = from + at - start;
  const write = amountWriter(
    yearWidth,
    format.currency,
    amounts === 'exact' ? Math.max(...costs) : undefined,
  );
  const years = costs.map(
    (cost, k) =>
      `${format.year(first + k)}: ${cost ? format.money(cost) : 'no cost'}${cost && first + k <= format.closedYears ? ' spent' : ''}`,
  );

  const onMove = ({ clientX, clientY, pointerType }: PointerEvent): void => {
    if (pointerType === 'mouse') setPointedAt({ x: clientX, y: clientY });
    if (drag && !isFixed)
      setDrag({
        ...drag,
        to: Math.max(earliest, Math.min(latest, start + Math.round((clientX - drag.fromX) / yearWidth))),
      });
  };
  const onRelease = ({ clientX }: PointerEvent): void => {
    if (drag && at !== start) setLock(id, { id, kind: 'pin', start: at });
    else if (drag && Math.abs(clientX - drag.fromX) < CLICK_SLOP) selectProject(id);
    setDrag(undefined);
  };
  const onKey = (event: KeyboardEvent): void => {
    const years = { ArrowLeft: -1, ArrowRight: 1, Home: -latest }[event.key];
    if (years) movePin(id, start, years, [earliest, latest]);
    else if (event.key === 'Enter') setLock(id, { id, kind: 'pin', start });
    else if (event.key === 'Escape') setPointedAt(undefined);
    else if (lock && (event.key === 'Delete' || event.key === 'Backspace')) setLock(id);
    else return;
    event.preventDefault();
  };
  return (
    <div
      className={`bar ${kind} ${isFixed ? 'fixed' : ''} ${(lock?.kind === 'pin' && !isFixed) || at !== start ? 'pinned' : ''}`}
      style={{ marginLeft: (first - 1) * yearWidth, width: costs.length * yearWidth }}
      role="slider"
      tabIndex={tabIndex}
      aria-label={`Start year of ${id}`}
      aria-readonly={isFixed || undefined}
      aria-valuemin={isFixed ? at : earliest}
      aria-valuemax={isFixed ? at : latest}
      aria-valuenow={at}
      aria-valuetext={years.join('; ')}
      onPointerDown={({ button, clientX, currentTarget, pointerId }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        setDrag({ fromX: clientX, to: start });
      }}
      onPointerMove={onMove}
      onPointerUp={onRelease}
      onPointerCancel={() => setDrag(undefined)}
      onPointerLeave={() => setPointedAt(undefined)}
      onFocus={({ currentTarget }) => {
        const { left, bottom } = currentTarget.getBoundingClientRect();
        if (currentTarget.matches(':focus-visible')) setPointedAt({ x: left, y: bottom });
      }}
      onBlur={() => setPointedAt(undefined)}
      onKeyDown={isFixed ? undefined : onKey}
    >
      {children ??
        costs.map((cost, k) => (
          <span
            key={k}
            className={`shade-${shadeOf(cost, steps)} ${first + k <= format.closedYears ? 'past' : ''}`}
          >
            {amounts && (cost > 0 || kind !== 'combination') && write(cost)}
          </span>
        ))}
      {pointedAt && !drag && (
        <BarAmounts
          name={projectLabel(project)}
          total={format.money(sum(costs))}
          years={years}
          hint={project.began ? 'It has begun, so its start is fixed' : HINTS[kind]}
          {...pointedAt}
        />
      )}
    </div>
  );
}
