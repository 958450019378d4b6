import { flowOf, type GrantNetwork } from '../problem/flow';
import type { Board } from './board';

/**
 * The same board, on which only those schedules count that the grants can pay. It starts from `starts`, which they can.
 * A plan that waits for a grant could be levelled into fewer years, so its length is held too.
 */
export function heldToGrants(board: Board, grants: GrantNetwork, starts: Uint8Array): Board {
  const { project, length, pieces, years } = board;
  const flow = flowOf(grants, starts);
  const first = Uint8Array.from(project, (i) => starts[i] - 1);
  const inFlow = first.slice();
  const movable = new Set(project);
  const isLengthFixed = starts.some(
    (start, i) => start > 0 && !movable.has(i) && start - 1 + grants.projects[i].costs.length === years,
  );

  function admits(delays: Uint8Array): boolean {
    let isAsLong = isLengthFixed;
    for (let piece = 0; piece < pieces; piece++) {
      isAsLong ||= delays[piece] + length[piece] === years;
      if (delays[piece] === inFlow[piece]) continue;
      flow.add(project[piece], inFlow[piece] + 1, -1);
      flow.add(project[piece], (inFlow[piece] = delays[piece]) + 1);
    }
    return isAsLong && flow.unpaid === 0;
  }
  const checkWork = 40 + pieces + grants.arcs.length;
  // Projects with the same costs may have other grants, so none are twins.
  return {
    ...board,
    first,
    admits,
    checkWork,
    twin: new Uint8Array(pieces),
    sweepWork: board.sweepWork + pieces * checkWork,
  };
}
