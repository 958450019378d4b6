import { describe, expect, it } from 'vitest';
import { agreed, complaints, fixture, imported, leftOut, lines, notesOf, typed } from '../testing/reading';

const HEAD = 'Project,Needs,After,Alternative for,Benefit,Uniqueness,Feasibility,Year 1,Year 2';
const FENCE = 'Fence,,,,,,,900,100';
const row = (id, needs = '', after = '', alternative = '') =>
  `${id},${needs},${after},${alternative},1,0.5,0.8,200,50`;
const rowsOf = async (content, ...steps) => (await imported(content, ...steps)).portfolio.projects;
const fieldOf = async (field, content, ...steps) =>
  (await rowsOf(content, ...steps)).map((one) => one[field]);

describe('links in one table', () => {
  it('reads the island with no question, and no empty field', async () => {
    const { portfolio, summary } = await imported(fixture('island.csv'));
    expect(summary).toBe('8 projects and 2 shared costs over 3 years, costing $683,000.00 in all');
    expect(portfolio.textColumns).toEqual(['Region']);
    expect(portfolio.projects[1]).toStrictEqual({
      id: 'Seed bank',
      benefit: 0,
      uniqueness: 1,
      feasibility: 1,
      costs: [4_000_000, 1_500_000],
      texts: ['South'],
    });
    expect(portfolio.projects[3]).toMatchObject({ after: ['Predator fence'], alternativeFor: 'Marsh skink' });
    expect(portfolio.projects[6].needs).toEqual(['Predator fence', 'Rat eradication']);
  });

  it.each([
    'Requires,Starts after,Option for',
    'depends_on,Predecessors,Alternative to',
    'Prerequisite(s),Must follow,Alternative group',
  ])('knows the headings %s', async (headings) => {
    const head = HEAD.replace('Needs,After,Alternative for', headings);
    const rows = await rowsOf(lines(head, FENCE, row('A', 'Fence'), row('B', '', 'A', 'Wren')));
    expect(rows).toMatchObject([{}, { needs: ['Fence'] }, { after: ['A'], alternativeFor: 'Wren' }]);
  });

  it.each(['"Fence, A"', 'fence | a', 'Fence and A', 'Fence + A; Fence'])(
    'reads the needs %s',
    async (needs) => {
      expect(await fieldOf('needs', lines(HEAD, FENCE, row('A', 'none'), row('B', needs)))).toEqual([
        undefined,
        undefined,
        ['Fence', 'A'],
      ]);
    },
  );

  it('reads ids that are numbers', async () => {
    expect(await fieldOf('needs', lines(HEAD, '007,,,,,,,900,', row('8', '7')))).toEqual([
      undefined,
      ['007'],
    ]);
  });

  it('takes no shared cost for a total or a cost line, and no combination for a note', async () => {
    const reading = await imported(
      lines(
        HEAD,
        row('A'),
        row('B', 'Boat'),
        'Hut,,,,,,,400,100',
        'C,Hut; Set,,,2,1,1,,',
        'Boat,,,,,,,70,',
        '',
        'Set,A; B,,,,,,,',
      ),
    );
    expect(reading.portfolio.projects.map(({ id, costs }) => `${id} ${costs.length}`)).toEqual([
      'A 2',
      'B 2',
      'Hut 2',
      'C 0',
      'Boat 1',
      'Set 0',
    ]);
    expect(notesOf(reading)).toContain('"C" and "Set" are combinations');
  });

  it('follows a link to another sheet', async () => {
    const { portfolio } = await agreed({
      North: lines(HEAD, FENCE, row('A')),
      South: lines(HEAD, row('B', 'Fence')),
    });
    expect(portfolio.projects).toMatchObject([{ id: 'Fence', benefit: 0 }, {}, { needs: ['Fence'] }]);
  });

  it.each([
    [[FENCE, row('A', 'Fence'), row('B', '', 'Fense')], 'Cell C4 names "Fense", which is not among'],
    [[row('A', 'B'), row('B', '', 'A')], 'Cell B2: The links form a circle'],
    [[row('A', '', 'A')], 'Cell C2: The links form a circle'],
    [[FENCE, row('A')], 'Cell E2 is empty'],
    [['Fence,,,,2,1,,900,', row('A', 'Fence')], 'Cell G2 is empty'],
    [['Fence,,,,,0.5,0.8,900,', row('A', 'Fence')], 'has a uniqueness but no benefit'],
    [['Fence,,,,1,1,1,,', row('A', 'Fence')], 'Row 2 has no cost'],
  ])('reports %j by its cell', async (rows, message) => {
    expect(await complaints(lines(HEAD, ...rows))).toContain(message);
  });

  it('takes a retyped link', async () => {
    const needs = await fieldOf('needs', lines(HEAD, FENCE, row('A', 'Fense')), typed({ B3: 'Fence' }));
    expect(needs).toEqual([undefined, ['Fence']]);
  });

  it('reports a chain that passes the limit on links', async () => {
    const chain = Array.from({ length: 1500 }, (_, k) => row(`P${k}`, k ? `P${k - 1}` : ''));
    expect(await complaints(lines(HEAD, ...chain))).toMatch(/Cell B\d+: There are over 1,000,000 links/);
  });

  it('keeps needs that name no row as text, if the user says so', async () => {
    const { portfolio, asked } = await agreed(lines(HEAD, row('A', 'Volunteers'), row('B')));
    expect([asked, portfolio.projects[0].needs, portfolio.projects[0].texts[0]]).toEqual([
      ['links'],
      undefined,
      'Volunteers',
    ]);
  });
});

describe('alternatives', () => {
  it('may name their species in any case, or each other', async () => {
    const rows = [
      row('A', '', '', 'Wren'),
      row('B', '', '', 'wren'),
      row('C'),
      row('D', '', '', 'C'),
      row('E', '', '', 'F'),
      row('F', '', '', 'E'),
      row('G'),
    ];
    expect(await fieldOf('alternativeFor', lines(HEAD, ...rows))).toEqual([
      'Wren',
      'Wren',
      'C',
      'C',
      'F',
      'F',
      undefined,
    ]);
  });

  it('are asked about where rows only share a species', async () => {
    const rows = ['Wren,A', 'Wren,B', 'Rail,C', 'Newt,D', 'Fern,E'].map(
      (start, k) => `${start},1,1,0.${k + 1},900`,
    );
    const table = lines('Species,Project,Benefit,Uniqueness,Feasibility,Year 1', ...rows);
    expect((await agreed(table)).asked).toEqual(['species']);
    const given = async (answer) =>
      (await agreed(table, answer)).portfolio.projects.flatMap((one) => one.alternativeFor ?? []);
    expect([await given('They are alternatives'), await given('Their benefits')]).toEqual([
      ['Wren', 'Wren'],
      [],
    ]);
  });
});

describe('sheets of species and chances', () => {
  const files = (...chances) => ({
    Projects: lines(HEAD, FENCE, 'Release,,Fence,,,,0.5,200,'),
    Species: lines('Species,Weight,Baseline,Target', 'Wren,2,10%,60%', 'Rail,,,'),
    Chances: lines('Project id,Species,Chance if it succeeds', 'Release,Wren,0.8', ...chances),
  });

  it('give the species and what helps them', async () => {
    const { portfolio, summary } = await imported(files('release,rail,50%'));
    expect(portfolio.species).toStrictEqual([
      { id: 'Wren', weight: 2, baseline: 0.1, target: 0.6 },
      { id: 'Rail', weight: 1, baseline: 0 },
    ]);
    expect(portfolio.projects[1].helps).toEqual([
      { species: 'Wren', chance: 0.8 },
      { species: 'Rail', chance: 0.5 },
    ]);
    expect(summary).toMatch(/^1 project and 1 shared cost for 2 species/);
  });

  it.each([
    ['Release,Rail,1.4', 'Cell C3, 1.4, is above 1'],
    ['Release,Rail,', 'Cell C3 gives no chance'],
    ['Release,Raven,0.4', 'Cell B3, "Raven", names no listed species'],
    ['Relapse,Rail,0.4', 'Cell A3, "Relapse", names no project'],
    ['Release,Wren,0.4', 'Cell C3, 0.4, is the second chance with "Release"'],
  ])('report %s by its cell', async (line, message) => {
    expect(await complaints(files(line))).toContain(`Sheet "Chances": ${message}`);
    expect(await rowsOf(files(line), leftOut(3, 2))).toHaveLength(2);
  });
});
