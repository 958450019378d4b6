import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import type { Lock } from '../../model/settings';
import type { Catalogue } from '../problem/catalogue';
import { constraintsOf } from '../constraints/all';
import { fundsClash, largestCommitments } from './commitments';
import { byMerit, createSelector, type Selection, type Selector } from '../methods/knapsack/knapsack';

/** A choice of projects, with what it takes to make a plan of it. */
export interface Chosen {
  readonly selection: Selection;
  readonly pins: Uint8Array;
  /** Adds to `starts` whatever follows from them, and gives the locks that are then not met. */
  readonly complete: (starts: Uint8Array) => Plan['conflicts'];
}

export interface Chooser {
  /** For plans that meet all the locks that money can meet. */
  readonly selector: Selector;
  /** At any funds. Where they cannot meet every lock, it takes the best of the plans that keep the most. */
  readonly select: (funds: Cents, work: number) => Chosen;
}

const COMPARING_WORK = 400_000;

/** The option whose quick selection is best, then cheapest. */
export function bestOf<T>(options: readonly T[], select: (option: T, work: number) => Selection): T {
  if (options.length === 1) return options[0];
  return options
    .map((option) => ({ option, ...select(option, COMPARING_WORK / options.length) }))
    .sort(byMerit)[0].option;
}

export function plainChooser(catalogue: Catalogue, locks: readonly Lock[], deadline?: number): Chooser {
  const constraints = constraintsOf(catalogue, locks, deadline ?? MAX_YEARS);
  const { pins, conflicts } = constraints;
  const selector = createSelector(catalogue, constraints, deadline);
  function select(funds: Cents, work: number): Chosen {
    if (funds >= selector.minimumFunds)
      return { selection: selector.select(funds, work), pins, complete: () => conflicts };
    const kept = bestOf(largestCommitments(catalogue, constraints, funds), (option, share) =>
      selector.select(funds, share, option),
    );
    return {
      selection: selector.select(funds, work, kept),
      pins,
      complete: () => [...conflicts, fundsClash(catalogue, constraints, funds, kept)],
    };
  }
  return { selector, select };
}
