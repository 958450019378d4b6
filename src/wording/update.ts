import { COLUMN_FIELD, type Difference } from '../model/changes/differences';
import type { Update } from '../model/changes/update';
import { sum } from '../model/lists';
import type { Cents } from '../model/money';
import { isFree, type Chance, type Project } from '../model/portfolio';
import { isOnRecord } from '../model/progress/paidBy';
import { RANGE_NAMES } from '../model/ranges';
import { isSuspended } from '../model/rules';
import { inPercent } from '../model/typed';
import { capitalise, counted, formatCount, inSentence, listed } from '../model/words';
import type { Work } from '../model/work';
import type { Format } from './format';
import { grantChangesPhrase } from './grants';
import { theRule } from './rules';

const FIELD_NAMES: Partial<Record<string, string>> = {
  earliest: 'Earliest start',
  latest: 'Latest start',
  alternativeFor: 'Alternative for',
  loss: 'Loss per year',
  lowBaseline: 'Low baseline',
  highBaseline: 'High baseline',
  ...RANGE_NAMES,
};

function costsChange(from: readonly Cents[], to: readonly Cents[], { money }: Format): string {
  const years = [...Array(Math.max(from.length, to.length)).keys()].filter(
    (k) => (from[k] ?? 0) !== (to[k] ?? 0),
  );
  const whole = (costs: readonly Cents[]): string =>
    `${money(sum(costs))} over ${counted(costs.length, 'year')}`;
  return years.length > 3
    ? `Costs in ${years.length} years: ${whole(from)} → ${whole(to)}`
    : years.map((k) => `Year ${k + 1} cost: ${money(from[k] ?? 0)} → ${money(to[k] ?? 0)}`).join('; ');
}

const chanceWithRange = ({ chance, low, high }: Chance): string =>
  (low ?? high) === undefined ? String(chance) : `${chance} (${low ?? chance} to ${high ?? chance})`;

function chancesChange(from: Project['helps'] = [], to: Project['helps'] = []): string {
  const [before, after] = [from, to].map(
    (helps) => new Map(helps.map((help) => [help.species, chanceWithRange(help)])),
  );
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .filter((species) => before.get(species) !== after.get(species))
    .map(
      (species) =>
        `${inSentence(species)}: ${before.get(species) ?? 'none'} → ${after.get(species) ?? 'none'}`,
    );
  return `Chance for ${listed(changes, 3)}`;
}

/** "Benefit: 0.5 → 0.7" */
export function differencePhrase(difference: Difference, format: Format): string {
  if (difference.kind !== 'changed') return difference.kind === 'added' ? 'Added' : 'Removed';
  const { field = '', from, to } = difference;
  if (field === 'costs') return costsChange(from as Cents[], to as Cents[], format);
  if (field === 'helps') return chancesChange(from as Project['helps'], to as Project['helps']);
  const name = COLUMN_FIELD.test(field)
    ? inSentence(field.replace(COLUMN_FIELD, ''))
    : (FIELD_NAMES[field] ?? capitalise(field));
  const write = (value: unknown): string => {
    if (value === undefined) return 'none';
    if (field === 'loss') return `${inPercent(value as number)}%`;
    if (['upkeep', 'lowCost', 'highCost'].includes(field)) return format.money(value as Cents);
    return field === 'earliest' || field === 'latest'
      ? format.year(value as number)
      : inSentence([value].flat().join('; '));
  };
  return `${name}: ${write(from)} → ${write(to)}`;
}

/** "1 project added, 2 changed and 1 species changed" */
export function updateSummary({ differences, grantChanges }: Update): string {
  const count = (isOf: (difference: Difference) => boolean): number =>
    new Set(differences.filter(isOf).map(({ id }) => id)).size;
  const projects = (['added', 'removed', 'changed'] as const).flatMap((kind) => {
    const found = count((one) => one.of === 'project' && one.kind === kind);
    return found ? `${counted(found, 'project')} ${kind}` : [];
  });
  const species = count(({ of }) => of === 'species');
  const rows =
    listed([...projects, ...(species ? [`${formatCount(species)} species changed`] : [])]) ||
    'no project changed';
  return grantChanges.length > 0 ? `${rows}; ${grantChangesPhrase(grantChanges)}` : rows;
}

/** All that an update does besides changing rows. `before` is the work that it is applied to. */
export function updateWarnings(update: Update, before: Work, format: Format): string[] {
  const { changes: work, retained, unrevised, unlocked, locked, emptyRules, shift, skippedYear } = update;
  const names = (ids: readonly string[]): string => listed(ids.map(format.project));
  const edited = update.differences.filter((difference) => difference.edited).length;
  const [was, is] = [before.portfolio, work.portfolio];
  const retainsFree = is.projects.some((row) => isFree(row) && retained.includes(row.id));
  const whyRetained = `${retainsFree ? 'work has begun' : 'money was spent'} on ${retained.length > 1 ? 'them' : 'it'}`;
  return [
    !update.matches &&
      'No id in the sheet matches one of yours. Check that it is the right file and the right column of ids.',
    edited > 0 && `It replaces ${counted(edited, 'edit')} made in Torreya, marked below.`,
    unrevised.length > 0 &&
      `The remaining costs that you revised under Progress give way to the sheet's for ${names(unrevised)}.`,
    update.unmoved.length > 0 &&
      `What was spent counts instead of the changed costs of ${names(update.unmoved)}. For more work on a project that has ended, add a new row.`,
    update.overruled.length > 0 &&
      `What you recorded under Progress counts instead of the sheet's remaining costs for ${names(update.overruled)}.`,
    update.offCalendar.length > 0 &&
      `Work on ${names(update.offCalendar)} began later than the sheet has it, so the costs move with the start and leave the years of their columns. If the columns are right, correct the costs under Progress.`,
    skippedYear !== undefined &&
      `${format.year(skippedYear)} is not closed, and the sheet has no column for it. Close it before you update, or the projects that start in it lose that year's costs.`,
    update.releasesPromises &&
      'The promises being kept are released. If the best plan then breaks any, you are offered to keep them again.',
    retained.length > 0 && `Not in the sheet, but kept because ${whyRetained}: ${names(retained)}.`,
    update.keptScores.length > 0 &&
      `The sheet has no column for ${listed(update.keptScores, 3, 'or')}, so your projects keep the values that they have.`,
    before.settings.planOn !== work.settings.planOn &&
      'The sheet has no ranges, so the plan goes back to the best estimates.',
    unlocked.length > 0 && `A removed project's lock goes with it: ${names(unlocked)}.`,
    locked.length > 0 && `The sheet sets a lock on ${names(locked)}.`,
    ...emptyRules.map((rule) => `No project would be left under ${theRule(rule, format)}.`),
    ...(work.settings.rules ?? [])
      .filter((rule) => isSuspended(is, rule) && !isSuspended(was, rule))
      .map(
        (rule) =>
          `The sheet has a number below 0 under ${theRule(rule, format)}, which is not applied until that is corrected.`,
      ),
    ...update.strandedGrants.map(
      ({ name }) =>
        `What the grant “${inSentence(name)}” is for would be gone, in whole or in part. Check it on the Funding tab.`,
    ),
    ...update.grantChanges
      .filter(({ from, to }) => from && !to && isOnRecord(before.underWay, from.name))
      .map(
        ({ from }) =>
          `The grant “${inSentence(from?.name ?? '')}” pays in the adopted plan, and is not in the sheet. If it has a new name there, give it back the old one, or its money counts twice.`,
      ),
    was.currency !== is.currency &&
      `The currency changes from ${inSentence(was.currency)} to ${inSentence(is.currency)}. No amount is converted.`,
    was.benefitUnit !== is.benefitUnit &&
      `The benefit is now counted in ${inSentence(is.benefitUnit ?? 'points')}, not ${inSentence(was.benefitUnit ?? 'points')}.`,
    was.species &&
      is.species &&
      !was.chancesAllowForFeasibility !== !is.chancesAllowForFeasibility &&
      `The chances ${is.chancesAllowForFeasibility ? 'now' : 'no longer'} allow for feasibility.`,
    work.firstYear !== before.firstYear && `Year 1 becomes ${work.firstYear}, as in the sheet.`,
    update.lapsedGrants.length > 0 &&
      `A grant whose last year is before that is switched off: ${listed(update.lapsedGrants.map(({ name }) => inSentence(name)))}.`,
    shift !== 0 &&
      `The sheet's costs begin in ${format.year(1 + shift)}, and the adopted plan in ${format.year(1)}. ${update.offCalendar.length ? 'Any other' : 'A'} project that has begun gets each cost in the calendar year of its column.`,
  ].filter((sentence) => typeof sentence === 'string');
}
