import { listed } from '../../model/words';
import { MAX_YEARS } from '../../model/limits';
import { isSameYear, plainWords, SCORE_RANK, SCORES } from './headings';
import type { Score } from './headings';
import type { Interview } from '../interview';
import { bestColumns, guessRoles, yearOf } from './guessRoles';
import type { Column } from './guessRoles';
import { columnLetter } from '../cells/sheet';
import type { Table } from '../tables/table';
import type { Role } from '../types';
import { capitalise, named, quote } from '../wording';

export type PlacedColumn = Column & { readonly role: Role };

/** Which column holds what, once the user's corrections are in. */
export interface Layout {
  readonly columns: readonly PlacedColumn[];
  readonly id?: Column;
  readonly name?: Column;
  readonly scores: readonly (Column & { readonly score: Score })[];
  readonly costs: readonly (Column & { readonly year: number })[];
  /** The sheet's own total of each row, to check ours against. */
  readonly total?: Column;
  readonly years: number;
  readonly firstYear?: number;
  readonly problems: readonly string[];
}

const LOOKS_LIKE_COST =
  /^$|\d|\b(?:later|onwards?|beyond|thereafter|ongoing|set ?up|initial|up ?front|one off|out years)\b/;

export const describeColumn = ({ index, text }: Column): string =>
  text ? `${columnLetter(index)} (${quote(text)})` : columnLetter(index);

/** Each role that several columns have, with a list of their letters. */
function sharedRoles(columns: readonly PlacedColumn[]): [Role, string][] {
  return [...new Set(columns.map(({ role }) => role))].flatMap((role): [Role, string][] => {
    const letters = columns.filter((column) => column.role === role).map(({ index }) => columnLetter(index));
    return role !== 'ignore' && letters.length > 1 ? [[role, listed(letters)]] : [];
  });
}

function findProblems(columns: readonly PlacedColumn[]): string[] {
  const roles = new Set(columns.map(({ role }) => role));
  const problems: string[] = [];
  if (!roles.has('id'))
    problems.push('There is no column for the project id. Choose the column that names the projects.');
  if (!roles.has('benefit'))
    problems.push('There is no column for Benefit. Choose the column that holds it.');
  if (![...roles].some(yearOf))
    problems.push('There is no column of costs. Choose a year for each column that holds them.');
  for (const [role, letters] of sharedRoles(columns)) {
    if (!yearOf(role))
      problems.push(
        `Columns ${letters} each hold ${capitalise(role)}. Keep one, and ignore or change the rest.`,
      );
  }
  return problems;
}

function askAboutSharedYears(
  { columns }: Layout,
  roleName: (role: Role) => string,
  interview: Interview,
): void {
  const shared = sharedRoles(columns).filter(([role]) => yearOf(role));
  if (shared.length === 0) return;
  const [[role, letters], ...rest] = shared;
  const others = rest.length > 0 ? `, and likewise for ${listed(rest.map(([year]) => roleName(year)))}` : '';
  const text = `Columns ${letters} each hold ${roleName(role)}${others}. Ignore or change all but one, or add them up.`;
  interview.confirm('add-up', text, 'Add up the columns of each year');
  interview.note(`Added up columns ${letters} as ${roleName(role)}${others}.`);
}

function askAboutGaps(layout: Layout, roleName: (role: Role) => string, interview: Interview): void {
  for (const score of ['uniqueness', 'feasibility'] as const) {
    if (layout.scores.some((column) => column.score === score)) continue;
    const text = `There is no column for ${roleName(score)}. Choose one, or go on with 1 for every project.`;
    interview.confirm(`no-${score}`, text, `Use a ${score} of 1 for every project`);
    interview.note(`Assumed a ${score} of 1 for every project.`);
  }

  const present = new Set(layout.costs.map(({ year }) => year));
  const missing = Array.from({ length: layout.years }, (_, i) => i + 1).filter((year) => !present.has(year));
  if (missing.length === 0) return;
  const years = listed(missing.map((year) => roleName(`year ${year}`)));
  const text = `There is no column for ${years}. Choose one, or go on without: the later years stay where they are.`;
  interview.confirm(`no-year-${missing.join('-')}`, text, `No project has a cost in ${years}`);
  interview.note(`Assumed no cost in ${years}, for want of a column.`);
}

/** A skipped column of numbers beside the years may be a cost under a heading that we do not know. */
function askAboutSkipped(layout: Layout, table: Table, interview: Interview): void {
  const skipped = layout.columns.filter(({ role, content }) => role === 'ignore' && content !== 'nothing');
  const headerWidth = table.sheet.separator && table.header ? table.header.rows[0].cells.length : Infinity;
  const doubtful = skipped.filter(({ index, content, heading, text }) => {
    if (content !== 'numbers' || index in interview.answers.roles || index >= headerWidth) return false;
    // The parts of a year are read through its total.
    if (heading)
      return heading.kind === 'year' && !layout.costs.some((cost) => isSameYear(cost.heading, heading));
    return (
      LOOKS_LIKE_COST.test(plainWords(text)) &&
      layout.costs.some((cost) => Math.abs(cost.index - index) === 1)
    );
  });
  if (doubtful.length > 0) {
    const columns = named('column', doubtful.map(describeColumn));
    const text = `The numbers in ${columns} may be costs, but the year is not clear. Choose a year, or go on without them.`;
    interview.confirm('skip-columns', text, `Skip ${columns}`);
  }
  if (skipped.length > 0) interview.note(`Skipped ${named('column', skipped.map(describeColumn))}.`);
}

function explainGuesses(layout: Layout, interview: Interview): void {
  const isGuess = ({ index }: Column): boolean => !(index in interview.answers.roles);
  const costs = layout.costs.filter(isGuess);
  const lone = costs.find(({ heading }) => heading?.kind === 'total');
  if (lone) {
    const text = `There are no yearly costs, only column ${describeColumn(lone)}. Plans will treat each project as lasting one year.`;
    interview.confirm('lone-total', text, 'Count each whole cost in Year 1');
    interview.note(`Counted the whole cost in column ${describeColumn(lone)} as Year 1.`);
  }
  for (const column of costs) {
    if (column.heading?.kind !== 'year' || column.year !== 1) continue;
    if (column.heading.ordinal === 0)
      interview.note('The sheet counts from Year 0, which is shown as Year 1.');
    if (column.heading.straddles)
      interview.note(`Read ${quote(column.text)} as the year ${column.heading.calendar}.`);
  }
  for (const column of layout.scores.filter(isGuess)) {
    if (column.heading?.kind === column.score && column.heading.rank === SCORE_RANK.loose) {
      interview.note(`Read column ${describeColumn(column)} as the ${column.score}.`);
    }
  }
  if (layout.id && !layout.id.heading && isGuess(layout.id)) {
    interview.note(`Read column ${describeColumn(layout.id)} as the project id.`);
  }
}

export function layOut(table: Table, found: readonly Column[], interview: Interview): Layout {
  const guess = guessRoles(found);
  const columns = found.map((column): PlacedColumn => {
    const role = interview.answers.roles[column.index] ?? guess.roles.get(column.index) ?? 'ignore';
    const year = yearOf(role) ?? 1;
    return { ...column, role: Number.isInteger(year) && year >= 1 && year <= MAX_YEARS ? role : 'ignore' };
  });
  const withRole = (wanted: Role): PlacedColumn | undefined => columns.find(({ role }) => role === wanted);
  const roleName = (role: Role): string => {
    const year = yearOf(role);
    return year && guess.firstYear ? `Year ${year} (${guess.firstYear + year - 1})` : capitalise(role);
  };
  const costs = columns.flatMap((column) => {
    const year = yearOf(column.role);
    return year ? [{ ...column, year }] : [];
  });
  const layout: Layout = {
    columns,
    id: withRole('id'),
    name: withRole('name'),
    scores: columns.flatMap((column) =>
      SCORES.filter((score) => score === column.role).map((score) => ({ ...column, score })),
    ),
    costs,
    total: bestColumns(
      columns.filter(({ role }) => role === 'ignore'),
      'total',
    )[0],
    years: Math.max(0, ...costs.map(({ year }) => year)),
    firstYear: guess.firstYear,
    problems: findProblems(columns),
  };

  if (guess.byPosition) {
    const cause = table.header ? 'No header was found with headings that we know' : 'No header was found';
    interview.confirm('no-header', `${cause}. Check our guess for each column.`, 'The columns are right');
  }
  askAboutGaps(layout, roleName, interview);
  askAboutSharedYears(layout, roleName, interview);
  explainGuesses(layout, interview);
  askAboutSkipped(layout, table, interview);
  return layout;
}
