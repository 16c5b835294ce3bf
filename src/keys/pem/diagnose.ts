import type { NameOf } from '../../base/input-value.ts';
import { unquote } from '../../settings/items.ts';
import { FETCH_IT, OTHER_STORE } from '../stores.ts';

const GET_ONE =
  'The key is the .pem file that "Generate a private key" on the App\'s settings page downloads.';

const ENCRYPTED =
  'it is encrypted. Remove the passphrase (openssl rsa, or ssh-keygen -p), or generate a new key.';
const NOT_RSA = `it is not an RSA key, as the keys of GitHub Apps are. ${GET_ONE}`;
const DAMAGED =
  'it is truncated or damaged. Store the whole .pem file again, from BEGIN to END. In a .env file or a shell, a value of several lines needs quotes.';

const sealedBy = (tool: string): string => `it is still encrypted by ${tool}. Decrypt it first.`;

/** Tried in order on every layer. No message repeats any part of the value. */
const lookalikes = (nameOf: NameOf): readonly (readonly [RegExp, string])[] => [
  [/ENC\[AES256_GCM,/, sealedBy('SOPS')],
  [/age-encryption\.org\/v1|BEGIN\sAGE\sENCRYPTED/, sealedBy('age')],
  [/\$ANSIBLE_VAULT;/, sealedBy('ansible-vault')],
  [/BEGIN\sPGP\sMESSAGE/, sealedBy('PGP')],
  [/^GITCRYPT/, sealedBy('git-crypt')],
  [/^Salted__|^U2FsdGVkX1/, sealedBy('openssl enc')],
  [/^vault:v\d+:/, sealedBy("Vault's Transit engine")],
  [
    /\bMI[I-L]..[AQgw]IBAz|\bMIACAQMw/,
    'it is a PKCS#12 (.pfx, .p12) file. Take the key out of it with: openssl pkcs12 -nocerts -nodes -in FILE',
  ],
  [/\bkty\W{1,9}(EC|OKP|oct)\b/, NOT_RSA],
  [/\bkty\b|RSAKeyValue/, `it is a public key, as a JWK or as XML. ${GET_ONE}`],
  [/ENCRYPTED\sPRIVATE|Proc-Type: ?4, ?ENCRYPTED/, ENCRYPTED],
  // The last two are how the PKCS#8 bodies of Edwards and of other elliptic keys start.
  [/(EC|DSA)\sPRIVATE\sKEY|M[CE].CAQAwBQYDK2V|CAQAwE.YHKoZIzj0|AgEAMB.GByqGSM49/, NOT_RSA],
  [/PuTTY-User-Key/, `it is a PuTTY key. Export it in OpenSSH's format. ${GET_ONE}`],
  [/BEGIN\sPGP/, `it is a PGP key. ${GET_ONE}`],
  [/PUBLIC\sKEY|^ssh-\w+ AAAA|^MII.IjANBgkq/, `it is a public key. ${GET_ONE}`],
  [/BEGIN\sCERTIFICATE/, `it is a certificate. ${GET_ONE}`],
  [/BEGIN|PRIVATE\sKEY/, DAMAGED],
  [/^[0-9a-f]{40}$/i, `it looks like a client secret. ${GET_ONE}`],
  [
    /^(SHA256:\s?)?[A-Za-z0-9+/]{43}=$|^SHA256:|^([0-9a-f]{2}:){15}/i,
    `it is the fingerprint of a key. ${GET_ONE}`,
  ],
  [/^(gh[oprsu]_|github_pat_)/, `it is a GitHub token. ${GET_ONE}`],
  [/^eyJ[\w-]+\.[\w-]+\./, `it is a JWT, which goes in ${nameOf('jwt')}.`],
  [
    /^(\d{1,12}|Iv[\w.]{10,24})$/,
    `it looks like the App's ID, which goes in ${nameOf('app-id')}. ${GET_ONE}`,
  ],
  [OTHER_STORE, `it is a reference to a secret, not the secret. ${FETCH_IT}.`],
  [
    /^(\$|%\w+%$|\{\{|(secrets|vars|env)\.\w+$)/,
    'it is a variable that was not expanded. In a workflow, write ${{ secrets.NAME }}.',
  ],
  [
    /^((aws|gcp|azure)kms:|hashivault:|openbao:|vaultkv:|gcpsm:|file:|arn:[\w-]+:kms:|projects\/.*\/keyRings\/|https:\/\/[^/]+\/keys\/)/,
    `it is a URI, which goes in ${nameOf('key-uri')}.`,
  ],
  [
    /^([a-z][\w+]+:\/\/|arn:|projects\/)/,
    'it is an address, not the key. Fetch the key, and give the result.',
  ],
  [
    /^(\.{0,2}\/|~|[A-Za-z]:).{0,300}$|\.(pem|key)$/,
    `it is a file path. Give the file's contents, or set ${nameOf('key-uri')} to file:///the/path.`,
  ],
  [/^\*+$/, 'it is a mask copied from a log, not the secret itself.'],
  [
    /^\{\s*"/,
    "it is JSON with no private key in it. Check that it is the secret's value, not its description.",
  ],
];

/** Says what a value that holds no usable key is instead, and what to do. */
export function whatItIs(
  layers: readonly string[],
  bodies: readonly string[],
  nameOf: NameOf,
): string {
  const headers = bodies.map((body) =>
    Buffer.from(body.slice(0, 120), 'base64').toString('latin1'),
  );
  if (headers.some((header) => header.includes('bcrypt'))) return ENCRYPTED;
  if (headers.some((header) => NOT_RSA_HEADER.test(header))) return NOT_RSA;
  if (bodies.length > 0) return DAMAGED;
  const texts = layers.map(unquote);
  const match = lookalikes(nameOf).find(([pattern]) => texts.some((text) => pattern.test(text)));
  return match?.[1] ?? `no private key was found in it. ${GET_ONE}`;
}

/** OpenSSH's other key types, and the object identifier of DSA. */
const NOT_RSA_HEADER = /ssh-(ed25519|dss)|ecdsa-|\x86H\xce8/;
