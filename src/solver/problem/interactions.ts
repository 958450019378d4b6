import { MAX_YEARS } from '../../model/limits';
import { listUnder, sum } from '../../model/lists';
import { linksOf } from './catalogue';
import type { Candidate, CoverageTerm, Indicator, Interactions, SideConstraint } from './formulation';
import type { Item, SetUnion } from './items';
import { valuesByStart, type Problem } from './problem';
import type { Row } from './statement';
import { precedencesAmong } from './timing';

/** For a project or a combination, with a delay from `from` to `to`. Undefined if it cannot be funded. */
export function indicatorOf(
  { statement: { catalogue, barred } }: Problem,
  placeOf: ReadonlyMap<number, number>,
  project: number,
  from = 0,
  to = MAX_YEARS,
): Indicator | undefined {
  const isCombination = catalogue.duration[project] === 0;
  const parts = isCombination ? linksOf(catalogue).parts[project] : [{ row: project }];
  if (barred[project] || parts.some(({ row }) => !placeOf.has(row))) return undefined;
  return { needs: parts.map(({ row }) => placeOf.get(row) as number), from, to, isCombination };
}

/** The indicators of one formulation, each made when it is first asked for. */
class Indicators {
  readonly all: Indicator[] = [];
  private readonly known = new Map<number, number>();
  private readonly problem: Problem;
  private readonly placeOf: ReadonlyMap<number, number>;

  constructor(problem: Problem, placeOf: ReadonlyMap<number, number>) {
    this.problem = problem;
    this.placeOf = placeOf;
  }

  /** The place of the project's indicator in `all`. */
  of(project: number, from = 0, to = MAX_YEARS): number | undefined {
    const key = (project * (MAX_YEARS + 1) + from) * (MAX_YEARS + 1) + to;
    if (this.known.has(key)) return this.known.get(key);
    const indicator = indicatorOf(this.problem, this.placeOf, project, from, to);
    if (!indicator) return undefined;
    this.known.set(key, this.all.length);
    return this.all.push(indicator) - 1;
  }

  /** Where start years are not chosen, a year that is asked for only has to be early enough. */
  starting(project: number, start: number): number | undefined {
    const { isTimed, years, statement } = this.problem;
    if (isTimed) return this.of(project, start - 1, start - 1);
    return start - 1 + statement.catalogue.duration[project] > years ? undefined : this.of(project);
  }
}

function sideConstraintOf({ terms, min, max }: Row, indicators: Indicators): SideConstraint {
  const written = terms.map(({ anyOf, start, coefficient }) => ({
    anyOf: anyOf.flatMap((i) => (start ? indicators.starting(i, start) : indicators.of(i)) ?? []),
    coefficient,
  }));
  return { terms: written.filter(({ anyOf, coefficient }) => anyOf.length && coefficient), min, max };
}

/** By species, a row's gain at each delay, where that depends on the start year. */
function gainsByDelay(problem: Problem, { row, gains }: Item): Map<number, number[]> | undefined {
  const { losses } = problem.statement.catalogue;
  if (!valuesByStart(problem) || !losses?.loses(row)) return undefined;
  const bySpecies = new Map(gains.map(({ species }) => [species, Array<number>(problem.years).fill(0)]));
  for (let delay = problem.statement.starts[row] - 1; delay < problem.years; delay++)
    for (const { species, value } of losses.gainsAt(row, delay + 1))
      bySpecies.get(species)?.fill(value, delay, delay + 1);
  return bySpecies;
}

interface Rival {
  readonly project: number;
  readonly value: number;
  readonly values?: readonly number[];
}

/**
 * Adds the precedences, the side constraints and the values. A gain with no rival goes into its candidate's own value,
 * and the others into coverage terms.
 */
export function withInteractions(
  problem: Problem,
  bare: readonly Candidate[],
  instance: SetUnion,
): { candidates: Candidate[]; interactions: Interactions } {
  const { statement, isTimed, objective } = problem;
  const projects = bare.map(({ project }) => project);
  const placeOf = new Map(projects.map((project, place) => [project, place]));
  const indicators = new Indicators(problem, placeOf);

  const bySpecies = new Map<number, Rival[]>();
  for (const item of objective === 'nothing' ? [] : instance.items) {
    const byDelay = gainsByDelay(problem, item);
    for (const { species, value } of item.gains)
      listUnder(bySpecies, species, { project: item.row, value, values: byDelay?.get(species) });
  }
  const ownGains = bare.map((): Rival[] => []);
  const coverage: CoverageTerm[] = [];
  for (const rivals of bySpecies.values()) {
    const place = rivals.length === 1 ? placeOf.get(rivals[0].project) : undefined;
    if (place !== undefined) {
      ownGains[place].push(rivals[0]);
      continue;
    }
    // A gain that fades counts if the row, or every part of a combination, has started by that delay.
    const gains = rivals.flatMap(({ project, value, values }) =>
      values
        ? values.flatMap((gain, delay) =>
            gain > (values[delay + 1] ?? 0)
              ? { indicator: indicators.of(project, 0, delay) as number, value: gain }
              : [],
          )
        : { indicator: indicators.of(project) as number, value },
    );
    coverage.push(gains.sort((a, b) => b.value - a.value));
  }

  const candidates = bare.map((candidate, j): Candidate => ({
    ...candidate,
    value: sum(ownGains[j].map(({ value }) => value)),
    values: ownGains[j][0]?.values?.map((_, delay) =>
      sum(ownGains[j].map(({ values = [] }) => values[delay])),
    ),
  }));
  const precedences = precedencesAmong(statement.catalogue, projects).map((own) =>
    isTimed ? own : own.map((precedence) => ({ ...precedence, lag: 0 })),
  );
  const sideConstraints = statement.rows.map((row) => sideConstraintOf(row, indicators));
  return {
    candidates,
    interactions: { precedences, indicators: indicators.all, coverage, sideConstraints, instance, placeOf },
  };
}
