import { useEffect, useRef, type ReactNode } from 'react';
import { hasGrants } from '../../model/grants/grant';
import { isLinked } from '../../model/links';
import { indexById, projectLabel, projectWithId, remainingCosts, type Project } from '../../model/portfolio';
import { endProject } from '../../store/progress';
import { useShown } from '../../store/results';
import { NEW_PROJECT, selectProject } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { rowSentence } from '../../wording/links';
import { delaySentence } from '../../wording/waiting';
import { Disclosure } from '../common/Disclosure';
import { Icon } from '../common/Icon';
import { useFormat } from '../common/useFormat';
import { RowPayers } from '../grants/Payers';
import { LinkList } from './LinkList';
import { LockPicker } from './LockPicker';
import './project.css';
import { ProjectEditor } from './ProjectEditor';
import { Why } from './Why';

function Begun({ project }: { project: Project }): ReactNode {
  if (remainingCosts(useShown().portfolio, project).length === 0)
    return <p>It is over, and what it spent counts against the money.</p>;
  return (
    <p>
      A running project is kept unless you stop it.{' '}
      <button className="link" onClick={() => endProject(project.id)}>
        End it now
      </button>
    </p>
  );
}

function About({ index }: { index: number }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const project = portfolio.projects[index];
  // As the user gave it, with no history worked in.
  const own = useOpenWork((work) => projectWithId(work.portfolio, project.id));
  return (
    <>
      <p className="muted">
        {rowSentence(portfolio, settings, plan, index, format)}{' '}
        {delaySentence(portfolio, settings, plan, index, format)}
      </p>
      {plan.starts[index] > 0 && hasGrants(portfolio, settings) && <RowPayers row={index} />}
      {isLinked(portfolio) && <LinkList index={index} />}
      {project.began ? (
        <Begun project={project} />
      ) : (
        <>
          {plan.shortfall ? <p>Nothing new is planned while the money is short.</p> : <Why index={index} />}
          <div className="row apart part">
            Lock or pin it <LockPicker project={project} />
          </div>
        </>
      )}
      {own && (
        <Disclosure summary="Edit this project" className="part">
          <ProjectEditor key={JSON.stringify(own)} original={own} began={project.began} />
        </Disclosure>
      )}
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
            : portfolio.projects[index].began
              ? projectLabel(portfolio.projects[index])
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
