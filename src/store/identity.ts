import type { Portfolio } from '../model/portfolio';

// A name does not tell portfolios apart, since every paste has the same one, and ids may be mere row numbers.
// So each that is opened has an identity of its own, which its edits and updates inherit. It is never stored.
const identities = new WeakMap<Portfolio, symbol>();

/** Of the user's own portfolio, with no history worked in. */
export function identityOf(portfolio: Portfolio): symbol {
  const identity = identities.get(portfolio) ?? Symbol();
  identities.set(portfolio, identity);
  return identity;
}

export function inheritIdentity(newer: Portfolio, older: Portfolio): void {
  identities.set(newer, identityOf(older));
}
