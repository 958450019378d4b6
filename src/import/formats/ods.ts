// Read here, not by SheetJS, which loses hidden rows and accounting currencies, and unfolds repeats without limit.
import { isCurrency } from '../cells/currency';
import { Refusal, TOO_MUCH_DATA } from '../refusal';
import { CellAllowance, MAX_COLUMNS, textCell } from '../cells/sheet';
import type { Cell, Merge, Row, Sheet, Span } from '../cells/sheet';
import { OdsStyles } from './odsStyles';
import type { CellStyle } from './odsStyles';
import { asSuperscript } from './superscript';
import { attribute, scanXml } from './xml';

const MAX_SPACES = 100;

const repeats = (attributes: string, name: string): number =>
  Math.max(1, Math.floor(Number(attribute(attributes, name))) || 1);

const isHidden = (attributes: string): boolean =>
  (attribute(attributes, 'visibility') ?? 'visible') !== 'visible';

function numberCell(attributes: string, type: string, shown: string | undefined, style: CellStyle): Cell {
  const value = Number(attribute(attributes, 'value'));
  if (!Number.isFinite(value)) return { kind: 'error', shown: shown ?? '#NUM!' };
  const sign = shown?.replace(/[\d.,'’]*\d|[\s()−–-]/g, '') ?? '';
  const currency = sign && isCurrency(sign) ? sign : attribute(attributes, 'currency');
  const percent = type === 'percentage';
  const { abridged, suffixPower } = style;
  const isPlain = !currency && !percent && !abridged && !suffixPower;
  const format = isPlain ? undefined : { code: '', currency, percent, abridged, suffixPower };
  return { kind: 'number', value, format, shown };
}

function storedCell(attributes: string, text: string | undefined, style: CellStyle): Cell | undefined {
  const type = attribute(attributes, 'value-type');
  const shown = textCell(text ?? '');
  const formula = attribute(attributes, 'formula');
  if (formula !== undefined) {
    if (shown && /^(?:#[A-Z/0]+[!?]?|Err:\d+)$/.test(shown)) return { kind: 'error', shown };
    // A program that works a formula out also writes how its result is shown.
    if (text === undefined && type !== 'string' && !Number(attribute(attributes, 'value')))
      return { kind: 'uncalculated', shown: formula.replace(/^\w+:/, '') };
  }
  if (type === 'float' || type === 'currency' || type === 'percentage')
    return numberCell(attributes, type, shown, style);
  if (type === 'date' || type === 'time') {
    return {
      kind: 'date',
      shown: attribute(attributes, 'date-value')?.slice(0, 10) ?? shown ?? '',
      label: shown,
    };
  }
  if (type === 'boolean') return { kind: 'boolean', shown: shown ?? 'TRUE' };
  return shown ?? textCell(attribute(attributes, 'string-value') ?? '');
}

const newSheet = (name: string | undefined, hidden: boolean) => ({
  name,
  hidden,
  rows: [] as Row[],
  merges: [] as Merge[],
  hiddenRows: [] as Span[],
  hiddenColumns: [] as Span[],
  asides: [] as string[],
});

/** Reads content.xml and styles.xml of an ods file, or the whole of a flat one. */
export function readOds(xml: string, sharedStyles = ''): Sheet[] {
  const allowance = new CellAllowance();
  const sheets: Sheet[] = [];
  const styles = new OdsStyles();
  scanXml(sharedStyles, styles);
  let columnStyles: (string | undefined)[] = [];
  let rowStyle: string | undefined;
  let struck: number[] = [];
  let sheet = newSheet(undefined, false);
  let describedColumns = 0;
  let number = 1;
  let rowRepeats = 1;
  let cells: Cell[] = [];
  let filled = 0;
  let column = 0;
  let cellAttributes = '';
  let text: string | undefined;
  let inParagraph = false;
  let isRaised = false;
  /** Comments and drawings sit inside a cell, and have paragraphs of their own. */
  let asideDepth = 0;
  let inCell = false;

  function closeCell(): void {
    const times = repeats(cellAttributes, 'number-columns-repeated');
    const style = styles.of(attribute(cellAttributes, 'style-name') ?? rowStyle ?? columnStyles[column]);
    const cell = storedCell(cellAttributes, text, style);
    if (cell) {
      if (column + times > MAX_COLUMNS) throw new Refusal(TOO_MUCH_DATA);
      for (let i = 0; i < times; i++) cells[column + i] = cell;
      if (style.struck) for (let i = 0; i < times; i++) struck.push(column + i);
      filled += times;
    }
    if (cell && cellAttributes.includes('-spanned')) {
      const bottom = number + repeats(cellAttributes, 'number-rows-spanned') - 1;
      const right = column + repeats(cellAttributes, 'number-columns-spanned') - 1;
      sheet.merges.push({ top: number, left: column, bottom, right });
    }
    column += times;
    inCell = false;
  }

  function openInCell(name: string, attributes: string): void {
    if (asideDepth > 0 || (!inParagraph && name !== 'p')) asideDepth++;
    else if (name === 'p') {
      text = text === undefined ? '' : `${text}\n`;
      inParagraph = true;
    } else if (name === 's') text += ' '.repeat(Math.min(repeats(attributes, 'c'), MAX_SPACES));
    else if (name === 'span') isRaised = styles.raises(attribute(attributes, 'style-name'));
    else if (name === 'tab') text += '\t';
    else if (name === 'line-break') text += '\n';
  }

  scanXml(xml, {
    open(name, attributes) {
      if (inCell) openInCell(name, attributes);
      else if (name === 'table-cell' || name === 'covered-table-cell') {
        [inCell, cellAttributes, text] = [true, attributes, undefined];
      } else if (name === 'table-row') {
        [rowRepeats, cells, filled, column] = [repeats(attributes, 'number-rows-repeated'), [], 0, 0];
        [struck, rowStyle] = [[], attribute(attributes, 'default-cell-style-name')];
        if (isHidden(attributes)) sheet.hiddenRows.push([number, number + rowRepeats - 1]);
      } else if (name === 'table-column') {
        const first = describedColumns;
        describedColumns += repeats(attributes, 'number-columns-repeated');
        columnStyles.length = Math.min(describedColumns, MAX_COLUMNS);
        columnStyles.fill(attribute(attributes, 'default-cell-style-name'), first);
        if (isHidden(attributes)) sheet.hiddenColumns.push([first, describedColumns - 1]);
      } else if (name === 'table') {
        sheet = newSheet(
          attribute(attributes, 'name'),
          styles.hidesSheet(attribute(attributes, 'style-name')),
        );
        sheets.push(sheet);
        [number, describedColumns, columnStyles] = [1, 0, []];
      } else styles.open(name, attributes);
    },
    close(name) {
      if (asideDepth > 0) asideDepth--;
      else if (name === 'p') inParagraph = false;
      else if (name === 'span') isRaised = false;
      else if (name === 'table-cell' || name === 'covered-table-cell') closeCell();
      else if (name === 'table-row') {
        if (filled > 0) {
          allowance.spend(rowRepeats, filled * rowRepeats);
          for (let i = 0; i < rowRepeats; i++) sheet.rows.push({ number: number + i, cells, struck });
        }
        number += rowRepeats;
      } else styles.close(name);
    },
    text(piece) {
      if (inParagraph) text += isRaised ? asSuperscript(piece) : piece;
      else if (asideDepth > 0) sheet.asides.push(piece);
      else styles.text(piece);
    },
  });
  return sheets;
}
