import { headsAmong, isLeast, isOfMoney, rowsIn, type Quota } from '../../model/rules';
import type { Catalogue } from '../problem/catalogue';
import type { Row } from '../problem/statement';
import type { Demand } from './demand';

/** A group's money, or its number of projects, has a least or a greatest amount. */
export function quotaDemand({ portfolio, cost }: Catalogue, quota: Quota): Demand {
  const members = rowsIn(portfolio, quota);
  const terms = isOfMoney(quota.kind)
    ? members.map((i) => ({ anyOf: [i], coefficient: cost[i] }))
    : headsAmong(portfolio, members).map((anyOf) => ({ anyOf, coefficient: 1 }));
  const row: Row = isLeast(quota.kind)
    ? { terms, min: quota.amount, max: Infinity }
    : { terms, min: 0, max: quota.amount };
  return { quota, row, addTo: ({ rows }) => void rows.push(row) };
}
