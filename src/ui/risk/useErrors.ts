import { useShallow } from 'zustand/shallow';
import type { Errors } from '../../insight/risk/draws';
import { useOpenWork } from '../../store/work';

/** The same object until one of them changes, so that typing a memo's title starts no new draws. */
export const useErrors = (): Errors =>
  useOpenWork(
    useShallow(({ board: { costError, scoreError, sharedPart } }) => ({ costError, scoreError, sharedPart })),
  );
