import { createDecipheriv, createPrivateKey, privateDecrypt } from 'node:crypto';
import { spareKey } from './services/common.js';

// Fakes of `aws`, `gcloud` and `az`, for the set-up blocks of the docs. Each takes a command's
// arguments and returns its output, or throws as the command would fail. `resources` maps a name to
// what the account holds. Each command treats a name that is taken as the vendor documents it: AWS
// and Google refuse it, but Azure updates the resource, or adds a version to the key.

export const KEY_ARN = 'arn:aws:kms:eu-west-1:111122223333:key/new';
export const POOLS = 'projects/987/locations/global/workloadIdentityPools';
export const KEY_VAULT =
  '/subscriptions/1/resourceGroups/ci/providers/Microsoft.KeyVault/vaults/acme';

const SPKI = { type: 'spki', format: 'der' };
const readDer = (key) => createPrivateKey({ key, type: 'pkcs8', format: 'der' });
const toPem = (key) => key.export({ type: 'pkcs1', format: 'pem' });

/** Finds the command whose words begin `args`. It gets the flags, and the word after its own. */
function program(commands) {
  return (args) => {
    const words = Object.keys(commands).find((one) => `${args.join(' ')} `.startsWith(`${one} `));
    if (!words) throw new Error(`unknown command: ${args.join(' ')}`);
    const flags = args.flatMap((arg, at) =>
      arg.startsWith('--') ? [[arg.slice(2), args[at + 1]]] : [],
    );
    return commands[words](Object.fromEntries(flags), args[words.split(' ').length]) ?? '';
  };
}

function store(resources) {
  function get(name) {
    if (!resources.has(name)) throw new Error(`${name} was not found`);
    return resources.get(name);
  }
  function create(name, value = {}) {
    if (resources.has(name)) throw new Error(`${name} already exists`);
    resources.set(name, value);
  }
  const list = (start) =>
    [...resources.keys()].flatMap((name) =>
      name.startsWith(start) ? name.slice(start.length) : [],
    );
  return { get, create, list };
}

/** The output for the one query and format that a fake knows. */
function answer({ query, output, format }, known, text) {
  const asked = format ?? `${query} as ${output}`;
  if (asked !== known) throw new Error(`cannot answer ${asked}`);
  return text;
}

export function aws(resources, { readFile }) {
  const { get, create } = store(resources);
  const wrapping = spareKey('wrapping');
  const token = Buffer.alloc(1500, 'import token');
  const blob = (value) => readFile(value.replace('fileb://', ''));

  return program({
    'kms list-aliases': (flags) => {
      const name = /'(.*)'/.exec(flags.query)[1];
      const known = `Aliases[?AliasName=='${name}'].AliasName as text`;
      return answer(flags, known, resources.has(name) ? name : '');
    },
    'kms create-key': (flags) => {
      create(KEY_ARN, { spec: flags['key-spec'], usage: flags['key-usage'] });
      return answer(flags, 'KeyMetadata.Arn as text', KEY_ARN);
    },
    'kms get-parameters-for-import': (flags) => {
      get(flags['key-id']);
      const fields = [wrapping.publicKey.export(SPKI), token].map((one) => one.toString('base64'));
      return answer(flags, '[PublicKey,ImportToken] as text', fields.join('\t'));
    },
    'kms import-key-material': (flags) => {
      if (!blob(flags['import-token']).equals(token)) throw new Error('invalid import token');
      const wrapped = blob(flags['encrypted-key-material']);
      const size = wrapping.publicKey.asymmetricKeyDetails.modulusLength / 8;
      const oaep = { key: wrapping.privateKey, oaepHash: 'sha256' };
      const aes = privateDecrypt(oaep, wrapped.subarray(0, size));
      const unwrap = createDecipheriv('id-aes256-wrap-pad', aes, Buffer.from('A65959A6', 'hex'));
      get(flags['key-id']).pem = toPem(readDer(unwrap.update(wrapped.subarray(size))));
    },
    'kms create-alias': (flags) => create(flags['alias-name'], { key: flags['target-key-id'] }),
  });
}

/** An import job and a key version are pending until `sleeps()` has grown. */
export function gcloud(resources, { readFile, sleeps, importEndsAs = 'ENABLED' }) {
  const { get, create } = store(resources);
  const inRing = ({ keyring }, name) => (get(`keyRings/${keyring}`), `keyRings/${keyring}/${name}`);
  const madeAt = {};
  const isReady = (what) => sleeps() > madeAt[what];
  const pools = 'iam workload-identity-pools';

  return program({
    'kms keyrings create': (_, name) => create(`keyRings/${name}`),
    'kms keys create': (flags, name) =>
      create(inRing(flags, `cryptoKeys/${name}`), { versions: [], bindings: [] }),
    'kms import-jobs create': (flags, name) => {
      create(inRing(flags, `importJobs/${name}`));
      madeAt.job = sleeps();
    },
    'kms import-jobs describe': (flags, name) => {
      get(inRing(flags, `importJobs/${name}`));
      return answer(flags, 'value(state)', isReady('job') ? 'ACTIVE' : 'PENDING_GENERATION');
    },
    'kms keys versions import': (flags) => {
      get(inRing(flags, `importJobs/${flags['import-job']}`));
      if (!isReady('job')) throw new Error('the import job is not active');
      const pem = toPem(readDer(readFile(flags['target-key-file'])));
      const { versions } = get(inRing(flags, `cryptoKeys/${flags.key}`));
      versions.push({ pem, algorithm: flags.algorithm });
      madeAt.version = sleeps();
    },
    'kms keys versions describe': (flags, number) => {
      const { versions } = get(inRing(flags, `cryptoKeys/${flags.key}`));
      if (!versions[number - 1]) throw new Error('the version was not found');
      return answer(flags, 'value(state)', isReady('version') ? importEndsAs : 'PENDING_IMPORT');
    },
    'kms keys add-iam-policy-binding': (flags, name) => {
      get(inRing(flags, `cryptoKeys/${name}`)).bindings.push([flags.role, flags.member]);
    },
    [`${pools} create`]: (_, name) => create(`${POOLS}/${name}`),
    [`${pools} describe`]: (flags, name) => {
      get(`${POOLS}/${name}`);
      return answer(flags, 'value(name)', `${POOLS}/${name}`);
    },
    [`${pools} providers create-oidc`]: (flags, name) => {
      const pool = `${POOLS}/${flags['workload-identity-pool']}`;
      get(pool);
      create(`${pool}/providers/${name}`, {
        issuer: flags['issuer-uri'],
        mapping: flags['attribute-mapping'],
        condition: flags['attribute-condition'],
      });
    },
  });
}

/** Azure ignores the case of a name. */
export function az(resources, { readFile, lineEnd = '\n' }) {
  const { get, list } = store(resources);
  function upsert(name, value) {
    const found = [...resources.keys()].find((one) => one.toLowerCase() === name.toLowerCase());
    if (!found) resources.set(name, value);
    return resources.get(found ?? name);
  }
  const names = (flags, start) => answer(flags, '[].name as tsv', list(start).join(lineEnd));

  return program({
    'keyvault show': (flags) => answer(flags, 'id as tsv', KEY_VAULT),
    'keyvault key list': (flags) => names(flags, `${flags['vault-name']}/keys/`),
    'keyvault key import': (flags) => {
      const pem = toPem(createPrivateKey(readFile(flags['pem-file'])));
      upsert(`${flags['vault-name']}/keys/${flags.name}`, { versions: [] }).versions.push(pem);
    },
    'identity list': (flags) => names(flags, `${flags['resource-group']}/identities/`),
    'identity create': (flags) => {
      upsert(`${flags['resource-group']}/identities/${flags.name}`, {}).principal ??= 'new';
      return answer(flags, 'principalId as tsv', 'new');
    },
    'identity federated-credential create': (flags) => {
      const { name, issuer, audiences, subject } = flags;
      const identity = get(`${flags['resource-group']}/identities/${flags['identity-name']}`);
      identity[name] = { issuer, audiences, subject };
    },
    'role assignment create': (flags) => {
      upsert(`assignments/${flags['assignee-object-id']}`, { role: flags.role, on: flags.scope });
    },
  });
}
