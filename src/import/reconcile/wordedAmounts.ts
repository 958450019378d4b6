// Money with words beside it, as in "5000 one-off" and "about $500 a year".
import { isCalendarYear } from '../../model/limits';
import type { Cell } from '../cells/sheet';
import { isNumber } from '../cells/writtenNumber';

const OPENS_WITH_NUMBER =
  /^(?:(?:about|approx\w*|around|circa|ca?|est|up to|max|min|one[- ]off)[.:]? ?|[~<>≈] ?)?(?:[a-z]{0,3}(\p{Sc}) ?\d|(\d+(?:[,.' ]\d{3})*(?:[.,]\d\d?)?)( ?k)?(?:$|\+|[ /]+(?=[\p{L}\p{Sc}(])(.*)))/iu;
/** What follows a number that is a measure, a count or a date. */
const NO_MONEY =
  /^(?:ha|hectares?|acres?|k?m[2²]?|sq|miles?|met(?:re|er)s?|ft|kg|plants?|trees?|seedlings?|individuals?|pairs?|sites?|days?|weeks|months|years|jan\w*|feb\w*|mar(?:ch)?|apr\w*|may|june?|july?|aug\w*|sep\w*|oct\w*|nov\w*|dec\w*)(?!\p{L})/iu;

export function holdsWordedAmounts(cells: readonly Cell[], isHeadedAsCost: boolean, trifle: number): boolean {
  const amounts = cells.flatMap((cell) => {
    const match = typeof cell === 'string' && !isNumber(cell) && OPENS_WITH_NUMBER.exec(cell);
    if (!match) return [];
    const [, currency, digits, thousands, rest = ''] = match;
    if (currency) return [Infinity];
    const value = Number(digits.replace(/[.,]\d\d?$|\D/g, '')) * (thousands ? 1000 : 1);
    return value > trifle && !NO_MONEY.test(rest) ? [value] : [];
  });
  // As in "2027 round", but "2000 one-off" is no year.
  if (amounts.every(isCalendarYear) && amounts.some((value) => value % 100)) return false;
  return (
    amounts.length > 0 &&
    (isHeadedAsCost || (amounts.length + cells.filter(isNumber).length) * 2 > cells.length)
  );
}
