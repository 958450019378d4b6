import type { ReactNode } from 'react';
import { formatCount } from '../../model/words';

const NAMES_LISTED = 30;

interface Props<T> {
  readonly label: string;
  readonly plans: readonly T[];
  /** The place of the plan on screen, whose column is tinted. */
  readonly current?: number;
  readonly headOf: (plan: T, k: number) => ReactNode;
  /** By each row's title, its cell for one plan. */
  readonly rows: Record<string, (plan: T, k: number) => ReactNode>;
}

/** A column for each of some plans. */
export function SideBySide<T>({ label, plans, current = 0, headOf, rows }: Props<T>): ReactNode {
  const classOf = (k: number): string | undefined => (k === current ? 'current' : undefined);
  return (
    <div className="scroller scenarios" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td />
            {plans.map((plan, k) => (
              <th key={k} scope="col" className={classOf(k)}>
                {headOf(plan, k)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Object.entries(rows).map(([title, cell]) => (
            <tr key={title}>
              <th scope="row">{title}</th>
              {plans.map((plan, k) => (
                <td key={k} className={classOf(k)}>
                  {cell(plan, k)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Makes a cell with one of a plan's figures, and how far that is from the current plan's. */
export const figureAgainst =
  <T,>(current: T) =>
  (value: (plan: T) => number, write: (value: number) => string) =>
    function Figure(plan: T): ReactNode {
      const change = value(plan) - value(current);
      return (
        <>
          {write(value(plan))}{' '}
          {change !== 0 && (
            <span className="muted">
              ({change > 0 ? '+' : '−'}
              {write(Math.abs(change))})
            </span>
          )}
        </>
      );
    };

function NameList({ names }: { names: readonly string[] }): ReactNode {
  if (names.length === 0) return 'None';
  return (
    <ul className="plain-list">
      {names.slice(0, NAMES_LISTED).map((name, k) => (
        <li key={k}>{name}</li>
      ))}
      {names.length > NAMES_LISTED && <li>and {formatCount(names.length - NAMES_LISTED)} more</li>}
    </ul>
  );
}

/** The two rows that say which projects each plan gains and loses against the current one. */
export const changeRows = <T,>(
  current: T,
  onlyIn: (plan: T, other: T) => readonly string[],
): Props<T>['rows'] => ({
  'Projects gained': (plan) => (plan === current ? '–' : <NameList names={onlyIn(plan, current)} />),
  'Projects lost': (plan) => (plan === current ? '–' : <NameList names={onlyIn(current, plan)} />),
});
