import { goalOf, type Goal, type GoalSettings } from '../model/goals';
import { formatMoney, formatRoundMoney, formatShortMoney, type Cents } from '../model/money';
import { closedYears, projectLabel, projectWithId, type Portfolio } from '../model/portfolio';
import { isSuspended, type Rule } from '../model/rules';
import { termsOf, type Terms } from '../model/terms';
import { yearLabel } from '../model/work';

/** How one portfolio's money, years, projects and benefit are written in a sentence. */
export interface Format {
  readonly currency: string;
  readonly firstYear: number | null;
  readonly closedYears: number;
  readonly money: (cents: Cents) => string;
  readonly roundMoney: (cents: Cents) => string;
  readonly shortMoney: (cents: Cents) => string;
  readonly year: (year: number) => string;
  /** An id with its project's name. */
  readonly project: (id: string) => string;
  readonly isSuspended: (rule: Rule) => boolean;
  readonly terms: Terms;
  /** With its scores in those terms. */
  readonly goal: (settings: GoalSettings) => Goal;
}

export function formatFor(portfolio: Portfolio, firstYear: number | null): Format {
  const { currency } = portfolio;
  const terms = termsOf(portfolio);
  return {
    currency,
    firstYear,
    closedYears: closedYears(portfolio),
    money: (cents) => formatMoney(cents, currency),
    roundMoney: (cents) => formatRoundMoney(cents, currency),
    shortMoney: (cents) => formatShortMoney(cents, currency),
    year: (year) => yearLabel(year, firstYear),
    project: (id) => projectLabel(projectWithId(portfolio, id) ?? { id }),
    isSuspended: (rule) => isSuspended(portfolio, rule),
    terms,
    goal: (settings) => goalOf(settings, terms),
  };
}
