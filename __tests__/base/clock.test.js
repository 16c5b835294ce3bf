import { pathToFileURL } from 'node:url';
import { ROOT, run } from '../support/system.js';

test('a wait for a time that has just passed makes Node print no warning', async () => {
  const clock = pathToFileURL(`${ROOT}/src/base/clock.ts`);
  const script = `const { wait } = await import("${clock}"); await wait(-0.5); console.log("done");`;
  const { stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', script]);
  expect([stdout, stderr]).toEqual(['done\n', '']);
});
