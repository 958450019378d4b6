/**
 * Binary search for the least whole number from 0 to `enough` that passes a test. Every larger number must pass it too.
 * `enough` is taken to pass, and is never tried.
 */
export function leastThat(passes: (amount: number) => boolean, enough: number): number {
  for (let tooLittle = -1; enough - tooLittle > 1;) {
    const middle = Math.floor((tooLittle + enough + 1) / 2);
    if (passes(middle)) enough = middle;
    else tooLittle = middle;
  }
  return enough;
}
