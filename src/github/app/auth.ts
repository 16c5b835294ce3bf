import type { KeyObject } from 'node:crypto';
import type { StrategyOptions } from '@octokit/auth-app';
import { isoTime, type Clock } from '../../base/clock.ts';
import type { InputValue } from '../../base/input-value.ts';
import { jwtClaims, valueAt } from '../../base/json.ts';
import type { NonEmpty } from '../../base/lists.ts';
import { withProgress } from '../../base/progress.ts';
import type { AppKeys } from '../../keys/open.ts';
import { buildJwt, CannotSignAgain, fingerprint, type Signer } from '../../keys/signer.ts';
import type { Runtime } from '../../net/runtime.ts';

// GitHub refuses a JWT that expires more than ten minutes from now by its own clock. Our JWT starts a
// minute ago and expires in nine minutes, which leaves a margin for a clock that is fast.

const BACKDATING_SECONDS = 60;
const LIFETIME_SECONDS = 540;

/** A JWT of this age has four minutes left, which is longer than a request's retries. */
const REUSE_MS = 300_000;

/** One way to authenticate as the App. */
export interface AppAuth extends Pick<Signer, 'label' | 'hint'> {
  readonly appId: InputValue;
  /** This is set if the user gave a ready JWT. */
  readonly givenJwt?: string;
  /** Returns the options for auth-app, for a request that is sent now. */
  readonly options: () => StrategyOptions;
}

export function appAuths(keys: AppKeys, runtime: Runtime): NonEmpty<AppAuth> {
  if (keys.kind === 'jwt') return [withGivenJwt(keys.jwt, runtime)];
  if (keys.kind === 'key-service') return [withKeyService(keys.appId, keys.signer, runtime)];
  const [first, ...rest] = keys.privateKeys;
  const withKey = (key: KeyObject): AppAuth => withPrivateKey(keys.appId, key, runtime.clock);
  return [withKey(first), ...rest.map(withKey)];
}

/** auth-app signs a JWT for each request. */
function withPrivateKey(appId: InputValue, key: KeyObject, clock: Clock): AppAuth {
  const privateKey = key.export({ type: 'pkcs8', format: 'pem' }).toString();
  return {
    appId,
    label: fingerprint(key),
    hint: 'Compare that fingerprint with those under "Private keys" on the App\'s settings page',
    options() {
      const offsetSeconds = Math.round((clock.now() - Date.now()) / 1000);
      // auth-app backdates the JWT by 30 seconds itself.
      const timeDifference = offsetSeconds - (BACKDATING_SECONDS - 30);
      return { appId: issuer(appId), privateKey, timeDifference };
    },
  };
}

/** All requests share one JWT until it is old, so the key service signs only once. */
function withKeyService(appId: InputValue, signer: Signer, { clock, log }: Runtime): AppAuth {
  const { label, hint } = signer;
  const iss = issuer(appId);
  const waitingFor = (): string => `Waiting for a signature from ${label}`;
  let signedAt = 0;
  let canSignAgain = true;
  let jwt: Promise<string>;

  /** auth-app can pass a time difference, but `clock` already includes it. */
  async function createJwt(): Promise<{ jwt: string; expiresAt: string }> {
    const ageMs = clock.now() - signedAt;
    // The age is negative if the clock was fast at the time of signing.
    if (canSignAgain && (ageMs > REUSE_MS || ageMs < -30_000)) {
      signedAt = clock.now();
      const now = Math.floor(signedAt / 1000);
      const claims = { iat: now - BACKDATING_SECONDS, exp: now + LIFETIME_SECONDS, iss };
      jwt = withProgress(log, waitingFor, () => buildJwt(signer, claims));
      // After a failure, the next request asks the key service again, unless that would do harm.
      jwt.catch((error) => {
        if (error instanceof CannotSignAgain) canSignAgain = false;
        else signedAt = 0;
      });
    }
    return { expiresAt: isoTime(signedAt + LIFETIME_SECONDS * 1000), jwt: await jwt };
  }

  return { appId, label, hint, options: () => ({ appId: appId.text, createJwt }) };
}

function withGivenJwt(jwt: string, { nameOf }: Runtime): AppAuth {
  const iss = valueAt(jwtClaims(jwt), 'iss');
  const text = typeof iss === 'number' || (typeof iss === 'string' && iss) ? `${iss}` : 'unknown';
  return {
    appId: { text, origin: `the iss of ${nameOf('jwt')}` },
    givenJwt: jwt,
    label: 'behind the given JWT',
    hint: "Sign it with RS256 and one of the App's keys, and let it expire within ten minutes",
    options: () => ({ appId: text, createJwt: () => Promise.resolve({ jwt, expiresAt: '' }) }),
  };
}

function issuer({ text }: InputValue): number | string {
  // auth-app would take the number 0 for a missing ID.
  return (/^\d{1,15}$/.test(text) && Number(text)) || text;
}
