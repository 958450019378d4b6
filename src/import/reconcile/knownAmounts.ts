import { sum } from '../../model/portfolio';
import { added } from '../values/amounts';
import { linesOf } from '../rows/entry';
import type { Entry } from '../rows/entry';

/** Tells whether a number is a copy of a cost that is used, or a total of some: by project, by year or by group. */
export function knownAmounts(entries: readonly Entry[]): (value: number) => boolean {
  const known = new Set([entries.length]);
  const learn = (amounts: readonly number[]): void => {
    for (const amount of [...amounts, sum(amounts)]) known.add(Math.round(amount));
  };
  const groups = new Map<string, number[]>();
  for (const entry of entries) {
    learn(entry.costs);
    for (const { amounts } of linesOf(entry)) learn(amounts);
    for (const key of ['', ...[...entry.texts].map((pair) => pair.join('\n'))])
      groups.set(key, added(groups.get(key) ?? [], entry.costs));
  }
  for (const costs of groups.values()) learn(costs);
  return (value) => known.has(Math.round(value));
}
