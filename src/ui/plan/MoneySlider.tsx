import { useRef, type CSSProperties, type ReactNode } from 'react';
import { goalOf } from '../../model/goals';
import { toCents } from '../../model/money';
import { moneyOf } from '../../model/settings';
import { pointedAmount, sliderEnd } from '../../model/slider';
import { setMoney } from '../../store/edits';
import { useResults } from '../../store/results';
import { endGesture, useOpenWork } from '../../store/work';
import { MoneyField } from '../common/Field';
import { useFormat } from '../common/useFormat';

export function MoneySlider(): ReactNode {
  const name = useOpenWork(({ settings }) => goalOf(settings).money.name);
  const money = useOpenWork(({ settings }) => moneyOf(settings));
  const end = useResults(({ shown }) => sliderEnd(shown?.enough ?? 0));
  const format = useFormat();
  const pointing = useRef(false);
  const release = (): void => {
    pointing.current = false;
    endGesture();
  };
  return (
    <div className="money">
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
        onPointerDown={() => (pointing.current = true)}
        onPointerUp={release}
        onPointerCancel={release}
        onKeyUp={release}
        onBlur={release}
        onChange={({ target }) => {
          const amount = toCents(target.valueAsNumber);
          setMoney(pointing.current ? pointedAmount(amount, end) : amount, { gesture: true });
        }}
      />
      <div className="row apart ends" aria-hidden="true">
        <span>{format.shortMoney(0)}</span>
        <span>{format.shortMoney(end)}</span>
      </div>
    </div>
  );
}
