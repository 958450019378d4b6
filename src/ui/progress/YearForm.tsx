import { useMemo, useRef, useState, type ClipboardEvent, type MouseEvent, type ReactNode } from 'react';
import { estimatesOf } from '../../model/estimates';
import { isSameData } from '../../model/fingerprint';
import { grantsInForce } from '../../model/grants/grant';
import { MAX_YEARS } from '../../model/limits';
import { sum } from '../../model/lists';
import { hasHistory, isGivenUp, projectLabel, type Portfolio } from '../../model/portfolio';
import { adoptedStarts } from '../../model/progress/adopted';
import { grantedIn } from '../../model/progress/history';
import {
  closedEntry,
  costsAfter,
  openYearMoney,
  unplannedEntry,
  yearFault,
  yearForm,
  type FormRow,
} from '../../model/progress/openYear';
import { pastedSpending } from '../../model/progress/pastedSpending';
import { counted } from '../../model/words';
import { withHistory, type UnderWay } from '../../model/work';
import { notify } from '../../store/notices';
import { closeYear, enterForYear } from '../../store/progress';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { againstPlan, yearFaultSentence } from '../../wording/progress';
import { PasteDialog } from '../common/PasteDialog';
import { useFormat } from '../common/useFormat';
import { VirtualTable } from '../common/VirtualTable';
import { FormCells } from './FormCells';
import { ReviseDialog } from './RemainingCosts';

const MANY = 200;

/** For one that started unplanned, or whose outcome is now known. Many options are drawn only once it is used. */
function AddToYear({ portfolio, form }: { portfolio: Portfolio; form: readonly FormRow[] }): ReactNode {
  const [used, setUsed] = useState(false);
  const listed = new Set(form.map(({ row }) => row));
  const others = portfolio.projects.filter(({ outcome }, i) => !listed.has(i) && !isGivenUp(outcome));
  if (others.length === 0) return null;
  return (
    <select
      aria-label="Add a project to this year"
      value=""
      onFocus={() => setUsed(true)}
      onPointerEnter={() => setUsed(true)}
      onChange={({ target }) =>
        enterForYear('the addition to the year', [unplannedEntry(others[target.selectedIndex - 1])])
      }
    >
      <option value="">Add another project…</option>
      {(used || others.length < MANY) &&
        others.map((project) => (
          <option key={project.id} value={project.id}>
            {projectLabel(project)}
            {project.began && ' (finished)'}
          </option>
        ))}
    </select>
  );
}

function OtherStarts({ underWay: { adopted, closed } }: { underWay: UnderWay }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const year = closed.length + 1;
  const starts = adoptedStarts(portfolio, adopted);
  const differs = portfolio.projects.some(
    (project, i) => !hasHistory(project) && (starts[i] === year) !== (plan.starts[i] === year),
  );
  const otherGrants = !isSameData(grantsInForce(settings), grantsInForce(adopted.settings));
  return (
    (differs || otherGrants) &&
    !plan.shortfall && (
      <p className="callout warning">
        The plan on screen {differs ? 'starts other projects this year' : 'has other grants'}. If that is the
        one you follow, adopt it first.
      </p>
    )
  );
}

export function YearForm({ underWay }: { underWay: UnderWay }): ReactNode {
  const own = useOpenWork((work) => work.portfolio);
  const work = useMemo(() => ({ portfolio: own, underWay }), [own, underWay]);
  const form = useMemo(() => yearForm(work), [work]);
  const portfolio = withHistory(work, estimatesOf(underWay.adopted.settings));
  const format = useFormat();
  const section = useRef<HTMLElement>(null);
  const [dialog, setDialog] = useState<{ id: string } | 'paste'>();
  const revised = typeof dialog === 'object' && form.find(({ entry }) => entry.id === dialog.id);
  // A fault is of the form as it was, and goes when that changes.
  const [fault, setFault] = useState<{ text: string; form: FormRow[] }>();
  const year = format.year(underWay.closed.length + 1);
  const { budget } = openYearMoney(underWay);
  const [planned, spent] = (['planned', 'spent'] as const).map((field) =>
    sum(form.map(({ entry }) => entry[field])),
  );

  const granted = grantedIn(form.map((row) => closedEntry(row, underWay.adopted)));

  function paste(text: string, from?: number): string | undefined {
    const entries = pastedSpending(text, portfolio, form, from);
    if (typeof entries === 'string') return entries;
    enterForYear('the pasted spending', entries);
    notify('change', { tone: 'info', text: `Took what was spent on ${counted(entries.length, 'project')}.` });
  }
  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    const target = event.target as Element;
    if (target.closest('dialog') || !/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    const place = target.closest('tbody tr')?.ariaRowIndex;
    const found = paste(text, place ? Number(place) - 2 : undefined);
    if (found) setFault({ text: `Nothing was pasted. ${found}`, form });
  }
  function close({ detail }: MouseEvent): void {
    // The second click of a double click would close the next year as well.
    if (detail > 1) return;
    const unread = section.current?.querySelector<HTMLElement>('[aria-invalid]');
    const found = yearFault(work, form);
    unread?.focus();
    if (unread)
      setFault({
        text: 'One amount could not be read. Correct it, or press Escape in it to take it back.',
        form,
      });
    else if (found) setFault({ text: yearFaultSentence(found, format), form });
    else {
      closeYear();
      section.current?.focus({ preventScroll: true });
      scrollTo({ top: 0 });
    }
  }
  return (
    <section
      ref={section}
      className="card stack"
      aria-labelledby="year-title"
      tabIndex={-1}
      onPaste={onPaste}
    >
      <div>
        <h2 id="year-title">What happened in {year}?</h2>
        <p className="muted small">
          {form.length
            ? 'It is filled in from the adopted plan and your latest estimates. Change what went otherwise, then close the year.'
            : 'The adopted plan has nothing in this year.'}
          {budget !== undefined &&
            ` Its ${underWay.adopted.settings.grants ? 'free money' : 'budget'} is ${format.money(budget)}.`}
        </p>
      </div>
      <OtherStarts underWay={underWay} />
      {form.length > 0 && (
        <VirtualTable
          label={`Projects in ${year}`}
          className="projects year-form"
          count={form.length}
          head={['Project', 'Planned', `Spent (${format.currency})`, 'Status', 'Remaining costs'].map(
            (title) => (
              <th key={title} scope="col" className={title === 'Status' ? 'text' : undefined}>
                {title}
              </th>
            ),
          )}
          keyOf={(k) => `${year} ${form[k].entry.id}`}
          cellsOf={(k) => <FormCells row={form[k]} onRevise={() => setDialog({ id: form[k].entry.id })} />}
        />
      )}
      {fault?.form === form && (
        <p role="alert" className="callout error">
          {fault.text}
        </p>
      )}
      <div className="row year-actions">
        <AddToYear portfolio={portfolio} form={form} />
        <button className="button" onClick={() => setDialog('paste')}>
          Paste amounts
        </button>
        <p role="status">
          <strong>{format.money(spent)}</strong> spent: {againstPlan(spent, planned, format)}
          {granted > 0 &&
            `, with ${format.money(granted)} paid by grants and ${format.money(spent - granted)} from free money`}
        </p>
        <button className="button primary" disabled={underWay.closed.length + 1 >= MAX_YEARS} onClick={close}>
          Close the year
        </button>
      </div>
      {dialog === 'paste' && (
        <PasteDialog
          title={`Paste what was spent in ${year}`}
          hint="Copy two columns from your spreadsheet, each project's id and what it spent, and paste them here."
          onRead={paste}
          onClose={() => setDialog(undefined)}
        />
      )}
      {revised && (
        <ReviseDialog
          key={`${underWay.closed.length} ${costsAfter(revised)}`}
          row={revised}
          onClose={() => setDialog(undefined)}
        />
      )}
    </section>
  );
}
