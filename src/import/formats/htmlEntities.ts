const ACCENTS: Readonly<Record<string, string>> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  caron: '\u030c',
  cedil: '\u0327',
};

const SIGNS = new Map(
  Object.entries({
    euro: '€',
    pound: '£',
    yen: '¥',
    ndash: '–',
    mdash: '—',
    lsquo: '‘',
    rsquo: '’',
    times: '×',
    szlig: 'ß',
    oslash: 'ø',
    Oslash: 'Ø',
    aelig: 'æ',
    AElig: 'Æ',
  }),
);

/** Kept as entities, so that text does not turn into markup. */
const MARKUP: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

function decode(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  const accent = name.slice(1);
  return Object.hasOwn(ACCENTS, accent) ? (name[0] + ACCENTS[accent]).normalize() : SIGNS.get(name);
}

/** SheetJS leaves accents and currency signs in an HTML table as entities, such as `&eacute;`. */
export const decodeEntities = (html: string): string =>
  html.replace(/&(#?\w+);/g, (entity, name: string) => {
    const character = decode(name) ?? entity;
    return MARKUP[character] ?? character;
  });
