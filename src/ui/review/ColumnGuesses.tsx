import type { ReactNode } from 'react';
import type { Answers, Review, Role } from '../../import/types';
import { MAX_YEARS } from '../../model/limits';
import { answer } from '../../store/importing';

const ROLE_NAMES = {
  ignore: 'Not used',
  id: 'Project id',
  name: 'Name',
  benefit: 'Benefit',
  uniqueness: 'Uniqueness',
  feasibility: 'Feasibility',
};

export function ColumnGuesses({
  review: { columns, preview },
  answers,
}: {
  review: Review;
  answers: Answers;
}): ReactNode {
  const lastYear = Math.max(columns.length, ...columns.map(({ role }) => Number(role.split(' ')[1] ?? 0)));
  const years = Array.from({ length: Math.min(MAX_YEARS, lastYear) }, (_, k) => [
    `year ${k + 1}`,
    `Year ${k + 1} cost`,
  ]);
  const options = [...Object.entries(ROLE_NAMES), ...years].map(([role, name]) => (
    <option key={role} value={role}>
      {name}
    </option>
  ));
  return (
    <div className="stack tight">
      <h3>What each column holds</h3>
      <div className="scroller guesses">
        <table>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map(({ index, letter, header, role }) => (
                <th key={index} scope="col" className="text">
                  <div className="clipped" title={header}>
                    <strong>{letter}</strong> {header}
                  </div>
                  <select
                    aria-label={`Column ${letter} holds`}
                    value={answers.roles[index] ?? role}
                    onChange={({ target: { value } }) =>
                      answer(({ roles }) => ({ roles: { ...roles, [index]: value as Role } }))
                    }
                  >
                    {options}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.map(({ row, cells }) => (
              <tr key={row}>
                <th scope="row">{row}</th>
                {cells.map((cell, k) => (
                  <td key={k} className={`text clipped ${columns[k].role === 'ignore' ? 'muted' : ''}`}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
