// What each column holds in a sheet of species, of chances or of combinations.
import { listUnder } from '../../model/lists';
import { WHICH_ESTIMATES, type Role } from '../../model/recipe';
import { labelText } from '../cells/display';
import { LABEL_RANK, readHeading } from '../headings/headings';
import { bareWord, estimateHeadings, namesOneEnd, whichEstimate } from '../headings/rangeHeadings';
import {
  isBaseline,
  mayNameSpecies,
  namesBaseline,
  namesChance,
  namesEstimator,
  namesSpecies,
  namesTarget,
  namesWeight,
} from '../headings/speciesHeadings';
import { plainWords } from '../headings/words';
import { mostly, type Column, type Layout } from '../table/layout';
import { idsNamed, type Find } from '../table/names';
import { describeColumns } from '../table/places';
import { isBlank, readTruth } from '../table/values';
import { isBound, rankOf, type Casting } from './casting';
import { doubtChanceEnds, twinsAmong, type Twin } from './chanceRanges';
import { isRepetitive } from './labelColumns';
import { castLocks } from './projectColumns';

export type FindProject = Find<{ readonly id: string; readonly name: string }>;

const LONGEST_NAME = 6;
/** What a sheet of chances may have worked out beside them. */
export const SUMMARY = /^(?:total|sum|mean|average)(?: benefits?)?$/i;

/** The project that a label is about, as "Best_S1" is about S1. */
export function projectIn(label: string, find: FindProject): string | undefined {
  const words = label.split(/[\s_.:()]+/, 20).filter(Boolean);
  const whole = find(label)?.id;
  for (let length = Math.min(words.length - 1, LONGEST_NAME); !whole && length > 0; length--) {
    const runs = words.slice(length - 1).map((_, from) => words.slice(from, from + length).join(' '));
    const ids = new Set(runs.flatMap((run) => (/\p{L}/u.test(run) && find(run)?.id) || []));
    if (ids.size > 0) return ids.size === 1 ? [...ids][0] : undefined;
  }
  return whole;
}

const holdsValues = ({ content, sample }: Column): boolean => content === 'numbers' || sample.every(isBlank);
const holdsTruths = (column: Column): boolean =>
  mostly(column, (cell) => typeof readTruth(cell) === 'boolean');

/** The column whose rows name the projects. R puts row numbers before it. */
export const projectsDown = ({ columns }: Layout, find: FindProject): Column | undefined =>
  columns
    .slice(0, 8)
    .filter((column) => column.content === 'text' || column.meaning?.kind === 'label')
    .find((column) => {
      const labels = column.sample
        .map(labelText)
        .filter((label) => !namesBaseline(label) && !SUMMARY.test(label));
      return (
        labels.length > 0 && labels.filter((label) => projectIn(label, find)).length * 2 >= labels.length
      );
    });

export const projectsAcross = ({ columns }: Layout, find: FindProject): Column[] =>
  columns.filter(({ heading }) => heading && projectIn(heading, find));

/** Columns that say TRUE where a row needs the project in their heading. */
export const partColumns = ({ columns }: Layout, find: FindProject): Column[] =>
  columns.filter((column) => find(column.heading) && holdsTruths(column));

export const namesParts = (column: Column, find: FindProject): boolean =>
  column.content === 'text' && mostly(column, (cell) => idsNamed(labelText(cell), find).some(find));

function castSpeciesName(casting: Casting): void {
  const texts = casting.free.filter(({ content }) => content === 'text');
  const headed = [namesSpecies, mayNameSpecies].map((says) =>
    casting.free.find(({ heading }) => says(heading)),
  );
  casting.give(
    headed.find(Boolean) ?? texts.find((one) => !isRepetitive(one)) ?? texts[0] ?? casting.free[0],
    'species',
  );
}

/** Of several estimates of one thing, the best. */
const bestOf = (columns: readonly Column[]): Column | undefined =>
  columns.find(({ heading }) => /\b(?:best|likely|central|mean)\b/.test(plainWords(heading))) ??
  columns.find((one) => !isBound(one)) ??
  columns[0];

/** Gives a role to the best of some estimates of one thing, and to its low and high twins. */
function castEstimates(casting: Casting, twins: readonly Twin[], role: Role, rest?: { of?: string }): void {
  for (const estimate of WHICH_ESTIMATES)
    casting.give(bestOf(twins.flatMap((twin) => (twin.estimate === estimate ? twin.column : []))), role, {
      ...rest,
      ...(estimate !== 'best' && { estimate }),
    });
}

const freeTwins = ({ layout, free }: Casting): Twin[] => twinsAmong(layout, free.filter(holdsValues));

function castSpeciesFields(casting: Casting): void {
  const headed = (says: (text: string) => boolean): Column[] =>
    casting.free.filter(({ heading }) => says(heading));
  const baselines = freeTwins(casting).filter(({ subject }) => namesBaseline(subject));
  casting.give(bestOf(headed(namesWeight)), 'weight');
  casting.give(bestOf(headed(namesTarget)), 'target');
  if (baselines.length > 0) castEstimates(casting, baselines, 'baseline');
  else casting.give(bestOf(headed(namesBaseline)), 'baseline');
}

/** Numbers under an unknown heading may be weights, or the chances of a project under another name. */
function doubtUnused({ layout, findings, freeNumbers }: Casting): void {
  const columns = freeNumbers.filter(
    ({ heading }) => heading && !SUMMARY.test(heading) && !/id$/i.test(heading),
  );
  const text = `The numbers in ${describeColumns(layout, ...columns)} are not used. To use a column, say what it holds.`;
  if (columns.length > 0) findings.doubtIn(layout, { kind: 'unused', columns }, text);
}

export function castSpeciesColumns(casting: Casting): void {
  castSpeciesName(casting);
  castSpeciesFields(casting);
  doubtUnused(casting);
}

/** With a row for each project, every other column of numbers is a species. */
function castSpeciesAcross(casting: Casting, id: Column | undefined): void {
  const columns = casting.free.filter(
    (one) => one.heading && one.index > (id?.index ?? -1) && holdsValues(one) && !SUMMARY.test(one.heading),
  );
  const isOfEnds = (casting.said.estimate ?? casting.estimate) !== 'best';
  for (const { column, estimate, subject } of twinsAmong(casting.layout, columns)) {
    const { kind } = readHeading(subject) ?? {};
    const rest = {
      ...(subject !== column.heading && { of: subject }),
      ...(estimate !== 'best' && { estimate }),
    };
    // A low or a high feasibility is neither the best one nor a species.
    if (kind === 'feasibility' && (estimate !== 'best' || isOfEnds || namesOneEnd(column.heading))) continue;
    if (kind === 'feasibility' && casting.withRole('feasibility').length === 0)
      casting.give(column, 'feasibility');
    else if (kind !== 'total') casting.give(column, 'chance', rest);
  }
}

/** In a list with one chance in each row, "Low" and "High chance" can only be about that. */
function castListedChance(casting: Casting): void {
  const ends = casting.free.filter(holdsValues).flatMap((column) => {
    const word =
      bareWord(column.heading) ??
      estimateHeadings(column.heading).find(({ subject }) => namesChance(subject))?.word;
    return word && word !== 'best' ? { column, estimate: whichEstimate(word) } : [];
  });
  const others = casting.free.filter((one) => !ends.some(({ column }) => column === one));
  const chance =
    others.find(({ heading }) => namesChance(heading)) ??
    bestOf(others.filter(({ content }) => content === 'numbers'));
  casting.give(chance ?? ends[0]?.column, 'chance');
  for (const { column, estimate } of chance ? ends : []) casting.give(column, 'chance', { estimate });
}

export function castChanceColumns(casting: Casting, findAny: FindProject): void {
  for (const column of casting.free.filter(({ heading }) => namesEstimator(heading)))
    casting.give(column, 'ignore');
  const { layout, free } = casting;
  // A study may list doing nothing among its projects.
  const find: FindProject = (text) =>
    [findAny(text)].find((one) => one && !isBaseline(one.id) && !isBaseline(one.name));
  const headedId = free.find(
    (one) =>
      one.meaning?.kind === 'label' &&
      rankOf(one) >= LABEL_RANK.subject &&
      !mayNameSpecies(one.heading) &&
      !/asset|group/i.test(one.heading),
  );
  const [down, across] = [projectsDown(layout, find), projectsAcross(layout, find).filter(holdsValues)];
  const id = down ?? (across.length > 0 ? undefined : headedId);
  const species = free.find(
    (one) => one !== id && mayNameSpecies(one.heading) && (namesSpecies(one.heading) || isRepetitive(one)),
  );
  const hasBaselines = free.some(({ heading }) => namesBaseline(heading));
  if (id && species) {
    casting.give(id, 'id');
    casting.give(species, 'species');
    castSpeciesFields(casting);
    castListedChance(casting);
  } else if (!id && (across.length > 0 || hasBaselines || species)) {
    castSpeciesName(casting);
    const byProject = new Map<string | undefined, Twin[]>();
    for (const twin of freeTwins(casting)) {
      // "Baiting (low)" may be a project of its own.
      const own = find(twin.column.heading);
      if (own && own !== find(twin.subject)) listUnder(byProject, own.id, { ...twin, estimate: 'best' });
      else listUnder(byProject, projectIn(twin.subject, find), twin);
    }
    for (const [of, twins] of byProject) if (of) castEstimates(casting, twins, 'chance', { of });
    castSpeciesFields(casting);
  } else {
    const labels = id ?? free.find(({ content }) => content === 'text');
    casting.give(labels, 'id');
    castSpeciesAcross(casting, labels);
  }
  doubtChanceEnds(casting);
  doubtUnused(casting);
}

export function castCombinationColumns(casting: Casting, find: FindProject): void {
  const { layout, findings } = casting;
  const parts = partColumns(layout, find);
  for (const column of parts) casting.give(column, 'part');
  const id = casting.free.find(({ content }) => content === 'text');
  casting.give(id, 'id');
  castLocks(casting);
  for (const column of casting.free.filter(
    (one) => one.content === 'text' && !holdsValues(one) && !holdsTruths(one),
  ))
    casting.give(
      column,
      parts.length === 0 && (layout.sheet.turned || namesParts(column, find)) ? 'needs' : 'text',
    );
  if (parts.length === 0) return;
  castSpeciesAcross(casting, id);
  const strays = casting.free.filter((column) => column.heading && holdsTruths(column));
  const text = `No project has the name of ${describeColumns(layout, ...strays)}, which ${strays.length > 1 ? 'are' : 'is'} not used.`;
  if (strays.length > 0) findings.doubtIn(layout, { kind: 'unused', columns: strays }, text);
}
