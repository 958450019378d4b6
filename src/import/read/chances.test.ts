import { describe, expect, it } from 'vitest';
import { agreed, amountsOf, complaints, lines, stopped } from '../testing/reading';
import { sheet, workbook } from '../testing/workbooks';

const FILES = {
  costs: lines(
    'Strategy,Name,Min.Cost,Best.Cost,Max.Cost,Min.Feas,Avg.Feas',
    'Baseline,Business as usual,0,0,0,1,1',
    'S1,Fire,500,1000,3000,0.5,0.8',
    'S2,Weeds,200,700,900,0.4,0.6',
    'S3,Both,700,1700,3900,0.4,0.7',
  ),
  chances: lines(',Wetland birds,Frogs', 'Baseline,40,50.5', 'S1,55,52', 'S2,45,61', 'S3,62,66'),
  parts: lines('Baseline,S1,S2,S3', ',S1,S2,S1', ',,,S2 ', ',,,S3'),
  weights: lines('Weight,Species ', '3,Frogs', '11,Wetland birds'),
};
const ALLOWED = 'They already allow';
const changed = (file, from, to) => ({ ...FILES, [file]: FILES[file].replace(from, to) });
const cellsOf = (text) => text.split('\n').map((line) => line.split(','));
const turned = (text) =>
  lines(
    ...cellsOf(text)[0].map((_, k) =>
      cellsOf(text)
        .map((row) => row[k])
        .join(','),
    ),
  );

describe("a PTM study's tables", () => {
  it('ask once about feasibility, take the best costs and pay no combination again', async () => {
    const { doubts } = await stopped(FILES);
    expect(doubts.map(({ choices }) => choices[0][0])).toEqual(['They already allow for feasibility']);
    const reading = await agreed(FILES, ALLOWED);
    expect(amountsOf(reading)).toEqual({ S1: [1000], S2: [700], S3: [] });
    expect(reading.portfolio.projects.map(({ highCost }) => highCost)).toEqual([300_000, 90_000, undefined]);
    expect(reading.portfolio).toMatchObject({
      chancesAllowForFeasibility: true,
      species: [
        { id: 'Frogs', weight: 3, baseline: 0.505 },
        { id: 'Wetland birds', weight: 11, baseline: 0.4 },
      ],
    });
    expect(reading.portfolio.projects[2]).toMatchObject({
      name: 'Both',
      feasibility: 0.7,
      needs: ['S1', 'S2'],
      helps: [
        { species: 'Wetland birds', chance: 0.62 },
        { species: 'Frogs', chance: 0.66 },
      ],
    });
    const other = await agreed(FILES, 'They are the chances');
    expect(other.portfolio).not.toHaveProperty('chancesAllowForFeasibility');
  });

  it.each([
    [
      'as sheets',
      workbook(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, sheet(cellsOf(text))]))),
    ],
    ['with a row for each species', { ...FILES, chances: turned(FILES.chances) }],
    ['with a row for each combination', { ...FILES, parts: lines('Strategy,Made of', 'S3,S1 + S2') }],
    ['with only the combinations listed', { ...FILES, parts: lines('S3', 'S1', 'S2') }],
    ['with chances up to 1', { ...FILES, chances: FILES.chances.replace(/,(\d\d)\.?/g, ',0.$1') }],
    [
      'with row numbers',
      {
        ...FILES,
        chances: lines(
          ...FILES.chances.split('\n').map((line, k) => (k ? `${k},${line}` : `,Strategy${line}`)),
        ),
      },
    ],
    [
      'with decimal commas',
      Object.fromEntries(
        Object.entries(FILES).map(([name, text]) => [
          name,
          text.replaceAll(',', ';').replace(/(?<=\d)\./g, ','),
        ]),
      ),
    ],
    [
      'with a title and a total',
      { ...FILES, costs: `Costs\n\n${FILES.costs}\nTotal,,1400,3400,7800,,\n\nFrom the workshop` },
    ],
  ])('read the same %s', async (_, content) => {
    const { portfolio } = await agreed(FILES, ALLOWED);
    expect((await agreed(content, ALLOWED)).portfolio).toEqual({ ...portfolio, name: expect.any(String) });
  });

  it('ask about a species that the weights spell differently', async () => {
    const { asked, portfolio } = await agreed(changed('chances', 'Wetland birds', 'Wetland b'), ALLOWED);
    expect(asked).toEqual(['spelling of Wetland b', 'chances']);
    expect(portfolio.species[1]).toMatchObject({ id: 'Wetland b', weight: 11 });
  });

  it('ask about a combination that costs more than its parts', async () => {
    const files = changed('costs', '1700', '2000');
    expect(await complaints(files)).toContain('"S3" is listed at 2,000.00, but its parts add up to 1,700.00');
    expect(amountsOf(await agreed(files, ALLOWED, 'Pay the difference')).S3).toEqual([300]);
  });

  it('say what is missing', async () => {
    const { costs, chances } = FILES;
    expect(await complaints({ costs, chances })).toContain('no table lists the combinations');
    expect(await complaints(chances)).toContain('choose both files together');
  });

  it('ask which of several versions of the chances to read', async () => {
    const { portfolio, asked } = await agreed(
      { ...FILES, lowland: FILES.chances.replace('40', '30') },
      ALLOWED,
      'Read "lowland"',
    );
    expect([asked, portfolio.species[1].baseline]).toEqual([['chances', 'chances'], 0.3]);
  });

  it.each([
    ['chances', '55', '155', 'Cell B3, 155, is above 100'],
    ['chances', '55', '', 'There is no chance in cell B3'],
    ['chances', 'S2', 'S9', 'Cell A4, "S9", names no project'],
    ['costs', '1000', '0', 'Row 3 has no cost'],
    ['parts', 'S2 ', 'S7', 'Cell D3 names "S7"'],
    ['parts', '\n,S1', '\n,S3', 'Cell B2: The links form a circle'],
  ])('report in %s %j as %j', async (file, from, to, message) => {
    expect(await complaints(changed(file, from, to), ALLOWED)).toContain(`Sheet "${file}": ${message}`);
  });
});
