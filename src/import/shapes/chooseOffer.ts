import { cellText } from '../cells/display';
import type { Interview } from '../interview';
import { idsIn, sharedIds } from '../tables/ids';
import { sheetNames } from '../tables/sheetName';
import type { Table } from '../tables/table';
import { hasRole, hasCosts, isAside } from '../tables/traits';
import { SHEET_QUESTION } from '../types';
import { offerAlone, oneTable } from './oneTable';
import { scoresAndCostsApart } from './scoresAndCostsApart';
import type { Offer, Shape } from './shape';
import { sheetForEachGroup } from './sheetForEachGroup';

/** To add a shape, write its file and name it here. */
const SHAPES: readonly Shape[] = [scoresAndCostsApart, sheetForEachGroup, oneTable];

const idOf = ({ tables }: Offer): string => tables.map(({ sheet }) => sheet.name ?? '').join(' + ');

const isCopy = ({ sheet: a }: Table, { sheet: b }: Table): boolean =>
  a.rows.length === b.rows.length &&
  a.rows.every(
    ({ cells }, i) =>
      cells.length === b.rows[i].cells.length &&
      cells.every((cell, column) => cellText(cell) === cellText(b.rows[i].cells[column])),
  );

/** The likeliest first: what is on show, uses no project twice, and holds the most. */
function ranked(offers: readonly Offer[]): Offer[] {
  const repeats = ({ tables, certain }: Offer): boolean =>
    !certain &&
    tables.some((table, i) =>
      tables
        .slice(0, i)
        .some((other) => sharedIds(table, other) * 2 > Math.min(idsIn(table).size, idsIn(other).size)),
    );
  const keys = new Map(
    offers.map((offer) => [
      offer,
      [
        Number(offer.tables.some(isAside)),
        Number(repeats(offer)),
        -offer.tables.reduce((rows, { body }) => rows + body.length, 0),
      ],
    ]),
  );
  return offers.toSorted(
    (a, b) => (keys.get(a) ?? []).map((key, i) => key - (keys.get(b)?.[i] ?? 0)).find(Boolean) ?? 0,
  );
}

/** A table that no shape claims may still be the real one, under headings that we do not know. */
function rivals(tables: readonly Table[], offers: readonly Offer[]): Table[] {
  const claimed = new Set(offers.flatMap((offer) => offer.tables));
  const unclaimed = tables.filter((table) => !claimed.has(table));
  const numbers = ({ columns }: Table): number =>
    columns.filter(({ content }) => content === 'numbers').length;
  if (offers.length === 0) {
    const promise = (table: Table): number =>
      table.guess.refusal ? -1 : Number(hasRole(table, 'benefit')) + Number(hasCosts(table));
    const numeric = unclaimed.filter((table) => numbers(table) > 0 || promise(table) > 0);
    return (numeric.length > 0 ? numeric : unclaimed.slice(0, 1)).sort(
      (a, b) => promise(b) - promise(a) || b.body.length - a.body.length,
    );
  }
  const [
    {
      tables: [winner],
    },
  ] = offers;
  const isSameList = (table: Table): boolean => sharedIds(winner, table) * 2 > idsIn(table).size;
  return unclaimed.filter(
    (table) =>
      numbers(table) > 1 &&
      !isSameList(table) &&
      (isAside(winner) ||
        (table.body.length > winner.body.length && (hasRole(table, 'benefit') || hasCosts(table)))),
  );
}

export interface Choice {
  readonly offer: Offer;
  /** Exact copies, and the tables that the user was asked about. */
  readonly settled: readonly Table[];
  /** While set, `offer` is only the likeliest. */
  readonly open: boolean;
}

export function chooseOffer(all: readonly Table[], interview: Interview): Choice {
  const shownFirst = all.toSorted((a, b) => Number(isAside(a)) - Number(isAside(b)));
  const tables = all.filter((table) => shownFirst.find((other) => isCopy(table, other)) === table);
  const copies = all.filter((table) => !tables.includes(table));
  const found = SHAPES.flatMap((shape) => shape(tables));
  const bound = new Set(found.flatMap((offer) => (offer.certain ? offer.tables : [])));
  const claims = ranked(
    found.filter((offer) => offer.certain || !offer.tables.every((table) => bound.has(table))),
  );
  const others = rivals(tables, claims).map(offerAlone);
  const offers =
    claims.length > 0 && others.length > 0 ? ranked([...claims, ...others]) : [...claims, ...others];

  const [best] = offers;
  const hidden = best.tables.filter(({ sheet }) => sheet.hidden);
  if (offers.length === 1 && hidden.length === 0) return { offer: best, settled: copies, open: false };
  const text =
    offers.length === 1
      ? `The projects seem to be on a sheet that is not on show, ${sheetNames(hidden)}. Should it be read?`
      : claims.length > 0
        ? 'Several sheets could hold the projects. Which should be read?'
        : 'No sheet has the headings of a table of projects. To say what the columns hold, choose a sheet.';
  const answer = interview.ask(
    SHEET_QUESTION,
    text,
    offers.map((offer) => [idOf(offer), offer.label]),
  );
  return {
    offer: offers.find((offer) => idOf(offer) === answer) ?? best,
    settled: [...copies, ...offers.flatMap((offer) => offer.tables)],
    open: answer === undefined,
  };
}
