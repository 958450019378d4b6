import { useEffect, useRef, type ReactNode } from 'react';
import { effectiveBenefit, indexById, projectCost, projectLabel } from '../../model/portfolio';
import { counted, formatBenefit } from '../../model/words';
import { useShown } from '../../store/results';
import { NEW_PROJECT, selectProject } from '../../store/view';
import { Disclosure } from '../common/Disclosure';
import { Icon } from '../common/Icon';
import { useFormat } from '../common/useFormat';
import { LockPicker } from './LockPicker';
import './project.css';
import { ProjectEditor } from './ProjectEditor';
import { Why } from './Why';

function About({ index }: { index: number }): ReactNode {
  const { portfolio, plan } = useShown();
  const { money, year } = useFormat();
  const project = portfolio.projects[index];
  const start = plan.starts[index];
  return (
    <>
      <p className="muted">
        {money(projectCost(project))} over {counted(project.costs.length, 'year')}, for an effective benefit
        of {formatBenefit(effectiveBenefit(project))}.{start > 0 && ` It starts in ${year(start)}.`}
      </p>
      <Why index={index} />
      <div className="row apart part">
        Lock or pin it <LockPicker project={project} />
      </div>
      <Disclosure summary="Edit this project" className="part">
        <ProjectEditor key={JSON.stringify(project)} original={project} />
      </Disclosure>
    </>
  );
}

/** All about one project, beside the plan and never over it. */
export function ProjectPanel({ id }: { id: string }): ReactNode {
  const { portfolio, plan } = useShown();
  const index = indexById(portfolio.projects).get(id);
  const isThere = index !== undefined || id === NEW_PROJECT;
  const panel = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement);
  useEffect(() => {
    panel.current?.focus();
  }, [isThere]);
  if (!isThere) return null;

  const close = (): void => {
    selectProject();
    if (opener.current instanceof HTMLElement) opener.current.focus();
  };
  return (
    <section
      ref={panel}
      className="project-panel card stack"
      aria-labelledby="project-title"
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className="project-head">
        <h2 id="project-title">
          {index === undefined
            ? 'Add a project'
            : `Why is ${projectLabel(portfolio.projects[index])} ${plan.starts[index] ? 'funded' : 'left out'}?`}
        </h2>
        <button className="button quiet" aria-label="Close" onClick={close}>
          <Icon name="close" />
        </button>
      </div>
      {index === undefined ? <ProjectEditor /> : <About index={index} />}
    </section>
  );
}
