import { useRef, type ComponentProps } from 'react';
import { toCents, type Cents } from '../../model/money';
import { keyedAmount, pointedAmount } from '../../model/slider';
import { setMoney } from '../../store/edits';
import { endGesture } from '../../store/work';

/** The handlers that make a range input move the money alike in every browser. */
export function useSliderMoves(money: Cents, end: Cents): ComponentProps<'input'> {
  // It outlasts the release, after which Firefox reports the pointer's place once more.
  const pointed = useRef(false);
  return {
    onPointerDown: () => (pointed.current = true),
    onPointerUp: endGesture,
    onPointerCancel: endGesture,
    onKeyUp: endGesture,
    onBlur() {
      pointed.current = false;
      endGesture();
    },
    // Without a fixed step, each browser would choose its own.
    onKeyDown(event) {
      const amount = keyedAmount(event.key, money, end);
      if (amount === undefined) return;
      event.preventDefault();
      setMoney(amount, { gesture: true });
    },
    onChange({ target }) {
      const amount = toCents(target.valueAsNumber);
      setMoney(pointed.current ? pointedAmount(amount, end) : amount, { gesture: true });
    },
  };
}
