import type { ReactNode } from 'react';
import { changeBoardOptions } from '../../store/edits';
import { endGesture, useOpenWork } from '../../store/work';
import { ReturnRateField } from '../funding/Fundraising';
import { FirstYearField } from '../plan/GoalControls';
import { PlanSummary } from '../plan/PlanSummary';
import { DEFAULT_TITLE, Memo } from './Memo';
import './memo.css';

export function MemoTab(): ReactNode {
  const { title, note } = useOpenWork((work) => work.board);
  return (
    <div className="memo-tab">
      <section className="memo-controls card stack" aria-label="Memo settings" onBlur={endGesture}>
        <PlanSummary />
        <div className="field">
          <label htmlFor="memo-title">Title</label>
          <input
            id="memo-title"
            type="text"
            placeholder={DEFAULT_TITLE}
            value={title}
            onChange={({ target }) =>
              changeBoardOptions("the memo's title", { title: target.value }, { gesture: true })
            }
          />
        </div>
        <div className="field">
          <label htmlFor="memo-note">Note to the board</label>
          <textarea
            id="memo-note"
            rows={5}
            value={note}
            onChange={({ target }) =>
              changeBoardOptions("the memo's note", { note: target.value }, { gesture: true })
            }
          />
        </div>
        <div className="field-pair">
          <ReturnRateField />
          <FirstYearField />
        </div>
        <button className="button primary" onClick={() => print()}>
          Print or save as PDF
        </button>
      </section>
      <Memo />
    </div>
  );
}
