import { MAX_YEARS } from '../../model/limits';
import { listUnder } from '../../model/lists';
import { sum } from '../../model/portfolio';
import { linksOf } from './catalogue';
import type { Candidate, CoverageTerm, Indicator, Interactions, SideConstraint } from './formulation';
import type { SetUnion } from './items';
import type { Problem } from './problem';
import type { Row } from './statement';
import { earliestStarts, precedencesAmong } from './timing';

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

  /** For a project or a combination, with a delay from `from` to `to`. Undefined if it cannot be funded. */
  of(project: number, from = 0, to = MAX_YEARS): number | undefined {
    const key = (project * (MAX_YEARS + 1) + from) * (MAX_YEARS + 1) + to;
    if (this.known.has(key)) return this.known.get(key);
    const { catalogue, barred } = this.problem.statement;
    const isCombination = catalogue.duration[project] === 0;
    const parts = isCombination ? linksOf(catalogue).parts[project] : [{ row: project }];
    if (barred[project] || parts.some(({ row }) => !this.placeOf.has(row))) return undefined;
    this.known.set(key, this.all.length);
    return (
      this.all.push({
        needs: parts.map(({ row }) => this.placeOf.get(row) as number),
        from,
        to,
        isCombination,
      }) - 1
    );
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

/** Gives a project's gain at each delay, where that depends on the start year. A combination counts from its last part. */
function gainsByDelay({
  statement,
  budget,
  isTimed,
}: Problem): ((project: number, value: number) => number[]) | undefined {
  const { catalogue, pins, valueAt } = statement;
  if (!valueAt) return undefined;
  const earliest = earliestStarts(
    catalogue,
    pins.map(() => 1),
    pins,
  );
  return (project, value) =>
    Array.from(budget.limits, (_, delay) => valueAt(value, project, isTimed ? delay + 1 : earliest[project]));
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
  const byDelay = gainsByDelay(problem);

  const bySpecies = new Map<number, { project: number; value: number }[]>();
  for (const { row, gains } of objective === 'nothing' ? [] : instance.items)
    for (const { species, value } of gains) listUnder(bySpecies, species, { project: row, value });
  const ownGains = bare.map((): number[] => []);
  const coverage: CoverageTerm[] = [];
  for (const rivals of bySpecies.values()) {
    const place = rivals.length === 1 ? placeOf.get(rivals[0].project) : undefined;
    if (place !== undefined) {
      ownGains[place].push(rivals[0].value);
      continue;
    }
    const gains = rivals.flatMap(({ project, value }) =>
      (byDelay?.(project, value) ?? [value]).map((gain, delay) => ({
        indicator: indicators.of(project, 0, byDelay && delay) as number,
        value: gain,
      })),
    );
    coverage.push(gains.sort((a, b) => b.value - a.value));
  }

  const candidates = bare.map((candidate, j): Candidate => {
    if (!byDelay) return { ...candidate, value: sum(ownGains[j]) };
    const each = ownGains[j].map((value) => byDelay(candidate.project, value));
    const values = Array.from(problem.budget.limits, (_, delay) => sum(each.map((gains) => gains[delay])));
    return { ...candidate, value: values[0], values };
  });
  const precedences = precedencesAmong(statement.catalogue, projects).map((own) =>
    isTimed ? own : own.map((precedence) => ({ ...precedence, lag: 0 })),
  );
  const sideConstraints = statement.rows.map((row) => sideConstraintOf(row, indicators));
  return {
    candidates,
    interactions: { precedences, indicators: indicators.all, coverage, sideConstraints, instance, placeOf },
  };
}
