import type { InputValue } from '../base/input-value.ts';
import type { NonEmpty } from '../base/lists.ts';
import { withProgress } from '../base/progress.ts';
import { quote } from '../base/redact.ts';
import type { Runtime } from '../net/runtime.ts';
import type { Credential } from '../settings/types.ts';
import { readKeys } from './pem/read.ts';
import { localSigner, type Signer } from './signer.ts';

/** A credential that is ready for use. */
export type AppKeys =
  | { readonly kind: 'jwt'; readonly jwt: string }
  | {
      readonly kind: 'signers';
      readonly appId: InputValue;
      readonly signers: NonEmpty<Signer>;
      /** The refresher gets this. It holds the key's text, unless a key service does the signing. */
      readonly credential: Credential;
    };

export async function openCredential(credential: Credential, runtime: Runtime): Promise<AppKeys> {
  const { log, nameOf } = runtime;
  if (credential.kind === 'jwt') {
    log.mask(credential.jwt);
    return credential;
  }
  if (credential.kind === 'key') {
    return localKeys(runtime, credential.appId, credential.key, nameOf('private-key'));
  }

  const { appId, uri, options, machineIdentity } = credential;
  // Most jobs use no key service, so that code is in a file of its own and is loaded only here.
  const { openKeyUri } = await import('#key-services');
  const opened = await withProgress(
    log,
    () => `Waiting for the key at ${quote(uri)}`,
    async () => openKeyUri({ ...runtime, options, machineIdentity }, uri),
  );
  if (typeof opened === 'string') {
    return localKeys(runtime, appId, opened, `What ${nameOf('key-uri')} points to`);
  }
  const sign: Signer['sign'] = (data) =>
    withProgress(
      log,
      () => `Waiting for a signature from ${opened.label}`,
      () => opened.sign(data),
    );
  return { kind: 'signers', appId, signers: [{ ...opened, sign }], credential };
}

function localKeys(runtime: Runtime, appId: InputValue, key: string, origin: string): AppKeys {
  const [first, ...rest] = readKeys(key, origin, runtime.log, runtime.nameOf);
  const signers = [localSigner(first), ...rest.map(localSigner)] as const;
  return { kind: 'signers', appId, signers, credential: { kind: 'key', appId, key } };
}
