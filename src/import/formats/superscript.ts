const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Raised text, written so that a footnote's mark cannot pass for one more digit of an amount, or for its "k". */
export const asSuperscript = (text: string): string =>
  text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]).replace(/^[kmb]$/i, '^$&');
