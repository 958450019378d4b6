import { isSameData } from '../fingerprint';
import { compareIds, type Portfolio, type Project, type Species } from '../portfolio';
import { RANGE_ENDS } from '../ranges';

/** A project or a species and, unless it is all of it, one of its fields. */
export interface FieldRef {
  readonly of: 'project' | 'species';
  readonly id: string;
  readonly field?: string;
}

export type Difference = FieldRef &
  (
    | { readonly kind: 'added' | 'removed' }
    | { readonly kind: 'changed'; readonly from: unknown; readonly to: unknown }
  );

const PROJECT_FIELDS = [
  'name',
  'benefit',
  'uniqueness',
  'feasibility',
  'costs',
  ...RANGE_ENDS.map(({ field }) => field),
  'upkeep',
  'loss',
  'earliest',
  'latest',
  'needs',
  'after',
  'alternativeFor',
  'helps',
] as const;

/** The field of a column of texts or figures is its heading behind this. */
export const COLUMN_FIELD = /^(text|figure):/;

type Fields = Record<string, unknown>;

const projectFields =
  ({ textColumns = [], figureColumns = [] }: Portfolio) =>
  (project: Project): Fields => ({
    ...Object.fromEntries(PROJECT_FIELDS.map((field) => [field, project[field]])),
    // The order of a list means nothing.
    needs: project.needs?.toSorted(compareIds),
    after: project.after?.toSorted(compareIds),
    helps: project.helps?.toSorted((a, b) => compareIds(a.species, b.species)),
    ...Object.fromEntries(
      textColumns.map((column, k) => [`text:${column}`, project.texts?.[k] || undefined]),
    ),
    ...Object.fromEntries(
      figureColumns.map((column, k) => [`figure:${column}`, project.figures?.[k] ?? undefined]),
    ),
  });

function among<Row extends { readonly id: string }>(
  of: FieldRef['of'],
  [before, after]: readonly (readonly Row[])[],
  [fieldsBefore, fieldsAfter]: readonly ((row: Row) => Fields)[],
): Difference[] {
  const earlier = new Map(before.map((row) => [row.id, row]));
  const found = after.flatMap((row): Difference[] => {
    const { id } = row;
    const old = earlier.get(id);
    earlier.delete(id);
    if (!old) return [{ of, id, kind: 'added' }];
    if (old === row) return [];
    const [from, to] = [fieldsBefore(old), fieldsAfter(row)];
    return Object.keys({ ...from, ...to })
      .filter((field) => !isSameData(from[field], to[field]))
      .map((field) => ({ of, id, field, kind: 'changed', from: from[field], to: to[field] }));
  });
  return [...found, ...[...earlier.keys()].map((id) => ({ of, id, kind: 'removed' }) as const)];
}

const speciesFields = ({ weight, baseline, lowBaseline, highBaseline, target }: Species): Fields => ({
  weight,
  baseline,
  lowBaseline,
  highBaseline,
  target,
});

/** Projects and species are matched by id. */
export const differences = (before: Portfolio, after: Portfolio): Difference[] => [
  ...among('project', [before.projects, after.projects], [before, after].map(projectFields)),
  ...among('species', [before.species ?? [], after.species ?? []], [speciesFields, speciesFields]),
];

export const fieldKey = ({ of, id, field }: FieldRef): string => JSON.stringify([of, id, field]);
