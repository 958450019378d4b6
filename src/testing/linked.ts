// Linked portfolios, and their model tried one plan at a time. Shares no code with the solver.
import fc from 'fast-check';
import { describePlan, withinBudget } from './bruteForce';
import { edgeOf, portfolioOf, project, settingsWith, freeRowsInEight } from './portfolios';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const linksOf = (row) => [...(row.needs ?? []), ...(row.after ?? [])];

/** Up to `size` rows with every kind of link, few distinct values, and sometimes a table of species. */
export const smallLinked = (size) => {
  const earlier = fc.array(fc.nat(size), { maxLength: 2 });
  const row = fc.record({
    costs: fc.constantFrom([], [], [1], [2], [3], [5], [2, 1], [1, 3], [0, 2], [4, 1, 1]),
    lot: fc.nat(7),
    odd: fc.constantFrom(0, 0, 1),
    benefit: fc.constantFrom(0, 0, 1, 1, 2, 0.37),
    feasibility: fc.constantFrom(1, 1, 0.5, 0.8),
    needs: earlier,
    after: fc.oneof(fc.constant([]), fc.constant([]), earlier),
    alternativeFor: fc.constantFrom(undefined, undefined, 'x', 'y'),
    chances: fc.array(fc.constantFrom(undefined, 0.1, 0.6, 0.6, 0.9), { minLength: 3, maxLength: 3 }),
  });
  return fc
    .tuple(
      fc.array(row, { minLength: 2, maxLength: size, size: 'max' }),
      fc.constantFrom(1, 1000, 1_234_567_800),
      fc.nat(2),
      freeRowsInEight,
    )
    .map(([rows, unit, table, freeInEight]) => {
      const species = [
        { id: 's0', weight: 1, baseline: 0.2, target: 0.5 },
        { id: 's1', weight: 2, baseline: 0, target: 0.9 },
        { id: 's2', weight: 1, baseline: 0.6 },
      ];
      const projects = rows.map(
        ({ costs, lot, odd, chances, needs, after, alternativeFor, ...scores }, i) => {
          const ids = (picks) =>
            i && picks.length ? [...new Set(picks.map((k) => `p${k % i}`))] : undefined;
          const helps = table
            ? chances.flatMap((chance, k) => (chance ? { species: `s${k}`, chance } : []))
            : [];
          const links = { needs: ids(needs), after: costs.length ? ids(after) : undefined, alternativeFor };
          const own = costs.length || links.needs ? costs : [1];
          return {
            id: `p${i}`,
            ...scores,
            uniqueness: 1,
            costs: own.length && lot < freeInEight ? [0] : own.map((cost) => cost && cost * unit + odd),
            ...JSON.parse(JSON.stringify({ ...links, helps: helps.length ? helps : undefined })),
          };
        },
      );
      return {
        name: 'Test',
        currency: '$',
        projects,
        ...(table && { species }),
        ...(table > 1 && { chancesAllowForFeasibility: true }),
      };
    });
};

/** Under any goal and either measure, with up to `locks` locks. */
export const linkedQuestion = (size, locks, goals = ['perYear', 'deadline', 'yearlyBudget']) =>
  smallLinked(size).chain((portfolio) => {
    const { projects } = portfolio;
    const amount = edgeOf(projects.map(({ costs }) => Math.max(0, ...costs)).slice(0, 4));
    const lock = fc
      .tuple(fc.constantFrom(...projects), fc.constantFrom('in', 'in', 'in', 'out', 1, 2, 3))
      .map(([{ id, costs }, kind]) =>
        typeof kind === 'string'
          ? { id, kind }
          : costs.length
            ? { id, kind: 'pin', start: kind }
            : { id, kind: 'in' },
      );
    const settings = fc.record({
      goal: fc.constantFrom(...goals),
      funds: edgeOf(projects.map(({ costs }) => total(costs))),
      deadline: fc.integer({ min: 1, max: 4 }),
      yearlyBudget: amount,
      yearAmounts: fc.array(fc.record({ year: fc.integer({ min: 1, max: 4 }), amount }), { maxLength: 1 }),
      carryOver: fc.constantFrom(false, false, true),
      locks: fc.uniqueArray(lock, { selector: ({ id }) => id, maxLength: locks, size: 'max' }),
      targets: fc.constantFrom(undefined, undefined, { chance: 0.6, own: false }, { chance: 0.7, own: true }),
    });
    return fc.tuple(fc.constant(portfolio), settings.map(settingsWith));
  });

/** In millionths. */
export function linkedValue(
  { projects, species = [], chancesAllowForFeasibility },
  starts,
  targets,
  factorOf = () => 1,
  keptOf = () => 1,
) {
  const best = {};
  const gain = (key, weight, baseline, chance, own) => {
    const target = targets && ((targets.own && own) || targets.chance) - 1e-9;
    const value = targets ? weight * (chance >= target && baseline < target) : weight * (chance - baseline);
    best[key] = Math.max(best[key] ?? 0, Math.round(value * 1e6));
  };
  projects.forEach(({ id, benefit, uniqueness, feasibility, alternativeFor, helps = [] }, i) => {
    if (!starts[i]) return;
    gain(alternativeFor ?? id, benefit * uniqueness * factorOf(i), 0, feasibility * keptOf(i));
    for (const help of helps) {
      const { weight, baseline, target } = species.find((one) => one.id === help.species);
      gain(
        help.species,
        weight * factorOf(i),
        baseline,
        baseline + keptOf(i) * (chancesAllowForFeasibility ? 1 : feasibility) * (help.chance - baseline),
        target,
      );
    }
  });
  return total(Object.values(best));
}

/**
 * Every schedule that keeps the links. Rows must come after all that they need.
 * `startsOf` gives the starts to try for a row that is ready in some year, 0 for not funding it.
 */
function* schedules(portfolio, lockedOut, startsOf, starts = []) {
  const { projects } = portfolio;
  const row = projects[starts.length];
  if (!row) return yield starts;
  const at = (id) => projects.findIndex((other) => other.id === id);
  const parts = (id) => (projects[at(id)].costs.length ? [at(id)] : linksOf(projects[at(id)]).flatMap(parts));
  let options = [0];
  if (linksOf(row).every((id) => starts[at(id)])) {
    const needed = (row.needs ?? []).flatMap(parts).map((i) => starts[i]);
    const ended = (row.after ?? []).flatMap(parts).map((i) => starts[i] + projects[i].costs.length);
    if (row.costs.length) options = startsOf(row, Math.max(1, ...needed, ...ended), starts.length);
    else options = lockedOut.includes(row.id) ? [0, Math.min(...needed)] : [Math.min(...needed)];
  }
  for (const start of options) yield* schedules(portfolio, lockedOut, startsOf, [...starts, start]);
}

const yearsFrom = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);

function described(portfolio, { goal, targets, rules = [] }, starts) {
  const funded = { projects: portfolio.projects.map((row) => ({ ...row, benefit: 0 })) };
  const plan = describePlan(
    funded,
    starts.map((start, i) => (portfolio.projects[i].costs.length ? start : 0)),
  );
  const weights = rules.filter(({ kind, off }) => kind === 'weight' && !off);
  const applies = ({ column, group }, i) =>
    portfolio.projects[i].texts[portfolio.textColumns.indexOf(column)] === group;
  const value = linkedValue(portfolio, starts, targets, (i) =>
    weights.reduce((factor, rule) => factor * (applies(rule, i) ? rule.amount : 1), 1),
  );
  return { ...plan, starts, value, score: value / 1e6 / (goal === 'perYear' ? plan.yearly.length || 1 : 1) };
}

/** As `everyPlan`, for a linked portfolio. The score leaves out the species that are already at their target. */
export function everyLinkedPlan(portfolio, settings) {
  const { goal, funds, deadline, locks } = settings;
  const lockedOut = locks.filter(({ kind }) => kind === 'out').map(({ id }) => id);
  const startsOf = ({ id, costs }, ready) => {
    if (goal === 'yearlyBudget') return [0, ...yearsFrom(ready, deadline - costs.length + 1)];
    return [...new Set([0, ready, Math.max(ready, locks.find((lock) => lock.id === id)?.start ?? 0)])];
  };
  return [...schedules(portfolio, lockedOut, startsOf)]
    .map((starts) => described(portfolio, settings, starts))
    .filter(({ yearly, cost }) =>
      goal === 'yearlyBudget'
        ? withinBudget(yearly, settings)
        : cost <= funds && (goal === 'perYear' || yearly.length <= deadline),
    );
}

/** Every schedule of the rows that `plan` funds, within its years. */
export function everySchedule(portfolio, settings, plan) {
  const unfunded = portfolio.projects.filter((_, i) => !plan.starts[i]).map(({ id }) => id);
  const startsOf = ({ costs }, ready, i) =>
    plan.starts[i] ? yearsFrom(ready, plan.yearlyCosts.length - costs.length + 1) : [0];
  return [...schedules(portfolio, unfunded, startsOf)]
    .filter((starts) => starts.every((start, i) => start > 0 === plan.starts[i] > 0))
    .map((starts) => described(portfolio, settings, starts));
}

const GROUPS = { Region: ['North', 'South', ''], Taxon: ['Bird', 'Plant'] };

/** A plain or linked question with up to three rules on one or two columns. */
export const ruledQuestion = (size, goals) =>
  fc
    .tuple(linkedQuestion(size, 2, goals), fc.boolean(), fc.constantFrom(['Region'], ['Region', 'Taxon']))
    .chain(([[linked, settings], isPlain, columns]) => {
      const plain = (row) => ({
        ...project(
          row.id,
          row.benefit,
          row.costs.length ? row.costs : linked.projects[0].costs,
          row.feasibility,
        ),
      });
      const rows = isPlain ? linked.projects.map(plain) : linked.projects;
      const texts = fc.tuple(
        ...rows.map(() => fc.tuple(...Object.values(GROUPS).map((groups) => fc.constantFrom(...groups)))),
      );
      const money = edgeOf(rows.slice(0, 3).map(({ costs }) => total(costs)));
      const amounts = {
        leastProjects: fc.nat(3),
        mostProjects: fc.nat(2),
        leastMoney: money,
        mostMoney: money,
        weight: fc.constantFrom(0.5, 2, 3),
      };
      const rule = fc
        .tuple(fc.constantFrom(...columns), fc.constantFrom(...Object.keys(amounts)))
        .chain(([column, kind]) =>
          fc
            .record({
              group: fc.constantFrom(
                ...GROUPS[column].slice(0, 2),
                ...(kind === 'weight' ? [] : [undefined]),
              ),
              amount: amounts[kind],
            })
            .map((rest) => ({ column, kind, ...rest })),
        );
      return fc.tuple(texts, fc.array(rule, { minLength: 1, maxLength: 3 })).map(([own, rules]) => [
        {
          ...(isPlain ? portfolioOf() : linked),
          textColumns: Object.keys(GROUPS),
          projects: rows.map((row, i) => ({ ...row, texts: own[i] })),
        },
        { ...settings, rules },
      ]);
    });

/** What a plan gives the group of a quota. */
export function givenTo({ projects, textColumns, species }, starts, { column, group, kind }) {
  const funded = projects.filter(
    ({ texts }, i) => starts[i] && (!column || texts[textColumns.indexOf(column)] === group),
  );
  // In hundredths, which add up exactly.
  if (kind.endsWith('Figure')) return total(funded.map(({ figures }) => Math.round(100 * figures[0]))) / 100;
  if (kind.endsWith('Money')) return total(funded.flatMap(({ costs }) => costs));
  const isAction = (row) =>
    projects.some((other) => linksOf(other).includes(row.id)) || (species && linksOf(row).length === 0);
  const isShared = (row) => row.costs.length && !row.benefit && !row.helps && isAction(row);
  return new Set(funded.filter((row) => !isShared(row)).map(({ id, alternativeFor }) => alternativeFor ?? id))
    .size;
}

export const keeps = (portfolio, starts, quota) =>
  (quota.kind.startsWith('least') ? 1 : -1) * (givenTo(portfolio, starts, quota) - quota.amount) >= 0;
