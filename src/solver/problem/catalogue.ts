import { oncePer } from '../../model/cache';
import { alreadyAtTarget, gainOf, speciesOf } from '../../model/gains';
import { MAX_YEARS } from '../../model/limits';
import { isLinked, networkOf, type Network } from '../../model/links';
import type { Figures } from '../../model/plan';
import {
  compareIds,
  effectiveBenefit,
  projectCost,
  sum,
  type Portfolio,
  type Project,
} from '../../model/portfolio';
import { rowWeights, weightsOf } from '../../model/rules';
import type { Settings } from '../../model/settings';
import { windowsOf, type StartLimits, type Windows } from '../../model/windows';
import { commonDivisor } from '../arithmetic';

/** What a row adds for one species, in whole units. */
export interface Gain {
  readonly species: number;
  readonly value: number;
}

/** What a linked portfolio has besides. */
export interface Links extends Network {
  readonly speciesCount: number;
  readonly gains: readonly (readonly Gain[])[];
  /** For each row, the rows with costs that funding it pays for: itself and all that it needs. */
  readonly elements: readonly Int32Array[];
  /** Where targets count: the species that are there with no funding. */
  readonly already?: number;
}

/** A portfolio as the solvers need it: whole numbers in flat arrays, indexed like its projects. */
export interface Catalogue {
  readonly portfolio: Portfolio;
  readonly projects: readonly Project[];
  /** Effective benefit as a whole number of units. With links, it is that of the row alone. */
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
  /** Present where the values above are weighted. */
  readonly unweighted?: Catalogue;
}

/** What decides the values and the windows. */
export interface Measure extends Pick<Settings, 'targets' | 'rules'>, StartLimits {
  /** Rows that are each worth more than all the benefit there is, so that as many as possible are funded. */
  readonly favoured?: readonly number[];
}

/** Benefit per year is compared by multiplying a total by a duration, which must stay exact. */
const MAX_TOTAL_VALUE = Number.MAX_SAFE_INTEGER / MAX_YEARS / 2;

/** Keeps projects of like cost apart among equal ratios: a mix of sizes fills the funds far more closely. */
const scatter = (cost: number): number => Math.imul(cost % 2 ** 31, 0x9e3779b1);

/** `most` is the highest total that a plan can have. */
function inUnits(
  benefits: readonly number[],
  most = sum(benefits),
): { values: number[]; toBenefit: Catalogue['toBenefit'] } {
  const scale = 10 ** Math.min(300, Math.floor(Math.log10(MAX_TOTAL_VALUE / most)));
  const scaled = benefits.map((benefit) => (benefit > 0 ? Math.max(1, Math.round(benefit * scale)) : 0));
  // The coarsest unit lets bounds be rounded down the most.
  const unit = commonDivisor(scaled);
  return { values: scaled.map((amount) => amount / unit), toBenefit: (total) => (total * unit) / scale };
}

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

/** More than `most`, even where that is 0. */
const bonusOver = (most: number): number => 2 * most || 1;

function plain(
  { projects }: Portfolio,
  factors: Float64Array,
  { favoured = [] }: Measure,
): ReturnType<typeof inUnits> & { links?: undefined } {
  const benefits = projects.map((project, i) => effectiveBenefit(project) * factors[i]);
  const bonus = bonusOver(sum(benefits));
  for (const row of favoured) benefits[row] += bonus;
  return inUnits(benefits);
}

function linked(
  portfolio: Portfolio,
  factors: Float64Array,
  { targets, favoured = [] }: Measure,
): { values: number[]; toBenefit: Catalogue['toBenefit']; links: Links } {
  const bySpecies = speciesOf(portfolio).map((one) =>
    one.helps.map((help) => ({ row: help.row, gain: gainOf(one, help, targets) * factors[help.row] })),
  );
  const most = (): number => sum(bySpecies.map((own) => Math.max(0, ...own.map(({ gain }) => gain))));
  const bonus = bonusOver(most());
  for (const row of favoured) bySpecies.push([{ row, gain: bonus }]);
  const { values, toBenefit } = inUnits(
    bySpecies.flat().map(({ gain }) => gain),
    most(),
  );
  const gains = portfolio.projects.map((): Gain[] => []);
  let next = 0;
  bySpecies.forEach((helps, species) => {
    for (const { row } of helps) {
      const value = values[next++];
      if (value > 0) gains[row].push({ species, value });
    }
  });
  const network = networkOf(portfolio);
  const already = targets && alreadyAtTarget(portfolio, targets);
  return {
    values: gains.map((own) => sum(own.map(({ value }) => value))),
    toBenefit,
    links: {
      ...network,
      speciesCount: bySpecies.length,
      gains,
      elements: elementLists(portfolio, network),
      already,
    },
  };
}

export function catalogue(portfolio: Portfolio, measure: Measure = {}): Catalogue {
  const { targets, startBy, endBy } = measure;
  const weights = weightsOf(measure);
  const factors = rowWeights(portfolio, weights);
  const { projects } = portfolio;
  const { values, toBenefit, links } =
    isLinked(portfolio) || targets ? linked(portfolio, factors, measure) : plain(portfolio, factors, measure);
  const value = new Float64Array(values);
  const cost = new Float64Array(projects.map(projectCost));
  const charged = links
    ? cost.map((_, i) => links.elements[i].reduce((total, row) => total + cost[row], 0))
    : cost;
  const duration = new Int32Array(projects.map((project) => project.costs.length));
  const windows = { ...windowsOf(portfolio, measure), startBy, endBy };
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
  return {
    portfolio,
    projects,
    value,
    toBenefit,
    cost,
    duration,
    windows,
    ranking: new Int32Array(ranking),
    links,
    unweighted: weights.length ? catalogue(portfolio, { targets }) : undefined,
  };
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
export function bestGains({ speciesCount, gains }: Links, funded: ArrayLike<number>): Float64Array {
  const best = new Float64Array(speciesCount);
  for (let i = 0; i < funded.length; i++)
    if (funded[i]) for (const { species, value } of gains[i]) best[species] = Math.max(best[species], value);
  return best;
}

/** Adds up a plan from its start years, in whole cents. */
export function figuresOf(
  { projects, value, toBenefit, links, unweighted }: Catalogue,
  starts: Uint8Array,
): Figures {
  const yearly = new Float64Array(MAX_YEARS);
  let [count, total, years] = [0, 0, 0];
  for (let i = 0; i < starts.length; i++) {
    if (starts[i] === 0) continue;
    const { costs } = projects[i];
    for (let k = 0; k < costs.length; k++) yearly[starts[i] - 1 + k] += costs[k];
    if (links?.kinds[i] !== 'sharedCost') count++;
    total += value[i];
    years = Math.max(years, starts[i] - 1 + costs.length);
  }
  const benefit = toBenefit(links ? sum(bestGains(links, starts)) : total);
  if (unweighted) return { ...figuresOf(unweighted, starts), weighted: benefit };
  return {
    count,
    cost: sum(yearly),
    benefit,
    ...(links?.already !== undefined && { already: links.already }),
    yearlyCosts: [...yearly.subarray(0, years)],
  };
}
