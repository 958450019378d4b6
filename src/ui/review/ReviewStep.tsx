import type { ReactNode } from 'react';
import type { Review } from '../../import/types';
import { counted, listed, withoutOverrides } from '../../model/words';
import { acceptReview, cancelImport, type UnderReview } from '../../store/importing';
import { useWork } from '../../store/work';
import { BadCells } from './BadCells';
import { QuestionGroup } from './QuestionGroup';
import './review.css';
import { Step } from './Step';
import { TablePreview } from './TablePreview';

function whatIsLeft({ questions, columnProblems, cellProblemCount }: Review): string {
  const open = questions.filter((question) => question.open).length;
  const tasks = [
    ...(open > 0 ? [`answer ${counted(open, 'question')}`] : []),
    ...(columnProblems.length > 0 ? ['say what the columns hold'] : []),
    ...(cellProblemCount > 0 ? [`correct ${counted(cellProblemCount, 'cell')}`] : []),
  ];
  return tasks.length > 0 ? `To go on, ${listed(tasks)}.` : 'Reading…';
}

export function ReviewStep({ name, review, answers, imported, updates }: UnderReview): ReactNode {
  const hasWork = useWork(({ work }) => work !== undefined);
  return (
    <Step title={`Check ${name}`}>
      <p className="muted small">
        {updates
          ? 'You will see what these projects change before anything does. '
          : 'Nothing changes until you use these projects. '}
        {hasWork &&
          !updates &&
          'They then replace the current ones, with their edits, locks and settings; Undo brings those back. '}
        Your file itself is never altered.
      </p>
      {review.questions.map((question) => (
        <QuestionGroup key={question.id} question={question} answers={answers} />
      ))}
      {review.columnProblems.map((problem) => (
        <p key={problem} role="alert" className="callout error statement">
          {withoutOverrides(problem)}
        </p>
      ))}
      <BadCells review={review} answers={answers} />
      {review.tables.map((table) => (
        <TablePreview key={table.key} table={table} review={review} answers={answers} />
      ))}
      {imported && imported.notes.length > 0 && (
        <div className="stack tight">
          <h3>What was skipped or assumed</h3>
          <ul className="muted small review-notes">
            {imported.notes.map((note) => (
              <li key={note}>{withoutOverrides(note)}</li>
            ))}
          </ul>
        </div>
      )}
      <div className="row review-actions">
        <button className="button primary" disabled={!imported} onClick={acceptReview}>
          Use these projects
        </button>
        <button className="button" onClick={cancelImport}>
          Cancel
        </button>
        <p role="status" className={imported ? 'small' : 'muted small'}>
          {imported ? `Ready: ${imported.summary}.` : whatIsLeft(review)}
        </p>
      </div>
    </Step>
  );
}
