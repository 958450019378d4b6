import type { ReactNode } from 'react';
import { leftOut } from '../../insight/obstacles';
import { ROW_ORDERS, type RowOrder } from '../../insight/rowOrder';
import { isEmpty } from '../../model/plan';
import { PICTURE_FORMATS, PICTURES, savePicture } from '../../store/pictures';
import { useShown } from '../../store/results';
import { useView } from '../../store/view';
import { nothingFundedSentence } from '../../wording/leftOut';
import { Menu } from '../common/Menu';
import { ExactFigures } from '../plan/ExactFigures';
import { FirstYearField } from '../plan/GoalControls';
import { Schedule } from './Schedule';
import './schedule.css';

const keysOf = <T extends object>(record: T): (keyof T)[] => Object.keys(record) as (keyof T)[];

function Toolbar(): ReactNode {
  const { order, detailed, withLeftOut } = useView();
  return (
    <div className="schedule-tools small">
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
      <label className="check">
        <input
          type="checkbox"
          checked={detailed}
          onChange={() => useView.setState({ detailed: !detailed })}
        />
        Detailed view
      </label>
      <label className="check">
        <input
          type="checkbox"
          checked={withLeftOut}
          onChange={() => useView.setState({ withLeftOut: !withLeftOut })}
        />
        Show left out
      </label>
      <div className="more-tools">
        <Menu label="Calendar years">
          <FirstYearField />
        </Menu>
        <ExactFigures />
        <Menu label="Save a picture">
          {keysOf(PICTURES).map((name) => (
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
}

function Body(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const withLeftOut = useView((view) => view.withLeftOut);
  return (
    <>
      {isEmpty(plan) && (
        <p className="nothing-funded muted">{nothingFundedSentence(leftOut(portfolio, settings, plan))}</p>
      )}
      {(!isEmpty(plan) || withLeftOut) && <Schedule />}
    </>
  );
}

export function ScheduleSection(): ReactNode {
  return (
    <section className="schedule-section" aria-label="Yearly cost and schedule">
      <Body />
      <Toolbar />
    </section>
  );
}
