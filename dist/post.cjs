/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	// The require scope
/******/ 	var __nccwpck_require__ = {};
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

// NAMESPACE OBJECT: ./src/shims/actions-core.ts
var actions_core_namespaceObject = {};
__nccwpck_require__.r(actions_core_namespaceObject);
__nccwpck_require__.d(actions_core_namespaceObject, {
  debug: () => (debug),
  endGroup: () => (endGroup),
  error: () => (error),
  exportVariable: () => (exportVariable),
  getState: () => (getState),
  info: () => (info),
  isDebug: () => (isDebug),
  notice: () => (notice),
  saveState: () => (saveState),
  setOutput: () => (setOutput),
  setSecret: () => (setSecret),
  startGroup: () => (startGroup),
  warning: () => (warning)
});

;// CONCATENATED MODULE: ./src/base/failure.ts
/** An error that the code expects, with a message that is ready to be shown to the user. */
class failure_Failure extends Error {
    problem;
    fix;
    details;
    fullList;
    constructor(message, options) {
        super(formatMessage(message), options);
        this.problem = message.problem;
        this.fix = message.fix;
        this.details = message.details;
        this.fullList = message.fullList;
    }
}
/** A mistake in the inputs or flags. The command line exits with 2 for it, and not with 1. */
class InputError extends (/* unused pure expression or super */ null && (failure_Failure)) {
}
function formatMessage({ problem, fix, details = [] }) {
    return [problem, fix, ...details].filter(Boolean).join('\n');
}
/** Describes anything that was thrown. */
function failure_toMessage(error) {
    if (error instanceof failure_Failure) {
        return {
            problem: error.problem,
            fix: error.fix,
            details: error.details,
            fullList: error.fullList,
        };
    }
    return {
        problem: `Unexpected error: ${errorMessage(error)}`,
        fix: 'Run again with debug logging to see the stack trace, and include it in a bug report.',
    };
}
function errorMessage(error) {
    return error instanceof Error ? error.message : String(error);
}
/** Returns the `code` of a Node system error, such as `ENOENT`, or '' for any other value. */
function failure_errorCode(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : '';
}
/** Joins several messages into one, so that the user can fix everything before the next run. */
function combineMessages(messages) {
    const distinct = (lines) => [...new Set(lines)].filter(Boolean);
    return {
        problem: distinct(messages.map(({ problem }) => problem)).join('\n'),
        fix: distinct(messages.map(({ fix = '' }) => fix)).join('\n'),
        details: distinct(messages.flatMap(({ details = [] }) => details)),
        fullList: messages.flatMap(({ fullList = [] }) => fullList),
    };
}

;// CONCATENATED MODULE: ./src/base/cancel.ts

/**
 * These signals end a process that has no handler for them. The list leaves out SIGPROF, which
 * profilers use, and signals such as SIGSEGV, which report a crash. The runner sends SIGBREAK on
 * Windows. Without a handler, SIGUSR1 would open Node's debugger.
 */
const SIGNALS = [
    ...['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK', 'SIGUSR1', 'SIGUSR2', 'SIGALRM'],
    ...['SIGABRT', 'SIGVTALRM', 'SIGXCPU', 'SIGIO', 'SIGPWR', 'SIGSTKFLT'],
];
/** After this call, a signal no longer ends the process, so there is time to revoke tokens. */
function onSignals(handle) {
    for (const name of SIGNALS)
        process.on(name, () => handle(name));
}
/** Saves a few milliseconds in every job: once all work is done, Node need not free its memory. */
function skipTeardownOnExit() {
    process.once('beforeExit', () => process.exit());
}
function cancellation(name) {
    return new Failure({ problem: `Cancelled by ${name}.` });
}
function abortOnSignals() {
    const controller = new AbortController();
    onSignals((name) => controller.abort(cancellation(name)));
    return controller.signal;
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = require("node:timers/promises");
;// CONCATENATED MODULE: ./src/base/clock.ts

/** A `Date` header has whole seconds, so a smaller difference does not show a wrong clock. */
const TOLERANCE_MS = 1500;
/** Estimates a server's time from this machine's clocks and the `Date` header of its responses. */
class Clock {
    /** The server's time minus this machine's time. */
    offsetMs;
    /** The server's time at the moment when this process started. */
    #processStart;
    constructor(offsetMs = 0) {
        this.offsetMs = offsetMs;
        this.#processStart = Date.now() + offsetMs - uptimeMs();
    }
    /**
     * The wall clock can be set back, and the monotonic clock stops while a laptop sleeps. The later
     * of the two is used, so that no renewal comes too late. If it is ahead, the next response corrects it.
     */
    now() {
        return Math.max(Date.now() + this.offsetMs, Math.floor(this.#processStart + uptimeMs()));
    }
    adjustTo(dateHeader) {
        const serverTime = parseTime(dateHeader);
        if (serverTime === undefined)
            return;
        // The header is rounded down to a whole second, so on average it is half a second behind.
        const errorMs = serverTime + 500 - (Date.now() + this.offsetMs);
        if (Math.abs(errorMs) > TOLERANCE_MS)
            this.offsetMs += errorMs;
        this.#processStart = Date.now() + this.offsetMs - uptimeMs();
    }
}
/** Reads a monotonic clock. `performance.now()` would load more modules and slow the start. */
function uptimeMs() {
    return process.uptime() * 1000;
}
/** Resolves after `ms`, or as soon as `signal` is aborted. */
function wait(ms, signal) {
    // Node prints a warning for a negative delay, which a deadline that has just passed would give.
    return (0,promises_namespaceObject.setTimeout)(Math.max(ms, 0), undefined, { signal }).catch(() => undefined);
}
/** Returns milliseconds since 1970, or undefined if the text is not a date. */
function parseTime(text) {
    const time = Date.parse(text ?? '');
    return Number.isNaN(time) ? undefined : time;
}
/** Formats a time as GitHub does: ISO 8601 with whole seconds. */
function isoTime(epochMs) {
    return new Date(epochMs).toISOString().replace(/\.\d+Z$/, 'Z');
}

;// CONCATENATED MODULE: ./src/github/tokens/token.ts


/** GitHub has no parameter that changes this. */
const TOKEN_LIFETIME_MS = 3_600_000;
/** Wrong dates could otherwise give a lifetime of zero or less. */
const MIN_LIFETIME_MS = 1000;
/** `gitHubTime` must come from a response of GitHub's, because any other clock may be wrong. */
function hasExpired({ mintedAt, expiresAt }, gitHubTime) {
    // If the token seemed expired when it was minted, a gateway is putting its own time on responses.
    const areDatesWrong = mintedAt !== undefined && mintedAt >= expiresAt;
    return gitHubTime !== undefined && gitHubTime >= expiresAt && !areDatesWrong;
}
function lifetimeMs({ mintedAt, expiresAt }) {
    return Math.max(mintedAt ? expiresAt - mintedAt : TOKEN_LIFETIME_MS, MIN_LIFETIME_MS);
}
/** A token is renewed after three quarters of the time from its minting to its expiry. */
function renewalTime({ mintedAt, expiresAt }, now) {
    // `mintedAt` is rounded down to a whole second, so the true time is up to a second later.
    const start = Math.min(now, (mintedAt ?? now) + 1000);
    return expiresAt - Math.max(expiresAt - start, 0) / 4;
}
function latestExpiry(tokens) {
    return isoTime(Math.max(...tokens.map(({ expiresAt }) => expiresAt)));
}
/** Returns the text by which GitHub's audit log can be searched for this token. */
function auditLogQuery(token) {
    return `hashed_token:"${(0,external_node_crypto_namespaceObject.createHash)('sha256').update(token).digest('base64')}"`;
}
function describeToken({ owner, token, expiresAt }, detail = '') {
    return `Token for ${owner}${detail}, expires ${isoTime(expiresAt)}, in the audit log as ${auditLogQuery(token)}`;
}
/** Git sends a token in this form, so this text must be masked as well as the token. */
function basicAuth(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: ./src/base/json.ts
/** Returns undefined for invalid JSON. The parser's error would quote the text, which may be secret. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Returns the value at `path` inside untrusted JSON, or undefined. */
function valueAt(value, ...path) {
    return path.reduce((inner, key) => (isRecord(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined), value);
}
/** Returns the string at `path`, or '' if there is none. */
function stringAt(value, ...path) {
    const found = valueAt(value, ...path);
    return typeof found === 'string' ? found : '';
}
/** Returns a JWT's claims without checking its signature, so use them only for messages. */
function jwtClaims(jwt) {
    return parseJson(Buffer.from(jwt.split('.')[1] ?? '', 'base64url').toString());
}

;// CONCATENATED MODULE: ./src/base/working-folder.ts

/** After `leaveWorkingFolder`, relative paths still start from this folder. */
let formerFolder = '';
/** The refresher calls this, because Windows cannot remove the working folder of a process. */
function leaveWorkingFolder() {
    try {
        formerFolder = process.cwd();
    }
    catch {
        return; // The working folder has already been removed.
    }
    process.chdir(parse(process.execPath).root);
}
/** `resolve` shortens "link/.." without following the link, which is right only on Windows. */
function working_folder_absolutePath(path) {
    if (process.platform === 'win32')
        return (0,external_node_path_namespaceObject.resolve)(formerFolder, path);
    return (0,external_node_path_namespaceObject.isAbsolute)(path) ? path : `${formerFolder || process.cwd()}/${path}`;
}

;// CONCATENATED MODULE: ./src/base/read.ts




/** The program that writes to a pipe may first have to ask a person for a password. */
const PIPE_TIMEOUT_MS = 120_000;
const CHUNK_BYTES = 64 * 1024;
const MAX_POLL_INTERVAL_MS = 250;
/**
 * Reads a stream to its end, or until `isComplete` returns true. Returns undefined if there are
 * more than `maxBytes`, so that a device or a pipe without an end cannot fill the memory.
 */
async function readStream(stream, maxBytes, isComplete) {
    const chunks = [];
    let size = 0;
    for await (const chunk of stream) {
        chunks.push(chunk);
        size += chunk.length;
        if (size > maxBytes)
            return undefined;
        if (isComplete?.(Buffer.concat(chunks)))
            break;
    }
    return Buffer.concat(chunks);
}
/**
 * Reads a file or a pipe with `readStream`. A named pipe that gets no writer in time is empty.
 * Throws the file system's error, which is EAGAIN if a pipe's writer does not finish in time.
 */
function readFile(path, maxBytes, signal) {
    return readStream(fileChunks(path, signal), maxBytes);
}
/** Returns '' for a file that is missing, unreadable or too large. */
async function readTextOrEmpty(path, maxBytes = 64 * 1024) {
    const bytes = await readFile(path, maxBytes).catch(() => undefined);
    return bytes?.toString() ?? '';
}
/** This does not open the file, because opening and closing a named pipe would end its writer. */
function isReadableFile(path) {
    try {
        accessSync(absolutePath(path), constants.R_OK);
        return !statSync(absolutePath(path)).isDirectory();
    }
    catch {
        return false;
    }
}
/** This polls, because a blocking read of a pipe cannot be cancelled and keeps Node from exiting. */
async function* fileChunks(path, signal) {
    const file = (0,external_node_fs_namespaceObject.openSync)(working_folder_absolutePath(path), external_node_fs_namespaceObject.constants.O_RDONLY | external_node_fs_namespaceObject.constants.O_NONBLOCK);
    try {
        const deadline = uptimeMs() + PIPE_TIMEOUT_MS;
        // A named pipe seems to be at its end until a writer opens it. A pipe from `<(command)` or
        // /dev/stdin has its writer from the start.
        let needsWriter = (0,external_node_fs_namespaceObject.fstatSync)(file).isFIFO() && !/^\/(dev\/(fd\/|stdin)|proc\/)/.test(path);
        let pollIntervalMs = 1;
        for (;;) {
            signal?.throwIfAborted();
            try {
                const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
                const size = (0,external_node_fs_namespaceObject.readSync)(file, buffer);
                if (size > 0) {
                    needsWriter = false;
                    pollIntervalMs = 1;
                    yield buffer.subarray(0, size);
                    continue;
                }
                if (!needsWriter || uptimeMs() > deadline)
                    return;
            }
            catch (error) {
                // EAGAIN means that a writer is there, and has not written more yet.
                if (failure_errorCode(error) !== 'EAGAIN' || uptimeMs() > deadline)
                    throw error;
                needsWriter = false;
            }
            await wait(pollIntervalMs, signal);
            pollIntervalMs = Math.min(pollIntervalMs * 2, MAX_POLL_INTERVAL_MS);
        }
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(file);
    }
}

;// CONCATENATED MODULE: ./src/tools/git/manifest.ts




// Several steps of a job can cover the same repository. Git would take the last header, but Git LFS
// sends all of them, which GitHub refuses. Each step therefore lists its paths in a manifest, and
// its `config` file includes only the paths that no other step has taken over.
const MANIFEST_FILE = 'manifest.json';
const MAIN_CONFIG_PATH = /github-app-token-\w+[\\/]git[\\/]config(-\w+)?$/;
const MAX_FILE_BYTES = 64 * 1024 * 1024;
/**
 * Decides which step's token git gets for each URL. `manifests` is in the order of the steps.
 * A step that names a repository wins over one that does not. Otherwise, the later step wins.
 * Between a repository's URL and its owner's URL, git itself chooses the longer one.
 */
function chooseWinners(manifests) {
    const winners = new Map();
    for (const path of manifests.flat()) {
        const earlier = winners.get(path.lowerCaseUrl);
        if (path.isNamed || !earlier?.isNamed)
            winners.set(path.lowerCaseUrl, path);
    }
    return winners;
}
/** Returns the text of one step's `config` file. That step's manifest, `own`, is one of `all`. */
function mainConfigText(own, all) {
    const winners = chooseWinners(all);
    const files = ['common'];
    for (const path of own) {
        const hasAnotherStepWon = winners.get(path.lowerCaseUrl) !== path;
        if (hasAnotherStepWon)
            continue;
        const ownerUrl = path.lowerCaseUrl.replace(/[^/]+$/, '');
        files.push(`${path.filePrefix}.token`, `${path.filePrefix}.urls`);
        // A read-only token for the whole owner has rules that would keep this path's pushes on SSH.
        const wholeOwner = winners.get(ownerUrl);
        if (path.canPush && wholeOwner && !wholeOwner.canPush)
            files.push(`${path.filePrefix}.push`);
    }
    return `[include]\n${files.map((file) => `\tpath = ${file}\n`).join('')}`;
}
/** Reads those of `values` that name such a file. Any other value is the user's own setting. */
async function readMainConfigs(values) {
    const configs = [];
    for (const file of values.filter((value) => MAIN_CONFIG_PATH.test(value))) {
        const json = parseJson(await readTextOrEmpty((0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(file), MANIFEST_FILE), MAX_FILE_BYTES));
        const paths = valueAt(json, 'paths');
        if (!Array.isArray(paths))
            continue;
        configs.push({
            file,
            text: await readTextOrEmpty(file, MAX_FILE_BYTES),
            manifest: paths,
        });
    }
    return configs;
}
/**
 * After a step's folder has been removed, this turns on again the other steps' tokens that it had
 * overridden. Those steps are found in the environment, because the state cannot list later steps.
 */
async function cleanUpGitConfig(folder, env) {
    const values = [];
    while (env[`GIT_CONFIG_VALUE_${values.length}`] !== undefined) {
        values.push(env[`GIT_CONFIG_VALUE_${values.length}`] ?? '');
    }
    // Only a step with `configure-git` can have overridden a token. `exec` changes no job's variables.
    if (!values.some((value) => (0,external_node_path_namespaceObject.dirname)(value) === (0,external_node_path_namespaceObject.join)(folder, 'git')))
        return;
    const remaining = await readMainConfigs(values);
    const manifests = remaining.map(({ manifest }) => manifest);
    for (const { file, manifest } of remaining) {
        // The rename keeps a running git command from reading half of the file.
        (0,external_node_fs_namespaceObject.writeFileSync)(`${file}.draft`, mainConfigText(manifest, manifests), { mode: 0o600 });
        (0,external_node_fs_namespaceObject.renameSync)(`${file}.draft`, file);
    }
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: ./src/base/redact.ts
/** GitHub tokens and JWTs are recognized by their form, so they need not be remembered. */
const TOKEN = /\b(?:gh[oprsu]_|github_pat_|eyJ)[\w.-]{20,}/g;
const remembered = new Set();
/** Keeps `secret` out of every later message of this process. */
function rememberSecret(secret) {
    if (secret.length >= 6 && secret.replace(TOKEN, '') !== '')
        remembered.add(secret);
}
function redact_redact(text) {
    let clean = text;
    for (const secret of remembered)
        clean = clean.replaceAll(secret, '***');
    // The second pattern hides the login in a URL, except in the example that our own message gives.
    return clean.replace(TOKEN, '***').replace(/\/\/(?!user:password@host)[^\s/]*@/g, '//***@');
}
/**
 * Quotes text from a user or a server as one short line, without anything that could be a secret.
 * Secrets are removed before the text is shortened, because half a secret would match no mask.
 */
function redact_quote(text, limit = 300) {
    const line = redact_redact(text)
        .replace(/[A-Za-z0-9+/=]{40,}/g, (run) => (looksRandom(run) ? '***' : run))
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .replace(/\p{Cf}/gu, (hidden) => `<${codePoint(hidden)}>`);
    return `"${line.length > limit ? `${line.slice(0, limit)}\u2026` : line}"`;
}
function codePoint(character) {
    return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
/** Hex and base64 look random. A long path does not, because it has few capitals and digits. */
function looksRandom(run) {
    return /^[0-9a-f]+$/.test(run) || run.replace(/[a-z/]/g, '').length > run.length * 0.3;
}

;// CONCATENATED MODULE: ./src/lease/folder.ts





// One private folder holds all files of a lease, so that removing it leaves nothing behind.
function createFolder(env) {
    const parent = resolve(env.RUNNER_TEMP || tmpdir());
    try {
        const folder = mkdtempSync(join(parent, 'github-app-token-'));
        for (const name of ['ledger', 'tokens', 'git', 'gh']) {
            mkdirSync(join(folder, name), { mode: 0o700 });
        }
        return folder;
    }
    catch (error) {
        const variable = ['RUNNER_TEMP', 'TMPDIR', 'TEMP', 'TMP'].find((name) => env[name] && resolve(env[name]) === parent);
        throw new Failure({
            problem: `Could not create a folder in ${quote(parent)} (${errorCode(error)}).`,
            fix: `Set ${variable ?? 'TMPDIR'} to a folder that exists and is writable.`,
        });
    }
}
function removeFolder(folder) {
    (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true, maxRetries: 5 });
}
/** Use this only for files that no other program is reading yet. Otherwise, use `replaceFile`. */
function createFiles(folder, files) {
    for (const [path, text] of files)
        writeFileSync(join(folder, path), text, { mode: 0o600 });
}
/** The rename is atomic, so a reader sees the old contents or the new, and never a part. */
function replaceFile(path, text) {
    // Token files are named after logins, and no login starts with a dot.
    const draft = join(dirname(path), '.draft');
    writeFileSync(draft, text, { mode: 0o600 });
    renameSync(draft, path);
}

;// CONCATENATED MODULE: ./src/lease/ledger.ts





// The ledger is the list of renewed tokens that the clean-up must revoke. It is kept on disk because
// a background process cannot add to the step's state. Each token has its own file, so the refresher
// and the clean-up need no lock.
function addToLedger(folder, token) {
    writeFileSync(ledgerFile(folder, token), JSON.stringify(token), { mode: 0o600 });
}
function isInLedger(folder, token) {
    return existsSync(ledgerFile(folder, token));
}
function removeFromLedger(folder, token) {
    try {
        rmSync(ledgerFile(folder, token), { force: true });
    }
    catch {
        // A token that stays in the ledger only costs the clean-up one more request.
    }
}
async function readLedger(folder) {
    const tokens = [];
    try {
        for (const name of (0,external_node_fs_namespaceObject.readdirSync)((0,external_node_path_namespaceObject.join)(folder, 'ledger'))) {
            const token = parseToken(await readTextOrEmpty((0,external_node_path_namespaceObject.join)(folder, 'ledger', name)));
            if (token)
                tokens.push(token);
        }
    }
    catch {
        // A step has removed the ledger. The refresher then revokes its tokens itself.
    }
    return tokens;
}
function parseToken(text) {
    const json = parseJson(text);
    const isToken = stringAt(json, 'token') !== '' && typeof valueAt(json, 'expiresAt') === 'number';
    return isToken ? json : undefined;
}
function ledgerFile(folder, { token }) {
    return join(folder, 'ledger', createHash('sha256').update(token).digest('hex'));
}

;// CONCATENATED MODULE: ./src/base/text.ts
/** Decodes a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
function decodeText(bytes) {
    const bigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
    const littleEndian = bytes[1] === 0 || bytes[0] === 0xff;
    if (!bigEndian && !littleEndian)
        return bytes.toString().replace(/^\uFEFF/, '');
    const pairs = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    return (bigEndian ? pairs.swap16() : pairs).toString('utf16le').replace(/^\uFEFF/, '');
}
/** Removes what matches `edge` from both ends. A regular expression would take quadratic time. */
function trimEdges(text, edge) {
    let start = 0;
    let end = text.length;
    while (start < end && edge.test(text.charAt(start)))
        start++;
    while (end > start && edge.test(text.charAt(end - 1)))
        end--;
    return text.slice(start, end);
}
function sameName(a, b) {
    return a.toLowerCase() === b.toLowerCase();
}
/** Returns the candidate that `word` is a typo of: one edit away, or two for a longer word. */
function closestMatch(word, candidates) {
    let best;
    let maxEdits = word.length > 5 ? 2 : 1;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - word.length) > maxEdits)
            continue;
        const edits = editDistance(word, candidate);
        if (edits > maxEdits)
            continue;
        best = candidate;
        maxEdits = edits - 1;
    }
    return best;
}
/** Insertions, deletions, substitutions and swaps of neighbours each count as one edit. */
function editDistance(a, b) {
    const rows = [];
    const at = (i, j) => rows[i]?.[j] ?? Infinity;
    for (let i = 0; i <= a.length; i++) {
        const row = [i];
        rows.push(row);
        for (let j = 1; j <= b.length; j++) {
            const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
            row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1), swapped ? at(i - 2, j - 2) + 1 : Infinity);
        }
    }
    return at(a.length, b.length);
}
/** Returns text such as "1 token" or "2 tokens". */
function count(number, noun, plural = `${noun}s`) {
    return `${number} ${number === 1 ? noun : plural}`;
}
/** A message names at most this many items. Its `fullList` holds all of them. */
const MAX_NAMED_ITEMS = 5;
/** Returns text such as "a, b" or "a, b, c, d, e and 395 more". */
function firstFew(items, max = MAX_NAMED_ITEMS) {
    const named = items.slice(0, max).join(', ');
    return items.length > max ? `${named} and ${items.length - max} more` : named;
}
/** Returns the `fullList` for a message that names `firstFew(items)`. */
function listIfLong(items) {
    return items.length > MAX_NAMED_ITEMS ? items : undefined;
}

;// CONCATENATED MODULE: ./src/github/tokens/compare.ts



function comparePermissions(requested, granted) {
    const result = { wider: [], differences: [] };
    if (requested.kind === 'inherit')
        return result;
    if (!granted) {
        return { wider: [], differences: ['GitHub did not say which permissions it granted'] };
    }
    const requestedLevels = new Map(requested.levels);
    const grantedLevels = new Map(Object.entries(granted));
    for (const [name, level] of grantedLevels) {
        const asked = requestedLevels.get(name);
        if (levelRank(level) <= levelRank(asked))
            continue;
        if (level !== 'read')
            result.wider.push(`${name}: ${level} (asked ${asked ?? 'none'})`);
        else if (name !== 'metadata')
            result.differences.push(`${name}: read was not asked for`);
    }
    for (const [name, level] of requestedLevels) {
        const given = grantedLevels.get(name);
        if (levelRank(given) < levelRank(level)) {
            result.differences.push(`${name}: ${level} was dropped (granted ${given ?? 'none'})`);
        }
    }
    return result;
}
function compareRepositories(requested, granted) {
    if (requested.kind === 'all')
        return { wider: [], differences: [] };
    if (granted === 'all')
        return { wider: ['all repositories'], differences: [] };
    const unknown = { wider: [], differences: ['GitHub did not say which repositories it granted'] };
    if (granted === 'unknown')
        return unknown;
    const byId = requested.kind === 'ids';
    const requestedKeys = new Set(byId ? requested.ids.map(String) : requested.names.map((name) => name.toLowerCase()));
    // A list without IDs cannot be compared with requested IDs, unless it is simply too long.
    if (byId && granted.some(({ id }) => !id) && granted.length <= requestedKeys.size)
        return unknown;
    // An installation has only one owner, so the name without the owner identifies a repository.
    const keyOf = ({ id, fullName }) => byId ? String(id) : fullName.slice(fullName.indexOf('/') + 1).toLowerCase();
    const grantedKeys = new Set(granted.map(keyOf));
    // A token with only organization permissions has no repositories, which is to be expected.
    const dropped = granted.length === 0 ? [] : [...requestedKeys].filter((key) => !grantedKeys.has(key));
    return {
        wider: granted.filter((one) => !requestedKeys.has(keyOf(one))).map(({ fullName }) => fullName),
        differences: dropped.map((key) => `the repository ${key} was dropped`),
    };
}
/** Writes one warning for all tokens, because the runner keeps only ten warnings of a step. */
function warnAboutDifferences(log, tokens, kind) {
    const differing = tokens.filter(({ differences }) => differences.length > 0);
    if (differing.length === 0)
        return;
    const owners = [...new Set(differing.map(({ owner }) => owner))];
    const lines = differing.flatMap(({ owner, differences }) => differences.map((difference) => `${owner}: ${redact_quote(difference)}`));
    const distinct = [...new Set(differing.flatMap(({ differences }) => differences))];
    log.warning({
        problem: `The ${kind} for ${firstFew(owners)} differs from the request: ${redact_quote(firstFew(distinct), 2000)}.`,
        fix: 'Check that this is the access that you need. GitHub drops a permission that cannot apply to the account, and cannot narrow the token of an enterprise.',
        fullList: listIfLong([...new Set(lines)]),
    });
}

;// CONCATENATED MODULE: ./src/lease/refresher/report.ts





// These functions tell the user what the refresher did during the job.
/** The runner keeps ten warnings of a step, and the warning about revocation must be among them. */
const MAX_WARNINGS = 5;
function logRenewals(log, { events }) {
    const renewals = events.filter((event) => event.kind === 'renewed');
    const minted = events.filter((event) => event.kind === 'minted');
    const failures = events.filter((event) => event.kind === 'attempt-failed');
    const warnings = events.filter((event) => event.kind === 'warning');
    if (events.length > 0)
        log.info(`The refresher renewed ${count(renewals.length, 'token')}.`);
    log.group('Tokens that the refresher minted', minted.map(({ logLine }) => logLine));
    warnAboutDifferences(log, renewals, 'renewed token');
    const lastFailure = failures.at(-1);
    if (lastFailure) {
        log.warning({
            problem: `Renewal attempts failed: ${failures.length}.`,
            fix: 'If no step failed with an expired token, you need not do anything. Otherwise, fix the last failure, which follows.',
            details: [lastFailure.reason],
        });
    }
    const distinct = new Map(warnings.map(({ message }) => [formatMessage(message), message]));
    const messages = [...distinct.values()];
    log.group('Earlier warnings', messages.slice(0, -MAX_WARNINGS).map(formatMessage));
    for (const message of messages.slice(-MAX_WARNINGS))
        log.warning(message);
}
function warnAboutRemovedFiles(runtime, state) {
    runtime.log.warning({
        problem: `A step removed ${state.folder} or its files, which ended renewal. A renewed token may stay valid until ${latestPossibleExpiry(runtime, state)} at the latest.`,
        fix: 'Change that step so that it leaves the folders named github-app-token-* alone.',
        details: [
            'If the refresher was still running, it then revoked the tokens that it had renewed, even one in use.',
        ],
    });
}
function warnAboutKilledRefresher(runtime, state) {
    runtime.log.warning({
        problem: `The refresher was killed or did not answer, so tokens may not have been renewed. One that it had not yet recorded may stay valid until ${latestPossibleExpiry(runtime, state)} at the latest.`,
        fix: 'Check whether a step ends background processes, as "pkill node" does.',
    });
}
/** The refresher may have minted a token just now. Two seconds allow for the clock's error. */
function latestPossibleExpiry({ clock }, { tokens }) {
    const ofNewToken = clock.now() + TOKEN_LIFETIME_MS + 2000;
    return isoTime(Math.max(ofNewToken, ...tokens.map(({ expiresAt }) => expiresAt)));
}

;// CONCATENATED MODULE: ./src/lease/refresher/status.ts





// The refresher cannot write to the job's log. It appends one JSON line for each event to a status
// file, and the clean-up reads that file and logs what happened.
const STATUS_FILE = 'status.jsonl';
const MAX_STATUS_BYTES = 256 * 1024 * 1024;
function recordEvent(folder, event) {
    const line = JSON.stringify(event, (_, value) => typeof value === 'string' ? redact(value) : value);
    try {
        appendFileSync(join(folder, STATUS_FILE), `${line}\n`, { mode: 0o600 });
    }
    catch {
        // The folder is gone or the disk is full. The clean-up then finds no 'ended' event, and warns.
    }
}
async function readStatus(folder) {
    const text = await readTextOrEmpty((0,external_node_path_namespaceObject.join)(folder, STATUS_FILE), MAX_STATUS_BYTES);
    const events = text.split('\n').map(parseJson).filter(isRecord);
    const ended = events.find((event) => event.kind === 'ended');
    return { events, hasEnded: ended !== undefined, ledgerSize: ended?.ledgerSize ?? 0 };
}

;// CONCATENATED MODULE: ./src/lease/refresher/stop.ts






// A file tells the refresher to stop. SIGTERM would not do: Windows has no such signal, and the
// refresher's process ID may belong to another process by now.
const STOP_FILE = 'stop';
/** This signal makes the refresher look for the stop file at once. It harms no other process. */
const WAKE_UP_SIGNAL = 'SIGCONT';
/** A mint that is running has this long to finish or to time out. */
const STOP_TIMEOUT_MS = 20_000;
/** Asks the refresher to stop, and waits until it has ended or its process is gone. */
async function stopRefresher(folder, pid) {
    try {
        (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(folder, STOP_FILE), '');
    }
    catch {
        // The folder is gone, which also stops the refresher.
    }
    try {
        process.kill(pid, WAKE_UP_SIGNAL);
    }
    catch {
        // The process is gone, or this is Windows, where the refresher finds the file within a second.
    }
    const deadline = uptimeMs() + STOP_TIMEOUT_MS;
    for (;;) {
        // The status is read second, so that it is complete if the process has just ended.
        const isGone = !(await isRunning(pid));
        const status = await readStatus(folder);
        if (status.hasEnded || isGone || uptimeMs() > deadline)
            return status;
        await wait(25);
    }
}
function isStopRequested(folder) {
    return existsSync(join(folder, STOP_FILE));
}
async function isRunning(pid) {
    try {
        process.kill(pid, 0);
    }
    catch (error) {
        return failure_errorCode(error) === 'EPERM';
    }
    if (process.platform !== 'linux')
        return true;
    // In a container without an init process, a process that has ended stays as a zombie.
    return !/\) Z /.test(await readTextOrEmpty(`/proc/${pid}/stat`));
}

;// CONCATENATED MODULE: ./src/base/lists.ts
function isNonEmpty(items) {
    return items.length > 0;
}
/**
 * Calls `work` for each item, with at most `limit` calls at a time. After an error, no new call
 * starts. The running calls finish before the error is thrown, so that no token is minted after
 * the clean-up has begun.
 */
async function mapConcurrently(items, limit, work) {
    const results = [];
    const errors = [];
    const queue = items.entries();
    const worker = async () => {
        for (const [index, item] of queue) {
            if (errors.length > 0)
                return;
            try {
                results[index] = await work(item);
            }
            catch (error) {
                errors.push(error);
            }
        }
    };
    await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
    if (errors.length > 0)
        throw errors[0];
    return results;
}

;// CONCATENATED MODULE: ./src/base/progress.ts


const FIRST_LINE_AFTER_MS = 2000;
const BETWEEN_LINES_MS = 8000;
/** The work that is in progress, in the order in which it started. */
const running = new Set();
/**
 * Runs `work`, and shows the text from `describe` if it takes long. When one piece of work runs
 * inside another, only the inner one is shown, because that is what the user is waiting for.
 */
async function withProgress(log, describe, work) {
    let nextLineAt = uptimeMs() + FIRST_LINE_AFTER_MS;
    const timer = setInterval(() => {
        if (uptimeMs() < nextLineAt || [...running].at(-1) !== describe)
            return;
        if (log.status)
            return log.status(describe());
        log.info(describe());
        nextLineAt = uptimeMs() + BETWEEN_LINES_MS;
    }, 200);
    running.add(describe);
    try {
        return await work();
    }
    finally {
        running.delete(describe);
        clearInterval(timer);
        log.status?.('');
    }
}
/** Works like `mapConcurrently`, and shows progress such as "Minting tokens: 3 of 10". */
function mapWithProgress(log, title, items, concurrency, work) {
    let done = 0;
    const workAndCount = async (item) => {
        const result = await work(item);
        done += 1;
        return result;
    };
    return withProgress(log, () => `${title}: ${done} of ${items.length}`, () => mapConcurrently(items, concurrency, workAndCount));
}

;// CONCATENATED MODULE: ./src/github/api/limits.ts
// GitHub's secondary rate limit allows 100 concurrent requests.
/** This applies to minting, and to the look-ups before it. */
const CONCURRENCY = 8;
/** This applies to requests that are cheap for GitHub, or that each use another installation. */
const WIDE_CONCURRENCY = 24;
/** The secondary rate limit allows this many POST or DELETE requests to each route. */
const WRITES_PER_MINUTE = 180;

;// CONCATENATED MODULE: ./src/github/api/send.ts
/** Sends every request to GitHub's API. This is separate from `Api` so that post needs no Octokit. */
function sendToGitHub({ http, clock }, authorization, request) {
    return http({
        ...request,
        // X-GitHub-Api-Version is left out, because no one version works on both an old GHES and on
        // github.com after 2028.
        headers: { ...request.headers, authorization, accept: 'application/vnd.github+json' },
        hasOwnRateLimit: authorization.startsWith('token '),
        onResponse(response) {
            // A response without JSON may be a gateway's page, and the gateway's clock may be wrong.
            if (response.json !== undefined)
                clock.adjustTo(response.headers.date);
            request.onResponse?.(response);
        },
    });
}

;// CONCATENATED MODULE: ./src/github/refusals/response.ts


// A proxy or a gateway can answer in GitHub's place. These functions tell the responses apart.
/** Returns the `message` of an error response, or ''. */
function gitHubMessage({ json }) {
    return stringAt(json, 'message');
}
/** This test is good enough to choose an explanation, but some gateways' errors pass it too. */
function looksLikeGitHubError(response) {
    return response.status >= 400 && gitHubMessage(response) !== '';
}
/** This stricter test is needed wherever a response decides that a token is no longer valid. */
function isCertainlyGitHubError(response) {
    const hasGitHubMark = response.headers['x-github-request-id'] !== undefined ||
        stringAt(response.json, 'documentation_url') !== '';
    return hasGitHubMark && looksLikeGitHubError(response);
}
function isNotFound(response) {
    return response.status === 404 && looksLikeGitHubError(response);
}
/** Returns the last lines of a message: GitHub's own words, and the request ID for its support. */
function responseDetails(response) {
    const message = gitHubMessage(response);
    const requestId = response.headers['x-github-request-id'];
    return [
        message
            ? `GitHub answered ${response.status}: ${redact_quote(message)}`
            : `The server answered ${response.status}.`,
        requestId ? `Request ID: ${redact_quote(requestId)}` : '',
    ];
}

;// CONCATENATED MODULE: ./src/github/tokens/revoke.ts





const REVOCATION_BUDGET_MS = 30_000;
/** GitHub may not know a token this young yet, and answer 401. Octokit retries that for 5 s. */
const NEW_TOKEN_MS = 6000;
/** Nobody else can have revoked a token that was never handed out, so its 401 is retried for longer. */
const NEW_UNUSED_TOKEN_MS = 20_000;
/** This never throws. It also ignores cancellation, because a cancelled job must still revoke. */
async function revokeToken(runtime, apiUrl, token, options = {}) {
    const started = uptimeMs();
    const isInvalid = (response) => provesTokenInvalid(response, options, uptimeMs() - started);
    let isWaitingForNewToken = false;
    try {
        const response = await sendToGitHub(runtime, `token ${token}`, {
            method: 'DELETE',
            url: `${apiUrl}/installation/token`,
            signal: undefined,
            isRevocation: true,
            retryBudgetMs: options.retryBudgetMs ?? REVOCATION_BUDGET_MS,
            maxBackoffMs: 1500,
            retry(attempt, byDefault) {
                isWaitingForNewToken = isBadCredentials(attempt);
                if (attempt.status === 204 || isInvalid(attempt))
                    return 'never';
                return isWaitingForNewToken ? 'until-deadline' : (byDefault ?? 'few-times');
            },
            onRetry: (text) => (isWaitingForNewToken ? runtime.log.debug(text) : runtime.log.info(text)),
        });
        if (response.status === 204)
            return { status: 'revoked' };
        if (!isInvalid(response))
            return { status: 'failed', details: responseDetails(response) };
        return { status: 'already-invalid', gitHubTime: parseTime(response.headers.date) };
    }
    catch (error) {
        const { problem, fix = '', details = [] } = failure_toMessage(error);
        return { status: 'failed', details: [problem, fix, ...details] };
    }
}
/**
 * Decides whether a token that GitHub did not revoke just now is dead anyway. Only GitHub's own
 * response counts: either its date is past the expiry, or it rejects a token that is no longer new.
 */
function provesTokenInvalid(response, { mintedAt, expiresAt, neverHandedOut }, triedForMs) {
    if (!isCertainlyGitHubError(response))
        return false;
    const gitHubTime = parseTime(response.headers.date);
    if (expiresAt !== undefined && hasExpired({ mintedAt, expiresAt }, gitHubTime))
        return true;
    const knownAgeMs = gitHubTime !== undefined && mintedAt !== undefined ? gitHubTime - mintedAt : 0;
    const isNew = Math.max(knownAgeMs, triedForMs) < (neverHandedOut ? NEW_UNUSED_TOKEN_MS : NEW_TOKEN_MS);
    return isBadCredentials(response) && !isNew;
}
function isBadCredentials(response) {
    return (response.status === 401 &&
        isCertainlyGitHubError(response) &&
        /bad credentials/i.test(gitHubMessage(response)));
}

;// CONCATENATED MODULE: ./src/lease/token-tracker.ts







const MAX_TOKENS_WITH_OWN_LINE = 3;
/**
 * Holds the tokens that one process is responsible for, and revokes them. Each token ends as
 * revoked, as already invalid, or in a warning that says until when it stays valid.
 */
class TokenTracker {
    #runtime;
    #apiUrl;
    #tracked = new Map();
    #running = new Set();
    constructor(runtime, apiUrl) {
        this.#runtime = runtime;
        this.#apiUrl = apiUrl;
    }
    add(token) {
        this.#tracked.set(token.token, { token, status: 'active' });
    }
    /** Forgets a failed revocation, so that `startRevoking` no longer skips the token. */
    allowRetry(token) {
        this.add(token);
    }
    remove({ token }) {
        this.#tracked.delete(token);
    }
    get({ token }) {
        return this.#tracked.get(token);
    }
    withStatus(...statuses) {
        const matching = [...this.#tracked.values()].filter(({ status }) => statuses.includes(status));
        return matching.map(({ token }) => token);
    }
    /** The tokens that GitHub has not confirmed as revoked or invalid. */
    get possiblyValid() {
        return this.withStatus('active', 'revoking', 'failed');
    }
    /**
     * Starts to revoke the tokens, and returns at once. A token whose revocation has started before
     * is skipped. GitHub is asked even about a token that this machine's clock shows as expired.
     */
    startRevoking(tokens, { neverHandedOut = false } = {}) {
        const notStarted = tokens.filter((token) => (this.get(token)?.status ?? 'active') === 'active');
        if (notStarted.length === 0)
            return;
        for (const token of notStarted)
            this.#tracked.set(token.token, { token, status: 'revoking' });
        const batch = this.#revokeAll(notStarted, neverHandedOut).finally(() => this.#running.delete(batch));
        this.#running.add(batch);
    }
    /** This also waits for revocations that start during the wait. */
    async finishRevoking() {
        while (this.#running.size > 0)
            await Promise.all(this.#running);
    }
    logResults() {
        const { log } = this.#runtime;
        const invalid = this.withStatus('already-invalid').length;
        const revoked = this.withStatus('revoked').length;
        if (invalid > 0) {
            log.info(`${count(invalid, 'token was', 'tokens were')} already revoked or expired.`);
        }
        if (revoked > 0)
            log.info(revoked === 1 ? 'Token revoked.' : `${revoked} tokens revoked.`);
        this.warnIfNotRevoked(this.withStatus('failed'));
    }
    warnIfNotRevoked(tokens) {
        const failures = tokens
            .map((token) => this.get(token))
            .filter((one) => one?.status === 'failed');
        const [first] = failures;
        if (!first)
            return;
        const notRevoked = failures.map(({ token }) => token);
        const reasons = failures.map(({ token, details }) => `${describeToken(token)}. ${details[0]}`);
        this.#runtime.log.warning({
            ...notRevokedWarning(notRevoked, first.details),
            fullList: failures.length > 1 ? reasons : undefined,
        });
    }
    async #revokeAll(tokens, neverHandedOut) {
        const { log } = this.#runtime;
        // The first write to stdout is slow, so masking waits until the first request has been started.
        setImmediate(() => tokens.forEach(({ token }) => log.mask(token)));
        const rateLimitMs = Math.floor((tokens.length - 1) / WRITES_PER_MINUTE) * 60_000;
        const deadline = uptimeMs() + REVOCATION_BUDGET_MS + rateLimitMs;
        const newestFirst = tokens.toSorted((a, b) => b.expiresAt - a.expiresAt);
        await mapWithProgress(log, 'Revoking tokens', newestFirst, WIDE_CONCURRENCY, async (token) => {
            const { mintedAt, expiresAt } = token;
            const options = { mintedAt, expiresAt, neverHandedOut, retryBudgetMs: deadline - uptimeMs() };
            const result = options.retryBudgetMs > 0
                ? await revokeToken(this.#runtime, this.#apiUrl, token.token, options)
                : { status: 'failed', details: ['The time for revoking ran out.'] };
            this.#tracked.set(token.token, { token, ...result });
        });
    }
}
/** One warning covers all tokens, because the runner keeps only ten warnings of a step. */
function notRevokedWarning(tokens, details) {
    const fix = "If a token may have leaked, suspend the App's installation until that time. Otherwise, let it expire.";
    const fullList = tokens.length > 1 ? tokens.map((token) => describeToken(token)) : undefined;
    if (tokens.length > MAX_TOKENS_WITH_OWN_LINE) {
        const owners = firstFew([...new Set(tokens.map(({ owner }) => owner))]);
        return {
            problem: `Could not revoke ${tokens.length} tokens, which stay valid until ${latestExpiry(tokens)} at the latest. They are for ${owners}.`,
            fix,
            details,
            fullList,
        };
    }
    const messages = tokens.map(({ owner, expiresAt }) => ({
        problem: `Could not revoke the token for ${owner}, which stays valid until ${isoTime(expiresAt)}.`,
        fix,
        details,
    }));
    return { ...combineMessages(messages), fullList };
}

;// CONCATENATED MODULE: ./src/lease/clean-up.ts









/** Stops the refresher, revokes the tokens and removes the files. It is safe to run this twice. */
async function cleanUp(runtime, state, tracker = new TokenTracker(runtime, state.apiUrl)) {
    const { log } = runtime;
    const { folder, refresherPid, skipRevoke, tokens } = state;
    const startRevoking = (some) => {
        if (!skipRevoke)
            tracker.startRevoking(some);
    };
    let refresher;
    if (folder && refresherPid) {
        // Revoking starts now, because the refresher may need some seconds to finish a mint.
        startRevoking([...tokens, ...(await readLedger(folder))]);
        const status = await stopRefresher(folder, refresherPid);
        const renewed = await readLedger(folder);
        startRevoking(renewed);
        refresher = { status, hasLostFiles: !(0,external_node_fs_namespaceObject.existsSync)(folder) || renewed.length < status.ledgerSize };
    }
    else {
        startRevoking(tokens);
    }
    if (folder) {
        removeFolderOrWarn(runtime, folder);
        // If this fails, git only loses an earlier step's token, and the job is ending anyway.
        await cleanUpGitConfig(folder, runtime.env).catch((error) => log.debug(errorMessage(error)));
    }
    await tracker.finishRevoking();
    if (refresher) {
        logRenewals(log, refresher.status);
        if (refresher.hasLostFiles) {
            if (!diedBeforeFirstRenewal(tokens, tracker))
                warnAboutRemovedFiles(runtime, state);
        }
        else if (!refresher.status.hasEnded) {
            warnAboutKilledRefresher(runtime, state);
        }
    }
    tracker.logResults();
    if (skipRevoke)
        log.info('Token revocation was skipped.');
    else if (tokens.length === 0)
        log.info('There is no live token to revoke.');
}
function removeFolderOrWarn({ log }, folder) {
    try {
        removeFolder(folder);
    }
    catch (error) {
        log.warning({
            problem: `Could not remove the folder ${folder}.`,
            fix: 'Remove it yourself if this machine is used again, because it holds copies of the tokens.',
            details: [errorMessage(error)],
        });
    }
}
/**
 * Returns true if GitHub found every token invalid before its first renewal was due. No renewed
 * token can exist then, so missing files need no warning. This happens when post runs twice.
 */
function diedBeforeFirstRenewal(tokens, tracker) {
    return tokens.every((token) => {
        const result = tracker.get(token);
        if (result?.status !== 'already-invalid' || result.gitHubTime === undefined)
            return false;
        return result.gitHubTime < renewalTime(token, result.gitHubTime);
    });
}

;// CONCATENATED MODULE: ./src/base/input-value.ts
const actionInputName = (input) => `\`${input}\``;

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = require("node:http");
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_namespaceObject);
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = require("node:https");
var external_node_https_default = /*#__PURE__*/__nccwpck_require__.n(external_node_https_namespaceObject);
;// CONCATENATED MODULE: external "node:tls"
const external_node_tls_namespaceObject = require("node:tls");
var external_node_tls_default = /*#__PURE__*/__nccwpck_require__.n(external_node_tls_namespaceObject);
;// CONCATENATED MODULE: ./src/net/tunnel.ts



/** The proxy answered with a status of its own, and did not pass the request on. */
class ProxyRefusal extends Error {
    status;
    constructor(status) {
        super(`the proxy answered ${status}`);
        this.status = status;
    }
}
/** Reaches TLS servers through a proxy's CONNECT method. */
class TunnelAgent extends (external_node_https_default()).Agent {
    #proxy;
    constructor(proxy, options) {
        super(options);
        this.#proxy = proxy;
    }
    createConnection(options, done) {
        const { url, headers } = this.#proxy;
        const host = options.host?.includes(':') ? `[${options.host}]` : options.host;
        const authority = `${host}:${options.port}`;
        const fail = (error) => done?.(error, undefined);
        (url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default()))
            .request(url, {
            method: 'CONNECT',
            path: authority,
            headers: { ...headers, host: authority },
            servername: serverName(url),
            agent: false,
            signal: options.tunnelSignal,
        })
            .on('connect', ({ statusCode = 0 }, socket) => {
            if (statusCode !== 200) {
                socket.destroy();
                return fail(new ProxyRefusal(statusCode));
            }
            // The request gets the socket only after the handshake, because Node 24.24 destroys a
            // new socket that already has bytes waiting.
            const secure = startTls(socket, options).on('error', fail);
            secure.once('secureConnect', () => done?.(null, secure));
        })
            .on('error', fail)
            .end();
    }
}
function startTls(socket, options) {
    const { host, servername, ca, allowPartialTrustChain, cert, key, tunnelSignal } = options;
    const secure = external_node_tls_default().connect({
        socket,
        host: host ?? undefined,
        servername,
        ca,
        allowPartialTrustChain,
        cert,
        key,
    });
    const cancel = () => void secure.destroy(new Error('The TLS handshake was cancelled.'));
    tunnelSignal?.addEventListener('abort', cancel);
    return secure.once('secureConnect', () => tunnelSignal?.removeEventListener('abort', cancel));
}
/** Without a server name, Node would check a TLS proxy's certificate against the Host header. */
function serverName({ hostname }) {
    const isIpAddress = /^[\d.]+$|^\[/.test(hostname);
    return isIpAddress ? '' : hostname;
}

;// CONCATENATED MODULE: ./src/net/errors.ts



/** Explains why a request got no response, and says whether another attempt could help. */
function explainConnectionError(error, { url, tls = {} }, proxy) {
    const server = new URL(url).origin + (proxy ? ` through the proxy ${proxy.url.origin}` : '');
    if (error instanceof ProxyRefusal)
        return explainProxyRefusal(server, error.status);
    const code = failure_errorCode(error);
    const setting = proxy ? 'https_proxy or http_proxy' : 'the URL';
    // A TLS alert means that the server rejected our client certificate.
    const mayWantCertificate = tls.rejectedClientFix && /alert handshake/.test(errorMessage(error));
    if (/ALERT_(.*CERT|UNKNOWN_CA)/.test(code) || mayWantCertificate) {
        return {
            problem: `Could not connect to ${server}: the server wants a client certificate that it trusts.`,
            fix: tls.rejectedClientFix ?? 'Use an address that needs no client certificate.',
            retry: 'never',
        };
    }
    if (code.includes('ALTNAME')) {
        return {
            problem: `Could not connect to ${server}: the TLS certificate is for another host.`,
            fix: tls.wrongNameFix ??
                `Check the host name in ${proxy ? 'the URL, and in https_proxy' : 'the URL'}.`,
            retry: 'never',
        };
    }
    if (/CERT.*(EXPIRED|NOT_YET_VALID)/.test(code)) {
        return {
            problem: `Could not connect to ${server}: the TLS certificate has expired or is not valid yet.`,
            fix: "Check the certificate's dates, and this machine's clock.",
            retry: 'never',
        };
    }
    if (/CERT|SELF_SIGNED|UNABLE_TO_(GET|VERIFY)|INVALID_(CA|PURPOSE)/.test(code)) {
        return {
            problem: `Could not connect to ${server}: the TLS certificate is not trusted.`,
            fix: tls.untrustedServerFix ??
                "For a private CA, set NODE_EXTRA_CA_CERTS to the path of the CA's PEM file.",
            retry: 'never',
        };
    }
    if (code === 'EPROTO' || code.startsWith('ERR_SSL')) {
        return {
            problem: `Could not connect to ${server}: the TLS handshake failed.`,
            fix: `Check the scheme and port in ${setting}.`,
            retry: 'few-times',
        };
    }
    if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
        return {
            problem: `Could not connect to ${server}: the DNS look-up failed.`,
            fix: `Check the host name in ${setting}.`,
            retry: 'few-times',
        };
    }
    if (code === 'ECONNREFUSED' || code.startsWith('HPE_')) {
        return {
            problem: `Could not connect to ${server}: no HTTP server answers on that port.`,
            fix: `Check the host and port in ${setting}.`,
            retry: 'few-times',
        };
    }
    // Node's other ERR_ codes mean that Node refused to send the request.
    if (code.startsWith('ERR_') && !code.startsWith('ERR_SOCKET')) {
        return {
            problem: `Could not send a request to ${server}.`,
            fix: 'Check the URL and the credentials for a line break or another unusual character.',
            retry: 'never',
        };
    }
    return {
        problem: `Got no response from ${server}.`,
        fix: 'Check the firewall, https_proxy and the status of the service.',
        retry: 'until-deadline',
    };
}
/** Returns Node's own words and error code. */
function quoteError(error) {
    const code = failure_errorCode(error);
    const words = redact_quote(errorMessage(error) || code);
    return words.includes(code) ? words : `${words} (${code})`;
}
function explainProxyRefusal(server, status) {
    const isWrongLogin = status === 401 || status === 407;
    return {
        problem: `Could not connect to ${server}: the proxy answered ${status}.`,
        fix: isWrongLogin
            ? 'Check the user and password in https_proxy or http_proxy.'
            : 'Allow this host in the proxy, or add the host to no_proxy.',
        retry: status >= 500 || status === 429 ? 'until-deadline' : 'never',
    };
}
/**
 * Explains a response that `service` itself would not send, such as a gateway's login page.
 * `action` completes "Could not ...". The body may hold secrets, so only a page's title is shown.
 */
function unexpectedResponse(service, action, response) {
    const { status, headers, text } = response;
    const { origin, pathname } = new URL(response.url);
    if (headers.location && status >= 300 && status < 400) {
        return {
            problem: `Could not ${action}: the server answered with a redirect, which was not followed.`,
            fix: `Credentials are never sent on to another origin. If ${service} is at the new address, use that address.`,
            details: [
                `${origin}${pathname} answered ${status}, with the new address ${quote(headers.location.split('?')[0] ?? '')}.`,
            ],
        };
    }
    const contentType = quote(headers['content-type'] ?? 'no content type');
    const title = /<title>([^<]{1,200})</i.exec(text.slice(0, 4096))?.[1];
    return {
        problem: `Could not ${action}: the response is not from ${service}, or is corrupted.`,
        fix: 'Check the URL, and any proxy or gateway on the way.',
        details: [
            `${origin}${pathname} answered ${status} with ${contentType}${title ? `, titled ${quote(title)}` : ''}.`,
        ],
    };
}
/** Go and nginx answer a plain HTTP request on a TLS port with these words. */
const HTTP_ON_TLS_PORT = /Client sent an HTTP request to an HTTPS server|The plain HTTP request was sent to HTTPS port/;
function explainHttpOnTlsPort({ url, status, text }) {
    const { protocol, host } = new URL(url);
    const words = protocol === 'http:' && status === 400 && HTTP_ON_TLS_PORT.exec(text)?.[0];
    if (!words)
        return undefined;
    return {
        problem: `Could not connect to http://${host}: the server expects HTTPS.`,
        fix: 'Write https:// in place of http:// in its address.',
        details: [`The server answered 400: "${words}"`],
    };
}

;// CONCATENATED MODULE: ./src/net/proxy.ts


function isLoopback(url) {
    return /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(url.hostname);
}
/** Chooses the proxy for `target` by the same rules as the Actions runner. */
function proxyFor(target, env) {
    const read = (name) => (env[name] || env[name.toUpperCase()] || '').trim();
    const variable = target.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const value = read(variable);
    const noProxy = read('no_proxy')
        .split(',')
        .map((entry) => entry.trim().toLowerCase());
    if (!value || isLoopback(target) || noProxy.some((entry) => matches(entry, target))) {
        return undefined;
    }
    const address = value.includes('://') ? value : `http://${value}`;
    // If a password has an unescaped / ? # or \, the URL parser takes a part of it for the host.
    if (!/^https?:\/\/[^/?#\\]*([/?#][^@]*)?$/i.test(address) || !URL.canParse(address)) {
        throw new failure_Failure({
            problem: `The variable ${env[variable] ? variable : variable.toUpperCase()} is not a usable proxy URL.`,
            fix: 'Write http://host:port or http://user:password@host:port, with special characters percent-encoded.',
        });
    }
    const { origin, username, password } = new URL(address);
    const login = Buffer.from(`${decode(username)}:${decode(password)}`).toString('base64');
    return {
        url: new URL(origin),
        headers: username || password ? { 'proxy-authorization': `Basic ${login}` } : {},
        noProxyWarning: wildcardWarning(noProxy, target),
    };
}
function matches(entry, target) {
    const targetPort = target.port || (target.protocol === 'https:' ? '443' : '80');
    const [host = '', port] = entry.split(':');
    if (host === '*')
        return true;
    // The runner ignores IPv4 entries.
    if (/^[\d.]*$/.test(host) || (port && port !== targetPort))
        return false;
    return host.startsWith('.')
        ? target.hostname.endsWith(host)
        : target.hostname === host || target.hostname.endsWith(`.${host}`);
}
/** Some tools accept `*.example.com` in no_proxy, but the runner does not. */
function wildcardWarning(noProxy, target) {
    const entry = noProxy.find((one) => one.startsWith('*') && matches(one.slice(1), target));
    if (!entry)
        return undefined;
    return {
        problem: `The no_proxy entry ${redact_quote(entry)} matches nothing, so ${target.hostname} is reached through the proxy.`,
        fix: `Write ${redact_quote(entry.slice(1))}, without the star.`,
    };
}
function decode(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}

;// CONCATENATED MODULE: ./src/net/rate-limit.ts


/** GitHub's limits last an hour. A longer pause is a server's mistake, and would stop renewal. */
const MAX_PAUSE_MS = 3_600_000;
function isRateLimit({ status, headers, json }) {
    if (status === 429)
        return true;
    return (status === 403 &&
        (headers['retry-after'] !== undefined ||
            headers['x-ratelimit-remaining'] === '0' ||
            /rate limit/i.test(stringAt(json, 'message'))));
}
/** Returns how long the response asks the client to wait, or 0 if it does not ask. */
function requestedWaitMs(response, attempt = 1) {
    const { 'retry-after': retryAfter = '', 'x-ratelimit-reset': reset = '' } = response.headers;
    if (/^\d+(\.\d+)?$/.test(retryAfter))
        return Number(retryAfter) * 1000;
    // A time is compared with the response's own date, because this machine's clock may be wrong.
    const now = parseTime(response.headers.date) ?? Date.now();
    const retryAt = parseTime(retryAfter);
    if (retryAt !== undefined)
        return Math.max(retryAt - now, 0);
    if (!isRateLimit(response))
        return 0;
    if (response.headers['x-ratelimit-remaining'] === '0' && /^[1-9][\d.]*$/.test(reset)) {
        return Math.max(parseInt(reset) * 1000 - now, 0);
    }
    // For a secondary limit that names no time, GitHub asks for a minute, doubled at each attempt.
    const isSecondary = /secondary rate limit/i.test(stringAt(response.json, 'message'));
    return isSecondary ? 60_000 * 2 ** (attempt - 1) : 0;
}
/** When a server asks one request to wait, all requests to that server wait. */
class RateLimitPause {
    /** The number of requests that the server has answered with success. */
    successCount = 0;
    /** The response that asked for the current pause. */
    response;
    #endsAt = 0;
    get remainingMs() {
        return Math.max(this.#endsAt - uptimeMs(), 0);
    }
    record(response, waitMs) {
        if (response.status < 400)
            this.successCount += 1;
        const pauseMs = Math.min(waitMs, MAX_PAUSE_MS);
        if (pauseMs <= this.remainingMs)
            return;
        this.#endsAt = uptimeMs() + pauseMs;
        this.response = response;
    }
}

;// CONCATENATED MODULE: ./src/net/retry-budget.ts

const DEFAULT_RETRY_BUDGET_MS = 180_000;
/** An attempt is not started with less time than this, because it would only time out. */
const MIN_ATTEMPT_MS = 1000;
/** The time that one request has left for its attempts and waits. */
class RetryBudget {
    #request;
    #pause;
    #endsAt = 0;
    #extraBudgetMs = 0;
    #successCountAtStart = 0;
    constructor(request, pause) {
        this.#request = request;
        this.#pause = pause;
        this.#start();
    }
    get remainingMs() {
        return this.#endsAt - uptimeMs();
    }
    /**
     * A rate limit that lets other requests through is a queue and not an outage, so the budget
     * starts again. A revocation keeps its deadline, because the job is ending.
     */
    restartIfOthersSucceeded() {
        if (this.#request.isRevocation)
            return false;
        if (this.#pause.successCount === this.#successCountAtStart)
            return false;
        this.#start();
        return true;
    }
    /** Extends the deadline by a wait that the server asked for, as long as the extra budget lasts. */
    extendForRetryAfter(waitMs) {
        if (waitMs > this.#extraBudgetMs)
            return;
        this.#extraBudgetMs -= waitMs;
        this.#endsAt += waitMs;
    }
    allowsAttemptAfter(waitMs) {
        return waitMs + MIN_ATTEMPT_MS <= this.remainingMs;
    }
    #start() {
        const { retryBudgetMs = DEFAULT_RETRY_BUDGET_MS, retryAfterBudgetMs = 0 } = this.#request;
        this.#endsAt = uptimeMs() + retryBudgetMs;
        this.#extraBudgetMs = retryAfterBudgetMs;
        this.#successCountAtStart = this.#pause.successCount;
    }
}

;// CONCATENATED MODULE: ./src/net/transport.ts





const USER_AGENT = 'github-app-token';
const MAX_RESPONSE_BYTES = 16 * 1024 * 1024;
/** Idle connections close soon, so that the refresher never uses one that a firewall has dropped. */
const AGENT_OPTIONS = { keepAlive: true, timeout: 5000 };
/** Sends one request and reads its response. It does not retry, and follows no redirects. */
class Transport {
    #agents = new Map();
    send(request, url, proxy, timeoutMs) {
        const attempt = new AbortController();
        const cancel = () => attempt.abort(request.signal?.reason);
        if (!request.finishOnAbort)
            request.signal?.addEventListener('abort', cancel);
        const timer = setTimeout(() => {
            const error = new Error(`timed out after ${Math.round(timeoutMs / 1000)} s`);
            attempt.abort(Object.assign(error, { code: 'ETIMEDOUT' }));
        }, timeoutMs);
        return new Promise((resolve, reject) => {
            const outgoing = this.#open(request, url, proxy, attempt.signal);
            attempt.signal.addEventListener('abort', () => {
                reject(attempt.signal.reason);
                outgoing.destroy();
            });
            let hasErrorResponse = false;
            outgoing
                .on('response', (incoming) => {
                hasErrorResponse = (incoming.statusCode ?? 0) >= 400;
                readResponse(incoming, url).then(resolve, reject);
            })
                .on('error', (error) => {
                // Some servers send an error response and then reset the connection. The response
                // says more than the reset does, and `readResponse` rejects if it was cut short.
                if (!hasErrorResponse)
                    reject(error);
            })
                .end(request.body);
        }).finally(() => {
            clearTimeout(timer);
            request.signal?.removeEventListener('abort', cancel);
        });
    }
    #open({ method, headers, tls = {} }, url, proxy, tunnelSignal) {
        const options = {
            method,
            headers: { 'user-agent': USER_AGENT, ...headers },
            ca: tls.ca,
            allowPartialTrustChain: tls.ca !== undefined,
            cert: tls.cert,
            key: tls.key,
            servername: tls.servername,
            tunnelSignal,
        };
        if (!proxy)
            return this.#request(url, options);
        if (url.protocol === 'https:')
            return this.#request(url, options, proxy);
        // Plain HTTP needs no tunnel. The request goes to the proxy, with the whole URL as its path.
        return this.#request(proxy.url, {
            ...options,
            path: url.href,
            headers: { host: url.host, 'user-agent': USER_AGENT, ...headers, ...proxy.headers },
            servername: serverName(proxy.url),
        });
    }
    #request(url, options, tunnel) {
        const protocol = url.protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default());
        const agentKey = tunnel ? 'tunnel' : url.protocol;
        const agent = this.#agents.get(agentKey) ??
            (tunnel ? new TunnelAgent(tunnel, AGENT_OPTIONS) : new protocol.Agent(AGENT_OPTIONS));
        this.#agents.set(agentKey, agent);
        return protocol.request(url, { ...options, agent });
    }
}
async function readResponse(incoming, url) {
    const body = await readBody(incoming, url);
    const status = incoming.statusCode ?? 0;
    if (status === 407)
        throw new ProxyRefusal(status);
    const text = body.toString();
    const headers = Object.fromEntries(Object.entries(incoming.headers).map(([name, value]) => [name, String(value)]));
    return { url: url.href, status, headers, text, json: parseJson(text), redirected: false };
}
/** This listens for events, because `for await` on a stream would slow down the start of each job. */
function readBody(incoming, url) {
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        incoming.on('data', (chunk) => {
            chunks.push(chunk);
            size += chunk.length;
            if (size <= MAX_RESPONSE_BYTES)
                return;
            incoming.destroy(new failure_Failure({
                problem: `The response from ${url.origin}${url.pathname} is over 16 MiB.`,
                fix: 'Check the URL, and any proxy or gateway on the way.',
            }));
        });
        incoming.on('end', () => resolve(Buffer.concat(chunks)));
        incoming.on('error', reject);
    });
}

;// CONCATENATED MODULE: ./src/net/http.ts







const ATTEMPT_TIMEOUT_MS = 15_000;
const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 20_000;
const MAX_ATTEMPTS = { 'until-deadline': Infinity, 'few-times': 5, never: 1 };
const MAX_REDIRECTS = 3;
function createHttp(env, log) {
    const client = new HttpClient(env, log);
    return (request) => client.send(request);
}
function isMetadataAddress({ hostname }) {
    return /^(169\.254\.169\.254|\[fd00:ec2::254\]|metadata(\.google\.internal)?\.?)$/.test(hostname);
}
/**
 * Every request goes through this client, which handles proxies, redirects and retries.
 *
 * By default, a 5xx status, a rate limit, a time-out or a dropped connection is retried for three
 * minutes. errors.ts gives other connection errors five attempts or one. Any other status is final.
 * A request can change this with `retry` and `retryBudgetMs`. docs/network.md has the whole table.
 */
class HttpClient {
    #env;
    #log;
    #transport = new Transport();
    #pauses = new Map();
    #hasWarnedAboutNoProxy = false;
    constructor(env, log) {
        this.#env = env;
        this.#log = log;
    }
    async send(request) {
        const url = new URL(request.url);
        refuseMetadataAddress(url, request);
        const proxy = request.bypassProxy ? undefined : this.#proxyFor(url);
        const pause = this.#pauseFor(url, request);
        const budget = new RetryBudget(request, pause);
        for (let attempt = 1;; attempt++) {
            const isPauseOver = await waitForPause(pause, budget, request.signal);
            // If the pause is too long, this request gets the response that asked for the pause. Only a
            // revocation is worth one attempt even then.
            if (!isPauseOver && pause.response && !request.isRevocation)
                return pause.response;
            const { outcome, retry, reason } = await this.#sendOnce(request, proxy, budget, attempt);
            let retryAfterMs = 0;
            if (!(outcome instanceof failure_Failure)) {
                // If other requests got through, the limit is only slowing us down, so the count starts again.
                if (isRateLimit(outcome) && budget.restartIfOthersSucceeded())
                    attempt = 1;
                if (outcome.status >= 400)
                    retryAfterMs = requestedWaitMs(outcome, attempt);
                // When one installation has used up its own limit, requests for the others need not pause.
                const isOwnLimit = request.hasOwnRateLimit && outcome.headers['x-ratelimit-remaining'] === '0';
                pause.record(outcome, isOwnLimit ? 0 : retryAfterMs);
                budget.extendForRetryAfter(retryAfterMs);
            }
            const waitMs = retryAfterMs + backoffMs(request, attempt);
            if (attempt >= MAX_ATTEMPTS[retry] || !budget.allowsAttemptAfter(waitMs)) {
                if (outcome instanceof failure_Failure)
                    throw outcome;
                return outcome;
            }
            request.signal?.throwIfAborted();
            const onRetry = request.onRetry ?? this.#log.info;
            onRetry(`${describe(request)} failed: ${reason}. Trying again in ${(waitMs / 1000).toFixed(1)} s.`);
            await wait(waitMs, request.signal);
        }
    }
    async #sendOnce(request, proxy, budget, attempt) {
        try {
            const response = await this.#followRedirects(request, proxy, budget);
            const wrongScheme = explainHttpOnTlsPort(response);
            if (wrongScheme)
                throw new failure_Failure(wrongScheme);
            const byDefault = response.status >= 500 || isRateLimit(response) ? 'until-deadline' : undefined;
            const retry = request.retry?.(response, byDefault) ?? byDefault ?? 'never';
            return { outcome: response, retry, reason: `status ${response.status}` };
        }
        catch (error) {
            if (error instanceof failure_Failure || error === request.signal?.reason)
                throw error;
            const { retry, ...message } = explainConnectionError(error, request, proxy);
            const reason = quoteError(error);
            const attempts = attempt > 1 ? ` after ${attempt} attempts` : '';
            const details = [`${describe(request)} failed${attempts}: ${reason}`];
            return {
                outcome: new failure_Failure({ ...message, details }, { cause: error }),
                retry: retry === 'never' ? retry : (request.retryWithoutResponse ?? retry),
                reason,
            };
        }
    }
    async #followRedirects(request, proxy, budget) {
        const { attemptTimeoutMs = ATTEMPT_TIMEOUT_MS } = request;
        let url = new URL(request.url);
        for (let redirects = 0;; redirects++) {
            request.signal?.throwIfAborted();
            const started = uptimeMs();
            const timeoutMs = Math.max(Math.min(attemptTimeoutMs, budget.remainingMs), 1);
            const response = await this.#transport.send(request, url, proxy, timeoutMs);
            request.onResponse?.(response);
            const requestId = response.headers['x-github-request-id'];
            this.#log.debug(`${request.method} ${url.pathname} ${response.status} in ${Math.round(uptimeMs() - started)} ms` +
                (requestId ? `, request ID ${requestId}` : ''));
            const next = redirects < MAX_REDIRECTS ? redirectTarget(request, response) : undefined;
            if (!next)
                return { ...response, redirected: redirects > 0 };
            url = next;
        }
    }
    #proxyFor(url) {
        const proxy = proxyFor(url, this.#env);
        if (proxy?.noProxyWarning && !this.#hasWarnedAboutNoProxy) {
            this.#hasWarnedAboutNoProxy = true;
            this.#log.warning(proxy.noProxyWarning);
        }
        return proxy;
    }
    #pauseFor({ origin }, { isRevocation }) {
        const key = isRevocation ? `revocations at ${origin}` : origin;
        const pause = this.#pauses.get(key) ?? new RateLimitPause();
        this.#pauses.set(key, pause);
        return pause;
    }
}
function refuseMetadataAddress(url, { allowMetadataAddress }) {
    if (!isMetadataAddress(url) || allowMetadataAddress)
        return;
    throw new failure_Failure({
        problem: `Refused to contact ${url.host}, which is a cloud's instance-metadata address.`,
        fix: "Check the configured URLs. To log in with the machine's own identity, set machine-identity.",
    });
}
/** Returns false at once if the pause lasts longer than the budget allows. */
async function waitForPause(pause, budget, signal) {
    // Another response can extend the pause during the wait.
    while (pause.remainingMs > 0 && !signal?.aborted) {
        const waitMs = pause.remainingMs;
        budget.restartIfOthersSucceeded();
        budget.extendForRetryAfter(waitMs);
        if (!budget.allowsAttemptAfter(waitMs))
            return false;
        await wait(waitMs, signal);
    }
    return true;
}
/** The query is left out, because it can hold a secret. */
function describe({ method, url }) {
    const { origin, pathname } = new URL(url);
    return `${method} ${origin}${pathname}`;
}
function backoffMs({ maxBackoffMs = MAX_BACKOFF_MS }, attempt) {
    const jitter = 0.5 + Math.random() / 2;
    return Math.min(FIRST_BACKOFF_MS * 2 ** (attempt - 1), maxBackoffMs) * jitter;
}
/** Every request carries a credential, so a redirect is followed only within the same origin. */
function redirectTarget({ method }, { status, headers: { location }, url }) {
    const followableStatuses = method === 'GET' ? [301, 302, 303, 307, 308] : [307, 308];
    if (!followableStatuses.includes(status) || !location || !URL.canParse(location, url)) {
        return undefined;
    }
    const target = new URL(location, url);
    return target.origin === new URL(url).origin ? target : undefined;
}

;// CONCATENATED MODULE: ./src/net/runtime.ts



function createRuntime(env, log, nameOf = actionInputName, clockOffsetMs = 0) {
    return { env, log, nameOf, clock: new Clock(clockOffsetMs), http: createHttp(env, log) };
}
function withRequestDefaults(runtime, defaults) {
    const http = (request) => runtime.http({ ...defaults, ...request });
    return { ...runtime, http, signal: defaults.signal ?? runtime.signal };
}

;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_namespaceObject.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = require("fs");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_namespaceObject.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_namespaceObject.appendFileSync(filePath, `${toCommandValue(message)}${external_os_namespaceObject.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_namespaceObject.EOL}${convertedValue}${external_os_namespaceObject.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return file_command_issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    command_issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    command_issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_namespaceObject.EOL);
    command_issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    command_issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    command_issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_namespaceObject.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    command_issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    command_issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return __awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return file_command_issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    command_issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return __awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
;// CONCATENATED MODULE: ./src/shims/actions-core.ts
// tsconfig.json maps '@actions/core' to this file, so using any other name fails the type check.
// To use `summary`, `platform`, `getIDToken` or a path function, first remove its file from
// UNUSED_PARTS_OF_ACTIONS_CORE in scripts/bundle.js. Any other name can simply be added here.


;// CONCATENATED MODULE: ./src/base/log.ts


const MAX_UNFOLDED_LINES = 12;
// The ranges are written out because \p{Cc} takes a third of a millisecond to compile.
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\0-\x1f\x7f-\x9f\u2028\u2029]/g;
/** All text reaches the user through this log, which removes secrets and workflow commands. */
function createLog(write, { mask, fold, status } = {}) {
    const sanitize = (text) => escapeWorkflowCommands(redact_redact(text));
    const info = (text) => write('info', sanitize(text));
    function group(title, lines) {
        if (lines.length === 0)
            return;
        const writeLines = () => info(lines.join('\n'));
        if (fold && lines.length > MAX_UNFOLDED_LINES)
            fold(sanitize(title), writeLines);
        else
            writeLines();
    }
    function writeMessage(level, message) {
        write(level, sanitize(formatMessage(message)));
        group('The full list', message.fullList ?? []);
    }
    return {
        debug: (text) => write('debug', sanitize(text)),
        info,
        notice: (message) => writeMessage('notice', message),
        warning: (message) => writeMessage('warning', message),
        error: (message) => writeMessage('error', message),
        group,
        status: status && ((text) => status(sanitize(text))),
        mask(secret) {
            const lines = secret.split(/[\r\n]+/).filter((line) => line.trim() !== '');
            if (lines.length > 0)
                mask?.(secret);
            for (const line of lines)
                rememberSecret(line.trim());
        },
    };
}
/** Logs the error's message. The stack trace is shown only with debug logging. */
function logFailure(log, error) {
    log.error(toMessage(error));
    if (error instanceof Error && error.stack)
        log.debug(error.stack);
}
/** The runner executes `::command` at the start of a line, and `##[command]` anywhere in a line. */
function escapeWorkflowCommands(text) {
    return text
        .split('\n')
        .map((line) => line.replace(CONTROL_CHARACTERS, ' ').replace(/^(\s*):(?=:)/, '$1: '))
        .join('\n')
        .replaceAll('##[', '## [');
}

;// CONCATENATED MODULE: ./src/action/log.ts


const runnerLog = createLog((level, text) => {
    if (level !== 'debug' || isDebug())
        actions_core_namespaceObject[level](text);
}, {
    mask: setSecret,
    fold(title, writeLines) {
        startGroup(title);
        writeLines();
        endGroup();
    },
});

;// CONCATENATED MODULE: ./src/action/state.ts



// The runner passes state to post as environment variables, which hold at most 32 K characters each
// on Windows. Each token therefore has its own entry, and one more entry holds everything else.
let savedRest = '';
let savedTokens = (/* unused pure expression or super */ null && ([]));
/** Writes only the entries that have changed, because the runner's state file is append-only. */
function state_saveState({ tokens: allTokens, ...rest }) {
    const restJson = JSON.stringify(rest);
    if (restJson !== savedRest)
        core.saveState('lease', restJson);
    // Later steps can read the state, so it holds only the tokens that post will revoke.
    const tokens = rest.skipRevoke ? [] : allTokens;
    for (let index = 0; index < Math.max(tokens.length, savedTokens.length); index++) {
        // An empty value clears an entry, and ends the list for `readState`.
        if (tokens[index] !== savedTokens[index])
            core.saveState(`token_${index}`, tokens[index] ?? '');
    }
    savedRest = restJson;
    savedTokens = tokens;
}
function readState() {
    const rest = parseJson(getState('lease'));
    if (!stringAt(rest, 'apiUrl'))
        return undefined;
    const tokens = [];
    for (;;) {
        const token = parseToken(getState(`token_${tokens.length}`));
        if (!token)
            return { ...rest, tokens };
        tokens.push(token);
    }
}

;// CONCATENATED MODULE: ./src/action/post.ts






// Post reads only the state that main saved. In nested composite actions, the runner gives post
// the wrong inputs.
async function post() {
    const state = readState();
    if (!state)
        return runnerLog.info('There is no token to revoke.');
    // A cancelled job must still revoke its tokens.
    onSignals((name) => runnerLog.info(`Got ${name}. The clean-up continues.`));
    await cleanUp(createRuntime(process.env, runnerLog), state);
}
skipTeardownOnExit();
// An error is only a warning here, because a failed post would fail a job whose work is done.
post().catch((error) => runnerLog.warning({
    problem: 'The clean-up did not finish, so a token may stay valid for up to an hour.',
    fix: 'Please report this as a bug, with the line that follows.',
    details: [errorMessage(error)],
}));

module.exports = __webpack_exports__;
/******/ })()
;