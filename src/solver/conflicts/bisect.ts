import type { Effort } from './oracle';

/** A number that is seen to work, at least as near as the one tried; or proof that it does not; or neither. */
type Trial = number | 'never' | 'unknown';

/** After so many failures in a row, the number in hand is probably the nearest, which one try would show. */
const FAILURES_BEFORE_A_GUESS = 3;

/** Cheap searches stop once they have the answer to within this share. */
const CLOSE = 0.01;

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
 *
 * A search that gives up costs the most, and near the answer many do. So cheap ones close in first, and thorough ones
 * go on from there until one of them gives up.
 */
export function nearestThatWorks(
  { fails, works, isRuledOut }: { fails: number; works: number; isRuledOut: boolean },
  tryAt: (amount: number, effort: Effort) => Trial,
): { nearest: number; proven: boolean } {
  const side = Math.sign(works - fails);
  // Where to fall back to if a number that was given up on turns out to work.
  let ruledOut = { fails, isRuledOut };
  // The answer if none is proven. It leaves out guesses, which are one cent off a round number.
  let shown = works;
  let effort: Effort = 'patient';
  for (let failures = 0; Math.abs(fails - works) > 1 || (!isRuledOut && effort === 'patient');) {
    const looksAgain: boolean =
      effort === 'patient' && !isRuledOut && Math.abs(fails - works) <= Math.max(1, CLOSE * Math.abs(works));
    if (looksAgain) effort = 'thorough';
    const isGuess = failures === FAILURES_BEFORE_A_GUESS && isRuledOut;
    const amount = looksAgain
      ? fails
      : isGuess
        ? works + Math.sign(fails - works)
        : roundestBetween(fails, works);
    const found = tryAt(amount, effort);
    if (found === 'unknown' && effort === 'thorough') break;
    if (typeof found !== 'number') [fails, isRuledOut, failures] = [amount, found === 'never', failures + 1];
    else {
      // What works beyond a number that failed shows that the search there had only given up.
      if ((found - fails) * side <= 0) ({ fails, isRuledOut } = ruledOut);
      [works, failures] = [found, 0];
      if (!isGuess) shown = found;
      if ((works - fails) * side <= 0) return { nearest: works, proven: false };
    }
    if (isRuledOut) ruledOut = { fails, isRuledOut };
  }
  const proven = isRuledOut && Math.abs(fails - works) <= 1;
  return { nearest: proven ? works : shown, proven };
}
