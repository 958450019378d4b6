import { openSource, ReaderUnavailable } from './formats/open';
import { Interview } from './interview';
import { DAMAGED, Refusal } from './refusal';
import { reviewTable } from './review';
import { chooseTable } from './tables/table';
import type { Answers, Reading } from './types';

/** A parser can fail in any way on bytes that only start like its format. */
const refusalOf = (error: unknown): Reading => ({
  refusal: error instanceof Refusal ? error.message : DAMAGED,
});

/**
 * Decodes a file once. The function returned reads it with the answers given so far.
 * Rejects only if the code for the file's format cannot be loaded.
 */
export async function openSpreadsheet(
  bytes: Uint8Array,
  name: string,
): Promise<(answers: Answers) => Reading> {
  try {
    const source = await openSource(bytes);
    return (answers) => {
      try {
        const interview = new Interview(answers);
        return reviewTable(chooseTable(source(interview), interview), name, interview);
      } catch (error) {
        return refusalOf(error);
      }
    };
  } catch (error) {
    if (error instanceof ReaderUnavailable) throw error;
    return () => refusalOf(error);
  }
}
