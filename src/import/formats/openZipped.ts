import { zipSync } from 'fflate';
import { notASpreadsheet, PASSWORD_PROTECTED, Refusal } from '../refusal';
import type { Sheet } from '../cells/sheet';
import { readOds } from './ods';
import { readXlsx } from './xlsx';
import { Archive } from './zip';

/**
 * Reads xlsx and ods. The rarer xlsb and Numbers files come back as bytes for SheetJS,
 * already unpacked, because it would unpack them without any limit.
 */
export function readZipped(bytes: Uint8Array): Sheet[] | Uint8Array {
  const archive = new Archive(bytes);
  if (archive.has('word/document.xml')) throw notASpreadsheet('a Word document');
  if (archive.has('ppt/presentation.xml')) throw notASpreadsheet('a presentation');
  if (archive.has('xl/workbook.bin') || archive.has('Index/Document.iwa')) {
    return zipSync(Object.fromEntries(archive.names.map((name) => [name, archive.bytes(name)])), {
      level: 0,
    });
  }
  if (archive.has('_rels/.rels')) return readXlsx(archive);
  if (!archive.has('META-INF/manifest.xml')) throw notASpreadsheet('a zip archive');
  if (archive.text('META-INF/manifest.xml').includes('encryption-data'))
    throw new Refusal(PASSWORD_PROTECTED);
  if (archive.has('mimetype') && !archive.text('mimetype').includes('spreadsheet')) {
    throw notASpreadsheet('a document');
  }
  return readOds(archive.text('content.xml'), archive.has('styles.xml') ? archive.text('styles.xml') : '');
}
