import type { OtherPlan, OtherPlans } from '../insight/otherPlans';
import type { Plan } from '../model/plan';
import type { Settings } from '../model/settings';
import { counted } from '../model/words';
import type { Format } from './format';

/** What was sought, and whether there is more. `percent` is how far below the plan on screen they may score. */
export function otherPlansSentence(
  { plans, isComplete }: OtherPlans,
  percent: number,
  plan: Plan,
  settings: Settings,
  format: Format,
): string {
  const within = `within ${percent}% of the ${plan.selection.proven ? 'best' : 'current plan’s'} ${format.goal(settings).score.noun}, for the same money, locks and rules`;
  if (plans.length === 0)
    return isComplete
      ? `No other choice of projects comes ${within}. Try a larger share.`
      : `No other choice of projects was found ${within}. One may still exist. Try a larger share.`;
  const each = plans.length > 1 ? 'Each of these is' : 'The other plan is';
  return `${each} ${within}.${isComplete ? ' There is no other.' : ''}`;
}

/** `k` counts the other plans from 0. */
export const differencePhrase = ({ distance, proven }: OtherPlan, k: number): string =>
  `${counted(distance, 'project')}${k > 0 ? ' or more from each plan before it' : ''}: ${proven ? 'proven the most possible' : 'the most found, unproven'}`;
