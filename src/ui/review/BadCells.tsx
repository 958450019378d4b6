import type { ReactNode } from 'react';
import type { BadCells as Group } from '../../import/review';
import { inColumns } from '../../model/recipe';
import { counted, formatCount, listed, withoutOverrides } from '../../model/words';
import { Field } from '../common/Field';
import { CellField, CellFields } from './CellFields';
import { leaveOut, retype, sayOfSheet } from './say';

const MOST_GROUPS = 20;

function BadGroup({ group: { message, cells, suggestion, word, rows } }: { group: Group }): ReactNode {
  const [first, ...others] = cells;
  const mend = (text: string): undefined =>
    word === undefined
      ? retype(cells, text)
      : sayOfSheet(
          first.sheet,
          inColumns(
            cells.map(({ column }) => column),
            { mends: { [word]: text } },
          ),
        );
  return (
    <li className="callout error stack tight">
      <p>
        {withoutOverrides(message)}{' '}
        {others.length > 0 &&
          `The same goes for ${listed(
            others.map(({ address }) => address),
            5,
          )}.`}
      </p>
      <div className="row">
        {others.length > 0 ? (
          <Field
            key={message}
            label={`All ${formatCount(cells.length)} cells`}
            className="inline"
            value={word ?? ''}
            onCommit={mend}
          />
        ) : (
          <CellField key={message} cell={first} />
        )}
        {suggestion !== undefined && (
          <button className="button" onClick={() => mend(suggestion)}>
            Use {suggestion}
          </button>
        )}
        <button className="button" onClick={() => leaveOut(rows)}>
          Leave out{' '}
          {rows.length === 1
            ? `row ${first.row}`
            : others.length > 0
              ? `these ${formatCount(rows.length)} rows`
              : 'this project'}
        </button>
      </div>
      {others.length > 0 && <CellFields cells={cells} />}
    </li>
  );
}

export function BadCells({ groups }: { groups: readonly Group[] }): ReactNode {
  const rows = [
    ...new Map(
      groups.flatMap((group) => group.rows).map((place) => [`${place.sheet} ${place.row}`, place]),
    ).values(),
  ];
  if (groups.length === 0) return null;
  return (
    <>
      {groups.length > 1 && (
        <button className="button" onClick={() => leaveOut(rows)}>
          Leave out all {counted(rows.length, 'row')} with a bad cell
        </button>
      )}
      <ul className="plain-list stack tight">
        {groups.slice(0, MOST_GROUPS).map((group, place) => (
          // By place, so that its list of cells stays open as they are mended.
          <BadGroup key={place} group={group} />
        ))}
      </ul>
      {groups.length > MOST_GROUPS && <p className="muted small">More follow once these are mended.</p>}
    </>
  );
}
