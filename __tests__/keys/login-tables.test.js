import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { awsLogins } from '../../src/keys/aws/login.ts';
import { azureLogins } from '../../src/keys/azure/login.ts';
import { googleLogins } from '../../src/keys/google/login.ts';
import { openVault } from '../../src/keys/vault/client.ts';
import { vaultLogins } from '../../src/keys/vault/login.ts';
import { OPTIONS } from '../../src/settings/options.ts';
import { ROOT } from '../support/system.js';

const context = {
  env: { VAULT_ADDR: 'https://vault.example' },
  options: {},
  nameOf: (input) => `{${input}}`,
};

describe.each([
  ['aws', () => awsLogins(context, 'eu-west-1')],
  ['azure', () => azureLogins(context, {})],
  ['google', () => googleLogins(context)],
  ['vault', async () => vaultLogins(await openVault(context, 'Vault'))],
])('for %s', (page, logins) => {
  const names = async () => (await logins()).map(({ name }) => name);

  test('the page has the same logins as the code, in the same order', async () => {
    const text = readFileSync(join(ROOT, `docs/key-services/${page}.md`), 'utf8');
    const [table] = /^\| Login .*?\n\n/ms.exec(text);
    const rows = table.trim().split('\n').slice(2);
    expect(rows.map((row) => row.split('|')[1].replaceAll('`', '').trim())).toEqual(
      (await names()).map((name) => name.replace(/[{}]/g, '')),
    );
  });

  test('each input that a login names exists', async () => {
    expect([...OPTIONS.keys()]).toEqual(
      expect.arrayContaining((await names()).join().match(/(?<=\{)[^}]+/g)),
    );
  });
});
