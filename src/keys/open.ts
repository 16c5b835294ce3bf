import type { NonEmpty } from '../base/lists.ts';
import type { InputValue } from '../base/input-value.ts';
import type { Runtime } from '../net/runtime.ts';
import type { Credential } from '../settings/types.ts';
import { readKeys } from './pem/read.ts';
import { localSigner, type Signer } from './signer.ts';
import { openKeyUri } from './uri.ts';

/** A credential that is ready for use. */
export type AppKeys =
  | { readonly kind: 'jwt'; readonly jwt: string }
  | {
      readonly kind: 'signers';
      readonly appId: InputValue;
      readonly signers: NonEmpty<Signer>;
      /** What another process needs to sign alike. A key that was fetched is not fetched again. */
      readonly credential: Credential;
    };

export async function openCredential(credential: Credential, runtime: Runtime): Promise<AppKeys> {
  if (credential.kind === 'jwt') {
    runtime.log.mask(credential.jwt);
    return credential;
  }
  const { appId } = credential;
  const { nameOf } = runtime;
  const local = (key: string, source: string): AppKeys => {
    const [first, ...rest] = readKeys(key, source, runtime.log, nameOf);
    const signers = [localSigner(first), ...rest.map(localSigner)] as const;
    return { kind: 'signers', appId, signers, credential: { kind: 'key', appId, key } };
  };
  if (credential.kind === 'key') return local(credential.key, nameOf('private-key'));

  const { uri, options, machineIdentity } = credential;
  const opened = await openKeyUri(uri, { ...runtime, options, machineIdentity });
  if (typeof opened === 'string') return local(opened, `What ${nameOf('key-uri')} points to`);
  return { kind: 'signers', appId, signers: [opened], credential };
}
