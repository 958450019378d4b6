// Scores given as High, Medium and Low.
import type { Cell } from '../cells/sheet';

const USUAL: readonly (readonly [RegExp, number])[] = [
  [/^(?:very high|v high|vh|critical|excellent|very likely|almost certain)$/, 0.9],
  [/^(?:high|h|good|likely|major|alt[oa]|hoch|élevée?)$/, 0.75],
  [/^(?:medium|med|m|moderate|mid|fair|possible|medi[oa]|mittel|moyen(?:ne)?)$/, 0.5],
  [/^(?:low|l|poor|unlikely|minor|baj[oa]|baix[oa]|niedrig|gering|faible)$/, 0.25],
  [/^(?:very low|v low|vl|negligible|very unlikely)$/, 0.1],
];

/** The number that such a word starts with, until the user types another. "3 - High" is High. */
export function usualValue(text: string): number | undefined {
  const word = text
    .toLowerCase()
    .replace(/[\s._-]+/g, ' ')
    .trim()
    .replace(/^\d \(?|\)$| \(?\d\)?$/g, '');
  return USUAL.find(([says]) => says.test(word))?.[1];
}

export const isScoreWord = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && /[a-z]/i.test(cell) && usualValue(cell) !== undefined;
