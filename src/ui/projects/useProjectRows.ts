import { useMemo } from 'react';
import { grantedByRow } from '../../insight/funding/grantUse';
import {
  placesIn,
  priorityOrder,
  type Exclusion,
  type Place,
  type PriorityOrder,
} from '../../insight/priority/order';
import type { Stop } from '../../insight/priority/stops';
import { projectFigures, type ProjectFigures } from '../../insight/projectRows';
import type { FundedSpans, Spans } from '../../insight/fundedSpans';
import { hasGrants } from '../../model/grants/grant';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import { indexById, projectCost } from '../../model/portfolio';
import type { Settings } from '../../model/settings';
import { useShown } from '../../store/results';
import { usePlanTask, type Task } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import type { Solver } from '../../worker/client';
import { useFundedSpans } from './FundedWhen';

export interface Row extends ProjectFigures {
  /** From 0, down the priority order and then down the rows that are listed apart. A new row has −1. */
  readonly position: number;
  /** A row has one of these two, once it has been planned. */
  readonly place?: Place;
  readonly exclusion?: Exclusion;
  /** Absent where the project is not funded. */
  readonly start?: number;
  readonly granted: Cents;
  /** These two are absent until they are worked out. Of rows that come in together, the last has the stop. */
  readonly stop?: Stop;
  readonly spans?: Spans;
  readonly exactSpans: boolean;
}

interface Rows {
  readonly all: readonly Row[];
  readonly order: PriorityOrder;
  readonly stops: Task<Stop[]>;
  readonly spans?: FundedSpans;
  readonly busy: boolean;
}

const findStops = (solver: Solver, settings: Settings, plan: Plan): Promise<Stop[]> =>
  solver.stops(settings, plan);

/** The user's own projects, each with its standing in the plan on screen. */
export function useProjectRows(): Rows {
  const { portfolio, settings, plan } = useShown();
  // An edit shows at once, ahead of the plan that follows from it.
  const own = useOpenWork((work) => work.portfolio);
  const figures = useMemo(() => projectFigures(own), [own]);
  const order = priorityOrder(portfolio, settings, plan);
  const stops = usePlanTask(findStops);
  const { spans, busy } = useFundedSpans();
  const all = useMemo(() => {
    const places = placesIn(order);
    const granted = hasGrants(portfolio, settings) ? grantedByRow(portfolio, settings, plan) : [];
    const standings = new Map<number, Partial<Row>>();
    places.forEach((place, position) => {
      const isLast = places[position + 1]?.priority !== place.priority;
      standings.set(place.row, {
        position,
        place,
        stop: isLast ? stops.result?.[place.priority - 1] : undefined,
      });
    });
    order.apart.forEach(({ row, reason }, k) =>
      standings.set(row, { position: places.length + k, exclusion: reason }),
    );
    return figures.map((row): Row => {
      const i = indexById(portfolio.projects).get(row.project.id) ?? -1;
      return {
        ...row,
        // As it is planned, so that it adds up to the running cost.
        cost: i < 0 ? row.cost : projectCost(portfolio.projects[i]),
        position: -1,
        ...standings.get(i),
        start: plan.starts[i] || undefined,
        granted: granted[i] ?? 0,
        spans: spans?.projects[i],
        exactSpans: spans?.exact ?? false,
      };
    });
  }, [figures, portfolio, settings, plan, order, stops.result, spans]);
  return { all, order, stops, spans, busy: busy || stops.busy };
}
