import TinyQueue from 'tinyqueue';
import { oncePer } from '../../model/cache';
import { networkOf, withDependants } from '../../model/links';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import { begunRows, idOrder, type Portfolio } from '../../model/portfolio';
import { lastYearAllowed, type Settings } from '../../model/settings';
import { unstartable } from '../../model/windows';
import { valuedAt, type Catalogue } from '../../solver/problem/catalogue';
import { catalogueOf } from '../../solver/problem/catalogueOf';
import { rowsLocked, yearsBesidePins } from '../kept';
import { Selection } from './selection';

/** One row's line in the priority order. */
export interface Place {
  readonly row: number;
  /** From 1. The rows that come in together share one. */
  readonly priority: number;
  /** What it adds to all that stands above it, unweighted. */
  readonly benefit: number;
  readonly runningCost: Cents;
  readonly runningBenefit: number;
}

/** One step of the order: a project, with what it brings. */
export interface Entry {
  readonly row: number;
  /** Its own among them, and each after all that it needs. */
  readonly places: readonly Place[];
  readonly cost: Cents;
  readonly benefit: number;
}

/** Why no amount of money would give a row a place. */
export type Exclusion = 'lockedOut' | 'needsLockedOut' | 'hindered' | 'tooLong' | 'addsNothing';

export interface PriorityOrder {
  readonly entries: readonly Entry[];
  /** How many of the first entries have begun. */
  readonly begun: number;
  /** How many have begun or are locked in. */
  readonly committed: number;
  /** How many stand above the line. */
  readonly inPlan: number;
  /** In the order of their ids. */
  readonly apart: readonly { readonly row: number; readonly reason: Exclusion }[];
}

/** The rows left out that locks, the deadline or start windows rule out, each with its reason. */
function exclusions(
  { portfolio, windows }: Catalogue,
  settings: Settings,
  plan: Plan,
): Map<number, Exclusion> {
  const { lockedOut } = rowsLocked(portfolio, settings, plan);
  const { starts, ends } = yearsBesidePins(portfolio, settings, plan);
  const deadline = lastYearAllowed(portfolio, settings);
  const reasons = new Map<number, Exclusion>();
  const give = (reason: Exclusion, rows: Iterable<number>): void => {
    for (const row of rows) if (!plan.starts[row] && !reasons.has(row)) reasons.set(row, reason);
  };
  give('lockedOut', lockedOut);
  give('needsLockedOut', withDependants(networkOf(portfolio), lockedOut));
  give(
    'tooLong',
    [...ends.keys()].filter((row) => ends[row] > deadline),
  );
  give('hindered', unstartable(portfolio, windows, starts));
  return reasons;
}

/** Where each row stands in a list. */
function positionsIn(rows: ArrayLike<number>): Int32Array {
  const positions = new Int32Array(rows.length);
  for (let k = 0; k < rows.length; k++) positions[rows[k]] = k;
  return positions;
}

const positionsOf = oncePer(({ portfolio, ranking }: Catalogue) => ({
  byValue: positionsIn(ranking),
  byNeed: positionsIn(networkOf(portfolio).order),
}));

/** Takes the `candidates` one at a time, each time the one with the most added benefit for its added cost. */
function* bestValueFirst(
  catalogue: Catalogue,
  selection: Selection,
  candidates: readonly number[],
  allowed: Uint8Array,
): Generator<{ row: number; rows: number[]; ratio: number }> {
  const { byValue, byNeed } = positionsOf(catalogue);
  const offerOf = (row: number): { row: number; rows: number[]; ratio: number } => {
    const rows = selection.broughtBy(row, allowed);
    const gain = selection.gainFrom(rows);
    return { row, rows, ratio: gain && gain / rows.reduce((cost, i) => cost + catalogue.cost[i], 0) };
  };
  const waiting = new Set(candidates.filter((row) => !selection.has[row]));
  // Two free rows both have a ratio of Infinity. Their difference is NaN, which counts as a tie.
  const queue = new TinyQueue(
    [...waiting].map(offerOf),
    (a, b) => b.ratio - a.ratio || byValue[a.row] - byValue[b.row],
  );
  for (let queued = queue.pop(); queued; queued = queue.pop()) {
    if (selection.has[queued.row]) continue;
    // An offer that has fallen is found out here. One that has risen was queued again when it rose.
    const offer = offerOf(queued.row);
    if (offer.ratio < queued.ratio) {
      queue.push(offer);
      continue;
    }
    offer.rows.sort((a, b) => byNeed[a] - byNeed[b]);
    yield offer;
    for (const row of offer.rows) selection.add(row);
    for (const row of selection.helpedBy(offer.rows))
      if (waiting.has(row) && !selection.has[row]) queue.push(offerOf(row));
  }
}

/** Where waiting loses benefit, the plan's rows count from their start in it, and the others from their earliest. */
function valuedFor(portfolio: Portfolio, settings: Settings, plan: Plan): Catalogue {
  const catalogue = catalogueOf(portfolio, settings);
  if (!catalogue.losses) return catalogue;
  return valuedAt(
    catalogue,
    yearsBesidePins(portfolio, settings, plan).starts.map((first, row) => plan.starts[row] || first),
  );
}

function ordered(portfolio: Portfolio, settings: Settings, plan: Plan): PriorityOrder {
  const catalogue = valuedFor(portfolio, settings, plan);
  // Weights steer the order, as they do the plan. The benefits that are shown have none.
  const unweighted = catalogue.unweighted ?? catalogue;
  const [selection, tally] = [new Selection(catalogue), new Selection(unweighted)];
  const entries: Entry[] = [];
  let [runningCost, runningValue] = [0, 0];

  /** Returns how many entries there then are. Below the line, it stops at what adds nothing. */
  function append(candidates: readonly number[], allowed: Uint8Array): number {
    for (const { row, rows, ratio } of bestValueFirst(catalogue, selection, candidates, allowed)) {
      if (ratio === 0 && !plan.starts[row]) break;
      const [costBefore, valueBefore] = [runningCost, runningValue];
      const places = rows.map((i): Place => {
        const value = tally.gainFrom([i]);
        tally.add(i);
        return {
          row: i,
          priority: entries.length + 1,
          benefit: unweighted.toBenefit(value),
          runningCost: (runningCost += catalogue.cost[i]),
          runningBenefit: unweighted.toBenefit((runningValue += value)),
        };
      });
      const benefit = unweighted.toBenefit(runningValue - valueBefore);
      entries.push({ row, places, cost: runningCost - costBefore, benefit });
    }
    return entries.length;
  }

  const rows = idOrder(portfolio.projects);
  const isFunded = (row: number): boolean => plan.starts[row] > 0;
  const begun = append(begunRows(portfolio), plan.starts);
  const committed = append(rowsLocked(portfolio, settings, plan).lockedIn.filter(isFunded), plan.starts);
  const inPlan = append(rows.filter(isFunded), plan.starts);
  const excluded = exclusions(catalogue, settings, plan);
  const allowed = plan.starts.map((_, row) => Number(!excluded.has(row)));
  append(
    rows.filter((row) => allowed[row]),
    allowed,
  );
  const apart = rows
    .filter((row) => !selection.has[row])
    .map((row) => ({ row, reason: excluded.get(row) ?? 'addsNothing' }));
  return { entries, begun, committed, inPlan, apart };
}

const orders = oncePer((portfolio: Portfolio) =>
  oncePer((settings: Settings) => oncePer((plan: Plan) => ordered(portfolio, settings, plan))),
);

/** The plan's own projects and then the rest, each side by value for money. docs/model.md defines it. */
export const priorityOrder = (portfolio: Portfolio, settings: Settings, plan: Plan): PriorityOrder =>
  orders(portfolio)(settings)(plan);

export const placesIn = oncePer(({ entries }: PriorityOrder): Place[] =>
  entries.flatMap(({ places }) => places),
);
