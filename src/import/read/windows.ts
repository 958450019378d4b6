// Each project's earliest and latest start.
import type { FullRecipe } from '../../model/recipe';
import { NEAR_YEARS } from '../../model/typed';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { plainWords, whole } from '../headings/words';
import { address } from '../table/places';
import { fault, type Fault } from '../table/values';
import { readPlanYear, yearIn } from '../table/years';
import { quote } from '../wording';
import { addFlaw, pendingOf, spotText, type Entry, type Spot } from './entry';

const NO_LIMIT = whole(
  '|any(?: ?time| year)?|n ?a|none|nil|null|no(?: (?:limit|constraint|deadline|restriction))?|open|flexible|cualquiera|qualquer|aucune?|beliebig|egal|keine?',
);
const AT_ONCE = whole('now|asap|immediate(?:ly)?|ready(?: now)?');

/**
 * A first or a last year, or undefined where the cell says that there is none. For a last year, give `ifPast`: the words
 * that tell the user what is wrong with one that is before the plan begins.
 */
export function readLimit(spot: Spot, recipe: FullRecipe, ifPast?: string): number | Fault | undefined {
  const isLatest = ifPast !== undefined;
  const [cell, text] = [spot.row.cells[spot.column], spotText(spot)];
  if (
    typeof cell === 'string' &&
    !/[?#]/.test(cell) &&
    (NO_LIMIT.test(plainWords(cell)) || (!isLatest && AT_ONCE.test(plainWords(cell))))
  )
    return undefined;
  const { firstYear, countsFromZero } = recipe;
  const meant = /^\d\d$/.test(text) ? 2000 + Number(text) : 0;
  if (firstYear && meant >= firstYear && meant <= firstYear + NEAR_YEARS)
    return fault(cell, `may mean ${meant} or Year ${text}. Type one of those.`, String(meant));
  const { ordinal, calendar, part } = yearIn(cell) ?? {};
  if (part && ordinal === undefined && !calendar)
    return fault(cell, 'is not a year. Type one such as 3 or 2029.');
  const year = readPlanYear(cell, recipe);
  const first = ordinal === undefined ? firstYear : `Year ${countsFromZero ? 0 : 1}`;
  return isLatest && Number(year) < 1
    ? fault(cell, `is before the plan begins, so ${ifPast}. Type ${first} or later, or empty the cell.`)
    : year;
}

export function readWindows(entries: readonly Entry[], recipe: FullRecipe, findings: Findings): void {
  const passed: string[] = [];
  for (const entry of entries) {
    for (const end of ['earliest', 'latest'] as const) {
      let first: Spot | undefined;
      for (const spot of pendingOf(entry, end)) {
        const year = readLimit(spot, recipe, end === 'latest' ? 'the project could never start' : undefined);
        if (typeof year === 'object') addFlaw(entry, spot, year);
        else if (year !== undefined && !first) [first, entry[end]] = [spot, year];
        else if (year !== undefined && first && year !== entry[end]) {
          const complaint = `is not the ${end} start that cell ${address(first.table, first.row, first.column)} gives the same project. Make them the same, or empty one.`;
          addFlaw(entry, spot, fault(spot.row.cells[spot.column], complaint, spotText(first)));
        }
      }
    }
    const hasWindow = (entry.earliest ?? entry.latest) !== undefined;
    if ((entry.earliest ?? 1) < 1) {
      passed.push(quote(entry.id));
      entry.earliest = undefined;
    }
    const empty =
      recipe.emptyYears === 'wait' || (recipe.emptyYears === 'drop' && hasWindow)
        ? entry.costs.findIndex(Boolean)
        : 0;
    if (empty > 0) [entry.costs, entry.droppedYears] = [entry.costs.slice(empty), empty];
    if (empty > 0 && recipe.emptyYears === 'wait') entry.earliest = Math.max(entry.earliest ?? 1, empty + 1);
  }
  if (passed.length > 0)
    findings.note(`An earliest start before the plan begins is no limit, as for ${listed(passed)}.`);
}
