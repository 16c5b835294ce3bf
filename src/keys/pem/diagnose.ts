import type { NameOf } from '../../base/input-value.ts';
import { unquote } from '../../settings/items.ts';

/** Says what a value is, if it is not a key. Neither part may repeat any of the value. */
export interface Diagnosis {
  /** Completes "... is not a usable key: ". */
  readonly reason: string;
  /** The default says where to get the key. */
  readonly fix?: string;
}

/** Matches the names of secrets in AWS, Azure and password managers, which `key-uri` cannot read. */
export const SECRET_REFERENCE = new RegExp(
  '^(arn:[\\w-]+:(secretsmanager|ssm):|\\{\\{resolve:|@Microsoft\\.KeyVault\\(' +
    // The look-ahead lets through a Key Vault key that is named "secrets" and has a version.
    '|(https|azurekms)://[^/]+/(secrets|certificates)/(?![0-9a-f]{32}/?$).' +
    '|(op|bws?|keeper|pass|doppler|infisical|awssm|awssecrets|ref\\+\\w+)://)',
  'i',
);

const GET_THE_KEY =
  'Use the .pem file that "Generate a private key" on the App\'s settings page downloads.';

const ENCRYPTED = {
  reason: 'it is encrypted',
  fix: 'Remove the passphrase (openssl rsa, or ssh-keygen -p), or generate a new key.',
};
const NOT_RSA = { reason: 'it is not an RSA key, as the keys of GitHub Apps are' };
const DAMAGED = {
  reason: 'it is truncated or damaged',
  fix: 'Store the whole .pem file again, from BEGIN to END. In a .env file or a shell, a value of several lines needs quotes.',
};

/** `layers` and `bodies` come from `findKeys`. */
export function diagnose(
  layers: readonly string[],
  bodies: readonly string[],
  nameOf: NameOf,
): Required<Diagnosis> {
  const texts = layers.map(unquote);
  const diagnosis =
    bodies.length > 0
      ? diagnoseBodies(bodies)
      : commonMistakes(nameOf).find(({ pattern }) => texts.some((text) => pattern.test(text)));
  return {
    reason: diagnosis?.reason ?? 'no private key was found in it',
    fix: diagnosis?.fix ?? GET_THE_KEY,
  };
}

/** Each body starts like a key, and could not be parsed. */
function diagnoseBodies(bodies: readonly string[]): Diagnosis {
  const headers = bodies.map((body) =>
    Buffer.from(body.slice(0, 120), 'base64').toString('latin1'),
  );
  if (headers.some((header) => header.includes('bcrypt'))) return ENCRYPTED;
  // This matches OpenSSH's other key types, and the object identifier of DSA.
  if (headers.some((header) => /ssh-(ed25519|dss)|ecdsa-|\x86H\xce8/.test(header))) return NOT_RSA;
  return DAMAGED;
}

function encryptedBy(tool: string): Diagnosis {
  return { reason: `it is still encrypted by ${tool}`, fix: 'Decrypt it first.' };
}

function pathFix(nameOf: NameOf): string {
  // Only the command line has this flag.
  const flag = nameOf('private-key-file');
  if (flag.startsWith('--')) return `Give the path in ${flag}, or give the file's contents.`;
  return `Give the file's contents, or give its absolute path in ${nameOf('key-uri')}.`;
}

/** The first pattern that matches decides, so the more specific ones come first. */
function commonMistakes(nameOf: NameOf): (Diagnosis & { pattern: RegExp })[] {
  return [
    { pattern: /ENC\[AES256_GCM,/, ...encryptedBy('SOPS') },
    { pattern: /age-encryption\.org\/v1|BEGIN\sAGE\sENCRYPTED/, ...encryptedBy('age') },
    { pattern: /\$ANSIBLE_VAULT;/, ...encryptedBy('ansible-vault') },
    { pattern: /BEGIN\sPGP\sMESSAGE/, ...encryptedBy('PGP') },
    { pattern: /^GITCRYPT/, ...encryptedBy('git-crypt') },
    { pattern: /^Salted__|^U2FsdGVkX1/, ...encryptedBy('openssl enc') },
    { pattern: /^vault:v\d+:/, ...encryptedBy("Vault's Transit engine") },
    {
      pattern: /\bMI[I-L]..[AQgw]IBAz|\bMIACAQMw/,
      reason: 'it is a PKCS#12 (.pfx, .p12) file',
      fix: 'Take the key out of it with: openssl pkcs12 -nocerts -nodes -in FILE',
    },
    { pattern: /\bkty\W{1,9}(EC|OKP|oct)\b/, ...NOT_RSA },
    { pattern: /\bkty\b|RSAKeyValue/, reason: 'it is a public key, as a JWK or as XML' },
    { pattern: /ENCRYPTED\sPRIVATE|Proc-Type: ?4, ?ENCRYPTED/, ...ENCRYPTED },
    { pattern: /(EC|DSA)\sPRIVATE\sKEY/, ...NOT_RSA },
    // The PKCS#8 bodies of Edwards keys and of other elliptic keys start like this.
    { pattern: /M[CE].CAQAwBQYDK2V|CAQAwE.YHKoZIzj0|AgEAMB.GByqGSM49/, ...NOT_RSA },
    {
      pattern: /PuTTY-User-Key/,
      reason: 'it is a PuTTY key',
      fix: "Export it in OpenSSH's format, or use the App's original .pem file.",
    },
    { pattern: /BEGIN\sPGP/, reason: 'it is a PGP key' },
    { pattern: /PUBLIC\sKEY|^ssh-\w+ AAAA|^MII.IjANBgkq/, reason: 'it is a public key' },
    { pattern: /BEGIN\sCERTIFICATE/, reason: 'it is a certificate' },
    { pattern: /BEGIN|PRIVATE\sKEY/, ...DAMAGED },
    { pattern: /^[0-9a-f]{40}$/i, reason: 'it looks like a client secret' },
    {
      pattern: /^(SHA256:\s?)?[A-Za-z0-9+/]{43}=$|^SHA256:|^([0-9a-f]{2}:){15}/i,
      reason: 'it is the fingerprint of a key',
    },
    { pattern: /^(gh[oprsu]_|github_pat_)/, reason: 'it is a GitHub token' },
    { pattern: /^eyJ[\w-]+\.[\w-]+\./, reason: 'it is a JWT', fix: `Give it in ${nameOf('jwt')}.` },
    {
      pattern: /^(\d{1,12}|Iv[\w.]{10,24})$/,
      reason: "it looks like the App's ID",
      fix: `The ID goes in ${nameOf('app-id')}. ${GET_THE_KEY}`,
    },
    {
      pattern: SECRET_REFERENCE,
      reason: 'it is a reference to a secret, not the secret',
      fix: "Fetch it with the store's own action or CLI, and give the result.",
    },
    {
      pattern: /^(\$|%\w+%$|\{\{|(secrets|vars|env)\.\w+$)/,
      reason: 'it is a variable that was not expanded',
      fix: 'In a workflow, write ${{ secrets.NAME }}. In a shell, use double quotes.',
    },
    {
      pattern:
        /^((aws|gcp|azure)kms:|hashivault:|openbao:|vaultkv:|gcpsm:|file:|arn:[\w-]+:kms:|projects\/.*\/keyRings\/|https:\/\/[^/]+\/keys\/)/,
      reason: 'it is a URI',
      fix: `Give it in ${nameOf('key-uri')}.`,
    },
    {
      pattern: /^([a-z][\w+]+:\/\/|arn:|projects\/)/,
      reason: 'it is an address, not the key',
      fix: 'Fetch the key, and give the result.',
    },
    {
      pattern: /^(\.{0,2}\/|~|[A-Za-z]:).{0,300}$|\.(pem|key)$/,
      reason: 'it is a file path',
      fix: pathFix(nameOf),
    },
    { pattern: /^\*+$/, reason: 'it is a mask copied from a log, not the secret itself' },
    {
      pattern: /^\{\s*"/,
      reason: 'it is JSON with no private key in it',
      fix: "Give the secret's value, and not its description.",
    },
  ];
}
