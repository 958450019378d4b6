import type { ReactNode } from 'react';
import { NO_ANSWERS, SHEET_QUESTION, type Answers, type Question } from '../../import/types';
import { withoutOverrides } from '../../model/words';
import { answer } from '../../store/importing';
import { Field } from '../common/Field';
import { CellField } from './CellField';

function choose(id: string, value: string): undefined {
  answer(({ choices }) => {
    if (id !== SHEET_QUESTION) return { choices: { ...choices, [id]: value } };
    // The encoding is the file's own. Every other answer was about the sheets chosen before.
    const kept = Object.entries(choices).filter(([other]) => other.startsWith('encoding'));
    return { ...NO_ANSWERS, choices: { ...Object.fromEntries(kept), [id]: value } };
  });
}

export function QuestionGroup({
  question: { id, text, alike, options, fields = [], cells = [], open },
  answers: { choices },
}: {
  question: Question;
  answers: Answers;
}): ReactNode {
  const withSheet = cells.some(({ table }) => table !== cells[0].table);
  return (
    <fieldset className={`callout ${open ? 'warning' : ''} question`}>
      <legend>{withoutOverrides(text)}</legend>
      {alike.length > 0 && (
        <div className="alike">
          The same answer settles:
          <ul>
            {alike.map((other) => (
              <li key={other}>{withoutOverrides(other)}</li>
            ))}
          </ul>
        </div>
      )}
      {fields.length > 0 && (
        <div className="row question-fields">
          {fields.map((field) => (
            <div key={field.id}>
              <Field
                label={withoutOverrides(field.label)}
                className="inline short"
                numeric
                value={choices[field.id] ?? field.text}
                onCommit={(typed) => choose(field.id, typed)}
              />
              {field.fault && <p className="error small">{field.fault}</p>}
            </div>
          ))}
        </div>
      )}
      {options.map(({ value, label }) => (
        <label key={value} className="option">
          <input type="radio" name={id} checked={choices[id] === value} onChange={() => choose(id, value)} />{' '}
          {withoutOverrides(label)}
        </label>
      ))}
      {cells.length > 0 && (
        <div className="row question-fields">
          <span>Or retype what is wrong:</span>
          {cells.map((cell) => (
            <CellField key={cell.table + cell.address + cell.message} cell={cell} withSheet={withSheet} />
          ))}
        </div>
      )}
    </fieldset>
  );
}
