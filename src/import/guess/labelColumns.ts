// Which column is the id, and which the name.
import { bestFirst } from '../../model/lists';
import { cellText } from '../cells/display';
import { currencyOf } from '../cells/writtenNumber';
import { LABEL_RANK } from '../headings/headings';
import { mostly, type Column } from '../table/layout';
import { describeColumns } from '../table/places';
import { SCORE_ROLES } from '../table/table';
import { rankOf, type Casting } from './casting';

const ROWS_SAMPLED = 200;
const LONGEST_LABEL = 100;

export const isRepetitive = ({ sample }: Column): boolean =>
  new Set(sample.map(cellText)).size < sample.length * 0.7;

/** A category repeats over projects with different scores. An id repeats only over the lines of one. */
function spansProjects(casting: Casting, column: Column): boolean {
  const scores = casting.withRole(...SCORE_ROLES);
  const seen = new Map<string, string>();
  return casting.layout.body.slice(0, ROWS_SAMPLED).some(({ cells }) => {
    const [label, own] = [
      cellText(cells[column.index]),
      scores.map(({ index }) => cellText(cells[index])).join(''),
    ];
    if (!label || !own) return false;
    if (!seen.has(label)) seen.set(label, own);
    return seen.get(label) !== own;
  });
}

/** The first column of words that tells the rows apart, where no heading is a known one. */
function unheadedId({ free, layout }: Casting, distincts: readonly Column[]): Column | undefined {
  const rows = layout.body.slice(0, ROWS_SAMPLED);
  const isUnique = ({ sample }: Column): boolean => new Set(sample.map(cellText)).size === sample.length;
  // A region may be written only once over its sites.
  const isFilled = ({ index }: Column): boolean =>
    rows.filter(({ cells }) => cells[index]).length > rows.length * 0.6;
  const [first] = distincts.slice(0, 1).every(isFilled)
    ? distincts
    : bestFirst(distincts, (one) => [isFilled(one) && isUnique(one)]);
  const code = free.find((one) => /\b(?:id|code|ref)$/i.test(one.heading) && isFilled(one) && isUnique(one));
  return first && !isUnique(first) ? (code ?? first) : first;
}

/** Returns the id's column, if any is fit to be one. */
export function castLabels(casting: Casting): Column | undefined {
  const { free, layout, findings } = casting;
  const headed = free.filter(({ meaning }) => meaning?.kind === 'label');
  const hasNames = headed.some(
    (one) => rankOf(one) === LABEL_RANK.name && one.content === 'text' && !isRepetitive(one),
  );
  const isPoor = (column: Column): boolean =>
    column.content === 'nothing' ||
    mostly(column, currencyOf) ||
    (rankOf(column) !== LABEL_RANK.id &&
      isRepetitive(column) &&
      (hasNames || spansProjects(casting, column)));
  // Of "Species" and "Project", the one that two options share is not the id.
  const labels = bestFirst(headed, (one) => [
    !isPoor(one),
    rankOf(one),
    one.content === 'text',
    !spansProjects(casting, one),
  ]);
  const texts = free.filter(
    (one) =>
      one.content === 'text' && !one.meaning && !mostly(one, (cell) => cellText(cell).length > LONGEST_LABEL),
  );
  const distincts = texts.filter(
    (one) => !isRepetitive(one) && !mostly(one, (cell) => typeof cell !== 'string'),
  );
  const distinct = unheadedId(casting, distincts);
  const isGroup = labels[0] && rankOf(labels[0]) === LABEL_RANK.lastResort && isRepetitive(labels[0]);
  const id =
    (isGroup ? distinct : undefined) ??
    labels[0] ??
    distinct ??
    texts.find((one) => !isPoor(one)) ??
    texts[0];
  casting.give(id, 'id');
  if (id && !id.meaning) findings.note(`Read ${describeColumns(layout, id)} as the project id.`, layout);
  // "Birds" under Taxon names no project.
  const name = labels.find(
    (one) =>
      one !== id &&
      one.content !== 'numbers' &&
      ![LABEL_RANK.id, LABEL_RANK.lastResort].some((rank) => rank === rankOf(one)) &&
      !(rankOf(one) === LABEL_RANK.subject && isRepetitive(one) && spansProjects(casting, one)),
  );
  // A running number says nothing, so the words beside it are the name.
  const beside =
    id?.content === 'numbers' ? distincts.find(({ index }) => index === id.index + 1) : undefined;
  casting.give(name ?? beside, 'name');
  return id;
}
