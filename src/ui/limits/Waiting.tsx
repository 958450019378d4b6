import type { ReactNode } from 'react';
import { longWaits } from '../../insight/waiting';
import { goalOf } from '../../model/goals';
import { fromPercent, inPercent } from '../../model/typed';
import { countsWaiting, hasOwnLosses } from '../../model/waiting';
import { changeSettings } from '../../store/edits';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { longWaitSentence, lostSentence, ratePhrase, winBackSentence } from '../../wording/waiting';
import { NumberField } from '../common/Field';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';

const LABEL = 'Loss per year of waiting (%)';
const RATE_OFFERED = 0.05;

const setLoss = (loss?: number): void =>
  changeSettings('the change of loss from waiting', { loss: loss || undefined });

function Offer(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const waiting = goalOf(settings).money.byYear ? longWaits(portfolio, settings, plan) : 0;
  return (
    waiting > 0 && (
      <p className="small">
        {longWaitSentence(waiting, plan)}{' '}
        <button className="link" onClick={() => setLoss(RATE_OFFERED)}>
          Try a loss of {ratePhrase(RATE_OFFERED)}
        </button>
      </p>
    )
  );
}

export function WaitingCost(): ReactNode {
  const { portfolio, settings, plan, context } = useShown();
  const format = useFormat();
  return (
    <span aria-busy={!context}>
      {lostSentence(portfolio, settings, plan, format)}{' '}
      {context?.winBacks && winBackSentence(context.winBacks, settings, format)}
    </span>
  );
}

export function Waiting({ autoFocus }: { autoFocus: boolean }): ReactNode {
  const loss = useOpenWork(({ settings }) => settings.loss);
  const { portfolio, settings } = useShown();
  return (
    <div className="stack tight">
      <NumberField
        label={LABEL}
        caption={
          <span>
            <Term of="loss">{LABEL}</Term>
          </span>
        }
        className="inline lesser"
        placeholder="None"
        autoFocus={autoFocus}
        min={0}
        max={100}
        value={loss && inPercent(loss)}
        onChange={(percent) => setLoss(fromPercent(percent))}
        onClear={setLoss}
      />
      {countsWaiting(portfolio, settings) ? (
        <>
          {hasOwnLosses(portfolio) && <p className="small muted">A project’s own rate comes first.</p>}
          <p className="small">
            <WaitingCost />
          </p>
        </>
      ) : (
        <Offer />
      )}
    </div>
  );
}
