import { proxy } from 'comlink';
import { changedSettings, newsSince } from '../insight/progress/sinceAdoption';
import { oncePer } from '../model/cache';
import { compareLosses } from '../model/clash';
import { goalOf } from '../model/goals';
import { hasFinalChoice, clashCounts, type Plan } from '../model/plan';
import { adoptedPlanIn, adoptedStarts, hasAdoptedSettings } from '../model/progress/adopted';
import { curveKey, moneyOf, type Settings } from '../model/settings';
import { standingPortfolio, type KeptPlan, type Work } from '../model/work';
import type { Precedent } from '../solver/replanning/steadiness';
import { drafter, solvers, type Solver } from '../worker/client';
import { searchLonger } from './edits';
import { identityOf } from './identity';
import { reportCrash } from './notices';
import { useResults, type Shown } from './results';
import { useWork } from './work';

/** How long the slider must rest before the long search starts. */
export const REST_MS = 150;

type Inputs = Pick<Work, 'portfolio' | 'settings'>;

/** Not with another goal, money, time or rules: then the user is exploring, and gets the plan that they give. */
function precedentFor(work: Work): Precedent | undefined {
  const adopted = work.underWay?.adopted;
  if (!adopted) return undefined;
  const changed = changedSettings(adopted, work.portfolio, work.settings);
  if (changed.some((aspect) => aspect !== 'locks')) return undefined;
  const portfolio = standingPortfolio(work);
  const { isEdited, happenings } = newsSince(work.portfolio, portfolio, adopted);
  const isOnCourse = !isEdited && happenings.length === 0 && hasAdoptedSettings(work.settings, adopted);
  return { starts: adoptedStarts(portfolio, adopted), yearlyCosts: adopted.yearlyCosts, isOnCourse };
}

/** The work as the solver gets it: with the closed years worked into the projects, and the plan that is in hand. */
const questionIn = oncePer(
  (work: Work): Inputs & { identity: symbol; plan?: KeptPlan; adopted?: Precedent } => {
    const portfolio = standingPortfolio(work);
    return {
      portfolio,
      identity: identityOf(work.portfolio),
      settings: work.settings,
      plan: work.plan ?? adoptedPlanIn(work),
      adopted: precedentFor(work),
    };
  },
);

function asked({ work } = useWork.getState()): ReturnType<typeof questionIn> | undefined {
  return work && questionIn(work);
}

const onlyMoneyDiffers = (a: Inputs, b?: Inputs): boolean =>
  a.portfolio === b?.portfolio && curveKey(a.settings) === curveKey(b.settings);

const isAsked = ({ portfolio, settings }: Inputs): boolean =>
  portfolio === asked()?.portfolio && settings === asked()?.settings;

const update = (changes: Partial<Shown>): void =>
  useResults.setState(({ shown }) => ({ shown: shown && { ...shown, ...changes } }));

let search = new AbortController();
let drafting = false;
/** What the next plan is compared with. */
let before: Shown['before'];

function isWorse(plan: Plan, than: Plan, settings: Settings): boolean {
  const { of } = goalOf(settings).score;
  return (compareLosses(clashCounts(plan), clashCounts(than)) || of(than) - of(plan)) > 0;
}

/** Finishes the plan on screen and works out its context. The result is never worse than `floor`. */
async function refine(signal: AbortSignal, floor?: Plan): Promise<void> {
  const shown = (): Shown => useResults.getState().shown as Shown;
  if (signal.aborted) return;
  const { portfolio, settings } = shown();
  const show = (changes: Partial<Shown>): void => void (signal.aborted || update(changes));
  // The screen is busy until these are answered, so they do not wait for insights.
  const askUrgently = <T>(use: (solver: Solver) => Promise<T>): Promise<T> =>
    solvers.ask(portfolio, use, signal, { urgent: true });
  const explain = async (): Promise<void> => {
    const { plan, context, status } = shown();
    show({
      context:
        context ?? (await askUrgently((solver) => solver.context(settings, plan, status !== 'stopped'))),
    });
  };
  const onProgress = (progress: number, plan: Plan): void => {
    // Progress has a channel of its own, and may arrive after the result.
    if (shown().status !== 'searching') return;
    show(isWorse(plan, shown().plan, settings) ? { progress } : { progress, plan });
  };
  try {
    if (hasFinalChoice(shown().plan)) await explain();
    if (shown().status === 'searching') {
      const plan = await askUrgently((solver) => solver.final(settings, asked()?.adopted, proxy(onProgress)));
      show({ plan: floor && isWorse(plan, floor, settings) ? floor : plan, status: 'done' });
    }
    await explain();
  } catch (error) {
    if (signal.aborted) return;
    if (shown().status === 'searching') update({ status: 'stopped' });
    reportCrash(error, () => resumeSearch());
  }
}

function refineAfter(delay: number, floor?: Plan): void {
  search.abort();
  search = new AbortController();
  setTimeout(refine, delay, search.signal, floor);
}

/** One draft at a time, always for the latest inputs: positions that the slider has left behind are skipped. */
async function draft(): Promise<void> {
  search.abort();
  if (drafting) return;
  drafting = true;
  for (let question = asked(), crashed = false; question; question = asked()) {
    const { portfolio, identity, settings, plan: kept, adopted } = question;
    try {
      const { final, ...answer } = await drafter.ask(portfolio, (solver) =>
        solver.draft(settings, kept, adopted),
      );
      // In a drag the slider is always a little ahead; after any other change the answer is stale.
      const follows = useWork.getState().gesture !== undefined && onlyMoneyDiffers(question, asked());
      if (!isAsked(question) && !follows) continue;
      const status = kept?.stopped ? 'stopped' : kept || final ? 'done' : 'searching';
      useResults.setState({
        shown: {
          portfolio,
          identity,
          settings,
          ...answer,
          plan: kept ?? answer.plan,
          before,
          status,
          progress: 0,
        },
      });
      if (!isAsked(question)) continue;
      if (status === 'searching' || !answer.context) refineAfter(useWork.getState().gesture ? REST_MS : 0);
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
  update({ ...changes, before, status: 'searching', progress: 0, context: undefined });
  refineAfter(0, useResults.getState().shown?.plan);
}

export const keepLooking = (): void =>
  useResults.getState().shown?.status === 'stopped' ? resumeSearch() : searchLonger();

/** Once its search has ended, the plan on screen becomes part of the work. That is no step to undo. */
function keepShown(): void {
  const { shown } = useResults.getState();
  const { work } = useWork.getState();
  if (!work || !shown || shown.status === 'searching' || !isAsked(shown)) return;
  const stopped = shown.status === 'stopped';
  if (work.plan?.starts !== shown.plan.starts || work.plan.stopped !== stopped)
    useWork.setState({ work: { ...work, plan: { ...shown.plan, stopped } } });
}

export function followWithPlans(): void {
  useResults.subscribe(keepShown);
  useWork.subscribe((state, last) => {
    const [work, { gesture }] = [asked(state), state];
    if (work?.portfolio === asked(last)?.portfolio && work?.settings === asked(last)?.settings)
      return keepShown();
    const { shown } = useResults.getState();
    // A whole drag is one move, and another file is a fresh start.
    if (!gesture || gesture !== last.gesture)
      before =
        shown && shown.identity === work?.identity
          ? { portfolio: shown.portfolio, plan: shown.plan }
          : undefined;
    if (!work) {
      search.abort();
      useResults.setState({ shown: undefined });
    } else if (
      !drafting &&
      !work.plan &&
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
