import type { CSSProperties, ReactNode } from 'react';
import { goalOf } from '../../model/goals';
import { grantsInForce } from '../../model/grants/grant';
import { sum } from '../../model/lists';
import { groupedAmount } from '../../model/money';
import { moneyOf } from '../../model/settings';
import { sliderEnd } from '../../model/slider';
import { counted } from '../../model/words';
import { setMoney } from '../../store/edits';
import { useResults } from '../../store/results';
import { showTab } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { MoneyField } from '../common/Field';
import { useFormat } from '../common/useFormat';
import { Reserve } from './Reserve';
import { useSliderMoves } from './useSliderMoves';

function FreeMoney(): ReactNode {
  const grants = grantsInForce({ grants: useOpenWork(({ settings }) => settings.grants) });
  const { roundMoney } = useFormat();
  return (
    grants.length > 0 && (
      <p className="small">
        This is the free money. On top of it {grants.length > 1 ? 'are' : 'is'}{' '}
        <button className="link" onClick={() => showTab('Funding')}>
          {counted(grants.length, 'grant')}
        </button>
        , worth {roundMoney(sum(grants.map(({ amount }) => amount)))} in all.
      </p>
    )
  );
}

export function MoneySlider(): ReactNode {
  const name = useOpenWork(({ settings }) => goalOf(settings).money.name);
  const money = useOpenWork(({ settings }) => moneyOf(settings));
  const end = useResults(({ shown }) => sliderEnd(shown?.enough ?? 0));
  const format = useFormat();
  const moves = useSliderMoves(money, end);
  return (
    <div className="money" style={{ '--characters': groupedAmount(money).length } as CSSProperties}>
      <MoneyField
        key={name}
        label={`${name} amount`}
        caption={<label htmlFor="money">{name}</label>}
        className="inline"
        currency={format.currency}
        value={money}
        onChange={setMoney}
      />
      <input
        id="money"
        type="range"
        min={0}
        max={end / 100}
        // Any step would make the browser round an exact amount.
        step="any"
        value={Math.min(money, end) / 100}
        aria-valuetext={format.money(money)}
        style={{ '--filled': Math.min(1, money / end) } as CSSProperties}
        {...moves}
      />
      <div className="row apart ends" aria-hidden="true">
        <span>{format.shortMoney(0)}</span>
        <span>{format.shortMoney(end)}</span>
      </div>
      <Reserve />
      <FreeMoney />
    </div>
  );
}
