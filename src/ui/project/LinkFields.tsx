import { Fragment, type ReactNode } from 'react';
import type { Portfolio } from '../../model/portfolio';
import { ENDS, hasRanges } from '../../model/ranges';
import type { Faults, TypedProject } from '../../model/typedProject';
import { inSentence } from '../../model/words';
import { FormField } from '../common/FormField';

const LINKS = {
  needs: 'Needs (ids, with ; between)',
  after: 'After (ids)',
  alternativeFor: 'Alternative for',
} as const;

interface Props {
  readonly portfolio: Portfolio;
  readonly typed: TypedProject;
  readonly faults: Faults;
  readonly onChange: (fields: Partial<TypedProject>) => void;
}

export function LinkFields({ portfolio, typed, faults, onChange }: Props): ReactNode {
  const { species = [], chancesAllowForFeasibility } = portfolio;
  const { helps } = typed;
  const helped = new Set(helps.map((help) => help.species));
  const others = species.filter(({ id }) => !helped.has(id));
  return (
    <>
      {(Object.keys(LINKS) as (keyof typeof LINKS)[]).map((field) => (
        <FormField
          key={field}
          label={LINKS[field]}
          value={typed[field]}
          fault={faults[field]}
          onChange={(text) => onChange({ [field]: text })}
        />
      ))}
      {species.length > 0 && (
        <fieldset>
          <legend>
            Each species' chance{' '}
            {chancesAllowForFeasibility ? 'with it, allowing for feasibility' : 'if it succeeds'}
          </legend>
          <div className="editor-chances scroller">
            {helps.map((help, k) => (
              <Fragment key={help.species}>
                {(['chance', ...(hasRanges(portfolio) ? ENDS : [])] as const).map((field) => (
                  <FormField
                    key={field}
                    label={inSentence(help.species) + (field === 'chance' ? '' : `, ${field}`)}
                    value={help[field]}
                    fault={faults[`${field} ${k}`]}
                    onChange={(text) => onChange({ helps: helps.with(k, { ...help, [field]: text }) })}
                  />
                ))}
              </Fragment>
            ))}
          </div>
          {others.length > 0 && (
            <select
              aria-label="Add a species that it helps"
              value=""
              onChange={({ target }) =>
                onChange({ helps: [...helps, { species: target.value, chance: '', low: '', high: '' }] })
              }
            >
              <option value="">Add a species…</option>
              {others.map(({ id }) => (
                <option key={id} value={id}>
                  {id}
                </option>
              ))}
            </select>
          )}
          {faults.helps && (
            <p role="alert" className="error small">
              {faults.helps}
            </p>
          )}
        </fieldset>
      )}
    </>
  );
}
