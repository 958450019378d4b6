import { MAX_BENEFIT, MAX_CENTS } from './limits';
import { linkFaults, type LinkFault } from './linkFaults';
import { isLinked, joinIds, splitIds, withProject } from './links';
import { sum } from './lists';
import { groupedAmount, parseTypedAmount } from './money';
import {
  asProjectCosts,
  indexById,
  type Chance,
  type Portfolio,
  type Project,
  type ProjectRanges,
} from './portfolio';
import { historyFault } from './progress/history';
import {
  ENDS,
  highestCost,
  isOnWrongSide,
  RANGE_ENDS,
  WRONG_SIDE,
  type End,
  type Ranged,
  type RangeField,
} from './ranges';
import {
  AMOUNT_CURE,
  inPercent,
  parsePercent,
  parseShare,
  parseTypedFigure,
  parseTypedNumber,
  parseTypedYear,
  SHARE_CURE,
  yearCure,
} from './typed';
import { yearNumber, type Work } from './work';

/** A project as the user types it. */
export interface TypedProject extends Readonly<Record<RangeField, string>> {
  readonly id: string;
  readonly name: string;
  readonly benefit: string;
  readonly uniqueness: string;
  readonly feasibility: string;
  readonly costs: readonly string[];
  readonly upkeep: string;
  readonly loss: string;
  readonly texts: readonly string[];
  readonly figures: readonly string[];
  readonly earliest: string;
  readonly latest: string;
  readonly needs: string;
  readonly after: string;
  readonly alternativeFor: string;
  readonly helps: readonly Readonly<Record<keyof Chance, string>>[];
}

/** What typing `text` in one cell changes. */
export type CellEdit = (text: string, typed: TypedProject) => Partial<TypedProject>;

/** By field, or by `year 3` for one cost. `figure 0` is the first figure, and `chance 0` the first chance or its range. */
export type Faults = Partial<
  Record<keyof TypedProject | `${'year' | 'figure' | 'chance' | End} ${number}`, string>
>;

const writeEstimate = (of: Ranged, value: number): string =>
  of === 'cost' ? groupedAmount(value) : String(value);

const typedRanges = (project?: Project) =>
  Object.fromEntries(
    RANGE_ENDS.map(({ of, field }) => {
      const value = project?.[field];
      return [field, value === undefined ? '' : writeEstimate(of, value)];
    }),
  ) as Record<RangeField, string>;

export const toTyped = (project?: Project, firstYear: number | null = null): TypedProject => ({
  id: project?.id ?? '',
  name: project?.name ?? '',
  benefit: String(project?.benefit ?? ''),
  uniqueness: String(project?.uniqueness ?? 1),
  feasibility: String(project?.feasibility ?? 1),
  costs: project?.costs.map(groupedAmount) ?? ['', '', ''],
  ...typedRanges(project),
  upkeep: project?.upkeep ? groupedAmount(project.upkeep) : '',
  loss: project?.loss === undefined ? '' : String(inPercent(project.loss)),
  texts: project?.texts ?? [],
  figures: project?.figures?.map((figure) => String(figure ?? '')) ?? [],
  earliest: project?.earliest ? String(yearNumber(project.earliest, firstYear)) : '',
  latest: project?.latest ? String(yearNumber(project.latest, firstYear)) : '',
  needs: joinIds(project?.needs),
  after: joinIds(project?.after),
  alternativeFor: project?.alternativeFor ?? '',
  helps:
    project?.helps?.map(({ species, chance, low, high }) => ({
      species,
      chance: String(chance),
      low: String(low ?? ''),
      high: String(high ?? ''),
    })) ?? [],
});

/** With `text` in place `k`, and blanks before it where the list was shorter. */
export const withEntry = (entries: readonly string[], k: number, text: string): string[] =>
  Array.from({ length: Math.max(entries.length, k + 1) }, (_, j) => (j === k ? text : (entries[j] ?? '')));

type Edited = Pick<Work, 'portfolio'> & Partial<Work>;
type Checked = { project: Project } | { faults: Faults };

/** Why a best estimate and one end of its range cannot both stand. */
export const rangeCure = (what: string, end: End, [ofEnd, best]: readonly string[]): string =>
  `The ${end} ${what}, ${ofEnd}, is ${WRONG_SIDE[end]} the best estimate of ${best}. Change one of them.`;

function parseChance(typed: TypedProject['helps'][number], k: number, faults: Faults): Chance {
  const [chance, low, high] = (['chance', ...ENDS] as const).map((field) => {
    const share = parseShare(typed[field]);
    if (typed[field].trim() !== '' && !((share ?? NaN) <= 1)) faults[`${field} ${k}`] = SHARE_CURE;
    return share;
  });
  const help = {
    species: typed.species,
    chance: chance ?? NaN,
    ...(low !== undefined && { low }),
    ...(high !== undefined && { high }),
  };
  for (const end of ENDS)
    if (isOnWrongSide(end, help[end], help.chance))
      faults[`${end} ${k}`] ??= rangeCure('chance', end, [typed[end], typed.chance]);
  return help;
}

/** An empty field is no end. */
function parseRanges(
  typed: TypedProject,
  best: Record<Ranged, number>,
  currency: string,
  faults: Faults,
): ProjectRanges {
  const readers = {
    cost: [(text: string) => parseTypedAmount(text, currency), MAX_CENTS, AMOUNT_CURE],
    benefit: [parseTypedNumber, MAX_BENEFIT, 'Type a number of 0 or more.'],
    feasibility: [parseShare, 1, SHARE_CURE],
  } as const;
  const given = RANGE_ENDS.filter(({ field }) => typed[field].trim() !== '').map(({ of, end, field }) => {
    const [parse, most, cure] = readers[of];
    const value = parse(typed[field]) ?? NaN;
    if (!(value <= most)) faults[field] = cure;
    else if (isOnWrongSide(end, value, best[of]))
      faults[field] = rangeCure(
        of,
        end,
        [value, best[of]].map((one) => writeEstimate(of, one)),
      );
    return [field, value];
  });
  return Object.fromEntries(given);
}

/** Reads each field. What only all the projects together can tell is left to `portfolioFault`. */
export function parseProject(
  typed: TypedProject,
  { portfolio, firstYear = null }: Edited,
  original?: Project,
): Checked {
  const faults: Faults = {};
  const [id, name] = [typed.id.trim(), typed.name.trim()];
  if (id === '') faults.id = 'Give the project an id.';
  else if (id !== original?.id && indexById(portfolio.projects).has(id))
    faults.id = 'Another project has this id. Choose a new one.';

  const benefit = parseTypedNumber(typed.benefit) ?? NaN;
  if (!(benefit <= MAX_BENEFIT)) faults.benefit = 'Type a number of 0 or more, such as 0.75 or 1200.';
  const [uniqueness, feasibility] = (['uniqueness', 'feasibility'] as const).map((field) => {
    const share = parseShare(typed[field]) ?? NaN;
    if (!(share <= 1)) faults[field] = SHARE_CURE;
    return share;
  });

  const costs = typed.costs.map((text, k) => {
    const cost = text.trim() === '' ? 0 : parseTypedAmount(text, portfolio.currency);
    if (cost === undefined) faults[`year ${k + 1}`] = AMOUNT_CURE;
    return cost ?? NaN;
  });
  const hasNoCosts = typed.costs.every((text) => text.trim() === '');
  if (hasNoCosts && !isLinked(portfolio))
    faults.costs = 'Give at least one year a cost. If it is free, type 0.';

  const upkeep = typed.upkeep.trim() === '' ? 0 : parseTypedAmount(typed.upkeep, portfolio.currency);
  if (upkeep === undefined) faults.upkeep = 'Type a yearly amount, such as 2,500, or leave it empty.';

  const loss = parsePercent(typed.loss);
  if (loss === undefined && typed.loss.trim() !== '')
    faults.loss =
      'Type a percentage from 0 to 100, such as 5. Leave it empty for the rate that holds for all.';

  const [earliest, latest] = (['earliest', 'latest'] as const).map((field) => {
    const year = parseTypedYear(typed[field], firstYear);
    if (!year && typed[field].trim() !== '') faults[field] = yearCure(firstYear);
    return year;
  });

  const figures = portfolio.figureColumns?.map((_, k) => {
    const text = typed.figures[k]?.trim() ?? '';
    const figure = parseTypedFigure(text);
    if (text !== '' && figure === undefined)
      faults[`figure ${k}`] = 'Type a number, such as 1200 or -0.5, or leave it empty.';
    return figure ?? null;
  });

  // An empty chance takes the species off the list.
  const helps = typed.helps.flatMap((help, k) =>
    help.chance.trim() === '' ? [] : parseChance(help, k, faults),
  );
  const ranges = parseRanges(typed, { cost: sum(costs), benefit, feasibility }, portfolio.currency, faults);
  if (Object.keys(faults).length > 0) return { faults };

  const [needs, after] = [typed.needs, typed.after].map((text) =>
    splitIds(text, (one) => indexById(portfolio.projects).has(one)),
  );
  const alternativeFor = typed.alternativeFor.trim();
  const isCombination = hasNoCosts || (sum(costs) === 0 && needs.length + after.length > 0);
  if (isCombination && (ranges.lowCost ?? ranges.highCost) !== undefined)
    return {
      faults: { highCost: 'A combination has no cost of its own. Leave its low and high costs empty.' },
    };
  const project = {
    id,
    ...(name && { name }),
    benefit,
    uniqueness,
    feasibility,
    costs: isCombination ? [] : asProjectCosts(costs),
    ...ranges,
    ...(upkeep && { upkeep }),
    ...(loss !== undefined && { loss }),
    ...(portfolio.textColumns && {
      texts: portfolio.textColumns.map((_, k) => typed.texts[k]?.trim() ?? ''),
    }),
    ...(figures && { figures }),
    ...(needs.length > 0 && { needs }),
    ...(after.length > 0 && { after }),
    ...(alternativeFor && { alternativeFor }),
    ...(helps.length > 0 && { helps }),
    ...(earliest && { earliest }),
    ...(latest && { latest }),
  };
  return { project };
}

/** What is wrong with the edited projects as a whole. `asRecorded` has them under the ids that the history knows. */
export function portfolioFault(
  edited: Portfolio,
  { underWay }: Edited,
  asRecorded = edited,
): (Omit<LinkFault, 'row'> & { readonly row?: number }) | undefined {
  if (highestCost(edited) > MAX_CENTS)
    return {
      field: 'costs',
      message: 'All projects together would cost over 10 trillion. Lower these costs.',
    };
  const [fault] = linkFaults(edited);
  if (fault) return fault;
  const cause = historyFault(asRecorded, underWay?.closed ?? []);
  return cause
    ? { field: 'costs', message: `With these costs, ${cause}. Lower or shorten them.` }
    : undefined;
}

/** Checks a project that is to join the work, in place of `original` if there is one. */
export function fromTyped(typed: TypedProject, work: Edited, original?: Project): Checked {
  const parsed = parseProject(typed, work, original);
  if ('faults' in parsed) return parsed;
  const { project } = parsed;
  const edited = withProject(work.portfolio, original?.id, project);
  // The history still has a renamed project under its old id.
  const asRecorded =
    original && original.id !== project.id
      ? withProject(work.portfolio, original.id, { ...project, id: original.id })
      : edited;
  const fault = portfolioFault(edited, work, asRecorded);
  return fault ? { faults: { [fieldAtFault(fault.field, project)]: fault.message } } : parsed;
}

/** A circle may be reported from another of its rows, but it is this row's links that closed it. */
function fieldAtFault(field: LinkFault['field'], { needs, after }: Project): LinkFault['field'] {
  if (field !== 'needs' && field !== 'after') return field;
  return after && (field === 'after' || !needs) ? 'after' : 'needs';
}
