import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { MAX_PROJECTS } from '../../model/limits';
import { parseTypedAmount } from '../../model/money';
import { groupsOf, isOfMoney, MAX_WEIGHT, RULE_KINDS, type Rule, type RuleKind } from '../../model/rules';
import { parseTypedNumber } from '../../model/typed';
import { addRule } from '../../store/edits';
import { useOpenWork } from '../../store/work';
import { groupName, RULE_NAMES } from '../../wording/rules';
import { Entry } from '../common/Entry';

type Target = Pick<Rule, 'column' | 'group'>;

function amountFrom(text: string, kind: RuleKind, currency: string): number | string {
  if (isOfMoney(kind)) return parseTypedAmount(text, currency) ?? 'Type an amount, such as 250,000 or 1.5M.';
  const number = parseTypedNumber(text) ?? NaN;
  if (kind === 'weight')
    return number >= 1 / MAX_WEIGHT && number <= MAX_WEIGHT
      ? number
      : `Type a number from ${1 / MAX_WEIGHT} to ${MAX_WEIGHT}, such as 1.5.`;
  return Number.isInteger(number) && number <= MAX_PROJECTS
    ? number
    : `Type a whole number from 0 to ${MAX_PROJECTS}.`;
}

const reveal = (form: HTMLElement | null): void => form?.scrollIntoView({ block: 'nearest' });

export function RuleForm({
  columns,
  onClose,
}: {
  columns: readonly string[];
  onClose: () => void;
}): ReactNode {
  const portfolio = useOpenWork((work) => work.portfolio);
  const id = useId();
  const groups = columns.flatMap((column): Target[] => [
    ...[...groupsOf(portfolio, column).keys()].map((group) => ({ column, group })),
    { column },
  ]);
  // Held as the group and not as its place in the list, which shifts when the projects are edited.
  const [target, setTarget] = useState(groups[0]);
  const chosen = groups.findIndex(({ column, group }) => column === target.column && group === target.group);
  const [kind, setKind] = useState<RuleKind>('leastProjects');
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const amount = amountFrom(text.trim(), kind, portfolio.currency);
    if (typeof amount === 'string') return setFault(amount);
    if (chosen < 0) return setFault('That group has no projects any more. Choose another.');
    if (kind === 'weight' && target.group === undefined)
      return setFault('The same weight for every group changes nothing. Choose one group.');
    addRule({ ...target, kind, amount });
    onClose();
  };
  return (
    <form
      ref={reveal}
      className="rule-form stack tight"
      onSubmit={add}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="field">
        <label htmlFor={`${id}-group`}>Group</label>
        <select
          id={`${id}-group`}
          autoFocus
          value={chosen}
          onChange={(event) => setTarget(groups[Number(event.target.value)])}
        >
          {chosen < 0 && <option value={chosen}>{groupName(target)}</option>}
          {groups.map((one, k) => (
            <option key={k} value={k}>
              {groupName(one)}
            </option>
          ))}
        </select>
      </div>
      <div className="field">
        <label htmlFor={`${id}-kind`}>Rule</label>
        <select id={`${id}-kind`} value={kind} onChange={(event) => setKind(event.target.value as RuleKind)}>
          {RULE_KINDS.map((one) => (
            <option key={one} value={one}>
              {RULE_NAMES[one]}
            </option>
          ))}
        </select>
      </div>
      <Entry label="Rule value" value={text} fault={fault} onChange={setText} />
      <div className="row">
        <button className="button primary">Add</button>
        <button type="button" className="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </form>
  );
}
