// The estimates that could change the decision most. Each is moved alone to an end of its range, and the plan is made again.
import { onEstimates } from '../../model/estimates';
import { benefitsAlone } from '../../model/gains';
import { exceeds, goalOf } from '../../model/goals';
import { bestFirst } from '../../model/lists';
import type { Plan } from '../../model/plan';
import { idOrder, isGivenUp, type Portfolio, type Project } from '../../model/portfolio';
import { bestEstimate, ENDS, RANGED, type End, type Ranged } from '../../model/ranges';
import type { Settings } from '../../model/settings';
import { roughFigures } from '../../solver/solve';
import { keptSettings } from '../kept';
import { fits, valuationOf, type Valuation } from '../valuation';
import { variationCount } from './firmness';

const OVERFLOWS_LISTED = 3;
const LOSSES_LISTED = 5;
/** The most ends that are tried, as a share of the variations that show how firm the choices are. */
const SHARE_OF_VARIATIONS = 0.6;

/** One estimate at one end of its range. */
export interface Extreme {
  readonly row: number;
  readonly of: Ranged | 'chance';
  /** Of a chance. */
  readonly species?: string;
  readonly end: End;
  /** What the plan was made with, and what it is at that end. */
  readonly from: number;
  readonly to: number;
}

type Overflow = Extreme & Pick<Valuation, 'over' | 'breaks'>;

export interface Loss extends Extreme {
  /** The share of the best score then, by which the plan would fall short of it. */
  readonly loss: number;
  /** If false, the rival plan came from a quick search, and the true loss may be larger. */
  readonly proven: boolean;
}

export interface WorthChecking {
  /** The worst of the estimates with which the plan would no longer fit, and how many those are. */
  readonly overflows: readonly Overflow[];
  readonly overflowCount: number;
  /** The largest losses with which it would still fit, one for each estimate. */
  readonly losses: readonly Loss[];
  /** The ends that were tried, and all that there are. */
  readonly tried: number;
  readonly ends: number;
  /** Whether every plan that was made is proven best. */
  readonly proven: boolean;
}

const isForWorse = ({ of, end }: Pick<Extreme, 'of' | 'end'>): boolean =>
  (of === 'cost') === (end === 'high');

const rowAt = (portfolio: Portfolio, extreme: Pick<Extreme, 'row' | 'of' | 'end'>): Project =>
  onEstimates(portfolio, isForWorse(extreme) ? 'cautious' : 'hopeful').projects[extreme.row];

function extremesOf(portfolio: Portfolio, row: number): Extreme[] {
  const project = portfolio.projects[row];
  const all = ENDS.flatMap((end): Extreme[] => [
    ...RANGED.map((of) => ({
      row,
      of,
      end,
      from: bestEstimate(project, of),
      to: bestEstimate(rowAt(portfolio, { row, of, end }), of),
    })),
    ...(rowAt(portfolio, { row, of: 'chance', end }).helps ?? []).map(({ species, chance }, k): Extreme => ({
      row,
      of: 'chance',
      species,
      end,
      from: project.helps?.[k].chance ?? chance,
      to: chance,
    })),
  ]);
  // A project that was given up leaves each species at its baseline, wherever that lies.
  return all.filter(({ of, from, to }) => from !== to && !(of === 'chance' && isGivenUp(project.outcome)));
}

function portfolioWith(portfolio: Portfolio, extreme: Extreme): Portfolio {
  const { row, of, species, to } = extreme;
  const project = portfolio.projects[row];
  const change =
    of === 'cost'
      ? { costs: rowAt(portfolio, extreme).costs }
      : of === 'chance'
        ? { helps: project.helps?.map((help) => (help.species === species ? { ...help, chance: to } : help)) }
        : { [of]: to };
  return { ...portfolio, projects: portfolio.projects.with(row, { ...project, ...change }) };
}

/** Where not all can be tried: those that work against the plan's decision on their project, by the benefit at stake. */
function likeliestFirst(portfolio: Portfolio, plan: Plan, extremes: readonly Extreme[]): Extreme[] {
  const alone = benefitsAlone(portfolio);
  const weights = new Map(portfolio.species?.map(({ id, weight }) => [id, weight]));
  const stakeIn = ({ row, of, species = '', from, to }: Extreme): number =>
    Math.abs(to - from) *
    (of === 'cost'
      ? plan.benefit / (plan.cost || 1)
      : (weights.get(species) ?? alone[row] / Math.max(from, to)));
  return bestFirst(extremes, (one) => [
    (one.of === 'cost' && plan.starts[one.row] > 0) || isForWorse(one) === plan.starts[one.row] > 0,
    stakeIn(one),
  ]);
}

/** Of an estimate's two ends, the one that comes first in the list. */
const eachOnce = <T extends Extreme>(all: readonly T[]): T[] =>
  all.filter(
    (one, k) =>
      k ===
      all.findIndex(({ row, of, species }) => row === one.row && of === one.of && species === one.species),
  );

export function worthChecking(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  onProgress?: (share: number) => void,
): WorthChecking {
  const extremes = idOrder(portfolio.projects).flatMap((row) => extremesOf(portfolio, row));
  const tried = likeliestFirst(portfolio, plan, extremes).slice(
    0,
    SHARE_OF_VARIATIONS * variationCount(portfolio, settings),
  );
  const [kept, { score }] = [keptSettings(settings, plan), goalOf(settings)];
  const [overflows, losses]: [Overflow[], Loss[]] = [[], []];
  let allProven = true;
  tried.forEach((extreme, done) => {
    onProgress?.(done / tried.length);
    const changed = portfolioWith(portfolio, extreme);
    const valuation = valuationOf(changed, settings, plan);
    if (!fits(valuation))
      return overflows.push({ ...extreme, over: valuation.over, breaks: valuation.breaks });
    const rival = roughFigures(changed, kept, plan.starts);
    allProven &&= typeof rival !== 'string' && rival.proven;
    if (typeof rival === 'string') return;
    const [own, best] = [valuation, rival].map(score.of);
    // Each portfolio's benefits are rounded anew, so equal plans may differ in their last digits.
    if (exceeds(best, own * (1 + 1e-9)))
      losses.push({ ...extreme, loss: 1 - own / best, proven: rival.proven });
  });
  const worst = eachOnce(overflows.sort((a, b) => b.over - a.over));
  return {
    overflows: worst.slice(0, OVERFLOWS_LISTED),
    overflowCount: worst.length,
    losses: eachOnce(losses.sort((a, b) => b.loss - a.loss)).slice(0, LOSSES_LISTED),
    tried: tried.length,
    ends: extremes.length,
    proven: allProven,
  };
}
