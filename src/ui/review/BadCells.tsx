import type { ReactNode } from 'react';
import type { Answers, BadCell as Problem, Review } from '../../import/types';
import { counted, inSentence, listed, withoutOverrides } from '../../model/words';
import { answer } from '../../store/importing';
import { CellField, retype } from './CellField';

const leaveOut = (rows: readonly string[]): void =>
  answer(({ leftOut }) => ({ leftOut: [...leftOut, ...rows] }));

function BadCell({ problem }: { problem: Problem }): ReactNode {
  const { row, projectRows, message, suggestion } = problem;
  return (
    <li className="callout error bad-cell">
      <p>{withoutOverrides(message)}</p>
      <div className="row">
        <CellField cell={problem} />
        {suggestion !== undefined && (
          <button className="button" onClick={() => retype(problem, suggestion)}>
            Use {suggestion}
          </button>
        )}
        <button className="button" onClick={() => leaveOut(projectRows)}>
          Leave out {projectRows.length > 1 ? 'this project' : `row ${row}`}
        </button>
      </div>
    </li>
  );
}

export function BadCells({
  review,
  answers: { fixes, leftOut },
}: {
  review: Review;
  answers: Answers;
}): ReactNode {
  const { cellProblems, cellProblemCount, badRows } = review;
  const fixed = Object.entries(fixes).map(([address, text]) => `${address} to “${inSentence(text)}”`);
  return (
    <>
      {cellProblemCount > 0 && (
        <div className="stack tight">
          <div className="row apart">
            <h3>
              {counted(cellProblemCount, 'cell')} to correct
              {cellProblemCount > cellProblems.length && ` (the first ${cellProblems.length} are shown)`}
              <span className="muted hint">: type the right value and press Enter, or leave the row out</span>
            </h3>
            {badRows.length > cellProblems[0].projectRows.length && (
              <button className="button" onClick={() => leaveOut(badRows)}>
                Leave out all {counted(badRows.length, 'row')}
              </button>
            )}
          </div>
          <div role="alert" className="scroller bad-cells">
            <ul className="plain-list stack tight">
              {cellProblems.map((problem) => (
                <BadCell key={problem.table + problem.address + problem.message} problem={problem} />
              ))}
            </ul>
          </div>
        </div>
      )}
      {fixed.length > 0 && (
        <p className="small">
          You corrected {listed(fixed, 12)}.{' '}
          <button className="link" onClick={() => answer(() => ({ fixes: {} }))}>
            Take the corrections back
          </button>
        </p>
      )}
      {leftOut.length > 0 && (
        <p className="small">
          You left out {leftOut.length > 1 ? 'rows' : 'row'} {listed(leftOut, 12)}.{' '}
          <button className="link" onClick={() => answer(() => ({ leftOut: [] }))}>
            Put {leftOut.length > 1 ? 'them' : 'it'} back
          </button>
        </p>
      )}
    </>
  );
}
