const CODES = 'usd|eur|gbp|nzd|aud|cad|chf|sek|nok|dkk|zar|inr|jpy|brl|mxn|pln|czk|kr';
const MONEY = `(?:\\p{Sc}|${CODES})`;

/** The letter in "$k", "EUR m", "k€" and "(k)", but not in "$5m", which is an amount, or in "Maud". */
const abbreviated = (letters: string): string =>
  [
    `(?<=(?:\\p{Sc}|(?<![a-z])(?:${CODES})) ?)(?:${letters})\\b`,
    `(?<!\\d ?)\\b(?!maud)(?:${letters})(?= ?${MONEY}(?![a-z]))`,
    `\\((?:${letters})\\)`,
  ].join('|');

const spelled = (words: string): string => `(?<!\\d ?)\\b(?:${words})\\b`;

const THOUSANDS = [
  spelled('thousands?|thous|tausend|tsd|milliers|migliaia|milhares|duizend(?:en)?|en miles|miles de'),
  abbreviated('k'),
  `(?<!\\d ?)\\bt(?=€|(?:eur|chf|sek|kr)\\b)`,
  // "$000" and "'000s", "in 1,000" and "x 1000", "1000s", and "($1,000)".
  `(?<![\\d.,]|\\d[ '’])['’]?000['’]?s?(?![\\d.,])`,
  `(?:\\bin|\\bx|×) ?\\p{Sc}? ?1[,. ]?000s?\\b(?![,. ]\\d)`,
  `\\b1,?000s\\b`,
  `(?<=\\(\\p{Sc}?)1[,. ]?000(?= ?${MONEY}?\\))`,
].join('|');

const SCALES = [
  { power: 9, name: 'billions', says: `${spelled('billions?')}|${abbreviated('bn')}` },
  { power: 7, name: 'crores', says: spelled('crores?') },
  {
    power: 6,
    name: 'millions',
    says: `${spelled('millions?|millionen|millones|milioni|miljoen(?:en)?|mio|mln')}|${abbreviated('m[mn]?')}`,
  },
  { power: 5, name: 'lakhs', says: spelled('lakhs?') },
  { power: 3, name: 'thousands', says: THOUSANDS },
  { power: -2, name: 'cents', says: '\\bin (?:cents|pence)\\b|\\((?:cents|pence)\\)' },
].map(({ says, ...scale }) => ({ ...scale, says: new RegExp(says, 'iu') }));

const scaleIn = (text: string): (typeof SCALES)[number] | undefined =>
  SCALES.find(({ says }) => says.test(text));

/** 3 where a text says that amounts are in thousands, 6 for millions, and 0 where it says nothing. */
export const powerOfTenIn = (text: string): number => scaleIn(text)?.power ?? 0;

export const scaleName = (power: number): string | undefined =>
  SCALES.find((scale) => scale.power === power)?.name;

export function withoutScale(text: string): string {
  const scale = scaleIn(text);
  return scale ? text.replace(scale.says, ' ') : text;
}

const WORDS: readonly (readonly [RegExp, number])[] = [
  [/^(?:k|tsd|thousands?)$/i, 3],
  [/^lakhs?$/i, 5],
  [/^(?:m[mn]?|mio|mln|millions?)$/i, 6],
  [/^crores?$/i, 7],
  [/^(?:bn?|billions?)$/i, 9],
];

/** 3 for the "k" of "$8k". */
export const powerOfWord = (word: string): number | undefined => WORDS.find(([says]) => says.test(word))?.[1];
