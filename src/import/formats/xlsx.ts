// Read here, not by SheetJS, which unpacks a zip without any limit and does not see strike-through.
import { numberCell } from '../cells/display';
import { DAMAGED, Refusal } from '../refusal';
import { asSuperscript } from './superscript';
import { CellAllowance, MAX_COLUMNS, parseAddress, textCell } from '../cells/sheet';
import type { Cell, Merge, Row, Sheet, Span } from '../cells/sheet';
import { readStyles } from './xlsxStyles';
import type { Style } from './xlsxStyles';
import { attribute, isSet, scanXml } from './xml';
import type { Archive } from './zip';

interface Workbook {
  readonly strings: readonly string[];
  /** By style index. */
  readonly styles: readonly Style[];
  readonly from1904: boolean;
  /** Set by programs that write formulas without working them out. */
  readonly awaitsCalculation: boolean;
  readonly allowance: CellAllowance;
}

const styleOf = (attributes: string, { styles }: Workbook): Style | undefined =>
  styles[Number(attribute(attributes, 's') ?? 0)];

const unescapeText = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Follows "./" and "../", from the folder of the part that names the path. */
function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** The parts that a part refers to, with their paths from the root of the archive. */
function readRelations(archive: Archive, part: string): { id?: string; type?: string; path: string }[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const relations: ReturnType<typeof readRelations> = [];
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  scanXml(archive.has(list) ? archive.text(list) : '', {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const target = attribute(attributes, 'Target') ?? '';
      relations.push({
        id: attribute(attributes, 'Id'),
        type: attribute(attributes, 'Type')?.split('/').at(-1),
        path: resolve(folder, target),
      });
    },
  });
  return relations;
}

/** Whether the text that follows a tag is raised, given whether it was before. Each run starts afresh. */
const isRaisedAfter = (name: string, attributes: string, before: boolean): boolean =>
  name === 'vertAlign'
    ? attribute(attributes, 'val') === 'superscript'
    : before && name !== 'r' && name !== 'si' && name !== 'c';

/** The text of each shared string, or of each comment. */
function readTexts(xml: string, element: 'si' | 'comment'): string[] {
  const strings: string[] = [];
  let text = '';
  let inText = false;
  let inPronunciation = false;
  let isRaised = false;
  scanXml(xml, {
    open(name, attributes) {
      isRaised = isRaisedAfter(name, attributes, isRaised);
      if (name === element) text = '';
      if (name === 'rPh') inPronunciation = true;
      inText = name === 't' && !inPronunciation;
    },
    close(name) {
      inText = false;
      if (name === 'rPh') inPronunciation = false;
      if (name === element) strings.push(unescapeText(text));
    },
    text(piece) {
      if (inText) text += isRaised ? asSuperscript(piece) : piece;
    },
  });
  return strings;
}

function storedCell(attributes: string, value: string, workbook: Workbook): Cell | undefined {
  const type = attribute(attributes, 't') ?? 'n';
  if (type === 'str' || type === 'inlineStr') return textCell(unescapeText(value));
  if (value.trim() === '') return undefined;
  if (type === 's') return textCell(workbook.strings[Number(value)]);
  if (type === 'b') return { kind: 'boolean', shown: value === '0' ? 'FALSE' : 'TRUE' };
  if (type === 'e') return { kind: 'error', shown: value };
  if (type === 'd') return { kind: 'date', shown: value.slice(0, 10) };
  return numberCell(Number(value), styleOf(attributes, workbook)?.format, workbook.from1904);
}

function readMerge(range: string): Merge {
  const [first, last = first] = range.split(':').map(parseAddress);
  return { top: first.row, left: first.column, bottom: last.row, right: last.column };
}

/** Plain sums and products of cells that are all above zero, or not worked out themselves. */
function cannotBeZero(formula: string, rows: ReadonlyMap<number, Row>): boolean {
  return formula
    .replace(/[$() ]/g, '')
    .split(/[+*/]/)
    .every((term) => {
      if (!/^[A-Z]{1,3}\d+$/.test(term)) return Number(term) > 0;
      const { row, column } = parseAddress(term);
      const cell = rows.get(row)?.cells[column];
      return (
        typeof cell === 'object' && (cell.kind === 'number' ? cell.value > 0 : cell.kind === 'uncalculated')
      );
    });
}

function readSheet(xml: string, workbook: Workbook): Sheet {
  const rows: Row[] = [];
  const merges: Merge[] = [];
  const hiddenRows: Span[] = [];
  const hiddenColumns: Span[] = [];
  const zeroFormulas: { cells: Cell[]; column: number; formula: string }[] = [];
  let someFormulaHasResult = false;

  let number = 0;
  let cells: Cell[] = [];
  let struck: number[] = [];
  let column = -1;
  let cellAttributes = '';
  let value: string | undefined;
  let inline: string | undefined;
  let formula: string | undefined;
  let inside = '';
  let inPronunciation = false;

  let isRaised = false;
  const strikes = workbook.styles.some((style) => style.struck);

  function closeCell(): void {
    // Some programs write a cell's text both inline and as its value.
    if (inline !== undefined && (value === undefined || attribute(cellAttributes, 't') === 'inlineStr'))
      value = inline;
    if (value === undefined && formula === undefined) return;
    let cell = value === undefined ? undefined : storedCell(cellAttributes, value, workbook);
    if (formula !== undefined) {
      const givesEmptyText = value !== undefined && attribute(cellAttributes, 't') === 'str';
      if (!cell && !givesEmptyText) cell = { kind: 'uncalculated', shown: `=${formula}` };
      else if (Number(value?.replace(',', '.')) === 0) zeroFormulas.push({ cells, column, formula });
      else someFormulaHasResult = true;
    }
    if (!cell) return;
    if (column < 0 || column >= MAX_COLUMNS || !(number > 0)) throw new Refusal(DAMAGED);
    workbook.allowance.spend(cells.length ? 0 : 1, 1);
    if (cells.length === 0) rows.push(strikes ? { number, cells, struck } : { number, cells });
    cells[column] = cell;
    if (strikes && styleOf(cellAttributes, workbook)?.struck) struck.push(column);
  }

  scanXml(xml, {
    open(name, attributes) {
      inside = inPronunciation ? '' : name;
      isRaised = isRaisedAfter(name, attributes, isRaised);
      if (name === 'c') {
        const address = attribute(attributes, 'r');
        column = address ? parseAddress(address).column : column + 1;
        cellAttributes = attributes;
        value = inline = formula = undefined;
      } else if (name === 'v') value = '';
      else if (name === 't') inline ??= '';
      else if (name === 'f') formula = '';
      else if (name === 'row') {
        number = Number(attribute(attributes, 'r') ?? number + 1);
        cells = [];
        struck = [];
        column = -1;
        if (attributes.includes('hidden') && isSet(attributes, 'hidden')) hiddenRows.push([number, number]);
      } else if (name === 'col' && isSet(attributes, 'hidden')) {
        hiddenColumns.push([
          Number(attribute(attributes, 'min')) - 1,
          Number(attribute(attributes, 'max')) - 1,
        ]);
      } else if (name === 'mergeCell') merges.push(readMerge(attribute(attributes, 'ref') ?? ''));
      else if (name === 'rPh') inPronunciation = true;
    },
    close(name) {
      inside = '';
      if (name === 'c') closeCell();
      else if (name === 'rPh') inPronunciation = false;
    },
    text(text) {
      if (inside === 'v') value += text;
      else if (inside === 't') inline += isRaised ? asSuperscript(text) : text;
      else if (inside === 'f') formula += text;
    },
  });

  // Some programs store 0, 0.0 or empty text as the result of every formula, and not all of them say so.
  if (zeroFormulas.length > 0) {
    const byNumber = new Map(rows.map((row) => [row.number, row]));
    for (const zero of zeroFormulas) {
      if ((workbook.awaitsCalculation && !someFormulaHasResult) || cannotBeZero(zero.formula, byNumber))
        zero.cells[zero.column] = { kind: 'uncalculated', shown: `=${zero.formula}` };
    }
  }
  return { rows: rows.sort((a, b) => a.number - b.number), merges, hiddenRows, hiddenColumns };
}

export function readXlsx(archive: Archive): Sheet[] {
  const main = readRelations(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? '';
  const relations = readRelations(archive, main);
  const part = (wanted: string, among = relations): string => {
    const path = among.find(({ type }) => type === wanted)?.path;
    return path && archive.has(path) ? archive.text(path) : '';
  };

  const tabs: string[] = [];
  let from1904 = false;
  let awaitsCalculation = false;
  scanXml(archive.text(main), {
    open(name, attributes) {
      if (name === 'sheet') tabs.push(attributes);
      if (name === 'workbookPr') from1904 ||= isSet(attributes, 'date1904');
      if (name !== 'calcPr') return;
      const isUnset = (flag: string): boolean => ['0', 'false'].includes(attribute(attributes, flag) ?? '');
      awaitsCalculation =
        isSet(attributes, 'fullCalcOnLoad') || isUnset('calcOnSave') || isUnset('calcCompleted');
    },
  });
  const workbook: Workbook = {
    strings: readTexts(part('sharedStrings'), 'si'),
    styles: readStyles(part('styles')),
    from1904,
    awaitsCalculation,
    allowance: new CellAllowance(),
  };

  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  return tabs.flatMap((tab) => {
    const relation = byId.get(attribute(tab, 'id'));
    if (relation?.type !== 'worksheet') return [];
    const name = unescapeText(attribute(tab, 'name') ?? '');
    const hidden = (attribute(tab, 'state') ?? 'visible') !== 'visible';
    const asides = readTexts(part('comments', readRelations(archive, relation.path)), 'comment');
    return [{ ...readSheet(archive.text(relation.path), workbook), name, hidden, asides }];
  });
}
