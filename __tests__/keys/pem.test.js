import { generateKeyPairSync, randomBytes, sign, verify } from 'node:crypto';
import fc from 'fast-check';
import { Failure } from '../../src/base/failure.ts';
import { readKeys } from '../../src/keys/pem/read.ts';
import { keyText } from '../../src/keys/pem/unwrap.ts';
import { fingerprint } from '../../src/keys/signer.ts';
import { generateKey } from '../support/keys.js';
import { MANGLINGS, toOpenSsh, toXml } from '../support/manglings.js';
import { holds } from '../support/properties.js';
import { certificates } from '../support/tls.js';

const [key, other] = [generateKey(), generateKey()];
const FORMS = { 'PKCS#1': key.pem, 'PKCS#8': key.pkcs8, OpenSSH: toOpenSsh(key) };

function read(text) {
  const [masks, warnings] = [[], []];
  const log = {
    warning: ({ problem }) => warnings.push(problem),
    mask: (secret) => masks.push(...secret.split('\n')),
  };
  try {
    const keys = readKeys(text, '`private-key`', log);
    return { keys, fingerprints: keys.map(fingerprint), masks, warnings };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { error: error.message, masks };
  }
}

describe.each(Object.entries(FORMS))('a %s key', (_, text) => {
  test.each(Object.keys(MANGLINGS))('is read with %s', (name) => {
    expect(read(MANGLINGS[name](text))).toMatchObject({
      fingerprints: [key.fingerprint],
      warnings: [],
    });
  });

  test('signs as the original does', () => {
    const signature = sign('sha256', Buffer.from('data'), read(text).keys[0]);
    expect(verify('sha256', Buffer.from('data'), key.publicKey, signature)).toBe(true);
  });

  test('has its decoded lines masked, and not its BEGIN and END lines', () => {
    const { masks } = read(MANGLINGS.base64(MANGLINGS['lost line breaks'](text)));
    expect(masks).toEqual(expect.arrayContaining(text.match(/^[\w+/]{64,}$/gm)));
    expect(masks.filter((mask) => mask.includes('KEY-') || mask.length < 16)).toEqual([]);
  });
});

const stacks = fc.array(fc.constantFrom(...Object.keys(MANGLINGS)), { maxLength: 4 });
const mangle = (text, stack) => stack.reduce((result, name) => MANGLINGS[name](result), text);
const forms = fc.constantFrom(...Object.keys(FORMS));

test('any combination of encodings and escapes gives the same fingerprint', () => {
  holds(
    fc.property(forms, stacks, (form, stack) => {
      expect(read(mangle(FORMS[form], stack)).fingerprints).toEqual([key.fingerprint]);
    }),
    1000,
  );
});

test('no error for a damaged key contains any of it', () => {
  holds(
    fc.property(
      forms,
      stacks,
      fc.nat(1200),
      fc.integer({ min: 1, max: 400 }),
      (form, stack, at, cut) => {
        const text = mangle(FORMS[form].slice(0, at) + FORMS[form].slice(at + cut), stack);
        const { error, fingerprints } = read(text);
        if (!error) return expect(fingerprints).toEqual([key.fingerprint]);
        const words = error.match(/[\w+/]{12,}/g) ?? [];
        expect(words.filter((word) => text.includes(word) || FORMS[form].includes(word))).toEqual(
          [],
        );
      },
    ),
  );
});

test('any text that is not a key gets an error that says why', () => {
  holds(
    fc.property(fc.string({ unit: 'binary' }), (text) =>
      /is not a usable key: \w/.test(read(text).error),
    ),
  );
});

test.each([
  ['UTF-16 LE', Buffer.from(`\uFEFF${key.pem}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${key.pem}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(key.pem, 'utf16le')],
  ['DER', key.privateKey.export({ type: 'pkcs8', format: 'der' })],
])('a file in %s is read', (_, bytes) => {
  expect(read(keyText(bytes)).fingerprints).toEqual([key.fingerprint]);
});

test.each([
  ['two PEMs', other.pem + key.pkcs8],
  ['two bodies', MANGLINGS['no armour'](other.pem + key.pem)],
  ['base64 of two', MANGLINGS.base64(other.pem + toOpenSsh(key))],
  ['a PEM and base64', `${other.pem}\n${MANGLINGS.base64(key.pem)}`],
  ['two lines of base64', `${MANGLINGS.base64(other.pem)}\n${MANGLINGS.base64(key.pem)}`],
])('%s are kept in order', (_, text) => {
  expect(read(text).fingerprints).toEqual([other.fingerprint, key.fingerprint]);
});

const jwk = (one, part = 'privateKey') => one[part].export({ format: 'jwk' });
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const { cert, ca } = certificates();

test.each([
  ...Object.entries(FORMS).map(([name, text]) => [
    `${name} whose \\n became n`,
    text.replaceAll('\n', 'n'),
  ]),
  ['a PEM whose \\r\\n became rn', key.pem.replaceAll('\n', 'rn')],
  ['hex from the macOS keychain', hex(key.pem)],
  ['octal line breaks from the same', key.pem.replaceAll('\n', '\\012')],
  [
    'DER in wrapped hex',
    hex(key.privateKey.export({ type: 'pkcs8', format: 'der' })).replace(/.{60}/g, '$&\n'),
  ],
  ['a JWK', JSON.stringify(jwk(key), null, 2)],
  ['a JWK in base64', btoa(JSON.stringify(jwk(key)))],
  ['a JWK inside a store’s JSON', JSON.stringify({ value: JSON.stringify(jwk(key)) })],
  ['a JWK set', JSON.stringify({ keys: [jwk(other, 'publicKey'), jwk(key)] })],
  ['XML', toXml(key)],
  ['a bundle', `Bag Attributes\n    localKeyID: 01 00\n${cert}\n${key.pkcs8}\n${ca}`],
  [
    'Secrets Manager’s JSON',
    JSON.stringify({ Name: 'app', SecretString: JSON.stringify({ pem: key.pem }) }),
  ],
  ['a Kubernetes secret', JSON.stringify({ kind: 'Secret', data: { 'app.pem': btoa(key.pem) } })],
])('%s is read and masked', (name, text) => {
  const { fingerprints, warnings, masks } = read(text);
  expect([fingerprints, warnings]).toEqual([[key.fingerprint], []]);
  const pems = Object.values(FORMS).map((pem) => pem.match(/^[\w+/]{64,}$/gm));
  expect(pems.some((lines) => lines.every((line) => masks.includes(line)))).toBe(true);
  if (name.includes('JWK')) {
    expect(masks).toEqual(expect.arrayContaining([jwk(key).d, jwk(key).dp]));
  }
});

test('a damaged key beside a good one is left out with a warning', () => {
  expect(read(`${other.pem.slice(0, 900)}\n${key.pem}`)).toMatchObject({
    fingerprints: [key.fingerprint],
    warnings: [expect.stringMatching(/damaged/)],
  });
});

const generated = (type, options, format = 'pkcs8') =>
  generateKeyPairSync(type, options).privateKey.export({ type: format, format: 'pem' });
const locked = (type) =>
  key.privateKey.export({ type, format: 'pem', cipher: 'aes-256-cbc', passphrase: 'passphrase' });
const flipped = key.pem.slice(0, 120) + (key.pem[120] === 'A' ? 'B' : 'A') + key.pem.slice(121);

test.each([
  ['a client secret', randomBytes(20).toString('hex'), /client secret.*\.pem file/s],
  ['a fingerprint', key.fingerprint, /fingerprint/],
  ['a public key', key.publicKey.export({ type: 'spki', format: 'pem' }), /public key/],
  ['a PKCS#1 public key', key.publicKey.export({ type: 'pkcs1', format: 'pem' }), /public key/],
  [
    'a public key in base64',
    btoa(key.publicKey.export({ type: 'spki', format: 'pem' })),
    /public key/,
  ],
  ['an SSH public key', 'ssh-rsa AAAAB3NzaC1yc2E mona@laptop', /public key/],
  ['a path', './keys/app.2026-01-01.private-key.pem', /file path/],
  ['a Windows path', 'C:\\Users\\mona\\app.pem', /file path/],
  ['a shell variable', '$APP_KEY', /not expanded.*\$\{\{ secrets\.NAME \}\}/s],
  ['a variable in braces', '${PRIVATE_KEY}', /not expanded/],
  ['a cmd variable', '%APP_KEY%', /not expanded/],
  ['a bare expression', 'secrets.APP_KEY', /not expanded/],
  ['the first line', key.pem.split('\n')[0], /truncated/],
  ['half a key', key.pem.slice(0, 800), /truncated/],
  ['half an OpenSSH key', FORMS.OpenSSH.slice(0, 800), /truncated/],
  ['a changed character', flipped, /damaged/],
  ['encrypted PKCS#8', locked('pkcs8'), /encrypted/],
  ['encrypted PKCS#1', locked('pkcs1'), /encrypted/],
  ['encrypted OpenSSH', toOpenSsh(key, { cipher: 'aes256-ctr', kdf: 'bcrypt' }), /encrypted/],
  ['Ed25519', generated('ed25519'), /not an RSA key/],
  ['Ed25519 for OpenSSH', toOpenSsh(key, { type: 'ssh-ed25519' }), /not an RSA key/],
  ['P-256', generated('ec', { namedCurve: 'P-256' }), /not an RSA key/],
  ['P-384', generated('ec', { namedCurve: 'P-384' }), /not an RSA key/],
  ['P-521', generated('ec', { namedCurve: 'P-521' }), /not an RSA key/],
  ['SEC 1', generated('ec', { namedCurve: 'P-256' }, 'sec1'), /not an RSA key/],
  ['DSA', generated('dsa', { modulusLength: 1024 }), /not an RSA key/],
  ['a token', `ghp_${'a1'.repeat(18)}`, /GitHub token/],
  ['an App ID', '123456', /`app-id`/],
  ['a key URI', 'awskms:///alias/app', /`key-uri`/],
  ['a public JWK', JSON.stringify(jwk(key, 'publicKey')), /public key, as a JWK/],
  ['public XML', toXml(key, ['n', 'e']), /public key, as a JWK or as XML/],
  ['a JWK without its primes', JSON.stringify({ ...jwk(key), p: undefined }), /damaged/],
  ['an elliptic JWK', JSON.stringify(jwk(generateKeyPairSync('ed25519'))), /not an RSA key/],
  [
    'a PFX',
    keyText(Buffer.concat([Buffer.from('308209c102010330820987', 'hex'), randomBytes(99)])),
    /PKCS#12.*openssl pkcs12/s,
  ],
  ['a PFX in BER', keyText(Buffer.from('3080020103308006092a864886f70d010701', 'hex')), /PKCS#12/],
  ['SOPS', '{"data": "ENC[AES256_GCM,data:AAAA,type:str]"}', /encrypted by SOPS/],
  ['age', 'age-encryption.org/v1\n-> X25519 AAAA', /encrypted by age/],
  ['armoured age', '-----BEGIN AGE ENCRYPTED FILE-----\nYWdl', /encrypted by age/],
  ['ansible-vault', '$ANSIBLE_VAULT;1.1;AES256\n3336', /encrypted by ansible-vault/],
  ['a PGP message', '-----BEGIN PGP MESSAGE-----\n\nhQEM', /encrypted by PGP/],
  ['git-crypt', '\0GITCRYPT\0abc', /encrypted by git-crypt/],
  ['openssl enc', btoa('Salted__12345678'), /encrypted by openssl enc/],
  ['Transit’s ciphertext', 'vault:v1:AAAA', /encrypted by Vault/],
  ['a 1Password reference', 'op://ci/app/private key', /reference to a secret/],
  [
    'a Key Vault reference',
    '@Microsoft.KeyVault(VaultName=v;SecretName=s)',
    /reference to a secret/,
  ],
  ['a CloudFormation reference', '{{resolve:secretsmanager:app}}', /reference to a secret/],
  [
    'a secret’s ARN',
    'arn:aws:secretsmanager:eu-west-1:111122223333:secret:a',
    /reference to a secret/,
  ],
  ['a download', 's3://bucket/app.pem', /an address, not the key/],
  ['a secret’s description', '{"Name": "app", "VersionId": "1"}', /JSON with no private key/],
  ['a mask', '***', /mask/],
  ['26 keys', key.pem.repeat(26), /more than 25 keys/],
])('the error for %s says what the value is', (_, text, expected) => {
  const { error } = read(text);
  expect(error).toMatch(expected);
  expect(error).not.toContain(text);
});
