import { DEFAULT_BOARD_OPTIONS } from '../model/work';
import { useWork } from '../store/work';
import { portfolioOf, project, settingsWith } from './portfolios';

export const workWith = (changes) => ({
  portfolio: portfolioOf(project('a', 1, [1]), project('b', 1, [1])),
  settings: settingsWith(),
  firstYear: null,
  board: DEFAULT_BOARD_OPTIONS,
  scenarios: [],
  ...changes,
});

/** Puts a work in the store, with nothing to undo or redo. */
export const startWith = (work) => useWork.setState({ work, past: [], future: [], gesture: undefined });

export const work = () => useWork.getState().work;
