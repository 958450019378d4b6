import type { ReactNode } from 'react';
import type { Round, RoundLine } from '../../insight/priority/round';
import { formatCount } from '../../model/words';
import { Measure } from '../common/Measure';
import { ProjectBar } from './ProjectBar';
import { RowLabel, type RowProps } from './ScheduleRow';

interface Props extends RowProps {
  readonly line: RoundLine;
  readonly most: Round['most'];
  readonly isExact: boolean;
  readonly writeBenefit: (benefit: number) => string;
}

export function RoundRow({ line, most, isExact, writeBenefit, ...row }: Props): ReactNode {
  const { format, start } = row;
  const cost = (
    <Measure of="cost" share={line.cost / most.cost} isFunded={start > 0}>
      {(isExact ? format.money : format.shortMoney)(line.cost)}
    </Measure>
  );
  return (
    <>
      <span className="priority" title={line.joins ? 'It comes in together with the row above' : undefined}>
        {line.joins ? '+' : formatCount(line.priority)}
      </span>
      <RowLabel {...row} />
      {/* Pinning a project to a later year spreads the round over years. */}
      {start ? <ProjectBar {...row}>{cost}</ProjectBar> : <div className="column">{cost}</div>}
      <div className="column">
        <Measure of="benefit" share={line.benefit / most.benefit} isFunded={start > 0}>
          {writeBenefit(line.benefit)}
        </Measure>
      </div>
      <span className="running">{(isExact ? format.money : format.roundMoney)(line.runningCost)}</span>
    </>
  );
}
