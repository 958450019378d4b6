import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { dialects, projects, writeInDialect } from './testing/dialects';
import { agreed, fixture, obstacles, read } from './testing/reading';

const SEED = 2020;

/** Random values are often far apart, which is the only doubt that may come up. */
async function asWritten(bytes) {
  const isTossUp = !(await read(bytes)).imported;
  const result = await agreed(bytes, ...(isTossUp ? ['No, it is right'] : []));
  expect(result.asked.filter((kind) => !kind.startsWith('odd'))).toEqual([]);
  return result;
}

test('a random portfolio written in a random dialect reads back the same', async () => {
  await fc.assert(
    fc.asyncProperty(projects, dialects, async (written, dialect) => {
      const { bytes, currency } = writeInDialect(written, dialect);
      const { portfolio, firstYear } = await asWritten(bytes);
      expect([portfolio.currency, portfolio.projects]).toEqual([currency, written]);
      expect(firstYear).toBe(dialect.years.includes('#') ? undefined : 2029);
    }),
    { seed: SEED, numRuns: 200 },
  );
});

/** Random bytes seldom get past the first check, so most of these are real files with bytes changed. */
const spoiled = (...names: string[]) =>
  fc
    .tuple(
      fc.constantFrom(...names),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 12 }),
    )
    .map(([name, changes]) => {
      const bytes = fixture(`same/${name}`);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      return bytes;
    });

async function expectPortfolioOrProblem(bytes: Uint8Array): Promise<string | undefined> {
  const reading = await read(bytes);
  if ('refusal' in reading) {
    expect(reading.refusal).toMatch(/^[A-Z].+\. .+\.$/);
    return reading.refusal;
  }
  for (const { cells, message } of reading.review.badCells)
    expect(message).toContain(`Cell ${cells[0].address}`);
  if (!reading.imported) {
    expect(obstacles(reading.review)).not.toEqual([]);
    return undefined;
  }
  const all = reading.imported.portfolio.projects;
  expect(new Set(all.map(({ id }) => id).filter(Boolean)).size).toBe(all.length);
  for (const { benefit, uniqueness, feasibility, costs } of all) {
    expect([benefit, uniqueness, 1 - uniqueness, feasibility, 1 - feasibility].every((n) => n >= 0)).toBe(
      true,
    );
    expect(costs.every((cents) => Number.isSafeInteger(cents) && cents >= 0)).toBe(true);
    expect(costs.at(-1)).toBeGreaterThan(0);
  }
  return undefined;
}

test('arbitrary bytes give a portfolio, a located problem or a refusal', async () => {
  // SheetJS logs every record of a spoiled xls that it does not know.
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const bytes = fc.oneof(
    fc.uint8Array({ maxLength: 400, size: 'max' }),
    spoiled('formulas.xlsx', 'libreoffice.ods', 'excel-97.xls'),
  );
  await fc.assert(
    fc.asyncProperty(bytes, async (content) => void (await expectPortfolioOrProblem(content))),
    { seed: SEED, numRuns: 300 },
  );
});

test('spoiled text never trips the reader itself', async () => {
  const bytes = spoiled('accounting.csv', 'german-excel.csv', 'title-totals-notes.csv', 'unicode-text.txt');
  await fc.assert(
    fc.asyncProperty(bytes, async (content) => {
      expect((await expectPortfolioOrProblem(content)) ?? '').not.toMatch(/damaged|failed to make sense/);
    }),
    { seed: SEED, numRuns: 200 },
  );
});
