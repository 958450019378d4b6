import type { Folds } from '../../insight/bars';
import { rowsInOrder, type RowOrder } from '../../insight/rowOrder';
import type { Moves } from '../../insight/sinceAdoption';
import { isLinked, networkOf, withDependants, withNeeds } from '../../model/links';
import type { Plan } from '../../model/plan';
import { indexById, type Portfolio } from '../../model/portfolio';
import { counted, formatCount } from '../../model/words';
import type { Format } from '../../wording/format';
import type { NamedGroup } from '../groups/useGroups';
import type { RowMark } from './ScheduleRow';

/** A line between rows. `group` is the place of the group that it begins. */
export interface Heading {
  readonly text: string;
  readonly group?: number;
}

export type Marked = Pick<Moves, 'added' | 'dropped'>;

interface View {
  readonly order: RowOrder;
  readonly folds: Folds;
  readonly withLeftOut: boolean;
  readonly sections?: readonly NamedGroup[];
  readonly marked: Marked;
  readonly format: Format;
}

export interface Rows {
  readonly funded: readonly number[];
  /** Project indices from top to bottom. A number below 0 stands for a heading: −1 for the first. */
  readonly rows: readonly number[];
  readonly headings: readonly Heading[];
  /** The ids that came in or went out. */
  readonly changed: ReadonlySet<string>;
}

export function scheduleRows(
  portfolio: Portfolio,
  plan: Plan,
  { order, folds, withLeftOut, sections, marked, format }: View,
): Rows {
  const sorted = rowsInOrder(portfolio, plan, order, folds);
  const changed = new Set([...marked.added, ...marked.dropped]);
  const hasMoved = (i: number): boolean => changed.has(portfolio.projects[i].id);
  const beneath = [
    ...(marked.dropped.length ? sorted.leftOut.filter(hasMoved) : []),
    ...(withLeftOut ? sorted.leftOut.filter((i) => !hasMoved(i)) : []),
  ];
  const headings: Heading[] = [];
  const headed = (heading: Heading, rows: readonly number[]): number[] => [-headings.push(heading), ...rows];
  const above =
    sections?.flatMap(({ name, rows, funded }, group) => {
      const members = new Set(rows);
      const text = `${name}: ${counted(funded.projects, 'project')}, ${format.roundMoney(funded.money)}`;
      return headed(
        { text, group },
        sorted.funded.filter((i) => members.has(i)),
      );
    }) ?? sorted.funded;
  const below = beneath.length
    ? headed({ text: `${withLeftOut ? 'Left out' : 'Went out'} (${formatCount(beneath.length)})` }, beneath)
    : [];
  return {
    funded: sections ? above.filter((i) => i >= 0) : above,
    rows: above.concat(below),
    headings,
    changed,
  };
}

/** How the other rows stand to the selected one. */
export function relationsTo(portfolio: Portfolio, selected = ''): Map<number, RowMark> {
  const row = indexById(portfolio.projects).get(selected);
  if (row === undefined || !isLinked(portfolio)) return new Map();
  const network = networkOf(portfolio);
  const marked = (rows: Iterable<number>, mark: RowMark): [number, RowMark][] =>
    [...rows].filter((i) => i !== row).map((i) => [i, mark]);
  return new Map([
    ...marked(withNeeds(network, [row]), 'Needed'),
    ...marked(
      network.needs[row].filter(({ after }) => after).map((link) => link.row),
      'Ends first',
    ),
    ...marked(withDependants(network, [row]), 'Needs it'),
  ]);
}
