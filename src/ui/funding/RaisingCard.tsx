import type { ReactNode } from 'react';
import { firstContribution, fundraising } from '../../insight/funding/fundraising';
import { endowments, type Outlay } from '../../insight/funding/outlay';
import { RAISINGS, type Raising } from '../../model/work';
import { changeBoardOptions } from '../../store/edits';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { inHandSentence, raisingSentence, reserveSentence, upkeepSentence } from '../../wording/funding';
import { useFormat } from '../common/useFormat';
import { CashChart, CashTable } from './Cash';
import { useOutlay } from './useOutlay';

const WAYS: Record<Raising, { name: string; after: string }> = {
  sum: { name: 'One sum', after: 'now' },
  equal: { name: 'Equal contributions', after: 'a year' },
  stepped: { name: 'Stepped contributions', after: 'at first' },
};

function WayPicker({ outlay }: { outlay: Outlay }): ReactNode {
  const board = useOpenWork((work) => work.board);
  const { money } = useFormat();
  return (
    <div role="radiogroup" aria-label="Raise it as" className="ways">
      {RAISINGS.map((raising) => (
        <label key={raising}>
          <input
            type="radio"
            name="raising"
            aria-label={WAYS[raising].name}
            aria-describedby={`raising-${raising}`}
            checked={raising === board.raising}
            onChange={() => changeBoardOptions('the change of fundraising', { raising })}
          />
          {WAYS[raising].name}
          <span id={`raising-${raising}`} className="muted small">
            <strong>{money(firstContribution(outlay, board, raising))}</strong> {WAYS[raising].after}
          </span>
        </label>
      ))}
    </div>
  );
}

function Upkeep({ outlay }: { outlay: Outlay }): ReactNode {
  const board = useOpenWork((work) => work.board);
  const format = useFormat();
  return (
    <div className="callout stack tight">
      <p>{upkeepSentence(outlay, board, format)} Upkeep is never charged to the slider.</p>
      {endowments(outlay, board) && (
        <label className="check">
          <input
            type="checkbox"
            checked={board.raisesEndowment}
            onChange={({ target }) =>
              changeBoardOptions('the change of fundraising', { raisesEndowment: target.checked })
            }
          />
          Raise the endowment too
        </label>
      )}
    </div>
  );
}

export function RaisingCard(): ReactNode {
  const { settings } = useShown();
  const board = useOpenWork((work) => work.board);
  const format = useFormat();
  const outlay = useOutlay();
  const years = fundraising(outlay, board, board.raising);
  return (
    <section className="card stack" aria-labelledby="raising-title">
      <h2 id="raising-title">What {outlay.closed ? 'the rest of this plan' : 'this plan'} needs</h2>
      {outlay.yearlyCosts.length - outlay.closed > 1 && <WayPicker outlay={outlay} />}
      <p>
        {raisingSentence(outlay, board, format)} {inHandSentence(outlay, board, settings)}{' '}
        {reserveSentence(settings, format)}
      </p>
      {outlay.newUpkeep.length > 0 && <Upkeep outlay={outlay} />}
      {years.length > 1 && (
        <>
          <div className="chart-and-table">
            <CashChart years={years} />
            <CashTable years={years} />
          </div>
          <p className="small muted">
            Contributions arrive, and costs fall due, at the start of each year. No smaller contributions keep
            the balance from running dry.
          </p>
        </>
      )}
    </section>
  );
}
