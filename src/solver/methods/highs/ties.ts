import type { Highs, Model } from 'highs';
import { sum } from '../../../model/lists';
import { commonDivisor } from '../../arithmetic';
import { withFreeMoney, type GrantNetwork } from '../../problem/flow';
import { OUT, valueOf, type Formulation } from '../../problem/formulation';
import { Purse } from '../../problem/purse';
import { addLeastValue, solve, type Run } from './integerProgram';
import type { Program } from './program';

// Choosing among the solutions that have the same value.

type RunWithStart = Run & { readonly from: Int8Array };

/** A solution worth at least `value` whose columns' prices add up to the least. */
function cheapestWorthAtLeast(
  highs: Highs,
  run: Run,
  value: number,
  priceOf: (program: Program) => (column: number) => number,
): Int8Array | undefined {
  const { formulation } = run;
  const amend = (model: Model, program: Program): void => {
    const price = priceOf(program);
    run.amend?.(model, program);
    program.builder.columns.forEach((_, k) => model.changeColCost(k, -price(k) || 0));
    addLeastValue(model, program, value - formulation.baseValue);
  };
  const { delays } = solve(highs, { ...run, amend, enough: -Infinity });
  return delays && valueOf(formulation, delays) >= value ? delays : undefined;
}

/** Among the solutions worth as much as `from`, one whose options' prices add up to the least. */
export function leastOfEqual(
  highs: Highs,
  run: RunWithStart,
  price: (j: number, delay: number) => number,
): Int8Array {
  const { formulation, from } = run;
  const delays = cheapestWorthAtLeast(
    highs,
    run,
    valueOf(formulation, from),
    ({ options }) =>
      (k) =>
        k < options.length ? price(options[k].candidate, options[k].delay) : 0,
  );
  const totalOf = (plan: Int8Array): number =>
    sum(Array.from(plan, (delay, j) => (delay === OUT ? 0 : price(j, delay))));
  return delays && totalOf(delays) < totalOf(from) ? delays : from;
}

/** The same run, from an equal solution that needs the least free money, and with no more of it than that. */
function withLeastFreeMoney(highs: Highs, run: RunWithStart, grants: GrantNetwork): RunWithStart {
  const given = (free: number): Formulation => ({ ...run.formulation, grants: withFreeMoney(grants, free) });
  const needOf = (delays: Int8Array): number => new Purse(given(0), delays).flow?.unpaid ?? 0;
  const value = valueOf(run.formulation, run.from);
  let { from } = run;
  let need = needOf(from);
  // HiGHS sees rounded amounts, so it is asked again with a cent less until it finds nothing.
  while (need > 0 && run.allowance.left > 0) {
    const tighter = { ...run, formulation: given(need - 1), from: undefined };
    const less = cheapestWorthAtLeast(
      highs,
      tighter,
      value,
      ({ freeMoney }) =>
        (k) =>
          Number(freeMoney.includes(k)),
    );
    if (!less) break;
    from = less;
    need = needOf(from);
  }
  return { ...run, formulation: given(need), from };
}

/** With funds in hand: among the solutions worth as much as `from`, the one with the least free money, and then the cheapest. */
export function cheapestEqual(highs: Highs, run: RunWithStart): Int8Array {
  const { candidates, grants } = run.formulation;
  const step = commonDivisor(candidates.map(({ cost }) => cost));
  const thrifty = grants
    ? withLeastFreeMoney(highs, { ...run, allowance: { ...run.allowance } }, grants)
    : run;
  return leastOfEqual(highs, { ...thrifty, allowance: run.allowance }, (j) => candidates[j].cost / step);
}
