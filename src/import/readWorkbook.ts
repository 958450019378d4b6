// The steps from all the tables of an upload to a portfolio.
import { MAX_PROJECTS } from '../model/limits';
import { withoutTrailingZeros } from '../model/portfolio';
import type { Project } from '../model/portfolio';
import { GridReader } from './grids/gridReader';
import { readChances } from './grids/speciesSheets';
import type { SpeciesSheets } from './grids/speciesSheets';
import type { Interview } from './interview';
import { withTextColumns } from './keptTexts';
import { checkLimits, checkProjectCount, NO_PROJECTS } from './limits';
import { neededIn } from './links/linkCells';
import { noteCombinations, readLinks, withLinkFaults, withoutProse } from './links/readLinks';
import { readTable } from './readTable';
import type { TableReading } from './readTable';
import { reconcileOtherSheets } from './reconcile/otherSheets';
import { Refusal } from './refusal';
import { isSettled, makeReview, notesOf } from './review';
import type { Entry, Excuse } from './rows/entry';
import { chooseOffer } from './shapes/chooseOffer';
import type { Reader } from './shapes/shape';
import { withSummary } from './summary';
import { withMissingRoles } from './tables/corrections';
import { idsIn, looseId } from './tables/ids';
import { sheetName } from './tables/sheetName';
import type { Table } from './tables/table';
import { isUsable, refusalFor } from './tables/unusable';
import type { Reading } from './types';
import { roundToCents } from './values/amounts';
import { chooseCurrency } from './values/chooseCurrency';
import { remarksOn } from './values/remarks';
import { readWindows } from './windows/readWindows';

/** What an upload holds, where it is no study. */
export interface Workbook {
  readonly tables: readonly Table[];
  readonly speciesSheets?: SpeciesSheets;
  /** Where it is an export that names one. */
  readonly firstYear?: number;
}

const projectOf = ({ id, name, scores, costs, window }: Entry): Project => ({
  id,
  ...(name ? { name } : {}),
  benefit: scores.benefit ?? 0,
  uniqueness: scores.uniqueness ?? 1,
  feasibility: scores.feasibility ?? 1,
  costs: withoutTrailingZeros(costs.map(roundToCents)),
  ...window,
});

function workbookCurrency(readings: readonly TableReading[], interview: Interview): string {
  const places = readings
    .toReversed()
    .flatMap(({ source, table }) =>
      [...(source?.dialect.currencies ?? [])].map(
        ([currency, place]) =>
          [currency, readings.length > 1 ? `${place} of ${sheetName(table)}` : place] as const,
      ),
    );
  return chooseCurrency(new Map(places), interview);
}

/** Reads the tables in the light of the user's answers so far. */
export function readWorkbook(workbook: Workbook, name: string, interview: Interview): Reading {
  const tables = workbook.tables.map((table) => withMissingRoles(table, interview.answers));
  const usable = tables.filter(isUsable);
  if (usable.length === 0) throw new Refusal(refusalFor(tables));
  const { offer, settled, open } = chooseOffer(usable, interview);
  const asked = [...interview.questions];

  const gridReader = new GridReader(interview);
  const {
    helpers = [],
    helpsOf,
    ...species
  } = workbook.speciesSheets ? readChances(workbook.speciesSheets, gridReader) : {};
  const excuses = new Map<string, Excuse>([
    ...[...neededIn(offer.tables, interview.answers)].map((id) => [id, 'needed'] as const),
    ...helpers.filter(Boolean).map((id) => [looseId(id), 'helps'] as const),
  ]);
  const readings: TableReading[] = [];
  const reader: Reader = {
    interview,
    read(table, needs) {
      if (table.guess.refusal && !open) throw new Refusal(table.guess.refusal);
      // Far past the limit even if every project had a name, a label and a subtotal, so not worth reading.
      if (table.body.length > 5 * MAX_PROJECTS && !open) checkProjectCount(idsIn(table).size / 5);
      const remarks = tables.filter(({ key }) => key !== table.key).flatMap(remarksOn);
      const reading = readTable(
        table,
        helpers.length > 0 ? needs.filter((need) => need !== 'benefit') : needs,
        { remarks, excuses, siblings: offer.tables.filter(({ key }) => key !== table.key) },
        offer.tables.length > 1 || open || helpers.length > 0
          ? interview.about(`Sheet ${sheetName(table)}`)
          : interview,
      );
      readings.push(reading);
      return reading;
    },
  };
  const found = offer.read(reader);
  const problems = readings.flatMap((reading) => reading.problems);
  // Until the sheets are settled, anything else would be asked about what may not be read.
  if (open) return { review: makeReview(readings, [], asked, problems) };
  checkProjectCount(found.entries.length);
  const { entries, firstYear } = readWindows(
    { entries: withoutProse(found.entries, interview), firstYear: found.firstYear ?? workbook.firstYear },
    readings.flatMap(({ source }) => source ?? []),
    interview,
  );

  const currency = workbookCurrency(readings, interview);
  reconcileOtherSheets(
    tables.filter((table) => !offer.tables.includes(table)),
    settled,
    entries,
    interview,
  );
  const helps = entries.length > 0 ? helpsOf?.(entries) : undefined;
  const links = readLinks(entries, interview);
  const rows = entries.map((entry, i) => ({
    project: { ...projectOf(entry), ...links[i], ...(helps?.has(entry) && { helps: helps.get(entry) }) },
    texts: entry.texts,
  }));
  const portfolio = { name, currency, ...withTextColumns(rows), ...species };
  const review = makeReview(
    readings,
    withLinkFaults(entries, portfolio),
    interview.questions,
    problems.length === 0 && entries.length === 0 ? [NO_PROJECTS] : problems,
    gridReader,
  );
  if (!isSettled(review)) return { review };

  checkLimits(portfolio);
  noteCombinations(portfolio, interview);
  return {
    review,
    imported: withSummary({
      portfolio,
      firstYear,
      sheets: [...offer.tables, ...gridReader.grids].flatMap(({ sheet }) => sheet.name ?? []),
      years: entries.reduce((most, { costs }) => Math.max(most, costs.length), 0),
      notes: notesOf(interview),
    }),
  };
}
