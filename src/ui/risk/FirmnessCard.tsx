import { useCallback, useMemo, type ReactNode } from 'react';
import {
  doubtfulFirst,
  RARELY_UP_TO,
  SAFE_FROM,
  verdictOf,
  type Firmness,
  type Verdict,
} from '../../insight/risk/firmness';
import { OVERRUN_DRAWS } from '../../insight/risk/overrun';
import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { reserveOf, withReserve } from '../../model/reserve';
import { formatCount, formatPercent } from '../../model/words';
import { MAX_ERROR } from '../../model/work';
import { changeBoardOptions, changeSettings } from '../../store/edits';
import { useShown } from '../../store/results';
import { usePlanTask } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { cureSentence } from '../../wording/money';
import { NumberField } from '../common/Field';
import { Pending } from '../common/Progress';
import { ProjectName } from '../common/ProjectName';
import { Stats } from '../common/Stats';
import { useFormat } from '../common/useFormat';
import { VirtualTable } from '../common/VirtualTable';
import { Reserve } from '../plan/Reserve';

function Results({ variations, chosen, overrun, proven, setAside }: Firmness): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const { cure } = overrun;
  const order = useMemo(() => doubtfulFirst(portfolio, chosen), [portfolio, chosen]);
  const tally = (verdict: Verdict): { value: string; unit: string } => {
    const count = order.filter((i) => verdictOf(chosen[i]) === verdict).length;
    return { value: formatCount(count), unit: count === 1 ? 'project' : 'projects' };
  };
  const limit = goalOf(settings).money.limit + (reserveOf(settings) ? ', reserve included' : '');
  return (
    <>
      <Stats
        className="verdicts"
        stats={[
          { name: 'Safe', ...tally('Safe') },
          { name: 'Borderline', ...tally('Borderline') },
          { name: 'Rarely chosen', ...tally('Rarely') },
          { name: 'Chance of overrun', value: formatPercent(overrun.chance) },
        ]}
      />
      <Reserve />
      {cure && (
        <p className="callout">
          {cureSentence(cure, settings, format)}{' '}
          <button
            className="link"
            onClick={() => changeSettings('the reserve', withReserve(settings, cure.reserve))}
          >
            Plan with this reserve set aside
          </button>
        </p>
      )}
      <p className="muted small">
        The plan was made again for {formatCount(variations)} variations of your estimates
        {proven ? '' : ', each by a quick, unproven search'}.{' '}
        {setAside.impossible > 0 &&
          `In ${formatCount(setAside.impossible)} of them, the costs as varied meant setting a lock or rule aside${portfolio.past ? ', or left too little for what has begun' : ''}. `}
        {setAside.notFound > 0 &&
          `In ${formatCount(setAside.notFound)} of them, the search found no way to keep every lock and rule, though one may exist. `}
        A safe project is chosen in {formatPercent(SAFE_FROM)} of them or more, and a rarely chosen one in{' '}
        {formatPercent(RARELY_UP_TO)} or fewer. An overrun means that this plan, unchanged, needs more than{' '}
        {limit} ({formatCount(OVERRUN_DRAWS)} draws). Each project's errors are independent, and equally
        likely anywhere in the range.
        {hasGrants(portfolio, settings) &&
          ' No grant pays more than was planned, so every overrun falls on the free money.'}
        {portfolio.past && ' Only the costs still to come vary, and projects that have begun are not listed.'}
      </p>
      <VirtualTable
        label="How often each project is chosen"
        className="firmness"
        count={order.length}
        head={['Project', 'In this plan', 'Chosen in', 'Verdict'].map((title) => (
          <th key={title} scope="col" className="text">
            {title}
          </th>
        ))}
        keyOf={(k) => portfolio.projects[order[k]].id}
        cellsOf={(k) => {
          const share = chosen[order[k]];
          return (
            <>
              <th scope="row">
                <ProjectName project={portfolio.projects[order[k]]} />
              </th>
              <td className="text">{plan.starts[order[k]] ? 'Yes' : 'No'}</td>
              <td className="text">
                <span className="share">
                  <span style={{ width: `${100 * share}%` }} />
                </span>
                {formatPercent(share)}
              </td>
              <td className="text">{verdictOf(share)}</td>
            </>
          );
        }}
      />
    </>
  );
}

export function FirmnessCard(): ReactNode {
  const { costError, scoreError } = useOpenWork((work) => work.board);
  const task = usePlanTask(
    useCallback(
      (solver, settings, plan, onProgress) =>
        solver.firmness(settings, plan, { costError, scoreError }, onProgress),
      [costError, scoreError],
    ),
  );
  const range = { min: 0, max: MAX_ERROR, suffix: '%' };
  return (
    <section className="card stack" aria-labelledby="firmness-title" aria-busy={task.busy}>
      <h2 id="firmness-title">How firm are the choices?</h2>
      <div className="field-pair">
        <NumberField
          {...range}
          label="Costs may be off by"
          value={costError}
          onChange={(value) => changeBoardOptions('the change of cost error', { costError: value })}
        />
        <NumberField
          {...range}
          label="Scores may be off by"
          value={scoreError}
          onChange={(value) => changeBoardOptions('the change of score error', { scoreError: value })}
        />
      </div>
      {task.result ? (
        <Results {...task.result} />
      ) : (
        <Pending task={task} label="Planning for many variations" />
      )}
    </section>
  );
}
