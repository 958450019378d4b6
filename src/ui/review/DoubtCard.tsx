import { useId, type ReactNode } from 'react';
import { choiceMade, type Doubt } from '../../import/review';
import { alreadySays, type FullRecipe, type Recipe } from '../../model/recipe';
import { withoutOverrides } from '../../model/words';
import { look, say } from '../../store/upload/reviewing';
import { CellFields } from './CellFields';
import { YearsField } from './ColumnDetails';

interface Props {
  readonly doubt: Doubt;
  readonly recipe: FullRecipe;
  readonly said: Recipe;
  readonly inView: number;
}

/** A choice that skips the sheet in view turns to the one that is read instead. */
function viewAfter({ sheets = {} }: Recipe, inView: number): { sheet: number } | undefined {
  const read = Object.entries(sheets).find(([, { holds = 'nothing' }]) => holds !== 'nothing');
  return read && sheets[inView]?.holds === 'nothing' ? { sheet: Number(read[0]) } : undefined;
}

export function DoubtCard({ doubt, recipe, said, inView }: Props): ReactNode {
  const { text, choices, cells, places, blocks } = doubt;
  const name = useId();
  const isAnswered = choiceMade(doubt, said) !== undefined;
  // A toss-up has no best guess to show.
  const chosen = choices.findIndex(([, change]) => alreadySays(blocks ? said : recipe, change));
  // A doubt's places are its sheet, then its columns, rows and cells.
  const sheet = places[0]?.sheet ?? inView;
  const index = places.length === 2 && cells.length === 0 ? places[1].column : undefined;
  const column = index === undefined ? undefined : recipe.sheets[sheet].columns[index];
  const asksForYears =
    column &&
    (column.year !== undefined
      ? column.years !== undefined
      : choices.length === 0 && ['annual', 'monthly'].includes(column.role));
  return (
    <fieldset className={`callout doubt-card ${isAnswered ? '' : blocks ? 'error' : 'warning'}`}>
      <legend>{withoutOverrides(text)}</legend>
      <div className="stack tight">
        {choices.map(([label, change], k) => (
          <label key={k} className="option">
            <input
              type="radio"
              name={name}
              checked={k === chosen}
              onChange={() => say(change, viewAfter(change, inView))}
            />{' '}
            {withoutOverrides(label)}
          </label>
        ))}
        {asksForYears && index !== undefined && (
          <YearsField sheet={sheet} index={index} column={column} className="inline" />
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
