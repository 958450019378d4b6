import { expect, it } from 'vitest';
import { shadeOf, shadeSteps } from '../../insight/schedule/shades';
import { draftPlan, plannerFor } from '../../solver/solve';
import { generatePortfolio } from '../../testing/generate';
import { portfolioOf, project, settingsWith } from '../../testing/portfolios';
import { costsPicture, curvePicture } from './charts';
import { roundPicture, speciesPicture } from './round';
import { schedulePicture } from './schedule';
import { toSvg } from './svg';

function reportOn(portfolio, funds = 1e14) {
  const settings = settingsWith({ goal: 'deadline', funds });
  const curve = [...plannerFor(portfolio, settings).curves()].at(-1);
  return { portfolio, settings, firstYear: null, plan: draftPlan(portfolio, settings), curve };
}

it.each([[1, 0], [1], [36], [600]])(
  'draws a plan from %i projects whole and within the picture',
  (count, funds) => {
    const report = reportOn(generatePortfolio(count, 1), funds);
    const pictures = [
      schedulePicture(report, 'start'),
      costsPicture(report),
      curvePicture(report),
      roundPicture(report),
      speciesPicture(report),
    ];
    for (const { title, shapes, width, height } of pictures) {
      expect(title).toContain(report.portfolio.name);
      const corners = shapes.flatMap(
        ({ points, at, size, kind }) => points ?? [kind === 'box' ? [at[0] + size[0], at[1] + size[1]] : at],
      );
      expect(corners.filter(([x, y]) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
    }
    const years = report.portfolio.projects.flatMap(({ costs }, i) => (report.plan.starts[i] ? costs : []));
    expect(
      pictures[0].shapes.filter(
        ({ kind, at }) => kind === 'box' && at[0] >= 240 && at[1] < pictures[0].height - 50,
      ),
    ).toHaveLength(years.length);
  },
);

it("keeps users' text as text", () => {
  const svg = toSvg(
    schedulePicture(
      reportOn({ ...portfolioOf(project('<script>&\u0001', 1, [1])), name: '</title>' }),
      'name',
    ),
  );
  expect(svg).toContain('>&#60;script&#62;&#38; </text>');
  expect(svg).toContain('<title>Schedule: &#60;/title&#62;</title>');
});

it('gives a dearer year a shade no lighter, and a free one none', () => {
  const steps = shadeSteps(generatePortfolio(50, 1));
  expect([0, 1, ...steps].map((cost) => shadeOf(cost, steps))).toEqual([0, 1, 2, 3, 4, 5]);
  expect(shadeOf(5, shadeSteps(portfolioOf(project('a', 1, [5, 5]))))).toBe(3);
});
