import { useMemo, type ReactNode } from 'react';
import type { Review } from '../../import/review';
import { changed } from '../../model/recipe';
import { counted, listed, withoutOverrides } from '../../model/words';
import { cancelImport, type UnderReview } from '../../store/upload/importing';
import { acceptReview, takeBack } from '../../store/upload/reviewing';
import { useWork } from '../../store/work';
import { Disclosure } from '../common/Disclosure';
import { Findings } from './Findings';
import { marksOf } from './Mark';
import './review.css';
import { SheetGrid } from './SheetGrid';
import { SheetList } from './SheetList';
import { SheetSettings } from './SheetSettings';
import { Step } from './Step';

/** Empty once nothing blocks the projects. */
function whatIsLeft({ doubts, problems, badCells }: Review): string[] {
  const tossUps = doubts.filter(({ blocks }) => blocks).length;
  const cells = badCells.reduce((count, group) => count + group.cells.length, 0);
  return [
    ...(problems.length > 0 ? ['say what is missing'] : []),
    ...(tossUps > 0 ? [`answer ${counted(tossUps, 'question')}`] : []),
    ...(cells > 0 ? [`correct ${counted(cells, 'cell')}`] : []),
  ];
}

export function ReviewStep({
  name,
  review,
  said = review.said,
  saidBefore,
  view,
  earlier,
}: UnderReview): ReactNode {
  const hasWork = useWork(({ work }) => work !== undefined);
  // The controls show what was said at once, and the guesses follow.
  const recipe = useMemo(
    () => (said === review.said ? review.recipe : changed(review.recipe, said)),
    [review, said],
  );
  const marks = useMemo(() => marksOf(review, said), [review, said]);
  const { sheet } = review.preview;
  const left = whatIsLeft(review);
  return (
    <Step title={`Check ${name}`} wide>
      <p className="muted small">
        This is how Torreya reads it. Change whatever is wrong: your file itself is never altered.{' '}
        {earlier?.grantsAlone
          ? 'These grants will join yours, in place of any with the same name.'
          : earlier
            ? 'You will see what changes before anything does.'
            : hasWork && 'These projects will replace the current ones, and Undo brings those back.'}
      </p>
      {(recipe.sheets[0].name !== '' || recipe.sheets[0].holds === 'grants') && (
        <SheetList recipe={recipe} inView={sheet} marks={marks} />
      )}
      <div className="review-body">
        <Findings review={review} recipe={recipe} said={said} />
        <div className="stack tight" key={sheet}>
          {recipe.sheets[sheet].holds !== 'nothing' && <SheetSettings sheet={sheet} recipe={recipe} />}
          <SheetGrid review={review} recipe={recipe} view={view} marks={marks} />
          {review.notes.length > 0 && (
            <Disclosure summary="What was skipped or assumed">
              <ul className="muted small review-notes">
                {review.notes.map((note) => (
                  <li key={note}>{withoutOverrides(note)}</li>
                ))}
              </ul>
            </Disclosure>
          )}
        </div>
      </div>
      <div className="row review-actions">
        <button className="button primary" disabled={left.length > 0} onClick={() => void acceptReview()}>
          Use these {earlier?.grantsAlone ? 'grants' : 'projects'}
        </button>
        <button className="button" onClick={cancelImport}>
          Cancel
        </button>
        <p role="status" className="small">
          {left.length > 0 ? 'So far' : 'Ready'}: {withoutOverrides(review.summary)}.{' '}
          {left.length > 0 && <strong>To go on, {listed(left)}.</strong>}
        </p>
        {saidBefore.length > 0 && (
          <button className="link small" onClick={takeBack}>
            Take back the last change
          </button>
        )}
      </div>
    </Step>
  );
}
