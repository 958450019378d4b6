import { Fragment, useMemo, useState, type ReactNode } from 'react';
import { droppingOf, strandedRows, type Moves } from '../../insight/progress/sinceAdoption';
import { indexById } from '../../model/portfolio';
import { formatCount, listed } from '../../model/words';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { droppingSentence, happeningSentence } from '../../wording/progress';
import { useFormat } from '../common/useFormat';
import type { Adoption } from './useAdoption';

const NAMES_LISTED = 8;
/** A sheet may have thousands. */
const MOST_LINES = 200;

/** What has gone otherwise than the adopted plan had it. Past `shown` lines, the rest are folded. */
export function Happenings({
  happenings,
  isEdited,
  otherSettings,
  shown = MOST_LINES,
}: Adoption & { shown?: number }): ReactNode {
  const format = useFormat();
  const { portfolio } = useShown();
  const own = useOpenWork((work) => work.portfolio);
  const stranded = useMemo(() => strandedRows(own, portfolio), [own, portfolio]);
  const [unfolded, setUnfolded] = useState(false);
  const lines = [
    ...(otherSettings.length
      ? [`You have changed ${listed(otherSettings.map((aspect) => `the ${aspect}`))}.`]
      : []),
    ...(isEdited ? ['The projects were edited or updated.'] : []),
    ...stranded.map(
      ({ id, needed }) =>
        `${format.project(id)} has lost ${format.project(needed)}, which it needs. Its benefit counts until you mark it as stopped or failed.`,
    ),
    ...happenings.map((one) => happeningSentence(one, format)),
  ];
  const most = unfolded || lines.length === shown + 1 ? MOST_LINES : shown;
  const others = `And ${formatCount(lines.length - most)} more`;
  return (
    lines.length > 0 && (
      <ul className="happenings">
        {lines.slice(0, most).map((line) => (
          <li key={line}>{line}</li>
        ))}
        {lines.length > most && (
          <li>
            {most < MOST_LINES ? (
              <button className="link" onClick={() => setUnfolded(true)}>
                {others}
              </button>
            ) : (
              others
            )}
          </li>
        )}
      </ul>
    )
  );
}

/** The decisions in which the plan on screen departs from the adopted one. */
export function Departures({
  moves: { added, dropped, moved },
  most = NAMES_LISTED,
}: {
  moves: Moves;
  most?: number;
}): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const { project, year } = format;
  const rowOf = (id: string): number | undefined => indexById(portfolio.projects).get(id);
  function whyOut(id: string): string {
    const dropping = droppingOf(portfolio, settings, plan, id);
    return dropping ? droppingSentence(dropping, format) : '';
  }
  const lists = {
    In: [
      added.length,
      added.slice(0, most).map((id) => `${project(id)}, in ${year(plan.starts[rowOf(id) as number])}.`),
    ],
    Out: [dropped.length, dropped.slice(0, most).map((id) => `${project(id)}. ${whyOut(id)}`)],
    Moved: [
      moved.length,
      moved.slice(0, most).map(({ id, from, to }) => `${project(id)}, from ${year(from)} to ${year(to)}.`),
    ],
  } as const;
  const isUnexplained = dropped.slice(0, most).some((id) => whyOut(id) === '');
  return (
    <dl className="swaps departures">
      {Object.entries(lists).map(
        ([label, [count, lines]]) =>
          count > 0 && (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>
                {lines.map((line) => (
                  <div key={line}>{line}</div>
                ))}
                {label === 'Out' && isUnexplained && (
                  <div className="muted">
                    Where no reason is given,{' '}
                    {plan.selection.proven
                      ? 'no plan with it does better'
                      : 'no better plan was found with it'}
                    .
                  </div>
                )}
                {count > most && `And ${formatCount(count - most)} more.`}
              </dd>
            </Fragment>
          ),
      )}
    </dl>
  );
}
