// The columns that tie a row to others.
import { plainWords, whole, withoutBrackets } from './words';

const LINK_ROLES = ['needs', 'after', 'alternative'] as const;
type LinkRole = (typeof LINK_ROLES)[number];

const ROWS = '(?: (?:projects?|actions?|rows?))?(?: ids?)?';

const HEADINGS: Record<LinkRole, RegExp> = {
  needs: whole(
    `(?:(?:also )?(?:needs?|requires?)|required (?:projects?|actions?)|requirements?|(?:depends?|dependent|relies|conditional|contingent) (?:up)?on|depends|dependenc(?:y|ies)|pre ?req(?:uisite)?s?|shared (?:costs?|actions?) (?:needed|used)|necesita|requiere|depende de|requer|necessite|depend de|prerequis|benotigt|braucht|voraussetzung(?:en)?)${ROWS}`,
  ),
  after: whole(
    `(?:(?:(?:must |can )?(?:only )?(?:starts?|comes?|begins?|runs?) )?(?:only )?after|(?:must )?follows?(?: on from)?|preceded by|predecessors?|(?:must )?waits? for|despues de|depois de|apres|nach|vorganger)${ROWS}`,
  ),
  alternative: whole(
    `(?:(?:an )?(?:alternatives?|alt|options?|variants?) (?:for|to|of|group|set)|alternatives?|instead of|(?:mutually )?exclusive (?:with|group)|either or|alternativa(?: (?:para|a|de))?|alternative (?:pour|a|fur|zu))(?: species)?${ROWS}`,
  ),
};

/** For each heading of a table, the kind of link that it names, if any. */
export function linkRoles(headings: readonly string[]): (LinkRole | undefined)[] {
  const all = headings.map((text) => plainWords(withoutBrackets(text)));
  // "Before" and "After" side by side are two states of something.
  const roles = LINK_ROLES.filter((role) => role !== 'after' || !all.includes('before'));
  return all.map((words) => roles.find((role) => HEADINGS[role].test(words)));
}
