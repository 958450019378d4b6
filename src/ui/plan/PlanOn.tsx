import type { ReactNode } from 'react';
import { estimatesOf } from '../../model/estimates';
import { hasRanges } from '../../model/ranges';
import { planOn } from '../../store/edits';
import { useOpenWork } from '../../store/work';
import { baselineSentence, ESTIMATES_MEANINGS, ESTIMATES_NAMES } from '../../wording/estimates';

/** Only a portfolio with ranges has this choice. */
export function PlanOn(): ReactNode {
  const current = useOpenWork(({ settings }) => estimatesOf(settings));
  const isRanged = useOpenWork(({ portfolio }) => hasRanges(portfolio));
  const baselines = useOpenWork(({ portfolio, settings }) => baselineSentence(portfolio, settings));
  if (!isRanged) return null;
  return (
    <div className="counts">
      <fieldset role="radiogroup" className="goals">
        <legend>Plan on</legend>
        {(['best', 'cautious', 'hopeful'] as const).map((estimates) => (
          <label key={estimates} className="check">
            <input
              type="radio"
              name="estimates"
              checked={estimates === current}
              onChange={() => planOn(estimates)}
            />
            {ESTIMATES_NAMES[estimates]}
          </label>
        ))}
        {current !== 'best' && (
          <p className="muted small">
            These are {ESTIMATES_MEANINGS[current]}. {baselines}
          </p>
        )}
      </fieldset>
    </div>
  );
}
