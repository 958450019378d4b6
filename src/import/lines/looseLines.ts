// Rows that follow a project's lines after a blank row or a label, and may belong to no project.
import { hasScores } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { isNamedTotal } from '../reconcile/totalRows';
import { named, quote } from '../wording';
import { labelKey, lineLabels } from './lineLabels';
import type { Group } from './lineLabels';

interface Stretch {
  readonly head: Entry;
  /** Of its first line. */
  readonly label: string;
  readonly lines: Entry[];
}

function stretchesApart(group: Group): Stretch[] {
  const [head] = group;
  const stretches: Stretch[] = [];
  let labels: Map<Entry, string[]> | undefined;
  let stretch: Stretch | undefined;
  let hasBegun = false;
  group.forEach((line, i) => {
    if (line.id === head.id || hasScores(line)) stretch = undefined;
    else if (hasBegun && line.row.number > group[i - 1].row.number + 1) {
      labels ??= lineLabels(group);
      stretches.push((stretch = { head, label: labelKey(labels.get(line)), lines: [] }));
    }
    stretch?.lines.push(line);
    hasBegun ||= line.amounts.some(Boolean);
  });
  return stretches.filter(({ lines }) =>
    lines.some((line) => line.amounts.some(Boolean) && !isNamedTotal(line)),
  );
}

/** The rows to leave out. */
export function findLooseLines(groups: readonly Group[], { interview }: OpenTable): Set<Entry> {
  const stretches = groups.flatMap(stretchesApart);
  const heads = new Map<string, Set<Entry>>();
  for (const { label, head } of stretches) heads.set(label, (heads.get(label) ?? new Set<Entry>()).add(head));
  // A gap before the same line in most projects is only the sheet's layout.
  const isLayout = ({ label }: Stretch): boolean =>
    (heads.get(label)?.size ?? 0) > Math.max(1, groups.length / 2);
  const last = groups.findLast(([head]) => head.id !== '' && !isNamedTotal(head))?.[0];

  const isLoose = ({ head, lines }: Stretch): boolean => {
    const numbers = lines.map(({ row }) => row.number);
    const [stand, they] = lines.length > 1 ? ['stand', 'Are they'] : ['stands', 'Is it'];
    const answer = interview.ask(
      // Under the table, each block may be something else.
      head === last ? `below-table-${numbers[0]}` : 'loose-lines',
      `${named('Row', numbers)} ${stand} apart from the rows of ${quote(head.id)}, with no project's id. ${they} among that project's costs?`,
      [
        ['out', 'No, leave such rows out'],
        ['add', 'Yes, add such rows to the project above'],
      ],
    );
    return answer !== 'add';
  };
  const loose = stretches
    .filter((stretch) => !isLayout(stretch) && isLoose(stretch))
    .flatMap(({ lines }) => lines);
  if (loose.length > 0)
    interview.note(
      `Skipped ${named(
        'row',
        loose.map(({ row }) => row.number),
      )}: no project's costs.`,
    );
  return new Set(loose);
}
