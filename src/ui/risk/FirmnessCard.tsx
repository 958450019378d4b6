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
import { hasGrants } from '../../model/grants/grant';
import { hasRanges } from '../../model/ranges';
import { withReserve } from '../../model/reserve';
import { formatCount, formatPercent } from '../../model/words';
import { MAX_ERROR } from '../../model/work';
import { changeBoardOptions, changeSettings } from '../../store/edits';
import { useShown } from '../../store/results';
import { usePlanTask } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { cureSentence } from '../../wording/money';
import { costPremises, drawingSentences, overrunLimit } from '../../wording/risk';
import { Disclosure } from '../common/Disclosure';
import { NumberField } from '../common/Field';
import { Pending } from '../common/Progress';
import { ProjectName } from '../common/ProjectName';
import { Stats } from '../common/Stats';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';
import { VirtualTable } from '../common/VirtualTable';
import { Reserve } from '../plan/Reserve';
import { useErrors } from './useErrors';

function Results({ variations, chosen, overrun, outcome, proven, setAside }: Firmness): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const errors = useErrors();
  const { cure } = overrun;
  const order = useMemo(() => doubtfulFirst(portfolio, chosen), [portfolio, chosen]);
  const tally = (verdict: Verdict): { value: string; unit: string } => {
    const count = order.filter((i) => verdictOf(chosen[i]) === verdict).length;
    return { value: formatCount(count), unit: count === 1 ? 'project' : 'projects' };
  };
  const { total } = format.goal(settings);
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
      {outcome && (
        <Stats
          className="outcomes"
          stats={[
            { name: 'Cost, 90% range', value: outcome.cost.map(format.shortMoney).join(' to ') },
            {
              name: `${total.name}, 90% range`,
              value: outcome.total.map(total.write).join(' to '),
              unit: total.unit,
            },
          ]}
        />
      )}
      <Reserve />
      {cure && (
        <p className="callout">
          {cureSentence(cure, settings, format)}{' '}
          {cure.room !== 'none' && (
            <button
              className="link"
              onClick={() => changeSettings('the reserve', withReserve(settings, cure.reserve))}
            >
              Plan with this reserve set aside
            </button>
          )}
        </p>
      )}
      <p className="muted small">
        This assumes that {costPremises(portfolio, errors)}.{' '}
        {hasGrants(portfolio, settings) &&
          'No grant pays more than was planned, so every overrun falls on the free money. '}
        {settings.planOn && `The variations lie around the best estimates, not the ${settings.planOn} ones. `}
        {!proven && 'The choices come from quick, unproven searches. '}
        {setAside.impossible > 0 &&
          `In ${formatCount(setAside.impossible)} of the ${formatCount(variations)} variations, the costs as varied meant setting a lock or rule aside${portfolio.past ? ', or left too little for what has begun' : ''}. `}
        {setAside.notFound > 0 &&
          `In ${formatCount(setAside.notFound)} of the ${formatCount(variations)} variations, the search found no way to keep every lock and rule, though one may exist.`}
      </p>
      <Disclosure summary="What these figures assume">
        <ul className="muted small">
          <li>
            The plan was made again for {formatCount(variations)} variations of your estimates. A safe project
            is chosen in {formatPercent(SAFE_FROM)} of them or more, and a rarely chosen one in{' '}
            {formatPercent(RARELY_UP_TO)} or fewer.
          </li>
          {drawingSentences(portfolio).map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
          <li>
            An overrun means that this plan, unchanged, needs more than {overrunLimit(settings)} in one of{' '}
            {formatCount(OVERRUN_DRAWS)} draws of its costs.
            {outcome && ` The 90% ranges are over ${formatCount(outcome.draws)} draws of all its estimates.`}
          </li>
          {portfolio.past && (
            <li>Only the costs still to come vary, and projects that have begun are not listed.</li>
          )}
        </ul>
      </Disclosure>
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
  const errors = useErrors();
  const task = usePlanTask(
    useCallback(
      (solver, settings, plan, onProgress) => solver.firmness(settings, plan, errors, onProgress),
      [errors],
    ),
  );
  const isRanged = useOpenWork(({ portfolio }) => hasRanges(portfolio));
  const range = { min: 0, max: MAX_ERROR, suffix: '%' };
  return (
    <section className="card stack" aria-labelledby="firmness-title" aria-busy={task.busy}>
      <h2 id="firmness-title">How firm are the choices?</h2>
      <div className="errors">
        <NumberField
          {...range}
          label="Costs may be off by"
          value={errors.costError}
          onChange={(value) => changeBoardOptions('the change of cost error', { costError: value })}
        />
        <NumberField
          min={0}
          max={100}
          suffix="%"
          label="Shared part of cost errors (%)"
          caption={
            <span className="caption">
              <Term of="sharedPart">Shared part</Term> of cost errors
            </span>
          }
          value={errors.sharedPart}
          onChange={(sharedPart) => changeBoardOptions('the change of the shared part', { sharedPart })}
        />
        <NumberField
          {...range}
          label="Scores may be off by"
          value={errors.scoreError}
          onChange={(value) => changeBoardOptions('the change of score error', { scoreError: value })}
        />
      </div>
      {isRanged && (
        <p className="muted small">The two errors in percent apply only to estimates that have no range.</p>
      )}
      {task.result ? (
        <Results {...task.result} />
      ) : (
        <Pending task={task} label="Planning for many variations" />
      )}
    </section>
  );
}
