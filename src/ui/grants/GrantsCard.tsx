import { useState, type ReactNode } from 'react';
import type { Grant } from '../../model/grants/grant';
import { MAX_GRANTS } from '../../model/limits';
import { isEmpty } from '../../model/plan';
import { importGrants } from '../../store/upload/importing';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { UploadInput } from '../common/UploadInput';
import { GrantForm } from './GrantForm';
import { GrantList } from './GrantList';
import { useSources } from './useSources';
import { SourceChart, SourceTable } from './Payers';

function WhoPays(): ReactNode {
  const sources = useSources();
  const { plan } = useShown();
  if (!sources || isEmpty(plan)) return null;
  return (
    <>
      <h3>Who pays</h3>
      <div className="chart-and-table">
        <SourceChart sources={sources} />
        <SourceTable sources={sources} />
      </div>
      <p className="small muted">
        Grants pay all that they can of the planned costs, and those that end soonest go first. Overspending
        is paid from free money. Select a project to see its payers, or export the workbook for them all.
      </p>
    </>
  );
}

export function GrantsCard(): ReactNode {
  const count = useOpenWork(({ settings }) => settings.grants?.length ?? 0);
  const [editing, setEditing] = useState<{ original?: Grant }>();
  return (
    <section className="card stack grants-card" aria-labelledby="grants-title">
      <div className="row apart">
        <h2 id="grants-title">Grants</h2>
        <button className="button" disabled={count >= MAX_GRANTS} onClick={() => setEditing({})}>
          Add a grant
        </button>
      </div>
      <p className="small muted">
        Money for some projects, some years or a share of the cost. It comes on top of the free money that you
        set on the Plan tab.{' '}
        <label className="link upload">
          Read grants from a sheet
          <UploadInput onFiles={importGrants} />
        </label>
      </p>
      {count >= MAX_GRANTS && (
        <p className="small muted">
          This is the limit of {MAX_GRANTS} grants. To add more, merge those that have the same strings.
        </p>
      )}
      {count > 0 && <GrantList onEdit={(original) => setEditing({ original })} />}
      <WhoPays />
      {editing && <GrantForm {...editing} onClose={() => setEditing(undefined)} />}
    </section>
  );
}
