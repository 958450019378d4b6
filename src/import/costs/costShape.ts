import type { Projects, Entry, OpenTable } from '../rows/entry';

export interface PlacedCosts extends Projects {
  /** Set where the cells that give their years begin with Year 0. */
  readonly countsFromZero?: boolean;
}

/**
 * A way of giving costs other than a column for each year, whose amounts it puts into their years.
 * It returns nothing for a table of another shape.
 */
export type CostShape = (entries: readonly Entry[], source: OpenTable) => PlacedCosts | undefined;

/** The sum of a row's amounts in the columns with one role. */
export const amountUnder = ({ source, amounts }: Entry, wanted: 'amount' | 'annual'): number =>
  source.layout.costs.reduce((total, { role }, i) => (role === wanted ? total + amounts[i] : total), 0);
