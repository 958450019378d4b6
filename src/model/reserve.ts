import { goalOf } from './goals';
import type { Cents } from './money';
import { withEachAmount, type Amounts, type Settings } from './settings';

const NONE: Amounts = { funds: 0, yearlyBudget: 0, yearAmounts: [] };

/** What is held back under this goal: from the funds, or from each year. */
export const reserveOf = (settings: Settings): Cents =>
  (settings.reserve ?? NONE)[goalOf(settings).money.setting];

/** Replaces this goal's part of the reserve, and leaves that of the other kind of money. */
function holding(settings: Settings, { funds, yearlyBudget, yearAmounts }: Amounts): Amounts | undefined {
  const reserve = {
    ...(settings.reserve ?? NONE),
    ...(goalOf(settings).money.byYear ? { yearlyBudget, yearAmounts } : { funds }),
  };
  return reserve.funds || reserve.yearlyBudget || reserve.yearAmounts.length ? reserve : undefined;
}

/** With the reserve back in the money that plans may spend. */
export function withReserveReleased(settings: Settings): Settings {
  const heldIn = (year?: number): Cents =>
    settings.reserve?.yearAmounts.find((row) => row.year === year)?.amount ?? reserveOf(settings);
  return {
    ...withEachAmount(settings, (amount, year) => amount + heldIn(year)),
    reserve: holding(settings, NONE),
  };
}

/** The same money in all, with `held` of it in reserve. A year that has less holds back all it has. */
export function withReserve(settings: Settings, held: Cents): Settings {
  const whole = withReserveReleased(settings);
  const reserve = holding(
    whole,
    withEachAmount(whole, (amount) => Math.min(amount, held)),
  );
  return { ...withEachAmount(whole, (amount) => Math.max(0, amount - held)), reserve };
}
