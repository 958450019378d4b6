import { Fragment, type ReactNode } from 'react';
import type { FundedSpans } from '../../insight/fundedSpans';
import { isLinked } from '../../model/links';
import { sliderEnd } from '../../model/slider';
import type { Terms } from '../../model/terms';
import { useShown } from '../../store/results';
import { effectiveName } from '../../wording/benefit';
import { Disclosure } from '../common/Disclosure';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';

export function TableNotes({ spans, terms }: { spans?: FundedSpans; terms: Terms }): ReactNode {
  const { portfolio, settings, enough } = useShown();
  const { shortMoney, closedYears, goal } = useFormat();
  return (
    <div className="stack tight muted small">
      <p>
        Type in a cell to change it, or select a project to see why it is in or out.
        {closedYears > 0 &&
          ' The cost of a project that has begun is what it has spent and what it still needs.'}
        {settings.planOn &&
          ` The cost and the running totals are on the ${settings.planOn} estimates. The other columns have your best ones.`}
      </p>
      <Disclosure summary="How to read this table">
        <ul>
          <li>
            The plan’s projects are above the line. What has begun or is locked in comes first. After that,
            each side leads with whatever adds the most {effectiveName(terms)} for its cost.
            {isLinked(portfolio) &&
              ' Rows that come in together share a priority, what they need is paid once, and an alternative counts only what it adds.'}
          </li>
          <li>
            With funds in hand, the loss is the share of the {goal(settings).score.noun} that stopping there
            gives up, against the best plan for the same money. A loss marked ≥ may be larger. In a long list
            it is worked out near the line only.
          </li>
          {terms.discounts.length > 0 && (
            <li>
              <Term of="effective">Effective benefit</Term> is <Term of="benefit">benefit</Term>
              {terms.discounts.map((score) => (
                <Fragment key={score}>
                  {' '}
                  × <Term of={score}>{score}</Term>
                </Fragment>
              ))}
              .
            </li>
          )}
          <li>
            The strips run from {shortMoney(0)} to {shortMoney(sliderEnd(enough))}. They are pale where a
            project comes and goes, and have a line at this plan.
            {spans && !spans.exact && ' They are sampled, so a project may come and go between the samples.'}
          </li>
          <li>
            A column copied from a spreadsheet, with or without the ids before it, can be pasted into a cell.
          </li>
        </ul>
      </Disclosure>
    </div>
  );
}
