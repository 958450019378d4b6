import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { amountColumns } from '../../model/figureColumns';
import { MAX_CENTS, MAX_PROJECTS } from '../../model/limits';
import { parseTypedAmount } from '../../model/money';
import {
  ALL_PROJECTS,
  groupColumns,
  groupsOf,
  isOfFigure,
  isOfMoney,
  isSuspended,
  MAX_WEIGHT,
  RULE_KINDS,
  type Rule,
  type RuleKind,
} from '../../model/rules';
import { parseTypedNumber } from '../../model/typed';
import { inSentence } from '../../model/words';
import { addRule } from '../../store/edits';
import { useOpenWork } from '../../store/work';
import { groupName, ruleName } from '../../wording/rules';
import { FormField } from '../common/FormField';
import { FormButtons } from '../common/FormButtons';

type Target = Pick<Rule, 'column' | 'group'>;
type Measure = Pick<Rule, 'kind' | 'figure'>;

const keyOf = ({ kind, figure }: Measure): string => (figure === undefined ? kind : `${kind} ${figure}`);

function amountFrom(text: string, kind: RuleKind, currency: string): number | string {
  if (isOfMoney(kind)) return parseTypedAmount(text, currency) ?? 'Type an amount, such as 250,000 or 1.5M.';
  const number = parseTypedNumber(text) ?? NaN;
  if (isOfFigure(kind))
    return number <= MAX_CENTS
      ? number
      : 'Type a number of 0 or more, such as 1200 or 2.5, with no separator for thousands.';
  if (kind === 'weight')
    return number >= 1 / MAX_WEIGHT && number <= MAX_WEIGHT
      ? number
      : `Type a number from ${1 / MAX_WEIGHT} to ${MAX_WEIGHT}, such as 1.5.`;
  return Number.isInteger(number) && number <= MAX_PROJECTS
    ? number
    : `Type a whole number from 0 to ${MAX_PROJECTS}.`;
}

const reveal = (form: HTMLElement | null): void => form?.scrollIntoView({ block: 'nearest' });

export function RuleForm({ onClose }: { onClose: () => void }): ReactNode {
  const portfolio = useOpenWork((work) => work.portfolio);
  const id = useId();
  const groups: Target[] = [
    ...groupColumns(portfolio).flatMap((column) => [
      ...[...groupsOf(portfolio, column).keys()].map((group) => ({ column, group })),
      { column },
    ]),
    ALL_PROJECTS,
  ];
  const measures: Measure[] = [
    ...RULE_KINDS.filter((kind) => !isOfFigure(kind)).map((kind) => ({ kind })),
    ...amountColumns(portfolio).flatMap((figure) =>
      RULE_KINDS.filter(isOfFigure).map((kind) => ({ kind, figure })),
    ),
  ];
  // Held as the group and not as its place in the list, which shifts when the projects are edited.
  const [target, setTarget] = useState(groups[0]);
  const chosen = groups.findIndex(({ column, group }) => column === target.column && group === target.group);
  const [measure, setMeasure] = useState<Measure>({ kind: 'leastProjects' });
  const { kind, figure = '' } = measure;
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const amount = amountFrom(text.trim(), kind, portfolio.currency);
    if (typeof amount === 'string') return setFault(amount);
    if (chosen < 0) return setFault('That group has no projects any more. Choose another.');
    if (isSuspended(portfolio, measure))
      return setFault(
        `${inSentence(figure)} has numbers below 0, which rules cannot add up. Correct them, or give them a column of their own.`,
      );
    if (kind === 'weight' && !target.group)
      return setFault('The same weight for every group changes nothing. Choose one group.');
    addRule({ ...target, ...measure, amount });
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
        <select
          id={`${id}-kind`}
          value={keyOf(measure)}
          onChange={(event) => setMeasure(measures[event.target.selectedIndex])}
        >
          {measures.map((one) => (
            <option key={keyOf(one)} value={keyOf(one)}>
              {ruleName(one)}
            </option>
          ))}
        </select>
      </div>
      <FormField label="Rule value" value={text} fault={fault} onChange={setText} />
      <FormButtons submit="Add" onCancel={onClose} />
    </form>
  );
}
