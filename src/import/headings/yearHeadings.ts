// Headings that name a time: a year, a part of one, or a band of several.
import { isCalendarYear, MAX_YEARS } from '../../model/limits';
import { plainWords, whole, withoutBrackets, wordsBesideMoney } from './words';

export interface YearHeading {
  readonly kind: 'year';
  /** As in "Year 3". */
  readonly ordinal?: number;
  readonly calendar?: number;
  /** As in "2029/30". */
  readonly straddles?: boolean;
  /** The third quarter is number 3 of 4. A part may name no year, as "Q3" does. */
  readonly part?: { readonly number: number; readonly of: number };
}

/** "Years 6-10" has both ends, "2030 onwards" has the first, and "Later years" has neither. */
export interface BandHeading {
  readonly kind: 'band';
  readonly from?: YearHeading;
  readonly length?: number;
}

const YEAR = 'years?|yr|y|py|ano|anno|annee|an|jahr|jaar|rok|ar';
const NUMBER_WORDS = [
  'one two three four five six seven eight nine ten eleven twelve',
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth',
].map((words) => words.split(' '));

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
  if (!isCalendarYear(calendar)) return undefined;
  return { kind: 'year', calendar, straddles: Boolean(second) };
}

const ORDINAL = new RegExp(
  `^(?:(?:${YEAR}|fy(?= \\d$)) (\\d{1,3})|(\\d{1,3})(?: (?:st|nd|rd|th|e|er))? (?:${YEAR}))$`,
);
const ORDINAL_AND_CALENDAR = new RegExp(`^(?:(?:${YEAR}) (\\d{1,3}) (.+)|(.+) (?:${YEAR}) (\\d{1,3}))$`);

function wholeYear(words: string): YearHeading | undefined {
  if (/^\d{1,3}$/.test(words))
    return Number(words) <= MAX_YEARS ? { kind: 'year', ordinal: Number(words) } : undefined;
  const alone = ORDINAL.exec(words);
  if (alone) return { kind: 'year', ordinal: Number(alone[1] ?? alone[2]) };
  const both = ORDINAL_AND_CALENDAR.exec(words);
  const calendar = calendarYear(both ? (both[2] ?? both[3]) : words);
  return calendar && both ? { ...calendar, ordinal: Number(both[1] ?? both[4]) } : calendar;
}

const MONTHS =
  'jan(?:uary)? feb(?:ruary)? mar(?:ch)? apr(?:il)? may june? july? aug(?:ust)? sep(?:t|tember)? oct(?:ober)? nov(?:ember)? dec(?:ember)?'.split(
    ' ',
  );

/** The number comes first only in "3Q27" and "3rd quarter": the 2 of "Year 2 Q1" is the year's. */
const partNamed = (names: string): RegExp =>
  new RegExp(
    `(?:^|\\b(?=\\d (?:st|nd|rd|th) ))([1-4]) (?:st |nd |rd |th )?(?:${names})\\b(?! \\d$)|\\b(?:${names}) (\\d{1,3})\\b`,
  );

const PARTS: readonly (readonly [RegExp, of: number])[] = [
  [partNamed('q|qtr|quarter'), 4],
  [partNamed('h|half'), 2],
  [/\b(?:m|month) (\d{1,3})\b/, 12],
];
const MONTH_NAMES = MONTHS.map((name) => new RegExp(`\\b${name}\\b`));

function partOfYear(words: string): YearHeading | undefined {
  const month = MONTH_NAMES.findIndex((name) => name.test(words));
  const [pattern, of] =
    month >= 0 ? [MONTH_NAMES[month], 12] : (PARTS.find(([says]) => says.test(words)) ?? []);
  const match = pattern?.exec(words);
  if (!match || !of) return undefined;
  const number = month >= 0 ? month + 1 : Number(match[1] ?? match[2]);
  const rest = words.replace(match[0], '').replace(/ +/g, ' ').trim();
  if (rest === '') return number > 0 ? { kind: 'year', part: { number, of } } : undefined;
  const year = wholeYear(/^[2-9]\d$/.test(rest) ? `fy ${rest}` : rest);
  return year && { ...year, part: { number, of } };
}

/** Which of the first two numbers of 01/02/2027 is the month does not matter: both are of that year. */
function dateIn(text: string): YearHeading | undefined {
  const iso = /^(\d{4})-(\d\d)-\d\d$/.exec(text) ?? /^(\d{4})-(0[1-9]|1[0-2])$/.exec(text);
  const [, month, year] = iso ? [text, iso[2], iso[1]] : (/^(0?[1-9]|1[0-2])[/.-](\d{4})$/.exec(text) ?? []);
  // 2011-12 is a financial year.
  if (year && !calendarYear(plainWords(text))) {
    const heading = calendarYear(year);
    return heading && { ...heading, part: { number: Number(month), of: 12 } };
  }
  const [, last] = /^\d\d?[/.]\d\d?[/.](\d{4})$/.exec(text) ?? [];
  return last ? calendarYear(last) : undefined;
}

const timeWords = (text: string): string =>
  wordsBesideMoney(text.replace(/^(\d{4})\.0$/, '$1'))
    .replace(/[a-z]+/g, (word) =>
      String(Math.max(...NUMBER_WORDS.map((all) => all.indexOf(word))) + 1 || word),
    )
    .replace(/^total | total$/, '');

function yearIn(text: string): YearHeading | undefined {
  const words = timeWords(text);
  return dateIn(text) ?? wholeYear(words) ?? partOfYear(words);
}

/** "Cost (2026 $)" and "Cost in 2026 prices" say what money was worth then, and not when it is spent. */
const PRICE_YEAR =
  /\((?:in |real )?(?:(?:19|20)\d\d ?[A-Z]{0,3}(?:\p{Sc}|(?<=[A-Z]{3}))|\p{Sc} ?(?:19|20)\d\d)\)|\b(?:19|20)\d\d (?:[Pp]rices|[Dd]ollars|[Ee]uros|[Pp]ounds|[Tt]erms)\b/u;

export const withoutPriceYear = (text: string): string => text.replace(PRICE_YEAR, ' ');

/** 3 for "3-year cost" and "Total over 3 years", which are not the cost of Year 3. */
export function yearsSpanned(text: string): number | undefined {
  const years = Number(
    /^(?:over )?(\d{1,2}) (?:years?|yrs?)$/.exec(timeWords(text.replace(/\btotal\b/i, ' ')))?.[1],
  );
  return years > 0 ? years : undefined;
}

export const readYear = (text: string): YearHeading | undefined =>
  yearIn(text) ?? (text.includes('(') ? yearIn(withoutBrackets(text).trim()) : undefined);

const YEAR_AMONG_WORDS = new RegExp(`\\b(?:(?:${YEAR}) \\d{1,2}|fy \\d\\d|(?:fy )?(?:19|20)\\d\\d)\\b`);

/** The year of "Year 1 staff", with the words left over. */
export function yearAmongWords(text: string): { year: YearHeading; rest: string } | undefined {
  const words = timeWords(text);
  const [found] = YEAR_AMONG_WORDS.exec(words) ?? [];
  const year = found && wholeYear(found);
  return year ? { year, rest: words.replace(found, '').trim() } : undefined;
}

const PREFIX = `(?:${YEAR}|yrs|fy)`;
const RANGE = whole(
  `(${PREFIX} )?(\\d{1,4}) (?:to |through |and )?(?:${PREFIX} )?(\\d{1,4})(?: years)?(?: (?:per year|each year|pa|p a))?`,
);
const LATER =
  /\b(?:later|future|out|outer|subsequent|remaining|following|further|other) ?(?:years?|yrs)\b|^(?:later|future|beyond|thereafter)$/;
const ONWARDS = whole(
  '(?:from )?(.+?) (?:and )?(?:on|onwards?|beyond|later|after|plus)|(beyond|after|post) (.+)',
);

export function readBand(text: string): BandHeading | undefined {
  // A financial year counts as the year that it begins in.
  const bare = text.replace(/(?<=\d) ?\+/, ' plus').replace(/(?<=\d\d)\/\d\d\b/g, '');
  const words = timeWords(withoutBrackets(bare));
  const [, prefix = '', first, last] = RANGE.exec(words) ?? [];
  const start = first && wholeYear(prefix.replace('yrs', 'year') + first);
  if (start && /[-–—_&]|to|through|and/i.test(bare)) {
    const length =
      (start.calendar ? (Number(last) - Number(first) + 10_000) % 100 : Number(last) - Number(first)) + 1;
    return length > 1 ? { kind: 'band', from: start, length } : undefined;
  }
  const [, own, isAfter, previous] = ONWARDS.exec(words) ?? [];
  const year = (own ?? previous) && wholeYear(own ?? previous);
  if (!year) return LATER.test(words) ? { kind: 'band' } : undefined;
  const next = (number?: number): number | undefined => number && number + (isAfter ? 1 : 0);
  return { kind: 'band', from: { kind: 'year', ordinal: next(year.ordinal), calendar: next(year.calendar) } };
}
