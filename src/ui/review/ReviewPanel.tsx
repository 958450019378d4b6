import { useEffect, useRef, type ReactNode } from 'react';
import { NO_ANSWERS, SHEET_QUESTION, type Question } from '../../import/types';
import { withoutOverrides } from '../../model/words';
import {
  acceptReview,
  answer,
  cancelImport,
  importSummary,
  useImport,
  type UnderReview,
} from '../../store/importing';
import { useWork } from '../../store/work';
import { BadCells } from './BadCells';
import { ColumnGuesses } from './ColumnGuesses';
import './review.css';

function QuestionGroup({
  question: { id, text, options },
  chosen,
}: {
  question: Question;
  chosen?: string;
}): ReactNode {
  const choose = (value: string): void =>
    answer(({ choices }) =>
      id === SHEET_QUESTION
        ? { ...NO_ANSWERS, choices: { [id]: value } }
        : { choices: { ...choices, [id]: value } },
    );
  return (
    <fieldset className={`callout ${chosen === undefined ? 'warning' : ''} question`}>
      <legend>{withoutOverrides(text)}</legend>
      {options.map(({ value, label }) => (
        <label key={value}>
          <input type="radio" name={id} checked={chosen === value} onChange={() => choose(value)} />{' '}
          {withoutOverrides(label)}
        </label>
      ))}
    </fieldset>
  );
}

export function ReviewPanel(): ReactNode {
  const { file, ticket, review, answers, imported } = useImport((state) => state.underReview as UnderReview);
  const hasWork = useWork(({ work }) => work !== undefined);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus();
  }, [ticket]);
  return (
    <section className="review card stack" aria-labelledby="review-title">
      <div>
        <h2 id="review-title" ref={heading} tabIndex={-1}>
          Check {file.name}
        </h2>
        <p className="muted small">
          Nothing changes until you use these projects.{' '}
          {hasWork &&
            'They then replace the current ones, with their edits, locks and settings; Undo brings those back. '}
          Your file itself is never altered.
        </p>
      </div>
      {review.questions.map((question) => (
        <QuestionGroup key={question.id} question={question} chosen={answers.choices[question.id]} />
      ))}
      {review.columnProblems.map((problem) => (
        <p key={problem} role="alert" className="callout error">
          {withoutOverrides(problem)}
        </p>
      ))}
      <BadCells review={review} answers={answers} />
      {review.columns.length > 0 && <ColumnGuesses review={review} answers={answers} />}
      {imported && (
        <p role="status" className="callout">
          Ready: {importSummary(imported)}.{' '}
          <span className="muted">{withoutOverrides(imported.notes.join(' '))}</span>
        </p>
      )}
      <div className="row">
        <button className="button primary" disabled={!imported} onClick={acceptReview}>
          Use these projects
        </button>
        <button className="button" onClick={cancelImport}>
          Cancel
        </button>
        {!imported && <span className="muted small">Settle the points above to go on.</span>}
      </div>
    </section>
  );
}
