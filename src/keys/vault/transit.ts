import { InputError } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import { decodeSignature, malformedUri, type ServiceContext } from '../service.ts';
import type { Signer } from '../signer.ts';
import { isVaultPath, openVault, vaultFailure, type Vault } from './client.ts';
import { sendInSession, type SessionResult } from './session.ts';

const URI = /^\w+:\/\/(?:(?<uriMount>.*)\/)?(?<key>[^/]+)$/;

export async function openTransit(service: ServiceContext, uri: string): Promise<Signer> {
  const { uriMount, key = '' } = URI.exec(uri)?.groups ?? {};
  if (!isVaultPath(uriMount ? `${uriMount}/${key}` : key)) {
    throw malformedUri(service, uri, 'hashivault://[<mount>/]<key> or openbao://[<mount>/]<key>');
  }
  // cosign takes the mount from this variable.
  const mount = uriMount || service.env.TRANSIT_SECRET_ENGINE_PATH || 'transit';
  if (!isVaultPath(mount)) {
    throw new InputError({
      problem: 'TRANSIT_SECRET_ENGINE_PATH is not a path such as transit.',
      fix: 'Give the path at which the Transit engine is mounted, with no slash at either end.',
    });
  }
  const product = /^openbao:/i.test(uri) ? 'OpenBao' : 'Vault';
  const label = `${product} Transit key ${mount}/${key}`;
  const vault = await openVault({ ...service, action: `sign with ${label}` }, product);

  async function sign(data: Buffer): Promise<Buffer> {
    const result = await sendInSession(vault, `${mount}/sign/${key}`, {
      input: data.toString('base64'),
      hash_algorithm: 'sha2-256',
      // The default is PSS, which GitHub rejects.
      signature_algorithm: 'pkcs1v15',
    });
    const signature = stringAt(result.response.data, 'data', 'signature');
    if (signature) return decodeSignature(label, signature.replace(/^vault:v\d+:/, ''));
    throw vaultFailure(vault, result.response, {
      problem: `${product} refused to sign with the key ${mount}/${key}.`,
      fix: signFix(vault, uri, result),
      details: uriMount || mount === 'transit' ? [] : ['TRANSIT_SECRET_ENGINE_PATH set the mount.'],
    });
  }

  const hint =
    "Check that its latest version is the App's imported key, and not one made by rotation";
  return { label, hint, sign };
}

function signFix(vault: Vault, uri: string, { response, deniedFix }: SessionResult): string {
  // Users copy <mount>/keys/<key> from the import command, or <mount>/sign/<key> from the policy.
  const { start, extra, key } =
    /^(?<start>\w+:\/\/.+\/)(?<extra>keys\/|sign\/)(?<key>[^/]+)$/.exec(uri)?.groups ?? {};
  if (extra && [403, 404, 405].includes(response.status)) {
    return `Leave out "${extra}", and write ${start}${key}. If the mount's own path ends in "${extra}", check the token and its policy.`;
  }
  if (response.status === 403) return deniedFix;
  return `Check the values of ${vault.context.nameOf('key-uri')} and ${vault.namespace.origin}, and that the key exists with the type rsa-2048.`;
}
