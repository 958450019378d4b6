// Rows that are still in the table, but that its author may no longer mean.
import { listed } from '../../model/words';
import { plainWords } from '../headings/words';
import { firstText } from '../rows/sortRows';
import { rowsOf, textHeadings } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { isOnlyWords } from '../values/remarks';
import { capitalise, quote } from '../wording';

const GONE =
  '(?:project |application )?(?:withdrawn|cancell?ed|rejected|declined|dropped|deleted|removed|superseded|abandoned|ineligible|duplicate|excluded?|do not (?:fund|use|include)|not (?:proceeding|approved|eligible)|retirad[oa]|cancelad[oa]|annulee?|zuruckgezogen)';
const IDLE =
  'closed|completed?|finished|inactive|on hold|deferred|suspended|archived|unsuccessful|void|obsolete';
/** Only as a status: "Failed hedges" may head a section of work to do. */
const ENDED = 'failed|stopped|halted|terminated|discontinued|ended|done|paused';
const OPENS_GONE = new RegExp(`^${GONE}\\b`);
/** Outside a column of statuses, "Exclude deer" and "Removed by hand" describe the work. */
const SAYS_GONE = new RegExp(
  `^${GONE}$|^(?:project |application )?(?:withdrawn|cancell?ed|rejected|superseded|do not (?:fund|use|include))\\b`,
);
const ENDS_GONE = new RegExp(`[([–-] ?${GONE}[)\\]]?$`, 'i');
/** "Withdrawn projects" heads a section. "Withdrawn projects are not shown" is a note. */
const GONE_SECTION = new RegExp(
  `^(?!.*\\b(?:is|are|was|were|has|have|excludes?|excluding)\\b).*\\b(?:${GONE}|${IDLE}|not (?:funded|selected|recommended))\\b`,
);
const LONGEST_LABEL = 60;
const EXAMPLE = /^\W?(?:example|e\.g\.)(?: |\W?$)/i;

/** By heading: the further entries that set a project aside in such a column. */
const SWITCHES: readonly (readonly [heading: RegExp, off: RegExp])[] = [
  [/\b(?:status|stage|state|estado|statut)\b/, new RegExp(`^(?:${GONE}|${IDLE}|${ENDED})\\b`)],
  [/^(?:include|included|active|eligible|use|in scope)\b/, /^(?:no?|false)$/],
  [OPENS_GONE, /^(?:y|yes|true|x)$/],
];

export function isStruck({ row: { struck, cells }, source: { layout } }: Entry): boolean {
  if (!struck?.length) return false;
  const filled = [...layout.scores, ...layout.costs].filter(({ index }) => cells[index]);
  const label = layout.id && cells[layout.id.index] ? layout.id : undefined;
  return (
    [label, layout.name].some((column) => column && struck.includes(column.index)) ||
    filled.every(({ index }) => struck.includes(index))
  );
}

/** By row number: the label of the section, where that sets its projects aside. */
function goneSections(entries: readonly Entry[], { table }: OpenTable): Map<number, string> {
  const sections = new Map<number, string>();
  const candidates = table.body.filter(isOnlyWords);
  if (candidates.length === 0) return sections;
  const used = new Set(entries.flatMap(rowsOf));
  const labels = new Set(candidates.filter(({ number }) => !used.has(table.key + number)));
  let gone: string | undefined;
  let hasProjects = false;
  // The first section's label may stand over the header.
  for (const row of [...(labels.size > 0 ? table.above.slice(-1) : []), ...table.body]) {
    if (used.has(table.key + row.number)) {
      hasProjects = true;
      if (gone) sections.set(row.number, gone);
    } else if (isOnlyWords(row)) {
      const text = firstText(row);
      // A note straight under a label does not end its section.
      if (text.length <= LONGEST_LABEL && GONE_SECTION.test(plainWords(text))) gone = text;
      else if (hasProjects) gone = undefined;
      hasProjects = false;
    }
  }
  return sections;
}

function reasonFinder(entries: readonly Entry[], source: OpenTable): (entry: Entry) => string | undefined {
  const sections = goneSections(entries, source);
  const switchOf = (heading: string): RegExp | undefined =>
    SWITCHES.find(([says]) => says.test(plainWords(heading)))?.[1];
  // A column repeats a few entries, so each is judged once.
  const columns = textHeadings(source.layout).map((heading) => ({
    heading,
    off: switchOf(heading),
    verdicts: new Map<string, boolean>(),
  }));
  const areExamples = entries.every(({ id }) => EXAMPLE.test(id));
  return (entry) => {
    if (isStruck(entry)) return 'is struck through';
    if (!areExamples && EXAMPLE.test(entry.id)) return 'looks like an example';
    if (ENDS_GONE.test(entry.id) || ENDS_GONE.test(entry.name)) return 'is marked as no longer wanted';
    const section = sections.get(entry.row.number);
    if (section) return `stands under ${quote(section)}`;
    for (const { heading, off, verdicts } of columns) {
      const text = entry.texts.get(heading) ?? '';
      if (!verdicts.has(text)) {
        // The texts of a project's lines are joined with semicolons.
        const parts = text.slice(0, 200).split('; ').map(plainWords);
        verdicts.set(
          text,
          parts.some((words) => SAYS_GONE.test(words) || off?.test(words)),
        );
      }
      if (verdicts.get(text)) return `has ${quote(text)} under ${quote(heading)}`;
    }
    return undefined;
  };
}

export function withoutWithdrawn(entries: readonly Entry[], source: OpenTable): readonly Entry[] {
  const reasonFor = reasonFinder(entries, source);
  const found = source.table.exported
    ? []
    : entries.map((entry) => ({ entry, reason: reasonFor(entry) })).filter(({ reason }) => reason);
  if (found.length === 0) return entries;
  const reasons = found.map(
    ({ entry: { row, id }, reason }) => `row ${row.number}${id ? ` (${quote(id)})` : ''} ${reason}`,
  );
  const answer = source.interview.ask(
    'withdrawn',
    `${capitalise(listed(reasons, 4))}. Leave such rows out?`,
    [
      ['out', 'Yes, leave them out'],
      ['keep', 'No, plan with them'],
    ],
  );
  if (answer === 'keep') return entries;
  source.interview.note(`Left out what was withdrawn: ${listed(reasons, 4)}.`);
  const gone = new Set(found.map(({ entry }) => entry));
  return entries.filter((entry) => !gone.has(entry));
}
