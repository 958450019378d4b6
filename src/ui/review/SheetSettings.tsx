import type { ReactNode } from 'react';
import { CALENDAR_YEARS } from '../../model/limits';
import { listUnder } from '../../model/lists';
import {
  hasRole,
  inColumns,
  type FullRecipe,
  type FullSheetRecipe,
  type SheetRecipe,
} from '../../model/recipe';
import { inSentence } from '../../model/words';
import { guessAfresh, say } from '../../store/upload/reviewing';
import { Disclosure } from '../common/Disclosure';
import { Field, NumberField } from '../common/Field';
import { EstimatePick, Pick, ScalePick } from './Pick';
import { sayOfSheet } from './say';

const MOST_ROWS = 9_999_999;
const MOST_WORDS = 12;

/** A field for each word that is read as a number or, `inTexts`, as another spelling, in all the columns that have it. */
function Words({
  sheet,
  recipe,
  inTexts = false,
}: {
  sheet: number;
  recipe: FullSheetRecipe;
  inTexts?: boolean;
}): ReactNode {
  const columns = new Map<string, number[]>();
  for (const [index, { role, mends = {} }] of Object.entries(recipe.columns))
    if ((role === 'text') === inTexts)
      for (const word of Object.keys(mends)) listUnder(columns, word, Number(index));
  return (
    columns.size > 0 && (
      <div className="row settings">
        {[...columns].slice(0, MOST_WORDS).map(([word, indexes]) => (
          <Field
            key={word}
            label={`Read “${inSentence(word)}” as`}
            className={inTexts ? undefined : 'short'}
            value={recipe.columns[indexes[0]].mends?.[word] ?? ''}
            onCommit={(text) => sayOfSheet(sheet, inColumns(indexes, { mends: { [word]: text } }))}
          />
        ))}
      </div>
    )
  );
}

function MoreSettings({ sheet, recipe }: { sheet: number; recipe: FullRecipe }): ReactNode {
  const own = recipe.sheets[sheet];
  const sayHere = (change: SheetRecipe): void => sayOfSheet(sheet, change);
  const hasChances = Object.values(recipe.sheets).some((one) => hasRole(one, 'chance'));
  return (
    <div className="stack">
      <div className="row settings">
        <NumberField
          label="Rows in the header"
          whole
          min={1}
          max={5}
          value={own.headerRows}
          onChange={(headerRows) => sayHere({ headerRow: Math.max(own.headerRow, headerRows), headerRows })}
        />
        <Pick
          label="The table runs"
          value={Number(own.turned)}
          options={[
            [0, 'Down the rows'],
            [1, 'Across the columns'],
          ]}
          // All else that was said of the sheet goes by rows and columns, which now change places.
          onChange={(turned) =>
            sayHere({
              turned: turned === 1,
              headerRow: undefined,
              headerRows: undefined,
              lastRow: undefined,
              columns: undefined,
              rows: undefined,
            })
          }
        />
        <Pick
          label="Decimal mark"
          value={own.decimalMark}
          options={[
            ['.', 'Point: 1,234.5'],
            [',', 'Comma: 1.234,5'],
          ]}
          onChange={(decimalMark) => sayHere({ decimalMark })}
        />
        <Pick
          label="Rows with one id"
          value={own.repeats}
          options={[
            ['apart', 'Stay apart'],
            ['lines', 'Add up their costs'],
            ['add', 'Add up costs and benefits'],
            ['average', 'Are averaged'],
          ]}
          onChange={(repeats) => sayHere({ repeats })}
        />
      </div>
      <div className="row settings">
        {hasChances ? (
          <Pick
            label="Each chance is"
            value={recipe.chancesAre}
            options={[
              ['ifSuccessful', 'That if the project succeeds'],
              ['allowed', 'Net of feasibility'],
              ['oppr', 'As oppr has it'],
            ]}
            onChange={(chancesAre) => say({ chancesAre })}
          />
        ) : (
          <>
            <Pick
              label="Each row is"
              value={recipe.rowsAre}
              options={[
                ['projects', 'A project'],
                ['species', 'A species'],
              ]}
              onChange={(rowsAre) => say({ rowsAre })}
            />
            <Field
              label="The benefit is called"
              placeholder="Benefit"
              value={recipe.benefitName}
              onCommit={(benefitName) => void say({ benefitName })}
            />
            <Field
              label="It is counted in"
              placeholder="points"
              value={recipe.benefitUnit}
              onCommit={(benefitUnit) => void say({ benefitUnit })}
            />
          </>
        )}
        <NumberField
          label="Year 1 is"
          whole
          {...CALENDAR_YEARS}
          value={recipe.firstYear}
          onChange={(firstYear) => say({ firstYear })}
          onClear={() => say({ firstYear: undefined })}
        />
      </div>
      <Words sheet={sheet} recipe={own} inTexts />
      <button className="link small" onClick={guessAfresh}>
        Forget all that I said, and guess again
      </button>
    </div>
  );
}

export function SheetSettings({ sheet, recipe }: { sheet: number; recipe: FullRecipe }): ReactNode {
  const own = recipe.sheets[sheet];
  return (
    <>
      <div className="row settings">
        <NumberField
          label="Header row"
          placeholder="None"
          whole
          min={0}
          max={MOST_ROWS}
          value={own.headerRow || undefined}
          onChange={(headerRow) => sayOfSheet(sheet, { headerRow })}
          onClear={() => sayOfSheet(sheet, { headerRow: 0 })}
        />
        <NumberField
          label="Last row"
          whole
          min={1}
          max={MOST_ROWS}
          value={own.lastRow}
          onChange={(lastRow) => sayOfSheet(sheet, { lastRow })}
          onClear={() => sayOfSheet(sheet, { lastRow: undefined })}
        />
        {own.holds === 'chances' && (
          <EstimatePick
            label="These chances are"
            value={own.estimate ?? 'best'}
            onChange={(estimate) => sayOfSheet(sheet, { estimate })}
          />
        )}
        {['projects', 'costs', 'grants'].includes(own.holds) && (
          <>
            <ScalePick
              label="Amounts are in"
              value={own.scale}
              onChange={(scale) => sayOfSheet(sheet, { scale })}
            />
            <Field
              label="Currency"
              className="short"
              value={recipe.currency}
              onCommit={(currency) =>
                currency && currency.length < 9
                  ? void say({ currency })
                  : 'Type a sign or a code, such as € or NZD.'
              }
            />
          </>
        )}
      </div>
      <Words sheet={sheet} recipe={own} />
      <Disclosure summary="More settings">
        <MoreSettings sheet={sheet} recipe={recipe} />
      </Disclosure>
    </>
  );
}
