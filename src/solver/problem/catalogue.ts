import { oncePer } from '../../model/cache';
import { alreadyAtTarget } from '../../model/gains';
import { MAX_YEARS } from '../../model/limits';
import { isLinked, networkOf, soonest, type Network } from '../../model/links';
import { sum } from '../../model/lists';
import type { Figures } from '../../model/plan';
import { compareIds, projectCost, type Portfolio, type Project } from '../../model/portfolio';
import { rowWeights, weightsOf } from '../../model/rules';
import type { Settings } from '../../model/settings';
import { countsFrom, countsWaiting, keptShare, lossRate } from '../../model/waiting';
import { windowsOf, type StartLimits, type Windows } from '../../model/windows';
import { linkedValues, plainValues, type Gain, type Weighing } from './values';

/** What a linked portfolio has besides. */
export interface Links extends Network {
  readonly speciesCount: number;
  readonly gains: readonly (readonly Gain[])[];
  /** For each row, the rows with costs that funding it pays for: itself and all that it needs. */
  readonly elements: readonly Int32Array[];
  /** Where targets count: the species that are there with no funding. */
  readonly already?: number;
}

/** What a portfolio has besides where waiting loses benefit. */
export interface Losses {
  /** Whether a row brings less for starting later. */
  readonly loses: (row: number) => boolean;
  readonly gainsAt: (row: number, start: number) => Gain[];
}

/** A portfolio as the solvers need it: whole numbers in flat arrays, indexed like its projects. */
export interface Catalogue {
  readonly portfolio: Portfolio;
  readonly projects: readonly Project[];
  /** Effective benefit as a whole number of units. With links it is the row's alone, and with losses that of its earliest start. */
  readonly value: Float64Array;
  readonly toBenefit: (value: number) => number;
  readonly cost: Float64Array;
  readonly duration: Int32Array;
  readonly windows: Windows & StartLimits;
  /**
   * By falling benefit per cent, each charged all that it needs, with equal projects side by side in id order.
   * Row order plays no part.
   */
  readonly ranking: Int32Array;
  readonly links?: Links;
  readonly losses?: Losses;
  /** Present where the values above are weighted. */
  readonly unweighted?: Catalogue;
}

/** What decides the values and the windows. */
export type Measure = Pick<Settings, 'targets' | 'rules' | 'loss'> & StartLimits & Pick<Weighing, 'favoured'>;

/** Keeps projects of like cost apart among equal ratios: a mix of sizes fills the funds far more closely. */
const scatter = (cost: number): number => Math.imul(cost % 2 ** 31, 0x9e3779b1);

function elementLists({ projects }: Portfolio, { order, parts }: Network): Int32Array[] {
  const elements: Int32Array[] = Array(projects.length);
  const lastFor = new Int32Array(projects.length).fill(-1);
  for (const i of order) {
    // Each list has a row after all that it needs.
    const rows: number[] = [];
    for (const part of parts[i]) {
      for (const row of elements[part.row]) {
        if (lastFor[row] !== i) rows.push(row);
        lastFor[row] = i;
      }
    }
    if (projects[i].costs.length) rows.push(i);
    elements[i] = Int32Array.from(rows);
  }
  return elements;
}

type Unvalued = Omit<Catalogue, 'value' | 'ranking' | 'links'> & { readonly links?: Omit<Links, 'gains'> };

/** With the values and the ranking that follow from each row's gains. */
function withGains(rest: Unvalued, gainsOf: (row: number) => Gain[]): Catalogue {
  const { projects, cost, duration, windows, links } = rest;
  const gains = projects.map((_, row) => gainsOf(row));
  const value = new Float64Array(gains.map((own) => own.reduce((total, gain) => total + gain.value, 0)));
  const charged = links
    ? cost.map((_, i) => links.elements[i].reduce((total, row) => total + cost[row], 0))
    : cost;
  // Infinity for what is free, and two of those tie.
  const perCent = value.map((own, i) => own && own / charged[i]);
  const ranking = projects
    .map((_, i) => i)
    .sort(
      (a, b) =>
        perCent[b] - perCent[a] ||
        scatter(charged[a]) - scatter(charged[b]) ||
        charged[a] - charged[b] ||
        windows.earliest[a] + duration[a] - windows.earliest[b] - duration[b] ||
        compareIds(projects[a].id, projects[b].id),
    );
  return { ...rest, value, ranking: new Int32Array(ranking), links: links && { ...links, gains } };
}

export function catalogue(portfolio: Portfolio, measure: Measure = {}): Catalogue {
  const { targets, loss, favoured, startBy, endBy } = measure;
  const { projects } = portfolio;
  const weights = weightsOf(measure);
  const [hasLinks, hasLoss] = [
    isLinked(portfolio) || targets !== undefined,
    countsWaiting(portfolio, measure),
  ];
  const weighing = { factors: rowWeights(portfolio, weights), targets, favoured, hasLoss };
  const { gainsOf, speciesCount, toBenefit } = (hasLinks ? linkedValues : plainValues)(portfolio, weighing);
  const rateOf = (row: number): number => lossRate(projects[row], measure);
  const losses: Losses = {
    loses: (row) => rateOf(row) > 0 && gainsOf(row, 1).length > 0,
    gainsAt: (row, start) => gainsOf(row, keptShare(rateOf(row), start)),
  };
  const rest: Unvalued = {
    portfolio,
    projects,
    toBenefit,
    cost: new Float64Array(projects.map(projectCost)),
    duration: new Int32Array(projects.map((project) => project.costs.length)),
    windows: { ...windowsOf(portfolio, measure), startBy, endBy },
    links: hasLinks
      ? {
          ...networkOf(portfolio),
          speciesCount,
          elements: elementLists(portfolio, networkOf(portfolio)),
          already: targets && alreadyAtTarget(portfolio, targets),
        }
      : undefined,
    losses: hasLoss ? losses : undefined,
    unweighted: weights.length ? catalogue(portfolio, { targets, loss }) : undefined,
  };
  const { starts } = soonest(portfolio);
  return withGains(rest, (row) => losses.gainsAt(row, countsFrom(portfolio, starts, row)));
}

/** The same catalogue, with each row worth what it brings if all start in these years. */
export function valuedAt(given: Catalogue, starts: ArrayLike<number>): Catalogue {
  const { portfolio, losses, unweighted } = given;
  if (!losses) return given;
  return withGains({ ...given, unweighted: unweighted && valuedAt(unweighted, starts) }, (row) =>
    losses.gainsAt(row, countsFrom(portfolio, starts, row)),
  );
}

/** In a plain portfolio each project is a species of its own, and needs nothing. */
export const linksOf = oncePer(
  ({ portfolio, links, value }: Catalogue): Links =>
    links ?? {
      ...networkOf(portfolio),
      speciesCount: value.length,
      gains: Array.from(value, (own, species) => (own > 0 ? [{ species, value: own }] : [])),
      elements: Array.from(value, (_, row) => Int32Array.of(row)),
    },
);

export const totalCost = oncePer(({ cost }: Catalogue): number => sum(cost));

/** The largest gain that each species has from the funded rows. */
export function bestGains(
  { speciesCount, gains }: Pick<Links, 'speciesCount' | 'gains'>,
  funded: ArrayLike<number>,
): Float64Array {
  const best = new Float64Array(speciesCount);
  for (let i = 0; i < funded.length; i++)
    if (funded[i]) for (const { species, value } of gains[i]) best[species] = Math.max(best[species], value);
  return best;
}

/** What a schedule is worth, in the catalogue's units. */
export function valueOfStarts({ portfolio, value, links, losses }: Catalogue, starts: Uint8Array): number {
  if (losses) {
    const gains = Array.from(starts, (start, row) =>
      start ? losses.gainsAt(row, countsFrom(portfolio, starts, row)) : [],
    );
    return sum(bestGains({ speciesCount: links?.speciesCount ?? starts.length, gains }, starts));
  }
  if (links) return sum(bestGains(links, starts));
  let total = 0;
  for (let i = 0; i < starts.length; i++) if (starts[i]) total += value[i];
  return total;
}

/** Adds up a plan from its start years, in whole cents. */
export function figuresOf(given: Catalogue, starts: Uint8Array): Figures {
  const { projects, toBenefit, links, unweighted } = given;
  const yearly = new Float64Array(MAX_YEARS);
  let [count, years] = [0, 0];
  for (let i = 0; i < starts.length; i++) {
    if (starts[i] === 0) continue;
    const { costs } = projects[i];
    for (let k = 0; k < costs.length; k++) yearly[starts[i] - 1 + k] += costs[k];
    if (links?.kinds[i] !== 'sharedCost') count++;
    years = Math.max(years, starts[i] - 1 + costs.length);
  }
  const benefit = toBenefit(valueOfStarts(given, starts));
  if (unweighted) return { ...figuresOf(unweighted, starts), weighted: benefit };
  return {
    count,
    cost: sum(yearly),
    benefit,
    ...(links?.already !== undefined && { already: links.already }),
    yearlyCosts: [...yearly.subarray(0, years)],
  };
}
