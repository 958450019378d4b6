import type { ReactNode } from 'react';
import { CALENDAR_YEARS, MAX_YEARS } from '../../model/limits';
import {
  hasRole,
  holdsShares,
  inColumns,
  isCost,
  type ColumnRecipe,
  type FullSheetRecipe,
  type Role,
} from '../../model/recipe';
import { withoutOverrides } from '../../model/words';
import { Field, NumberField } from '../common/Field';
import { EstimatePick, Pick, ScalePick } from './Pick';
import { sayOfSheet } from './say';

interface Props {
  readonly sheet: number;
  readonly index: number;
  readonly column: ColumnRecipe;
}

const UNITS_IN_A_YEAR = [
  [1, 'Years'],
  [4, 'Quarters'],
  [12, 'Months'],
  [52, 'Weeks'],
  [365, 'Days'],
] as const;

const isMoney = (role: Role): boolean =>
  isCost(role) || ['total', 'upkeep', 'lowCost', 'highCost'].includes(role);
const mayBeOption = (role: Role): boolean =>
  isCost(role) || ['benefit', 'without', 'uniqueness', 'feasibility', 'failure'].includes(role);

export const hasDetails = ({ role }: ColumnRecipe): boolean =>
  isMoney(role) || mayBeOption(role) || holdsShares(role) || role === 'duration';

/** The column's role and years go with any change, so that a guess is never half overruled. */
const sayOfColumn = (
  { sheet, index, column: { role, year, years, of, option, estimate } }: Props,
  change: Partial<ColumnRecipe>,
): undefined => sayOfSheet(sheet, inColumns([index], { role, year, years, of, option, estimate, ...change }));

export function YearsField(props: Props & { readonly className?: string }): ReactNode {
  return (
    <NumberField
      label="Number of years"
      className={props.className}
      whole
      min={1}
      max={MAX_YEARS}
      value={props.column.years}
      onChange={(years) => sayOfColumn(props, { years })}
      onClear={() => sayOfColumn(props, { years: undefined })}
    />
  );
}

/** What there is to say of a column besides its role. */
export function ColumnDetails(
  props: Props & { readonly name: string; readonly recipe: FullSheetRecipe },
): ReactNode {
  const { name, column, recipe } = props;
  const { role, heading } = column;
  const say = (change: Partial<ColumnRecipe>): undefined => sayOfColumn(props, change);
  const namesSpecies = role === 'chance' && !hasRole(recipe, 'species');
  return (
    <fieldset className="callout column-details">
      <legend>
        {name}: {withoutOverrides(heading)}
      </legend>
      <div className="row settings">
        {isCost(role) && (
          <NumberField
            label="First year"
            whole
            min={0}
            max={CALENDAR_YEARS.max}
            value={column.year}
            onChange={(year) => say({ year })}
            onClear={() => say({ year: undefined })}
          />
        )}
        {(isCost(role) || role === 'total') && <YearsField {...props} />}
        {isMoney(role) && role !== 'share' && (
          <ScalePick
            label="This column is in"
            value={column.scale ?? recipe.scale}
            onChange={(scale) => say({ scale })}
          />
        )}
        {holdsShares(role) && (
          <NumberField
            label="Top of the scale"
            min={1}
            max={1000}
            value={column.outOf ?? 1}
            onChange={(outOf) => say({ outOf })}
          />
        )}
        {role === 'duration' && (
          <Pick
            label="Counted in"
            value={column.outOf ?? 1}
            options={UNITS_IN_A_YEAR}
            onChange={(outOf) => say({ outOf })}
          />
        )}
        {(role === 'chance' || role === 'baseline') && (
          <EstimatePick
            label="This column holds"
            value={column.estimate ?? recipe.estimate ?? 'best'}
            onChange={(estimate) => say({ estimate })}
          />
        )}
        {namesSpecies && (
          <Field
            label="Species"
            value={column.of ?? heading}
            onCommit={(of) => say({ of: of || undefined })}
          />
        )}
        {mayBeOption(role) && (
          <Field
            label="Option that it belongs to"
            placeholder="None"
            value={column.option ?? ''}
            onCommit={(option) => say({ option: option || undefined })}
          />
        )}
      </div>
    </fieldset>
  );
}
