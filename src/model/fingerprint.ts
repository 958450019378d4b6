import { oncePer } from './cache';
import { grantsInForce } from './grants/grant';
import { compareIds, idOrder, type Portfolio, type Project, type Species } from './portfolio';
import { RANGE_ENDS } from './ranges';
import { rulesInForce } from './rules';
import type { Settings } from './settings';

/** A short digest that changes with the texts. Stored in plan files: keep it as it is. */
export function digest(texts: Iterable<string>): string {
  let [a, b] = [1, 2];
  for (const text of texts) {
    for (let k = 0; k < text.length; k++) {
      a = Math.imul(a ^ text.charCodeAt(k), 0x01000193);
      b = Math.imul(b ^ (b >>> 15) ^ text.charCodeAt(k), 0x5bd1e995);
    }
  }
  return [a, b].map((half) => (half >>> 0).toString(36)).join('-');
}

/** All of a project that bears on a plan. */
function planningFacts(project: Project): string {
  const { id, benefit, uniqueness, feasibility, costs } = project;
  const { needs, after, alternativeFor, helps, earliest, latest, loss } = project;
  const chances = helps?.map(({ species, chance }) => ({ species, chance }));
  const extras = { needs, after, alternativeFor, helps: chances, earliest, latest, loss };
  return (
    JSON.stringify([id, benefit, uniqueness, feasibility, costs]) +
    (Object.values(extras).some(Boolean) || loss === 0 ? canonicalJson(extras) : '')
  );
}

const byId = (species: readonly Species[]): Species[] => species.toSorted((a, b) => compareIds(a.id, b.id));

const factsDigest = oncePer(({ projects, species, chancesAllowForFeasibility = false }: Portfolio): string =>
  digest([
    ...idOrder(projects).map((i) => planningFacts(projects[i])),
    species
      ? canonicalJson([
          byId(species).map((one) => ({ ...one, lowBaseline: undefined, highBaseline: undefined })),
          chancesAllowForFeasibility,
        ])
      : '',
  ]),
);

/** Ranges bear on a plan only if it is made on cautious or hopeful estimates. */
const factsWithRanges = oncePer((portfolio: Portfolio): string => {
  const { projects, species = [] } = portfolio;
  return digest([
    factsDigest(portfolio),
    ...idOrder(projects).map((i) =>
      canonicalJson([RANGE_ENDS.map(({ field }) => projects[i][field]), projects[i].helps]),
    ),
    canonicalJson(byId(species)),
  ]);
});

/** Changes with any id, score, cost, link, window, species or column in use, but not with names or row order. Stored too. */
export function projectsFingerprint(portfolio: Portfolio, settings: Settings): string {
  const { projects, textColumns = [], figureColumns = [] } = portfolio;
  // A project's texts and figures bear on a plan only in the columns that rules and grants name.
  const rules = rulesInForce(settings);
  const texts = [...rules, ...grantsInForce(settings).flatMap(({ group }) => group ?? [])].map(({ column }) =>
    textColumns.indexOf(column),
  );
  const figures = rules.flatMap(({ figure }) => (figure === undefined ? [] : figureColumns.indexOf(figure)));
  const facts = settings.planOn ? factsWithRanges(portfolio) : factsDigest(portfolio);
  if (texts.length === 0) return facts;
  const cellsOf = (project: Project): unknown[] => [
    ...texts.map((k) => project.texts?.[k] ?? ''),
    ...figures.map((k) => project.figures?.[k] ?? 0),
  ];
  return digest([facts, ...idOrder(projects).map((i) => JSON.stringify(cellsOf(projects[i])))]);
}

/** The same, and it also changes as years are closed. */
export function fingerprintOf(portfolio: Portfolio, settings: Settings): string {
  const { past, projects } = portfolio;
  const own = projectsFingerprint(portfolio, settings);
  if (!past) return own;
  return digest([
    own,
    JSON.stringify([past, idOrder(projects).map((i) => [projects[i].began, projects[i].outcome])]),
  ]);
}

const withSortedKeys = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareIds(a, b)))
    : value;

/** The same for equal values, in whatever order their fields were set. */
export const canonicalJson = (value: unknown): string => JSON.stringify(value, withSortedKeys);

export const isSameData = (a: unknown, b: unknown): boolean =>
  a === b || canonicalJson(a) === canonicalJson(b);
