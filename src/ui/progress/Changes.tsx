import { Fragment, useMemo, type ReactNode } from 'react';
import { misfitOf } from '../../insight/misfit';
import { strandedRows, type Moves } from '../../insight/sinceAdoption';
import { kindOf } from '../../model/links';
import { indexById } from '../../model/portfolio';
import { lockOf } from '../../model/settings';
import { counted, formatCount } from '../../model/words';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { misfitSentence } from '../../wording/leftOut';
import { happeningSentence } from '../../wording/progress';
import { useFormat } from '../common/useFormat';
import type { Adoption } from './useAdoption';

const HAPPENINGS_LISTED = 8;
const NAMES_LISTED = 12;

/** What has gone otherwise than the adopted plan had it. */
export function Happenings({ happenings, isEdited, otherSettings }: Adoption): ReactNode {
  const format = useFormat();
  const { portfolio } = useShown();
  const own = useOpenWork((work) => work.portfolio);
  const stranded = useMemo(() => strandedRows(own, portfolio), [own, portfolio]);
  const others = happenings.length - HAPPENINGS_LISTED;
  const lines = [
    ...happenings.slice(0, HAPPENINGS_LISTED).map((one) => happeningSentence(one, format)),
    ...(others > 0
      ? [`There ${others > 1 ? 'are' : 'is'} ${counted(others, 'more change')} of these kinds.`]
      : []),
    ...stranded
      .slice(0, HAPPENINGS_LISTED)
      .map(
        ({ id, needed }) =>
          `${format.project(id)} has lost ${format.project(needed)}, which it needs. Its benefit counts until you mark it as stopped or failed.`,
      ),
    ...(isEdited ? ['The projects were edited or updated.'] : []),
    ...(otherSettings ? [`You have changed ${otherSettings}.`] : []),
  ];
  return (
    lines.length > 0 && (
      <ul className="happenings">
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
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
    const row = rowOf(id);
    if (row === undefined) return 'It was removed.';
    if (lockOf(settings, id)?.kind === 'out') return 'It is locked out.';
    const misfit = plan.shortfall ? undefined : misfitOf(portfolio, settings, row);
    if (misfit) return misfitSentence(misfit, format);
    if (kindOf(portfolio, row) === 'sharedCost') return 'Nothing new needs it.';
    return plan.selection.proven ? 'No plan with it does better.' : 'No better plan was found with it.';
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
                {count > most && `And ${formatCount(count - most)} more.`}
              </dd>
            </Fragment>
          ),
      )}
    </dl>
  );
}
