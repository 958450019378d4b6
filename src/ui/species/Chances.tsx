import { useMemo, type ReactNode } from 'react';
import { byRise, prospects } from '../../insight/species';
import { reaches, targetShown } from '../../model/gains';
import { formatCount, formatPercent } from '../../model/words';
import { useShown } from '../../store/results';
import { ChartKey } from '../common/ChartKey';
import { ChanceBar } from './ChanceBar';

/** More would slow a drag of the slider. */
const SPECIES_DRAWN = 60;

/** Beside the priority order of a round: what the plan does for each species. */
export function Chances(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const all = useMemo(() => prospects(portfolio, settings, plan).sort(byRise), [portfolio, settings, plan]);
  const drawn = all
    .slice(0, SPECIES_DRAWN)
    .map((prospect) => ({ ...prospect, target: targetShown(prospect.species, settings.targets) }));
  return (
    <div className="chances">
      <h2>Each species’ chance of persisting</h2>
      <ul className="plain-list scroller" aria-label="Chances of the species" tabIndex={0}>
        {drawn.map(({ species, chance, target }, k) => (
          <li key={k}>
            <span className="clipped" title={species.id}>
              {species.id}
            </span>
            <ChanceBar from={species.baseline} to={chance} target={target} />
            <span>
              {formatPercent(species.baseline)} to {formatPercent(chance)}
              {target !== undefined && (
                <span className="visually-hidden">
                  , {reaches(chance, target) ? 'reaching' : 'missing'} its target of {formatPercent(target)}
                </span>
              )}
            </span>
          </li>
        ))}
        {all.length > drawn.length && (
          <li className="muted rest">
            These {SPECIES_DRAWN} of the {formatCount(all.length)} gain most.
          </li>
        )}
      </ul>
      <ChartKey
        marks={[
          { name: 'Without the plan', fill: 'var(--line-strong)' },
          { name: 'Added by it', fill: 'var(--accent)' },
          ...(drawn.some(({ target }) => target !== undefined)
            ? [{ name: 'Target', line: 'upright' as const }]
            : []),
        ]}
      />
    </div>
  );
}
