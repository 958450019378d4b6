import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { open } from '../import/testing/reading';
import { fingerprintOf } from '../model/fingerprint';
import { draftPlan } from '../solver/solve';
import { OLDER_BOARD, savedAgain } from '../testing/files';
import { linkedQuestion, ruledQuestion } from '../testing/linked';
import { crowdedQuestion } from '../testing/portfolios';
import { looksLikePlanFile, planFile, VERSION } from './planFile/planFile';
import { readPlanFile } from './planFile/readPlanFile';

// Released: these files never change, and must open whole in every later version.
const [VERSION_1, VERSION_2, VERSION_3] = [1, 2, 3].map((version) =>
  readFileSync(new URL(`fixtures/version-${version}.json`, import.meta.url), 'utf8'),
);

function readAfter(damage, text = VERSION_1) {
  const json = JSON.parse(text);
  damage(json);
  return readPlanFile(JSON.stringify(json));
}

const faultAfter = (damage) => readAfter(damage).fault;

it('opens a version 1 file whole, and writes it back the same', () => {
  const { work } = readPlanFile(VERSION_1);
  const saved = JSON.parse(VERSION_1);
  expect({ format: 'torreya-plan', version: 1, ...work }).toEqual({
    ...saved,
    board: { ...OLDER_BOARD, ...saved.board },
  });
  expect(readPlanFile(planFile(work))).toEqual({ work });
  expect(work.scenarios[0].fingerprint).toBe(fingerprintOf(work.portfolio, work.settings));
});

it('keeps upkeep and the finances, and refuses those that make no sense', () => {
  const board = {
    inflation: 2.5,
    openingBalance: 100,
    raising: 'sum',
    raisesEndowment: false,
    finishWithin: 9,
  };
  const { work } = readAfter((json) => {
    Object.assign(json.board, board);
    json.portfolio.projects[0].upkeep = 500;
  });
  const again = readPlanFile(planFile(work)).work;
  expect([again.board, again.portfolio.projects[0]]).toMatchObject([board, { upkeep: 500 }]);
  expect(faultAfter((json) => (json.board.openingBalance = -1))).toContain('openingBalance');
});

it('opens a version 2 file whole, with its plan, though a better one exists', () => {
  const { work, warning } = readPlanFile(VERSION_2);
  expect(warning).toBeUndefined();
  expect(JSON.parse(planFile(work))).toEqual(
    savedAgain(VERSION_2, { clash: { locks: ['Marsh skink'], quotas: [], mostKept: true } }),
  );
  expect(work.plan).toMatchObject({ stopped: true, selection: { proven: false } });
  expect(work.plan.benefit).toBeLessThan(draftPlan(work.portfolio, work.settings).benefit);
});

it('opens a version 3 file whole, and reads a later sheet by its recipe', async () => {
  const { work, warning } = readPlanFile(VERSION_3);
  expect(warning).toBeUndefined();
  expect(JSON.parse(planFile(work))).toEqual(savedAgain(VERSION_3));
  const later = await open('Granted,Creek,Basin,Acres opened,Miles,Asked\n30,Elk,North,N/A,2,45', work);
  expect(later().imported.portfolio).toMatchObject({
    currency: '£',
    benefitUnit: 'acres',
    projects: [{ id: 'Elk', benefit: 5, costs: [3_000_000], figures: [2, 45] }],
  });
});

it('opens a plan that was stored with conflicts and a clash of rules, with its seal valid', () => {
  const { work, warning } = readPlanFile(
    readFileSync(new URL('fixtures/version-3-conflicts.json', import.meta.url), 'utf8'),
  );
  expect([warning, work.plan]).toMatchObject([
    undefined,
    {
      impossible: [
        { kind: 'deadline', id: 'p1', endYear: 3 },
        { kind: 'deadline', id: 'p0', endYear: 2 },
      ],
      clash: { locks: [], quotas: [{ group: 'South', amount: 1 }], mostKept: true },
    },
  ]);
  expect(readPlanFile(planFile(work))).toEqual({ work });
});

it('gives back any plan exactly as it was kept', () => {
  const { work: rest } = readPlanFile(VERSION_1);
  const property = fc.property(
    fc.oneof(crowdedQuestion, linkedQuestion(6, 3), ruledQuestion(5)),
    fc.boolean(),
    ([portfolio, settings], stopped) => {
      const work = { ...rest, portfolio, settings, plan: { ...draftPlan(portfolio, settings), stopped } };
      expect(readPlanFile(planFile(work))).toEqual({ work });
    },
  );
  fc.assert(property, { seed: 5, numRuns: 150 });
});

it.each([
  ['it exceeds the budget', (json) => (json.settings.yearlyBudget = 1)],
  ['it breaks the lock on 007', (json) => (json.plan.funded.find(({ id }) => id === '007').start += 1)],
  ['it funds nobody', (json) => (json.plan.funded[0].id = 'nobody')],
  ['ends too late', (json) => (json.plan.funded[0].start = 100)],
  ['it is damaged', (json) => (json.plan = 7)],
  ['has been altered', (json) => (json.plan.selection.proven = true)],
  ['has been altered', (json) => (json.settings.yearlyBudget *= 2)],
  ['has been altered', (json) => (json.portfolio.projects[0].benefit *= 2)],
])('opens the rest of the work when the plan fails its check: %s', (fault, damage) => {
  const { work, warning } = readAfter(damage, VERSION_2);
  expect([work.plan, work.portfolio.projects.length]).toEqual([undefined, 4]);
  expect(warning).toContain(fault);
});

it('knows a plan file whose start is damaged, and no spreadsheet', () => {
  for (const text of [
    VERSION_2.slice(1),
    `x${VERSION_1}`,
    JSON.stringify(JSON.parse(VERSION_1)).slice(400),
  ]) {
    expect(looksLikePlanFile(text)).toBe(true);
    expect(readPlanFile(text).fault).toContain('is damaged');
  }
  expect(looksLikePlanFile('"id","feasibility","costs"\n"a",1,2')).toBe(false);
});

it.each([
  ['portfolio.projects[1].costs[0]', (json) => (json.portfolio.projects[1].costs[0] = 0.5)],
  ['portfolio.projects[0].feasibility', (json) => (json.portfolio.projects[0].feasibility = 60)],
  ['the last cost must be above zero', (json) => (json.portfolio.projects[0].costs = [1, 0])],
  ['projects[0].costs (Give at least one year a cost', (json) => (json.portfolio.projects[0].costs = [])],
  ['projects[0].needs (The links form a circle', (json) => (json.portfolio.projects[0].needs = ['007'])],
  ['projects[0].after (No row has the id “x”', (json) => (json.portfolio.projects[0].after = ['x'])],
  ['two projects share an id', (json) => (json.portfolio.projects[1].id = '007')],
  ['settings.goal', (json) => (json.settings.goal = 'other')],
  ['newer version', (json) => (json.version = VERSION + 1)],
  ['is damaged', (json) => delete json.format],
  ['neither a spreadsheet nor', (json) => Object.keys(json).forEach((key) => (json[key] = undefined))],
])('refuses a file and says "%s"', (fault, damage) => expect(faultAfter(damage)).toContain(fault));

it('refuses a file that is cut short', () => {
  expect(readPlanFile(VERSION_1.slice(0, -20)).fault).toContain('cut short');
});

it('keeps text columns, and refuses texts that do not fit them', () => {
  const withRegions = ({ portfolio }) => {
    portfolio.textColumns = ['Region'];
    for (const project of portfolio.projects) project.texts = ['North'];
  };
  const { work, warning } = readAfter(withRegions, VERSION_2);
  expect([work.portfolio.textColumns, work.portfolio.projects[0].texts, warning]).toEqual([
    ['Region'],
    ['North'],
    undefined,
  ]);
  expect(readPlanFile(planFile(work)).work.portfolio).toEqual(work.portfolio);
  expect(faultAfter(({ portfolio }) => (portfolio.textColumns = ['Region']))).toContain(
    'one text for each column',
  );
});

it("keeps figures and the sheet's own words, which leave the seal valid", () => {
  const words = {
    figureColumns: ['Depth', 'Area'],
    benefitName: 'Habitat',
    benefitUnit: 'acres',
    rowsAre: 'projects',
  };
  const { work, warning } = readAfter(({ portfolio }) => {
    Object.assign(portfolio, words);
    for (const project of portfolio.projects) project.figures = [-1.5, null];
  }, VERSION_2);
  expect([warning, work.portfolio.projects[0].figures]).toEqual([undefined, [-1.5, null]]);
  expect(work.portfolio).toMatchObject(words);
  expect(readPlanFile(planFile(work))).toEqual({ work });
  expect(faultAfter(({ portfolio }) => (portfolio.figureColumns = ['Area']))).toContain(
    'one figure for each column',
  );
});
