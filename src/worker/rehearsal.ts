// While a file is being chosen, a small workbook is read, so that the importer is loaded and compiled when it comes.
import { strToU8, zipSync } from 'fflate';
import { TEMPLATE_HEADINGS } from '../export/template';
import { openSpreadsheets } from '../import/importer';

const relation = (type: string, target: string): string =>
  `<Relationships><Relationship Id="r" Type="/${type}" Target="${target}"/></Relationships>`;

const cell = (value: string | number): string =>
  typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;

export async function rehearse(): Promise<void> {
  const rows = [
    TEMPLATE_HEADINGS,
    ...[1, 2, 3, 4].map((k) => [`p${k}`, 'Fen sedge', 0.9, 0.5, 0.8, 1009 * k * k, 2000]),
  ];
  const parts = {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
    'xl/workbook.xml': '<workbook><sheet name="Projects" r:id="r"/></workbook>',
    'xl/_rels/workbook.xml.rels': relation('worksheet', 'sheet.xml'),
    'xl/sheet.xml': `<sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData>`,
  };
  const workbook = zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
  for (const bytes of [workbook, strToU8(rows.map((row) => row.join()).join('\n'))]) {
    const reading = (await openSpreadsheets([{ name: 'Rehearsal', bytes }]))();
    if (!('imported' in reading)) throw new Error('The rehearsal was not read.');
  }
}
