import { useState, type ReactNode } from 'react';
import { foldedRows } from '../../insight/schedule/bars';
import { indexById, type Project } from '../../model/portfolio';
import { formatCount, inSentence } from '../../model/words';
import { useChanges, useShown } from '../../store/results';

const NAMES_ON_THE_LINE = 6;
const NAMES_UNFOLDED = 200;

function Names({
  label,
  projects,
  most,
}: {
  label: string;
  projects: readonly Project[];
  most: number;
}): ReactNode {
  if (projects.length === 0) return null;
  const names = projects.slice(0, most).map(({ id, name }) => inSentence(name ?? id));
  return (
    <p className={`changed ${label.toLowerCase()}`}>
      <strong>
        {label} ({formatCount(projects.length)})
      </strong>
      <span>
        : {names.join(', ')}
        {projects.length > most && ` and ${formatCount(projects.length - most)} more`}
      </span>
    </p>
  );
}

export function WhatChanged(): ReactNode {
  const { portfolio, settings, before } = useShown();
  const changes = useChanges();
  const { hosts } = foldedRows(portfolio, settings);
  const [cameIn, wentOut] = [changes.cameIn, changes.wentOut].map((rows) =>
    hosts.size ? rows.filter(({ id }) => !hosts.has(indexById(portfolio.projects).get(id) ?? -1)) : rows,
  );
  const [unfolded, setUnfolded] = useState(false);
  const count = cameIn.length + wentOut.length;
  const most = unfolded ? NAMES_UNFOLDED : NAMES_ON_THE_LINE;
  return (
    <section className={`changes small ${unfolded ? 'unfolded' : ''}`} aria-label="What changed">
      {count === 0 && (
        <p className="muted">
          {before
            ? 'No project came in or went out.'
            : 'Move the slider to see which projects come and go. Select one to see why.'}
        </p>
      )}
      <Names label="In" projects={cameIn} most={most} />
      <Names label="Out" projects={wentOut} most={most} />
      {count > 2 && (
        <button className="link" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          {unfolded ? 'Show less' : 'Show all'}
        </button>
      )}
    </section>
  );
}
