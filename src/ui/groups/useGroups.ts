import { useMemo } from 'react';
import { groupTotals, type GroupTotals } from '../../insight/groups';
import { bestFirst } from '../../model/lists';
import { groupColumns, groupsOf } from '../../model/rules';
import { inSentence } from '../../model/words';
import { useResults, useShown, type Shown } from '../../store/results';
import { useView } from '../../store/view';

/** The columns that can group the projects, and the one that does. By default that is the first with a few groups. */
export function useGroupColumn(): { columns: readonly string[]; column?: string } {
  const portfolio = useResults(({ shown }) => (shown as Shown).portfolio);
  const chosen = useView((view) => view.groupBy);
  const columns = groupColumns(portfolio);
  const sizeOf = (name: string): number => groupsOf(portfolio, name).size || Infinity;
  const count = portfolio.projects.length;
  const [likeliest] = bestFirst(columns, (name) => [sizeOf(name) <= count / 2, sizeOf(name) < count]);
  return { columns, column: columns.find((name) => name === chosen) ?? likeliest };
}

export type NamedGroup = GroupTotals & { readonly name: string };

export function useGroupTotals(column?: string): NamedGroup[] | undefined {
  const { portfolio, settings, plan } = useShown();
  return useMemo(
    () =>
      column === undefined
        ? undefined
        : groupTotals(portfolio, settings, plan, column).map((totals) => ({
            ...totals,
            name: inSentence(totals.group) || 'No group',
          })),
    [portfolio, settings, plan, column],
  );
}

/** The column that splits the schedule into sections, while one does. */
export function useSectionColumn(): string | undefined {
  const { column } = useGroupColumn();
  return useView((view) => view.sectioned) ? column : undefined;
}

/** The groups, while the schedule is in sections. */
export const useSections = (): NamedGroup[] | undefined => useGroupTotals(useSectionColumn());

export const GROUP_COLOURS = 6;

export const groupColour = (k: number): string => `var(--group-${k % GROUP_COLOURS})`;
