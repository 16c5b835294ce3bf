import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parse } from 'yaml';
import { stepClock } from '../support/clock.js';
import { error } from '../support/github/api.js';
import { html, reply, reset } from '../support/github/faults.js';
import { allows } from '../support/github/world.js';
import { runSteps } from '../support/job-steps.js';
import { NO_CALLS_HOME, testWith } from '../support/peers.js';
import { key, scene } from '../support/scene.js';
import { paste } from '../support/shells.js';
import { until } from '../support/system.js';
import { certificates } from '../support/tls.js';
import { readProjectFile } from '../support/workflows.js';

// The recipe and its two examples run as they are written, with the real gh. Only `sleep` is a fake.
// gh reads SSL_CERT_FILE only on Linux.
const withGh = process.platform === 'linux' ? testWith('gh') : test.skip;

const stepsOf = (name) =>
  parse(readProjectFile(`examples/${name}.yml`).content).jobs.dispatch.steps;
const RECIPE = parse(
  /^## Start a workflow, and wait.*?^```yaml\n(.*?)^```$/ms.exec(
    readProjectFile('docs/recipes.md').content,
  )[1],
);
/** The recipe's second step alone, which is quicker to run. */
const WAIT = RECIPE.slice(1);
const [EXAMPLE, GHES_EXAMPLE] = [stepsOf('dispatch'), stepsOf('dispatch-ghes')];

/** As large as GitHub's, which a program could print with an exponent. */
const RUN_ID = 21_474_836_470;
const WORKFLOW = '/api/v3/repos/acme/infra/actions/workflows/deploy.yml';

const ok = (body) => ({ status: 200, body });
const running = () => ok({ status: 'in_progress', conclusion: null });
const ended = (conclusion) => () => ok({ status: 'completed', conclusion });
const badGateway = reply(502, 'Bad Gateway');

/** The run that the dispatch started is between two that other people started. */
const listed = ({ inputs }) =>
  ok({
    workflow_runs: [
      { id: RUN_ID + 1, display_title: `Deploy ${inputs.request}0` },
      { id: RUN_ID, display_title: `Deploy ${inputs.request}` },
      { id: RUN_ID - 1, display_title: 'Deploy ' },
    ],
  });
const notListed = () => ok({ workflow_runs: [{ id: RUN_ID - 1, display_title: 'Deploy ' }] });

/** GitHub's answers to a dispatch, after it has started the run. */
const withRun = ({ body }) =>
  body.return_run_details === true ? ok({ workflow_run_id: RUN_ID }) : { status: 204 };
const withoutRun = () => ({ status: 204 });

/**
 * Runs `steps` to the end of the job. GitHub gives the replies in `polls` when it is asked for the
 * run, and those in `lists` when it is asked for the workflow's runs. The last reply repeats.
 * If the steps leave out the action, gh gets a token in a variable.
 */
async function dispatch(steps, { polls, lists = [listed], started = withRun, isOldGhes }) {
  const { github, world, job } = await scene({
    tls: certificates(),
    prefix: '/api/v3',
    accounts: [
      { login: 'acme', repositories: ['app', 'infra'], permissions: { actions: 'write' } },
    ],
    env: {
      ...NO_CALLS_HOME,
      SSL_CERT_FILE: certificates().caFile,
      GITHUB_RUN_ID: '99',
      GITHUB_RUN_ATTEMPT: '1',
    },
  });
  stepClock(job, 0);
  const bin = join(job.root, 'bin');
  mkdirSync(bin);
  writeFileSync(join(bin, 'sleep'), '#!/bin/sh\necho "$1" >> "$HOME/slept"\n', { mode: 0o755 });
  writeFileSync(join(job.home, 'slept'), '');
  job.env.PATH = bin + delimiter + job.env.PATH;

  if (!steps[0].uses) {
    const infra = world.repository('acme/infra');
    const { value } = world.issue(infra.account, [infra], { actions: 'write' });
    Object.assign(job.exported, { GH_HOST: new URL(github.url).host, GH_ENTERPRISE_TOKEN: value });
  }
  const othersTokens = world.liveTokens();

  const runs = [];
  const start = (exchange) => {
    if (isOldGhes && 'return_run_details' in exchange.body) {
      return error(422, 'Invalid request.\n\n"return_run_details" is not a permitted key.');
    }
    const answer = exchange.answer();
    if (answer.status !== 204) return answer;
    runs.push(exchange.body);
    return started(exchange);
  };
  const asked = { polls: 0, lists: 0 };
  const read = (exchange) => {
    const { url, headers } = exchange.response.req;
    const token = world.accept(headers.authorization?.split(' ')[1]);
    if (!token) return error(401, 'Bad credentials');
    if (!allows(token, 'actions', 'read')) return error(403, 'Resource not accessible');
    const next = (name, replies) => replies[Math.min(asked[name]++, replies.length - 1)];
    if (url.startsWith(`${WORKFLOW}/runs?`)) return next('lists', lists)(runs[0]);
    if (url.endsWith(`/repos/acme/infra/actions/runs/${RUN_ID}`)) {
      return next('polls', polls)({ ...exchange, job });
    }
    return error(404, 'Not Found');
  };
  github.inject('dispatch', start, { times: Infinity });
  github.inject('unknown', read, { times: Infinity });

  const result = await runSteps(job, steps, {
    vars: { APP_ID: '4242' },
    secrets: { APP_KEY: key.pem },
    github: { repository_owner: 'acme', event: { release: { tag_name: 'v1.2.0' } } },
  });
  await job.finish();
  expect(world.liveTokens()).toEqual(othersTokens);
  const slept = readFileSync(join(job.home, 'slept'), 'utf8').split('\n');
  const seconds = slept.reduce((sum, line) => sum + Number(line), 0);
  return { error: result.error, runs, asked, seconds, world };
}

test('the recipe and the examples wait with the same loop, and renew the token', () => {
  const loops = [RECIPE, EXAMPLE, GHES_EXAMPLE].map(([mint, wait]) => [
    mint.with.refresh,
    /^failures=0\n.*/ms.exec(wait.run)[0],
  ]);
  expect(loops).toEqual(Array(3).fill([true, loops[0][1]]));
});

describe('the recipe', () => {
  withGh('rides out each kind of failed poll, and passes when the run succeeds', async () => {
    const faults = [reply(404, 'Not Found'), badGateway, reply(401, 'Bad credentials'), html()];
    const polls = [...faults, running, reset, ended(null), ended('success')];
    const { error, runs, asked } = await dispatch(WAIT, { polls });
    expect([error, runs.length, asked.polls]).toEqual([undefined, 1, polls.length]);
  });

  withGh.each(['failure', 'cancelled'])('fails if the run ends with %s', async (conclusion) => {
    const { error } = await dispatch(WAIT, { polls: [ended(conclusion)] });
    expect(error).toContain(`::error::The run ended with: ${conclusion}`);
    expect(error).toContain(`/acme/infra/actions/runs/${RUN_ID}\n`);
  });

  withGh('gives up after ten minutes of failures in a row, and not before', async () => {
    const polls = [badGateway, running, reply(403, 'This installation is currently suspended.')];
    const { error, asked, seconds } = await dispatch(WAIT, { polls });
    expect(error).toContain('::error::The run cannot be read, and may still be going.');
    expect([asked.polls, seconds]).toEqual([22, 60 + 600]);
  });

  withGh('waits past the hour', async () => {
    const twoHoursPass = async ({ world, job }) => {
      const login = () => readFileSync(join(job.exported.GH_CONFIG_DIR, 'hosts.yml'), 'utf8');
      world.clockOffsetMs = 7_200_000;
      stepClock(job, 7_200_000);
      await until(() => !login().includes(world.tokens[0].value));
      return running();
    };
    const { error, world } = await dispatch(RECIPE, { polls: [twoHoursPass, ended('success')] });
    expect([error, world.tokens[0].expiresAt < world.now()]).toEqual([undefined, true]);
  });

  withGh.each([
    ['answers with an error', badGateway, 'HTTP 502'],
    ['does not return the run', withoutRun, 'GitHub did not return the run'],
  ])('fails, and starts no second run, if the dispatch %s', async (_, started, words) => {
    const { error, runs, asked } = await dispatch(WAIT, { started, polls: [ended('success')] });
    expect([error, runs.length, asked.polls]).toEqual([expect.stringContaining(words), 1, 0]);
  });

  withGh('fails on an old GHES with the words of the troubleshooting page', async () => {
    const words = '"return_run_details" is not a permitted key';
    const { error, runs } = await dispatch(WAIT, { isOldGhes: true, polls: [ended('success')] });
    expect([error, runs]).toEqual([expect.stringContaining(words), []]);
    expect(readProjectFile('docs/troubleshooting.md').content).toContain(words);
  });
});

withGh('the example passes its input, and waits', async () => {
  const { error, runs, asked } = await dispatch(EXAMPLE, { polls: [running, ended('success')] });
  expect([error, runs, asked.polls]).toEqual([
    undefined,
    [{ ref: 'main', inputs: { version: 'v1.2.0' }, return_run_details: true }],
    2,
  ]);
});

describe('the example for an old GHES', () => {
  withGh('finds its own run among others, although the list fails or is late', async () => {
    const { error, runs, asked } = await dispatch(GHES_EXAMPLE, {
      isOldGhes: true,
      lists: [notListed, badGateway, listed],
      polls: [running, ended('success')],
    });
    expect([error, runs.length, asked]).toEqual([undefined, 1, { lists: 3, polls: 2 }]);
  });

  withGh('fails if its run never appears', async () => {
    const script = `(\nset -eo pipefail\n${GHES_EXAMPLE[1].run})`;
    const { code, stderr, calls } = await paste('bash', script, { extra: 'exit 0' });
    expect([code, stderr]).toEqual([1, expect.stringContaining('id: The run was not found')]);
    expect(calls.at(-1)).toContain('/runs?event=workflow_dispatch');
  });
});
