import { leastThat } from '../model/bisect';
import { extraBudgetFor, limitsFor } from '../model/budget';
import { benefitOver } from '../model/gains';
import { goalOf } from '../model/goals';
import { hasGrants } from '../model/grants/grant';
import { splitOf } from '../model/grants/split';
import { kindOf } from '../model/links';
import { roundUpNicely, type Cents } from '../model/money';
import type { Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { withExtraMoney, type Settings } from '../model/settings';
import { countsFrom, keptShares } from '../model/waiting';
import { retimed } from '../solver/retiming';
import { keptSettings, yearsBesidePins } from './kept';

/** A project waits long if it starts this many years after it could, or more. */
export const LONG_WAIT = 4;
/** More money is tried in a step of about this share of the budget. */
const STEP = 0.1;

/** How many of a plan's projects that have not begun wait long. */
export function longWaits(portfolio: Portfolio, settings: Settings, plan: Plan): number {
  const earliest = yearsBesidePins(portfolio, settings, plan).starts;
  return plan.starts.filter(
    (start, row) =>
      start > 0 &&
      kindOf(portfolio, row) !== 'sharedCost' &&
      countsFrom(portfolio, plan.starts, row) - earliest[row] >= LONG_WAIT,
  ).length;
}

/** The share of its gains that one funded row loses, and the benefit that the plan loses by that. */
export function delayOf(
  portfolio: Portfolio,
  settings: Settings,
  { starts }: Plan,
  row: number,
): { share: number; lost: number } {
  const kept = keptShares(portfolio, starts, settings);
  return { share: 1 - kept[row], lost: benefitOver(portfolio, kept.with(row, 1), kept, settings.targets) };
}

/** So much more in every year lets the plan's own projects start sooner, and bring this much more. */
export interface WinBack {
  readonly extra: Cents;
  readonly benefit: number;
}

function leastExtraFor(portfolio: Portfolio, settings: Settings, starts: Uint8Array): Cents {
  const lacking = (raised: Settings): Cents =>
    extraBudgetFor(limitsFor(portfolio, raised), splitOf(portfolio, raised, starts).free);
  // With more money in one year, a grant may be freed to pay in another.
  return hasGrants(portfolio, settings)
    ? leastThat((extra) => lacking(withExtraMoney(settings, extra)) === 0, lacking(settings))
    : lacking(settings);
}

/** Under a yearly budget: what a little more wins back, and what starts every project as early as it may. */
export function winBacks(
  portfolio: Portfolio,
  asked: Settings,
  plan: Plan,
): { step?: WinBack; all: WinBack } | undefined {
  if (!goalOf(asked).money.byYear || plan.shortfall) return undefined;
  const settings = keptSettings(asked, plan);
  const kept = keptShares(portfolio, plan.starts, settings);
  const gainAt = (starts: Uint8Array): number =>
    benefitOver(portfolio, keptShares(portfolio, starts, settings), kept, settings.targets);
  const earliest = yearsBesidePins(portfolio, asked, plan).starts;
  const atOnce = plan.starts.map((start, row) => start && earliest[row]);
  const all = { extra: leastExtraFor(portfolio, settings, atOnce), benefit: gainAt(atOnce) };
  if (all.benefit === 0 || all.extra === 0) return undefined;
  const extra = Math.ceil(roundUpNicely(STEP * settings.yearlyBudget));
  const benefit =
    extra > 0 && extra < all.extra
      ? gainAt(retimed(portfolio, withExtraMoney(settings, extra), plan.starts))
      : 0;
  return { all, step: benefit > 0 ? { extra, benefit } : undefined };
}
