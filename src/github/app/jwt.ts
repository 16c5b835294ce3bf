import type { Clock } from '../../base/clock.ts';
import type { InputValue } from '../../base/input-value.ts';
import { jwtClaims, valueAt } from '../../base/json.ts';
import type { AppKeys } from '../../keys/open.ts';
import { buildJwt, type Signer } from '../../keys/signer.ts';
import type { Runtime } from '../../net/runtime.ts';

/** GitHub allows ten minutes by its own clock. Nine leave a margin for a clock that is fast. */
const LIFETIME_MS = 540_000;

/** A JWT of this age has four minutes left, which is longer than any request's retries. */
const REUSE_MS = 300_000;

export interface AppJwt {
  readonly token: Promise<string>;
  /** This is undefined for a JWT that the user gave. */
  readonly signer: Signer | undefined;
  readonly signedAt: number;
  readonly expiresAt: number;
  /** The clock's offset at the time of signing. */
  readonly clockOffsetMs: number;
}

/** Lets all requests share one JWT until it is old or rejected, so a key service signs only once. */
export class JwtCache {
  readonly appId: InputValue;
  readonly #keys: AppKeys;
  readonly #clock: Clock;
  #current: AppJwt | undefined;

  constructor(keys: AppKeys, { clock, nameOf }: Runtime) {
    this.#keys = keys;
    this.#clock = clock;
    this.appId =
      keys.kind === 'jwt'
        ? { text: issuerOf(keys.jwt), origin: `the iss of ${nameOf('jwt')}` }
        : keys.appId;
  }

  /** The key in use, or undefined if the user gave a ready JWT. */
  get signer(): Signer | undefined {
    if (this.#keys.kind === 'jwt') return undefined;
    return this.#current?.signer ?? this.#keys.signers[0];
  }

  get(): AppJwt {
    if (this.#current && !this.#isOld(this.#current)) return this.#current;
    return this.#sign(this.#current?.signer);
  }

  /** Returns true if the JWT is old, or if the clock has been corrected since it was signed. */
  mayHaveWrongTime(jwt: AppJwt): boolean {
    return this.#isOld(jwt) || Math.abs(jwt.clockOffsetMs - this.#clock.offsetMs) > 5000;
  }

  /** Replaces `jwt`, unless a concurrent request has already replaced it. */
  signAgain(jwt: AppJwt): void {
    if (this.#current === jwt) this.#sign(jwt.signer);
  }

  /** Switches to a key that is not in `rejected`. Returns false if there is none. */
  tryAnotherKey(rejected: ReadonlySet<Signer | undefined>): boolean {
    if (this.#keys.kind === 'jwt') return false;
    // A concurrent request may have switched already.
    if (this.#current && !rejected.has(this.#current.signer)) return true;
    const next = this.#keys.signers.find((signer) => !rejected.has(signer));
    if (next) this.#sign(next);
    return next !== undefined;
  }

  #isOld({ signedAt }: AppJwt): boolean {
    const ageMs = this.#clock.now() - signedAt;
    // The age is negative if the clock was fast at the time of signing.
    return ageMs > REUSE_MS || ageMs < -30_000;
  }

  #sign(preferred: Signer | undefined): AppJwt {
    const keys = this.#keys;
    const signedAt = this.#clock.now();
    const expiresAt = signedAt + LIFETIME_MS;
    const times = { signedAt, expiresAt, clockOffsetMs: this.#clock.offsetMs };
    if (keys.kind === 'jwt') {
      return { token: Promise.resolve(keys.jwt), signer: undefined, ...times };
    }

    const signer = preferred ?? keys.signers[0];
    const token = buildJwt(signer, {
      // GitHub advises this minute of backdating.
      iat: Math.floor(signedAt / 1000) - 60,
      exp: Math.floor(expiresAt / 1000),
      iss: /^\d{1,15}$/.test(keys.appId.text) ? Number(keys.appId.text) : keys.appId.text,
    });
    const jwt = { token, signer, ...times };
    this.#current = jwt;
    // A signature that failed is not cached, so the next request asks the key service again.
    token.catch(() => {
      if (this.#current === jwt) this.#current = undefined;
    });
    return jwt;
  }
}

function issuerOf(jwt: string): string {
  const iss = valueAt(jwtClaims(jwt), 'iss');
  return typeof iss === 'number' || (typeof iss === 'string' && iss) ? String(iss) : 'unknown';
}
