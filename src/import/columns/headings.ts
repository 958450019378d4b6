import { CALENDAR_YEARS, MAX_YEARS } from '../../model/limits';
import { currencyIn } from '../cells/currency';
import { withoutScale } from '../cells/magnitude';

export const SCORES = ['benefit', 'uniqueness', 'feasibility'] as const;
export type Score = (typeof SCORES)[number];

export interface YearHeading {
  readonly kind: 'year';
  /** As in "Year 3". */
  readonly ordinal?: number;
  readonly calendar?: number;
  /** As in "2029/30". */
  readonly straddles?: boolean;
}

/** Where several headings are of one kind, the highest rank takes the role. */
export type Heading = YearHeading | { readonly kind: Score | 'label' | 'total'; readonly rank: number };

export const isSameYear = (a: Heading | undefined, b: YearHeading): boolean =>
  a?.kind === 'year' && a.ordinal === b.ordinal && a.calendar === b.calendar;

/** A label is an id or a name: "Project" is the id alone, but the name beside "Project id". */
export const LABEL_RANK = { id: 5, subject: 4, name: 3, otherName: 2, counter: 1 } as const;
export const SCORE_RANK = { exact: 2, loose: 1 } as const;

const LONGEST_HEADING = 120;
const SUBJECT =
  'project|species|plant|taxon|action|programme|program|proyecto|especie|projet|espece|projekt|projeto|art';
const ID = 'id|identifier|code|ref|reference|key|uid';
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

const LABELS: readonly (readonly [RegExp, number])[] = [
  [
    whole(`(?:(?:unique|${SUBJECT}) ?)*(?:${ID})|(?:${SUBJECT}) (?:no|nr|number)|id (?:no|number)`),
    LABEL_RANK.id,
  ],
  [whole('actions?|programs?|programmes?'), LABEL_RANK.otherName],
  [whole(`(?:${SUBJECT})s?`), LABEL_RANK.subject],
  [whole(`(?:(?:${SUBJECT}) ?)?(?:name|title)|name of (?:${SUBJECT})|nombre|nom|nome`), LABEL_RANK.name],
  [whole('(?:common|scientific|latin|english) name'), LABEL_RANK.otherName],
  [whole('no|nr|number|item'), LABEL_RANK.counter],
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
      '(?:feasibility|probability|prob|likelihood|chance|p)(?: ?of)? ?success|success(?: (?:probability|rate|chance|likelihood))?|feasibility|viabilidade?|factibilidad|faisabilite|machbarkeit|erfolgswahrscheinlichkeit',
    ),
    /\b(?:feas|feas[ai]b\w+|success)\b|^(?:s|probability|likelihood)$/,
  ],
];

/** Words that make "benefit" into something else: a remark on it, or a figure worked out from it. */
const DERIVED =
  /\b(?:effective|total|weighted|net|per|ratio|cost|costs|rank|notes?|comments?|source|description|rationale|criteria|category|class|type|study|year|x)\b/;

/** "Probability (failure)" is no feasibility. */
const OPPOSITE = /\b(?:fail\w*|extinct\w*|risk|threat|loss)\b/;

const MEASURE = /(?<!^conservation) (?:score|index|rating|value|pct|percent|0 1|0 100)$/;

const YEAR = 'years?|yr|y|py|ano|anno|annee|an|jahr|jaar|rok|ar';
const COST_WORDS =
  /\b(?:costs?|budget(?:ed)?|amount|spend(?:ing)?|expenses?|expenditures?|funding|funds|required|needed|requested|estimated?|est|projected|planned|proposed|forecast|annual|yearly|project|recovery|in|for|of|the|cost[eo]s?|couts?|kosten|custos?|us|dollars?|euros?)\b/g;
const NUMBER_WORDS = [
  'one two three four five six seven eight nine ten eleven twelve',
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth',
].map((words) => words.split(' '));

export const saysPercent = (text: string): boolean =>
  /%|\bper ?cent|\bpct\b|\b0 ?(?:-|–|to) ?100\b/i.test(text);

/** Lower-case words and numbers with single spaces: "Year_1Cost" is "year 1 cost". */
export const plainWords = (text: string): string =>
  text
    .replace(/[¹²³⁴-⁹]/g, '')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u00ad\u200b-\u200f\ufeff]/g, '')
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])/g, ' ')
    .toLowerCase()
    .replace(/[^a-z\d\u00df-\u1fff\u3040-\ud7ff]+/g, ' ')
    .trim();

export const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;
const withoutBrackets = (text: string): string => text.replace(BRACKETS, ' ');

/** The words of a heading, less those that only say that it is money. */
export function wordsBesideMoney(text: string): string {
  const bare = withoutScale(text);
  const currency = currencyIn(bare);
  return plainWords(currency ? bare.replace(currency, ' ') : bare)
    .replace(COST_WORDS, ' ')
    .replace(/\b(?:usd|eur|gbp|nzd|aud|cad|chf)\b/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
}

const CALENDAR = new RegExp(
  `^(fye?|cy|(?:fiscal|financial|calendar)(?: year)?|${YEAR}|x)? ?(\\d{4}|\\d\\d)(?: (?:fy )?(\\d{4}|\\d\\d))?(?: fy| [ebf])?$`,
);

function calendarYear(words: string): YearHeading | undefined {
  const [, prefix, first, second] = CALENDAR.exec(words) ?? [];
  if (!first) return undefined;
  const isFiscal = /^[fc]/.test(prefix ?? '');
  if (first.length === 2 && !isFiscal && (prefix || !second)) return undefined;
  const calendar = first.length === 2 ? 2000 + Number(first) : Number(first);
  if (second && Number(second) % 100 !== (calendar + 1) % 100) return undefined;
  if (calendar < CALENDAR_YEARS.min || calendar > CALENDAR_YEARS.max) return undefined;
  return { kind: 'year', calendar, straddles: Boolean(second) };
}

const ORDINAL = new RegExp(
  `^(?:(?:${YEAR}|fy(?= \\d$)) (\\d{1,3})|(\\d{1,3})(?: (?:st|nd|rd|th|e|er))? (?:${YEAR}))$`,
);
const ORDINAL_AND_CALENDAR = new RegExp(`^(?:(?:${YEAR}) (\\d{1,3}) (.+)|(.+) (?:${YEAR}) (\\d{1,3}))$`);

/** As in "Jun-27", the end of a financial year. */
const MONTH =
  /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|[a-z]*ber)?(?= (?:20)?[2-9]\d$)/;

function yearIn(text: string): YearHeading | undefined {
  const date = /^(\d{4})-\d\d-\d\d$|^\d\d?[/.]\d\d?[/.](\d{4})$/.exec(text);
  if (date) return calendarYear(date[1] ?? date[2]);
  const words = wordsBesideMoney(text.replace(/^(\d{4})\.0$/, '$1'))
    .replace(/[a-z]+/g, (word) =>
      String(Math.max(...NUMBER_WORDS.map((all) => all.indexOf(word))) + 1 || word),
    )
    .replace(/^total | total$/, '')
    .replace(MONTH, 'fy');
  if (/^\d{1,3}$/.test(words))
    return Number(words) <= MAX_YEARS ? { kind: 'year', ordinal: Number(words) } : undefined;
  const alone = ORDINAL.exec(words);
  if (alone) return { kind: 'year', ordinal: Number(alone[1] ?? alone[2]) };
  const both = ORDINAL_AND_CALENDAR.exec(words);
  const calendar = calendarYear(both ? (both[2] ?? both[3]) : words);
  return calendar && both ? { ...calendar, ordinal: Number(both[1] ?? both[4]) } : calendar;
}

function namedHeading(text: string): Heading | undefined {
  const words = plainWords(withoutBrackets(text.replace('(success)', ' success'))).replace(MEASURE, '');
  const label = LABELS.find(([pattern]) => pattern.test(words));
  if (label) return { kind: 'label', rank: label[1] };
  const exact = SCORE_NAMES.find(([, pattern]) => pattern.test(words));
  if (exact) {
    const qualified = DERIVED.test(plainWords(text));
    return { kind: exact[0], rank: qualified ? SCORE_RANK.loose : SCORE_RANK.exact };
  }
  if (OPPOSITE.test(plainWords(text))) return undefined;
  const loose = SCORE_NAMES.filter(([, , pattern]) => pattern.test(words));
  const isLoose = loose.length === 1 && !DERIVED.test(words) && words.split(' ').length <= 5;
  return isLoose ? { kind: loose[0][0], rank: SCORE_RANK.loose } : undefined;
}

/** What a column's heading says that it holds. */
export function readHeading(text: string): Heading | undefined {
  if (text === '' || text.length > LONGEST_HEADING) return undefined;
  const words = plainWords(text);
  const isSumOfYears = /\btotal\b/.test(words) && /\b\d+ (?:years?|yr)\b|\byears\b/.test(words);
  const year = isSumOfYears
    ? undefined
    : (yearIn(text) ?? (text.includes('(') ? yearIn(withoutBrackets(text).trim()) : undefined));
  if (year) return year;
  const heading = namedHeading(text);
  if (heading) return heading;
  const rest = wordsBesideMoney(text).replace(/\b(?:grand|overall|all|years?|yr|to|fy|\d+)\b| /g, '');
  if (/^(?:totale?s?|sum|summe|gesamt(?:kosten)?)$/.test(rest)) return { kind: 'total', rank: 2 };
  return wordsBesideMoney(text) === '' && /cost|budget|amount/.test(words)
    ? { kind: 'total', rank: 1 }
    : undefined;
}
