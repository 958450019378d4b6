import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import type { Grant } from '../../model/grants/grant';
import { fromTypedGrant, toTypedGrant, type GrantFaults, type TypedGrant } from '../../model/grants/typed';
import { joinIds } from '../../model/links';
import { projectLabel } from '../../model/portfolio';
import { groupColumns, groupsOf } from '../../model/rules';
import { replaceGrant } from '../../store/grants';
import { useOpenWork } from '../../store/work';
import { groupName } from '../../wording/rules';
import { Dialog } from '../common/Dialog';
import { FormField } from '../common/FormField';
import { FormButtons } from '../common/FormButtons';

/** With more projects than this, a list is no quicker than typing. */
const MOST_LISTED = 2000;

interface ScopeProps {
  readonly typed: TypedGrant;
  readonly faults: GrantFaults;
  readonly onChange: (fields: Partial<TypedGrant>) => void;
}

const nameOf = (scope: TypedGrant['scope']): string =>
  scope === 'any' ? 'Any project' : scope === 'named' ? 'Named projects' : groupName(scope);

function Scope({ typed, faults, onChange }: ScopeProps): ReactNode {
  const portfolio = useOpenWork((work) => work.portfolio);
  const id = useId();
  const groups = groupColumns(portfolio).flatMap((column) =>
    [...groupsOf(portfolio, column).keys()].map((group) => ({ column, group })),
  );
  // The grant's own group stays in the list, even if the projects no longer have it.
  const scopes = new Map(
    (['any', 'named', ...groups, typed.scope] as const).map((scope) => [JSON.stringify(scope), scope]),
  );
  return (
    <>
      <div className="field">
        <label htmlFor={id}>For</label>
        <select
          id={id}
          value={JSON.stringify(typed.scope)}
          onChange={({ target }) => onChange({ scope: scopes.get(target.value) })}
        >
          {[...scopes].map(([key, scope]) => (
            <option key={key} value={key}>
              {nameOf(scope)}
            </option>
          ))}
        </select>
        {faults.scope && (
          <p role="alert" className="error small">
            {faults.scope}
          </p>
        )}
      </div>
      {typed.scope === 'named' && (
        <div className="stack tight">
          <FormField
            label="Project ids, with semicolons between them"
            value={typed.projects}
            fault={faults.projects}
            onChange={(projects) => onChange({ projects })}
          />
          {portfolio.projects.length <= MOST_LISTED && (
            <select
              aria-label="Pick a project"
              value=""
              onChange={({ target }) =>
                onChange({ projects: joinIds([typed.projects.trim(), target.value].filter(Boolean)) })
              }
            >
              <option value="">Pick a project…</option>
              {portfolio.projects.map((project) => (
                <option key={project.id} value={project.id}>
                  {projectLabel(project)}
                </option>
              ))}
            </select>
          )}
        </div>
      )}
    </>
  );
}

export function GrantForm({ original, onClose }: { original?: Grant; onClose: () => void }): ReactNode {
  const work = useOpenWork((open) => open);
  const [typed, setTyped] = useState(() => toTypedGrant(original, work.firstYear));
  const [faults, setFaults] = useState<GrantFaults>({});
  const type = (fields: Partial<TypedGrant>): void => setTyped({ ...typed, ...fields });
  const entry = (field: Exclude<keyof TypedGrant, 'scope'>, label: string): ReactNode => (
    <FormField
      label={label}
      value={typed[field]}
      fault={faults[field]}
      onChange={(text) => type({ [field]: text })}
    />
  );
  function save(event: SubmitEvent): void {
    event.preventDefault();
    const checked = fromTypedGrant(typed, work, original);
    if ('faults' in checked) return setFaults(checked.faults);
    replaceGrant(original?.name, checked.grant);
    onClose();
  }
  return (
    <Dialog title={original ? 'Edit the grant' : 'New grant'} onClose={onClose}>
      <form className="grant-form stack" onSubmit={save}>
        <div className="grant-fields">
          {entry('name', 'Name')}
          {entry('amount', `Amount (${work.portfolio.currency})`)}
        </div>
        <Scope typed={typed} faults={faults} onChange={type} />
        <div className="grant-fields">
          {entry('from', 'From year')}
          {entry('until', 'Until year')}
          {entry('share', 'Largest share (%)')}
        </div>
        <p className="small muted">
          Leave empty what the grant does not limit. The share is the most that it pays of what a project
          costs in a year.
          {work.underWay && ' The amount includes what it has paid in the closed years.'}
        </p>
        <FormButtons submit={original ? 'Save' : 'Add'} onCancel={onClose} />
      </form>
    </Dialog>
  );
}
