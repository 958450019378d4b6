import type { Cents } from '../../model/money';
import { planDuration, type Plan } from '../../model/plan';
import { longestDuration, projectCost, type Portfolio } from '../../model/portfolio';
import type { Settings } from '../../model/settings';
import { termsOf } from '../../model/terms';
import { foldedRows } from '../schedule/bars';
import { priorityOrder, type Place } from './order';

/** A plan of one year has nothing to schedule, so its picture is the priority order. */
export const isRound = (portfolio: Portfolio, plan: Plan): boolean =>
  (planDuration(plan) || longestDuration(portfolio)) === 1;

/** Whether that picture also has each species' chance. Otherwise the chances would only repeat the projects. */
export const showsChances = (portfolio: Portfolio, { targets }: Settings): boolean =>
  termsOf(portfolio).listsSpecies || targets !== undefined;

export type RoundLine = Place & {
  readonly cost: Cents;
  /** Whether it comes in together with the line above it. */
  readonly joins: boolean;
};

export interface Round {
  readonly above: readonly RoundLine[];
  readonly below: readonly RoundLine[];
  /** What a bar of full length stands for. */
  readonly most: { readonly cost: Cents; readonly benefit: number };
}

/** The lines of that picture. As in the schedule, an action that only one row needs is part of that row. */
export function roundOf(portfolio: Portfolio, settings: Settings, plan: Plan): Round {
  const { entries, inPlan } = priorityOrder(portfolio, settings, plan);
  const { hosts } = foldedRows(portfolio, settings);
  const [above, below]: RoundLine[][] = [[], []];
  const most = { cost: 0, benefit: 0 };
  entries.forEach(({ places }, k) => {
    const costs = new Map(places.map(({ row }) => [row, projectCost(portfolio.projects[row])]));
    for (const place of places) {
      const [cost = 0, host = -1] = [costs.get(place.row), hosts.get(place.row)];
      const hostCost = costs.get(host);
      if (hostCost !== undefined) {
        costs.set(host, hostCost + cost);
        continue;
      }
      const side = k < inPlan ? above : below;
      side.push({ ...place, cost, joins: side.at(-1)?.priority === place.priority });
      most.cost = Math.max(most.cost, cost);
      most.benefit = Math.max(most.benefit, place.benefit);
    }
  });
  return { above, below, most: { cost: most.cost || 1, benefit: most.benefit || 1 } };
}
