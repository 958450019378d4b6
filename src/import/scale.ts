const MONEY = '(?:\\p{Sc}|(?:usd|eur|gbp|nzd|aud|cad|chf))';

/** As in "$k", "EUR m", "k€" and "(k)", but not "$5m", which is an amount. */
const abbreviated = (letters: string): string =>
  `(?<![a-z])${MONEY} ?(?:${letters})\\b|(?<!\\d ?)\\b(?:${letters}) ?${MONEY}(?![a-z])|\\((?:${letters})\\)`;

const spelled = (words: string): string => `(?<!\\d ?)\\b(?:${words})\\b`;

const ZEROS = `(?<![\\d.,]|\\d[ '’])['’]?000['’]?s?(?![\\d.,])|(?:\\bin|\\bx|×) ?\\p{Sc}?1[,. ]?000s?\\b(?![,. ]\\d)|\\b1,?000s\\b`;

const SCALES = [
  { power: 9, name: 'billions', says: `${spelled('billions?')}|${abbreviated('bn')}` },
  { power: 7, name: 'crores', says: spelled('crores?') },
  {
    power: 6,
    name: 'millions',
    says: `${spelled('millions?|millionen|millones|mio|mln')}|${abbreviated('m[mn]?')}`,
  },
  { power: 5, name: 'lakhs', says: spelled('lakhs?') },
  {
    power: 3,
    name: 'thousands',
    says: `${spelled('thousands?|tausend|tsd|teur|milliers|en miles|miles de')}|${abbreviated('k')}|\\bT€|${ZEROS}`,
  },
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
