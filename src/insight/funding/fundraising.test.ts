import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '../../model/lists';
import { DEFAULT_BOARD_OPTIONS, RAISINGS } from '../../model/work';
import { portfolioOf, project } from '../../testing/portfolios';
import { firstContribution, fundraising } from './fundraising';
import { outlayOf } from './outlay';

const amount = fc.oneof(fc.nat(1e9), fc.nat(5));
const cases = fc
  .record({
    yearlyCosts: fc.array(amount, { minLength: 3, maxLength: 12 }),
    closed: fc.constantFrom(0, 0, 2),
    upkeep: fc.constantFrom(0, 0, 70_000),
    returnRate: fc.constantFrom(0, 0, 4, 12.5),
    inflation: fc.constantFrom(0, 0, 3),
    openingBalance: fc.oneof(fc.constant(0), amount),
  })
  .map(({ yearlyCosts, closed, upkeep, ...rates }) => {
    const newUpkeep = upkeep ? [...yearlyCosts.map(() => 0), upkeep].with(2, upkeep) : [];
    return [
      { closed, yearlyCosts, newUpkeep },
      { ...rates, raisesEndowment: true },
    ];
  });

/** The balance after each open year's payments. An endowment is worked out as 3,000 years of upkeep. */
function balances({ closed, yearlyCosts, newUpkeep }, { returnRate, inflation, openingBalance }, paid) {
  const [growth, rise] = [1 + returnRate / 100, 1 + inflation / 100];
  const forEver = growth > rise ? sum(Array.from({ length: 3000 }, (_, k) => (rise / growth) ** k)) : 0;
  let balance = openingBalance / growth;
  return [...yearlyCosts, 0]
    .map((cost, k) => (cost + (newUpkeep[k] ?? 0) * forEver) * rise ** k)
    .slice(closed)
    .map((due, k) => (balance = balance * growth + (paid[k] ?? 0) - due));
}

it.each(RAISINGS)('raises as “%s” the least that never runs dry, in rows that add up', (raising) => {
  const property = fc.property(cases, ([outlay, finances]) => {
    const years = fundraising(outlay, finances, raising);
    const paid = years.map(({ contribution }) => contribution);
    const rounding = finances.returnRate || finances.inflation ? 0.51 : 0;
    const lowest = (change) => Math.min(...balances(outlay, finances, paid.map(change)));
    expect(lowest((cents) => cents + rounding)).toBeGreaterThanOrEqual(0);
    if (paid[0] > 0) expect(lowest((cents) => Math.min(cents, paid[0] - 1 - rounding))).toBeLessThan(0);

    let balance = finances.openingBalance;
    for (const year of years) {
      expect(
        Math.abs(year.earned - (year === years[0] ? 0 : (balance * finances.returnRate) / 100)),
      ).toBeLessThanOrEqual(finances.returnRate ? 3 : 0);
      balance += year.earned + year.contribution - year.cost - year.endowment;
      expect(year.balance).toBe(balance);
    }
    const paying = paid.slice(0, outlay.yearlyCosts.length - outlay.closed);
    expect(sum(paying)).toBe(sum(paid));
    if (raising === 'sum') expect(sum(paid)).toBe(paid[0]);
    if (raising === 'equal') expect(new Set(paying).size).toBe(1);
    else if (paid[0] > 0) expect(balance).toBe(0);
  });
  fc.assert(property, { seed: 2, numRuns: 400 });
});

it('steps down from the equal contribution, and only in a year that ends with nothing', () => {
  const property = fc.property(cases, ([outlay, finances]) => {
    const years = fundraising(outlay, finances, 'stepped');
    expect(years[0].contribution).toBe(firstContribution(outlay, finances, 'equal'));
    years.slice(1, outlay.yearlyCosts.length - outlay.closed).forEach(({ contribution }, k) => {
      const drop = years[k].contribution - contribution;
      expect(drop).toBeGreaterThanOrEqual(0);
      // Rounding up leaves less than a cent for each year.
      if (drop >= years.length) expect(years[k].balance).toBeLessThan(years.length);
    });
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

it('endows upkeep from the year after a project ends, if the return beats inflation', () => {
  const portfolio = portfolioOf(
    { ...project('kept', 1, [1000, 1000]), upkeep: 500 },
    { ...project('failed', 1, [1000]), upkeep: 9, outcome: 'failed' },
    { ...project('out', 1, [1000]), upkeep: 9 },
  );
  const outlay = outlayOf(portfolio, {}, { starts: Uint8Array.of(1, 1, 0), yearlyCosts: [2000, 1000] });
  const setAside = (changes) =>
    fundraising(outlay, { ...DEFAULT_BOARD_OPTIONS, ...changes }, 'sum').map(({ endowment }) => endowment);
  expect(setAside({ returnRate: 5 })).toEqual([0, 0, 10_500]);
  expect(setAside({ returnRate: 5, raisesEndowment: false })).toEqual([0, 0]);
  expect(setAside({ returnRate: 5, inflation: 5 })).toEqual([0, 0]);
});
