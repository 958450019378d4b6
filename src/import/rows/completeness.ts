// What every project must have, once cost lines and totals are told from projects.
import { parseAddress } from '../cells/sheet';
import { hasNeeds } from '../links/linkCells';
import { addressOf, faultAt, linesOf, problemAt, withProblems } from './entry';
import type { Entry } from './entry';
import { roundToCents } from '../values/amounts';
import { wantedScore } from '../values/readCell';
import { quote } from '../wording';

/** A shared cost has no use for a uniqueness, so a row that has one may only have lost its benefit. */
function askAboutBlankBenefit(entry: Entry): void {
  const { layout, excused, interview } = entry.source;
  const { benefit, uniqueness = 1 } = entry.scores;
  const column = layout.scores.find(({ score }) => score === 'benefit')?.index;
  if (column === undefined || benefit !== undefined || entry.row.cells[column]) return;
  if (excused.get(entry.row) !== 'needed' || uniqueness === 0 || uniqueness === 1) return;
  const text = `${quote(entry.id)} has a uniqueness, but its benefit in cell ${addressOf(entry, column)} is empty.`;
  interview.confirm('blank-benefit', text, 'It is a shared cost, with no benefit of its own', {
    cells: [problemAt(entry, column, text)],
  });
}

export function withGapsMarked(entry: Entry): Entry {
  const {
    row,
    source: { layout, excused },
  } = entry;
  // A row with a benefit of its own needs the other scores too, and chances need their feasibility.
  const mayBeBlank = (score: string): boolean =>
    excused.has(row) && !entry.scores.benefit && !(excused.get(row) === 'helps' && score === 'feasibility');
  askAboutBlankBenefit(entry);
  const isFaulty = (column: number): boolean =>
    linesOf(entry)
      .concat(entry)
      .some((line) => entry.problems.some(({ address }) => address === addressOf(line, column)));
  const gaps = layout.scores
    .filter(({ score, index }) => entry.scores[score] === undefined && !mayBeBlank(score) && !isFaulty(index))
    .map(({ score, index }) =>
      faultAt(entry, index, { complaint: ` is empty. Type ${wantedScore(score)}, or leave the row out.` }),
    );
  if (layout.id && entry.id === '')
    gaps.push(
      faultAt(entry, layout.id.index, {
        complaint: ' is empty. Type an id for the project, or leave the row out.',
      }),
    );

  const isAboutScores = ({ address }: Entry['problems'][number]): boolean =>
    layout.scores.some(({ index }) => index === parseAddress(address).column);
  const lacksCosts = layout.costs.length > 0 && !entry.costs.some(roundToCents) && !hasNeeds(entry.links);
  if (lacksCosts && entry.problems.every(isAboutScores))
    gaps.push(
      problemAt(
        entry,
        layout.costs[0].index,
        `Row ${row.number} has no cost in any year. Type its costs, or leave the row out.`,
      ),
    );
  return withProblems(entry, ...gaps);
}

export function withDuplicatesMarked(entries: readonly Entry[]): Entry[] {
  const firstRows = new Map<string, number>();
  return entries.map((entry) => {
    // An accent can be stored in two ways that look the same.
    const key = entry.id.normalize();
    const first = firstRows.get(key);
    const column = entry.source.layout.id;
    if (first === undefined) firstRows.set(key, entry.row.number);
    if (first === undefined || !column || key === '') return entry;
    const message = `Rows ${first} and ${entry.row.number} share the id ${quote(entry.id)}. Type another id, or leave one row out.`;
    return withProblems(entry, problemAt(entry, column.index, message));
  });
}
