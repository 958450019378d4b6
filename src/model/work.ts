import type { Figures, Funded, Plan } from './plan';
import type { Portfolio } from './portfolio';
import type { Quota } from './rules';
import type { Lock, Settings } from './settings';

/** What the risk figures, the fundraising schedule and the memo need. None of it changes the plan. */
export interface BoardOptions {
  /** Percentages. */
  readonly returnRate: number;
  readonly costError: number;
  readonly scoreError: number;
  readonly title: string;
  readonly note: string;
}

export const MAX_RETURN_RATE = 20;
export const MAX_ERROR = 90;

export const DEFAULT_BOARD_OPTIONS: BoardOptions = {
  returnRate: 0,
  costError: 15,
  scoreError: 15,
  title: '',
  note: '',
};

/** A plan as it was when the user kept it. */
export interface Scenario extends Figures {
  readonly name: string;
  readonly settings: Settings;
  /** Tells whether the projects have been edited since. */
  readonly fingerprint: string;
  /** Whether its choice of projects is proven best. */
  readonly proven: boolean;
  readonly funded: Funded;
  readonly rulesSetAside?: readonly Quota[];
}

/** A plan whose search has ended. It stays, whatever a later solver would find, until its inputs change. */
export interface KeptPlan extends Plan {
  /** Whether the search was cut short. */
  readonly stopped: boolean;
}

/** Everything the user has put in, and the plan made from it: what is saved, undone and redone. */
export interface Work {
  readonly portfolio: Portfolio;
  readonly settings: Settings;
  /** The calendar year of Year 1. */
  readonly firstYear: number | null;
  readonly board: BoardOptions;
  readonly scenarios: readonly Scenario[];
  /** Absent while the search is still going on. */
  readonly plan?: KeptPlan;
}

export const yearNumber = (year: number, firstYear: number | null): number =>
  firstYear === null ? year : firstYear + year - 1;

/** "Year 3" or "2029". */
export const yearLabel = (year: number, firstYear: number | null): string =>
  `${firstYear === null ? 'Year ' : ''}${yearNumber(year, firstYear)}`;

export const lockLabel = (lock: Lock, firstYear: number | null): string =>
  lock.kind === 'pin' ? `Pinned to ${yearLabel(lock.start, firstYear)}` : `Locked ${lock.kind}`;
