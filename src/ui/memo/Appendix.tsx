import type { ReactNode } from 'react';
import { fundraising } from '../../insight/funding/fundraising';
import { showsChances } from '../../insight/priority/round';
import { kindOf } from '../../model/links';
import { isEmpty } from '../../model/plan';
import { begunRows, isGivenUp } from '../../model/portfolio';
import { rulesInForce } from '../../model/rules';
import { counted } from '../../model/words';
import { useResults, useShown } from '../../store/results';
import type { Task } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { clashHeading, clashReport } from '../../wording/clash';
import { rankingSentence } from '../../wording/comparison';
import { raisingParagraph } from '../../wording/funding';
import { impossibleReport } from '../../wording/locks';
import { planPhrase, sourceSentence } from '../../wording/memo';
import type { MemoFigures } from '../../worker/solver.worker';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import { CashTable } from '../funding/Cash';
import { FundingAllAnswer } from '../funding/FundingAllAnswer';
import { useFundingAll } from '../funding/useFundingAll';
import { useOutlay } from '../funding/useOutlay';
import { GrantList } from '../grants/GrantList';
import { useSources } from '../grants/useSources';
import { SourceTable } from '../grants/Payers';
import { useGroupColumn } from '../groups/useGroups';
import { useAdoption } from '../progress/useAdoption';
import { Assumptions } from './Assumptions';
import { LeftOut } from './LeftOut';
import { MemoGroups, RuleCosts } from './MemoGroups';
import { ChangesAskedFor, MemoProgress } from './MemoProgress';
import { MemoSchedule } from './MemoSchedule';
import { MemoSpecies } from './MemoSpecies';
import { MoreMoney } from './MoreMoney';
import { fitsFirstPage } from './note';
import { Part } from './Part';

function Unmet(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const explanation = useResults(({ explained }) => explained?.explanation);
  const clashing = { portfolio, settings, plan, explanation };
  return (
    <>
      {plan.impossible.map((lock) => (
        <p key={lock.id}>
          <strong>Not every commitment can be met.</strong> {impossibleReport(lock, settings, format)}
        </p>
      ))}
      {plan.clash && (
        <p>
          <strong>{clashHeading(clashing)}</strong> {clashReport(clashing, format)}
        </p>
      )}
    </>
  );
}

function ExactPlan(): ReactNode {
  const { portfolio, settings, plan, context } = useShown();
  const format = useFormat();
  const givenUp = begunRows(portfolio).filter(
    (i) => isGivenUp(portfolio.projects[i].outcome) && kindOf(portfolio, i) === 'project',
  ).length;
  return (
    <p>
      The plan funds {planPhrase(portfolio, plan, format)}.{' '}
      {givenUp > 0 &&
        `That counts ${counted(givenUp, 'project')} that spent money and then stopped or failed. `}
      {sourceSentence(portfolio, settings, plan, format)}{' '}
      {context && rankingSentence(plan, context.byRanking, settings)}
    </p>
  );
}

function Fundraising(): ReactNode {
  const { settings } = useShown();
  const board = useOpenWork((work) => work.board);
  const format = useFormat();
  const outlay = useOutlay();
  const years = fundraising(outlay, board, board.raising);
  return (
    <>
      <p>{raisingParagraph(outlay, board, settings, format)}</p>
      {years.length > 1 && <CashTable years={years} className="listing" />}
    </>
  );
}

function FundingThemAll(): ReactNode {
  const { task } = useFundingAll();
  return (
    <div aria-busy={task.busy}>
      {task.result ? <FundingAllAnswer all={task.result} /> : <Pending task={task} label="Working it out" />}
    </div>
  );
}

/** The evidence behind the first page, to the cent. */
export function Appendix({ task }: { task: Task<MemoFigures> }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { column } = useGroupColumn();
  const note = useOpenWork(({ board }) => board.note);
  const underWay = useOpenWork((work) => work.underWay);
  const adoption = useAdoption();
  const sources = useSources();
  return (
    <div className="appendix card">
      <p className="muted">Appendix</p>
      {!fitsFirstPage(note) && (
        <Part title="Note">
          <p className="note">{note}</p>
        </Part>
      )}
      {underWay && adoption && (
        <>
          <Part title="Progress" whole>
            <MemoProgress underWay={underWay} />
          </Part>
          {(adoption.differs || plan.shortfall) && (
            <Part title="Changes asked for">
              <ChangesAskedFor {...adoption} />
            </Part>
          )}
        </>
      )}
      {!plan.shortfall && (plan.clash || plan.impossible.length > 0) && (
        <Part title="What is set aside">
          <Unmet />
        </Part>
      )}
      {!isEmpty(plan) && (
        <>
          <Part title="The funded projects">
            {!plan.shortfall && <ExactPlan />}
            <MemoSchedule />
          </Part>
          <Part title={portfolio.past ? 'Paying for the rest' : 'Paying for the plan'} whole>
            <Fundraising />
          </Part>
          {sources && (
            <Part title="Who pays" whole>
              <SourceTable sources={sources} className="listing" />
            </Part>
          )}
          {showsChances(portfolio, settings) && (
            <Part title="The species">
              <MemoSpecies />
            </Part>
          )}
        </>
      )}
      {settings.grants && (
        <Part title="The grants">
          <GrantList />
        </Part>
      )}
      {column !== undefined && !isEmpty(plan) && (
        <Part title="Fair shares" whole>
          <MemoGroups column={column} />
        </Part>
      )}
      {rulesInForce(settings).length > 0 && (
        <Part title="What the rules cost" whole>
          <RuleCosts />
        </Part>
      )}
      <Part title="What more money would buy" whole>
        <MoreMoney />
      </Part>
      <Part title="Funding them all" whole>
        <FundingThemAll />
      </Part>
      <Part title="The closest projects left out" whole>
        <LeftOut task={task} />
      </Part>
      <Part title="Assumptions" whole>
        <Assumptions {...task.result} />
      </Part>
    </div>
  );
}
