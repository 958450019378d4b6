import { oncePer } from '../cache';
import { planFault } from '../check';
import { withUsableEstimates } from '../estimates';
import { canonicalJson, digest, fingerprintOf, isSameData, projectsFingerprint } from '../fingerprint';
import { lostByWaiting } from '../gains';
import { differs } from '../goals';
import { figuresIn, schedule, setsAside } from '../plan';
import { closedYears, indexById, type Portfolio } from '../portfolio';
import { recorded } from '../recorded';
import { afresh, lastYearAllowed, withoutPromises, type Settings } from '../settings';
import { standingPortfolio, type Adopted, type KeptPlan, type Work } from '../work';

/**
 * A digest of all that the adopted plan's proof rests on. Closing a year as planned leaves it unchanged.
 * It is stored in plan files, so the formula must not change.
 */
const sealFor = (portfolio: Portfolio, settings: Settings, adopted: Adopted): string =>
  digest([
    projectsFingerprint(portfolio, settings),
    String(lastYearAllowed(portfolio, settings)),
    canonicalJson({
      ...adopted,
      settings: afresh(settings),
      proof: { ...adopted.proof, seal: undefined },
    }),
  ]);

/** `plan` answers the work's settings. */
export function adoptedFrom(work: Work, plan: KeptPlan, date: string): Adopted {
  const { settings } = work;
  const portfolio = standingPortfolio(work);
  const { selection, levelling, stopped } = plan;
  const adopted: Adopted = {
    ...recorded(portfolio, settings, plan),
    date,
    closedYears: closedYears(portfolio),
    fingerprint: fingerprintOf(work.portfolio, settings),
    funded: schedule(portfolio, plan).map(({ project: { id, costs, outcome }, start }) => ({
      id,
      start,
      costs,
      outcome,
    })),
  };
  if (setsAside(plan)) return adopted;
  const proof = { selection, levelling, stopped, seal: '' };
  return { ...adopted, proof: { ...proof, seal: sealFor(portfolio, settings, { ...adopted, proof }) } };
}

const startsIn = oncePer(({ funded }: Adopted) =>
  oncePer(({ projects }: Portfolio): Uint8Array => {
    const starts = new Uint8Array(projects.length);
    for (const { id, start } of funded) starts[indexById(projects).get(id) ?? -1] = start;
    return starts;
  }),
);

/** The adopted start years by the rows of a portfolio, which may have changed since. */
export const adoptedStarts = (portfolio: Portfolio, adopted: Adopted): Uint8Array =>
  startsIn(adopted)(portfolio);

export const hasAdoptedSettings = (settings: Settings, adopted: Adopted): boolean =>
  isSameData(afresh(settings), afresh(adopted.settings));

/**
 * The adopted plan, if it still answers the work. Years that went as planned only narrow the choice, so all that was
 * proven of it holds, and it stays even if a new search might find a better one.
 */
export function adoptedPlanIn(work: Work): KeptPlan | undefined {
  const { settings, underWay: { adopted } = {} } = work;
  const portfolio = standingPortfolio(work);
  if (
    !adopted?.proof ||
    !hasAdoptedSettings(settings, adopted) ||
    settings.extraSearches > adopted.settings.extraSearches ||
    closedYears(portfolio) < adopted.closedYears ||
    adopted.proof.seal !== sealFor(portfolio, settings, adopted)
  )
    return undefined;
  const { selection, levelling, stopped } = adopted.proof;
  const starts = adoptedStarts(portfolio, adopted);
  // A project that has succeeded since is no longer charged for its wait.
  if (adopted.lost && differs(adopted.lost, lostByWaiting(portfolio, settings, starts))) return undefined;
  const plan = { ...figuresIn(adopted), starts, selection, levelling, stopped, impossible: [] };
  return planFault(portfolio, settings, plan) ? undefined : plan;
}

/** Whether the user's own projects differ from those that the plan was adopted for. */
export const isEditedSince = (own: Portfolio, { settings, fingerprint }: Adopted): boolean =>
  fingerprintOf(own, settings) !== fingerprint;

/** The settings to go back to. Once the adopted plan cannot be had, its promises and the locks of removed projects are left out. */
export function settingsToReturnTo(work: Work, { settings }: Adopted): Settings {
  if (adoptedPlanIn({ ...work, settings })) return settings;
  const { locks } = withoutPromises(settings);
  return {
    ...withUsableEstimates(settings, work.portfolio),
    locks: locks.filter(({ id }) => indexById(work.portfolio.projects).has(id)),
  };
}
