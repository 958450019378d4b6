import { useCallback, type ReactNode } from 'react';
import { isEmpty } from '../../model/plan';
import { termsOf } from '../../model/terms';
import { inSentence } from '../../model/words';
import { useShown } from '../../store/results';
import { usePlanTask } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { rowsPhrase } from '../../wording/links';
import { Fundraising } from '../funding/Fundraising';
import { useGroupColumn } from '../groups/useGroups';
import { useAdoption } from '../progress/useAdoption';
import { Assumptions } from './Assumptions';
import { LeftOut } from './LeftOut';
import { MemoGroups } from './MemoGroups';
import { ChangesAskedFor, MemoProgress } from './MemoProgress';
import { MemoSchedule } from './MemoSchedule';
import { MemoSpecies } from './MemoSpecies';
import { MoreMoney } from './MoreMoney';
import { Recommendation } from './Recommendation';

export const DEFAULT_TITLE = 'Recommended conservation plan';

function Part({
  title,
  whole = false,
  children,
}: {
  title: string;
  whole?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <section className={whole ? 'whole' : undefined}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

export function Memo(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { column } = useGroupColumn();
  const { title, note, costError } = useOpenWork((work) => work.board);
  const underWay = useOpenWork((work) => work.underWay);
  const adoption = useAdoption();
  const task = usePlanTask(
    useCallback((solver, settings, final) => solver.memoFigures(settings, final, costError), [costError]),
  );
  return (
    <article className="memo card" aria-label="Memo to the board">
      <p className="muted">Memo to the board</p>
      <h2>{title.trim() || DEFAULT_TITLE}</h2>
      <p className="muted">
        Based on {inSentence(portfolio.name)}, {rowsPhrase(portfolio)}
      </p>
      {underWay && adoption && (
        <>
          <Part title="Progress" whole>
            <MemoProgress underWay={underWay} />
          </Part>
          <Part title="Changes asked for">
            <ChangesAskedFor {...adoption} />
          </Part>
        </>
      )}
      <Part title="Recommendation" whole>
        <Recommendation />
      </Part>
      {note.trim() && (
        <Part title="Note">
          <p className="note">{note}</p>
        </Part>
      )}
      {!isEmpty(plan) && (
        <>
          <Part title={portfolio.past ? 'Paying for the rest' : 'What must be raised'}>
            <Fundraising />
          </Part>
          <Part title="The funded projects">
            <MemoSchedule />
          </Part>
          {termsOf(portfolio).listsSpecies && (
            <Part title="The species">
              <MemoSpecies />
            </Part>
          )}
        </>
      )}
      {column !== undefined && (!isEmpty(plan) || settings.rules) && (
        <Part title="Fair shares" whole>
          <MemoGroups column={column} />
        </Part>
      )}
      <Part title="What more money would buy" whole>
        <MoreMoney />
      </Part>
      <Part title="The closest projects left out" whole>
        <LeftOut task={task} />
      </Part>
      <Part title="Assumptions" whole>
        <Assumptions overrun={task.result?.overrun} />
      </Part>
    </article>
  );
}
