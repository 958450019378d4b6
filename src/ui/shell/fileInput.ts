/** The page has one file input, in its header. */
export const FILE_INPUT = 'upload';

export const chooseFile = (): void => document.getElementById(FILE_INPUT)?.click();
