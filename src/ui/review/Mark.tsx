// Bad cells and doubts, marked where they lie.
import type { ReactNode } from 'react';
import { choiceMade, isNew, type Place, type Review } from '../../import/review';
import type { Recipe } from '../../model/recipe';
import { withoutOverrides } from '../../model/words';

const KINDS = { bad: { sign: '!', name: 'To correct' }, doubt: { sign: '?', name: 'In doubt' } };

interface Marked {
  readonly kind: keyof typeof KINDS;
  readonly text: string;
}

export interface Marks {
  at(place: Place): Marked | undefined;
}

const keyOf = ({ sheet, row, column }: Place): string => `${sheet} ${row} ${column}`;

export function marksOf({ doubts, badCells }: Review, said: Recipe): Marks {
  const marks = new Map<string, Marked>();
  for (const { places, text } of doubts.filter((doubt) => isNew(doubt, said) && !choiceMade(doubt, said)))
    for (const place of places) marks.set(keyOf(place), { kind: 'doubt', text });
  for (const { cells, message: text } of badCells)
    for (const place of [{ sheet: cells[0].sheet }, ...cells]) marks.set(keyOf(place), { kind: 'bad', text });
  return { at: (place) => marks.get(keyOf(place)) };
}

/** For the cell that holds a mark. */
export const markedAs = (mark: Marked | undefined): string => (mark ? `marked ${mark.kind}` : '');

export function Mark({ mark }: { mark?: Marked }): ReactNode {
  return (
    mark && (
      <span
        className={`sign ${mark.kind}`}
        role="img"
        aria-label={KINDS[mark.kind].name}
        title={withoutOverrides(mark.text)}
      >
        {KINDS[mark.kind].sign}
      </span>
    )
  );
}
