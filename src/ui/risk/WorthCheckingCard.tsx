import type { ReactNode } from 'react';
import type { Extreme, WorthChecking } from '../../insight/risk/worthChecking';
import type { Plan } from '../../model/plan';
import type { Settings } from '../../model/settings';
import { formatCount } from '../../model/words';
import { useShown } from '../../store/results';
import { usePlanTask } from '../../store/useTask';
import { selectProject } from '../../store/view';
import {
  checkingSentence,
  extremeName,
  extremePhrase,
  lossPhrase,
  overflowPhrase,
} from '../../wording/estimates';
import type { Solver } from '../../worker/client';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';

interface BarsProps<T> {
  readonly title: string;
  /** What the length of a bar stands for. */
  readonly axis: string;
  readonly className?: string;
  readonly extremes: readonly T[];
  readonly sizeOf: (extreme: T) => number;
  readonly write: (extreme: T) => string;
}

/** A bar for each estimate, the longest first, with all its figures in words beside it. */
function Bars<T extends Extreme>({
  title,
  axis,
  className = '',
  extremes,
  sizeOf,
  write,
}: BarsProps<T>): ReactNode {
  const { portfolio } = useShown();
  const format = useFormat();
  if (extremes.length === 0) return null;
  return (
    <figure className={`extremes ${className}`} aria-label={`Chart: ${title}`}>
      <figcaption>
        <h3>{title}</h3>
        <span className="muted small">{axis}</span>
      </figcaption>
      <ol className="plain-list">
        {extremes.map((extreme, k) => (
          <li key={k}>
            <button className="link" onClick={() => selectProject(portfolio.projects[extreme.row].id)}>
              {extremeName(extreme, portfolio, format)}
            </button>
            <span className="muted small">{extremePhrase(extreme, format)}</span>
            <span className="size">
              <i style={{ width: `${(100 * sizeOf(extreme)) / (sizeOf(extremes[0]) || 1)}%` }} />
              <span className="small">{write(extreme)}</span>
            </span>
          </li>
        ))}
      </ol>
    </figure>
  );
}

function Results(found: WorthChecking): ReactNode {
  const { portfolio, settings } = useShown();
  const format = useFormat();
  const { overflows, overflowCount, losses } = found;
  const rest = overflowCount - overflows.length;
  return (
    <>
      <div className="checks">
        <Bars
          title="The plan would no longer fit"
          axis={`By how much${rest ? `, for the worst ${overflows.length} of ${formatCount(overflowCount)} such estimates` : ''}`}
          className="overflowing"
          extremes={overflows}
          sizeOf={({ over }) => over}
          write={(one) => overflowPhrase(one, settings, format)}
        />
        <Bars
          title="Another plan would be better"
          axis={`The share of the best ${format.goal(settings).score.noun} that this plan would lose`}
          extremes={losses}
          sizeOf={({ loss }) => loss}
          write={lossPhrase}
        />
      </div>
      <p className="muted small">{checkingSentence(found, portfolio)}</p>
    </>
  );
}

const check = (
  solver: Solver,
  settings: Settings,
  plan: Plan,
  onProgress: (share: number) => void,
): Promise<WorthChecking> => solver.worthChecking(settings, plan, onProgress);

export function WorthCheckingCard(): ReactNode {
  const task = usePlanTask(check);
  return (
    <section className="card stack" aria-labelledby="checking-title" aria-busy={task.busy}>
      <h2 id="checking-title">Worth checking</h2>
      {task.result ? <Results {...task.result} /> : <Pending task={task} label="Trying each estimate" />}
    </section>
  );
}
