import { isLinked } from '../../../model/links';
import type { Cents } from '../../../model/money';
import { sum } from '../../../model/portfolio';
import { isLeast, isOfMoney, rowsIn, type Quota } from '../../../model/rules';
import type { LinkedCatalogue } from '../../problem/catalogue';
import { capsFor, type Frame } from '../../linked/frame';
import { byMerit, type Selection, type Selector } from '../knapsack/knapsack';
import { solverForGroups } from './enumeration';
import type { Group, Span } from './multipliers';

const STEPS_PER_UNIT = 16;

/** The best choice for some funds; or proof that the rules cannot hold; or neither, where the work ran out. */
export type ExactChoice = (funds: Cents, work: number) => Selection | 'never' | undefined;

/** An exact method for funds in hand, where projects are not linked and all the rules are on one column. */
export function exactChoice(
  catalogue: LinkedCatalogue,
  frame: Frame,
  quotas: readonly Quota[],
  deadline?: number,
): ExactChoice | undefined {
  const { portfolio, value, cost, ranking } = catalogue;
  if (isLinked(portfolio) || quotas.some(({ column }) => column !== quotas[0].column)) return undefined;
  const { required, barred, ends } = frame;
  const names = [...new Set(quotas.map(({ group }) => group))];
  const groupOf = new Int32Array(value.length).fill(names.length);
  names.forEach((group, g) => rowsIn(portfolio, { ...quotas[0], group }).forEach((i) => (groupOf[i] = g)));
  const members = Array.from({ length: names.length + 1 }, (_, g) =>
    ranking.filter((i) => groupOf[i] === g && !barred[i]),
  );

  const spanOf = (g: number, ofMoney: boolean): Span => {
    const own = quotas.filter(({ group, kind }) => group === names[g] && isOfMoney(kind) === ofMoney);
    const amounts = (least: boolean): number[] =>
      own.filter(({ kind }) => isLeast(kind) === least).map(({ amount }) => amount);
    const locked = members[g].reduce((total, i) => total + required[i] * (ofMoney ? cost[i] : 1), 0);
    return { least: Math.max(locked, ...amounts(true)) - locked, most: Math.min(...amounts(false)) - locked };
  };
  const groupsWithin = (years: number): Group[] =>
    members.map((all, g) => {
      const rows = all.filter((i) => !required[i] && ends[i] <= years);
      return {
        rows,
        value: Float64Array.from(rows, (i) => value[i]),
        cost: Float64Array.from(rows, (i) => cost[i]),
        count: spanOf(g, false),
        money: spanOf(g, true),
      };
    });
  const caps = capsFor(frame, deadline).map(({ years, divisor }) => ({
    divisor,
    at: solverForGroups(groupsWithin(years)),
  }));
  const [baseValue, baseCost] = [value, cost].map((amounts) => sum(amounts.filter((_, i) => required[i])));

  return (funds, work) => {
    if (funds < baseCost) return 'never';
    const allowance = { left: work * STEPS_PER_UNIT };
    const promising = caps
      .map(({ divisor, at }) => ({ divisor, ...at(funds - baseCost) }))
      .filter(({ bound }) => bound >= 0)
      .sort(
        (a, b) =>
          (baseValue + b.bound) / b.divisor - (baseValue + a.bound) / a.divisor || a.divisor - b.divisor,
      );
    let best: Selection | undefined;
    for (const { divisor, pick } of promising) {
      const picked = pick(best ? Math.ceil((best.value * divisor) / best.divisor) - baseValue : 0, allowance);
      if (!picked) return undefined;
      if (picked === 'never') continue;
      const chosen = (): Uint8Array =>
        picked.rows.reduce((all, i) => all.fill(1, i, i + 1), required.slice());
      const rival = {
        value: baseValue + picked.value,
        cost: baseCost + picked.cost,
        divisor,
        proven: true,
        gap: 0,
        chosen,
      };
      if (!best || byMerit(rival, best) < 0) best = rival;
    }
    return best
      ? { ...best, work: work - allowance.left / STEPS_PER_UNIT + 24 * caps.length * value.length }
      : 'never';
  };
}

const WORK_PER_TRY = 1_000_000;

/** For drawing the curve, from the least funds that meet the rules. Undefined if those cannot be proven. */
export function exactSelector(exact: ExactChoice, peak: Selection): Selector | undefined {
  let cheapest = peak;
  for (let tooLittle = -1; cheapest.cost - tooLittle > 1;) {
    const funds = Math.floor((tooLittle + cheapest.cost + 1) / 2);
    const found = exact(Math.min(funds, cheapest.cost - 1), WORK_PER_TRY);
    if (!found) return undefined;
    if (found === 'never') tooLittle = Math.min(funds, cheapest.cost - 1);
    else cheapest = found;
  }
  const select = (funds: Cents, work: number): Selection => {
    const found = exact(funds, work);
    return typeof found === 'object' ? found : { ...cheapest, proven: false, work };
  };
  return { minimumFunds: cheapest.cost, select };
}
