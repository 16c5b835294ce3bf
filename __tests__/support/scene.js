import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startGitHub } from './github/server.js';
import { generateKey } from './keys.js';
import { Job } from './runner.js';

// What end-to-end tests share. Importing it registers the clean-up.

export const key = generateKey();

expect.extend({
  toBeBetween: (value, low, high) => ({
    pass: value >= low && value <= high,
    message: () => `expected ${value} to be between ${low} and ${high}`,
  }),
});

const closers = [];

export async function closeOwned() {
  while (closers.length > 0) await closers.pop().close();
}

afterEach(closeOwned);

/** Closes `thing` when the test ends. */
export function owned(thing) {
  closers.push(thing);
  return thing;
}

/** A mock GitHub and a job. `use` runs the action with the App's ID and key filled in. */
export async function scene({ env, event, ...options } = {}) {
  const github = owned(await startGitHub({ keys: [key], ...options }));
  const job = owned(new Job(github, { env, event }));
  const use = (inputs, stepOptions) =>
    job.use({ 'app-id': github.world.app.id, 'private-key': key.pem, ...inputs }, stepOptions);
  return { github, world: github.world, job, use };
}

export function expectSuccess(step) {
  expect({ code: step.code, errors: step.errors, stderr: step.stderr }).toEqual({
    code: 0,
    errors: [],
    stderr: '',
  });
}

/** A message has several lines, so `.` in a pattern for one also matches a line break. */
export const acrossLines = (pattern) =>
  typeof pattern === 'string' || pattern.dotAll
    ? pattern
    : new RegExp(pattern, `${pattern.flags}s`);

/** Expects one error, exit code 1, and no output, stack, secret or live token. Returns the message. */
export function expectFailure(step, world, ...parts) {
  expect({ code: step.code, errors: step.errors.length, stderr: step.stderr }).toEqual({
    code: 1,
    errors: 1,
    stderr: '',
  });
  const [message] = step.errors;
  for (const part of parts) expect(message).toMatch(acrossLines(part));
  expect(message).not.toMatch(/^Unexpected/);
  expect(step.outputs).toEqual({});
  expect(step.printed).not.toMatch(/^\s+at /m);
  expectNoSecrets(step.printed, world);
  expect(world.liveTokens().filter((token) => token.delivered)).toHaveLength(0);
  return message;
}

/** Checks the text before any masking, so that nothing rests on the runner. */
export function expectNoSecrets(text, world, others = []) {
  const tokens = world.tokens.map(({ value }) => value.slice(-40));
  expect([...tokens, ...keyLines(), ...others].filter((secret) => text.includes(secret))).toEqual(
    [],
  );
}

/** What GitHub's audit log is searched by. */
export const hashOf = (token) => createHash('sha256').update(token).digest('base64');

export function keyLines() {
  return [key.pem, key.pkcs8].flatMap((pem) => pem.match(/^[\w+/]{64}$/gm));
}

/** The text of each file under `folder`, by path. */
export function filesUnder(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'latin1')]));
}

/** What the action has left in RUNNER_TEMP. */
export function leftovers(job) {
  return readdirSync(job.temp).filter((name) => name !== '_runner_file_commands');
}

/** The seconds that a step said it would wait before each retry. */
export function waitsIn(step) {
  return [...step.log.matchAll(/again in ([\d.]+) s/g)].map(([, seconds]) => Number(seconds));
}
