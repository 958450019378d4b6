import { oncePer } from '../cache';
import { grantsInForce, mostPaidBy, type Granted } from '../grants/grant';
import { splitOf } from '../grants/split';
import { listUnder } from '../lists';
import type { Cents } from '../money';
import { closedYears, isGivenUp, type Portfolio } from '../portfolio';
import type { Adopted, UnderWay } from '../work';
import { adoptedStarts } from './adopted';
import type { YearEntry } from './history';

export type PaidBy = NonNullable<YearEntry['paidBy']>;

function dueByRow(portfolio: Portfolio, adopted: Adopted): Map<number, PaidBy> {
  const due = new Map<number, PaidBy[number][]>();
  if (!adopted.settings.grants) return due;
  const [planned, year] = [adoptedStarts(portfolio, adopted), closedYears(portfolio) + 1];
  const starts = portfolio.projects.map(
    ({ began, outcome }, i) => began ?? (planned[i] >= year && !isGivenUp(outcome) ? planned[i] : 0),
  );
  for (const payment of splitOf(portfolio, adopted.settings, starts).payments)
    if (payment.year === year) listUnder(due, payment.row, { grant: payment.grant, amount: payment.amount });
  return due;
}

const knownDues = oncePer((portfolio: Portfolio) =>
  oncePer((adopted: Adopted) => dueByRow(portfolio, adopted)),
);

/** What grants are to pay for each row in the open year, if the adopted plan goes on from where things stand. */
export const dueFromGrants = (portfolio: Portfolio, adopted: Adopted): ReadonlyMap<number, PaidBy> =>
  knownDues(portfolio)(adopted);

/** What grants pay of a cost that has turned out otherwise. None pays more than was due from it, or than its share. */
export function paidOf(due: PaidBy, spent: Cents, { grants = [] }: Granted): PaidBy {
  let unpaid = spent;
  return due.flatMap(({ grant: name, amount: most }) => {
    const grant = grants.find((one) => one.name === name);
    const amount = Math.min(most, unpaid, grant ? mostPaidBy(grant, spent) : spent);
    unpaid -= amount;
    return amount > 0 ? { grant: name, amount } : [];
  });
}

/** Whether a grant has paid, or is to pay, under this name. Under a new one, its money would count twice. */
export const isOnRecord = (underWay: UnderWay | undefined, name: string): boolean =>
  underWay !== undefined &&
  (grantsInForce(underWay.adopted.settings).some((grant) => grant.name === name) ||
    [...underWay.closed, ...underWay.ahead].some(({ entries }) =>
      entries.some(({ paidBy }) => paidBy?.some(({ grant }) => grant === name)),
    ));
