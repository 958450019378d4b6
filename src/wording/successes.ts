import type { Portfolio } from '../model/portfolio';
import { termsOf } from '../model/terms';

export interface SuccessWords {
  readonly noun: string;
  /** Over a count of them, and in a sentence. */
  readonly title: string;
  readonly counted: string;
  readonly expected: string;
  readonly question: string;
  readonly meaning: string;
  readonly assumption: string;
  /** What one that was given up does. */
  readonly givenUp: string;
}

const SPECIES: SuccessWords = {
  noun: 'species',
  title: 'Species saved',
  counted: 'species saved',
  expected: 'Species expected to be saved',
  question: 'How many species will the plan save?',
  meaning:
    'The number of species expected to be saved: how much the plan raises the chance of each, added up.',
  assumption:
    'Each project saves one species or none, with the chance given by its feasibility, independently of the others.',
  givenUp: 'saves nothing',
};

const LINKED_SPECIES: SuccessWords = {
  ...SPECIES,
  assumption:
    'Only species saved beyond their baseline are counted. Those of one project succeed or fail with it, and projects succeed independently.',
};

const PROJECTS: SuccessWords = {
  noun: 'projects',
  title: 'Projects that succeed',
  counted: 'projects that succeed',
  expected: 'Projects expected to succeed',
  question: 'How many projects will succeed?',
  meaning: 'The number of funded projects expected to succeed: their feasibilities, added up.',
  assumption:
    'Each project succeeds or fails, with the chance given by its feasibility, independently of the others.',
  givenUp: 'is not counted',
};

/** Undefined where the sheet gives no grounds to count successes. */
export function successWords(portfolio: Portfolio): SuccessWords | undefined {
  const { successes, listsSpecies } = termsOf(portfolio);
  return successes && { species: listsSpecies ? LINKED_SPECIES : SPECIES, projects: PROJECTS }[successes];
}
