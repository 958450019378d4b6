// Scores given as High, Medium and Low: the user says once what each word is worth.
import { MAX_BENEFIT } from '../../model/limits';
import { listed } from '../../model/words';
import type { Cell, Row } from '../cells/sheet';
import { isNumber, isPlaceholder } from '../cells/writtenNumber';
import type { Layout } from '../columns/layout';
import { describeColumns } from '../columns/listColumns';
import type { Interview } from '../interview';
import { numberField } from '../numberField';
import { capitalise } from '../wording';

const MOST_WORDS = 12;

const USUAL: readonly (readonly [RegExp, number])[] = [
  [/^(?:very high|v high|vh|critical|excellent|very likely|almost certain)$/, 0.9],
  [/^(?:high|h|good|likely|major|alt[oa]|hoch|élevée?)$/, 0.75],
  [/^(?:medium|med|m|moderate|mid|fair|possible|medi[oa]|mittel|moyen(?:ne)?)$/, 0.5],
  [/^(?:low|l|poor|unlikely|minor|baj[oa]|baix[oa]|niedrig|faible)$/, 0.25],
  [/^(?:very low|v low|vl|negligible|very unlikely)$/, 0.1],
];

export const wordKey = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s._-]+/g, ' ')
    .trim();

/** "3 - High" is High. */
const usualValue = (key: string): number | undefined =>
  USUAL.find(([word]) => word.test(key.replace(/^\d \(?|\)$| \(?\d\)?$/g, '')))?.[1];

export const isScoreWord = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && usualValue(wordKey(cell)) !== undefined;

/** A stray word among numbers is a bad cell, unless it is one of the usual ones. */
function wordsIn(column: Layout['scores'][number], rows: readonly Row[]): string[] {
  const words = new Map<string, string>();
  for (const { cells } of rows) {
    const cell = cells[column.index];
    if (typeof cell !== 'string' || isNumber(cell)) continue;
    const isWord =
      column.content === 'text' ? !isPlaceholder(cell) || /^none$/i.test(cell) : isScoreWord(cell);
    if (isWord && !words.has(wordKey(cell))) words.set(wordKey(cell), cell);
    if (words.size > MOST_WORDS) return [];
  }
  return [...words.values()];
}

/** By `wordKey`. A word with no number yet counts as 0 while the question stays open. */
export function chooseWordValues(
  rows: readonly Row[],
  layout: Layout,
  interview: Interview,
): Map<string, number> {
  const worded = layout.scores
    .map((column) => ({ column, words: wordsIn(column, rows) }))
    .filter(({ words }) => words.length > 0);
  if (worded.length === 0) return new Map();
  const spellings = new Map(
    worded.flatMap(({ words }) => words.map((word) => [wordKey(word), word] as const)),
  );
  const keys = [...spellings.keys()].sort((a, b) => (usualValue(b) ?? 0) - (usualValue(a) ?? 0));
  const isShare = worded.some(
    ({ column }) => column.score === 'uniqueness' || column.score === 'feasibility',
  );
  const numbers = keys.map((key) =>
    numberField(
      {
        id: `word:${key}`,
        label: spellings.get(key) ?? key,
        suggested: usualValue(key),
        wanted: isShare ? 'a number from 0 to 1' : 'a number of 0 or more',
        accepts: (value) => value >= 0 && value <= (isShare ? 1 : MAX_BENEFIT),
      },
      interview,
    ),
  );
  const columns = capitalise(describeColumns(worded.map(({ column }) => column)));
  interview.confirm(
    'words',
    `${columns} ${worded.length > 1 ? 'have' : 'has'} scores in words. Give each word its number${isShare ? ', from 0 to 1' : ''}.`,
    'Use these numbers',
    { fields: numbers.map(({ field }) => field) },
  );
  interview.note(
    `Read ${listed(
      numbers.map(({ field }) => `${field.label} as ${field.text}`),
      MOST_WORDS,
    )}.`,
  );
  return new Map(keys.map((key, i) => [key, numbers[i].value ?? 0]));
}
