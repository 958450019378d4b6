import { fitsAt, usage } from '../../model/budget';
import type { LinkedCatalogue } from '../catalogue';
import { waitsAmong, windowsFor } from '../windows';
import { withCandidates, type Candidate, type Limits, type Problem } from '../yearly/problem';
import { marketFor, type Frame } from './frame';
import { EMPTY_BASKET, type Market } from './market';

/** A yearly problem with the market that its prizes are the offers of, in the same order. */
export interface LinkedProblem extends Problem {
  readonly market: Market;
  /** The value that the required rows give. */
  readonly baseValue: number;
  /** Each row's place among the candidates. */
  readonly placeOf: ReadonlyMap<number, number>;
}

/** The rows with costs that are required or, unless `requiredOnly`, that some offer which could fit needs. */
export function linkedProblem(
  catalogue: LinkedCatalogue,
  frame: Frame,
  money: Limits,
  requiredOnly = false,
): LinkedProblem {
  const { projects, links, cost, duration } = catalogue;
  const { years, carryOver, limits } = money;
  const { earliest, latest } = windowsFor(catalogue, frame.required, frame.pins, years);
  const candidateOf = projects.map(({ costs }, project): Candidate | undefined => {
    const required = frame.required[project] > 0;
    if (costs.length === 0 || (requiredOnly && !required) || frame.ends[project] > years) return undefined;
    const used = usage(costs, carryOver ? years - earliest[project] + 1 : costs.length, carryOver);
    const delays = Array.from(
      { length: latest[project] - earliest[project] + 1 },
      (_, k) => earliest[project] - 1 + k,
    ).filter((delay) => required || fitsAt(used, limits, delay));
    return delays.length
      ? { project, value: 0, cost: cost[project], required, delays, usage: used }
      : undefined;
  });
  const { market, base } = requiredOnly
    ? { market: { cost, speciesCount: 0, offers: [] }, base: EMPTY_BASKET }
    : marketFor(catalogue, frame);
  const offers = market.offers.filter(({ bill }) => bill.every((row) => candidateOf[row]));
  const wanted = frame.required.slice();
  for (const { bill } of offers) for (const row of bill) wanted[row] = 1;
  const rows = links.order.filter((row) => wanted[row] && duration[row]);
  const placeOf = new Map(rows.map((row, place) => [row, place]));
  const prizes = offers.map(({ row, gains }) => ({
    gains,
    needs: (duration[row] ? [{ row }] : links.parts[row]).map((part) => placeOf.get(part.row) as number),
  }));
  return {
    ...withCandidates(
      money,
      rows.map((row) => candidateOf[row] as Candidate),
    ),
    ties: { waits: waitsAmong(catalogue, rows), prizes },
    market: { ...market, offers },
    baseValue: base.value,
    placeOf,
  };
}
