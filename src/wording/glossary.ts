import { oncePer } from '../model/cache';
import type { Portfolio } from '../model/portfolio';
import { effectiveUnit, termsOf } from '../model/terms';
import { benefitPhrase } from './benefit';
import { successWords } from './successes';

const ALWAYS = {
  perYear:
    "Total benefit divided by the plan's duration, written T for short. It rewards plans that finish soon.",
  points:
    'Benefit has no unit in your sheet, so it is counted in points. They serve to compare one plan or project with another.',
  duration: 'The years from the start of the plan until its last project ends.',
  leftOver: 'Money on the slider that no project could use to make this plan better.',
  peakYear: 'The year in which the plan spends most.',
  peak: 'The least funds that reach the best result possible under this goal, written F* for short. More money buys nothing.',
  spread:
    'How far a typical year’s cost is from the mean (the standard deviation). The lower, the steadier the fundraising.',
  weighted:
    'The figure beside it, with each group’s gains multiplied by its weight. The plan makes this as high as it can, and the curve shows it.',
  loss: 'The share of its benefit that a project loses for each year by which it starts after Year 1, as its species declines. At 5%, a start in Year 3 keeps 95% of 95%.',
  sharedPart:
    'How far the projects’ costs err together, as when wages or fuel get dearer for all. At 0% each project errs by itself, and the errors mostly cancel out. At 100% they all overrun or save at once.',
  atTarget: 'The species whose chance of persisting is at least their target, each counted with its weight.',
};

/** What each term means for this portfolio. */
export const glossaryOf = oncePer((portfolio: Portfolio) => {
  const terms = termsOf(portfolio);
  const { ofSpecies, discounts, benefit } = terms;
  const times = discounts.map((score) => ` × ${score}`).join('');
  const counted = discounts.includes('feasibility') ? 'its chance of failure' : 'its uniqueness';
  const added = discounts.length ? `effective benefit (benefit${times})` : 'benefit';
  return {
    ...ALWAYS,
    benefit: benefit
      ? `The project's ${benefitPhrase(terms, 'benefit')}, as in your sheet.`
      : `What ${ofSpecies ? 'saving this species' : 'this project'} is worth, on a scale of your own.`,
    uniqueness: `How distinct the ${ofSpecies ? 'species is from its relatives' : 'project is from the others'}, from 0 to 1.`,
    feasibility: `The chance that the project ${ofSpecies ? 'saves its species' : 'succeeds'} if it is funded, from 0 to 1.`,
    effective: `Benefit${times}: a project's worth once ${counted} is counted.`,
    total: `The ${added} of all funded projects together, in ${effectiveUnit(terms) ?? `the ${benefit ? 'units' : 'points'} of your sheet`}.`,
    successes: successWords(portfolio)?.meaning,
  };
});
