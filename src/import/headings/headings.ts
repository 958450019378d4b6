import { oncePerText } from '../../model/cache';
import { BRACKETS, mentionsMoney, plainWords, whole, withoutBrackets, wordsBesideMoney } from './words';
import { readBand, readYear, withoutPriceYear, type BandHeading, type YearHeading } from './yearHeadings';

export const SCORES = ['benefit', 'uniqueness', 'feasibility'] as const;
export type Score = (typeof SCORES)[number];

/** Columns that say when a cost falls, or what it is counted in. */
type Helper = 'when' | 'duration' | 'start' | 'end' | 'annual' | 'unit';

/** Where several headings are of one kind, the highest rank takes the role. */
export type Heading =
  | YearHeading
  | BandHeading
  | { readonly kind: Score | 'without' | Helper | 'label' | 'total'; readonly rank: number };

/** A label is an id or a name: "Project" is the id alone, but the name beside "Project id". A last resort, such as "No.", is never the name. */
export const LABEL_RANK = { id: 5, subject: 4, name: 3, otherName: 2, lastResort: 1 } as const;
export const SCORE_RANK = { exact: 4, withProject: 3, loose: 2, opposite: 1 } as const;
/** "Total", "Cost", "Best cost" and "Staff cost". */
export const TOTAL_RANK = { total: 4, cost: 3, estimate: 2, qualified: 1 } as const;

export const LONGEST_HEADING = 120;
const SUBJECT =
  'project|species|plant|taxon|action|strategy|programme|program|proyecto|especie|projet|espece|projekt|projeto|art';
const ID = 'id|identifier|code|ref|reference|key|uid';

const LABELS: readonly (readonly [RegExp, number])[] = [
  [
    whole(`(?:(?:unique|${SUBJECT}) ?)*(?:${ID})|(?:${SUBJECT}) (?:no|nr|number)|id (?:no|number)`),
    LABEL_RANK.id,
  ],
  [whole('actions?'), LABEL_RANK.otherName],
  [whole('programs?|programmes?'), LABEL_RANK.lastResort],
  [whole(`(?:${SUBJECT})s?`), LABEL_RANK.subject],
  [whole(`(?:(?:${SUBJECT}) ?)?(?:name|title)|name of (?:${SUBJECT})|nombre|nom|nome`), LABEL_RANK.name],
  [whole('(?:common|scientific|latin|english) name'), LABEL_RANK.otherName],
  [whole('no|nr|number|item'), LABEL_RANK.lastResort],
];

const SCORE_NAMES: readonly (readonly [Score, exact: RegExp, loose: RegExp])[] = [
  [
    'benefit',
    whole('(?:conservation |expected |relative )?benefits?|conservation value|beneficio|benefice|nutzen'),
    /\bbenefits?\b|^(?:b|value|impact)$/,
  ],
  [
    'uniqueness',
    whole(
      '(?:(?:taxonomic|taxon|evolutionary|phylogenetic|genetic) ?)?(?:uniqueness|distinct(?:ive)?ness)|(?:unicidad|singularidad|unicite|singularidade)(?: tax\\w+)?|(?:tax\\w+ )?einzigartigkeit',
    ),
    /\b(?:uniq|uniqueness|distinct(?:ive)?ness)\b|^(?:u|unique)$/,
  ],
  [
    'feasibility',
    whole(
      '(?:feasibility|probability|prob|likelihood|chance|p)(?: ?of)? ?success|success(?: (?:probability|rate|chance|likelihood))?|feasibility|viabilidade?|factibilidad|faisabilite|machbarkeit|erfolgs(?:wahrscheinlichkeit|aussicht(?:en)?)',
    ),
    /\b(?:feas|feas[ai]b\w+|success)\b|^(?:s|probability|likelihood)$/,
  ],
];

/** Words that make "benefit" into something else: a remark on it, or a figure worked out from it. */
const DERIVED =
  /\b(?:effective|total|weighted|net|per|ratio|cost|costs|rank|notes?|comments?|source|description|rationale|criteria|category|class|type|study|year|x)\b/;

/** "Probability (failure)" is no feasibility. */
const OPPOSITE = /\b(?:fail\w*|extinct\w*|risk|threat|loss|infeasib\w+|difficulty)\b/;
const FAILURE =
  /\b(?:fail(?:ure|ing)?|infeasibility)\b|\bfeasibility\b.*\brisk\b|^(?:(?:project|delivery) )?risk$/;

const MEASURE =
  /(?:(?<!^conservation) (?:score|index|rating|value|pct|percent|[01] (?:to )?\d{1,3}|out of \d+))+$/;

const OUTCOME =
  '(?:(?:expected|probability of|chance of|conservation) )?(?:benefits?|persistence|survival|outcome|value|score|condition|security|p|b)';
const HELP = '(?:the )?(?:project|action|funding|management|intervention|investment|treatment)';
const side = (words: string, alone: string): RegExp =>
  whole(
    `${OUTCOME} (?:(?:${words})(?: ${HELP})?|${alone})|(?:(?:${words})(?: ${HELP})?|${alone})(?: ${OUTCOME})?`,
  );
const WITH = side('with|w', 'if funded');
const WITHOUT = side(
  'without|w o|wo|with no',
  `no ${HELP}|if (?:not |un)funded|baseline|counterfactual|do nothing|business as usual|bau`,
);

const HELPERS: readonly (readonly [Helper, RegExp])[] = [
  [
    'when',
    whole(
      '(?:(?:fiscal|financial|calendar|budget|cost|project|plan|spend(?:ing)?) )?(?:year|yr|period)(?: (?:no|number))?|fy|quarter|month|date|ano|annee|jahr',
    ),
  ],
  [
    'duration',
    whole(
      '(?:project )?(?:duration|length|term|lifespan|dauer|laufzeit|duracion|duree)(?: (?:in )?(?:years|yrs?|months))?|(?:(?:no|number) (?:of )?)?(?:years|yrs|months)(?: (?:of funding|funded))?',
    ),
  ],
  ['start', whole('(?:project )?(?:start(?:s|ing)?|first|from)(?: (?:year|yr|date|fy))?|year (?:of )?start')],
  ['end', whole('(?:project )?(?:ends?|last|final|finish|to)(?: (?:year|yr|date|fy))?|year (?:of )?end')],
  [
    'unit',
    whole(
      '(?:(?:costs?|amounts?|money|currency) )?(?:units?|scale|multiplier|denomination)|currency|ccy|(?:costs|amounts|figures) in',
    ),
  ],
];

/** A monthly cost counts twelve times. */
const EACH_YEAR =
  /\b(?:annual|yearly|monthly|recurring|per (?:year|yr|annum|month)|each year|p a|pa)\b|\b(?:cost|budget) (?:year|yr)$/;
/** "Cost per hectare" and "Cost type" hold no project's cost. */
const NOT_A_COST =
  /\b(?:per|ratio|effective\w*|efficiency|rank|type|category|cent(?:re|er)|code|line|item|notes?|source|share|benefit|score)\b/;

function namedHeading(text: string): Heading | undefined {
  const words = plainWords(withoutBrackets(text.replace('(success)', ' success'))).replace(MEASURE, '');
  const label = LABELS.find(([pattern]) => pattern.test(words));
  if (label) return { kind: 'label', rank: label[1] };
  if (WITHOUT.test(plainWords(text).replace(MEASURE, ''))) return { kind: 'without', rank: SCORE_RANK.exact };
  if (WITH.test(plainWords(text).replace(MEASURE, '')))
    return { kind: 'benefit', rank: SCORE_RANK.withProject };
  const helper = HELPERS.find(([, pattern]) => pattern.test(words));
  if (helper) return { kind: helper[0], rank: 1 };
  if (FAILURE.test(plainWords(text).replace(MEASURE, '')) && !DERIVED.test(words))
    return { kind: 'feasibility', rank: SCORE_RANK.opposite };
  const exact = SCORE_NAMES.find(([, pattern]) => pattern.test(words));
  if (exact) {
    if (exact[0] === 'feasibility' && OPPOSITE.test(plainWords(text)))
      return { kind: 'feasibility', rank: SCORE_RANK.opposite };
    const qualified = DERIVED.test(plainWords(text));
    return { kind: exact[0], rank: qualified ? SCORE_RANK.loose : SCORE_RANK.exact };
  }
  if (OPPOSITE.test(plainWords(text))) return undefined;
  const loose = SCORE_NAMES.filter(([, , pattern]) => pattern.test(words));
  const isLoose = loose.length === 1 && !DERIVED.test(words) && words.split(' ').length <= 5;
  return isLoose ? { kind: loose[0][0], rank: SCORE_RANK.loose } : undefined;
}

function costHeading(text: string): Heading | undefined {
  const words = plainWords(text);
  const beside = wordsBesideMoney(text);
  if (mentionsMoney(text) && EACH_YEAR.test(words) && !NOT_A_COST.test(words.replace(EACH_YEAR, '')))
    return {
      kind: 'annual',
      rank: /^(?:(?:per |each )?(?:year|yr|annum|month|monthly|p ?a))?$/.test(beside)
        ? TOTAL_RANK.cost
        : TOTAL_RANK.qualified,
    };
  const rest = beside.replace(/\b(?:grand|overall|all|years?|yr|to|fy|\d+)\b| /g, '');
  if (/^(?:totale?s?|sum|summe|gesamt(?:kosten)?)$/.test(rest))
    return { kind: 'total', rank: TOTAL_RANK.total };
  if (
    !/\b(?:cost[eo]?s?|couts?|custos?|kosten|budget|amount|spend(?:ing)?|expenditures?|expenses?|funding|requested|request|price|npv)\b/.test(
      words,
    ) ||
    NOT_A_COST.test(words)
  )
    return undefined;
  if (beside === '') return { kind: 'total', rank: TOTAL_RANK.cost };
  if (/\d/.test(beside) || words.split(' ').length > 6) return undefined;
  const isEstimate =
    /\b(?:best(?! case)|mean|average|avg|median|expected|likely|realistic|central|total)\b/.test(beside);
  return { kind: 'total', rank: isEstimate ? TOTAL_RANK.estimate : TOTAL_RANK.qualified };
}

/** What a column's heading says that it holds. */
export const readHeading = oncePerText((written): Heading | undefined => {
  if (written === '' || written.length > LONGEST_HEADING) return undefined;
  const text = withoutPriceYear(written);
  const words = plainWords(text);
  const spelled = text.replace(/\/ ?(?=y(?:ea)?r\b)/i, ' per ');
  const isTotal = /\btotal\b/.test(words);
  const isSumOfYears = isTotal && /\b\d+ (?:years?|yr)\b|\byears\b/.test(words);
  const year = isSumOfYears || /\d ?\+/.test(text) ? undefined : readYear(text);
  return year ?? (isTotal ? undefined : readBand(text)) ?? namedHeading(spelled) ?? costHeading(spelled);
});

const SCORE_WORDS =
  /\b(?:benefits?|conservation|expected|relative|estimated?|est|mean|average|avg|best|overall|project|species|value|impact|tax\w*|technical|evolutionary|phylogenetic|genetic|uniq\w*|distinct\w*|feas\w*|success|prob\w*|likelihood|chance|rate|scores?|scoring|criteria|assessment|index|ratings?|scale|proportion|fraction|pct|percent\w*|of|to|out|from|in|the|high|medium|med|low|[a-z]|\d+)\b/g;

/** What a score's heading says beyond the score: the "landowners" of "Benefit to landowners". */
export function wordsBesideScore(text: string): string {
  const outside = namedHeading(withoutBrackets(text));
  const isExact = outside && 'rank' in outside && outside.rank === SCORE_RANK.exact;
  const words = plainWords(isExact ? (text.match(BRACKETS) ?? []).join(' ') : text);
  return words.replace(SCORE_WORDS, ' ').replace(/ +/g, ' ').trim();
}
