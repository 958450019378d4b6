// Benefit given as the outcome with the project and without it.
import { SCORE_RANK } from '../headings/headings';
import { withRole } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import { problemAt, withProblems } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';

export function withBenefitAsDifference(
  entries: readonly Entry[],
  { layout, interview }: OpenTable,
): readonly Entry[] {
  const [withIt, without] = [withRole(layout, 'benefit'), withRole(layout, 'without')];
  if (!withIt || !without) return entries;
  const isPaired =
    without.chosen || (withIt.heading?.kind === 'benefit' && withIt.heading.rank === SCORE_RANK.withProject);
  const text = `Column ${describeColumn(without)} seems to hold the outcome without the project. Should it be taken from column ${describeColumn(withIt)}?`;
  const answer = isPaired
    ? 'difference'
    : interview.ask('without', text, [
        ['difference', 'Yes, the benefit is the difference'],
        ['as-written', 'No, the benefit already allows for it'],
      ]);
  if (answer !== 'difference') return entries;
  interview.note(
    `Took the benefit as column ${describeColumn(withIt)} less column ${describeColumn(without)}.`,
  );
  return entries.map((entry) => {
    const { benefit, without: baseline } = entry.scores;
    if (benefit === undefined || baseline === undefined) return entry;
    // 0.66 - 0.1 is not quite 0.56.
    const difference = Number((benefit - baseline).toPrecision(12));
    if (difference >= 0) return { ...entry, scores: { ...entry.scores, benefit: difference } };
    const message = `Row ${entry.row.number} is worse with the project (${benefit}) than without it (${baseline}). Correct a number, or leave the row out.`;
    return withProblems(entry, problemAt(entry, without.index, message));
  });
}
