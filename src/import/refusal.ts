/** Thrown where a file cannot be used at all. The message gives the user the cause and the cure. */
export class Refusal extends Error {}

export const DAMAGED =
  'This file is damaged or incomplete. Open it in your spreadsheet program and save it again as xlsx or CSV.';

export const TOO_MUCH_DATA =
  'This file holds far more cells than a table of projects needs. Copy the table to a new file and upload that.';

export const PASSWORD_PROTECTED =
  'This file is password-protected. Save a copy without the password and upload that.';

export const notASpreadsheet = (what: string): Refusal =>
  new Refusal(`This file is ${what}, not a spreadsheet. Upload an xlsx, xls, ods or CSV file.`);
