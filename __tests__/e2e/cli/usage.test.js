import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMANDS } from '../../../src/cli/flags.ts';
import { expectNoSecrets, key } from '../../support/scene.js';
import { ROOT } from '../../support/system.js';
import { laptop } from '../../support/laptop.js';

const isReadable = (text) =>
  text.split('\n').every((line) => line.length <= 100 && !line.includes('`'));

test.each(Object.keys(COMMANDS))(
  '%s --help lists the flags of that command only',
  async (command) => {
    const { cli } = await laptop();
    const { code, stdout } = await cli([command, '--help']);
    const listed = stdout.match(/(?<=^ {2}--)\S+/gm);
    expect([code, listed.sort(), isReadable(stdout)]).toEqual([
      0,
      COMMANDS[command].flags.toSorted(),
      true,
    ]);
    expect(stdout).toMatch(new RegExp(`Example:\n(.+\n)*.*github-app-token ${command}`));
    expect((await cli(['help', command])).stdout).toBe(stdout);
  },
);

test('--help lists every command, and --version prints the package’s version', async () => {
  const { cli } = await laptop();
  const { stdout } = await cli(['--help']);
  const missing = Object.keys(COMMANDS).filter((command) => !stdout.includes(`\n  ${command} `));
  expect([missing, isReadable(stdout)]).toEqual([[], true]);
  expect((await cli(['--version'])).stdout).toBe(
    `${JSON.parse(readFileSync(join(ROOT, 'package.json'))).version}\n`,
  );
});

test.each(
  [
    [[], /Start with a command/],
    [['tokn'], /Did you mean token\?/],
    [['token', '--repo', 'acme/web'], /no flag --repo\.\nDid you mean --repositories\?/],
    [['token', '--permissions-issues', 'read'], /--permission-issues/],
    [['exec', '--revoke'], /Did you mean --skip-token-revoke, which means the opposite\?/],
    [['token', '--owner'], /--owner needs a value/],
    [['token', '--owner', 'acme', '--repositories', ''], /--repositories needs a value/],
    [['token', '--owner', 'acme', '--repositories', '--json'], /--repositories needs a value/],
    [['token', '--owner', 'acme', '--repositories', ','], /--repositories is set but selects no/],
    [
      ['token', '--owner', 'acme', '--permissions', '{}', '--permissions', '{}'],
      /--permissions selects no/,
    ],
    [['token', '--owner', 'a', '--owner', 'b'], /given twice/],
    [['token', '--owner', 'acme', 'web'], /neither a flag nor/],
    [['token', '--private-key', key.pem], /cannot be a flag's value.*--private-key-file/s],
    [['token', '--private-key-file', key.pem], /--private-key-file takes a path/],
    [['token', '--private-key-file', btoa(key.pem)], /--private-key-file/],
    [['token', key.pem], /neither a flag nor/],
    [['token', '--refresh'], /does not apply to token/],
    [['token'], /Give --owner, or owner\/name in --repositories/],
    [['token', '--repositories', 'acme/web, mona/*'], /Add --json/],
    [['exec', '--owner', 'acme'], /needs a command/],
    [['exec', '--owner', 'acme', 'git'], /Put -- before/],
    [['git-credential', '--owner', 'acme'], /needs an operation: get, store or erase/],
    [['git-credential', '--private-key-file', '-', 'get'], /git's request is on stdin/],
    [['token', '--contents-permission', 'read'], /Did you mean --permission-contents/],
    [['token', '--contents', 'read'], /Did you mean --permission-contents/],
    [['revoke'], /reads one installation token/],
    [['revoke', 'ghs_token'], /on stdin.*revoke --help/s],
    [['check', 'acme/web'], /with --repositories/],
  ].map(([args, expected]) => ({ args, expected })),
)('wrong usage exits with 2: $expected', async ({ args, expected }) => {
  const { github, world, cli } = await laptop();
  const { code, stdout, stderr } = await cli(args);
  expect([code, stdout, github.requests]).toEqual([2, '', []]);
  expect(stderr).toMatch(expected);
  expect(stderr).not.toContain('`');
  expectNoSecrets(stderr, world);
});
