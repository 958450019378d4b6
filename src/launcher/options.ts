import { parseArgs } from 'node:util';

/** Fixed, because a browser keeps stored work apart for each port. */
const DEFAULT_PORT = 4810;

export const USAGE = `Usage: torreya [--port N] [--open]

  --port N  Serve on this port of 127.0.0.1 (default ${DEFAULT_PORT}; 0 takes any free one)
  --open    Open the app in your browser
  --help    Show this text`;

export function parseOptions(args: string[]): { port: number; open: boolean; help: boolean } {
  const { values } = parseArgs({
    args,
    options: { port: { type: 'string' }, open: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  });
  const { port = String(DEFAULT_PORT), open = false, help = false } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port takes a number from 0 to 65535, not "${port}".`);
  return { port: Number(port), open, help };
}
