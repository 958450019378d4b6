// The Hamming distance between two plans is the number of projects that only one of them funds. Shared costs are not counted.
import { oncePer } from '../../model/cache';
import { linksOf, type Catalogue } from '../problem/catalogue';
import { interactionsOf, type Formulation, type Indicator } from '../problem/formulation';
import { indicatorOf } from '../problem/interactions';
import type { Problem } from '../problem/problem';

/** A side constraint that counts decisions: the `for` indicators that are on, less the `against` ones, come to at least `min`. */
export interface Count {
  readonly for: readonly Indicator[];
  readonly against: readonly Indicator[];
  readonly min: number;
}

const countedRows = oncePer((catalogue: Catalogue): readonly number[] =>
  [...catalogue.ranking].filter((row) => linksOf(catalogue).kinds[row] !== 'sharedCost'),
);

export const distance = (catalogue: Catalogue, a: Uint8Array, b: Uint8Array): number =>
  countedRows(catalogue).filter((row) => a[row] > 0 !== b[row] > 0).length;

/** Gives the constraint that a solution lies at least so far from a plan. */
export function distanceFrom(
  problem: Problem,
  formulation: Formulation,
): (plan: Uint8Array, least: number) => Count {
  const { placeOf } = interactionsOf(formulation);
  const rows = countedRows(problem.statement.catalogue);
  const possible = rows.flatMap((row) => {
    const indicator = indicatorOf(problem, placeOf, row);
    return indicator ? { row, indicator } : [];
  });
  return (plan, least) => ({
    for: possible.flatMap(({ row, indicator }) => (plan[row] ? [] : indicator)),
    against: possible.flatMap(({ row, indicator }) => (plan[row] ? indicator : [])),
    min: least - rows.filter((row) => plan[row]).length,
  });
}

export function withCounts(formulation: Formulation, counts: readonly Count[]): Formulation {
  const interactions = interactionsOf(formulation);
  const indicators = [
    ...new Set([...interactions.indicators, ...counts.flatMap((count) => [...count.for, ...count.against])]),
  ];
  const indexOf = new Map(indicators.map((indicator, k) => [indicator, k]));
  const terms = (some: readonly Indicator[], coefficient: number) =>
    some.map((indicator) => ({ anyOf: [indexOf.get(indicator) as number], coefficient }));
  const added = counts.map((count) => ({
    terms: [...terms(count.for, 1), ...terms(count.against, -1)],
    min: count.min,
    max: Infinity,
  }));
  return {
    ...formulation,
    interactions: {
      ...interactions,
      indicators,
      sideConstraints: [...interactions.sideConstraints, ...added],
    },
  };
}
