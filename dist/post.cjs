/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";
var __webpack_unused_export__;


var net = __nccwpck_require__(278);
var tls = __nccwpck_require__(756);
var http = __nccwpck_require__(611);
var https = __nccwpck_require__(692);
var events = __nccwpck_require__(434);
var assert = __nccwpck_require__(613);
var util = __nccwpck_require__(23);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
__webpack_unused_export__ = debug; // for test


/***/ }),

/***/ 613:
/***/ ((module) => {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 611:
/***/ ((module) => {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 692:
/***/ ((module) => {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 278:
/***/ ((module) => {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 756:
/***/ ((module) => {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 23:
/***/ ((module) => {

"use strict";
module.exports = require("util");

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
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

// NAMESPACE OBJECT: ./node_modules/@actions/core/lib/platform.js
var platform_namespaceObject = {};
__nccwpck_require__.r(platform_namespaceObject);
__nccwpck_require__.d(platform_namespaceObject, {
  arch: () => (arch),
  getDetails: () => (getDetails),
  isLinux: () => (isLinux),
  isMacOS: () => (isMacOS),
  isWindows: () => (isWindows),
  platform: () => (platform)
});

// NAMESPACE OBJECT: ./node_modules/@actions/core/lib/core.js
var core_namespaceObject = {};
__nccwpck_require__.r(core_namespaceObject);
__nccwpck_require__.d(core_namespaceObject, {
  ExitCode: () => (ExitCode),
  addPath: () => (addPath),
  debug: () => (debug),
  endGroup: () => (endGroup),
  error: () => (error),
  exportVariable: () => (exportVariable),
  getBooleanInput: () => (getBooleanInput),
  getIDToken: () => (getIDToken),
  getInput: () => (getInput),
  getMultilineInput: () => (getMultilineInput),
  getState: () => (getState),
  group: () => (group),
  info: () => (info),
  isDebug: () => (isDebug),
  markdownSummary: () => (markdownSummary),
  notice: () => (notice),
  platform: () => (platform_namespaceObject),
  saveState: () => (saveState),
  setCommandEcho: () => (setCommandEcho),
  setFailed: () => (setFailed),
  setOutput: () => (setOutput),
  setSecret: () => (setSecret),
  startGroup: () => (startGroup),
  summary: () => (summary),
  toPlatformPath: () => (toPlatformPath),
  toPosixPath: () => (toPosixPath),
  toWin32Path: () => (toWin32Path),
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
    if (error instanceof failure_Failure)
        return error;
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
function cancellation(name) {
    return new Failure({ problem: `Cancelled by ${name}.` });
}
function abortOnSignals() {
    const controller = new AbortController();
    onSignals((name) => controller.abort(cancellation(name)));
    // Node's own shutdown removes the handlers first, so a second signal could replace the exit code.
    process.once('beforeExit', () => process.exit());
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
/** Reads a monotonic clock, which a change of the system's time does not affect. */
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
/** GitHub can reject a token until it has this age, because its servers learn of it separately. */
const NEW_TOKEN_MS = 30_000;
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
/** The later step wins, but '*' replaces a step that named the repository only if it alone can push. */
function replaces(later, earlier) {
    return later.isNamed || !earlier.isNamed || (later.canPush && !earlier.canPush);
}
/**
 * Decides which step's token git gets for each URL. `manifests` is in the order of the steps.
 * Between a repository's URL and its owner's URL, git itself chooses the longer one.
 */
function chooseWinners(manifests) {
    const winners = new Map();
    for (const path of manifests.flat()) {
        const earlier = winners.get(path.lowerCaseUrl);
        if (!earlier || replaces(path, earlier))
            winners.set(path.lowerCaseUrl, path);
        if (!path.canPush || !isWholeOwner(path))
            continue;
        // Git would prefer the longer URL of a read-only repository to this owner's URL.
        for (const [url, { canPush }] of winners) {
            if (!canPush && ownerPartOf(url) === path.lowerCaseUrl)
                winners.delete(url);
        }
    }
    return winners;
}
function isWholeOwner({ lowerCaseUrl }) {
    return lowerCaseUrl.endsWith('/');
}
/** Removes the repository's name from the end of a path or a URL. */
function ownerPartOf(url) {
    return url.replace(/[^/]+$/, '');
}
/** Returns the text of one step's `config` file. That step's manifest, `own`, is one of `all`. */
function mainConfigText(own, all) {
    const winners = chooseWinners(all);
    const files = ['common'];
    for (const path of own) {
        const hasAnotherStepWon = winners.get(path.lowerCaseUrl) !== path;
        if (hasAnotherStepWon)
            continue;
        files.push(`${path.filePrefix}.token`, `${path.filePrefix}.urls`);
        // A read-only token for the whole owner has rules that would keep this path's pushes on SSH.
        const wholeOwner = winners.get(ownerPartOf(path.lowerCaseUrl));
        if (path.canPush && wholeOwner && !wholeOwner.canPush)
            files.push(`${path.filePrefix}.push`);
    }
    return `[include]\n${files.map((file) => `\tpath = ${file}\n`).join('')}`;
}
/** Reads those of `values` that name a step's `config` file. Any other value is the user's own setting. */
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

;// CONCATENATED MODULE: ./src/base/write.ts


const CAUSES = {
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    EROFS: 'the disk is read-only',
};
/** Runs `write`. An error of the file system becomes a failure that names the folder and the cause. */
function write_writeIn(folder, write) {
    try {
        return write();
    }
    catch (error) {
        if (!errorCode(error))
            throw error;
        throw new failure_Failure({
            problem: `Could not write to ${redact_quote(folder)} (${write_describeWriteError(error)}).`,
            fix: 'Check that this folder is writable, and that its disk has free space.',
        });
    }
}
function write_describeWriteError(error) {
    return [errorCode(error), CAUSES[errorCode(error)]].filter(Boolean).join(': ');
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
            problem: `Could not create a folder in ${quote(parent)} (${describeWriteError(error)}).`,
            fix: `Set ${variable ?? 'TMPDIR'} to a folder that exists and is writable.`,
        });
    }
}
function removeFolder(folder) {
    (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true, maxRetries: 5 });
}
/** Use this only for files that no other program is reading yet. Otherwise, use `replaceFile`. */
function createFiles(folder, files) {
    for (const [path, text] of files) {
        writeIn(folder, () => writeFileSync(join(folder, path), text, { mode: 0o600 }));
    }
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

;// CONCATENATED MODULE: ./src/lease/refresher-control/report.ts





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
/** A refresher cannot report its end if it was killed, or if it cannot write to the disk. */
function warnAboutSilentRefresher(runtime, state, diskFault) {
    const cause = diskFault
        ? `${diskFault.problem} The refresher could not report`
        : 'The refresher was killed or did not answer';
    runtime.log.warning({
        problem: `${cause}, so tokens may not have been renewed. One that it had not yet recorded may stay valid until ${latestPossibleExpiry(runtime, state)} at the latest.`,
        fix: diskFault?.fix ?? 'Check whether a step ends background processes, as "pkill node" does.',
    });
}
/** The refresher may have minted a token just now. Two seconds allow for the clock's error. */
function latestPossibleExpiry({ clock }, { tokens }) {
    const ofNewToken = clock.now() + TOKEN_LIFETIME_MS + 2000;
    return isoTime(Math.max(ofNewToken, ...tokens.map(({ expiresAt }) => expiresAt)));
}

;// CONCATENATED MODULE: ./src/lease/refresher-control/status.ts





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

;// CONCATENATED MODULE: ./src/lease/refresher-control/stop.ts







// A file tells the refresher to stop. A signal is only the last resort, because on Windows it kills
// the refresher, and the refresher's process ID may belong to another process by now.
const STOP_FILE = 'stop';
/** This signal makes the refresher look for the stop file at once. It harms no other process. */
const WAKE_UP_SIGNAL = 'SIGCONT';
/** This signal stops the refresher if the stop file cannot be created. */
const STOP_SIGNAL = process.platform === 'win32' ? 'SIGTERM' : 'SIGUSR2';
/** A mint that is running has this long to finish or to time out. */
const STOP_TIMEOUT_MS = 20_000;
/** Asks the refresher to stop, and waits until it has ended or its process is gone. */
async function stopRefresher(folder, pid) {
    let diskFault;
    try {
        // The file is not empty, so that the write shows whether the disk is full.
        write_writeIn(folder, () => (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(folder, STOP_FILE), 'stop'));
    }
    catch (error) {
        // If the folder is gone, that also stops the refresher.
        if ((0,external_node_fs_namespaceObject.existsSync)(folder))
            diskFault = failure_toMessage(error);
    }
    const needsStopSignal = diskFault && !isStopRequested(folder) && (await mayBeRefresher(pid));
    try {
        process.kill(pid, needsStopSignal ? STOP_SIGNAL : WAKE_UP_SIGNAL);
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
            return { status, diskFault };
        await wait(25);
    }
}
/** Returns false if another program has the process ID by now. Only Linux can check this. */
async function mayBeRefresher(pid) {
    if (process.platform !== 'linux')
        return true;
    return (await readTextOrEmpty(`/proc/${pid}/cmdline`)).includes('refresher.cjs');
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

;// CONCATENATED MODULE: ./src/base/progress.ts

const FIRST_LINE_AFTER_MS = 2000;
const BETWEEN_LINES_MS = 8000;
/** The work that is in progress, in the order in which it started. */
const running = new Set();
/**
 * Runs `work`, and shows the text from `describe` if it takes long. When one piece of work runs
 * inside another, only the inner one is shown, because that is what the user is waiting for.
 */
async function withProgress(log, describe, work, firstLineAfterMs = FIRST_LINE_AFTER_MS) {
    let nextLineAt = uptimeMs() + firstLineAfterMs;
    const timer = setInterval(() => {
        if (uptimeMs() < nextLineAt || [...running].at(-1) !== describe)
            return;
        if (log.status)
            return log.status(describe());
        log.progress(describe());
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
/**
 * Calls `work` for several items at a time, and shows progress such as "Minting tokens: 3 of 10".
 * After an error, no new call starts. The running calls finish before the error is thrown, so that
 * no token is minted after the clean-up has begun.
 */
async function mapWithProgress(log, title, items, concurrency, work) {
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
    const describe = () => `${title}: ${Object.keys(results).length} of ${items.length}`;
    await withProgress(log, describe, () => Promise.all(Array.from({ length: concurrency }, worker)));
    if (errors.length > 0)
        throw errors[0];
    return results;
}

;// CONCATENATED MODULE: ./src/github/api/limits.ts
// GitHub's secondary rate limit allows 100 concurrent requests.
/** This applies to minting, and to the look-ups before it. */
const CONCURRENCY = 8;
/** This applies to requests that are cheap for GitHub, or that each use another installation. */
const WIDE_CONCURRENCY = 24;
/** The secondary rate limit allows this many POST or DELETE requests to each route. */
const WRITES_PER_MINUTE = 180;

;// CONCATENATED MODULE: ./src/net/retry-policies.ts
/** A 5xx status, a time-out or a dropped connection. */
const OUTAGE = { attempts: Infinity };
const RATE_LIMIT = { attempts: Infinity };
/** No connection can be made. The address is probably wrong. */
const UNREACHABLE = { attempts: 5 };
/** The server refuses the request, but is known to do that by mistake at times. */
const DOUBTFUL = { attempts: 5 };
/** A success, or an error that another attempt would not change. */
const FINAL = { attempts: 1 };
/** This is the default, for any request that leaves nothing behind. A cancellation drops the running attempt. */
const retry_policies_LOOK_UP = {
    kind: 'look-up',
    budgetMs: 180_000,
    maxWaitMs: 20_000,
    silenceMs: 15_000,
};
/** A look-up that only helps to explain a failure must not delay that failure for long. */
const DIAGNOSIS = { ...retry_policies_LOOK_UP, budgetMs: 10_000 };
/** A cancellation lets the running attempt finish, because its response may hold a token. */
const MINT = { ...retry_policies_LOOK_UP, kind: 'mint' };
/** A revocation tries for some seconds even after an error that is final for other requests. */
const LASTING_REFUSAL = { attempts: 5, spanMs: 6000 };
/**
 * A revocation ignores cancellation, and the rate-limit pauses of other kinds of request. The server
 * has issued the token, so its address is right, and any connection error may be temporary.
 */
const REVOCATION = {
    ...retry_policies_LOOK_UP,
    kind: 'revocation',
    budgetMs: 30_000,
    maxWaitMs: 1500,
    reclassifyError: (kind) => (kind === FINAL ? LASTING_REFUSAL : OUTAGE),
};
/** A probe asks whether a server is ready. The step does not depend on it, so it logs no retry. */
const PROBE = {
    ...retry_policies_LOOK_UP,
    kind: 'probe',
    maxWaitMs: 1000,
    reclassifyError: (kind) => (kind === FINAL ? FINAL : OUTAGE),
};
/** Returns the policy for a look-up at a service that has more temporary errors. */
function lookUpRetrying(kind, isOfKind) {
    return { ...retry_policies_LOOK_UP, classify: (response) => (isOfKind(response) ? kind : undefined) };
}
function describeRetry(request, reason, waitMs) {
    return `${request} failed: ${reason}. Trying again in ${(waitMs / 1000).toFixed(1)} s.`;
}

;// CONCATENATED MODULE: ./src/net/retry-history.ts


/** An attempt gets at least this time, because with less it would only time out. */
const MIN_ATTEMPT_MS = 1000;
/** Near the deadline, a wait that would be shorter than this is not worth another attempt. */
const MIN_WAIT_MS = 100;
/** The deadline of one request, and the faults that it has met. Together they decide each retry. */
class RetryHistory {
    #faults = [];
    #policy = retry_policies_LOOK_UP;
    #pause;
    #startedAt = 0;
    #budgetMs = 0;
    #extraBudgetMs = 0;
    #successCountAtStart = 0;
    get remainingMs() {
        return this.#startedAt + this.#budgetMs - uptimeMs();
    }
    get faultCount() {
        return this.#faults.length;
    }
    /** The time runs from the first attempt, so a later call changes nothing. */
    start(policy, pause) {
        if (this.#pause)
            return;
        this.#policy = policy;
        this.#pause = pause;
        this.#reset();
    }
    /**
     * A rate limit that lets other requests through is a queue and not an outage, so the history
     * starts again. A revocation keeps its deadline, because the job is ending.
     */
    restartIfOthersSucceeded() {
        if (this.#policy.kind === 'revocation')
            return;
        if (this.#pause?.successCount !== this.#successCountAtStart)
            this.#reset();
    }
    /** Extends the deadline by a wait that the server asked for, as long as the extra budget lasts. */
    extendForRetryAfter(waitMs) {
        if (waitMs > this.#extraBudgetMs)
            return;
        this.#extraBudgetMs -= waitMs;
        this.#budgetMs += waitMs;
    }
    allowsAttemptAfter(waitMs) {
        return waitMs + MIN_ATTEMPT_MS <= this.remainingMs;
    }
    /** Returns the wait before the next attempt, or undefined if the request ends with this fault. */
    record({ kind, cause }, retryAfterMs = 0) {
        this.#faults.push({ kind, cause, time: uptimeMs() });
        this.#budgetMs = Math.max(this.#budgetMs, kind.minBudgetMs ?? 0);
        this.extendForRetryAfter(retryAfterMs);
        const spareMs = this.remainingMs - MIN_ATTEMPT_MS - retryAfterMs;
        if (spareMs < MIN_WAIT_MS || this.endsWithFullRunOf(kind))
            return undefined;
        const count = this.#faults.filter((fault) => fault.kind === kind).length;
        const limitMs = Math.min(this.#policy.maxWaitMs, kind.maxWaitMs ?? Infinity);
        const backoffMs = Math.min(500 * 2 ** (count - 1), limitMs);
        // The last attempt comes just before the deadline, so any fault that ends earlier is survived.
        if (spareMs <= backoffMs)
            return retryAfterMs + spareMs;
        // The random part keeps many clients from retrying at the same moment.
        return retryAfterMs + Math.min(backoffMs * (1 + Math.random()), spareMs) / 2;
    }
    /** Returns the times of the latest faults, back to the first that differs from `fault`. */
    runOf({ kind, cause }) {
        const other = this.#faults.findLastIndex((one) => one.kind !== kind || one.cause !== cause);
        return this.#faults.slice(other + 1).map(({ time }) => time);
    }
    /** Returns true if the latest faults are an unbroken run that has reached the limit of `kind`. */
    endsWithFullRunOf(kind) {
        const times = this.runOf({ kind, cause: this.#faults.at(-1)?.cause ?? '' });
        const spanMs = (times.at(-1) ?? 0) - (times[0] ?? 0);
        return times.length >= kind.attempts && spanMs >= (kind.spanMs ?? 0);
    }
    #reset() {
        this.#faults = [];
        this.#startedAt = uptimeMs();
        this.#budgetMs = this.#policy.budgetMs;
        this.#extraBudgetMs = this.#policy.retryAfterBudgetMs ?? 0;
        this.#successCountAtStart = this.#pause?.successCount ?? 0;
    }
}

;// CONCATENATED MODULE: ./src/github/api/send.ts

/** Sends one request to GitHub's API: for Octokit, or for a revocation, which needs no Octokit. */
async function sendToGitHub({ http, clock }, request) {
    // X-GitHub-Api-Version is left out, because no one version works on both an old GHES and on
    // github.com after 2028.
    const headers = { ...request.headers, accept: 'application/vnd.github+json' };
    const response = await http({ ...request, headers });
    // A slow response has an old date, and so has one that began a rate limit's pause.
    const isFresh = uptimeMs() - response.receivedAt < 1000;
    // A response without JSON may be a gateway's page, and the gateway's clock may be wrong.
    if (isFresh && typeof response.data === 'object')
        clock.adjustTo(response.headers.date);
    return response;
}

;// CONCATENATED MODULE: ./src/github/refusals/response.ts


// A proxy or a gateway can answer in GitHub's place. These functions tell the responses apart.
/** Returns the `message` of an error response, or ''. */
function gitHubMessage({ data }) {
    return stringAt(data, 'message');
}
/** This test is good enough to choose an explanation, but some gateways' errors pass it too. */
function looksLikeGitHubError(response) {
    return response.status >= 400 && gitHubMessage(response) !== '';
}
/** Such a 401 may be temporary: during an incident, GitHub also sends it for a good credential. */
function isGitHub401(response) {
    return response.status === 401 && looksLikeGitHubError(response);
}
/** This stricter test is needed wherever a response decides that a token is no longer valid. */
function isCertainlyGitHubError(response) {
    const hasGitHubMark = response.headers['x-github-request-id'] !== undefined ||
        stringAt(response.data, 'documentation_url') !== '';
    return hasGitHubMark && looksLikeGitHubError(response);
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








// GitHub answers "Bad credentials" for a dead token. It also does so for a new token, and for any
// token during an incident. So the proof is an unbroken run of rejections of a token that is not new.
const REJECTED = { attempts: 6, spanMs: 6000 };
/** Nobody else can have revoked a token that was never handed out, so it is tried for longer. */
const UNUSED_TOKEN_REJECTED = { attempts: 6, spanMs: 20_000 };
/** This proves nothing. The revocation waits until the token is old enough, and has its usual time then. */
const NEW_TOKEN_REJECTED = {
    attempts: Infinity,
    minBudgetMs: NEW_TOKEN_MS + REVOCATION.budgetMs,
};
/** A revocation can take a few seconds, so the progress line appears only after five. */
function withRevocationProgress(log, work) {
    const line = 'Waiting until GitHub has revoked the token, or keeps rejecting it';
    return withProgress(log, () => line, work, 5000);
}
/** This never throws. It also ignores cancellation, because a cancelled job must still revoke. */
async function revokeToken(runtime, apiUrl, token, { budgetMs = REVOCATION.budgetMs, mintedAt, expiresAt = Infinity, neverHandedOut, onRefused, } = {}) {
    const startedAt = uptimeMs();
    const history = new RetryHistory();
    const rejected = neverHandedOut ? UNUSED_TOKEN_REJECTED : REJECTED;
    const showsExpiry = (response) => isCertainlyGitHubError(response) &&
        hasExpired({ mintedAt, expiresAt }, parseTime(response.headers.date));
    function classify(response) {
        if (response.status === 204 || showsExpiry(response))
            return FINAL;
        // Only GitHub's own responses count, because a gateway knows nothing about the token.
        const message = isCertainlyGitHubError(response) ? gitHubMessage(response) : '';
        const isLasting = response.status === 403 && /IP allow list|suspended/i.test(message);
        if (!isLasting && !(response.status === 401 && /bad credentials/i.test(message)))
            return OUTAGE;
        onRefused?.();
        if (isLasting)
            return LASTING_REFUSAL;
        const gitHubTime = parseTime(response.headers.date);
        const ageMs = gitHubTime && mintedAt ? gitHubTime - mintedAt : 0;
        return Math.max(ageMs, uptimeMs() - startedAt) < NEW_TOKEN_MS ? NEW_TOKEN_REJECTED : rejected;
    }
    try {
        const response = await sendToGitHub(runtime, {
            method: 'DELETE',
            url: `${apiUrl}/installation/token`,
            headers: { authorization: `token ${token}` },
            policy: { ...REVOCATION, budgetMs, classify, history },
        });
        if (response.status === 204)
            return { status: 'revoked' };
        const isDead = showsExpiry(response) || history.endsWithFullRunOf(rejected);
        if (!isDead)
            return { status: 'failed', details: responseDetails(response) };
        return { status: 'already-invalid', gitHubTime: parseTime(response.headers.date) };
    }
    catch (error) {
        const { problem, fix = '', details = [] } = failure_toMessage(error);
        return { status: 'failed', details: [problem, fix, ...details] };
    }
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
    /** This also forgets a failed revocation, so that `startRevoking` no longer skips the token. */
    add(token) {
        this.#tracked.set(token.token, { token, status: 'active' });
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
        for (const { token } of tokens)
            log.mask(token);
        const rateLimitMs = Math.floor((tokens.length - 1) / WRITES_PER_MINUTE) * 60_000;
        const deadline = uptimeMs() + REVOCATION.budgetMs + rateLimitMs;
        const newestFirst = tokens.toSorted((a, b) => b.expiresAt - a.expiresAt);
        const revocations = [];
        const revoke = async (token, onRefused) => {
            const { mintedAt, expiresAt } = token;
            const budgetMs = deadline - uptimeMs();
            const options = { mintedAt, expiresAt, neverHandedOut, budgetMs, onRefused };
            const result = budgetMs > 0
                ? await revokeToken(this.#runtime, this.#apiUrl, token.token, options)
                : { status: 'failed', details: ['The time for revoking ran out.'] };
            this.#tracked.set(token.token, { token, ...result });
        };
        // When GitHub refuses a token, the next one starts. The refused token's retries go on meanwhile.
        const takeTurn = (token) => new Promise((endTurn) => revocations.push(revoke(token, endTurn).then(endTurn)));
        await mapWithProgress(log, 'Revoking tokens', newestFirst, WIDE_CONCURRENCY, takeTurn);
        await withRevocationProgress(log, () => Promise.all(revocations));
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
        const { status, diskFault } = await stopRefresher(folder, refresherPid);
        const renewed = await readLedger(folder);
        startRevoking(renewed);
        const hasLostFiles = !(0,external_node_fs_namespaceObject.existsSync)(folder) || renewed.length < status.ledgerSize;
        refresher = { status, diskFault, hasLostFiles };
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
            warnAboutSilentRefresher(runtime, state, refresher.diskFault);
        }
    }
    tracker.logResults();
    if (!refresher)
        logExpiry(runtime, tokens, tracker);
    if (skipRevoke)
        log.info('Token revocation was skipped.');
    else if (tokens.length === 0)
        log.info('There is no live token to revoke.');
}
/** This is no warning, because many long jobs need their token only at the start. */
function logExpiry({ log, nameOf }, tokens, tracker) {
    const expired = tokens.filter((token) => {
        const result = tracker.get(token);
        return result?.status === 'already-invalid' && hasExpired(token, result.gitHubTime);
    });
    if (expired.length === 0)
        return;
    log.info(`The token expired at ${latestExpiry(expired)}. If it was needed after that, set ${nameOf('refresh')}, which renews it for git, gh and the token file.`);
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
    const code = errorCode(error);
    const setting = proxy ? 'https_proxy or http_proxy' : 'the URL';
    const couldNotConnect = (reason, fix, kind) => ({
        problem: `Could not connect to ${server}: ${reason}.`,
        fix,
        kind,
    });
    if (error instanceof ProxyRefusal) {
        const { status } = error;
        const fix = status === 401 || status === 407
            ? 'Check the user and password in https_proxy or http_proxy.'
            : 'Allow this host in the proxy, or add the host to no_proxy.';
        const mayBeTemporary = status >= 500 || status === 429;
        return couldNotConnect(`the proxy answered ${status}`, fix, mayBeTemporary ? OUTAGE : FINAL);
    }
    // A TLS alert means that the server rejected our client certificate.
    const mayWantCertificate = tls.rejectedClientFix && /alert handshake/.test(errorMessage(error));
    if (/ALERT_(.*CERT|UNKNOWN_CA)/.test(code) || mayWantCertificate) {
        const fix = tls.rejectedClientFix ?? 'Use an address that needs no client certificate.';
        return couldNotConnect('the server wants a client certificate that it trusts', fix, FINAL);
    }
    if (code.includes('ALTNAME')) {
        const fix = `Check the host name in ${proxy ? 'the URL, and in https_proxy' : 'the URL'}.`;
        return couldNotConnect('the TLS certificate is for another host', tls.wrongNameFix ?? fix, FINAL);
    }
    if (/CERT.*(EXPIRED|NOT_YET_VALID)/.test(code)) {
        const fix = "Check the certificate's dates, and this machine's clock.";
        return couldNotConnect('the TLS certificate has expired or is not valid yet', fix, FINAL);
    }
    if (/CERT|SELF_SIGNED|UNABLE_TO_(GET|VERIFY)|INVALID_(CA|PURPOSE)/.test(code)) {
        const fix = "For a private CA, set NODE_EXTRA_CA_CERTS to the path of the CA's PEM file.";
        return couldNotConnect('the TLS certificate is not trusted', tls.untrustedServerFix ?? fix, FINAL);
    }
    if (code === 'EPROTO' || code.startsWith('ERR_SSL')) {
        const fix = `Check the scheme and port in ${setting}.`;
        return couldNotConnect('the TLS handshake failed', fix, UNREACHABLE);
    }
    if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
        const variable = url.startsWith('https:') ? 'https_proxy' : 'http_proxy';
        const proxyAdvice = proxy ? '' : ` If this machine needs a proxy, set ${variable}.`;
        const fix = `Check the host name in ${setting}.${proxyAdvice}`;
        return couldNotConnect('the DNS look-up failed', fix, UNREACHABLE);
    }
    if (code === 'ECONNREFUSED' || code.startsWith('HPE_')) {
        const fix = `Check the host and port in ${setting}.`;
        return couldNotConnect('no HTTP server answers on that port', fix, UNREACHABLE);
    }
    // Node's other ERR_ codes mean that Node refused to send the request.
    if (code.startsWith('ERR_') && !code.startsWith('ERR_SOCKET')) {
        return {
            problem: `Could not send a request to ${server}.`,
            fix: 'Check the URL and the credentials for a line break or another unusual character.',
            kind: FINAL,
        };
    }
    return {
        problem: `Got no response from ${server}.`,
        fix: 'Check the firewall, https_proxy and the status of the service.',
        kind: OUTAGE,
    };
}
/** Returns Node's own words and error code. */
function quoteError(error) {
    const code = errorCode(error);
    const words = redact_quote(errorMessage(error) || code);
    return words.includes(code) ? words : `${words} (${code})`;
}
/**
 * Explains a response that `service` itself would not send, such as a gateway's login page.
 * `action` completes "Could not ...". The body may hold secrets, so only a page's title is shown.
 */
function unexpectedResponse(service, action, response) {
    const { status, headers, data } = response;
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
    const title = /<title>([^<]{1,200})</i.exec(typeof data === 'string' ? data.slice(0, 4096) : '')?.[1];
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

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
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
/** Decodes each escape that stands for a UTF-8 character. Any other % stays as it is written. */
function decode(text) {
    return text.replace(/%[0-7][\da-f]|%[c-f][\da-f](%[89ab][\da-f])+/gi, (escape) => {
        const bytes = Buffer.from(escape.replaceAll('%', ''), 'hex');
        return (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? bytes.toString() : escape;
    });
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

;// CONCATENATED MODULE: ./src/net/rate-limit.ts


/** GitHub's limits last an hour. A longer pause is a server's mistake, and would stop renewal. */
const MAX_PAUSE_MS = 3_600_000;
function isRateLimit({ status, headers, data }) {
    if (status === 429)
        return true;
    return (status === 403 &&
        (headers['retry-after'] !== undefined ||
            headers['x-ratelimit-remaining'] === '0' ||
            /rate limit/i.test(stringAt(data, 'message'))));
}
/** Returns how long the response asks the client to wait, or 0 if it does not ask. */
function requestedWaitMs(response, repeats = 0) {
    // For a secondary limit that names no time, GitHub asks for a minute, doubled when it repeats.
    if (isSecondaryLimitWithoutTime(response))
        return 60_000 * 2 ** repeats;
    return namedWaitMs(response) ?? 0;
}
function isSecondaryLimitWithoutTime(response) {
    const isSecondary = /secondary rate limit/i.test(stringAt(response.data, 'message'));
    return isSecondary && isRateLimit(response) && namedWaitMs(response) === undefined;
}
function namedWaitMs(response) {
    const retryAfter = String(response.headers['retry-after']);
    const reset = response.headers['x-ratelimit-reset'] ?? '';
    if (/^\d+(\.\d+)?$/.test(retryAfter))
        return Number(retryAfter) * 1000;
    // A time is compared with the response's own date, because this machine's clock may be wrong.
    const now = parseTime(response.headers.date) ?? Date.now();
    const retryAt = parseTime(retryAfter);
    if (retryAt !== undefined)
        return Math.max(retryAt - now, 0);
    const isUsedUp = isRateLimit(response) && response.headers['x-ratelimit-remaining'] === '0';
    if (!isUsedUp || !/^[1-9][\d.]*$/.test(reset))
        return undefined;
    return Math.max(parseInt(reset) * 1000 - now, 0);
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

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = require("node:events");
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
        if (request.policy?.kind !== 'mint')
            request.signal?.addEventListener('abort', cancel);
        const abortAfter = (ms) => setTimeout(() => {
            const error = new Error(`timed out after ${Math.round(ms / 1000)} s`);
            attempt.abort(Object.assign(error, { code: 'ETIMEDOUT' }));
        }, ms);
        const deadline = abortAfter(timeoutMs);
        // A slow response is read to its end, because it may hold a token.
        const silence = abortAfter(Math.min((request.policy ?? retry_policies_LOOK_UP).silenceMs, timeoutMs));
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
                silence.refresh();
                incoming.on('data', () => silence.refresh());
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
            clearTimeout(deadline);
            clearTimeout(silence);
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
/** This listens for events, because `for await` on the stream makes the action over 2% slower. */
async function readResponse(incoming, url) {
    const receivedAt = uptimeMs();
    const chunks = [];
    let size = 0;
    incoming.on('data', (chunk) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size <= MAX_RESPONSE_BYTES)
            return;
        const problem = `The response from ${url.origin}${url.pathname} is over 16 MiB.`;
        const fix = 'Check the URL, and any proxy or gateway on the way.';
        incoming.destroy(new failure_Failure({ problem, fix }));
    });
    await (0,external_node_events_namespaceObject.once)(incoming, 'end');
    const status = incoming.statusCode ?? 0;
    if (status === 407)
        throw new ProxyRefusal(status);
    const text = Buffer.concat(chunks).toString();
    const headers = Object.fromEntries(Object.entries(incoming.headers).map(([name, value]) => [name, String(value)]));
    return { url: url.href, status, headers, text, data: parseJson(text) ?? text, receivedAt };
}

;// CONCATENATED MODULE: ./src/net/http.ts








const MAX_REDIRECTS = 3;
function isMetadataAddress({ hostname }) {
    return /^(169\.254\.169\.254|\[fd00:ec2::254\]|metadata(\.google\.internal)?\.?)$/.test(hostname);
}
/** Every request goes through this client, which handles proxies, redirects and retries. */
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
    async send({ policy = retry_policies_LOOK_UP, signal, ...rest }) {
        const isRevocation = policy.kind === 'revocation';
        const request = { ...rest, policy, signal: isRevocation ? undefined : signal };
        const url = new URL(request.url);
        refuseMetadataAddress(url, request);
        const proxy = request.bypassProxy ? undefined : this.#proxyFor(url);
        const pause = this.#pauseFor(url, policy);
        const history = policy.history ?? new RetryHistory();
        history.start(policy, pause);
        for (;;) {
            const isPauseOver = await waitForPause(pause, history, request.signal);
            // If the pause is too long, this request gets the response that asked for the pause. Only a
            // revocation is worth one attempt even then.
            if (!isPauseOver && pause.response && !isRevocation)
                return pause.response;
            const { outcome, reason, ...fault } = await this.#sendOnce(request, proxy, history);
            let retryAfterMs = 0;
            if (!(outcome instanceof failure_Failure)) {
                if (isRateLimit(outcome))
                    history.restartIfOthersSucceeded();
                const repeats = history.runOf(fault).length;
                if (outcome.status >= 400)
                    retryAfterMs = requestedWaitMs(outcome, repeats);
                pause.record(outcome, isLimitOfOneInstallation(request, outcome) ? 0 : retryAfterMs);
            }
            const waitMs = fault.kind === FINAL ? undefined : history.record(fault, retryAfterMs);
            if (waitMs === undefined) {
                if (outcome instanceof failure_Failure)
                    throw outcome;
                return outcome;
            }
            request.signal?.throwIfAborted();
            // A 401 is usual for a new token, so it would only alarm the reader.
            const isExpected = policy.kind === 'probe' || ('status' in outcome && outcome.status === 401);
            this.#log[isExpected ? 'debug' : 'progress'](describeRetry(describe(request), reason, waitMs));
            await wait(waitMs, request.signal);
        }
    }
    async #sendOnce(request, proxy, history) {
        try {
            const response = await this.#followRedirects(request, proxy, history);
            const wrongScheme = explainHttpOnTlsPort(response);
            if (wrongScheme)
                throw new failure_Failure(wrongScheme);
            return {
                outcome: response,
                ...classify(request, response),
                reason: `status ${response.status}`,
            };
        }
        catch (error) {
            if (error instanceof failure_Failure || error === request.signal?.reason)
                throw error;
            const { kind, ...message } = explainConnectionError(error, request, proxy);
            const reason = quoteError(error);
            const attempts = history.faultCount > 0 ? ` after ${history.faultCount + 1} attempts` : '';
            const details = [`${describe(request)} failed${attempts}: ${reason}`];
            return {
                outcome: new failure_Failure({ ...message, details }, { cause: error }),
                kind: request.policy?.reclassifyError?.(kind) ?? kind,
                cause: errorCode(error),
                reason,
            };
        }
    }
    async #followRedirects(request, proxy, history) {
        let url = new URL(request.url);
        for (let redirects = 0;; redirects++) {
            request.signal?.throwIfAborted();
            const started = uptimeMs();
            const timeoutMs = Math.max(history.remainingMs, MIN_ATTEMPT_MS);
            const response = await this.#transport.send(request, url, proxy, timeoutMs);
            const requestId = response.headers['x-github-request-id'];
            this.#log.debug(`${request.method} ${url.pathname} ${response.status} in ${Math.round(uptimeMs() - started)} ms` +
                (requestId ? `, request ID ${requestId}` : ''));
            const next = redirects < MAX_REDIRECTS ? redirectTarget(request, response) : undefined;
            if (!next)
                return response;
            url = next;
        }
    }
    #proxyFor(url) {
        const proxy = proxyFor(url, this.#env);
        this.#log.mask(proxy?.headers['proxy-authorization']?.replace('Basic ', '') ?? '');
        if (proxy?.noProxyWarning && !this.#hasWarnedAboutNoProxy) {
            this.#hasWarnedAboutNoProxy = true;
            this.#log.warning(proxy.noProxyWarning);
        }
        return proxy;
    }
    #pauseFor({ origin }, { kind }) {
        const key = kind === 'revocation' ? `revocations at ${origin}` : origin;
        const pause = this.#pauses.get(key) ?? new RateLimitPause();
        this.#pauses.set(key, pause);
        return pause;
    }
}
function classify({ policy }, response) {
    const { status } = response;
    const usualKind = isRateLimit(response) ? RATE_LIMIT : status >= 500 ? OUTAGE : FINAL;
    return {
        kind: policy?.classify?.(response) ?? usualKind,
        // The wait for this limit doubles when it comes twice in a row, so it differs from other 403s.
        cause: isSecondaryLimitWithoutTime(response) ? 'secondary limit' : status,
    };
}
function refuseMetadataAddress(url, { allowMetadataAddress }) {
    if (!isMetadataAddress(url) || allowMetadataAddress)
        return;
    throw new failure_Failure({
        problem: `Refused to contact ${url.host}, which is a cloud's instance-metadata address.`,
        fix: "Check the configured URLs. To log in with the machine's own identity, set machine-identity.",
    });
}
/** Returns false at once if the pause lasts beyond the request's deadline. */
async function waitForPause(pause, history, signal) {
    // Another response can extend the pause during the wait.
    while (pause.remainingMs > 0 && !signal?.aborted) {
        const waitMs = pause.remainingMs;
        history.restartIfOthersSucceeded();
        history.extendForRetryAfter(waitMs);
        if (!history.allowsAttemptAfter(waitMs))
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
/** Each installation has its own hourly limit, so requests for the others need not pause. */
function isLimitOfOneInstallation({ headers }, response) {
    const hasInstallationToken = headers?.authorization?.includes(' ghs_') ?? false;
    return hasInstallationToken && response.headers['x-ratelimit-remaining'] === '0';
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
    const client = new HttpClient(env, log);
    const http = (request) => client.send(request);
    return { env, log, nameOf, http, clock: new Clock(clockOffsetMs) };
}
function withSignal(runtime, signal) {
    return { ...runtime, signal, http: (request) => runtime.http({ ...request, signal }) };
}
/** Returns a runtime that passes the retry policy of each request through `adjust`. */
function withPolicies(runtime, adjust) {
    const http = (request) => runtime.http({ ...request, policy: adjust(request.policy ?? LOOK_UP) });
    return { ...runtime, http };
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
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_namespaceObject.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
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




function issueFileCommand(command, message) {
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
// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var tunnel = __nccwpck_require__(770);
;// CONCATENATED MODULE: ./src/packages/undici.ts
// tsconfig.json puts this file in the place of undici, the only package that dist/ leaves out. The
// @actions packages import it for their own `fetch`, but Octokit gets ours from src/net. Undici would
// more than double the download.
function leftOut() {
    throw new Error('undici is not in the bundle. Send requests with the client in src/net.');
}


;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class lib_HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new leftOut(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var auth_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new lib_HttpClient('actions/oidc-client', [new BearerCredentialHandler(OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_namespaceObject.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_namespaceObject.constants.R_OK | external_fs_namespaceObject.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_namespaceObject.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = _summary;
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, external_path_namespaceObject.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = require("string_decoder");
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = require("child_process");
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(613);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var io_util_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_namespaceObject.constants.O_RDONLY;
function exists(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return io_util_awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = require("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_namespaceObject.platform();
const arch = external_os_namespaceObject.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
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
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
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
    issueCommand('add-mask', {}, secret);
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
    process.env['PATH'] = `${inputPath}${external_path_namespaceObject.delimiter}${process.env['PATH']}`;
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
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_namespaceObject.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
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
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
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
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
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
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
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
;// CONCATENATED MODULE: ./src/base/log.ts


const MAX_UNFOLDED_LINES = 12;
const CONTROL_CHARACTERS = /[\p{Cc}\u2028\u2029]/gu;
/** All text reaches the user through this log, which removes secrets and workflow commands. */
function createLog(write, { mask, fold, status } = {}) {
    const masked = new Set();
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
        progress: (text) => write('progress', sanitize(text)),
        notice: (message) => writeMessage('notice', message),
        warning: (message) => writeMessage('warning', message),
        error: (message) => writeMessage('error', message),
        group,
        status: status && ((text) => status(sanitize(text))),
        mask(secret) {
            if (masked.has(secret))
                return;
            masked.add(secret);
            const lines = secret.split(/[\r\n]+/).filter((line) => line.trim() !== '');
            if (lines.length > 0)
                mask?.(secret, lines);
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
    if (level === 'progress')
        info(text);
    else if (level !== 'debug' || isDebug())
        core_namespaceObject[level](text);
}, {
    mask(secret, lines) {
        setSecret(secret);
        // NODE_DEBUG prints each request to stderr, and the runner may read that before stdout.
        if (!process.env.NODE_DEBUG)
            return;
        for (const line of lines) {
            process.stderr.write(`::add-mask::${line.replaceAll('%', '%25')}\n`);
        }
    },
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
// An error is only a warning here, because a failed post would fail a job whose work is done.
post().catch((error) => runnerLog.warning({
    problem: 'The clean-up did not finish, so a token may stay valid for up to an hour.',
    fix: 'Please report this as a bug, with the line that follows.',
    details: [errorMessage(error)],
}));

})();

module.exports = __webpack_exports__;
/******/ })()
;