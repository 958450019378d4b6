import { afterWaiting, gainOf, speciesOf, type Help, type Helped } from '../../model/gains';
import { MAX_YEARS } from '../../model/limits';
import { sum } from '../../model/lists';
import { effectiveBenefit, type Portfolio } from '../../model/portfolio';
import type { Targets } from '../../model/settings';
import { commonDivisor } from '../arithmetic';

/** What a row adds for one species, in whole units. */
export interface Gain {
  readonly species: number;
  readonly value: number;
}

/** Benefits as whole numbers. */
interface Values {
  readonly speciesCount: number;
  /** What a row adds if it brings only this share of its gains. None is 0, and none rises as the share falls. */
  readonly gainsOf: (row: number, kept: number) => Gain[];
  readonly toBenefit: (value: number) => number;
}

export interface Weighing {
  /** What each row's gains are multiplied by. */
  readonly factors: Float64Array;
  readonly targets?: Targets;
  /** Rows that are each worth more than all the benefit there is, so that as many as possible are funded. */
  readonly favoured?: readonly number[];
  /** Whether any share but the whole will be asked for. */
  readonly hasLoss: boolean;
}

/** Benefit per year is compared by multiplying a total by a duration, which must stay exact. */
const MAX_TOTAL_VALUE = Number.MAX_SAFE_INTEGER / MAX_YEARS / 2;

/** `most` is the highest total that a plan can have. */
function valueUnits(
  benefits: readonly number[],
  most: number,
  hasLoss: boolean,
): Pick<Values, 'toBenefit'> & { toValue: (benefit: number) => number } {
  const scale = 10 ** Math.min(300, Math.floor(Math.log10(MAX_TOTAL_VALUE / most)));
  const scaled = (benefit: number): number => (benefit > 0 ? Math.max(1, Math.round(benefit * scale)) : 0);
  // The coarsest unit lets bounds be rounded down the most. What waiting leaves of a benefit needs every digit.
  const unit = hasLoss ? 1 : commonDivisor(benefits.map(scaled));
  return { toValue: (benefit) => scaled(benefit) / unit, toBenefit: (total) => (total * unit) / scale };
}

/** More than `most`, even where that is 0. */
const bonusOver = (most: number): number => 2 * most || 1;

/** Each project is a species of its own. */
export function plainValues({ projects }: Portfolio, { factors, favoured = [], hasLoss }: Weighing): Values {
  const own = projects.map((project, i) => effectiveBenefit(project) * factors[i]);
  const [bonuses, bonus] = [new Float64Array(own.length), bonusOver(sum(own))];
  for (const row of favoured) bonuses[row] = bonus;
  const whole = own.map((benefit, i) => benefit + bonuses[i]);
  const { toValue, toBenefit } = valueUnits(whole, sum(whole), hasLoss);
  return {
    speciesCount: own.length,
    toBenefit,
    gainsOf(row, kept) {
      const value = toValue(own[row] * kept + bonuses[row]);
      return value > 0 ? [{ species: row, value }] : [];
    },
  };
}

export function linkedValues(
  portfolio: Portfolio,
  { factors, targets, favoured = [], hasLoss }: Weighing,
): Values {
  const gainBy = (one: Helped, help: Help) => (kept: number) =>
    gainOf(one, afterWaiting(one, help, kept), targets) * factors[help.row];
  const bySpecies = speciesOf(portfolio).map((one) =>
    one.helps.map((help) => ({ row: help.row, gain: gainBy(one, help) })),
  );
  const most = (): number => sum(bySpecies.map((own) => Math.max(0, ...own.map(({ gain }) => gain(1)))));
  const bonus = bonusOver(most());
  for (const row of favoured) bySpecies.push([{ row, gain: () => bonus }]);
  const { toValue, toBenefit } = valueUnits(
    bySpecies.flat().map(({ gain }) => gain(1)),
    most(),
    hasLoss,
  );
  const byRow = portfolio.projects.map((): { species: number; gain: (kept: number) => number }[] => []);
  bySpecies.forEach((helps, species) => helps.forEach(({ row, gain }) => byRow[row].push({ species, gain })));
  return {
    speciesCount: bySpecies.length,
    toBenefit,
    gainsOf: (row, kept) =>
      byRow[row]
        .map(({ species, gain }) => ({ species, value: toValue(gain(kept)) }))
        .filter(({ value }) => value > 0),
  };
}
