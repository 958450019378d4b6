// Rows that are still in the table, but that its author may no longer mean.
import { inRows } from '../../model/recipe';
import { listed } from '../../model/words';
import type { Row } from '../cells/sheet';
import type { Findings } from '../findings';
import { plainWords } from '../headings/words';
import { numbersOf } from '../table/layout';
import { describeRow, firstText } from '../table/places';
import { textIn, withRole, type Table } from '../table/table';
import { quote } from '../wording';
import type { Line } from './lines';
import type { RowGuesses } from './notes';

const GONE =
  '(?:project |application )?(?:withdrawn|cancell?ed|rejected|declined|dropped|deleted|removed|superseded|abandoned|ineligible|duplicate|excluded?|do not (?:fund|use|include)|not (?:proceeding|approved|eligible)|retirad[oa]|cancelad[oa]|annulee?|zuruckgezogen)';
const IDLE =
  'closed|completed?|finished|inactive|on hold|deferred|suspended|archived|unsuccessful|void|obsolete';
/** Only as a status: "Failed hedges" may head a section of work to do. */
const ENDED = 'failed|stopped|halted|terminated|discontinued|ended|done|paused';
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
  [new RegExp(`^${GONE}\\b`), /^(?:y|yes|true|x)$/],
];

export function isStruck(table: Table, { struck, cells }: Row): boolean {
  if (!struck?.length) return false;
  const isMarked = ({ index }: { index: number }): boolean => struck.includes(index);
  const values = [...withRole(table, 'benefit'), ...table.costs].filter(({ index }) => cells[index]);
  return withRole(table, 'id', 'name').some(isMarked) || values.every(isMarked);
}

/** The label of each row's section, where that sets its projects aside. */
function goneSections(table: Table, lines: readonly Line[], notes: readonly Row[]): Map<Row, string> {
  const sections = new Map<Row, string>();
  if (notes.length === 0) return sections;
  const projects = new Set(lines.map(({ row }) => row));
  let [gone, hasProjects] = ['', false];
  // The first section's label may stand over the header.
  for (const row of [...table.above.slice(-1), ...notes, ...projects].sort((a, b) => a.number - b.number)) {
    const text = projects.has(row) ? '' : firstText(row);
    if (!text && gone) sections.set(row, gone);
    if (text.length <= LONGEST_LABEL && GONE_SECTION.test(plainWords(text))) gone = text;
    // A note straight under a label does not end its section.
    else if (text && hasProjects) gone = '';
    hasProjects = !text;
  }
  return sections;
}

export function guessWithdrawn(
  table: Table,
  lines: readonly Line[],
  notes: readonly Row[],
  findings: Findings,
): RowGuesses {
  const sections = goneSections(table, lines, notes);
  // A column repeats a few entries, so each is judged once.
  const columns = withRole(table, 'text').map((column) => {
    const off = SWITCHES.find(([says]) => says.test(plainWords(column.heading)))?.[1];
    const texts = [...new Set(lines.map(({ row }) => textIn(row, column)))];
    return {
      column,
      gone: new Set(
        texts.filter((text) => [SAYS_GONE, off].some((says) => says?.test(plainWords(text.slice(0, 80))))),
      ),
    };
  });
  const areExamples = lines.every(({ id }) => EXAMPLE.test(id));
  const reasonFor = ({ row, id }: Line): string | undefined => {
    if (isStruck(table, row)) return 'is struck through';
    if (!areExamples && EXAMPLE.test(id)) return 'looks like an example';
    if (ENDS_GONE.test(id) || ENDS_GONE.test(textIn(row, table.first.name)))
      return 'is marked as no longer wanted';
    if (sections.has(row)) return `stands under ${quote(sections.get(row) ?? '')}`;
    const column = columns.find((one) => one.gone.has(textIn(row, one.column)))?.column;
    return column && `has ${quote(textIn(row, column))} under ${quote(column.heading)}`;
  };
  const found = lines.flatMap((line) => (reasonFor(line) ? [{ ...line, reason: reasonFor(line) }] : []));
  const rows = found.map(({ row }) => row);
  if (found.length > 0) {
    const text = `${listed(
      found.map(({ row, id, reason }) => `${describeRow(table, row, id || undefined)} ${reason}`),
      4,
    )}.`;
    findings.doubtIn(table, { kind: 'withdrawn', rows, about: found.map(({ id }) => id) }, text, [
      ['Leave such rows out', inRows(numbersOf(rows), { use: 'out' })],
      ['Plan with them', inRows(numbersOf(rows), { use: 'read' })],
    ]);
  }
  // Where every row is marked, the mark means something else.
  return new Map(
    rows.map(({ number }) => [
      number,
      found.length === lines.length ? { use: 'read' } : { use: 'out', why: 'withdrawn' },
    ]),
  );
}
