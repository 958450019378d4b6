// What the guesses about a sheet's columns share.
import type { ColumnRecipe, Role, SheetRecipe, WhichEstimate } from '../../model/recipe';
import type { Findings } from '../findings';
import type { Heading } from '../headings/headings';
import { estimateHeadings } from '../headings/rangeHeadings';
import type { Column, Layout } from '../table/layout';
import { REPEATABLE_ROLES } from '../table/table';

export type Part = Omit<ColumnRecipe, 'heading'>;

/** The roles given so far to the columns of one sheet. */
export class Casting {
  readonly parts = new Map<number, Part>();
  readonly layout: Layout;
  readonly said: SheetRecipe;
  readonly findings: Findings;
  /** Another sheet has the costs, so a stray column of numbers in this one need not be taken for them. */
  isCostedElsewhere = false;
  /** Which of a study's tables of chances it is. */
  estimate: WhichEstimate = 'best';

  constructor(layout: Layout, said: SheetRecipe, findings: Findings) {
    [this.layout, this.said, this.findings] = [layout, said, findings];
  }

  /** The columns that have no role yet. */
  get free(): Column[] {
    return this.layout.columns.filter(({ index }) => !this.parts.has(index));
  }

  get freeNumbers(): Column[] {
    return this.free.filter(({ content }) => content === 'numbers');
  }

  give(column: Column | undefined, role: Role, rest?: Omit<Part, 'role'>): void {
    if (column) this.parts.set(column.index, { role, ...rest });
  }

  having(holds: (role: Role) => boolean): Column[] {
    return this.layout.columns.filter(
      ({ index }) => this.parts.has(index) && holds((this.parts.get(index) as Part).role),
    );
  }

  withRole(...roles: readonly Role[]): Column[] {
    return this.having((role) => roles.includes(role));
  }

  /** Whether the user has given some column such a role. */
  hasSaid(holds: (role: Role) => boolean): boolean {
    return Object.values(this.said.columns ?? {}).some(({ role }) => role && holds(role));
  }

  /** The guesses, overruled by what the user has said. */
  settle(): Record<number, ColumnRecipe> {
    const said = this.said.columns ?? {};
    const taken = new Set(this.layout.columns.map(({ index }) => seatOf(said[index] ?? {})));
    taken.delete(undefined);
    return Object.fromEntries(
      this.layout.columns.map(({ index, heading, content }) => {
        const guessed = this.parts.get(index) ?? { role: 'ignore' };
        const unseated: Part = { role: content === 'numbers' ? 'figure' : 'text' };
        const part = said[index]?.role
          ? { role: guessed.role }
          : taken.has(seatOf(guessed))
            ? unseated
            : guessed;
        return [index, { ...part, ...said[index], heading }];
      }),
    );
  }
}

/** Giving a column a role that only one can have, such as the benefit or the one cost, takes it from the guess. */
function seatOf({
  role,
  year,
  years,
  of,
  option,
  estimate = 'best',
}: Partial<ColumnRecipe>): string | undefined {
  if (
    !role ||
    REPEATABLE_ROLES.includes(role) ||
    (role !== 'total' && (year ?? years) !== undefined) ||
    (role === 'chance' && !of)
  )
    return undefined;
  return JSON.stringify([role === 'failure' ? 'feasibility' : role, of, option, estimate]);
}

export const rankOf = ({ meaning }: Column): number => (meaning && 'rank' in meaning ? meaning.rank : 0);

/** The columns whose headings say most clearly that they are of this kind. */
export function best(columns: readonly Column[], kind: Heading['kind']): Column[] {
  const ofKind = columns.filter(({ meaning }) => meaning?.kind === kind);
  const top = Math.max(...ofKind.map(rankOf));
  return ofKind.filter((column) => rankOf(column) === top);
}

/** A low or a high estimate, which stands beside the one to plan with. */
export const isBound = ({ heading }: Column): boolean =>
  estimateHeadings(heading).some(({ word }) => word !== 'best');
