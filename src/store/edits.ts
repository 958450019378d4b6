import type { Cents } from '../model/money';
import { indexById, type Project } from '../model/portfolio';
import {
  lockOf,
  MAX_EXTRA_SEARCHES,
  moneyOf,
  withLock,
  withMoney,
  withoutLocks,
  type Lock,
  type Settings,
} from '../model/settings';
import type { BoardOptions, Scenario, Work } from '../model/work';
import { replaceWork, useWork } from './work';

function change(label: string, update: (work: Work) => Partial<Work>, gesture = false): void {
  const { work } = useWork.getState();
  if (work) replaceWork(label, { ...work, ...update(work) }, { gesture });
}

/** A new question starts with the usual amount of search. */
const afresh = (settings: Settings): Settings => ({ ...settings, extraSearches: 0 });

export const changeSettings = (label: string, changes: Partial<Settings>): void =>
  change(label, ({ settings }) => ({ settings: afresh({ ...settings, ...changes }) }));

export function setMoney(amount: Cents, { gesture = false } = {}): void {
  const settings = useWork.getState().work?.settings;
  if (!settings || moneyOf(settings) === amount) return;
  change('the change of money', () => ({ settings: afresh(withMoney(settings, amount)) }), gesture);
}

export const setYearAmount = (year: number, amount?: Cents): void =>
  change("the change of one year's budget", ({ settings }) => {
    const others = settings.yearAmounts.filter((row) => row.year !== year);
    const yearAmounts =
      amount === undefined ? others : [...others, { year, amount }].sort((a, b) => a.year - b.year);
    return { settings: afresh({ ...settings, yearAmounts }) };
  });

export const setLock = (id: string, lock?: Lock): void =>
  change(`the lock on ${id}`, ({ settings }) => ({ settings: afresh(withLock(settings, id, lock)) }));

/** Counts from the pin as it is now, which the plan on screen may not show yet. */
export function movePin(id: string, shownStart: number, years: number, latest: number): void {
  const settings = useWork.getState().work?.settings;
  const lock = settings && lockOf(settings, id);
  const from = lock?.kind === 'pin' ? lock.start : shownStart;
  const start = Math.max(1, Math.min(latest, from + years));
  if (start !== from) setLock(id, { id, kind: 'pin', start });
}

export const removeLocks = (ids: readonly string[]): void =>
  change('the removal of locks', ({ settings }) => ({
    settings: afresh(withoutLocks(settings, ids)),
  }));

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

/** Locks on projects that have since been removed are left behind. */
export const adoptSettings = ({ name, settings }: Scenario): void =>
  change(`the return to ${name}`, ({ portfolio }) => ({
    settings: {
      ...settings,
      locks: settings.locks.filter(({ id }) => indexById(portfolio.projects).has(id)),
    },
  }));

export const addProject = (project: Project): void =>
  change(`the addition of ${project.id}`, ({ portfolio, settings }) => ({
    portfolio: { ...portfolio, projects: [...portfolio.projects, project] },
    settings: afresh(settings),
  }));

/** Without `edited`, the project is removed. Its lock goes with it, or follows it to a new id. */
export const replaceProject = (id: string, edited?: Project): void =>
  change(`the ${edited ? 'edit' : 'removal'} of ${id}`, ({ portfolio, settings }) => {
    const lock = lockOf(settings, id);
    const unlocked = withLock(settings, id);
    return {
      portfolio: {
        ...portfolio,
        projects: portfolio.projects.flatMap((project) => (project.id === id ? (edited ?? []) : project)),
      },
      settings: afresh(edited && lock ? withLock(unlocked, edited.id, { ...lock, id: edited.id }) : unlocked),
    };
  });
