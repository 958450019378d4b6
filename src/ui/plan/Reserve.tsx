import type { ReactNode } from 'react';
import { reserveOf, withReserveReleased } from '../../model/reserve';
import { changeSettings } from '../../store/edits';
import { useOpenWork } from '../../store/work';
import { reservePhrase } from '../../wording/money';
import { useFormat } from '../common/useFormat';

/** Says what is held back on top of the money, if anything is. */
export function Reserve(): ReactNode {
  const held = useOpenWork(({ settings }) => (reserveOf(settings) ? settings : undefined));
  const format = useFormat();
  return (
    held && (
      <p className="small">
        There is also {reservePhrase(held, format)}.{' '}
        <button
          className="link"
          onClick={() => changeSettings('the release of the reserve', withReserveReleased(held))}
        >
          Release it
        </button>
      </p>
    )
  );
}
