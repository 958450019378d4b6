// The formats left to SheetJS: xls, xlsb, Numbers, and Excel 2003's XML.
import { CFB, read, set_cptable } from '@e965/xlsx';
import type { CellObject, ColInfo, RowInfo, WorkBook, WorkSheet } from '@e965/xlsx';
import { numberCell, parseNumberFormat } from '../cells/display';
import { notASpreadsheet, PASSWORD_PROTECTED, Refusal } from '../refusal';
import { CellAllowance, textCell } from '../cells/sheet';
import type { Cell, NumberFormat, Row, Sheet, Span } from '../cells/sheet';

/** SheetJS takes the marks of a CDATA section for text. */
const withoutCdata = (xml: string): string =>
  xml.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, text: string) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  );

const hiddenSpans = (lines: readonly (RowInfo | ColInfo)[] | undefined, first: number): Span[] =>
  (lines ?? []).flatMap((line, index): Span[] => (line?.hidden ? [[index + first, index + first]] : []));

function toSheets(workbook: WorkBook): Sheet[] {
  const allowance = new CellAllowance();
  const from1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  const formats = new Map<string, NumberFormat>();

  function toCell({ t: type, v: value, f: formula, w: shown, z: code }: CellObject): Cell | undefined {
    if (type === 'e') return { kind: 'error', shown: shown ?? '#VALUE!' };
    if (type === 'z' || value === undefined || Number.isNaN(value)) {
      return formula ? { kind: 'uncalculated', shown: `=${formula}` } : undefined;
    }
    if (type === 'b') return { kind: 'boolean', shown: value ? 'TRUE' : 'FALSE' };
    if (value instanceof Date) return { kind: 'date', shown: shown ?? value.toISOString().slice(0, 10) };
    if (typeof value !== 'number') return textCell(String(value));
    const key = String(code ?? 'General');
    if (!formats.has(key)) formats.set(key, parseNumberFormat(key));
    return numberCell(value, formats.get(key), from1904);
  }

  function toRows(sheet: WorkSheet): Row[] {
    const rows: Row[] = [];
    for (const [index, stored] of Object.entries<CellObject[]>(sheet['!data'] ?? [])) {
      const cells: Cell[] = [];
      for (const [column, object] of Object.entries(stored ?? [])) {
        const cell = object && toCell(object);
        if (!cell) continue;
        allowance.spend(cells.length ? 0 : 1, 1);
        cells[Number(column)] = cell;
      }
      if (cells.length > 0) rows.push({ number: Number(index) + 1, cells });
    }
    return rows;
  }

  return workbook.SheetNames.map((name, index) => {
    const sheet = workbook.Sheets[name];
    return {
      name,
      hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
      rows: toRows(sheet),
      merges: (sheet['!merges'] ?? []).map(({ s, e }) => ({
        top: s.r + 1,
        left: s.c,
        bottom: e.r + 1,
        right: e.c,
      })),
      hiddenRows: hiddenSpans(sheet['!rows'], 1),
      hiddenColumns: hiddenSpans(sheet['!cols'], 0),
    };
  });
}

/** Excel 95 and earlier store text in a code page; later versions use Unicode. */
export function needsCodePages(bytes: Uint8Array): boolean {
  if (bytes[0] !== 0xd0) return bytes[0] === 0x09;
  const container = CFB.read(bytes, { type: 'array' });
  const has = (stream: string): boolean => Boolean(CFB.find(container, stream));
  if (has('EncryptedPackage')) throw new Refusal(PASSWORD_PROTECTED);
  if (has('Workbook')) return false;
  if (has('Book')) return true;
  throw notASpreadsheet(has('WordDocument') ? 'a Word document' : 'an Office document');
}

export function readWithSheetJs(content: Uint8Array | string, codePages?: unknown): Sheet[] {
  if (codePages) set_cptable(codePages);
  try {
    const isText = typeof content === 'string';
    const [data, type] = isText ? [withoutCdata(content), 'string' as const] : [content, 'array' as const];
    // `cellStyles` is what brings hidden rows.
    return toSheets(read(data, { type, dense: true, cellStyles: true, cellHTML: false }));
  } catch (error) {
    throw error instanceof Error && /password|encrypt/i.test(error.message)
      ? new Refusal(PASSWORD_PROTECTED)
      : error;
  }
}
