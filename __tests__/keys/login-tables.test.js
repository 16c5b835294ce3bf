import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { actionInputName } from '../../src/base/input-value.ts';
import { awsLogins } from '../../src/keys/aws/login.ts';
import { azureLogins } from '../../src/keys/azure/login.ts';
import { GOOGLE_LOGINS } from '../../src/keys/google/login.ts';
import { VaultClient } from '../../src/keys/vault/client.ts';
import { vaultLogins } from '../../src/keys/vault/login.ts';
import { OPTIONS } from '../../src/settings/options.ts';
import { ROOT } from '../support/system.js';

const context = {
  env: { VAULT_ADDR: 'https://vault.example' },
  options: {},
  nameOf: actionInputName,
};

describe.each([
  ['aws', awsLogins('eu-west-1')],
  ['azure', azureLogins({})],
  ['google', GOOGLE_LOGINS],
  ['vault', vaultLogins(new VaultClient('hashivault://key', context))],
])('%s', (page, logins) => {
  const names = logins.map(([name]) => name);

  test('the page has the logins of the code, in its order', () => {
    const text = readFileSync(join(ROOT, `docs/key-services/${page}.md`), 'utf8');
    const [table] = /^\| Login .*?\n\n/ms.exec(text);
    const rows = table.trim().split('\n').slice(2);
    expect(rows.map((row) => row.split('|')[1].replaceAll('`', '').trim())).toEqual(
      names.map((name) => name.replace(/[{}]/g, '')),
    );
  });

  test('each input that a row names exists', () => {
    expect([...OPTIONS.keys()]).toEqual(
      expect.arrayContaining(names.join().match(/(?<=\{)[^}]+/g)),
    );
  });
});
