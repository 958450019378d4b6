import { useMemo, type ReactNode } from 'react';
import { isRound } from '../../insight/priority/round';
import { moveCount } from '../../insight/progress/sinceAdoption';
import { successesOf, type Successes } from '../../insight/species';
import { spendingByYear } from '../../insight/progress/spending';
import { totalWeight } from '../../model/gains';
import { POINTS } from '../../model/goals';
import { formatWholeMoney } from '../../model/money';
import { isEmpty, peakYear, planDuration } from '../../model/plan';
import { hasRanges, hasUnsureSuccesses } from '../../model/ranges';
import { countsWaiting } from '../../model/waiting';
import { formatCount, formatExpected, inSentence } from '../../model/words';
import { useShown } from '../../store/results';
import type { Task } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { plannedOnSentence } from '../../wording/estimates';
import type { Format } from '../../wording/format';
import { raisingParagraph } from '../../wording/funding';
import { nothingFundedSentence } from '../../wording/leftOut';
import { rowsPhrase } from '../../wording/links';
import { lineSentence, planPhrase, shareSentence, sourceSentence, unmetSentence } from '../../wording/memo';
import { moneyPhrase } from '../../wording/money';
import { movesPhrase, progressSentence, shortfallSentence } from '../../wording/progress';
import { standingSentence } from '../../wording/proof';
import { mainRisk } from '../../wording/risk';
import { successWords } from '../../wording/successes';
import { lostSentence } from '../../wording/waiting';
import type { MemoFigures } from '../../worker/solver.worker';
import { CostChart } from '../common/CostChart';
import { Pending } from '../common/Progress';
import { Stats } from '../common/Stats';
import { useFormat } from '../common/useFormat';
import { useOutlay } from '../funding/useOutlay';
import { useAdoption } from '../progress/useAdoption';
import { useErrors } from '../risk/useErrors';
import { FirstPriorities } from './FirstPriorities';
import { fitsFirstPage } from './note';
import { Part } from './Part';

export const DEFAULT_TITLE = 'Recommended conservation plan';

/** A page with more letters than this is printed smaller. */
const DENSE_FROM = 1400;

/** A board decides in whole amounts. The appendix has the cents. */
function useWholeAmounts(): Format {
  const format = useFormat();
  return { ...format, money: (cents) => formatWholeMoney(cents, format.currency) };
}

function Decision(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useWholeAmounts();
  const moves = useAdoption()?.moves;
  const underWay = useOpenWork((work) => work.underWay);
  const money = `The money is ${moneyPhrase(settings, format)}.`;
  const changes =
    moves &&
    (moveCount(moves)
      ? `This revises the adopted plan, with ${movesPhrase(moves)}.`
      : 'The schedule is as adopted.');
  const [decision, grounds] = plan.shortfall
    ? [
        'Add money, or stop a running project.',
        `The money no longer covers what has begun. ${money} ${shortfallSentence(plan.shortfall, settings, format)}`,
      ]
    : isEmpty(plan)
      ? ['There is no plan to approve.', `${money} ${nothingFundedSentence(portfolio, settings, plan)}`]
      : [
          `Fund ${planPhrase(portfolio, plan, format)}.`,
          `${changes ?? ''} ${sourceSentence(portfolio, settings, plan, format)}`,
        ];
  return (
    <>
      <p className="decision">{decision}</p>
      <p>
        {underWay &&
          format.closedYears > 0 &&
          `${progressSentence(portfolio, plan, spendingByYear(underWay, plan), format)} `}
        {grounds} <strong>{unmetSentence(plan, format)}</strong>
      </p>
    </>
  );
}

function Achieved({ successes: { mean, low, high } }: { successes: Successes }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const { total } = format.goal(settings);
  const words = successWords(portfolio);
  const score = {
    name: total.name,
    value: total.write(total.of(plan)),
    unit: settings.targets
      ? `of ${total.write(totalWeight(portfolio))}`
      : total.unit === POINTS
        ? 'points, by the scores in the source'
        : total.unit,
  };
  const stats = [
    ...(settings.targets || format.terms.benefit || !words ? [score] : []),
    ...(words
      ? [
          {
            name: words.expected,
            value: formatExpected(mean),
            unit: hasUnsureSuccesses(portfolio) && 'allowing for the ranges',
          },
          { name: 'Likely range (9 in 10)', value: `${formatCount(low)} to ${formatCount(high)}` },
        ]
      : []),
  ];
  return (
    <>
      <Stats stats={stats} />
      <p>
        {hasRanges(portfolio) && `${plannedOnSentence(settings)} `}
        {shareSentence(portfolio, settings, plan)}{' '}
        {countsWaiting(portfolio, settings) && lostSentence(portfolio, settings, plan, format)}{' '}
        {standingSentence(portfolio, settings, plan)}
      </p>
    </>
  );
}

function ToRaise(): ReactNode {
  const board = useOpenWork((work) => work.board);
  const format = useWholeAmounts();
  return <p>{raisingParagraph(useOutlay(), board, useShown().settings, format)}</p>;
}

function MainRisk({ task, successes }: { task: Task<MemoFigures>; successes: Successes }): ReactNode {
  const { portfolio, settings } = useShown();
  const errors = useErrors();
  const format = useWholeAmounts();
  const risk =
    task.result && mainRisk({ overrun: task.result.overrun, errors, successes }, portfolio, settings, format);
  return (
    <p aria-busy={task.busy}>
      {risk ? (
        <>
          <strong>{risk.name}</strong> {risk.text}
        </>
      ) : (
        <Pending task={task} label="Weighing the risks" />
      )}
    </p>
  );
}

function TheCase({ task }: { task: Task<MemoFigures> }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useWholeAmounts();
  const successes = useMemo(() => successesOf(portfolio, settings, plan), [portfolio, settings, plan]);
  const round = isRound(portfolio, plan);
  return (
    <>
      <Part title="What it achieves">
        <Achieved successes={successes} />
      </Part>
      <Part title="What must be raised">
        <ToRaise />
      </Part>
      <div className="side-by-side">
        <Part title="The first priorities">
          <FirstPriorities withBars={round} format={format} />
        </Part>
        {!round && (
          <Part title="The cost of each year">
            <CostChart
              name="this plan"
              costs={plan.yearlyCosts}
              years={planDuration(plan)}
              highest={peakYear(plan).cost}
              height={150}
            />
          </Part>
        )}
      </div>
      {!round && <p>{lineSentence(portfolio, settings, plan, format)}</p>}
      <Part title="The main risk">
        <MainRisk task={task} successes={successes} />
      </Part>
    </>
  );
}

/** Stands alone, and fits one sheet of A4 or Letter: no part of it grows with the portfolio. */
export function FirstPage({ task }: { task: Task<MemoFigures> }): ReactNode {
  const { portfolio, plan } = useShown();
  const { title, note } = useOpenWork((work) => work.board);
  return (
    <div
      className="first-page card"
      ref={(page) => void page?.classList.toggle('dense', page.textContent.length > DENSE_FROM)}
    >
      <h2>{title.trim() || DEFAULT_TITLE}</h2>
      <p className="muted source">
        Memo to the board, based on {inSentence(portfolio.name)}, {rowsPhrase(portfolio)}
      </p>
      <Part title="The decision asked for">
        <Decision />
        {note.trim() && fitsFirstPage(note) && <p className="note">{note.trim()}</p>}
      </Part>
      {!plan.shortfall && !isEmpty(plan) && <TheCase task={task} />}
    </div>
  );
}
