import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workbook } from '../../export/workbook/workbook';
import { onEstimates } from '../../model/estimates';
import { NO_CURVE } from '../../model/plan';
import { inSheet } from '../../model/recipe';
import { draftPlan } from '../../solver/solve';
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
    expect([asked, portfolio.figureColumns]).toEqual([['range'], ['Area', 'Low', 'High']]);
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
      smallLinked(5).chain((portfolio) => withSomeRanges({ portfolio })),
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
