import { sum } from '../../../model/lists';
import type { Cents } from '../../../model/money';
import { solveMultipleChoice, leeway } from '../multipleChoice/dynamicProgram';
import { itemsBySpecies, type SetUnion } from '../../problem/items';
import type { Totals } from '../../problem/problem';
import { itemsIn } from './classes';
import { boundFrom, tightestRelaxation, type Relaxed } from '../multipleChoice/relaxation';
import { consider, isOver, type BranchState } from './state';
import { BARRED, OPEN, PAID, Shares } from './shares';

/** Rounds of splitting the shared costs anew: at first, and after each decision. */
const FIRST_ROUNDS = 30;
const LATER_ROUNDS = 4;
const DIVE_EVERY = 8;
/** Deeper searches never finish, and would overflow the stack. */
const MAX_DEPTH = 1000;

/** More than the rounding error of any bound on an instance whose items are worth this much. */
export const slackFor = (value: number): number => value * 1e-12 + 1e-9;

/** So low that no gain is given up for it. Above 0, it still tells cheaper plans from dearer ones. */
export const lowestMultiplier = ({ cost }: SetUnion): number => 0.5 / (sum(cost) || 1);

/**
 * Branch and bound for many rows with a few shared costs each. It fixes the shared rows on which the Lagrangian bound
 * leaves no doubt, branches on the others, and solves each leaf as a multiple-choice knapsack. Returns a bound on the
 * value, or undefined if the search was finished.
 */
export function branchOnShares(state: BranchState): number | undefined {
  const { instance, funds, allowance } = state;
  const shares = new Shares(instance);
  const { status, rows } = shares;
  const lowest = lowestMultiplier(instance);
  const slack = slackFor(sum(itemsBySpecies(instance).map(([best]) => best.value)));
  const openRows = (): number[] => [...status.keys()].filter((r) => status[r] === OPEN);
  const incumbentAfter = (spent: Cents): Totals => ({
    value: state.best.value,
    cost: state.best.cost - spent,
  });
  const roomUnder = (relaxed: Relaxed, spent: Cents): number =>
    leeway(
      boundFrom(relaxed, funds - spent) + slack,
      relaxed.multiplier,
      funds - spent,
      incumbentAfter(spent),
    );

  function tighten(open: readonly number[], spent: Cents, rounds: number): Relaxed {
    let relaxed = tightestRelaxation(shares, funds - spent, lowest, allowance);
    for (let round = 0; round < rounds && open.length > 0 && roomUnder(relaxed, spent) >= 0; round++) {
      if ((allowance.left -= (2 * shares.work * open.length) / rows.length) < 0 && round > 0) break;
      for (const r of open) shares.resplit(r, relaxed.multiplier);
      relaxed = tightestRelaxation(shares, funds - spent, lowest, allowance);
    }
    return relaxed;
  }

  function join(relaxed: Relaxed, spent: Cents, within = allowance): boolean {
    const { choices, finished } = solveMultipleChoice(shares, funds - spent, relaxed, {
      incumbent: incumbentAfter(spent),
      slack,
      allowance: within,
    });
    if (choices) consider(state, itemsIn(Array.from(choices, (k) => shares.choices[k]?.picks)));
    return finished;
  }

  /** Rounds the Lagrangian solution. A good incumbent, found early, prunes the most. */
  function dive(open: readonly number[], multiplier: number): void {
    const paying = open.map((r) => shares.advantage(r, multiplier) > 0);
    open.forEach((r, k) => (status[r] = paying[k] ? PAID : BARRED));
    const spent = shares.recount();
    if (spent <= funds)
      join(tightestRelaxation(shares, funds - spent, lowest, allowance), spent, { left: 20 * shares.work });
    for (const r of open) status[r] = OPEN;
    allowance.left -= 4 * shares.work;
  }

  let firstBound = Infinity;
  function search(depth: number): boolean {
    const spent = shares.recount();
    allowance.left -= shares.work / 2;
    if (spent > funds) return true;
    const open = openRows();
    const relaxed = tighten(open, spent, depth ? LATER_ROUNDS : FIRST_ROUNDS);
    if (depth === 0) firstBound = Math.floor(boundFrom(relaxed, funds) + slack);
    if (roomUnder(relaxed, spent) < 0) return true;
    if (open.length === 0) return join(relaxed, spent);
    const advantages = open.map((r) => shares.advantage(r, relaxed.multiplier));
    if (depth % DIVE_EVERY === 0) dive(open, relaxed.multiplier);
    if (isOver(state) || depth > MAX_DEPTH) return false;

    const room = roomUnder(relaxed, spent);
    if (room < 0) return true;
    const decide = (k: number, asPreferred: boolean): void =>
      void (status[open[k]] = advantages[k] > 0 === asPreferred ? PAID : BARRED);
    const doubtful = [...open.keys()].filter((k) => Math.abs(advantages[k]) <= room);
    for (const k of open.keys()) if (Math.abs(advantages[k]) > room) decide(k, true);
    const weight = (k: number): number => rows[open[k]].end - rows[open[k]].first;
    // The row with the most users settles the most.
    const next = doubtful.reduce((best, k) => (weight(k) > weight(best) ? k : best), doubtful[0]);
    const finished =
      next === undefined
        ? search(depth + 1)
        : [true, false].every((asPreferred) => {
            decide(next, asPreferred);
            return search(depth + 1);
          });
    for (const r of open) status[r] = OPEN;
    return finished;
  }

  return search(0) ? undefined : firstBound;
}
