import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { acceptedIn, agreed, lines, open } from '../../import/testing/reading';
import { draftPlan } from '../../solver/solve';
import { settingsWith } from '../../testing/portfolios';
import { adopting, closing } from '../../testing/underWay';
import { formatFor } from '../../wording/format';
import { updateWarnings } from '../../wording/update';
import { standingPortfolio } from '../work';
import { updateOf } from './update';

const fixture = (name) => readFileSync(new URL(`../../testing/fixtures/${name}`, import.meta.url), 'utf8');

async function adopted(text, settings) {
  const { portfolio, firstYear, recipe } = await agreed(text);
  const ample = { goal: 'deadline', deadline: 12, funds: 1e9 };
  return adopting({ portfolio, firstYear, recipe, settings: settingsWith({ ...ample, ...settings }) });
}

async function updated(work, text) {
  const { portfolio, recipe } = work;
  const update = updateOf(work, acceptedIn((await open(text, { portfolio, recipe }))()));
  return {
    ...update,
    work: { ...work, ...update.changes },
    warnings: updateWarnings(update, work, formatFor(portfolio, work.firstYear)).join(' '),
  };
}

const costsOf = ({ work }, id) =>
  standingPortfolio(work)
    .projects.find((project) => project.id === id)
    .costs.map((cents) => cents / 100);

it('adds a year to a running project whose row looks the same under later columns', async () => {
  const before = closing(await adopted(fixture('update-1-first.csv'), { funds: 4_000_000, deadline: null }));
  const update = await updated(before, fixture('update-2-next-year.csv'));
  expect(costsOf(update, 'Owl')).toEqual([10_000, 10_000, 10_000, 10_000]);
  expect(draftPlan(standingPortfolio(update.work), update.work.settings).shortfall.extra).toBe(500_000);
});

it("reads costs by each project's own years where only the starts are calendar years", async () => {
  const head = 'Project,Benefit,Earliest start,Year 1,Year 2';
  const work = closing(await adopted(lines(head, 'Owl,5,2027,10,20', 'Fern,1,2028,5,6')));
  const sheet = { ...(await agreed(lines(head, 'Owl,5,,10,20', 'Fern,1,2028,5,6'))), firstYear: 2028 };
  expect(updateOf(work, sheet).changes.portfolio.projects[0].costs).toEqual([1000, 2000]);
});

it('does not make a new project wait again for a closed year that stands empty in its row', async () => {
  const head = 'Project,Benefit,2027,2028,2029';
  const work = closing(await adopted(lines(head, 'Owl,5,10,20,30')));
  const update = await updated(work, lines(head, 'Owl,5,10,20,30', 'New,1,,7,8', 'Later,1,,,9'));
  expect([costsOf(update, 'New'), costsOf(update, 'Later')]).toEqual([
    [7, 8],
    [0, 9],
  ]);
});

it('warns of a sheet that has dropped a year which is still open', async () => {
  const work = await adopted(fixture('update-1-first.csv'));
  const next = fixture('update-2-next-year.csv');
  expect((await updated(work, next)).warnings).toContain('2027 is not closed');
  expect((await updated(closing(work), next)).warnings).not.toContain('is not closed');
});

it('keeps every cost of a project that began late and whose row was never moved, and says so', async () => {
  const first = lines('Project,Benefit,2027,2028,2029', 'Owl,5,10,20,30');
  const work = closing(closing(await adopted(first, { locks: [{ id: 'Owl', kind: 'pin', start: 2 }] })));
  for (const [text, costs] of [
    [first, [10, 20, 30]],
    [first.replace(',30', ',35'), [10, 20, 35]],
    [lines('Project,Benefit,2028,2029', 'Owl,5,20,30'), [10, 20, 30]],
  ]) {
    const update = await updated(work, text);
    expect(costsOf(update, 'Owl')).toEqual(costs);
    expect(update.warnings).toContain('Work on Owl began later than the sheet has it');
  }
});

// The model below is a ledger of amounts by calendar year. It knows nothing of a project's own years.
const YEARS = [2027, 2028, 2029, 2030, 2031, 2032, 2033, 2034];
const amounts = fc.array(fc.constantFrom(10, 10, 10, 20, 0), { maxLength: 3 });
const ledgerFrom = (first, list) => Object.fromEntries(list.map((amount, k) => [first + k, amount]));
const inYears = (ledger, years) => years.map((year) => ledger[year] ?? 0);

function sheetOf(rows, from, hasWindows) {
  const years = YEARS.filter((year) => year >= from);
  return lines(
    ['Project', 'Benefit', ...(hasWindows ? ['Earliest start'] : []), ...years].join(),
    // It keeps the first and the last column from being empty.
    ['Anchor', 1, ...(hasWindows ? [''] : []), ...years.map(() => 1)].join(),
    ...rows
      .filter(({ ledger }) => inYears(ledger, years).some(Boolean))
      .map(({ id, start, ledger }) =>
        [id, 1, ...(hasWindows ? [start] : []), ...inYears(ledger, years).map((one) => one || '')].join(),
      ),
  );
}

function ledgerIn(work, id) {
  const { began, costs } = standingPortfolio(work).projects.find((project) => project.id === id);
  return ledgerFrom(
    work.firstYear + began - 1,
    costs.map((cents) => cents / 100),
  );
}

const story = fc.record({
  hasWindows: fc.boolean(),
  projects: fc.array(fc.record({ delay: fc.constantFrom(0, 0, 1, 2), later: amounts }), {
    minLength: 1,
    maxLength: 3,
  }),
  years: fc.array(
    fc.record({
      /** So many closed years still have their columns. */
      kept: fc.nat(2),
      turns: fc.array(
        fc.record({
          overspends: fc.boolean(),
          revised: fc.oneof(fc.constant(undefined), fc.constant(undefined), amounts),
          rewritten: fc.option(amounts, { nil: undefined, freq: 2 }),
          isMoved: fc.boolean(),
        }),
        { minLength: 3, maxLength: 3 },
      ),
    }),
    { minLength: 1, maxLength: 4 },
  ),
});

it('gives a begun project what was spent and then what the sheet has in each calendar year, or names it', async () => {
  const seen = { exact: 0, offCalendar: 0, overruled: 0 };
  const property = fc.asyncProperty(story, async ({ hasWindows, projects, years }) => {
    const rows = projects.map(({ delay, later }, i) => {
      const [start, costs] = [2027 + delay, [10, ...later]];
      // Without a window the row stands at the left, and a pin makes the project late.
      const isLate = !hasWindows && delay > 0;
      return { id: `P${i}`, start, isLate, spent: {}, ledger: ledgerFrom(isLate ? 2027 : start, costs) };
    });
    const locks = rows.map(({ id, start }) => ({ id, kind: 'pin', start: start - 2026 }));
    let work = await adopted(sheetOf(rows, 2027, hasWindows), { locks });
    for (const [k, { kept, turns }] of years.entries()) {
      const year = 2027 + k;
      const [closed, ahead] = [YEARS.slice(0, k + 1), YEARS.slice(k + 1)];
      work = closing(work, ({ entry }) => {
        const i = rows.findIndex(({ id }) => id === entry.id);
        if (i < 0) return {};
        const { overspends, revised } = turns[i];
        rows[i].spent[year] = entry.spent / 100 + Number(overspends);
        rows[i].isRevised ||= revised !== undefined;
        return { spent: rows[i].spent[year] * 100, remaining: revised?.map((amount) => amount * 100) };
      });
      const begun = rows.filter(({ start }) => start <= year);
      for (const row of begun) {
        const { rewritten, isMoved } = turns[rows.indexOf(row)];
        if (row.isLate && isMoved) [row.ledger, row.isLate] = [ledgerIn(work, row.id), false];
        if (rewritten && !row.isLate)
          row.ledger = {
            ...ledgerFrom(2027, inYears(row.ledger, closed)),
            ...ledgerFrom(year + 1, rewritten),
          };
      }
      // A row that waits for its start keeps its columns.
      const isWaiting = rows.some(({ start, isLate }) => isLate && start > year);
      const from = isWaiting ? 2027 : Math.max(2027, year + 1 - kept);
      const update = await updated(work, sheetOf(rows, from, hasWindows));
      for (const { id, start, ledger, spent, isRevised } of begun) {
        const [before, after] = [work, update.work].map((one) => ledgerIn(one, id));
        expect(inYears(after, closed)).toEqual(inYears(spent, closed));
        if (update.retained.includes(id)) {
          expect(after).toEqual(before);
        } else if (inYears(after, ahead).join() === inYears(ledger, ahead).join()) {
          seen.exact++;
        } else if (update.offCalendar.includes(id)) {
          expect(start).toBeGreaterThan(2027);
          expect(update.differences.filter((one) => one.id === id && one.field === 'costs')).toEqual([]);
          seen.offCalendar++;
        } else {
          expect([...update.overruled, ...update.unmoved]).toContain(id);
          expect(isRevised || !(year in spent)).toBe(true);
          expect(inYears(after, ahead)).toEqual(inYears(before, ahead));
          seen.overruled++;
        }
      }
      work = update.work;
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
