// The columns that tie a row to others.
import type { Column } from './listColumns';
import { LINK_ROLES } from './roles';
import type { LinkRole, Roles } from './roles';
import { plainWords, whole, withoutBrackets } from '../headings/words';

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

export function guessLinks(columns: readonly Column[]): Roles {
  const headings = columns.map(({ text }) => plainWords(withoutBrackets(text)));
  return new Map(
    columns.flatMap(({ index }, i) => {
      const role = LINK_ROLES.find((one) => HEADINGS[one].test(headings[i]));
      // "Before" and "After" side by side are two states of something.
      return role && !(role === 'after' && headings.includes('before')) ? [[index, role] as const] : [];
    }),
  );
}
