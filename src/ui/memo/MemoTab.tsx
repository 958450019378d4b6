import type { ReactNode } from 'react';
import { changeBoardOptions } from '../../store/edits';
import { useView } from '../../store/view';
import { endGesture, useOpenWork } from '../../store/work';
import { FirstYearField } from '../plan/GoalControls';
import { PlanSummary } from '../plan/PlanSummary';
import { DEFAULT_TITLE } from './FirstPage';
import { Memo } from './Memo';
import './memo.css';
import { fitsFirstPage } from './note';

export function MemoTab(): ReactNode {
  const { title, note } = useOpenWork((work) => work.board);
  const firstPageOnly = useView((view) => view.firstPageOnly);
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
          {!fitsFirstPage(note) && (
            <p className="small muted">
              This note is too long for the first page, so it is printed only with the appendix.
            </p>
          )}
        </div>
        <FirstYearField />
        <label className="check">
          <input
            type="checkbox"
            checked={firstPageOnly}
            onChange={() => useView.setState({ firstPageOnly: !firstPageOnly })}
          />
          First page only
        </label>
        <button className="button primary" onClick={() => print()}>
          Print or save as PDF
        </button>
      </section>
      <Memo />
    </div>
  );
}
