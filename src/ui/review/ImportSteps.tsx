import { useEffect, type ReactNode } from 'react';
import { counted } from '../../model/words';
import type { UnderWay } from '../../model/work';
import { savePlan } from '../../store/exporting';
import { cancelImport, updateFrom, useImport, type Replacing } from '../../store/upload/importing';
import { useOpenWork, useWork } from '../../store/work';
import { adoptionDate } from '../../wording/progress';
import { ReviewStep } from './ReviewStep';
import { Step } from './Step';
import { UpdateStep } from './UpdateStep';

function ReplaceStep({ name, replace, read }: Replacing): ReactNode {
  const { adopted, closed } = useOpenWork(({ underWay }) => underWay as UnderWay);
  return (
    <Step title={`Replace the adopted plan with ${name}?`}>
      <p>
        That would remove the plan adopted on {adoptionDate(adopted)}
        {closed.length > 0 && `, with its ${counted(closed.length, 'closed year')}`}. Undo brings it back only
        until you leave this page.{' '}
        {read && 'This sheet has projects of yours, so it can update them and keep all that.'}
      </p>
      <div className="row">
        {read && (
          <button className="button primary" onClick={() => updateFrom(read)}>
            Update the projects instead
          </button>
        )}
        <button className="button" onClick={savePlan}>
          Save it to a file first
        </button>
        <button className="button" onClick={replace}>
          Replace it
        </button>
        <button className="button" onClick={cancelImport}>
          Cancel
        </button>
      </div>
    </Step>
  );
}

/** Undo may have taken away the work or the plan that a step is about. */
export function ImportSteps(): ReactNode {
  const { underReview, updating, replacing } = useImport();
  const hasWork = useWork(({ work }) => work !== undefined);
  const isUnderWay = useWork(({ work }) => work?.underWay !== undefined);
  const isMoot = (updating && !hasWork) || (replacing && !isUnderWay);
  useEffect(() => {
    if (isMoot) cancelImport();
  }, [isMoot]);
  if (isMoot) return null;
  if (updating) return <UpdateStep read={updating} />;
  if (replacing) return <ReplaceStep {...replacing} />;
  return underReview && <ReviewStep key={underReview.ticket} {...underReview} />;
}
