import { effectiveUnit, planUnit, withUnit, type Terms } from '../model/terms';
import { formatBenefit, formatOwnBenefit } from '../model/words';

export const benefitWriter = ({ benefit }: Terms): ((benefit: number) => string) =>
  benefit ? formatOwnBenefit : formatBenefit;

/** Over the benefits as the user gave them. */
export const benefitHeading = ({ benefit }: Terms): string =>
  withUnit(benefit?.name ?? 'Benefit', benefit?.unit);

/** Whether a project's effective benefit can be anything but the benefit that it was given. */
export const isDiscounted = ({ discounts, listsSpecies }: Terms): boolean =>
  discounts.length > 0 || listsSpecies;

export const effectiveName = (terms: Terms): string =>
  isDiscounted(terms) ? 'effective benefit' : 'benefit';

export const effectiveHeading = (terms: Terms): string =>
  isDiscounted(terms) ? withUnit('Effective benefit', effectiveUnit(terms)) : benefitHeading(terms);

/** Over what each project adds to a plan. */
export const addedHeading = (terms: Terms, settings: { readonly targets?: unknown }): string =>
  settings.targets ? 'Species brought to target' : withUnit('Benefit added', planUnit(terms, settings));

/** For the figures under that heading. A count of species needs no decimals. */
export const addedWriter = (
  terms: Terms,
  settings: { readonly targets?: unknown },
): ((added: number) => string) => (settings.targets ? formatOwnBenefit : benefitWriter(terms));

/** "“Habitat” in acres", or `otherwise` where the sheet has no words for it. */
export const benefitPhrase = ({ benefit: { name, unit } = {} }: Terms, otherwise: string): string =>
  name || unit ? `${name ? `“${name}”` : 'benefit'}${unit ? ` in ${unit}` : ''}` : otherwise;

/** For the memo, where each row has a benefit of its own. */
export function benefitAssumption(terms: Terms): string {
  const factors = {
    uniqueness: terms.ofSpecies ? 'the uniqueness of its species' : 'its uniqueness',
    feasibility: 'its chance of success',
  };
  const own = `its ${benefitPhrase(terms, 'benefit score')}`;
  return terms.discounts.length > 0
    ? `A project's effective benefit is ${[own, ...terms.discounts.map((score) => factors[score])].join(' × ')}.`
    : `Each project counts with ${own}, in full. Nothing is taken off for the chance that it fails.`;
}
