import type { ReactNode } from 'react';
import { goalOf } from '../../model/goals';
import { useOpenWork } from '../../store/work';
import { CurveCard } from '../curve/CurveCard';
import { GroupsCard } from '../groups/GroupsCard';
import { LimitsCard } from '../limits/LimitsCard';
import { PlanLine } from '../progress/Adopting';
import { Replanning } from '../progress/Replanning';
import { ScheduleSection } from '../schedule/ScheduleSection';
import { Conflicts } from './Conflicts';
import { GoalPicker, GoalSettings } from './GoalControls';
import { Headline } from './Headline';
import { MoneySlider } from './MoneySlider';
import './plan.css';
import { PlanOn } from './PlanOn';
import { WhatCounts } from './WhatCounts';

export function PlanTab(): ReactNode {
  // Under a yearly budget projects wait, and what that loses should be in view.
  const byYear = useOpenWork(({ settings }) => goalOf(settings).money.byYear);
  return (
    <div className="plan">
      <div className="controls">
        <section className="card stack" aria-label="Goal and money">
          <GoalPicker />
          <MoneySlider />
          <GoalSettings />
          <PlanOn />
          <WhatCounts />
        </section>
        <Replanning brief />
        {byYear && <LimitsCard />}
        <CurveCard />
        {!byYear && <LimitsCard />}
        <GroupsCard />
      </div>
      <div className="picture card">
        <Headline />
        <Conflicts />
        <PlanLine />
        <ScheduleSection />
      </div>
    </div>
  );
}
