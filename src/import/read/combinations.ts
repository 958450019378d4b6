// A study lists each combination at what its parts cost together, which must not be paid again.
import { sum } from '../../model/lists';
import { groupedAmount } from '../../model/money';
import type { FullRecipe } from '../../model/recipe';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { roundToCents } from '../table/amounts';
import { quote } from '../wording';
import type { Entry } from './entry';

/** Costs are listed to whole amounts, or to a few significant digits fewer than they have. */
export const isAbout = (cost: number, parts: readonly number[]): boolean =>
  Math.abs(cost - sum(parts)) <= 0.5 * (parts.length + 1) + cost * 1e-6;

export function payPartsOnce(
  entries: readonly Entry[],
  { paysDifference }: FullRecipe,
  findings: Findings,
): void {
  const combinations = entries
    .filter(
      ({ needs, pending, costs }) =>
        needs && costs.some(Boolean) && pending.some(({ table }) => table.recipe.holds === 'combinations'),
    )
    .map((entry) => {
      const parts = new Set(entry.needs);
      for (const part of parts) for (const inner of part.needs ?? []) parts.add(inner);
      return { entry, parts: [...parts] };
    });
  if (combinations.length > 0) findings.note('A combination is not paid again: its parts are paid once.');
  const [dearer, cheaper]: string[][] = [[], []];
  // One that is a part of another comes first, so that its own cost is known by then.
  for (const { entry, parts } of combinations.sort((a, b) => a.parts.length - b.parts.length)) {
    const [cost, paid] = [sum(entry.costs), parts.map(({ costs }) => sum(costs))];
    const difference =
      isAbout(cost, paid) || parts.some(({ flaws }) => flaws.length > 0) ? 0 : cost - sum(paid);
    const [own, theirs] = [cost, sum(paid)].map((amount) => groupedAmount(roundToCents(amount)));
    if (difference !== 0)
      (difference > 0 ? dearer : cheaper).push(
        `${quote(entry.id)} is listed at ${own}, but its parts add up to ${theirs}`,
      );
    [entry.costs, entry.stated] = [paysDifference && difference > 0 ? [difference] : [], undefined];
  }
  const choices = [
    ['Pay for its parts, and no more', { paysDifference: false }],
    ['Pay the difference too, as a cost of its own', { paysDifference: true }],
  ] as const;
  if (dearer.length > 0) {
    const text = `${listed(dearer, 3)}.`;
    findings.doubt({ kind: 'dearer', about: dearer }, text, choices);
  }
  if (cheaper.length > 0)
    findings.doubt({ kind: 'cheaper', about: cheaper }, `${listed(cheaper, 3)}. The parts are paid in full.`);
}
