import { shallow } from 'zustand/shallow';
import { canonicalJson, planningFacts, ruledTexts } from '../model/fingerprint';
import { withProject } from '../model/links';
import type { Cents } from '../model/money';
import { indexById, type Project, type Species } from '../model/portfolio';
import type { Rule } from '../model/rules';
import {
  lockOf,
  MAX_EXTRA_SEARCHES,
  withLock,
  withMoney,
  withoutLocks,
  type Lock,
  type Settings,
} from '../model/settings';
import { fromTyped, toTyped, type TypedProject } from '../model/typed';
import type { BoardOptions, Scenario, Work } from '../model/work';
import { replaceWork, useWork } from './work';

/** The kept plan goes when what it was made from changes, and only then. */
function change(label: string, update: (work: Work) => Partial<Work>, gesture = false): void {
  const { work } = useWork.getState();
  if (!work) return;
  const changes = update(work);
  const plan = changes.portfolio || changes.settings ? undefined : work.plan;
  replaceWork(label, { ...work, plan, ...changes }, { gesture });
}

/** A new question starts with the usual amount of search. */
const afresh = (settings: Settings): Settings => ({ ...settings, extraSearches: 0 });

/** Settings that come out as they were are no change, and leave the plan alone. */
const isInForce = (settings: Settings): boolean =>
  canonicalJson(afresh(settings)) === canonicalJson(afresh(useWork.getState().work?.settings ?? settings));

function revise(label: string, update: (settings: Settings) => Settings, gesture = false): void {
  const before = useWork.getState().work?.settings;
  const settings = before && afresh(update(before));
  if (settings && !isInForce(settings)) change(label, () => ({ settings }), gesture);
}

export const changeSettings = (label: string, changes: Partial<Settings>): void =>
  revise(label, (settings) => ({ ...settings, ...changes }));

export const setMoney = (amount: Cents, { gesture = false } = {}): void =>
  revise('the change of money', (settings) => withMoney(settings, amount), gesture);

export const setYearAmount = (year: number, amount?: Cents): void =>
  revise("the change of one year's budget", (settings) => {
    const others = settings.yearAmounts.filter((row) => row.year !== year);
    const yearAmounts =
      amount === undefined ? others : [...others, { year, amount }].sort((a, b) => a.year - b.year);
    return { ...settings, yearAmounts };
  });

export const setLock = (id: string, lock?: Lock): void =>
  revise(`the lock on ${id}`, (settings) => withLock(settings, id, lock));

/** Counts from the pin as it is now, which the plan on screen may not show yet. */
export function movePin(id: string, shownStart: number, years: number, latest: number): void {
  const settings = useWork.getState().work?.settings;
  const lock = settings && lockOf(settings, id);
  const from = lock?.kind === 'pin' ? lock.start : shownStart;
  const start = Math.max(1, Math.min(latest, from + years));
  if (start !== from) setLock(id, { id, kind: 'pin', start });
}

export const removeLocks = (ids: readonly string[]): void =>
  revise('the removal of locks', (settings) => withoutLocks(settings, ids));

export const searchLonger = (): void =>
  change('the longer search', ({ settings }) => ({
    settings: { ...settings, extraSearches: Math.min(MAX_EXTRA_SEARCHES, settings.extraSearches + 1) },
  }));

export const setFirstYear = (firstYear: number | null): void =>
  change('the change of first year', () => ({ firstYear }));

export const changeBoardOptions = (
  label: string,
  changes: Partial<BoardOptions>,
  { gesture = false } = {},
): void => change(label, ({ board }) => ({ board: { ...board, ...changes } }), gesture);

export const changeScenarios = (
  label: string,
  update: (scenarios: readonly Scenario[]) => readonly Scenario[],
): void => change(label, ({ scenarios }) => ({ scenarios: update(scenarios) }));

export function adoptSettings({ name, settings }: Scenario): void {
  if (!isInForce(settings)) change(`the return to ${name}`, () => ({ settings }));
}

export const addProject = (project: Project): void =>
  change(`the addition of ${project.id}`, ({ portfolio, settings }) => ({
    portfolio: withProject(portfolio, undefined, project),
    settings: afresh(settings),
  }));

/** Without `edited`, the project is removed. Its lock goes with it, or follows it to a new id. */
export const replaceProject = (id: string, edited?: Project): void =>
  change(`the ${edited ? 'edit' : 'removal'} of ${id}`, ({ portfolio: before, settings, plan }) => {
    const portfolio = edited
      ? withProject(before, id, edited)
      : { ...before, projects: before.projects.filter((project) => project.id !== id) };
    const facts = (project: Project): string =>
      planningFacts(project) + ruledTexts(before, settings, project);
    if (edited && before.projects.some((project) => project.id === id && facts(project) === facts(edited)))
      return { portfolio, plan };
    const lock = lockOf(settings, id);
    const unlocked = withLock(settings, id);
    return {
      portfolio,
      settings: afresh(edited && lock ? withLock(unlocked, edited.id, { ...lock, id: edited.id }) : unlocked),
    };
  });

/** Changes some of a project's fields as typed. Returns what is wrong with them, if anything. */
export function editProject(
  id: string,
  update: (typed: TypedProject) => Partial<TypedProject>,
): string | undefined {
  const { portfolio } = useWork.getState().work as Work;
  const original = portfolio.projects[indexById(portfolio.projects).get(id) as number];
  const typed = toTyped(original);
  const checked = fromTyped({ ...typed, ...update(typed) }, portfolio, original);
  if ('faults' in checked) return Object.values(checked.faults)[0];
  if (
    planningFacts(original) !== planningFacts(checked.project) ||
    !shallow([original.name, ...typed.texts], [checked.project.name, ...(checked.project.texts ?? [])])
  )
    replaceProject(id, checked.project);
}

/** Adds a species, or changes the one with its id. */
export const setSpecies = (one: Species): void =>
  change(`the change to ${one.id}`, ({ portfolio, settings }) => {
    const all = portfolio.species ?? [];
    const species = all.some(({ id }) => id === one.id)
      ? all.map((other) => (other.id === one.id ? one : other))
      : [...all, one];
    return { portfolio: { ...portfolio, species }, settings: afresh(settings) };
  });

/** Its chances go with it. */
export const removeSpecies = (id: string): void =>
  change(`the removal of ${id}`, ({ portfolio, settings }) => {
    const projects = portfolio.projects.map(({ helps, ...rest }) => {
      const others = helps?.filter(({ species }) => species !== id) ?? [];
      return others.length ? { ...rest, helps: others } : rest;
    });
    return {
      portfolio: { ...portfolio, projects, species: portfolio.species?.filter((one) => one.id !== id) },
      settings: afresh(settings),
    };
  });

const withRules = (settings: Settings, rules: readonly Rule[]): Settings => ({
  ...settings,
  rules: rules.length ? rules : undefined,
});

/** A group has one rule of each kind at most, so a new one takes the place of the old. */
export const addRule = (rule: Rule): void =>
  revise('the new rule', (settings) =>
    withRules(settings, [
      ...(settings.rules ?? []).filter(
        ({ column, group, kind }) => column !== rule.column || group !== rule.group || kind !== rule.kind,
      ),
      rule,
    ]),
  );

/** Without `changed`, the rule at `index` is deleted. */
export const replaceRule = (index: number, changed?: Rule): void =>
  revise(changed ? 'the change to a rule' : 'the deletion of a rule', ({ rules = [], ...rest }) =>
    withRules(rest, changed ? rules.with(index, changed) : rules.toSpliced(index, 1)),
  );
