import type { Folds } from '../../insight/schedule/bars';
import { rowsInOrder, type RowOrder } from '../../insight/schedule/rowOrder';
import type { Plan } from '../../model/plan';
import type { Portfolio } from '../../model/portfolio';
import { counted, formatCount } from '../../model/words';
import type { Format } from '../../wording/format';
import type { NamedGroup } from '../groups/useGroups';

/** A line between rows. `group` is the place of the group that it begins. */
interface Heading {
  readonly text: string;
  readonly group?: number;
  readonly className?: string;
}

interface View {
  readonly order: RowOrder;
  readonly folds: Folds;
  readonly withLeftOut: boolean;
  readonly sections?: readonly NamedGroup[];
  /** The ids that came in or went out. */
  readonly changed: ReadonlySet<string>;
  readonly format: Format;
}

export interface Rows {
  readonly funded: readonly number[];
  /** Project indices from top to bottom. A number below 0 stands for a heading: −1 for the first. */
  readonly rows: readonly number[];
  readonly headings: readonly Heading[];
}

export function scheduleRows(
  portfolio: Portfolio,
  plan: Plan,
  { order, folds, withLeftOut, sections, changed, format }: View,
): Rows {
  const sorted = rowsInOrder(portfolio, plan, order, folds);
  const hasMoved = (i: number): boolean => changed.has(portfolio.projects[i].id);
  const beneath = [
    ...(changed.size ? sorted.leftOut.filter(hasMoved) : []),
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
  };
}
