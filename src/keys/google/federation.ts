import { Failure, InputError } from '../../base/failure.ts';
import { isRecord, parseJson, stringAt, valueAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { isMetadataAddress } from '../../net/http.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { readCredentialFile } from '../file.ts';
import { sendToMetadata } from '../metadata.ts';
import { describeIdToken, fetchIdToken } from '../oidc.ts';
import { masked, postForm, type KeyContext } from '../service.ts';
import { googleEndpoint, googleFailure, SCOPE, type AccessToken } from './api.ts';

// Workload identity federation exchanges an OIDC token for a Google access token.

const JWT_TYPE = 'urn:ietf:params:oauth:token-type:jwt';
const PROVIDER =
  /projects\/\d+\/locations\/[\w-]+\/workloadIdentityPools\/[\w-]+\/providers\/[\w-]+$/;

export async function fromProvider(context: KeyContext, text: string): Promise<AccessToken> {
  const input = 'gcp-workload-identity-provider';
  const provider = PROVIDER.exec(text)?.[0];
  if (!provider) {
    throw new InputError({
      problem: `${context.nameOf(input)} is malformed: it is not the full name of a provider.`,
      fix: 'Write projects/<number>/locations/global/workloadIdentityPools/<pool>/providers/<name>.',
    });
  }
  // The OIDC token's audience starts with "https:", and the audience of the exchange does not.
  const audience = `//iam.googleapis.com/${provider}`;
  const idToken = await fetchIdToken(context, input, `https:${audience}`);
  const url = `${googleEndpoint('sts', context.env)}/token`;
  return exchange(context, context.nameOf(input), url, { audience, idToken, tokenType: JWT_TYPE });
}

export async function fromExternalAccount(
  context: KeyContext,
  origin: string,
  json: unknown,
): Promise<AccessToken> {
  const source = valueAt(json, 'credential_source');
  const text = await readCredentialSource(context, origin, source);
  const field = stringAt(source, 'format', 'subject_token_field_name');
  const isJson = stringAt(source, 'format', 'type') === 'json';
  const idToken = isJson ? stringAt(parseJson(text), field) : text;
  if (!idToken) {
    throw new Failure({
      problem: `The credential_source in ${origin} gave no token.`,
      fix: 'Run the login step again.',
    });
  }
  const url = stringAt(json, 'token_url') || `${googleEndpoint('sts', context.env)}/token`;
  return exchange(context, origin, readBaseUrl(origin, url), {
    audience: stringAt(json, 'audience'),
    idToken: masked(context, idToken),
    tokenType: stringAt(json, 'subject_token_type') || JWT_TYPE,
  });
}

async function readCredentialSource(
  context: KeyContext,
  origin: string,
  source: unknown,
): Promise<string> {
  const path = stringAt(source, 'file');
  if (path) return readCredentialFile(context, `the credential_source in ${origin}`, path);

  const url = stringAt(source, 'url');
  // A source with an `environment_id` is for AWS, and needs a signed request.
  if (!URL.canParse(url) || stringAt(source, 'environment_id')) {
    throw new Failure({
      problem: `The credential_source in ${origin} must be a file or a url.`,
      fix: 'Use another Google login. Sources that run a program or use AWS are not supported.',
    });
  }
  const headersJson = valueAt(source, 'headers');
  const names = isRecord(headersJson) ? Object.keys(headersJson) : [];
  const headers = Object.fromEntries(
    names.map((name) => [name.toLowerCase(), stringAt(headersJson, name)]),
  );
  context.log.mask(headers.authorization?.replace(/^bearer /i, '') ?? '');
  const request = { method: 'GET', url, headers };
  // A file that was made for an Azure VM names that machine's metadata server.
  const response = isMetadataAddress(new URL(url))
    ? await sendToMetadata(context, request)
    : await context.http(request);
  return response.status === 200 ? response.text.trim() : '';
}

async function exchange(
  context: KeyContext,
  origin: string,
  url: string,
  { audience, idToken, tokenType }: Record<'audience' | 'idToken' | 'tokenType', string>,
): Promise<AccessToken> {
  const response = await context.http(
    postForm(url, {
      grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
      audience,
      scope: SCOPE,
      requested_token_type: 'urn:ietf:params:oauth:token-type:access_token',
      subject_token_type: tokenType,
      subject_token: idToken,
    }),
  );
  const token = stringAt(response.data, 'access_token');
  if (token) return { token: masked(context, token), idToken };
  throw googleFailure(context, response, {
    service: 'Google STS',
    problem: `Google STS refused to exchange the OIDC token to ${context.action}.`,
    fix: `Check ${origin}. The provider ${quote(audience)} must exist, and its issuer, audience and attribute condition must accept the iss, sub and aud below.`,
    details: [describeIdToken(idToken)],
  });
}
