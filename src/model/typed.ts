import { MAX_BENEFIT, MAX_CENTS, MAX_YEARS } from './limits';
import { linkFaults, type LinkFault } from './linkFaults';
import { isLinked, joinIds, splitIds, withProject } from './links';
import { groupedAmount, parseTypedAmount } from './money';
import { asProjectCosts, indexById, portfolioCost, sum, type Portfolio, type Project } from './portfolio';
import { historyFault } from './progress/history';
import { yearNumber, type Work } from './work';

/** "0.6" or "0,6". Not "1,200", which may be a thousand or one and a bit. */
export function parseTypedNumber(text: string): number | undefined {
  const bare = text.trim();
  const readable = /^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(bare) && !/^[1-9]\d{0,2},\d{3}$/.test(bare);
  return readable ? Number(bare.replace(',', '.')) : undefined;
}

/** The same with either sign. */
function parseTypedFigure(text: string): number | undefined {
  const size = parseTypedNumber(text.replace(/^\s*[-−]/, '')) ?? NaN;
  if (!Number.isFinite(size)) return undefined;
  return /^\s*[-−]/.test(text) ? 0 - size : size;
}

/** A project as the user types it. */
export interface TypedProject {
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
  readonly helps: readonly { readonly species: string; readonly chance: string }[];
}

/** What typing `text` in one cell changes. */
export type CellEdit = (text: string, typed: TypedProject) => Partial<TypedProject>;

/** By field, or by `year 3` for one cost, and `chance 0` or `figure 0` for the first of those. */
export type Faults = Partial<
  Record<keyof TypedProject | `${'year' | 'chance' | 'figure'} ${number}`, string>
>;

/** 0.07 is 7, and not 7.000000000000001. */
export const inPercent = (share: number): number => Number((100 * share).toPrecision(12));

export const fromPercent = (percent: number): number => Number((percent / 100).toPrecision(12));

/** "5" or "5%", as a share of up to 1. */
export function parsePercent(text: string): number | undefined {
  const percent = parseTypedNumber(text.replace(/%\s*$/, '')) ?? NaN;
  return percent <= 100 ? fromPercent(percent) : undefined;
}

export const toTyped = (project?: Project, firstYear: number | null = null): TypedProject => ({
  id: project?.id ?? '',
  name: project?.name ?? '',
  benefit: String(project?.benefit ?? ''),
  uniqueness: String(project?.uniqueness ?? 1),
  feasibility: String(project?.feasibility ?? 1),
  costs: project?.costs.map(groupedAmount) ?? ['', '', ''],
  upkeep: project?.upkeep ? groupedAmount(project.upkeep) : '',
  loss: project?.loss === undefined ? '' : String(inPercent(project.loss)),
  texts: project?.texts ?? [],
  figures: project?.figures?.map((figure) => String(figure ?? '')) ?? [],
  earliest: project?.earliest ? String(yearNumber(project.earliest, firstYear)) : '',
  latest: project?.latest ? String(yearNumber(project.latest, firstYear)) : '',
  needs: joinIds(project?.needs),
  after: joinIds(project?.after),
  alternativeFor: project?.alternativeFor ?? '',
  helps: project?.helps?.map(({ species, chance }) => ({ species, chance: String(chance) })) ?? [],
});

export const SHARE_CURE = 'Type a number from 0 to 1, or a percentage such as 60%.';

export const parseShare = (text: string): number | undefined =>
  text.includes('%') ? parseTypedNumber(text.replace(/\s*%\s*$/, 'e-2')) : parseTypedNumber(text);

/** "95%" is a share of the peak, and "1.5" a score. */
export function parseTarget(text: string): { score: number } | { share: number } | undefined {
  const value = parseShare(text);
  if (value === undefined) return undefined;
  return text.includes('%') ? { share: value } : { score: value };
}

/** With `text` in place `k`, and blanks before it where the list was shorter. */
export const withEntry = (entries: readonly string[], k: number, text: string): string[] =>
  Array.from({ length: Math.max(entries.length, k + 1) }, (_, j) => (j === k ? text : (entries[j] ?? '')));

/** So many years past the first, two digits may well be short for a calendar year. */
export const NEAR_YEARS = 20;

/** "3", "Year 3" or, where years have their calendar numbers, "2029". */
export function parseTypedYear(text: string, firstYear: number | null): number | undefined {
  const number = Number(/^(?:y(?:ear)?\s*)?(\d+)$/i.exec(text.trim())?.[1]);
  // In a plan that begins in 2027, a bare 28 is more likely 2028 than Year 28.
  const yearsOn = 2000 + Number(text) - (firstYear ?? 0);
  if (Number(text) >= 10 && yearsOn >= 0 && yearsOn <= NEAR_YEARS) return undefined;
  const year = firstYear !== null && number > MAX_YEARS ? number - firstYear + 1 : number;
  return year >= 1 && year <= MAX_YEARS ? year : undefined;
}

export const yearCure = (firstYear: number | null): string =>
  `Type a year from ${yearNumber(1, firstYear)} to ${yearNumber(MAX_YEARS, firstYear)}, or leave it empty.`;

type Edited = Pick<Work, 'portfolio'> & Partial<Work>;
type Checked = { project: Project } | { faults: Faults };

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
    if (cost === undefined) faults[`year ${k + 1}`] = 'Type an amount, such as 12,500.50.';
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
  const helps = typed.helps.flatMap(({ species, chance: text }, k) => {
    const chance = parseShare(text) ?? NaN;
    if (text.trim() !== '' && !(chance <= 1)) faults[`chance ${k}`] = SHARE_CURE;
    return text.trim() === '' ? [] : { species, chance };
  });
  if (Object.keys(faults).length > 0) return { faults };

  const [needs, after] = [typed.needs, typed.after].map((text) =>
    splitIds(text, (one) => indexById(portfolio.projects).has(one)),
  );
  const alternativeFor = typed.alternativeFor.trim();
  const isCombination = hasNoCosts || (sum(costs) === 0 && needs.length + after.length > 0);
  const project = {
    id,
    ...(name && { name }),
    benefit,
    uniqueness,
    feasibility,
    costs: isCombination ? [] : asProjectCosts(costs),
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
  if (portfolioCost(edited) > MAX_CENTS)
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
