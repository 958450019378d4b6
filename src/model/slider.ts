import { MAX_CENTS } from './limits';
import { roundUpNicely, type Cents } from './money';

/** A little past the money that buys everything worth buying, so that the curve's flat top shows. */
export const sliderEnd = (enough: Cents): Cents =>
  Math.min(MAX_CENTS, roundUpNicely(Math.max(100, enough * 1.05)));

/** An amount picked with a pointer, rounded to about what one pixel stands for. */
export function pointedAmount(amount: number, end: Cents): Cents {
  const unit = Math.max(1, 10 ** Math.floor(Math.log10(end / 300)));
  return Math.max(0, Math.min(end, Math.round(amount / unit) * unit));
}
