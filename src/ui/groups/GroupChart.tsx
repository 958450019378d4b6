import type { ReactNode } from 'react';
import type { Share } from '../../insight/groups';
import { effectiveUnit } from '../../model/terms';
import { formatCount, inSentence, shortNumber } from '../../model/words';
import { useShown } from '../../store/results';
import { useFormat } from '../common/useFormat';
import { useGroupTotals } from './useGroups';

/** What each group gets in the plan, as a share of all that it asked for. A table, so that it can be read as one. */
export function GroupChart({ column }: { column: string }): ReactNode {
  const { settings } = useShown();
  const { shortMoney, terms } = useFormat();
  const groups = useGroupTotals(column) ?? [];
  const measures: [keyof Share, string, (amount: number) => string][] = [
    ['projects', 'Projects', formatCount],
    ['money', 'Money', shortMoney],
    ['benefit', settings.targets ? 'At target' : (effectiveUnit(terms) ?? 'Benefit'), shortNumber],
  ];
  return (
    <div
      className="scroller group-chart"
      role="group"
      aria-label={`What each ${column} gets, of all that it asked for`}
      tabIndex={0}
    >
      <table>
        <thead>
          <tr>
            {[inSentence(column), ...measures.map(([, title]) => title)].map((title, k) => (
              <th key={k} scope="col" className="clipped">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {groups.map(({ group, name, funded, asked }) => (
            <tr key={group}>
              <th scope="row" className="clipped" title={name}>
                {name}
              </th>
              {measures.map(([measure, , write]) => (
                <td key={measure}>
                  {write(funded[measure])}
                  <span className="meter">
                    <span style={{ width: `${(100 * funded[measure]) / (asked[measure] || 1)}%` }} />
                  </span>
                  <small className="muted">of {write(asked[measure])}</small>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
