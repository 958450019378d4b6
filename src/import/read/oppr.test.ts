import { describe, expect, it } from 'vitest';
import { speciesOf } from '../../model/gains';
import { agreed, complaints, idsOf, imported, open, lines } from '../testing/reading';
import { sheet, workbook } from '../testing/workbooks';

const FILES = {
  projects: lines(
    'name,success,Wren,Sand rail,fence,weed,baseline_action',
    'Guard,0.5,0.6,NA,TRUE,FALSE,FALSE',
    'Restore,0.8,0.5,0.9,TRUE,TRUE,TRUE',
    'baseline_project,1,0.2,0.4,FALSE,FALSE,TRUE',
  ),
  actions: lines(
    'name,cost,locked_in,locked_out',
    'fence,100.25,FALSE,FALSE',
    'weed,40,FALSE,FALSE',
    'baseline_action,0,TRUE,FALSE',
  ),
  features: lines('name,weight,target', 'Wren,2,0.5', 'Sand rail,1,0.7'),
};
const changed = (file, from, to) => ({ ...FILES, [file]: FILES[file].replace(from, to) });
const eachFile = (change) =>
  Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, change(text)]));

const SCORES = { benefit: 0, uniqueness: 1, feasibility: 1 };
const EXPECTED = {
  species: [
    { id: 'Wren', weight: 2, baseline: 0.2, target: 0.5 },
    { id: 'Sand rail', weight: 1, baseline: 0.4, target: 0.7 },
  ],
  projects: [
    { id: 'fence', ...SCORES, costs: [10_025] },
    { id: 'weed', ...SCORES, costs: [4000] },
    {
      id: 'Guard',
      ...SCORES,
      feasibility: 0.5,
      costs: [],
      needs: ['fence'],
      helps: [{ species: 'Wren', chance: 0.68 }],
    },
    {
      id: 'Restore',
      ...SCORES,
      feasibility: 0.8,
      costs: [],
      needs: ['fence', 'weed'],
      helps: [
        { species: 'Wren', chance: 0.6 },
        { species: 'Sand rail', chance: 0.94 },
      ],
    },
  ],
};

const asCell = (text) =>
  text === 'NA' ? undefined : ({ TRUE: true, FALSE: false }[text] ?? (isNaN(text) ? text : Number(text)));

describe("oppr's tables", () => {
  it.each([
    ['as files', FILES],
    [
      'as sheets',
      workbook(eachFile((text) => sheet(text.split('\n').map((line) => line.split(',').map(asCell))))),
    ],
    [
      'with row numbers',
      eachFile((text) => lines(...text.split('\n').map((line, k) => `"${k || ''}",${line}`))),
    ],
    ['with decimal commas', eachFile((text) => text.replaceAll(',', ';').replaceAll('.', ','))],
    ['under titles', eachFile((text) => `Draft\n\n${text}`)],
    ['with 1 and 0', eachFile((text) => text.replaceAll('TRUE', '1').replaceAll('FALSE', '0'))],
    ["with R's spelling of a heading", changed('projects', 'Sand rail', 'Sand.rail')],
  ])('read %s with no question', async (_, content) => {
    const { portfolio, locks } = await imported(content);
    expect(portfolio).toEqual({ name: expect.any(String), currency: '$', ...EXPECTED });
    expect(locks).toEqual([]);
  });

  it('give locks, and pass that of a free action to what needs it', async () => {
    const actions = lines(
      'name,cost,locked_in,locked_out',
      'fence,1,TRUE,FALSE',
      'weed,2,FALSE,TRUE',
      'baseline_action,0,FALSE,TRUE',
    );
    expect((await imported({ ...FILES, actions })).locks).toEqual([
      { id: 'fence', kind: 'in' },
      { id: 'weed', kind: 'out' },
      { id: 'Restore', kind: 'out' },
    ]);
  });

  it('raise the baselines by a free project, and keep the chances of the others', async () => {
    const reading = await imported({
      ...FILES,
      projects: `${FILES.projects}\nSigns,0.5,0.25,NA,FALSE,FALSE,TRUE`,
    });
    const wren = speciesOf(reading.portfolio).find(({ id }) => id === 'Wren');
    expect(idsOf(reading)).not.toContain('Signs');
    expect([wren.baseline, ...wren.helps.map(({ chance }) => chance)].map((p) => p.toFixed(9))).toEqual(
      [0.2 + 0.5 * 0.25 * 0.8, 0.2 + 0.5 * 0.6 * 0.8, 0.2 + 0.8 * 0.5 * 0.8].map((p) => p.toFixed(9)),
    );
  });

  it('tell an action from a project of the same name', async () => {
    const files = changed('projects', 'Guard', 'fence');
    const earlier = await imported(files);
    const { portfolio } = earlier;
    expect((await open(files, earlier))().imported.portfolio).toEqual(portfolio);
    expect(portfolio.projects[2]).toMatchObject({ id: 'fence', needs: ['fence (action)'] });
  });

  it.each([
    ['projects', '0.6,NA', '1.6,NA', 'Cell C2, 1.6, is above 1'],
    ['projects', 'Guard,0.5', 'Guard,', 'Cell B2 is empty'],
    ['projects', 'NA,TRUE', 'NA,maybe', 'Cell E2, "maybe", is neither TRUE nor FALSE'],
    ['projects', 'Restore', 'Guard', 'Row 3 lacks an id of its own'],
    ['actions', '40', 'NA', 'Cell B3, "NA", is not an amount'],
    ['actions', '40,FALSE,FALSE', '40,TRUE,TRUE', 'Cell D3, "TRUE", locks out what is locked in'],
    ['projects', 'weed', 'wood', 'No project has the name of column F'],
    ['features', 'Wren,2', 'Wren,-2', 'Cell B2, -2, is negative'],
  ])('report in %s %s as %s', async (file, from, to, message) => {
    expect(await complaints(changed(file, from, to))).toContain(`Sheet "${file}": ${message}`);
  });

  it('say what is missing', async () => {
    const { projects, actions } = FILES;
    expect(await complaints(projects)).toContain('choose both files together');
    const { asked, portfolio } = await agreed({ projects, actions });
    expect([asked, portfolio.species.length]).toEqual([[], 2]);
  });

  it('are refused past the limit on species', async () => {
    const more = Array.from({ length: 5000 }, (_, k) => `F${k}`);
    const features = lines(FILES.features, ...more);
    expect(await complaints({ ...changed('projects', '\n', `,${more}\n`), features })).toContain(
      'limit of 5,000 species',
    );
  });
});
