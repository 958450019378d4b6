import { useId, type ReactNode } from 'react';

const GLOSSARY = {
  benefit: 'What saving this species is worth, on a scale of your own.',
  uniqueness: 'How distinct the species is from its relatives, from 0 to 1.',
  feasibility: 'The chance that the project saves its species if it is funded, from 0 to 1.',
  effective: "Benefit × uniqueness × feasibility: a project's worth once its chance of failure is counted.",
  total:
    'The effective benefit (benefit × uniqueness × feasibility) of all funded projects together, in the points of your sheet.',
  perYear: "Total benefit divided by the plan's duration. It rewards plans that finish soon.",
  duration: 'The years from the start of the plan until its last project ends.',
  leftOver: 'Money that no project could use to make this plan better.',
  peakYear: 'The year in which the plan spends most.',
  peak: 'The least funds that reach the best result possible under this goal. More money buys nothing.',
  spread:
    'How far a typical year’s cost is from the mean (the standard deviation). The lower, the steadier the fundraising.',
  species:
    'The number of species expected to be saved: how much the plan raises the chance of each, added up.',
  weighted:
    'The figure beside it, with each group’s gains multiplied by its weight. The plan makes this as high as it can, and the curve shows it.',
  atTarget: 'The species whose chance of persisting is at least their target, each counted with its weight.',
};

/** A word that explains itself on hover, click or Enter. */
export function Term({ of, children }: { of: keyof typeof GLOSSARY; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <>
      <button type="button" className="term" popoverTarget={id} title={GLOSSARY[of]}>
        {children}
      </button>
      <span id={id} popover="auto" className="term-text">
        {GLOSSARY[of]}
      </span>
    </>
  );
}
