import { useMemo, useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { changesBetween, NO_CHANGES, type Changes } from '../insight/changes';
import type { Context } from '../insight/context';
import { oncePer } from '../model/cache';
import type { Explanation } from '../model/clash';
import type { Cents } from '../model/money';
import type { Curve, Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { curveKey, type Settings } from '../model/settings';
import { standingPortfolio, type Work } from '../model/work';
import { useWork } from './work';

type Status = 'searching' | 'done' | 'stopped';

/** A plan travels with its inputs, so that the screen never mixes one with newer ones. */
export interface Shown {
  readonly portfolio: Portfolio;
  /** The same for every version of one portfolio. */
  readonly identity: symbol;
  readonly settings: Settings;
  readonly plan: Plan;
  /** The money past which more buys nothing. */
  readonly enough: Cents;
  /** Whether that is proven to be the least money that buys the best result. */
  readonly hasPeak: boolean;
  readonly context?: Context;
  /** What was on screen before the latest move or edit. */
  readonly before?: Pick<Shown, 'portfolio' | 'plan'>;
  readonly status: Status;
  /** The share of the search done. */
  readonly progress: number;
}

export interface ShownCurve {
  readonly portfolio: Portfolio;
  readonly key: string;
  readonly curve?: Curve;
  readonly status: Status;
}

/** Why the plan on screen has a clash. */
export interface ShownExplanation {
  readonly portfolio: Portfolio;
  readonly key: string;
  readonly explanation?: Explanation;
  readonly status: Status;
}

export const useResults = create<{ shown?: Shown; curve?: ShownCurve; explained?: ShownExplanation }>(
  () => ({}),
);

/** The curve that belongs to the plan on screen. */
export const matchingCurve = ({
  shown,
  curve,
}: ReturnType<typeof useResults.getState>): ShownCurve | undefined =>
  shown && curve?.portfolio === shown.portfolio && curve.key === curveKey(shown.settings) ? curve : undefined;

/** Whether the plan on screen answers the latest inputs, with no search still running. */
export const isSettled = (work?: Work, shown?: Shown): boolean =>
  !work ||
  (shown?.portfolio === standingPortfolio(work) &&
    shown.settings === work.settings &&
    shown.status !== 'searching');

function onEitherChange(listener: () => void): () => void {
  const stops = [useWork.subscribe(listener), useResults.subscribe(listener)];
  return () => stops.forEach((stop) => stop());
}

/** Only the answer is watched, so that a new draft does not redraw the whole page. */
export const useIsSettled = (): boolean =>
  useSyncExternalStore(onEitherChange, () => isSettled(useWork.getState().work, useResults.getState().shown));

/** For the parts of the screen that are only there while a plan is. */
export const useShown = (): Shown => useResults(({ shown }) => shown as Shown);

const changesIn = oncePer((shown: Shown): Changes =>
  shown.before ? changesBetween(shown.before, shown) : NO_CHANGES,
);

export const useChanges = (): Changes => changesIn(useShown());

/** The plan once it is final. Long work that explains a plan waits for this. */
export function useSettledPlan(): Pick<Shown, 'portfolio' | 'settings' | 'plan'> | undefined {
  const { portfolio, settings, plan } = useShown();
  const settled = useIsSettled();
  return useMemo(
    () => (settled ? { portfolio, settings, plan } : undefined),
    [settled, portfolio, settings, plan],
  );
}
