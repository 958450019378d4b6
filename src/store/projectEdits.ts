import { differences } from '../model/changes/differences';
import { pastedColumn, type PasteTarget } from '../model/changes/pastedColumn';
import { outdatedRevisions, withEdit, withIdChanged, withoutProject } from '../model/changes/revising';
import { fingerprintOf } from '../model/fingerprint';
import { withProject } from '../model/links';
import { projectWithId, type Portfolio, type Project, type Species } from '../model/portfolio';
import { afresh } from '../model/settings';
import { fromTyped, toTyped, type TypedProject } from '../model/typedProject';
import { counted, inSentence, listed } from '../model/words';
import { standingPortfolio, type Work } from '../model/work';
import { change } from './edits';
import { notify } from './notices';
import { openWork, TAKE_BACK } from './work';

/** Changes the projects or the species. The plan stays where nothing that it was made from has changed. */
function edit(
  label: string,
  update: (portfolio: Portfolio) => Portfolio,
  follow = (work: Work): Work => work,
): void {
  change(label, (work) => {
    const next = follow(withEdit(work, update(work.portfolio)));
    const [before, after] = [work, next].map((one) => fingerprintOf(standingPortfolio(one), work.settings));
    return before === after ? next : { ...next, settings: afresh(next.settings), plan: undefined };
  });
}

export const addProject = (project: Project): void =>
  edit(`the addition of ${project.id}`, (portfolio) => withProject(portfolio, undefined, project));

export const removeProject = (id: string): void =>
  edit(
    `the removal of ${id}`,
    (portfolio) => ({ ...portfolio, projects: portfolio.projects.filter((project) => project.id !== id) }),
    (work) => ({ ...work, settings: withoutProject(work.settings, id) }),
  );

/** One that comes out as it was is no change. Its lock and its history follow it to a new id. */
export function replaceProject(id: string, edited: Project): void {
  const before = openWork();
  const revised = withProject(before.portfolio, id, edited);
  if (differences(before.portfolio, revised).length === 0) return;
  edit(
    `the edit of ${id}`,
    () => revised,
    edited.id === id ? undefined : (work) => withIdChanged(work, id, edited.id),
  );
  if (outdatedRevisions(before, revised).has(id))
    notify('change', {
      tone: 'warning',
      text: `These costs of ${id} replace those that you revised under Progress.`,
      actions: [TAKE_BACK],
    });
}

/** Changes some of a project's fields as typed. Returns what is wrong with them, if anything. */
export function editProject(
  id: string,
  update: (typed: TypedProject) => Partial<TypedProject>,
): string | undefined {
  const work = openWork();
  const original = projectWithId(work.portfolio, id) as Project;
  const typed = toTyped(original, work.firstYear);
  const checked = fromTyped({ ...typed, ...update(typed) }, work, original);
  if ('faults' in checked) return Object.values(checked.faults)[0];
  replaceProject(id, checked.project);
}

/** Fills a column from pasted cells as one change, or says why it does not. */
function fillColumn(text: string, target: PasteTarget): void {
  const before = openWork();
  const pasted = pastedColumn(text, before, target);
  if (typeof pasted === 'string')
    return notify('change', { tone: 'error', text: `Nothing was pasted. ${pasted}` });
  const { portfolio, count } = pasted;
  const heading = inSentence(target.heading);
  if (differences(before.portfolio, portfolio).length === 0)
    return notify('change', { tone: 'info', text: `${heading} has these values already.` });
  edit(`the paste into ${heading}`, () => portfolio);
  const outdated = [...outdatedRevisions(before, portfolio)].map(inSentence);
  notify('change', {
    tone: outdated.length ? 'warning' : 'info',
    text: `Pasted ${counted(count, 'value')} into ${heading}.${outdated.length ? ` They replace the costs of ${listed(outdated)} that you revised under Progress.` : ''}`,
    actions: [TAKE_BACK],
  });
}

/** Bare values for most of the projects were most likely copied in the sheet's order, which the table need not be in. */
export function pasteColumn(text: string, target: PasteTarget): void {
  const ids = openWork().portfolio.projects.map(({ id }) => id);
  const lineCount = text.replace(/\r?\n$/, '').split(/\r\n?|\n/).length;
  const mayBeInSheetOrder = !text.includes('\t') && lineCount * 2 > ids.length;
  if (!mayBeInSheetOrder || ids.every((id, i) => id === target.ids[i])) return fillColumn(text, target);
  notify('change', {
    tone: 'warning',
    text: 'Nothing is pasted yet: from this cell down, the rows are not as your sheet has them. In which order are the values?',
    actions: [
      { label: 'As in my sheet', run: () => fillColumn(text, { ...target, ids }) },
      { label: 'As shown here', run: () => fillColumn(text, target) },
    ],
  });
}

/** Adds a species, or changes the one with its id. */
export const setSpecies = (one: Species): void =>
  edit(`the change to ${one.id}`, (portfolio) => {
    const all = portfolio.species ?? [];
    const species = all.some(({ id }) => id === one.id)
      ? all.map((other) => (other.id === one.id ? one : other))
      : [...all, one];
    return { ...portfolio, species };
  });

/** Its chances go with it. */
export const removeSpecies = (id: string): void =>
  edit(`the removal of ${id}`, (portfolio) => {
    const projects = portfolio.projects.map(({ helps, ...rest }) => {
      const others = helps?.filter(({ species }) => species !== id) ?? [];
      return others.length ? { ...rest, helps: others } : rest;
    });
    return { ...portfolio, projects, species: portfolio.species?.filter((one) => one.id !== id) };
  });
