import { shadeOf } from '../insight/schedule/shades';
import type { Cents } from '../model/money';
import type { Format } from './format';

/** What each shade of the schedule's bars stands for. */
export const shadeLegend = (
  steps: readonly Cents[],
  { shortMoney }: Format,
): { shade: number; label: string }[] =>
  steps.length === 0
    ? []
    : [
        { shade: shadeOf(steps[0] / 2, steps), label: `under ${shortMoney(steps[0])}` },
        ...steps.map((step) => ({ shade: shadeOf(step, steps), label: `${shortMoney(step)}+` })),
      ];
