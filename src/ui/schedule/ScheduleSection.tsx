import { memo, type ReactNode } from 'react';
import { isRound, showsChances } from '../../insight/priority/round';
import { ROW_ORDERS, type RowOrder } from '../../insight/schedule/rowOrder';
import { isEmpty } from '../../model/plan';
import { PICTURE_FORMATS, savePicture, type PictureName } from '../../store/pictures';
import { useShown } from '../../store/results';
import { useView } from '../../store/view';
import { nothingFundedSentence } from '../../wording/leftOut';
import { ChartKey } from '../common/ChartKey';
import { Menu } from '../common/Menu';
import { useSources } from '../grants/useSources';
import { useSectionColumn } from '../groups/useGroups';
import { ExactFigures } from './ExactFigures';
import { FirstYearField } from '../plan/GoalControls';
import { Chances } from '../species/Chances';
import { Round } from './Round';
import { Schedule } from './Schedule';
import './schedule.css';

const keysOf = <T extends object>(record: T): (keyof T)[] => Object.keys(record) as (keyof T)[];

const Toolbar = memo(function Toolbar({ round, chances }: Record<'round' | 'chances', boolean>): ReactNode {
  const { order, detailed, withLeftOut } = useView();
  const pictures: PictureName[] = round
    ? ['Priority order', ...(chances ? (['Species'] as const) : []), 'Curve']
    : ['Schedule', 'Yearly costs', 'Curve'];
  return (
    <div className="schedule-tools small">
      {!round && (
        <label>
          Order by{' '}
          <select
            value={order}
            onChange={({ target }) => useView.setState({ order: target.value as RowOrder })}
          >
            {ROW_ORDERS.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      <label className="check">
        <input
          type="checkbox"
          checked={detailed}
          onChange={() => useView.setState({ detailed: !detailed })}
        />
        Detailed view
      </label>
      {!round && (
        <label className="check">
          <input
            type="checkbox"
            checked={withLeftOut}
            onChange={() => useView.setState({ withLeftOut: !withLeftOut })}
          />
          Show left out
        </label>
      )}
      <div className="more-tools">
        <Menu label="Calendar years">
          <FirstYearField />
        </Menu>
        <ExactFigures />
        <Menu label="Save a picture">
          {pictures.map((name) => (
            <div key={name} className="menu-row">
              <span>{name}</span>
              {keysOf(PICTURE_FORMATS).map((format) => (
                <button
                  key={format}
                  aria-label={`${name} as ${format}`}
                  onClick={() => void savePicture(name, format)}
                >
                  {format}
                </button>
              ))}
            </div>
          ))}
        </Menu>
      </div>
    </div>
  );
});

/** Where the bars are split by payer. */
function SourceKey(): ReactNode {
  const [column, sources] = [useSectionColumn(), useSources()];
  return sources && column === undefined && <ChartKey marks={sources} />;
}

export function ScheduleSection(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const withLeftOut = useView((view) => view.withLeftOut);
  const round = isRound(portfolio, plan);
  const chances = round && showsChances(portfolio, settings);
  return (
    <section className="schedule-section" aria-label="Yearly cost and schedule">
      {isEmpty(plan) && (
        <p className="nothing-funded muted">{nothingFundedSentence(portfolio, settings, plan)}</p>
      )}
      {!round && !isEmpty(plan) && <SourceKey />}
      {round ? (
        <div className="round-picture">
          <Round />
          {chances && <Chances />}
        </div>
      ) : (
        (!isEmpty(plan) || withLeftOut) && <Schedule />
      )}
      <Toolbar round={round} chances={chances} />
    </section>
  );
}
