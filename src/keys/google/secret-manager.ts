import { stringAt } from '../../base/json.ts';
import type { HttpResponse } from '../../net/types.ts';
import { keyText } from '../pem/unwrap.ts';
import { malformedUri, type ServiceContext } from '../service.ts';
import { crc32c, googleEndpoint, googleFailure, sendAndVerify } from './api.ts';
import { chooseGoogleLogin } from './login.ts';

const URI =
  /^gcpsm:\/\/(?<secret>projects\/[\w.:-]+(?:\/locations\/(?<location>[\w-]+))?\/secrets\/[\w-]+)(?:\/versions\/(?<version>[\w-]+))?$/;

const fixes = ({ nameOf }: ServiceContext): Readonly<Record<number, string>> => ({
  401: 'Check the Google credentials.',
  403: `Check ${nameOf('key-uri')} and ${nameOf('gcp-service-account')}. The caller needs the permission secretmanager.versions.access (roles/secretmanager.secretAccessor).`,
});

export async function openSecretManager(service: ServiceContext, uri: string): Promise<string> {
  const { secret, location, version = 'latest' } = URI.exec(uri)?.groups ?? {};
  if (!secret) throw malformedUri(service, uri, 'gcpsm://projects/P/secrets/S[/versions/V]');
  const name = `${secret}/versions/${version}`;
  const regionalHost = location ? `secretmanager.${location}.rep.googleapis.com` : undefined;
  const context = { ...service, action: `read the secret ${name}` };

  const logIn = await chooseGoogleLogin(context);
  const { token, loginNote } = await logIn();
  const url = `${googleEndpoint('secretmanager', context.env, regionalHost)}/${name}:access`;
  const response = await sendAndVerify(context, token, { method: 'GET', url }, isSecretCorrupted);
  if (payload(response).length > 0) return keyText(payload(response));
  throw googleFailure(context, response, {
    service: 'Secret Manager',
    problem: `Secret Manager refused to read the secret ${name}.`,
    fix:
      fixes(context)[response.status] ??
      `Check the secret's name in ${context.nameOf('key-uri')}, and that the version is enabled.`,
    details: [loginNote],
  });
}

function payload({ data }: HttpResponse): Buffer {
  return Buffer.from(stringAt(data, 'payload', 'data'), 'base64');
}

function isSecretCorrupted(response: HttpResponse): boolean {
  const checksum = stringAt(response.data, 'payload', 'dataCrc32c');
  return checksum !== '' && checksum !== crc32c(payload(response));
}
