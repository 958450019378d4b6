import { useEffect, useRef, type ReactNode } from 'react';
import type { Answers, CellProblem, Review, ReviewTable, Role } from '../../import/types';
import { MAX_YEARS } from '../../model/limits';
import { counted, inSentence, withoutOverrides } from '../../model/words';
import { answer } from '../../store/importing';

const PROJECT_ROLES = {
  id: 'Project id',
  name: 'Name',
  text: 'Text to keep',
  benefit: 'Benefit',
  without: 'Benefit without',
  uniqueness: 'Uniqueness',
  feasibility: 'Feasibility',
};

const LINK_ROLES = { needs: 'Needs', after: 'After', alternative: 'Alternative for' };

const WINDOW_ROLES = { earliest: 'Earliest start', latest: 'Latest start' };

const COST_ROLES = {
  amount: 'Cost',
  when: 'Year of the cost',
  annual: 'Annual cost',
  duration: 'Duration',
  start: 'Start year',
  end: 'End year',
  band: 'Several years',
  total: 'Total, to check',
  unit: 'Unit of the costs',
};

const MARKS = { bad: { sign: '!', name: 'To correct' }, doubt: { sign: '?', name: 'In doubt' } };
type Mark = CellProblem & { readonly kind: keyof typeof MARKS };

function roleOptions({ columns }: ReviewTable): ReactNode {
  const lastYear = Math.max(columns.length, ...columns.map(({ role }) => Number(role?.split(' ')[1] ?? 0)));
  const years = Array.from({ length: Math.min(MAX_YEARS, lastYear) }, (_, k) => [
    `year ${k + 1}`,
    `Year ${k + 1} cost`,
  ]);
  const groups = {
    'The project': Object.entries(PROJECT_ROLES),
    'Links to other rows': Object.entries(LINK_ROLES),
    'When it may start': Object.entries(WINDOW_ROLES),
    'Costs by year': years,
    'Costs given another way': Object.entries(COST_ROLES),
  };
  return (
    <>
      <option value="ignore">Not used</option>
      {Object.entries(groups).map(([label, roles]) => (
        <optgroup key={label} label={label}>
          {roles.map(([role, name]) => (
            <option key={role} value={role}>
              {name}
            </option>
          ))}
        </optgroup>
      ))}
    </>
  );
}

function marksIn({ key }: ReviewTable, { questions, cellProblems }: Review): Map<string, Mark> {
  const marks = [
    ...questions
      .flatMap(({ open, cells = [] }) => (open ? cells : []))
      .map((cell): Mark => ({ ...cell, kind: 'doubt' })),
    ...cellProblems.map((cell): Mark => ({ ...cell, kind: 'bad' })),
  ];
  return new Map(marks.filter(({ table }) => table === key).map((mark) => [mark.address, mark]));
}

function PreviewCell({ text, mark, unused }: { text: string; mark?: Mark; unused: boolean }): ReactNode {
  if (!mark) return <td className={`text clipped ${unused ? 'muted' : ''}`}>{withoutOverrides(text)}</td>;
  return (
    <td className={`text clipped marked ${mark.kind}`} title={withoutOverrides(mark.message)}>
      <span className="mark" role="img" aria-label={MARKS[mark.kind].name}>
        {MARKS[mark.kind].sign}
      </span>{' '}
      {withoutOverrides(text) || <em>empty</em>}
    </td>
  );
}

export function TablePreview({
  table,
  review,
  answers,
}: {
  table: ReviewTable;
  review: Review;
  answers: Answers;
}): ReactNode {
  const { key, name = '', columns, preview, rowCount } = table;
  const hasRoles = columns.some(({ role }) => role);
  const options = roleOptions(table);
  const marks = marksIn(table, review);
  const ofSheet = review.tables.length > 1 ? ` of “${inSentence(name)}”` : '';
  const scroller = useRef<HTMLDivElement>(null);
  const [firstMark] = marks.keys();
  useEffect(() => {
    // Sideways only: the page stays where the user is.
    const [frame, cell] = [scroller.current, scroller.current?.querySelector<HTMLElement>('.marked')];
    if (frame && cell && cell.offsetLeft + cell.offsetWidth > frame.scrollLeft + frame.clientWidth)
      frame.scrollLeft = cell.offsetLeft - (frame.clientWidth - cell.offsetWidth) / 2;
  }, [firstMark]);
  return (
    <div className="stack tight">
      <h3>
        {hasRoles
          ? `What each column${key && ` of “${inSentence(name)}”`} holds`
          : `How “${inSentence(name)}” begins`}
        {preview.length < rowCount && (
          <span className="muted hint">
            {' '}
            ({preview.length} of {counted(rowCount, 'row')})
          </span>
        )}
      </h3>
      <div
        ref={scroller}
        className="scroller guesses"
        {...(!hasRoles && { role: 'group', 'aria-label': `Cells of “${inSentence(name)}”`, tabIndex: 0 })}
      >
        <table>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map(({ index, letter, header, role }) => (
                <th key={index} scope="col" className="text">
                  <div className="clipped" title={header}>
                    <strong>{letter}</strong> {withoutOverrides(header)}
                  </div>
                  {role && (
                    <select
                      aria-label={`Column ${letter}${ofSheet} holds`}
                      value={answers.roles[key + index] ?? role}
                      onChange={({ target: { value } }) =>
                        answer(({ roles }) => ({ roles: { ...roles, [key + index]: value as Role } }))
                      }
                    >
                      {options}
                    </select>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.map(({ row, cells }) => (
              <tr key={row}>
                <th scope="row">{row}</th>
                {columns.map(({ letter, role }, k) => (
                  <PreviewCell
                    key={letter}
                    text={cells[k]}
                    mark={marks.get(letter + row)}
                    unused={role === 'ignore'}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
