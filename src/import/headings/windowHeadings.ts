// The columns that say when a project may start.
import { LONGEST_HEADING } from './headings';
import { BRACKETS, plainWords, whole, withoutBrackets } from './words';

const WINDOW_ROLES = ['earliest', 'latest'] as const;
type WindowRole = (typeof WINDOW_ROLES)[number];

const TIME = '(?:(?:plan|calendar|fiscal|financial) )?(?:year|yr|date|fy|time)';
const VERB = '(?:start|begin|commence)s?';
const START = `(?:project )?(?:${TIME} (?:of |to |it can )?)?(?:${VERB}|starting|commencement) ?(?:${TIME})?`;
const POSSIBLE = '(?:possible|allowed|allowable|permitted|feasible)';
const INICIO = '(?:(?:ano|fecha|data) (?:\\w+ )?de )?(?:inicio|comienzo)';
const INICIAR = '(?:iniciar|empezar|comenzar|comecar)';
const DEBUT = '(?:(?:annee|date) de )?(?:debut|demarrage)';
const BEGINN = '(?:projekt)?(?:start|beginn|anfang)(?:jahr|termin|datum)?';

/** The label of a group of columns may stand before a heading, and its unit after it. */
const anyOf = (...forms: string[]): RegExp =>
  whole(`(?:(?:timing|schedule|(?:start )?window|constraints?) )?(?:${forms.join('|')})(?: ${TIME})?`);

const HEADINGS: Record<WindowRole, RegExp> = {
  earliest: anyOf(
    `(?:earliest|soonest|min|minimum)(?: ${POSSIBLE})? ?${START}`,
    `first ${POSSIBLE} (?:${START}|year)`,
    `${START} (?:(?:at the )?earliest|min|from|on or after)`,
    `(?:(?:must |to )?${START} )?(?:not before|not? (?:earlier|sooner) than)`,
    `(?:cannot|can t|(?:can|must|do|may) not|don t|not to) ${VERB} (?:before|until)`,
    `(?:can|may) ${VERB} from`,
    `${INICIO} (?:mas temprano|mais cedo|minimo)|(?:fecha|data) (?:mas temprana|mais cedo|minima) de inicio`,
    `(?:no|nao) (?:${INICIAR} )?antes de`,
    `(?:${DEBUT} )?(?:au plus tot|pas avant)`,
    `fruhe?st(?:e[rs]?|mogliche[rs]?|ens) ${BEGINN}|(?:${BEGINN} )?(?:fruhestens|nicht vor)`,
  ),
  latest: anyOf(
    `(?:latest|max|maximum)(?: ${POSSIBLE})? ?${START}`,
    `last ${POSSIBLE} ${START}`,
    `${START} (?:(?:at the )?latest|max|deadline|on or before)|deadline (?:to|for) ${START}`,
    `(?:(?:must |to )?${START} )?(?:not after|not? later than)`,
    `(?:(?:must|should|has to|needs to|to) )?(?:${VERB}|be started) by`,
    `${INICIO} (?:mas tardio|mais tard(?:e|io)|maximo)|(?:fecha|data) (?:mas tardia|mais tardia|maxima|limite) de inicio`,
    `(?:(?:${INICIO}|${INICIAR}) )?(?:a mas tardar|no despues de|o mais tardar)|${INICIAR} ate`,
    `(?:${DEBUT} )?(?:au plus tard|pas apres)|date limite de (?:debut|demarrage)`,
    `spatest(?:e[rs]?|mogliche[rs]?|ens) ${BEGINN}|(?:${BEGINN} )?(?:spatestens|nicht nach)|${BEGINN} bis`,
  ),
};

/** "Latest start (months)" counts no years, and "No later than (finish)" is about no start. */
const OTHER_MEANING = /\b(?:months|weeks|days|quarters|from now|delay|end|finish|completion)\b/;

export function windowRoleOf(heading: string): WindowRole | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  if (OTHER_MEANING.test(plainWords((heading.match(BRACKETS) ?? []).join(' ')))) return undefined;
  const spellings = [heading, withoutBrackets(heading)].map((text) =>
    plainWords(text).replace('frueh', 'fruh').replace('spaet', 'spat'),
  );
  return WINDOW_ROLES.find((role) => spellings.some((words) => HEADINGS[role].test(words)));
}

const BARE = whole(`(earliest|latest)(?: ${TIME})?`);

/** For each heading of a table, the end of a start window that it names, if any. */
export function windowRoles(headings: readonly string[]): (WindowRole | undefined)[] {
  const stated = headings.map(windowRoleOf);
  const bare = headings.map((text) => BARE.exec(plainWords(text))?.[1]);
  const beside = (i: number): unknown[] => [i - 1, i + 1].map((at) => stated[at] ?? bare[at]);
  // "Latest" alone may be the latest of anything, so it counts only beside its other half.
  return stated.map(
    (role, i) =>
      role ?? WINDOW_ROLES.find((own, k) => bare[i] === own && beside(i).includes(WINDOW_ROLES[1 - k])),
  );
}
