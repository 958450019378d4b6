import { useMemo, type ReactNode } from 'react';
import { Bar, BarChart } from 'recharts';
import { successesOf } from '../../insight/species';
import { hasUnsureSuccesses } from '../../model/ranges';
import { ticksUpTo } from '../../model/ticks';
import { formatCount, formatPercent, formatExpected, shortNumber } from '../../model/words';
import { useShown } from '../../store/results';
import { MEAN_CHANCES } from '../../wording/risk';
import type { SuccessWords } from '../../wording/successes';
import { BottomAxis, labelsSkipped, ValueAxis } from '../common/axes';
import { ChartFrame } from '../common/ChartFrame';
import { Disclosure } from '../common/Disclosure';
import { FigureTable } from '../common/FigureTable';
import { Stats } from '../common/Stats';

const HEIGHT = 280;
/** Outcomes rarer than this would be drawn as nothing. */
const VISIBLE_CHANCE = 1e-4;

export function SuccessCard({ words }: { words: SuccessWords }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { helped, mean, low, high, outcomes } = useMemo(
    () => successesOf(portfolio, settings, plan),
    [portfolio, settings, plan],
  );
  const visible = outcomes.filter(({ chance }) => chance >= VISIBLE_CHANCE);
  const data = visible.map(({ saved, chance }) => ({
    saved,
    percent: 100 * chance,
    fill: saved >= low && saved <= high ? 'var(--accent)' : 'var(--line-strong)',
  }));
  return (
    <section className="card stack" aria-labelledby="success-title">
      <h2 id="success-title">{words.question}</h2>
      <Stats
        stats={[
          { name: 'Expected', value: formatExpected(mean), unit: `of ${formatCount(helped)} ${words.noun}` },
          { name: '90% range', value: `${formatCount(low)} to ${formatCount(high)}`, unit: words.noun },
        ]}
      />
      <ChartFrame height={HEIGHT} label={`the chance of each number of ${words.counted}`}>
        {(size) => (
          <BarChart
            {...size}
            data={data}
            margin={{ top: 8, right: 12 }}
            barCategoryGap={data.length > 60 ? 0 : '10%'}
          >
            <BottomAxis
              name={words.title}
              write={formatCount}
              dataKey="saved"
              interval={labelsSkipped(data.length, size.width)}
            />
            <ValueAxis
              name="Chance"
              write={(percent) => `${shortNumber(percent)}%`}
              ticks={ticksUpTo(Math.max(...data.map(({ percent }) => percent)))}
            />
            <Bar dataKey="percent" maxBarSize={60} isAnimationActive={false} />
          </BarChart>
        )}
      </ChartFrame>
      <p className="muted small">
        At least 9 outcomes in 10 lie from {formatCount(low)} to {formatCount(high)}. {words.assumption} A
        shared threat, such as a drought, would make the range wider.
        {hasUnsureSuccesses(portfolio) && ` ${MEAN_CHANCES}`}
        {portfolio.past &&
          ` A project that has succeeded is certain, and one that was stopped or has failed ${words.givenUp}.`}
      </p>
      <Disclosure summary="The chances as a table">
        <FigureTable
          label={`Chances of ${words.counted}`}
          head={[words.title, 'Chance', 'This many or fewer']}
          rows={visible.map(({ saved, chance, orFewer }) => [
            formatCount(saved),
            formatPercent(chance),
            formatPercent(orFewer),
          ])}
        />
      </Disclosure>
    </section>
  );
}
