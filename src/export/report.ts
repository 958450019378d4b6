import type { Stop } from '../insight/priority/stops';
import type { Explanation } from '../model/clash';
import { creditedBenefits } from '../model/gains';
import type { Cents } from '../model/money';
import type { Curve, Plan, Scheduled } from '../model/plan';
import { projectCost, type Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import type { UnderWay } from '../model/work';

/** A plan with what it was made from: all that an export needs. */
export interface Report {
  readonly portfolio: Portfolio;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly firstYear: number | null;
  /** Whether the curve's last point is proven to be the least money that buys the best result. */
  readonly hasPeak?: boolean;
}

export type ReportWithCurve = Report & { readonly curve: Curve };

/** With why the plan has a clash, if it has. Under way, with the projects as the user gave them and what has happened since. */
export type FullReport = ReportWithCurve & {
  readonly own?: Portfolio;
  readonly underWay?: UnderWay;
  readonly explanation?: Explanation;
  /** For the priority order. Without them, it has no losses. */
  readonly stops?: readonly Stop[];
};

/** A project's total cost, then its cost in each year of the plan. */
export const totalAndYearlyCosts = ({ project, start }: Scheduled, plan: Plan): Cents[] => [
  projectCost(project),
  ...plan.yearlyCosts.map((_, k) => project.costs[k + 1 - start] ?? 0),
];

/** Each row's effective benefit in the plan, by index. With links, a species' gain is credited to one row. */
export const rowBenefits = ({ portfolio, settings, plan }: Report): Float64Array =>
  creditedBenefits(portfolio, plan.starts, settings);
