// Which of a PTM study's strategies are made of others, and what is then left of their listed costs.
import { splitIds } from '../../model/links';
import { groupedAmount } from '../../model/money';
import type { Cents } from '../../model/money';
import { sum } from '../../model/portfolio';
import { labelText } from '../cells/display';
import { filledColumns } from '../cells/sheet';
import { cellAt, finderOf } from '../grids/grid';
import type { Label, Place } from '../grids/grid';
import { isBlank } from '../grids/gridReader';
import type { GridReader } from '../grids/gridReader';
import { quote } from '../wording';
import { strategiesIn } from './ptmTables';
import type { ByStrategy } from './ptmTables';
import { isBaseline } from './study';

export interface Combination {
  readonly place: Place;
  readonly parts: readonly Label[];
}

export const UNKNOWN_STRATEGY = 'is not in the table of costs. Correct it, or add that strategy.';

/** By strategy. One that lists only itself is no combination. */
export function readCombinations(
  table: ByStrategy,
  strategies: readonly Label[],
  reader: GridReader,
): Map<Label, Combination> {
  const find = finderOf(strategies);
  const { grid, names } = table;
  const listedUnder = ({ row, column }: Label): Place[] =>
    names === undefined
      ? grid.body.map((below) => ({ grid, row: below, column }))
      : filledColumns(row).flatMap((beside) => (beside > column ? { grid, row, column: beside } : []));
  const partsAt = (place: Place): Label[] => {
    const text = isBlank(cellAt(place)) ? '' : labelText(cellAt(place));
    const pieces = find(text) ? [text] : splitIds(text.replace(/[+&]| and /g, ';'), (id) => !!find(id));
    const named = pieces.filter((name) => find(name) ?? !isBaseline(name));
    if (!named.every(find)) reader.reject(place, UNKNOWN_STRATEGY);
    return named.flatMap((name) => find(name) ?? []);
  };
  const combinations = new Map<Label, Combination>();
  for (const label of strategiesIn(table)) {
    const strategy = find(label.name);
    if (!strategy && !isBaseline(label.name)) reader.reject(label, UNKNOWN_STRATEGY);
    if (!strategy) continue;
    const all = [...(combinations.get(strategy)?.parts ?? []), ...listedUnder(label).flatMap(partsAt)];
    const parts = [...new Set(all)].filter((part) => part !== strategy);
    if (parts.length > 0) combinations.set(strategy, { place: label, parts });
  }
  return combinations;
}

/** Costs are listed to whole amounts, or to a few significant digits fewer than they have. */
const isAbout = (listed: Cents, parts: readonly Cents[]): boolean =>
  Math.abs(listed - sum(parts)) <= 50 * (parts.length + 1) + listed * 1e-6;

/** What each strategy costs beyond its parts: nothing for a combination, unless the user says so. */
export function ownCosts(
  listed: ReadonlyMap<Label, Cents>,
  combinations: ReadonlyMap<Label, Combination>,
  { interview }: GridReader,
): Map<Label, Cents> {
  const own = new Map([...listed].map(([one, cost]) => [one, combinations.has(one) ? 0 : cost]));
  const withParts = [...combinations].map(([strategy, { parts }]) => {
    const all = new Set(parts);
    for (const part of all) for (const inner of combinations.get(part)?.parts ?? []) all.add(inner);
    return { strategy, all: [...all] };
  });
  // One that is a part of another comes first, so that its own cost is known by then.
  for (const { strategy, all } of withParts.sort((a, b) => a.all.length - b.all.length)) {
    const [cost, parts] = [listed.get(strategy) ?? 0, all.map((part) => own.get(part) ?? 0)];
    if (cost === 0 || isAbout(cost, parts)) continue;
    const text = `${quote(strategy.name)} is listed at ${groupedAmount(cost)}, but its parts add up to ${groupedAmount(sum(parts))}.`;
    const isDearer = cost > sum(parts);
    const answer = interview.ask(isDearer ? 'dearer-combination' : 'cheaper-combination', text, [
      ['parts', 'Pay for its parts, and no more or less'],
      ...(isDearer ? [['extra', 'Pay for its parts, and the difference as a cost of its own'] as const] : []),
    ]);
    if (answer === 'extra') own.set(strategy, cost - sum(parts));
    interview.note(
      `${text} ${answer === 'extra' ? 'The difference is its own cost' : 'Only they are paid'}.`,
    );
  }
  if (combinations.size > 0) interview.note('A combination is not paid again: its parts are paid once.');
  return own;
}

const STRATEGIES_COMPARED = 100;

/** With no table of combinations, one would be paid on top of its parts. Its cost gives it away. */
export function askAboutUnlistedCombinations(
  listed: ReadonlyMap<Label, Cents>,
  { interview }: GridReader,
): void {
  const costs = [...listed.values()].filter(Boolean).slice(0, STRATEGIES_COMPARED);
  const runs = costs.flatMap((a, i) =>
    costs.slice(0, i).flatMap((b, j) => [[a, b], ...costs.slice(0, j).map((c) => [a, b, c])]),
  );
  const suspect = [...listed]
    .slice(0, STRATEGIES_COMPARED)
    .find(([, cost]) => runs.some((parts) => isAbout(cost, parts) && !parts.includes(cost)));
  if (suspect) {
    const text = `${quote(suspect[0].name)} costs as much as some other strategies together, but no table lists the combinations. If the study has one, choose it with the other files.`;
    interview.confirm('no-combinations', text, 'No strategy is a combination of others');
  }
  interview.note('There is no table of combinations, so each strategy is paid for by itself.');
}
