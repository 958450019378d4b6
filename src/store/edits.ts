import { plannedOn, type Estimates } from '../model/estimates';
import { isSameData } from '../model/fingerprint';
import type { Cents } from '../model/money';
import type { Rule } from '../model/rules';
import {
  afresh,
  lockOf,
  MAX_EXTRA_SEARCHES,
  withLock,
  withMoney,
  withoutLocks,
  type Lock,
  type Settings,
} from '../model/settings';
import { standingPortfolio, type BoardOptions, type Scenario, type Work } from '../model/work';
import { inheritIdentity } from './identity';
import { replaceWork, useWork } from './work';

/** The kept plan goes when what it was made from changes, and only then. */
export function change(label: string, update: (work: Work) => Partial<Work>, gesture = false): void {
  const { work } = useWork.getState();
  if (!work) return;
  const changes = update(work);
  const next = { ...work, ...changes };
  inheritIdentity(next.portfolio, work.portfolio);
  const isSame = standingPortfolio(next) === standingPortfolio(work) && next.settings === work.settings;
  replaceWork(label, isSame || 'plan' in changes ? next : { ...next, plan: undefined }, { gesture });
}

/** Settings that come out as they were are no change, and leave the plan alone. */
const isInForce = (settings: Settings): boolean =>
  isSameData(afresh(settings), afresh(useWork.getState().work?.settings ?? settings));

function revise(label: string, update: (settings: Settings) => Settings, gesture = false): void {
  const before = useWork.getState().work?.settings;
  const settings = before && afresh(update(before));
  if (settings && !isInForce(settings)) change(label, () => ({ settings }), gesture);
}

export const changeSettings = (label: string, changes: Partial<Settings>): void =>
  revise(label, (settings) => ({ ...settings, ...changes }));

export const planOn = (estimates: Estimates): void =>
  revise('the change of estimates', (settings) => plannedOn(settings, estimates));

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
export function movePin(
  id: string,
  shownStart: number,
  years: number,
  [earliest, latest]: readonly number[],
): void {
  const settings = useWork.getState().work?.settings;
  const lock = settings && lockOf(settings, id);
  const from = lock?.kind === 'pin' ? lock.start : shownStart;
  const start = Math.max(earliest, Math.min(latest, from + years));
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

export function returnToSettings({ name, settings }: Pick<Scenario, 'name' | 'settings'>): void {
  if (!isInForce(settings)) change(`the return to ${name}`, () => ({ settings }));
}

const withRules = (settings: Settings, rules: readonly Rule[]): Settings => ({
  ...settings,
  rules: rules.length ? rules : undefined,
});

/** A group has one rule of each kind at most, so a new one takes the place of the old. */
export const addRule = (rule: Rule): void =>
  revise('the new rule', (settings) =>
    withRules(settings, [
      ...(settings.rules ?? []).filter((old) =>
        (['column', 'group', 'kind', 'figure'] as const).some((field) => old[field] !== rule[field]),
      ),
      rule,
    ]),
  );

/** Without `changed`, the rule at `index` is deleted. */
export const replaceRule = (index: number, changed?: Rule): void =>
  revise(changed ? 'the change to a rule' : 'the deletion of a rule', ({ rules = [], ...rest }) =>
    withRules(rest, changed ? rules.with(index, changed) : rules.toSpliced(index, 1)),
  );
