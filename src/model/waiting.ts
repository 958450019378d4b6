import { oncePer } from './cache';
import { networkOf } from './links';
import type { Portfolio, Project } from './portfolio';

// A species declines while its project waits, so a later start brings less.

/** The share of its gains that a row loses for each year of waiting, where it has no rate of its own. */
export interface Waiting {
  readonly loss?: number;
}

export const lossRate = ({ loss, outcome }: Project, waiting: Waiting): number =>
  outcome === 'succeeded' ? 0 : (loss ?? waiting.loss ?? 0);

/** Whether any row has a rate of its own, even one of 0. */
export const hasOwnLosses = oncePer(({ projects }: Portfolio): boolean =>
  projects.some(({ loss }) => loss !== undefined),
);

const anyRowLoses = oncePer(({ projects }: Portfolio): boolean => projects.some(({ loss }) => loss));

export const countsWaiting = (portfolio: Portfolio, { loss }: Waiting): boolean =>
  Boolean(loss) || anyRowLoses(portfolio);

/** The share of its gains that is left to a row which starts in this year. */
export function keptShare(rate: number, start: number): number {
  // Browsers may round a power differently, but never a product.
  let kept = 1;
  for (let year = 1; rate > 0 && year < start; year++) kept *= 1 - rate;
  return kept;
}

/** The year from which a funded row's gains count. That of a combination is the start of its last part. */
export const countsFrom = (portfolio: Portfolio, starts: ArrayLike<number>, row: number): number =>
  portfolio.projects[row].costs.length > 0
    ? starts[row]
    : networkOf(portfolio).parts[row].reduce((last, part) => Math.max(last, starts[part.row]), 1);

/** For each row, the share of its gains that it brings in a plan. It is 0 where the row is not funded. */
export const keptShares = (portfolio: Portfolio, starts: ArrayLike<number>, waiting: Waiting): Float64Array =>
  Float64Array.from(
    portfolio.projects,
    (project, row) =>
      starts[row] && keptShare(lossRate(project, waiting), countsFrom(portfolio, starts, row)),
  );
