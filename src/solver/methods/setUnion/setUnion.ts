import type { Cents } from '../../../model/money';
import type { LinkedCatalogue } from '../../problem/catalogue';
import type { Selection, Selector } from '../knapsack/knapsack';
import { capsFor, setUnionOf, type Frame } from '../../linked/frame';
import { NO_ITEMS } from '../../problem/items';
import { roughBound, solveSetUnion } from './solve';

/** Steps of a linked search for each unit of a selector's work, so that both take about as long as they are given. */
const STEPS_PER_UNIT = 16;

/** As `createSelector`, for a linked portfolio. `chosen` has the rows with costs, and no combinations. */
export function linkedSelector(catalogue: LinkedCatalogue, frame: Frame, deadline?: number): Selector {
  const { instance, base } = setUnionOf(catalogue, frame);
  const { ends, required } = frame;
  const caps = capsFor(frame, deadline).map(({ years, divisor }) => ({
    divisor,
    instance: { ...instance, items: instance.items.filter(({ row }) => ends[row] <= years) },
  }));

  function select(funds: Cents, work: number): Selection {
    const capacity = funds - base.cost;
    const allowance = { left: work * STEPS_PER_UNIT };
    const promising = caps
      .map((cap) => ({ ...cap, bound: base.value + roughBound(cap.instance, capacity) }))
      .sort((a, b) => b.bound * a.divisor - a.bound * b.divisor || a.divisor - b.divisor);
    let [best, divisor] = [NO_ITEMS, caps[0].divisor];
    let openScore: number | undefined;
    for (const cap of promising) {
      const toMatch = (base.value + best.value) * cap.divisor;
      if (cap.bound * divisor < toMatch) break;
      const { solution, bound } = solveSetUnion(
        cap.instance,
        capacity,
        Math.ceil(toMatch / divisor) - base.value,
        allowance,
      );
      if (bound !== undefined) openScore = Math.max(openScore ?? 0, (base.value + bound) / cap.divisor);
      if (!solution) continue;
      const advantage =
        (base.value + solution.value) * divisor - toMatch ||
        best.cost - solution.cost ||
        solution.value - best.value;
      if (advantage > 0) [best, divisor] = [solution, cap.divisor];
    }
    const value = base.value + best.value;
    return {
      value,
      cost: base.cost + best.cost,
      divisor,
      proven: openScore === undefined,
      gap: openScore ? Math.max(0, 1 - value / divisor / openScore) : 0,
      work: work - allowance.left / STEPS_PER_UNIT,
      chosen() {
        const chosen = required.map((funded, row) => funded && Math.min(1, catalogue.duration[row]));
        for (const { elements } of best.items) for (const row of elements) chosen[row] = 1;
        return chosen;
      },
    };
  }

  return { minimumFunds: base.cost, select };
}
