import type { Cents } from '../../../model/money';
import { sum } from '../../../model/portfolio';
import { joinMenus, leeway } from '../multipleChoice/dynamicProgram';
import { offersBySpecies, type Mark, type Market } from '../../problem/items';
import { offersIn } from './classes';
import { boundFrom, clearingTrade, type Trade } from '../multipleChoice/relaxation';
import { consider, isOver, type Quest } from './state';
import { BARRED, OPEN, PAID, Shares } from './shares';

/** Rounds of splitting the shared costs anew: at first, and after each decision. */
const FIRST_ROUNDS = 30;
const LATER_ROUNDS = 4;
const DIVE_EVERY = 8;
/** Deeper searches never finish, and would overflow the stack. */
const MAX_DEPTH = 1000;

/** More than the rounding error of any bound on a market whose offers are worth this much. */
export const slackFor = (value: number): number => value * 1e-12 + 1e-9;

/** So low that no gain is given up for it. Above 0, it still tells cheaper plans from dearer ones. */
export const lowestPrice = ({ cost }: Market): number => 0.5 / (sum(cost) || 1);

/**
 * For many rows with a few shared costs each. It puts a price on money, settles the shared rows on which the
 * bound leaves no doubt, branches on the others, and joins what is left exactly. Returns a bound on the value, or
 * undefined if the search was finished.
 */
export function branchOnShares(quest: Quest): number | undefined {
  const { market, funds, allowance } = quest;
  const shares = new Shares(market);
  const { status, rows } = shares;
  const lowest = lowestPrice(market);
  const slack = slackFor(sum(offersBySpecies(market).map(([best]) => best.value)));
  const openRows = (): number[] => [...status.keys()].filter((r) => status[r] === OPEN);
  const markAfter = (spent: Cents): Mark => ({ value: quest.best.value, cost: quest.best.cost - spent });
  const roomUnder = (trade: Trade, spent: Cents): number =>
    leeway(boundFrom(trade, funds - spent) + slack, trade.price, funds - spent, markAfter(spent));

  function tighten(open: readonly number[], spent: Cents, rounds: number): Trade {
    let trade = clearingTrade(shares, funds - spent, lowest, allowance);
    for (let round = 0; round < rounds && open.length > 0 && roomUnder(trade, spent) >= 0; round++) {
      if ((allowance.left -= (2 * shares.work * open.length) / rows.length) < 0 && round > 0) break;
      for (const r of open) shares.resplit(r, trade.price);
      trade = clearingTrade(shares, funds - spent, lowest, allowance);
    }
    return trade;
  }

  function join(trade: Trade, spent: Cents, within = allowance): boolean {
    const { choices, finished } = joinMenus(shares, funds - spent, trade, {
      mark: markAfter(spent),
      slack,
      allowance: within,
    });
    if (choices) consider(quest, offersIn(Array.from(choices, (k) => shares.choices[k]?.picks)));
    return finished;
  }

  /** A good plan early, from the rows that pay at the price, makes the bounds bite. */
  function dive(open: readonly number[], price: number): void {
    const paying = open.map((r) => shares.advantage(r, price) > 0);
    open.forEach((r, k) => (status[r] = paying[k] ? PAID : BARRED));
    const spent = shares.recount();
    if (spent <= funds)
      join(clearingTrade(shares, funds - spent, lowest, allowance), spent, { left: 20 * shares.work });
    for (const r of open) status[r] = OPEN;
    allowance.left -= 4 * shares.work;
  }

  let firstBound = Infinity;
  function search(depth: number): boolean {
    const spent = shares.recount();
    allowance.left -= shares.work / 2;
    if (spent > funds) return true;
    const open = openRows();
    const trade = tighten(open, spent, depth ? LATER_ROUNDS : FIRST_ROUNDS);
    if (depth === 0) firstBound = Math.floor(boundFrom(trade, funds) + slack);
    if (roomUnder(trade, spent) < 0) return true;
    if (open.length === 0) return join(trade, spent);
    const advantages = open.map((r) => shares.advantage(r, trade.price));
    if (depth % DIVE_EVERY === 0) dive(open, trade.price);
    if (isOver(quest) || depth > MAX_DEPTH) return false;

    const room = roomUnder(trade, spent);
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
