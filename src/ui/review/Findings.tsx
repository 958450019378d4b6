import type { ReactNode } from 'react';
import { isNew, type Doubt, type Review } from '../../import/review';
import { bestFirst } from '../../model/lists';
import type { FullRecipe, Recipe } from '../../model/recipe';
import { withoutOverrides } from '../../model/words';
import { Disclosure } from '../common/Disclosure';
import { BadCells } from './BadCells';
import { DoubtCard } from './DoubtCard';

/** Their answers change what the other doubts are about. */
const FIRST_KINDS = ['projects', 'no benefit'];

/** Beside the sheet: what stops it from being used, and the guesses to look at. */
export function Findings({
  review,
  recipe,
  said,
}: {
  review: Review;
  recipe: FullRecipe;
  said: Recipe;
}): ReactNode {
  const { problems, badCells, doubts, preview } = review;
  const cards = (some: readonly Doubt[]): ReactNode =>
    some.map((doubt) => (
      <DoubtCard
        key={doubt.keys[0] + doubt.places[0]?.sheet}
        {...{ doubt, recipe, said }}
        inView={preview.sheet}
      />
    ));
  // Toss-ups go before other doubts, and keep their place once they are answered.
  const fresh = bestFirst(
    doubts.filter((doubt) => isNew(doubt, said)),
    ({ keys: [key], isTossUp }) => [...FIRST_KINDS.map((kind) => key.startsWith(`${kind}:`)), isTossUp],
  );
  const settled = doubts.filter((doubt) => !fresh.includes(doubt));
  if (problems.length + badCells.length + doubts.length === 0) return null;
  return (
    <div className="findings stack" role="group" aria-label="To look at" tabIndex={0}>
      {problems.length + badCells.length > 0 && (
        <div role="alert" className="stack tight">
          {problems.map((problem) => (
            <p key={problem} className="callout error">
              {withoutOverrides(problem)}
            </p>
          ))}
          <BadCells groups={badCells} />
        </div>
      )}
      {cards(fresh)}
      {settled.length > 0 && (
        <Disclosure summary="What you settled before">
          <div className="stack">{cards(settled)}</div>
        </Disclosure>
      )}
    </div>
  );
}
