import { withoutScale } from './magnitude';

const SIGN = /^(?:[A-Z]{0,3}\p{Sc}|\$[A-Z]{1,2})$/u;
const LOCAL_SIGN =
  /^(?:kr\.?|Kr\.?|zł|Kč|Ft|lei|лв\.?|руб\.?|грн\.?|S?Fr\.?|Rs\.?|Rp\.?|RM|R|TL|KSh|Ksh|S\/\.?|円|元|원)$/;

/** Currency codes that are also words in a heading typed in capitals. */
const WORDS = new Set(['ALL', 'TOP', 'TRY', 'CUP', 'PEN', 'MAD', 'SOS', 'GEL', 'BOB', 'MOP', 'ESP']);

const NAMES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:NZ|New Zealand) dollars\b/i, 'NZD'],
  [/\bAustralian dollars\b/i, 'AUD'],
  [/\bCanadian dollars\b/i, 'CAD'],
  [/\beuros?\b(?!-)/i, '€'],
  [/\bsterling\b|\bin pounds\b/i, '£'],
];

const SIGN_OF_CODE: Readonly<Record<string, string>> = {
  USD: '$',
  US$: '$',
  EUR: '€',
  GBP: '£',
  JPY: '¥',
  INR: '₹',
};

let codes: ReadonlySet<string> | undefined;

function isCode(text: string): boolean {
  if (!/^[A-Z]{3}$/.test(text)) return false;
  codes ??= new Set(Intl.supportedValuesOf('currency'));
  return codes.has(text);
}

export const isCurrency = (text: string): boolean => SIGN.test(text) || LOCAL_SIGN.test(text) || isCode(text);

/** The currency named in a heading or a title, such as "Year 1 (NZD)" or "Costs in euros". */
export function currencyIn(wording: string): string | undefined {
  // The M of "M€" is no part of the sign.
  const text = withoutScale(wording);
  const words = text.match(/[A-Z]{0,3}\p{Sc}|\p{L}+/gu) ?? [];
  const code = words.find((word) => isCode(word) && !WORDS.has(word));
  const suffix = /[\s_(](usd|eur|gbp|nzd|aud|cad|chf)\)?$/.exec(text)?.[1].toUpperCase();
  const bracketed = /\( ?([^()]{1,4})\)/.exec(text)?.[1];
  return (
    code ??
    suffix ??
    NAMES.find(([name]) => name.test(text))?.[1] ??
    words.find((word) => SIGN.test(word)) ??
    (bracketed && isCurrency(bracketed) ? bracketed : undefined)
  );
}

/** Leaves one spelling of each currency: "€" and "EUR" are one, and so are "$" and "NZD". */
export function distinctCurrencies(found: readonly string[]): string[] {
  const spellings = new Map<string, string>();
  for (const currency of found) {
    const key = SIGN_OF_CODE[currency] ?? currency.replace(/^(NZ|AU|CA)\$$/, '$1D');
    if (!spellings.has(key) || currency === key) spellings.set(key, currency);
  }
  const saysUsDollars = found.includes('USD') || found.includes('US$');
  const namesADollar = [...spellings.keys()].some((key) =>
    /^(?:[A-Z]{2}D|[A-Z]+\$|MXN|CLP|COP|ARS)$/.test(key),
  );
  if (namesADollar && !saysUsDollars) spellings.delete('$');
  return [...spellings.values()];
}
