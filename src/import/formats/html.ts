// Web pages, and the HTML that many systems export under the name of an xls.
import { parse } from 'parse5';
import type { DefaultTreeAdapterTypes as Html } from 'parse5';
import { numberCell, parseNumberFormat } from '../cells/display';
import { CellAllowance, columnLetter, MAX_COLUMNS, textCell } from '../cells/sheet';
import type { Cell, Merge, Row, Sheet } from '../cells/sheet';
import { Refusal, TOO_MUCH_DATA } from '../refusal';
import { asSuperscript } from './superscript';

/** LibreOffice writes a cell's note as a `comment` element. */
const UNSEEN = new Set(['head', 'script', 'style', 'comment']);
const BLOCK = /^(?:br|p|div|li|h\d)$/;

const attribute = ({ attrs }: Html.Element, wanted: string): string | undefined =>
  attrs.find(({ name }) => name === wanted)?.value;

const children = ({ childNodes }: Html.ParentNode, ...tags: string[]): Html.Element[] =>
  childNodes.filter(
    (node): node is Html.Element => 'tagName' in node && (tags.length === 0 || tags.includes(node.tagName)),
  );

const descendants = (node: Html.ParentNode, tag: string): Html.Element[] =>
  children(node).flatMap((child) => [...(child.tagName === tag ? [child] : []), ...descendants(child, tag)]);

const isUnseen = (element: Html.Element): boolean =>
  UNSEEN.has(element.tagName) ||
  attribute(element, 'hidden') !== undefined ||
  /display: *none/i.test(attribute(element, 'style') ?? '') ||
  /msocom/i.test(attribute(element, 'class') ?? '');

/** What a browser shows, apart from tables, which are read by themselves. */
function shownText({ childNodes }: Html.ParentNode): string {
  const pieces = childNodes.map((node) => {
    if ('value' in node) return node.value.replace(/[ \t\r\n]+/g, ' ');
    if (!('tagName' in node) || isUnseen(node) || node.tagName === 'table') return '';
    const text = shownText(node);
    if (node.tagName === 'sup' || /vertical-align: *super/i.test(attribute(node, 'style') ?? ''))
      return asSuperscript(text);
    return BLOCK.test(node.tagName) ? `\n${text}\n` : text;
  });
  return pieces
    .join('')
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n[ \n]*/g, '\n');
}

/** LibreOffice and Excel store the whole number beside the rounded text. */
function readCell(element: Html.Element): Cell | undefined {
  const shown = textCell(shownText(element));
  const stored = attribute(element, 'sdval') ?? attribute(element, 'x:num');
  const code = attribute(element, 'sdnum')?.split(';').slice(2).join(';');
  if (!shown || !stored || !Number.isFinite(Number(stored)) || code === 'BOOLEAN') return shown;
  const cell = numberCell(
    Number(stored),
    parseNumberFormat(code || (shown.endsWith('%') ? '0%' : 'General')),
    false,
  );
  return typeof cell === 'object' && cell.kind === 'number' ? { ...cell, shown } : cell;
}

/** The classes that the page's style sheets strike through. */
const struckClasses = (page: Html.Document): Set<string> =>
  new Set(
    descendants(page, 'style')
      .flatMap((style) => shownText(style).split('}'))
      .filter((rule) => rule.includes('line-through'))
      .flatMap((rule) => /\.([\w-]+) *$/.exec(rule.split('{')[0])?.[1] ?? []),
  );

function strikes(element: Html.Element, classes: ReadonlySet<string>): boolean {
  return (
    ['s', 'strike', 'del'].includes(element.tagName) ||
    (attribute(element, 'style') ?? '').includes('line-through') ||
    (attribute(element, 'class') ?? '').split(' ').some((name) => classes.has(name))
  );
}

const isStruck = (element: Html.Element, classes: ReadonlySet<string>): boolean =>
  strikes(element, classes) || children(element).some((child) => isStruck(child, classes));

/** Google Sheets draws the column letters and the row numbers as cells. */
function hasRulers([first]: readonly Html.Element[]): boolean {
  const labels = first ? children(first, 'td', 'th').map((cell) => shownText(cell).trim()) : [];
  const letters = labels.filter(Boolean);
  return labels[0] === '' && letters.length > 1 && letters.every((text, i) => text === columnLetter(i));
}

function sheetOf(table: Html.Element, classes: ReadonlySet<string>, allowance: CellAllowance): Sheet {
  const lines = ['thead', 'tbody', 'tfoot']
    .flatMap((tag) => children(table, tag))
    .flatMap((part) => children(part, 'tr'));
  const ruler = Number(hasRulers(lines));
  const isSpacer = (element: Html.Element): boolean =>
    /freezebar-cell/.test(attribute(element, 'class') ?? '');
  const grid = lines
    .slice(ruler)
    .map((line) => ({ line, elements: children(line, 'td', 'th').slice(ruler) }))
    .filter(({ elements }) => elements.length === 0 || !elements.every(isSpacer));
  const rows: Row[] = [];
  const merges: Merge[] = [];
  /** By column, the last row that a cell from above reaches down to. */
  const coveredTo: number[] = [];

  grid.forEach(({ line, elements }, i) => {
    const number = i + 1;
    const cells: Cell[] = [];
    const struck: number[] = [];
    let column = 0;
    for (const element of elements.filter((element) => !isSpacer(element))) {
      while (coveredTo[column] >= number) column++;
      const span = (name: string): number => Math.max(1, parseInt(attribute(element, name) ?? '') || 1);
      const [right, bottom] = [column + span('colspan') - 1, number + span('rowspan') - 1];
      if (right >= MAX_COLUMNS) throw new Refusal(TOO_MUCH_DATA);
      const cell = readCell(element);
      if (cell) {
        allowance.spend(cells.length ? 0 : 1, 1);
        cells[column] = cell;
        if (strikes(line, classes) || isStruck(element, classes)) struck.push(column);
        if (right > column || bottom > number) merges.push({ top: number, left: column, bottom, right });
      }
      if (bottom > number)
        for (let covered = column; covered <= right; covered++) coveredTo[covered] = bottom;
      column = right + 1;
    }
    if (cells.length > 0) rows.push({ number, cells, struck });
  });
  return { rows, merges, hiddenRows: [], hiddenColumns: [] };
}

/** Each table is a sheet. */
export function readHtml(text: string): Sheet[] {
  const page = parse(text);
  const classes = struckClasses(page);
  const allowance = new CellAllowance();
  const tables = descendants(page, 'table');
  const around = [page, ...descendants(page, 'comment')].flatMap((node) => shownText(node).split('\n'));
  return tables.map((table, i) => {
    const [caption] = children(table, 'caption').map((element) => shownText(element).trim());
    const name = tables.length > 1 ? caption || `Table ${i + 1}` : undefined;
    return {
      ...sheetOf(table, classes, allowance),
      name,
      asides: [caption ?? '', ...(i === 0 ? around : [])],
    };
  });
}
