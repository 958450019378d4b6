import type { ReactNode } from 'react';
import { byRise, prospects } from '../../insight/species';
import { reaches, targetShown } from '../../model/gains';
import { formatCount, formatPercent, inSentence } from '../../model/words';
import { useShown } from '../../store/results';
import { FigureTable } from '../common/FigureTable';
import { ChanceBar } from '../species/ChanceBar';

/** A board reads no more than this. The workbook has them all. */
const SPECIES_LISTED = 60;

export function MemoSpecies(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { targets } = settings;
  const all = prospects(portfolio, settings, plan).sort(byRise);
  const hasTargets = all.some(({ species }) => targetShown(species, targets) !== undefined);
  const targetCell = (chance: number, target?: number): string =>
    target === undefined
      ? '–'
      : `${formatPercent(target)}, ${reaches(chance, target) ? 'reached' : 'missed'}`;
  return (
    <>
      <FigureTable
        label="Species"
        className="listing"
        head={[
          'Species',
          'Chance without',
          'With the plan',
          'From 0 to 100%',
          ...(hasTargets ? ['Target'] : []),
          'Helped by',
        ]}
        rows={all
          .slice(0, SPECIES_LISTED)
          .map(({ species, chance, row }) => [
            inSentence(species.id),
            formatPercent(species.baseline),
            formatPercent(chance),
            <ChanceBar
              key="bar"
              from={species.baseline}
              to={chance}
              target={targetShown(species, targets)}
            />,
            ...(hasTargets ? [targetCell(chance, targetShown(species, targets))] : []),
            row === undefined ? '–' : inSentence(portfolio.projects[row].id),
          ])}
      />
      {all.length > SPECIES_LISTED && (
        <p className="muted">
          These {SPECIES_LISTED} gain most. The exported workbook lists all {formatCount(all.length)}.
        </p>
      )}
    </>
  );
}
