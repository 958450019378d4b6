// The steps from all the tables of an upload to a portfolio.
import { MAX_CENTS, MAX_PROJECTS, MAX_YEARS } from '../model/limits';
import { groupedAmount } from '../model/money';
import { portfolioCost, withoutTrailingZeros } from '../model/portfolio';
import type { Portfolio } from '../model/portfolio';
import { formatCount } from '../model/words';
import type { Interview } from './interview';
import { readTable } from './readTable';
import type { TableReading } from './readTable';
import { reconcileOtherSheets } from './reconcile/otherSheets';
import { Refusal, TOO_MANY_YEARS } from './refusal';
import { makeReview } from './review';
import { chooseOffer } from './shapes/chooseOffer';
import { idsIn, sheetName } from './shapes/shape';
import type { Reader } from './shapes/shape';
import { withMissingRoles } from './tables/corrections';
import type { Table } from './tables/table';
import { isUsable, refusalFor } from './tables/unusable';
import type { Reading } from './types';
import { roundToCents } from './values/amounts';
import { chooseCurrency } from './values/chooseCurrency';
import type { Entry } from './values/entries';
import { remarksOn } from './values/remarks';
import { named } from './wording';

const TOO_MANY_PROJECTS = `This table has more than the limit of ${formatCount(MAX_PROJECTS)} projects. Split it, or remove some rows.`;
const TOO_COSTLY = `The costs add up to more than ${groupedAmount(MAX_CENTS)}, the limit for exact totals. Give them in a larger unit.`;
const NO_PROJECTS = 'No row is left to read as a project. Check the columns, or bring back a row.';

function toPortfolio(name: string, currency: string, entries: readonly Entry[]): Portfolio {
  const textColumns = [...new Set(entries.flatMap(({ texts }) => [...texts.keys()]))];
  const hasTexts = textColumns.length > 0;
  const projects = entries.map(({ id, name, scores, costs, texts }) => ({
    id,
    ...(name ? { name } : {}),
    benefit: scores.benefit ?? 0,
    uniqueness: scores.uniqueness ?? 1,
    feasibility: scores.feasibility ?? 1,
    costs: withoutTrailingZeros(costs.map(roundToCents)),
    ...(hasTexts ? { texts: textColumns.map((heading) => texts.get(heading) ?? '') } : {}),
  }));
  const portfolio = { name, currency, projects, ...(hasTexts ? { textColumns } : {}) };
  if (projects.some(({ costs }) => costs.length > MAX_YEARS)) throw new Refusal(TOO_MANY_YEARS);
  if (portfolioCost(portfolio) > MAX_CENTS) throw new Refusal(TOO_COSTLY);
  return portfolio;
}

function currencyOf(readings: readonly TableReading[], interview: Interview): string {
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
export function readWorkbook(found: readonly Table[], name: string, interview: Interview): Reading {
  const tables = found.map((table) => withMissingRoles(table, interview.answers));
  const usable = tables.filter(isUsable);
  if (usable.length === 0) throw new Refusal(refusalFor(tables));
  const { offer, settled, open } = chooseOffer(usable, interview);
  const asked = [...interview.questions];

  const readings: TableReading[] = [];
  const reader: Reader = {
    interview,
    read(table, needs) {
      if (table.guess.refusal && !open) throw new Refusal(table.guess.refusal);
      // Far past the limit even if every project had a name, a label and a subtotal, so not worth reading.
      if (table.body.length > 5 * MAX_PROJECTS && !open && idsIn(table).size > 5 * MAX_PROJECTS)
        throw new Refusal(TOO_MANY_PROJECTS);
      const elsewhere = table.exported
        ? []
        : tables.filter(({ key }) => key !== table.key).flatMap(remarksOn);
      const reading = readTable(
        table,
        needs,
        elsewhere,
        offer.tables.length > 1 || open ? interview.about(`Sheet ${sheetName(table)}`) : interview,
      );
      readings.push(reading);
      return reading;
    },
  };
  const { entries, firstYear } = offer.read(reader);
  const problems = readings.flatMap((reading) => reading.problems);
  // Until the sheets are settled, anything else would be asked about what may not be read.
  if (open) return { review: makeReview(readings, [], asked, problems) };
  if (entries.length > MAX_PROJECTS) throw new Refusal(TOO_MANY_PROJECTS);

  const currency = currencyOf(readings, interview);
  reconcileOtherSheets(
    tables.filter((table) => !offer.tables.includes(table)),
    settled,
    entries,
    interview,
  );
  const { questions, answers } = interview;
  const review = makeReview(
    readings,
    entries,
    questions,
    problems.length === 0 && entries.length === 0 ? [NO_PROJECTS] : problems,
  );
  if (
    questions.some((question) => question.open) ||
    review.columnProblems.length + review.cellProblemCount > 0
  )
    return { review };

  const retyped = Object.keys(answers.fixes);
  if (retyped.length > 0) interview.note(`Used what you typed for ${named('cell', retyped)}.`);
  const portfolio = toPortfolio(name, currency, entries);
  return {
    review,
    imported: {
      portfolio,
      firstYear,
      sheets: offer.tables.flatMap(({ sheet }) => sheet.name ?? []),
      years: entries.reduce((most, { costs }) => Math.max(most, costs.length), 0),
      notes: [...interview.notes],
    },
  };
}
