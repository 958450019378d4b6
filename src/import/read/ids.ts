// Every project gets an id of its own, and keeps it from one version of the sheet to the next.
import { listUnder } from '../../model/lists';
import type { Portfolio, Project } from '../../model/portfolio';
import { roundToCents } from '../table/amounts';
import { rowName } from '../table/places';
import type { Entry } from './entry';

/** A value that more projects share tells none of them apart, and would make the search slow. */
const MOST_SHARING = 50;

function freeId(base: string, taken: Set<string>, numbers: Map<string, number>): string {
  let [id, number] = [base, numbers.get(base) ?? 1];
  while (taken.has(id.normalize())) id = `${base} (${++number})`;
  numbers.set(base, number);
  taken.add(id.normalize());
  return id;
}

const ownBase = (entry: Entry): string => entry.written || entry.name;
const madeBase = (entry: Entry): string =>
  ownBase(entry) ||
  `Row ${rowName(entry.table, entry.row.number)}${entry.option ? `: ${entry.option.name}` : ''}`;

/** A repeated id gets a number, as in "Long Marsh (2)". A missing one is the name, or else the row's number. */
export function giveIds(entries: readonly Entry[]): void {
  const [taken, numbers] = [new Set<string>(), new Map<string, number>()];
  const firsts = new Set(
    entries.filter(({ written }) => written && taken.size < taken.add(written.normalize()).size),
  );
  for (const entry of entries) if (!firsts.has(entry)) entry.id = freeId(madeBase(entry), taken, numbers);
}

const facts = (
  name: string | undefined,
  benefit: number | undefined,
  costs: readonly number[],
  kept: readonly unknown[],
): string[] => [
  `name ${name ?? ''}`,
  `benefit ${benefit}`,
  `costs ${costs.filter(Boolean)}`,
  ...kept.map(String),
];

const factsOfEntry = ({ name, scores, costs, texts, figures }: Entry): string[] =>
  facts(name, scores.benefit, costs.map(roundToCents), [...texts, ...figures]);

const factsOfProject = (
  { name, benefit, costs, texts = [], figures = [] }: Project,
  { textColumns = [], figureColumns = [] }: Portfolio,
): string[] =>
  facts(name, benefit, costs, [
    ...texts.map((text, k) => [textColumns[k], text]),
    ...figures.map((figure, k) => [figureColumns[k], figure]),
  ]);

/** Pairs rows with the projects that they have most in common with. A value counts for more the rarer it is. */
function likeliestPairs(
  entries: readonly Entry[],
  projects: readonly Project[],
  earlier: Portfolio,
): Map<Entry, Project> {
  const having = new Map<string, Project[]>();
  for (const project of projects)
    for (const fact of factsOfProject(project, earlier)) listUnder(having, fact, project);
  const pairs = entries.flatMap((entry) => {
    const likeness = new Map<Project, number>();
    for (const some of factsOfEntry(entry).map((fact) => having.get(fact) ?? []))
      if (some.length <= MOST_SHARING && (some.length < projects.length || some.length === 1))
        for (const project of some) likeness.set(project, (likeness.get(project) ?? 0) + 1 / some.length);
    return [...likeness]
      .filter(([, score]) => score >= 0.5)
      .map(([project, score]) => ({ entry, project, score }));
  });
  const [paired, used] = [new Map<Entry, Project>(), new Set<Project>()];
  for (const { entry, project } of pairs.sort((a, b) => b.score - a.score))
    if (!paired.has(entry) && used.size < used.add(project).size) paired.set(entry, project);
  return paired;
}

/** Rows may be added, dropped or sorted, so an id that was made goes to the row that is most like its project. */
export function keepEarlierIds(entries: readonly Entry[], earlier: Portfolio): void {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) listUnder(groups, ownBase(entry), entry);
  const candidates = new Map<string, Project[]>();
  for (const project of earlier.projects) {
    const base = project.id.replace(/ \(\d+\)$/, '');
    listUnder(
      candidates,
      groups.has(project.id) ? project.id : /^Row \w+(?::|$)/.test(base) ? '' : base,
      project,
    );
  }
  for (const [base, group] of groups) {
    const projects = candidates.get(base) ?? [];
    if (
      projects.length === 0 ||
      (base && group.length === 1 && projects.length === 1 && projects[0].id === base)
    )
      continue;
    const paired = likeliestPairs(group, projects, earlier);
    const used = new Set(paired.values());
    // With the same id in the sheet, a row whose every number has changed is still the same project.
    const spare = base ? projects.filter((project) => !used.has(project)).reverse() : [];
    for (const entry of group) entry.id = (paired.get(entry) ?? spare.pop())?.id ?? '';
  }
  const taken = new Set([...earlier.projects, ...entries].map(({ id }) => id.normalize()));
  const numbers = new Map<string, number>();
  for (const entry of entries) entry.id ||= freeId(madeBase(entry), taken, numbers);
}
