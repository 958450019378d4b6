// Headings are compared as plain words, whatever their case, accents and punctuation.
import { oncePerText } from '../../model/cache';
import { currencyIn } from '../cells/currency';
import { withoutScale } from '../cells/magnitude';

export const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

const COST_WORDS =
  /\b(?:costs?|budget(?:ed)?|amount|spend(?:ing)?|expenses?|expenditures?|funding|funds|required|needed|request(?:ed)?|estimated?|est|projected|planned|proposed|forecast|annual|yearly|project|recovery|in|for|of|the|cost[eo]s?|couts?|kosten|custos?|us|dollars?|euros?)\b/g;

export const mentionsMoney = (text: string): boolean =>
  /\b(?:cost|kost|cout|custo|budget|spend|expen|fund|amount|price|fee|grant|overhead|salar|capital|contingenc)/.test(
    plainWords(text),
  ) || currencyIn(text) !== undefined;

export const saysPercent = (text: string): boolean =>
  /%|\bper ?cent|\bpct\b|\b0 ?(?:-|–|to) ?100\b/i.test(text);

/** Lower-case words and numbers with single spaces: "Year_1Cost" is "year 1 cost". */
export const plainWords = oncePerText((text): string =>
  text
    .replace(/[¹²³⁴-⁹]/g, '')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u00ad\u200b-\u200f\ufeff]/g, '')
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])/g, ' ')
    .toLowerCase()
    .replace(/[^a-z\d\u00df-\u1fff\u3040-\ud7ff]+/g, ' ')
    .trim(),
);

export const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;
export const withoutBrackets = (text: string): string => text.replace(BRACKETS, ' ');

/** The words of a heading, less those that only say that it is money. */
export function wordsBesideMoney(text: string): string {
  const bare = withoutScale(text);
  const currency = currencyIn(bare);
  return plainWords(currency ? bare.replace(currency, ' ') : bare)
    .replace(COST_WORDS, ' ')
    .replace(/\b(?:usd|eur|gbp|nzd|aud|cad|chf)\b/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
}
