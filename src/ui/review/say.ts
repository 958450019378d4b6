// What the controls of the review say, as changes to the recipe.
import type { Place, ShownCell } from '../../import/review';
import { inSheet, type Recipe, type RowRecipe, type SheetRecipe } from '../../model/recipe';
import { say } from '../../store/upload/reviewing';

export const sayOfSheet = (sheet: number, change: SheetRecipe): undefined => void say(inSheet(sheet, change));

function sayOfRows<P extends Place>(
  places: readonly P[],
  change: (place: P, before: RowRecipe | undefined) => RowRecipe,
): void {
  const sheets: Record<number, { rows: Record<number, RowRecipe> }> = {};
  for (const place of places) {
    const { rows } = (sheets[place.sheet] ??= { rows: {} });
    rows[place.row ?? 0] = change(place, rows[place.row ?? 0]);
  }
  say({ sheets } satisfies Recipe);
}

export const retype = (cells: readonly ShownCell[], text: string): undefined =>
  void sayOfRows(cells, ({ column }, before) => ({ typed: { ...before?.typed, [column]: text } }));

export const leaveOut = (rows: readonly Place[]): void =>
  sayOfRows(rows, () => ({ use: 'out', why: undefined }));
