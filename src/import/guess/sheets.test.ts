import { describe, expect, test } from 'vitest';
import {
  agreed,
  amountsOf,
  column,
  complaints,
  HEADER,
  idsOf,
  imported,
  LILY,
  lines,
  MINT,
  read,
  typed,
} from '../testing/reading';
import { sheet, TABLE, workbook } from '../testing/workbooks';

const SCORES = 'id,Benefit,Uniqueness,Feasibility';
const scores = lines(`${SCORES},Region`, '007,1,1,1,North', 'Lily,2,1,1,South');

describe('scores and costs apart', () => {
  test('files are joined by id, whatever their order and case', async () => {
    const result = await imported({
      'costs.csv': lines('Project,2027,2028', 'LILY,3,4', '7,1,2', 'Total,4,6'),
      'scores.csv': scores,
    });
    expect(amountsOf(result)).toEqual({ '007': [1, 2], Lily: [3, 4] });
    expect(result).toMatchObject({
      firstYear: 2027,

      portfolio: { name: 'costs.csv and scores.csv', textColumns: ['Region'] },
    });
  });

  test('ids that are on one side only are one question, and can be retyped', async () => {
    const files = { scores, costs: lines('id,Year 1', '007,1', 'Lilly,3') };
    expect(await complaints(files)).toMatch(/matches no project.*"Lilly"[^]*no cost in any year: "Lily"/);
    expect(amountsOf(await agreed(files, 'Leave them out'))).toEqual({ '007': [1] });
    expect(amountsOf(await imported(files, typed({ A3: 'Lily' }, 1)))).toEqual({ '007': [1], Lily: [3] });
  });

  test('a half that lacks a known heading is joined once the user names the column', async () => {
    const files = {
      scores: lines('id,Merit,Uniqueness,Feasibility', 'a,2,1,1'),
      costs: lines('id,Year 1', 'a,5'),
    };
    expect(amountsOf(await agreed(files, column('B', 'benefit')))).toEqual({ a: [5] });
  });

  test('two spellings of one id are not added up unasked', async () => {
    expect(await complaints({ scores, costs: lines('id,Year 1', '007,1', 'Lily,3', 'lily,3') })).toContain(
      '"lily"',
    );
  });

  test('a bad cell names its sheet', async () => {
    expect(await complaints({ scores, costs: lines('id,Year 1', '007,1', 'Lily,TBD') })).toContain(
      'Sheet "costs": Cell B3, "TBD"',
    );
  });

  test('the costs may have any shape, and are held against a total beside the scores', async () => {
    const files = {
      scores: lines(`${SCORES},Total cost`, 'a,1,1,1,350'),
      costs: lines('id,Year,Amount', 'a,2027,100', 'a,2028,200'),
    };
    expect(await complaints(files)).toContain('"a" has a total of 350.00, but its years add up to 300.00');
  });

  test('several sheets of costs can be added up', async () => {
    const result = await agreed({
      scores,
      staff: lines('id,Y1,Y2', '007,1,2', 'Lily,3,4'),
      travel: lines('id,Y1', '007,10'),
    });
    expect([amountsOf(result), result.asked]).toEqual([{ '007': [11, 2], Lily: [3, 4] }, ['costs']]);
  });
});

describe('a sheet for each group', () => {
  test('years are put in step, and a summary is left out', async () => {
    const [north, south] = [lines(`${SCORES},2027,2028`, MINT), lines(`${SCORES},2028,2029`, LILY)];
    const result = await agreed({ north, south, all: lines(`${SCORES},2027,2028`, MINT, LILY) });
    expect([amountsOf(result), result.firstYear]).toEqual([{ Mint: [100, 200], Lily: [0, 400, 50] }, 2027]);
  });

  test('one answer settles every sheet', async () => {
    const titled = (row) => lines('Costs in thousands', HEADER, row);
    const result = await agreed({ north: titled(MINT), south: titled(LILY) });
    expect([amountsOf(result), result.asked]).toEqual([
      { Mint: [100_000, 200_000], Lily: [400_000, 50_000] },
      ['projects', 'scale'],
    ]);
  });

  test('an id on two sheets is asked about', async () => {
    const result = await agreed(
      { north: lines(HEADER, MINT), south: lines(HEADER, 'Mint,1,1,1,5,5') },
      'Read "north" and',
    );
    expect(Object.keys(amountsOf(result))).toEqual(['Mint (north)', 'Mint (south)']);
  });

  test('different currencies are asked about', async () => {
    const files = { north: lines(HEADER, 'a,1,1,1,£5'), south: lines(HEADER, 'b,1,1,1,€5') };
    expect(await complaints(files)).toContain('more than one currency');
  });
});

describe('the choice of a sheet', () => {
  test('a hidden sheet does not win unasked', async () => {
    expect(
      await complaints(workbook({ About: sheet([['Hello']]), Old: sheet(TABLE) }, 'xlsx', ['Old'])),
    ).toContain('the workbook hides it');
  });

  test('nor does a smaller one, over headings that we do not know', async () => {
    const files = {
      small: lines(HEADER, 'x,1,1,1,5,5'),
      ours: lines('Laji,Hyöty,Harvinaisuus,Toteutus,Eka,Toka', MINT, LILY),
    };
    expect(idsOf(await agreed(files))).toEqual(['x', 'Mint', 'Lily']);
  });

  test('an exact copy needs no question', async () => {
    expect((await imported(workbook({ Data: sheet(TABLE), Copy: sheet(TABLE) }))).summary).toContain(
      'from sheet “Data”',
    );
  });

  test('a refusal names the file at fault', async () => {
    expect(await read({ scores, 'report.pdf': '%PDF-1.7' })).toEqual({
      file: 'report.pdf',
      refusal: expect.stringContaining('a PDF'),
    });
  });
});
