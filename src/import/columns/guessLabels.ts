// Which column is the id, and which the name.
import { cellText } from '../cells/display';
import { currencyOf } from '../cells/writtenNumber';
import type { SplitSheet } from '../tables/table';
import { LABEL_RANK, SCORES } from '../headings/headings';
import { mostly, rankOf } from './listColumns';
import type { Column } from './listColumns';
import type { Roles } from './roles';

const ROWS_SAMPLED = 200;

const isRepetitive = ({ sample }: Column): boolean => new Set(sample).size < sample.length * 0.7;

/** A category repeats over projects with different scores. An id repeats only over the lines of one. */
function spansProjects(column: Column, { body }: SplitSheet, roles: Roles): boolean {
  const scores = [...roles].filter(([, role]) => SCORES.some((score) => score === role));
  const seen = new Map<string, string>();
  return body.slice(0, ROWS_SAMPLED).some(({ cells }) => {
    const [label, own] = [
      cellText(cells[column.index]),
      scores.map(([index]) => cellText(cells[index])).join(''),
    ];
    if (!label || !own) return false;
    if (!seen.has(label)) seen.set(label, own);
    return seen.get(label) !== own;
  });
}

export function guessLabels(columns: readonly Column[], table: SplitSheet, roles: Roles): void {
  const hasNames = columns.some(
    (column) =>
      column.heading?.kind === 'label' &&
      rankOf(column) === LABEL_RANK.name &&
      column.content === 'text' &&
      !isRepetitive(column),
  );
  const isPoorId = (column: Column): boolean =>
    column.content === 'nothing' ||
    mostly(column, currencyOf) ||
    (rankOf(column) !== LABEL_RANK.id &&
      isRepetitive(column) &&
      (hasNames || spansProjects(column, table, roles)));
  const isText = ({ content }: Column): number => Number(content === 'text');
  // Of "Species" and "Project", the one that two options share is not the id.
  const isShared = (column: Column): number => Number(spansProjects(column, table, roles));
  const labels = columns
    .filter(({ heading }) => heading?.kind === 'label')
    .sort(
      (a, b) =>
        Number(isPoorId(a)) - Number(isPoorId(b)) ||
        rankOf(b) - rankOf(a) ||
        isText(b) - isText(a) ||
        isShared(a) - isShared(b),
    );
  const unused = columns.filter(({ index, content }) => content === 'text' && !roles.has(index));
  const id = labels[0] ?? unused.find((column) => !isPoorId(column)) ?? unused[0];
  if (!id) return;
  roles.set(id.index, 'id');
  // "Birds" under Taxon names no project.
  const isGroup = (column: Column): boolean =>
    rankOf(column) === LABEL_RANK.subject && isRepetitive(column) && spansProjects(column, table, roles);
  const name = labels
    .slice(1)
    .find(
      (label) =>
        label.content !== 'numbers' &&
        rankOf(label) !== LABEL_RANK.id &&
        rankOf(label) !== LABEL_RANK.counter &&
        !isGroup(label),
    );
  if (name) roles.set(name.index, 'name');
}
