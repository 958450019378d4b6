// Headings that say which estimate of something they stand over, such as "Cost (low)", "Max.Feas" or "Best_S1".
import { oncePerText } from '../../model/cache';
import type { WhichEstimate } from '../../model/recipe';
import { BRACKETS } from './words';

/** A worst case is the high end of a cost, and the low end of anything else. */
export type EstimateWord = WhichEstimate | 'worst' | 'bestCase';

const WORDS: readonly (readonly [EstimateWord, string])[] = [
  ['bestCase', 'best[ _.-]?case|optimistic|hopeful'],
  ['worst', 'worst|pessimistic|cautious'],
  ['low', 'low(?:er|est)?|min(?:imum)?|least'],
  ['high', 'high(?:er|est)?|upper|max(?:imum)?|greatest'],
  ['best', 'best|(?:most[ _.-]?)?likely|central|mean|average|avg|median|mid|realistic'],
];

const PATTERNS = WORDS.map(([word, pattern]) => {
  const filler = '(?:[ _.-]*(?:case|bound|limit|guess|plausible|estimates?|est)(?!\\p{L}))*';
  return [word, new RegExp(`(?<!\\p{L})(?:${pattern})${filler}(?!\\p{L})`, 'giu')] as const;
});

export interface EstimateHeading {
  readonly word: EstimateWord;
  /** The heading without that word. It is empty where there is no other. */
  readonly subject: string;
  /** Set where the word may simply begin a name, as in "Low marsh". */
  readonly isLeading?: boolean;
}

/** Every way to read a heading, since "High prairie (low)" has two. The word that comes last is the likeliest. */
export const estimateHeadings = oncePerText((heading): EstimateHeading[] => {
  const text = heading.replace(
    /(?<=\p{Ll})(?=(?:Low|High|Min|Max|Best)(?!\p{Ll}))|(?<=^(?:[Ll]ow|[Hh]igh|[Mm]in|[Mm]ax|[Bb]est))(?=\p{Lu})/gu,
    ' ',
  );
  const found = PATTERNS.flatMap(([word, pattern]) =>
    [...text.matchAll(pattern)].map(({ index, 0: match }) => ({
      index,
      word,
      isLeading: /^\p{L}+[ -]\p{L}/u.test(heading) && index === 0 && !match.includes(' '),
      subject: `${text.slice(0, index)} ${text.slice(index + match.length)}`
        .replace(/[([]\s*[)\]]/g, '')
        .replace(/^[\s_.,:–-]+|[\s_.,:–-]+$/g, '')
        .replace(/\s+/g, ' '),
    })),
  );
  // Where two patterns match at one place, the earlier in WORDS wins, so "Best case" is not read as "Best".
  return found
    .filter((one, k) => found.findIndex(({ index }) => index === one.index) === k)
    .sort((a, b) => b.index - a.index);
});

/** A heading as it is, and without a word such as "best". */
export const namesAsBest = (
  heading: string,
  readings: readonly EstimateHeading[] = estimateHeadings(heading),
): string[] => [heading, ...readings.flatMap(({ word, subject }) => (word === 'best' ? subject : []))];

export function whichEstimate(word: EstimateWord, isOfCost = false): WhichEstimate {
  if (word !== 'worst' && word !== 'bestCase') return word;
  return (word === 'worst') === isOfCost ? 'high' : 'low';
}

/** The word of a heading that has no other, such as "Low (%)" or "Upper bound". */
export const bareWord = (heading: string): EstimateWord | undefined =>
  estimateHeadings(heading).find(({ subject }) => !/[\p{L}\d]/u.test(subject.replace(/[([].*[)\]]/, '')))
    ?.word;

export const isBareEnd = (heading: string): boolean => (bareWord(heading) ?? 'best') !== 'best';

/**
 * Whether a heading names the low or the high end of something, as "Low feasibility (0-1)" and "Cost (max)" do.
 * A longer remark in brackets does not count, so "Cost (Upper Basin)" and "Benefit (0 = low, 1 = high)" name neither.
 */
export function namesOneEnd(heading: string): boolean {
  const [only, another] = estimateHeadings(
    heading.replace(BRACKETS, (remark) => (isBareEnd(remark.slice(1, -1)) ? remark : ' ')),
  );
  return only !== undefined && only.word !== 'best' && !another;
}
