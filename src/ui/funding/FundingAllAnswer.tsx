import type { ReactNode } from 'react';
import type { FundingAll, Pace } from '../../insight/funding/fundingAll';
import { firstContribution } from '../../insight/funding/fundraising';
import type { Outlay } from '../../insight/funding/outlay';
import { planDuration } from '../../model/plan';
import { countsWaiting } from '../../model/waiting';
import { counted } from '../../model/words';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { fundingAllCaveats, fundingAllSentence, upkeepSentence } from '../../wording/funding';
import { benefitAmount } from '../../wording/waiting';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';
import { PaceChart } from './PaceChart';
import { useOutlay } from './useOutlay';

/** The table has these years, between the first and the last. The chart has every year. */
const YEARS_LISTED = [2, 3, 5, 10, 15, 20, 30, 50];

interface Props {
  readonly all: FundingAll;
  /** Without it, this is for paper: there are no buttons and no chart. */
  readonly onPlan?: (pace: Pace) => void;
}

export function FundingAllAnswer({ all, onPlan }: Props): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const board = useOpenWork((work) => work.board);
  const format = useFormat();
  const own = useOutlay();
  const { paces } = all;
  const sentence = <p>{fundingAllSentence(all, portfolio, settings, plan, format)}</p>;
  if (planDuration(all) <= format.closedYears) return sentence;

  const equal = (outlay: Outlay): number => firstContribution(outlay, board, 'equal');
  const yearsOf = ({ yearlyCosts, closed }: Outlay): string =>
    counted(Math.max(0, yearlyCosts.length - closed), 'year');
  // Where everything is paid in one year, a yearly amount would only repeat the one sum.
  const isYearly = [own, ...paces.map(({ outlay }) => outlay)].some(
    ({ yearlyCosts, closed }) => yearlyCosts.length > closed + 1,
  );
  const ifYearly = (...cells: string[]): string[] => (isYearly ? cells : []);
  const amounts = (outlay: Outlay): string[] => [
    ...ifYearly(format.money(equal(outlay)), yearsOf(outlay)),
    format.money(firstContribution(outlay, board, 'sum')),
  ];
  const ifLoss = (cell: string): string[] => (countsWaiting(portfolio, settings) ? [cell] : []);
  const upkeep = upkeepSentence(paces[0].outlay, board, format);
  const isLast = (pace: Pace): boolean => paces.length > 1 && pace === paces.at(-1);
  const rows = paces
    .filter((pace, k) => k === 0 || isLast(pace) || YEARS_LISTED.includes(pace.startBy))
    .map((pace) => {
      const by = isLast(pace) ? 'Any year' : format.year(pace.startBy);
      const button = onPlan && (
        <button className="link" aria-label={`Plan it: all start by ${by}`} onClick={() => onPlan(pace)}>
          Plan it
        </button>
      );
      return [
        by,
        ...amounts(pace.outlay),
        ...ifLoss(benefitAmount(pace.lost, settings, format)),
        ...(button ? [button] : []),
      ];
    });
  return (
    <>
      {sentence}
      <div className="chart-and-table">
        {onPlan && paces.length > 1 && (
          <PaceChart
            points={paces.map(({ startBy, outlay }) => ({ startBy, amount: equal(outlay) }))}
            ownAmount={equal(own)}
            ownYears={yearsOf(own)}
          />
        )}
        <FigureTable
          label="What funding them all takes"
          className="paces"
          head={[
            'All start by',
            ...ifYearly('Each year', 'For'),
            isYearly ? 'Or one sum now' : 'To raise',
            ...ifLoss('Benefit lost'),
            ...(onPlan ? ['Plan'] : []),
          ]}
          rows={[...rows, ['This plan', ...amounts(own), ...ifLoss('–'), ...(onPlan ? [''] : [])]]}
        />
      </div>
      <p className="small muted">
        {isYearly &&
          'The yearly amount is the smallest equal contribution that never runs dry, and later years may need less. '}
        {fundingAllCaveats(all, board, format).join(' ')} {upkeep}
        {upkeep && board.inflation > 0 && paces.length > 1 && ' That is for the table’s first row.'}{' '}
        {onPlan &&
          '“Plan it” replaces your goal, budget and limit on starts with a yearly budget that carries over. That budget covers the costs alone, in today’s money.'}
      </p>
    </>
  );
}
