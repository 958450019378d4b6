import { describe, expect, it } from 'vitest';
import { sum } from '../../model/lists';
import { standingPortfolio } from '../../model/work';
import { seededRandom } from '../../solver/random';
import { draftPlan } from '../../solver/solve';
import { portfolioOf, project, settingsWith } from '../../testing/portfolios';
import { adopting, closing } from '../../testing/underWay';
import { copula, pert } from './distributions';
import { portfolioDrawer } from './draws';
import { outcomeRange } from './outcomeRange';
import { overrunOf } from './overrun';

const SHARES = Array.from({ length: 20_000 }, (_, k) => (k + 0.5) / 20_000);
const mean = (values) => sum(values) / values.length;
const covariance = (a, b) => mean(a.map((value, k) => value * b[k])) - mean(a) * mean(b);
const correlation = (a, b) => covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
const exact = { costError: 0, scoreError: 0, sharedPart: 0 };

describe('a PERT distribution', () => {
  it.each([
    [0, 0, 1],
    [0, 0.5, 1],
    [2, 3, 10],
    [1908, 2032, 29_131],
    [0.3, 0.9, 0.9],
  ])('from %d by %d to %d has its mean and variance', (low, mode, high) => {
    const values = SHARES.map(pert(low, mode, high));
    const expected = (low + 4 * mode + high) / 6;
    expect(Math.abs(mean(values) - expected) / (high - low)).toBeLessThan(0.001);
    expect(covariance(values, values) / (((expected - low) * (high - expected)) / 7)).toBeCloseTo(1, 1.7);
    expect([values[0] >= low, values.at(-1) <= high]).toEqual([true, true]);
  });

  it('has the quantiles of the beta distributions that have a closed form', () => {
    for (const share of [0.01, 0.05, 0.3, 0.5, 0.9, 0.99]) {
      const [skewed, even] = [pert(0, 0, 1)(share), pert(0, 0.5, 1)(share)];
      expect(1 - (1 - skewed) ** 5).toBeCloseTo(share, 3);
      expect(10 * even ** 3 - 15 * even ** 4 + 6 * even ** 5).toBeCloseTo(share, 3);
    }
  });
});

it.each([0, 0.2, 0.5, 0.9, 1])(
  'a Gaussian copula of %d keeps draws uniform, with its rank correlation',
  (rho) => {
    const random = seededRandom(3);
    const shares = SHARES.map((common) => copula(rho, common));
    const [a, b] = [0, 1].map(() => shares.map((share) => share(random())));
    for (const below of [0.05, 0.5, 0.9])
      expect(mean(a.map((value) => Number(value < below)))).toBeCloseTo(below, 1.7);
    expect(correlation(a, b)).toBeCloseTo((6 / Math.PI) * Math.asin(rho / 2), 1.5);
  },
);

describe('the reserve', () => {
  const many = portfolioOf(...Array.from({ length: 48 }, (_, k) => project(`p${k}`, 1, [1e6])));
  const settings = settingsWith({ funds: 48e6 });
  const shareFor = (sharedPart) =>
    overrunOf(many, settings, draftPlan(many, settings), { costError: 15, sharedPart }).cure.reserve / 48e6;

  it('is the 90th percentile of a sum of independent errors, of one error, or of something between', () => {
    expect(shareFor(0)).toBeCloseTo((1.2816 * 0.15) / Math.sqrt(3 * 48), 2.5);
    expect(shareFor(100)).toBeCloseTo(0.8 * 0.15, 2.5);
    // For many projects only the shared part is left: 0.15 × (2Φ(1.2816 × √(ρ / (2 − ρ))) − 1).
    expect(shareFor(50)).toBeCloseTo(0.0811, 2.2);
  });

  it('follows a range, whichever estimates the plan is made on', () => {
    const portfolio = portfolioOf({ ...project('a', 1, [400, 600]), highCost: 2000 });
    const chanceWith = (funds, planOn) => {
      const own = settingsWith({ funds, planOn });
      const standing = standingPortfolio({ portfolio, settings: own });
      return overrunOf(standing, own, draftPlan(standing, own), { costError: 90, sharedPart: 50 }).chance;
    };
    // With the mode at the low end, the chance of passing a share x of the range is (1 − x)^5.
    expect([chanceWith(1200), chanceWith(1200, 'hopeful')]).toEqual(
      Array(2).fill(expect.closeTo(0.8 ** 5, 1.5)),
    );
    expect(chanceWith(2000, 'cautious')).toBe(0);
  });
});

it('gives the 5th and 95th percentiles of the cost and the benefit', () => {
  const portfolio = portfolioOf(
    { ...project('a', 10, [1e6]), highCost: 2e6, lowBenefit: 0 },
    project('b', 1, [9e6]),
  );
  const settings = settingsWith({ funds: 1e6 });
  const { cost, total } = outcomeRange(portfolio, settings, draftPlan(portfolio, settings), exact);
  expect(cost.map((cents) => 1 - (2 - cents / 1e6) ** 5)).toEqual([
    expect.closeTo(0.05, 1.5),
    expect.closeTo(0.95, 1.5),
  ]);
  expect(total.map((value) => (value / 10) ** 5)).toEqual([
    expect.closeTo(0.05, 1.5),
    expect.closeTo(0.95, 1.5),
  ]);
});

it('draws a species’ baseline and chances together', () => {
  const portfolio = {
    ...portfolioOf({
      ...project('a', 0, [1]),
      helps: [{ species: 'Frog', chance: 0.6, low: 0.4, high: 0.8 }],
    }),
    species: [{ id: 'Frog', weight: 1, baseline: 0.5, lowBaseline: 0.3, highBaseline: 0.7 }],
  };
  const [draw, random] = [portfolioDrawer(portfolio, [0], exact, 2000), seededRandom(1)];
  const drawn = Array.from({ length: 2000 }, (_, k) => draw(k, random));
  const chances = drawn.map(({ projects }) => projects[0].helps[0].chance);
  expect(covariance(chances, chances) / (0.2 ** 2 / 7)).toBeCloseTo(1, 0.7);
  drawn.forEach(({ species }, k) => expect(chances[k] - species[0].baseline).toBeCloseTo(0.1, 9));
});

it('draws only the costs still to come, and gives revised ones the error in percent', () => {
  const adopted = adopting({
    portfolio: portfolioOf({ ...project('a', 1, [1000, 1000]), lowCost: 1000, highCost: 6000 }),
    settings: settingsWith({ funds: 1e6 }),
  });
  const spanAfter = (changes) => {
    const portfolio = standingPortfolio(closing(adopted, () => changes));
    const [draw, random] = [
      portfolioDrawer(portfolio, [0], { ...exact, costError: 10 }, 2000),
      seededRandom(1),
    ];
    const costs = Array.from({ length: 2000 }, (_, k) => draw(k, random).projects[0].costs);
    expect(new Set(costs.map(([spent]) => spent))).toEqual(new Set([700]));
    return [Math.min, Math.max].map((end) => end(...costs.map(([, ahead]) => ahead)));
  };
  const [low, high] = spanAfter({ spent: 700 });
  expect([low >= 500 && low < 600, high > 2400 && high <= 3000]).toEqual([true, true]);
  expect(spanAfter({ spent: 700, remaining: [400] })).toEqual([360, 440]);
});
