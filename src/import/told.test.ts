// Tables that only the user can say all of: each is read rightly once they have.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { portfolioCost } from '../model/portfolio';
import { changed, inSheet } from '../model/recipe';
import { isMissing, sharedPath } from '../testing/shared';
import {
  acceptedIn,
  agreed,
  amountsOf,
  column,
  complaints,
  fixture,
  follow,
  idsOf,
  imported,
  leftOut,
  lines,
  open,
  read,
  stopped,
} from './testing/reading';
import { edited, TABLE, xlsx, zip } from './testing/workbooks';

const told = (name) => fixture(`told/${name}`);
const fieldOf = ({ portfolio }, field) => portfolio.projects.map((project) => project[field]);

describe('correct workbooks', () => {
  test.each(readdirSync(new URL('fixtures/ordinary', import.meta.url)))(
    '%s has a doubt only about matching funds, and about the estimates beside them',
    async (name) => {
      const { portfolio, asked } = await agreed(fixture(`ordinary/${name}`));
      expect([portfolio.projects.length, portfolioCost(portfolio)]).toEqual([12, 172_600_000]);
      expect(asked).toEqual(
        {
          'matching-funds.xlsx': ['money in Matching funds'],
          'everything.xlsx': ['range after Matching funds', 'money in Matching funds'],
        }[name] ?? [],
      );
      expect(portfolio.projects[0].highCost).toBe(/low|everything/.test(name) ? 12_740_000 : undefined);
    },
  );

  test('keep their other numbers as figures, which the summary names', async () => {
    const { portfolio, summary } = await imported(fixture('ordinary/hectares.xlsx'));
    expect([portfolio.figureColumns, portfolio.projects[0].figures]).toEqual([
      ['Area (ha)', 'Fence length (km)'],
      [806, 3.9],
    ]);
    expect(summary).toContain('“Area (ha)” and “Fence length (km)” kept as figures');
  });
});

describe('costs', () => {
  test.each([
    ['price-years.csv', '"Cost (2027', { Marsh: [515_000], Ridge: [185_400] }],
    ['discount-rates-as-years.csv', '"Cost_3', { Fire: [660_000], Weeds: [220_000], Cats: [370_000] }],
  ])('%s has versions of one cost, and the user picks one', async (name, choice, amounts) => {
    expect((await read(told(name))).imported).toBeUndefined();
    expect(amountsOf(await agreed(told(name), choice))).toEqual(amounts);
  });

  test('a version can also be picked under its heading', async () => {
    expect(amountsOf(await agreed(told('price-years.csv'), column('F', 'cost'))).Marsh).toEqual([515_000]);
  });

  test.each([
    ['first-and-2-year-cost.csv', { Marsh: [300_000, 200_000], Ridge: [100_000, 80_000] }],
    ['cost-3-year.csv', { Marsh: [166_666.67, 166_666.66, 166_666.67], Ridge: [60_000, 60_000, 60_000] }],
  ])('%s covers several years', async (name, amounts) => {
    expect(amountsOf(await agreed(told(name)))).toEqual(amounts);
  });

  test.each([
    [[], 630_000_000],
    [[inSheet(0, { scale: 3 })], 630_000],
    [[inSheet(0, { scale: 0 })], 630],
  ])('are in the unit that is said: %j', async (steps, cents) => {
    expect(portfolioCost((await agreed(told('scale-suffix-M.csv'), ...steps)).portfolio)).toBe(cents);
  });

  test('of nothing are free or left out, for all such rows', async () => {
    expect((await read(told('zero-cost.csv'))).imported).toBeUndefined();
    expect(amountsOf(await agreed(told('zero-cost.csv'), 'Keep'))['Fen sedge']).toEqual([0]);
    expect(idsOf(await agreed(told('zero-cost.csv'), 'Leave'))).toEqual([
      'Dune lupine',
      'Cliff aster',
      'Ridge orchid',
    ]);
  });

  test('take no currency from the name of a programme', async () => {
    expect((await imported(told('currency-from-comment.xlsx'))).portfolio.currency).toBe('$');
  });

  const span = '<text:span text:style-name="up">1</text:span>';
  const cells = (texts) =>
    `<table:table-row>${texts.map((text) => `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`).join('')}</table:table-row>`;
  test.each([
    ['shared text', told('superscript-footnote.xlsx')],
    [
      'inline text',
      edited(xlsx(TABLE), 'xl/worksheets/sheet1.xml', (xml) =>
        xml.replace(
          /<c r="E2".*?<\/c>/,
          '<c r="E2" t="inlineStr"><is><r><t>12500</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></is></c>',
        ),
      ),
    ],
    [
      'ods',
      zip({
        'META-INF/manifest.xml': '<manifest/>',
        'content.xml': `<office:spreadsheet><style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style><table:table>${cells(TABLE[0])}${cells(['a', 1, 1, 1, `12500${span}`, 5])}</table:table></office:spreadsheet>`,
      }),
    ],
  ])('gain no digit from a footnote in %s', async (_, bytes) => {
    expect((await stopped(bytes)).badCells).toMatchObject([
      { cells: [{ address: 'E2' }], suggestion: '12500' },
    ]);
  });
});

describe('groups', () => {
  test.each([
    ['merged-region.xlsx', ['North', 'North', 'South', 'South']],
    ['region-case.csv', ['North', 'North', 'South', 'South']],
    ['programme-as-name.csv', ['Wetlands', 'Uplands', 'Wetlands', 'Uplands']],
  ])('of %s are %j', async (name, groups) => {
    const result = await imported(told(name));
    expect([fieldOf(result, 'texts').flat(), fieldOf(result, 'name').filter(Boolean)]).toEqual([groups, []]);
  });
});

describe('benefits', () => {
  test('that are missing are 1, for projects that are no species', async () => {
    const result = await agreed(told('no-benefit.csv'));
    expect([fieldOf(result, 'benefit'), result.portfolio.rowsAre, result.lacks]).toEqual([
      [1, 1],
      'projects',
      ['benefit', 'uniqueness', 'feasibility'],
    ]);
  });

  test.each([['"votes"'], [column('C', 'benefit')]])(
    'can be any column, and keep its name: %j',
    async (step) => {
      const result = await agreed(told('settings-above-table.csv'), step);
      expect([fieldOf(result, 'benefit'), result.recipe.sheets[0].headerRow]).toEqual([[40, 35, 25], 5]);
      expect(result.portfolio).toMatchObject({ benefitName: 'votes', benefitUnit: 'votes' });
    },
  );
});

describe('rows', () => {
  test.each([
    [
      'Each row',
      { 'Mill Creek': [16, 63_000], 'Long Marsh': [52, 110_000], 'Long Marsh (2)': [141, 366_000] },
    ],
    ['Add up their costs and', { 'Mill Creek': [16, 63_000], 'Long Marsh': [193, 476_000] }],
    ['Average', { 'Mill Creek': [16, 63_000], 'Long Marsh': [96.5, 238_000] }],
  ])('with one id, after "%s"', async (choice, rows) => {
    const { portfolio } = await agreed(told('repeated-names.csv'), choice);
    expect(
      Object.fromEntries(portfolio.projects.map(({ id, benefit, costs }) => [id, [benefit, costs[0] / 100]])),
    ).toEqual(rows);
  });

  test('of several experts are averaged', async () => {
    const result = await agreed(
      lines(
        'Project,Expert,Benefit,Feasibility,Cost',
        'Fire,A,10,0.5,100',
        'Cats,A,4,0.2,70',
        'Fire,B,20,0.7,300',
        'Cats,B,6,0.4,70',
      ),
    );
    expect(result.portfolio.projects).toMatchObject([
      { benefit: 15, feasibility: 0.6, costs: [20_000] },
      { benefit: 5, feasibility: 0.3, costs: [7000] },
    ]);
  });

  test('with no ids go by their numbers', async () => {
    expect(idsOf(await agreed(lines('Benefit,Cost', '4,500', '2,700')))).toEqual(['Row 2', 'Row 3']);
  });

  test('begin and end where the user says', async () => {
    const text = lines(
      'Name,Benefit,Cost',
      'Old,1,500',
      'Site,Score,Price',
      'Fen,2,700',
      'Bog,3,900',
      'Mire,4,1100',
    );
    const result = await agreed(text, inSheet(0, { headerRow: 3, lastRow: 5 }), column('B', 'benefit'));
    expect([amountsOf(result), fieldOf(result, 'benefit')]).toEqual([{ Fen: [700], Bog: [900] }, [2, 3]]);
  });

  test('may be the columns of the sheet, whose cells keep their addresses', async () => {
    const text = (cost) => lines('id,Mint,Lily', 'Benefit,0.5,0.6', 'Year 1,100,200', `Year 2,50,${cost}`);
    expect(amountsOf(await imported(text(70)))).toEqual({ Mint: [100, 50], Lily: [200, 70] });
    expect(await complaints(text('soon'))).toContain('Cell C4, "soon"');
  });
});

describe('options in columns', () => {
  const ROWS = ['Wren,3,100,5,400', 'Rail,2,150,,'];
  test.each([
    [['Species,Benefit wild,Cost wild,Benefit zoo,Cost zoo'], []],
    [['Species,wild benefit,wild cost,zoo benefit,zoo cost'], []],
    [[',wild,,zoo,', 'Species,Benefit,Cost,Benefit,Cost'], []],
    [
      ['Species,P,Q,R,S'],
      ['B', 'C', 'D', 'E'].map((letter, i) =>
        column(letter, { role: i % 2 ? 'cost' : 'benefit', option: i < 2 ? 'wild' : 'zoo' }),
      ),
    ],
  ])('under %j are alternatives', async (header, steps) => {
    const { portfolio } = await agreed(lines(...header, ...ROWS), ...steps);
    expect(
      portfolio.projects.map(({ id, benefit, costs, alternativeFor }) => [
        id,
        benefit,
        costs,
        alternativeFor,
      ]),
    ).toEqual([
      ['Wren: wild', 3, [10_000], 'Wren'],
      ['Wren: zoo', 5, [40_000], 'Wren'],
      ['Rail: wild', 2, [15_000], 'Rail'],
    ]);
  });
});

describe('chances', () => {
  const costs = told('ptm-prefixed/costs.csv');
  const chancesOf = ({ portfolio }) => [
    portfolio.species.map(({ baseline }) => baseline),
    ...portfolio.projects.map(({ helps }) => helps.map(({ chance }) => chance)),
  ];
  const BEST = [
    [0.4, 0.5],
    [0.55, 0.52],
    [0.45, 0.61],
  ];

  test('under headings that hold the ids are matched, and the user can take others', async () => {
    const files = { chances: told('ptm-prefixed/chances.csv'), costs };
    expect(chancesOf(await agreed(files, '"Cost_0', 'They already'))).toEqual(BEST);
    const low = [
      column('C', 'baseline'),
      column('E', { role: 'chance', of: 'S1' }),
      column('G', { role: 'chance', of: 'S2' }),
    ];
    expect(chancesOf(await agreed(files, '"Cost_0', 'They already', ...low))).toEqual([
      [0.3, 0.4],
      [0.45, 0.42],
      [0.35, 0.5],
    ]);
  });

  test('under other names are matched by the user', async () => {
    const files = {
      chances: lines('Guild,Area,None,Burn,Weed', 'Frogs,900,40,55,45', 'Waders,120,50,52,61'),
      costs,
    };
    const steps = [
      column('A', 'species'),
      column('B', 'ignore'),
      column('C', 'baseline'),
      column('D', { role: 'chance', of: 'S1' }),
      column('E', { role: 'chance', of: 'S2' }),
    ];
    expect(
      chancesOf(await agreed(files, inSheet(0, { holds: 'chances' }), ...steps, '"Cost_0', 'They already')),
    ).toEqual(BEST);
  });

  test('from several experts are averaged', async () => {
    const rows = [
      'Expert,Group,Baseline,S1,S2',
      'A,Frogs,30,50,40',
      'A,Waders,50,52,61',
      'B,Frogs,50,60,50',
      'B,Waders,50,52,61',
    ];
    expect(chancesOf(await agreed({ chances: lines(...rows), costs }, '"Cost_0', 'They already'))).toEqual(
      BEST,
    );
  });
});

test.skipIf(isMissing('real'))('the real workbooks read as their notes say', async () => {
  const real = (name) => new Uint8Array(readFileSync(sharedPath(`real/${name}.xlsx`)));
  const { portfolio } = await agreed(real('kimberley'), 'They are the chances');
  expect([portfolioCost(portfolio), portfolio.species.length, portfolio.species[0].weight]).toEqual([
    676_000_000, 24, 16,
  ]);

  const importer = await open(real('lwcf'));
  const steps = [inSheet(4, { holds: 'projects' }), column('J', 'cost', 4), column('L', 'benefit', 4)];
  const bad = follow(importer, steps).review.badCells.flatMap(({ rows }) =>
    rows.map(({ row }) => leftOut(row, 4)),
  );
  const lands = acceptedIn(follow(importer, [...steps, bad.reduce(changed)])).portfolio;
  expect([bad.length, lands.projects.length, portfolioCost(lands)]).toEqual([12, 197, 53_293_495_050]);
  expect(lands).toMatchObject({ currency: '$', rowsAre: 'projects', benefitUnit: 'acres' });
  expect(lands.projects.every(({ costs }) => costs.length === 1)).toBe(true);
});
