import { roundUpNicely } from './money';

/** Round ticks from 0 to the first round number at or above `highest`. */
export function ticksUpTo(highest: number): number[] {
  const top = roundUpNicely(highest) || 1;
  const steps =
    [4, 3, 5].find((count) => roundUpNicely((top / count) * 0.9999) <= (top / count) * 1.0001) ?? 4;
  return Array.from({ length: steps + 1 }, (_, k) => Number(((top * k) / steps).toPrecision(6)));
}
