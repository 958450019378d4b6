import { proxy } from 'comlink';
import { hasFinalChoice, type Plan } from '../model/plan';
import { curveKey, moneyOf } from '../model/settings';
import type { Work } from '../model/work';
import { lanes } from '../worker/client';
import { searchLonger } from './edits';
import { reportCrash } from './notices';
import { useResults, type Shown } from './results';
import { useWork } from './work';

/** How long the slider must rest before the long search starts. */
const REST_MS = 150;

type Question = Pick<Work, 'portfolio' | 'settings'>;

const asked = (): Question | undefined => useWork.getState().work;

const onlyMoneyDiffers = (a: Question, b?: Question): boolean =>
  a.portfolio === b?.portfolio && curveKey(a.settings) === curveKey(b.settings);

const isAsked = ({ portfolio, settings }: Question): boolean =>
  portfolio === asked()?.portfolio && settings === asked()?.settings;

const update = (changes: Partial<Shown>): void =>
  useResults.setState(({ shown }) => ({ shown: shown && { ...shown, ...changes } }));

let search = new AbortController();
let drafting = false;

/** Finishes the plan on screen and works out its context. */
async function refine(signal: AbortSignal): Promise<void> {
  const shown = (): Shown => useResults.getState().shown as Shown;
  if (signal.aborted) return;
  const { portfolio, settings } = shown();
  const show = (changes: Partial<Shown>): void => void (signal.aborted || update(changes));
  const explain = async (): Promise<void> => {
    const { plan, context, status } = shown();
    show({
      context:
        context ??
        (await lanes.search.ask(
          portfolio,
          (solver) => solver.context(settings, plan, status !== 'stopped'),
          signal,
        )),
    });
  };
  const onProgress = (progress: number, plan: Plan): void => {
    // Progress has a channel of its own, and may arrive after the result.
    if (shown().status !== 'searching') return;
    show(plan.levelling || plan.benefit >= shown().plan.benefit ? { progress, plan } : { progress });
  };
  try {
    if (hasFinalChoice(shown().plan)) await explain();
    if (shown().status === 'searching') {
      const plan = await lanes.search.ask(
        portfolio,
        (solver) => solver.final(settings, proxy(onProgress)),
        signal,
      );
      show({ plan, status: 'done' });
    }
    await explain();
  } catch (error) {
    if (signal.aborted) return;
    if (shown().status === 'searching') update({ status: 'stopped' });
    reportCrash(error, () => void draft());
  }
}

function refineAfter(delay: number): void {
  search.abort();
  search = new AbortController();
  setTimeout(refine, delay, search.signal);
}

/** One draft at a time, always for the latest inputs: positions that the slider has left behind are skipped. */
async function draft(): Promise<void> {
  search.abort();
  if (drafting) return;
  drafting = true;
  for (let question = asked(), crashed = false; question; question = asked()) {
    const { portfolio, settings } = question;
    try {
      const { final, ...answer } = await lanes.draft.ask(portfolio, (solver) => solver.draft(settings));
      // In a drag the slider is always a little ahead; after any other change the answer is stale.
      const follows = useWork.getState().gesture !== undefined && onlyMoneyDiffers(question, asked());
      if (!isAsked(question) && !follows) continue;
      useResults.setState({
        shown: { portfolio, settings, ...answer, status: final ? 'done' : 'searching', progress: 0 },
      });
      if (!isAsked(question)) continue;
      if (!final || !answer.context) refineAfter(useWork.getState().gesture ? REST_MS : 0);
      break;
    } catch (error) {
      reportCrash(error, crashed ? () => void draft() : undefined);
      if (crashed) break;
      crashed = true;
    }
  }
  drafting = false;
}

export function stopSearch(): void {
  update({ status: 'stopped' });
  refineAfter(0);
}

function resumeSearch(changes?: Partial<Shown>): void {
  update({ ...changes, status: 'searching', progress: 0, context: undefined });
  refineAfter(0);
}

export const keepLooking = (): void =>
  useResults.getState().shown?.status === 'stopped' ? resumeSearch() : searchLonger();

export function followWithPlans(): void {
  useWork.subscribe(({ work }, { work: before }) => {
    if (work?.portfolio === before?.portfolio && work?.settings === before?.settings) return;
    const { shown } = useResults.getState();
    if (!work) {
      search.abort();
      useResults.setState({ shown: undefined });
    } else if (
      !drafting &&
      shown &&
      onlyMoneyDiffers(work, shown) &&
      moneyOf(work.settings) === moneyOf(shown.settings) &&
      work.settings.extraSearches > shown.settings.extraSearches
    ) {
      resumeSearch({ settings: work.settings });
    } else {
      void draft();
    }
  });
}
