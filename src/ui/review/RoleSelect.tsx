import type { ReactNode } from 'react';
import { MAX_YEARS } from '../../model/limits';
import { RANGE_ENDS } from '../../model/ranges';
import {
  asRole,
  hasRole,
  inColumns,
  isByCalendar,
  isCost,
  ROLES,
  type ColumnRecipe,
  type FullRecipe,
  type Holds,
  type Role,
} from '../../model/recipe';
import { inSentence } from '../../model/words';
import { sayOfSheet } from './say';

/** An option's value is a role, `year 3` for one year's cost, or `of S1` for the chances that one project gives. */
type Groups = Record<string, readonly (readonly [value: string, label: string])[]>;

const named = (...roles: Role[]): Groups[string] => roles.map((role) => [role, ROLES[role]]);

function yearOptions({ firstYear, countsFromZero, sheets }: FullRecipe, sheet: number): Groups[string] {
  const columns = Object.values(sheets[sheet].columns);
  const years = columns.flatMap(({ year }) => year ?? []);
  const first = years.some(isByCalendar)
    ? Math.min(firstYear ?? Infinity, ...years)
    : Number(!countsFromZero);
  const count = Math.min(MAX_YEARS, Math.max(columns.length, ...years.map((year) => year - first + 2)));
  const all = new Set([...Array.from({ length: count }, (_, k) => first + k), ...years]);
  return [...all].map((year) => [`year ${year}`, `${isByCalendar(year) ? '' : 'Year '}${year} cost`]);
}

export function roleGroups(recipe: FullRecipe, sheet: number, projectIds: readonly string[]): Groups {
  const columns = Object.values(recipe.sheets[sheet].columns);
  const ofProjects = (): Groups => ({
    'The project': named('id', 'name', 'text', 'figure'),
    'What it achieves': named('benefit', 'without', 'uniqueness', 'feasibility', 'failure', 'loss'),
    Costs: named(
      'cost',
      'annual',
      'monthly',
      'share',
      'total',
      'upkeep',
      'when',
      'duration',
      'start',
      'end',
      'unit',
    ),
    Ranges: named(...RANGE_ENDS.map(({ field }) => field)),
    'The cost of one year': yearOptions(recipe, sheet),
    'Links and limits': named(
      'needs',
      'after',
      'alternative',
      'species',
      'earliest',
      'latest',
      'lockIn',
      'lockOut',
    ),
  });
  const matched = new Set([...projectIds, ...columns.flatMap(({ of }) => of ?? [])]);
  const groups: Record<Holds, () => Groups> = {
    projects: ofProjects,
    costs: ofProjects,
    species: () => ({ 'The species': named('species', 'weight', 'baseline', 'target') }),
    chances: () => ({
      'Each row': named('species', 'id', 'weight', 'baseline', 'target', 'feasibility', 'chance'),
      ...(!hasRole(recipe.sheets[sheet], 'id') && {
        'The chances that one project gives': [...matched].map(
          (id) => [`of ${id}`, `Chance with ${inSentence(id)}`] as const,
        ),
      }),
    }),
    combinations: () => ({
      'The combination': named(
        'id',
        'name',
        'text',
        'needs',
        'part',
        'benefit',
        'feasibility',
        'chance',
        'lockIn',
        'lockOut',
      ),
    }),
    grants: () => ({
      'The grant': named('grant', 'amount', 'off'),
      'Its strings': named('for', 'from', 'until', 'cap'),
    }),
    nothing: () => ({}),
  };
  return groups[recipe.sheets[sheet].holds]();
}

function changeFor(value: string, { role, year, years }: ColumnRecipe): Partial<ColumnRecipe> {
  if (value.startsWith('year ')) return asRole('cost', { year: Number(value.slice(5)) });
  if (value.startsWith('of ')) return asRole('chance', { of: value.slice(3) });
  // A year's cost that becomes a share or an annual cost keeps its years.
  return asRole(
    value as Role,
    value !== 'cost' && isCost(value as Role) && isCost(role) ? { year, years } : {},
  );
}

interface Props {
  readonly label: string;
  readonly sheet: number;
  readonly index: number;
  readonly column: ColumnRecipe;
  readonly groups: Groups;
}

export function RoleSelect({ label, sheet, index, column, groups }: Props): ReactNode {
  const values = Object.values(groups).flatMap((options) => options.map(([value]) => value));
  const { role, year, of } = column;
  const exact = role === 'cost' ? `year ${year}` : role === 'chance' ? `of ${of}` : role;
  return (
    <select
      aria-label={label}
      value={values.includes(exact) ? exact : role}
      onChange={({ target }) =>
        sayOfSheet(
          sheet,
          inColumns([index], {
            ...changeFor(target.value, column),
            option: column.option,
            estimate: column.estimate,
          }),
        )
      }
    >
      <option value="ignore">{ROLES.ignore}</option>
      {Object.entries(groups).map(([name, options]) => (
        <optgroup key={name} label={name}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
