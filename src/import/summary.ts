import type { Grant } from '../model/grants/grant';
import { sum } from '../model/lists';
import { formatMoney } from '../model/money';
import { longestDuration, portfolioCost, type Portfolio } from '../model/portfolio';
import { hasChanceRanges, rangedIn } from '../model/ranges';
import { counted, formatCount, inSentence, listed } from '../model/words';
import { rowsPhrase } from '../wording/links';
import type { Result } from './read/read';
import type { Table } from './table/table';

const quoted = (names: readonly string[]): string =>
  listed(
    names.map((name) => `“${inSentence(name)}”`),
    4,
  );

export const grantsSummary = (grants: readonly Grant[], { currency }: Portfolio): string =>
  `${counted(grants.length, 'grant')} of ${formatMoney(sum(grants.map(({ amount }) => amount)), currency)}${grants.length > 1 ? ' in all' : ''}`;

/** Follows "Read" in a sentence. */
export function summaryOf({ portfolio, locks = [], grants = [] }: Result, tables: readonly Table[]): string {
  const { species, figureColumns = [], projects, currency } = portfolio;
  const sheets = tables
    .filter(({ recipe }) => recipe.holds !== 'nothing')
    .flatMap(({ sheet }) => sheet.name ?? []);
  const windows = projects.filter(({ earliest, latest }) => earliest ?? latest).length;
  const upkeep = sum(projects.map((project) => project.upkeep ?? 0));
  const losing = projects.filter(({ loss }) => loss).length;
  const ranged = [...rangedIn(portfolio), ...(hasChanceRanges(portfolio) ? ['chance'] : [])];
  const extras = [
    ranged.length > 0 && `ranges of ${listed(ranged)}`,
    grants.length > 0 && grantsSummary(grants, portfolio),
    losing > 0 && `a loss from waiting for ${counted(losing, 'project')}`,
    upkeep > 0 && `${formatMoney(upkeep, currency)} a year of upkeep afterwards`,
    locks.length > 0 && counted(locks.length, 'lock'),
    windows > 0 && counted(windows, 'start window'),
    figureColumns.length > 0 &&
      `${quoted(figureColumns)} kept as ${figureColumns.length > 1 ? 'figures' : 'a figure'}`,
  ].filter((part) => part !== false);
  return [
    rowsPhrase(portfolio),
    species && ` for ${formatCount(species.length)} species`,
    ` over ${counted(longestDuration(portfolio), 'year')}`,
    sheets.length > 0 && ` from ${sheets.length > 1 ? 'sheets' : 'sheet'} ${quoted(sheets)}`,
    `, costing ${formatMoney(portfolioCost(portfolio), currency)} in all`,
    extras.length > 0 && `, with ${listed(extras)}`,
  ]
    .filter(Boolean)
    .join('');
}
