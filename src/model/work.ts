import type { FieldRef } from './changes/differences';
import { estimatesOf, standingOn, type Estimates } from './estimates';
import type { Cents } from './money';
import type { Figures, Funded, Plan } from './plan';
import type { Portfolio, Project } from './portfolio';
import type { YearRecord } from './progress/history';
import type { Recipe } from './recipe';
import type { Quota } from './rules';
import type { Settings } from './settings';

/** How money is raised: as one sum now, in equal yearly contributions, or in ones that step down. */
export const RAISINGS = ['sum', 'equal', 'stepped'] as const;
export type Raising = (typeof RAISINGS)[number];

/** What the risk figures, the fundraising schedule and the memo need. None of it changes the plan. */
export interface BoardOptions {
  /** Percentages. */
  readonly returnRate: number;
  readonly inflation: number;
  readonly costError: number;
  readonly scoreError: number;
  /** How far the projects' costs err together. */
  readonly sharedPart: number;
  /** The cash in hand at the start of the first open year. */
  readonly openingBalance: Cents;
  readonly raising: Raising;
  /** Whether contributions also pay for the endowment that upkeep needs. */
  readonly raisesEndowment: boolean;
  /** The years in which to fund every project. Without it, the plan's deadline holds. */
  readonly finishWithin?: number;
  readonly title: string;
  readonly note: string;
}

export const MAX_RETURN_RATE = 20;
export const MAX_INFLATION = 20;
export const MAX_ERROR = 90;

export const DEFAULT_BOARD_OPTIONS: BoardOptions = {
  returnRate: 0,
  inflation: 0,
  costError: 15,
  scoreError: 15,
  sharedPart: 50,
  openingBalance: 0,
  raising: 'stepped',
  raisesEndowment: true,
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
  /** Where there were grants: what they paid of the cost. */
  readonly granted?: Cents;
  /** Where waiting counted: the benefit lost by it. */
  readonly lost?: number;
  /** The money that was lacking for what had begun. */
  readonly short?: Cents;
}

/** A plan whose search has ended. It stays, whatever a later solver would find, until its inputs change. */
export interface KeptPlan extends Plan {
  /** Whether the search was cut short. */
  readonly stopped: boolean;
}

/** The plan of record. Its `fingerprint` is of the projects as the user gave them, with no history worked in. */
export interface Adopted extends Omit<Scenario, 'name' | 'funded'> {
  /** As in 2027-03-31. */
  readonly date: string;
  /** So many years were closed then. */
  readonly closedYears: number;
  readonly funded: readonly (Funded[number] & Pick<Project, 'costs' | 'outcome'>)[];
  /** What was proven of it, and a digest of all that this rests on. Absent if it set a lock or rule aside. */
  readonly proof?: Pick<KeptPlan, 'selection' | 'levelling' | 'stopped'> & { readonly seal: string };
}

export interface UnderWay {
  readonly adopted: Adopted;
  readonly closed: readonly YearRecord[];
  /** What has been typed for the open year and, where years were reopened, for those after it. */
  readonly ahead: readonly YearRecord[];
}

/** Everything the user has put in, and the plan made from it: what is saved, undone and redone. */
export interface Work {
  readonly portfolio: Portfolio;
  readonly settings: Settings;
  /** The calendar year of Year 1. */
  readonly firstYear: number | null;
  readonly board: BoardOptions;
  readonly scenarios: readonly Scenario[];
  /** Present once a plan is adopted. */
  readonly underWay?: UnderWay;
  /** What was changed in the app since the sheet was read. */
  readonly edits?: readonly FieldRef[];
  /** How the sheet was read, so that an update can read the next one in the same way. */
  readonly recipe?: Recipe;
  /** Absent while the search is still going on. */
  readonly plan?: KeptPlan;
}

export type PortfolioAndHistory = Pick<Work, 'portfolio' | 'underWay'>;

/** The user's projects with the closed years worked in. */
export const withHistory = (
  { portfolio, underWay }: PortfolioAndHistory,
  estimates: Estimates = 'best',
): Portfolio => standingOn(portfolio, underWay?.closed, estimates);

/** What is planned: the same, on the estimates that the settings name. */
export const standingPortfolio = (work: Pick<Work, 'portfolio' | 'settings' | 'underWay'>): Portfolio =>
  withHistory(work, estimatesOf(work.settings));

export const yearNumber = (year: number, firstYear: number | null): number =>
  firstYear === null ? year : firstYear + year - 1;

/** "Year 3" or "2029". */
export const yearLabel = (year: number, firstYear: number | null): string =>
  `${firstYear === null ? 'Year ' : ''}${yearNumber(year, firstYear)}`;
