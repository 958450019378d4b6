import type { ReactNode } from 'react';
import { hasRole, inRows, isRead, type FullSheetRecipe, type RowUse } from '../../model/recipe';
import { sayOfSheet } from './say';

const OF_LINES = {
  read: 'Read',
  project: 'A new project',
  line: 'Add to the above',
  minus: 'Subtract',
  noCosts: 'Without its costs',
  skip: 'Skip',
  out: 'Leave out',
};
const OF_CHANCES = { read: 'Read', baseline: 'The baseline', skip: 'Skip', out: 'Leave out' };

export function rowUse({ rows, headerRow, lastRow }: FullSheetRecipe, number: number): RowUse {
  return number > lastRow ? 'skip' : (rows[number]?.use ?? (number > headerRow ? 'read' : 'skip'));
}

/** A box where a row is read or not, and a list where it can be more things. */
export function RowControl({
  sheet,
  recipe,
  number,
  label,
}: {
  sheet: number;
  recipe: FullSheetRecipe;
  number: number;
  label: string;
}): ReactNode {
  const use = rowUse(recipe, number);

  const uses =
    hasRole(recipe, 'chance') && hasRole(recipe, 'id')
      ? OF_CHANCES
      : recipe.repeats === 'lines' && hasRole(recipe, 'id') && recipe.holds !== 'combinations'
        ? OF_LINES
        : undefined;
  const sayUse = (next: RowUse): void =>
    sayOfSheet(sheet, {
      ...inRows([number], { use: next, why: undefined }),
      ...(number > recipe.lastRow && { lastRow: number }),
    });
  if (!uses || number <= recipe.headerRow)
    return (
      <input
        type="checkbox"
        aria-label={`Read ${label}`}
        checked={isRead(use)}
        onChange={({ target }) => sayUse(target.checked ? 'read' : 'out')}
      />
    );
  return (
    <select
      aria-label={`Use of ${label}`}
      value={use}
      onChange={({ target }) => sayUse(target.value as RowUse)}
    >
      {Object.entries(uses).map(([value, name]) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}
