import { oncePer } from './cache';
import { isLinked } from './links';
import { DISCOUNTS, discountsOf, type Discount, type Portfolio } from './portfolio';
import { inSentence } from './words';

/** What a portfolio gives grounds to speak of, and in which words. */
export interface Terms {
  readonly ofSpecies: boolean;
  /** Whether each species' chance is worth a list of its own. */
  readonly listsSpecies: boolean;
  /** What can succeed or fail. Absent where the rows are no species and all are certain. */
  readonly successes?: 'species' | 'projects';
  /** The scores that sentences name beside the benefit. */
  readonly discounts: readonly Discount[];
  /** The sheet's own words, fit to stand in a sentence. Absent where it has none. */
  readonly benefit?: {
    readonly name?: string;
    readonly unit?: string;
    /** What a total of it is, where that is not simply so many of the unit. */
    readonly qualifier?: 'expected' | 'weighted';
  };
}

export const termsOf = oncePer((portfolio: Portfolio): Terms => {
  const { species, rowsAre, benefitName, benefitUnit } = portfolio;
  const ofSpecies = species !== undefined || rowsAre !== 'projects';
  const inUse = discountsOf(portfolio);
  const isNamed = Boolean(benefitName || benefitUnit);
  const isWeighted = species !== undefined || inUse.includes('uniqueness');
  const isUncertain = inUse.includes('feasibility');
  return {
    ofSpecies,
    listsSpecies: ofSpecies && isLinked(portfolio),
    successes: ofSpecies ? 'species' : isUncertain ? 'projects' : undefined,
    // A portfolio that says nothing of itself is taken to have the paper's three scores.
    discounts: rowsAre || isNamed ? inUse : DISCOUNTS,
    benefit: isNamed
      ? {
          name: benefitName ? inSentence(benefitName) : undefined,
          unit: benefitUnit ? inSentence(benefitUnit) : undefined,
          qualifier: isWeighted ? 'weighted' : isUncertain ? 'expected' : undefined,
        }
      : undefined,
  };
});

/** What effective benefit is counted in, such as "expected acres". */
export const effectiveUnit = ({ benefit }: Terms): string | undefined =>
  benefit?.unit && (benefit.qualifier ? `${benefit.qualifier} ${benefit.unit}` : benefit.unit);

/** The unit of a plan's benefits. There is none where the plan counts species at target. */
export const planUnit = (terms: Terms, { targets }: { readonly targets?: unknown }): string | undefined =>
  targets ? undefined : effectiveUnit(terms);

/** "Habitat (acres)", but not "Acres (acres)". */
export const withUnit = (heading: string, unit?: string): string =>
  unit && !heading.toLowerCase().endsWith(unit.toLowerCase()) ? `${heading} (${unit})` : heading;
