import { DAMAGED, Refusal } from '../refusal';

/** Names come without their namespace prefix. An empty element is opened and then closed. */
export interface XmlVisitor {
  open(name: string, attributes: string): void;
  close?(name: string): void;
  text?(text: string): void;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON, EQUALS, CLOSE, QUERY] = [...' !"\'/:=>?'].map((mark) =>
  mark.charCodeAt(0),
);

const unescape = (text: string): string =>
  text.includes('&')
    ? text.replace(/&(?:#(x?[\da-f]+)|(amp|lt|gt|quot|apos));/gi, (entity, code?: string, name = '') =>
        code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? entity),
      )
    : text;

function find(xml: string, mark: string, from: number): number {
  const at = xml.indexOf(mark, from);
  if (at < 0) throw new Refusal(DAMAGED);
  return at;
}

/** One pass with no tree: a worker has no DOMParser, and a sheet can hold millions of elements. */
export function scanXml(xml: string, visitor: XmlVisitor): void {
  let depth = 0;
  for (let at = 0, start = xml.indexOf('<'); start >= 0; start = xml.indexOf('<', at)) {
    if (start > at) visitor.text?.(unescape(xml.slice(at, start)));
    const first = xml.charCodeAt(start + 1);
    if (first === BANG || first === QUERY) {
      const isData = xml.startsWith('<![CDATA[', start);
      const mark = isData ? ']]>' : xml.startsWith('<!--', start) ? '-->' : '>';
      const end = find(xml, mark, start);
      if (isData) visitor.text?.(xml.slice(start + 9, end));
      at = end + mark.length;
      continue;
    }

    let nameStart = start + (first === SLASH ? 2 : 1);
    let code: number;
    for (at = nameStart; (code = xml.charCodeAt(at)) > SPACE && code !== CLOSE && code !== SLASH; at++) {
      if (code === COLON) nameStart = at + 1;
    }
    const nameEnd = at;
    for (; (code = xml.charCodeAt(at)) !== CLOSE; at++) {
      if (at >= xml.length) throw new Refusal(DAMAGED);
      if (code === QUOTE || code === APOSTROPHE) at = find(xml, xml[at], at + 1);
    }

    const name = xml.slice(nameStart, nameEnd);
    if (first !== SLASH) {
      depth++;
      visitor.open(name, xml.slice(nameEnd, at));
    }
    if (first === SLASH || xml.charCodeAt(at - 1) === SLASH) {
      depth--;
      visitor.close?.(name);
    }
    at++;
  }
  // A sheet that is cut short must not pass for a shorter table.
  if (depth !== 0) throw new Refusal(DAMAGED);
}

/** The value of the first attribute of this name, whatever its prefix. */
export function attribute(attributes: string, name: string): string | undefined {
  for (let at = attributes.indexOf('='); at >= 0;) {
    let nameEnd = at;
    while (attributes.charCodeAt(nameEnd - 1) <= SPACE) nameEnd--;
    while (attributes.charCodeAt(at) <= SPACE || attributes.charCodeAt(at) === EQUALS) at++;
    const end = find(attributes, attributes[at], at + 1);
    const before = attributes.charCodeAt(nameEnd - name.length - 1);
    if ((before <= SPACE || before === COLON) && attributes.startsWith(name, nameEnd - name.length)) {
      return unescape(attributes.slice(at + 1, end));
    }
    at = attributes.indexOf('=', end);
  }
  return undefined;
}

export const isSet = (attributes: string, name: string): boolean =>
  ['1', 'true'].includes(attribute(attributes, name) ?? '');
