import type { ReactNode } from 'react';
import { MAX_INFLATION, MAX_RETURN_RATE } from '../../model/work';
import { changeBoardOptions } from '../../store/edits';
import { useOpenWork } from '../../store/work';
import { MoneyField, NumberField } from '../common/Field';
import { useFormat } from '../common/useFormat';

export function FinancesCard(): ReactNode {
  const board = useOpenWork((work) => work.board);
  const { currency, closedYears, year } = useFormat();
  const setBalance = (openingBalance = 0): void =>
    changeBoardOptions('the change of balance', { openingBalance });
  return (
    <section className="card stack finances" aria-labelledby="finances-title">
      <h2 id="finances-title">Your fund</h2>
      <MoneyField
        label={closedYears ? `Opening balance of ${year(closedYears + 1)}` : 'Opening balance'}
        className="inline lesser"
        currency={currency}
        value={board.openingBalance}
        onChange={setBalance}
        onClear={setBalance}
      />
      {closedYears > 0 && board.openingBalance > 0 && (
        <p className="callout small">
          Closing a year does not change this balance. Check that it is what you hold now.
        </p>
      )}
      <NumberField
        label="Yearly rate of return"
        className="inline lesser"
        suffix="%"
        min={0}
        max={MAX_RETURN_RATE}
        value={board.returnRate}
        onChange={(returnRate) => changeBoardOptions('the change of rate', { returnRate })}
      />
      <NumberField
        label="Inflation"
        className="inline lesser"
        suffix="%"
        min={0}
        max={MAX_INFLATION}
        value={board.inflation}
        onChange={(inflation) => changeBoardOptions('the change of inflation', { inflation })}
      />
      <p className="small muted">
        The balance is the cash in hand at the start of {year(closedYears + 1)}, and the return is on cash
        held. Inflation raises the costs from {year(2)} on. These change what must be raised, and never the
        plan.
      </p>
    </section>
  );
}
