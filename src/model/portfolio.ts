import { oncePer } from './cache';
import { sum } from './lists';
import type { Cents } from './money';
import { inSentence } from './words';

/** The ends of a project's ranges, where it has any. Those of its cost are for all its years together. */
export interface ProjectRanges {
  readonly lowCost?: Cents;
  readonly highCost?: Cents;
  readonly lowBenefit?: number;
  readonly highBenefit?: number;
  readonly lowFeasibility?: number;
  readonly highFeasibility?: number;
}

/** The chance of persisting that a project gives a species if it succeeds, with the ends of any range. */
export interface Chance {
  readonly species: string;
  readonly chance: number;
  readonly low?: number;
  readonly high?: number;
}

export interface Project extends ProjectRanges {
  /** Unique in its portfolio, and never empty. */
  readonly id: string;
  readonly name?: string;
  readonly benefit: number;
  readonly uniqueness: number;
  readonly feasibility: number;
  /**
   * The cost in each of the project's own years. The last one is above zero, except that a free project has `[0]`.
   * Only a combination has none.
   */
  readonly costs: readonly Cents[];
  /** What it costs each year for ever, from the year after its end. It has no part in any plan. Absent where 0. */
  readonly upkeep?: Cents;
  /** The share of its gains that it loses for each year of waiting. Absent where the rate for all rows holds. */
  readonly loss?: number;
  /** One for each of the portfolio's `textColumns`, where it has any. */
  readonly texts?: readonly string[];
  /** One for each of the portfolio's `figureColumns`, where it has any. `null` stands for an empty cell. */
  readonly figures?: readonly (number | null)[];
  /** The ids of rows that are funded too, and start no later. This and the lists below are absent where empty. */
  readonly needs?: readonly string[];
  /** The ids of rows that are funded too, and end before it starts. */
  readonly after?: readonly string[];
  /** Of the rows that have the same name here, only the one with the most benefit counts. */
  readonly alternativeFor?: string;
  readonly helps?: readonly Chance[];
  /** The first and the last year of the plan in which it may start. A combination has neither. */
  readonly earliest?: number;
  readonly latest?: number;
  /** Only under way: the closed year in which it began. Its `costs` then start with what was spent. */
  readonly began?: number;
  /** Only under way, and once it is known. Its feasibility is then 1 or 0. */
  readonly outcome?: Outcome;
}

export type Outcome = 'succeeded' | 'stopped' | 'failed';

export const isGivenUp = (outcome?: string): boolean => outcome === 'stopped' || outcome === 'failed';

/** Whether a closed year says that something happened to it. */
export const hasHistory = ({ began, outcome }: Project): boolean => (began ?? outcome) !== undefined;

export interface Species {
  /** Unique among the species. */
  readonly id: string;
  readonly weight: number;
  /** Its chance of persisting with no funding. */
  readonly baseline: number;
  readonly lowBaseline?: number;
  readonly highBaseline?: number;
  readonly target?: number;
}

export interface Portfolio {
  /** Where it came from: usually a file name. */
  readonly name: string;
  /** The sign or code shown before amounts, such as "$", "€" or "NZD". */
  readonly currency: string;
  readonly projects: readonly Project[];
  /** The headings, all different, of the sheet's other text columns, such as Region. Absent where there are none. */
  readonly textColumns?: readonly string[];
  /** The same for its other columns of numbers, such as hectares. */
  readonly figureColumns?: readonly string[];
  /** What the sheet calls the benefit, such as "Area protected", and what it counts, such as "acres". */
  readonly benefitName?: string;
  readonly benefitUnit?: string;
  /** Whether a row with a benefit stands for a species, or is only a project, such as a culvert. Absent, it is a species. */
  readonly rowsAre?: RowsAre;
  /** Absent where no row has chances. */
  readonly species?: readonly Species[];
  /** Set where the chances in `helps` already allow for feasibility, as in most PTM studies. */
  readonly chancesAllowForFeasibility?: boolean;
  /** Only under way: see `asItStands`, which works all of this out. It is never stored. */
  readonly past?: {
    /** What each closed year had to spend, and what it held back on top of that. */
    readonly budgets: readonly Cents[];
    readonly reserves: readonly Cents[];
    /** Closing a year does not move the deadline that holds where none is set. */
    readonly usualDeadline: number;
    /** What grants paid in those years, each by its name. Absent where none did. */
    readonly payments?: readonly {
      readonly id: string;
      readonly year: number;
      readonly grant: string;
      readonly amount: Cents;
    }[];
  };
  /** Only under way: `discountsOf` the projects as the user gave them, before outcomes set a feasibility to 0 or 1. Never stored. */
  readonly ownDiscounts?: readonly Discount[];
}

export const ROWS_ARE = ['species', 'projects'] as const;
export type RowsAre = (typeof ROWS_ARE)[number];

export const DISCOUNTS = ['uniqueness', 'feasibility'] as const;
export type Discount = (typeof DISCOUNTS)[number];

/** The scores that multiply the benefit and are not 1 in every row. */
export const discountsOf = ({ ownDiscounts, projects }: Portfolio): readonly Discount[] =>
  ownDiscounts ?? DISCOUNTS.filter((score) => projects.some((project) => project[score] !== 1));

export const closedYears = ({ past }: Portfolio): number => past?.budgets.length ?? 0;

/** The rows that have begun. Every plan has them, just as they are. */
export const begunRows = oncePer(({ projects }: Portfolio): number[] =>
  idOrder(projects).filter((i) => projects[i].began),
);

/** What those cost in each year, up to the last in which any does. */
export const begunCosts = oncePer((portfolio: Portfolio): Cents[] => {
  const yearly: Cents[] = [];
  for (const i of begunRows(portfolio)) {
    const { began = 1, costs } = portfolio.projects[i];
    while (yearly.length < began - 1 + costs.length) yearly.push(0);
    costs.forEach((cost, k) => (yearly[began - 1 + k] += cost));
  }
  return yearly;
});

/** The same, less what grants paid of it in the closed years. */
export const begunCostsUngranted = oncePer((portfolio: Portfolio): Cents[] => {
  const yearly = begunCosts(portfolio).slice();
  for (const { year, amount } of portfolio.past?.payments ?? []) yearly[year - 1] -= amount;
  return yearly;
});

/** A schedule of just what has begun. */
export const begunStarts = oncePer(({ projects }: Portfolio) =>
  Uint8Array.from(projects, ({ began = 0 }) => began),
);

/** The costs of a project that are still to be paid. */
export const remainingCosts = (portfolio: Portfolio, { began, costs }: Project): readonly Cents[] =>
  began ? costs.slice(closedYears(portfolio) - began + 1) : costs;

/** The first year in which a row could start, if it needed nothing. */
export const firstStart = (portfolio: Portfolio, { began, earliest = 1, costs }: Project): number =>
  began ?? (costs.length ? Math.max(earliest, closedYears(portfolio) + 1) : 1);

export const DEFAULT_CURRENCY = '$';

export const effectiveBenefit = (project: Project): number =>
  project.benefit * project.uniqueness * project.feasibility;

export const projectCost = (project: Project): Cents => sum(project.costs);

export const portfolioCost = oncePer(({ projects }: Portfolio): Cents => sum(projects.map(projectCost)));

export const hasUpkeep = oncePer(({ projects }: Portfolio): boolean => projects.some(({ upkeep }) => upkeep));

/** The sum of one column of figures. An empty cell adds nothing. */
export const figureTotal = (projects: readonly Project[], column: number): number =>
  sum(projects.map(({ figures }) => figures?.[column] ?? 0));

export const longestDuration = oncePer((portfolio: Portfolio): number =>
  portfolio.projects.reduce((longest, project) => Math.max(longest, project.costs.length), 1),
);

export const projectLabel = (project: Pick<Project, 'id' | 'name'>): string =>
  inSentence(project.id) + (project.name ? ` · ${inSentence(project.name)}` : '');

/** A project lasts up to its last year with a cost. */
export const withoutTrailingZeros = (costs: readonly Cents[]): Cents[] =>
  costs.slice(0, costs.findLastIndex((cost) => cost !== 0) + 1);

/** The costs of a row that is no combination. If they come to nothing, it is free and lasts one year. */
export const asProjectCosts = (costs: readonly Cents[]): Cents[] =>
  sum(costs) > 0 ? withoutTrailingZeros(costs) : [0];

export const isFree = ({ costs }: Pick<Project, 'costs'>): boolean => costs.length === 1 && costs[0] === 0;

/** By code unit, so that the order is the same in every locale. */
export const compareIds = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Indices in id order. Sorting 20,000 ids on every move of the slider would drop frames. */
export const idOrder = oncePer((projects: readonly Project[]): readonly number[] =>
  projects.map((_, i) => i).sort((a, b) => compareIds(projects[a].id, projects[b].id)),
);

export const indexById = oncePer(
  (projects: readonly Project[]): ReadonlyMap<string, number> =>
    new Map(projects.map(({ id }, i) => [id, i])),
);

export function projectWithId({ projects }: Portfolio, id: string): Project | undefined {
  return projects[indexById(projects).get(id) ?? -1];
}

export const portfolioJson = oncePer((portfolio: Portfolio): string => JSON.stringify(portfolio));
