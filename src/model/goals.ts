import { oncePer } from './cache';
import { grantsInForce, type Granted } from './grants/grant';
import { benefitPerYear, type Figures } from './plan';
import { weightsOf, type Rule } from './rules';
import { effectiveUnit, withUnit, type Terms } from './terms';
import { formatBenefit, formatCount, formatOwnBenefit } from './words';

/** What the slider sets. */
interface Money {
  readonly name: string;
  /** For an axis or a column. */
  readonly heading: string;
  readonly setting: 'funds' | 'yearlyBudget';
  /** Whether it arrives year by year, and so decides the start years, or is all there at the start. */
  readonly byYear: boolean;
  /** Follows an amount in a sentence. */
  readonly per: string;
  /** What a plan may not exceed, in a sentence. */
  readonly limit: string;
}

/** What is maximised. */
interface Score {
  readonly name: string;
  /** For an axis or a column: the name, with any unit that the sheet gives. */
  readonly heading: string;
  readonly noun: string;
  readonly of: (plan: Figures) => number;
  readonly write: (score: number) => string;
  readonly unit: string;
  /** In a sentence: "a total benefit of 8.190". */
  readonly phrase: (score: number) => string;
  /** And an amount more or less of it, with the `share` that this is, such as "2%". */
  readonly change: (amount: number, share?: string) => string;
  /** Whether a longer plan scores less. */
  readonly perYear: boolean;
}

/** All that the rest of the app needs to know about a goal. The solver reads it in `constraints/budget`. */
export interface Goal {
  readonly name: string;
  readonly whenToChoose: string;
  readonly money: Money;
  readonly score: Score;
  /** The same measure, whatever the plan's duration. */
  readonly total: Score;
  readonly hasDeadline: boolean;
  /** Whether the least money that buys the best result, and every step on the way there, can be worked out exactly. */
  readonly hasPeak: boolean;
  /** What the plan has the most of, given the deadline in words. */
  readonly aim: (deadline: string) => string;
}

/** Whether a score is higher by more than the rounding of its sums. */
export const exceeds = (score: number, other: number): boolean => score - other > other * 1e-13;

export const differs = (score: number, other: number): boolean =>
  exceeds(score, other) || exceeds(other, score);

const FUNDS: Money = {
  name: 'Funds',
  heading: 'Funds',
  setting: 'funds',
  byYear: false,
  per: '',
  limit: 'the funds',
};

const YEARLY_BUDGET: Money = {
  name: 'Yearly budget',
  heading: 'Yearly budget',
  setting: 'yearlyBudget',
  byYear: true,
  per: ' a year',
  limit: 'the budget',
};

const titled = (name: string, unit?: string): Pick<Score, 'name' | 'heading'> => ({
  name,
  heading: withUnit(name, unit),
});

/** The unit of a benefit that the sheet gives none. */
export const POINTS = 'points';

const inPoints = (noun: string): Pick<Score, 'noun' | 'write' | 'unit' | 'phrase' | 'change'> => ({
  noun,
  write: formatBenefit,
  unit: POINTS,
  phrase: (score) => `a ${noun} of ${formatBenefit(score)}`,
  change(amount, share) {
    const [points, what] = [
      `${formatBenefit(Math.abs(amount))} points`,
      `${amount < 0 ? 'less' : 'more'} ${noun}`,
    ];
    return share ? `${share} ${what} (${points})` : `${points} ${what}`;
  },
});

const withShare = (amount: string, share?: string): string => (share ? `${amount} (${share})` : amount);

const inSpecies = (what: string): ReturnType<typeof inPoints> => ({
  noun: `number of species ${what}`,
  write: formatCount,
  unit: 'species',
  phrase: (score) => `${formatCount(score)} species ${what}`,
  change: (amount, share) =>
    `${withShare(formatCount(Math.abs(amount)), share)} ${amount < 0 ? 'fewer' : 'more'} species ${what}`,
});

const TOTAL_BENEFIT: Score = {
  ...titled('Total benefit'),
  ...inPoints('total benefit'),
  of: ({ benefit }) => benefit,
  perYear: false,
};

const BENEFIT_PER_YEAR: Score = {
  ...titled('Benefit per year'),
  ...inPoints('benefit per year'),
  of: benefitPerYear,
  perYear: true,
};

const AT_TARGET: Score = {
  ...titled('Species at target'),
  ...inSpecies('at target'),
  of: ({ benefit, already = 0 }) => benefit + already,
  perYear: false,
};

const AT_TARGET_PER_YEAR: Score = {
  ...titled('Species gained per year'),
  ...inSpecies('gained per year'),
  of: benefitPerYear,
  perYear: true,
};

export const GOAL_IDS = ['perYear', 'deadline', 'yearlyBudget'] as const;
export type GoalId = (typeof GOAL_IDS)[number];

export const GOALS: Record<GoalId, Goal> = {
  perYear: {
    name: 'Most benefit per year',
    whenToChoose: 'Money in hand; quick results matter.',
    money: FUNDS,
    score: BENEFIT_PER_YEAR,
    total: TOTAL_BENEFIT,
    hasDeadline: false,
    hasPeak: true,
    aim: () => 'benefit per year',
  },
  deadline: {
    name: 'Most benefit by a deadline',
    whenToChoose: 'Money in hand; long projects welcome.',
    money: FUNDS,
    score: TOTAL_BENEFIT,
    total: TOTAL_BENEFIT,
    hasDeadline: true,
    hasPeak: true,
    aim: (deadline) => `benefit within ${deadline}`,
  },
  yearlyBudget: {
    name: 'Within a yearly budget',
    whenToChoose: 'Money that is raised year by year.',
    money: YEARLY_BUDGET,
    score: TOTAL_BENEFIT,
    total: TOTAL_BENEFIT,
    hasDeadline: true,
    hasPeak: false,
    aim: (deadline) => `benefit within ${deadline}`,
  },
};

/** The same goal, where what counts is the species that reach a target. */
const countingTargets = oncePer((goal: Goal): Goal => ({
  ...goal,
  score: goal.score.perYear ? AT_TARGET_PER_YEAR : AT_TARGET,
  total: AT_TARGET,
  aim: (deadline) => goal.aim(deadline).replace('benefit', 'species brought to their target'),
}));

/** The same goal, where rules give some groups more weight. Its `total` stays unweighted. */
const weighting = oncePer((goal: Goal): Goal => {
  const { name, noun, of, perYear } = goal.score;
  const score = {
    ...titled(`Weighted ${name[0].toLowerCase()}${name.slice(1)}`),
    ...inPoints(`weighted ${noun}`),
    of: (plan: Figures) => of({ ...plan, benefit: plan.weighted ?? plan.benefit }),
    perYear,
  };
  return { ...goal, score, aim: (deadline) => `weighted ${goal.aim(deadline)}` };
});

/** The same goal, where the slider is only the free money. */
const besideGrants = oncePer((goal: Goal): Goal => {
  const { per } = goal.money;
  return {
    ...goal,
    money: {
      ...goal.money,
      heading: `Free money${per}`,
      limit: 'the free money',
    },
  };
});

/** A score of benefit in the sheet's own words. */
function inOwnWords({ of, perYear }: Score, terms: Terms): Score {
  const { name, qualifier } = terms.benefit ?? {};
  const unit = effectiveUnit(terms);
  const per = perYear ? ' per year' : '';
  // With no unit to carry it, the name says that the figure is discounted.
  const title = withUnit(
    name ? name + per : perYear ? 'Benefit per year' : 'Total benefit',
    unit ? undefined : qualifier,
  );
  const subject = [qualifier, name ? `“${name}”` : 'benefit'].filter(Boolean).join(' ');
  const noun = perYear ? subject + per : `total ${subject}`;
  return {
    ...titled(title, unit),
    noun,
    of,
    write: formatOwnBenefit,
    unit: unit ?? '',
    phrase: (score) =>
      unit ? `${formatOwnBenefit(score)} ${unit}${per}` : `${formatOwnBenefit(score)} in ${noun}`,
    change(amount, share) {
      const [size, way] = [formatOwnBenefit(Math.abs(amount)), amount < 0 ? 'less' : 'more'];
      return unit
        ? `${withShare(`${size} ${unit}`, share)} ${way}${per || ' in total'}`
        : `${withShare(size, share)} ${way} ${noun}`;
    },
    perYear,
  };
}

/** The same goal, where the sheet names its benefit. A score keeps one identity, by which lists drop repeats. */
const worded = oncePer((terms: Terms) => {
  // Neither a count of species nor a score that rules weight is a number of the unit.
  const own = oncePer((score: Score) =>
    [TOTAL_BENEFIT, BENEFIT_PER_YEAR].includes(score) ? inOwnWords(score, terms) : score,
  );
  return oncePer((goal: Goal): Goal => ({ ...goal, score: own(goal.score), total: own(goal.total) }));
});

/** The settings that decide what a goal is. */
export interface GoalSettings extends Granted {
  readonly goal: GoalId;
  readonly targets?: unknown;
  readonly rules?: readonly Rule[];
}

/** Whatever shows a score gives `terms`, as `Format.goal` does. */
export function goalOf(settings: GoalSettings, terms?: Terms): Goal {
  const plain = settings.targets ? countingTargets(GOALS[settings.goal]) : GOALS[settings.goal];
  const weighted = weightsOf(settings).length > 0 ? weighting(plain) : plain;
  const goal = grantsInForce(settings).length > 0 ? besideGrants(weighted) : weighted;
  return terms?.benefit ? worded(terms)(goal) : goal;
}

/** What a plan that costs too much exceeds: "the funds", or "the budget in some year". */
export const exceededLimit = ({ limit, byYear }: Money): string => (byYear ? `${limit} in some year` : limit);
