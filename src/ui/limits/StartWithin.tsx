import type { ReactNode } from 'react';
import { MAX_YEARS } from '../../model/limits';
import { changeSettings } from '../../store/edits';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { startWithinSentence } from '../../wording/comparison';
import { NumberField } from '../common/Field';
import { useFormat } from '../common/useFormat';

function StartCost(): ReactNode {
  const { plan, settings, context } = useShown();
  const format = useFormat();
  const free = context?.withAnyStart;
  return (
    <p className="small" aria-busy={!context}>
      {free ? startWithinSentence(plan, free, settings, format) : 'Working out what that costs…'}
    </p>
  );
}

export function StartWithin({ autoFocus }: { autoFocus: boolean }): ReactNode {
  const years = useOpenWork(({ settings }) => settings.startWithin);
  const set = (startWithin?: number): void => changeSettings('the change of latest start', { startWithin });
  return (
    <div className="stack tight">
      <NumberField
        label="Start everything within (years)"
        className="inline lesser"
        placeholder="Any"
        autoFocus={autoFocus}
        whole
        min={1}
        max={MAX_YEARS}
        value={years}
        onChange={set}
        onClear={set}
      />
      {years && <StartCost />}
    </div>
  );
}
