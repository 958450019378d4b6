import fc from 'fast-check';
import highsLoader from 'highs';

let highs;
export const watcher = { loadHighs: () => (highs ??= highsLoader()) };

export const project = (id, benefit, costs, feasibility = 1) => ({
  id,
  benefit,
  uniqueness: 1,
  feasibility,
  costs,
});

export const portfolioOf = (...projects) => ({ name: 'Test', currency: '$', projects });

export const settingsWith = (changes = {}) => ({
  goal: 'perYear',
  funds: 0,
  deadline: null,
  yearlyBudget: 0,
  yearAmounts: [],
  carryOver: false,
  locks: [],
  extraSearches: 0,
  ...changes,
});

/** How many rows in eight are free: mostly none, and now and then all. */
export const freeRowsInEight = fc.constantFrom(0, 0, 0, 0, 0, 0, 2, 2, 4, 8);

/** Few distinct values make ties common. Large units with odd cents make one cent matter at full size. */
export const smallPortfolio = (maxLength, years) =>
  fc.tuple(fc.constantFrom(1, 1, 1000, 12_345_678_900), freeRowsInEight).chain(([unit, freeInEight]) => {
    const amount = (min) =>
      fc
        .tuple(fc.integer({ min, max: 6 }), fc.constantFrom(0, 0, 1))
        .map(([units, odd]) => units * unit + odd);
    const row = fc.record({
      benefit: fc.constantFrom(0, 1, 1, 2, 3, 0.37, 4.99),
      uniqueness: fc.constantFrom(1, 1, 0.5, 0.67),
      feasibility: fc.constantFrom(1, 1, 0.5, 0.13),
      costs: fc
        .tuple(fc.array(amount(0), { maxLength: years - 1 }), amount(1), fc.nat(7))
        .map(([early, last, lot]) => (lot < freeInEight ? [0] : [...early, last])),
      copies: fc.constantFrom(1, 1, 1, 1, 3),
    });
    return fc.array(row, { minLength: 1, maxLength, size: 'max' }).map((rows) =>
      portfolioOf(
        ...rows
          .flatMap(({ copies, ...fields }) => Array(copies).fill(fields))
          .slice(0, maxLength)
          .map((fields, i) => ({ id: `p${i}`, ...fields })),
      ),
    );
  });

/** What some of `amounts` add up to, give or take a cent. */
export const edgeOf = (amounts) =>
  fc.tuple(fc.subarray(amounts), fc.constantFrom(-1, 0, 0, 1)).map(([some, cent]) =>
    Math.max(
      0,
      some.reduce((a, b) => a + b, cent),
    ),
  );

export const someLocks = ({ projects }) =>
  fc.oneof(
    fc.constant([]),
    fc.uniqueArray(
      fc
        .tuple(fc.constantFrom(...projects.map(({ id }) => id)), fc.constantFrom('in', 'in', 'out', 1, 2, 3))
        .map(([id, kind]) => (typeof kind === 'number' ? { id, kind: 'pin', start: kind } : { id, kind })),
      { selector: ({ id }) => id, maxLength: 3 },
    ),
  );

/** A small portfolio under any goal, with most of its projects locked and seldom the money for them all. */
export const crowdedQuestion = smallPortfolio(5, 3).chain((portfolio) => {
  const { projects } = portfolio;
  const amount = edgeOf(projects.map(({ costs }) => Math.max(...costs)).slice(0, 3));
  const kind = fc.constantFrom(undefined, undefined, 'in', 'in', 'in', 'in', 'out', 1, 2);
  const settings = fc.record({
    goal: fc.constantFrom('perYear', 'deadline', 'yearlyBudget', 'yearlyBudget'),
    funds: edgeOf(projects.map(({ costs }) => costs.reduce((a, b) => a + b))),
    deadline: fc.integer({ min: 2, max: 4 }),
    yearlyBudget: amount,
    yearAmounts: fc.array(fc.record({ year: fc.integer({ min: 1, max: 4 }), amount }), { maxLength: 1 }),
    carryOver: fc.constantFrom(false, false, true),
    locks: fc.tuple(...projects.map(() => kind)).map((kinds) =>
      kinds.flatMap((one, i) =>
        one
          ? {
              id: projects[i].id,
              ...(typeof one === 'number' ? { kind: 'pin', start: one } : { kind: one }),
            }
          : [],
      ),
    ),
  });
  return fc.tuple(fc.constant(portfolio), settings.map(settingsWith));
});
