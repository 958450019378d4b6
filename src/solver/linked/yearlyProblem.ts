import { fitsAt, usage, type Limits } from '../../model/budget';
import { headsAmong, isLeast, isOfMoney, rowsIn, type Quota } from '../../model/rules';
import type { LinkedCatalogue } from '../problem/catalogue';
import { precedencesAmong, windowsFor } from '../problem/timing';
import { withCandidates, type Bound, type Candidate, type Problem, type Ties } from '../problem/formulation';
import { setUnionOf, type Frame } from './frame';
import { NO_ITEMS, type SetUnion } from '../problem/items';

/** A yearly problem with the instance that its prizes are the items of, in the same order. */
export interface LinkedProblem extends Problem {
  readonly ties: Ties;
  readonly instance: SetUnion;
  /** The value that the required rows give. */
  readonly baseValue: number;
  /** Each row's place among the candidates. */
  readonly placeOf: ReadonlyMap<number, number>;
}

export interface Scope {
  readonly requiredOnly?: boolean;
  readonly quotas?: readonly Quota[];
  /** For funds in hand, which are one limit with no choice of start: the years within which all must end. */
  readonly within?: number;
}

/** The rows with costs that are required or, unless `requiredOnly`, that some item which could fit needs. */
export function linkedProblem(
  catalogue: LinkedCatalogue,
  frame: Frame,
  money: Limits,
  { requiredOnly = false, quotas = [], within }: Scope = {},
): LinkedProblem {
  const { portfolio, projects, links, cost, duration } = catalogue;
  const { years, carryOver, limits } = money;
  const { earliest, latest } = windowsFor(catalogue, frame.required, frame.pins, years);
  const candidateOf = projects.map(({ costs, began }, project): Candidate | undefined => {
    const required = frame.required[project] > 0;
    if (
      costs.length === 0 ||
      frame.barred[project] ||
      (requiredOnly && !required) ||
      frame.ends[project] > (within ?? years)
    )
      return undefined;
    if (within)
      return {
        project,
        value: 0,
        cost: cost[project],
        required,
        delays: [0],
        usage: cost.subarray(project, project + 1),
      };
    const used = usage(costs, carryOver ? years - earliest[project] + 1 : costs.length, carryOver);
    const delays = Array.from(
      { length: latest[project] - earliest[project] + 1 },
      (_, k) => earliest[project] - 1 + k,
    ).filter((delay) => required || fitsAt(used, limits, delay));
    return delays.length
      ? { project, value: 0, cost: cost[project], required, begun: began !== undefined, delays, usage: used }
      : undefined;
  });
  const { instance, base } = requiredOnly
    ? { instance: { cost, speciesCount: 0, items: [] }, base: NO_ITEMS }
    : setUnionOf(catalogue, frame, new Set(quotas.flatMap((quota) => rowsIn(portfolio, quota))));
  const items = instance.items.filter(({ elements }) => elements.every((row) => candidateOf[row]));
  const wanted = frame.required.slice();
  for (const { elements } of items) for (const row of elements) wanted[row] = 1;
  const rows = links.order.filter((row) => wanted[row] && duration[row]);
  const placeOf = new Map(rows.map((row, place) => [row, place]));
  const prizes = items.map(({ row, gains }) => ({
    gains,
    needs: (duration[row] ? [{ row }] : links.parts[row]).map((part) => placeOf.get(part.row) as number),
  }));
  const prizeOf = new Map(items.map(({ row }, k) => [row, k]));
  const bounds = quotas.map((quota): Bound => {
    const members = rowsIn(portfolio, quota);
    const ofMoney = isOfMoney(quota.kind);
    return {
      isLeast: isLeast(quota.kind),
      amount: quota.amount,
      payers: ofMoney ? members.flatMap((row) => placeOf.get(row) ?? []) : [],
      heads: ofMoney
        ? []
        : headsAmong(
            portfolio,
            members.filter((row) => prizeOf.has(row)),
          ).map((head) => head.map((row) => prizeOf.get(row) as number)),
    };
  });
  const precedences = precedencesAmong(catalogue, rows).map((own) =>
    within ? own.map((precedence) => ({ ...precedence, lag: 0 })) : own,
  );
  return {
    ...withCandidates(
      money,
      rows.map((row) => candidateOf[row] as Candidate),
    ),
    ties: { precedences, prizes, bounds },
    instance: { ...instance, items },
    baseValue: base.value,
    placeOf,
  };
}
