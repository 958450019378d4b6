/** A number that is seen to work, at least as near as the one tried; or proof that it does not; or neither. */
export type Trial = number | 'never' | 'unknown';

/** After so many failures in a row, the number in hand is probably the nearest, which one try would show. */
const FAILURES_BEFORE_A_GUESS = 3;

/** The roundest whole number in the middle half of a range. Amounts of money mostly turn on round numbers. */
function roundestBetween(a: number, b: number): number {
  const [middle, reach] = [(a + b) / 2, Math.abs(a - b) / 4];
  for (let unit = 10 ** Math.ceil(Math.log10(Math.abs(a - b))); unit > 1; unit /= 10) {
    const round = Math.round(middle / unit) * unit;
    if (Math.abs(round - middle) <= reach) return round;
  }
  return Math.round(middle);
}

/**
 * The whole number nearest to `fails` that was found to work, from one that `works`. It is `proven` where the next
 * number is proven not to. `isRuledOut` says whether that is known of `fails`.
 */
export function nearestThatWorks(
  { fails, works, isRuledOut }: { fails: number; works: number; isRuledOut: boolean },
  tryAt: (amount: number) => Trial,
): { nearest: number; proven: boolean } {
  for (let failures = 0; Math.abs(fails - works) > 1;) {
    const isGuess = failures === FAILURES_BEFORE_A_GUESS && isRuledOut;
    const amount = isGuess ? works + Math.sign(fails - works) : roundestBetween(fails, works);
    const found = tryAt(amount);
    if (typeof found !== 'number') [fails, isRuledOut, failures] = [amount, found === 'never', failures + 1];
    // What works beyond a number that failed shows that the search there had only given up.
    else if ((found - fails) * (works - fails) <= 0) return { nearest: found, proven: false };
    else [works, failures] = [found, 0];
  }
  return { nearest: works, proven: isRuledOut };
}
