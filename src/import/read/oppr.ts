// oppr's terms in Torreya's. Its actions are shared costs, and its projects combinations of them.
import type { Species } from '../../model/portfolio';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { quote } from '../wording';
import type { Entry } from './entry';

const names = (entries: readonly Entry[]): string => listed(entries.map(({ id }) => quote(id)));

/**
 * In oppr a project saves a species that the baseline would lose, so p = b₀ + Q(1 − b₀). What costs nothing is in
 * every plan: it raises the baselines and has no row, and the others are restated so that their chances stay.
 */
export function fromOppr(
  entries: readonly Entry[],
  species: readonly Species[],
  findings: Findings,
): { entries: Entry[]; species: Species[] } {
  const isProject = ({ table }: Entry): boolean => table.recipe.holds === 'combinations';
  const freeActions = new Set(
    entries.filter((entry) => !isProject(entry) && entry.flaws.length === 0 && !entry.costs.some(Boolean)),
  );
  const projects = entries.filter(isProject);
  for (const project of projects) {
    // An action that has no row cannot be locked out, so its lock passes to what needs it.
    if (project.needs?.some((action) => freeActions.has(action) && action.lock === 'out'))
      project.lock = 'out';
    project.needs = project.needs?.filter((action) => !freeActions.has(action));
  }
  const free = new Set(projects.filter(({ needs, flaws }) => !needs?.length && flaws.length === 0));
  if (freeActions.size > 0)
    findings.note(`Left out the actions that cost nothing: ${names([...freeActions])}.`);
  if (free.size > 0)
    findings.note(
      `What costs nothing is in every plan unless it is locked out, so it is part of the baselines: ${names([...free])}.`,
    );

  const unaided = new Map(species.map(({ id, baseline }) => [id, baseline]));
  const chanceWith = ({ scores, helps }: Entry, id: string, from = unaided.get(id) ?? 0): number =>
    from + (scores.feasibility ?? 1) * (helps?.get(id)?.chance ?? 0) * (1 - from);
  const inEveryPlan = [...free].filter(({ lock }) => lock !== 'out');
  const raised = new Map(
    species.map(({ id, baseline }) => [
      id,
      inEveryPlan.reduce((best, one) => Math.max(best, chanceWith(one, id)), baseline),
    ]),
  );
  for (const project of projects.filter((one) => !free.has(one))) {
    const chances = [...(project.helps?.keys() ?? [])].flatMap((id) => {
      const from = raised.get(id) ?? 0;
      const rise = (chanceWith(project, id) - from) / (project.scores.feasibility ?? 1);
      // Twelve decimals drop the specks that the arithmetic leaves.
      return rise > 0 ? [[id, { chance: Number((from + rise).toFixed(12)) }] as const] : [];
    });
    project.helps = new Map(chances);
  }
  return {
    entries: entries.filter((entry) => !freeActions.has(entry) && !free.has(entry)),
    species: species.map((one) => ({ ...one, baseline: raised.get(one.id) ?? 0 })),
  };
}
