import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workbook } from '../../export/workbook/workbook';
import { updateOf } from '../../model/changes/update';
import { NO_CURVE } from '../../model/plan';
import { inSheet } from '../../model/recipe';
import { draftPlan } from '../../solver/solve';
import { settingsWith } from '../../testing/portfolios';
import {
  acceptedIn,
  agreed,
  badAddresses,
  complaints,
  imported,
  lines,
  notesOf,
  open,
  stopped,
  typed,
} from '../testing/reading';

const file = (name) =>
  readFileSync(new URL(`../../testing/fixtures/grants/${name}.csv`, import.meta.url), 'utf8');
const projects = file('projects');
const HEAD = 'Grant,Amount,For,From,Until,Largest share';
const beside = (...rows) => ({ projects, grants: lines(...rows) });

const GRANTS = [
  { name: 'Coastal trust', amount: 20_000_000, group: { column: 'Region', group: 'Coast' } },
  { name: 'State match', amount: 15_000_000, from: 1, until: 2, share: 0.5 },
  { name: 'Orchid bequest', amount: 9_000_000, projects: ['Ridge orchid', 'Cliff aster'], from: 2 },
];

describe('a sheet of grants', () => {
  it.each([
    [{ projects, grants: file('grants') }],
    [{ grants: file('grants'), projects: file('with-losses-and-figures') }],
  ])('is read beside the projects with no question', async (files) => {
    const { grants, portfolio, summary } = await imported(files);
    expect(grants).toEqual(GRANTS);
    expect(portfolio.projects).toHaveLength(10);
    expect(summary).toContain('3 grants of $440,000.00 in all');
  });

  it.each([
    ['coast', { group: { column: 'Region', group: 'Coast' } }],
    ['region = wetland', { group: { column: 'Region', group: 'Wetland' } }],
    ['"pine vole, Reef goby"', { projects: ['Pine vole', 'Reef goby'] }],
    ['Any project', {}],
  ])('understands %s as what it is for', async (text, scope) => {
    expect((await imported(beside(HEAD, `A,100,${text},,,`))).grants).toEqual([
      { name: 'A', amount: 10_000, ...scope },
    ]);
  });

  it.each([
    ['A,100,Region: Moon,,,', 'C2', /names no one group of "Region". Type "Coast", "Upland" or "Wetland"/],
    ['A,100,Pine vole; Yeti,,,', 'C2', /names "Yeti", which is no project/],
    ['A,100,,3,2,', 'E2', /before the first year, in cell D2. Swap/],
    ['A,100,,,,150%', 'F2', /above 100%. Type a largest share from 0 to 100%/],
    ['A,100,,,,0%', 'F2', /would let the grant pay nothing/],
    ['A,,,1,2,', 'B2', /gives no amount/],
    ['A,-5,,1,2,', 'B2', /is negative/],
    [',100,,1,2,', 'A2', /Give the grant a name/],
    ['A,100,,1,2,\nA,5,,,,', 'A3', /another grant/],
  ])('marks the bad cell in %s, and names the cure', async (row, address, cure) => {
    const review = await stopped(beside(HEAD, row));
    expect(badAddresses(review)).toEqual([address]);
    expect(review.badCells[0].message).toMatch(cure);
  });

  it('goes on once the cell is retyped', async () => {
    const { grants } = await imported(beside(HEAD, 'A,100,,3,2,'), typed({ E2: '4' }, 1));
    expect(grants).toMatchObject([{ from: 3, until: 4 }]);
  });

  it('counts calendar years from the first year of the costs', async () => {
    const dated = projects.replace('Year 1,Year 2,Year 3', '2027,2028,2029');
    const { grants } = await imported({
      dated,
      grants: lines(HEAD, 'A,100,,2028,2030,', 'B,100,,2020,Year 2,'),
    });
    expect(grants).toEqual([
      { name: 'A', amount: 10_000, from: 2, until: 4 },
      { name: 'B', amount: 10_000, until: 2 },
    ]);
    expect(await complaints({ dated, grants: lines(HEAD, 'A,100,,2020,2026,') })).toMatch(/could never pay/);
  });

  it('asks which year is Year 1 where only the grants have calendar years', async () => {
    expect(await complaints(beside(HEAD, 'A,100,,2028,2030,'))).toMatch(/Year 1 was taken to be 2028/);
  });

  it('skips a title and a total, and reads shares and amounts as they are written', async () => {
    const { grants } = await imported(
      beside(
        'Our grants',
        '',
        'Grant;Amount (thousands);Until;Largest share',
        'A;1,5;2;50',
        'B;20;;75',
        'Total;21,5;;',
      ),
    );
    expect(grants).toEqual([
      { name: 'A', amount: 150_000, until: 2, share: 0.5 },
      { name: 'B', amount: 2_000_000, share: 0.75 },
    ]);
  });

  it('asks about a column that may be a string, and about the scale of the costs', async () => {
    expect(await complaints(beside('Grant,Amount,Until,Region', 'A,100,2,Coast'))).toMatch(
      /No grant is limited by column D/,
    );
    const inThousands = projects.replace(/Year \d/g, '$& (thousands)');
    expect(await complaints({ inThousands, grants: lines(HEAD, 'A,100,,,2,') })).toMatch(
      /Are the grants .* in thousands/,
    );
  });

  const TWO = ['Grant,Amount,For', 'A,500,Coast', 'B,800,Upland'];
  const amountsIn = ({ grants }) => grants.map(({ amount }) => amount / 100);

  it.each([
    [['Total funding,1300,'], [500, 800]],
    [
      ['Federal subtotal,1300,', 'C,70,Coast', 'Total 2027,1370,'],
      [500, 800, 70],
    ],
    [['Total Foundation,90,Coast'], [500, 800, 90]],
  ])('tells totals from grants in %j', async (rows, amounts) => {
    expect(amountsIn(await imported(beside(...TWO, ...rows)))).toEqual(amounts);
  });

  it.each([
    ['Total with match,2000,', /may only add up/, [500, 800]],
    ['All our funding,1300,', /may only add up/, [500, 800, 1300]],
    ['C - withdrawn,70,Coast', /may not have been awarded/, [500, 800]],
  ])('asks about the row %s', async (row, doubt, amounts) => {
    const files = beside(...TWO, row);
    expect(await complaints(files)).toMatch(doubt);
    expect(amountsIn(await agreed(files))).toEqual(amounts);
    expect(amountsIn(await agreed(files, 'Plan with that money'))).toHaveLength(3);
  });

  it.each(['Award year', 'Total project cost', 'Amount (requested)'])(
    'takes a plain amount before %s',
    async (heading) => {
      const files = beside(`Grant,${heading},Amount awarded (USD),Until`, 'A,2026,500,2');
      expect(amountsIn(await agreed(files))).toEqual([500]);
    },
  );

  it.each(['Amount (per year)', 'Amount p.a.', 'Amount applied for', 'Amount (spent)'])(
    'asks whether %s is all that a grant gives',
    async (heading) => {
      expect(await complaints(beside(`Grant,${heading},Until`, 'A,500,2'))).toMatch(
        /all that each grant gives/,
      );
    },
  );

  it('asks about a sheet that may not be money in hand, or may hold the grants', async () => {
    const [one, other] = ['A', 'B'].map((name) => lines('Grant,Amount,Until', `${name},500,2`));
    expect(await complaints({ projects, Declined: one })).toMatch(/may not have been awarded/);
    expect(await complaints({ projects, grants: one, Old: other })).toMatch(/all count/);
    const files = beside('Funder,Grant,Restricted to', 'Moore,500,Coast');
    expect(await complaints(files)).toMatch(/Does it hold your grants/);
    expect((await agreed(files, 'Read it as grants')).grants).toMatchObject([
      { name: 'Moore', amount: 50_000 },
    ]);
  });

  it('is told from a list of applications, and alone needs the projects', async () => {
    expect(
      (await agreed(lines('Grant,Amount,Benefit,From', 'A,100,3,2', 'B,200,4,1'))).grants,
    ).toBeUndefined();
    expect((await agreed(lines('Grant,Amount', 'A,100', 'B,200'))).grants).toBeUndefined();
    expect(await complaints(file('grants'))).toMatch(/seem to be grants/);
    const { portfolio } = await agreed(
      lines('Grant,Amount,Until', 'A,100,2', 'B,200,3'),
      inSheet(0, { holds: 'projects' }),
    );
    expect(portfolio.projects).toHaveLength(2);
  });

  it('joins the open work alone, in its calendar', async () => {
    const { portfolio } = await imported(projects);
    const importer = await open(lines(HEAD, 'A,100,Region: Coast,2028,,'), {
      portfolio,
      firstYear: 2027,
      grantsAlone: true,
    });
    expect(acceptedIn(importer())).toMatchObject({
      asked: [],
      grants: [{ from: 2, group: { group: 'Coast' } }],
    });
    expect(notesOf(acceptedIn(importer()))).not.toMatch(/feasibility/);
    const dated = await open(lines(HEAD, 'A,100,,,FY28,'), { portfolio, firstYear: 2027, grantsAlone: true });
    expect(acceptedIn(dated()).asked).toEqual(['financial years']);
  });

  it('has a limit', async () => {
    const rows = Array.from({ length: 201 }, (_, k) => `G${k},100,,1,,`);
    expect(await complaints(beside(HEAD, ...rows))).toMatch(/limit of 200 grants/);
  });

  it('replaces the grants in an update, and leaves one switched off', async () => {
    const first = await imported({ projects, grants: file('grants') });
    const settings = settingsWith({ grants: GRANTS.with(0, { ...GRANTS[0], off: true }) });
    const work = { portfolio: first.portfolio, settings, firstYear: null };
    const next = acceptedIn(
      (await open(beside(HEAD, 'Coastal trust,5,Region: Coast,,,', 'New,7,,2,,'), first))(),
    );
    const { changes, grantChanges, keepsPlan } = updateOf(work, next);
    expect(changes.settings.grants).toEqual([
      { ...GRANTS[0], amount: 500, off: true },
      { name: 'New', amount: 700, from: 2 },
    ]);
    expect([grantChanges.length, keepsPlan]).toEqual([4, false]);
    expect(updateOf(work, await imported(projects))).toMatchObject({
      keepsPlan: true,
      changes: { settings },
    });
  });

  it('keeps its calendar years when an update moves Year 1', async () => {
    const sheet = (year) => imported(lines(`id,Benefit,${year} cost,${year + 1} cost`, 'a,1,100,100'));
    const grants = [
      { name: 'Open', amount: 1, from: 1, until: 3 },
      { name: 'Over', amount: 1, until: 1 },
    ];
    const update = updateOf(
      { ...(await sheet(2027)), settings: settingsWith({ grants }) },
      await sheet(2028),
    );
    expect(update.changes.settings.grants).toEqual([
      { ...grants[0], until: 2 },
      { ...grants[1], off: true },
    ]);
    expect(update).toMatchObject({ keepsPlan: false, lapsedGrants: [grants[1]] });
  });

  it('reads back from the workbook when its projects are gone, or it is named like a total', async () => {
    const { portfolio } = await imported(projects);
    const grants = [
      { name: 'Total', amount: 1, projects: ['Gone', 'Pine vole'] },
      { name: 'Lunar', amount: 1, group: { column: 'Region', group: 'Moon' } },
    ];
    const settings = settingsWith({ grants });
    const plan = draftPlan(portfolio, settings);
    const again = await imported(workbook({ portfolio, settings, plan, firstYear: null, curve: NO_CURVE }));
    expect(again.grants.map((grant) => grant.projects)).toEqual([['Pine vole'], []]);
  });

  it('is not a list of projects with their funders and total costs', async () => {
    const list = lines(
      'Project,Funder,Total cost,Start year,Hectares',
      'Mint,A,1000,1,20',
      'Lily,B,2000,2,50',
    );
    expect((await stopped(list)).recipe.sheets[0].holds).toBe('projects');
  });

  it('reads back from the workbook, with the losses', async () => {
    const { portfolio } = await imported(file('with-losses-and-figures'));
    const grants = [...GRANTS, { name: '=1+1', amount: 1, share: 0.333333, off: true }];
    const settings = settingsWith({ funds: 1e7, grants });
    const again = await imported(
      workbook({
        portfolio,
        settings,
        plan: draftPlan(portfolio, settings),
        firstYear: 2027,
        curve: NO_CURVE,
      }),
    );
    expect(again.grants).toEqual(grants.map((grant) => ({ off: false, ...grant })));
    expect(again.portfolio.projects).toEqual(portfolio.projects);
  });
});

describe('a loss per year', () => {
  const sheet = (heading, ...cells) =>
    lines(`id,Benefit,${heading},Cost`, ...cells.map((cell, k) => `p${k},1,${cell},100`));
  const lossesOf = ({ portfolio }) => portfolio.projects.map(({ loss }) => loss);

  it.each([
    ['Loss per year', ['5%', '0%', ''], [0.05, 0, undefined]],
    ['Loss from waiting', [0.05, 0.2], [0.05, 0.2]],
    ['Loss per year of waiting (%)', [5, 0.5], [0.05, 0.005]],
    ['Loss per year (ha)', [5, 120], [undefined, undefined]],
  ])('is read under %s', async (heading, cells, losses) => {
    expect(lossesOf(await imported(sheet(heading, ...cells)))).toEqual(losses);
  });

  it.each([
    ['Loss per year', [5, 12], '5%', [0.05, 0.12]],
    ['Loss per year (%)', [0.5, 0.2], '50%', [0.5, 0.2]],
    ['Loss per year', [0.5, '3%'], '0.5%', [0.005, 0.03]],
    ['Loss per year', ['$0.5', '$0.2'], 'It is no loss', [undefined, undefined]],
    ['Loss per year', [40, 120], 'It is no loss', [undefined, undefined]],
  ])('asks what the numbers under %s mean', async (heading, cells, choice, losses) => {
    expect(await complaints(sheet(heading, ...cells))).toMatch(/What does .* mean in column C/);
    expect(lossesOf(await agreed(sheet(heading, ...cells), choice))).toEqual(losses);
  });

  it('is a bad cell above 100%', async () => {
    expect(badAddresses(await stopped(sheet('Loss per year', '5%', '120%')))).toEqual(['C3']);
  });
});
