import { Failure, InputError } from '../../base/failure.ts';
import { isRecord, parseJson, stringAt, valueAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { isMetadataAddress } from '../../net/http.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { readCredentialFile } from '../credential-file.ts';
import type { LoginContext } from '../logins.ts';
import { ON_LINK } from '../machine.ts';
import { describeIdToken, fetchIdToken } from '../oidc.ts';
import { masked, postForm } from '../service.ts';
import { SCOPE, type Access } from './access.ts';
import { googleEndpoint, googleRefusal } from './api.ts';

// Workload identity federation: an OIDC token in, a Google access token out.

const JWT_TYPE = 'urn:ietf:params:oauth:token-type:jwt';
const PROVIDER =
  /projects\/\d+\/locations\/[\w-]+\/workloadIdentityPools\/[\w-]+\/providers\/[\w-]+$/;

export async function viaProvider(login: LoginContext, given: string): Promise<Access> {
  const input = 'gcp-workload-identity-provider';
  const provider = PROVIDER.exec(given)?.[0];
  if (!provider) {
    throw new InputError(
      `${login.nameOf(input)} is malformed. Write ` +
        'projects/<number>/locations/global/workloadIdentityPools/<pool>/providers/<name>.',
    );
  }
  // GitHub and Google want the same audience spelt differently.
  const idToken = await fetchIdToken(login, input, `https://iam.googleapis.com/${provider}`);
  const url = `${googleEndpoint('sts', login.env)}/token`;
  return exchange(login, url, `//iam.googleapis.com/${provider}`, idToken, JWT_TYPE);
}

export async function viaExternalAccount(
  login: LoginContext,
  file: unknown,
  origin: string,
): Promise<Access> {
  const idToken = masked(login, await readSubjectToken(login, file, origin));
  const url = stringAt(file, 'token_url') || `${googleEndpoint('sts', login.env)}/token`;
  const type = stringAt(file, 'subject_token_type') || JWT_TYPE;
  return exchange(login, readBaseUrl(origin, url), stringAt(file, 'audience'), idToken, type);
}

async function readSubjectToken(login: LoginContext, file: unknown, from: string): Promise<string> {
  const [source, name] = [valueAt(file, 'credential_source'), `The credential_source in ${from}`];
  const [path, url] = [stringAt(source, 'file'), stringAt(source, 'url')];
  let text: string;
  if (path) {
    text = readCredentialFile(name, path);
  } else if (URL.canParse(url) && !stringAt(source, 'environment_id')) {
    const given = valueAt(source, 'headers');
    const names = isRecord(given) ? Object.keys(given) : [];
    const headers = Object.fromEntries(
      names.map((name) => [name.toLowerCase(), stringAt(given, name)]),
    );
    login.log.mask(headers.authorization?.replace(/^bearer /i, '') ?? '');
    // A file made for an Azure VM names that machine's identity.
    const link = isMetadataAddress(new URL(url)) && {
      ...ON_LINK,
      allowMetadataAddress: login.machineIdentity,
    };
    const response = await login.http({ method: 'GET', url, headers, ...link });
    text = response.status === 200 ? response.text.trim() : '';
  } else {
    throw new Failure(`${name} must be a file or a url.`);
  }
  const field = stringAt(source, 'format', 'subject_token_field_name');
  const token =
    stringAt(source, 'format', 'type') === 'json' ? stringAt(parseJson(text), field) : text;
  if (token) return token;
  throw new Failure(`${name} gave no token. Run the login step again.`);
}

async function exchange(
  login: LoginContext,
  url: string,
  audience: string,
  idToken: string,
  type: string,
): Promise<Access> {
  const response = await login.http(
    postForm(url, {
      grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
      audience,
      scope: SCOPE,
      requested_token_type: 'urn:ietf:params:oauth:token-type:access_token',
      subject_token_type: type,
      subject_token: idToken,
    }),
  );
  const token = stringAt(response.json, 'access_token');
  if (token) return { token: masked(login, token), idToken };
  const fix = `${describeIdToken(idToken)} The audience and attribute condition of ${quote(audience)} must accept them.`;
  throw googleRefusal('Google STS', `exchange the OIDC token ${login.purpose}`, response, fix);
}
