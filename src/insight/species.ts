import { onEstimates } from '../model/estimates';
import { bestHelp, speciesOf, type Helped } from '../model/gains';
import { kindOf } from '../model/links';
import { listUnder, sum } from '../model/lists';
import type { Plan } from '../model/plan';
import { isGivenUp, type Portfolio } from '../model/portfolio';
import { termsOf } from '../model/terms';
import { keptShare, keptShares, lossRate, type Waiting } from '../model/waiting';

/** Outcomes rarer than this change no digit of any figure. Dropping them keeps 20,000 projects quick. */
const NEGLIGIBLE = 1e-18;

/** How one species fares in a plan. */
export interface Prospect {
  readonly species: Helped;
  readonly chance: number;
  /** The funded row that raises its chance, if any does. */
  readonly row?: number;
}

export function prospects(portfolio: Portfolio, settings: Waiting, { starts }: Plan): Prospect[] {
  const kept = keptShares(portfolio, starts, settings);
  return speciesOf(portfolio).map((species) => {
    // One with no weight is still saved or not.
    const help = bestHelp(
      species.weight ? species : { ...species, helps: species.helps.map((one) => ({ ...one, weight: 1 })) },
      kept,
    );
    return { species, chance: help?.chance ?? species.baseline, row: help?.row };
  });
}

/** Sorts by how much the plan raises the chance, the largest rise first. */
export const byRise = (a: Prospect, b: Prospect): number =>
  b.chance - b.species.baseline - (a.chance - a.species.baseline);

export interface Successes {
  /** The species that the plan does something for, or the projects that it funds. */
  readonly helped: number;
  readonly mean: number;
  /** At least 90% of outcomes lie from `low` to `high`. */
  readonly low: number;
  readonly high: number;
  readonly outcomes: readonly { readonly saved: number; readonly chance: number; readonly orFewer: number }[];
}

const isFundedProject = (portfolio: Portfolio, { starts }: Plan, row: number): boolean =>
  starts[row] > 0 && kindOf(portfolio, row) !== 'sharedCost';

/** Waiting lowers the chance that a species is saved, but not that a project which stands for none succeeds. */
function ownChance(portfolio: Portfolio, settings: Waiting, { starts }: Plan, row: number): number {
  const project = portfolio.projects[row];
  return (
    project.feasibility *
    (termsOf(portfolio).ofSpecies ? keptShare(lossRate(project, settings), starts[row]) : 1)
  );
}

/** For each funded row, by how much it raises the chance of each species that it is the best help to, or its own. */
function risesByRow(portfolio: Portfolio, settings: Waiting, plan: Plan): Map<number, number[]> {
  const rises = new Map<number, number[]>();
  if (termsOf(portfolio).listsSpecies) {
    for (const { species, chance, row } of prospects(portfolio, settings, plan))
      if (row !== undefined) listUnder(rises, row, chance - species.baseline);
  } else {
    portfolio.projects.forEach(({ outcome }, row) => {
      if (isFundedProject(portfolio, plan, row) && !isGivenUp(outcome))
        rises.set(row, [ownChance(portfolio, settings, plan, row)]);
    });
  }
  return rises;
}

export const expectedSuccesses = (portfolio: Portfolio, settings: Waiting, plan: Plan): number =>
  termsOf(portfolio).listsSpecies
    ? sum([...risesByRow(portfolio, settings, plan).values()].map(sum))
    : portfolio.projects.reduce(
        (total, _, row) =>
          isFundedProject(portfolio, plan, row) ? total + ownChance(portfolio, settings, plan, row) : total,
        0,
      );

/** The chances of each count from `first` on. */
interface Counts {
  readonly first: number;
  readonly chances: Float64Array;
}

const NONE: Counts = { first: 0, chances: Float64Array.of(1) };

/** Of two independent counts together. */
function added(a: Counts, b: Counts): Counts {
  const chances = new Float64Array(a.chances.length + b.chances.length - 1);
  b.chances.forEach((chance, shift) => {
    for (let k = 0; k < a.chances.length; k++) chances[k + shift] += chance * a.chances[k];
  });
  const from = chances.findIndex((chance) => chance >= NEGLIGIBLE);
  return {
    first: a.first + b.first + from,
    chances: chances.subarray(from, chances.findLastIndex((chance) => chance >= NEGLIGIBLE) + 1),
  };
}

/** A project that fails saves none of its species. One that succeeds saves each with a chance of its own. */
function savedBy(feasibility: number, rises: readonly number[]): Counts {
  // A study's chances may be higher than its feasibility allows. The chances are then believed.
  const success = Math.max(feasibility, ...rises) || 1;
  const ifItSucceeds = rises.reduce(
    (counts, rise) =>
      added(counts, { first: 0, chances: Float64Array.of(1 - rise / success, rise / success) }),
    NONE,
  );
  const chances = new Float64Array(ifItSucceeds.first + ifItSucceeds.chances.length);
  chances.set(
    ifItSucceeds.chances.map((chance) => chance * success),
    ifItSucceeds.first,
  );
  chances[0] += 1 - success;
  return { first: 0, chances };
}

/**
 * The exact distribution of the species saved beyond the baseline, or of the projects that succeed, each independently.
 * An estimate that has a range counts with the mean of it, whichever estimates the plan was made on.
 */
export function successesOf(planned: Portfolio, settings: Waiting, plan: Plan): Successes {
  const portfolio = onEstimates(planned, 'mean');
  const rises = [...risesByRow(portfolio, settings, plan)];
  const { first, chances } = rises.reduce(
    (counts, [row, own]) => added(counts, savedBy(portfolio.projects[row].feasibility, own)),
    NONE,
  );
  let orFewer = 0;
  const outcomes = [...chances].map((chance, k) => ({
    saved: first + k,
    chance,
    orFewer: (orFewer += chance),
  }));
  const percentile = (share: number): number =>
    first + outcomes.findIndex((outcome) => outcome.orFewer >= share - 1e-12);
  return {
    helped: sum(rises.map(([, own]) => own.length)),
    mean: expectedSuccesses(portfolio, settings, plan),
    low: percentile(0.05),
    high: percentile(0.95),
    outcomes,
  };
}
