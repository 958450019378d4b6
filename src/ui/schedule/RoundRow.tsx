import type { ReactNode } from 'react';
import type { Round, RoundLine } from '../../insight/priority/round';
import { formatCount } from '../../model/words';
import { benefitWriter } from '../../wording/benefit';
import { Measure } from '../common/Measure';
import { ProjectBar } from './ProjectBar';
import { RowLabel, type RowProps } from './ScheduleRow';

export function RoundRow({
  line,
  most,
  ...row
}: RowProps & { line: RoundLine; most: Round['most'] }): ReactNode {
  const { format, amounts, start } = row;
  const isExact = amounts === 'exact';
  const cost = (
    <Measure of="cost" share={line.cost / most.cost} isFunded={start > 0}>
      {(isExact ? format.money : format.shortMoney)(line.cost)}
    </Measure>
  );
  return (
    <>
      <span className="priority">{formatCount(line.priority)}</span>
      <RowLabel {...row} />
      {/* Pinning a project to a later year spreads the round over years. */}
      {start ? <ProjectBar {...row}>{cost}</ProjectBar> : <div className="column">{cost}</div>}
      <div className="column">
        <Measure of="benefit" share={line.benefit / most.benefit} isFunded={start > 0}>
          {benefitWriter(format.terms)(line.benefit)}
        </Measure>
      </div>
      <span className="running">{(isExact ? format.money : format.roundMoney)(line.runningCost)}</span>
    </>
  );
}
