import { cpus } from 'node:os';
import { browser } from './browser';
import { grants } from './grants';
import { hard } from './hard';
import { levelling } from './levelling';
import { linked } from './linked';
import { priorities } from './priorities';
import { reading } from './reading';
import { replanning } from './replanning';
import { risk } from './risk';
import { rules } from './rules';
import { selection } from './selection';
import { yearly } from './yearly';

const PARTS = {
  reading,
  selection,
  levelling,
  yearly,
  rules,
  linked,
  hard,
  grants,
  replanning,
  priorities,
  risk,
  browser,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((name) => name in PARTS))
  throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of asked) await PARTS[name]();
