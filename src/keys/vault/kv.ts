import { Failure } from '../../base/failure.ts';
import { isRecord, stringAt, valueAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { malformedUri, type ServiceContext } from '../service.ts';
import { isVaultPath, VaultClient } from './client.ts';
import { sendLoggedIn } from './session.ts';

export async function openVaultKv(uri: string, context: ServiceContext): Promise<string> {
  const [, path = '', field] = /^vaultkv:\/\/([^#]+)#(.+)$/i.exec(uri) ?? [];
  if (!field || !isVaultPath(path) || !path.includes('/data/')) {
    throw malformedUri(context, uri, 'vaultkv://<mount>/data/<path>#<field>');
  }
  const vault = new VaultClient(uri, context);
  const [response, ifDenied] = await sendLoggedIn(vault, `to read the secret ${path}`, path);
  const fields = valueAt(response.json, 'data', 'data');
  if (!isRecord(fields)) {
    const fix =
      response.status === 403
        ? ifDenied
        : 'Check the mount and the namespace, and that the secret exists and is not deleted.';
    throw vault.refusal(`read the secret ${path}`, response, fix);
  }
  const key = stringAt(fields, field);
  if (key) return key;
  const names = quote(Object.keys(fields).join(', '));
  throw new Failure(
    `The ${vault.product} secret ${path} has no text in the field ${quote(field)}. It has ${names}.`,
  );
}
