// What each column holds in a sheet of projects or of their costs.
import { MAX_YEARS } from '../../model/limits';
import { asRole, inColumns, isCost } from '../../model/recipe';
import { cellText } from '../cells/display';
import { isNumber, numberIn } from '../cells/writtenNumber';
import { SCORES } from '../headings/headings';
import { linkRoles } from '../headings/linkHeadings';
import { namesSpecies } from '../headings/speciesHeadings';
import { windowRoles } from '../headings/windowHeadings';
import { plainWords } from '../headings/words';
import { mostly, type Column } from '../table/layout';
import { looseName, saysNothing } from '../table/names';
import { PLAN_COLUMNS } from '../table/ownExports';
import { describeColumns, shownCell } from '../table/places';
import { textIn } from '../table/table';
import { quote } from '../wording';
import type { Casting } from './casting';
import { castCosts } from './costColumns';
import { castLabels } from './labelColumns';
import { castOptions } from './optionColumns';
import { castOtherColumns } from './otherColumns';
import { castBareRanges, castHeadedRanges } from './rangeColumns';
import { castLoss } from './rates';
import { castScores } from './scoreColumns';
import { castUpkeep } from './upkeep';

const ROWS_SAMPLED = 500;

export function castLocks(casting: Casting): void {
  for (const column of casting.free) {
    const [, kind] = /^lock(?:ed)?[ _.-]?(in|out)$/i.exec(column.heading) ?? [];
    if (kind) casting.give(column, kind.length === 2 ? 'lockIn' : 'lockOut');
  }
}

/** In an exported workbook the kept columns follow the costs, and are text or figures whatever they are called. */
function castExported(casting: Casting): void {
  const { columns, sheet } = casting.layout;
  for (const heading of PLAN_COLUMNS)
    casting.give(
      columns.find((one) => one.heading === heading),
      'ignore',
    );
  casting.give(
    columns.find(({ heading }) => heading === 'Total cost'),
    'total',
  );
  const first = columns.findIndex(({ heading }) => heading === 'Year 1 cost');
  const end = columns.findIndex(
    ({ heading, sample }, i) =>
      i > first &&
      (heading !== `Year ${i - first + 1} cost` || (!sheet.separator && typeof sample[0] === 'string')),
  );
  for (const column of first < 0 || end < 0
    ? []
    : casting.free.filter(({ index }) => index >= columns[end].index)) {
    const isFigure = sheet.separator
      ? column.content === 'numbers'
      : column.sample.some((cell) => typeof cell !== 'string');
    casting.give(column, isFigure ? 'figure' : 'text');
  }
}

/** Where no heading is known, numbers that look like three scores and some costs are taken for that. */
function castByPosition(casting: Casting): void {
  const { layout, findings, free } = casting;
  const hasHeader = layout.header.length > 0;
  const [id, ...rest] = free;
  const numeric = rest.filter(({ content }) => content === 'numbers');
  const scores = numeric.slice(0, Math.min(SCORES.length, numeric.length - 1));
  const costs = numeric.slice(scores.length);
  const isShare = (column: Column): boolean =>
    mostly(column, (cell) => (numberIn(cell) ?? Infinity) <= (hasHeader ? 1 : 100));
  if (
    free.some(({ meaning }) => meaning && meaning.kind !== 'label') ||
    scores.length < (hasHeader ? SCORES.length : 1)
  )
    return;
  if (!scores.slice(1).every(isShare) || (hasHeader && costs.every(isShare)) || costs.length > MAX_YEARS)
    return;
  casting.give(id, 'id');
  if (rest[0].content === 'text') casting.give(rest[0], 'name');
  scores.forEach((column, i) => casting.give(column, SCORES[i]));
  // By distance, so that an empty column is still a year.
  for (const column of costs) casting.give(column, 'cost', { year: column.index - costs[0].index + 1 });
  const text = `No header was found${hasHeader ? ' with headings that we know' : ''}. Check our guess for each column.`;
  findings.doubtIn(layout, { kind: 'no header' }, text);
}

/** Rows for one species may be options of which only the best counts. */
function castSharedSpecies(casting: Casting, id: Column | undefined): void {
  const { layout, findings, parts } = casting;
  const column = casting.withRole('text', 'name').find(({ heading }) => namesSpecies(heading));
  if (!column || casting.withRole('alternative').length > 0) return;
  const firstIds = new Map<string, string>();
  const shared = layout.body.find((row) => {
    const [species, own] = [looseName(textIn(row, column)), textIn(row, id)];
    if (saysNothing(species) || !own) return false;
    if (!firstIds.has(species)) firstIds.set(species, own);
    return firstIds.get(species) !== own;
  });
  if (!shared) return;
  const text = `Several projects are for one species in ${describeColumns(layout, column)}, such as ${quote(textIn(shared, column))}.`;
  findings.doubtIn(layout, { kind: 'species', columns: [column] }, text, [
    ['They are alternatives: only the best one funded counts', inColumns([column.index], asRole('species'))],
    ['Their benefits add up', inColumns([column.index], asRole(parts.get(column.index)?.role ?? 'text'))],
  ]);
  casting.give(column, 'species');
}

/** A column headed Needs may only say "Volunteers". */
function uncastProse(casting: Casting, isId: (text: string) => boolean): void {
  const { layout, said, findings } = casting;
  const columns = casting.withRole('needs', 'after');
  const cells = columns
    .flatMap(({ index }) => layout.body.slice(0, ROWS_SAMPLED).map((row) => shownCell(layout, row, index)))
    .filter(({ content }) => !saysNothing(content));
  if (
    cells.length === 0 ||
    cells.some(({ row, column, content }) => isId(said.rows?.[row]?.typed?.[column] ?? content))
  )
    return;
  for (const column of columns) casting.give(column, 'text');
  const text = `No cell in ${describeColumns(layout, ...columns)} names a project, so ${quote(cells[0].content)} and the like were kept as text.`;
  findings.doubtIn(layout, { kind: 'links', columns, cells }, text);
}

function noteUnusedStarts({ layout, findings, parts }: Casting): void {
  const starts = layout.columns.filter(
    (column) =>
      ['text', 'figure'].includes(parts.get(column.index)?.role ?? '') &&
      /^(?:project )?(?:start|begin)/.test(plainWords(column.heading)) &&
      mostly(column, (cell) => isNumber(cell) || /\d/.test(cellText(cell))),
  );
  if (starts.length > 0)
    findings.note(
      `No start is limited by ${describeColumns(layout, ...starts)}. To limit them, make it the Earliest start under “Check the columns”.`,
      layout,
    );
}

/** Enough to tell what a sheet is: its ids, scores, costs, links and limits. */
export function castMainColumns(casting: Casting): void {
  const { columns, isExported } = casting.layout;
  if (isExported) castExported(casting);
  const { free } = casting;
  const headings = free.map(({ heading }) => heading);
  for (const roles of [linkRoles(headings), windowRoles(headings)])
    roles.forEach((role, i) => role && casting.give(free[i], role));
  castLocks(casting);
  castLoss(casting);
  castUpkeep(casting);
  if (columns.length > 1) castByPosition(casting);
  if (casting.having(isCost).length === 0) {
    castHeadedRanges(casting);
    castOptions(casting);
    const hasOptions = casting.having(isCost).length > 0;
    castScores(casting);
    const id = castLabels(casting);
    if (!hasOptions) castCosts(casting, id);
  }
}

/** `namesProject` tells whether a cell names some project of the upload. */
export function castProjectColumns(casting: Casting, namesProject: (text: string) => boolean): void {
  castMainColumns(casting);
  castBareRanges(casting);
  castOtherColumns(casting);
  if (casting.layout.isExported) return;
  castSharedSpecies(casting, casting.withRole('id')[0]);
  uncastProse(casting, namesProject);
  noteUnusedStarts(casting);
}
