import { useCallback, type ReactNode } from 'react';
import type { FundingAll, Pace } from '../../insight/funding/fundingAll';
import { firstContribution } from '../../insight/funding/fundraising';
import type { Outlay } from '../../insight/funding/outlay';
import { planDuration } from '../../model/plan';
import { deadlineOf } from '../../model/settings';
import { useShown } from '../../store/results';
import { useTaskAtAnyMoney, type Task } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { fundingAllCaveats, fundingAllSentence, upkeepSentence } from '../../wording/funding';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';
import { PaceChart } from './PaceChart';
import { useOutlay } from './useOutlay';

/** The table has these years, between the first and the last. The chart has every year. */
const YEARS_LISTED = [2, 3, 5, 10, 15, 20, 30, 50];

export function useFundingAll(): { years: number; task: Task<FundingAll> } {
  const { portfolio, settings } = useShown();
  const years = useOpenWork(({ board }) => board.finishWithin) ?? deadlineOf(portfolio, settings);
  const task = useTaskAtAnyMoney(
    portfolio,
    settings,
    useCallback((solver, asked) => solver.fundingAll(asked, years), [years]),
  );
  return { years, task };
}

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
  const amounts = (outlay: Outlay): string[] =>
    [equal(outlay), firstContribution(outlay, board, 'sum')].map(format.money);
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
      return [by, ...amounts(pace.outlay), ...(button ? [button] : [])];
    });
  return (
    <>
      {sentence}
      <div className="chart-and-table">
        {onPlan && paces.length > 1 && (
          <PaceChart
            points={paces.map(({ startBy, outlay }) => ({ startBy, amount: equal(outlay) }))}
            ownAmount={equal(own)}
          />
        )}
        <FigureTable
          label="What funding them all takes"
          className="paces"
          head={['All start by', 'Each year', 'Or one sum now', ...(onPlan ? ['Plan'] : [])]}
          rows={[...rows, ['This plan', ...amounts(own), ...(onPlan ? [''] : [])]]}
        />
      </div>
      <p className="small muted">
        The yearly amount is the smallest equal contribution that never runs dry, and later years may need
        less. {fundingAllCaveats(all, board, format).join(' ')}{' '}
        {upkeepSentence(paces[0].outlay, board, format)}{' '}
        {onPlan &&
          'Plan it sets a yearly budget that carries over, for the costs alone and in today’s money.'}
      </p>
    </>
  );
}
