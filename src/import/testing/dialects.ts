import fc from 'fast-check';
import { plainAmount } from '../../model/money';
import type { Project } from '../../model/portfolio';
import { formatted, sheet, workbook } from './workbooks';

const id = fc.oneof(
  fc.constantFrom(
    '007',
    '1.10',
    'Total eclipse lily',
    'Pawpaw, four-petal',
    '"Ghost" orchid',
    'a;b|c',
    'two\nlines',
    '蘭',
  ),
  fc.string({ minLength: 1, unit: 'grapheme-ascii' }).map((text) => `${text}é`.trim()),
);
const score = fc.integer({ min: 0, max: 100 }).map((hundredths) => hundredths / 100);
const cost = fc.integer({ min: 1, max: 2e9 });

export const projects: fc.Arbitrary<Project[]> = fc.uniqueArray(
  fc.record(
    {
      id,
      benefit: fc.nat(99_999).map((hundredths) => hundredths / 100),
      uniqueness: score,
      feasibility: score,
      costs: fc
        .tuple(fc.array(fc.oneof(fc.constant(0), cost), { maxLength: 12 }), cost)
        .map(([early, last]) => [...early, last]),
    },
    { noNullPrototype: true },
  ),
  { minLength: 1, maxLength: 8, selector: (project) => project.id },
);

export const dialects = fc.record({
  format: fc.constantFrom(...(['utf-8', 'utf-16le', 'utf-16be', 'xlsx', 'ods', 'biff8'] as const)),
  byteOrderMark: fc.boolean(),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  marks: fc.constantFrom(['.', ''], ['.', ','], ['.', '’'], [',', ''], [',', '.'], [',', '\u00a0']),
  money: fc.constantFrom(['#', '$'], [' $# ', '$'], ['# €', '€'], ['CHF #', 'CHF']),
  zero: fc.constantFrom('', '0', '-', '—'),
  years: fc.constantFrom('Year # cost', 'Y#', 'calendar', 'fiscal'),
  percent: fc.boolean(),
  numbersAsText: fc.boolean(),
  title: fc.boolean(),
  totals: fc.boolean(),
  rotation: fc.nat(20),
});

type Dialect = typeof dialects extends fc.Arbitrary<infer Value> ? Value : never;

function yearHeading(year: number, { years }: Dialect): string {
  if (years === 'calendar') return String(2029 + year);
  return years === 'fiscal' ? `FY${29 + year}` : years.replace('#', String(year + 1));
}

function encode(text: string, { format, byteOrderMark }: Dialect): Uint8Array {
  const bytes = Buffer.from((byteOrderMark ? '\ufeff' : '') + text, format === 'utf-8' ? 'utf8' : 'utf16le');
  return format === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Returns the file, and the currency that it shows. */
export function writeInDialect(all: Project[], dialect: Dialect): { bytes: Uint8Array; currency: string } {
  const { format, marks, money, separator } = dialect;
  const isText = format === 'utf-8' || format === 'utf-16le' || format === 'utf-16be';
  const asText = isText || dialect.numbersAsText;
  const decimal = (text: string) =>
    text.replace(/\B(?=(\d{3})+\.)|\./g, (mark) => (mark ? marks[0] : marks[1]));
  const amount = (cents = 0) => {
    if (!asText) return formatted(cents / 100, '0.00');
    return cents === 0 ? dialect.zero : money[0].replace('#', decimal(plainAmount(cents)));
  };
  const number = (value: number) => (asText ? decimal(value.toFixed(2)) : value);
  const share = (value: number) =>
    asText && dialect.percent ? `${Math.round(value * 100)}%` : number(value);

  const years = [...Array(Math.max(...all.map(({ costs }) => costs.length))).keys()];
  const sums = years.map((year) => all.reduce((total, { costs }) => total + (costs[year] ?? 0), 0));
  const table = [
    [
      'Project ID',
      'BENEFIT',
      'Taxonomic uniqueness',
      'Probability of success',
      ...years.map((year) => yearHeading(year, dialect)),
    ],
    ...all.map((p) => [
      p.id,
      number(p.benefit),
      share(p.uniqueness),
      share(p.feasibility),
      ...years.map((year) => amount(p.costs[year])),
    ]),
    ...(dialect.totals ? [['Total', '', '', '', ...sums.map((cents) => amount(cents))]] : []),
  ].map((row) => row.map((_, i) => row[(i + dialect.rotation) % row.length]));
  const rows = dialect.title
    ? [['Recovery fund, second round'], [], ...table, [], ['Note: a draft.']]
    : table;

  const currency = asText ? money[1] : '$';
  if (!isText) return { bytes: workbook({ Data: sheet(rows) }, format), currency };
  const field = (text: string) =>
    /["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  const text = rows
    .map((row) => row.map((cell) => field(String(cell))).join(separator))
    .join(dialect.lineEnd);
  return { bytes: encode(text, dialect), currency };
}
