import type { ReactNode } from 'react';
import { HOLDS, inSheet, type FullRecipe, type Holds } from '../../model/recipe';
import { inSentence, withoutOverrides } from '../../model/words';
import { look, say } from '../../store/upload/reviewing';
import { Mark, type Marks } from './Mark';

const NAMES: Record<Holds, string> = {
  projects: 'Projects',
  costs: 'Costs',
  species: 'Species',
  chances: 'Chances',
  combinations: 'Combinations',
  grants: 'Grants',
  nothing: 'Nothing to read',
};

export function SheetList({
  recipe,
  inView,
  marks,
}: {
  recipe: FullRecipe;
  inView: number;
  marks: Marks;
}): ReactNode {
  return (
    <ul className="plain-list sheet-list" aria-label="Sheets">
      {Object.values(recipe.sheets).map(({ name, holds }, sheet) => (
        <li
          key={sheet}
          className={`${sheet === inView ? 'in-view' : ''} ${holds === 'nothing' ? 'muted' : ''}`}
        >
          <button
            aria-current={sheet === inView}
            title={withoutOverrides(name)}
            onClick={() => look({ sheet })}
          >
            <span className="clipped">
              {recipe.sheets[1]
                ? withoutOverrides(name)
                : `${name ? `Sheet “${inSentence(name)}”` : 'The sheet'} holds`}
            </span>
            <Mark mark={marks.at({ sheet })} />
          </button>
          <select
            aria-label={`Sheet ${withoutOverrides(name)} holds`}
            value={holds}
            // What its columns held has no meaning in a sheet of another kind.
            onChange={({ target }) =>
              say(
                inSheet(sheet, { holds: target.value as Holds, columns: undefined }),
                target.value === 'nothing' ? {} : { sheet },
              )
            }
          >
            {HOLDS.map((value) => (
              <option key={value} value={value}>
                {NAMES[value]}
              </option>
            ))}
          </select>
        </li>
      ))}
    </ul>
  );
}
