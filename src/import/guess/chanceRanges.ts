// A study's low and high chances: in sheets of their own, or beside the best ones.
import { oncePer } from '../../model/cache';
import { inColumns, type WhichEstimate } from '../../model/recipe';
import { cellText } from '../cells/display';
import {
  bareWord,
  estimateHeadings,
  namesAsBest,
  namesOneEnd,
  whichEstimate,
  type EstimateHeading,
} from '../headings/rangeHeadings';
import { namesBaseline, namesChance } from '../headings/speciesHeadings';
import { plainWords } from '../headings/words';
import type { Column, Layout } from '../table/layout';
import { looseName } from '../table/names';
import { describeColumns } from '../table/places';
import { quote } from '../wording';
import type { Casting } from './casting';

/** What a title may say beside "Low", and still speak for every column under it. */
const ANY_TABLE =
  /^(?:(?:expected|performance|persistence|chances?|probabilit(?:y|ies)|estimates?|of|table|\d+) ?)*$/;

const titleEstimate = (title: string): EstimateHeading | undefined =>
  estimateHeadings(title).find(({ subject }) => ANY_TABLE.test(plainWords(subject)));

/** The names that some labels give to best estimates: each as it is, and without a word such as "best". */
const bestNamesIn = (
  labels: readonly (readonly [string, readonly EstimateHeading[]])[],
): Map<string, string> =>
  new Map(
    labels.flatMap(([text, readings]) => namesAsBest(text, readings)).map((name) => [looseName(name), name]),
  );

const bestSheetNames = oncePer((all: readonly Layout[]) =>
  bestNamesIn(all.map(({ sheet }) => [sheet.name ?? '', estimateHeadings(sheet.name ?? '')])),
);

/**
 * Which estimate a whole sheet holds, by its name or else by its title. A file may be called "High country", so such a
 * word counts only if it stands alone, or if another sheet has the rest of the name.
 */
export function sheetEstimate({ sheet, above, header }: Layout, all: readonly Layout[]): WhichEstimate {
  const name = sheet.name ?? '';
  const bestNames = bestSheetNames(all);
  const readings = estimateHeadings(name).filter(
    ({ subject }) => !subject || bestNames.has(looseName(subject)),
  );
  const titles = [...above, ...header].flatMap(({ cells }) => {
    const [text, another] = cells.map(cellText).filter(Boolean);
    return (!another && titleEstimate(text ?? '')) || [];
  });
  const [said] = [...readings, ...titles];
  return said ? whichEstimate(said.word) : 'best';
}

/** The ways to read each column's heading. A title such as "Low" in the row above speaks for the columns up to the next. */
function readingsOf({ above, header }: Layout): (column: Column) => readonly EstimateHeading[] {
  const [lower, upper] = [...above, ...header].slice(-2).reverse();
  // Text in the first cell alone is the title of the whole sheet.
  const overhead =
    upper?.number === lower?.number - 1 && upper.cells.slice(1).some(Boolean) ? upper.cells : [];
  return ({ index, heading }) => {
    const title = titleEstimate(cellText(overhead.slice(0, index + 1).findLast(Boolean)));
    const own = cellText(lower?.cells[index]);
    return title && own ? [{ word: title.word, subject: own }] : estimateHeadings(heading);
  };
}

/** How a heading marks its estimate, which is the same for "Tern (low)" and "Frog (low)". */
const formOf = ({ heading }: Column, { word, subject }: EstimateHeading): string =>
  `${word} ${heading.replace(subject, '*').toLowerCase()}`;

export interface Twin {
  readonly column: Column;
  readonly estimate: WhichEstimate;
  /** What it is an estimate of: its heading, or that of its best twin, without a word such as "low". */
  readonly subject: string;
}

/** A twin, with the reading of its heading that led to the other column. A bare "Low" has none. */
type ReadTwin = Twin & { readonly reading?: EstimateHeading };

const subjectsOf = (twins: readonly Twin[]): Set<string> => new Set(twins.map(({ subject }) => subject));

/**
 * The twins that are low or high estimates. "Least bittern" may be a species beside "Bittern", so a word at the start of a
 * heading is believed only of a baseline, or where such words begin the names of most things.
 */
function believedEnds(twins: readonly ReadTwin[]): ReadTwin[] {
  const ends = twins.filter(({ estimate }) => estimate !== 'best');
  const leading = ends.filter(({ reading }) => reading?.isLeading);
  const isPattern = subjectsOf(leading).size >= Math.max(2, subjectsOf(twins).size / 2);
  return ends.filter(({ reading, subject }) => isPattern || !reading?.isLeading || namesBaseline(subject));
}

/**
 * Tells some columns apart as estimates of the same things. "Tern (low)" is a low estimate where another column is headed
 * "Tern". A bare "Low" or "High" belongs to the column before it.
 */
export function twinsAmong(layout: Layout, columns: readonly Column[]): Twin[] {
  const readings = readingsOf(layout);
  const bestNames = bestNamesIn(columns.map((column) => [column.heading, readings(column)]));
  let lastSubject = '';
  const twins = columns.map((column): ReadTwin => {
    const reading = readings(column).find(({ subject }) => subject && bestNames.has(looseName(subject)));
    const word = reading?.word ?? bareWord(column.heading);
    if (reading) lastSubject = bestNames.get(looseName(reading.subject)) as string;
    else if (!word) lastSubject = column.heading;
    return { column, estimate: whichEstimate(word ?? 'best'), subject: lastSubject, reading };
  });
  const ends = believedEnds(twins);
  const [believed, ranged] = [new Set(ends), subjectsOf(ends)];
  const forms = new Set(
    ends.flatMap(({ column, reading }) => (reading && !reading.isLeading ? formOf(column, reading) : [])),
  );
  return twins.map((twin) => {
    const { column, estimate, subject } = twin;
    if (estimate === 'best' ? ranged.has(subject) : believed.has(twin)) return { column, estimate, subject };
    // Beside "Tern" and "Tern (low)", "Frog (low)" is no species, even if the best "Frog" is missing or misspelt.
    const stray = readings(column).find((reading) => forms.has(formOf(column, reading)));
    return {
      column,
      estimate: whichEstimate(stray?.word ?? 'best'),
      subject: stray?.subject || column.heading,
    };
  });
}

/** "Tern (low)" and "Low chance" seem to be ends of a range, while "Least tern" is a name. */
const seemsAnEnd = ({ heading }: Column): boolean =>
  namesOneEnd(heading) &&
  estimateHeadings(heading).some(({ isLeading, subject }) => !isLeading || namesChance(subject));

/** With no best chances beside them, low and high ones are all that there is to plan on. */
function doubtEndsAsBest({ layout, findings, estimate }: Casting, best: readonly Column[]): void {
  if (estimate === 'best' && best.length > 0 && best.every(seemsAnEnd))
    findings.doubtIn(
      layout,
      { kind: 'no best chances', columns: best },
      `The chances in ${describeColumns(layout, ...best)} seem to be low or high ones, but were taken for the best estimates, since no column gives those. If you have them, add them.`,
    );
}

/** A study gives ranges for most of its species, so a lone "Chinook (upper)" may well be a population. */
function doubtLoneEnd(casting: Casting, best: readonly Column[], ends: readonly Column[]): void {
  const { layout, findings, parts } = casting;
  const nameOf = ({ index, heading }: Column): string => parts.get(index)?.of ?? heading;
  const names = new Set(best.map(nameOf));
  const [end, another] = ends.filter((one) => names.has(nameOf(one)));
  const { of, estimate } = parts.get(end?.index) ?? {};
  const areSpeciesAcross = casting.withRole('species').length === 0;
  if (of && !another && best.length > 1 && areSpeciesAcross)
    findings.doubtIn(
      layout,
      { kind: 'lone range', columns: [end] },
      `${describeColumns(layout, end)} may hold the ${estimate} chances of ${quote(of)}, or be a species of its own.`,
      [
        [`They are ${estimate} chances`, inColumns([end.index], { of, estimate })],
        ['It is a species', inColumns([end.index], { of: end.heading, estimate: 'best' })],
      ],
    );
}

/** A word such as "low" over some chances may mark an end of their range, or be part of a name. */
export function doubtChanceEnds(casting: Casting): void {
  const chances = casting.withRole('chance');
  const isEnd = ({ index }: Column): boolean => casting.parts.get(index)?.estimate !== undefined;
  const best = chances.filter((column) => !isEnd(column));
  doubtEndsAsBest(casting, best);
  doubtLoneEnd(casting, best, chances.filter(isEnd));
}
