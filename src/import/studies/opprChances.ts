// From oppr's chances of success and persistence to baselines and `helps`.
import type { Project, Species } from '../../model/portfolio';

export interface Outcome {
  readonly success: number;
  /** By species. */
  readonly persistence: ReadonlyMap<string, number>;
}

/**
 * In oppr a project saves a feature that the baseline would lose, so p = b₀ + Q(1 − b₀).
 * A `free` project is in every plan. It raises the baselines, and the others are restated so that their chances stay.
 */
export function chancesFrom(
  features: readonly Species[],
  baseline: Outcome | undefined,
  free: readonly Outcome[],
): { species: Species[]; helpsOf: (project: Outcome) => NonNullable<Project['helps']> } {
  const unaided = (id: string): number => (baseline?.success ?? 0) * (baseline?.persistence.get(id) ?? 0);
  const chanceWith = ({ success, persistence }: Outcome, id: string): number =>
    unaided(id) + success * (persistence.get(id) ?? 0) * (1 - unaided(id));
  const raised = new Map(
    features.map(({ id }) => [
      id,
      free.reduce((best, project) => Math.max(best, chanceWith(project, id)), unaided(id)),
    ]),
  );
  return {
    species: features.map((one) => ({ ...one, baseline: raised.get(one.id) ?? 0 })),
    helpsOf: (project) =>
      [...project.persistence.keys()].flatMap((species) => {
        const from = raised.get(species) ?? 0;
        const rise = (chanceWith(project, species) - from) / project.success;
        // Twelve decimals drop the specks that the arithmetic leaves.
        return rise > 0 ? { species, chance: Number((from + rise).toFixed(12)) } : [];
      }),
  };
}
