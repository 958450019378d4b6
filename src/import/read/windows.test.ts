import { describe, expect, test } from 'vitest';
import { windowRoleOf } from '../headings/windowHeadings';
import {
  agreed,
  amountsOf,
  badAddresses,
  column,
  complaints,
  imported,
  lines,
  notesOf,
  stopped,
  typed,
} from '../testing/reading';
import { formatted, sheet, workbook, xlsx } from '../testing/workbooks';

const SCORES = 'id,Benefit,Uniqueness,Feasibility';
const WINDOW = 'Earliest start,Latest start';
const table = (years, ...windows) =>
  lines(
    `${SCORES},${WINDOW},${years}`,
    ...windows.map((cells, i) => `P${i},2,0.5,0.8,${cells},${100 + i},70`),
  );
const plain = (...windows) => table('Year 1,Year 2', ...windows);
const dated = (...windows) => table('2027,2028', ...windows);
const windowsOf = ({ portfolio }) =>
  portfolio.projects.map(({ earliest = '', latest = '' }) => `${earliest}-${latest}`);
const cells = (...rows) =>
  sheet(rows.map((row) => row.split(',').map((text) => (/^\d+$/.test(text) ? Number(text) : text))));

describe('headings', () => {
  test.each(
    "Earliest start|Earliest start year|earliest_start|EarliestStart|Not before|Start no earlier than|Can't start before|Start (earliest)|Earliest possible start date|Earliest start (plan year)|Earliest year to start|Inicio más temprano|No antes de|Início mais cedo|Début au plus tôt|Frühester Beginn|Fruehester Start".split(
      '|',
    ),
  )('%s is the earliest start', (heading) => expect(windowRoleOf(heading)).toBe('earliest'));

  test.each(
    'Latest start|LATEST START YEAR|Start by|Must start by|No later than|Start no later than|Start-by year|Start deadline|Inicio más tardío|Fecha límite de inicio|Iniciar até|Début au plus tard|Spätester Start|Spätestes Startjahr'.split(
      '|',
    ),
  )('%s is the latest start', (heading) => expect(windowRoleOf(heading)).toBe('latest'));

  test.each(
    'Start year|Start|Latest|Latest estimate|Latest update|Earliest record|Latest finish|Finish no later than|No later than (finish)|Latest start (months)|Started by|Start-up cost|Latest year|Deadline|Start after'.split(
      '|',
    ),
  )('%s is neither', (heading) => expect(windowRoleOf(heading)).toBeUndefined());

  test('Earliest and Latest count side by side, as under a heading of two rows', async () => {
    const text = lines(',,,,Start,,Cost,', `${SCORES},Earliest,Latest,Year 1,Year 2`, 'A,1,1,1,2,4,50,60');
    expect(windowsOf(await imported(text))).toEqual(['2-4']);
    expect(windowsOf(await imported(lines(`${SCORES},Latest,Year 1`, 'A,1,1,1,2,5000')))).toEqual(['-']);
  });

  test('a plain start year is noted, and can be made the earliest', async () => {
    const text = lines(`${SCORES},Start year,Year 1`, 'A,1,1,1,3,5000');
    const result = await imported(text);
    expect(windowsOf(result)).toEqual(['-']);
    expect(notesOf(result)).toMatch(/column E \("Start year"\).*Earliest start under “Check the columns”/);
    expect(windowsOf(await imported(text, column('E', 'earliest')))).toEqual(['3-']);
  });
});

describe('values', () => {
  test('years of the plan', async () => {
    const result = await imported(plain('3,5', 'Year 3,', ',Y4', 'any,–', '2.0,n/a', 'now,2nd year'));
    expect(windowsOf(result)).toEqual(['3-5', '3-', '-4', '-', '2-', '-2']);
    expect(Object.keys(result.portfolio.projects[3])).not.toContain('earliest');
    expect(result.portfolio.textColumns).toBeUndefined();
    expect(amountsOf(result).P0).toEqual([100, 70]);
    expect(result.summary).toContain('with 5 start windows');
  });

  test.each(
    '2029|"2,029"|2.029|2 029|FY2029|FY29|2029/30|2029-03-01|2029-03-01 00:00:00|15/03/2029|1 March 2029|"March 1, 2029"|Mar-29|Q2 2029|Year 3 (2029)'.split(
      '|',
    ),
  )('%s counts from the first cost column', async (cell) =>
    expect(windowsOf(await imported(dated(`${cell},`)))).toEqual(['3-']),
  );

  test("a workbook's dates, but not a year in the format of a date", async () => {
    const book = (days) =>
      xlsx([
        [...SCORES.split(','), 'Start by', 2027],
        ['A', 1, 1, 1, formatted(days, 'd-mmm-yy'), 50],
      ]);
    expect(windowsOf(await imported(book(47_178)))).toEqual(['-3']);
    expect(await complaints(book(2029))).toMatch(/E2.*not a year/);
  });

  test('the first year is asked for where the costs have none', async () => {
    const text = plain('2029,2031', ',2028');
    expect(await complaints(text)).toContain('Year 1 was taken to be 2028');
    const result = await agreed(text, { firstYear: 2027 });
    expect([result.firstYear, ...windowsOf(result)]).toEqual([2027, '3-5', '-2']);
  });

  test('a sheet that counts from Year 0 does so in its windows too', async () => {
    const result = await imported(table('Year 0,Year 1', '2,3', ',0'));
    expect(windowsOf(result)).toEqual(['3-4', '-1']);
    expect(notesOf(result)).toContain('counts from Year 0');
    const long = lines(`${SCORES},Not before,Year,Cost`, 'A,1,1,1,2,0,50', 'A,1,1,1,2,1,60');
    expect(windowsOf(await imported(long))).toEqual(['3-']);
    expect(windowsOf(await imported(table('Year 0 (2027),Year 1 (2028)', '2029,')))).toEqual(['3-']);
  });

  test('an earliest start that has passed is no limit', async () => {
    const result = await imported(dated('2026,2028', '2020,'));
    expect(windowsOf(result)).toEqual(['-2', '-']);
    expect(notesOf(result)).toContain('no limit, as for "P0" and "P1"');
  });

  test.each([
    [dated(',2026'), /^Cell F2, 2026, is before the plan begins.*Type 2027 or later/],
    [plain(',0'), /^Cell F2, 0, is before the plan begins.*Year 1 or later/],
    [plain(',-2'), /^Cell F2, -2, is before/],
    [plain('2.5,'), /^Cell E2, 2.5, is not a whole year/],
    [plain('101,'), /^Cell E2, 101, is past the limit/],
    [plain('4,2'), /^Cell F2: The latest start is before the earliest/],
    [plain('2,3', '2029,'), /^Cell E3, 2029, is a calendar year, unlike the others/],
    [dated('29,'), /^Cell E2, 29, may mean 2029 or Year 29/],
    [dated('Year 2 (2029),'), /^Cell E2.*does not fit a plan that begins in 2027/],
    ...['TBD', '?', '>3', '2029?', '3 years', '2-3', 'Q3', 'March 31', '47178', 'after 2029'].map((cell) => [
      dated(`${cell},`),
      /^Cell E2, .*is not a year/,
    ]),
  ])('bad cell %#', async (text, message) => expect(await complaints(text)).toMatch(message));

  test('a bad cell can be retyped or emptied', async () => {
    expect(windowsOf(await imported(plain('TBD,2.5'), typed({ E2: '', F2: '3' })))).toEqual(['-3']);
  });

  test('a date beside financial years is a question', async () => {
    expect(await complaints(table('2027/28,2028/29', '2029-03-01,'))).toContain(
      'counts as the financial year 2029',
    );
    expect(windowsOf(await imported(table('2027/28,2028/29', '2029/30,2030')))).toEqual(['3-4']);
  });

  test.each([
    ['2027,2028,2029', 2029],
    ['Year 1,Year 2,Year 3', 3],
  ])('costs under %s that wait already do not wait twice', async (years, start) => {
    const text = lines(`${SCORES},Not before,${years}`, `A,1,1,1,${start},,,50`, 'B,1,1,1,,,70,');
    const result = await agreed(text);
    expect([result.asked, windowsOf(result)]).toEqual([['empty years'], ['3-', '-']]);
    expect(amountsOf(result)).toEqual({ A: [50], B: [0, 70] });
    expect(amountsOf(await agreed(text, 'The first of the empty')).A).toEqual([0, 0, 50]);
  });
});

describe('shapes', () => {
  test('cost lines give one window, on any line', async () => {
    const text = (last) =>
      lines(`${SCORES},Cost type,${WINDOW},Year 1`, 'A,1,1,1,Staff,2,,50', `,,,,Travel,${last},4,7`);
    expect(windowsOf(await imported(text('Year 2')))).toEqual(['2-4']);
    expect(await complaints(text(3))).toMatch(/^Cell F3, 3, is not the earliest start that cell F2 gives/);
  });

  test('sheets for groups count from the first year of any', async () => {
    const North = cells(`${SCORES},Not before,2027`, 'A,1,1,1,2028,50');
    const South = cells(`${SCORES},Start by,2028`, 'B,1,1,1,2030,60');
    const result = await agreed(workbook({ North, South }));
    expect([result.firstYear, ...windowsOf(result)]).toEqual([2027, '2-', '-4']);
    expect(amountsOf(result)).toEqual({ A: [50], B: [60] });
  });

  test.each([
    ['2027,2028', 2029, 2030],
    ['Year 0,Year 1', 2, 3],
  ])('scores take their scale from a sheet of costs under %s', async (years, earliest, latest) => {
    const Scores = cells(`${SCORES},Not before`, `A,1,1,1,${earliest}`);
    const Costs = cells(`id,Start by,${years}`, `A,${latest},50,60`);
    expect(windowsOf(await imported(workbook({ Scores, Costs })))).toEqual(['3-4']);
  });

  test.each(['2,3', 'Year 2,Year 3', '2028,2029'])('%s on a sheet of its own is read', async (window) => {
    const Projects = cells(`${SCORES},Year 1`, 'A,1,1,1,5000', 'B,1,1,1,6000');
    const Timing = cells(`id,${WINDOW}`, `A,${window}`);
    expect(windowsOf(await agreed(workbook({ Projects, Timing }), { firstYear: 2027 }))).toEqual([
      '2-3',
      '-',
    ]);
  });

  test('a shared cost may have a window, but not a combination', async () => {
    const text = (own) =>
      lines(`${SCORES},Needs,Not before,Year 1`, 'Fence,,,,,2,50', `Plover,1,1,1,Fence,${own},`);
    expect(windowsOf(await imported(text('')))).toEqual(['2-', '-']);
    expect(await complaints(text(3))).toMatch(/^Cell F3: A row with no cost/);
  });

  test('a cost that cannot be read makes no fault of the window', async () => {
    const review = await stopped(lines(`${SCORES},Not before,Year 1`, 'A,1,1,1,2,TBD', 'B,1,1,1,,50'));
    expect(badAddresses(review)).toEqual(['F2']);
  });

  test('a start beside a duration can be the earliest, and lines keep their distance', async () => {
    const text = lines(
      `${SCORES},Cost type,Start,Duration,Annual cost`,
      'A,1,1,1,Staff,2027,1,50',
      'B,1,1,1,Staff,2029,2,60',
      'B,1,1,1,Travel,2030,1,7',
    );
    const result = await agreed(text, 'Use each one');
    expect([result.firstYear, ...windowsOf(result)]).toEqual([2027, '-', '3-']);
    expect(amountsOf(result)).toEqual({ A: [50], B: [60, 67] });
    expect(windowsOf(await agreed(text))).toEqual(['-', '-']);
  });

  test('a study may have them too', async () => {
    const result = await agreed(
      {
        costs: lines('Strategy,Cost,Feasibility,Earliest start', 'S1,500,0.5,2', 'S2,700,0.6,3'),
        chances: lines('Strategy,Owl,Frog', 'Baseline,0.1,0.2', 'S1,0.5,0.4', 'S2,0.3,0.6'),
      },
      'They already',
    );
    expect(windowsOf(result)).toEqual(['2-', '3-']);
  });

  test('an exported workbook reads back as it is, without its progress', async () => {
    const result = await imported(
      workbook({
        'Adopted plan': cells(
          'Project,Start year,End year,Effective benefit,Total cost,2027',
          'A,2028,2029,1,999,999',
        ),
        Projects: cells(
          `Project id,Decision,Start year,Lock,${WINDOW},Benefit,Uniqueness,Feasibility,Effective benefit,Duration (years),Total cost,Year 1 cost,Year 2 cost`,
          'A,Funded,2028,,Year 2,Year 30,1,1,1,1,2,50,0,50',
          'B,Not funded,,,,,1,1,1,1,1,60,60,',
        ),
        Progress: cells('Year,Project,Status,Planned,Spent', '2027,A,Running,999,888'),
        Settings: cells('Setting,Value', 'First calendar year,2027'),
      }),
    );
    expect([result.firstYear, ...windowsOf(result)]).toEqual([2027, '2-30', '-']);
    expect(amountsOf(result)).toEqual({ A: [0, 50], B: [60] });
    expect(notesOf(result)).not.toMatch(/Progress|Adopted|No start/);
  });
});
