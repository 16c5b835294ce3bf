import { Failure } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import type { HttpResponse } from '../../net/types.ts';
import { keyText } from '../pem/unwrap.ts';
import { malformedUri, type ServiceContext } from '../service.ts';
import { crc32c, googleEndpoint, googleRefusal } from './api.ts';
import { googleLogin } from './login.ts';

const URI =
  /^gcpsm:\/\/(projects\/[\w.:-]+(?:\/locations\/([\w-]+))?\/secrets\/[\w-]+)(?:\/versions\/([\w-]+))?$/;

const FIXES: Readonly<Record<number, string>> = {
  401: 'Check the Google credentials.',
  403: 'The caller needs the permission secretmanager.versions.access (roles/secretmanager.secretAccessor).',
};

export async function openSecretManager(uri: string, context: ServiceContext): Promise<string> {
  const [, secret, location, version = 'latest'] = URI.exec(uri) ?? [];
  if (!secret) throw malformedUri(context, uri, 'gcpsm://projects/P/secrets/S[/versions/V]');
  const name = `${secret}/versions/${version}`;
  const host = location && `secretmanager.${location}.rep.googleapis.com`;
  const logIn = await googleLogin({ ...context, purpose: `to read the secret ${name}` });
  const { headers, identity } = await logIn();
  const response = await context.http({
    method: 'GET',
    url: `${googleEndpoint('secretmanager', context.env, host)}/${name}:access`,
    headers,
    retry: (attempt) => (isCorrupted(attempt) ? 'few-times' : undefined),
  });
  if (isCorrupted(response)) {
    throw new Failure(
      `Secret Manager's responses for ${name} are corrupted: their CRC32C checksums are wrong. Check any proxy on the way.`,
    );
  }
  if (payload(response).length > 0) return keyText(payload(response));
  const fix = FIXES[response.status] ?? "Check the secret's name, and that the version is enabled.";
  throw googleRefusal('Secret Manager', `read the secret ${name}`, response, `${fix} ${identity}`);
}

function payload({ json }: HttpResponse): Buffer {
  return Buffer.from(stringAt(json, 'payload', 'data'), 'base64');
}

function isCorrupted(response: HttpResponse): boolean {
  const checksum = stringAt(response.json, 'payload', 'dataCrc32c');
  return checksum !== '' && checksum !== crc32c(payload(response));
}
