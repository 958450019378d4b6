// What the user does in the review. Each change reads the upload again.
import { FIRST_VIEW, type View } from '../../import/review';
import { changed, type Recipe } from '../../model/recipe';
import { readAgain, takeReviewed, useImport, type UnderReview } from './importing';

let latest = Promise.resolve();

function revise(update: (review: UnderReview) => Partial<UnderReview>): void {
  const { underReview } = useImport.getState();
  if (!underReview) return;
  const view = { ...underReview.view, sheet: underReview.view.sheet ?? underReview.review.preview.sheet };
  const next = { ...underReview, view, ...update({ ...underReview, view }), imported: undefined };
  useImport.setState({ underReview: next });
  latest = readAgain(next);
}

const turnedTo = (view: View, change: Partial<View>): View => ({
  ...(change.sheet === undefined ? view : FIRST_VIEW),
  ...change,
});

export const look = (change: Partial<View>): void => revise(({ view }) => ({ view: turnedTo(view, change) }));

const sayInstead = (update: (said: Recipe) => Recipe, turn: Partial<View> = {}): void =>
  revise(({ review, said = review.said, saidBefore, view }) => ({
    said: update(said),
    saidBefore: [...saidBefore, said],
    view: turnedTo(view, turn),
  }));

export const say = (change: Recipe, turn?: Partial<View>): void =>
  sayInstead((said) => changed(said, change), turn);

export const guessAfresh = (): void => sayInstead(() => ({}));

export const takeBack = (): void =>
  revise(({ saidBefore }) => ({ said: saidBefore.at(-1), saidBefore: saidBefore.slice(0, -1) }));

/** Leaving a field commits it, so a click may come while that change is still being read. */
export async function acceptReview(): Promise<void> {
  await latest;
  takeReviewed();
}
