import { useCallback } from 'react';
import type { FundingAll } from '../../insight/funding/fundingAll';
import { deadlineOf } from '../../model/settings';
import { useShown } from '../../store/results';
import { useTaskAtAnyMoney, type Task } from '../../store/useTask';
import { useOpenWork } from '../../store/work';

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
