import { read, utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { imported, refusal } from '../import/testing/reading';
import { stopsOf } from '../insight/priority/stops';
import { isFree } from '../model/portfolio';
import { draftPlan, plannerFor, explainClash } from '../solver/solve';
import { culverts } from '../testing/culverts';
import { smallLinked } from '../testing/linked';
import { portfolioOf, project, settingsWith, smallPortfolio, watcher } from '../testing/portfolios';
import { readPortfolio } from '../testing/shared';
import { shortenedSentence } from './workbook/cellLimit';
import { linkedTemplate } from './workbook/linkedTemplate';
import { scheduleCsv } from './csv';
import { priorityCsv } from './priorityRows';
import { workbook } from './workbook/workbook';

function reportOn(portfolio, changes = {}, firstYear = null) {
  const settings = settingsWith({ goal: 'deadline', funds: 1e12, ...changes });
  return {
    portfolio,
    settings,
    firstYear,
    plan: draftPlan(portfolio, settings),
    curve: [...plannerFor(portfolio, settings).curves()].at(-1),
  };
}

const rowsOf = (bytes, sheet) => utils.sheet_to_json(read(bytes).Sheets[sheet], { header: 1 });

const AWKWARD_IDS = [
  '=1+1',
  '+SUM(A1)',
  '-2',
  '@cmd',
  '=A1\n+1',
  '007',
  '1E5',
  'Total',
  'a,"b"',
  '<b>é</b>',
  '_x0041_',
];
const awkward = portfolioOf(...AWKWARD_IDS.map((id) => project(id, 1, [100])));

// In a sheet, a row that has needs and costs nothing is a combination.
const hasNoFreeNeeds = ({ projects }) => !projects.some((one) => isFree(one) && (one.needs ?? one.after));

describe('the schedule CSV', () => {
  const portfolio = portfolioOf(
    project('Scrub mint', 0.26532, [3_025_025, 2_100_000]),
    project('Orquídea fantasma', 0.563805, [1_250_050, 800_000, 125_000]),
  );
  const locks = [{ id: 'Scrub mint', kind: 'pin', start: 2 }];

  it('has the documented form', () => {
    expect(scheduleCsv(reportOn(portfolio, { locks }))).toBe(
      '\ufeffProject,Start year,End year,Effective benefit,Total cost,Year 1,Year 2,Year 3\r\n' +
        'Orquídea fantasma,1,3,0.563805,21750.50,12500.50,8000.00,1250.00\r\n' +
        'Scrub mint,2,3,0.26532,51250.25,0.00,30250.25,21000.00\r\n' +
        'Total,,,0.829125,73000.75,12500.50,38250.25,22250.00\r\n',
    );
  });

  it('uses calendar years once a first year is set', () => {
    const [head, , mint] = scheduleCsv(reportOn(portfolio, { locks }, 2029)).split('\r\n');
    expect(head).toMatch(/Total cost,2029,2030,2031$/);
    expect(mint).toMatch(/^Scrub mint,2030,2031,/);
  });

  it('is a header and a total for the empty plan, and has no exponents', () => {
    expect(scheduleCsv(reportOn(portfolio, { funds: 0 }))).toMatch(/Total cost\r\nTotal,,,0,0.00\r\n$/);
    expect(scheduleCsv(reportOn(portfolioOf(project('a', 1.5e-9, [1]))))).toContain(
      'a,1,1,0.0000000015,0.01,0.01',
    );
  });

  it('keeps ids that look like formulas as text', () => {
    const ids = Papa.parse(scheduleCsv(reportOn(awkward)).trim())
      .data.slice(1, -1)
      .map(([id]) => id);
    expect(ids).toEqual(AWKWARD_IDS.toSorted().map((id) => (/^[=+\-@]/.test(id) ? `'${id}` : id)));
  });
});

describe('the priority order CSV', () => {
  const csvOf = (report) => priorityCsv(report, stopsOf(report.portfolio, report.settings, report.plan));
  const portfolio = portfolioOf(
    project('Fence', 0, [900]),
    { ...project('Weevil', 5, [100]), needs: ['Fence'] },
    { ...project('=Skink', 2, [100]), name: 'Marsh skink' },
    project('Owl', 1, [50]),
  );
  const report = reportOn(portfolio, { funds: 100, locks: [{ id: 'Owl', kind: 'out' }] });

  it('has the documented form', () => {
    expect(csvOf(report).split('\r\n')).toEqual([
      '\ufeffPriority,Project,In the plan,Cost,Running cost,Running benefit,Added benefit,Loss if stopped here (%),Name,Note',
      `1,"'=Skink",Yes,1.00,1.00,2,2,0,Marsh skink,`,
      '2,Fence,No,9.00,10.00,2,0,,,Comes with Weevil',
      '2,Weevil,No,1.00,11.00,7,5,0,,',
      ',Owl,No,0.50,,,,,,Locked out',
      '',
    ]);
  });

  it('is known when it is uploaded', async () => {
    expect(await refusal(csvOf(report))).toContain('a priority order exported from Torreya');
  });
});

describe('the workbook', () => {
  it('reads back upkeep, beside a figure of the same name', async () => {
    const rows = portfolioOf(
      { ...project('a', 1, [500]), upkeep: 1250, figures: [3] },
      { ...project('b', 2, [1, 2]), figures: [4] },
    );
    const portfolio = { ...rows, figureColumns: ['Upkeep'] };
    expect(await readPortfolio(workbook(reportOn(portfolio)), portfolio.name)).toEqual(portfolio);
  });

  it('holds ids as text and money as numbers in the currency', () => {
    const book = read(workbook(reportOn({ ...awkward, currency: 'NZD' })), { cellNF: true });
    expect(book.SheetNames).toEqual(['Schedule', 'Priority order', 'Projects', 'Curve', 'Settings']);
    expect(book.Sheets.Projects.A2).toMatchObject({ t: 's', v: '=1+1' });
    expect(book.Sheets.Projects.A2.f).toBeUndefined();
    expect(book.Sheets.Schedule.E2).toMatchObject({ t: 'n', v: 1, z: '"NZD "#,##0.00' });
    expect(utils.sheet_to_json(book.Sheets.Settings)).toContainEqual({
      Setting: 'Cost',
      Value: AWKWARD_IDS.length,
    });
  });

  it('cuts a name that no cell can hold, and says so', () => {
    const long = portfolioOf({ ...project('a', 1, [1]), name: 'x'.repeat(40_000) });
    expect(read(workbook(reportOn(long))).Sheets.Projects.B2.v).toBe(`${'x'.repeat(32_766)}…`);
    expect(shortenedSentence(long)).toContain('the id or name of a is cut short');
    expect(shortenedSentence(awkward)).toBeUndefined();
  });

  it("reads back its kept columns whatever they are called, and none of the plan's", async () => {
    const textColumns = ['Region', 'Decision', 'Benefit', 'Year 9', '2027', 'Empty', 'Status'];
    const texts = ['=A1', 'Funded', '7', '$5,000', 'All costs in $000', '', 'Withdrawn'];
    const rows = portfolioOf(
      { ...project('a', 1, [500]), texts },
      { ...project('b', 2, [1, 2, 3]), texts: texts.map(() => '') },
    );
    const portfolio = { ...rows, textColumns };
    expect(await readPortfolio(workbook(reportOn(portfolio)), portfolio.name)).toEqual(portfolio);
  });

  it('gives the rules, what became of them, and the totals by group', async () => {
    const regions = [['North'], ['North'], ['South'], ['South']];
    const portfolio = {
      ...portfolioOf(...regions.map((texts, i) => ({ ...project(`p${i}`, 4 - i, [100]), texts }))),
      textColumns: ['Region'],
    };
    const rules = [
      { column: 'Region', group: 'South', kind: 'leastProjects', amount: 3 },
      { column: 'Region', group: 'North', kind: 'mostProjects', amount: 1 },
      { column: 'Region', group: 'South', kind: 'weight', amount: 2 },
    ];
    const report = reportOn(portfolio, { funds: 200, rules });
    const explanation = await explainClash(portfolio, report.settings, report.plan.clash, watcher);
    const bytes = workbook({ ...report, explanation });
    const rows = rowsOf(bytes, 'Settings');
    expect(rows.filter(([name]) => name === 'Rule').map(([, text]) => text)).toEqual([
      'at least 3 projects for Region: South (set aside)',
      'at most 1 project for Region: North',
      'a weight of 2 for Region: South',
    ]);
    expect(Object.fromEntries(rows)).toMatchObject({
      'Rules that are not met': expect.stringMatching(/cannot hold.*sets aside “at least 3 projects/),
      'Total benefit': 6,
      'Weighted total benefit': 8,
    });
    expect(rowsOf(bytes, 'Groups in the plan').slice(1)).toEqual([
      ['Region', 'North', 1, 1, 4, 2, 2, 7],
      ['Region', 'South', 1, 1, 2, 2, 2, 3],
    ]);
    expect(await readPortfolio(bytes, portfolio.name)).toEqual(portfolio);
  });

  it("has the figures after the texts, their totals and the sheet's own words", () => {
    const portfolio = culverts();
    portfolio.projects[1].needs = ['C3'];
    const bytes = workbook(reportOn(portfolio, { goal: 'deadline', funds: 30_000_000 }));
    const [head, first] = rowsOf(bytes, 'Projects');
    expect(head).toContain('Benefit');
    expect([head.slice(-3), first.slice(-3)]).toEqual([
      ['County', ...portfolio.figureColumns],
      ['Lewis', 12.5, -3],
    ]);
    expect(Object.fromEntries(rowsOf(bytes, 'Settings'))).toMatchObject({
      'Each row is': 'A project',
      'Benefit is called': 'Habitat opened',
      'Benefit is counted in': 'acres',
      'Habitat opened (acres)': 202_200,
      'Stream miles, total of the plan': 16.5,
    });
    expect(rowsOf(bytes, 'Species in the plan')).toEqual([]);
  });

  it('reads back as the same portfolio', async () => {
    const named = portfolioOf({ ...project('a', 1 / 3, [0, 5]), name: '=Mint' }, project('b', 0, [1]));
    const portfolios = fc.oneof(smallPortfolio(6, 5), fc.constantFrom(awkward, named));
    const property = fc.asyncProperty(
      portfolios,
      fc.constantFrom('$', '€', 'NZD', 'R$'),
      fc.constantFrom(null, 2030),
      async (rows, currency, firstYear) => {
        const portfolio = { ...rows, currency };
        expect(await readPortfolio(workbook(reportOn(portfolio, {}, firstYear)), portfolio.name)).toEqual(
          portfolio,
        );
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

describe('the workbook of a linked portfolio', () => {
  const portfolio = {
    ...portfolioOf(
      { ...project('Fence, north', 0, [100]), texts: ['Wire'] },
      {
        ...project('none', 0, [50], 0.5),
        after: ['Fence, north'],
        helps: [{ species: 'Total', chance: 0.6 }],
        texts: [''],
      },
      {
        ...project('Both', 0, []),
        needs: ['Fence, north', 'none'],
        helps: [{ species: 'Total', chance: 0.7 }],
        texts: [''],
      },
    ),
    textColumns: ['Needs'],
    species: [
      { id: 'Total', weight: 2, baseline: 0.2, target: 0.65 },
      { id: 'Wren', weight: 1, baseline: 0.9 },
    ],
  };

  it('says what each row is, how each species fares and what counts', () => {
    const bytes = workbook(reportOn(portfolio, { targets: { chance: 0.8, own: true } }));
    expect(
      rowsOf(bytes, 'Schedule')
        .slice(1, -1)
        .map((row) => [row[0], row[1], row[4]]),
    ).toEqual([
      ['Both', 'Combination', 2],
      ['Fence, north', 'Shared cost', 0],
      ['none', 'Project', 0],
    ]);
    expect(rowsOf(bytes, 'Species in the plan').slice(1)).toEqual([
      ['Total', 2, 0.2, 0.7, 0.65, 'Yes', 'Both'],
      ['Wren', 1, 0.9, 0.9, 0.8, 'Yes'],
    ]);
    expect(Object.fromEntries(rowsOf(bytes, 'Settings'))).toMatchObject({
      'What counts': 'Species that reach their own target, or else a chance of 80%',
      'Species at target': 3,
    });
  });

  it('reads back whole, with its first calendar year', async () => {
    const property = fc.asyncProperty(
      smallLinked(7).filter(hasNoFreeNeeds),
      fc.constantFrom(null, 2030),
      async (linked, firstYear) => {
        const back = await imported(workbook(reportOn(linked, {}, firstYear)));
        expect([back.portfolio, back.firstYear ?? null]).toEqual([linked, firstYear]);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 40, examples: [[portfolio, 2031]] });
  });

  it('says when a kept text is cut short', () => {
    const long = portfolioOf({ ...project('a', 1, [1]), texts: ['x'.repeat(40_000)] });
    expect(shortenedSentence(long)).toContain('a kept text of a is cut short');
  });

  it('comes as a template, which reads with no question once it is filled in', async () => {
    const filled = (sheets) => {
      const book = read(linkedTemplate());
      for (const [name, rows] of Object.entries(sheets))
        utils.sheet_add_aoa(book.Sheets[name], rows, { origin: 'A2' });
      return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' }));
    };
    const _ = undefined;
    const fence = ['Fence', _, _, _, _, _, _, _, 900];
    expect(await refusal(linkedTemplate())).toContain('a header but no projects');
    const links = await imported(filled({ Projects: [fence, ['Wren', _, 'Fence', _, _, 1, 1, 0.5, 200]] }));
    expect(links.portfolio).toEqual({
      ...portfolioOf(project('Fence', 0, [90_000]), {
        ...project('Wren', 1, [20_000], 0.5),
        needs: ['Fence'],
      }),
      rowsAre: 'projects',
    });
    const chances = await imported(
      filled({
        Projects: [fence, ['Release', _, _, 'Fence', _, _, _, 0.5, 200]],
        Species: [['Wren', _, 0.1]],
        Chances: [['Release', 'Wren', 0.8]],
      }),
    );
    expect(chances.portfolio.species).toEqual([{ id: 'Wren', weight: 1, baseline: 0.1 }]);
    expect(chances.portfolio.projects[1].helps).toEqual([{ species: 'Wren', chance: 0.8 }]);
  });
});
