import { wholeFigures } from '../../model/figureColumns';
import { headsAmong, isLeast, isOfMoney, rowsIn, unitsAskedBy, type Quota } from '../../model/rules';
import type { Catalogue } from '../problem/catalogue';
import type { Row } from '../problem/statement';
import type { Demand } from './demand';

/** A group's money, its number of projects or its total of a figure has a least or a greatest amount. */
export function quotaDemand({ portfolio, cost }: Catalogue, quota: Quota): Demand {
  const members = rowsIn(portfolio, quota);
  const amounts =
    quota.figure === undefined ? isOfMoney(quota.kind) && cost : wholeFigures(portfolio, quota.figure).units;
  const terms = amounts
    ? members.map((i) => ({ anyOf: [i], coefficient: amounts[i] }))
    : headsAmong(portfolio, members).map((anyOf) => ({ anyOf, coefficient: 1 }));
  const asked = unitsAskedBy(portfolio, quota);
  const row: Row = isLeast(quota.kind) ? { terms, min: asked, max: Infinity } : { terms, min: 0, max: asked };
  return { quota, row, addTo: ({ rows }) => void rows.push(row) };
}
