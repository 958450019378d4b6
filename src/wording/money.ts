import { NEARLY_ALL } from '../insight/curve';
import type { Overrun } from '../insight/risk/overrun';
import type { Spans } from '../insight/fundedSpans';
import { goalOf } from '../model/goals';
import { grantsInForce } from '../model/grants/grant';
import type { Cents } from '../model/money';
import { reserveOf } from '../model/reserve';
import { moneyOf, type Settings } from '../model/settings';
import { formatPercent, listed } from '../model/words';
import type { Format } from './format';

/** The years with a budget of their own: "$0.00 in Year 2 and $900.00 in Year 3". */
export const ownAmountList = (
  { yearAmounts }: Settings,
  { money, year, closedYears }: Format,
  most: number,
): string =>
  listed(
    yearAmounts
      .filter((row) => row.year > closedYears)
      .map((row) => `${money(row.amount)} in ${year(row.year)}`),
    most,
  );

export const reservePhrase = (settings: Settings, { money }: Format): string =>
  `${money(reserveOf(settings))}${goalOf(settings).money.per} in reserve`;

const ROOM = {
  found: '',
  breaksLocks: ' Setting that much aside would leave too little for some of the locks or rules.',
  none: ' No plan was found that has room for it, so it would take more money.',
};

export const cureSentence = (
  { reserve, room }: NonNullable<Overrun['cure']>,
  settings: Settings,
  { money }: Format,
): string =>
  `A reserve of ${money(reserve)}${goalOf(settings).money.per} on top of the plan's costs covers 9 outcomes in 10.${ROOM[room]}`;

export const nearlyPeakSentence = (amount: Cents, { roundMoney }: Format): string =>
  `${formatPercent(NEARLY_ALL)} of the best result can be had for about ${roundMoney(amount)}.`;

/** "$40,000.00 of free money a year" */
export const sliderAmount = (amount: Cents, settings: Settings, { money }: Format): string =>
  money(amount) + (grantsInForce(settings).length ? ' of free money' : '') + goalOf(settings).money.per;

export function moneyPhrase(settings: Settings, format: Format): string {
  const { byYear } = goalOf(settings).money;
  const amount = sliderAmount(moneyOf(settings), settings, format);
  const held = reserveOf(settings) ? `, plus ${reservePhrase(settings, format)}` : '';
  if (!byYear) return amount + held;
  const own = ownAmountList(settings, format, 3);
  return `${amount}${own && ` (but ${own})`}${settings.carryOver ? ', with carry-over' : ''}${held}`;
}

const SPANS_LISTED = 6;

export function spansSentence({ edges, alwaysFrom }: Spans, exact: boolean, { money }: Format): string {
  if (edges.length === 0)
    return exact ? 'It is funded at no amount.' : 'It is funded at none of the amounts sampled.';
  const spans = edges.flatMap((from, k) =>
    k % 2 || k === edges.length - 1 ? [] : `from ${money(from)} to under ${money(edges[k + 1])}`,
  );
  const sometimes = spans.length ? `Funded ${listed(spans, SPANS_LISTED)}. ` : '';
  const always =
    alwaysFrom === undefined
      ? 'More money than that leaves it out.'
      : `Always funded from ${money(alwaysFrom)}.`;
  return `${exact ? '' : 'In the amounts sampled: '}${sometimes}${always}`;
}
