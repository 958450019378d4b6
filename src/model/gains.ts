import { oncePer } from './cache';
import { exceeds } from './goals';
import { sum } from './lists';
import { compareIds, idOrder, type Portfolio, type Species } from './portfolio';
import type { Settings, Targets } from './settings';
import { keptShares } from './waiting';

/** What one row does for one species. */
export interface Help {
  readonly row: number;
  /** Alternatives may each weigh their species differently. */
  readonly weight: number;
  /** The species' chance with this row funded, allowing for its failure. */
  readonly chance: number;
}

/** A species from the species table, one that alternatives share, or that of a single plain row. */
export interface Helped extends Species {
  /** In the order of their rows' ids. */
  readonly helps: readonly Help[];
}

/** Every species that the portfolio is about, in an order that its rows' order has no part in. */
export const speciesOf = oncePer((portfolio: Portfolio): Helped[] => {
  const { projects, species = [], chancesAllowForFeasibility } = portfolio;
  const fromTable = new Map(
    species
      .toSorted((a, b) => compareIds(a.id, b.id))
      .map((one) => [one.id, { ...one, helps: [] as Help[] }]),
  );
  const implied = new Map<string | number, Helped & { helps: Help[] }>();
  for (const row of idOrder(projects)) {
    const { id, name, benefit, uniqueness, feasibility, alternativeFor, helps = [] } = projects[row];
    for (const help of helps) {
      const { weight, baseline, helps: own } = fromTable.get(help.species) as Helped & { helps: Help[] };
      own.push({
        row,
        weight,
        chance: chancesAllowForFeasibility ? help.chance : baseline + feasibility * (help.chance - baseline),
      });
    }
    if (benefit === 0) continue;
    const weight = benefit * uniqueness;
    const known = implied.get(alternativeFor ?? row) ?? {
      id: alternativeFor ?? name ?? id,
      weight,
      baseline: 0,
      helps: [],
    };
    known.helps.push({ row, weight, chance: feasibility });
    implied.set(alternativeFor ?? row, { ...known, weight: Math.max(weight, known.weight) });
  }
  return [...fromTable.values(), ...implied.values()];
});

const targetOf = ({ target }: Species, { chance, own }: Targets): number =>
  own ? (target ?? chance) : chance;

/** The target to show beside a species' chance: the one that counts, or else its own, if it has one. */
export const targetShown = (species: Species, targets?: Targets): number | undefined =>
  targets ? targetOf(species, targets) : species.target;

/** A chance that is worked out may miss a target that it equals by its last binary digit. */
export const reaches = (chance: number, target: number): boolean => chance >= target - 1e-12;

/** The same help from a row that has waited, and brings only this share of its rise. */
export const afterWaiting = ({ baseline }: Species, help: Help, kept: number): Help =>
  kept === 1 ? help : { ...help, chance: baseline + kept * (help.chance - baseline) };

/** What a row adds for a species, under the measure that counts. */
export function gainOf(species: Species, { weight, chance }: Help, targets?: Targets): number {
  if (!targets) return Math.max(0, weight * (chance - species.baseline));
  const target = targetOf(species, targets);
  return reaches(chance, target) && !reaches(species.baseline, target) ? weight : 0;
}

/** The weight of the species that reach their target with no funding. */
export const alreadyAtTarget = (portfolio: Portfolio, targets: Targets): number =>
  sum(speciesOf(portfolio).map((one) => (reaches(one.baseline, targetOf(one, targets)) ? one.weight : 0)));

/**
 * The funded row with the largest gain for a species, the first by id on a tie. Gains never add up.
 * `kept` is the plan's `keptShares`, and the help that is returned allows for them.
 */
export function bestHelp(species: Helped, kept: Float64Array, targets?: Targets): Help | undefined {
  let [best, most]: [Help | undefined, number] = [undefined, 0];
  for (const whole of species.helps) {
    if (kept[whole.row] === 0) continue;
    const help = afterWaiting(species, whole, kept[whole.row]);
    const gain = gainOf(species, help, targets);
    if (gain > most) [best, most] = [help, gain];
  }
  return best;
}

/** The gains that are credited to each row, where each brings this share of its own. */
export function creditsFor(portfolio: Portfolio, kept: Float64Array, targets?: Targets): Float64Array {
  const credits = new Float64Array(kept.length);
  for (const species of speciesOf(portfolio)) {
    const help = bestHelp(species, kept, targets);
    if (help) credits[help.row] += gainOf(species, help, targets);
  }
  return credits;
}

/** Each row's effective benefit in a plan. They add up to the plan's benefit. */
export const creditedBenefits = (
  portfolio: Portfolio,
  starts: ArrayLike<number>,
  settings: Pick<Settings, 'targets' | 'loss'>,
): Float64Array => creditsFor(portfolio, keptShares(portfolio, starts, settings), settings.targets);

/** How much more benefit there is where rows bring one set of shares of their gains than another. Never below 0. */
export function benefitOver(
  portfolio: Portfolio,
  more: Float64Array,
  less: Float64Array,
  targets?: Targets,
): number {
  const [high, low] = [more, less].map((kept) => sum(creditsFor(portfolio, kept, targets)));
  return exceeds(high, low) ? high - low : 0;
}

/** The benefit that a schedule's rows would bring besides, if waiting lost nothing. */
export const lostByWaiting = (
  portfolio: Portfolio,
  settings: Pick<Settings, 'targets' | 'loss'>,
  starts: Uint8Array,
): number =>
  benefitOver(
    portfolio,
    Float64Array.from(starts, Math.sign),
    keptShares(portfolio, starts, settings),
    settings.targets,
  );

/** What each row would add if it were the only one, and did not wait. */
export function benefitsAlone(portfolio: Portfolio, targets?: Targets): Float64Array {
  const benefits = new Float64Array(portfolio.projects.length);
  for (const species of speciesOf(portfolio))
    for (const help of species.helps) benefits[help.row] += gainOf(species, help, targets);
  return benefits;
}

export const totalWeight = (portfolio: Portfolio): number =>
  sum(speciesOf(portfolio).map(({ weight }) => weight));
