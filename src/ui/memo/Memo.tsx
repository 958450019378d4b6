import { useCallback, type ReactNode } from 'react';
import { usePlanTask } from '../../store/useTask';
import { useView } from '../../store/view';
import { useErrors } from '../risk/useErrors';
import { Appendix } from './Appendix';
import { FirstPage } from './FirstPage';

export function Memo(): ReactNode {
  const errors = useErrors();
  const firstPageOnly = useView((view) => view.firstPageOnly);
  const task = usePlanTask(
    useCallback((solver, settings, final) => solver.memoFigures(settings, final, errors), [errors]),
  );
  return (
    <article className="memo" aria-label="Memo to the board">
      <FirstPage task={task} />
      {!firstPageOnly && <Appendix task={task} />}
    </article>
  );
}
