import { pooled, type Limits } from '../../model/budget';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import type { GrantNetwork } from './flow';
import type { SetUnion } from './items';
import type { Solution } from './problem';
import { isWithin } from './statement';
import type { Precedence } from './timing';

/** In a list of delays: the candidate is not funded. */
export const OUT = -1;

/** A project with costs that could be funded. A delay is its start year less one, and an option is a candidate at a delay. */
export interface Candidate {
  /** Its index in the portfolio. */
  readonly project: number;
  /** What it adds whatever else is funded. */
  readonly value: number;
  /** By delay, where that value depends on the start year. `value` is then the highest. */
  readonly values?: readonly number[];
  readonly cost: Cents;
  readonly required: boolean;
  /** The delays worth trying, rising. */
  readonly delays: readonly number[];
  /** What it takes from each limit, from its start on. */
  readonly usage: Float64Array;
}

/** A 0/1 variable that is on when all of some candidates are funded, each with a delay from `from` to `to`. */
export interface Indicator {
  readonly needs: readonly number[];
  readonly from: number;
  readonly to: number;
  /** Whether it stands for a combination of the candidates, and not for a candidate itself. */
  readonly isCombination: boolean;
}

/** A statement's row, with indicators in place of its projects. Only one that counts decisions has negative coefficients. */
export interface SideConstraint {
  readonly terms: readonly { readonly anyOf: readonly number[]; readonly coefficient: number }[];
  readonly min: number;
  readonly max: number;
}

/** Gains that compete for one species, the largest first. It adds that of the first whose indicator is on. */
export type CoverageTerm = readonly { readonly indicator: number; readonly value: number }[];

/** How candidates bear on each other, besides through the money. */
export interface Interactions {
  /** For each candidate, those that it is part of. The next one of a precedence also needs the first to be funded. */
  readonly precedences: readonly (readonly Precedence[])[];
  readonly indicators: readonly Indicator[];
  readonly coverage: readonly CoverageTerm[];
  readonly sideConstraints: readonly SideConstraint[];
  /** The relaxation that is left without the start years and the side constraints. */
  readonly instance: SetUnion;
  /** Each project's index among the candidates. */
  readonly placeOf: ReadonlyMap<number, number>;
}

/** A problem written out option by option, for the methods that work on any problem. Its solutions are lists of delays. */
export interface Formulation extends Limits {
  /** By falling value per cent or, with interactions, each after all that it needs. */
  readonly candidates: readonly Candidate[];
  readonly interactions?: Interactions;
  /** Present where there are grants. */
  readonly grants?: GrantNetwork;
  /** Where start years are not chosen and there are interactions: the year in which each project starts. */
  readonly fixedStarts?: Int32Array;
  /** What every solution is worth, before its candidates and coverage terms. */
  readonly baseValue: number;
  readonly projectCount: number;
  /** The work of trying every option once. */
  readonly sweepWork: number;
}

export const optionValue = ({ value, values }: Candidate, delay: number): number =>
  delay === OUT ? 0 : values ? values[delay] : value;

/** What all the years' money together leaves, once the required candidates are paid for. */
export const spareMoney = (formulation: Formulation): Cents =>
  pooled(formulation) - sum(formulation.candidates.map(({ cost, required }) => (required ? cost : 0)));

/** Takes a candidate's usage from `room`; a `sign` of -1 gives it back. */
export function take(room: Float64Array, used: Float64Array, delay: number, sign = 1): void {
  if (delay === OUT) return;
  const years = Math.min(used.length, room.length - delay);
  for (let k = 0; k < years; k++) room[delay + k] -= sign * used[k];
}

/** What is left of each limit, in whole cents. Negative where it is exceeded. */
export function roomLeft({ limits, candidates }: Formulation, delays: Int8Array): Float64Array {
  const room = limits.slice();
  candidates.forEach((candidate, j) => take(room, candidate.usage, delays[j]));
  return room;
}

export const isOn = ({ needs, from, to }: Indicator, delays: Int8Array): boolean =>
  needs.every((j) => delays[j] >= from && delays[j] <= to);

export function valueOf({ candidates, interactions, baseValue }: Formulation, delays: Int8Array): number {
  let total = candidates.reduce(
    (value, candidate, j) => value + optionValue(candidate, delays[j]),
    baseValue,
  );
  if (interactions)
    for (const gains of interactions.coverage)
      total += gains.find(({ indicator }) => isOn(interactions.indicators[indicator], delays))?.value ?? 0;
  return total;
}

/** For each candidate, the most that the coverage terms can gain by it. */
export function coverageStakes({ candidates, interactions }: Formulation): Float64Array {
  const stakes = new Float64Array(candidates.length);
  for (const gains of interactions?.coverage ?? []) {
    const counted = new Set<number>();
    for (const { indicator, value } of gains)
      for (const j of interactions?.indicators[indicator].needs ?? [])
        if (!counted.has(j) && counted.add(j)) stakes[j] += value;
  }
  return stakes;
}

/** The least delay that candidate `j` may have, given those that it needs. Infinity if one is not funded. */
export const readyAt = ({ interactions }: Formulation, delays: Int8Array, j: number): number =>
  interactions?.precedences[j].reduce(
    (ready, { first, lag }) =>
      first === j ? ready : delays[first] === OUT ? Infinity : Math.max(ready, delays[first] + lag),
    0,
  ) ?? 0;

/** The work of finding out whether grants can pay for one more option. */
export const flowWork = ({ grants }: Pick<Formulation, 'grants'>): number =>
  grants ? 40 + grants.arcs.length / 2 : 0;

/** For a formulation that is known to have them. */
export const interactionsOf = ({ interactions }: Formulation): Interactions => interactions as Interactions;

export const totalDelay = (delays: Int8Array): number => sum(delays.map((delay) => Math.max(0, delay)));

export const nothingFunded = ({ candidates }: Formulation): Int8Array =>
  new Int8Array(candidates.length).fill(OUT);

export function keepsSideConstraints(
  { sideConstraints, indicators }: Interactions,
  delays: Int8Array,
): boolean {
  return sideConstraints.every((row) => {
    const counted = row.terms.filter(({ anyOf }) => anyOf.some((k) => isOn(indicators[k], delays)));
    return isWithin(row, sum(counted.map(({ coefficient }) => coefficient)));
  });
}

/** The integer program's size: its options, and the gains to choose among. */
export const programSize = ({ candidates, interactions }: Formulation): number =>
  sum(candidates.map(({ delays }) => delays.length)) +
  sum(interactions?.coverage.map(({ length }) => length) ?? []);

export function solutionOf(formulation: Formulation, delays: Int8Array): Solution {
  const { candidates, projectCount } = formulation;
  return {
    value: valueOf(formulation, delays),
    cost: candidates.reduce((total, { cost }, j) => (delays[j] === OUT ? total : total + cost), 0),
    starts() {
      const starts = new Uint8Array(projectCount);
      candidates.forEach(({ project }, j) => (starts[project] = delays[j] + 1));
      return starts;
    },
  };
}

/** For a solution of this same problem. */
export function delaysOf({ candidates }: Formulation, solution: Pick<Solution, 'starts'>): Int8Array {
  const starts = solution.starts();
  const delays = new Int8Array(candidates.length);
  candidates.forEach(({ project }, j) => (delays[j] = starts[project] - 1));
  return delays;
}
