/** The header's input for uploads. */
export const FILE_INPUT = 'upload';

export const chooseFile = (): void => document.getElementById(FILE_INPUT)?.click();
