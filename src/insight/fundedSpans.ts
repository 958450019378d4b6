import type { Cents } from '../model/money';
import type { Curve } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { plannerFor } from '../solver/solve';

/** The money at which a project is in the best plan. */
export interface Spans {
  /** Rising amounts: it comes in at the first, goes out at the second, comes in again at the third… */
  readonly edges: readonly Cents[];
  /** Present where it then stays, however much money there is. */
  readonly alwaysFrom?: Cents;
}

export interface FundedSpans {
  /** In the portfolio's order. */
  readonly projects: readonly Spans[];
  /** False where the plan was made only at samples of the money, and may differ between them. */
  readonly exact: boolean;
}

/** The best plan changes only at the curve's steps, so it is made once at each. */
export function fundedSpans(portfolio: Portfolio, settings: Settings, curve: Curve): FundedSpans {
  const planner = plannerFor(portfolio, settings);
  const edges = portfolio.projects.map((): Cents[] => []);
  let exact = curve.everyStep;
  for (const { money } of curve.points) {
    const { starts, proven } = planner.choose(money);
    exact &&= proven;
    edges.forEach((own, i) => {
      if (starts[i] > 0 !== (own.length % 2 === 1)) own.push(money);
    });
  }
  return {
    projects: edges.map((own) => ({ edges: own, alwaysFrom: own.length % 2 ? own.at(-1) : undefined })),
    exact,
  };
}
