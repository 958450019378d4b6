import type { ReactNode } from 'react';
import { fundraising } from '../../insight/funding/fundraising';
import { isEmpty } from '../../model/plan';
import { counted } from '../../model/words';
import { MAX_RETURN_RATE } from '../../model/work';
import { changeBoardOptions } from '../../store/edits';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { NumberField } from '../common/Field';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';

export function ReturnRateField(): ReactNode {
  const rate = useOpenWork(({ board }) => board.returnRate);
  return (
    <NumberField
      label="Yearly rate of return"
      suffix="%"
      min={0}
      max={MAX_RETURN_RATE}
      value={rate}
      onChange={(returnRate) => changeBoardOptions('the change of rate', { returnRate })}
    />
  );
}

export function Fundraising(): ReactNode {
  const { plan } = useShown();
  const rate = useOpenWork(({ board }) => board.returnRate);
  const { money, year, closedYears } = useFormat();
  const costs = plan.yearlyCosts.slice(closedYears);
  if (costs.length === 0)
    return (
      <p>{isEmpty(plan) ? 'No project is funded' : 'All is paid for'}, so nothing needs to be raised.</p>
    );
  if (plan.cost === 0) return <p>The plan costs nothing, so nothing needs to be raised.</p>;
  const { upFront, contribution, years } = fundraising(costs, rate);
  const surplus = years[years.length - 1].balance;
  return (
    <>
      <p>
        With {rate ? `a return of ${rate}% a year` : 'no return'} on money held, one sum of{' '}
        <strong>{money(upFront)}</strong> up front pays for{' '}
        {closedYears ? `the rest of the plan, from ${year(closedYears + 1)} on` : 'the whole plan'}. So does{' '}
        <strong>{money(contribution)}</strong> a year for {counted(costs.length, 'year')}: the smallest equal
        contribution that never runs dry.{' '}
        {surplus > contribution / 100 &&
          `It is set by the early years and leaves ${money(surplus)} unspent, so later contributions could be smaller. `}
        Contributions arrive, and costs fall due, at the start of each year.
        {rate > 0 && ' Amounts are rounded to the nearest cent.'}
      </p>
      <FigureTable
        label="Fundraising schedule"
        className="fundraising"
        head={['Year', 'Contribution', ...(rate ? ['Return earned'] : []), 'Cost', 'Balance']}
        rows={years.map(({ cost, earned, balance }, k) => [
          year(closedYears + k + 1),
          ...[contribution, ...(rate ? [earned] : []), cost, balance].map(money),
        ])}
      />
    </>
  );
}
