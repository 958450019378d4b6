import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

async function faultsIn(text) {
  const [{ messages }] = await new ESLint().lintText(text, { filePath: 'src/model/limits.ts' });
  return messages.map(({ message }) => message);
}

it('fails the lint on a circle, even one of types', async () => {
  expect(await faultsIn("import type { Cents } from './money';\nexport type Limit = Cents;")).toEqual([
    'This import closes a circle: src/model/limits.ts → src/model/money.ts → src/model/limits.ts.',
  ]);
  expect(await faultsIn("export type { Project } from './portfolio';")).toEqual([
    expect.stringContaining('src/model/portfolio.ts → src/model/money.ts → src/model/limits.ts'),
  ]);
  expect(await faultsIn("export { counted } from './words';")).toEqual([]);
});
