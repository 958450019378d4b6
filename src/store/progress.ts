import type { Alternative } from '../insight/progress/replanning';
import { happeningsSince } from '../insight/progress/sinceAdoption';
import { adoptedFrom, settingsToReturnTo } from '../model/progress/adopted';
import { withEntries, type YearEntry } from '../model/progress/history';
import { withAdopted, withYearClosed, withYearReopened, yearForm } from '../model/progress/openYear';
import { afresh, withoutPromises } from '../model/settings';
import { standingPortfolio, yearLabel, type KeptPlan, type UnderWay, type Work } from '../model/work';
import { change } from './edits';
import { dismiss, notify } from './notices';
import { undo, useWork } from './work';

type WorkUnderWay = Work & { readonly underWay: UnderWay };

const changeProgress = (label: string, update: (work: WorkUnderWay) => Partial<Work>): void =>
  change(label, (work) => update(work as WorkUnderWay));

/** The date where the user is. Swedish dates are written as 2027-03-31. */
const today = (): string => new Date().toLocaleDateString('sv');

export const adoptPlan = (): void =>
  change('the adoption of the plan', (work) => ({
    underWay: withAdopted(adoptedFrom(work, work.plan as KeptPlan, today()), work.underWay),
  }));

export const returnToAdopted = (): void =>
  changeProgress('the return to the adopted plan', (work) => ({
    settings: settingsToReturnTo(work, work.underWay.adopted),
  }));

export const followAlternative = ({ settings, plan }: Alternative): void =>
  change('the choice of plan', () => ({ settings, plan: { ...plan, stopped: false } }));

/** Puts `entries` on the open year's form, and takes those with the `removed` ids off it. */
export const enterForYear = (
  label: string,
  entries: readonly YearEntry[],
  removed: readonly string[] = [],
): void =>
  changeProgress(label, ({ underWay }) => {
    const [open, ...later] = underWay.ahead;
    const replaced = new Set([...entries.map(({ id }) => id), ...removed]);
    const others = open?.entries.filter(({ id }) => !replaced.has(id)) ?? [];
    return { underWay: { ...underWay, ahead: [{ ...open, entries: [...others, ...entries] }, ...later] } };
  });

/** Once something has gone otherwise, what can be promised has to be worked out again. */
function withProgress(work: WorkUnderWay, underWay: UnderWay): Partial<Work> {
  const isOnCourse = happeningsSince(standingPortfolio({ ...work, underWay }), underWay.adopted).length === 0;
  return { underWay, settings: isOnCourse ? work.settings : afresh(withoutPromises(work.settings)) };
}

export function closeYear(): void {
  changeProgress('the closing of the year', (work) =>
    withProgress(work, withYearClosed(work.underWay, yearForm(work))),
  );
  const { underWay, firstYear } = useWork.getState().work as WorkUnderWay;
  dismiss('file');
  notify('change', { tone: 'info', text: `${yearLabel(underWay.closed.length, firstYear)} is closed.` });
}

export const reopenYear = (): void =>
  changeProgress('the reopening of the year', ({ underWay }) => ({ underWay: withYearReopened(underWay) }));

/** Marks a running project as stopped at the end of the last closed year. */
export function endProject(id: string): void {
  changeProgress(`the stopping of ${id}`, (work) => {
    const { closed } = work.underWay;
    const last = withEntries(closed.slice(-1), (entry) =>
      entry.id === id ? { ...entry, status: 'stopped', untouched: undefined } : entry,
    );
    return withProgress(work, { ...work.underWay, closed: [...closed.slice(0, -1), ...last] });
  });
  notify('change', {
    tone: 'info',
    text: `${id} is recorded as stopped.`,
    actions: [{ label: 'Keep it running', run: undo }],
  });
}
