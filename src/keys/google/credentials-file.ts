import { Failure } from '../../base/failure.ts';
import { parseJson, stringAt, valueAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import type { HttpResponse } from '../../net/types.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { readCredentialFile } from '../file.ts';
import { findKeys, readKeys } from '../pem/read.ts';
import { masked, postForm, type KeyContext } from '../service.ts';
import { buildJwt, localSigner } from '../signer.ts';
import { googleFailure, SCOPE, type AccessToken } from './api.ts';
import { fromExternalAccount } from './federation.ts';
import { getAccessToken, type GoogleCredentials } from './impersonation.ts';

const LOG_IN_AGAIN = 'Run "gcloud auth application-default login".';

/**
 * Reads the file once and keeps its content, because google-github-actions/auth leaves the file in
 * the workspace, where a later checkout deletes it.
 */
export async function readCredentialsFile(
  context: KeyContext,
  origin: string,
  path: string,
): Promise<GoogleCredentials> {
  const json = parseJson(await readCredentialFile(context, origin, path));
  if (json === undefined) {
    throw new Failure({
      problem: `${origin} names the file ${quote(path)}, which is not JSON.`,
      fix: 'Look for a stray comma or quote, or create the file again.',
    });
  }
  if (stringAt(json, 'type') !== 'impersonated_service_account') {
    return credentialsFrom(context, origin, json);
  }
  const impersonation = impersonationIn(origin, json);
  if (!impersonation) {
    throw new Failure({
      problem: `The Google credentials in ${origin} have no service_account_impersonation_url.`,
      fix: 'Run "gcloud auth application-default login --impersonate-service-account <email>".',
    });
  }
  const sourceJson = valueAt(json, 'source_credentials');
  const source = credentialsFrom(context, `the source_credentials of ${origin}`, sourceJson);
  return { getSourceToken: () => getAccessToken(context, source), impersonation };
}

function credentialsFrom(context: KeyContext, origin: string, json: unknown): GoogleCredentials {
  const type = stringAt(json, 'type');
  const logIn = new Map([
    ['authorized_user', fromRefreshToken],
    ['external_account', fromExternalAccount],
    ['service_account', fromServiceAccountKey],
  ]).get(type);
  if (!logIn) {
    throw new Failure({
      problem: `The Google credentials in ${origin} have the type ${quote(type)}, which is not supported.`,
      fix: 'Use the type authorized_user, external_account or service_account, or an impersonated_service_account with one of them as its source.',
    });
  }
  return {
    getSourceToken: () => logIn(context, origin, json),
    impersonation: impersonationIn(origin, json),
  };
}

function impersonationIn(origin: string, json: unknown): GoogleCredentials['impersonation'] {
  const url = stringAt(json, 'service_account_impersonation_url');
  if (!url) return undefined;
  const delegates = valueAt(json, 'delegates');
  return {
    url: readBaseUrl(origin, url),
    delegates: Array.isArray(delegates) ? delegates : [],
    quotaProject: stringAt(json, 'quota_project_id'),
  };
}

async function fromRefreshToken(
  context: KeyContext,
  origin: string,
  json: unknown,
): Promise<AccessToken> {
  const refreshToken = stringAt(json, 'refresh_token');
  if (!refreshToken) {
    throw new Failure({
      problem: `The Google login in ${origin} has no refresh_token.`,
      fix: LOG_IN_AGAIN,
    });
  }
  const response = await context.http(
    postForm(tokenUrl(origin, json), {
      grant_type: 'refresh_token',
      client_id: stringAt(json, 'client_id'),
      client_secret: masked(context, stringAt(json, 'client_secret')),
      refresh_token: masked(context, refreshToken),
    }),
  );
  return {
    token: accessTokenIn(context, origin, response, LOG_IN_AGAIN),
    quotaProject: context.env.GOOGLE_CLOUD_QUOTA_PROJECT || stringAt(json, 'quota_project_id'),
  };
}

async function fromServiceAccountKey(
  context: KeyContext,
  origin: string,
  json: unknown,
): Promise<AccessToken> {
  const pem = stringAt(json, 'private_key');
  // This check comes first because the advice of `readKeys` is about the App's key.
  if (findKeys(pem).keys.length === 0) {
    throw new Failure({
      problem: `The private_key in ${origin} is missing or damaged.`,
      fix: 'Create a new key for the service account.',
    });
  }
  const [key] = readKeys(pem, `The private_key in ${origin}`, context.log);
  const email = stringAt(json, 'client_email');
  const url = tokenUrl(origin, json);
  const iat = Math.floor(context.clock.now() / 1000) - 60;
  const claims = { iss: email, scope: SCOPE, aud: url, iat, exp: iat + 600 };
  const response = await context.http(
    postForm(url, {
      grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer',
      assertion: masked(context, await buildJwt(localSigner(key), claims)),
    }),
  );
  const fix = `Check that ${quote(email)} and its key still exist, and check this machine's clock.`;
  return { token: accessTokenIn(context, origin, response, fix) };
}

function tokenUrl(origin: string, json: unknown): string {
  return readBaseUrl(origin, stringAt(json, 'token_uri') || 'https://oauth2.googleapis.com/token');
}

function accessTokenIn(
  context: KeyContext,
  origin: string,
  response: HttpResponse,
  fix: string,
): string {
  const token = stringAt(response.data, 'access_token');
  if (token) return masked(context, token);
  throw googleFailure(context, response, {
    service: 'Google',
    problem: `Google refused to log in with ${origin} to ${context.action}.`,
    fix,
  });
}
