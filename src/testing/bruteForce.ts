// The model's definitions, tried one plan at a time. Shares no code with the solver.

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** In millionths: test portfolios have scores of two decimals. */
export const valueOf = (project) =>
  Math.round(project.benefit * project.uniqueness * project.feasibility * 1e6);

function* combinations(options) {
  if (options.length === 0) return yield [];
  for (const rest of combinations(options.slice(1))) for (const first of options[0]) yield [first, ...rest];
}

const startsUpTo = (last) => Array.from({ length: Math.max(0, last) }, (_, i) => i + 1);

export function describePlan({ projects }, starts) {
  const yearly = [];
  projects.forEach(({ costs }, i) => {
    if (!starts[i]) return;
    while (yearly.length < starts[i] - 1 + costs.length) yearly.push(0);
    costs.forEach((cost, k) => (yearly[starts[i] - 1 + k] += cost));
  });
  return {
    yearly,
    cost: total(yearly),
    value: total(projects.filter((_, i) => starts[i]).map(valueOf)),
    squares: yearly.reduce((sum, cost) => sum + BigInt(cost) ** 2n, 0n),
    delay: total([...starts].map((start) => Math.max(0, start - 1))),
  };
}

function* allowedPlans(portfolio, locks, lastStart) {
  const options = portfolio.projects.map((project) => {
    const lock = locks.find(({ id }) => id === project.id);
    if (lock?.kind === 'pin') return [lock.start];
    if (lock?.kind === 'out') return [0];
    return [...(lock ? [] : [0]), ...startsUpTo(lastStart(project))];
  });
  for (const starts of combinations(options)) yield describePlan(portfolio, starts);
}

/** Undefined if the locks cannot be met. */
export function bestSelection(portfolio, { goal, funds, deadline, locks }) {
  const years = (plan) => (goal === 'perYear' ? plan.yearly.length || 1 : 1);
  return [...allowedPlans(portfolio, locks, () => 1)]
    .filter((plan) => plan.cost <= funds && (goal === 'perYear' || plan.yearly.length <= deadline))
    .map((plan) => ({ ...plan, score: plan.value / years(plan) / 1e6 }))
    .sort((a, b) => b.value * years(a) - a.value * years(b) || a.cost - b.cost || b.value - a.value)[0];
}

/** The least sum of squared yearly costs for the projects that `plan` funds. */
export function leastSquares(portfolio, plan, locks) {
  const fixed = portfolio.projects.map(
    ({ id }, i) => locks.find((lock) => lock.id === id) ?? { id, kind: plan.starts[i] ? 'in' : 'out' },
  );
  const plans = [
    ...allowedPlans(portfolio, fixed, ({ costs }) => plan.yearlyCosts.length - costs.length + 1),
  ];
  return plans.reduce((least, { squares }) => (squares < least ? squares : least), plans[0].squares);
}

export function withinBudget(yearly, { deadline, yearlyBudget, yearAmounts, carryOver }) {
  let left = 0;
  return (
    yearly.length <= deadline &&
    yearly.every((cost, k) => {
      left =
        (carryOver ? left : 0) +
        (yearAmounts.find(({ year }) => year === k + 1)?.amount ?? yearlyBudget) -
        cost;
      return left >= 0;
    })
  );
}

/** Undefined if the locks cannot be met. */
export const bestUnderBudget = (portfolio, settings) =>
  [...allowedPlans(portfolio, settings.locks, ({ costs }) => settings.deadline - costs.length + 1)]
    .filter(({ yearly }) => withinBudget(yearly, settings))
    .sort((a, b) => b.value - a.value || a.delay - b.delay)[0];

export const meets = ({ projects }, lock, starts) => {
  const start = starts[projects.findIndex(({ id }) => id === lock.id)];
  return { in: start > 0, out: start === 0, pin: start === lock.start }[lock.kind];
};

/** Every plan that the money and the deadline allow under any goal, whatever the locks, with its score. */
export function everyPlan(portfolio, settings) {
  const { goal, funds, deadline, locks } = settings;
  const options = portfolio.projects.map(({ id, costs }) => {
    const pin = locks.find((lock) => lock.id === id)?.start ?? 1;
    return [0, ...(goal === 'yearlyBudget' ? startsUpTo(deadline - costs.length + 1) : new Set([1, pin]))];
  });
  return [...combinations(options)]
    .map((starts) => ({ starts, ...describePlan(portfolio, starts) }))
    .filter(({ yearly, cost }) =>
      goal === 'yearlyBudget'
        ? withinBudget(yearly, settings)
        : cost <= funds && (goal === 'perYear' || yearly.length <= deadline),
    )
    .map((plan) => ({
      ...plan,
      score: plan.value / 1e6 / (goal === 'perYear' ? plan.yearly.length || 1 : 1),
    }));
}

/** The best score of those `plans` that meet `locks`. Undefined if none does. */
export function bestScore(portfolio, plans, locks) {
  const scores = plans.filter(({ starts }) => locks.every((lock) => meets(portfolio, lock, starts)));
  return scores.length ? scores.reduce((best, { score }) => Math.max(best, score), 0) : undefined;
}
