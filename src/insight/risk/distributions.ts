// Risk takes millions of draws, far too many for a library's quantile functions. These look them up in tables instead.

const STEPS = 1024;

/** The share of a distribution that lies below each of `STEPS + 1` even points from 0 to 1. */
function cumulative(density: (x: number) => number): Float64Array {
  const below = new Float64Array(STEPS + 1);
  for (let k = 0; k < STEPS; k++) below[k + 1] = below[k] + density((k + 0.5) / STEPS);
  return below.map((mass) => mass / below[STEPS]);
}

/** From a share of the distribution to the point that it lies below, as the middle of one of `STEPS` equal shares. */
function quantileFunction(below: Float64Array): (share: number) => number {
  let at = 0;
  const points = Float32Array.from({ length: STEPS }, (_, k) => {
    const share = (k + 0.5) / STEPS;
    while (below[at + 1] < share) at++;
    return (at + (share - below[at]) / (below[at + 1] - below[at])) / STEPS;
  });
  return (share) => points[Math.min(STEPS - 1, Math.floor(share * STEPS))];
}

/** The normal distribution is cut off at so many standard deviations. */
const REACH = 5;
const NORMAL = cumulative((x) => Math.exp(-((REACH * (2 * x - 1)) ** 2) / 2));
const normalPoint = quantileFunction(NORMAL);

const normalQuantile = (share: number): number => REACH * (2 * normalPoint(share) - 1);

function normalShare(z: number): number {
  const at = ((z / REACH + 1) / 2) * STEPS;
  const k = Math.floor(at);
  return NORMAL[k] + (at - k) * (NORMAL[k + 1] - NORMAL[k]);
}

/**
 * A Gaussian copula. Of a `common` and an `own` uniform number it makes another uniform one. Those that are made from the
 * same common number have this `correlation` between their normal scores.
 */
export function copula(correlation: number, common: number): (own: number) => number {
  if (correlation === 0) return (own) => own;
  const [shared, rest] = [Math.sqrt(correlation) * normalQuantile(common), Math.sqrt(1 - correlation)];
  return (own) => normalShare(shared + rest * normalQuantile(own));
}

const PERT_SHAPE = 4;
/** A mode is rounded to one of so many steps along its range, and each step has a table. */
const MODES = 400;
const pertPoints: ((share: number) => number)[] = [];

/** The quantile function of a PERT distribution. */
export function pert(low: number, mode: number, high: number): (share: number) => number {
  const [from, to] = [Math.min(low, mode, high), Math.max(low, mode, high)];
  if (from === to) return () => mode;
  const step = Math.round(((mode - from) / (to - from)) * MODES);
  const rising = (PERT_SHAPE * step) / MODES;
  const point = (pertPoints[step] ??= quantileFunction(
    cumulative((x) => x ** rising * (1 - x) ** (PERT_SHAPE - rising)),
  ));
  return (share) => from + (to - from) * point(share);
}

/** The quantile function of a factor that is equally likely anywhere within `percent` of 1. */
export const offBy =
  (percent: number) =>
  (share: number): number =>
    1 + (percent / 100) * (2 * share - 1);
