import { useId, type ReactNode } from 'react';
import type { Doubt } from '../../import/review';
import { alreadySays, type FullRecipe, type Recipe } from '../../model/recipe';
import { withoutOverrides } from '../../model/words';
import { look, say } from '../../store/reviewing';
import { CellFields } from './CellFields';
import { YearsField } from './ColumnDetails';

interface Props {
  readonly doubt: Doubt;
  readonly recipe: FullRecipe;
  readonly said: Recipe;
  readonly inView: number;
}

export function DoubtCard({
  doubt: { text, choices, cells, places, blocks },
  recipe,
  said,
  inView,
}: Props): ReactNode {
  const name = useId();
  const isAnswered = choices.some(([, change]) => alreadySays(said, change));
  // A toss-up has no best guess to show.
  const chosen = choices.findIndex(([, change]) => alreadySays(blocks ? said : recipe, change));
  const [{ sheet } = { sheet: inView }, { column } = { column: undefined }, another] = places;
  const own =
    column === undefined || another || cells.length > 0 ? undefined : recipe.sheets[sheet].columns[column];
  const lasts =
    own &&
    (own.year !== undefined
      ? own.years !== undefined
      : choices.length === 0 && ['annual', 'monthly'].includes(own.role));
  return (
    <fieldset className={`callout doubt-card ${isAnswered ? '' : blocks ? 'error' : 'warning'}`}>
      <legend>{withoutOverrides(text)}</legend>
      <div className="stack tight">
        {choices.map(([label, change], k) => (
          <label key={k} className="option">
            <input type="radio" name={name} checked={k === chosen} onChange={() => say(change)} />{' '}
            {withoutOverrides(label)}
          </label>
        ))}
        {lasts && column !== undefined && (
          <YearsField sheet={sheet} index={column} column={own} className="inline" />
        )}
        <CellFields cells={cells} />
        {sheet !== inView && (
          <button className="link" onClick={() => look({ sheet })}>
            Show the sheet
          </button>
        )}
      </div>
    </fieldset>
  );
}
