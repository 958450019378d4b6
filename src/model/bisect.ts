import type { Cents } from './money';

/** The least amount from 0 to `enough` that does, given that `enough` does. */
export function leastThat(does: (amount: Cents) => boolean, enough: Cents): Cents {
  for (let tooLittle = -1; enough - tooLittle > 1;) {
    const middle = Math.floor((tooLittle + enough + 1) / 2);
    if (does(middle)) enough = middle;
    else tooLittle = middle;
  }
  return enough;
}
