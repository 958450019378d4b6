import type { ReactNode } from 'react';
import { prospects, type Prospect } from '../../insight/species';
import { reaches, targetOf } from '../../model/gains';
import { formatCount, formatPercent, inSentence } from '../../model/words';
import { useShown } from '../../store/results';
import { FigureTable } from '../common/FigureTable';

/** A board reads no more than this. The workbook has them all. */
const SPECIES_LISTED = 60;

export function MemoSpecies(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { targets } = settings;
  const rise = ({ chance, species }: Prospect): number => chance - species.baseline;
  const all = prospects(portfolio, plan).sort((a, b) => rise(b) - rise(a));
  return (
    <>
      <FigureTable
        label="Species"
        className="listing"
        head={['Species', 'Chance without', 'With the plan', ...(targets ? ['Target'] : []), 'Helped by']}
        rows={all
          .slice(0, SPECIES_LISTED)
          .map(({ species, chance, row }) => [
            inSentence(species.id),
            formatPercent(species.baseline),
            formatPercent(chance),
            ...(targets ? [reaches(chance, targetOf(species, targets)) ? 'Reached' : 'Missed'] : []),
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
