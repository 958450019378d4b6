import type { ReactNode } from 'react';
import { Disclosure } from '../common/Disclosure';
import { CurveCard } from '../curve/CurveCard';
import { Fundraising, ReturnRateField } from '../fundraising/Fundraising';
import { ScheduleCard } from '../schedule/ScheduleCard';
import { FirstYearField, GoalPicker, GoalSettings } from './GoalControls';
import { Headline } from './Headline';
import { Conflicts, Locks } from './Locks';
import { MoneySlider } from './MoneySlider';
import './plan.css';

export function PlanTab(): ReactNode {
  return (
    <div className="plan">
      <div className="stack">
        <section className="card stack" aria-label="Goal and money">
          <GoalPicker />
          <MoneySlider />
          <GoalSettings />
        </section>
        <CurveCard />
        <Locks />
        <div className="extras card">
          <Disclosure summary="Show calendar years">
            <FirstYearField />
          </Disclosure>
        </div>
      </div>
      <div className="stack">
        <Conflicts />
        <Headline />
        <ScheduleCard />
        <div className="extras card">
          <Disclosure summary="Fundraising: what must be raised, and when">
            <div className="stack">
              <ReturnRateField />
              <Fundraising />
            </div>
          </Disclosure>
        </div>
      </div>
    </div>
  );
}
