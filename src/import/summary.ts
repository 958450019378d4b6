import { formatMoney } from '../model/money';
import { portfolioCost } from '../model/portfolio';
import { counted, formatCount, inSentence, listed } from '../model/words';
import { rowsPhrase } from '../wording/links';
import type { Imported } from './types';

export function withSummary(imported: Omit<Imported, 'summary'>): Imported {
  const { portfolio, years, sheets, locks = [] } = imported;
  const total = formatMoney(portfolioCost(portfolio), portfolio.currency);
  const names = listed(
    sheets.map((sheet) => `“${inSentence(sheet)}”`),
    4,
  );
  const place = names && ` from ${sheets.length > 1 ? 'sheets' : 'sheet'} ${names}`;
  const species = portfolio.species ? ` for ${formatCount(portfolio.species.length)} species` : '';
  const locked = locks.length > 0 ? `, with ${counted(locks.length, 'lock')}` : '';
  const limited = portfolio.projects.filter(({ earliest, latest }) => earliest ?? latest).length;
  const windows =
    limited > 0 ? [`${counted(limited, 'project')} ${limited > 1 ? 'have' : 'has'} a start window.`] : [];
  const summary = `${rowsPhrase(portfolio)}${species} over ${counted(years, 'year')}${place}${locked}, costing ${total} in all`;
  return { ...imported, summary, notes: [...windows, ...imported.notes] };
}
