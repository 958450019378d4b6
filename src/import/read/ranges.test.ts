import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workbook } from '../../export/workbook/workbook';
import { onEstimates } from '../../model/estimates';
import { NO_CURVE } from '../../model/plan';
import { inSheet } from '../../model/recipe';
import { draftPlan } from '../../solver/solve';
import { generatePortfolio } from '../../testing/generate';
import { smallLinked } from '../../testing/linked';
import { settingsWith } from '../../testing/portfolios';
import { withSomeRanges } from '../../testing/ranges';
import { isMissing, linkedFiles } from '../../testing/shared';
import {
  acceptedIn,
  agreed,
  badAddresses,
  column,
  complaints,
  imported,
  lines,
  open,
  stopped,
} from '../testing/reading';

const firstOf = async (...rows) => (await imported(lines(...rows))).portfolio.projects[0];
const MINT = { id: 'Mint', benefit: 5, uniqueness: 1, feasibility: 0.8, costs: [10_000] };
const RANGED = {
  ...MINT,
  lowCost: 8000,
  highCost: 15_000,
  lowBenefit: 4,
  highBenefit: 7,
  lowFeasibility: 0.6,
  highFeasibility: 0.9,
};

describe('a project’s ranges', () => {
  it.each([
    'Cost,Low cost,High cost,Benefit,Low benefit,High benefit,Feasibility,Low feasibility,High feasibility',
    'Cost,Cost (min),Cost (max),Benefit,Benefit (lower bound),Benefit (upper bound),Feasibility,feasibility_min,feasibility_max',
    'Best.Cost,Min.Cost,Max.Cost,Benefit,minBenefit,maxBenefit,Avg.Feas,Min.Feas,Max.Feas',
    'Cost,Best-case cost,Worst-case cost,Benefit,Pessimistic benefit,Optimistic benefit,Feasibility,Low,High',
    'Total cost,Low cost,High cost,Benefit,Low benefit,High benefit,Feasibility,Low feasibility,High feasibility',
    'Cost,Low,High,Benefit,Low,High,Feasibility,Low,High',
  ])('are read from %s', async (headings) =>
    expect(await firstOf(`Project,${headings}`, 'Mint,100,80,150,5,4,7,0.8,0.6,0.9')).toEqual(RANGED),
  );

  it('are read from under a heading for each group of three', async () => {
    const text = lines(
      'Project,Cost,,,Benefit,,,Feasibility,,',
      ',Low,Best,High,Low,Best,High,Low,Best,High',
      'Mint,80,100,150,4,5,7,0.6,0.8,0.9',
    );
    expect((await agreed(text)).portfolio.projects).toEqual([RANGED]);
  });

  it('are not taken for options beside the costs of years', async () => {
    const text = lines(
      'Project,Benefit,Low benefit,High benefit,Total cost,Low cost,High cost,Year 1 cost,Year 2 cost',
      'Mint,5,4,7,100,80,150,60,40',
    );
    expect((await imported(text)).portfolio.projects).toMatchObject([
      { costs: [6000, 4000], lowCost: 8000, highBenefit: 7 },
    ]);
  });

  it('are counted as their best estimates are, and may lack an end', async () => {
    const text = lines(
      'Project,Cost ($000),High cost,Benefit,Feasibility (%),Low feasibility',
      'Mint,1,2,5,80,60',
      'Lily,1,,5,80,n/a',
    );
    const [mint, lily] = (await imported(text)).portfolio.projects;
    expect([mint, lily]).toEqual([
      { ...MINT, costs: [100_000], highCost: 200_000, lowFeasibility: 0.6 },
      { ...MINT, id: 'Lily', costs: [100_000] },
    ]);
  });

  it('make a bad cell of a low above its best, and of a high below it', async () => {
    const text = lines(
      'Project,Benefit,High benefit,Year 1,Year 2,Low cost',
      'Mint,5,4,50,50,90',
      'Lily,5,6,50,50,101',
    );
    expect(badAddresses(await stopped(text))).toEqual(['C2', 'F3']);
    expect(await complaints(text)).toContain(
      'Cell F3, 101, is a low estimate, but is above the best one, 100.00.',
    );
  });

  it('are asked about where no heading says what they are of', async () => {
    const text = lines('Project,Cost,Benefit,Area,Low,High', 'Mint,100,5,30,20,40');
    const { asked, portfolio } = await agreed(text);
    expect([asked, portfolio.figureColumns]).toEqual([['range after Area'], ['Area', 'Low', 'High']]);
  });

  it.each([
    [',,Cost ($000),,', 'Project,Benefit,Low,Best,High', 'Mint,5,0,100,150'],
    ['Project,Benefit,Cost ($000),,', ',,Low,Expected,High', 'Mint,5,0,100,150'],
    ['Project,Benefit,Low cost,Cost ($000),High cost ($)', 'Mint,5,0,100,150000'],
  ])('have the unit of their heading in %s', async (...rows) =>
    expect(await firstOf(...rows)).toMatchObject({ costs: [1e7], lowCost: 0, highCost: 1.5e7 }),
  );

  it.each([
    'Low-income benefit',
    'High value (ha)',
    'Low cost?',
    'Low cost (%)',
    'Max budget',
    'High impact',
  ])('are not read from a column headed %s', async (heading) =>
    expect(
      (await agreed(lines(`Project,Benefit,Cost,${heading}`, 'Mint,5,100,1'))).portfolio.figureColumns,
    ).toEqual([heading]),
  );

  it.each([
    ['Project,Benefit,Years,Annual cost,Low,High', 'Mint,5,2,100,80,250'],
    ['Project,Benefit,Years,Annual cost,Low cost,High cost', 'Mint,5,2,100,80,250'],
    ['Project,Benefit,2027,,,2028,,', ',,Low,Best,High,Low,Best,High', 'Mint,5,80,100,160,40,100,170'],
  ])(
    'of a single year are asked about, and neither added up nor taken for the total: %s',
    async (...rows) => {
      const { asked, portfolio } = await agreed(lines(...rows));
      const [{ costs, lowCost }] = portfolio.projects;
      expect([asked.length, costs, lowCost]).toEqual([1, [10_000, 10_000], undefined]);
    },
  );

  it('are read beside a yearly cost, and beside a sheet of costs', async () => {
    const ofTotal = { lowCost: 18_000, highCost: 25_000, costs: [10_000, 10_000] };
    expect(
      await firstOf(
        'Project,Benefit,Years,Annual cost,Low total cost,High total cost',
        'Mint,5,2,100,180,250',
      ),
    ).toMatchObject(ofTotal);
    const sheets = {
      scores: lines('Project,Benefit,Low cost,High cost', 'Mint,5,180,250'),
      costs: lines('Project,Year 1,Year 2', 'Mint,100,100'),
    };
    expect((await imported(sheets)).portfolio.projects[0]).toMatchObject(ofTotal);
  });

  const [IN_DOLLARS, IN_THOUSANDS] = [
    lines('Project,Year 1,Year 2', 'Mint,100000,100000'),
    lines('Project,Year 1 ($000),Year 2 ($000)', 'Mint,100,100'),
  ];
  const IN_CENTS = { costs: [1e7, 1e7], lowCost: 1.8e7, highCost: 2.5e7 };
  const beside = (costs, headings, cells) => ({
    scores: lines(`Project,Benefit,${headings}`, `Mint,5,${cells}`),
    costs,
  });

  it.each([
    ['Cost ($000),Low cost,High cost', '200,180,250', IN_DOLLARS],
    ['Cost ($000),Low cost,High cost ($)', '200,180,250000', IN_DOLLARS],
    ['Cost,Low cost,High cost', '200000,180000,250000', IN_THOUSANDS],
    ['Low cost ($),High cost ($m)', '180000,0.25', IN_THOUSANDS],
    ['Realistic cost,Optimistic cost,Pessimistic cost', '200000,180000,250000', IN_DOLLARS],
    ['Optimistic cost,Pessimistic cost', '180000,250000', IN_DOLLARS],
    ['Best-case cost,Worst-case cost', '180000,250000', IN_DOLLARS],
    ['Hopeful cost,Cautious cost', '180000,250000', IN_DOLLARS],
    ['Least cost,Greatest cost', '180000,250000', IN_DOLLARS],
  ])('are read from %s beside a sheet of costs', async (headings, cells, costs) =>
    expect((await imported(beside(costs, headings, cells))).portfolio.projects[0]).toMatchObject(IN_CENTS),
  );

  it('are counted as the total is, where the years have another unit', async () =>
    expect(
      await firstOf(
        'Project,Benefit,Year 1 ($000),Year 2 ($000),Total cost ($m),Low cost,High cost',
        'Mint,5,100,100,0.2,0.18,0.25',
      ),
    ).toMatchObject(IN_CENTS));

  it.each([
    [beside(lines('Costs in $000', 'Project,Year 1,Year 2', 'Mint,100,100'), 'Low cost ($)', '180000')],
    [lines('Costs in $000', 'Project,Benefit,Cost,Low cost ($)', 'Mint,5,200,180000')],
    [lines('Costs in $000', 'Project,Benefit,Cost ($),Low cost ($)', 'Mint,5,200,180')],
    [lines('Project,Benefit,Unit,Cost,Low cost ($000)', 'Mint,5,$m,0.2,180')],
    [lines('Project,Benefit,Unit,Cost,Low cost', 'Mint,5,$m,0.2,0.18')],
  ])('have their own unit, or else that of a title or of the row: %#', async (files) =>
    expect((await agreed(files)).portfolio.projects[0].lowCost).toBe(1.8e7),
  );

  it('are asked about where only another sheet has a unit', async () => {
    const { asked, portfolio } = await agreed(beside(IN_THOUSANDS, 'Low cost,High cost', '180,250'));
    expect([asked, portfolio.projects[0]]).toMatchObject([['scale of range'], IN_CENTS]);
    const whole = beside(IN_THOUSANDS, 'Low cost,High cost', '180000,250000');
    expect(await complaints(whole)).toContain('is a low estimate of 180,000,000.00, but is above');
    const answered = await agreed(whole, 'The range is in whole amounts');
    expect(answered.portfolio.projects[0]).toMatchObject(IN_CENTS);
    expect(acceptedIn((await open(whole, answered))())).toMatchObject({
      portfolio: { projects: [IN_CENTS] },
      asked: [],
    });
  });

  it.each([
    [
      beside(IN_DOLLARS, 'Low cost', '180'),
      'C2 gives a low cost of 180.00, far from the best one, 200,000.00',
    ],
    [beside(IN_DOLLARS.replaceAll('100000', '100k'), 'Low cost', '180'), 'a low cost of 180.00, far from'],
    [lines('Project,Benefit,Cost ($000),High cost', 'Mint,5,200,250000'), 'a high cost of 250,000,000.00'],
    [lines('Project,Benefit,High benefit,Cost', 'Mint,66%,66,100'), 'a high benefit of 66, far from'],
  ])('are doubted where they seem to be in another unit than the best estimate: %#', async (files, doubt) =>
    expect(await complaints(files)).toContain(doubt),
  );

  it.each([
    ['Feasibility (1-5),Low feasibility', '4,3'],
    ['Feasibility (1-5),Low feasibility (%)', '4,60'],
    ['Feasibility (1-5),Low feasibility (0-1)', '4,0.6'],
    ['Feasibility (%),Low feasibility (1-10)', '80,6'],
    ['Feasibility (0-1),Low feasibility (%)', '0.8,60'],
  ])('have the scales of %s', async (headings, cells) =>
    expect(await firstOf(`Project,Benefit,Cost,${headings}`, `Mint,5,100,${cells}`)).toEqual({
      ...MINT,
      lowFeasibility: 0.6,
    }),
  );

  it.each([
    ['Benefit,Cost,Low feasibility', '5,100,0.3', 'since no column gives a best estimate'],
    ['Benefit,Cost,Low feasibility (0-1)', '5,100,0.3', 'since no column gives a best estimate'],
    ['Benefit (high),Cost', '5,100', 'since no column gives a best estimate'],
    ['Benefit,Best-case cost', '5,100', 'was taken for the cost'],
    ['Benefit,Total cost (low)', '5,100', 'was taken for the cost'],
    ['Benefit,Best-case cost,Worst-case cost', '5,100,200', 'Which column holds the cost'],
  ])('never pass for the best estimate unannounced in %s', async (headings, cells, doubt) =>
    expect(await complaints(lines(`Project,${headings}`, `Mint,${cells}`))).toContain(doubt),
  );

  it.each(['Total cost (Upper Basin)', 'Total cost (high-level estimate)'])(
    'are not seen in %s',
    async (heading) =>
      expect((await firstOf(`Project,Benefit,${heading}`, 'Mint,5,100')).costs).toEqual([10_000]),
  );

  it('give way in an update that adds the best estimates, and stand in for those that it drops', async () => {
    const ends = lines('Project,Low benefit,Low feasibility,Low cost', 'Mint,4,0.6,80');
    const all = lines(
      'Project,Low benefit,Low feasibility,Low cost,Benefit,Feasibility,Cost',
      'Mint,4,0.6,80,5,0.8,100',
    );
    const after = async (first, next) => acceptedIn((await open(next, await agreed(first)))());
    expect((await after(ends, all)).portfolio.projects).toEqual([
      { ...MINT, lowBenefit: 4, lowFeasibility: 0.6, lowCost: 8000 },
    ]);
    const { asked, portfolio } = await after(all, ends);
    expect(portfolio.projects).toEqual([{ ...MINT, benefit: 4, feasibility: 0.6, costs: [8000] }]);
    expect(asked).toEqual(expect.arrayContaining(['benefit', 'feasibility', 'cost']));
  });

  it('go by their place again in an update, where they are only headed Low and High', async () => {
    const first = await imported(
      lines('Project,Benefit,Low,High,Feasibility,Cost', 'Mint,0.7,0.6,0.9,0.8,100'),
    );
    const later = await open(
      lines('Project,Benefit,Feasibility,Low,High,Cost', 'Mint,0.7,0.8,0.6,0.9,100'),
      first,
    );
    expect(acceptedIn(later()).portfolio.projects).toEqual([
      { ...MINT, benefit: 0.7, lowFeasibility: 0.6, highFeasibility: 0.9 },
    ]);
  });

  it('are checked and averaged for each of several experts', async () => {
    const sheet = (first) =>
      lines('Project,Cost,Expert,Benefit,Low benefit', `Mint,100,A,${first}`, 'Mint,100,B,8,7');
    const averaged = inSheet(0, { repeats: 'average' });
    expect((await agreed(sheet('2,'), averaged)).portfolio.projects[0]).toMatchObject({
      benefit: 5,
      lowBenefit: 4.5,
    });
    expect(badAddresses(await stopped(sheet('2,3'), averaged))).toEqual(['E2']);
  });

  it('are added up over a project’s rows, unless they are the whole project’s', async () => {
    const rowsWith = async (...ends) =>
      (
        await agreed(
          lines(
            'Project,Benefit,Year,Cost,Low cost,High cost',
            `Mint,5,1,100,${ends[0]}`,
            `Mint,5,2,100,${ends[1]}`,
          ),
        )
      ).portfolio.projects[0];
    expect(await rowsWith('80,120', '80,120')).toMatchObject({ lowCost: 16_000, highCost: 24_000 });
    expect(await rowsWith('80,120', ',')).toMatchObject({ lowCost: 18_000, highCost: 22_000 });
    expect(await rowsWith('150,300', '150,300')).toMatchObject({ lowCost: 15_000, highCost: 30_000 });
  });
});

describe('a study’s low and high chances', () => {
  const costs = lines('Strategy,Cost', 'S1,1000', 'S2,700');
  const table = (...rows) =>
    lines('Strategy,Least tern,High prairie', ...['Baseline', 'S1', 'S2'].map((id, k) => `${id},${rows[k]}`));
  const [best, low, high] = [
    table('40,50', '55,52', '45,61'),
    table('30,41', '35,42', '31,51'),
    table('50,60', '65,72', '55,81'),
  ];
  const EXPECTED = {
    species: [
      { id: 'Least tern', baseline: 0.4, lowBaseline: 0.3, highBaseline: 0.5 },
      { id: 'High prairie', baseline: 0.5, lowBaseline: 0.41, highBaseline: 0.6 },
    ],
    projects: [
      {
        helps: [
          { species: 'Least tern', chance: 0.55, low: 0.35, high: 0.65 },
          { species: 'High prairie', chance: 0.52, low: 0.42, high: 0.72 },
        ],
      },
      {
        helps: [
          { species: 'Least tern', chance: 0.45, low: 0.31, high: 0.55 },
          { species: 'High prairie', chance: 0.61, low: 0.51, high: 0.81 },
        ],
      },
    ],
  };
  const besideEachOther = (...tables) =>
    lines(...tables[0].split('\n').map((_, k) => tables.map((one) => one.split('\n')[k]).join(',,')));
  const THREES = ['Baseline,30,40,50,41,50,60', 'S1,35,55,65,42,52,72', 'S2,31,45,55,51,61,81'];

  it.each([
    ['files of their own', { perform_high: high, perform_best: best, perform_low: low }],
    [
      'sheets with titles',
      { a: `Best estimates\n${best}`, b: `Lower bound\n${low}`, c: `Upper bound\n${high}` },
    ],
    [
      'files whose names have such words besides',
      { best_Upper_Bay: best, low_Upper_Bay: low, high_Upper_Bay: high },
    ],
    [
      'files that spell the species otherwise',
      { best, low: low.replace('Least tern', 'least tern (low)'), high },
    ],
    ['tables side by side', { chances: `Best,,,,Low,,,,High\n${besideEachOther(best, low, high)}` }],
    [
      'columns named for species',
      {
        chances: lines(
          'Strategy,Least tern (low),Least tern,Least tern (high),High prairie low,High prairie best,High prairie high',
          ...THREES,
        ),
      },
    ],
    [
      'groups of three',
      { chances: lines(',Least tern,,,High prairie,,', 'Strategy,Low,Best,High,Low,Best,High', ...THREES) },
    ],
    [
      'columns named for strategies',
      {
        chances: lines(
          'Species,Best_Baseline,Low_Baseline,High_Baseline,Best_S1,Low_S1,High_S1,Best_S2,Low_S2,High_S2',
          'Least tern,40,30,50,55,35,65,45,31,55',
          'High prairie,50,41,60,52,42,72,61,51,81',
        ),
      },
    ],
    [
      'a list',
      {
        chances: lines(
          'Strategy,Species,Low,Chance,High',
          'Baseline,Least tern,30,40,50',
          'Baseline,High prairie,41,50,60',
          'S1,Least tern,35,55,65',
          'S1,High prairie,42,52,72',
          'S2,Least tern,31,45,55',
          'S2,High prairie,51,61,81',
        ),
      },
    ],
  ])('are read from %s, and again in an update', async (_, files) => {
    const first = await imported({ costs, ...files });
    expect(first.portfolio).toMatchObject(EXPECTED);
    expect(acceptedIn((await open({ costs, ...files }, first))())).toMatchObject({
      portfolio: EXPECTED,
      asked: [],
    });
  });

  it.each(['Low marsh,Mid marsh,High marsh', 'Bittern,Least Bittern,Frog', 'Prairie,High Prairie,Frog'])(
    'are not read from species called %s',
    async (names) => {
      const chances = lines(`Strategy,${names}`, 'Baseline,30,40,50', 'S1,35,55,60', 'S2,40,45,60');
      expect((await imported({ costs, chances })).portfolio.species.map(({ id }) => id).join()).toBe(names);
    },
  );

  it('are not read from a file that only has such a word in its name', async () =>
    expect(await complaints({ costs, Coast: best, 'High country': high })).toContain(
      'Several sheets could hold the chances',
    ));

  it('never take the place of the best ones in a list', async () => {
    const chances = lines(
      'Strategy,Species,Persistence (low),Persistence (best)',
      'Baseline,Tern,30,40',
      'S1,Tern,35,55',
      'S2,Tern,31,45',
    );
    expect((await imported({ costs, chances })).portfolio.projects[0].helps).toEqual([
      { species: 'Tern', chance: 0.55, low: 0.35 },
    ]);
  });

  const withColumn = (text, ...cells) =>
    lines(...text.split('\n').map((row, k) => row.replace(',', `,${cells[k]},`)));

  it.each([
    [{ best, low: withColumn(low, 'Feasibility', 1, 0.3, 0.4) }, 1],
    [{ best: withColumn(best, 'Low feasibility', 1, 0.3, 0.4) }, 1],
    [{ best: withColumn(withColumn(best, 'Low feasibility', 1, 0.3, 0.4), 'Feasibility', 1, 0.5, 0.6) }, 0.5],
  ])('leave a low feasibility among them unused, and say so: %#', async (files, feasibility) => {
    const { asked, portfolio } = await agreed({ costs, ...files }, { chancesAre: 'ifSuccessful' });
    expect(asked).toContain('unused');
    expect([portfolio.projects[0].feasibility, portfolio.species.length]).toEqual([feasibility, 2]);
  });

  it.each([
    [
      'Strategy,Tern,Tern (low),Frog,Frogs (low)|Baseline,40,30,50,40|S1,55,35,52,42|S2,45,31,61,51',
      '("Frogs (low)") names no species that has best chances',
    ],
    [
      'Species,Baseline,S1,Low_S1,Low_S2|Tern,40,55,35,45|Frog,50,52,42,55',
      'E2, 45, is a low estimate with no best one',
    ],
    ['Strategy,Tern (low),Tern (high)|Baseline,30,50|S1,35,65|S2,31,55', 'seem to be low or high ones'],
    ['Strategy,Species,Low chance|Baseline,Tern,30|S1,Tern,35|S2,Tern,31', 'seem to be low or high ones'],
  ])('are not taken for best ones where those are missing: %s', async (rows, complaint) =>
    expect(await complaints({ costs, chances: lines(...rows.split('|')) })).toContain(complaint),
  );

  const under = (headings) =>
    lines(
      `Strategy,${headings}`,
      ...['Baseline', 'S1', 'S2'].map((row) => `${row},${headings.replace(/[^,]+/g, '50')}`),
    );

  it.each([
    ['Frog,Frog (low),Frog (high)', 'Chinook (Upper Columbia),Eastern high prairie'],
    ['Frog,Frog_low,Frog_high', 'Least_tern,High_prairie'],
    ['Frog,Frog (low),Frog (high)', 'Bittern,Least bittern'],
    ['Frog,Low Frog,Owl,Low Owl', 'Least tern'],
  ])('leave other species as they are beside %s: %s', async (ranged, names) => {
    const { species } = (await imported({ costs, chances: under(`${ranged},${names}`) })).portfolio;
    expect(species.flatMap(({ id, lowBaseline }) => (lowBaseline ? [] : id)).join()).toBe(names);
  });

  it('are asked about where one alone may be a species', async () => {
    const files = { costs, chances: under('Chinook,Chinook (upper),Frog') };
    expect((await agreed(files)).asked).toEqual(['lone range']);
    expect(
      await complaints({ costs, chances: under('Chinook,Chinook (upper),Trout (upper),Frog') }),
    ).toContain('or be a species of its own');
    expect((await agreed(files, 'It is a species')).portfolio.species.map(({ id }) => id)).toEqual([
      'Chinook',
      'Chinook (upper)',
      'Frog',
    ]);
  });

  it('are not read from a column that has the name of a project', async () => {
    const { projects } = (
      await imported({
        costs: lines('Strategy,Cost', 'Baiting,1000', 'Baiting (low),700', 'Burn (high),400'),
        chances: lines(
          'Species,Baseline,Baseline (low),Baseline (high),Baiting,Baiting (low),Burn (high)',
          'Tern,40,30,50,60,50,45',
          'Frog,40,30,50,60,50,45',
        ),
      })
    ).portfolio;
    expect(projects.map(({ helps }) => helps[0])).toEqual(
      [0.6, 0.5, 0.45].map((chance) => ({ species: 'Tern', chance })),
    );
  });

  it('leave a feasibility whose heading only explains its scale', async () => {
    const chances = withColumn(best, 'Feasibility (0 = low; 1 = high)', 1, 0.5, 0.6);
    expect((await agreed({ costs, chances }, 'They already')).portfolio.projects[0].feasibility).toBe(0.5);
  });

  it('are told apart again when an update renames the files', async () => {
    const first = await imported({ costs, p_best: best, p_low: low, p_high: high });
    const later = await open({ costs, 'upper 2027': high, 'lower 2027': low, 'central 2027': best }, first);
    expect(acceptedIn(later()).portfolio).toMatchObject(EXPECTED);
  });

  it('can be told apart by the user', async () => {
    const steps = [inSheet(1, { holds: 'chances' }), inSheet(2, { holds: 'chances', estimate: 'low' })];
    expect((await agreed({ costs, one: best, two: low }, ...steps)).portfolio.species[0].lowBaseline).toBe(
      0.3,
    );
  });

  it('make a bad cell of a low above its best, and of rows that do not line up', async () => {
    expect(await complaints({ costs, best, low: low.replace('35', '56') })).toContain(
      'B3, 56, is a low estimate, but is above the best one, 55%.',
    );
    const swapped = low.replace('S1', 'S3').replace('S2', 'S1').replace('S3', 'S2');
    expect(await complaints({ costs, chances: `Best,,,,Low\n${besideEachOther(best, swapped)}` })).toContain(
      'Put the tables',
    );
  });
});

it('reads every range back from the workbook', () =>
  fc.assert(
    fc.asyncProperty(
      fc
        .oneof(
          smallLinked(5),
          fc.nat(99).map((seed) => generatePortfolio(5, seed)),
        )
        .chain((portfolio) => withSomeRanges({ portfolio })),
      async ({ portfolio: own }) => {
        // In a sheet, a row that has needs and costs nothing is a combination.
        fc.pre(!own.projects.some(({ costs, needs, after }) => costs.join() === '0' && (needs ?? after)));
        const [portfolio, settings] = [
          onEstimates(own, 'cautious'),
          settingsWith({ funds: 1e12, planOn: 'cautious' }),
        ];
        const report = {
          portfolio,
          own,
          settings,
          firstYear: null,
          plan: draftPlan(portfolio, settings),
          curve: NO_CURVE,
        };
        const { projects, species } = (await agreed(workbook(report))).portfolio;
        expect(projects).toEqual(own.projects);
        if (own.projects.some(({ helps }) => helps)) expect(species).toEqual(own.species);
      },
    ),
    { seed: 226, numRuns: 40 },
  ));

it.skipIf(isMissing('linked'))('gives the prairie study’s own results on its low chances', async () => {
  const paths = [...linkedFiles('prairie'), ...linkedFiles('prairie-ranges')];
  const files = Object.fromEntries(paths.map((path) => [basename(path), new Uint8Array(readFileSync(path))]));
  const whole = await agreed(files, 'They already allow');
  expect([whole.asked, whole.portfolio.projects[5].highCost]).toEqual([['chances'], 2_913_156_400]);
  // The study's results are with the best costs.
  const { portfolio } = await agreed(files, 'They already allow', column('E', 'ignore', 1));
  const groups = (estimates, dollars) => {
    const settings = settingsWith({
      goal: 'deadline',
      funds: 100 * dollars,
      targets: { chance: 0.5, own: false },
    });
    const { benefit, already, cost } = draftPlan(onEstimates(portfolio, estimates), settings);
    return [benefit + already, cost / 100];
  };
  expect([groups('best', 3e6), groups('cautious', 20_546_600), groups('cautious', 1e8)]).toEqual([
    [7, 2_032_309],
    [2, 20_546_600],
    [6, 80_873_715],
  ]);
});
