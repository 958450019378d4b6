import { sum } from '../../../model/lists';
import {
  isOn,
  optionValue,
  type Formulation,
  type Interactions,
  type SideConstraint,
} from '../../problem/formulation';
import { Builder, valueOfColumns, type Entry, type Whether } from './builder';
import { inDigits, inFractions, type Notation } from './digits';
import { addTransport, type Option } from './transport';

/** HiGHS works to absolute tolerances, so values are brought to a size that suits them. */
const LARGEST_VALUE = 1e7;

/** A formulation as an integer program. Its first columns are the options, and its first rows the limits. */
export interface Program {
  readonly builder: Builder;
  readonly options: readonly Option[];
  /** The objective is the value over the formulation's base, times this. */
  readonly valueScale: number;
  /** The cents that 1 stands for in the row of each limit. */
  readonly units: Float64Array;
  /** Where there are grants: the columns of what free money pays. */
  readonly freeMoney: Whether;
  /** In an elastic program: for each side constraint, whether it is kept. */
  readonly kept: readonly Whether[];
}

/** Whether a candidate is funded with a delay from `from` to `to`. */
type Started = (candidate: number, from?: number, to?: number) => Whether;

function addPrecedences(builder: Builder, { candidates, interactions }: Formulation, started: Started): void {
  interactions?.precedences.forEach((own, j) => {
    for (const { first, lag } of own.filter(({ next }) => next === j))
      for (const delay of candidates[j].delays)
        builder.onlyIf(started(j, 0, delay), started(first, 0, delay - lag));
  });
}

/** An indicator may be off though its needs are met, unless that would get round some greatest amount. */
function addIndicators(
  builder: Builder,
  interactions: Interactions,
  started: Started,
  isElastic: boolean,
): Whether[] {
  const capped = new Set(
    interactions.sideConstraints.flatMap(({ max, terms }) =>
      terms.flatMap(({ anyOf, coefficient }) => (max < Infinity || coefficient < 0 ? anyOf : [])),
    ),
  );
  return interactions.indicators.map((indicator, k) => {
    const needs = indicator.needs.map((j) => started(j, indicator.from, indicator.to));
    // A combination goes off when it is locked out, and an elastic program decides that too.
    const isFree = isElastic && indicator.isCombination;
    if (needs.length === 1 && !isFree) return needs[0];
    const whether = builder.column((delays) => isOn(indicator, delays));
    for (const need of needs) builder.onlyIf(whether, need);
    if (capped.has(k) && !isFree)
      builder.row(-Infinity, needs.length - 1, [
        [1, needs.flat()],
        [-1, whether],
      ]);
    return whether;
  });
}

function addCoverage(
  builder: Builder,
  { coverage }: Interactions,
  on: readonly Whether[],
  valueScale: number,
): void {
  for (const gains of coverage) {
    const credited = gains.map((gain) =>
      gains.length === 1
        ? on[gain.indicator]
        : builder.column(
            (_, values) => gain === gains.find((one) => valueOfColumns(on[one.indicator], values)),
          ),
    );
    gains.forEach(({ value }, k) => builder.reward(credited[k], value * valueScale));
    if (gains.length === 1) continue;
    builder.row(-Infinity, 1, [[1, credited.flat()]]);
    gains.forEach(({ indicator }, k) => builder.onlyIf(credited[k], on[indicator]));
  }
}

function addSideConstraint(
  builder: Builder,
  { terms, min, max }: SideConstraint,
  on: readonly Whether[],
  how: { lowDigits: boolean; onlyWhere: Whether },
): void {
  const entries = terms.map(({ anyOf, coefficient }): Entry => {
    if (anyOf.length === 1) return [coefficient, on[anyOf[0]]];
    const each = anyOf.map((k) => on[k]);
    const any = builder.column((_, values) => valueOfColumns(each.flat(), values) > 0);
    if (min > 0) builder.onlyIf(any, each.flat());
    if (max < Infinity) for (const one of each) builder.onlyIf(one, any);
    return [coefficient, any];
  });
  // A count of decisions is small enough to be written as it is.
  if (terms.some(({ coefficient }) => coefficient < 0)) return builder.row(min, max, entries);
  if (max < Infinity) builder.limit(inDigits(max), entries, how);
  if (min <= 0) return;
  // A least amount is a greatest one for what is left out, so that rounding down keeps every plan here too.
  const spare = sum(entries.map(([coefficient]) => coefficient)) - min;
  if (spare >= 0) builder.limit(inDigits(spare), entries, { ...how, ofZeros: true });
  else builder.row(-Infinity, how.onlyWhere.length - 1, [[1, how.onlyWhere]]);
}

/**
 * Which of several equal plans HiGHS gives depends on the very numbers in the program and on their order, so changing
 * those changes users' schedules. In an elastic program the first `elasticRows` side constraints may be broken.
 */
export function programOf(formulation: Formulation, notation: Notation, elasticRows = 0): Program {
  const { candidates, limits, years, interactions, grants } = formulation;
  const builder = new Builder();
  const lowDigits = notation === 'twoDigits';
  const largest = [...candidates, ...(interactions?.coverage.map(([best]) => best) ?? [])].reduce(
    (most, { value }) => Math.max(most, value),
    1,
  );
  const valueScale = Math.min(1, LARGEST_VALUE / largest);

  const options = candidates.flatMap(({ delays }, candidate) =>
    delays.map((delay) => ({ candidate, delay })),
  );
  const optionsOf = candidates.map((): number[] => []);
  const spending = Array.from(limits, (): Entry[] => []);
  options.forEach(({ candidate, delay }, k) => {
    const whether = builder.column((delays) => delays[candidate] === delay);
    builder.reward(whether, optionValue(candidates[candidate], delay) * valueScale);
    optionsOf[candidate].push(k);
    candidates[candidate].usage
      .subarray(0, years - delay)
      .forEach((used, at) => spending[delay + at].push([used, whether]));
  });
  const written = Array.from(limits, notation === 'fractions' ? inFractions : inDigits);
  written.forEach((limit, year) => builder.limit(limit, spending[year], { lowDigits }));
  candidates.forEach(({ required }, j) => builder.row(Number(required), 1, [[1, optionsOf[j]]]));
  const freeMoney = grants ? addTransport(builder, formulation, grants, options, notation) : [];
  const program = {
    builder,
    options,
    valueScale,
    freeMoney,
    units: Float64Array.from(written, ({ unit }) => unit),
  };
  if (!interactions) return { ...program, kept: [] };

  const started: Started = (j, from = 0, to = Infinity) =>
    optionsOf[j].filter((k) => options[k].delay >= from && options[k].delay <= to);
  addPrecedences(builder, formulation, started);
  const on = addIndicators(builder, interactions, started, elasticRows > 0);
  addCoverage(builder, interactions, on, valueScale);
  const kept = interactions.sideConstraints.map((row, k) => {
    const onlyWhere = k < elasticRows ? builder.column(() => 0) : [];
    addSideConstraint(builder, row, on, { lowDigits, onlyWhere });
    return onlyWhere;
  });
  return { ...program, kept };
}
