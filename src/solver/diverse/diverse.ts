// Near-optimal solutions that differ as much as they can: each has the largest least distance from all before it.
import { runDraft } from '../attempt';
import { demandsIn } from '../constraints/all';
import { startFrom } from '../methods/startFrom';
import { figuresOf, valueOfStarts } from '../problem/catalogue';
import { durationCaps, type Problem } from '../problem/problem';
import { problemFor, type Question } from '../question';
import type { LoadHighs } from '../search/method';
import { draftSteps } from '../search/schedules';
import { Search } from '../search/search';
import { Furthest } from './furthest';
import { Region, type Found } from './region';

/** For each solution that is sought. */
const ANNEALING_WORK = 24_000_000;

export interface Diverse {
  readonly starts: Uint8Array;
  /** Its least distance from the given plan and the solutions before it. */
  readonly distance: number;
  /** Whether no solution has a larger one. */
  readonly proven: boolean;
}

/** A region for each length of plan that can score within `share` of the plan. One is missing where its draft finds no plan, though one may exist. */
function regionsNear(
  question: Question,
  plan: Uint8Array,
  share: number,
): { regions: Region[]; hasEveryRegion: boolean } {
  const { catalogue, settings } = question;
  const whole = problemFor(question, demandsIn(catalogue, settings).demands);
  const { yearlyCosts, already = 0 } = figuresOf(catalogue, plan);
  const value = valueOfStarts(catalogue, plan);
  const atLeast = (floor: number): number => Math.ceil(floor * (1 - 1e-12));
  const own = whole.isTimed ? plan : plan.map(Math.sign);
  if (whole.objective === 'value') {
    // The species that are at their target anyway are part of the score.
    const floor = value - share * (value + already / catalogue.toBenefit(1));
    return { regions: [new Region(whole, atLeast(floor), own)], hasEveryRegion: true };
  }
  let hasEveryRegion = true;
  const regions = durationCaps(whole).flatMap((years) => {
    const problem: Problem = { ...whole, years, objective: 'value' };
    const floor = atLeast(((1 - share) * value * years) / (yearlyCosts.length || 1));
    if (years === yearlyCosts.length) return new Region(problem, floor, own);
    const search = new Search([problem]);
    const isHopeless = (): boolean => search.bound < floor;
    if (!isHopeless()) runDraft(search, [...draftSteps([]), [startFrom(plan), Infinity]], 1);
    if (isHopeless()) return [];
    hasEveryRegion &&= search.best !== undefined;
    return search.best ? new Region(problem, floor, search.best.starts()) : [];
  });
  return { regions, hasEveryRegion };
}

/** Up to `count` solutions within `share` of the plan's score. With fewer, `isComplete` says that no other exists. */
export async function diverseSolutions(
  question: Question,
  plan: Uint8Array,
  { share, count }: { share: number; count: number },
  loadHighs: LoadHighs,
  onProgress?: (share: number) => void,
): Promise<{ solutions: Diverse[]; isComplete: boolean }> {
  const { regions, hasEveryRegion } = regionsNear(question, plan, share);
  const highs = regions.every(({ isProvable }) => isProvable) ? await loadHighs() : undefined;
  const met: Found[] = [];
  const solutions: Diverse[] = [];
  const searchAfter = (place: number): Furthest =>
    new Furthest([plan, ...solutions.slice(0, place).map(({ starts }) => starts)], met);
  let isComplete = false;
  while (solutions.length < count) {
    onProgress?.(solutions.length / count);
    const search = searchAfter(solutions.length);
    for (const region of regions) search.anneal(region, ANNEALING_WORK / regions.length);
    const proven = highs !== undefined && search.prove(highs, regions) && hasEveryRegion;
    search.polish();
    isComplete = proven && !search.best;
    if (!search.best) break;
    solutions.push({ starts: search.best.starts, distance: search.distance, proven });
  }

  // A later search may have met a solution that an earlier one missed. From there on, they are chosen again among all that were met.
  const missed = solutions.findIndex(({ distance }, place) => searchAfter(place).distance > distance);
  if (missed < 0) return { solutions, isComplete };
  solutions.length = missed;
  while (solutions.length < count) {
    const { best, distance } = searchAfter(solutions.length);
    if (!best) break;
    solutions.push({ starts: best.starts, distance, proven: false });
  }
  return { solutions, isComplete: false };
}
