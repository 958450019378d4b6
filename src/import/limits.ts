import { MAX_CENTS, MAX_PROJECTS, MAX_YEARS } from '../model/limits';
import { groupedAmount } from '../model/money';
import { portfolioCost } from '../model/portfolio';
import type { Portfolio } from '../model/portfolio';
import { formatCount } from '../model/words';
import { Refusal, TOO_MANY_YEARS } from './refusal';

const TOO_MANY_PROJECTS = `This table has more than the limit of ${formatCount(MAX_PROJECTS)} projects. Split it, or remove some rows.`;
const TOO_COSTLY = `The costs add up to more than ${groupedAmount(MAX_CENTS)}, the limit for exact totals. Give them in a larger unit.`;
export const NO_PROJECTS = 'No row is left to read as a project. Check the columns, or bring back a row.';

export function checkProjectCount(count: number): void {
  if (count > MAX_PROJECTS) throw new Refusal(TOO_MANY_PROJECTS);
}

export function checkLimits(portfolio: Portfolio): void {
  if (portfolio.projects.some(({ costs }) => costs.length > MAX_YEARS)) throw new Refusal(TOO_MANY_YEARS);
  if (portfolioCost(portfolio) > MAX_CENTS) throw new Refusal(TOO_COSTLY);
}
