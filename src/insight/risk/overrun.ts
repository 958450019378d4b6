import { budgetsIn, limitsFor, moneyLimits, overspending } from '../../model/budget';
import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { freeCosts, splitOf } from '../../model/grants/split';
import { sum } from '../../model/lists';
import { roundedUp, type Cents } from '../../model/money';
import { planDuration, schedule, setsAside, type Plan } from '../../model/plan';
import { closedYears, type Portfolio } from '../../model/portfolio';
import { reserveOf, withReserve, withReserveReleased } from '../../model/reserve';
import type { Settings } from '../../model/settings';
import { seededRandom } from '../../solver/random';
import { draftPlan } from '../../solver/solve';
import { keptSettings } from '../kept';
import { costDraw, costShares, type CostErrors } from './draws';

export const OVERRUN_DRAWS = 2000;
/** A reserve covers this share of the outcomes. */
const COVERED = 0.9;
const MAX_RESERVES_TRIED = 12;

export interface Overrun {
  /** The share of the draws in which the plan, unchanged, needs more than its money and its reserve. */
  readonly chance: number;
  /** Present where that is more than 1 in 10. */
  readonly cure?: {
    /** On top of the plan's costs, in each year if the money is yearly, it covers 9 draws in 10. */
    readonly reserve: Cents;
    /** Whether a plan was found that has room for it within the same money, and keeps the locks and rules. */
    readonly room: 'found' | 'breaksLocks' | 'none';
  };
}

/** The grants that help to pay one bill. They pay no more than was planned, and no more than their share. */
type GrantedBill = { readonly amount: Cents; readonly share: number }[];

const freePart = (bill: GrantedBill, spent: number): number =>
  Math.max(0, spent - sum(bill.map(({ amount, share }) => Math.min(amount, share * spent))));

/** By row, and then by the row's own year. */
function grantedBills(portfolio: Portfolio, settings: Settings, { starts }: Plan): GrantedBill[][] {
  if (!hasGrants(portfolio, settings)) return [];
  const bills: GrantedBill[][] = [];
  for (const { row, year, grant, amount } of splitOf(portfolio, settings, starts).payments) {
    const k = year - starts[row];
    const share = settings.grants?.find(({ name }) => name === grant)?.share ?? 1;
    ((bills[row] ??= [])[k] ??= []).push({ amount, share });
  }
  return bills;
}

/** What the plan may turn out to take from the free money in each year. What was spent is certain. */
function outcomes(portfolio: Portfolio, settings: Settings, plan: Plan, errors: CostErrors): number[][] {
  const random = seededRandom(1);
  const granted = grantedBills(portfolio, settings, plan);
  const funded = schedule(portfolio, plan).map(({ project, row, start }) => {
    const { costs, factor } = costDraw(portfolio, row, errors);
    const paid = Math.max(0, closedYears(portfolio) - start + 1);
    return { start, paid, expected: project.costs, costs, factor, bills: granted[row] };
  });
  const planned = freeCosts(portfolio, settings, plan);
  // Each draw counts with its mirror image, so that sampling favours neither dearer nor cheaper.
  return Array.from({ length: OVERRUN_DRAWS / 2 }).flatMap((_, draw, { length }) => {
    const nextShare = costShares(errors, draw, length, random);
    const pair = [0, 1].map(() => new Float64Array(planDuration(plan)));
    for (const { start, paid, expected, costs, factor, bills } of funded) {
      const share = nextShare();
      for (let side = 0; side < 2; side++) {
        const dearer = factor(side ? 1 - share : share);
        for (let k = paid; k < expected.length; k++) {
          const bill = bills?.[k];
          const spent = costs[k] * dearer;
          pair[side][start - 1 + k] += bill
            ? freePart(bill, spent) - freePart(bill, expected[k])
            : spent - expected[k];
        }
      }
    }
    return pair.map((extra) => planned.map((cost, k) => cost + extra[k]));
  });
}

function chanceOver(portfolio: Portfolio, settings: Settings, drawn: readonly number[][]): number {
  const limits = limitsFor(portfolio, withReserveReleased(settings), drawn[0].length);
  return (
    drawn.filter((yearly) => overspending(limits, yearly).some((over) => over > 0)).length / drawn.length
  );
}

function reserveFor(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  drawn: readonly number[][],
): number {
  const { byYear } = goalOf(settings).money;
  const limits = limitsFor(portfolio, settings);
  const planned = freeCosts(portfolio, settings, plan);
  const needs = drawn.map((yearly) => {
    const errors = yearly.map((cost, k) => cost - planned[k]);
    if (!byYear) return sum(errors);
    const perYear = moneyLimits(errors, limits.carryOver).map((error, k) => error / budgetsIn(limits, k));
    return Math.max(...perYear.slice(limits.closed));
  });
  return needs.sort((a, b) => a - b)[Math.ceil(COVERED * needs.length) - 1];
}

export function overrunOf(portfolio: Portfolio, settings: Settings, plan: Plan, errors: CostErrors): Overrun {
  const isCovered = (chance: number): boolean => 1 - chance >= COVERED;
  const drawn = outcomes(portfolio, settings, plan, errors);
  const chance = chanceOver(portfolio, settings, drawn);
  if (isCovered(chance) || plan.shortfall) return { chance };

  // Less money gives another plan, which the reserve should cover as well.
  const needed = roundedUp(Math.max(reserveOf(settings) + 1, reserveFor(portfolio, settings, plan, drawn)));
  for (let tried = 0, reserve = needed; tried < MAX_RESERVES_TRIED; tried++) {
    const holding = withReserve(keptSettings(settings, plan), reserve);
    const other = draftPlan(portfolio, holding);
    if (other.shortfall || other.cost === 0) break;
    const otherDrawn = outcomes(portfolio, holding, other, errors);
    if (isCovered(chanceOver(portfolio, holding, otherDrawn)))
      return { chance, cure: { reserve, room: setsAside(other) ? 'breaksLocks' : 'found' } };
    reserve = roundedUp(Math.max(reserve * 1.02, reserveFor(portfolio, holding, other, otherDrawn)));
  }
  return { chance, cure: { reserve: needed, room: 'none' } };
}
