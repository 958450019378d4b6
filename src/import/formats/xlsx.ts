// Read here, not by SheetJS, which behind the zip guard takes about twice as long:
// too slow to show a plan for 5,000 projects in 1.5 s. See docs/spreadsheets.md.
import { numberCell, parseNumberFormat } from '../cells/display';
import { DAMAGED, Refusal } from '../refusal';
import { CellAllowance, MAX_COLUMNS, parseAddress, textCell } from '../cells/sheet';
import type { Cell, Merge, NumberFormat, Row, Sheet, Span } from '../cells/sheet';
import { attribute, isSet, scanXml } from './xml';
import type { Archive } from './zip';

interface Workbook {
  readonly strings: readonly string[];
  /** By style index. */
  readonly formats: readonly (NumberFormat | undefined)[];
  readonly from1904: boolean;
  /** Set by programs that write formulas without working them out. */
  readonly awaitsCalculation: boolean;
  readonly allowance: CellAllowance;
}

function builtInFormat(id: number): string | undefined {
  if (id === 2) return '0.00';
  if (id === 9 || id === 10) return '0%';
  const isDate =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? 'yyyy-mm-dd' : undefined;
}

const unescapeText = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The parts that a part refers to, with their paths from the root of the archive. */
function readRelations(archive: Archive, part: string): { id?: string; type?: string; path: string }[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const relations: ReturnType<typeof readRelations> = [];
  scanXml(archive.text(`${folder}_rels/${part.slice(folder.length)}.rels`), {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const target = attribute(attributes, 'Target') ?? '';
      relations.push({
        id: attribute(attributes, 'Id'),
        type: attribute(attributes, 'Type')?.split('/').at(-1),
        path: target.startsWith('/') ? target.slice(1) : (folder + target).replace(/[^/]+\/\.\.\//, ''),
      });
    },
  });
  return relations;
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  let text = '';
  let inText = false;
  let inPronunciation = false;
  scanXml(xml, {
    open(name) {
      if (name === 'si') text = '';
      if (name === 'rPh') inPronunciation = true;
      inText = name === 't' && !inPronunciation;
    },
    close(name) {
      inText = false;
      if (name === 'rPh') inPronunciation = false;
      if (name === 'si') strings.push(unescapeText(text));
    },
    text(piece) {
      if (inText) text += piece;
    },
  });
  return strings;
}

function readFormats(xml: string): (NumberFormat | undefined)[] {
  const byId = new Map<number, NumberFormat>();
  const formats: (NumberFormat | undefined)[] = [];
  let section = '';
  scanXml(xml, {
    open(name, attributes) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) section = name;
      if (name !== 'numFmt' && name !== 'xf') return;
      const id = Number(attribute(attributes, 'numFmtId'));
      if (section === 'numFmts') byId.set(id, parseNumberFormat(attribute(attributes, 'formatCode') ?? ''));
      if (section !== 'cellXfs') return;
      const builtIn = builtInFormat(id);
      if (builtIn && !byId.has(id)) byId.set(id, parseNumberFormat(builtIn));
      formats.push(byId.get(id));
    },
  });
  return formats;
}

function storedCell(attributes: string, value: string, workbook: Workbook): Cell | undefined {
  const type = attribute(attributes, 't') ?? 'n';
  if (type === 'str' || type === 'inlineStr') return textCell(unescapeText(value));
  if (value.trim() === '') return undefined;
  if (type === 's') return textCell(workbook.strings[Number(value)]);
  if (type === 'b') return { kind: 'boolean', shown: value === '0' ? 'FALSE' : 'TRUE' };
  if (type === 'e') return { kind: 'error', shown: value };
  if (type === 'd') return { kind: 'date', shown: value.slice(0, 10) };
  const format = workbook.formats[Number(attribute(attributes, 's') ?? 0)];
  return numberCell(Number(value), format, workbook.from1904);
}

function readMerge(range: string): Merge {
  const [first, last = first] = range.split(':').map(parseAddress);
  return { top: first.row, left: first.column, bottom: last.row, right: last.column };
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
  let column = -1;
  let cellAttributes = '';
  let value: string | undefined;
  let formula: string | undefined;
  let inside = '';
  let inPronunciation = false;

  function closeCell(): void {
    if (value === undefined && formula === undefined) return;
    let cell = value === undefined ? undefined : storedCell(cellAttributes, value, workbook);
    if (formula !== undefined) {
      const givesEmptyText = value !== undefined && attribute(cellAttributes, 't') === 'str';
      if (!cell && !givesEmptyText) cell = { kind: 'uncalculated', shown: `=${formula}` };
      else if (value === '0') zeroFormulas.push({ cells, column, formula });
      else someFormulaHasResult = true;
    }
    if (!cell) return;
    if (column < 0 || column >= MAX_COLUMNS || !(number > 0)) throw new Refusal(DAMAGED);
    workbook.allowance.spend(cells.length ? 0 : 1, 1);
    if (cells.length === 0) rows.push({ number, cells });
    cells[column] = cell;
  }

  scanXml(xml, {
    open(name, attributes) {
      inside = inPronunciation ? '' : name;
      if (name === 'c') {
        const address = attribute(attributes, 'r');
        column = address ? parseAddress(address).column : column + 1;
        cellAttributes = attributes;
        value = formula = undefined;
      } else if (name === 'v' || name === 't') value ??= '';
      else if (name === 'f') formula = '';
      else if (name === 'row') {
        number = Number(attribute(attributes, 'r') ?? number + 1);
        cells = [];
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
      if (inside === 'v' || inside === 't') value += text;
      else if (inside === 'f') formula += text;
    },
  });

  // Some of those programs store 0 as the result of every formula.
  if (workbook.awaitsCalculation && !someFormulaHasResult) {
    for (const zero of zeroFormulas)
      zero.cells[zero.column] = { kind: 'uncalculated', shown: `=${zero.formula}` };
  }
  return { rows: rows.sort((a, b) => a.number - b.number), merges, hiddenRows, hiddenColumns };
}

export function readXlsx(archive: Archive): Sheet[] {
  const main = readRelations(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? '';
  const relations = readRelations(archive, main);
  const part = (wanted: string): string => {
    const path = relations.find(({ type }) => type === wanted)?.path;
    return path && archive.has(path) ? archive.text(path) : '';
  };

  const tabs: string[] = [];
  let from1904 = false;
  let awaitsCalculation = false;
  scanXml(archive.text(main), {
    open(name, attributes) {
      if (name === 'sheet') tabs.push(attributes);
      if (name === 'workbookPr') from1904 ||= isSet(attributes, 'date1904');
      if (name === 'calcPr') awaitsCalculation = isSet(attributes, 'fullCalcOnLoad');
    },
  });
  const workbook: Workbook = {
    strings: readStrings(part('sharedStrings')),
    formats: readFormats(part('styles')),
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
    return [{ ...readSheet(archive.text(relation.path), workbook), name, hidden }];
  });
}
