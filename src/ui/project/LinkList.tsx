import { Fragment, type ReactNode } from 'react';
import { networkOf } from '../../model/links';
import { projectLabel } from '../../model/portfolio';
import { formatCount } from '../../model/words';
import { useShown } from '../../store/results';
import { selectProject } from '../../store/view';

const NAMES_LISTED = 12;

/** The rows that one is linked to, each leading to its own panel. */
export function LinkList({ index }: { index: number }): ReactNode {
  const { portfolio } = useShown();
  const { projects } = portfolio;
  const { needs, neededBy } = networkOf(portfolio);
  const { alternativeFor } = projects[index];
  const lists = {
    Needs: needs[index].filter(({ after }) => !after).map(({ row }) => row),
    After: needs[index].filter(({ after }) => after).map(({ row }) => row),
    'Needed by': neededBy[index],
    Alternatives: alternativeFor
      ? [...projects.keys()].filter((i) => i !== index && projects[i].alternativeFor === alternativeFor)
      : [],
  };
  const shown = Object.entries(lists).filter(([, rows]) => rows.length > 0);
  if (shown.length === 0) return null;
  return (
    <dl className="swaps links">
      {shown.map(([label, rows]) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd>
            {rows.slice(0, NAMES_LISTED).map((i) => (
              <button key={i} className="link" onClick={() => selectProject(projects[i].id)}>
                {projectLabel(projects[i])}
              </button>
            ))}
            {rows.length > NAMES_LISTED && `and ${formatCount(rows.length - NAMES_LISTED)} more`}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
