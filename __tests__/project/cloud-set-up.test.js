import { mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { aws, az, gcloud, KEY_ARN, KEY_VAULT, POOLS } from '../support/cloud-programs.js';
import { generateKey } from '../support/keys.js';
import { testWith } from '../support/peers.js';
import { findShell as findProgram, pasteInto, shellBlocks, SHELLS } from '../support/shells.js';
import { readProjectFile } from '../support/workflows.js';

// Each cloud's set-up block is pasted into an interactive shell, which goes on after an error.

const REAL_PROGRAMS = ['grep', 'mktemp', 'od', 'openssl', 'rm', 'tr'];

/** Every program on the PATH is this script. It sends its arguments here, and runs the reply. */
const RELAY = `#!/bin/sh
{ printf '%s\\t' "\${0##*/}" "$@"; echo; } >&3
read -r reply <&3
eval "$reply"
`;

const key = generateKey();
const PEM = key.privateKey.export({ type: 'pkcs1', format: 'pem' });
const FILES = { 'app.pem': key.pem, 'app.der': 'another key', 'import.json': 'mine' };
const SUB = 'repo:acme/app:ref:refs/heads/main';
const ISSUER = 'https://token.actions.githubusercontent.com';

const pageOf = (name) => readProjectFile(`docs/${name}.md`).content;
const blocksOf = (name) => shellBlocks(readProjectFile(`docs/${name}.md`)).map(({ text }) => text);

/**
 * What the account has `before`, what the block `adds`, the names that can be `taken` with what they
 * hold, and the call that `imports` the key.
 */
const CLOUDS = {
  aws: {
    before: { 'alias/github-app-2': { key: 'mine' } },
    adds: {
      [KEY_ARN]: { spec: 'RSA_2048', usage: 'SIGN_VERIFY', pem: PEM },
      'alias/github-app': { key: KEY_ARN },
    },
    taken: [{ 'alias/github-app': { key: 'mine' } }],
    imports: 'aws kms import-key-material',
  },
  google: {
    before: { 'keyRings/github': {}, [`${POOLS}/github`]: {} },
    adds: {
      'keyRings/github-app': {},
      'keyRings/github-app/importJobs/app': {},
      'keyRings/github-app/cryptoKeys/app': {
        versions: [{ pem: PEM, algorithm: 'rsa-sign-pkcs1-2048-sha256' }],
        bindings: [
          [
            'roles/cloudkms.signer',
            `principal://iam.googleapis.com/${POOLS}/github-app/subject/${SUB}`,
          ],
        ],
      },
      [`${POOLS}/github-app`]: {},
      [`${POOLS}/github-app/providers/actions`]: {
        issuer: ISSUER,
        mapping: 'google.subject=assertion.sub',
        condition: `assertion.sub == '${SUB}'`,
      },
    },
    taken: [
      {
        'keyRings/github-app': {},
        'keyRings/github-app/cryptoKeys/app': { versions: ['mine'], bindings: [] },
      },
      { [`${POOLS}/github-app`]: {} },
    ],
    imports: 'gcloud kms keys versions import',
  },
  azure: {
    before: { 'acme/keys/github-app-2': { versions: ['mine'] }, 'ci/identities/my-github-app': {} },
    adds: {
      'acme/keys/github-app': { versions: [PEM] },
      'ci/identities/github-app': {
        principal: 'new',
        actions: { issuer: ISSUER, audiences: 'api://AzureADTokenExchange', subject: SUB },
      },
      'assignments/new': { role: 'Key Vault Crypto User', on: `${KEY_VAULT}/keys/github-app` },
    },
    taken: [
      { 'acme/keys/github-app': { versions: ['mine'] } },
      { 'acme/keys/GitHub-App': { versions: ['mine'] } },
      { 'ci/identities/github-app': { principal: 'mine', actions: { subject: 'mine' } } },
    ],
    imports: 'az keyvault key import',
  },
};

const GRANT = /add-iam-policy-binding|federated-credential|role assignment|create-alias/;

/**
 * Pastes a cloud's block, in an account that has `existing` and a folder that has `files`. Shell code
 * that `instead(call, index)` returns runs in place of that call. Whatever happens, it expects
 * the reader's resources, files and shell to be as they were.
 */
async function paste(shell, cloud, { existing, files = FILES, instead, ...options } = {}) {
  const [block] = blocksOf(`key-services/${cloud}`);
  const root = mkdtempSync(join(tmpdir(), 'github-app-token-cloud-'));
  try {
    const [bin, home] = [join(root, 'bin'), join(root, 'my home')];
    for (const folder of [bin, home]) mkdirSync(folder);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(home, name), text);

    const before = { ...CLOUDS[cloud].before, ...existing };
    const resources = new Map(Object.entries(JSON.parse(JSON.stringify(before))));
    const calls = [];
    const machine = {
      readFile: (path) => readFileSync(join(home, path)),
      sleeps: () => calls.filter((call) => call.startsWith('sleep')).length,
      ...options,
    };
    const fakes = {
      aws: aws(resources, machine),
      az: az(resources, machine),
      gcloud: gcloud(resources, machine),
      sleep: () => '',
    };
    writeFileSync(join(root, 'relay'), RELAY, { mode: 0o755 });
    for (const name of [...REAL_PROGRAMS, ...Object.keys(fakes)]) {
      symlinkSync(join(root, 'relay'), join(bin, name));
    }

    function reply([name, ...args]) {
      const index = calls.push([name, ...args].join(' ')) - 1;
      const replacement = instead?.(calls[index], index);
      if (replacement) return replacement;
      if (REAL_PROGRAMS.includes(name)) return `exec '${findProgram(name)}' "$@"`;
      try {
        return `printf '%b\\n' '${fakes[name](args).replaceAll('\n', '\\n')}'`;
      } catch (error) {
        return `echo 'ERROR: ${error.message.replace(/['\n]/g, '')}' >&2; exit 1`;
      }
    }

    const variables = block.match(/\b[a-z]+(?==)/g);
    const note = (file) =>
      `{ set +o; trap; umask; pwd; echo ${variables.map((name) => `$${name}`).join(' ')}; } > ../${file}`;
    const input = [
      variables.map((name) => `${name}=mine`).join(' '),
      note('before'),
      `${block.trimEnd()} > ../output 2>&1`,
      `echo $? > ../code; ${note('after')}\n`,
    ].join('\n');
    await pasteInto(shell, input, {
      cwd: home,
      env: { PATH: bin, HOME: root, TMPDIR: home },
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
      onSpawn({ stdio: { 3: socket } }) {
        createInterface({ input: socket }).on('line', (line) =>
          socket.write(`${reply(line.split('\t').slice(0, -1))}\n`),
        );
      },
    });

    const read = (...path) => readFileSync(join(...path), 'utf8');
    expect(read(root, 'after')).toBe(read(root, 'before'));
    expect(readdirSync(home).sort()).toEqual(Object.keys(files).sort());
    expect(Object.keys(files).map((name) => read(home, name))).toEqual(Object.values(files));
    expect(Object.keys(before).map((name) => resources.get(name))).toEqual(Object.values(before));
    return {
      code: Number(read(root, 'code')),
      output: read(root, 'output'),
      calls,
      added: Object.fromEntries([...resources].filter(([name]) => !(name in before))),
    };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

test('each cloud has one block, so none can run after another has failed', () => {
  const counts = Object.keys(CLOUDS).map((cloud) => blocksOf(`key-services/${cloud}`).length);
  expect([counts, blocksOf('key-services')]).toEqual([[1, 1, 1], []]);
});

test('the job on each page names what the block creates', () => {
  const [amazon, google, azure] = Object.keys(CLOUDS).map((name) => pageOf(`key-services/${name}`));
  const [, vault, name] = /azurekms:\/\/(\w+)[^/]*\/(.*)/.exec(azure);
  expect(Object.values(CLOUDS).flatMap(({ adds }) => Object.keys(adds))).toEqual(
    expect.arrayContaining([
      /awskms:\/\/\/(.*)/.exec(amazon)[1],
      /gcpkms:.*\/(keyRings.*)\/cryptoKeyVersions\/1$/m.exec(google)[1],
      POOLS + /identity-provider: .*Pools(.*)/.exec(google)[1],
      `${vault}/keys/${name}`,
    ]),
  );
});

describe.each(SHELLS)('in %s', (shell) => {
  const inShell = findProgram(shell) ? testWith(shell) : test.skip;

  describe.each(Object.entries(CLOUDS))('%s', (cloud, { adds, taken, imports }) => {
    inShell('imports the key, and creates only what the job needs', async () => {
      const { code, output, added } = await paste(shell, cloud);
      expect([code, output.trim()]).toEqual([0, cloud === 'aws' ? KEY_ARN : '']);
      expect(added).toEqual(adds);
    });

    inShell('fails at each command in turn, and then only cleans up', async () => {
      const work = ({ calls }) => calls.filter((call) => !call.startsWith('rm '));
      const all = work(await paste(shell, cloud));
      expect(all.length).toBeGreaterThan(7);
      for (const [index, call] of all.entries()) {
        const result = await paste(shell, cloud, { instead: (_, at) => at === index && 'exit 2' });
        expect([call, result.code !== 0, work(result).length]).toEqual([call, true, index + 1]);
      }
    });

    inShell('says that a name is taken, and grants nothing', async () => {
      for (const existing of taken) {
        const { code, output, calls } = await paste(shell, cloud, { existing });
        expect([code, output]).toEqual([1, expect.stringContaining('exists')]);
        expect(calls.join()).not.toMatch(GRANT);
      }
    });

    inShell('creates nothing if app.pem is missing or is no key', async () => {
      for (const files of [{ 'app.der': 'another key' }, { 'app.pem': 'no key' }]) {
        const { code, added } = await paste(shell, cloud, { files });
        expect([code, added]).toEqual([1, {}]);
      }
    });

    inShell('leaves no copy of the key after a signal', async () => {
      for (const signal of ['INT', 'HUP', 'TERM']) {
        const instead = (call) => call.startsWith(imports) && `kill -${signal} $PPID $$`;
        const { code, calls } = await paste(shell, cloud, { instead });
        expect(code).not.toBe(0);
        expect(calls.join()).toContain(imports);
        expect(calls.join()).not.toMatch(GRANT);
      }
    });
  });

  inShell('google fails if the import fails after it was accepted', async () => {
    const { code, output, calls } = await paste(shell, 'google', { importEndsAs: 'IMPORT_FAILED' });
    expect([code, output.trim()]).toEqual([1, 'IMPORT_FAILED']);
    expect(calls.join()).not.toMatch(GRANT);
  });

  inShell('azure finds a taken name in the output of az for Windows', async () => {
    const existing = { ...CLOUDS.azure.taken[0], 'acme/keys/last': {} };
    const { code, added } = await paste(shell, 'azure', { existing, lineEnd: '\r\n' });
    expect([code, added]).toEqual([1, {}]);
  });
});
