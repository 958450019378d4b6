import type { ReactNode } from 'react';
import { GOAL_IDS, goalOf, GOALS } from '../../model/goals';
import { CALENDAR_YEARS, MAX_YEARS } from '../../model/limits';
import { groupedAmount } from '../../model/money';
import { deadlineOf, horizonOf } from '../../model/settings';
import { counted } from '../../model/words';
import { standingPortfolio } from '../../model/work';
import { changeSettings, setFirstYear, setYearAmount } from '../../store/edits';
import { offerToKeepDates } from '../../store/grants';
import { useOpenWork } from '../../store/work';
import { Disclosure } from '../common/Disclosure';
import { MoneyField, NumberField } from '../common/Field';
import { useFormat } from '../common/useFormat';

export function GoalPicker(): ReactNode {
  const current = useOpenWork(({ settings }) => settings.goal);
  return (
    <fieldset role="radiogroup" className="goals">
      <legend>Plan for</legend>
      {GOAL_IDS.map((goal) => (
        <label key={goal} className="check" title={GOALS[goal].whenToChoose}>
          <input
            type="radio"
            name="goal"
            checked={goal === current}
            aria-describedby={goal === current ? 'when' : undefined}
            onChange={() => changeSettings('the change of goal', { goal })}
          />
          {GOALS[goal].name}
        </label>
      ))}
      <p id="when" className="muted small">
        {GOALS[current].whenToChoose}
      </p>
    </fieldset>
  );
}

function YearAmounts({ years }: { years: number }): ReactNode {
  const { yearAmounts, yearlyBudget } = useOpenWork((work) => work.settings);
  const format = useFormat();
  return (
    <div className="year-amounts scroller">
      {Array.from({ length: years }, (_, k) => k + 1)
        .slice(format.closedYears)
        .map((year) => (
          <MoneyField
            key={year}
            label={`Budget for ${format.year(year)}`}
            currency={format.currency}
            placeholder={groupedAmount(yearlyBudget)}
            value={yearAmounts.find((row) => row.year === year)?.amount}
            onChange={(amount) => setYearAmount(year, amount)}
            onClear={() => setYearAmount(year)}
          />
        ))}
    </div>
  );
}

export function GoalSettings(): ReactNode {
  const goal = useOpenWork(({ settings }) => goalOf(settings));
  const carryOver = useOpenWork(({ settings }) => settings.carryOver);
  const deadline = useOpenWork(({ portfolio, settings }) => deadlineOf(portfolio, settings));
  const years = useOpenWork((work) => horizonOf(standingPortfolio(work), work.settings));
  const { closedYears } = useFormat();
  const ownAmounts = useOpenWork(
    ({ settings }) => settings.yearAmounts.filter(({ year }) => year > closedYears && year <= years).length,
  );
  if (!goal.hasDeadline) return null;
  const setDeadline = (typed: number | null): void =>
    changeSettings('the change of deadline', { deadline: typed });
  return (
    <div className="stack tight">
      <NumberField
        label="Deadline (years)"
        className="inline"
        whole
        min={1}
        max={MAX_YEARS}
        value={deadline}
        onChange={setDeadline}
        onClear={() => setDeadline(null)}
      />
      {years > deadline && (
        <p className="small muted">
          What has begun runs {counted(years - deadline, 'year')} past it, and is kept.
        </p>
      )}
      {goal.money.byYear && (
        <>
          <label className="check">
            <input
              type="checkbox"
              checked={carryOver}
              onChange={({ target }) =>
                changeSettings('the change of carry-over', { carryOver: target.checked })
              }
            />
            Carry over unspent money
          </label>
          <Disclosure
            summary={`Give single years their own amounts${ownAmounts ? ` (${ownAmounts} set)` : ''}`}
          >
            <YearAmounts years={years} />
          </Disclosure>
        </>
      )}
    </div>
  );
}

export function FirstYearField(): ReactNode {
  const firstYear = useOpenWork((work) => work.firstYear);
  return (
    <NumberField
      label="First calendar year"
      whole
      {...CALENDAR_YEARS}
      placeholder="None"
      value={firstYear ?? undefined}
      onChange={(year) => {
        setFirstYear(year);
        offerToKeepDates(firstYear, year);
      }}
      onClear={() => setFirstYear(null)}
    />
  );
}
