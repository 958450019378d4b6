// What the headings alone leave in doubt.
import { listed } from '../../model/words';
import { columnLetter } from '../cells/sheet';
import type { Interview } from '../interview';
import type { Table } from '../tables/table';
import { isOpposite } from '../values/scoreScales';
import { capitalise, quote } from '../wording';
import { SCORE_RANK, TOTAL_RANK, wordsBesideScore } from '../headings/headings';
import { withRole, yearName } from './layout';
import type { Layout } from './layout';
import { describeColumn } from './listColumns';
import { wordsBesideMoney } from '../headings/words';

function askAboutSharedYears({ costs, firstYear }: Layout, interview: Interview): void {
  const shared = [...new Set(costs.map(({ role }) => role))].flatMap((role) => {
    const columns = costs.filter((column) => column.role === role);
    const parts = columns.map(({ heading }) => (heading?.kind === 'year' ? heading.part : undefined));
    // The quarters of a year add up to it, unless one is there twice or months stand beside them.
    const areParts =
      parts.every((part) => part && part.of === parts[0]?.of) &&
      new Set(parts.map((part) => part?.number)).size === parts.length;
    if (columns.length === 1 || areParts || role === 'band') return [];
    const { year } = columns[0];
    return [
      {
        name: year ? yearName(year, firstYear) : 'a cost',
        letters: listed(columns.map(({ index }) => columnLetter(index))),
      },
    ];
  });
  if (shared.length === 0) return;
  const [{ name, letters }, ...rest] = shared;
  const others = rest.length > 0 ? `, and likewise for ${listed(rest.map((year) => year.name))}` : '';
  const text = `Columns ${letters} each hold ${name}${others}. Ignore or change all but one, or add them up.`;
  interview.confirm('add-up', text, 'Add up the columns of each year');
  interview.note(`Added up columns ${letters} as ${name}${others}.`);
}

function askAboutGaps({ guess }: Table, layout: Layout, interview: Interview): void {
  const present = new Set(layout.costs.map(({ year }) => year));
  const bands = layout.costs.flatMap(({ role, index }) => (role === 'band' && guess.bands.get(index)) || []);
  const isBanded = (year: number): boolean =>
    bands.some(({ from, length = 1 }) => year >= from && year < from + length);
  const last = Math.max(layout.years, ...bands.map(({ from }) => from));
  const missing = Array.from({ length: last }, (_, i) => i + 1).filter(
    (year) => !present.has(year) && !isBanded(year),
  );
  if (missing.length === 0) return;
  const years = listed(missing.map((year) => yearName(year, layout.firstYear)));
  const text = `There is no column for ${years}. Choose one, or go on without: the later years stay where they are.`;
  interview.confirm(`no-year-${missing.join('-')}`, text, `No project has a cost in ${years}`);
  interview.note(`Assumed no cost in ${years}, for want of a column.`);
}

function askAboutScoreHeadings(layout: Layout, interview: Interview): void {
  const isPaired = withRole(layout, 'without') !== undefined;
  for (const column of layout.scores) {
    const { heading, score, text, chosen } = column;
    if (chosen || heading?.kind !== score || isOpposite(column)) continue;
    if (isPaired && (score === 'benefit' || score === 'without')) continue;
    const leftOver = wordsBesideScore(text);
    if (leftOver) {
      const question = `Column ${describeColumn(column)} looks like the ${score}, but its heading also says ${quote(leftOver)}. If it is something else, change it in the table below.`;
      interview.confirm('headings', question, 'That is the right column');
    }
    if (leftOver || heading.rank < SCORE_RANK.exact)
      interview.note(`Read column ${describeColumn(column)} as the ${score}.`);
  }
}

/** "Co-funding" or "Cumulative cost" beside a year or a duration. A lone cost is asked about anyway. */
function askAboutCostHeading(layout: Layout, interview: Interview): void {
  const [column, another] = layout.costs;
  if (!column || another || column.chosen || !column.heading || !('rank' in column.heading)) return;
  if (column.heading.rank !== TOTAL_RANK.qualified || (column.role !== 'annual' && !withRole(layout, 'when')))
    return;
  const text = `Column ${describeColumn(column)} is taken for the cost, but its heading also says ${quote(wordsBesideMoney(column.text))}. If it is something else, change it in the table below.`;
  interview.confirm('headings', text, 'That is the right column');
}

function noteGuesses({ costs, id }: Layout, interview: Interview): void {
  for (const { heading, year, text, chosen } of costs) {
    if (chosen || heading?.kind !== 'year' || year !== 1) continue;
    if (heading.ordinal === 0) interview.note('The sheet counts from Year 0, which is shown as Year 1.');
    if (heading.straddles) interview.note(`Read ${quote(text)} as the year ${heading.calendar}.`);
  }
  if (id && !id.heading && !id.chosen) interview.note(`Read column ${describeColumn(id)} as the project id.`);
}

export function askAboutColumns(table: Table, layout: Layout, interview: Interview): void {
  if (table.guess.byPosition) {
    const cause = table.header ? 'No header was found with headings that we know' : 'No header was found';
    interview.confirm('no-header', `${cause}. Check our guess for each column.`, 'The columns are right');
  }
  askAboutGaps(table, layout, interview);
  askAboutSharedYears(layout, interview);
  askAboutScoreHeadings(layout, interview);
  askAboutCostHeading(layout, interview);
  noteGuesses(layout, interview);
}

/** `layouts` are those of the tables that together describe a project. */
export function askAboutMissingScores(layouts: readonly Layout[], interview: Interview): void {
  const missing = (['uniqueness', 'feasibility'] as const).filter(
    (score) => !layouts.some((layout) => withRole(layout, score)),
  );
  if (missing.length === 0) return;
  const text = `There is no column for ${missing.map(capitalise).join(' or ')}. Choose one, or go on with 1 for every project.`;
  interview.confirm(`no-${missing.join('-')}`, text, `Use a ${listed(missing)} of 1 for every project`);
  interview.note(`Assumed a ${listed(missing)} of 1 for every project.`);
}
