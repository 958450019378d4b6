// How estimates may turn out: drawn from their ranges or, without one, from the user's error in percent.
import { ESTIMATES, onEstimates } from '../../model/estimates';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { compareIds, remainingCosts, type Portfolio, type Project } from '../../model/portfolio';
import { hasChanceRanges, hasRange, RANGE_ENDS } from '../../model/ranges';
import type { BoardOptions } from '../../model/work';
import type { Random } from '../../solver/random';
import { copula, offBy, pert } from './distributions';

export type CostErrors = Pick<BoardOptions, 'costError' | 'sharedPart'>;
export type Errors = CostErrors & Pick<BoardOptions, 'scoreError'>;

/** From a uniform number to a value. */
type Quantile = (share: number) => number;

/** One row on cautious, best and hopeful estimates. */
const versionsOf = (portfolio: Portfolio, row: number): Project[] =>
  ESTIMATES.map((estimates) => onEstimates(portfolio, estimates).projects[row]);

/** A project's costs that are still to come are `costs` times one factor: too low in one year is too low in all. */
interface CostDraw {
  readonly costs: readonly Cents[];
  readonly factor: Quantile;
}

export function costDraw(portfolio: Portfolio, row: number, { costError }: CostErrors): CostDraw {
  const project = portfolio.projects[row];
  if (!hasRange(project, 'cost')) return { costs: project.costs, factor: offBy(costError) };
  const versions = versionsOf(portfolio, row);
  const [high, best, low] = versions.map((one) => sum(remainingCosts(portfolio, one)));
  // The high costs give the years their shares, since a free project's best ones are all 0.
  return { costs: versions[0].costs, factor: high ? pert(low / high, best / high, 1) : () => 1 };
}

/** The uniform numbers for the costs in one of some draws. What they have in common is spread evenly over the draws. */
export function costShares({ sharedPart }: CostErrors, draw: number, draws: number, random: Random): Random {
  const share = copula(sharedPart / 100, (draw + 0.5) / draws);
  return () => share(random());
}

/** How a species turns out in one draw. Its baseline and all its chances lie equally far along their ranges. */
interface DrawnSpecies {
  readonly share: number;
  readonly best: number;
  readonly baseline: number;
}

const withoutRanges = (project: Project): Project =>
  Object.fromEntries(
    Object.entries(project).filter(([key]) => !RANGE_ENDS.some(({ field }) => field === key)),
  ) as Project;

function projectDrawer(portfolio: Portfolio, row: number, errors: Errors) {
  const [cautious, best, hopeful] = versionsOf(portfolio, row);
  const error = offBy(errors.scoreError);
  const [benefit, feasibility] = (['benefit', 'feasibility'] as const).map((score): Quantile =>
    hasRange(best, score)
      ? pert(cautious[score], best[score], hopeful[score])
      : (share) => best[score] * error(share),
  );
  const { costs, factor } = costDraw(portfolio, row, errors);
  const paid = best.costs.length - remainingCosts(portfolio, best).length;
  const chances = best.helps?.map(({ chance, low, high }, k) =>
    (low ?? high) === undefined
      ? undefined
      : pert(cautious.helps?.[k].chance ?? chance, chance, hopeful.helps?.[k].chance ?? chance),
  );
  // A draw has no ranges of its own, and is copied much faster without them.
  const plain = withoutRanges(best);
  return (costShare: number, species: ReadonlyMap<string, DrawnSpecies>, random: Random): Project => {
    const dearer = factor(costShare);
    const drawn = {
      ...plain,
      benefit: benefit(random()),
      uniqueness: Math.min(1, best.uniqueness * error(random())),
      feasibility: best.outcome ? best.feasibility : Math.min(1, feasibility(random())),
      costs: costs.map((cost, k) => (k < paid ? cost : cost && Math.max(1, Math.round(cost * dearer)))),
    };
    if (!best.helps) return drawn;
    // One factor for how far it raises the chances that have no range.
    const better = error(random());
    const helps = best.helps.map((help, k) => {
      const one = species.get(help.species) as DrawnSpecies;
      const chance = chances?.[k]?.(one.share) ?? one.baseline + (help.chance - one.best) * better;
      return { species: help.species, chance: Math.min(1, chance) };
    });
    return { ...drawn, helps };
  };
}

/** Makes one of some `draws` of a portfolio that has just these rows, in this order. */
export function portfolioDrawer(
  portfolio: Portfolio,
  rows: readonly number[],
  errors: Errors,
  draws: number,
): (draw: number, random: Random) => Portfolio {
  const best = onEstimates(portfolio, 'best');
  const projects = rows.map((row) => projectDrawer(portfolio, row, errors));
  const listed = best.species?.toSorted((a, b) => compareIds(a.id, b.id));
  const baselines = listed?.map(({ baseline, lowBaseline = baseline, highBaseline = baseline }) =>
    pert(lowBaseline, baseline, highBaseline),
  );
  const isRanged = hasChanceRanges(best);
  return (draw, random) => {
    const species = new Map(
      listed?.map(({ id, baseline }, k): [string, DrawnSpecies] => {
        const share = isRanged ? random() : 0.5;
        return [id, { share, best: baseline, baseline: baselines?.[k](share) ?? baseline }];
      }),
    );
    const costShare = costShares(errors, draw, draws, random);
    return {
      ...best,
      projects: projects.map((drawProject) => drawProject(costShare(), species, random)),
      species: listed?.map((one) => ({ ...one, baseline: species.get(one.id)?.baseline ?? one.baseline })),
    };
  };
}
