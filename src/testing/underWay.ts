// Start windows and plans under way, with their model tried one plan at a time. Shares no code with the solver.
import fc from 'fast-check';
import { adoptedFrom } from '../model/progress/adopted';
import { changedEntry, withAdopted, withYearClosed, yearFault, yearForm } from '../model/progress/openYear';
import { standingPortfolio } from '../model/work';
import { draftPlan } from '../solver/solve';
import { keeps, linkedValue, ruledQuestion } from './linked';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const yearsFrom = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);
const isOver = (status) => status === 'stopped' || status === 'failed';

/** A plain or linked question under any goal, sometimes with rules, in which many projects have a window. */
export const windowedQuestion = (size) =>
  ruledQuestion(size).chain(([portfolio, settings]) => {
    const window = fc.constantFrom(
      {},
      {},
      {},
      { earliest: 2 },
      { earliest: 3 },
      { latest: 1 },
      { latest: 2 },
      { earliest: 2, latest: 2 },
    );
    return fc
      .record({
        windows: fc.tuple(...portfolio.projects.map(() => window)),
        startWithin: fc.constantFrom(undefined, undefined, undefined, 1, 2, 3),
        deadline: fc.constantFrom(2, 3, 4, 4, 5, 5),
        isRuled: fc.constantFrom(false, false, true),
        wealth: fc.constantFrom(1, 2, 2),
      })
      .map(({ windows, isRuled, wealth, ...changes }) => ({
        portfolio: {
          ...portfolio,
          projects: portfolio.projects.map((row, i) => (row.costs.length ? { ...row, ...windows[i] } : row)),
        },
        settings: {
          ...settings,
          ...changes,
          funds: settings.funds * wealth,
          yearlyBudget: settings.yearlyBudget * wealth,
          rules: isRuled ? settings.rules : undefined,
        },
      }));
  });

export const adopting = (work, plan = draftPlan(standingPortfolio(work), work.settings)) => ({
  ...work,
  underWay: withAdopted(adoptedFrom(work, { stopped: false, ...plan }, '2027-01-01'), work.underWay),
});

/** Closes the open year. `changeOf` gives what the user changes in a row of the form. A form that is refused is left as planned. */
export function closing(work, changeOf = () => ({})) {
  const planned = yearForm(work);
  const form = planned.map((row, k) => {
    const changes = changeOf(row, k) || {};
    return Object.keys(changes).length ? { ...row, entry: changedEntry(row, changes) } : row;
  });
  return { ...work, underWay: withYearClosed(work.underWay, yearFault(work, form) ? planned : form) };
}

const TURNS = {
  asPlanned: () => ({}),
  over: ({ entry }) => ({ spent: entry.spent * 2 }),
  aCentOver: ({ entry, costs }) => (costs.length ? { spent: entry.spent + 1 } : {}),
  under: ({ entry }) => ({ spent: Math.floor(entry.spent / 2) }),
  slipped: ({ project, costs }) => (project.began || costs.length === 0 ? {} : { status: 'notStarted' }),
  stopped: () => ({ status: 'stopped' }),
  failed: () => ({ status: 'failed' }),
  succeeded: () => ({ status: 'succeeded' }),
  longer: ({ costs }) => (costs.length ? { remaining: [...costs.slice(1), costs.at(-1)] } : {}),
};

/** A work in which a plan was adopted and one or two years were closed, with other locks and money since. */
export const workUnderWay = (size, questions = windowedQuestion(size)) =>
  questions.chain((question) => {
    const turns = fc.array(fc.constantFrom('asPlanned', 'asPlanned', ...Object.keys(TURNS)), {
      minLength: size,
      maxLength: size,
    });
    return fc
      .record({
        years: fc.array(turns, { minLength: 1, maxLength: 2 }),
        factor: fc.constantFrom(1, 1, 1, 2, 0.75),
        lockedBefore: fc.boolean(),
      })
      .map(({ years, factor, lockedBefore }) => {
        const { settings } = question;
        const work = years.reduce(
          (before, own) => closing(before, (row, k) => TURNS[own[k]](row)),
          adopting({ ...question, settings: { ...settings, locks: lockedBefore ? settings.locks : [] } }),
        );
        const [funds, yearlyBudget] = [settings.funds, settings.yearlyBudget].map((cents) =>
          Math.round(cents * factor),
        );
        return { ...work, settings: { ...settings, funds, yearlyBudget } };
      });
  });

/** Each row with the facts of the closed years. */
function rowsOf({ portfolio, underWay }) {
  return portfolio.projects.map((row) => {
    const spent = [];
    let [start, ahead, status] = [0, row.costs, undefined];
    (underWay?.closed ?? []).forEach(({ entries }, k) => {
      const entry = entries.find(({ id, status: own }) => id === row.id && own !== 'notStarted');
      if (!entry && !start) return;
      start ||= k + 1;
      status = entry?.status ?? status;
      spent.push(entry?.spent ?? 0);
      ahead = entry && !isOver(status) ? (entry.remaining ?? ahead.slice(1)) : [];
    });
    const costs = [...spent, ...ahead];
    while (costs.at(-1) === 0) costs.pop();
    if (start && costs.length === 0 && row.costs.join() === '0') costs.push(0);
    const feasibility = isOver(status) ? 0 : status === 'succeeded' ? 1 : row.feasibility;
    const helps = row.helps?.map(({ species, chance }) => {
      const { baseline } = portfolio.species.find(({ id }) => id === species);
      const scaled = Math.min(1, baseline + ((chance - baseline) * feasibility) / row.feasibility);
      return { species, chance: portfolio.chancesAllowForFeasibility ? scaled : chance };
    });
    const fixed = costs.length ? start : 0;
    return {
      ...row,
      feasibility,
      helps,
      costs: fixed ? costs : row.costs,
      fixed,
      isOver: isOver(status),
      loss: status === 'succeeded' ? 0 : row.loss,
    };
  });
}

const paidIn = (years, name) =>
  total(
    years
      .flatMap(({ entries }) => entries.flatMap(({ paidBy = [] }) => paidBy))
      .map(({ grant, amount }) => ((name ?? grant) === grant ? amount : 0)),
  );

/** The most that a grant may pay of one bill. */
export function mostFrom(
  { textColumns },
  { group, projects, from = 1, until = 100, share = 1 },
  { row, year, cost },
) {
  const isFor = group
    ? row.texts[textColumns.indexOf(group.column)] === group.group
    : (projects?.includes(row.id) ?? true);
  return isFor && year >= from && year <= until
    ? Number((BigInt(cost) * BigInt(Math.round(share * 1e6))) / 1_000_000n)
    : 0;
}

/** By how much some yearly costs pass the free money, if `spare` may go to any open year. Closed years are history. */
function excessOver({ settings, underWay }, yearly, spare) {
  const { goal, funds, deadline, yearlyBudget, yearAmounts, carryOver } = settings;
  const closed = underWay?.closed ?? [];
  const beyond = (amount) => Math.max(0, amount - spare);
  if (goal !== 'yearlyBudget')
    return total(yearly.slice(0, closed.length)) + beyond(total(yearly.slice(closed.length))) - funds;
  let [left, worst, open] = [0, 0, 0];
  for (const year of yearsFrom(1, Math.max(deadline, yearly.length))) {
    const cost = yearly[year - 1] ?? 0;
    const own = yearAmounts.find((row) => row.year === year)?.amount ?? yearlyBudget;
    left = (carryOver ? left : 0) + (year > closed.length ? own : (closed[year - 1].budget ?? cost)) - cost;
    if (year <= closed.length) continue;
    open += cost;
    worst = carryOver ? Math.max(worst, -left - Math.min(open, spare)) : worst + Math.max(0, -left);
  }
  return carryOver ? worst : worst - spare;
}

/**
 * By how much a schedule passes the money at worst. It uses no flow, but Hall's condition: whichever grants are used up,
 * they and the free money must cover what the others may not pay.
 */
export function excessOf(work, { yearly, bills }) {
  const closed = work.underWay?.closed ?? [];
  const grants = (work.settings.grants ?? []).filter(({ off }) => !off);
  const subsets = grants.reduce((all, grant) => all.flatMap((some) => [some, [...some, grant]]), [[]]);
  const excesses = subsets.map((usedUp) => {
    const others = grants.filter((grant) => !usedUp.includes(grant));
    const rest = yearly.map((cost, k) => (k < closed.length ? cost - paidIn([closed[k]]) : 0));
    for (const bill of bills.filter(({ year }) => year > closed.length))
      rest[bill.year - 1] += Math.max(
        0,
        bill.cost - total(others.map((grant) => mostFrom(work.portfolio, grant, bill))),
      );
    return excessOver(
      work,
      rest,
      total(usedUp.map(({ name, amount }) => Math.max(0, amount - paidIn(closed, name)))),
    );
  });
  return Math.max(...excesses);
}

/**
 * Every schedule that keeps the history, the windows, the links and the deadline, whatever the money and the locks.
 * With funds in hand each row starts when it is ready or pinned, unless `lastYear` is given or it may wait for a grant.
 */
export function everyTimetable(work, lastYear) {
  const { portfolio, settings, underWay } = work;
  const { goal, deadline, startWithin, locks, targets, rules = [] } = settings;
  const rows = rowsOf(work);
  const at = (id) => rows.findIndex((row) => row.id === id);
  const linksOf = (row) => [...(row.needs ?? []), ...(row.after ?? [])];
  const parts = (id) => (rows[at(id)].costs.length ? [at(id)] : linksOf(rows[at(id)]).flatMap(parts));

  function optionsFor(row, starts) {
    if (row.fixed) return [row.fixed];
    if (row.isOver || linksOf(row).some((id) => !starts[at(id)] || rows[at(id)].isOver)) return [0];
    const needed = (row.needs ?? []).flatMap(parts).map((i) => starts[i]);
    const lock = locks.find(({ id }) => id === row.id);
    if (row.costs.length === 0) return [Math.min(...needed), ...(lock?.kind === 'out' ? [0] : [])];
    const ended = (row.after ?? []).flatMap(parts).map((i) => starts[i] + rows[i].costs.length);
    const first = Math.max((underWay?.closed.length ?? 0) + 1, row.earliest ?? 1, ...needed, ...ended);
    const limits = goal === 'perYear' ? [] : [startWithin ?? 100, deadline - row.costs.length + 1];
    const years = yearsFrom(
      first,
      Math.min(row.latest ?? 100, ...limits, (lastYear ?? 100) - row.costs.length + 1),
    );
    const isTimed = goal === 'yearlyBudget' || lastYear;
    const mostWait = settings.grants ? 3 : 0;
    return [0, ...years.filter((year) => isTimed || year <= first + mostWait || year === lock?.start)];
  }

  const weights = rules.filter(({ kind }) => kind === 'weight');
  const factorOf = (i) =>
    weights.reduce(
      (factor, { column, group, amount }) =>
        factor * (rows[i].texts[portfolio.textColumns.indexOf(column)] === group ? amount : 1),
      1,
    );
  const standing = { ...portfolio, projects: rows };
  return rows
    .reduce(
      (all, row) => all.flatMap((starts) => optionsFor(row, starts).map((start) => [...starts, start])),
      [[]],
    )
    .map((starts) => {
      const last = Math.max(
        0,
        ...rows.map(({ costs }, i) => (starts[i] && costs.length ? starts[i] + costs.length - 1 : 0)),
      );
      const yearly = yearsFrom(1, last).map((year) =>
        total(rows.map(({ costs }, i) => (starts[i] ? (costs[year - starts[i]] ?? 0) : 0))),
      );
      const keptOf = (i) =>
        (1 - (rows[i].loss ?? settings.loss ?? 0)) **
        (Math.max(...parts(rows[i].id).map((k) => starts[k])) - 1);
      const value = linkedValue(standing, starts, targets, factorOf, keptOf) / 1e6;
      return {
        starts,
        yearly,
        bills: rows.flatMap((row, i) =>
          starts[i] ? row.costs.map((cost, k) => ({ row, year: starts[i] + k, cost })) : [],
        ),
        value,
        cost: total(yearly),
        score: value / (goal === 'perYear' ? last || 1 : 1),
        losers: rows.flatMap((row, i) =>
          starts[i] &&
          (row.loss ?? settings.loss) &&
          linkedValue(
            standing,
            starts.map((_, k) => k === i),
            targets,
          ) > 0
            ? parts(row.id)
            : [],
        ),
        isOnlyHistory: rows.every(({ fixed, costs }, i) => fixed || !costs.length || !starts[i]),
        keeps: (quota) => keeps(standing, starts, quota),
        meets: ({ id, kind, start }) =>
          kind === 'pin' && start > (underWay?.closed.length ?? 0)
            ? starts[at(id)] === start
            : starts[at(id)] > 0 === (kind !== 'out'),
      };
    });
}

export const everyPlanFor = (work) => everyTimetable(work).filter((plan) => excessOf(work, plan) <= 0);
