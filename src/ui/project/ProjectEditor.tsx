import { useState, type ReactNode, type SubmitEvent } from 'react';
import { MAX_YEARS } from '../../model/limits';
import { isLinked } from '../../model/links';
import { projectLabel, type Project } from '../../model/portfolio';
import { hasRanges, RANGE_ENDS, RANGE_NAMES } from '../../model/ranges';
import { termsOf } from '../../model/terms';
import { fromTyped, toTyped, withEntry, type Faults, type TypedProject } from '../../model/typedProject';
import { listed } from '../../model/words';
import { notify } from '../../store/notices';
import { addProject, removeProject, replaceProject } from '../../store/projectEdits';
import { selectProject } from '../../store/view';
import { undo, useOpenWork } from '../../store/work';
import { benefitHeading } from '../../wording/benefit';
import { FormField } from '../common/FormField';
import { LinkFields } from './LinkFields';

const FIELDS = {
  id: 'Project id',
  name: 'Name (optional)',
  benefit: 'Benefit',
  uniqueness: 'Uniqueness (0 to 1)',
  feasibility: 'Feasibility (0 to 1)',
  earliest: 'Earliest start',
  latest: 'Latest start',
  upkeep: 'Yearly upkeep',
  loss: 'Own loss per year (%)',
} as const;

export function ProjectEditor({ original, began }: { original?: Project; began?: number }): ReactNode {
  const work = useOpenWork((open) => open);
  const { portfolio, firstYear } = work;
  // Only what was touched is held here, so that the other fields follow the work while the editor is open.
  const [touched, setTouched] = useState<Partial<TypedProject>>({});
  const typed = { ...toTyped(original, firstYear), ...touched };
  const type = (fields: Partial<TypedProject>): void => setTouched({ ...touched, ...fields });
  const [faults, setFaults] = useState<Faults>({});

  const save = (event: SubmitEvent): void => {
    event.preventDefault();
    const checked = fromTyped(typed, work, original);
    if ('faults' in checked) return setFaults(checked.faults);
    if (original) replaceProject(original.id, checked.project);
    else addProject(checked.project);
    setFaults({});
    if (original) setTouched({});
    selectProject(checked.project.id);
  };
  const remove = ({ id }: Project): void => {
    const needing = portfolio.projects.filter(({ needs = [], after = [] }) =>
      [...needs, ...after].includes(id),
    );
    if (needing.length > 0)
      return setFaults({
        needs: `It cannot be removed while ${listed(needing.map(projectLabel))} ${needing.length > 1 ? 'need' : 'needs'} it. Remove those links first, or lock it out.`,
      });
    removeProject(id);
    notify('change', {
      tone: 'info',
      text: `Removed ${id}.`,
      actions: [{ label: 'Put it back', run: undo }],
    });
    selectProject();
  };
  return (
    <form className="stack editor" onSubmit={save}>
      <div className="editor-fields">
        {(Object.keys(FIELDS) as (keyof typeof FIELDS)[]).map((field) => (
          <FormField
            key={field}
            label={field === 'benefit' ? benefitHeading(termsOf(portfolio)) : FIELDS[field]}
            value={typed[field]}
            fault={faults[field]}
            onChange={(text) => type({ [field]: text })}
          />
        ))}
        {portfolio.figureColumns?.map((heading, k) => (
          <FormField
            key={k}
            label={heading}
            value={typed.figures[k] ?? ''}
            fault={faults[`figure ${k}`]}
            onChange={(text) => type({ figures: withEntry(typed.figures, k, text) })}
          />
        ))}
        {portfolio.textColumns?.map((heading, k) => (
          <FormField
            key={k}
            label={heading}
            value={typed.texts[k] ?? ''}
            onChange={(text) => type({ texts: withEntry(typed.texts, k, text) })}
          />
        ))}
      </div>
      <fieldset>
        <legend>Cost in each of the project's own years ({portfolio.currency})</legend>
        <div className="editor-costs">
          {typed.costs.map((cost, k) => (
            <FormField
              key={k}
              label={`Year ${k + 1} cost`}
              value={cost}
              fault={faults[`year ${k + 1}`]}
              onChange={(text) => type({ costs: typed.costs.with(k, text) })}
            />
          ))}
        </div>
        <p className="small muted">
          <button
            type="button"
            className="link"
            disabled={typed.costs.length >= MAX_YEARS}
            onClick={() => type({ costs: [...typed.costs, ''] })}
          >
            Add a year
          </button>{' '}
          To shorten the project, empty its last years.
          {began && ' In the closed years, what was spent counts instead.'}
        </p>
        {faults.costs && (
          <p role="alert" className="error small">
            {faults.costs}
          </p>
        )}
      </fieldset>
      {hasRanges(portfolio) && (
        <fieldset>
          <legend>Ranges (leave a field empty for none)</legend>
          <div className="editor-costs">
            {RANGE_ENDS.map(({ field }) => (
              <FormField
                key={field}
                label={RANGE_NAMES[field]}
                value={typed[field]}
                fault={faults[field]}
                onChange={(text) => type({ [field]: text })}
              />
            ))}
          </div>
        </fieldset>
      )}
      {isLinked(portfolio) && (
        <LinkFields portfolio={portfolio} typed={typed} faults={faults} onChange={type} />
      )}
      <div className="row">
        <button className="button primary">Save project</button>

        {original && !began && portfolio.projects.length > 1 && (
          <button type="button" className="button error" onClick={() => remove(original)}>
            Remove project
          </button>
        )}
      </div>
    </form>
  );
}
