import { useMemo, type ReactNode } from 'react';
import { updateOf } from '../../model/changes/update';
import { counted, inSentence, withoutOverrides } from '../../model/words';
import { cancelImport, showReview, type Read } from '../../store/upload/importing';
import { applyUpdate } from '../../store/upload/updating';
import { useOpenWork } from '../../store/work';
import { formatFor } from '../../wording/format';
import { grantChangePhrase } from '../../wording/grants';
import { differencePhrase, updateSummary, updateWarnings } from '../../wording/update';
import { FigureTable } from '../common/FigureTable';
import { Step } from './Step';

const CHANGES_LISTED = 500;

/** What a sheet would change, before it does. */
export function UpdateStep({ read }: { read: Read }): ReactNode {
  const work = useOpenWork((open) => open);
  const { portfolio, settings, underWay, edits, firstYear } = work;
  const update = useMemo(
    () => updateOf({ portfolio, settings, underWay, edits, firstYear }, read.imported),
    [portfolio, settings, underWay, edits, firstYear, read],
  );
  const [before, after] = [
    formatFor(portfolio, firstYear),
    formatFor(update.changes.portfolio, update.changes.firstYear),
  ];
  const { differences, fault } = update;
  const listed = differences.toSorted(
    (a, b) =>
      Number(b.edited) - Number(a.edited) || Number(a.kind === 'changed') - Number(b.kind === 'changed'),
  );
  return (
    <Step title={`Update from ${read.name}`}>
      <p>
        <strong>Matched by id: {updateSummary(update)}.</strong>{' '}
        <span className="muted">
          Your goal, money, locks, rules, scenarios and history stay, and Undo takes the update back.
        </span>
      </p>
      {updateWarnings(update, work, before).map((warning) => (
        <p key={warning} className="callout warning">
          {warning}
        </p>
      ))}
      {fault && (
        <p role="alert" className="callout error">
          It cannot be applied: {fault}. Correct the sheet, and choose it again.
        </p>
      )}
      {listed.length > 0 && (
        <FigureTable
          label="Changes"
          className="figures differences"
          head={['Project', 'Change']}
          rows={listed.slice(0, CHANGES_LISTED).map((difference) => [
            difference.of === 'species'
              ? `Species ${inSentence(difference.id)}`
              : (difference.kind === 'removed' ? before : after).project(difference.id),
            <>
              {differencePhrase(difference, after)}{' '}
              {difference.edited && <span className="mark out">Replaces your edit</span>}
            </>,
          ])}
        />
      )}
      {update.grantChanges.length > 0 && (
        <FigureTable
          label="Changes to the grants"
          className="figures differences"
          head={['Grant', 'Change']}
          rows={update.grantChanges.map((one) => [
            inSentence((one.to ?? one.from)?.name ?? ''),
            grantChangePhrase(one, after),
          ])}
        />
      )}
      {listed.length > CHANGES_LISTED && (
        <p className="muted small">And {counted(listed.length - CHANGES_LISTED, 'other change')}.</p>
      )}
      <div className="row review-actions">
        <button
          className="button primary"
          disabled={fault !== undefined}
          onClick={() => applyUpdate(update, read)}
        >
          Apply the changes
        </button>
        <button className="button" onClick={cancelImport}>
          Cancel
        </button>
        <p className="small muted">
          Read {withoutOverrides(read.imported.summary)}.{' '}
          <button className="link" onClick={() => showReview(read)}>
            Check the columns
          </button>
        </p>
      </div>
    </Step>
  );
}
