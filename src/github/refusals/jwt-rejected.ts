import { isoTime } from '../../base/clock.ts';
import { Failure, type Message } from '../../base/failure.ts';
import type { InputValue } from '../../base/input-value.ts';
import { jwtClaims, valueAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import type { Signer } from '../../keys/signer.ts';
import type { HttpResponse } from '../../net/types.ts';
import type { Api } from '../api/client.ts';
import { hasPathAfterApiPrefix, notAnApiUrl, requestFailure } from './explain.ts';
import { gitHubMessage, looksLikeGitHubError, responseDetails } from './response.ts';

export interface RejectedJwt {
  readonly appId: InputValue;
  readonly token: string;
  /** The keys that were tried. The list is empty if the user gave a ready JWT. */
  readonly signers: readonly Signer[];
  /** GitHub accepted one of these keys for an earlier request. */
  readonly wasAccepted: boolean;
}

export function isJwtRejection(response: HttpResponse): boolean {
  return response.status === 401 || isUnknownApp(response);
}

/** GitHub answers 404, and not 401, when no App has the JWT's numeric ID. */
export function isUnknownApp(response: HttpResponse): boolean {
  return /^Integration not found/i.test(gitHubMessage(response));
}

export function saysJwtTimeIsWrong(response: HttpResponse): boolean {
  return /\('(exp|iat)'\)/.test(gitHubMessage(response));
}

export function jwtFailure(api: Api, response: HttpResponse, jwt: RejectedJwt): Failure {
  if (!looksLikeGitHubError(response)) {
    return requestFailure(api, response, 'authenticate as the App');
  }
  // GitHub also rejects a good JWT on a path that is not one of the App's routes.
  if (hasPathAfterApiPrefix(api.host.apiUrl) && !jwt.wasAccepted) return notAnApiUrl(api, response);
  return new Failure({ ...explain(api, response, jwt), details: responseDetails(response) });
}

function explain(api: Api, response: HttpResponse, jwt: RejectedJwt): Message {
  const { nameOf, clock } = api.runtime;
  const { host } = new URL(api.host.apiUrl);
  const app = quote(jwt.appId.text);
  const [firstSigner] = jwt.signers;
  const isUsersJwt = firstSigner === undefined;
  const keys = jwt.signers.map((signer) => signer.label).join(', ') || nameOf('jwt');
  const exp = valueAt(jwtClaims(jwt.token), 'exp');

  if (!jwt.wasAccepted && (isUnknownApp(response) || gitHubMessage(response).includes("('iss')"))) {
    const ghesHint = api.host.apiUrl.endsWith('/api/v3')
      ? ' GitHub Enterprise Server before 3.18 takes only the App ID.'
      : '';
    return {
      problem: `There is no App with the ID ${app} on ${host}.`,
      fix:
        `Set ${jwt.appId.origin} to the App ID or the client ID from the App's settings page, and not to an installation ID or a name.${ghesHint} ` +
        `If the App is on another host, set ${nameOf('github-api-url')}.`,
    };
  }
  if (isUsersJwt && typeof exp === 'number' && exp > 0 && exp * 1000 < clock.now()) {
    return {
      problem: `The JWT in ${nameOf('jwt')} expired at ${isoTime(exp * 1000)}.`,
      fix: 'Create the JWT just before it is used.',
    };
  }
  if (saysJwtTimeIsWrong(response)) {
    return {
      problem: `GitHub rejected the time in the JWT for the App ${app}.`,
      fix: isUsersJwt
        ? "Check the JWT's iat and exp, and the clock of the machine that created it."
        : "Check this machine's clock.",
    };
  }
  if (jwt.wasAccepted) {
    return {
      problem: `GitHub rejected the key for the App ${app} after accepting an earlier request with it: ${keys}.`,
      fix: 'Check that neither the key nor the App has just been deleted, and try again.',
    };
  }
  if (isUsersJwt) {
    return {
      problem: `GitHub rejected the JWT in ${nameOf('jwt')} for the App ${app} on ${host}.`,
      fix: "Sign it with RS256 and one of the App's keys, and let it expire within ten minutes.",
    };
  }
  return {
    problem: `GitHub rejected the key for the App ${app} on ${host}: ${keys}.`,
    fix: `The key probably belongs to another App, or was deleted. ${firstSigner.hint}. Also check ${jwt.appId.origin}.`,
  };
}
