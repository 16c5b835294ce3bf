/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 970:
/***/ ((module) => {

module.exports = require("./key-services.cjs");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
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
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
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
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  CannotSignAgain: () => (/* reexport */ CannotSignAgain),
  Clock: () => (/* reexport */ Clock),
  Failure: () => (/* reexport */ Failure),
  InputError: () => (/* reexport */ InputError),
  SECRET_REFERENCE: () => (/* reexport */ SECRET_REFERENCE),
  absolutePath: () => (/* reexport */ absolutePath),
  buildJwt: () => (/* reexport */ buildJwt),
  changeEnv: () => (/* reexport */ changeEnv),
  copyEnv: () => (/* reexport */ copyEnv),
  errorCode: () => (/* reexport */ errorCode),
  errorMessage: () => (/* reexport */ errorMessage),
  findKeys: () => (/* reexport */ findKeys),
  isLoopback: () => (/* reexport */ isLoopback),
  isMetadataAddress: () => (/* reexport */ isMetadataAddress),
  isReadableFile: () => (/* reexport */ isReadableFile),
  isRecord: () => (/* reexport */ isRecord),
  isoTime: () => (/* reexport */ isoTime),
  jwtClaims: () => (/* reexport */ jwtClaims),
  keyText: () => (/* reexport */ keyText),
  loadChildProcess: () => (/* reexport */ loadChildProcess),
  localSigner: () => (/* reexport */ localSigner),
  parseJson: () => (/* reexport */ json_parseJson),
  pathInHome: () => (/* reexport */ pathInHome),
  quote: () => (/* reexport */ quote),
  readBaseUrl: () => (/* reexport */ readBaseUrl),
  readCredentialFile: () => (/* reexport */ readCredentialFile),
  readKeyFile: () => (/* reexport */ readKeyFile),
  readKeys: () => (/* reexport */ readKeys),
  runAction: () => (/* reexport */ runAction),
  runCli: () => (/* reexport */ runCli),
  runRefresher: () => (/* reexport */ runRefresher),
  sha256: () => (/* reexport */ sha256),
  stringAt: () => (/* reexport */ json_stringAt),
  toMessage: () => (/* reexport */ toMessage),
  unexpectedResponse: () => (/* reexport */ unexpectedResponse),
  uptimeMs: () => (/* reexport */ uptimeMs),
  valueAt: () => (/* reexport */ valueAt),
  wait: () => (/* reexport */ wait),
  withProgress: () => (/* reexport */ withProgress)
});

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
class Failure extends Error {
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
class InputError extends Failure {
}
function formatMessage({ problem, fix, details = [] }) {
    return [problem, fix, ...details].filter(Boolean).join('\n');
}
/** Describes anything that was thrown. */
function toMessage(error) {
    if (error instanceof Failure) {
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
function errorCode(error) {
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

;// CONCATENATED MODULE: ./src/base/redact.ts
/** GitHub tokens and JWTs are recognized by their form, so they need not be remembered. */
const TOKEN = /\b(?:gh[oprsu]_|github_pat_|eyJ)[\w.-]{20,}/g;
const remembered = new Set();
/** Keeps `secret` out of every later message of this process. */
function rememberSecret(secret) {
    if (secret.length >= 6 && secret.replace(TOKEN, '') !== '')
        remembered.add(secret);
}
function redact(text) {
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
function quote(text, limit = 300) {
    const line = redact(text)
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

;// CONCATENATED MODULE: ./src/base/log.ts


const MAX_UNFOLDED_LINES = 12;
// The ranges are written out because \p{Cc} takes a third of a millisecond to compile.
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\0-\x1f\x7f-\x9f\u2028\u2029]/g;
/** All text reaches the user through this log, which removes secrets and workflow commands. */
function createLog(write, { mask, fold, status } = {}) {
    const sanitize = (text) => escapeWorkflowCommands(redact(text));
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

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = require("node:events");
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

;// CONCATENATED MODULE: ./src/github/api/limits.ts
// GitHub's secondary rate limit allows 100 concurrent requests.
/** This applies to minting, and to the look-ups before it. */
const CONCURRENCY = 8;
/** This applies to requests that are cheap for GitHub, or that each use another installation. */
const WIDE_CONCURRENCY = 24;
/** The secondary rate limit allows this many POST or DELETE requests to each route. */
const WRITES_PER_MINUTE = 180;

;// CONCATENATED MODULE: ./node_modules/universal-user-agent/index.js
function getUserAgent() {
  if (typeof navigator === "object" && "userAgent" in navigator) {
    return navigator.userAgent;
  }

  if (typeof process === "object" && process.version !== undefined) {
    return `Node.js/${process.version.substr(1)} (${process.platform}; ${
      process.arch
    })`;
  }

  return "<environment undetectable>";
}

;// CONCATENATED MODULE: ./node_modules/@octokit/endpoint/dist-bundle/index.js
// pkg/dist-src/defaults.js


// pkg/dist-src/version.js
var VERSION = "0.0.0-development";

// pkg/dist-src/defaults.js
var userAgent = `octokit-endpoint.js/${VERSION} ${getUserAgent()}`;
var DEFAULTS = {
  method: "GET",
  baseUrl: "https://api.github.com",
  headers: {
    accept: "application/vnd.github.v3+json",
    "user-agent": userAgent
  },
  mediaType: {
    format: ""
  }
};

// pkg/dist-src/util/lowercase-keys.js
function lowercaseKeys(object) {
  if (!object) {
    return {};
  }
  return Object.keys(object).reduce((newObj, key) => {
    newObj[key.toLowerCase()] = object[key];
    return newObj;
  }, {});
}

// pkg/dist-src/util/is-plain-object.js
function isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}

// pkg/dist-src/util/merge-deep.js
function mergeDeep(defaults, options) {
  const result = Object.assign({}, defaults);
  Object.keys(options).forEach((key) => {
    if (isPlainObject(options[key])) {
      if (!(key in defaults)) Object.assign(result, { [key]: options[key] });
      else result[key] = mergeDeep(defaults[key], options[key]);
    } else {
      Object.assign(result, { [key]: options[key] });
    }
  });
  return result;
}

// pkg/dist-src/util/remove-undefined-properties.js
function removeUndefinedProperties(obj) {
  for (const key in obj) {
    if (obj[key] === void 0) {
      delete obj[key];
    }
  }
  return obj;
}

// pkg/dist-src/merge.js
function merge(defaults, route, options) {
  if (typeof route === "string") {
    let [method, url] = route.split(" ");
    options = Object.assign(url ? { method, url } : { url: method }, options);
  } else {
    options = Object.assign({}, route);
  }
  options.headers = lowercaseKeys(options.headers);
  removeUndefinedProperties(options);
  removeUndefinedProperties(options.headers);
  const mergedOptions = mergeDeep(defaults || {}, options);
  if (options.url === "/graphql") {
    if (defaults && defaults.mediaType.previews?.length) {
      mergedOptions.mediaType.previews = defaults.mediaType.previews.filter(
        (preview) => !mergedOptions.mediaType.previews.includes(preview)
      ).concat(mergedOptions.mediaType.previews);
    }
    mergedOptions.mediaType.previews = (mergedOptions.mediaType.previews || []).map((preview) => preview.replace(/-preview/, ""));
  }
  return mergedOptions;
}

// pkg/dist-src/util/add-query-parameters.js
function addQueryParameters(url, parameters) {
  const separator = /\?/.test(url) ? "&" : "?";
  const names = Object.keys(parameters);
  if (names.length === 0) {
    return url;
  }
  return url + separator + names.map((name) => {
    if (name === "q") {
      return "q=" + parameters.q.split("+").map(encodeURIComponent).join("+");
    }
    return `${name}=${encodeURIComponent(parameters[name])}`;
  }).join("&");
}

// pkg/dist-src/util/extract-url-variable-names.js
var urlVariableRegex = /\{[^{}}]+\}/g;
function removeNonChars(variableName) {
  return variableName.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g, "").split(/,/);
}
function extractUrlVariableNames(url) {
  const matches = url.match(urlVariableRegex);
  if (!matches) {
    return [];
  }
  return matches.map(removeNonChars).reduce((a, b) => a.concat(b), []);
}

// pkg/dist-src/util/omit.js
function omit(object, keysToOmit) {
  const result = { __proto__: null };
  for (const key of Object.keys(object)) {
    if (keysToOmit.indexOf(key) === -1) {
      result[key] = object[key];
    }
  }
  return result;
}

// pkg/dist-src/util/url-template.js
function encodeReserved(str) {
  return str.split(/(%[0-9A-Fa-f]{2})/g).map(function(part) {
    if (!/%[0-9A-Fa-f]/.test(part)) {
      part = encodeURI(part).replace(/%5B/g, "[").replace(/%5D/g, "]");
    }
    return part;
  }).join("");
}
function encodeUnreserved(str) {
  return encodeURIComponent(str).replace(/[!'()*]/g, function(c) {
    return "%" + c.charCodeAt(0).toString(16).toUpperCase();
  });
}
function encodeValue(operator, value, key) {
  value = operator === "+" || operator === "#" ? encodeReserved(value) : encodeUnreserved(value);
  if (key) {
    return encodeUnreserved(key) + "=" + value;
  } else {
    return value;
  }
}
function isDefined(value) {
  return value !== void 0 && value !== null;
}
function isKeyOperator(operator) {
  return operator === ";" || operator === "&" || operator === "?";
}
function getValues(context, operator, key, modifier) {
  var value = context[key], result = [];
  if (isDefined(value) && value !== "") {
    if (typeof value === "string" || typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") {
      value = value.toString();
      if (modifier && modifier !== "*") {
        value = value.substring(0, parseInt(modifier, 10));
      }
      result.push(
        encodeValue(operator, value, isKeyOperator(operator) ? key : "")
      );
    } else {
      if (modifier === "*") {
        if (Array.isArray(value)) {
          value.filter(isDefined).forEach(function(value2) {
            result.push(
              encodeValue(operator, value2, isKeyOperator(operator) ? key : "")
            );
          });
        } else {
          Object.keys(value).forEach(function(k) {
            if (isDefined(value[k])) {
              result.push(encodeValue(operator, value[k], k));
            }
          });
        }
      } else {
        const tmp = [];
        if (Array.isArray(value)) {
          value.filter(isDefined).forEach(function(value2) {
            tmp.push(encodeValue(operator, value2));
          });
        } else {
          Object.keys(value).forEach(function(k) {
            if (isDefined(value[k])) {
              tmp.push(encodeUnreserved(k));
              tmp.push(encodeValue(operator, value[k].toString()));
            }
          });
        }
        if (isKeyOperator(operator)) {
          result.push(encodeUnreserved(key) + "=" + tmp.join(","));
        } else if (tmp.length !== 0) {
          result.push(tmp.join(","));
        }
      }
    }
  } else {
    if (operator === ";") {
      if (isDefined(value)) {
        result.push(encodeUnreserved(key));
      }
    } else if (value === "" && (operator === "&" || operator === "?")) {
      result.push(encodeUnreserved(key) + "=");
    } else if (value === "") {
      result.push("");
    }
  }
  return result;
}
function parseUrl(template) {
  return {
    expand: expand.bind(null, template)
  };
}
function expand(template, context) {
  var operators = ["+", "#", ".", "/", ";", "?", "&"];
  template = template.replace(
    /\{([^\{\}]+)\}|([^\{\}]+)/g,
    function(_, expression, literal) {
      if (expression) {
        let operator = "";
        const values = [];
        if (operators.indexOf(expression.charAt(0)) !== -1) {
          operator = expression.charAt(0);
          expression = expression.substr(1);
        }
        expression.split(/,/g).forEach(function(variable) {
          var tmp = /([^:\*]*)(?::(\d+)|(\*))?/.exec(variable);
          values.push(
            ...getValues(context, operator, tmp[1], tmp[2] || tmp[3])
          );
        });
        if (operator && operator !== "+") {
          var separator = ",";
          if (operator === "?") {
            separator = "&";
          } else if (operator !== "#") {
            separator = operator;
          }
          return (values.length !== 0 ? operator : "") + values.join(separator);
        } else {
          return values.join(",");
        }
      } else {
        return encodeReserved(literal);
      }
    }
  );
  if (template === "/") {
    return template;
  } else {
    return template.replace(/\/$/, "");
  }
}

// pkg/dist-src/parse.js
function parse(options) {
  let method = options.method.toUpperCase();
  let url = (options.url || "/").replace(/:([a-z]\w+)/g, "{$1}");
  let headers = Object.assign({}, options.headers);
  let body;
  let parameters = omit(options, [
    "method",
    "baseUrl",
    "url",
    "headers",
    "request",
    "mediaType"
  ]);
  const urlVariableNames = extractUrlVariableNames(url);
  url = parseUrl(url).expand(parameters);
  if (!/^http/.test(url)) {
    url = options.baseUrl + url;
  }
  const omittedParameters = Object.keys(options).filter((option) => urlVariableNames.includes(option)).concat("baseUrl");
  const remainingParameters = omit(parameters, omittedParameters);
  const isBinaryRequest = /application\/octet-stream/i.test(headers.accept);
  if (!isBinaryRequest) {
    if (options.mediaType.format) {
      headers.accept = headers.accept.split(/,/).map(
        (format) => format.replace(
          /application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/,
          `application/vnd$1$2.${options.mediaType.format}`
        )
      ).join(",");
    }
    if (url.endsWith("/graphql")) {
      if (options.mediaType.previews?.length) {
        const previewsFromAcceptHeader = headers.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g) || [];
        headers.accept = previewsFromAcceptHeader.concat(options.mediaType.previews).map((preview) => {
          const format = options.mediaType.format ? `.${options.mediaType.format}` : "+json";
          return `application/vnd.github.${preview}-preview${format}`;
        }).join(",");
      }
    }
  }
  if (["GET", "HEAD"].includes(method)) {
    url = addQueryParameters(url, remainingParameters);
  } else {
    if ("data" in remainingParameters) {
      body = remainingParameters.data;
    } else {
      if (Object.keys(remainingParameters).length) {
        body = remainingParameters;
      }
    }
  }
  if (!headers["content-type"] && typeof body !== "undefined") {
    headers["content-type"] = "application/json; charset=utf-8";
  }
  if (["PATCH", "PUT"].includes(method) && typeof body === "undefined") {
    body = "";
  }
  return Object.assign(
    { method, url, headers },
    typeof body !== "undefined" ? { body } : null,
    options.request ? { request: options.request } : null
  );
}

// pkg/dist-src/endpoint-with-defaults.js
function endpointWithDefaults(defaults, route, options) {
  return parse(merge(defaults, route, options));
}

// pkg/dist-src/with-defaults.js
function withDefaults(oldDefaults, newDefaults) {
  const DEFAULTS2 = merge(oldDefaults, newDefaults);
  const endpoint2 = endpointWithDefaults.bind(null, DEFAULTS2);
  return Object.assign(endpoint2, {
    DEFAULTS: DEFAULTS2,
    defaults: withDefaults.bind(null, DEFAULTS2),
    merge: merge.bind(null, DEFAULTS2),
    parse
  });
}

// pkg/dist-src/index.js
var endpoint = withDefaults(null, DEFAULTS);


;// CONCATENATED MODULE: ./src/shims/octokit-request.ts
// tsconfig.json maps '@octokit/request' to this file. That package builds a request and sends it with
// fetch. This file keeps only the building, because the client in src/net sends every request.

function builderFor(endpoint) {
    return { endpoint, defaults: (options) => builderFor(endpoint.defaults(options)) };
}
const octokit_request_request = builderFor(endpoint);

;// CONCATENATED MODULE: ./src/shims/unused.ts
// @actions/github and @octokit/auth-app import several large packages that we never call.
// tsconfig.json maps those packages to this file, which keeps the download small and the start fast.
function unused() {
    throw new Error('This part of a dependency is left out of the bundle: see src/shims/unused.ts.');
}
/** @actions/github asks this class for proxy agents when it is imported. */
class HttpClient {
    getAgent() {
        return undefined;
    }
    getAgentDispatcher() {
        return undefined;
    }
}
// These replace Octokit's plug-ins for `rest.*` and `paginate`.
const restEndpointMethods = () => ({});
const paginateRest = () => ({});
// Octokit and auth-app create a GraphQL client, an OAuth client and a token cache at once.
const withCustomRequest = () => ({ defaults: () => unused });
const createOAuthAppAuth = () => unused;
class Lru {
}
// These are imported and never called: undici's fetch, the other ways to authenticate, and
// auth-app's own JWT signer.


;// CONCATENATED MODULE: ./node_modules/@octokit/auth-app/dist-node/index.js
// pkg/dist-src/index.js




// pkg/dist-src/get-app-authentication.js

async function getAppAuthentication({
  appId,
  privateKey,
  timeDifference,
  createJwt
}) {
  try {
    if (createJwt) {
      const { jwt, expiresAt } = await createJwt(appId, timeDifference);
      return {
        type: "app",
        token: jwt,
        appId,
        expiresAt
      };
    }
    const authOptions = {
      id: appId,
      privateKey
    };
    if (timeDifference) {
      Object.assign(authOptions, {
        now: Math.floor(Date.now() / 1e3) + timeDifference
      });
    }
    const appAuthentication = await unused(authOptions);
    return {
      type: "app",
      token: appAuthentication.token,
      appId: appAuthentication.appId,
      expiresAt: new Date(appAuthentication.expiration * 1e3).toISOString()
    };
  } catch (error) {
    if (privateKey === "-----BEGIN RSA PRIVATE KEY-----") {
      throw new Error(
        "The 'privateKey` option contains only the first line '-----BEGIN RSA PRIVATE KEY-----'. If you are setting it using a `.env` file, make sure it is set on a single line with newlines replaced by '\n'"
      );
    } else {
      throw error;
    }
  }
}

// pkg/dist-src/cache.js

function getCache() {
  return new Lru(
    // cache max. 15000 tokens, that will use less than 10mb memory
    15e3,
    // Cache for 1 minute less than GitHub expiry
    1e3 * 60 * 59
  );
}
async function get(cache, options) {
  const cacheKey = optionsToCacheKey(options);
  const result = await cache.get(cacheKey);
  if (!result) {
    return;
  }
  const [
    token,
    createdAt,
    expiresAt,
    repositorySelection,
    permissionsString,
    singleFileName
  ] = result.split("|");
  const permissions = options.permissions || permissionsString.split(/,/).reduce((permissions2, string) => {
    if (/!$/.test(string)) {
      permissions2[string.slice(0, -1)] = "write";
    } else {
      permissions2[string] = "read";
    }
    return permissions2;
  }, {});
  return {
    token,
    createdAt,
    expiresAt,
    permissions,
    repositoryIds: options.repositoryIds,
    repositoryNames: options.repositoryNames,
    singleFileName,
    repositorySelection
  };
}
async function set(cache, options, data) {
  const key = optionsToCacheKey(options);
  const permissionsString = options.permissions ? "" : Object.keys(data.permissions).map(
    (name) => `${name}${data.permissions[name] === "write" ? "!" : ""}`
  ).join(",");
  const value = [
    data.token,
    data.createdAt,
    data.expiresAt,
    data.repositorySelection,
    permissionsString,
    data.singleFileName
  ].join("|");
  await cache.set(key, value);
}
function optionsToCacheKey({
  installationId,
  permissions = {},
  repositoryIds = [],
  repositoryNames = []
}) {
  const permissionsString = Object.keys(permissions).sort().map((name) => permissions[name] === "read" ? name : `${name}!`).join(",");
  const repositoryIdsString = repositoryIds.sort().join(",");
  const repositoryNamesString = repositoryNames.join(",");
  return [
    installationId,
    repositoryIdsString,
    repositoryNamesString,
    permissionsString
  ].filter(Boolean).join("|");
}

// pkg/dist-src/to-token-authentication.js
function toTokenAuthentication({
  installationId,
  token,
  createdAt,
  expiresAt,
  repositorySelection,
  permissions,
  repositoryIds,
  repositoryNames,
  singleFileName
}) {
  return Object.assign(
    {
      type: "token",
      tokenType: "installation",
      token,
      installationId,
      permissions,
      createdAt,
      expiresAt,
      repositorySelection
    },
    repositoryIds ? { repositoryIds } : null,
    repositoryNames ? { repositoryNames } : null,
    singleFileName ? { singleFileName } : null
  );
}

// pkg/dist-src/get-installation-authentication.js
async function getInstallationAuthentication(state, options, customRequest) {
  const installationId = Number(options.installationId || state.installationId);
  if (!installationId) {
    throw new Error(
      "[@octokit/auth-app] installationId option is required for installation authentication."
    );
  }
  if (options.factory) {
    const { type, factory, oauthApp, ...factoryAuthOptions } = {
      ...state,
      ...options
    };
    return factory(factoryAuthOptions);
  }
  const request = customRequest || state.request;
  return getInstallationAuthenticationConcurrently(
    state,
    { ...options, installationId },
    request
  );
}
var pendingPromises = /* @__PURE__ */ new Map();
function getInstallationAuthenticationConcurrently(state, options, request) {
  const cacheKey = optionsToCacheKey(options);
  if (pendingPromises.has(cacheKey)) {
    return pendingPromises.get(cacheKey);
  }
  const promise = getInstallationAuthenticationImpl(
    state,
    options,
    request
  ).finally(() => pendingPromises.delete(cacheKey));
  pendingPromises.set(cacheKey, promise);
  return promise;
}
async function getInstallationAuthenticationImpl(state, options, request) {
  if (!options.refresh) {
    const result = await get(state.cache, options);
    if (result) {
      const {
        token: token2,
        createdAt: createdAt2,
        expiresAt: expiresAt2,
        permissions: permissions2,
        repositoryIds: repositoryIds2,
        repositoryNames: repositoryNames2,
        singleFileName: singleFileName2,
        repositorySelection: repositorySelection2
      } = result;
      return toTokenAuthentication({
        installationId: options.installationId,
        token: token2,
        createdAt: createdAt2,
        expiresAt: expiresAt2,
        permissions: permissions2,
        repositorySelection: repositorySelection2,
        repositoryIds: repositoryIds2,
        repositoryNames: repositoryNames2,
        singleFileName: singleFileName2
      });
    }
  }
  const appAuthentication = await getAppAuthentication(state);
  const payload = {
    installation_id: options.installationId,
    mediaType: {
      previews: ["machine-man"]
    },
    headers: {
      authorization: `bearer ${appAuthentication.token}`
    }
  };
  if (options.repositoryIds) {
    Object.assign(payload, { repository_ids: options.repositoryIds });
  }
  if (options.repositoryNames) {
    Object.assign(payload, {
      repositories: options.repositoryNames
    });
  }
  if (options.permissions) {
    Object.assign(payload, { permissions: options.permissions });
  }
  const {
    data: {
      token,
      expires_at: expiresAt,
      repositories,
      permissions: permissionsOptional,
      repository_selection: repositorySelectionOptional,
      single_file: singleFileName
    }
  } = await request(
    "POST /app/installations/{installation_id}/access_tokens",
    payload
  );
  const permissions = permissionsOptional || {};
  const repositorySelection = repositorySelectionOptional || "all";
  const repositoryIds = repositories ? repositories.map((r) => r.id) : void 0;
  const repositoryNames = repositories ? repositories.map((repo) => repo.name) : void 0;
  const createdAt = (/* @__PURE__ */ new Date()).toISOString();
  const cacheOptions = {
    token,
    createdAt,
    expiresAt,
    repositorySelection,
    permissions,
    repositoryIds,
    repositoryNames
  };
  if (singleFileName) {
    Object.assign(payload, { singleFileName });
  }
  await set(state.cache, options, cacheOptions);
  const cacheData = {
    installationId: options.installationId,
    token,
    createdAt,
    expiresAt,
    repositorySelection,
    permissions,
    repositoryIds,
    repositoryNames
  };
  if (singleFileName) {
    Object.assign(cacheData, { singleFileName });
  }
  return toTokenAuthentication(cacheData);
}

// pkg/dist-src/auth.js
async function auth(state, authOptions) {
  switch (authOptions.type) {
    case "app":
      return getAppAuthentication(state);
    case "oauth-app":
      return state.oauthApp({ type: "oauth-app" });
    case "installation":
      authOptions;
      return getInstallationAuthentication(state, {
        ...authOptions,
        type: "installation"
      });
    case "oauth-user":
      return state.oauthApp(authOptions);
    default:
      throw new Error(`Invalid auth type: ${authOptions.type}`);
  }
}

// pkg/dist-src/hook.js



// pkg/dist-src/requires-app-auth.js
var PATHS = [
  "/app",
  "/app/hook/config",
  "/app/hook/deliveries",
  "/app/hook/deliveries/{delivery_id}",
  "/app/hook/deliveries/{delivery_id}/attempts",
  "/app/installations",
  "/app/installations/{installation_id}",
  "/app/installations/{installation_id}/access_tokens",
  "/app/installations/{installation_id}/suspended",
  "/app/installation-requests",
  "/marketplace_listing/accounts/{account_id}",
  "/marketplace_listing/plan",
  "/marketplace_listing/plans",
  "/marketplace_listing/plans/{plan_id}/accounts",
  "/marketplace_listing/stubbed/accounts/{account_id}",
  "/marketplace_listing/stubbed/plan",
  "/marketplace_listing/stubbed/plans",
  "/marketplace_listing/stubbed/plans/{plan_id}/accounts",
  "/orgs/{org}/installation",
  "/repos/{owner}/{repo}/installation",
  "/users/{username}/installation",
  "/enterprises/{enterprise}/installation"
];
function routeMatcher(paths) {
  const regexes = paths.map(
    (p) => p.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/")
  );
  const regex = `^(?:${regexes.map((r) => `(?:${r})`).join("|")})$`;
  return new RegExp(regex, "i");
}
var REGEX = routeMatcher(PATHS);
function requiresAppAuth(url) {
  return !!url && REGEX.test(url.split("?")[0]);
}

// pkg/dist-src/hook.js
var FIVE_SECONDS_IN_MS = 5 * 1e3;
function isNotTimeSkewError(error) {
  return !(error.message.match(
    /'Expiration time' claim \('exp'\) is too far in the future/
  ) || error.message.match(
    /'Expiration time' claim \('exp'\) must be a numeric value representing the future time at which the assertion expires/
  ) || error.message.match(
    /'Issued at' claim \('iat'\) must be an Integer representing the time that the assertion was issued/
  ));
}
async function hook(state, request, route, parameters) {
  const endpoint = request.endpoint.merge(route, parameters);
  const url = endpoint.url;
  if (/\/login\/oauth\/access_token$/.test(url)) {
    return request(endpoint);
  }
  if (requiresAppAuth(url.replace(request.endpoint.DEFAULTS.baseUrl, ""))) {
    const { token: token2 } = await getAppAuthentication(state);
    endpoint.headers.authorization = `bearer ${token2}`;
    let response;
    try {
      response = await request(endpoint);
    } catch (error) {
      if (isNotTimeSkewError(error)) {
        throw error;
      }
      if (typeof error.response.headers.date === "undefined") {
        throw error;
      }
      const diff = Math.floor(
        (Date.parse(error.response.headers.date) - Date.parse((/* @__PURE__ */ new Date()).toString())) / 1e3
      );
      state.log.warn(error.message);
      state.log.warn(
        `[@octokit/auth-app] GitHub API time and system time are different by ${diff} seconds. Retrying request with the difference accounted for.`
      );
      const { token: token3 } = await getAppAuthentication({
        ...state,
        timeDifference: diff
      });
      endpoint.headers.authorization = `bearer ${token3}`;
      return request(endpoint);
    }
    return response;
  }
  if (unused(url)) {
    const authentication = await state.oauthApp({ type: "oauth-app" });
    endpoint.headers.authorization = authentication.headers.authorization;
    return request(endpoint);
  }
  const { token, createdAt } = await getInstallationAuthentication(
    state,
    // @ts-expect-error TBD
    {},
    request.defaults({ baseUrl: endpoint.baseUrl })
  );
  endpoint.headers.authorization = `token ${token}`;
  return sendRequestWithRetries(
    state,
    request,
    endpoint,
    createdAt
  );
}
async function sendRequestWithRetries(state, request, options, createdAt, retries = 0) {
  const timeSinceTokenCreationInMs = +/* @__PURE__ */ new Date() - +new Date(createdAt);
  try {
    return await request(options);
  } catch (error) {
    if (error.status !== 401) {
      throw error;
    }
    if (timeSinceTokenCreationInMs >= FIVE_SECONDS_IN_MS) {
      if (retries > 0) {
        error.message = `After ${retries} retries within ${timeSinceTokenCreationInMs / 1e3}s of creating the installation access token, the response remains 401. At this point, the cause may be an authentication problem or a system outage. Please check https://www.githubstatus.com for status information`;
      }
      throw error;
    }
    ++retries;
    const awaitTime = retries * 1e3;
    state.log.warn(
      `[@octokit/auth-app] Retrying after 401 response to account for token replication delay (retry: ${retries}, wait: ${awaitTime / 1e3}s)`
    );
    await new Promise((resolve) => setTimeout(resolve, awaitTime));
    return sendRequestWithRetries(state, request, options, createdAt, retries);
  }
}

// pkg/dist-src/version.js
var dist_node_VERSION = "8.3.1";

// pkg/dist-src/index.js

function createAppAuth(options) {
  if (!options.appId) {
    throw new Error("[@octokit/auth-app] appId option is required");
  }
  if (!options.privateKey && !options.createJwt) {
    throw new Error("[@octokit/auth-app] privateKey option is required");
  } else if (options.privateKey && options.createJwt) {
    throw new Error(
      "[@octokit/auth-app] privateKey and createJwt options are mutually exclusive"
    );
  }
  if ("installationId" in options && !options.installationId) {
    throw new Error(
      "[@octokit/auth-app] installationId is set to a falsy value"
    );
  }
  const log = options.log || {};
  if (typeof log.warn !== "function") {
    log.warn = console.warn.bind(console);
  }
  const request = options.request || octokit_request_request.defaults({
    headers: {
      "user-agent": `octokit-auth-app.js/${dist_node_VERSION} ${getUserAgent()}`
    }
  });
  const state = Object.assign(
    {
      request,
      cache: getCache()
    },
    options,
    options.installationId ? { installationId: Number(options.installationId) } : {},
    {
      log,
      oauthApp: createOAuthAppAuth({
        clientType: "github-app",
        clientId: options.clientId || "",
        clientSecret: options.clientSecret || "",
        request
      })
    }
  );
  return Object.assign(auth.bind(null, state), {
    hook: hook.bind(null, state)
  });
}

/* v8 ignore next - permissions are optional per OpenAPI spec, but we think that is incorrect -- @preserve */
/* v8 ignore next - repositorySelection are optional per OpenAPI spec, but we think that is incorrect -- @preserve */
/* v8 ignore start - due to skipped tests, see https://github.com/octokit/auth-app.js/pull/580 -- @preserve */
/* v8 ignore end -- @preserve */

;// CONCATENATED MODULE: ./src/shims/auth-app.ts
// tsconfig.json maps '@octokit/auth-app' to this file. Its type allows only authentication as the
// App with our own signer, because unused.ts replaces the packages that the other ways need.
// @ts-expect-error The package keeps its types in another folder, which the next line imports.

const auth_app_createAppAuth = createAppAuth;

;// CONCATENATED MODULE: ./src/shims/hide-event-path.ts
// When @actions/github is imported, it parses the event's file twice, which is slow for a large
// event. If the file is missing, it says so on stdout, where a script expects only the token.
// The variable is therefore hidden during that import.
const eventPath = process.env.GITHUB_EVENT_PATH;
delete process.env.GITHUB_EVENT_PATH;
function restoreEventPath() {
    if (eventPath !== undefined)
        process.env.GITHUB_EVENT_PATH = eventPath;
}

;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = require("fs");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: ./node_modules/@actions/github/lib/context.js


class Context {
    /**
     * Hydrate the context from the environment
     */
    constructor() {
        var _a, _b, _c;
        this.payload = {};
        if (process.env.GITHUB_EVENT_PATH) {
            if ((0,external_fs_namespaceObject.existsSync)(process.env.GITHUB_EVENT_PATH)) {
                this.payload = JSON.parse((0,external_fs_namespaceObject.readFileSync)(process.env.GITHUB_EVENT_PATH, { encoding: 'utf8' }));
            }
            else {
                const path = process.env.GITHUB_EVENT_PATH;
                process.stdout.write(`GITHUB_EVENT_PATH ${path} does not exist${external_os_namespaceObject.EOL}`);
            }
        }
        this.eventName = process.env.GITHUB_EVENT_NAME;
        this.sha = process.env.GITHUB_SHA;
        this.ref = process.env.GITHUB_REF;
        this.workflow = process.env.GITHUB_WORKFLOW;
        this.action = process.env.GITHUB_ACTION;
        this.actor = process.env.GITHUB_ACTOR;
        this.job = process.env.GITHUB_JOB;
        this.runAttempt = parseInt(process.env.GITHUB_RUN_ATTEMPT, 10);
        this.runNumber = parseInt(process.env.GITHUB_RUN_NUMBER, 10);
        this.runId = parseInt(process.env.GITHUB_RUN_ID, 10);
        this.apiUrl = (_a = process.env.GITHUB_API_URL) !== null && _a !== void 0 ? _a : `https://api.github.com`;
        this.serverUrl = (_b = process.env.GITHUB_SERVER_URL) !== null && _b !== void 0 ? _b : `https://github.com`;
        this.graphqlUrl =
            (_c = process.env.GITHUB_GRAPHQL_URL) !== null && _c !== void 0 ? _c : `https://api.github.com/graphql`;
    }
    get issue() {
        const payload = this.payload;
        return Object.assign(Object.assign({}, this.repo), { number: (payload.issue || payload.pull_request || payload).number });
    }
    get repo() {
        if (process.env.GITHUB_REPOSITORY) {
            const [owner, repo] = process.env.GITHUB_REPOSITORY.split('/');
            return { owner, repo };
        }
        if (this.payload.repository) {
            return {
                owner: this.payload.repository.owner.login,
                repo: this.payload.repository.name
            };
        }
        throw new Error("context.repo requires a GITHUB_REPOSITORY environment variable like 'owner/repo'");
    }
}
//# sourceMappingURL=context.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/github/lib/internal/utils.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


function getAuthString(token, options) {
    if (!token && !options.auth) {
        throw new Error('Parameter token or opts.auth is required');
    }
    else if (token && options.auth) {
        throw new Error('Parameters token and opts.auth may not both be specified');
    }
    return typeof options.auth === 'string' ? options.auth : `token ${token}`;
}
function getProxyAgent(destinationUrl) {
    const hc = new HttpClient();
    return hc.getAgent(destinationUrl);
}
function getProxyAgentDispatcher(destinationUrl) {
    const hc = new HttpClient();
    return hc.getAgentDispatcher(destinationUrl);
}
function getProxyFetch(destinationUrl) {
    const httpDispatcher = getProxyAgentDispatcher(destinationUrl);
    const proxyFetch = (url, opts) => __awaiter(this, void 0, void 0, function* () {
        return unused(url, Object.assign(Object.assign({}, opts), { dispatcher: httpDispatcher }));
    });
    return proxyFetch;
}
function getApiBaseUrl() {
    return process.env['GITHUB_API_URL'] || 'https://api.github.com';
}
function getUserAgentWithOrchestrationId(baseUserAgent) {
    var _a;
    const orchId = (_a = process.env['ACTIONS_ORCHESTRATION_ID']) === null || _a === void 0 ? void 0 : _a.trim();
    if (orchId) {
        const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
        const tag = `actions_orchestration_id/${sanitizedId}`;
        if (baseUserAgent === null || baseUserAgent === void 0 ? void 0 : baseUserAgent.includes(tag))
            return baseUserAgent;
        const ua = baseUserAgent ? `${baseUserAgent} ` : '';
        return `${ua}${tag}`;
    }
    return baseUserAgent;
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/before-after-hook/lib/register.js
// @ts-check

function register(state, name, method, options) {
  if (typeof method !== "function") {
    throw new Error("method for before hook must be a function");
  }

  if (!options) {
    options = {};
  }

  if (Array.isArray(name)) {
    return name.reverse().reduce((callback, name) => {
      return register.bind(null, state, name, callback, options);
    }, method)();
  }

  return Promise.resolve().then(() => {
    if (!state.registry[name]) {
      return method(options);
    }

    return state.registry[name].reduce((method, registered) => {
      return registered.hook.bind(null, method, options);
    }, method)();
  });
}

;// CONCATENATED MODULE: ./node_modules/before-after-hook/lib/add.js
// @ts-check

function addHook(state, kind, name, hook) {
  const orig = hook;
  if (!state.registry[name]) {
    state.registry[name] = [];
  }

  if (kind === "before") {
    hook = (method, options) => {
      return Promise.resolve()
        .then(orig.bind(null, options))
        .then(method.bind(null, options));
    };
  }

  if (kind === "after") {
    hook = (method, options) => {
      let result;
      return Promise.resolve()
        .then(method.bind(null, options))
        .then((result_) => {
          result = result_;
          return orig(result, options);
        })
        .then(() => {
          return result;
        });
    };
  }

  if (kind === "error") {
    hook = (method, options) => {
      return Promise.resolve()
        .then(method.bind(null, options))
        .catch((error) => {
          return orig(error, options);
        });
    };
  }

  state.registry[name].push({
    hook: hook,
    orig: orig,
  });
}

;// CONCATENATED MODULE: ./node_modules/before-after-hook/lib/remove.js
// @ts-check

function removeHook(state, name, method) {
  if (!state.registry[name]) {
    return;
  }

  const index = state.registry[name]
    .map((registered) => {
      return registered.orig;
    })
    .indexOf(method);

  if (index === -1) {
    return;
  }

  state.registry[name].splice(index, 1);
}

;// CONCATENATED MODULE: ./node_modules/before-after-hook/index.js
// @ts-check





// bind with array of arguments: https://stackoverflow.com/a/21792913
const bind = Function.bind;
const bindable = bind.bind(bind);

function bindApi(hook, state, name) {
  const removeHookRef = bindable(removeHook, null).apply(
    null,
    name ? [state, name] : [state]
  );
  hook.api = { remove: removeHookRef };
  hook.remove = removeHookRef;
  ["before", "error", "after", "wrap"].forEach((kind) => {
    const args = name ? [state, kind, name] : [state, kind];
    hook[kind] = hook.api[kind] = bindable(addHook, null).apply(null, args);
  });
}

function Singular() {
  const singularHookName = Symbol("Singular");
  const singularHookState = {
    registry: {},
  };
  const singularHook = register.bind(null, singularHookState, singularHookName);
  bindApi(singularHook, singularHookState, singularHookName);
  return singularHook;
}

function Collection() {
  const state = {
    registry: {},
  };

  const hook = register.bind(null, state);
  bindApi(hook, state);

  return hook;
}

/* harmony default export */ const before_after_hook = ({ Singular, Collection });

;// CONCATENATED MODULE: ./node_modules/@octokit/core/dist-src/version.js
const version_VERSION = "7.0.8";


;// CONCATENATED MODULE: ./node_modules/@octokit/core/dist-src/index.js






const noop = () => {
};
const consoleWarn = console.warn.bind(console);
const consoleError = console.error.bind(console);
function createLogger(logger = {}) {
  if (typeof logger.debug !== "function") {
    logger.debug = noop;
  }
  if (typeof logger.info !== "function") {
    logger.info = noop;
  }
  if (typeof logger.warn !== "function") {
    logger.warn = consoleWarn;
  }
  if (typeof logger.error !== "function") {
    logger.error = consoleError;
  }
  return logger;
}
const userAgentTrail = `octokit-core.js/${version_VERSION} ${getUserAgent()}`;
class Octokit {
  static VERSION = version_VERSION;
  static defaults(defaults) {
    const OctokitWithDefaults = class extends this {
      constructor(...args) {
        const options = args[0] || {};
        if (typeof defaults === "function") {
          super(defaults(options));
          return;
        }
        super(
          Object.assign(
            {},
            defaults,
            options,
            options.userAgent && defaults.userAgent ? {
              userAgent: `${options.userAgent} ${defaults.userAgent}`
            } : null
          )
        );
      }
    };
    return OctokitWithDefaults;
  }
  static plugins = [];
  /**
   * Attach a plugin (or many) to your Octokit instance.
   *
   * @example
   * const API = Octokit.plugin(plugin1, plugin2, plugin3, ...)
   */
  static plugin(...newPlugins) {
    const currentPlugins = this.plugins;
    const NewOctokit = class extends this {
      static plugins = currentPlugins.concat(
        newPlugins.filter((plugin) => !currentPlugins.includes(plugin))
      );
    };
    return NewOctokit;
  }
  constructor(options = {}) {
    const hook = new before_after_hook.Collection();
    const requestDefaults = {
      baseUrl: octokit_request_request.endpoint.DEFAULTS.baseUrl,
      headers: {},
      request: Object.assign({}, options.request, {
        // @ts-ignore internal usage only, no need to type
        hook: hook.bind(null, "request")
      }),
      mediaType: {
        previews: [],
        format: ""
      }
    };
    requestDefaults.headers["user-agent"] = options.userAgent ? `${options.userAgent} ${userAgentTrail}` : userAgentTrail;
    if (options.baseUrl) {
      requestDefaults.baseUrl = options.baseUrl;
    }
    if (options.previews) {
      requestDefaults.mediaType.previews = options.previews;
    }
    if (options.timeZone) {
      requestDefaults.headers["time-zone"] = options.timeZone;
    }
    this.request = octokit_request_request.defaults(requestDefaults);
    this.graphql = withCustomRequest(this.request).defaults(requestDefaults);
    this.log = createLogger(options.log);
    this.hook = hook;
    if (!options.authStrategy) {
      if (!options.auth) {
        this.auth = async () => ({
          type: "unauthenticated"
        });
      } else {
        const auth = unused(options.auth);
        hook.wrap("request", auth.hook);
        this.auth = auth;
      }
    } else {
      const { authStrategy, ...otherOptions } = options;
      const auth = authStrategy(
        Object.assign(
          {
            request: this.request,
            log: this.log,
            // we pass the current octokit instance as well as its constructor options
            // to allow for authentication strategies that return a new octokit instance
            // that shares the same internal state as the current one. The original
            // requirement for this was the "event-octokit" authentication strategy
            // of https://github.com/probot/octokit-auth-probot.
            octokit: this,
            octokitOptions: otherOptions
          },
          options.auth
        )
      );
      hook.wrap("request", auth.hook);
      this.auth = auth;
    }
    const classConstructor = this.constructor;
    for (let i = 0; i < classConstructor.plugins.length; ++i) {
      Object.assign(this, classConstructor.plugins[i](this, options));
    }
  }
  // assigned during constructor
  request;
  graphql;
  log;
  hook;
  // TODO: type `octokit.auth` based on passed options.authStrategy
  auth;
}


;// CONCATENATED MODULE: ./node_modules/@actions/github/lib/utils.js


// octokit + plugins



const context = new Context();
const baseUrl = getApiBaseUrl();
const defaults = {
    baseUrl,
    request: {
        agent: getProxyAgent(baseUrl),
        fetch: getProxyFetch(baseUrl)
    }
};
const utils_GitHub = Octokit.plugin(restEndpointMethods, paginateRest).defaults(defaults);

/**
 * Convience function to correctly format Octokit Options to pass into the constructor.
 *
 * @param     token    the repo PAT or GITHUB_TOKEN
 * @param     options  other options to set
 */
function utils_getOctokitOptions(token, options) {
    const opts = Object.assign({}, options || {}); // Shallow clone - don't mutate the object provided by the caller
    // Auth
    const auth = Utils.getAuthString(token, opts);
    if (auth) {
        opts.auth = auth;
    }
    // Orchestration ID
    const userAgent = Utils.getUserAgentWithOrchestrationId(opts.userAgent);
    if (userAgent) {
        opts.userAgent = userAgent;
    }
    return opts;
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/github/lib/github.js


const github_context = new Context();
/**
 * Returns a hydrated octokit ready to use for GitHub Actions
 *
 * @param     token    the repo PAT or GITHUB_TOKEN
 * @param     options  other options to set
 */
function getOctokit(token, options, ...additionalPlugins) {
    const GitHubWithPlugins = GitHub.plugin(...additionalPlugins);
    return new GitHubWithPlugins(getOctokitOptions(token, options));
}
//# sourceMappingURL=github.js.map
;// CONCATENATED MODULE: ./src/shims/actions-github.ts
// tsconfig.json maps '@actions/github' to this file. Its types have only the parts that work
// without the packages that unused.ts replaces, so using any other part fails the type check.
// This import must come first, because it hides GITHUB_EVENT_PATH before the package is loaded.



restoreEventPath();
/** `payload` is left out, because the event is not read at start-up. */
const actions_github_context = github_context;
/** Octokit only builds requests here. The client in src/net sends them. */
const actions_github_GitHub = utils_GitHub;

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = require("node:http");
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_namespaceObject);
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = require("node:https");
var external_node_https_default = /*#__PURE__*/__nccwpck_require__.n(external_node_https_namespaceObject);
;// CONCATENATED MODULE: ./src/base/json.ts
/** Returns undefined for invalid JSON. The parser's error would quote the text, which may be secret. */
function json_parseJson(text) {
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
function json_stringAt(value, ...path) {
    const found = valueAt(value, ...path);
    return typeof found === 'string' ? found : '';
}
/** Returns a JWT's claims without checking its signature, so use them only for messages. */
function jwtClaims(jwt) {
    return json_parseJson(Buffer.from(jwt.split('.')[1] ?? '', 'base64url').toString());
}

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
    return { url: url.href, status, headers, text, json: json_parseJson(text), redirected: false };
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
            incoming.destroy(new Failure({
                problem: `The response from ${url.origin}${url.pathname} is over 16 MiB.`,
                fix: 'Check the URL, and any proxy or gateway on the way.',
            }));
        });
        incoming.on('end', () => resolve(Buffer.concat(chunks)));
        incoming.on('error', reject);
    });
}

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

;// CONCATENATED MODULE: ./src/github/api/client.ts



/** Octokit turns a route and its parameters into a request, and the client in src/net sends it. */
class Api {
    runtime;
    host;
    #octokit = new actions_github_GitHub({ userAgent: USER_AGENT });
    constructor(runtime, host) {
        this.runtime = runtime;
        this.host = host;
    }
    /** Resolves with the last response, whatever its status. */
    async request(authorization, route, parameters, options = {}) {
        const { apiUrl } = this.host;
        // On GHES, GraphQL is at /api/graphql and not under /api/v3.
        const baseUrl = route === 'POST /graphql' ? apiUrl.replace(/\/v3$/, '') : apiUrl;
        const endpoint = this.#octokit.request.endpoint(route, {
            ...parameters,
            baseUrl,
        });
        const response = await sendToGitHub(this.runtime, authorization, {
            ...options,
            method: endpoint.method,
            url: endpoint.url,
            headers: endpoint.headers,
            body: endpoint.body ? JSON.stringify(endpoint.body) : undefined,
        });
        return response;
    }
}

;// CONCATENATED MODULE: ./src/github/api/fields.ts

// These functions check the fields of a response at run time. A field of the wrong type is treated
// as a missing field.
function asText(field) {
    return typeof field === 'string' ? field : '';
}
function asId(field) {
    const id = Number(field);
    return Number.isSafeInteger(id) && id > 0 ? id : undefined;
}
function asList(field) {
    return Array.isArray(field) ? field : undefined;
}
function asLink(field) {
    return /^https?:\/\/[\w.:/-]{1,300}$/.exec(asText(field))?.[0];
}
function asLevels(field) {
    if (!isRecord(field))
        return undefined;
    const pairs = Object.entries(field).map(([name, level]) => [name, asText(level)]);
    return Object.fromEntries(pairs.filter(([, level]) => level !== ''));
}

;// CONCATENATED MODULE: ./src/net/errors.ts



/** Explains why a request got no response, and says whether another attempt could help. */
function explainConnectionError(error, { url, tls = {} }, proxy) {
    const server = new URL(url).origin + (proxy ? ` through the proxy ${proxy.url.origin}` : '');
    if (error instanceof ProxyRefusal)
        return explainProxyRefusal(server, error.status);
    const code = errorCode(error);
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
    const code = errorCode(error);
    const words = quote(errorMessage(error) || code);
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

;// CONCATENATED MODULE: ./src/net/rate-limit.ts


/** GitHub's limits last an hour. A longer pause is a server's mistake, and would stop renewal. */
const MAX_PAUSE_MS = 3_600_000;
function isRateLimit({ status, headers, json }) {
    if (status === 429)
        return true;
    return (status === 403 &&
        (headers['retry-after'] !== undefined ||
            headers['x-ratelimit-remaining'] === '0' ||
            /rate limit/i.test(json_stringAt(json, 'message'))));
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
    const isSecondary = /secondary rate limit/i.test(json_stringAt(response.json, 'message'));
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

;// CONCATENATED MODULE: ./src/github/refusals/response.ts


// A proxy or a gateway can answer in GitHub's place. These functions tell the responses apart.
/** Returns the `message` of an error response, or ''. */
function gitHubMessage({ json }) {
    return json_stringAt(json, 'message');
}
/** This test is good enough to choose an explanation, but some gateways' errors pass it too. */
function looksLikeGitHubError(response) {
    return response.status >= 400 && gitHubMessage(response) !== '';
}
/** This stricter test is needed wherever a response decides that a token is no longer valid. */
function isCertainlyGitHubError(response) {
    const hasGitHubMark = response.headers['x-github-request-id'] !== undefined ||
        json_stringAt(response.json, 'documentation_url') !== '';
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
            ? `GitHub answered ${response.status}: ${quote(message)}`
            : `The server answered ${response.status}.`,
        requestId ? `Request ID: ${quote(requestId)}` : '',
    ];
}

;// CONCATENATED MODULE: ./src/github/refusals/explain.ts





/** GitHub has said no. After any other Failure, such as an outage, its answer is still unknown. */
class GitHubRefusal extends Failure {
}
const DAY_MS = 86_400_000;
/**
 * Explains the errors that any request can get. `action` completes "Could not ...". `fix` is the
 * advice to give if the response shows none of those errors.
 */
function requestFailure(api, response, action, fix = "Read GitHub's answer below. If it shows no cause, run the job or command again.") {
    if (isRateLimit(response))
        return new Failure(rateLimited(response, action));
    if (response.status >= 500)
        return new Failure(serverError(response, action));
    if (!looksLikeGitHubError(response) || response.status === 406) {
        const message = unexpectedResponse('GitHub', action, response);
        // On GHES, the web site answers 406 to a request that was meant for the API.
        const failure = { ...message, fix: [message.fix, apiUrlAdvice(api)].join(' ').trim() };
        return looksLikeGitHubError(response) ? new GitHubRefusal(failure) : new Failure(failure);
    }
    const message = knownRefusal(api, response, action) ?? {
        problem: `Could not ${action}: GitHub refused the request.`,
        fix,
    };
    return new GitHubRefusal({ ...message, details: responseDetails(response) });
}
/** Says how to correct `github-api-url`, or returns '' if it has the form of an API's address. */
function apiUrlAdvice({ host: { apiUrl }, runtime }) {
    const input = runtime.nameOf('github-api-url');
    if (hasPathAfterApiPrefix(apiUrl))
        return `In ${input}, remove what follows the first /api/v3.`;
    if (apiUrl === 'https://github.com')
        return `Set ${input} to https://api.github.com.`;
    if (/\/api\/v3$|\/\/api\.(github|[^.]+\.ghe)\.com$/.test(apiUrl))
        return '';
    return `For GitHub Enterprise Server, ${input} must end in /api/v3.`;
}
function hasPathAfterApiPrefix(apiUrl) {
    return apiUrl.includes('/api/v3/');
}
function notAnApiUrl(api, response) {
    return new Failure({
        problem: `The address ${api.host.apiUrl} does not answer like GitHub's API.`,
        fix: apiUrlAdvice(api) || `Check ${api.runtime.nameOf('github-api-url')}.`,
        details: responseDetails(response),
    });
}
function rateLimited(response, action) {
    const waitMs = Math.min(requestedWaitMs(response) || 60_000, DAY_MS);
    const retryAt = (parseTime(response.headers.date) ?? Date.now()) + waitMs;
    return {
        problem: `Could not ${action}: the rate limit is used up.`,
        fix: `Try again in ${Math.ceil(waitMs / 1000)} s, at ${isoTime(retryAt)}.`,
        details: responseDetails(response),
    };
}
function serverError(response, action) {
    const waitSeconds = Math.ceil(requestedWaitMs(response) / 1000);
    const when = waitSeconds > 0 ? `in ${waitSeconds} s, as the server asks` : 'later';
    return {
        problem: `Could not ${action}: ${new URL(response.url).origin} is failing.`,
        fix: `Check its status page, and try again ${when}.`,
        details: responseDetails(response),
    };
}
function knownRefusal(api, response, action) {
    const message = gitHubMessage(response);
    if (/IP allow list/i.test(message)) {
        return {
            problem: `Could not ${action}: the owner's IP allow list blocks this machine.`,
            fix: "Add this machine's address to the owner's or the App's list, or use a machine with an allowed address.",
        };
    }
    if (/suspended/i.test(message)) {
        return {
            problem: `Could not ${action}: the installation is suspended.`,
            fix: "Ask whoever suspended it, the account's owner or the App's owner, to unsuspend it.",
        };
    }
    if (/Too many repositories/i.test(message)) {
        return {
            problem: `Could not ${action}: the token would be too complex for GitHub.`,
            fix: `List the repositories that you need in ${api.runtime.nameOf('repositories')}, ask for fewer permissions, or install the App on all repositories.`,
        };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/github/refusals/jwt-rejected.ts






function isJwtRejection(response) {
    return response.status === 401 || isUnknownApp(response);
}
/** GitHub answers 404, and not 401, when no App has the JWT's numeric ID. */
function isUnknownApp(response) {
    return /^Integration not found/i.test(gitHubMessage(response));
}
function saysJwtTimeIsWrong(response) {
    return /\('(exp|iat)'\)/.test(gitHubMessage(response));
}
function jwtFailure(api, response, jwt) {
    if (!looksLikeGitHubError(response)) {
        return requestFailure(api, response, 'authenticate as the App');
    }
    // GitHub also rejects a good JWT on a path that is not one of the App's routes.
    if (hasPathAfterApiPrefix(api.host.apiUrl) && !jwt.wasAccepted)
        return notAnApiUrl(api, response);
    return new Failure({ ...explain(api, response, jwt), details: responseDetails(response) });
}
function explain(api, response, jwt) {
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
            fix: `Set ${jwt.appId.origin} to the App ID or the client ID from the App's settings page, and not to an installation ID or a name.${ghesHint} ` +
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

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: ./src/keys/signer.ts


/** A signer throws this when asking again cannot help, or would do harm. Renewal then ends. */
class CannotSignAgain extends Failure {
}
async function buildJwt(signer, claims) {
    const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
    const data = `${encode({ alg: 'RS256', typ: 'JWT' })}.${encode(claims)}`;
    return `${data}.${(await signer.sign(Buffer.from(data))).toString('base64url')}`;
}
function localSigner(key) {
    return {
        label: fingerprint(key),
        hint: 'Compare that fingerprint with those under "Private keys" on the App\'s settings page',
        sign: (data) => Promise.resolve((0,external_node_crypto_namespaceObject.sign)('sha256', data, key)),
    };
}
/** Returns the fingerprint in the form that the App's settings page shows. */
function fingerprint(key) {
    const spki = (0,external_node_crypto_namespaceObject.createPublicKey)(key).export({ type: 'spki', format: 'der' });
    return `SHA256:${sha256(spki).toString('base64')}`;
}
function sha256(data) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(data).digest();
}

;// CONCATENATED MODULE: ./src/github/app/jwt.ts


/** GitHub allows ten minutes by its own clock. Nine leave a margin for a clock that is fast. */
const LIFETIME_MS = 540_000;
/** A JWT of this age has four minutes left, which is longer than any request's retries. */
const REUSE_MS = 300_000;
/** Lets all requests share one JWT until it is old or rejected, so a key service signs only once. */
class JwtCache {
    appId;
    #keys;
    #clock;
    #current;
    constructor(keys, { clock, nameOf }) {
        this.#keys = keys;
        this.#clock = clock;
        this.appId =
            keys.kind === 'jwt'
                ? { text: issuerOf(keys.jwt), origin: `the iss of ${nameOf('jwt')}` }
                : keys.appId;
    }
    /** The key in use, or undefined if the user gave a ready JWT. */
    get signer() {
        if (this.#keys.kind === 'jwt')
            return undefined;
        return this.#current?.signer ?? this.#keys.signers[0];
    }
    get() {
        if (this.#current && !this.#isOld(this.#current))
            return this.#current;
        return this.#sign(this.#current?.signer);
    }
    /** Returns true if the JWT is old, or if the clock has been corrected since it was signed. */
    mayHaveWrongTime(jwt) {
        return this.#isOld(jwt) || Math.abs(jwt.clockOffsetMs - this.#clock.offsetMs) > 5000;
    }
    /** Replaces `jwt`, unless a concurrent request has already replaced it. */
    signAgain(jwt) {
        if (this.#current === jwt)
            this.#sign(jwt.signer);
    }
    /** Switches to a key that is not in `rejected`. Returns false if there is none. */
    tryAnotherKey(rejected) {
        if (this.#keys.kind === 'jwt')
            return false;
        // A concurrent request may have switched already.
        if (this.#current && !rejected.has(this.#current.signer))
            return true;
        const next = this.#keys.signers.find((signer) => !rejected.has(signer));
        if (next)
            this.#sign(next);
        return next !== undefined;
    }
    #isOld({ signedAt }) {
        const ageMs = this.#clock.now() - signedAt;
        // The age is negative if the clock was fast at the time of signing.
        return ageMs > REUSE_MS || ageMs < -30_000;
    }
    #sign(preferred) {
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
            if (this.#current === jwt)
                this.#current = undefined;
        });
        return jwt;
    }
}
function issuerOf(jwt) {
    const iss = valueAt(jwtClaims(jwt), 'iss');
    return typeof iss === 'number' || (typeof iss === 'string' && iss) ? String(iss) : 'unknown';
}

;// CONCATENATED MODULE: ./src/github/app/app.ts








/** A request that only helps to explain a failure must not delay that failure for long. */
const DIAGNOSIS_BUDGET_MS = 10_000;
/**
 * Sends requests as the App. auth-app authenticates them with a JWT from our own signer.
 *
 * Tokens are minted with such a request too, and not with auth-app's `type: 'installation'`. That
 * would cache them, send an empty list (which GitHub reads as "all"), and hide what was granted.
 */
class App {
    api;
    runtime;
    #jwts;
    #auth;
    /** The keys that GitHub has accepted. `undefined` stands for a JWT that the user gave. */
    #accepted = new Set();
    constructor(keys, host, runtime) {
        this.api = new Api(runtime, host);
        this.runtime = runtime;
        this.#jwts = new JwtCache(keys, runtime);
        this.#auth = auth_app_createAppAuth({
            appId: this.#jwts.appId.text,
            createJwt: async () => {
                const { token, expiresAt } = this.#jwts.get();
                return { jwt: await token, expiresAt: isoTime(expiresAt) };
            },
        });
    }
    /** Names the key in use. After a successful request, that is a key that GitHub accepts. */
    get keyLabel() {
        return this.#jwts.signer?.label ?? 'behind the given JWT';
    }
    /**
     * Resolves with the response, whatever its status, unless GitHub rejects the JWT. A rejected JWT
     * is signed once more if its time may be wrong. Then each other key is tried, and then this throws.
     */
    async request(route, parameters, options = {}) {
        const rejected = new Set();
        let hasSignedAgain = false;
        for (;;) {
            const jwt = this.#jwts.get();
            // The message alone is not enough, because GitHub may answer a wrong time with "Bad credentials".
            const shouldSignAgain = (response) => !hasSignedAgain &&
                jwt.signer !== undefined &&
                (this.#jwts.mayHaveWrongTime(jwt) || saysJwtTimeIsWrong(response));
            // GitHub sometimes rejects a key that it accepted a moment ago, and then accepts it again.
            const mayBeTransient = (response) => isJwtRejection(response) && this.#accepted.has(jwt.signer) && !shouldSignAgain(response);
            // auth-app gets the same JWT from the cache. `jwt` is kept to know which key signed it.
            const { token } = await this.#auth({ type: 'app' });
            const response = await this.api.request(`bearer ${token}`, route, parameters, {
                ...options,
                retry: (latestResponse, byDefault) => mayBeTransient(latestResponse) ? 'few-times' : options.retry?.(latestResponse, byDefault),
            });
            if (!isJwtRejection(response)) {
                if (response.status < 300 || isNotFound(response))
                    this.#accepted.add(jwt.signer);
                return response;
            }
            if (shouldSignAgain(response)) {
                hasSignedAgain = true;
                this.#jwts.signAgain(jwt);
                continue;
            }
            rejected.add(jwt.signer);
            if (isUnknownApp(response) || !this.#jwts.tryAnotherKey(rejected)) {
                throw jwtFailure(this.api, response, {
                    appId: this.#jwts.appId,
                    token,
                    signers: [...rejected].filter((signer) => signer !== undefined),
                    wasAccepted: [...rejected].some((signer) => this.#accepted.has(signer)),
                });
            }
        }
    }
    /** Sends a request that only helps to explain a failure. Returns undefined if it fails too. */
    tryRequest(route, parameters) {
        const options = { retryBudgetMs: DIAGNOSIS_BUDGET_MS };
        return this.request(route, parameters, options).catch(() => undefined);
    }
}
async function getAppInfo(app) {
    const response = await app.request('GET /app', {});
    const { json } = response;
    const id = asId(json?.id);
    if (isNotFound(response))
        throw notAnApiUrl(app.api, response);
    if (response.status !== 200 || !id)
        throw requestFailure(app.api, response, 'look up the App');
    return {
        id,
        clientId: asText(json?.client_id),
        slug: asText(json?.slug),
        name: asText(json?.name),
    };
}

;// CONCATENATED MODULE: ./src/settings/items.ts

const SPACE_OR_QUOTE = /[\s"'`\u2018\u2019\u201C\u201D]/;
function unquote(text) {
    return trimEdges(text, SPACE_OR_QUOTE);
}
/**
 * Splits a list or a map into its entries. It may be written with commas, with lines, as JSON or as
 * YAML. Anything unusual stays in its entry, for the caller to refuse. A YAML parser is not used,
 * because it would drop a repeated key, read `*` as an alias, and turn the name `1.10` into a number.
 */
function readItems(text) {
    const lines = text
        .split(/\r\n|[\r\n]|\\r|\\n/)
        .map(withoutComment)
        .filter((line) => line.trim() !== '---');
    // JSON that was encoded twice has a backslash before each quote and slash.
    const whole = unquote(lines.join('\n').replace(/\\(?=["/])/g, ''));
    const bracketed = ['[]', '{}'].includes(whole.charAt(0) + whole.slice(-1));
    return (bracketed ? whole.slice(1, -1) : whole)
        .split(/[\n,]/)
        .map((item) => unquote(item.trim().replace(/^-(\s|$)/, '')))
        .filter((item) => item !== '');
}
function withoutComment(line) {
    return line.split(/(?:^|[\s,])#/, 1)[0] ?? '';
}

;// CONCATENATED MODULE: ./src/settings/values.ts


function readId({ text, origin }) {
    if (/^[1-9]\d{0,14}$/.test(text))
        return Number(text);
    throw new InputError({
        problem: `${origin} holds ${quoteInput(text)}, which is not a numeric ID.`,
        fix: 'Write the ID with digits only.',
    });
}
/** The underscore is allowed because the logins of Enterprise Managed Users have one. */
function isAccountName(text) {
    return /^[A-Za-z0-9][\w-]{0,99}$/.test(text);
}
/** Looks for a PEM header, for the first bytes of a key or a PEM file in base64, or for long base64. */
function looksLikePrivateKey(text) {
    return (/-----BEGIN|PRIVATE KEY|MI[I-L]..[AQgw]IBA[AD]|b3BlbnNzaC1rZXkt|LS0tLS1CRUdJT/.test(text) ||
        (text.length >= 250 && /[A-Za-z0-9+/]{250}/.test(text.slice(0, 8192))));
}
/** Quotes an input for a message. In a URL, all before the last @ is hidden: it may be a password. */
function quoteInput(text) {
    // The scheme is '' for user:password@host, and undefined for text that is not like a URL.
    const scheme = /^(\w+:\/\/|(?=[^\s/@]*:))/.exec(text)?.[0];
    const at = text.lastIndexOf('@');
    return quote(scheme !== undefined && at > 0 ? `${scheme}***${text.slice(at)}` : text, 80);
}

;// CONCATENATED MODULE: ./src/settings/repositories.ts





/** GitHub allows at most this many repositories in the request for one token. */
const MAX_REPOSITORIES = 500;
/** Matches scheme://host/path and user@host:path. */
const CLONE_OR_WEB_URL = /^(?:(?:https?|ssh|git):\/\/(?:[^/@]*@)?([^/:]+)(?::\d+)?\/|[\w-]+@([^/:]+):)(.*)$/i;
/** Matches entries such as `!api`, `-acme/api` and `acme/!api`. */
const EXCLUSION = /^([!^~]|-.*\/)|\/!/;
function readEntries(inputs, serverUrl) {
    const { hostname } = new URL(serverUrl);
    const { text: list, origin } = inputs.value('repositories');
    const entries = readItems(list).map((text) => readEntry({ text, origin }, hostname));
    if (!isNonEmpty(entries))
        throw selectsNothing(inputs, 'repositories');
    return entries;
}
function readRepositoryIds(inputs) {
    const { text: list, origin } = inputs.value('repository-ids');
    const ids = [...new Set(readItems(list).map((text) => readId({ text, origin })))];
    if (!isNonEmpty(ids))
        throw selectsNothing(inputs, 'repository-ids');
    checkCount(inputs, 'repository-ids', ids.length);
    return { kind: 'ids', ids };
}
/** Turns the entries for one owner into the repositories of that owner's token. */
function repositoriesFrom(inputs, entries) {
    const byName = new Map();
    for (const { name } of entries) {
        if (!byName.has(name.toLowerCase()))
            byName.set(name.toLowerCase(), name);
    }
    const names = [...byName.values()];
    if (byName.has('*')) {
        // A repository can be named -api. Only next to '*' does that name look like an exclusion.
        const text = names.find((name) => name.startsWith('-'));
        if (text)
            throw noExclusions({ text, origin: inputs.nameOf('repositories') });
        return { kind: 'all', hasNamesToo: names.length > 1 };
    }
    if (!isNonEmpty(names))
        throw selectsNothing(inputs, 'repositories');
    checkCount(inputs, 'repositories', names.length);
    return { kind: 'names', names };
}
function selectsNothing({ nameOf }, input) {
    return new InputError({
        problem: `${nameOf(input)} is set but selects no repository, and GitHub would read that as all of them.`,
        fix: `Name at least one repository. If you mean all, set ${nameOf('repositories')} to '*'.`,
    });
}
function noExclusions({ text, origin }) {
    return new InputError({
        problem: `${origin} holds ${quoteInput(text)}, but there are no exclusions.`,
        fix: 'List the repositories that the token should cover.',
    });
}
function readEntry({ text, origin }, hostname) {
    if (EXCLUSION.test(text) && /\w/.test(text))
        throw noExclusions({ text, origin });
    const [, urlHost, sshHost, urlPath] = CLONE_OR_WEB_URL.exec(text) ?? [];
    const host = urlHost ?? sshHost;
    const isUrl = host !== undefined;
    if (isUrl && !sameName(host.replace(/^www\./i, ''), hostname)) {
        throw new InputError({
            problem: `${origin} holds ${quoteInput(text)}, which is not on ${hostname}.`,
            fix: 'Remove that entry. A token works only on the GitHub that minted it.',
        });
    }
    // A URL that was copied from the browser can end in a slash, /tree/main or /blob/main/file.
    const parts = (urlPath?.replace(/\/((tree|blob)\/[^/].*)?$/, '') ?? text).split('/');
    const lastPart = parts.pop() ?? '';
    const owner = parts.pop();
    const name = lastPart.replace(/\.git$/i, '');
    const isName = /^[\w.-]{1,100}$/.test(name) && name !== '.' && name !== '..';
    const hasValidName = isName || (lastPart === '*' && !isUrl);
    const hasValidOwner = owner === undefined ? !isUrl : isAccountName(owner);
    if (hasValidName && hasValidOwner && parts.length === 0)
        return { owner, name };
    throw new InputError({
        problem: `${origin} holds ${quoteInput(text)}, which cannot be a repository.`,
        fix: "Write name, owner/name, the repository's URL or '*', with commas or line breaks between entries.",
    });
}
function checkCount({ nameOf }, input, count) {
    if (count <= MAX_REPOSITORIES)
        return;
    throw new InputError({
        problem: `${nameOf(input)} lists ${count} repositories for one owner, and GitHub takes at most ${MAX_REPOSITORIES}.`,
        fix: `Split the list over several steps, or set ${nameOf('repositories')} to '*'.`,
    });
}

;// CONCATENATED MODULE: ./src/settings/target.ts





const MAX_OWNERS = 500;
const TARGET_INPUTS = [
    'owner',
    'repositories',
    'repository-ids',
    'installation-id',
    'enterprise',
];
/** Reads whose installations to use, and which repositories each token covers. */
function readTarget(inputs, serverUrl, current) {
    const { nameOf } = inputs;
    refuseTogether(inputs, 'enterprise', ['owner', 'repositories', 'repository-ids']);
    refuseTogether(inputs, 'repository-ids', ['repositories']);
    const owner = readAccount(inputs, 'owner');
    const enterprise = readAccount(inputs, 'enterprise');
    const entries = inputs.isGiven('repositories') ? readEntries(inputs, serverUrl) : undefined;
    const ownersInEntries = new Set(entries?.flatMap((entry) => entry.owner ?? []));
    if (owner === '*') {
        const idInput = ['repository-ids', 'installation-id'].find((name) => inputs.isGiven(name));
        if (!idInput && ownersInEntries.size === 0) {
            return { kind: 'every-owner', repositories: readRepositories(inputs, entries) };
        }
        const other = idInput ? nameOf(idInput) : `owner/name in ${nameOf('repositories')}`;
        throw new InputError({
            problem: `${nameOf('owner')} is '*', which means every owner, but ${other} belongs to one owner.`,
            fix: 'Remove one of them.',
        });
    }
    if (inputs.isGiven('installation-id')) {
        const { text, origin } = inputs.value('installation-id');
        const accounts = [
            { text: owner, origin: nameOf('owner') },
            { text: enterprise, origin: nameOf('enterprise') },
            ...[...ownersInEntries].map((name) => ({ text: name, origin: nameOf('repositories') })),
        ];
        return {
            kind: 'installation',
            id: readId({ text: unquote(text), origin }),
            accounts: accounts.filter((account) => account.text !== ''),
            mustBeEnterprise: enterprise !== '',
            repositories: readRepositories(inputs, entries),
        };
    }
    if (enterprise)
        return { kind: 'enterprise', slug: enterprise };
    const owners = readOwners(inputs, owner, entries, current);
    if (!isNonEmpty(owners))
        throw selectsNothing(inputs, 'repositories');
    return { kind: 'owners', owners, ownerInput: owner };
}
/** Returns the repositories of each token. */
function selectedRepositories(target) {
    if (target.kind === 'owners')
        return target.owners.map(({ repositories }) => repositories);
    return target.kind === 'enterprise' ? [] : [target.repositories];
}
function readOwners(inputs, ownerInput, entries, current) {
    const defaultOwner = () => ownerInput || requireCurrent(inputs, current).owner;
    if (entries)
        return groupByOwner(inputs, entries, defaultOwner);
    const isDefault = ownerInput === '';
    if (ownerInput || inputs.isGiven('repository-ids')) {
        return [
            { owner: defaultOwner(), repositories: readRepositories(inputs, undefined), isDefault },
        ];
    }
    const { owner, repo } = requireCurrent(inputs, current);
    return [{ owner, repositories: { kind: 'names', names: [repo], isDefault }, isDefault }];
}
/** Reads the repositories for a token whose account another input has chosen. */
function readRepositories(inputs, entries) {
    if (entries)
        return repositoriesFrom(inputs, entries);
    if (inputs.isGiven('repository-ids'))
        return readRepositoryIds(inputs);
    // Any text that is left here is white space, as from an unset variable in a YAML block. That must
    // not mean "all". An empty input has to, because the runner also passes '' for an omitted input.
    const whiteSpaceInput = ['repositories', 'repository-ids'].find((name) => inputs.values.get(name)?.text);
    if (whiteSpaceInput)
        throw selectsNothing(inputs, whiteSpaceInput);
    return { kind: 'all' };
}
function groupByOwner(inputs, entries, defaultOwner) {
    const groups = new Map();
    for (const entry of entries) {
        const owner = entry.owner ?? defaultOwner();
        const group = groups.get(owner.toLowerCase()) ?? { owner, entries: [] };
        group.entries.push(entry);
        groups.set(owner.toLowerCase(), group);
    }
    if (groups.size > MAX_OWNERS) {
        throw new InputError({
            problem: `${inputs.nameOf('repositories')} names ${groups.size} owners, and the limit is ${MAX_OWNERS}.`,
            fix: 'Split the list over several steps.',
        });
    }
    return [...groups.values()].map((group) => ({
        owner: group.owner,
        repositories: repositoriesFrom(inputs, group.entries),
        isDefault: !inputs.isGiven('owner') && group.entries.some((entry) => !entry.owner),
    }));
}
function readAccount(inputs, input) {
    const { text, origin } = inputs.value(input);
    const account = unquote(text).replace(/^@/, '');
    if (text === '' || isAccountName(account) || (input === 'owner' && account === '*')) {
        return account;
    }
    throw new InputError({
        problem: `${origin} holds ${quoteInput(text)}, which cannot be an account.`,
        fix: input === 'owner'
            ? `Give one login or '*'. For several owners, write owner/name or owner/* in ${inputs.nameOf('repositories')}.`
            : "Give the slug from the enterprise's URL.",
    });
}
function refuseTogether(inputs, input, others) {
    const other = others.find((name) => inputs.isGiven(name));
    if (!inputs.isGiven(input) || !other)
        return;
    throw new InputError({
        problem: `${inputs.nameOf(input)} cannot go together with ${inputs.nameOf(other)}.`,
        fix: 'Remove one of them.',
    });
}
function requireCurrent({ nameOf }, current) {
    if (current)
        return current;
    throw new InputError({
        problem: 'No owner was given, and there is no current repository in GITHUB_REPOSITORY.',
        fix: `Give ${nameOf('owner')}, or owner/name in ${nameOf('repositories')}.`,
    });
}

;// CONCATENATED MODULE: ./src/github/api/pages.ts


/** GitHub allows no larger page. */
const PAGE_SIZE = 100;
const MAX_PAGES = 500;
function paginate(log, { name, readPage, keyOf, isEnough }) {
    const found = new Map();
    const readAll = async () => {
        for (let number = 1; number <= MAX_PAGES; number++) {
            const sizeBefore = found.size;
            const page = await readPage({ per_page: PAGE_SIZE, page: number });
            if (!page)
                return undefined;
            for (const item of page.items)
                found.set(keyOf(item), item);
            const items = [...found.values()];
            if (page.items.length === 0 || !page.hasMore || isEnough?.(items, number))
                return items;
            if (found.size === sizeBefore) {
                throw new Failure({
                    problem: `Could not list ${name}: page ${number} repeats an earlier one.`,
                    fix: 'Check that any gateway or cache on the way passes the query string on.',
                });
            }
        }
        throw new Failure({
            problem: `Could not list ${name}: there are over ${MAX_PAGES} pages.`,
            fix: "Name the owners and repositories that you need, in place of '*'.",
        });
    };
    return withProgress(log, () => `Listing ${name}: ${found.size} so far`, readAll);
}

;// CONCATENATED MODULE: ./src/github/installations/installation.ts



/**
 * Validates an installation from `response`, because its names end up in file names and in git's
 * configuration. GitHub's schema allows `account` to be null, and then `requestedAccount` is used.
 */
function readInstallation(api, json, response, requestedAccount) {
    const id = asId(json?.id);
    const login = asText(json?.account?.login);
    const slug = asText(json?.account?.slug);
    const name = login || slug || requestedAccount;
    const account = name ?? `installation-${id}`;
    const appSlug = asText(json?.app_slug);
    if (response.status !== 200 || !id || !isAccountName(account) || !/^[\w.-]+$/.test(appSlug)) {
        const where = requestedAccount ? ` on ${requestedAccount}` : '';
        throw requestFailure(api, response, `look up the App's installation${where}`);
    }
    const isEnterprise = json?.target_type === 'Enterprise' || (slug !== '' && login === '');
    const accountPath = isEnterprise ? `/enterprises/${account}` : `/organizations/${account}`;
    const prefix = json?.target_type === 'User' || name === undefined ? '' : accountPath;
    return {
        id,
        account,
        hasAccountName: name !== undefined,
        accountId: asId(json?.account?.id) ?? asId(json?.target_id),
        isEnterprise,
        appSlug,
        permissions: asLevels(json?.permissions),
        selection: asText(json?.repository_selection),
        suspended: Boolean(json?.suspended_at),
        settingsUrl: asLink(json?.html_url) ?? `${api.host.serverUrl}${prefix}/settings/installations/${id}`,
    };
}

;// CONCATENATED MODULE: ./src/github/installations/list.ts









async function listInstallations(app, isEnough) {
    const name = "the App's installations";
    const installations = await paginate(app.runtime.log, {
        name,
        async readPage(query) {
            const response = await app.request('GET /app/installations', query);
            const list = asList(response.json);
            if (isNotFound(response))
                throw notAnApiUrl(app.api, response);
            if (response.status !== 200 || !list)
                throw requestFailure(app.api, response, `list ${name}`);
            return {
                items: list.map((json) => readInstallation(app.api, json, response)),
                hasMore: response.headers.link?.includes('rel="next"') ?? false,
            };
        },
        keyOf: ({ id }) => id,
        isEnough,
    });
    return installations ?? [];
}
/**
 * For many owners, a few pages of the list are quicker than one look-up for each owner. Returns the
 * installations by lower-case login. The caller looks up any owner that is missing.
 */
async function listIfManyOwners(app, owners) {
    if (owners.length <= CONCURRENCY)
        return new Map();
    const listed = await listInstallations(app, (installations, pages) => {
        const found = byLogin(installations);
        const missing = owners.filter(({ owner }) => !found.has(owner.toLowerCase()));
        // Listing stops when the remaining look-ups would take no longer than the pages have taken.
        return missing.length <= pages * CONCURRENCY;
    });
    return byLogin(listed);
}
/** Lists the installations for `owner: '*'`, which leaves out enterprises and suspended ones. */
async function listEveryOwner(app) {
    const { log, nameOf } = app.runtime;
    const isActive = ({ isEnterprise, suspended }) => !isEnterprise && !suspended;
    const listed = await listInstallations(app, (all) => all.filter(isActive).length > MAX_OWNERS);
    const active = listed.filter(isActive);
    if (active.length > MAX_OWNERS) {
        throw new Failure({
            problem: `The App has more than ${MAX_OWNERS} installations, which is too many for '*' in ${nameOf('owner')}.`,
            fix: `List the owners that you need as owner/* in ${nameOf('repositories')}.`,
        });
    }
    const skipped = listed
        .filter(({ isEnterprise, suspended }) => !isEnterprise && suspended)
        .map(({ account }) => account);
    if (skipped.length > 0) {
        log.warning({
            problem: `Skipped ${firstFew(skipped)}: the installation is suspended.`,
            fix: 'If you need a token there, ask whoever suspended the installation to unsuspend it.',
            fullList: listIfLong(skipped),
        });
    }
    return active;
}
function byLogin(installations) {
    const named = installations.filter((one) => one.hasAccountName && !one.isEnterprise);
    return new Map(named.map((one) => [one.account.toLowerCase(), one]));
}

;// CONCATENATED MODULE: ./src/github/installations/look-up.ts





// GitHub follows renames and transfers, so each look-up checks that the installation belongs to
// the account that the user named.
async function lookUpOwner(app, { owner, repositories, isDefault }) {
    const { nameOf } = app.runtime;
    if (repositories.kind === 'names') {
        const repo = repositories.names[0];
        const response = await app.request('GET /repos/{owner}/{repo}/installation', { owner, repo });
        const installation = installationIn(app, response, owner);
        if (installation && sameName(installation.account, owner))
            return installation;
        if (installation) {
            throw new GitHubRefusal({
                problem: `The repository ${owner}/${repo} has moved to ${installation.account}.`,
                fix: `Write its current owner and name in ${nameOf('repositories')}. The old name is not used, because it could mean another repository there.`,
            });
        }
        // This look-up can miss a new repository that a mint accepts, so the owner is looked up next.
    }
    const installation = await lookUpAccount(app, owner);
    if (installation)
        return installation;
    if (isDefault) {
        const advice = `${owner} is this repository's owner, which is the default. To use another account, set ${nameOf('owner')}.`;
        throw await notInstalled(app, owner, advice);
    }
    const advice = `If ${owner} is misspelt or not needed, correct or remove it. You need not list a repository that is public, because any token can read a public repository.`;
    throw await notInstalled(app, owner, advice);
}
async function lookUpAccount(app, owner) {
    // The route for users also works for organizations, but GitHub does not document that.
    const asUser = await app.request('GET /users/{username}/installation', { username: owner });
    const response = isNotFound(asUser)
        ? await app.request('GET /orgs/{org}/installation', { org: owner })
        : asUser;
    const installation = installationIn(app, response, owner);
    if (!installation || sameName(installation.account, owner))
        return installation;
    throw new GitHubRefusal({
        problem: `The account ${owner} has moved to ${installation.account}.`,
        fix: `Write ${installation.account} in place of ${owner}.`,
    });
}
async function lookUpEnterprise(app, enterprise) {
    const response = await app.request('GET /enterprises/{enterprise}/installation', { enterprise });
    const installation = installationIn(app, response, enterprise);
    if (installation)
        return { ...installation, isEnterprise: true };
    if (!app.api.host.apiUrl.endsWith('/api/v3')) {
        throw await notInstalled(app, `the enterprise ${enterprise}`, "Also check the spelling of the enterprise's slug.");
    }
    await checkApiUrl(app);
    throw new GitHubRefusal({
        problem: `Found no installation on the enterprise ${enterprise}.`,
        fix: `Some versions of GitHub Enterprise Server, such as 3.19, cannot look it up by name. Set ${app.runtime.nameOf('installation-id')} to the number at the end of the installation's settings URL.`,
        details: responseDetails(response),
    });
}
async function lookUpId(app, { id, accounts, mustBeEnterprise }) {
    const { nameOf } = app.runtime;
    const input = nameOf('installation-id');
    const response = await app.request('GET /app/installations/{installation_id}', {
        installation_id: id,
    });
    let installation = installationIn(app, response);
    if (!installation) {
        await checkApiUrl(app);
        throw new GitHubRefusal({
            problem: `The App has no installation ${id}.`,
            fix: `Set ${input} to the number at the end of the installation's settings URL. That number changes when the App is installed again.`,
            details: responseDetails(response),
        });
    }
    // If GitHub left the account out, a look-up by name shows whether the user named the right one.
    if (!installation.hasAccountName && accounts[0]) {
        const named = { ...installation, account: accounts[0].text, hasAccountName: true };
        const found = await lookUpAgain(app, named);
        if (found?.id === id)
            installation = found;
    }
    const { account, isEnterprise, hasAccountName } = installation;
    const owner = hasAccountName ? account : 'another account';
    if (mustBeEnterprise && !isEnterprise) {
        throw new GitHubRefusal({
            problem: `The installation ${id} belongs to ${owner}, which is not an enterprise.`,
            fix: `Remove ${input} or ${nameOf('enterprise')}.`,
        });
    }
    const other = accounts.find(({ text }) => !sameName(text, account));
    if (!other)
        return installation;
    throw new GitHubRefusal({
        problem: `The installation ${id} belongs to ${owner}, but ${other.origin} names ${other.text}.`,
        fix: `Remove ${input}, or correct ${other.origin}.`,
    });
}
/** Returns the account's current installation, which has a new ID if the App was installed again. */
async function lookUpAgain(app, { account, accountId, hasAccountName, isEnterprise }) {
    if (!hasAccountName)
        return undefined;
    const current = isEnterprise
        ? await lookUpEnterprise(app, account)
        : await lookUpAccount(app, account);
    const hasLoginChangedHands = accountId && current?.accountId && current.accountId !== accountId;
    return hasLoginChangedHands ? undefined : current;
}
async function notInstalled(app, account, advice) {
    const json = await checkApiUrl(app);
    const { apiUrl, serverUrl } = app.api.host;
    const slug = /^[\w.-]+$/.exec(asText(json?.slug))?.[0] ?? '<slug>';
    const appPage = asLink(json?.html_url) ??
        `${serverUrl}/${apiUrl.endsWith('/api/v3') ? 'github-apps' : 'apps'}/${slug}`;
    return new GitHubRefusal({
        problem: `The App is not installed on ${account}.`,
        fix: `Install it at ${appPage}/installations/new\n${advice}`,
    });
}
/**
 * A wrong API address also answers a look-up with 404. `GET /app` always exists, so this throws if
 * that is not found either. Otherwise it returns the App.
 */
async function checkApiUrl(app) {
    const response = await app.tryRequest('GET /app', {});
    if (response?.status === 404)
        throw notAnApiUrl(app.api, response);
    return response?.json;
}
function installationIn(app, response, requestedAccount) {
    if (isNotFound(response))
        return undefined;
    // After a redirect, the name that was asked for may no longer be the owner.
    const owner = response.redirected ? undefined : requestedAccount;
    return readInstallation(app.api, response.json, response, owner);
}

;// CONCATENATED MODULE: ./src/github/installations/find-targets.ts






/** Finds the installation for each token that the user asked for, in the order of the inputs. */
async function findMintTargets(app, target) {
    const found = await lookUpInstallations(app, target);
    for (const { installation, repositories } of found) {
        const { account, settingsUrl } = installation;
        if (installation.suspended) {
            throw new GitHubRefusal({
                problem: `The installation on ${account} is suspended.`,
                fix: `Ask whoever suspended it to unsuspend it at ${settingsUrl}`,
            });
        }
        if (installation.isEnterprise && repositories.kind !== 'all') {
            throw new GitHubRefusal({
                problem: `The installation on ${account} belongs to an enterprise, and has no repositories.`,
                fix: "Name no repositories, or use the installation on the repositories' organization.",
            });
        }
    }
    if (isNonEmpty(found))
        return found;
    throw await notInstalled(app, 'any user or organization', 'Suspended installations do not count.');
}
async function lookUpInstallations(app, target) {
    switch (target.kind) {
        case 'owners': {
            const listed = await listIfManyOwners(app, target.owners);
            const title = 'Looking up installations';
            return mapWithProgress(app.runtime.log, title, target.owners, CONCURRENCY, async (scope) => ({
                installation: listed.get(scope.owner.toLowerCase()) ?? (await lookUpOwner(app, scope)),
                repositories: scope.repositories,
                ownerAsTyped: scope.owner,
            }));
        }
        case 'every-owner': {
            const { repositories } = target;
            return (await listEveryOwner(app)).map((installation) => ({ installation, repositories }));
        }
        case 'enterprise': {
            const installation = await lookUpEnterprise(app, target.slug);
            return [{ installation, repositories: { kind: 'all' } }];
        }
        case 'installation': {
            const { repositories, accounts } = target;
            const installation = await lookUpId(app, target);
            return [{ installation, repositories, ownerAsTyped: accounts[0]?.text }];
        }
    }
}

;// CONCATENATED MODULE: ./src/settings/levels.ts
const LEVELS = ['read', 'write', 'admin'];
/** Returns a number by which levels can be compared. */
function levelRank(level) {
    if (level === undefined || level === 'none')
        return 0;
    const index = LEVELS.findIndex((known) => known === level);
    // A level that GitHub adds in future counts as the highest, so it can never pass as narrow enough.
    return index === -1 ? Infinity : index + 1;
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
    const lines = differing.flatMap(({ owner, differences }) => differences.map((difference) => `${owner}: ${quote(difference)}`));
    const distinct = [...new Set(differing.flatMap(({ differences }) => differences))];
    log.warning({
        problem: `The ${kind} for ${firstFew(owners)} differs from the request: ${quote(firstFew(distinct), 2000)}.`,
        fix: 'Check that this is the access that you need. GitHub drops a permission that cannot apply to the account, and cannot narrow the token of an enterprise.',
        fullList: listIfLong([...new Set(lines)]),
    });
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

;// CONCATENATED MODULE: ./src/github/tokens/new-token.ts







// GitHub can reject a new token for some seconds. Its API and its git servers learn of the token
// separately.
const MAX_WAIT_MS = 30_000;
/** A host that this machine cannot reach delays the step by no more than this. */
const PROBE_BUDGET_MS = 3000;
/** Retries a 401 while the token is new. A status in `alsoRetry` is retried a few times. */
function newTokenRetries(alsoRetry = []) {
    const deadline = uptimeMs() + MAX_WAIT_MS;
    return {
        maxBackoffMs: 3000,
        retry(response, byDefault) {
            if (rejectsToken(response) && uptimeMs() < deadline)
                return 'until-deadline';
            return byDefault ?? (alsoRetry.includes(response.status) ? 'few-times' : undefined);
        },
    };
}
/** Waits until the API and git both accept each token. If they do not, this only warns. */
async function waitUntilReady(api, tokens) {
    const { log, http } = api.runtime;
    const deadline = uptimeMs() + MAX_WAIT_MS;
    const options = { retryBudgetMs: PROBE_BUDGET_MS, onRetry: log.debug };
    const lateOwners = { 'the API': [], git: [] };
    const unreachable = new Set();
    async function pollUntilAccepted(service, owner, send) {
        for (let waitMs = 200; !unreachable.has(service); waitMs = Math.min(waitMs * 2, 1000)) {
            try {
                const response = await send();
                const isRejected = rejectsToken(response) || (service === 'git' && isHidden(response));
                if (!isRejected)
                    return response;
            }
            catch (error) {
                log.debug(`Not waiting for ${service}. ${errorMessage(error)}`);
                unreachable.add(service);
                break;
            }
            if (uptimeMs() > deadline) {
                lateOwners[service].push(owner);
                break;
            }
            await wait(waitMs);
        }
        return undefined;
    }
    async function waitForToken({ owner, token, permissions, repositories, }) {
        const listing = pollUntilAccepted('the API', owner, () => api.request(`token ${token}`, 'GET /installation/repositories', { per_page: 1 }, options));
        const repository = repositories.find((name) => !name.endsWith('/*')) ??
            asText(asList((await listing)?.json?.repositories)?.[0]?.full_name);
        if (permissions.contents && /^[\w-]+\/[\w.-]+$/.test(repository)) {
            const url = `${api.host.serverUrl}/${repository}.git/info/refs?service=git-upload-pack`;
            log.mask(basicAuth(token));
            // With protocol version 2, the response is a few lines and not a list of every ref.
            const headers = { authorization: `basic ${basicAuth(token)}`, 'git-protocol': 'version=2' };
            await pollUntilAccepted('git', owner, () => http({ ...options, method: 'GET', url, headers }));
        }
        await listing;
    }
    const title = 'Waiting for GitHub to accept new tokens';
    await mapWithProgress(log, title, tokens, WIDE_CONCURRENCY, waitForToken);
    for (const [service, owners] of Object.entries(lateOwners)) {
        if (owners.length === 0)
            continue;
        log.warning({
            problem: `After ${MAX_WAIT_MS / 1000} s, ${service} still does not accept the token for ${firstFew(owners)}.`,
            fix: "Its first uses may fail. If they do, check GitHub's status page and try again.",
            fullList: listIfLong(owners),
        });
    }
}
/** A 401 with an HTML page is a gateway's login page, and waiting would not help. */
function rejectsToken({ status, headers }) {
    return status === 401 && !headers['content-type']?.includes('html');
}
/** Git's servers may also treat an unknown token as one that cannot see the repository. */
function isHidden({ status, text }) {
    return status === 404 && /Repository not found/i.test(text);
}

;// CONCATENATED MODULE: ./src/github/tokens/granted-repositories.ts





/** GitHub adds `metadata` to every token that covers a repository. The rest is in case it does not. */
const REPOSITORY_PERMISSION = /^(metadata|actions|administration|checks|contents|deployments|discussions|environments|issues|packages|pages|pull_requests|repository_\w+|secrets|security_events|statuses|workflows)$/;
/** Finds out which repositories a new token covers. `json` is the response that held the token. */
async function findGrantedRepositories(api, { installation, repositories: requested }, token, permissions, json) {
    if (installation.isEnterprise)
        return [];
    if (requested.kind === 'all')
        return 'all';
    const listed = granted_repositories_readRepositories(json?.repositories, installation.account);
    if (listed?.length)
        return listed;
    // GitHub leaves the list out in two cases: the token has no repository permission, or the
    // requested list was ignored. Only the second case means that the token covers everything.
    const hasRepositoryPermission = Object.keys(permissions).some((name) => REPOSITORY_PERMISSION.test(name));
    if (!hasRepositoryPermission && json?.permissions)
        return [];
    if (hasRepositoryPermission && json?.repository_selection === 'all')
        return 'all';
    return (await listRepositories(api, installation.account, token)) ?? 'unknown';
}
/** Lists the repositories that a token covers. Returns undefined if GitHub sends no list. */
function listRepositories(api, owner, token) {
    return paginate(api.runtime.log, {
        name: `the repositories of ${owner}`,
        async readPage(query) {
            const route = 'GET /installation/repositories';
            const { json } = await api.request(`token ${token}`, route, query, newTokenRetries([403, 404]));
            const items = granted_repositories_readRepositories(json?.repositories, owner);
            const total = asId(json?.total_count) ?? Infinity;
            return (items && { items, hasMore: items.length >= PAGE_SIZE && query.page * PAGE_SIZE < total });
        },
        keyOf: ({ fullName }) => fullName,
    });
}
/** Returns undefined unless every entry has a name. The names end up in git's configuration. */
function granted_repositories_readRepositories(field, owner) {
    const list = asList(field);
    if (!list?.every((entry) => entry?.full_name || entry?.name))
        return undefined;
    return list.map((entry) => {
        const fullName = asText(entry?.full_name) || `${owner}/${asText(entry?.name)}`;
        if (/^[\w-]+\/[\w.-]+$/.test(fullName))
            return { id: asId(entry?.id), fullName };
        throw new Failure({
            problem: `GitHub's response for ${owner} lists ${quote(fullName)}, which is not a repository.`,
            fix: 'Check any proxy or gateway on the way that could change the response.',
        });
    });
}

;// CONCATENATED MODULE: ./src/settings/options.ts
// action.yml, the tables in the README and in docs/reference.md, and --help are generated from this
// file. src/cli/help.ts replaces the few descriptions that differ on the command line.
const CORE_OPTIONS = {
    'app-id': { description: "The App's numeric ID, or its client ID." },
    'client-id': { description: "The App's client ID. If it is set, `app-id` is ignored." },
    'private-key': {
        description: "The App's private key. If it holds several keys, they are tried in order.",
        secret: true,
    },
    'key-uri': {
        description: 'Where the key is kept, in place of `private-key`: in AWS, Google Cloud, Azure, Vault or a file.',
    },
    jwt: {
        description: 'An App JWT that you signed yourself, in place of the ID and the key.',
        secret: true,
    },
    owner: {
        description: "The user or organization that the token is for, or '*' for each one that has the App. Default: this repository's owner.",
    },
    repositories: {
        description: "The repositories that the token covers. Write name, owner/name, a URL, or '*' for all. Default: this repository, or all if `owner` is set.",
    },
    'repository-ids': {
        description: 'The repositories that the token covers, by ID and not by name.',
    },
    'installation-id': { description: 'The ID of the installation to use, in place of `owner`.' },
    enterprise: { description: 'The slug of an enterprise, to get a token for its installation.' },
    permissions: {
        description: "The token's permissions, as pairs such as contents: read. The value 'inherit' means all that the installation has.",
        default: 'inherit',
    },
    'bot-identity': {
        description: "Look up the ID, name and email of the App's bot user.",
        default: 'false',
    },
    'configure-git': {
        description: 'Log git in as the App, for the repositories that the token covers.',
        default: 'false',
    },
    'configure-gh': {
        description: 'Log gh in as the App. With several owners, gh gets the token of the owner that you listed first.',
        default: 'false',
    },
    'wait-until-ready': {
        description: 'Wait up to 30 seconds until GitHub accepts the new token. `configure-git` and `configure-gh` always wait.',
        default: 'false',
    },
    refresh: {
        description: 'Renew the token for git, gh and the `token-file` output, in a job that lasts over an hour.',
        default: 'false',
    },
    'skip-token-revoke': {
        description: 'Do not revoke the token at the end. It stays valid until its hour is over.',
        default: 'false',
    },
    'skip-if-no-key': {
        description: 'If no key is given, as in a fork, succeed without a token.',
        default: 'false',
    },
    'machine-identity': {
        description: "If there is no other login, log in to the key service with the machine's or pod's own identity.",
        default: 'false',
    },
    'github-api-url': {
        description: "The URL of GitHub's REST API.",
        default: '${{ github.api_url }}',
    },
};
const KEY_SERVICE_OPTIONS = {
    'aws-role-to-assume': {
        description: "The ARN of an AWS role to assume with the job's OIDC token.",
    },
    'aws-region': {
        description: "The key's AWS region, if the key is not given by its ARN. Default: AWS_REGION.",
    },
    'gcp-workload-identity-provider': {
        description: "The full name of the Google provider that accepts the job's OIDC token.",
    },
    'gcp-service-account': { description: 'The email of a Google service account to impersonate.' },
    'azure-client-id': {
        description: "The client ID of the Azure identity that accepts the job's OIDC token.",
    },
    'azure-tenant-id': { description: "The Azure identity's tenant. Default: AZURE_TENANT_ID." },
    'vault-url': { description: 'The address of Vault or OpenBao. Default: VAULT_ADDR.' },
    'vault-namespace': { description: 'The Vault namespace. Default: VAULT_NAMESPACE.' },
    'vault-auth-method': {
        description: 'How to log in to Vault: token, approle, kubernetes or jwt. By default, the other inputs decide.',
    },
    'vault-auth-mount': {
        description: "The path at which the login method is mounted. Default: the method's name.",
    },
    'vault-role': { description: 'The Vault role for a jwt or kubernetes login.' },
    'vault-audience': {
        description: "The audience of the job's OIDC token. Default: the URL of this repository's owner.",
    },
    'vault-token': { description: 'A Vault token. Default: VAULT_TOKEN.', secret: true },
    'vault-role-id': { description: 'The role ID for an AppRole login.' },
    'vault-secret-id': { description: 'The secret ID for an AppRole login.', secret: true },
    'vault-kubernetes-token-path': {
        description: "The file with the pod's service account token. Default: where Kubernetes mounts it.",
    },
};
const OPTIONS = new Map(Object.entries({ ...CORE_OPTIONS, ...KEY_SERVICE_OPTIONS }));
const PERMISSION_PREFIX = 'permission-';
/** Any `permission-*` input is accepted, because GitHub has permissions that its schema lacks. */
function isKnownInput(name) {
    return OPTIONS.has(name) || name.startsWith(PERMISSION_PREFIX);
}
const OUTPUTS = {
    token: 'The installation token. It is masked, lasts one hour, and is never renewed.',
    'installation-id': "The installation's ID.",
    'app-slug': "The App's slug, which is its name in URLs.",
    'expires-at': 'The time at which the token expires, in ISO 8601.',
    permissions: 'The permissions that GitHub granted, as a JSON object.',
    repositories: 'The repositories that GitHub granted, as a JSON list of full names. ["owner/*"] means all.',
    tokens: "A JSON object that maps each owner's name to its token.",
    owners: "The owners' names, as a JSON list that a matrix can use.",
    'bot-id': "The bot's user ID. It needs `bot-identity` or `configure-git`.",
    'bot-name': "The bot's name for commits. It needs `bot-identity` or `configure-git`.",
    'bot-email': "The bot's email for commits. It needs `bot-identity` or `configure-git`.",
    'token-file': 'The path of a file that always holds the current token. It needs `refresh`. Mask what you read from it.',
};

;// CONCATENATED MODULE: ./src/settings/permission-names.ts
// Generated by scripts/generate.js. Do not edit.
const PERMISSION_NAMES = [
    'actions',
    'actions_variables',
    'administration',
    'artifact_metadata',
    'attestations',
    'checks',
    'code_quality',
    'codespaces',
    'contents',
    'custom_properties_for_organizations',
    'dependabot_secrets',
    'deployments',
    'discussions',
    'email_addresses',
    'enterprise_custom_properties_for_organizations',
    'environments',
    'followers',
    'git_ssh_keys',
    'gpg_keys',
    'interaction_limits',
    'issues',
    'members',
    'merge_queues',
    'metadata',
    'organization_actions_variables',
    'organization_administration',
    'organization_announcement_banners',
    'organization_copilot_agent_settings',
    'organization_copilot_seat_management',
    'organization_custom_org_roles',
    'organization_custom_properties',
    'organization_custom_roles',
    'organization_events',
    'organization_external_properties_for_repos',
    'organization_hooks',
    'organization_packages',
    'organization_personal_access_token_requests',
    'organization_personal_access_tokens',
    'organization_plan',
    'organization_projects',
    'organization_secrets',
    'organization_self_hosted_runners',
    'organization_user_blocking',
    'packages',
    'pages',
    'profile',
    'pull_requests',
    'repository_custom_properties',
    'repository_hooks',
    'repository_projects',
    'secret_scanning_alerts',
    'secrets',
    'security_events',
    'single_file',
    'starring',
    'statuses',
    'vulnerability_alerts',
    'workflows',
];

;// CONCATENATED MODULE: ./src/settings/near-miss.ts



// These functions find the input or permission that an unknown name was probably meant to be.
/** The names that other actions, and people, use for our inputs. */
const OTHER_NAMES = {
    'app-id': ['application-id', 'github-app-id'],
    'client-id': ['app-client-id'],
    'private-key': [
        'application-private-key',
        'app-private-key',
        'github-app-private-key',
        'key',
        'pem',
    ],
    owner: ['organization', 'organisation', 'org', 'scope', 'account'],
    repositories: ['repository', 'repo', 'repos', 'repo-name', 'repository-name', 'repository-names'],
    'repository-ids': ['repo-id', 'repo-ids'],
    'installation-id': ['installation', 'app-installation-id'],
    'github-api-url': ['github-api-base-url', 'api-url', 'base-url'],
    'skip-token-revoke': ['revoke', 'revoke-token', 'skip-revoke'],
};
/** These permissions have another name on the App's settings page, or in everyday speech. */
const PERMISSION_LABELS = new Map([
    ['variables', 'actions_variables'],
    ['code_scanning_alerts', 'security_events'],
    ['dependabot_alerts', 'vulnerability_alerts'],
    ['commit_statuses', 'statuses'],
    ['webhooks', 'repository_hooks'],
    ['pr', 'pull_requests'],
    ['prs', 'pull_requests'],
]);
function didYouMean(name, suggestion, nameOf) {
    const opposite = name.startsWith('revoke') ? ', which means the opposite' : '';
    return `Did you mean ${nameOf(suggestion)}${opposite}?`;
}
/** Returns the input that `name` is a typo of, or another name for. It ignores `permission-*`. */
function suggestInput(name) {
    const inputs = new Map([...OPTIONS.keys()].map((input) => [normalizeName(input), input]));
    for (const [input, others] of Object.entries(OTHER_NAMES)) {
        for (const other of others)
            inputs.set(normalizeName(other), input);
    }
    // Short other names must match exactly, because ordinary words are near them: "report" is not "repo".
    const longNames = [...inputs.keys()].filter((known) => known.length >= 10);
    return (inputs.get(normalizeName(name)) ??
        closestMatch(words(name).join('-'), OPTIONS.keys()) ??
        inputs.get(closestMatch(normalizeName(name), longNames) ?? ''));
}
/** Returns the permission that has exactly this name or label, however its words are separated. */
function findPermission(name) {
    const label = [...PERMISSION_NAMES, ...PERMISSION_LABELS.keys()].find((known) => normalizeName(known) === normalizeName(name));
    return label && (PERMISSION_LABELS.get(label) ?? label);
}
/** Returns the permission that `name` is a typo or a label of. */
function suggestPermission(name, known = PERMISSION_NAMES) {
    return PERMISSION_LABELS.get(name) ?? closestMatch(name, known);
}
/** Returns the `permission-*` input for a name such as `permissions-issues` or `issues-permission`. */
function suggestPermissionInput(name) {
    const inputs = new Map();
    for (const label of [...PERMISSION_NAMES, ...PERMISSION_LABELS.keys()]) {
        const input = permissionInput(PERMISSION_LABELS.get(label) ?? label);
        for (const word of ['permission', 'permissions', 'perm', 'perms']) {
            inputs.set(word + normalizeName(label), input).set(normalizeName(label) + word, input);
        }
    }
    // A short name must match exactly: "permit" is two edits from "permpr".
    const longNames = [...inputs.keys()].filter((known) => known.length >= 14);
    return (inputs.get(normalizeName(name)) ??
        inputs.get(closestMatch(normalizeName(name), longNames) ?? ''));
}
function permissionInput(permission) {
    return PERMISSION_PREFIX + permission.replaceAll('_', '-');
}
function words(name) {
    return name.toLowerCase().split(/[-_. ]+/);
}
/** Returns the name in lower case and without separators, so that `app_id` equals `appId`. */
function normalizeName(name) {
    return words(name).join('');
}

;// CONCATENATED MODULE: ./src/github/installations/permission-access.ts




/** A job's own `permissions:` takes these names, but an App does not have them. */
const JOB_PERMISSIONS = ['id_token', 'models'];
/** GitHub refuses a permission without naming it. This returns undefined if none is missing. */
function explainMissingPermissions(installation, requested, nameOf) {
    if (requested.kind === 'inherit' || !installation.permissions)
        return undefined;
    const held = new Map(Object.entries(installation.permissions));
    const missing = requested.levels.filter(([name, level]) => levelRank(level) > levelRank(held.get(name)));
    if (missing.length === 0)
        return undefined;
    const described = missing.map(([name, level]) => `${name} (asked ${level}, held ${held.get(name) ?? 'none'})`);
    const fixes = missing.map(([name]) => fixFor(name, installation, nameOf));
    return {
        problem: `The installation on ${installation.account} lacks permissions: ${firstFew(described)}.`,
        fix: [...new Set(fixes)].slice(0, 10).join('\n'),
        fullList: listIfLong(described),
    };
}
function fixFor(name, installation, nameOf) {
    if (JOB_PERMISSIONS.includes(name)) {
        return `${name.replace('_', '-')} is a job's permission, and not an App's. Move it to the job's own "permissions:".`;
    }
    if (name.startsWith('enterprise_') && !installation.isEnterprise) {
        return `Only an enterprise's installation has ${name}. Set ${nameOf('enterprise')} to its slug, and name no owner or repositories.`;
    }
    const known = [...Object.keys(installation.permissions ?? {}), ...PERMISSION_NAMES];
    const suggestion = known.includes(name) ? undefined : suggestPermission(name, known);
    if (suggestion)
        return `In place of ${name}, did you mean ${suggestion}?`;
    return `Ask for less, or grant the permission in the App's settings. The account's owner must then approve it at ${installation.settingsUrl}`;
}

;// CONCATENATED MODULE: ./src/github/installations/repository-access.ts




/** Only repositories that are given by name can be checked. GitHub documents no look-up by ID. */
async function checkRepositories(app, targets, concurrency) {
    const named = targets.flatMap((target) => target.repositories.kind === 'names' && target.installation.hasAccountName
        ? target.repositories.names.map((repo) => ({ target, repo }))
        : []);
    let isGitHubAnswering = true;
    const checked = await mapWithProgress(app.runtime.log, 'Checking repositories', named, concurrency, async ({ target, repo }) => {
        // Once GitHub stops answering, hundreds of further requests would only delay the result.
        const access = isGitHubAnswering
            ? await lookUpAccess(app, target.installation, repo)
            : 'unknown';
        if (access === 'unknown')
            isGitHubAnswering = false;
        return { target, fullName: `${target.installation.account}/${repo}`, access };
    });
    const refused = checked.filter(({ access }) => access !== 'allowed' && access !== 'unknown');
    return {
        problems: targets.flatMap((target) => {
            const ofTarget = refused.filter((repository) => repository.target === target);
            return ofTarget.length > 0 ? explainRefused(app, target, ofTarget) : [];
        }),
        unchecked: checked.filter(({ access }) => access === 'unknown').map(({ fullName }) => fullName),
    };
}
/** Is used when GitHub refused a repository, and no look-up can show which of `candidates` it is. */
function explainOneIsRefused({ account, settingsUrl }, candidates) {
    return {
        problem: `The App cannot access at least one of these repositories of ${account}: ${firstFew(candidates)}.`,
        fix: `Check each of them, and the installation's repository access at ${settingsUrl}`,
        fullList: listIfLong(candidates),
    };
}
function explainUnchecked(fullNames) {
    return {
        problem: `Could not check ${firstFew(fullNames)}: GitHub gave no usable answer.`,
        fix: 'Try again later to check these repositories.',
        fullList: listIfLong(fullNames),
    };
}
async function lookUpAccess(app, { account: owner, id, selection }, repo) {
    const response = await app.tryRequest('GET /repos/{owner}/{repo}/installation', { owner, repo });
    if (!response)
        return 'unknown';
    if (isNotFound(response)) {
        if (response.redirected)
            return 'renamed or moved';
        if (/.\.wiki$/i.test(repo))
            return 'a wiki';
        return selection === 'all' ? 'misspelt or deleted' : 'not selected, or misspelt';
    }
    const foundId = response.status === 200 ? asId(response.json?.id) : undefined;
    if (!foundId)
        return 'unknown';
    if (!response.redirected)
        return 'allowed';
    return foundId === id ? 'renamed' : 'moved to another owner';
}
function explainRefused({ runtime: { nameOf } }, { installation: { settingsUrl }, repositories }, refused) {
    const described = refused.map(({ fullName, access }) => `${fullName} (${access})`);
    const total = refused.length > 1 ? `${count(refused.length, 'repository', 'repositories')}: ` : '';
    const isDefaultScope = repositories.kind === 'names' && repositories.isDefault;
    const fixes = new Set(refused.map(({ access }) => repository_access_fixFor(access, settingsUrl)));
    return {
        problem: `The App cannot access ${total}${firstFew(described)}.`,
        fix: isDefaultScope
            ? `No repository was named, so the token is for this repository by default. Name others in ${nameOf('repositories')} or ${nameOf('owner')}, or select this one at ${settingsUrl}`
            : [...fixes].join('\n'),
        fullList: listIfLong(described),
    };
}
function repository_access_fixFor(access, settingsUrl) {
    switch (access) {
        case 'not selected, or misspelt':
            return `Check the repository's name. If it is right and the job needs it, select it for the App at ${settingsUrl}`;
        case 'misspelt or deleted':
            return 'Check the spelling, and that the repository still exists.';
        case 'a wiki':
            return 'A wiki comes with its repository, so write the name without .wiki.';
        default:
            return "Write the repository's current owner and name.";
    }
}

;// CONCATENATED MODULE: ./src/github/tokens/refused-mint.ts







/** These refusals do not name their cause, and GitHub sometimes gives them by mistake. */
function mayBeTransient(response) {
    if (!looksLikeGitHubError(response))
        return false;
    if (response.status === 404)
        return true;
    return response.status === 422 && !/Too many repos/i.test(gitHubMessage(response));
}
/** Throws the cause of such a refusal. If no cause is found, returns the target to try again. */
async function diagnoseMintFailure(app, target, requested, response) {
    const { installation } = target;
    const details = responseDetails(response);
    if (response.status === 404) {
        const current = await lookUpAgain(app, installation);
        // The account keeps its spelling, because files and outputs are named after it.
        if (current)
            return { ...target, installation: { ...current, account: installation.account } };
        throw new GitHubRefusal({
            problem: `The installation ${installation.id} is gone, and no other was found on ${installation.account}.`,
            fix: 'Install the App there again.',
            details,
        });
    }
    const permissions = explainMissingPermissions(installation, requested, app.runtime.nameOf);
    const message = gitHubMessage(response);
    const isAboutPermissions = permissions !== undefined || /permission/i.test(message);
    const causes = permissions ? [permissions] : [];
    if (/repositor/i.test(message) || !isAboutPermissions) {
        causes.push(...(await explainRefusedRepositories(app, target)));
    }
    if (causes.length > 0)
        throw new GitHubRefusal({ ...combineMessages(causes), details });
    return target;
}
async function explainRefusedRepositories(app, target) {
    const { installation, repositories } = target;
    if (repositories.kind === 'all')
        return [];
    // To list the IDs that are allowed, we would have to mint a token wider than the user asked for.
    if (repositories.kind === 'ids') {
        return [
            explainOneIsRefused(installation, repositories.ids.map((id) => `ID ${id}`)),
        ];
    }
    if (!installation.hasAccountName)
        return [explainOneIsRefused(installation, repositories.names)];
    const { problems, unchecked } = await checkRepositories(app, [target], CONCURRENCY);
    if (unchecked.length === 0)
        return problems;
    if (problems.length === 0)
        return [explainOneIsRefused(installation, unchecked)];
    return [...problems, explainUnchecked(unchecked)];
}

;// CONCATENATED MODULE: ./src/github/tokens/mint.ts










const MINT_ROUTE = 'POST /app/installations/{installation_id}/access_tokens';
/**
 * Mints (creates) one installation token, and throws if it is wider than requested. An extra read
 * permission, or a wider token for an enterprise, is only listed in `differences`. `onMinted` is
 * called before anything else can fail, so the caller can always revoke the token.
 */
async function mint(app, requestedTarget, requested, onMinted) {
    const { log, clock } = app.runtime;
    const { response, target, token } = await requestToken(app, requestedTarget, requested);
    log.mask(token);
    const owner = target.installation.account;
    const expiresAt = parseTime(asText(response.json?.expires_at));
    const minted = {
        owner,
        token,
        mintedAt: parseTime(response.headers.date),
        expiresAt: expiresAt ?? clock.now() + TOKEN_LIFETIME_MS,
    };
    onMinted(minted);
    if (expiresAt === undefined) {
        throw requestFailure(app.api, response, `read when the token for ${owner} expires`);
    }
    const granted = asLevels(response.json?.permissions);
    const permissions = granted ?? expectedPermissions(target, requested);
    const repositories = await findGrantedRepositories(app.api, target, token, permissions, response.json);
    const differences = refuseWiderToken(app, target, [
        comparePermissions(requested, granted),
        compareRepositories(target.repositories, repositories),
    ]);
    return {
        ...minted,
        target,
        permissions,
        repositories: fullNames(target, repositories),
        differences,
    };
}
/** GitHub reads a missing field as "everything". Only this function builds the request's body. */
function mintBody(repositories, permissions) {
    return {
        ...(repositories.kind === 'names' && { repositories: [...repositories.names] }),
        ...(repositories.kind === 'ids' && { repository_ids: [...repositories.ids] }),
        ...(permissions.kind === 'only' && { permissions: Object.fromEntries(permissions.levels) }),
    };
}
/** If GitHub refuses and look-ups show no cause, a second round retries for some seconds. */
async function requestToken(app, target, permissions, isSecondRound = false) {
    const { installation, repositories } = target;
    const response = await app.request(MINT_ROUTE, { installation_id: installation.id, ...mintBody(repositories, permissions) }, {
        finishOnAbort: true,
        retry: (latestResponse) => isSecondRound && mayBeTransient(latestResponse) ? 'few-times' : undefined,
    });
    const token = asText(response.json?.token);
    // Only visible ASCII is accepted, because the token is written into headers and files.
    if (/^[!-~]{1,4096}$/.test(token))
        return { response, target, token };
    const action = `mint a token for ${installation.account}`;
    if (!mayBeTransient(response))
        throw requestFailure(app.api, response, action);
    const currentTarget = await diagnoseMintFailure(app, target, permissions, response);
    if (!isSecondRound)
        return requestToken(app, currentTarget, permissions, true);
    const fix = "Try again. GitHub's own look-ups show no cause, so this may be temporary.";
    throw requestFailure(app.api, response, action, fix);
}
/** Throws if the token is wider than requested. Otherwise returns the differences to warn about. */
function refuseWiderToken({ runtime: { nameOf } }, { installation: { account, isEnterprise } }, comparisons) {
    const wider = comparisons.flatMap((comparison) => comparison.wider);
    const differences = comparisons.flatMap((comparison) => comparison.differences);
    if (wider.length === 0)
        return differences;
    // GitHub cannot narrow an enterprise's token, so refusing it would make it impossible to get one.
    if (isEnterprise)
        return [...wider.map((access) => `${access} was granted too`), ...differences];
    throw new Failure({
        problem: `GitHub granted more than was asked for ${account}, so the token is not handed out: ${quote(firstFew(wider), 2000)}.`,
        fix: `Check any gateway at ${nameOf('github-api-url')} that could change the request.`,
        fullList: listIfLong(wider.map((access) => quote(access))),
    });
}
function expectedPermissions({ installation }, requested) {
    return requested.kind === 'only'
        ? Object.fromEntries(requested.levels)
        : (installation.permissions ?? {});
}
function fullNames({ installation: { account }, repositories: requested }, granted) {
    if (granted === 'all')
        return [`${account}/*`];
    if (granted !== 'unknown')
        return granted.map(({ fullName }) => fullName);
    return requested.kind === 'names' ? requested.names.map((name) => `${account}/${name}`) : [];
}

;// CONCATENATED MODULE: ./src/base/input-value.ts
const actionInputName = (input) => `\`${input}\``;

;// CONCATENATED MODULE: ./src/keys/pem/diagnose.ts

/** Matches the names of secrets in AWS, Azure and password managers, which `key-uri` cannot read. */
const SECRET_REFERENCE = new RegExp('^(arn:[\\w-]+:(secretsmanager|ssm):|\\{\\{resolve:|@Microsoft\\.KeyVault\\(' +
    // The look-ahead lets through a Key Vault key that is named "secrets" and has a version.
    '|(https|azurekms)://[^/]+/(secrets|certificates)/(?![0-9a-f]{32}/?$).' +
    '|(op|bws?|keeper|pass|doppler|infisical|awssm|awssecrets|ref\\+\\w+)://)', 'i');
const GET_THE_KEY = 'Use the .pem file that "Generate a private key" on the App\'s settings page downloads.';
const ENCRYPTED = {
    reason: 'it is encrypted',
    fix: 'Remove the passphrase (openssl rsa, or ssh-keygen -p), or generate a new key.',
};
const NOT_RSA = { reason: 'it is not an RSA key, as the keys of GitHub Apps are' };
const DAMAGED = {
    reason: 'it is truncated or damaged',
    fix: 'Store the whole .pem file again, from BEGIN to END. In a .env file or a shell, a value of several lines needs quotes.',
};
/** `layers` and `bodies` come from `findKeys`. */
function diagnose(layers, bodies, nameOf) {
    const texts = layers.map(unquote);
    const diagnosis = bodies.length > 0
        ? diagnoseBodies(bodies)
        : commonMistakes(nameOf).find(({ pattern }) => texts.some((text) => pattern.test(text)));
    return {
        reason: diagnosis?.reason ?? 'no private key was found in it',
        fix: diagnosis?.fix ?? GET_THE_KEY,
    };
}
/** Each body starts like a key, and could not be parsed. */
function diagnoseBodies(bodies) {
    const headers = bodies.map((body) => Buffer.from(body.slice(0, 120), 'base64').toString('latin1'));
    if (headers.some((header) => header.includes('bcrypt')))
        return ENCRYPTED;
    // This matches OpenSSH's other key types, and the object identifier of DSA.
    if (headers.some((header) => /ssh-(ed25519|dss)|ecdsa-|\x86H\xce8/.test(header)))
        return NOT_RSA;
    return DAMAGED;
}
function encryptedBy(tool) {
    return { reason: `it is still encrypted by ${tool}`, fix: 'Decrypt it first.' };
}
function pathFix(nameOf) {
    // Only the command line has this flag.
    const flag = nameOf('private-key-file');
    if (flag.startsWith('--'))
        return `Give the path in ${flag}, or give the file's contents.`;
    return `Give the file's contents, or give its absolute path in ${nameOf('key-uri')}.`;
}
/** The first pattern that matches decides, so the more specific ones come first. */
function commonMistakes(nameOf) {
    return [
        { pattern: /ENC\[AES256_GCM,/, ...encryptedBy('SOPS') },
        { pattern: /age-encryption\.org\/v1|BEGIN\sAGE\sENCRYPTED/, ...encryptedBy('age') },
        { pattern: /\$ANSIBLE_VAULT;/, ...encryptedBy('ansible-vault') },
        { pattern: /BEGIN\sPGP\sMESSAGE/, ...encryptedBy('PGP') },
        { pattern: /^GITCRYPT/, ...encryptedBy('git-crypt') },
        { pattern: /^Salted__|^U2FsdGVkX1/, ...encryptedBy('openssl enc') },
        { pattern: /^vault:v\d+:/, ...encryptedBy("Vault's Transit engine") },
        {
            pattern: /\bMI[I-L]..[AQgw]IBAz|\bMIACAQMw/,
            reason: 'it is a PKCS#12 (.pfx, .p12) file',
            fix: 'Take the key out of it with: openssl pkcs12 -nocerts -nodes -in FILE',
        },
        { pattern: /\bkty\W{1,9}(EC|OKP|oct)\b/, ...NOT_RSA },
        { pattern: /\bkty\b|RSAKeyValue/, reason: 'it is a public key, as a JWK or as XML' },
        { pattern: /ENCRYPTED\sPRIVATE|Proc-Type: ?4, ?ENCRYPTED/, ...ENCRYPTED },
        { pattern: /(EC|DSA)\sPRIVATE\sKEY/, ...NOT_RSA },
        // The PKCS#8 bodies of Edwards keys and of other elliptic keys start like this.
        { pattern: /M[CE].CAQAwBQYDK2V|CAQAwE.YHKoZIzj0|AgEAMB.GByqGSM49/, ...NOT_RSA },
        {
            pattern: /PuTTY-User-Key/,
            reason: 'it is a PuTTY key',
            fix: "Export it in OpenSSH's format, or use the App's original .pem file.",
        },
        { pattern: /BEGIN\sPGP/, reason: 'it is a PGP key' },
        { pattern: /PUBLIC\sKEY|^ssh-\w+ AAAA|^MII.IjANBgkq/, reason: 'it is a public key' },
        { pattern: /BEGIN\sCERTIFICATE/, reason: 'it is a certificate' },
        { pattern: /BEGIN|PRIVATE\sKEY/, ...DAMAGED },
        { pattern: /^[0-9a-f]{40}$/i, reason: 'it looks like a client secret' },
        {
            pattern: /^(SHA256:\s?)?[A-Za-z0-9+/]{43}=$|^SHA256:|^([0-9a-f]{2}:){15}/i,
            reason: 'it is the fingerprint of a key',
        },
        { pattern: /^(gh[oprsu]_|github_pat_)/, reason: 'it is a GitHub token' },
        { pattern: /^eyJ[\w-]+\.[\w-]+\./, reason: 'it is a JWT', fix: `Give it in ${nameOf('jwt')}.` },
        {
            pattern: /^(\d{1,12}|Iv[\w.]{10,24})$/,
            reason: "it looks like the App's ID",
            fix: `The ID goes in ${nameOf('app-id')}. ${GET_THE_KEY}`,
        },
        {
            pattern: SECRET_REFERENCE,
            reason: 'it is a reference to a secret, not the secret',
            fix: "Fetch it with the store's own action or CLI, and give the result.",
        },
        {
            pattern: /^(\$|%\w+%$|\{\{|(secrets|vars|env)\.\w+$)/,
            reason: 'it is a variable that was not expanded',
            fix: 'In a workflow, write ${{ secrets.NAME }}. In a shell, use double quotes.',
        },
        {
            pattern: /^((aws|gcp|azure)kms:|hashivault:|openbao:|vaultkv:|gcpsm:|file:|arn:[\w-]+:kms:|projects\/.*\/keyRings\/|https:\/\/[^/]+\/keys\/)/,
            reason: 'it is a URI',
            fix: `Give it in ${nameOf('key-uri')}.`,
        },
        {
            pattern: /^([a-z][\w+]+:\/\/|arn:|projects\/)/,
            reason: 'it is an address, not the key',
            fix: 'Fetch the key, and give the result.',
        },
        {
            pattern: /^(\.{0,2}\/|~|[A-Za-z]:).{0,300}$|\.(pem|key)$/,
            reason: 'it is a file path',
            fix: pathFix(nameOf),
        },
        { pattern: /^\*+$/, reason: 'it is a mask copied from a log, not the secret itself' },
        {
            pattern: /^\{\s*"/,
            reason: 'it is JSON with no private key in it',
            fix: "Give the secret's value, and not its description.",
        },
    ];
}

;// CONCATENATED MODULE: ./src/keys/pem/formats.ts

const JWK_FIELD = /\b(n|e|dp?|dq|p|qi?)["']?\s?:\s*["']?([\w+/-]+)/g;
const XML_FIELD = /<(Modulus|Exponent|D[PQ]?|P|Q|InverseQ)>([\w+/\s]+)/g;
const XML_NAMES = { Modulus: 'n', Exponent: 'e', InverseQ: 'qi' };
const OPENSSH_MAGIC = 'openssh-key-v1\0';
/** This is OPENSSH_MAGIC in base64. */
const OPENSSH_START = 'b3BlbnNzaC1rZXktdjEA';
/** Returns the fields of each private key that `text` holds as a JWK or as XML. */
function findKeyFields(text) {
    if (!/\bkty\b|RSAKeyValue/.test(text))
        return [];
    return text
        .split(/\}|<\/RSAKeyValue>/)
        .map(fieldsIn)
        .filter(({ n, d }) => n && d);
}
function fieldsIn(text) {
    const fields = {};
    const matches = [...text.matchAll(JWK_FIELD), ...text.matchAll(XML_FIELD)];
    for (const [, name = '', value = ''] of matches) {
        fields[XML_NAMES[name] ?? name.toLowerCase()] = value.replace(/\s/g, '');
    }
    return fields;
}
/** Returns the body of a PEM file with the same key, or '' if the fields do not make a key. */
function toPemBody(fields) {
    const at = (name) => toBigInt(Buffer.from(fields[name] ?? '', 'base64'));
    const numbers = { n: at('n'), e: at('e'), d: at('d'), p: at('p'), q: at('q'), qi: at('qi') };
    try {
        const der = rsaKey(numbers).export({ type: 'pkcs1', format: 'der' });
        return der.toString('base64').replaceAll('=', '');
    }
    catch {
        return '';
    }
}
/** Reads an unencrypted RSA key in the format of OpenSSH's PROTOCOL.key. Throws if it is cut short. */
function parseOpenSsh(bytes) {
    let offset = OPENSSH_MAGIC.length;
    const nextField = () => {
        const start = offset + 4;
        offset = start + bytes.readUInt32BE(offset);
        if (offset > bytes.length)
            throw new RangeError('truncated');
        return bytes.subarray(start, offset);
    };
    const next = () => toBigInt(nextField());
    const cipher = nextField().toString();
    if (cipher !== 'none')
        return undefined;
    // This skips the KDF, its options, the number of keys, the public key, the length of the private
    // part and two check numbers.
    nextField();
    nextField();
    offset += 4;
    nextField();
    offset += 12;
    const keyType = nextField().toString();
    if (keyType !== 'ssh-rsa')
        return undefined;
    // The numbers are stored in this order.
    return rsaKey({ n: next(), e: next(), d: next(), qi: next(), p: next(), q: next() });
}
function rsaKey(numbers) {
    const { d, p, q } = numbers;
    const jwk = { kty: 'RSA' };
    for (const [name, value] of Object.entries({ ...numbers, dp: d % (p - 1n), dq: d % (q - 1n) })) {
        jwk[name] = toBase64Url(value);
    }
    return (0,external_node_crypto_namespaceObject.createPrivateKey)({ format: 'jwk', key: jwk });
}
function toBigInt(bytes) {
    return BigInt(`0x0${bytes.toString('hex')}`);
}
function toBase64Url(value) {
    const hex = value.toString(16);
    return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex').toString('base64url');
}

;// CONCATENATED MODULE: ./src/keys/pem/unwrap.ts
/** A key is still found after this many rounds of base64. */
const MAX_DEPTH = 4;
/** Shorter base64 cannot be a key, nor anything else that an error message could name. */
const MIN_BASE64_LENGTH = 40;
/** Padding, a row of dashes or an END line ends a run of base64. Other characters are skipped. */
const END_OF_BASE64 = /=|[-\u2010-\u2015]{2,}|END(?=\s+[A-Z\s]{0,24}KEY\b)/;
/** Removes escapes, hex and base64 from `text`, layer by layer, until it reaches the keys. */
function unwrap(text, holdsKey) {
    const result = { base64Runs: [], layers: [] };
    function visit(escaped, depth) {
        const layer = unwrap_unescape(escaped);
        result.layers.push(layer);
        for (const part of layer.split(END_OF_BASE64)) {
            const base64 = part.replace(/[^A-Za-z0-9+/]/g, '');
            if (base64.length < MIN_BASE64_LENGTH)
                continue;
            if (holdsKey(base64)) {
                result.base64Runs.push(base64);
            }
            else if (depth < MAX_DEPTH) {
                for (const inner of decodings(base64))
                    visit(inner, depth + 1);
            }
        }
    }
    visit(text, 0);
    return result;
}
/** Turns a stored key into text. Binary DER becomes base64. UTF-16 is left for `unwrap` to handle. */
function keyText(bytes) {
    const isDer = bytes[0] === 0x30 && (bytes[1] === 0x82 || bytes[1] === 0x80);
    return bytes.toString(isDer ? 'base64' : 'utf8');
}
function decodings(base64) {
    // The macOS keychain prints a value of several lines as hex. PEM starts with 2d, and DER with 3082.
    const hex = /(?:2d2d2d2d2d|3082)[0-9a-f]{400,}/i.exec(base64)?.[0];
    if (hex)
        return [keyText(Buffer.from(hex, 'hex'))];
    // Text in front of base64 shifts it, so all four alignments are tried. A right one gives ASCII.
    return [0, 1, 2, 3]
        .map((shift) => Buffer.from(base64.slice(shift), 'base64').toString('latin1'))
        .filter((decoded) => /[^\x80-\xff]{28}/.test(decoded));
}
/** Undoes UTF-16, URL encoding, backslash escapes, and the line breaks of PowerShell and HTML. */
function unwrap_unescape(text) {
    const character = (hex) => String.fromCharCode(parseInt(hex, 16));
    return text
        .replaceAll('\0', '')
        .replace(/%(?:25){0,3}([0-9a-f]{2})/gi, (_, hex) => character(hex))
        .replace(/\\+(?:([rnt]|01[25])|u([0-9a-fA-F]{4}))?/g, (_, space, hex) => {
        if (hex)
            return character(hex);
        return space ? '\n' : '';
    })
        .replace(/`[rn]|<br ?\/?>|&#(?:1[03]|x0?[aAdD]);|\^M/g, '\n')
        .replaceAll('&quot;', '"');
}

;// CONCATENATED MODULE: ./src/keys/pem/read.ts







/** GitHub allows an App 25 keys. The limit also bounds the time that a long input takes. */
const MAX_KEYS = 25;
/** The base64 of a PKCS#1, PKCS#8 or OpenSSH key starts like this. */
const KEY_START = new RegExp(`MI[I-L]..[AQgw]IBA[AD]|${OPENSSH_START}`, 'g');
/**
 * Finds the RSA keys in `text`, even after it was escaped or encoded. The BEGIN and END lines are
 * what gets damaged most often, so a key is recognized by the first bytes of its body.
 */
function findKeys(text) {
    const { base64Runs, layers } = unwrap(text, (base64) => base64.search(KEY_START) >= 0);
    const fields = layers.flatMap(findKeyFields).slice(0, MAX_KEYS + 1);
    const parsed = [...base64Runs.flatMap(splitIntoBodies), ...fields.map(toPemBody)].map((body, index) => (index < MAX_KEYS ? parseOrRepair(body) : { body }));
    return {
        keys: parsed.flatMap(({ key }) => key ?? []),
        bodies: parsed.map(({ body }) => body),
        layers,
        rsaParameters: fields.flatMap((one) => Object.values(one)),
    };
}
/** Masks and returns the keys in `text`. If there are none, the error says what `origin` holds. */
function readKeys(text, origin, log, nameOf = actionInputName) {
    const { keys, bodies, layers, rsaParameters } = findKeys(text);
    // The runner masks a secret only as it was stored, and not after it is decoded or wrapped again.
    const lines = layers.flatMap((layer) => layer.match(/[A-Za-z0-9+/]{32,}/g) ?? []);
    const secrets = [...lines, ...rsaParameters, ...bodies, ...bodies.flatMap(wrapIntoLines)];
    log.mask([...new Set(secrets.filter(({ length }) => length >= 16))].join('\n'));
    if (bodies.length > MAX_KEYS) {
        throw new Failure({
            problem: `${origin} holds more than ${MAX_KEYS} keys, the most that an App can have.`,
            fix: "Give only the App's current keys.",
        });
    }
    if (!isNonEmpty(keys)) {
        const { reason, fix } = diagnose(layers, bodies, nameOf);
        throw new Failure({ problem: `${origin} is not a usable key: ${reason}.`, fix });
    }
    if (keys.length < bodies.length) {
        log.warning({
            problem: `${origin} also holds a key that is damaged or not RSA.`,
            fix: 'That key is left out. Remove it, or store its whole .pem file again.',
        });
    }
    return keys;
}
function splitIntoBodies(base64) {
    const starts = [...base64.matchAll(KEY_START)].map((match) => match.index);
    return starts.map((start, index) => base64.slice(start, starts[index + 1]));
}
function wrapIntoLines(body) {
    return body.match(body.startsWith(OPENSSH_START) ? /.{16,70}/g : /.{16,64}/g) ?? [];
}
function parseOrRepair(body) {
    const key = read_parse(body);
    if (key)
        return { body, key };
    // A shell that reads `\n` outside quotes leaves an `n` after each line.
    const lineWithN = body.startsWith(OPENSSH_START) ? /(.{70})r?n/gy : /(.{64})r?n/gy;
    const repaired = body.replace(lineWithN, '$1');
    const repairedKey = read_parse(repaired);
    return repairedKey ? { body: repaired, key: repairedKey } : { body };
}
function read_parse(body) {
    try {
        const bytes = Buffer.from(body, 'base64');
        const key = body.startsWith(OPENSSH_START) ? parseOpenSsh(bytes) : parseDer(bytes);
        return key?.asymmetricKeyType === 'rsa' && isIntact(key) ? key : undefined;
    }
    catch {
        return undefined;
    }
}
/** Other text may follow the key, so the bytes are cut at the length that the DER header gives. */
function parseDer(bytes) {
    const key = bytes.subarray(0, 4 + bytes.readUInt16BE(2));
    // After the version number, PKCS#8 has a sequence (0x30) and PKCS#1 has an integer.
    return (0,external_node_crypto_namespaceObject.createPrivateKey)({ key, format: 'der', type: key[7] === 0x30 ? 'pkcs8' : 'pkcs1' });
}
/** A key with a changed character often still parses, and would look like another App's key. */
function isIntact(key) {
    const { n, p, q } = key.export({ format: 'jwk' });
    const number = (field = '') => toBigInt(Buffer.from(field, 'base64url'));
    return number(n) === number(p) * number(q);
}

;// CONCATENATED MODULE: ./src/keys/open.ts




async function openCredential(credential, runtime) {
    const { log, nameOf } = runtime;
    if (credential.kind === 'jwt') {
        log.mask(credential.jwt);
        return credential;
    }
    if (credential.kind === 'key') {
        return localKeys(runtime, credential.appId, credential.key, nameOf('private-key'));
    }
    const { appId, uri, options, machineIdentity } = credential;
    // Most jobs use no key service, so that code is in a file of its own and is loaded only here.
    const { openKeyUri } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 970, 23));
    const opened = await withProgress(log, () => `Waiting for the key at ${quote(uri)}`, async () => openKeyUri({ ...runtime, options, machineIdentity }, uri));
    if (typeof opened === 'string') {
        return localKeys(runtime, appId, opened, `What ${nameOf('key-uri')} points to`);
    }
    const sign = (data) => withProgress(log, () => `Waiting for a signature from ${opened.label}`, () => opened.sign(data));
    return { kind: 'signers', appId, signers: [{ ...opened, sign }], credential };
}
function localKeys(runtime, appId, key, origin) {
    const [first, ...rest] = readKeys(key, origin, runtime.log, runtime.nameOf);
    const signers = [localSigner(first), ...rest.map(localSigner)];
    return { kind: 'signers', appId, signers, credential: { kind: 'key', appId, key } };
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
        throw new Failure({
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
        problem: `The no_proxy entry ${quote(entry)} matches nothing, so ${target.hostname} is reached through the proxy.`,
        fix: `Write ${quote(entry.slice(1))}, without the star.`,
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

;// CONCATENATED MODULE: ./src/net/http.ts







const ATTEMPT_TIMEOUT_MS = 15_000;
const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 20_000;
const MAX_ATTEMPTS = { 'until-deadline': Infinity, 'few-times': 5, never: 1 };
const MAX_REDIRECTS = 3;
function createHttp(env, log) {
    const client = new http_HttpClient(env, log);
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
class http_HttpClient {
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
            if (!(outcome instanceof Failure)) {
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
                if (outcome instanceof Failure)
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
                throw new Failure(wrongScheme);
            const byDefault = response.status >= 500 || isRateLimit(response) ? 'until-deadline' : undefined;
            const retry = request.retry?.(response, byDefault) ?? byDefault ?? 'never';
            return { outcome: response, retry, reason: `status ${response.status}` };
        }
        catch (error) {
            if (error instanceof Failure || error === request.signal?.reason)
                throw error;
            const { retry, ...message } = explainConnectionError(error, request, proxy);
            const reason = quoteError(error);
            const attempts = attempt > 1 ? ` after ${attempt} attempts` : '';
            const details = [`${describe(request)} failed${attempts}: ${reason}`];
            return {
                outcome: new Failure({ ...message, details }, { cause: error }),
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
    throw new Failure({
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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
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
    process.chdir((0,external_node_path_namespaceObject.parse)(process.execPath).root);
}
/** `resolve` shortens "link/.." without following the link, which is right only on Windows. */
function absolutePath(path) {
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
        (0,external_node_fs_namespaceObject.accessSync)(absolutePath(path), external_node_fs_namespaceObject.constants.R_OK);
        return !(0,external_node_fs_namespaceObject.statSync)(absolutePath(path)).isDirectory();
    }
    catch {
        return false;
    }
}
/** This polls, because a blocking read of a pipe cannot be cancelled and keeps Node from exiting. */
async function* fileChunks(path, signal) {
    const file = (0,external_node_fs_namespaceObject.openSync)(absolutePath(path), external_node_fs_namespaceObject.constants.O_RDONLY | external_node_fs_namespaceObject.constants.O_NONBLOCK);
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
                if (errorCode(error) !== 'EAGAIN' || uptimeMs() > deadline)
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
        const json = json_parseJson(await readTextOrEmpty((0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(file), MANIFEST_FILE), MAX_FILE_BYTES));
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
;// CONCATENATED MODULE: ./src/lease/folder.ts





// One private folder holds all files of a lease, so that removing it leaves nothing behind.
function createFolder(env) {
    const parent = (0,external_node_path_namespaceObject.resolve)(env.RUNNER_TEMP || (0,external_node_os_namespaceObject.tmpdir)());
    try {
        const folder = (0,external_node_fs_namespaceObject.mkdtempSync)((0,external_node_path_namespaceObject.join)(parent, 'github-app-token-'));
        for (const name of ['ledger', 'tokens', 'git', 'gh']) {
            (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.join)(folder, name), { mode: 0o700 });
        }
        return folder;
    }
    catch (error) {
        const variable = ['RUNNER_TEMP', 'TMPDIR', 'TEMP', 'TMP'].find((name) => env[name] && (0,external_node_path_namespaceObject.resolve)(env[name]) === parent);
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
        (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(folder, path), text, { mode: 0o600 });
}
/** The rename is atomic, so a reader sees the old contents or the new, and never a part. */
function replaceFile(path, text) {
    // Token files are named after logins, and no login starts with a dot.
    const draft = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(path), '.draft');
    (0,external_node_fs_namespaceObject.writeFileSync)(draft, text, { mode: 0o600 });
    (0,external_node_fs_namespaceObject.renameSync)(draft, path);
}

;// CONCATENATED MODULE: ./src/lease/ledger.ts





// The ledger is the list of renewed tokens that the clean-up must revoke. It is kept on disk because
// a background process cannot add to the step's state. Each token has its own file, so the refresher
// and the clean-up need no lock.
function addToLedger(folder, token) {
    (0,external_node_fs_namespaceObject.writeFileSync)(ledgerFile(folder, token), JSON.stringify(token), { mode: 0o600 });
}
function isInLedger(folder, token) {
    return (0,external_node_fs_namespaceObject.existsSync)(ledgerFile(folder, token));
}
function removeFromLedger(folder, token) {
    try {
        (0,external_node_fs_namespaceObject.rmSync)(ledgerFile(folder, token), { force: true });
    }
    catch {
        // A token that stays in the ledger only costs the clean-up one more request.
    }
}
async function readLedger(folder) {
    const tokens = [];
    try {
        for (const name of (0,external_node_fs_namespaceObject.readdirSync)((0,external_node_path_namespaceObject.join)(folder, 'ledger'))) {
            const token = ledger_parseToken(await readTextOrEmpty((0,external_node_path_namespaceObject.join)(folder, 'ledger', name)));
            if (token)
                tokens.push(token);
        }
    }
    catch {
        // A step has removed the ledger. The refresher then revokes its tokens itself.
    }
    return tokens;
}
function ledger_parseToken(text) {
    const json = json_parseJson(text);
    const isToken = json_stringAt(json, 'token') !== '' && typeof valueAt(json, 'expiresAt') === 'number';
    return isToken ? json : undefined;
}
function ledgerFile(folder, { token }) {
    return (0,external_node_path_namespaceObject.join)(folder, 'ledger', (0,external_node_crypto_namespaceObject.createHash)('sha256').update(token).digest('hex'));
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
        (0,external_node_fs_namespaceObject.appendFileSync)((0,external_node_path_namespaceObject.join)(folder, STATUS_FILE), `${line}\n`, { mode: 0o600 });
    }
    catch {
        // The folder is gone or the disk is full. The clean-up then finds no 'ended' event, and warns.
    }
}
async function readStatus(folder) {
    const text = await readTextOrEmpty((0,external_node_path_namespaceObject.join)(folder, STATUS_FILE), MAX_STATUS_BYTES);
    const events = text.split('\n').map(json_parseJson).filter(isRecord);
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
    return (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, STOP_FILE));
}
async function isRunning(pid) {
    try {
        process.kill(pid, 0);
    }
    catch (error) {
        return errorCode(error) === 'EPERM';
    }
    if (process.platform !== 'linux')
        return true;
    // In a container without an init process, a process that has ended stays as a zombie.
    return !/\) Z /.test(await readTextOrEmpty(`/proc/${pid}/stat`));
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
        const { problem, fix = '', details = [] } = toMessage(error);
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

;// CONCATENATED MODULE: ./src/github/tokens/bot.ts



async function lookUpBot(api, appSlug, token) {
    const { name } = botIdentity(api.host, appSlug);
    const getUser = (alsoRetry) => api.request(`token ${token}`, 'GET /users/{username}', { username: name }, newTokenRetries(alsoRetry));
    let response = await getUser();
    if (response.status === 403 || response.status === 404) {
        // With Enterprise Managed Users, REST can hide the bot from its own token, but GraphQL does not.
        const viewerId = await getViewerId(api, appSlug, token);
        if (viewerId)
            return botIdentity(api.host, appSlug, viewerId);
        response = await getUser([403, 404]);
    }
    const id = response.status === 200 ? asId(response.json?.id) : undefined;
    if (id)
        return botIdentity(api.host, appSlug, id);
    const fix = response.status === 404
        ? 'With Enterprise Managed Users, the token needs access to the organization.'
        : undefined;
    throw requestFailure(api, response, `look up the user ${name}`, fix);
}
function botIdentity({ serverUrl }, appSlug, id) {
    const { hostname } = new URL(serverUrl);
    const domain = `users.noreply.${hostname.endsWith('.ghe.com') ? 'ghe.com' : hostname}`;
    const name = `${appSlug}[bot]`;
    return { id, name, email: `${id ? `${id}+` : ''}${name}@${domain}` };
}
async function getViewerId(api, appSlug, token) {
    const query = '{ viewer { databaseId login } }';
    const response = await api
        .request(`token ${token}`, 'POST /graphql', { query }, { retryBudgetMs: 10_000 })
        .catch(() => undefined);
    const viewer = response?.json?.data?.viewer;
    const login = asText(viewer?.login).replace('[bot]', '') || appSlug;
    return login === appSlug ? asId(viewer?.databaseId) : undefined;
}

;// CONCATENATED MODULE: ./src/tools/gh.ts

const GITHUB_COM_TOKEN_VARIABLES = ['GH_TOKEN', 'GITHUB_TOKEN'];
/** gh prefers these variables to its files. */
const GH_TOKEN_VARIABLES = [
    ...GITHUB_COM_TOKEN_VARIABLES,
    'GH_ENTERPRISE_TOKEN',
    'GITHUB_ENTERPRISE_TOKEN',
];
/** For a host other than github.com, the variables that gh reads depend on its version. */
function ghTokenVariables(serverUrl) {
    return new URL(serverUrl).host === 'github.com' ? GITHUB_COM_TOKEN_VARIABLES : GH_TOKEN_VARIABLES;
}
/** The changes to the environment of the command that `exec` runs. Undefined removes a variable. */
function ghChangesForCommand({ host, configureGh }, token, env) {
    const setAll = (names, value) => Object.fromEntries(names.map((name) => [name, value]));
    if (configureGh)
        return setAll(GH_TOKEN_VARIABLES, undefined);
    const appHost = new URL(host.serverUrl).host;
    const callerHost = env.GH_HOST?.toLowerCase();
    const mustSetHost = needsGhHost(host, callerHost);
    // gh sends GH_ENTERPRISE_TOKEN to any GHES, so it gets the token only if gh goes to the App's.
    const goesToAppHost = mustSetHost || callerHost === appHost;
    const names = goesToAppHost ? ghTokenVariables(host.serverUrl) : GITHUB_COM_TOKEN_VARIABLES;
    return { ...setAll(names, token), ...(mustSetHost && { GH_HOST: appHost }) };
}
/** Returns true if gh would otherwise send GH_TOKEN to a host that did not issue the token. */
function needsGhHost({ apiUrl, serverUrl }, callerHost) {
    // Any other API address is a gateway, and the host behind a gateway is unknown.
    if (!/\/api\/v3$|\.ghe\.com$|\/\/api\.github\.com$/.test(apiUrl))
        return false;
    const ghHost = callerHost || 'github.com';
    const readsGhToken = ghHost === 'github.com' || ghHost.endsWith('.ghe.com');
    return readsGhToken && ghHost !== new URL(serverUrl).host;
}
/** Returns the variables that `configure-gh` sets. */
function ghEnvironment({ serverUrl }, folder, env) {
    const { host } = new URL(serverUrl);
    // An existing GH_HOST would lead gh away from the only host that the new folder has a token for.
    const needsHost = host !== 'github.com' || Boolean(env.GH_HOST);
    return { GH_CONFIG_DIR: (0,external_node_path_namespaceObject.join)(folder, 'gh'), ...(needsHost && { GH_HOST: host }) };
}
/**
 * A renewal does not write this file again, because `gh alias set` and `gh config set` add to it.
 * Without the version, newer releases of gh try a migration that fails for an App.
 */
const GH_SETTINGS_FILES = [['gh/config.yml', 'version: "1"\n']];
/** Older releases of gh read the first `oauth_token`, and newer ones also need `users`. */
function ghTokenFiles({ serverUrl, user }, token) {
    const { host, hostname } = new URL(serverUrl);
    const quotedUser = JSON.stringify(user);
    const quotedToken = JSON.stringify(token);
    // Some gh commands look the token up with the port, and some without.
    const hosts = [...new Set([host, hostname])].map((key) => `"${key}":
  user: ${quotedUser}
  oauth_token: ${quotedToken}
  git_protocol: https
  users:
    ${quotedUser}:
      oauth_token: ${quotedToken}
`);
    return [['gh/hosts.yml', hosts.join('')]];
}

;// CONCATENATED MODULE: ./src/tools/git/plan.ts






/** Works out which URLs git is to send each token to. */
async function planGit(api, tokens) {
    const { log, nameOf } = api.runtime;
    for (const { token } of tokens)
        log.mask(basicAuth(token));
    const paths = await mapWithProgress(log, 'Configuring git', tokens, CONCURRENCY, (token) => coveredPaths(api, token));
    const withoutContents = tokens.filter(({ permissions }) => !permissions.contents);
    if (withoutContents.length > 0) {
        const owners = firstFew(withoutContents.map(({ owner }) => owner));
        log.warning({
            problem: `A token lacks the contents permission that git needs, so git cannot clone or push for ${owners}.`,
            fix: `Add "contents: read" or "contents: write" to ${nameOf('permissions')}, or turn ${nameOf('configure-git')} off.`,
        });
    }
    return { serverUrl: api.host.serverUrl, paths: paths.flat() };
}
async function coveredPaths(api, token) {
    const { installation, repositories, ownerAsTyped } = token.target;
    const names = repositories.kind === 'names' ? repositories.names : [];
    const namesAsTyped = new Map(names.map((name) => [name.toLowerCase(), name]));
    return (await listPaths(api, token)).map((path, index) => {
        const [owner, name = ''] = path.split('/');
        const asTyped = `${ownerAsTyped ?? owner}/${namesAsTyped.get(name.toLowerCase()) ?? name}`;
        return {
            owner: token.owner,
            accountId: installation.accountId,
            lowerCaseUrl: `${api.host.serverUrl}/${path}`.toLowerCase(),
            caseVariants: [...new Set([path, path.toLowerCase(), asTyped])],
            isNamed: repositories.kind !== 'all',
            canPush: token.permissions.contents === 'write',
            filePrefix: `${token.owner}.${index}`,
        };
    });
}
async function listPaths(api, token) {
    const { installation, repositories } = token.target;
    if (repositories.kind !== 'all' || installation.isEnterprise)
        return token.repositories;
    if (installation.selection === 'all' && installation.hasAccountName)
        return [`${token.owner}/`];
    // The installation has only selected repositories, and the others must keep their credentials.
    const listed = await listRepositories(api, token.owner, token.token);
    if (listed)
        return listed.map(({ fullName }) => fullName);
    const { nameOf } = api.runtime;
    throw new Failure({
        problem: `Could not list the repositories of ${token.owner} for ${nameOf('configure-git')}.`,
        fix: `Name them in ${nameOf('repositories')}.`,
    });
}

;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = require("node:module");
;// CONCATENATED MODULE: ./src/base/child-process.ts

/** Most jobs start no other program, and importing this module would slow down each of them. */
function loadChildProcess() {
    return (0,external_node_module_namespaceObject.createRequire)(process.execPath)('node:child_process');
}

;// CONCATENATED MODULE: ./src/base/env.ts
/** A program needs these variables to start, to find its files and to trust the same CAs. */
const BASIC_VARIABLES = new RegExp('^(PATH|PATHEXT|HOME|USERPROFILE|SYSTEMROOT|COMSPEC|APPDATA|LOCALAPPDATA|TEMP|TMP|TMPDIR|LANG' +
    '|LD_LIBRARY_PATH|NODE_OPTIONS|NODE_EXTRA_CA_CERTS|NODE_USE_SYSTEM_CA' +
    '|NODE_TLS_REJECT_UNAUTHORIZED|SSL_CERT_FILE|SSL_CERT_DIR|RUNNER_TRACKING_ID)$', 'i');
/** Returns an environment without secrets for a child process. The full one holds the key. */
function childEnv(env, also) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => BASIC_VARIABLES.test(name) || also?.test(name)));
}
/** On Windows, `process.env` ignores the case of names, but a copy of it does not. */
function env_normalizeName(name) {
    return process.platform === 'win32' ? name.toUpperCase() : name;
}
/** Returns a copy in which an upper-case name finds the same value as in `process.env`. */
function copyEnv(env) {
    return Object.fromEntries(Object.entries(env).map(([name, value]) => [env_normalizeName(name), value]));
}
/** Returns `env` with `changes` applied. The value undefined removes a variable. */
function changeEnv(env, changes) {
    const changed = new Set(Object.keys(changes).map(env_normalizeName));
    const kept = Object.entries(env).filter(([name]) => !changed.has(env_normalizeName(name)));
    return { ...Object.fromEntries(kept), ...changes };
}

;// CONCATENATED MODULE: ./src/tools/git/url-rules.ts


const GIT_VARIABLES = /^(GIT_CONFIG_\w+|GIT_DIR|XDG_CONFIG_HOME|HOMEDRIVE|HOMEPATH)$/i;
const LIST_RULES = ['config', '-z', '--show-scope', '--get-regexp', '^url\\..*insteadof$'];
/** Git prints each rule as `<scope>\0url.<base>.<key>\n<prefix>\0`. */
const LISTED_RULE = /(\w+)\0url\.([^\n]*)\.(push)?insteadof\n([^\0]*)\0/g;
/** The text before `owner/name` in an SSH URL. The first group that matches is the host. */
const SSH_PREFIX = /^(?:[a-z+]*ssh[a-z+]*:\/\/(?:[\w.-]+@)?([\w.-]+)(?::\d+)?\/|(?:[\w.-]+@)?([\w.-]+):\/?)$/;
/** Asks git for the user's rules. There are none if git is missing or cannot read its files. */
async function readUserRules({ env, signal }, folder, variables) {
    const options = {
        // Windows looks for a program in `cwd` first, and the working folder may hold untrusted code.
        cwd: folder,
        env: { ...childEnv(env, GIT_VARIABLES), ...variables },
        timeout: 10_000,
        windowsHide: true,
        signal,
    };
    const output = await new Promise((resolve) => {
        loadChildProcess().execFile('git', ['-C', workingFolder(), ...LIST_RULES], options, (_, stdout) => resolve(stdout));
    });
    const rules = [];
    for (const [, scope, base = '', push, prefix = ''] of output.matchAll(LISTED_RULE)) {
        // This rule is in one repository's own configuration. Other clones lack it, so it is skipped.
        if (scope === 'local' && base.startsWith('http'))
            continue;
        rules.push({ key: push ? 'pushInsteadOf' : 'insteadOf', prefix, base });
    }
    return rules;
}
function workingFolder() {
    try {
        return process.cwd();
    }
    catch {
        return '.'; // The working folder has been removed, so it has no rules.
    }
}
/** Returns the texts that can come before `owner/name` in an SSH URL, the usual two first. */
function sshUrlPrefixes({ serverUrl, path }) {
    const host = new URL(serverUrl).hostname;
    const users = ['git'];
    // On GHE.com the user is the subdomain. An organization with an SSH certificate authority has its own user.
    if (host.endsWith('.ghe.com'))
        users.push(host.slice(0, host.indexOf('.')));
    if (path.accountId)
        users.push(`org-${path.accountId}`);
    return [
        ...users.flatMap((user) => [
            `${user}@${host}:`,
            `ssh://${user}@${host}/`,
            `git+ssh://${user}@${host}/`,
        ]),
        `git@${host}:/`,
        `ssh://git@${host}:22/`,
        `ssh+git://git@${host}/`,
        ...(host === 'github.com' ? ['ssh://git@ssh.github.com:443/'] : []),
    ];
}
/** Returns the rules for every URL that is one of `prefixes`, a case variant of the path, and `suffix`. */
function rulesFor(context, prefixes, suffix) {
    return context.path.caseVariants.flatMap((variant) => prefixes.flatMap((prefix) => rulesForUrl(context, prefix, variant + suffix)));
}
/**
 * Returns the rules for one URL, such as `git@github.com:` plus `acme/web.git`. They change only a
 * URL that would lead to SSH on the same host, so a mirror or a URL with a login stays as the user
 * set it. They win over the user's rules because git uses the rule with the longest prefix.
 */
function rulesForUrl(context, hostPart, urlPath) {
    const { serverUrl, userRules } = context;
    const { canPush } = context.path;
    const url = hostPart + urlPath;
    const https = `${serverUrl}/${urlPath}`;
    const fetchUrl = rewrite(userRules, 'insteadOf', url) ?? url;
    const pushUrl = rewrite(userRules, 'pushInsteadOf', url);
    const rules = [];
    if (isSshUrl(fetchUrl, serverUrl, urlPath)) {
        // The URL is an SSH URL, or the user's rule makes it one. In the second case, this rule maps
        // an HTTPS URL to itself, which keeps the user's shorter rule from applying.
        rules.push({ key: 'insteadOf', prefix: url, base: https });
        // `insteadOf` also moves pushes, which must stay on SSH if the token cannot make them.
        if (!canPush && !pushUrl)
            rules.push({ key: 'pushInsteadOf', prefix: url, base: fetchUrl });
    }
    else if (fetchUrl === https && url !== https) {
        // The user's own rule already moves this SSH URL to HTTPS. It is repeated here because a later
        // step may run git without the user's files.
        rules.push({ key: 'insteadOf', prefix: url, base: https });
    }
    // The user sends pushes over SSH, but this token can make them.
    if (canPush && pushUrl && isSshUrl(pushUrl, serverUrl, urlPath)) {
        rules.push({ key: 'pushInsteadOf', prefix: url, base: https });
    }
    return rules;
}
/**
 * A rule that keeps acme/web on HTTPS also matches acme/web-sdk, which is not covered. This returns
 * a longer rule for each of `suffixes`, such as "-", that sends such names where the user's rule does.
 */
function rulesForLongerNames({ userRules }, rules, suffixes) {
    return rules.flatMap(({ key, prefix, base }) => {
        const mapsUrlToItself = base === prefix;
        const userUrl = rewrite(userRules, key, prefix);
        if (!mapsUrlToItself || !userUrl)
            return [];
        return suffixes.map((suffix) => ({ key, prefix: prefix + suffix, base: userUrl + suffix }));
    });
}
/** As in git, the longest matching prefix wins. Returns undefined if no rule matches. */
function rewrite(rules, key, url) {
    const [longest] = rules
        .filter((rule) => rule.key === key && url.startsWith(rule.prefix))
        .sort((a, b) => b.prefix.length - a.prefix.length);
    return longest && longest.base + url.slice(longest.prefix.length);
}
function isSshUrl(url, serverUrl, path) {
    const match = url.endsWith(path) ? SSH_PREFIX.exec(url.slice(0, -path.length)) : null;
    const host = (match?.[1] ?? match?.[2])?.toLowerCase();
    return (host === 'ssh.github.com' ? 'github.com' : host) === new URL(serverUrl).hostname;
}

;// CONCATENATED MODULE: ./src/tools/git/config.ts


// Git gets the token as a header. A credential helper would not work, because git asks a helper
// only after the header that actions/checkout saved has failed, and then sends that header again.
// Every name and URL in these files has been validated, so nothing needs escaping.
const NAME_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.';
/** Each path has its own file, so that a later step can take that path over. */
function gitTokenFiles({ serverUrl, paths }, owner, token) {
    const settings = [
        // The empty value drops the headers that earlier configuration has for the same URL.
        'extraheader =',
        `extraheader = "AUTHORIZATION: basic ${basicAuth(token)}"`,
        // With proactiveAuth on, git 2.46 and later would ask for a second login.
        'proactiveAuth = none',
    ];
    return paths
        .filter((path) => path.owner === owner)
        .map((path) => {
        const endings = isWholeOwner(path) ? [''] : ['', '.git', '.wiki', '.wiki.git'];
        const sections = path.caseVariants.flatMap((variant) => endings.map((ending) => section(`http "${serverUrl}/${variant}${ending}"`, settings)));
        return [`git/${path.filePrefix}.token`, sections.join('')];
    });
}
/** Returns the files that set the bot's identity and move the covered URLs from SSH to HTTPS. */
function gitSettingsFiles({ serverUrl, paths }, userRules, bot) {
    const contexts = paths.map((path) => ({ serverUrl, userRules, path }));
    const repositories = contexts.filter(({ path }) => !isWholeOwner(path));
    const wholeOwners = contexts.filter(({ path }) => isWholeOwner(path));
    const identity = section('user', [`name = "${bot.name}"`, `email = "${bot.email}"`]);
    // Once a `hasconfig:remote` condition exists, git forbids remotes in the user's own conditional
    // includes. This one is therefore left out if the step covers only whole owners.
    const wikiRemotes = [...sshPatterns(serverUrl, '*/*.wiki'), `${serverUrl}/*/*.wiki`];
    const wikiConditions = repositories.length > 0 ? includeIfRemote(wikiRemotes, 'wikis') : '';
    return [
        ['git/common', identity + wikiConditions],
        ['git/wikis', urlSections(repositories.flatMap(wikiRules))],
        ...repositories.flatMap(repositoryFiles),
        ...wholeOwners.flatMap(wholeOwnerFiles),
    ];
}
function wholeOwnerFiles(context) {
    const rules = rulesFor(context, [...sshUrlPrefixes(context), `${context.serverUrl}/`], '');
    return [[`git/${context.path.filePrefix}.urls`, urlSections(rules)]];
}
/**
 * A rule matches by prefix, so a rule for acme/api would also take acme/api-v2 off SSH. A rule
 * without .git therefore applies only inside a repository that has exactly that remote. Git opens
 * every `includeIf` file even if its condition is false, so each repository has its own small files.
 */
function repositoryFiles(context) {
    const { serverUrl, path } = context;
    const name = path.filePrefix;
    const ssh = sshUrlPrefixes(context);
    const https = [`${serverUrl}/`];
    const sshRules = rulesFor(context, ssh, '');
    const httpsRules = rulesFor(context, https, '');
    const dotGitRules = rulesFor(context, [...ssh, ...https], '.git');
    const glob = globFor(path.caseVariants);
    let urls = urlSections([
        ...dotGitRules,
        // The prefix acme/web.git also matches acme/web.github.io, which is a common name.
        ...rulesForLongerNames(context, dotGitRules, ['hub']),
        ...rulesFor(context, [...ssh, ...https], '.wiki.git'),
    ]);
    urls += includeIfRemote(sshPatterns(serverUrl, glob), `${name}.ssh`);
    const files = new Map([[`git/${name}.ssh`, urlSections(sshRules)]]);
    if (httpsRules.length > 0) {
        const longerNames = rulesForLongerNames(context, httpsRules, [...NAME_CHARACTERS]);
        files.set(`git/${name}.https`, urlSections([...httpsRules, ...longerNames]));
        urls += includeIfRemote([`${serverUrl}/${glob}`], `${name}.https`);
    }
    // The step's `config` file includes this one only if a read-only step covers the whole owner.
    if (path.canPush) {
        const rules = [...sshRules, ...httpsRules];
        files.set(`git/${name}.push`, urlSections(rules.map((rule) => ({ ...rule, key: 'pushInsteadOf' }))));
    }
    return [...files, [`git/${name}.urls`, urls]];
}
/** GitHub always shows a wiki's URL with .git, so only the usual forms work without it. */
function wikiRules(context) {
    const { serverUrl } = context;
    const rules = rulesFor(context, [...sshUrlPrefixes(context).slice(0, 2), `${serverUrl}/`], '.wiki');
    // The file for wikis stays when a later step takes over, so it must not keep pushes on SSH.
    return rules.filter(({ base }) => base.startsWith(serverUrl));
}
function isWholeOwner({ lowerCaseUrl }) {
    return lowerCaseUrl.endsWith('/');
}
function sshPatterns(serverUrl, glob) {
    const { hostname } = new URL(serverUrl);
    return [`*@${hostname}:${glob}`, `*ssh*://*@*${hostname}*/${glob}`];
}
/** Returns one pattern, such as `[Aa]cme/web`, for variants that differ only in letter case. */
function globFor(variants) {
    return (variants[0] ?? '').replace(/[a-z]/gi, (letter, index) => variants.every((variant) => variant[index] === letter)
        ? letter
        : `[${letter.toUpperCase()}${letter.toLowerCase()}]`);
}
function urlSections(rules) {
    const linesByBase = new Map();
    for (const { key, prefix, base } of rules) {
        linesByBase.set(base, [...(linesByBase.get(base) ?? []), `${key} = ${prefix}`]);
    }
    return [...linesByBase].map(([base, lines]) => section(`url "${base}"`, lines)).join('');
}
function includeIfRemote(patterns, file) {
    return patterns
        .map((url) => section(`includeIf "hasconfig:remote.*.url:${url}"`, [`path = ${file}`]))
        .join('');
}
function section(name, lines) {
    return `[${name}]\n${lines.map((line) => `\t${line}\n`).join('')}`;
}

;// CONCATENATED MODULE: ./src/tools/git/set-up.ts







/** Adds this step's configuration to what the user and earlier steps have configured. */
async function setUpGit(runtime, folder, ownPlan, bot) {
    const entries = readConfigEntries(runtime);
    const earlier = await readMainConfigs(entries.map(({ value }) => value));
    const userEntries = entries.filter(({ value }) => !earlier.some(({ file }) => file === value));
    const userRules = await readUserRules(runtime, folder, toVariables(userEntries));
    const plan = withEarlierCaseVariants(ownPlan, earlier);
    const manifests = [...earlier.map(({ manifest }) => manifest), plan.paths];
    // An earlier step's `config` file is left as it is, because a process that started before this step
    // still reads it. Later steps get a new version, which is written beside it to outlive this step.
    const copies = new Map();
    for (const { file, text, manifest } of earlier) {
        const newText = mainConfigText(manifest, manifests);
        if (newText === text)
            continue;
        const copy = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(file), `config-${(0,external_node_path_namespaceObject.basename)(folder).split('-').at(-1)}`);
        (0,external_node_fs_namespaceObject.writeFileSync)(copy, newText, { mode: 0o600 });
        copies.set(file, copy);
    }
    return {
        plan,
        files: [
            ...gitSettingsFiles(plan, userRules, bot),
            [`git/${MANIFEST_FILE}`, JSON.stringify({ paths: plan.paths })],
            ['git/config', mainConfigText(plan.paths, manifests)],
        ],
        // The existing entries are set again, because they may have been set for this step alone.
        variables: toVariables([
            ...entries.map(({ key, value }) => ({ key, value: copies.get(value) ?? value })),
            { key: 'include.path', value: (0,external_node_path_namespaceObject.join)(folder, 'git', 'config') },
        ]),
    };
}
/** A step that takes a path over must also serve the letter cases that an earlier step served. */
function withEarlierCaseVariants(plan, earlier) {
    const earlierPaths = earlier.flatMap(({ manifest }) => manifest);
    const earlierVariants = new Map(earlierPaths.map(({ lowerCaseUrl, caseVariants }) => [lowerCaseUrl, caseVariants]));
    const paths = plan.paths.map((path) => ({
        ...path,
        caseVariants: [
            ...new Set([...path.caseVariants, ...(earlierVariants.get(path.lowerCaseUrl) ?? [])]),
        ],
    }));
    return { ...plan, paths };
}
function readConfigEntries({ env, nameOf }) {
    const count = env.GIT_CONFIG_COUNT?.trim() || '0';
    const mismatch = () => new Failure({
        problem: `GIT_CONFIG_COUNT is ${quote(count)}, which does not match the GIT_CONFIG_KEY_n and GIT_CONFIG_VALUE_n that are set.`,
        fix: `Correct or remove GIT_CONFIG_COUNT, so that ${nameOf('configure-git')} can add its own entry.`,
    });
    if (!/^\d{1,4}$/.test(count))
        throw mismatch();
    return Array.from({ length: Number(count) }, (_, index) => {
        const key = env[`GIT_CONFIG_KEY_${index}`];
        const value = env[`GIT_CONFIG_VALUE_${index}`];
        if (key === undefined || value === undefined)
            throw mismatch();
        return { key, value };
    });
}
function toVariables(entries) {
    const variables = {};
    for (const [index, { key, value }] of entries.entries()) {
        variables[`GIT_CONFIG_KEY_${index}`] = key;
        variables[`GIT_CONFIG_VALUE_${index}`] = value;
    }
    return { ...variables, GIT_CONFIG_COUNT: String(entries.length) };
}

;// CONCATENATED MODULE: ./src/lease/refresher/start.ts







/** The refresher writes this to stdout when it has started. Anything else is an error message. */
const READY = 'ready';
/** These flags trade speed for memory, because the refresher spends nearly all its time waiting. */
const NODE_FLAGS = ['--max-semi-space-size=1', '--optimize-for-size', '--no-opt', '--no-maglev'];
const START_TIMEOUT_MS = 30_000;
/**
 * Starts the refresher, which is the background process that renews the tokens. The key goes to it
 * through a pipe, because other processes can read a command line or an environment.
 */
async function startRefresher({ env, clock, nameOf }, config, onSpawn) {
    // npm starts the command line through a symbolic link, and refresher.cjs is beside its target.
    const script = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)((0,external_node_fs_namespaceObject.realpathSync)(process.argv[1] ?? '')), 'refresher.cjs');
    const child = loadChildProcess().spawn(process.execPath, [...NODE_FLAGS, script], {
        detached: true,
        windowsHide: true,
        env: childEnv(env),
        // If the refresher inherited the step's pipes, the runner would wait for it, or kill it.
        stdio: ['pipe', 'pipe', 'ignore'],
    });
    let timer;
    const firstAnswer = new Promise((resolve) => {
        timer = setTimeout(resolve, START_TIMEOUT_MS, 'it did not answer');
        child.stdout.once('data', (data) => resolve(data.toString()));
        child.on('error', (error) => resolve(error.message));
        child.on('close', (code, signal) => resolve(`it ended with ${signal ?? `exit code ${code}`}`));
    });
    let answer = '';
    try {
        if (child.pid !== undefined)
            onSpawn(child.pid);
        const input = {
            config,
            env: copyEnv(env),
            inputNames: Object.fromEntries([...OPTIONS.keys()].map((name) => [name, nameOf(name)])),
            clockOffsetMs: clock.offsetMs,
            gitHubTime: clock.now(),
        };
        child.stdin.on('error', () => undefined).end(JSON.stringify(input));
        answer = await firstAnswer;
    }
    finally {
        clearTimeout(timer);
        child.stdout.destroy();
        child.unref();
        if (answer !== READY)
            child.kill();
    }
    if (answer !== READY) {
        throw new Failure({
            problem: `The background process for ${nameOf('refresh')} did not start: ${quote(answer)}.`,
            fix: 'Check that this machine allows a new Node process, and that all files of dist/ are together.',
        });
    }
}

;// CONCATENATED MODULE: ./src/lease/token-destinations.ts


function tokenFile(owner) {
    return `tokens/${owner}`;
}
/** The token file comes last, so a script that sees it change also finds git and gh renewed. */
function filesForToken({ tokenFiles, git, gh }, { owner, token }) {
    return [
        ...(git ? gitTokenFiles(git, owner, token) : []),
        ...(gh?.owner === owner ? ghTokenFiles(gh, token) : []),
        ...(tokenFiles ? [[tokenFile(owner), token]] : []),
    ];
}

;// CONCATENATED MODULE: ./src/lease/set-up-tools.ts










/** Handles `wait-until-ready`, `bot-identity`, `configure-git`, `configure-gh` and `refresh`. */
async function setUpTools(settings, api, keys, tokens, { updateState, execPid }) {
    const { runtime, host } = api;
    const [first] = tokens;
    const [bot, gitPlan] = await Promise.all([
        findBot(settings, api, first),
        settings.configureGit ? planGit(api, tokens) : undefined,
        settings.waitUntilReady ? waitUntilReady(api, tokens) : undefined,
    ]);
    runtime.signal?.throwIfAborted();
    const user = botIdentity(host, first.target.installation.appSlug).name;
    const gh = settings.configureGh
        ? { serverUrl: host.serverUrl, owner: first.owner, user }
        : undefined;
    if (!gitPlan && !gh && !settings.refresh)
        return { bot, environment: {} };
    const folder = createFolder(runtime.env);
    updateState({ folder });
    const git = gitPlan && bot && (await setUpGit(runtime, folder, gitPlan, bot));
    runtime.signal?.throwIfAborted();
    if (git)
        createFiles(folder, git.files);
    if (gh)
        createFiles(folder, GH_SETTINGS_FILES);
    const destinations = { tokenFiles: settings.refresh, git: git?.plan, gh };
    for (const token of tokens)
        createFiles(folder, filesForToken(destinations, token));
    const environment = { ...git?.variables, ...(gh && ghEnvironment(gh, folder, runtime.env)) };
    if (!settings.refresh || keys.kind === 'jwt')
        return { bot, environment };
    const { permissions, skipRevoke } = settings;
    const { credential } = keys;
    await startRefresher(runtime, { host, credential, permissions, tokens, destinations, folder, skipRevoke, execPid }, (refresherPid) => updateState({ refresherPid }));
    return { bot, environment, tokenFile: (0,external_node_path_namespaceObject.join)(folder, tokenFile(first.owner)) };
}
/** A failed look-up fails `bot-identity`. For `configure-git` it only warns, because git still works. */
async function findBot(settings, api, { token, target }) {
    if (!settings.botIdentity && !settings.configureGit)
        return undefined;
    const { appSlug } = target.installation;
    try {
        return await lookUpBot(api, appSlug, token);
    }
    catch (error) {
        if (settings.botIdentity || api.runtime.signal?.aborted)
            throw error;
        api.runtime.log.warning({
            problem: `GitHub may not link commits to ${appSlug}[bot], because its user ID is unknown.`,
            fix: 'Git still authenticates as the App. If the link matters, fix the error below.',
            details: [errorMessage(error)],
        });
        return botIdentity(api.host, appSlug);
    }
}

;// CONCATENATED MODULE: ./src/lease/acquire.ts














/** Mints and hands out all tokens, or none: after a failure, every minted token is revoked. */
async function acquireLease(settings, baseRuntime, { tracker, handOut, saveState, execPid, cancelSignal }) {
    // `skipRevoke` stays false until the end, so that the tokens of a failed step are always revoked.
    let state = { apiUrl: settings.host.apiUrl, skipRevoke: false, tokens: [] };
    const updateState = (change) => {
        state = { ...state, ...change };
        saveState?.(state);
    };
    // The first failure or a cancellation stops all requests, and starts revoking at once. A mint
    // that is already running is allowed to finish, and its token is revoked when it arrives.
    const abortOnFailure = new AbortController();
    const stopSignal = AbortSignal.any([cancelSignal, abortOnFailure.signal]);
    (0,external_node_events_namespaceObject.setMaxListeners)(0, stopSignal);
    const runtime = withRequestDefaults(baseRuntime, { signal: stopSignal });
    const revokeUnused = () => startRevokingUnused(runtime, tracker);
    stopSignal.addEventListener('abort', revokeUnused);
    const onMinted = (token) => {
        tracker.add(token);
        if (stopSignal.aborted)
            revokeUnused();
        updateState({ tokens: [...state.tokens, token] });
    };
    try {
        const keys = await openCredential(settings.credential, runtime);
        const app = new App(keys, settings.host, runtime);
        const tokens = await mintAll(app, settings, onMinted, abortOnFailure);
        const tools = await setUpTools(settings, app.api, keys, tokens, { updateState, execPid });
        const lease = { tokens, keys, keyLabel: app.keyLabel, ...tools };
        stopSignal.throwIfAborted();
        await handOut(lease);
        stopSignal.throwIfAborted();
        updateState({ skipRevoke: settings.skipRevoke });
        stopSignal.removeEventListener('abort', revokeUnused);
        return { lease, state };
    }
    catch (error) {
        abortOnFailure.abort(error);
        if (state.tokens.length > 0) {
            await cleanUp(baseRuntime, { ...state, skipRevoke: false }, tracker);
            try {
                // Post tries again to revoke the tokens that are still valid.
                saveState?.({ apiUrl: state.apiUrl, skipRevoke: false, tokens: tracker.possiblyValid });
            }
            catch {
                // Saving the state may be what failed in the first place, and that error is thrown below.
            }
        }
        // The reason is the first failure or cancellation. `error` may be only a consequence of it.
        throw stopSignal.reason;
    }
}
async function mintAll(app, { target, permissions }, onMinted, abortOnFailure) {
    const { log } = app.runtime;
    const targets = await findMintTargets(app, target);
    const tokens = await mapWithProgress(log, 'Minting tokens', targets, CONCURRENCY, async (one) => {
        try {
            return await mint(app, one, permissions, onMinted);
        }
        catch (error) {
            // The other mints would otherwise keep retrying, for tokens that are no longer wanted.
            abortOnFailure.abort(error);
            throw error;
        }
    });
    if (!isNonEmpty(tokens))
        throw new Error('There were targets, but no token was minted.');
    warnAboutDifferences(log, tokens, 'token');
    return tokens;
}
/** The expiry is logged first, because the runner may kill a cancelled step before it can warn. */
function startRevokingUnused({ log }, tracker) {
    const tokens = tracker.withStatus('active');
    if (tokens.length === 0)
        return;
    tracker.startRevoking(tokens, { neverHandedOut: true });
    log.info(`Revoking ${count(tokens.length, 'unused token')}, which would otherwise be valid until ${latestExpiry(tokens)}.`);
    log.group('Unused tokens', tokens.map((token) => describeToken(token)));
}

;// CONCATENATED MODULE: ./src/lease/outputs.ts

/** `skip-if-no-key` sets these outputs, so that `fromJSON` still works on them. */
const OUTPUTS_WITHOUT_TOKEN = { owners: [], tokens: {}, token: '' };
/** The tokens come last, so that they are not set as outputs if setting another output fails. */
function outputsOf({ tokens, bot, tokenFile }) {
    const [first] = tokens;
    const { id, appSlug } = first.target.installation;
    return {
        'installation-id': id,
        'app-slug': appSlug,
        'expires-at': isoTime(first.expiresAt),
        permissions: first.permissions,
        repositories: first.repositories,
        owners: tokens.map(({ owner }) => owner),
        ...(bot?.id && { 'bot-id': bot.id }),
        ...(bot && { 'bot-name': bot.name, 'bot-email': bot.email }),
        ...(tokenFile && { 'token-file': tokenFile }),
        tokens: Object.fromEntries(tokens.map(({ owner, token }) => [owner, token])),
        token: first.token,
    };
}

;// CONCATENATED MODULE: ./src/settings/advice.ts


/** Points out inputs that work, but may not give the token that the user had in mind. */
function warnAboutScope(inputs, target, log) {
    const { nameOf } = inputs;
    const accountInput = ['owner', 'installation-id'].find((name) => inputs.isGiven(name));
    const namesRepositories = ['repositories', 'repository-ids'].some((name) => inputs.isGiven(name));
    if (accountInput && !namesRepositories && !inputs.isGiven('enterprise')) {
        log.notice({
            problem: `The token covers every repository of the installation, because ${nameOf(accountInput)} is set and ${nameOf('repositories')} is not.`,
            fix: `List the repositories that you need. If you mean all, set ${nameOf('repositories')} to '*'.`,
        });
    }
    if (target.kind === 'owners' && target.ownerInput) {
        const { ownerInput, owners } = target;
        if (!owners.some(({ owner }) => sameName(owner, ownerInput))) {
            log.warning({
                problem: `There is no token for ${ownerInput}, because each entry of ${nameOf('repositories')} names another owner.`,
                fix: `Remove ${nameOf('owner')}, which is unused, or write the repositories without their owner.`,
            });
        }
    }
    if (selectedRepositories(target).some((one) => one.kind === 'all' && one.hasNamesToo)) {
        log.warning({
            problem: `${nameOf('repositories')} has both '*' and names for one owner, so the token covers all of its repositories.`,
            fix: "Remove the '*' or the names. The names neither narrow the token nor exclude anything.",
        });
    }
}

;// CONCATENATED MODULE: ./src/settings/inputs.ts



/** The unparsed values, by input name. The action and the command line each create one of these. */
class Inputs {
    values;
    nameOf;
    /** `nameOfUnset` says how the user would set an input that has no value yet. */
    constructor(values, nameOfUnset) {
        this.values = new Map(values);
        this.nameOf = (name) => this.values.get(name)?.origin ?? nameOfUnset(name);
    }
    value(name) {
        return { text: this.text(name), origin: this.nameOf(name) };
    }
    /** Returns the trimmed value, or '' if there is none. */
    text(name) {
        return this.values.get(name)?.text.trim() ?? '';
    }
    isGiven(name) {
        return this.text(name) !== '';
    }
    isOn(name) {
        const text = this.text(name);
        if (/^(true|false|)$/i.test(text))
            return text.toLowerCase() === 'true';
        throw new InputError({
            problem: `${this.nameOf(name)} must be true or false, not ${quoteInput(text)}.`,
        });
    }
}
function stepInputs(texts) {
    const values = [...texts].map(([name, text]) => [name, { text, origin: actionInputName(name) }]);
    return new Inputs(values, actionInputName);
}
/** Calls every reader, even after one has failed, so that one error can name all bad inputs. */
function readEach(readers) {
    const results = {};
    const errors = [];
    for (const key in readers) {
        try {
            results[key] = readers[key]();
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            errors.push(error);
        }
    }
    if (errors.length > 0)
        throw new InputError(combineMessages(errors));
    return results;
}

;// CONCATENATED MODULE: ./src/settings/credential.ts







const CREDENTIAL_INPUTS = ['private-key', 'key-uri', 'jwt'];
const WHERE_TO_FIND_ID = "The App ID and the client ID are at the top of the App's settings page.";
function hasCredential(inputs) {
    return CREDENTIAL_INPUTS.some((name) => inputs.isGiven(name));
}
/** `noKeyFix` says what to do if no key is given. Only the caller knows why that may be. */
function readCredential(inputs, noKeyFix) {
    if (inputs.isGiven('jwt')) {
        credentialInput(inputs, noKeyFix);
        return { kind: 'jwt', jwt: readJwt(inputs) };
    }
    const { input, appId } = readEach({
        input: () => credentialInput(inputs, noKeyFix),
        appId: () => readAppId(inputs),
    });
    if (input === 'private-key')
        return { kind: 'key', appId, key: inputs.text(input) };
    const given = Object.keys(KEY_SERVICE_OPTIONS).filter((name) => inputs.isGiven(name));
    return {
        kind: 'uri',
        appId,
        uri: unquote(inputs.text(input)),
        options: Object.fromEntries(given.map((name) => [name, inputs.text(name)])),
        machineIdentity: inputs.isOn('machine-identity'),
    };
}
/** Returns the one input that holds the credential, and throws if there is none or more than one. */
function credentialInput(inputs, noKeyFix) {
    const { nameOf } = inputs;
    const [first, second] = CREDENTIAL_INPUTS.filter((name) => inputs.isGiven(name));
    if (!first) {
        throw new InputError({
            problem: `No key was given: ${nameOf('private-key')} is empty, as are ${nameOf('key-uri')} and ${nameOf('jwt')}.`,
            fix: noKeyFix?.() ?? "Give the App's private key in one of them.",
        });
    }
    if (!second)
        return first;
    throw new InputError({
        problem: `${nameOf(first)} and ${nameOf(second)} are both set.`,
        fix: 'Give only one of them.',
    });
}
function readJwt(inputs) {
    const { text, origin } = inputs.value('jwt');
    const jwt = unquote(text).replace(/^bearer\s+/i, '');
    if (!/^eyJ[\w-]+\.[\w-]+\.[\w-]+$/.test(jwt)) {
        throw new InputError({
            problem: `${origin} is not a JWT.`,
            fix: `Give three base64url parts joined by dots. A key goes in ${inputs.nameOf('private-key')}.`,
        });
    }
    if (isRecord(jwtClaims(jwt)))
        return jwt;
    throw new InputError({
        problem: `${origin} has a payload that is not JSON.`,
        fix: 'Make the middle part of the JWT an object with iss, iat and exp.',
    });
}
function readAppId(inputs) {
    const { text, origin } = inputs.value(inputs.isGiven('client-id') ? 'client-id' : 'app-id');
    const id = unquote(text);
    if (id === '') {
        throw new InputError({
            problem: `No App ID was given: ${inputs.nameOf('app-id')} and ${inputs.nameOf('client-id')} are both empty.`,
            fix: `If the ID comes from a variable or a secret, check its name. ${WHERE_TO_FIND_ID}`,
        });
    }
    if (id.length >= 40) {
        throw new InputError({
            problem: `${origin} is too long for an ID, and may be a secret.`,
            fix: WHERE_TO_FIND_ID,
        });
    }
    const stray = /[^\w.-]/u.exec(id)?.[0];
    if (stray) {
        throw new InputError({
            problem: `${origin} holds ${quoteInput(id)} with the stray character ${codePoint(stray)}.`,
            fix: `Type the ID again. ${WHERE_TO_FIND_ID}`,
        });
    }
    return { text: id, origin };
}

;// CONCATENATED MODULE: ./src/settings/host.ts


/** Reads the API's address, and finds the address of the web site and git server that go with it. */
function readHost(inputs, env) {
    const { text, origin: input } = inputs.value('github-api-url');
    const apiUrl = text
        ? readBaseUrl(input, text)
        : readBaseUrl('GITHUB_API_URL', env.GITHUB_API_URL || 'https://api.github.com');
    const { GITHUB_API_URL: runnerApiUrl = '', GITHUB_SERVER_URL: runnerServerUrl } = env;
    if (runnerServerUrl && apiUrl === runnerApiUrl.replace(/\/$/, '')) {
        return { apiUrl, serverUrl: readBaseUrl('GITHUB_SERVER_URL', runnerServerUrl) };
    }
    const { origin } = new URL(apiUrl);
    return { apiUrl, serverUrl: origin.replace(/\/\/api\.(?=github\.com$|[^.]+\.ghe\.com$)/, '//') };
}
/** Validates an HTTP or HTTPS address that paths will be appended to, and removes a final slash. */
function readBaseUrl(source, text) {
    const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
    if (!url || url.username || url.password || url.search || url.hash) {
        throw new InputError({
            problem: `${source} holds ${quoteInput(text)}, which is not a usable URL.`,
            fix: 'Write https://host or https://host/path, with no user, password or query.',
        });
    }
    return [url.origin, ...url.pathname.split('/').filter((part) => part !== '')].join('/');
}

;// CONCATENATED MODULE: ./src/settings/permissions.ts







/** The official action once declared these, and workflows that wrap it still pass them on, empty. */
const FORMERLY_DECLARED = ['team_discussions'];
/** Merges the input `permissions` with every `permission-*` input. */
function readPermissions(inputs) {
    const { text = 'inherit' } = inputs.values.get('permissions') ?? {};
    const listName = inputs.nameOf('permissions');
    const fix = `Name at least one permission, such as 'contents: read'. For all permissions, set ${listName} to 'inherit' and name none.`;
    const selectsNothing = (origin) => new InputError({
        problem: `${origin} selects no permission, and GitHub would read that as every permission.`,
        fix,
    });
    const items = readItems(text);
    const inherits = items.length > 0 && items.every((item) => item.toLowerCase() === 'inherit');
    const fromList = inherits ? [] : items.map((item) => readPair(listName, item));
    if (!inherits && text.trim() !== '' && fromList.every(({ level }) => level === 'none')) {
        throw selectsNothing(listName);
    }
    const singleInputs = [...inputs.values].filter(([input, value]) => isSetPermissionInput(input, value.text));
    const fromSingleInputs = singleInputs
        .filter(([input]) => inputs.isGiven(input))
        .map(([input, value]) => readPermission(value.origin, input.slice(PERMISSION_PREFIX.length), value.text));
    const levels = permissions_merge([...fromList, ...fromSingleInputs]);
    if (isNonEmpty(levels))
        return { kind: 'only', levels };
    if (!inherits) {
        throw new InputError({
            problem: `${listName} is empty, and GitHub would read that as every permission.`,
            fix: `If it comes from a variable, check that the variable is set. ${fix}`,
        });
    }
    const [, emptyInput] = singleInputs[0] ?? [];
    if (emptyInput)
        throw selectsNothing(emptyInput.origin);
    return { kind: 'inherit' };
}
/** Accepts `pull-requests` as in a workflow, and "Pull requests" as on GitHub's settings page. */
function permissionName(text) {
    return text.toLowerCase().replace(/[- ]/g, '_');
}
/** The runner passes '' for each declared input that is omitted. Any other exists only if it is set. */
function isSetPermissionInput(input, text) {
    if (!input.startsWith(PERMISSION_PREFIX))
        return false;
    if (text !== '')
        return true;
    const name = permissionName(input.slice(PERMISSION_PREFIX.length));
    return !PERMISSION_NAMES.includes(name) && !FORMERLY_DECLARED.includes(name);
}
function permissions_merge(requested) {
    const byName = new Map();
    for (const permission of requested) {
        const { name, level, origin } = permission;
        const earlier = byName.get(name);
        if (earlier && earlier.level !== level) {
            throw new InputError({
                problem: `The permission ${name} is asked for at two levels: ${earlier.level} in ${earlier.origin} and ${level} in ${origin}.`,
                fix: 'Keep one of them.',
            });
        }
        byName.set(name, permission);
    }
    return [...byName.values()].flatMap(({ name, level }) => level === 'none' ? [] : [[name, level]]);
}
function readPair(origin, item) {
    const [name, level, ...rest] = item.split(/[:=]/);
    if (name === undefined || level === undefined || rest.length > 0) {
        throw new InputError({
            problem: `${origin} holds ${quoteInput(item)}, which is not a name and a level.`,
            fix: 'Write pairs such as "contents: read", with commas or line breaks between them. They apply to every repository of the step.',
        });
    }
    return readPermission(origin, name, level);
}
function readPermission(origin, nameText, levelText) {
    const name = permissionName(unquote(nameText));
    if (!/^[a-z]\w{0,99}$/.test(name)) {
        throw new InputError({
            problem: `${origin} names ${quoteInput(nameText)}, which cannot be a permission.`,
            fix: 'Write a name such as contents or pull-requests.',
        });
    }
    const written = unquote(levelText).toLowerCase();
    const level = written === 'none' ? written : LEVELS.find((known) => known === written);
    if (level)
        return { origin, name, level };
    throw new InputError({
        problem: `${origin} gives ${name} the level ${quoteInput(levelText)}, which does not exist.`,
        fix: 'Write read, write, admin or none.',
    });
}

;// CONCATENATED MODULE: ./src/settings/settings.ts








const MAX_INPUT_BYTES = 128 * 1024;
/** Validates the inputs and turns them into typed settings. Throws an InputError if it cannot. */
function readSettings(inputs, env, current, noKeyFix) {
    const { nameOf } = inputs;
    checkInputs(inputs);
    const host = readHost(inputs, env);
    const read = readEach({
        credential: () => readCredential(inputs, noKeyFix),
        target: () => readTarget(inputs, host.serverUrl, current),
        permissions: () => readPermissions(inputs),
        skipRevoke: () => inputs.isOn('skip-token-revoke'),
        botIdentity: () => inputs.isOn('bot-identity'),
        configureGit: () => inputs.isOn('configure-git'),
        configureGh: () => inputs.isOn('configure-gh'),
        waitUntilReady: () => inputs.isOn('wait-until-ready'),
        refresh: () => inputs.isOn('refresh'),
    });
    if (read.refresh && read.credential.kind === 'jwt') {
        throw new InputError({
            problem: `Tokens cannot be renewed with ${nameOf('jwt')}, because a JWT lasts ten minutes at most.`,
            fix: `Set ${nameOf('private-key')} or ${nameOf('key-uri')} in its place, or remove ${nameOf('refresh')}.`,
        });
    }
    const waitUntilReady = read.waitUntilReady || read.configureGit || read.configureGh;
    return { ...read, host, waitUntilReady };
}
function readScope(inputs, host, current) {
    return readEach({
        target: () => readTarget(inputs, host.serverUrl, current),
        permissions: () => readPermissions(inputs),
    });
}
/** Returns true if `skip-if-no-key` applies. A key in the wrong input is an error, and throws. */
function shouldSkipWithoutKey(inputs) {
    if (hasCredential(inputs))
        return false;
    checkInputs(inputs);
    return inputs.isOn('skip-if-no-key');
}
/** These must be masked before anything is logged. The key is masked line by line when it is read. */
function secretInputValues(inputs) {
    return [...OPTIONS]
        .filter(([name, { secret }]) => secret && name !== 'private-key')
        .map(([name]) => inputs.text(name));
}
/** Call this before any value is parsed, so that no message can quote a key. */
function checkInputs({ values, nameOf }) {
    for (const [name, { text, origin }] of values) {
        if (text === '' || !isKnownInput(name))
            continue;
        if (Buffer.byteLength(text) > MAX_INPUT_BYTES) {
            throw new InputError({
                problem: `${origin} is over 128 KiB.`,
                fix: 'Check that it gets the right variable or secret.',
            });
        }
        if (!OPTIONS.get(name)?.secret && looksLikePrivateKey(text)) {
            throw new InputError({
                problem: `${origin} seems to hold a private key.`,
                fix: `Put the key in ${nameOf('private-key')}.`,
            });
        }
    }
}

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
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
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
    return core_awaiter(this, void 0, void 0, function* () {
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
    return core_awaiter(this, void 0, void 0, function* () {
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


;// CONCATENATED MODULE: ./src/lease/log.ts


/** With more tokens than this, each gets one line in the log and not three. */
const MAX_DETAILED_TOKENS = 4;
function logLease(log, { tokens, keyLabel, bot, tokenFile, environment }) {
    const { owner, target } = tokens[0];
    log.info(`App: ${target.installation.appSlug} (key: ${keyLabel})`);
    const separator = tokens.length > MAX_DETAILED_TOKENS ? '; ' : '\n  ';
    const lines = tokens.map((token) => describeAccess(token).join(separator));
    log.group(`Tokens for ${tokens.length} owners`, lines);
    const isGitConfigured = 'GIT_CONFIG_COUNT' in environment;
    const isGhConfigured = 'GH_CONFIG_DIR' in environment;
    if (bot && isGitConfigured) {
        log.info(`git acts as ${bot.name} <${bot.email}>`);
        log.info(tokens.some(({ permissions }) => permissions.contents === 'write')
            ? 'git uses this token only for the repositories above.'
            : 'git uses this token only for the repositories above. To push, it needs "contents: write".');
    }
    if (isGhConfigured)
        log.info(`gh acts as the App for ${owner}`);
    if (tokenFile)
        log.info(`Renewed tokens go to ${tokenFile}`);
}
function describeAccess(token) {
    const levels = Object.entries(token.permissions).map(([name, level]) => `${name}: ${level}`);
    return [
        describeToken(token, ` (installation ${token.target.installation.id})`),
        `Repositories: ${firstFew(token.repositories, 20) || 'none'}`,
        `Permissions: ${levels.join(', ') || 'none'}`,
    ];
}

;// CONCATENATED MODULE: ./src/action/hand-out.ts




/** The system's limit for one environment variable, minus some room for its name. */
const MAX_VARIABLE_BYTES = (process.platform === 'win32' ? 32 : 128) * 1024 - 100;
/** Gives the tokens to the job's later steps, through outputs and environment variables. */
function handOutToJob(lease, settings, { log, env }) {
    const outputs = outputsOf(lease);
    logLease(log, lease);
    if (lease.tokenFile) {
        log.info('The `token` output is not renewed. After one hour, read the file that the `token-file` output names.');
    }
    for (const [name, value] of Object.entries(lease.environment))
        exportVariable(name, value);
    setOutputs(outputs);
    const overriding = ghTokenVariables(settings.host.serverUrl).filter((name) => env[name]);
    if (settings.configureGh && overriding.length > 0) {
        log.warning({
            problem: `gh can prefer ${overriding.join(' and ')} to the App's token from \`configure-gh\`.`,
            fix: 'Remove it from the job\'s "env:", or set it only on the steps that need it.',
        });
    }
    if (JSON.stringify(outputs.tokens).length > MAX_VARIABLE_BYTES) {
        log.notice({
            problem: 'The output `tokens` no longer fits in an environment variable.',
            fix: 'Take one token with fromJSON(steps.<id>.outputs.tokens).<owner>, or run a matrix over the output `owners`.',
        });
    }
    if (settings.skipRevoke) {
        log.info('The token will not be revoked. It is masked, so it cannot pass through job outputs.');
    }
}
function setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs))
        setOutput(name, value);
}

;// CONCATENATED MODULE: ./src/action/unknown-inputs.ts








const LEVEL = /^(read|write|admin|none|ro|rw)([-_ ]?(only|all|write))?$/i;
/** tibdex/github-app-token chooses the meaning of two of its inputs by this mode. */
const RETRIEVAL_MODES = new Map([
    ['id', 'installation-id'],
    ['repository', 'repositories'],
]);
function findNearMisses(inputs) {
    const unknown = [...inputs.values.keys()].filter((name) => !isKnownInput(name) && inputs.isGiven(name));
    return unknown.flatMap((name) => {
        const value = unquote(inputs.text(name));
        const suggestion = asPermission(name, value) ?? asOtherInput(name, inputs);
        if (suggestion)
            return { name, value, suggestion };
        const permission = LEVEL.test(value) ? suggestPermission(name) : undefined;
        return permission
            ? { name, value, suggestion: permissionInput(permission), onlyWarns: true }
            : [];
    });
}
/** `scope` is what the known inputs ask for. It is undefined if no token will be minted. */
function checkNearMisses(nearMisses, scope, log) {
    const errors = [];
    for (const nearMiss of nearMisses) {
        const { name } = nearMiss;
        const fix = unknown_inputs_fixFor(nearMiss);
        const widened = scope && !nearMiss.onlyWarns && wouldWiden(nearMiss, scope);
        if (widened) {
            errors.push({
                problem: `"${name}" is not an input of this action, and ignoring it would give the token all ${widened}.`,
                fix,
            });
        }
        else {
            log.warning({ problem: `"${name}" is not an input of this action, and is ignored.`, fix });
        }
    }
    if (errors.length > 0)
        throw new InputError(combineMessages(errors));
}
function unknown_inputs_fixFor({ name, suggestion }) {
    const question = didYouMean(name, suggestion, actionInputName);
    // A shell cannot read a variable with a hyphen, so such a name must come from "with:".
    if (name.includes('-'))
        return question;
    return `${question} If "with:" has no such input, it comes from the variable INPUT_${name.toUpperCase()}.`;
}
function wouldWiden({ value, suggestion }, scope) {
    if (suggestion === 'permissions' || suggestion.startsWith(PERMISSION_PREFIX)) {
        return scope.permissions.kind === 'inherit' ? 'permissions' : undefined;
    }
    const isRepositories = suggestion === 'repositories' || suggestion === 'repository-ids';
    const coversAll = selectedRepositories(scope.target).some(({ kind }) => kind === 'all');
    return isRepositories && coversAll && value !== '*' ? 'repositories' : undefined;
}
/** Names such as `contents` and `scopes` are ordinary words, so their value must fit too. */
function asPermission(name, value) {
    const withPermissionWord = suggestPermissionInput(name);
    if (withPermissionWord)
        return withPermissionWord;
    if (isPermissionsWord(normalizeName(name))) {
        const isAboutAccess = words(value.replace(/\W/g, ' ')).some((word) => LEVEL.test(word) || PERMISSION_NAMES.includes(word));
        return isAboutAccess ? 'permissions' : undefined;
    }
    if (!LEVEL.test(value))
        return undefined;
    const [first = '', ...rest] = words(name);
    if (isPermissionsWord(first) && !first.startsWith('scope')) {
        return permissionInput(rest.join('_'));
    }
    const exact = findPermission(name.replace(/[-_](access|level)$/, ''));
    // A name of several words, such as "pull-request", is not an ordinary word, so a typo counts too.
    const permission = exact ?? (rest.length > 0 ? suggestPermission(words(name).join('_')) : undefined);
    return permission && permissionInput(permission);
}
function isPermissionsWord(word) {
    return (/^(perms?|scopes?)$/.test(word) ||
        closestMatch(word, ['permission', 'permissions']) !== undefined);
}
function asOtherInput(name, inputs) {
    if (name.startsWith('installation_retrieval_')) {
        const mode = unquote(inputs.text('installation_retrieval_mode')) || 'repository';
        return RETRIEVAL_MODES.get(mode) ?? 'owner';
    }
    const suggestion = suggestInput(name);
    // `asPermission` has already found that the value is not about permissions.
    if (suggestion === 'permissions')
        return undefined;
    // Without `key-uri`, a variable such as INPUT_AWS_REGION must be meant for another step.
    const isForAnotherStep = suggestion && suggestion in KEY_SERVICE_OPTIONS && !inputs.isGiven('key-uri');
    return isForAnotherStep ? undefined : suggestion;
}

;// CONCATENATED MODULE: ./src/action/inputs.ts







const MAX_EVENT_BYTES = 32 * 1024 * 1024;
/** `core.getInput` is not used, because it cannot list the inputs that action.yml does not declare. */
function readInputs(env) {
    const names = Object.keys(env).filter((name) => name.startsWith('INPUT_'));
    return stepInputs(names.map((name) => [name.slice('INPUT_'.length).toLowerCase(), env[name] ?? '']));
}
/** Returns the payload of the event that started the workflow, or undefined if it cannot be read. */
async function readEvent({ GITHUB_EVENT_PATH: path = '' }) {
    return json_parseJson(await readTextOrEmpty(path, MAX_EVENT_BYTES));
}
/** Returns undefined if there is no key and `skip-if-no-key` is true. */
function settingsFrom(inputs, env, log, event) {
    const nearMisses = findNearMisses(inputs);
    // A key under a wrong name is a mistake to report, and not a reason to skip the step.
    const misnamedKey = nearMisses.find(({ suggestion, value }) => suggestion === 'private-key' && looksLikePrivateKey(value));
    const noKeyFix = () => misnamedKey
        ? `The key is in "${misnamedKey.name}". ${unknown_inputs_fixFor(misnamedKey)}`
        : whyNoKey(env, event);
    const current = env.GITHUB_REPOSITORY ? actions_github_context.repo : undefined;
    let settings;
    try {
        const isSkipped = !misnamedKey && shouldSkipWithoutKey(inputs);
        settings = isSkipped ? undefined : readSettings(inputs, env, current, noKeyFix);
    }
    catch (error) {
        // A misspelt input may be the cause of the error, so its warning is still shown.
        checkNearMisses(nearMisses, undefined, log);
        throw error;
    }
    checkNearMisses(nearMisses, settings, log);
    return settings;
}
/** A secret that a run may not use reaches the step as an empty input. */
function whyNoKey(env, event) {
    const { actor, eventName } = actions_github_context;
    const fallBack = 'set `skip-if-no-key` to true and fall back to github.token.';
    if (actor === 'dependabot[bot]') {
        return `Dependabot started this run, so it gets only Dependabot secrets. Store the key there too, or ${fallBack}`;
    }
    const repositoryOf = (side) => json_stringAt(event, 'pull_request', side, 'repo', 'full_name');
    const base = repositoryOf('base') || env.GITHUB_REPOSITORY;
    if (valueAt(event, 'pull_request') &&
        eventName !== 'pull_request_target' &&
        repositoryOf('head') !== base) {
        return `This run is for a pull request from a fork, which gets no secrets. Skip the step there, or ${fallBack}`;
    }
    const isFork = valueAt(event, 'repository', 'fork');
    const inFork = `A fork does not have the original repository's secrets. There, skip the step, or ${fallBack}`;
    if (isFork === true)
        return `This run is in a fork. ${inFork}`;
    const general = "Check the secret's name. An organization's secret must be shared with this repository, a " +
        "reusable workflow must have it passed in, and an environment's secret needs that environment.";
    // The event of a scheduled run does not always describe the repository.
    return isFork === undefined && eventName === 'schedule' ? `${general}\n${inFork}` : general;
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
let savedTokens = [];
/** Writes only the entries that have changed, because the runner's state file is append-only. */
function state_saveState({ tokens: allTokens, ...rest }) {
    const restJson = JSON.stringify(rest);
    if (restJson !== savedRest)
        saveState('lease', restJson);
    // Later steps can read the state, so it holds only the tokens that post will revoke.
    const tokens = rest.skipRevoke ? [] : allTokens;
    for (let index = 0; index < Math.max(tokens.length, savedTokens.length); index++) {
        // An empty value clears an entry, and ends the list for `readState`.
        if (tokens[index] !== savedTokens[index])
            saveState(`token_${index}`, tokens[index] ?? '');
    }
    savedRest = restJson;
    savedTokens = tokens;
}
function readState() {
    const rest = parseJson(core.getState('lease'));
    if (!stringAt(rest, 'apiUrl'))
        return undefined;
    const tokens = [];
    for (;;) {
        const token = parseToken(core.getState(`token_${tokens.length}`));
        if (!token)
            return { ...rest, tokens };
        tokens.push(token);
    }
}

;// CONCATENATED MODULE: ./src/action/main.ts













async function main() {
    const inputs = readInputs(process.env);
    for (const secret of secretInputValues(inputs))
        runnerLog.mask(secret);
    // The event is needed only to explain why the key is missing.
    const event = hasCredential(inputs) ? undefined : await readEvent(process.env);
    const settings = settingsFrom(inputs, process.env, runnerLog, event);
    if (!settings) {
        runnerLog.info('No key was given and `skip-if-no-key` is true, so the token is empty.');
        return setOutputs(OUTPUTS_WITHOUT_TOKEN);
    }
    const runtime = createRuntime(process.env, runnerLog);
    // A lease is the step's tokens, with any files and background process that go with them.
    await acquireLease(settings, runtime, {
        tracker: new TokenTracker(runtime, settings.host.apiUrl),
        cancelSignal: abortOnSignals(),
        saveState: state_saveState,
        handOut: (lease) => handOutToJob(lease, settings, runtime),
    });
    warnAboutScope(inputs, settings.target, runnerLog);
}
async function runAction() {
    skipTeardownOnExit();
    try {
        await main();
    }
    catch (error) {
        logFailure(runnerLog, error);
        process.exitCode = 1;
    }
}

;// CONCATENATED MODULE: ./src/base/version.ts
// Generated by scripts/generate.js. Do not edit.
const base_version_VERSION = '1.0.0';

;// CONCATENATED MODULE: ./src/cli/flags.ts


/**
 * Each of the action's inputs is a flag, except for the key, which other processes could read.
 * A command accepts only the flags that `COMMANDS` lists for it.
 */
const FLAGS = new Map([
    ...[...OPTIONS].filter(([name]) => name !== 'private-key'),
    [
        'private-key-file',
        {
            description: "The file with the App's key, or - for stdin. Default: the key in GITHUB_APP_PRIVATE_KEY.",
        },
    ],
    ['permission-<name>', { description: 'One permission, as in --permission-contents read.' }],
    ['json', { description: 'Print JSON.', default: 'false' }],
    [
        'debug',
        { description: 'Log each request, and the stack trace of an error.', default: 'false' },
    ],
]);
const APP_FLAGS = ['app-id', 'client-id', 'private-key-file', 'key-uri', 'jwt'];
const SCOPE_FLAGS = [...TARGET_INPUTS, 'permissions', 'permission-<name>'];
const KEY_SERVICE_FLAGS = ['machine-identity', ...Object.keys(KEY_SERVICE_OPTIONS)];
const COMMON_FLAGS = ['github-api-url', 'debug'];
const REQUEST_FLAGS = [...APP_FLAGS, ...SCOPE_FLAGS, ...KEY_SERVICE_FLAGS, ...COMMON_FLAGS];
const MINT_FLAGS = [
    ...REQUEST_FLAGS,
    'bot-identity',
    'skip-if-no-key',
    'skip-token-revoke',
    'wait-until-ready',
];
const COMMANDS = {
    token: {
        summary: 'Print a new token. It stays valid for an hour, unless you revoke it.',
        usage: '[flags]',
        example: 'TOKEN=$(github-app-token token --repositories acme/web --permission-contents read)',
        flags: [...MINT_FLAGS, 'json'],
    },
    exec: {
        summary: 'Run a command with a new token in GH_TOKEN and GITHUB_TOKEN, then revoke it.',
        usage: '[flags] -- <command> [arguments]',
        example: 'github-app-token exec --repositories acme/web --permissions pull_requests:read -- gh pr list',
        flags: [...MINT_FLAGS, 'configure-git', 'configure-gh', 'refresh'],
    },
    check: {
        summary: 'Show the App, and whether GitHub would grant a request. This creates no token.',
        usage: '[flags]',
        example: 'github-app-token check --app-id 123 --private-key-file app.pem',
        flags: [...REQUEST_FLAGS, 'json'],
    },
    revoke: {
        summary: 'Revoke the token that is given on stdin.',
        usage: '[flags]',
        example: 'echo "$TOKEN" | github-app-token revoke',
        flags: COMMON_FLAGS,
    },
    'git-credential': {
        summary: "Act as git's credential helper, with a new token for each repository.",
        usage: '[flags] get|store|erase',
        example: "git config --add credential.helper '!github-app-token git-credential --owner acme'",
        flags: [
            ...APP_FLAGS,
            'owner',
            'repositories',
            'permissions',
            'permission-<name>',
            ...KEY_SERVICE_FLAGS,
            ...COMMON_FLAGS,
        ],
    },
};
function isCommand(word) {
    return Object.hasOwn(COMMANDS, word);
}
function isSwitch(flag) {
    return FLAGS.get(flag)?.default === 'false';
}
const flagName = (input) => input === 'private-key' ? '--private-key-file (or GITHUB_APP_PRIVATE_KEY)' : `--${input}`;

;// CONCATENATED MODULE: ./src/cli/arguments.ts






const REPEATABLE_FLAGS = ['repositories', 'repository-ids', 'permissions'];
const KEY_IN_FLAG = {
    problem: "The key cannot be a flag's value, because other processes can read flags.",
    fix: "--private-key-file takes a path, or - for stdin. The variable GITHUB_APP_PRIVATE_KEY takes the key's text.",
};
/** Says what was probably meant by an argument that is not a flag. */
const STRAY_ARGUMENT_FIXES = {
    exec: 'Put -- before the command to run. Quote a value that has spaces.',
    revoke: 'Give the token on stdin, as in: echo "$TOKEN" | github-app-token revoke',
    check: 'Name repositories with --repositories. Quote a value that has spaces.',
    token: 'Name repositories with --repositories. Quote a value that has spaces.',
    'git-credential': 'Name repositories with --repositories. Quote a value that has spaces.',
};
function parseArguments(argv) {
    const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
    const ownWords = argv.slice(0, end);
    const program = argv.slice(end + 1);
    const [command = '', ...words] = ownWords;
    if (command === 'help' || ownWords.includes('--help') || ownWords.includes('-h')) {
        return { kind: 'help', command: ownWords.slice(0, 2).find(isCommand) };
    }
    if (ownWords.includes('--version'))
        return { kind: 'version' };
    if (!isCommand(command)) {
        const suggestion = closestMatch(command, Object.keys(COMMANDS));
        throw new InputError({
            problem: 'The first argument is not a command.',
            fix: suggestion
                ? `Did you mean ${suggestion}?`
                : `Start with a command: ${Object.keys(COMMANDS).join(', ')}.`,
        });
    }
    if (command !== 'exec' && program.length > 0) {
        throw new InputError({
            problem: `Only exec runs a command, and ${command} does not.`,
            fix: 'Remove -- and what follows it, or use exec.',
        });
    }
    if (command === 'git-credential') {
        const operands = [gitOperation(words)];
        return { kind: 'run', command, flags: parseFlags(command, words.slice(0, -1)), operands };
    }
    const flags = parseFlags(command, words);
    if (command === 'exec' && !program[0]) {
        throw new InputError({
            problem: 'exec needs a command to run.',
            fix: 'Put it after --, as in: github-app-token exec --repositories acme/web -- gh pr list',
        });
    }
    return { kind: 'run', command, flags, operands: program };
}
function parseFlags(command, words) {
    const flags = new Map();
    const remaining = [...words];
    while (remaining.length > 0) {
        const word = remaining.shift() ?? '';
        const [, name, attachedValue] = /^--([a-z][\w-]{0,60})(?:=(.*))?$/is.exec(word) ?? [];
        if (!name) {
            throw new InputError({
                problem: "An argument is neither a flag nor a flag's value.",
                fix: STRAY_ARGUMENT_FIXES[command],
            });
        }
        checkFlagName(command, name);
        const value = attachedValue ?? takeValue(name, remaining);
        // An empty value is usually an unset shell variable, and ignoring it could widen the token.
        if (value.trim() === '') {
            throw new InputError({
                problem: `The flag --${name} needs a value.`,
                fix: 'If the value comes from a shell variable, check that the variable is set.',
            });
        }
        // A long JWT or Vault token can look like a key, so the flags for those are not checked.
        if (!FLAGS.get(name)?.secret && looksLikePrivateKey(value))
            throw new InputError(KEY_IN_FLAG);
        const earlier = flags.get(name);
        if (earlier && !REPEATABLE_FLAGS.includes(name)) {
            throw new InputError({ problem: `The flag --${name} is given twice.`, fix: 'Remove one.' });
        }
        flags.set(name, earlier ? joinLists(earlier, value) : value);
    }
    return flags;
}
/** Git appends the operation after the flags. */
function gitOperation(words) {
    const last = words.at(-1) ?? '';
    const before = words.at(-2) ?? '';
    const isFlagValue = /^--[^=]*$/.test(before) && !isSwitch(before.slice(2));
    if (/^[a-z]+$/.test(last) && !isFlagValue)
        return last;
    throw new InputError({
        problem: 'git-credential needs an operation: get, store or erase.',
        fix: 'Let git run this command as a credential helper. Git then adds the operation.',
    });
}
/** Removes the flag's value from `remaining` and returns it. A switch needs no value. */
function takeValue(name, remaining) {
    const [next = ''] = remaining;
    if (isSwitch(name) && !/^(true|false)$/i.test(next))
        return 'true';
    const isAnotherFlag = /^--[^-]/.test(next);
    return isAnotherFlag ? '' : (remaining.shift() ?? '');
}
/** Removes the outer brackets of JSON, and joins the values. The line break ends any # comment. */
function joinLists(first, second) {
    return [first, second].map((value) => value.trim().replace(/^[[{](.*)[\]}]$/s, '$1')).join('\n,');
}
function checkFlagName(command, name) {
    const listedName = name.startsWith(PERMISSION_PREFIX) ? 'permission-<name>' : name;
    if (COMMANDS[command].flags.includes(listedName))
        return;
    if (FLAGS.has(listedName)) {
        throw new InputError({
            problem: `The flag --${name} does not apply to ${command}.`,
            fix: 'Remove it.',
        });
    }
    const suggestion = suggestPermissionInput(name) ??
        suggestInput(name) ??
        suggestPermissionInput(PERMISSION_PREFIX + name) ??
        closestMatch(name, FLAGS.keys());
    if (suggestion === 'private-key')
        throw new InputError(KEY_IN_FLAG);
    throw new InputError({
        problem: `There is no flag --${name}.`,
        fix: suggestion && didYouMean(name, suggestion, flagName),
    });
}

;// CONCATENATED MODULE: ./src/github/tokens/dry-run.ts






/** Says whether GitHub would grant the request, without minting a token. */
async function dryRun(app, { target, permissions }) {
    try {
        const targets = await findMintTargets(app, target);
        const installations = targets.map(({ installation }) => installation);
        const access = await checkRepositories(app, targets, WIDE_CONCURRENCY);
        const missingPermissions = installations.flatMap((one) => explainMissingPermissions(one, permissions, app.runtime.nameOf) ?? []);
        const problems = [...missingPermissions, ...access.problems];
        const unchecked = access.unchecked.length > 0 ? [explainUnchecked(access.unchecked)] : [];
        const hasRepositoryIds = targets.some(({ repositories }) => repositories.kind === 'ids');
        const findings = { problems, unchecked, hasRepositoryIds, installations };
        if (problems.length > 0)
            return { outcome: 'refused', ...findings };
        return { outcome: unchecked.length > 0 ? 'unknown' : 'granted', ...findings };
    }
    catch (error) {
        if (!(error instanceof Failure))
            throw error;
        return failedDryRun(error);
    }
}
function failedDryRun(failure) {
    const empty = { problems: [], unchecked: [], hasRepositoryIds: false, installations: [] };
    return failure instanceof GitHubRefusal
        ? { ...empty, outcome: 'refused', problems: [toMessage(failure)] }
        : { ...empty, outcome: 'unknown', unchecked: [toMessage(failure)] };
}

;// CONCATENATED MODULE: ./src/cli/cancellation.ts



/**
 * Handles signals while a command may hold tokens. The first signal cancels the work. The second
 * prints what the process is still waiting for. A further Ctrl-C exits without waiting.
 */
class SignalHandler {
    #log;
    #tracker;
    #cancel = new AbortController();
    #forward;
    #exitsOnNextInterrupt = false;
    constructor(log, tracker) {
        this.#log = log;
        this.#tracker = tracker;
        onSignals((name) => (this.#forward ? this.#forward(name) : this.#handle(name)));
    }
    get cancelled() {
        return this.#cancel.signal;
    }
    /** While `exec`'s command runs, signals are meant for that command and cancel nothing here. */
    forwardTo(forward) {
        this.#forward = forward;
    }
    /** The clean-up cannot be cancelled, so the next signal is handled like a second one. */
    beginCleanUp() {
        this.#forward = undefined;
        this.#cancel.abort();
    }
    #handle(name) {
        const isInterrupt = name === 'SIGINT';
        if (isInterrupt)
            raiseSigintOnExit();
        if (!this.cancelled.aborted)
            return this.#cancel.abort(cancellation(name));
        const tokens = this.#tracker?.possiblyValid ?? [];
        if (isInterrupt && this.#exitsOnNextInterrupt) {
            if (tokens.length > 0) {
                this.#log.warning(notRevokedWarning(tokens, ['Ctrl-C ended the wait for GitHub.']));
            }
            process.exit(130);
        }
        if (isInterrupt)
            this.#exitsOnNextInterrupt = true;
        this.#log.warning({
            problem: tokens.length > 0
                ? `Waiting for GitHub to revoke ${count(tokens.length, 'token')}.`
                : 'Waiting for a response that may hold a token to revoke.',
            fix: isInterrupt ? 'To exit without waiting, press Ctrl-C again.' : undefined,
        });
    }
}
/** A shell continues its script after Ctrl-C, unless the interrupted program dies of SIGINT itself. */
function raiseSigintOnExit() {
    if (process.platform === 'win32')
        return;
    process.once('exit', () => {
        process.removeAllListeners('SIGINT');
        process.kill(process.pid, 'SIGINT');
    });
}

;// CONCATENATED MODULE: ./src/cli/table.ts
/** Formats rows as aligned columns. The last column wraps so that no line is longer than `width`. */
function table(rows, width = Infinity) {
    const columnWidths = [];
    for (const row of rows) {
        for (const [column, cell] of row.entries()) {
            columnWidths[column] = Math.max(columnWidths[column] ?? 0, cell.length);
        }
    }
    const lines = rows.map((row) => {
        const cells = row
            .slice(0, -1)
            .map((cell, column) => cell.padEnd((columnWidths[column] ?? 0) + 2));
        const start = cells.join('');
        const lastCell = wrap(row.at(-1) ?? '', width - start.length);
        return start + lastCell.join(`\n${' '.repeat(start.length)}`);
    });
    return lines.join('\n');
}
function wrap(text, width) {
    const [first = '', ...words] = text.split(' ');
    const lines = [];
    let line = first;
    for (const word of words) {
        if (line.length + word.length < width) {
            line += ` ${word}`;
        }
        else {
            lines.push(line);
            line = word;
        }
    }
    return [...lines, line];
}

;// CONCATENATED MODULE: ./src/cli/check-report.ts


/** Scripts read this JSON, so each field is listed here and none can be added by accident. */
function reportAsJson({ app, key, clockOffsetSeconds, installations, request, }) {
    const json = {
        app: app ?? null,
        key,
        clockOffsetSeconds,
        installations: installations.map((installation) => ({
            id: installation.id,
            account: installation.account,
            isEnterprise: installation.isEnterprise,
            appSlug: installation.appSlug,
            permissions: installation.permissions,
            selection: installation.selection,
            suspended: installation.suspended,
            settingsUrl: installation.settingsUrl,
        })),
        request: request && {
            granted: request.outcome === 'granted',
            problems: request.problems.map(withFullList),
            unchecked: uncheckedLines(request),
        },
    };
    return JSON.stringify(json, null, 2);
}
function reportAsText(report) {
    const { installations, request } = report;
    const accounts = installations.length > 0 ? installationTable(installations) : undefined;
    if (!request)
        return `${appTable(report)}\n\n${accounts ?? 'The App is not installed anywhere.'}`;
    const reasons = [...request.problems.map(withFullList), ...uncheckedLines(request)];
    return [
        [verdict(request), ...reasons].join('\n'),
        accounts ?? 'To list the installations, run check without a request.',
        appTable(report),
    ].join('\n\n');
}
function verdict({ outcome, hasRepositoryIds }) {
    if (outcome === 'refused')
        return 'The request would be refused.';
    if (outcome === 'unknown')
        return 'Could not tell whether GitHub would grant the request.';
    return hasRepositoryIds
        ? 'The request would be granted if the repository IDs are right, but they were not checked.'
        : 'The request would be granted.';
}
function uncheckedLines({ unchecked, hasRepositoryIds }) {
    const ids = hasRepositoryIds ? ['Repository IDs are checked only by minting.'] : [];
    return [...unchecked.map(withFullList), ...ids];
}
function withFullList(message) {
    return [formatMessage(message), ...(message.fullList ?? [])].join('\n');
}
function appTable({ app, key, clockOffsetSeconds: offset }) {
    const direction = offset > 0 ? 'behind' : 'ahead of';
    return table([
        ['App', app ? `${app.name} (${app.slug})` : 'unknown'],
        ['App ID', String(app?.id ?? 'unknown')],
        ['Client ID', app?.clientId || 'not given'],
        ['Key', key],
        [
            'Clock',
            offset === 0 ? "agrees with GitHub's" : `is ${Math.abs(offset)} s ${direction} GitHub's`,
        ],
    ]);
}
function installationTable(installations) {
    const rows = installations.flatMap(({ account, id, selection, suspended, permissions = {} }) => {
        const [first = 'none', ...more] = Object.entries(permissions).map(([name, level]) => `${name}: ${level}`);
        return [
            [account, String(id), suspended ? 'suspended' : selection || 'none', first],
            ...more.map((permission) => ['', '', '', permission]),
        ];
    });
    return table([['ACCOUNT', 'INSTALLATION', 'REPOSITORIES', 'PERMISSIONS'], ...rows]);
}

;// CONCATENATED MODULE: ./src/keys/file.ts







// These functions read the App's key, and the files that a login needs. Each file may be a pipe.
const MAX_KEY_BYTES = 64 * 1024;
/** The largest credential file is a bundle of all public CAs, which is about a quarter of this. */
const MAX_CREDENTIAL_BYTES = 1024 * 1024;
const EMPTY_FIX = 'Check the step or program that should write it.';
function readKeyFile(path, signal) {
    return readKey(`The key file ${quote(path)}`, readFile(path, MAX_KEY_BYTES, signal));
}
function readKeyStream(stream, name) {
    return readKey(name, readStream(stream, MAX_KEY_BYTES));
}
async function readKey(name, reading) {
    const bytes = await reading.catch((error) => {
        throw readFailure(name, error);
    });
    if (!bytes) {
        throw new Failure({
            problem: `${name} is over 64 KiB, too big for a key.`,
            fix: "Give the .pem file that you downloaded from the App's settings page.",
        });
    }
    if (bytes.length === 0) {
        throw new Failure({ problem: `${name} is empty, so there is no key to read.`, fix: EMPTY_FIX });
    }
    return keyText(bytes);
}
/** `origin` is the input, variable or login that names the file. */
async function readCredentialFile({ signal }, origin, path, { mayBeEmpty = false } = {}) {
    const name = `The file ${quote(path)} from ${origin}`;
    const bytes = await readFile(path, MAX_CREDENTIAL_BYTES, signal).catch((error) => {
        const isContent = looksLikePrivateKey(path) || /^\s*(\{|eyJ)/.test(path);
        if (!isContent)
            throw readFailure(name, error);
        throw new Failure({
            problem: `${origin} takes the path of a file, not its contents.`,
            fix: 'Write the value to a file, and give the path of that file.',
        });
    });
    if (!bytes) {
        throw new Failure({
            problem: `${name} is over 1 MiB, too big for a credential.`,
            fix: 'Check the path.',
        });
    }
    const text = decodeText(bytes).trim();
    if (text !== '' || mayBeEmpty)
        return text;
    throw new Failure({
        problem: `${name} is empty, or is a pipe that nothing writes to.`,
        fix: EMPTY_FIX,
    });
}
function readFailure(name, error) {
    // A cancellation already has its own message.
    if (error instanceof Failure)
        return error;
    const code = errorCode(error);
    if (code === 'EAGAIN') {
        return new Failure({
            problem: `${name} is a pipe or a device that did not end within ${PIPE_TIMEOUT_MS / 1000} s.`,
            fix: 'Check that the program that writes to it finishes, and is not waiting for a password.',
        });
    }
    return new Failure({
        problem: `${name} cannot be read (${code}).`,
        fix: /^E(ACCES|PERM)$/.test(code)
            ? 'Allow this user to read the file.'
            : 'Check the path, and that the file is still there.',
    });
}
/** Returns '' if the user has no home folder. */
function pathInHome(env, path) {
    const home = (process.platform === 'win32' && env.USERPROFILE) || env.HOME;
    return home ? (0,external_node_path_namespaceObject.join)(home, path) : '';
}

;// CONCATENATED MODULE: ./src/cli/inputs.ts




/** A variable gives an input only if neither that input's flag nor a flag in `unless` is given. */
const VARIABLES = [
    { variable: 'GITHUB_APP_ID', input: 'app-id', unless: ['client-id'] },
    {
        variable: 'GITHUB_APP_PRIVATE_KEY',
        input: 'private-key',
        unless: ['private-key-file', 'key-uri', 'jwt'],
    },
    {
        variable: 'GITHUB_APP_INSTALLATION_ID',
        input: 'installation-id',
        unless: ['owner', 'enterprise'],
    },
    { variable: 'GITHUB_API_URL', input: 'github-api-url', unless: [] },
];
/** Turns flags and variables into the same inputs that the action gets. */
function inputsFrom(flags, env) {
    const values = new Map();
    for (const [name, text] of flags)
        values.set(name, { text, origin: flagName(name) });
    for (const { variable, input, unless } of VARIABLES) {
        const text = env[variable];
        if (text && ![input, ...unless].some((name) => flags.has(name))) {
            values.set(input, { text, origin: variable });
        }
    }
    return new Inputs(values, flagName);
}
/** Reads the file that --private-key-file names, and adds its text as the input `private-key`. */
async function withKeyFile(inputs) {
    const file = inputs.values.get('private-key-file')?.text;
    if (!file)
        return inputs;
    const key = file === '-'
        ? { text: await readKeyStream(process.stdin, 'The key on stdin'), origin: 'The key on stdin' }
        : { text: await readKeyFile(file), origin: `--private-key-file ${quote(file)}` };
    return new Inputs([...inputs.values, ['private-key', key]], flagName);
}
/** Inside a workflow, the command line has the same default repository as the action. */
function currentRepository(env) {
    const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
    return owner && repo ? { owner, repo } : undefined;
}

;// CONCATENATED MODULE: ./src/cli/command.ts








/** Reads the key file, masks the secrets and creates the runtime. */
async function prepare({ inputs: flags, env, log, }) {
    const inputs = await withKeyFile(flags);
    for (const secret of secretInputValues(inputs))
        log.mask(secret);
    return { inputs, runtime: createRuntime(env, log, inputs.nameOf) };
}
/** Does what the action's main does. If `handOut` throws, the tokens are revoked. */
async function mintTokens(inputs, settings, runtime, handOut) {
    const tracker = new TokenTracker(runtime, settings.host.apiUrl);
    const signals = new SignalHandler(runtime.log, tracker);
    const { lease, state } = await acquireLease(settings, runtime, {
        tracker,
        cancelSignal: signals.cancelled,
        execPid: process.pid,
        async handOut(acquired) {
            logLease(runtime.log, acquired);
            warnAboutScope(inputs, settings.target, runtime.log);
            await handOut?.(acquired);
        },
    });
    return { lease, state, tracker, signals };
}

;// CONCATENATED MODULE: ./src/cli/output.ts


const HIDDEN_LEVELS = {
    quiet: ['debug', 'info'],
    normal: ['debug'],
    debug: [],
};
const ERASE_LINE = '\r\x1b[K';
function terminalLog(verbosity) {
    const { stderr } = process;
    let isStatusShown = false;
    const status = (text) => {
        if (verbosity === 'quiet' || (!isStatusShown && text === ''))
            return;
        stderr.write(ERASE_LINE + text.slice(0, (stderr.columns || 80) - 1));
        isStatusShown = text !== '';
    };
    const write = (level, text) => {
        if (HIDDEN_LEVELS[verbosity].includes(level))
            return;
        status('');
        stderr.write(level === 'info' ? `${text}\n` : `${level}: ${text}\n`);
    };
    const isTerminal = stderr.isTTY && process.env.TERM !== 'dumb';
    return createLog(write, { status: isTerminal ? status : undefined });
}
/** This rejects if stdout is closed, so that a token that nobody received is revoked. */
async function print(text) {
    const cause = await new Promise((resolve) => process.stdout.write(`${text}\n`, resolve));
    if (!cause)
        return;
    throw new Failure({
        problem: `Could not write to stdout (${errorCode(cause)}).`,
        fix: 'Check the file or the program that receives the output.',
    }, { cause });
}
/** A closed pipe is not an error for text that a reader such as `head` may stop reading. */
async function printUnlessClosed(text) {
    await print(text).catch((error) => {
        if (!['EPIPE', 'EOF'].includes(errorCode(error.cause)))
            throw error;
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/check.ts




















/** A person is waiting, so an outage is retried for only 15 s. A rate limit gets the usual time. */
const RETRY_BUDGETS = { retryBudgetMs: 15_000, retryAfterBudgetMs: DEFAULT_RETRY_BUDGET_MS };
async function check(context) {
    const { inputs, runtime: baseRuntime } = await prepare(context);
    // Signals are handled so that a key service's login token is still revoked after Ctrl-C.
    const signal = new SignalHandler(context.log).cancelled;
    const runtime = withRequestDefaults(baseRuntime, { signal });
    const isJson = inputs.isOn('json');
    checkInputs(inputs);
    const host = readHost(inputs, runtime.env);
    const hasScope = [...inputs.values.keys()].some((name) => SCOPE_FLAGS.includes(name) || name.startsWith(PERMISSION_PREFIX));
    const { credential, scope } = readEach({
        credential: () => readCredential(inputs),
        scope: () => (hasScope ? readScope(inputs, host, currentRepository(runtime.env)) : undefined),
    });
    const keys = await openCredential(credential, runtime);
    const app = new App(keys, host, withRequestDefaults(runtime, RETRY_BUDGETS));
    const findings = await askGitHub(app, scope, isJson).catch((error) => {
        // A script that asked about repositories or permissions always gets an answer in JSON.
        if (!isJson || !scope || !(error instanceof Failure) || signal.aborted)
            throw error;
        runtime.log.error(error);
        return { app: undefined, installations: [], request: failedDryRun(error) };
    });
    signal.throwIfAborted();
    const clockOffsetSeconds = Math.round(runtime.clock.offsetMs / 1000);
    const report = { ...findings, key: app.keyLabel, clockOffsetSeconds };
    await printUnlessClosed(escapeWorkflowCommands(isJson ? reportAsJson(report) : reportAsText(report)));
    if (scope)
        warnAboutScope(inputs, scope.target, runtime.log);
    return findings.request && findings.request.outcome !== 'granted' ? 1 : 0;
}
async function askGitHub(app, scope, isJson) {
    const [info, dryRunResult, allInstallations] = await Promise.all([
        getAppInfo(app),
        scope && dryRun(app, scope),
        isJson || !scope ? listInstallations(app) : undefined,
    ]);
    const installations = allInstallations ?? dryRunResult?.installations ?? [];
    return { app: info, request: dryRunResult, installations };
}

;// CONCATENATED MODULE: ./src/keys/pem/scrub.ts


/** Removes each variable that holds the App's key or JWT, whatever its name and its encoding. */
function withoutKey(env, keys) {
    return Object.fromEntries(Object.entries(env).filter(([, value = '']) => !holdsKey(value, keys)));
}
function holdsKey(value, keys) {
    if (keys.kind === 'jwt')
        return value.includes(keys.jwt);
    // The label of a key in memory is its fingerprint.
    const labels = keys.signers.map(({ label }) => label);
    return findKeys(value).keys.some((key) => labels.includes(fingerprint(key)));
}

;// CONCATENATED MODULE: ./src/cli/descriptors.ts

// A shell can give `exec` more descriptors than stdin, stdout and stderr, as with `3<file` or
// `<(command)`. Node closes them in a child process, unless they are listed in `stdio`.
const DESCRIPTOR_PATH = /\/(?:dev|proc\/self)\/fd\/(\d+)/g;
/** Lists the descriptors above 2 that the caller opened. Only Linux can tell them from Node's own. */
function listInheritedDescriptors() {
    if (process.platform !== 'linux')
        return [];
    const open = listOpenDescriptors();
    // Node's own descriptors are event queues, and pipes of which it holds both ends.
    const isNodesOwn = ({ target, isReadable }) => target.startsWith('anon_inode:') ||
        (target.startsWith('pipe:') &&
            open.some((other) => other.target === target && other.isReadable !== isReadable));
    return open.filter((one) => !isNodesOwn(one)).map(({ descriptor }) => descriptor);
}
/** Returns N for each path /dev/fd/N in the texts. A shell writes such a path for `<(command)`. */
function descriptorsNamedIn(texts) {
    return texts.flatMap((text) => [...text.matchAll(DESCRIPTOR_PATH)].map(([, n]) => Number(n)));
}
function stdioFor(descriptors) {
    return Array.from({ length: Math.max(2, ...descriptors) + 1 }, (_, descriptor) => descriptor <= 2 || descriptors.includes(descriptor) ? 'inherit' : 'ignore');
}
function listOpenDescriptors() {
    const folder = '/proc/self/fd';
    const names = (0,external_node_fs_namespaceObject.existsSync)(folder) ? (0,external_node_fs_namespaceObject.readdirSync)(folder) : [];
    // The listing includes the descriptor of the listing itself, which is closed by now.
    const stillOpen = names.filter((name) => Number(name) > 2 && (0,external_node_fs_namespaceObject.existsSync)(`${folder}/${name}`));
    return stillOpen.map((name) => ({
        descriptor: Number(name),
        target: (0,external_node_fs_namespaceObject.readlinkSync)(`${folder}/${name}`),
        isReadable: ((0,external_node_fs_namespaceObject.lstatSync)(`${folder}/${name}`).mode & external_node_fs_namespaceObject.constants.S_IRUSR) !== 0,
    }));
}

;// CONCATENATED MODULE: ./src/cli/group-signals.ts


/** A signal for the whole group reaches each process within this time, even on a busy machine. */
const SAME_SIGNAL_MS = 1000;
/**
 * Finds out whether a signal was sent to our whole process group, as Ctrl-C is, or to this process
 * alone. Node cannot tell, so an idle `cat` runs in the group: only a group signal kills it too.
 */
class GroupSignalDetector {
    #cat;
    #catEnded;
    constructor() {
        this.#catEnded = this.#startCat();
    }
    /** Call this when a signal has just arrived. In case of doubt, it returns false. */
    async wasSentToGroup(name) {
        if (!this.#cat)
            return false;
        const lastSignal = this.stop();
        this.#catEnded = this.#startCat();
        return (await lastSignal) === name;
    }
    /** Ends `cat`. If a signal has just killed it, this returns that signal. */
    async stop() {
        const askedAt = uptimeMs();
        const ended = this.#catEnded;
        this.#cat?.stdin?.destroy();
        this.#cat = undefined;
        const { signal, at } = await ended;
        return at > askedAt - SAME_SIGNAL_MS ? signal : null;
    }
    #startCat() {
        const env = { PATH: `/usr/bin:/bin:${process.env.PATH}` };
        const cat = loadChildProcess().spawn('cat', {
            cwd: '/',
            env,
            stdio: ['pipe', 'ignore', 'ignore'],
        });
        this.#cat = cat;
        return new Promise((resolve) => {
            cat.on('exit', (_, signal) => resolve({ signal, at: uptimeMs() }));
            cat.on('error', () => resolve({ signal: null, at: uptimeMs() }));
        });
    }
}

;// CONCATENATED MODULE: ./src/cli/child.ts









const IS_WINDOWS = process.platform === 'win32';
const PENDING_SIGNAL_MS = 1000;
/** The command that `exec` runs. It shares our terminal and process group, as it would under `env`. */
class ChildCommand {
    /** Resolves with the exit code that a shell would give. Rejects if the command did not start. */
    exitCode;
    #child;
    #detector;
    #wasInterruptSentToUsAlone = false;
    #signalArrived = new AbortController();
    constructor(program, env, descriptors) {
        this.exitCode = this.#run(program, env, descriptors);
    }
    /**
     * Passes a signal on to the command, unless the command certainly got it too. Many programs take
     * a second Ctrl-C as an order to stop without cleaning up.
     */
    async forward(name) {
        // Windows sends Ctrl-C to every process of the console, and kill() there is never gentle.
        if (IS_WINDOWS)
            return;
        this.#signalArrived.abort();
        const wasSentToGroup = await this.#detector?.wasSentToGroup(name);
        if (name === 'SIGINT' && !wasSentToGroup)
            this.#wasInterruptSentToUsAlone = true;
        if (!wasSentToGroup || hasOwnProcessGroup(this.#child))
            this.#child?.kill(name);
    }
    async #run([command = '', ...args], env, descriptors) {
        try {
            this.#child = loadChildProcess().spawn(command, args, { env, stdio: stdioFor(descriptors) });
            // The detector starts second, so it never sees a signal that came too early for the command.
            if (!IS_WINDOWS)
                this.#detector = new GroupSignalDetector();
            const [code, signal] = (await (0,external_node_events_namespaceObject.once)(this.#child, 'exit'));
            // A program that sent SIGINT to us alone is not a shell, and expects an exit code.
            if (signal === 'SIGINT' && !this.#wasInterruptSentToUsAlone)
                raiseSigintOnExit();
            return signal ? 128 + external_node_os_namespaceObject.constants.signals[signal] : code;
        }
        catch (error) {
            throw couldNotRun(command, errorCode(error));
        }
        finally {
            await this.#waitForPendingSignal();
        }
    }
    /**
     * The command can die of a group signal before `forward` has been called for that signal. This
     * waits for that call, because the clean-up would otherwise treat the signal as a second one.
     */
    async #waitForPendingSignal() {
        this.#signalArrived = new AbortController();
        const pendingSignal = await this.#detector?.stop();
        if (pendingSignal)
            await wait(PENDING_SIGNAL_MS, this.#signalArrived.signal);
    }
}
/** Programs such as `timeout` and `setsid` leave our group, so a group signal does not reach them. */
function hasOwnProcessGroup(child) {
    if (!child?.pid)
        return false;
    try {
        // Signal 0 sends nothing. A negative ID names the group that this process leads.
        process.kill(-child.pid, 0);
        return true;
    }
    catch (error) {
        return errorCode(error) !== 'ESRCH';
    }
}
function couldNotRun(command, code) {
    const fix = code === 'EACCES' ? 'Check that it is executable.' : 'Check its name and PATH.';
    return new Failure({
        problem: `Could not run ${quote(command)} (${code}).`,
        fix: IS_WINDOWS ? `${fix} A batch file, such as npm, needs cmd /c before its name.` : fix,
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/exec.ts











/** After SIGTERM, a command that is still running after this time gets a warning. */
const SLOW_EXIT_MS = 1000;
async function exec(context) {
    const { env, log } = context;
    const { inputs, runtime } = await prepare(context);
    if (shouldSkipWithoutKey(inputs))
        return runWithoutToken(context);
    const settings = readSettings(inputs, env, currentRepository(env));
    const { lease, state, tracker, signals } = await mintTokens(inputs, settings, runtime);
    const command = startCommand(context, commandEnv(env, settings, lease));
    let warningTimer;
    signals.forwardTo((name) => {
        void command.forward(name);
        // The command keeps its token, which it may need to clean up. SIGKILL often follows SIGTERM,
        // and then only a refresher could still revoke the token.
        if (name !== 'SIGTERM' || settings.skipRevoke || settings.refresh)
            return;
        warningTimer ??= setTimeout(log.warning, SLOW_EXIT_MS, {
            problem: `The command is still running after SIGTERM. If exec is killed now, its tokens stay valid until ${latestExpiry(lease.tokens)}.`,
            fix: 'Let the command end, and exec will revoke them.',
        });
    });
    // The tokens of a command that never started are revoked even with --skip-token-revoke.
    let skipRevoke = false;
    try {
        const exitCode = await command.exitCode;
        skipRevoke = settings.skipRevoke;
        return exitCode;
    }
    finally {
        clearTimeout(warningTimer);
        signals.beginCleanUp();
        if (!skipRevoke || state.folder)
            await cleanUp(runtime, { ...state, skipRevoke }, tracker);
    }
}
function runWithoutToken(context) {
    const { env, log } = context;
    const inherited = GH_TOKEN_VARIABLES.filter((name) => env[name]).join(' and ');
    log.info('No key was given and --skip-if-no-key is set, so the command gets no token from the App.' +
        (inherited && ` It inherits ${inherited}.`));
    onSignals((name) => void command.forward(name));
    const command = startCommand(context, env);
    return command.exitCode;
}
function startCommand({ inputs, operands, descriptors }, env) {
    // The command must not get the descriptor that the key was read from.
    const ofKey = descriptorsNamedIn([inputs.text('private-key-file'), inputs.text('key-uri')]);
    return new ChildCommand(operands, env, descriptors.filter((one) => !ofKey.includes(one)));
}
function commandEnv(env, settings, lease) {
    return changeEnv(withoutKey(env, lease.keys), {
        ...ghChangesForCommand(settings, lease.tokens[0].token, env),
        ...lease.environment,
        GITHUB_APP_PRIVATE_KEY: undefined,
        GITHUB_APP_TOKEN_FILE: lease.tokenFile,
    });
}

;// CONCATENATED MODULE: ./src/cli/git-request.ts

/** Returns the repository on `serverUrl` that git asks its credential helper about. */
function parseGitRequest(text, serverUrl) {
    const fields = new Map();
    for (const line of text.split(/\r?\n/)) {
        if (line === '')
            break;
        const [, key = '', value = ''] = /^([^=]*)=(.*)$/s.exec(line) ?? [];
        fields.set(key, value);
    }
    const server = new URL(serverUrl);
    const defaultPort = server.protocol === 'https:' ? ':443' : ':80';
    const origin = `${fields.get('protocol')}://${fields.get('host')}`.toLowerCase();
    if (origin !== server.origin && (server.port || origin !== server.origin + defaultPort)) {
        return 'not-github';
    }
    const path = fields.get('path');
    if (!path)
        return 'no-path';
    const [, owner = '', repo = ''] = /^\/?([^/]+)\/([\w.-]{1,100}?)(?:\.wiki)?(?:\.git)?\/?$/i.exec(path) ?? [];
    const isName = !/^\.{0,2}$|\.git$/i.test(repo);
    return isAccountName(owner) && isName ? { owner, repo } : 'not-github';
}

;// CONCATENATED MODULE: ./src/cli/commands/git-credential.ts















const MAX_STDIN_BYTES = 64 * 1024;
/** When this prints nothing, git asks its next credential helper. */
async function gitCredential(context) {
    const { env, log, operands } = context;
    // Nothing is stored, and git's protocol tells a helper to ignore operations that it does not know.
    if (operands[0] !== 'get')
        return 0;
    if (context.inputs.text('private-key-file') === '-') {
        throw new InputError({
            problem: "The key cannot be read from stdin here, because git's request is on stdin.",
            fix: 'Give --private-key-file a path.',
        });
    }
    checkInputs(context.inputs);
    const { serverUrl } = readHost(context.inputs, env);
    const request = parseGitRequest(await readGitRequest(), serverUrl);
    if (request === 'no-path') {
        log.warning({
            problem: 'Git did not say which repository it needs a token for.',
            fix: `Run: git config --global credential.${serverUrl}.useHttpPath true`,
        });
    }
    if (typeof request === 'string' || !isAllowed(context, serverUrl, request))
        return 0;
    const { inputs, runtime } = await prepare({
        ...context,
        inputs: inputsFor(context.inputs, request),
    });
    const settings = {
        ...readSettings(inputs, env, undefined),
        skipRevoke: true,
        waitUntilReady: true,
    };
    try {
        await mintTokens(inputs, settings, runtime, ({ tokens: [token] }) => print(answerForGit(token, runtime.clock.offsetMs)));
    }
    catch (error) {
        if (!(error instanceof GitHubRefusal))
            throw error;
        log.warning(error);
    }
    return 0;
}
/** Git ends its request with an empty line, and may keep the pipe open. */
async function readGitRequest() {
    const hasEmptyLine = (bytes) => /(^|\n)\r?\n/.test(bytes.toString());
    const bytes = await readStream(process.stdin, MAX_STDIN_BYTES, hasEmptyLine);
    if (bytes)
        return bytes.toString();
    throw new InputError({
        problem: 'The request on stdin is over 64 KiB, so it is not from git.',
        fix: 'Let git run this command as a credential helper.',
    });
}
function answerForGit(token, clockOffsetMs) {
    // Git keeps one token for a whole command, which can take minutes. A cached token is therefore
    // reported as expiring early: by five minutes, for a token that lasts an hour.
    const marginMs = lifetimeMs(token) / 12;
    // Git compares the expiry with this machine's clock.
    const expiry = Math.floor((token.expiresAt - marginMs - clockOffsetMs) / 1000);
    return `username=x-access-token\npassword=${token.token}\npassword_expiry_utc=${expiry}`;
}
/** For this command, --owner and --repositories are an allow-list. Without them, all is allowed. */
function isAllowed({ inputs, env }, serverUrl, { owner, repo }) {
    const allowList = [...inputs.values].filter(([name]) => name === 'owner' || name === 'repositories');
    if (allowList.length === 0)
        return true;
    const target = readTarget(new Inputs(allowList, flagName), serverUrl, currentRepository(env));
    const includesRepo = (selected) => selected.kind === 'all' ||
        (selected.kind === 'names' && selected.names.some((name) => sameName(name, repo)));
    if (target.kind === 'every-owner')
        return includesRepo(target.repositories);
    return (target.kind === 'owners' &&
        target.owners.some((scope) => sameName(scope.owner, owner) && includesRepo(scope.repositories)));
}
/** Returns the inputs for a token that covers only the repository that git asked about. */
function inputsFor(flags, { owner, repo }) {
    const values = new Map(flags.values);
    values.delete('owner');
    values.delete('installation-id');
    values.set('repositories', { text: `${owner}/${repo}`, origin: "the remote's URL" });
    const namesPermissions = [...values.keys()].some((name) => name === 'permissions' || name.startsWith(PERMISSION_PREFIX));
    if (!namesPermissions) {
        values.set('permissions', { text: 'contents: read', origin: flagName('permissions') });
    }
    return new Inputs(values, flagName);
}

;// CONCATENATED MODULE: ./src/cli/commands/revoke.ts







const revoke_MAX_STDIN_BYTES = 64 * 1024;
async function revoke({ inputs, env, log }) {
    const { apiUrl } = readHost(inputs, env);
    const bytes = process.stdin.isTTY ? undefined : await readStream(process.stdin, revoke_MAX_STDIN_BYTES);
    const token = bytes ? unquote(decodeText(bytes)) : '';
    // GitHub would answer 401 to any other text, and that would look like "already revoked".
    if (!/^ghs_[!-~]{1,4096}$/.test(token)) {
        throw new InputError({
            problem: 'revoke reads one installation token from stdin, and found none there.',
            fix: 'Give a token that starts with ghs_, as in: echo "$TOKEN" | github-app-token revoke',
        });
    }
    log.mask(token);
    const result = await revokeToken(createRuntime(env, log, inputs.nameOf), apiUrl, token);
    if (result.status === 'failed') {
        throw new Failure({
            problem: 'Could not revoke the token, which stays valid until its hour is over.',
            fix: `Run the command again later. If the token is for another host, set ${inputs.nameOf('github-api-url')}.`,
            details: result.details,
        });
    }
    log.info(result.status === 'revoked'
        ? 'Token revoked.'
        : `${new URL(apiUrl).host} does not know the token. It is already revoked or expired, or it belongs to another host.`);
    return 0;
}

;// CONCATENATED MODULE: ./src/cli/commands/token.ts






async function token(context) {
    const { env, log } = context;
    const { inputs, runtime } = await prepare(context);
    const isJson = inputs.isOn('json');
    if (shouldSkipWithoutKey(inputs)) {
        log.info('No key was given and --skip-if-no-key is set, so there is no token.');
        if (isJson)
            await print(JSON.stringify(OUTPUTS_WITHOUT_TOKEN, null, 2));
        return 0;
    }
    const settings = readSettings(inputs, env, currentRepository(env));
    const { target } = settings;
    const hasSeveralOwners = target.kind === 'every-owner' || (target.kind === 'owners' && target.owners.length > 1);
    if (hasSeveralOwners && !isJson) {
        throw new InputError({
            problem: 'Several owners need several tokens, and only one can be printed as plain text.',
            fix: 'Add --json to get them all.',
        });
    }
    // The caller uses the token after this process has ended, so only a failure revokes it.
    await mintTokens(inputs, { ...settings, skipRevoke: true }, runtime, (lease) => print(isJson ? JSON.stringify(outputsOf(lease), null, 2) : lease.tokens[0].token));
    return 0;
}

;// CONCATENATED MODULE: ./src/cli/help.ts


const WIDTH = 100;
/** These replace the descriptions from action.yml that are true only in a workflow. */
const DESCRIPTIONS = {
    'app-id': "The App's numeric ID, or its client ID. Default: GITHUB_APP_ID.",
    'key-uri': 'Where the key is kept, in place of a key file.',
    owner: "The user or organization that the token is for, or '*' for each one.",
    repositories: "The repositories that the token covers. Write name, owner/name, a URL or '*'.",
    'installation-id': 'The installation to use, by ID. Default: GITHUB_APP_INSTALLATION_ID.',
    'github-api-url': "The URL of GitHub's REST API. Default: GITHUB_API_URL, or github.com's.",
    'configure-gh': 'Give gh the token in a file that can be renewed, and not in variables.',
    refresh: 'Renew the token for git, for gh and in the file named by GITHUB_APP_TOKEN_FILE.',
};
const HELPER_DESCRIPTIONS = {
    owner: 'Answer git only for repositories of this user or organization.',
    repositories: 'Answer git only for these repositories.',
    permissions: 'The permissions of each token, as name: level pairs. Default: contents: read.',
};
const EXIT_CODES = 'Exit codes: 0 for success, 1 for a failure, 2 for wrong usage.';
function help(command) {
    return (command ? commandHelp(command) : overview()).join('\n\n');
}
function overview() {
    const commands = Object.entries(COMMANDS);
    const { check, exec, token, revoke } = COMMANDS;
    return [
        'Create a GitHub App installation token with only the access that you name.',
        'Usage:\n  github-app-token <command> [flags]\n  github-app-token --help | --version',
        `Commands:\n${table(commands.map(([name, { summary }]) => [`  ${name}`, summary]), WIDTH)}`,
        ['Examples:', ...[check, exec, token, revoke].map(({ example }) => example)].join('\n  '),
        'The variables GITHUB_APP_ID and GITHUB_APP_PRIVATE_KEY can give the App and its key.\n' +
            'For the flags of a command, run: github-app-token <command> --help',
        EXIT_CODES,
    ];
}
function commandHelp(command) {
    const { summary, usage, example, flags } = COMMANDS[command];
    const grouped = [...APP_FLAGS, ...SCOPE_FLAGS, ...KEY_SERVICE_FLAGS];
    const groups = {
        'Flags for the App': APP_FLAGS,
        "Flags for the token's access": SCOPE_FLAGS,
        'General flags': [...FLAGS.keys()].filter((name) => !grouped.includes(name)),
        'Flags for key services': KEY_SERVICE_FLAGS,
    };
    const sections = Object.entries(groups).flatMap(([title, names]) => {
        const rows = names
            .filter((name) => flags.includes(name))
            .map((name) => [`  --${name}${isSwitch(name) ? '' : ' VALUE'}`, describeFlag(command, name)]);
        return rows.length > 0 ? `${title}:\n${table(rows, WIDTH)}` : [];
    });
    return [
        summary,
        `Usage:\n  github-app-token ${command} ${usage}`,
        `Example:\n  ${example}`,
        ...sections,
        command === 'exec'
            ? `${EXIT_CODES}\nOnce the command has run, exec returns its exit code.`
            : EXIT_CODES,
    ];
}
function describeFlag(command, name) {
    const description = (command === 'git-credential' ? HELPER_DESCRIPTIONS[name] : undefined) ??
        DESCRIPTIONS[name] ??
        FLAGS.get(name)?.description ??
        '';
    // The descriptions write an input as `name`, and a flag is written as --name.
    return description.replace(/`([\w-]+)`/g, '--$1');
}

;// CONCATENATED MODULE: ./src/cli/main.ts














const RUN_COMMAND = { token: token, exec: exec, check: check, revoke: revoke, 'git-credential': gitCredential };
async function runCli() {
    const argv = process.argv.slice(2);
    const [commandName = ''] = argv;
    // This comes first, because using stdout or stderr makes Node open descriptors of its own.
    const descriptors = commandName === 'exec' ? listInheritedDescriptors() : [];
    // A closed pipe must not end the process before it has revoked its tokens.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    let log = terminalLog('normal');
    try {
        const parsed = parseArguments(argv);
        if (parsed.kind !== 'run') {
            return await printUnlessClosed(parsed.kind === 'help' ? help(parsed.command) : base_version_VERSION);
        }
        const { command, flags, operands } = parsed;
        const { env } = process;
        const inputs = inputsFrom(flags, env);
        // A credential helper's messages appear among git's own, so it prints only warnings and errors.
        if (command === 'git-credential')
            log = terminalLog('quiet');
        if (inputs.isOn('debug'))
            log = terminalLog('debug');
        process.exitCode = await RUN_COMMAND[command]({ inputs, operands, descriptors, env, log });
    }
    catch (error) {
        logFailure(log, error);
        if (error instanceof InputError) {
            log.info(`See github-app-token ${isCommand(commandName) ? `${commandName} ` : ''}--help.`);
        }
        process.exitCode = error instanceof InputError ? 2 : 1;
    }
}

;// CONCATENATED MODULE: ./src/refresher/schedule.ts


/** Knows when each token is due for renewal. A token leaves the schedule while it is being renewed. */
class Schedule {
    #clock;
    #entries = new Set();
    constructor(clock, tokens) {
        this.#clock = clock;
        for (const token of tokens)
            this.add(token);
    }
    add(token, minDelayMs = 500) {
        const renewAt = renewalTime(token, this.#clock.now());
        this.#entries.add({ token, renewAt, notBefore: uptimeMs() + minDelayMs });
    }
    /** Removes and returns at most `max` tokens that are due, with the most urgent first. */
    takeDue(max) {
        const due = [...this.#entries].filter((entry) => this.#remainingMs(entry) <= 0);
        const taken = due.sort((a, b) => a.renewAt - b.renewAt).slice(0, max);
        for (const entry of taken)
            this.#entries.delete(entry);
        return taken.map(({ token }) => token);
    }
    get nextInMs() {
        return Math.min(...[...this.#entries].map((entry) => this.#remainingMs(entry)));
    }
    #remainingMs({ renewAt, notBefore }) {
        return Math.max(renewAt - this.#clock.now(), notBefore - uptimeMs());
    }
}

;// CONCATENATED MODULE: ./src/refresher/token-writer.ts






/** GitHub can reject a new token for some seconds, so the files keep the old one this much longer. */
const MAX_DELAY_MS = 10_000;
const RETRY_MS = 250;
/** Writes renewed tokens into the files for git, for gh and for the `token-file` output. */
class TokenWriter {
    #config;
    #clock;
    #pending = new Map();
    constructor(config, clock) {
        this.#config = config;
        this.#clock = clock;
    }
    replaceSoon(old, renewed) {
        // The delay is shorter if the old token is about to expire.
        const delayMs = Math.min((old.expiresAt - this.#clock.now()) / 8, MAX_DELAY_MS);
        const dueAt = uptimeMs() + delayMs;
        for (const [path, text] of filesForToken(this.#config.destinations, renewed)) {
            const earlier = this.#pending.get(path);
            this.#pending.set(path, {
                text,
                dueAt,
                oldTokenExpiresAt: earlier?.oldTokenExpiresAt ?? old.expiresAt,
                hasReportedFailure: earlier?.hasReportedFailure ?? false,
            });
        }
    }
    writeDueFiles() {
        const { folder } = this.#config;
        const now = uptimeMs();
        for (const [path, write] of this.#pending) {
            if (write.dueAt > now)
                continue;
            try {
                replaceFile((0,external_node_path_namespaceObject.join)(folder, path), write.text);
                this.#pending.delete(path);
            }
            catch (error) {
                // Windows cannot replace a file that is open. That does no harm until the old token expires.
                write.dueAt = now + RETRY_MS;
                if (write.hasReportedFailure || this.#clock.now() < write.oldTokenExpiresAt)
                    continue;
                write.hasReportedFailure = true;
                const reason = `The token in ${path} expired before it could be replaced. ${errorMessage(error)}`;
                recordEvent(folder, { kind: 'attempt-failed', reason });
            }
        }
    }
    get nextInMs() {
        let next = Infinity;
        for (const { dueAt } of this.#pending.values())
            next = Math.min(next, dueAt);
        return next - uptimeMs();
    }
}

;// CONCATENATED MODULE: ./src/refresher/refresher.ts














/** The loop never sleeps longer than this, because the clock jumps when a laptop wakes. */
const MAX_SLEEP_MS = 1000;
/** No job runs longer than five days, so a refresher that is still running then was forgotten. */
const MAX_RUN_MS = 5 * 24 * 3_600_000;
/** Renews the tokens of one lease until it is stopped. */
class Refresher {
    #config;
    #app;
    /** Aborting this also ends the requests of `#app`. */
    #stop;
    #schedule;
    #writer;
    /** The tracker holds the tokens that were minted here. Each is also written to the ledger. */
    #tracker;
    #runningRenewals = new Set();
    #sleeping = new AbortController();
    constructor(config, app, stop) {
        this.#config = config;
        this.#app = app;
        this.#stop = stop;
        this.#schedule = new Schedule(app.runtime.clock, config.tokens);
        this.#writer = new TokenWriter(config, app.runtime.clock);
        this.#tracker = new TokenTracker(app.runtime, config.host.apiUrl);
    }
    async run() {
        const { folder } = this.#config;
        process.on(WAKE_UP_SIGNAL, () => this.#wakeUp());
        this.#stop.signal.addEventListener('abort', () => this.#wakeUp());
        while (!(await this.#shouldStop())) {
            this.#writer.writeDueFiles();
            this.#startDueRenewals();
            await this.#sleep();
        }
        this.#stop.abort();
        // Revoking starts at once, and again for any tokens that the running mints still bring.
        await this.#revokeWhatCleanUpCannot();
        await Promise.all(this.#runningRenewals);
        await this.#revokeWhatCleanUpCannot();
        if (await this.#wasExecKilled())
            removeFolder(folder);
        await this.#tracker.finishRevoking();
        this.#tracker.warnIfNotRevoked(this.#tracker.withStatus('failed'));
        recordEvent(folder, { kind: 'ended', ledgerSize: this.#tracker.withStatus('active').length });
    }
    async #shouldStop() {
        const { folder } = this.#config;
        if (isStopRequested(folder) || !(0,external_node_fs_namespaceObject.existsSync)(folder) || (await this.#wasExecKilled())) {
            return true;
        }
        if (this.#stop.signal.aborted) {
            this.#warnThatRenewalEnded(errorMessage(this.#stop.signal.reason));
            return true;
        }
        if (uptimeMs() > MAX_RUN_MS) {
            this.#warnThatRenewalEnded('The refresher had run for five days, which is its limit.');
            return true;
        }
        return false;
    }
    #startDueRenewals() {
        for (const token of this.#schedule.takeDue(CONCURRENCY - this.#runningRenewals.size)) {
            const renewal = this.#renew(token).finally(() => {
                this.#runningRenewals.delete(renewal);
                this.#wakeUp();
            });
            this.#runningRenewals.add(renewal);
        }
    }
    async #renew(old) {
        const { folder, permissions } = this.#config;
        let minted;
        try {
            const token = await mint(this.#app, old.target, permissions, (received) => {
                minted = received;
                this.#track(received);
            });
            this.#schedule.add(token);
            this.#writer.replaceSoon(old, token);
            recordEvent(folder, { kind: 'renewed', owner: token.owner, differences: token.differences });
            for (const earlier of this.#tracker.withStatus('active')) {
                if (hasExpired(earlier, token.mintedAt))
                    this.#forget(earlier);
            }
        }
        catch (error) {
            if (error instanceof CannotSignAgain)
                return this.#warnThatRenewalEnded(error.message);
            if (error !== this.#stop.signal.reason) {
                recordEvent(folder, { kind: 'attempt-failed', reason: errorMessage(error) });
            }
            if (minted)
                await this.#discard(minted);
            // For a token that lasts an hour, the next attempt comes after a minute.
            this.#schedule.add(old, Math.max(lifetimeMs(old) / 60, 100));
        }
    }
    #track(token) {
        const { folder } = this.#config;
        this.#tracker.add(token);
        addToLedger(folder, token);
        const time = isoTime(token.mintedAt ?? this.#app.runtime.clock.now());
        const logLine = `At ${time}, it minted a token for ${token.owner}, ${auditLogQuery(token.token)}`;
        recordEvent(folder, { kind: 'minted', logLine });
    }
    #forget(token) {
        this.#tracker.remove(token);
        removeFromLedger(this.#config.folder, token);
    }
    /** Revokes a token that will not be written to any file, such as one that is too wide. */
    async #discard(token) {
        this.#tracker.startRevoking([token], { neverHandedOut: true });
        await this.#tracker.finishRevoking();
        if (this.#tracker.get(token)?.status !== 'failed')
            return this.#forget(token);
        this.#tracker.warnIfNotRevoked([token]);
        // The token stays in the ledger, so the clean-up tries again unless revocation is skipped.
        this.#tracker.allowRetry(token);
    }
    /**
     * Normally the clean-up revokes the tokens in the ledger. It cannot revoke one whose file a step
     * has removed, and there is no clean-up at all if `exec` was killed.
     */
    async #revokeWhatCleanUpCannot() {
        const { folder, skipRevoke, tokens: firstTokens } = this.#config;
        if (skipRevoke)
            return;
        const wasExecKilled = await this.#wasExecKilled();
        const renewed = this.#tracker.withStatus('active');
        this.#tracker.startRevoking(wasExecKilled
            ? [...firstTokens, ...renewed]
            : renewed.filter((token) => !isInLedger(folder, token)));
    }
    async #wasExecKilled() {
        const { execPid } = this.#config;
        return execPid !== undefined && !(await isRunning(execPid));
    }
    #warnThatRenewalEnded(reason) {
        this.#app.runtime.log.warning({
            problem: 'Renewal ended early, so git, gh and the token file got no further tokens.',
            fix: 'If a later step failed with an expired token, fix the cause, which follows.',
            details: [reason],
        });
    }
    async #sleep() {
        const canRenew = this.#runningRenewals.size < CONCURRENCY;
        const untilRenewalMs = canRenew ? this.#schedule.nextInMs : Infinity;
        const sleepMs = Math.min(MAX_SLEEP_MS, this.#writer.nextInMs, untilRenewalMs);
        this.#sleeping = new AbortController();
        await wait(sleepMs, this.#sleeping.signal);
    }
    #wakeUp() {
        this.#sleeping.abort();
    }
}

;// CONCATENATED MODULE: ./src/refresher/main.ts















// This is the entry point of the background process that `refresh` starts.
const main_MAX_INPUT_BYTES = 64 * 1024 * 1024;
async function main_main() {
    const bytes = await readStream(process.stdin, main_MAX_INPUT_BYTES);
    const input = json_parseJson(bytes?.toString() ?? '');
    if (!input)
        throw new Error('its input was cut short');
    const { config } = input;
    const stop = new AbortController();
    (0,external_node_events_namespaceObject.setMaxListeners)(0, stop.signal);
    const runtime = createRefresherRuntime(input, stop.signal);
    const app = new App(await openCredential(config.credential, runtime), config.host, runtime);
    onSignals((name) => stop.abort(cancellation(name)));
    leaveWorkingFolder();
    process.stdout.write(READY);
    await new Refresher(config, app, stop).run();
}
function createRefresherRuntime(input, signal) {
    const { folder, tokens } = input.config;
    const log = {
        ...createLog(() => undefined),
        warning: (message) => recordEvent(folder, { kind: 'warning', message }),
    };
    const nameOf = (name) => input.inputNames[name] ?? name;
    const clockOffsetMs = Math.max(input.clockOffsetMs, input.gitHubTime - Date.now());
    return withRequestDefaults(createRuntime(input.env, log, nameOf, clockOffsetMs), {
        signal,
        // Several retries must fit into the last quarter of a token's lifetime, however short that is.
        maxBackoffMs: Math.min(Math.min(...tokens.map(lifetimeMs)) / 20, 20_000),
        onRetry: (reason) => recordEvent(folder, { kind: 'attempt-failed', reason }),
    });
}
async function runRefresher() {
    // The parent closes its end of stdout after the first answer.
    process.stdout.on('error', () => undefined);
    try {
        await main_main();
    }
    catch (error) {
        process.stdout.write(redact(errorMessage(error)));
        process.exitCode = 1;
    }
}

;// CONCATENATED MODULE: ./src/core.ts
// This is the entry point of dist/core.cjs. Post is a bundle of its own, so that it holds no key code.
// Each of these is called by a short launcher in dist/, which scripts/bundle.js writes.



// The key services are a second bundle, which is loaded only for `key-uri`. They import these names
// from '#core', so that both bundles share one copy of each class and one list of secrets.



















module.exports = __webpack_exports__;
/******/ })()
;