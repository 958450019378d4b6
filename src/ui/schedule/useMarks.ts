import { useMemo } from 'react';
import { isLinked, networkOf, withDependants, withNeeds } from '../../model/links';
import { indexById, type Portfolio } from '../../model/portfolio';
import { useChanges, useShown } from '../../store/results';
import { useView } from '../../store/view';
import { useAdoption } from '../progress/useAdoption';

/** What the last move did to a row, or how it stands to the selected one. */
export type RowMark = 'In' | 'Out' | 'Needed' | 'Ends first' | 'Needs it';

/** How the other rows stand to the selected one. */
function relationsTo(portfolio: Portfolio, selected = ''): Map<number, RowMark> {
  const row = indexById(portfolio.projects).get(selected);
  if (row === undefined || !isLinked(portfolio)) return new Map();
  const network = networkOf(portfolio);
  const marked = (rows: Iterable<number>, mark: RowMark): [number, RowMark][] =>
    [...rows].filter((i) => i !== row).map((i) => [i, mark]);
  return new Map([
    ...marked(withNeeds(network, [row]), 'Needed'),
    ...marked(
      network.needs[row].filter(({ after }) => after).map((link) => link.row),
      'Ends first',
    ),
    ...marked(withDependants(network, [row]), 'Needs it'),
  ]);
}

/** The ids that came in or went out: against the adopted plan if there is one, as in the line above the rows. */
export function useChanged(): ReadonlySet<string> {
  const changes = useChanges();
  const moves = useAdoption()?.moves;
  return useMemo(
    () =>
      new Set(
        moves
          ? [...moves.added, ...moves.dropped]
          : [...changes.cameIn, ...changes.wentOut].map(({ id }) => id),
      ),
    [moves, changes],
  );
}

export function useMarks(): (row: number) => RowMark | undefined {
  const { portfolio, plan } = useShown();
  const changed = useChanged();
  const selected = useView((view) => view.selected);
  const relations = useMemo(() => relationsTo(portfolio, selected), [portfolio, selected]);
  return (row) =>
    relations.get(row) ??
    (changed.has(portfolio.projects[row].id) ? (plan.starts[row] ? 'In' : 'Out') : undefined);
}
