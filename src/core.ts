// This is the entry point of dist/core.cjs. Post is a bundle of its own, so that it holds no key code.

// Each of these is called by a short launcher in dist/, which scripts/bundle.js writes.
export { runAction } from './action/main.ts';
export { runCli } from './cli/main.ts';
export { runRefresher } from './refresher/main.ts';

// The key services are a second bundle, which is loaded only for `key-uri`. They import these names
// from '#core', so that both bundles share one copy of each class and one list of secrets.
export { loadChildProcess } from './base/child-process.ts';
export { Clock, isoTime, uptimeMs, wait } from './base/clock.ts';
export { changeEnv, copyEnv } from './base/env.ts';
export { errorCode, errorMessage, Failure, InputError, toMessage } from './base/failure.ts';
export { isRecord, jwtClaims, parseJson, stringAt, valueAt } from './base/json.ts';
export { withProgress } from './base/progress.ts';
export { isReadableFile } from './base/read.ts';
export { quote } from './base/redact.ts';
export { absolutePath } from './base/working-folder.ts';
export { pathInHome, readCredentialFile, readKeyFile } from './keys/file.ts';
export { SECRET_REFERENCE } from './keys/pem/diagnose.ts';
export { findKeys, readKeys } from './keys/pem/read.ts';
export { keyText } from './keys/pem/unwrap.ts';
export { buildJwt, CannotSignAgain, localSigner, sha256 } from './keys/signer.ts';
export { unexpectedResponse } from './net/errors.ts';
export { isMetadataAddress } from './net/http.ts';
export { isLoopback } from './net/proxy.ts';
export { readBaseUrl } from './settings/host.ts';
