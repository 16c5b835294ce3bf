import { InputError } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import { malformedUri, readSignature, type ServiceContext } from '../service.ts';
import type { Signer } from '../signer.ts';
import { isVaultPath, VaultClient } from './client.ts';
import { sendLoggedIn } from './session.ts';

export function openTransit(uri: string, context: ServiceContext): Signer {
  const parts = /^\w+:\/\/(.*)$/.exec(uri)?.[1]?.split('/') ?? [];
  const key = parts.pop();
  // cosign takes the mount from this variable.
  const mount = parts.join('/') || context.env.TRANSIT_SECRET_ENGINE_PATH || 'transit';
  const path = `${mount}/sign/${key}`;
  if (!key || !isVaultPath(`${parts.join('/') || 'transit'}/${key}`)) {
    throw malformedUri(context, uri, 'hashivault://[<mount>/]<key> or openbao://[<mount>/]<key>');
  }
  if (!isVaultPath(mount)) {
    throw new InputError('TRANSIT_SECRET_ENGINE_PATH is not a path such as transit.');
  }
  const vault = new VaultClient(uri, context);
  const label = `${vault.product} Transit key ${mount}/${key}`;

  return {
    label,
    hint: "Check that its latest version is the App's imported key, and not one made by rotation",
    async sign(data) {
      const [response, ifDenied] = await sendLoggedIn(vault, `to sign with ${label}`, path, {
        input: data.toString('base64'),
        hash_algorithm: 'sha2-256',
        // The default is PSS, which GitHub rejects.
        signature_algorithm: 'pkcs1v15',
      });
      const signature = stringAt(response.json, 'data', 'signature').replace(/^vault:v\d+:/, '');
      if (signature) return readSignature(label, signature);
      const fix =
        response.status === 403
          ? ifDenied
          : 'Check the mount, the namespace, and that the key exists with the type rsa-2048.';
      throw vault.refusal(`sign with the key ${mount}/${key}`, response, fix);
    },
  };
}
