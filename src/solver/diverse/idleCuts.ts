// Funding a project that adds nothing is the cheapest way to differ. Each time a solution does so, a cut rules that out.
import { MAX_YEARS } from '../../model/limits';
import { idleIn } from '../methods/polish';
import { interactionsOf, OUT, type Formulation, type Indicator } from '../problem/formulation';
import type { Count } from './distances';

const fundedIndicator = (j: number): Indicator => ({
  needs: [j],
  from: 0,
  to: MAX_YEARS,
  isCombination: false,
});

/**
 * Candidate `j` stays idle as long as the funded candidates that do its job stay, and those that could give it a new one
 * stay out. So the cut is that it goes, or one of these decisions changes.
 */
function idleCut(formulation: Formulation, delays: Int8Array, j: number): Count {
  const { precedences, indicators, coverage, sideConstraints } = interactionsOf(formulation);
  const jobs = [
    ...coverage.map((gains) => gains.map(({ indicator }) => indicator)),
    ...sideConstraints.flatMap(({ min, terms }) => (min > 0 ? [terms.flatMap(({ anyOf }) => anyOf)] : [])),
  ].filter((job) => job.some((k) => indicators[k].needs.includes(j)));
  const involved = jobs.flat().map((k) => indicators[k]);
  const rivals = new Set([
    j,
    ...involved.flatMap(({ needs }) => needs.filter((other) => delays[other] !== OUT)),
  ]);
  const partners = new Set([
    ...involved.flatMap(({ needs }) => (needs.includes(j) ? needs : [])),
    ...precedences[j].map(({ next }) => next),
  ]);
  // Where gains fade with waiting, another start year is another decision.
  const isByStart = formulation.candidates[j].values || involved.some(({ to }) => to < MAX_YEARS);
  const stays = (other: number): Indicator => ({
    ...fundedIndicator(other),
    ...(isByStart && { from: delays[other], to: delays[other] }),
  });
  return {
    for: [...partners].flatMap((other) => (delays[other] === OUT ? fundedIndicator(other) : [])),
    against: [...rivals].map(stays),
    min: 1 - rivals.size,
  };
}

export const idleCuts = (formulation: Formulation, delays: Int8Array): Count[] =>
  idleIn(formulation, delays).map((j) => idleCut(formulation, delays, j));
