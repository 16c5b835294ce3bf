import { Failure } from '../../base/failure.ts';
import { isRecord, stringAt, valueAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { malformedUri, type ServiceContext } from '../service.ts';
import { isVaultPath, openVault, vaultFailure } from './client.ts';
import { sendInSession } from './session.ts';

const ONLY_VERSION_2 = 'Only version 2 of the KV engine is read';

export async function openVaultKv(service: ServiceContext, uri: string): Promise<string> {
  const { path = '', field } = /^vaultkv:\/\/(?<path>[^#]+)#(?<field>.+)$/i.exec(uri)?.groups ?? {};
  if (!field || !isVaultPath(path) || !path.includes('/data/')) {
    throw malformedUri(service, uri, `vaultkv://<mount>/data/<path>#<field>. ${ONLY_VERSION_2}`);
  }
  const vault = await openVault({ ...service, action: `read the secret ${path}` }, 'Vault');
  const { response, deniedFix } = await sendInSession(vault, path);
  const fields = valueAt(response.data, 'data', 'data');
  if (!isRecord(fields)) {
    throw vaultFailure(vault, response, {
      problem: `Vault refused to read the secret ${path}.`,
      fix:
        response.status === 403
          ? deniedFix
          : `Check ${service.nameOf('key-uri')} and ${vault.namespace.origin}, and that the secret exists and is not deleted. ${ONLY_VERSION_2}.`,
    });
  }
  const key = stringAt(fields, field);
  if (key) return key;
  throw new Failure({
    problem: `The Vault secret ${path} has no text in the field ${quote(field)}.`,
    fix: `After the # in ${service.nameOf('key-uri')}, name one of its fields: ${quote(Object.keys(fields).join(', '))}.`,
  });
}
