// A sheet that is not read should hold no costs but those that are read, or their totals.
import { sum } from '../../model/lists';
import { counted } from '../../model/words';
import { numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { namesGrants } from '../headings/grantHeadings';
import { asProjects, hasCosts } from '../guess/drafts';
import { linesOf, type Entry } from '../read/entry';
import { added } from '../table/amounts';
import { sheetName } from '../table/places';
import type { Table } from '../table/table';
import { named } from '../wording';

/** Every cost that is used, and every total of some: by project, by year or by group. */
function knownAmounts(entries: readonly Entry[]): Set<number> {
  const known = new Set([0]);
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
  return known;
}

export function checkUnusedSheets(
  unused: readonly Table[],
  entries: readonly Entry[],
  findings: Findings,
): void {
  if (unused.length === 0) return;
  findings.note(`Skipped ${named('sheet', unused.map(sheetName))}.`);
  for (const table of unused.filter(({ sheet }) => namesGrants(sheet.name ?? '')))
    findings.doubtIn(table, { kind: 'unused grants' }, 'It is not read. Does it hold your grants?', [
      ['Read it as grants', { holds: 'grants' }],
      ['Skip the sheet', { holds: 'nothing' }],
    ]);
  // Those that could hold the projects have been offered already.
  const offered = new Set(
    findings.doubts.flatMap(({ choices }) => choices.flatMap(([, { sheets = {} }]) => Object.keys(sheets))),
  );
  const tables = unused
    .filter(({ at }) => !offered.has(String(at)))
    .map(({ layout }) => asProjects(layout))
    .filter(hasCosts);
  const known =
    tables.length > 0 && entries.every(({ flaws }) => flaws.length === 0) ? knownAmounts(entries) : undefined;
  const scale = 10 ** (entries[0]?.table.recipe.scale ?? 0);
  const isKnown = (value = 0): boolean =>
    !known || known.has(Math.round(value)) || known.has(Math.round(value * scale));
  for (const table of tables)
    if (
      table.body.some(({ cells }) =>
        table.costs.some(
          ({ index }) => !isKnown(numberIn(cells[index])) && !isKnown(numberIn(cells[index], ',')),
        ),
      )
    ) {
      const text = `It is not read, but its ${counted(table.sheet.rows.length, 'row')} hold amounts that are neither among the costs nor totals of them.`;
      findings.doubtIn(table, { kind: 'unused sheet', about: [table.sheet.name ?? ''] }, text);
    }
}
