import type { ReactNode } from 'react';
import { priorityOrder } from '../../insight/priority/order';
import { roundOf, type RoundLine } from '../../insight/priority/round';
import { kindOf } from '../../model/links';
import { formatCount } from '../../model/words';
import { useShown } from '../../store/results';
import { addedHeading, addedWriter } from '../../wording/benefit';
import type { Format } from '../../wording/format';
import { PLAN_ENDS, shortName } from '../../wording/priorities';
import { FigureTable } from '../common/FigureTable';
import { Measure } from '../common/Measure';

const LISTED = { above: 5, below: 2 };

interface Props {
  /** For a plan of one year this is also the chart, with each benefit and the line. */
  readonly withBars: boolean;
  readonly format: Format;
}

export function FirstPriorities({ withBars, format }: Props): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { begun, inPlan } = priorityOrder(portfolio, settings, plan);
  const round = roundOf(portfolio, settings, plan);
  // What has begun is past deciding.
  const open = round.above.filter(({ priority }) => priority > begun || begun === inPlan);
  const first = open.length > LISTED.above + 1 ? open.slice(0, LISTED.above) : open;
  const hasShared = open.slice(first.length).some(({ row }) => kindOf(portfolio, row) === 'sharedCost');
  const next = withBars ? round.below.slice(0, LISTED.below) : [];
  const most = (of: 'cost' | 'benefit'): number =>
    Math.max(...[...first, ...next].map((line) => line[of])) || 1;

  function cellsOf(line: RoundLine): ReactNode[] {
    const name = `${formatCount(line.priority)}. ${shortName(portfolio.projects[line.row])}`;
    if (!withBars) return [name, format.money(line.cost)];
    const isFunded = line.priority <= inPlan;
    return [
      name,
      <Measure
        key="cost"
        of="cost"
        letters={format.money(most('cost')).length}
        share={line.cost / most('cost')}
        isFunded={isFunded}
      >
        {format.money(line.cost)}
      </Measure>,
      <Measure key="benefit" of="benefit" share={line.benefit / most('benefit')} isFunded={isFunded}>
        {addedWriter(format.terms, settings)(line.benefit)}
      </Measure>,
    ];
  }
  const remark = (text: string, className: string): ReactNode[] => [
    <span key="remark" className={className}>
      {text}
    </span>,
    ...(withBars ? ['', ''] : ['']),
  ];
  return (
    <FigureTable
      label="First priorities"
      className={`priorities ${withBars ? 'with-bars' : ''}`}
      head={[
        open.length < round.above.length ? 'Still to start' : 'Project',
        'Cost',
        ...(withBars ? [addedHeading(format.terms, settings)] : []),
      ]}
      rows={[
        ...first.map(cellsOf),
        ...(open.length > first.length
          ? [
              remark(
                `and ${formatCount(open.length - first.length)} more${hasShared ? ', with the shared costs' : ''}`,
                'muted',
              ),
            ]
          : []),
        ...(next.length ? [remark(PLAN_ENDS, 'the-line'), ...next.map(cellsOf)] : []),
      ]}
    />
  );
}
