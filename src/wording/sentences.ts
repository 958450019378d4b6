import type { Misfit } from '../insight/misfit';
import { goalOf, TOTAL_BENEFIT } from '../model/goals';
import type { Figures, LockConflict } from '../model/plan';
import type { Settings } from '../model/settings';
import { counted, formatBenefit, formatPercent, listed } from '../model/words';
import { lockLabel } from '../model/work';
import type { Format } from '../ui/common/useFormat';

export function conflictSentence(
  conflict: LockConflict,
  { carryOver }: Settings,
  { money, year, project }: Format,
): string {
  const names = listed(conflict.ids.map(project));
  const several = conflict.ids.length > 1;
  switch (conflict.kind) {
    case 'deadline':
      return `${names} would end in ${year(conflict.endYear)}, ${counted(conflict.endYear - conflict.deadline, 'year')} past the deadline.`;
    case 'funds':
      return `${names} ${several ? 'together cost' : 'costs'} ${money(conflict.short)} more than the funds.`;
    case 'budget': {
      const amounts = conflict.shortfalls.map(
        (row) => `${money(row.short)} ${carryOver ? 'up to' : 'in'} ${year(row.year)}`,
      );
      const doubt = conflict.proven ? '' : ' No way to fit them was found, though one may exist.';
      return `${names} would ${several ? 'together ' : ''}exceed the budget by ${listed(amounts)}.${doubt}`;
    }
  }
}

export function misfitSentence(misfit: Misfit, { money, year }: Format): string {
  switch (misfit.kind) {
    case 'tooLong':
      return `It lasts ${counted(misfit.years, 'year')}, and the deadline allows ${misfit.deadline}.`;
    case 'tooDear':
      return `It costs ${money(misfit.cost)}, which is ${money(misfit.cost - misfit.funds)} more than all the funds.`;
    case 'overBudget':
      return `Even at its best start it needs ${money(misfit.needed)} ${misfit.carryOver ? 'up to' : 'in'} ${year(misfit.year)}, and the budget gives ${money(misfit.available)}.`;
  }
}

export function rankingGain(plan: Figures, byRanking: Figures): { value: string; unit: string } {
  const gain = plan.benefit - byRanking.benefit;
  if (gain <= 0) return { value: 'None', unit: '(ranking is as good)' };
  const share = byRanking.benefit > 0 ? ` (${formatPercent(gain / byRanking.benefit)})` : '';
  return { value: `+${formatBenefit(gain)}`, unit: `points${share}` };
}

/** "0.120 points (1.5%) less total benefit" */
function difference(from: number, to: number, what: string): string {
  if (Math.abs(to - from) <= from * 1e-13) return `the same ${what}`;
  const share = from > 0 ? ` (${formatPercent(Math.abs(to - from) / from)})` : '';
  return `${formatBenefit(Math.abs(to - from))} points${share} ${to < from ? 'less' : 'more'} ${what}`;
}

/** How one plan's benefit compares with another's, the goal's own measure first. */
export const benefitDifference = (from: Figures, to: Figures, settings: Settings): string =>
  [...new Set([goalOf(settings).score, TOTAL_BENEFIT])]
    .map((score) => difference(score.of(from), score.of(to), score.noun))
    .join(' and ');

/** The years with a budget of their own: "$0.00 in Year 2 and $900.00 in Year 3". */
export const ownAmountList = ({ yearAmounts }: Settings, { money, year }: Format, most: number): string =>
  listed(
    yearAmounts.map((row) => `${money(row.amount)} in ${year(row.year)}`),
    most,
  );

export function moneyPhrase(settings: Settings, format: Format): string {
  const { funds, yearlyBudget, carryOver } = settings;
  if (!goalOf(settings).money.byYear) return format.money(funds);
  const own = ownAmountList(settings, format, 3);
  return `${format.money(yearlyBudget)} a year${own && ` (but ${own})`}${carryOver ? ', with carry-over' : ''}`;
}

export const lockList = ({ locks }: Settings, { project, firstYear }: Format, most?: number): string =>
  listed(
    locks.map((lock) => `${project(lock.id)} (${lockLabel(lock, firstYear)})`),
    most,
  );
