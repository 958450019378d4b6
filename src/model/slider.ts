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

/** In hundredths of the slider's length. */
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  End: 100,
  Home: -100,
};

/** Where a key takes the slider, if it is one of its keys. A step up never lowers an amount typed past the end. */
export function keyedAmount(key: string, amount: Cents, end: Cents): Cents | undefined {
  const steps = KEY_STEPS[key];
  if (steps === undefined) return undefined;
  const moved = Math.min(amount, end) + Math.sign(steps) * Math.round(Math.abs(steps) * (end / 100));
  return steps > 0 ? Math.max(amount, Math.min(end, moved)) : Math.max(0, moved);
}
