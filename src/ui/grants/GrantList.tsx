import { useMemo, type ReactNode } from 'react';
import { grantUses } from '../../insight/funding/grantUse';
import type { StringCosts } from '../../insight/funding/stringCosts';
import type { Grant } from '../../model/grants/grant';
import type { Plan } from '../../model/plan';
import type { Settings } from '../../model/settings';
import { inSentence } from '../../model/words';
import { replaceGrant } from '../../store/grants';
import { useShown } from '../../store/results';
import { usePlanTask } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { grantPhrase, isUnusable, spendingSentence, stringsSentence } from '../../wording/grants';
import type { Solver } from '../../worker/client';
import { Icon } from '../common/Icon';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import './grants.css';

const findCosts = (
  solver: Solver,
  settings: Settings,
  plan: Plan,
  onProgress: (share: number) => void,
): Promise<StringCosts> => solver.stringCosts(settings, plan, onProgress);

function Controls({ grant, onEdit }: { grant: Grant; onEdit: (grant: Grant) => void }): ReactNode {
  const { name, off } = grant;
  return (
    <div className="grant-head">
      <label className="check">
        <input
          type="checkbox"
          checked={!off}
          onChange={() => replaceGrant(name, { ...grant, off: off ? undefined : true })}
        />
        <strong>{inSentence(name)}</strong>
      </label>
      <button className="link small" aria-label={`Edit ${name}`} onClick={() => onEdit(grant)}>
        Edit
      </button>
      <button className="button quiet" aria-label={`Delete ${name}`} onClick={() => replaceGrant(name)}>
        <Icon name="close" />
      </button>
    </div>
  );
}

/** Each grant with what is used of it and what its strings cost. Without `onEdit` it is for paper. */
export function GrantList({ onEdit }: { onEdit?: (grant: Grant) => void }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  // A change shows at once, ahead of the plan that follows from it.
  const grants = useOpenWork((work) => work.settings.grants) ?? [];
  const format = useFormat();
  const uses = useMemo(() => grantUses(portfolio, settings, plan), [portfolio, settings, plan]);
  const task = usePlanTask(findCosts);
  const { all, each = [] } = task.result ?? {};
  return (
    <div className="stack tight" aria-busy={task.busy}>
      <ul className="plain-list grants" aria-label="Grants">
        {grants.map((grant, k) => {
          const [use, loose] = [uses.find((one) => one.grant === grant), each[k]];
          return (
            <li key={grant.name}>
              {onEdit ? (
                <Controls grant={grant} onEdit={onEdit} />
              ) : (
                <strong>{inSentence(grant.name)}</strong>
              )}
              <p>{grantPhrase(grant, format)}</p>
              {onEdit && (
                <span className="meter" aria-hidden="true">
                  <span
                    style={{ width: `${Math.min(100, (100 * (use?.used ?? 0)) / (grant.amount || 1))}%` }}
                  />
                </span>
              )}
              <p className={use && isUnusable(use) ? 'callout warning' : 'muted'}>
                {use && spendingSentence(use, format)}{' '}
                {loose && stringsSentence('its strings', loose, plan, settings, format)}
              </p>
            </li>
          );
        })}
      </ul>
      {all && each.filter(Boolean).length > 1 && (
        <p>{stringsSentence('any strings', all, plan, settings, format)}</p>
      )}
      {!task.result && <Pending task={task} label="Working out what the strings cost" />}
    </div>
  );
}
