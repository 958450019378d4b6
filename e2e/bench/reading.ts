import { read, utils, write } from '@e965/xlsx';
import Papa from 'papaparse';
import { openSpreadsheets } from '../../src/import/importer';
import { portfolioCost } from '../../src/model/portfolio';
import { generatePortfolio, toCsv } from '../../src/testing/generate';
import { check, figure, median, printHead, printRow, timed } from './report';

const SIZES = [500, 5000, 20_000];
const RUNS = 3;

const text = (rows) => Buffer.from(Papa.unparse(rows));

function asWorkbook(rows, bookType) {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows, { dense: true }), 'Projects');
  return write(book, { type: 'buffer', bookType, compression: true, bookSST: true });
}

const asPage = (rows) =>
  Buffer.from(`<table>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`);

/** Each turns the rows of a plain table into the files of an upload. */
const UPLOADS = {
  CSV: (rows) => [text(rows)],
  xlsx: (rows) => [asWorkbook(rows, 'xlsx')],
  ods: (rows) => [asWorkbook(rows, 'ods')],
  HTML: (rows) => [asPage(rows)],
  'CSV, a row for each year': ([head, ...rows]) => [
    text([
      [...head.slice(0, 4), 'Year', 'Cost'],
      ...rows.flatMap((row) =>
        row.slice(4).flatMap((cost, k) => (cost ? [[...row.slice(0, 4), k + 1, cost]] : [])),
      ),
    ]),
  ],
  'CSV, scores and costs apart': (rows) => [
    text(rows.map((row) => row.slice(0, 4))),
    text(rows.map((row) => [row[0], ...row.slice(4)])),
  ],
};

async function timeReading(files, portfolio, name) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const { imported } = (await openSpreadsheets(files.map((bytes, i) => ({ name: `File ${i}`, bytes }))))();
    times.push(performance.now() - start);
    check(
      imported && portfolioCost(imported.portfolio) === portfolioCost(portfolio),
      `${name} of ${portfolio.name} was not read as written`,
    );
  }
  return median(times);
}

export async function reading() {
  const portfolios = SIZES.map((size) => generatePortfolio(size, 1));
  const tables = portfolios.map((portfolio) => Papa.parse(toCsv(portfolio), { dynamicTyping: true }).data);
  printHead('Bytes to portfolio, ms', 'Upload', ...SIZES.map((size) => `${figure(size)} projects`));
  for (const [name, filesOf] of Object.entries(UPLOADS)) {
    const uploads = tables.map(filesOf);
    const times = [];
    for (const [i, files] of uploads.entries()) times.push(await timeReading(files, portfolios[i], name));
    printRow(name, ...times);
    if (name === 'xlsx' || name === 'ods')
      printRow(
        `${name}, SheetJS parsing alone`,
        ...uploads.map(([bytes]) => timed(() => read(bytes, { dense: true })).ms),
      );
  }
}
