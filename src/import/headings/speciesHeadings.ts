// Headings and labels in tables of species and of their chances.
import { plainWords, whole, withoutBrackets } from './words';

const says = (pattern: string): ((text: string) => boolean) => {
  const words = whole(pattern);
  return (text) => text.length < 120 && words.test(plainWords(withoutBrackets(text)));
};

export const namesSpecies = says(
  '(?:(?:target|focal|threatened) )?species(?: (?:name|id|code|helped))?|(?:scientific|latin|common) name|especie|espece',
);

/** Wider than `namesSpecies`, for a table that is known to list them. */
export const mayNameSpecies = says(
  '(?:species|features?|(?:species |ecological )?groups?|taxon|taxa)(?: (?:name|id))?|(?:common |scientific )?name',
);

export const namesWeight = says(
  '(?:species |feature |group )?(?:weights?|weighting|wt|importance)|(?:number of|no of|no|num|n) ?(?:species|spp)(?: n)?',
);

export const namesTarget = says('(?:persistence )?(?:targets?|threshold)(?: chance| persistence)?');

export const namesChance = says(
  '(?:chance(?: of (?:persisting|persistence|survival))?|(?:probability of )?persistence)(?: (?:if|with|allowing|already) .*)?',
);

const BASELINE =
  'base ?line|business as usual|do nothing|status quo|counterfactual|no ?(?:action|management)|(?:without|with no) funding';

/** "Baseline monitoring" mentions it, but may be a project like any other. */
export const isBaseline = says(`${BASELINE}|bau|base|s 0`);
export const namesBaseline = says(`(?:.* )?(?:${BASELINE})(?: .*)?|bau|base|s 0`);

/** Rows that differ only in such a column are estimates of one thing. */
export const namesEstimator = says(
  '(?:.* )?(?:expert|assessor|reviewer|respondent|scorer|rater|judge|panell?ist)(?: (?:id|name|no))?',
);
