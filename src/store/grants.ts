import type { Imported } from '../import/review';
import { shiftedGrant, updatedGrants } from '../model/changes/grantChanges';
import type { Grant } from '../model/grants/grant';
import { MAX_GRANTS } from '../model/limits';
import { afresh } from '../model/settings';
import { grantChangesPhrase } from '../wording/grants';
import { change, changeSettings } from './edits';
import { notify } from './notices';
import { showTab } from './view';
import { openWork, TAKE_BACK } from './work';

/** Puts `grant` in place of the one with this `name`. Without a name it is added, and without a grant that one is deleted. */
export function replaceGrant(name: string | undefined, grant?: Grant): void {
  const { grants: own = [] } = openWork().settings;
  const grants =
    name === undefined
      ? own.concat(grant ?? [])
      : own.flatMap((one) => (one.name === name ? (grant ?? []) : one));
  const label =
    name === undefined ? 'the new grant' : grant ? `the change to ${name}` : `the deletion of ${name}`;
  changeSettings(label, { grants: grants.length > 0 ? grants : undefined });
}

/** Adds the grants that were read from a file to the work's own. */
export function takeGrants({ grants: read = [], firstYear, summary, notes }: Imported, file: string): void {
  const work = openWork();
  // The review may count the sheet's years from another Year 1.
  const shift = firstYear && work.firstYear ? firstYear - work.firstYear : 0;
  const { grants, changes } = updatedGrants(work.settings.grants, read, { shift, keepsOthers: true });
  if (grants && grants.length > MAX_GRANTS)
    return notify('file', {
      tone: 'error',
      text: `With those of ${file} there would be more than the limit of ${MAX_GRANTS} grants. Add up those that have the same strings. Your current plan is unchanged.`,
    });
  if (changes.length > 0)
    change(`the grants from ${file}`, ({ settings }) => ({
      settings: afresh({ ...settings, grants }),
      firstYear: work.firstYear ?? firstYear ?? null,
    }));
  showTab('Funding');
  notify('change', {
    tone: 'info',
    text: `Read ${summary} from ${file}: ${grantChangesPhrase(changes) || 'you have them already'}.`,
    details: notes,
    actions: changes.length > 0 ? [TAKE_BACK] : [],
  });
}

/** Grants count in the plan's years, but are agreed for calendar years. So when Year 1 moves, the user chooses. */
export function offerToKeepDates(from: number | null, to: number | null): void {
  const { grants = [] } = openWork().settings;
  if (!from || !to || from === to || !grants.some((grant) => grant.from ?? grant.until)) return;
  const keep = (): void =>
    changeSettings('the return of the grants to their years', {
      grants: grants.map((grant) => shiftedGrant(grant, from - to)),
    });
  notify('change', {
    tone: 'warning',
    text: `The years of your grants have moved with Year 1, from ${from} to ${to}.`,
    actions: [{ label: 'Keep their calendar years', run: keep }],
  });
}
