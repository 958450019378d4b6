import type { ReactNode } from 'react';
import { speciesOf } from '../../model/gains';
import type { Targets } from '../../model/settings';
import { termsOf } from '../../model/terms';
import { inPercent } from '../../model/typed';
import { changeSettings } from '../../store/edits';
import { useOpenWork } from '../../store/work';
import { NumberField } from '../common/Field';

const USUAL_TARGET = 0.6;

const setTargets = (targets?: Targets): void => changeSettings('the change of what counts', { targets });

/** Only a linked portfolio of species has this choice. */
export function WhatCounts(): ReactNode {
  const targets = useOpenWork(({ settings }) => settings.targets);
  const portfolio = useOpenWork((work) => work.portfolio);
  if (!termsOf(portfolio).listsSpecies && !targets) return null;
  const own = portfolio.species?.filter(({ target }) => target !== undefined).length ?? 0;
  return (
    <div className="counts stack tight">
      <fieldset role="radiogroup" className="goals">
        <legend>What counts</legend>
        <label className="check">
          <input type="radio" name="counts" checked={!targets} onChange={() => setTargets()} />
          Total benefit
        </label>
        <label className="check">
          <input
            type="radio"
            name="counts"
            checked={targets !== undefined}
            onChange={() => setTargets({ chance: USUAL_TARGET, own: own > 0 })}
          />
          Species that reach a target
        </label>
      </fieldset>
      {targets && own > 0 && (
        <label className="check">
          <input
            type="checkbox"
            checked={targets.own}
            onChange={() => setTargets({ ...targets, own: !targets.own })}
          />
          Use each species' own target
        </label>
      )}
      {targets && !(targets.own && own === speciesOf(portfolio).length) && (
        <NumberField
          label={targets.own && own > 0 ? 'Target for the others' : 'Target chance'}
          className="inline"
          suffix="%"
          min={1}
          max={100}
          value={inPercent(targets.chance)}
          onChange={(percent) => setTargets({ ...targets, chance: percent / 100 })}
        />
      )}
    </div>
  );
}
