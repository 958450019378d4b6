/**
 * The least whole number from 0 to `enough` that does, where all above it do too. `enough` itself is never tried, and is
 * the answer if none below it does.
 */
export function leastThat(does: (amount: number) => boolean, enough: number): number {
  for (let tooLittle = -1; enough - tooLittle > 1;) {
    const middle = Math.floor((tooLittle + enough + 1) / 2);
    if (does(middle)) enough = middle;
    else tooLittle = middle;
  }
  return enough;
}
