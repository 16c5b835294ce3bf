/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 659:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

"use strict";

/* eslint-disable @typescript-eslint/no-explicit-any */
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
var __awaiter = (this && this.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.HttpClient = exports.HttpClientResponse = exports.HttpClientError = exports.MediaTypes = exports.Headers = exports.HttpCodes = void 0;
exports.getProxyUrl = getProxyUrl;
exports.isHttps = isHttps;
const http = __importStar(__nccwpck_require__(611));
const https = __importStar(__nccwpck_require__(692));
const pm = __importStar(__nccwpck_require__(335));
const tunnel = __importStar(__nccwpck_require__(770));
const undici_1 = __nccwpck_require__(257);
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
})(HttpCodes || (exports.HttpCodes = HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (exports.Headers = Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (exports.MediaTypes = MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function getProxyUrl(serverUrl) {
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
exports.HttpClientError = HttpClientError;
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
exports.HttpClientResponse = HttpClientResponse;
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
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
        const proxyUrl = pm.getProxyUrl(parsedUrl);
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
        info.httpModule = usingSsl ? https : http;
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
        const proxyUrl = pm.getProxyUrl(parsedUrl);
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
            maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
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
            agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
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
        proxyAgent = new undici_1.ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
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
exports.HttpClient = HttpClient;
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map

/***/ }),

/***/ 335:
/***/ ((__unused_webpack_module, exports) => {

"use strict";

Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.getProxyUrl = getProxyUrl;
exports.checkBypass = checkBypass;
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

/***/ }),

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";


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
exports.debug = debug; // for test


/***/ }),

/***/ 257:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: () => (/* binding */ leftOut),
/* harmony export */   fetch: () => (/* binding */ leftOut)
/* harmony export */ });
// tsconfig.json puts this file in the place of undici, the only package that dist/ leaves out. The
// @actions packages import it for their own `fetch`, but Octokit gets ours from src/net. Undici would
// more than double the download.
function leftOut() {
    throw new Error('undici is not in the bundle. Send requests with the client in src/net.');
}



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
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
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
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  runAction: () => (/* reexport */ runAction),
  runCli: () => (/* reexport */ runCli),
  runRefresher: () => (/* reexport */ runRefresher)
});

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

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = require("node:tty");
;// CONCATENATED MODULE: ./src/cli/descriptors.ts



// A shell can give `exec` more descriptors than stdin, stdout and stderr, as with `3<file` or
// `<(command)`. A child process is sure to get them only if they are listed in `stdio`.
/** The descriptors above 2 that the caller of `exec` opened. */
const INHERITED_DESCRIPTORS = process.argv[2] === 'exec' ? listInheritedDescriptors() : [];
/** Only Linux can tell them from Node's own. */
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
/**
 * Returns `stdio` for a child process. If the key was read through a descriptor, that descriptor and
 * its copies are left out, because the child could read the key again. A terminal keeps no text, so it stays.
 */
function stdioWithoutKey(keyPath = '') {
    const named = descriptorNamedBy(keyPath);
    const keyFile = named === undefined ? undefined : identify(named);
    const inherited = [1, 2];
    for (const descriptor of new Set([0, named ?? 0, ...INHERITED_DESCRIPTORS])) {
        const holdsKey = keyFile && identify(descriptor) === keyFile && !(0,external_node_tty_namespaceObject.isatty)(descriptor);
        if (!holdsKey)
            inherited.push(descriptor);
        // Node hides only the low descriptors from a child process, so 'ignore' would not be enough.
        else if (descriptor > 2)
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
    return Array.from({ length: Math.max(...inherited) + 1 }, (_, descriptor) => inherited.includes(descriptor) ? 'inherit' : 'ignore');
}
/** Returns the descriptor that a path such as /dev/fd/3 names, also through symbolic links. */
function descriptorNamedBy(path) {
    if (path === '-' || path === '/dev/stdin')
        return 0;
    try {
        const folder = (0,external_node_fs_namespaceObject.realpathSync)((0,external_node_path_namespaceObject.dirname)(path));
        if (/^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd$/.test(folder))
            return Number((0,external_node_path_namespaceObject.basename)(path));
        return descriptorNamedBy((0,external_node_path_namespaceObject.resolve)(folder, (0,external_node_fs_namespaceObject.readlinkSync)(path)));
    }
    catch {
        return undefined; // The path is not a link.
    }
}
/** Returns text that is the same for every descriptor of one file. */
function identify(descriptor) {
    try {
        const { dev, ino } = (0,external_node_fs_namespaceObject.fstatSync)(descriptor, { bigint: true });
        return `${dev}:${ino}`;
    }
    catch {
        return undefined;
    }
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
    if (error instanceof Failure)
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
const CONTROL_CHARACTERS = /[\p{Cc}\u2028\u2029]/gu;
/** All text reaches the user through this log, which removes secrets and workflow commands. */
function createLog(write, { mask, fold, status } = {}) {
    const masked = new Set();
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

;// CONCATENATED MODULE: ./src/base/write.ts


const CAUSES = {
    ENOSPC: 'the disk is full',
    EDQUOT: 'the disk quota is used up',
    EROFS: 'the disk is read-only',
};
/** Runs `write`. An error of the file system becomes a failure that names the folder and the cause. */
function writeIn(folder, write) {
    try {
        return write();
    }
    catch (error) {
        if (!errorCode(error))
            throw error;
        throw new Failure({
            problem: `Could not write to ${quote(folder)} (${describeWriteError(error)}).`,
            fix: 'Check that this folder is writable, and that its disk has free space.',
        });
    }
}
function describeWriteError(error) {
    return [errorCode(error), CAUSES[errorCode(error)]].filter(Boolean).join(': ');
}

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = require("node:events");
;// CONCATENATED MODULE: ./src/base/lists.ts
function isNonEmpty(items) {
    return items.length > 0;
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


;// CONCATENATED MODULE: ./node_modules/content-type/dist/index.js
/*!
 * content-type
 * Copyright(c) 2015 Douglas Christopher Wilson
 * MIT Licensed
 */
const SP = 32; // " "
const HTAB = 9; // "\t"
const SEMI = 59; // ";"
const EQ = 61; // "="
const DQUOTE = 34; // '"'
const BSLASH = 92; // "\\"
const COMMA = 44; // ","
const LOWER_CASE = 1;
const OWS = 2;
const SEMI_FLAG = 4;
const COMMA_FLAG = 8;
const TOKEN_FLAG = 16;
const NON_ASCII = 0xff00;
const CASE_FLAGS = LOWER_CASE | NON_ASCII;
/**
 * Character flags used to normalize HTTP field values while scanning.
 * Out-of-range reads intentionally coerce to zero in bitwise expressions.
 */
const CHAR_MAP = new Uint8Array(0x100);
CHAR_MAP[HTAB] |= OWS;
CHAR_MAP[SP] |= OWS;
CHAR_MAP[SEMI] |= SEMI_FLAG;
CHAR_MAP[COMMA] |= COMMA_FLAG;
for (let code = 0x80 /* non-ASCII */; code <= 0xff; code++) {
    CHAR_MAP[code] |= LOWER_CASE;
}
for (const char of "!#$%&'*+-.^_`|~") {
    CHAR_MAP[char.charCodeAt(0)] |= TOKEN_FLAG;
}
for (let code = 0x30 /* 0 */; code <= 0x39 /* 9 */; code++) {
    CHAR_MAP[code] |= TOKEN_FLAG;
}
for (let code = 0x41 /* A */; code <= 0x5a /* Z */; code++) {
    CHAR_MAP[code] |= LOWER_CASE | TOKEN_FLAG;
}
for (let code = 0x61 /* a */; code <= 0x7a /* z */; code++) {
    CHAR_MAP[code] |= TOKEN_FLAG;
}
/**
 * Null object perf optimization. Faster than `Object.create(null)` and `{ __proto__: null }`.
 */
const NullObject = /* @__PURE__ */ (() => {
    const C = function () { };
    C.prototype = Object.create(null);
    return C;
})();
/**
 * Validate a type string against RFC 9110.
 */
function isTypeValid(type, start = 0, end = type.length) {
    let hasSlash = false;
    for (let index = start; index < end; index++) {
        const code = type.charCodeAt(index);
        if (code === 47 /* / */) {
            if (hasSlash || index === start || index >= end - 1)
                return false;
            hasSlash = true;
        }
        else if (!isTokenCode(code)) {
            return false;
        }
    }
    return hasSlash;
}
/**
 * Validate a token against RFC 9110.
 */
function isTokenValid(token, start = 0, end = token.length) {
    if (start >= end)
        return false;
    for (let index = start; index < end; index++) {
        if (!isTokenCode(token.charCodeAt(index)))
            return false;
    }
    return true;
}
/**
 * Check whether a character code belongs to the token production in RFC 9110.
 */
function isTokenCode(code) {
    return (CHAR_MAP[code] & TOKEN_FLAG) !== 0;
}
/**
 * Serialize a parameter value.
 */
function parameterValue(str) {
    const len = str.length;
    if (len === 0)
        return '""';
    let index = 0;
    while (index < len && isTokenCode(str.charCodeAt(index)))
        index++;
    if (index === len)
        return str;
    let result = '"';
    let start = 0;
    while (index < len) {
        const code = str.charCodeAt(index);
        if (code !== HTAB && (code < SP || code === 127 || code > 255)) {
            throw new TypeError(`Invalid parameter value: ${str}`);
        }
        if (code === 34 /* " */ || code === 92 /* \\ */) {
            result += `${str.slice(start, index)}\\`;
            start = index;
        }
        index++;
    }
    return `${result}${str.slice(start)}"`;
}
/**
 * Format an object into a `Content-Type` header.
 */
function format(obj) {
    const { type, parameters } = obj;
    if (!type || !isTypeValid(type)) {
        throw new TypeError(`Invalid type: ${type}`);
    }
    let result = type;
    if (parameters) {
        for (const param of Object.keys(parameters)) {
            if (!isTokenValid(param)) {
                throw new TypeError(`Invalid parameter name: ${param}`);
            }
            result += `; ${param}=${parameterValue(parameters[param])}`;
        }
    }
    return result;
}
/**
 * Parse a `Content-Type` header.
 */
function dist_parse(header, options) {
    const stopFlags = SEMI_FLAG | (options?.comma === true ? COMMA_FLAG : 0);
    const len = header.length;
    let valueStart = options?.start ?? 0;
    while ((CHAR_MAP[header.charCodeAt(valueStart)] & OWS) !== 0) {
        valueStart++;
    }
    let index = valueStart;
    let typeFlags = 0;
    let whitespace = -1;
    let stop = options?.parameters === false ? COMMA_FLAG : 0;
    while (index < len) {
        const code = header.charCodeAt(index);
        const flags = CHAR_MAP[code];
        if ((flags & stopFlags) !== 0) {
            stop |= flags & COMMA_FLAG;
            break;
        }
        if ((flags & OWS) !== 0) {
            if (whitespace === -1)
                whitespace = index;
        }
        else {
            whitespace = -1;
        }
        typeFlags |= (code & NON_ASCII) | flags;
        index++;
    }
    const valueEnd = whitespace === -1 ? index : whitespace;
    const value = header.slice(valueStart, valueEnd);
    const type = (typeFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
    if (index === len || stop !== 0) {
        return { type, index, parameters: new NullObject() };
    }
    return parseParameters(header, type, index, len, stopFlags);
}
/**
 * Parses the parameters of a `Content-Type` header starting at the given index.
 */
function parseParameters(header, type, index, len, stopFlags) {
    const parameters = new NullObject();
    parameter: while (index < len) {
        index++; // Skip over ;
        while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
            index++;
        }
        const keyStart = index;
        let keyFlags = 0;
        let keyWhitespace = -1;
        while (index < len) {
            const code = header.charCodeAt(index);
            const flags = CHAR_MAP[code];
            if ((flags & stopFlags) !== 0) {
                if ((flags & COMMA_FLAG) !== 0)
                    break parameter;
                continue parameter;
            }
            if (code === EQ) {
                const keyEnd = keyWhitespace === -1 ? index : keyWhitespace;
                const value = header.slice(keyStart, keyEnd);
                const key = (keyFlags & CASE_FLAGS) === 0 ? value : value.toLowerCase();
                index++;
                while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
                    index++;
                }
                if (index < len && header.charCodeAt(index) === DQUOTE) {
                    const quotedStart = ++index;
                    let escaped = false;
                    while (index < len) {
                        const code = header.charCodeAt(index);
                        if (code === DQUOTE) {
                            if (parameters[key] === undefined) {
                                parameters[key] = escaped
                                    ? unescapeQuotedPairs(header, quotedStart, index)
                                    : header.slice(quotedStart, index);
                            }
                            index++;
                            let stop = 0;
                            // Discard characters between quote and delimiter.
                            while (index < len) {
                                const code = header.charCodeAt(index);
                                const flags = CHAR_MAP[code];
                                if ((flags & stopFlags) !== 0) {
                                    stop = flags & COMMA_FLAG;
                                    break;
                                }
                                index++;
                            }
                            if (stop !== 0)
                                break parameter;
                            continue parameter;
                        }
                        if (code === BSLASH && index + 1 < len) {
                            escaped = true;
                            index += 2;
                            continue;
                        }
                        index++;
                    }
                    continue parameter;
                }
                const valueStart = index;
                let stop = 0;
                let valueWhitespace = -1;
                while (index < len) {
                    const code = header.charCodeAt(index);
                    const flags = CHAR_MAP[code];
                    if ((flags & stopFlags) !== 0) {
                        stop = flags & COMMA_FLAG;
                        break;
                    }
                    if ((flags & OWS) !== 0) {
                        if (valueWhitespace === -1)
                            valueWhitespace = index;
                    }
                    else {
                        valueWhitespace = -1;
                    }
                    index++;
                }
                if (parameters[key] === undefined) {
                    const valueEnd = valueWhitespace === -1 ? index : valueWhitespace;
                    parameters[key] = header.slice(valueStart, valueEnd);
                }
                if (stop !== 0)
                    break parameter;
                continue parameter;
            }
            if ((flags & OWS) !== 0) {
                if (keyWhitespace === -1)
                    keyWhitespace = index;
            }
            else {
                keyWhitespace = -1;
            }
            keyFlags |= (code & NON_ASCII) | flags;
            index++;
        }
    }
    return { type, index, parameters };
}
/**
 * Remove backslashes from quoted pairs in a known-terminated quoted string body.
 */
function unescapeQuotedPairs(str, start, end) {
    let result = "";
    for (let index = start; index < end; index++) {
        if (str.charCodeAt(index) === BSLASH) {
            result += str.slice(start, index);
            start = ++index;
        }
    }
    return result + str.slice(start, end);
}
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/json-with-bigint/json-with-bigint.js
const intRegex = /^-?\d+$/;
const noiseValue = /^-?\d+n+$/; // Noise - strings that match the custom format before being converted to it
const originalStringify = JSON.stringify;
const originalParse = JSON.parse;
const customFormat = /^-?\d+n$/;

const bigIntsStringify = /([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g;
const noiseStringify = /([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g;

/**
 * @typedef {(this: any, key: string | number | undefined, value: any) => any} Replacer
 * @typedef {(key: string | number | undefined, value: any, context?: { source: string }) => any} Reviver
 */

/**
 * Checks if a value is unstringifiable according to native JSON.stringify rules.
 *
 * @param {any} val The value to check.
 * @returns {boolean} True if the value is undefined, a function, or a symbol.
 */
const isUnstringifiable = (val) =>
  val === undefined || typeof val === "function" || typeof val === "symbol";

/**
 * Checks if a value is a native JSON.rawJSON object (Node.js 22+).
 *
 * @param {any} val The value to check.
 * @returns {boolean} True if the value is a RawJSON instance.
 */
const isRawJSON = (val) =>
  typeof JSON.isRawJSON === "function" && JSON.isRawJSON(val);

/**
 * Decodes custom-format BigInt strings and unescapes noise strings.
 *
 * @param {any} value Candidate value to decode.
 * @returns {any} Converted BigInt, unescaped noise string, or original value.
 */
const decodeMarkedString = (value) => {
  if (typeof value !== "string") return value;

  if (customFormat.test(value)) return BigInt(value.slice(0, -1));

  if (noiseValue.test(value)) return value.slice(0, -1);

  return value;
};

/**
 * Invokes a user reviver function if provided, preserving receiver and arguments.
 *
 * @param {Reviver | undefined} reviver Custom reviver callback.
 * @param {any} thisArg Receiver value (`this`) for the callback.
 * @param {string | number | undefined} key Current property key or array index.
 * @param {any} value Current value.
 * @param {{ source: string }} [context] Native JSON.parse reviver context when available.
 * @returns {any} Transformed value or original value when reviver is absent.
 */
const applyUserReviver = (reviver, thisArg, key, value, context) => {
  if (typeof reviver !== "function") return value;

  return reviver.call(thisArg, key, value, context);
};

/**
 * Iteratively converts a JS value to a JSON string.
 * Used as a fallback when the native JSON.stringify hits the Maximum Call Stack size.
 * Fully compliant with JSON formatting (space), replacers, and toJSON behaviors.
 *
 * @param {any} rootValue The value to stringify.
 * @param {Replacer | Array<string | number> | null} [replacer] User's custom replacer function.
 * @param {string | number} [spaceParam] Indentation for pretty-printing.
 * @returns {string | undefined} The generated JSON string.
 */
const stringifyIteratively = (rootValue, replacer, spaceParam) => {
  let space = "";

  if (typeof spaceParam === "number") {
    space = " ".repeat(Math.min(10, Math.max(0, Math.floor(spaceParam))));
  } else if (typeof spaceParam === "string") {
    space = spaceParam.slice(0, 10);
  }

  const isFunctionReplacer = typeof replacer === "function";
  const propertyList = Array.isArray(replacer)
    ? new Set(replacer.map(String))
    : null;
  const supportsRawJSON = "rawJSON" in JSON;

  /**
   * Prepares a value for stringification by resolving toJSON, applying custom replacers,
   * handling BigInts/noise strings, and unwrapping primitive objects.
   *
   * @param {object|Array} parent The parent object or array holding the value.
   * @param {string} key The key associated with the value.
   * @param {any} val The raw value to process.
   * @returns {any} The processed value ready for stringification.
   */
  const prepareVal = (parent, key, val) => {
    const isObject = val !== null && typeof val === "object";
    const hasToJSON = isObject && typeof val.toJSON === "function";

    if (hasToJSON) {
      val = val.toJSON(key);
    }

    if (isFunctionReplacer) {
      val = replacer.call(parent, key, val);
    }

    const isPostReplacerObject = val !== null && typeof val === "object";

    if (isPostReplacerObject) {
      const isPrimitiveWrapper =
        val instanceof Number ||
        val instanceof String ||
        val instanceof Boolean;

      if (isPrimitiveWrapper) {
        val = val.valueOf();
      }
    }

    if (!supportsRawJSON && typeof val === "string" && noiseValue.test(val)) {
      return val + "n";
    }

    if (typeof val === "bigint") {
      if (supportsRawJSON) return JSON.rawJSON(val.toString());

      return val.toString() + "n";
    }

    return val;
  };

  const rootProcessed = prepareVal({ "": rootValue }, "", rootValue);

  if (isUnstringifiable(rootProcessed)) {
    return undefined;
  }

  const isRootPrimitive =
    rootProcessed === null || typeof rootProcessed !== "object";
  const isRootNativeRawJSON = isRawJSON(rootProcessed);

  if (isRootPrimitive || isRootNativeRawJSON) {
    return originalStringify(rootProcessed);
  }

  /**
   * Creates an iterative traversal stack frame for an object or array.
   *
   * @param {object|Array} parent Parent container.
   * @param {string} key Property key or array index in parent.
   * @param {object|Array} val Current container value.
   * @returns {object} Stack frame descriptor.
   */
  const createStackNode = (parent, key, val) => {
    const isArray = Array.isArray(val);

    return {
      parent,
      key,
      val,
      isArray,
      length: isArray ? val.length : 0,
      keys: isArray ? null : Object.keys(val),
      index: 0,
      first: true,
    };
  };

  const chunks = [];
  let level = 0;

  const stack = [createStackNode({ "": rootProcessed }, "", rootProcessed)];

  const visited = new WeakSet([rootProcessed]);

  while (stack.length > 0) {
    const node = stack[stack.length - 1];

    if (node.index === 0) {
      chunks.push(node.isArray ? "[" : "{");
      level++;
    }

    let isDone = false;

    if (node.isArray) {
      if (node.index < node.length) {
        if (!node.first) chunks.push(",");

        if (space) chunks.push("\n" + space.repeat(level));

        const childRaw = node.val[node.index];
        const childVal = prepareVal(node.val, String(node.index), childRaw);

        if (isUnstringifiable(childVal)) {
          chunks.push("null");
          node.first = false;
          node.index++;
        } else {
          const isComplexObject =
            childVal !== null && typeof childVal === "object";
          const isNativeRaw = isRawJSON(childVal);

          if (isComplexObject && !isNativeRaw) {
            if (visited.has(childVal)) {
              throw new TypeError("Converting circular structure to JSON");
            }

            visited.add(childVal);

            stack.push(createStackNode(node.val, String(node.index), childVal));

            node.first = false;
            node.index++;
          } else {
            chunks.push(originalStringify(childVal));
            node.first = false;
            node.index++;
          }
        }
      } else {
        isDone = true;
      }
    } else {
      while (node.index < node.keys.length) {
        const k = node.keys[node.index++];

        const isFilteredOutByArray = propertyList && !propertyList.has(k);

        if (isFilteredOutByArray) continue;

        const childRaw = node.val[k];
        const childVal = prepareVal(node.val, k, childRaw);

        if (isUnstringifiable(childVal)) continue;

        if (!node.first) chunks.push(",");

        if (space) {
          chunks.push("\n" + space.repeat(level) + originalStringify(k) + ": ");
        } else {
          chunks.push(originalStringify(k) + ":");
        }

        const isComplexObject =
          childVal !== null && typeof childVal === "object";
        const isNativeRaw = isRawJSON(childVal);

        if (isComplexObject && !isNativeRaw) {
          if (visited.has(childVal)) {
            throw new TypeError("Converting circular structure to JSON");
          }

          visited.add(childVal);

          stack.push(createStackNode(node.val, k, childVal));

          node.first = false;

          break; // Stop current loop level to process the newly pushed stack node
        } else {
          chunks.push(originalStringify(childVal));
          node.first = false;
        }
      }

      const isNodeFullyProcessed =
        node.index >= node.keys.length && stack[stack.length - 1] === node;

      if (isNodeFullyProcessed) {
        isDone = true;
      }
    }

    if (isDone) {
      level--;

      if (!node.first && space) chunks.push("\n" + space.repeat(level));

      chunks.push(node.isArray ? "]" : "}");
      visited.delete(node.val);
      stack.pop();
    }
  }

  return chunks.join("");
};

/**
 * Builds a native JSON.stringify replacer callback that filters object keys by allowlist,
 * invokes custom replacers on original values, marks noise strings, and maps BigInts.
 *
 * @param {Replacer | Array<string | number> | null | undefined} replacer User replacer function or property allowlist.
 * @param {(val: bigint) => any} mapBigInt Mapper converting BigInt values to JSON.rawJSON or suffixed strings.
 * @param {boolean} markNoise Whether to append an extra `"n"` to noise strings for fallback unescaping.
 * @returns {(this: any, key: string, val: any) => any} Replacer callback for native JSON.stringify.
 */
const createStringifyReplacer = (replacer, mapBigInt, markNoise) => {
  const isFunctionReplacer = typeof replacer === "function";
  const propertyList = Array.isArray(replacer)
    ? new Set(replacer.map(String))
    : null;
  let isTopLevel = true;

  return function (key, val) {
    const isPlainHolderObject =
      typeof this === "object" && this !== null && !Array.isArray(this);
    const isFilteredKey =
      !isTopLevel &&
      propertyList !== null &&
      isPlainHolderObject &&
      !propertyList.has(String(key));

    isTopLevel = false;
    if (isFilteredKey) return undefined;

    if (isFunctionReplacer) {
      val = replacer.call(this, key, val);
    }

    if (markNoise && typeof val === "string" && noiseValue.test(val)) {
      return val + "n";
    }

    if (typeof val === "bigint") {
      return mapBigInt(val);
    }

    return val;
  };
};

/**
 * Converts a JavaScript value to a JSON string.
 *
 * Supports serialization of BigInt values using two strategies:
 * 1. Custom format "123n" \u2192 "123" (universal fallback)
 * 2. Native JSON.rawJSON() (Node.js 22+, fastest) when available
 *
 * All other values are serialized exactly like native JSON.stringify().
 *
 * @param {*} value The value to convert to a JSON string.
 * @param {Replacer | Array<string | number> | null} [replacer]
 * A function that alters the behavior of the stringification process,
 * or an array of strings/numbers to indicate properties to exclude.
 * @param {string | number} [space]
 * A string or number to specify indentation or pretty-printing.
 * @returns {string} The JSON string representation.
 */
const JSONStringify = (value, replacer, space) => {
  try {
    const supportsRawJSON = "rawJSON" in JSON;

    if (supportsRawJSON) {
      return originalStringify(
        value,
        createStringifyReplacer(
          replacer,
          (val) => JSON.rawJSON(val.toString()),
          false,
        ),
        space,
      );
    }

    // `0n` is falsy but must go through the BigInt path
    if (!value && typeof value !== "bigint") {
      return originalStringify(value, replacer, space);
    }

    const convertedToCustomJSON = originalStringify(
      value,
      createStringifyReplacer(replacer, (val) => val.toString() + "n", true),
      space,
    );

    if (convertedToCustomJSON === undefined) return undefined;

    const processedJSON = convertedToCustomJSON.replace(
      bigIntsStringify,
      "$1$2$3",
    ); // Delete one "n" off the end of every BigInt value

    return processedJSON.replace(noiseStringify, "$1$2$3"); // Remove one "n" off the end of every noisy string
  } catch (error) {
    if (error instanceof RangeError) {
      const convertedJSON = stringifyIteratively(value, replacer, space);

      if (convertedJSON === undefined) return undefined;

      const supportsRawJSON = "rawJSON" in JSON;

      if (supportsRawJSON) return convertedJSON;

      const processedJSON = convertedJSON.replace(bigIntsStringify, "$1$2$3");

      return processedJSON.replace(noiseStringify, "$1$2$3");
    }

    throw error;
  }
};

const featureCache = new Map();

/**
 * Detects if the current JSON.parse implementation supports the context.source feature.
 *
 * Uses toString() fingerprinting to cache results and automatically detect runtime
 * replacements of JSON.parse (polyfills, mocks, etc.).
 *
 * @returns {boolean} true if context.source is supported, false otherwise.
 */
const isContextSourceSupported = () => {
  const parseFingerprint = JSON.parse.toString();

  if (featureCache.has(parseFingerprint)) {
    return featureCache.get(parseFingerprint);
  }

  try {
    const result = JSON.parse(
      "1",
      (_, __, context) => !!context?.source && context.source === "1",
    );
    featureCache.set(parseFingerprint, result);

    return result;
  } catch {
    featureCache.set(parseFingerprint, false);

    return false;
  }
};

/**
 * Reviver function that converts custom-format BigInt strings back to BigInt values.
 * Also handles "noise" strings that accidentally match the BigInt format.
 *
 * @param {string | number | undefined} key The object key.
 * @param {*} value The value being parsed.
 * @param {object} [context] Parse context (if supported by JSON.parse).
 * @param {Reviver} [userReviver] User's custom reviver function.
 * @returns {any} The transformed value.
 */
const convertMarkedBigIntsReviver = function (
  key,
  value,
  context,
  userReviver,
) {
  value = decodeMarkedString(value);

  return applyUserReviver(userReviver, this, key, value, context);
};

/**
 * Fast JSON.parse implementation (~2x faster than classic fallback).
 * Uses JSON.parse's context.source feature to detect integers and convert
 * large numbers directly to BigInt without string manipulation.
 *
 * Does not support legacy custom format from v1 of this library.
 *
 * @param {string} text JSON string to parse.
 * @param {Reviver} [reviver] Transform function to apply to each value.
 * @returns {any} Parsed JavaScript value.
 */
const JSONParseV2 = (text, reviver) => {
  return JSON.parse(text, function (key, value, context) {
    const isNumber = typeof value === "number";
    const isBigNumber =
      isNumber &&
      (value > Number.MAX_SAFE_INTEGER || value < Number.MIN_SAFE_INTEGER);
    const hasSource =
      context !== undefined && typeof context.source === "string";
    const isIntSource = hasSource && intRegex.test(context.source);
    const isBigInt = isBigNumber && isIntSource;

    if (isBigInt) value = BigInt(context.source);

    return applyUserReviver(reviver, this, key, value, context);
  });
};

const MAX_INT = Number.MAX_SAFE_INTEGER.toString();
const MAX_DIGITS = MAX_INT.length;
const stringsOrLargeNumbers =
  /"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g;
const noiseValueWithQuotes = /^"-?\d+n+"$/; // Noise - strings that match the custom format before being converted to it
const jsonWhitespace = new Set([" ", "\t", "\r", "\n"]);

/**
 * Checks whether the next non-whitespace character starting at `startIndex` is `:`.
 *
 * @param {string} text Full JSON string.
 * @param {number} startIndex Offset immediately after the matched string token.
 * @returns {boolean} True if `:` follows optional JSON whitespace.
 */
const isFollowedByColon = (text, startIndex) => {
  let index = startIndex;

  while (jsonWhitespace.has(text[index])) {
    index++;
  }

  return text[index] === ":";
};

/**
 * Iteratively traverses the parsed object bottom-up (post-order),
 * emulating the native JSON.parse reviver behavior.
 * This avoids Call Stack overflows (RangeError) on deeply nested structures.
 *
 * @param {any} parsed The natively parsed JSON object.
 * @param {Reviver} [userReviver] User's custom reviver function.
 * @returns {any} The fully processed object.
 */
const applyReviverIteratively = (parsed, userReviver) => {
  const rootHolder = { "": parsed };
  const stack = [{ parent: rootHolder, key: "", visited: false }];

  while (stack.length > 0) {
    const node = stack[stack.length - 1];

    if (!node.visited) {
      node.visited = true;

      const value = node.parent[node.key];
      const isComplexObject = value !== null && typeof value === "object";

      if (isComplexObject) {
        const keys = Object.keys(value);

        for (let i = keys.length - 1; i >= 0; i--) {
          stack.push({ parent: value, key: keys[i], visited: false });
        }
      }
    } else {
      const { parent, key } = node;
      let value = decodeMarkedString(parent[key]);

      value = applyUserReviver(userReviver, parent, key, value);

      const isDeleted = value === undefined;

      if (isDeleted) {
        Reflect.deleteProperty(parent, key);
      } else {
        Reflect.defineProperty(parent, key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      }

      stack.pop();
    }
  }

  return rootHolder[""];
};

/**
 * Pre-processes the JSON string to mark large numbers with an 'n' suffix.
 *
 * @param {string} text The raw JSON string.
 * @returns {string} The serialized string with marked BigInts.
 */
const serializeBigInts = (text) => {
  return text.replace(
    stringsOrLargeNumbers,
    (match, digits, fractional, exponential, offset) => {
      const isString = match[0] === '"';
      const isNoise = isString && noiseValueWithQuotes.test(match);

      if (isNoise) {
        const afterMatch = offset + match.length;
        const isPropertyName = isFollowedByColon(text, afterMatch);

        if (isPropertyName) return match;

        return match.slice(0, -1) + 'n"'; // Mark noise values with additional "n" to offset the deletion of one "n" during the processing
      }

      const hasFractionalOrExponential = fractional || exponential;

      // With a fixed number of digits, we can correctly use lexicographical comparison to do a numeric comparison
      const isLessThanMaxSafeInt =
        digits &&
        (digits.length < MAX_DIGITS ||
          (digits.length === MAX_DIGITS && digits <= MAX_INT));

      const isStandardValue =
        isString || hasFractionalOrExponential || isLessThanMaxSafeInt;

      if (isStandardValue) return match;

      return '"' + match + 'n"';
    },
  );
};

/**
 * Wraps a reviver callback to record whether an exception originated inside user code.
 *
 * @param {Reviver | undefined} reviver User reviver callback.
 * @param {() => void} onError Callback invoked if `reviver` throws.
 * @returns {Reviver | undefined} Guarded reviver function or original non-function value.
 */
const createGuardedReviver = (reviver, onError) => {
  if (typeof reviver !== "function") return reviver;

  return function (...args) {
    try {
      return Reflect.apply(reviver, this, args);
    } catch (error) {
      onError();
      throw error;
    }
  };
};

/**
 * Converts a JSON string into a JavaScript value.
 *
 * Supports parsing of large integers using two strategies:
 * 1. Classic fallback: Marks large numbers with "123n" format, then converts to BigInt
 * 2. Fast path (JSONParseV2): Uses context.source feature (~2x faster) when available
 *
 * All other JSON values are parsed exactly like native JSON.parse().
 *
 * @param {string} text A valid JSON string.
 * @param {Reviver} [reviver]
 * A function that transforms the results. This function is called for each member
 * of the object. If a member contains nested objects, the nested objects are
 * transformed before the parent object is.
 * @returns {any} The parsed JavaScript value.
 * @throws {SyntaxError} If text is not valid JSON.
 */
const JSONParse = (text, reviver) => {
  // Native JSON.parse coerces non-string input via toString, so delegate to it
  if (typeof text !== "string" || !text) return originalParse(text, reviver);

  let reviverFailed = false;
  const guardedReviver = createGuardedReviver(reviver, () => {
    reviverFailed = true;
  });

  try {
    if (isContextSourceSupported()) return JSONParseV2(text, guardedReviver); // Shortcut to a faster (2x) and simpler version

    // Find and mark big numbers with "n"
    const serializedData = serializeBigInts(text);

    return originalParse(serializedData, function (key, value, context) {
      return convertMarkedBigIntsReviver.call(
        this,
        key,
        value,
        context,
        guardedReviver,
      );
    });
  } catch (error) {
    if (error instanceof RangeError && !reviverFailed) {
      const serializedData = serializeBigInts(text);
      const parsed = originalParse(serializedData);

      return applyReviverIteratively(parsed, reviver);
    }

    throw error;
  }
};



;// CONCATENATED MODULE: ./node_modules/@octokit/request-error/dist-src/index.js
class RequestError extends Error {
  name;
  /**
   * http status code
   */
  status;
  /**
   * Request options that lead to the error.
   */
  request;
  /**
   * Response object if a response was received
   */
  response;
  constructor(message, statusCode, options) {
    super(message, { cause: options.cause });
    this.name = "HttpError";
    this.status = Number.parseInt(statusCode);
    if (Number.isNaN(this.status)) {
      this.status = 0;
    }
    /* v8 ignore else -- @preserve -- Bug with vitest coverage where it sees an else branch that doesn't exist */
    if ("response" in options) {
      this.response = options.response;
    }
    const requestCopy = Object.assign({}, options.request);
    if (options.request.headers.authorization) {
      requestCopy.headers = Object.assign({}, options.request.headers, {
        authorization: options.request.headers.authorization.replace(
          /(?<! ) .*$/,
          " [REDACTED]"
        )
      });
    }
    requestCopy.url = requestCopy.url.replace(/\bclient_secret=\w+/g, "client_secret=[REDACTED]").replace(/\baccess_token=\w+/g, "access_token=[REDACTED]");
    this.request = requestCopy;
  }
}


;// CONCATENATED MODULE: ./node_modules/@octokit/request/dist-bundle/index.js
// pkg/dist-src/index.js


// pkg/dist-src/defaults.js


// pkg/dist-src/version.js
var dist_bundle_VERSION = "10.0.19";

// pkg/dist-src/defaults.js
var defaults_default = {
  headers: {
    "user-agent": `octokit-request.js/${dist_bundle_VERSION} ${getUserAgent()}`
  }
};

// pkg/dist-src/fetch-wrapper.js



// pkg/dist-src/is-plain-object.js
function dist_bundle_isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null) return true;
  const Ctor = Object.prototype.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  return typeof Ctor === "function" && Ctor instanceof Ctor && Function.prototype.call(Ctor) === Function.prototype.call(value);
}

// pkg/dist-src/fetch-wrapper.js

var noop = () => "";
async function fetchWrapper(requestOptions) {
  const fetch = requestOptions.request?.fetch || globalThis.fetch;
  if (!fetch) {
    throw new Error(
      "fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at https://github.com/octokit/octokit.js/#fetch-missing"
    );
  }
  const log = requestOptions.request?.log || console;
  const parseSuccessResponseBody = requestOptions.request?.parseSuccessResponseBody !== false;
  const body = dist_bundle_isPlainObject(requestOptions.body) || Array.isArray(requestOptions.body) ? JSONStringify(requestOptions.body) : requestOptions.body;
  const requestHeaders = Object.fromEntries(
    Object.entries(requestOptions.headers).map(([name, value]) => [
      name,
      String(value)
    ])
  );
  let fetchResponse;
  try {
    fetchResponse = await fetch(requestOptions.url, {
      method: requestOptions.method,
      body,
      redirect: requestOptions.request?.redirect,
      headers: requestHeaders,
      signal: requestOptions.request?.signal,
      // duplex must be set if request.body is ReadableStream or Async Iterables.
      // See https://fetch.spec.whatwg.org/#dom-requestinit-duplex.
      ...requestOptions.body && { duplex: "half" }
    });
  } catch (error) {
    let message = "Unknown Error";
    if (error instanceof Error) {
      if (error.name === "AbortError") {
        error.status = 500;
        throw error;
      }
      message = error.message;
      if (error.name === "TypeError" && "cause" in error) {
        if (error.cause instanceof Error) {
          message = error.cause.message;
        } else if (typeof error.cause === "string") {
          message = error.cause;
        }
      }
    }
    const requestError = new RequestError(message, 500, {
      request: requestOptions
    });
    requestError.cause = error;
    throw requestError;
  }
  const status = fetchResponse.status;
  const url = fetchResponse.url;
  const responseHeaders = Object.fromEntries(fetchResponse.headers);
  const octokitResponse = {
    url,
    status,
    headers: responseHeaders,
    data: ""
  };
  if ("deprecation" in responseHeaders) {
    const matches = responseHeaders.link && responseHeaders.link.match(/<([^<>]+)>; rel="deprecation"/);
    const deprecationLink = matches && matches.pop();
    log.warn(
      `[@octokit/request] "${requestOptions.method} ${requestOptions.url}" is deprecated. It is scheduled to be removed on ${responseHeaders.sunset}${deprecationLink ? `. See ${deprecationLink}` : ""}`
    );
  }
  if (status === 204 || status === 205) {
    return octokitResponse;
  }
  if (requestOptions.method === "HEAD") {
    if (status < 400) {
      return octokitResponse;
    }
    throw new RequestError(fetchResponse.statusText, status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status === 304) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError("Not modified", status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  if (status >= 400) {
    octokitResponse.data = await getResponseData(fetchResponse);
    throw new RequestError(toErrorMessage(octokitResponse.data), status, {
      response: octokitResponse,
      request: requestOptions
    });
  }
  octokitResponse.data = parseSuccessResponseBody ? await getResponseData(fetchResponse) : fetchResponse.body;
  return octokitResponse;
}
async function getResponseData(response) {
  const contentType = response.headers.get("content-type");
  if (!contentType) {
    return response.text().catch(noop);
  }
  const mimetype = dist_parse(contentType);
  if (isJSONResponse(mimetype)) {
    let text = "";
    try {
      text = await response.text();
      return JSONParse(text);
    } catch (err) {
      return text;
    }
  } else if (mimetype.type.startsWith("text/") || // `application/octet-stream` is the canonical "arbitrary binary" type
  // (RFC 2046) and must never be decoded as text, even when the response
  // carries a (misleading) `charset=utf-8` parameter \u2014 see #751.
  mimetype.parameters.charset?.toLowerCase() === "utf-8" && mimetype.type !== "application/octet-stream") {
    return response.text().catch(noop);
  } else {
    return response.arrayBuffer().catch(
      /* v8 ignore next -- @preserve */
      () => new ArrayBuffer(0)
    );
  }
}
function isJSONResponse(mimetype) {
  return mimetype.type === "application/json" || mimetype.type === "application/graphql-response+json" || mimetype.type === "application/scim+json";
}
function toErrorMessage(data) {
  if (typeof data === "string") {
    return data;
  }
  if (data instanceof ArrayBuffer) {
    return "Unknown error";
  }
  if (typeof data === "object" && data !== null && "message" in data) {
    const objectData = data;
    const suffix = "documentation_url" in objectData ? ` - ${objectData.documentation_url}` : "";
    return Array.isArray(objectData.errors) ? `${objectData.message}: ${objectData.errors.map((v) => JSONStringify(v)).join(", ")}${suffix}` : `${objectData.message}${suffix}`;
  }
  return `Unknown error: ${JSONStringify(data)}`;
}

// pkg/dist-src/with-defaults.js
function dist_bundle_withDefaults(oldEndpoint, newDefaults) {
  const endpoint2 = oldEndpoint.defaults(newDefaults);
  const newApi = function(route, parameters) {
    const endpointOptions = endpoint2.merge(route, parameters);
    if (!endpointOptions.request || !endpointOptions.request.hook) {
      return fetchWrapper(endpoint2.parse(endpointOptions));
    }
    const request2 = (route2, parameters2) => {
      return fetchWrapper(
        endpoint2.parse(endpoint2.merge(route2, parameters2))
      );
    };
    Object.assign(request2, {
      endpoint: endpoint2,
      defaults: dist_bundle_withDefaults.bind(null, endpoint2)
    });
    return endpointOptions.request.hook(request2, endpointOptions);
  };
  return Object.assign(newApi, {
    endpoint: endpoint2,
    defaults: dist_bundle_withDefaults.bind(null, endpoint2)
  });
}

// pkg/dist-src/index.js
var dist_bundle_request = dist_bundle_withDefaults(endpoint, defaults_default);

/* v8 ignore next -- @preserve */
/* v8 ignore else -- @preserve */

;// CONCATENATED MODULE: ./node_modules/@octokit/oauth-methods/dist-bundle/index.js
// pkg/dist-src/version.js
var oauth_methods_dist_bundle_VERSION = "0.0.0-development";

// pkg/dist-src/get-web-flow-authorization-url.js



// pkg/dist-src/utils.js

function requestToOAuthBaseUrl(request) {
  const endpointDefaults = request.endpoint.DEFAULTS;
  if (/^https:\/\/(api\.)?github\.com$/.test(endpointDefaults.baseUrl)) {
    return "https://github.com";
  }
  if (/^https:\/\/api\..*\.ghe\.com$/.test(endpointDefaults.baseUrl)) {
    return endpointDefaults.baseUrl.replace("api.", "");
  }
  return endpointDefaults.baseUrl.replace("/api/v3", "");
}
async function oauthRequest(request, route, parameters) {
  const withOAuthParameters = {
    baseUrl: requestToOAuthBaseUrl(request),
    headers: {
      accept: "application/json"
    },
    ...parameters
  };
  const response = await request(route, withOAuthParameters);
  if ("error" in response.data) {
    const error = new RequestError(
      `${response.data.error_description} (${response.data.error}, ${response.data.error_uri})`,
      400,
      {
        request: request.endpoint.merge(
          route,
          withOAuthParameters
        )
      }
    );
    error.response = response;
    throw error;
  }
  return response;
}

// pkg/dist-src/get-web-flow-authorization-url.js
function getWebFlowAuthorizationUrl({
  request = defaultRequest,
  ...options
}) {
  const baseUrl = requestToOAuthBaseUrl(request);
  return oauthAuthorizationUrl({
    ...options,
    baseUrl
  });
}

// pkg/dist-src/exchange-web-flow-code.js

async function exchangeWebFlowCode(options) {
  const request = options.request || dist_bundle_request;
  const response = await oauthRequest(
    request,
    "POST /login/oauth/access_token",
    {
      client_id: options.clientId,
      client_secret: options.clientSecret,
      code: options.code,
      redirect_uri: options.redirectUrl
    }
  );
  const authentication = {
    clientType: options.clientType,
    clientId: options.clientId,
    clientSecret: options.clientSecret,
    token: response.data.access_token,
    scopes: response.data.scope.split(/\s+/).filter(Boolean)
  };
  if (options.clientType === "github-app") {
    if ("refresh_token" in response.data) {
      const apiTimeInMs = new Date(response.headers.date).getTime();
      authentication.refreshToken = response.data.refresh_token, authentication.expiresAt = toTimestamp(
        apiTimeInMs,
        response.data.expires_in
      ), authentication.refreshTokenExpiresAt = toTimestamp(
        apiTimeInMs,
        response.data.refresh_token_expires_in
      );
    }
    delete authentication.scopes;
  }
  return { ...response, authentication };
}
function toTimestamp(apiTimeInMs, expirationInSeconds) {
  return new Date(apiTimeInMs + expirationInSeconds * 1e3).toISOString();
}

// pkg/dist-src/create-device-code.js

async function createDeviceCode(options) {
  const request = options.request || dist_bundle_request;
  const parameters = {
    client_id: options.clientId
  };
  if ("scopes" in options && Array.isArray(options.scopes)) {
    parameters.scope = options.scopes.join(" ");
  }
  return oauthRequest(request, "POST /login/device/code", parameters);
}

// pkg/dist-src/exchange-device-code.js

async function exchangeDeviceCode(options) {
  const request = options.request || dist_bundle_request;
  const response = await oauthRequest(
    request,
    "POST /login/oauth/access_token",
    {
      client_id: options.clientId,
      device_code: options.code,
      grant_type: "urn:ietf:params:oauth:grant-type:device_code"
    }
  );
  const authentication = {
    clientType: options.clientType,
    clientId: options.clientId,
    token: response.data.access_token,
    scopes: response.data.scope.split(/\s+/).filter(Boolean)
  };
  if ("clientSecret" in options) {
    authentication.clientSecret = options.clientSecret;
  }
  if (options.clientType === "github-app") {
    if ("refresh_token" in response.data) {
      const apiTimeInMs = new Date(response.headers.date).getTime();
      authentication.refreshToken = response.data.refresh_token, authentication.expiresAt = toTimestamp2(
        apiTimeInMs,
        response.data.expires_in
      ), authentication.refreshTokenExpiresAt = toTimestamp2(
        apiTimeInMs,
        response.data.refresh_token_expires_in
      );
    }
    delete authentication.scopes;
  }
  return { ...response, authentication };
}
function toTimestamp2(apiTimeInMs, expirationInSeconds) {
  return new Date(apiTimeInMs + expirationInSeconds * 1e3).toISOString();
}

// pkg/dist-src/check-token.js

async function checkToken(options) {
  const request = options.request || dist_bundle_request;
  const response = await request("POST /applications/{client_id}/token", {
    headers: {
      authorization: `basic ${btoa(
        `${options.clientId}:${options.clientSecret}`
      )}`
    },
    client_id: options.clientId,
    access_token: options.token
  });
  const authentication = {
    clientType: options.clientType,
    clientId: options.clientId,
    clientSecret: options.clientSecret,
    token: options.token,
    scopes: response.data.scopes
  };
  if (response.data.expires_at)
    authentication.expiresAt = response.data.expires_at;
  if (options.clientType === "github-app") {
    delete authentication.scopes;
  }
  return { ...response, authentication };
}

// pkg/dist-src/refresh-token.js

async function refreshToken(options) {
  const request = options.request || dist_bundle_request;
  const response = await oauthRequest(
    request,
    "POST /login/oauth/access_token",
    {
      client_id: options.clientId,
      client_secret: options.clientSecret,
      grant_type: "refresh_token",
      refresh_token: options.refreshToken
    }
  );
  const apiTimeInMs = new Date(response.headers.date).getTime();
  const authentication = {
    clientType: "github-app",
    clientId: options.clientId,
    clientSecret: options.clientSecret,
    token: response.data.access_token,
    refreshToken: response.data.refresh_token,
    expiresAt: toTimestamp3(apiTimeInMs, response.data.expires_in),
    refreshTokenExpiresAt: toTimestamp3(
      apiTimeInMs,
      response.data.refresh_token_expires_in
    )
  };
  return { ...response, authentication };
}
function toTimestamp3(apiTimeInMs, expirationInSeconds) {
  return new Date(apiTimeInMs + expirationInSeconds * 1e3).toISOString();
}

// pkg/dist-src/scope-token.js

async function scopeToken(options) {
  const {
    request: optionsRequest,
    clientType,
    clientId,
    clientSecret,
    token,
    ...requestOptions
  } = options;
  const request = options.request || defaultRequest7;
  const response = await request(
    "POST /applications/{client_id}/token/scoped",
    {
      headers: {
        authorization: `basic ${btoa(`${clientId}:${clientSecret}`)}`
      },
      client_id: clientId,
      access_token: token,
      ...requestOptions
    }
  );
  const authentication = Object.assign(
    {
      clientType,
      clientId,
      clientSecret,
      token: response.data.token
    },
    response.data.expires_at ? { expiresAt: response.data.expires_at } : {}
  );
  return { ...response, authentication };
}

// pkg/dist-src/reset-token.js

async function resetToken(options) {
  const request = options.request || dist_bundle_request;
  const auth = btoa(`${options.clientId}:${options.clientSecret}`);
  const response = await request(
    "PATCH /applications/{client_id}/token",
    {
      headers: {
        authorization: `basic ${auth}`
      },
      client_id: options.clientId,
      access_token: options.token
    }
  );
  const authentication = {
    clientType: options.clientType,
    clientId: options.clientId,
    clientSecret: options.clientSecret,
    token: response.data.token,
    scopes: response.data.scopes
  };
  if (response.data.expires_at)
    authentication.expiresAt = response.data.expires_at;
  if (options.clientType === "github-app") {
    delete authentication.scopes;
  }
  return { ...response, authentication };
}

// pkg/dist-src/delete-token.js

async function deleteToken(options) {
  const request = options.request || dist_bundle_request;
  const auth = btoa(`${options.clientId}:${options.clientSecret}`);
  return request(
    "DELETE /applications/{client_id}/token",
    {
      headers: {
        authorization: `basic ${auth}`
      },
      client_id: options.clientId,
      access_token: options.token
    }
  );
}

// pkg/dist-src/delete-authorization.js

async function deleteAuthorization(options) {
  const request = options.request || dist_bundle_request;
  const auth = btoa(`${options.clientId}:${options.clientSecret}`);
  return request(
    "DELETE /applications/{client_id}/grant",
    {
      headers: {
        authorization: `basic ${auth}`
      },
      client_id: options.clientId,
      access_token: options.token
    }
  );
}

/* v8 ignore next: we always pass a custom request in tests -- @preserve */

;// CONCATENATED MODULE: ./node_modules/@octokit/auth-oauth-device/dist-bundle/index.js
// pkg/dist-src/index.js



// pkg/dist-src/get-oauth-access-token.js

async function getOAuthAccessToken(state, options) {
  const cachedAuthentication = getCachedAuthentication(state, options.auth);
  if (cachedAuthentication) return cachedAuthentication;
  const { data: verification } = await createDeviceCode({
    clientType: state.clientType,
    clientId: state.clientId,
    request: options.request || state.request,
    // @ts-expect-error the extra code to make TS happy is not worth it
    scopes: options.auth.scopes || state.scopes
  });
  await state.onVerification(verification);
  const authentication = await waitForAccessToken(
    options.request || state.request,
    state.clientId,
    state.clientType,
    verification
  );
  state.authentication = authentication;
  return authentication;
}
function getCachedAuthentication(state, auth2) {
  if (auth2.refresh === true) return false;
  if (!state.authentication) return false;
  if (state.clientType === "github-app") {
    return state.authentication;
  }
  const authentication = state.authentication;
  const newScope = ("scopes" in auth2 && auth2.scopes || state.scopes).join(
    " "
  );
  const currentScope = authentication.scopes.join(" ");
  return newScope === currentScope ? authentication : false;
}
async function dist_bundle_wait(seconds) {
  await new Promise((resolve) => setTimeout(resolve, seconds * 1e3));
}
async function waitForAccessToken(request, clientId, clientType, verification) {
  try {
    const options = {
      clientId,
      request,
      code: verification.device_code
    };
    const { authentication } = clientType === "oauth-app" ? await exchangeDeviceCode({
      ...options,
      clientType: "oauth-app"
    }) : await exchangeDeviceCode({
      ...options,
      clientType: "github-app"
    });
    return {
      type: "token",
      tokenType: "oauth",
      ...authentication
    };
  } catch (error) {
    if (!error.response) throw error;
    const errorType = error.response.data.error;
    if (errorType === "authorization_pending") {
      await dist_bundle_wait(verification.interval);
      return waitForAccessToken(request, clientId, clientType, verification);
    }
    if (errorType === "slow_down") {
      await dist_bundle_wait(verification.interval + 7);
      return waitForAccessToken(request, clientId, clientType, verification);
    }
    throw error;
  }
}

// pkg/dist-src/auth.js
async function auth(state, authOptions) {
  return getOAuthAccessToken(state, {
    auth: authOptions
  });
}

// pkg/dist-src/hook.js
async function hook(state, request, route, parameters) {
  let endpoint = request.endpoint.merge(
    route,
    parameters
  );
  if (/\/login\/(oauth\/access_token|device\/code)$/.test(endpoint.url)) {
    return request(endpoint);
  }
  const { token } = await getOAuthAccessToken(state, {
    request,
    auth: { type: "oauth" }
  });
  endpoint.headers.authorization = `token ${token}`;
  return request(endpoint);
}

// pkg/dist-src/version.js
var auth_oauth_device_dist_bundle_VERSION = "0.0.0-development";

// pkg/dist-src/index.js
function createOAuthDeviceAuth(options) {
  const requestWithDefaults = options.request || dist_bundle_request.defaults({
    headers: {
      "user-agent": `octokit-auth-oauth-device.js/${auth_oauth_device_dist_bundle_VERSION} ${getUserAgent()}`
    }
  });
  const { request = requestWithDefaults, ...otherOptions } = options;
  const state = options.clientType === "github-app" ? {
    ...otherOptions,
    clientType: "github-app",
    request
  } : {
    ...otherOptions,
    clientType: "oauth-app",
    request,
    scopes: options.scopes || []
  };
  if (!options.clientId) {
    throw new Error(
      '[@octokit/auth-oauth-device] "clientId" option must be set (https://github.com/octokit/auth-oauth-device.js#usage)'
    );
  }
  if (!options.onVerification) {
    throw new Error(
      '[@octokit/auth-oauth-device] "onVerification" option must be a function (https://github.com/octokit/auth-oauth-device.js#usage)'
    );
  }
  return Object.assign(auth.bind(null, state), {
    hook: hook.bind(null, state)
  });
}

/* v8 ignore next 2 -- @preserve */

;// CONCATENATED MODULE: ./node_modules/@octokit/auth-oauth-user/dist-bundle/index.js
// pkg/dist-src/index.js



// pkg/dist-src/version.js
var auth_oauth_user_dist_bundle_VERSION = "0.0.0-development";

// pkg/dist-src/get-authentication.js


async function getAuthentication(state) {
  if ("code" in state.strategyOptions) {
    const { authentication } = await exchangeWebFlowCode({
      clientId: state.clientId,
      clientSecret: state.clientSecret,
      clientType: state.clientType,
      onTokenCreated: state.onTokenCreated,
      ...state.strategyOptions,
      request: state.request
    });
    return {
      type: "token",
      tokenType: "oauth",
      ...authentication
    };
  }
  if ("onVerification" in state.strategyOptions) {
    const deviceAuth = createOAuthDeviceAuth({
      clientType: state.clientType,
      clientId: state.clientId,
      onTokenCreated: state.onTokenCreated,
      ...state.strategyOptions,
      request: state.request
    });
    const authentication = await deviceAuth({
      type: "oauth"
    });
    return {
      clientSecret: state.clientSecret,
      ...authentication
    };
  }
  if ("token" in state.strategyOptions) {
    return {
      type: "token",
      tokenType: "oauth",
      clientId: state.clientId,
      clientSecret: state.clientSecret,
      clientType: state.clientType,
      onTokenCreated: state.onTokenCreated,
      ...state.strategyOptions
    };
  }
  throw new Error("[@octokit/auth-oauth-user] Invalid strategy options");
}

// pkg/dist-src/auth.js

async function dist_bundle_auth(state, options = {}) {
  if (!state.authentication) {
    state.authentication = state.clientType === "oauth-app" ? await getAuthentication(state) : await getAuthentication(state);
  }
  if (state.authentication.invalid) {
    throw new Error("[@octokit/auth-oauth-user] Token is invalid");
  }
  const currentAuthentication = state.authentication;
  if ("expiresAt" in currentAuthentication) {
    if (options.type === "refresh" || new Date(currentAuthentication.expiresAt) < /* @__PURE__ */ new Date()) {
      const { authentication } = await refreshToken({
        clientType: "github-app",
        clientId: state.clientId,
        clientSecret: state.clientSecret,
        refreshToken: currentAuthentication.refreshToken,
        request: state.request
      });
      state.authentication = {
        tokenType: "oauth",
        type: "token",
        ...authentication
      };
    }
  }
  if (options.type === "refresh") {
    if (state.clientType === "oauth-app") {
      throw new Error(
        "[@octokit/auth-oauth-user] OAuth Apps do not support expiring tokens"
      );
    }
    if (!currentAuthentication.hasOwnProperty("expiresAt")) {
      throw new Error("[@octokit/auth-oauth-user] Refresh token missing");
    }
    await state.onTokenCreated?.(state.authentication, {
      type: options.type
    });
  }
  if (options.type === "check" || options.type === "reset") {
    const method = options.type === "check" ? checkToken : resetToken;
    try {
      const { authentication } = await method({
        // @ts-expect-error making TS happy would require unnecessary code so no
        clientType: state.clientType,
        clientId: state.clientId,
        clientSecret: state.clientSecret,
        token: state.authentication.token,
        request: state.request
      });
      state.authentication = {
        tokenType: "oauth",
        type: "token",
        // @ts-expect-error TBD
        ...authentication
      };
      if (options.type === "reset") {
        await state.onTokenCreated?.(state.authentication, {
          type: options.type
        });
      }
      return state.authentication;
    } catch (error) {
      if (error.status === 404) {
        error.message = "[@octokit/auth-oauth-user] Token is invalid";
        state.authentication.invalid = true;
      }
      throw error;
    }
  }
  if (options.type === "delete" || options.type === "deleteAuthorization") {
    const method = options.type === "delete" ? deleteToken : deleteAuthorization;
    try {
      await method({
        // @ts-expect-error making TS happy would require unnecessary code so no
        clientType: state.clientType,
        clientId: state.clientId,
        clientSecret: state.clientSecret,
        token: state.authentication.token,
        request: state.request
      });
    } catch (error) {
      if (error.status !== 404) throw error;
    }
    state.authentication.invalid = true;
    return state.authentication;
  }
  return state.authentication;
}

// pkg/dist-src/requires-basic-auth.js
var ROUTES_REQUIRING_BASIC_AUTH = /\/applications\/[^/]+\/(token|grant)s?/;
function requiresBasicAuth(url) {
  return url && ROUTES_REQUIRING_BASIC_AUTH.test(url);
}

// pkg/dist-src/hook.js
async function dist_bundle_hook(state, request, route, parameters = {}) {
  const endpoint = request.endpoint.merge(
    route,
    parameters
  );
  if (/\/login\/(oauth\/access_token|device\/code)$/.test(endpoint.url)) {
    return request(endpoint);
  }
  if (requiresBasicAuth(endpoint.url)) {
    const credentials = btoa(`${state.clientId}:${state.clientSecret}`);
    endpoint.headers.authorization = `basic ${credentials}`;
    return request(endpoint);
  }
  const { token } = state.clientType === "oauth-app" ? await dist_bundle_auth({ ...state, request }) : await dist_bundle_auth({ ...state, request });
  endpoint.headers.authorization = "token " + token;
  return request(endpoint);
}

// pkg/dist-src/index.js
function createOAuthUserAuth({
  clientId,
  clientSecret,
  clientType = "oauth-app",
  request = dist_bundle_request.defaults({
    headers: {
      "user-agent": `octokit-auth-oauth-app.js/${auth_oauth_user_dist_bundle_VERSION} ${getUserAgent()}`
    }
  }),
  onTokenCreated,
  ...strategyOptions
}) {
  const state = Object.assign({
    clientType,
    clientId,
    clientSecret,
    onTokenCreated,
    strategyOptions,
    request
  });
  return Object.assign(dist_bundle_auth.bind(null, state), {
    // @ts-expect-error not worth the extra code needed to appease TS
    hook: dist_bundle_hook.bind(null, state)
  });
}
createOAuthUserAuth.VERSION = auth_oauth_user_dist_bundle_VERSION;

/* v8 ignore if -- @preserve */
/* v8 ignore next -- @preserve */

;// CONCATENATED MODULE: ./node_modules/@octokit/auth-oauth-app/dist-bundle/index.js
// pkg/dist-src/index.js



// pkg/dist-src/auth.js

async function auth_oauth_app_dist_bundle_auth(state, authOptions) {
  if (authOptions.type === "oauth-app") {
    return {
      type: "oauth-app",
      clientId: state.clientId,
      clientSecret: state.clientSecret,
      clientType: state.clientType,
      headers: {
        authorization: `basic ${btoa(
          `${state.clientId}:${state.clientSecret}`
        )}`
      }
    };
  }
  if ("factory" in authOptions) {
    const { type, ...options } = {
      ...authOptions,
      ...state
    };
    return authOptions.factory(options);
  }
  const common = {
    clientId: state.clientId,
    clientSecret: state.clientSecret,
    request: state.request,
    ...authOptions
  };
  const userAuth = state.clientType === "oauth-app" ? await createOAuthUserAuth({
    ...common,
    clientType: state.clientType
  }) : await createOAuthUserAuth({
    ...common,
    clientType: state.clientType
  });
  return userAuth();
}

// pkg/dist-src/hook.js

async function auth_oauth_app_dist_bundle_hook(state, request2, route, parameters) {
  let endpoint = request2.endpoint.merge(
    route,
    parameters
  );
  if (/\/login\/(oauth\/access_token|device\/code)$/.test(endpoint.url)) {
    return request2(endpoint);
  }
  if (state.clientType === "github-app" && !requiresBasicAuth(endpoint.url)) {
    throw new Error(
      `[@octokit/auth-oauth-app] GitHub Apps cannot use their client ID/secret for basic authentication for endpoints other than "/applications/{client_id}/**". "${endpoint.method} ${endpoint.url}" is not supported.`
    );
  }
  const credentials = btoa(`${state.clientId}:${state.clientSecret}`);
  endpoint.headers.authorization = `basic ${credentials}`;
  try {
    return await request2(endpoint);
  } catch (error) {
    if (error.status !== 401) throw error;
    error.message = `[@octokit/auth-oauth-app] "${endpoint.method} ${endpoint.url}" does not support clientId/clientSecret basic authentication.`;
    throw error;
  }
}

// pkg/dist-src/version.js
var auth_oauth_app_dist_bundle_VERSION = "0.0.0-development";

// pkg/dist-src/index.js

function createOAuthAppAuth(options) {
  const state = Object.assign(
    {
      request: dist_bundle_request.defaults({
        headers: {
          "user-agent": `octokit-auth-oauth-app.js/${auth_oauth_app_dist_bundle_VERSION} ${getUserAgent()}`
        }
      }),
      clientType: "oauth-app"
    },
    options
  );
  return Object.assign(auth_oauth_app_dist_bundle_auth.bind(null, state), {
    hook: auth_oauth_app_dist_bundle_hook.bind(null, state)
  });
}

/* v8 ignore next -- @preserve */

;// CONCATENATED MODULE: ./node_modules/universal-github-app-jwt/lib/utils.js
// we don't @ts-check here because it chokes on atob and btoa which are available in all modern JS runtime environments

/**
 * @param {string} privateKey
 * @returns {boolean}
 */
function isPkcs1(privateKey) {
  return privateKey.includes("-----BEGIN RSA PRIVATE KEY-----");
}

/**
 * @param {string} privateKey
 * @returns {boolean}
 */
function isOpenSsh(privateKey) {
  return privateKey.includes("-----BEGIN OPENSSH PRIVATE KEY-----");
}

/**
 * @param {string} str
 * @returns {ArrayBuffer}
 */
function string2ArrayBuffer(str) {
  const buf = new ArrayBuffer(str.length);
  const bufView = new Uint8Array(buf);
  for (let i = 0, strLen = str.length; i < strLen; i++) {
    bufView[i] = str.charCodeAt(i);
  }
  return buf;
}

/**
 * @param {string} pem
 * @returns {ArrayBuffer}
 */
function getDERfromPEM(pem) {
  const pemB64 = pem
    .trim()
    .split("\n")
    .slice(1, -1) // Remove the --- BEGIN / END PRIVATE KEY ---
    .join("");

  const decoded = atob(pemB64);
  return string2ArrayBuffer(decoded);
}

/**
 * @param {import('../internals').Header} header
 * @param {import('../internals').Payload} payload
 * @returns {string}
 */
function getEncodedMessage(header, payload) {
  return `${base64encodeJSON(header)}.${base64encodeJSON(payload)}`;
}

/**
 * @param {ArrayBuffer} buffer
 * @returns {string}
 */
function base64encode(buffer) {
  var binary = "";
  var bytes = new Uint8Array(buffer);
  var len = bytes.byteLength;
  for (var i = 0; i < len; i++) {
    binary += String.fromCharCode(bytes[i]);
  }

  return fromBase64(btoa(binary));
}

/**
 * @param {string} base64
 * @returns {string}
 */
function fromBase64(base64) {
  return base64.replace(/=/g, "").replace(/\+/g, "-").replace(/\//g, "_");
}

/**
 * @param {Record<string,unknown>} obj
 * @returns {string}
 */
function base64encodeJSON(obj) {
  return fromBase64(btoa(JSON.stringify(obj)));
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: ./node_modules/universal-github-app-jwt/lib/crypto-node.js
// this can be removed once we only support Node 20+





// no-op, unfortunately there is no way to transform from PKCS8 or OpenSSH to PKCS1 with WebCrypto
function convertPrivateKey(privateKey) {
  if (!isPkcs1(privateKey)) return privateKey;

  return (0,external_node_crypto_namespaceObject.createPrivateKey)(privateKey).export({
    type: "pkcs8",
    format: "pem",
  });
}

;// CONCATENATED MODULE: ./node_modules/universal-github-app-jwt/lib/get-token.js
// we don't @ts-check here because it chokes crypto which is a global API in modern JS runtime environments





/**
 * @param {import('../internals').GetTokenOptions} options
 * @returns {Promise<string>}
 */
async function getToken({ privateKey, payload }) {
  const convertedPrivateKey = convertPrivateKey(privateKey);

  // WebCrypto only supports PKCS#8, unfortunately
  /* c8 ignore start */
  if (isPkcs1(convertedPrivateKey)) {
    throw new Error(
      "[universal-github-app-jwt] Private Key is in PKCS#1 format, but only PKCS#8 is supported. See https://github.com/gr2m/universal-github-app-jwt#private-key-formats"
    );
  }
  /* c8 ignore stop */

  // WebCrypto does not support OpenSSH, unfortunately
  if (isOpenSsh(convertedPrivateKey)) {
    throw new Error(
      "[universal-github-app-jwt] Private Key is in OpenSSH format, but only PKCS#8 is supported. See https://github.com/gr2m/universal-github-app-jwt#private-key-formats"
    );
  }

  const algorithm = {
    name: "RSASSA-PKCS1-v1_5",
    hash: { name: "SHA-256" },
  };

  /** @type {import('../internals').Header} */
  const header = { alg: "RS256", typ: "JWT" };

  const privateKeyDER = getDERfromPEM(convertedPrivateKey);
  const importedKey = await external_node_crypto_namespaceObject.subtle.importKey(
    "pkcs8",
    privateKeyDER,
    algorithm,
    false,
    ["sign"]
  );

  const encodedMessage = getEncodedMessage(header, payload);
  const encodedMessageArrBuf = string2ArrayBuffer(encodedMessage);

  const signatureArrBuf = await external_node_crypto_namespaceObject.subtle.sign(
    algorithm.name,
    importedKey,
    encodedMessageArrBuf
  );

  const encodedSignature = base64encode(signatureArrBuf);

  return `${encodedMessage}.${encodedSignature}`;
}

;// CONCATENATED MODULE: ./node_modules/universal-github-app-jwt/index.js
// @ts-check

// @ts-ignore - #get-token is defined in "imports" in package.json


/**
 * @param {import(".").Options} options
 * @returns {Promise<import(".").Result>}
 */
async function githubAppJwt({
  id,
  privateKey,
  now = Math.floor(Date.now() / 1000),
}) {
  // Private keys are often times configured as environment variables, in which case line breaks are escaped using `\\n`.
  // Replace these here for convenience.
  const privateKeyWithNewlines = privateKey.replace(/\\n/g, '\n');

  // When creating a JSON Web Token, it sets the "issued at time" (iat) to 30s
  // in the past as we have seen people running situations where the GitHub API
  // claimed the iat would be in future. It turned out the clocks on the
  // different machine were not in sync.
  const nowWithSafetyMargin = now - 30;
  const expiration = nowWithSafetyMargin + 60 * 10; // JWT expiration time (10 minute maximum)

  const payload = {
    iat: nowWithSafetyMargin, // Issued at time
    exp: expiration,
    iss: id,
  };

  const token = await getToken({
    privateKey: privateKeyWithNewlines,
    payload,
  });

  return {
    appId: id,
    expiration,
    token,
  };
}

;// CONCATENATED MODULE: ./node_modules/toad-cache/dist/toad-cache.mjs
/**
 * toad-cache
 *
 * @copyright 2026 Igor Savin <kibertoad@gmail.com>
 * @license MIT
 * @version 3.7.3
 */
/**
 * Validates the shared cache constructor parameters.
 * Both values must be non-negative integers.
 *
 * @param {number} max
 * @param {number} ttlInMsecs
 */
function validateCacheParams(max, ttlInMsecs) {
  if (typeof max !== 'number' || !Number.isInteger(max) || max < 0) {
    throw new Error('Invalid max value')
  }

  if (typeof ttlInMsecs !== 'number' || !Number.isInteger(ttlInMsecs) || ttlInMsecs < 0) {
    throw new Error('Invalid ttl value')
  }
}class FifoMap {
  constructor(max = 1000, ttlInMsecs = 0) {
    validateCacheParams(max, ttlInMsecs);

    this.first = null;
    this.items = new Map();
    this.last = null;
    this.max = max;
    this.ttl = ttlInMsecs;
  }

  get size() {
    return this.items.size
  }

  clear() {
    this.items.clear();
    this.first = null;
    this.last = null;
  }

  delete(key) {
    const deletedItem = this.items.get(key);

    if (deletedItem !== undefined) {
      this.items.delete(key);

      if (deletedItem.prev !== null) {
        deletedItem.prev.next = deletedItem.next;
      }

      if (deletedItem.next !== null) {
        deletedItem.next.prev = deletedItem.prev;
      }

      if (this.first === deletedItem) {
        this.first = deletedItem.next;
      }

      if (this.last === deletedItem) {
        this.last = deletedItem.prev;
      }
    }
  }

  deleteMany(keys) {
    for (var i = 0; i < keys.length; i++) {
      this.delete(keys[i]);
    }
  }

  evict() {
    if (this.size > 0) {
      const item = this.first;

      this.items.delete(item.key);

      if (this.size === 0) {
        this.first = null;
        this.last = null;
      } else {
        this.first = item.next;
        this.first.prev = null;
      }
    }
  }

  expiresAt(key) {
    const item = this.items.get(key);

    if (item !== undefined) {
      return item.expiry
    }
  }

  get(key) {
    const item = this.items.get(key);

    if (item !== undefined) {
      if (this.ttl > 0 && item.expiry <= Date.now()) {
        this.delete(key);
        return
      }

      return item.value
    }
  }

  getMany(keys) {
    const result = new Array(keys.length);

    for (var i = 0; i < keys.length; i++) {
      result[i] = this.get(keys[i]);
    }

    return result
  }

  keys() {
    return this.items.keys()
  }

  set(key, value) {
    // Replace existing item
    const existing = this.items.get(key);

    if (existing !== undefined) {
      existing.value = value;
      existing.expiry = this.ttl > 0 ? Date.now() + this.ttl : this.ttl;

      return
    }

    // Add new item
    if (this.max > 0 && this.size >= this.max) {
      this.evict();
    }

    const item = {
      expiry: this.ttl > 0 ? Date.now() + this.ttl : this.ttl,
      key: key,
      prev: this.last,
      next: null,
      value,
    };
    this.items.set(key, item);

    if (this.size === 1) {
      this.first = item;
    } else {
      this.last.next = item;
    }

    this.last = item;
  }
}class FifoObject {
  constructor(max = 1000, ttlInMsecs = 0) {
    validateCacheParams(max, ttlInMsecs);

    this.first = null;
    this.items = Object.create(null);
    this.last = null;
    this.size = 0;
    this.max = max;
    this.ttl = ttlInMsecs;
  }

  clear() {
    this.items = Object.create(null);
    this.first = null;
    this.last = null;
    this.size = 0;
  }

  delete(key) {
    const deletedItem = this.items[key];

    if (deletedItem !== undefined) {
      delete this.items[key];
      this.size--;

      if (deletedItem.prev !== null) {
        deletedItem.prev.next = deletedItem.next;
      }

      if (deletedItem.next !== null) {
        deletedItem.next.prev = deletedItem.prev;
      }

      if (this.first === deletedItem) {
        this.first = deletedItem.next;
      }

      if (this.last === deletedItem) {
        this.last = deletedItem.prev;
      }
    }
  }

  deleteMany(keys) {
    for (var i = 0; i < keys.length; i++) {
      this.delete(keys[i]);
    }
  }

  evict() {
    if (this.size > 0) {
      const item = this.first;

      delete this.items[item.key];

      if (--this.size === 0) {
        this.first = null;
        this.last = null;
      } else {
        this.first = item.next;
        this.first.prev = null;
      }
    }
  }

  expiresAt(key) {
    const item = this.items[key];

    if (item !== undefined) {
      return item.expiry
    }
  }

  get(key) {
    const item = this.items[key];

    if (item !== undefined) {
      if (this.ttl > 0 && item.expiry <= Date.now()) {
        this.delete(key);
        return
      }

      return item.value
    }
  }

  getMany(keys) {
    const result = new Array(keys.length);

    for (var i = 0; i < keys.length; i++) {
      result[i] = this.get(keys[i]);
    }

    return result
  }

  keys() {
    return Object.keys(this.items)
  }

  set(key, value) {
    // Replace existing item
    const existing = this.items[key];

    if (existing !== undefined) {
      existing.value = value;
      existing.expiry = this.ttl > 0 ? Date.now() + this.ttl : this.ttl;

      return
    }

    // Add new item
    if (this.max > 0 && this.size >= this.max) {
      this.evict();
    }

    const item = {
      expiry: this.ttl > 0 ? Date.now() + this.ttl : this.ttl,
      key: key,
      prev: this.last,
      next: null,
      value,
    };
    this.items[key] = item;

    if (++this.size === 1) {
      this.first = item;
    } else {
      this.last.next = item;
    }

    this.last = item;
  }
}/**
 * Creates a zeroed statistics record for a single collection window.
 *
 * @returns {object}
 */
function createEmptyStatisticsRecord() {
  return {
    cacheSize: 0,
    hits: 0,
    falsyHits: 0,
    emptyHits: 0,
    misses: 0,
    expirations: 0,
    evictions: 0,
    invalidateOne: 0,
    invalidateAll: 0,
    sets: 0,
  }
}class HitStatisticsRecord {
  constructor() {
    this.records = {};
  }

  initForCache(cacheId, currentTimeStamp) {
    this.records[cacheId] = {
      [currentTimeStamp]: createEmptyStatisticsRecord(),
    };
  }

  resetForCache(cacheId) {
    if (!this.records[cacheId]) {
      return
    }

    for (let key of Object.keys(this.records[cacheId])) {
      this.records[cacheId][key] = createEmptyStatisticsRecord();
    }
  }

  getStatistics() {
    return this.records
  }
}class LruMap {
  constructor(max = 1000, ttlInMsecs = 0) {
    validateCacheParams(max, ttlInMsecs);

    this.first = null;
    this.items = new Map();
    this.last = null;
    this.max = max;
    this.ttl = ttlInMsecs;
  }

  get size() {
    return this.items.size
  }

  bumpLru(item) {
    if (this.last === item) {
      return // Item is already the last one, no need to bump
    }

    const last = this.last;
    const next = item.next;
    const prev = item.prev;

    if (this.first === item) {
      this.first = next;
    }

    item.next = null;
    item.prev = last;
    last.next = item;

    if (prev !== null) {
      prev.next = next;
    }

    /* v8 ignore next 3 -- next is always non-null here: the early return above guarantees item !== this.last in a well-formed list */
    if (next !== null) {
      next.prev = prev;
    }

    this.last = item;
  }

  clear() {
    this.items.clear();
    this.first = null;
    this.last = null;
  }

  delete(key) {
    const item = this.items.get(key);

    if (item !== undefined) {
      this.items.delete(key);

      if (item.prev !== null) {
        item.prev.next = item.next;
      }

      if (item.next !== null) {
        item.next.prev = item.prev;
      }

      if (this.first === item) {
        this.first = item.next;
      }

      if (this.last === item) {
        this.last = item.prev;
      }
    }
  }

  deleteMany(keys) {
    for (var i = 0; i < keys.length; i++) {
      this.delete(keys[i]);
    }
  }

  evict() {
    if (this.size > 0) {
      const item = this.first;

      this.items.delete(item.key);

      if (this.size === 0) {
        this.first = null;
        this.last = null;
      } else {
        this.first = item.next;
        this.first.prev = null;
      }
    }
  }

  expiresAt(key) {
    const item = this.items.get(key);

    if (item !== undefined) {
      return item.expiry
    }
  }

  get(key) {
    const item = this.items.get(key);

    if (item !== undefined) {
      // Item has already expired
      if (this.ttl > 0 && item.expiry <= Date.now()) {
        this.delete(key);
        return
      }

      // Item is still fresh
      this.bumpLru(item);
      return item.value
    }
  }

  getMany(keys) {
    const result = new Array(keys.length);

    for (var i = 0; i < keys.length; i++) {
      result[i] = this.get(keys[i]);
    }

    return result
  }

  keys() {
    return this.items.keys()
  }

  set(key, value) {
    // Replace existing item
    const existing = this.items.get(key);

    if (existing !== undefined) {
      existing.value = value;
      existing.expiry = this.ttl > 0 ? Date.now() + this.ttl : this.ttl;
      this.bumpLru(existing);

      return
    }

    // Add new item
    if (this.max > 0 && this.size >= this.max) {
      this.evict();
    }

    const item = {
      expiry: this.ttl > 0 ? Date.now() + this.ttl : this.ttl,
      key: key,
      prev: this.last,
      next: null,
      value,
    };
    this.items.set(key, item);

    if (this.size === 1) {
      this.first = item;
    } else {
      this.last.next = item;
    }

    this.last = item;
  }
}class LruObject {
  constructor(max = 1000, ttlInMsecs = 0) {
    validateCacheParams(max, ttlInMsecs);

    this.first = null;
    this.items = Object.create(null);
    this.last = null;
    this.size = 0;
    this.max = max;
    this.ttl = ttlInMsecs;
  }

  bumpLru(item) {
    if (this.last === item) {
      return // Item is already the last one, no need to bump
    }

    const last = this.last;
    const next = item.next;
    const prev = item.prev;

    if (this.first === item) {
      this.first = next;
    }

    item.next = null;
    item.prev = last;
    last.next = item;

    if (prev !== null) {
      prev.next = next;
    }

    /* v8 ignore next 3 -- next is always non-null here: the early return above guarantees item !== this.last in a well-formed list */
    if (next !== null) {
      next.prev = prev;
    }

    this.last = item;
  }

  clear() {
    this.items = Object.create(null);
    this.first = null;
    this.last = null;
    this.size = 0;
  }

  delete(key) {
    const item = this.items[key];

    if (item !== undefined) {
      delete this.items[key];
      this.size--;

      if (item.prev !== null) {
        item.prev.next = item.next;
      }

      if (item.next !== null) {
        item.next.prev = item.prev;
      }

      if (this.first === item) {
        this.first = item.next;
      }

      if (this.last === item) {
        this.last = item.prev;
      }
    }
  }

  deleteMany(keys) {
    for (var i = 0; i < keys.length; i++) {
      this.delete(keys[i]);
    }
  }

  evict() {
    if (this.size > 0) {
      const item = this.first;

      delete this.items[item.key];

      if (--this.size === 0) {
        this.first = null;
        this.last = null;
      } else {
        this.first = item.next;
        this.first.prev = null;
      }
    }
  }

  expiresAt(key) {
    const item = this.items[key];

    if (item !== undefined) {
      return item.expiry
    }
  }

  get(key) {
    const item = this.items[key];

    if (item !== undefined) {
      // Item has already expired
      if (this.ttl > 0 && item.expiry <= Date.now()) {
        this.delete(key);
        return
      }

      // Item is still fresh
      this.bumpLru(item);
      return item.value
    }
  }

  getMany(keys) {
    const result = new Array(keys.length);

    for (var i = 0; i < keys.length; i++) {
      result[i] = this.get(keys[i]);
    }

    return result
  }

  keys() {
    return Object.keys(this.items)
  }

  set(key, value) {
    // Replace existing item
    const existing = this.items[key];

    if (existing !== undefined) {
      existing.value = value;
      existing.expiry = this.ttl > 0 ? Date.now() + this.ttl : this.ttl;
      this.bumpLru(existing);

      return
    }

    // Add new item
    if (this.max > 0 && this.size >= this.max) {
      this.evict();
    }

    const item = {
      expiry: this.ttl > 0 ? Date.now() + this.ttl : this.ttl,
      key: key,
      prev: this.last,
      next: null,
      value,
    };
    this.items[key] = item;

    if (++this.size === 1) {
      this.first = item;
    } else {
      this.last.next = item;
    }

    this.last = item;
  }
}/**
 *
 * @param {Date} date
 * @returns {string}
 */
function getTimestamp(date) {
  return `${date.getFullYear()}-${(date.getMonth() + 1).toString().padStart(2, '0')}-${date
    .getDate()
    .toString()
    .padStart(2, '0')}`
}class HitStatistics {
  constructor(cacheId, statisticTtlInHours, globalStatisticsRecord) {
    this.cacheId = cacheId;
    this.statisticTtlInHours = statisticTtlInHours;

    this.collectionStart = new Date();
    this.currentTimeStamp = getTimestamp(this.collectionStart);
    this.archiveAfter = this.collectionStart.getTime() + this.statisticTtlInHours * 3_600_000;

    this.records = globalStatisticsRecord || new HitStatisticsRecord();
    this.records.initForCache(this.cacheId, this.currentTimeStamp);
  }

  get currentRecord() {
    const cacheRecords = this.records.records[this.cacheId];
    // safety net
    /* c8 ignore next 3 */
    if (!cacheRecords[this.currentTimeStamp]) {
      cacheRecords[this.currentTimeStamp] = createEmptyStatisticsRecord();
    }

    return cacheRecords[this.currentTimeStamp]
  }

  /* v8 ignore next 3 -- kept for compatibility, no longer used internally */
  hoursPassed() {
    return (Date.now() - this.collectionStart) / 1000 / 60 / 60
  }

  addHit() {
    this.archiveIfNeeded();
    this.currentRecord.hits++;
  }
  addFalsyHit() {
    this.archiveIfNeeded();
    this.currentRecord.falsyHits++;
  }

  addEmptyHit() {
    this.archiveIfNeeded();
    this.currentRecord.emptyHits++;
  }

  addMiss() {
    this.archiveIfNeeded();
    this.currentRecord.misses++;
  }

  addEviction() {
    this.archiveIfNeeded();
    this.currentRecord.evictions++;
  }

  setCacheSize(currentSize) {
    this.archiveIfNeeded();
    this.currentRecord.cacheSize = currentSize;
  }

  addExpiration() {
    this.archiveIfNeeded();
    this.currentRecord.expirations++;
  }

  addSet() {
    this.archiveIfNeeded();
    this.currentRecord.sets++;
  }

  addInvalidateOne() {
    this.archiveIfNeeded();
    this.currentRecord.invalidateOne++;
  }

  addInvalidateAll() {
    this.archiveIfNeeded();
    this.currentRecord.invalidateAll++;
  }

  getStatistics() {
    return this.records.getStatistics()
  }

  archiveIfNeeded() {
    if (Date.now() >= this.archiveAfter) {
      this.collectionStart = new Date();
      this.currentTimeStamp = getTimestamp(this.collectionStart);
      this.archiveAfter = this.collectionStart.getTime() + this.statisticTtlInHours * 3_600_000;
      this.records.initForCache(this.cacheId, this.currentTimeStamp);
    }
  }
}class LruObjectHitStatistics extends LruObject {
  constructor(max, ttlInMsecs, cacheId, globalStatisticsRecord, statisticTtlInHours) {
    // Pass through as-is: the base constructor applies the 1000/0 defaults for
    // omitted (undefined) values and validates everything else, so explicit 0
    // stays unlimited and null/NaN are rejected the same way as the base class.
    super(max, ttlInMsecs);

    if (!cacheId) {
      throw new Error('Cache id is mandatory')
    }

    this.hitStatistics = new HitStatistics(
      cacheId,
      statisticTtlInHours !== undefined ? statisticTtlInHours : 24,
      globalStatisticsRecord,
    );
  }

  getStatistics() {
    return this.hitStatistics.getStatistics()
  }

  set(key, value) {
    super.set(key, value);
    this.hitStatistics.addSet();
    this.hitStatistics.setCacheSize(this.size);
  }

  evict() {
    const hadItems = this.size > 0;
    super.evict();
    if (hadItems) {
      this.hitStatistics.addEviction();
    }
    this.hitStatistics.setCacheSize(this.size);
  }

  delete(key, isExpiration = false) {
    const existed = this.items[key] !== undefined;
    super.delete(key);

    if (existed && !isExpiration) {
      this.hitStatistics.addInvalidateOne();
    }
    this.hitStatistics.setCacheSize(this.size);
  }

  clear() {
    super.clear();

    this.hitStatistics.addInvalidateAll();
    this.hitStatistics.setCacheSize(this.size);
  }

  get(key) {
    const item = this.items[key];

    if (item !== undefined) {
      // Item has already expired
      if (this.ttl > 0 && item.expiry <= Date.now()) {
        this.delete(key, true);
        this.hitStatistics.addExpiration();
        return
      }

      // Item is still fresh
      this.bumpLru(item);
      if (!item.value) {
        this.hitStatistics.addFalsyHit();
        // Empty values are a subset of falsy values
        if (item.value === undefined || item.value === null || item.value === '') {
          this.hitStatistics.addEmptyHit();
        }
      }
      this.hitStatistics.addHit();
      return item.value
    }
    this.hitStatistics.addMiss();
  }
}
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
    const appAuthentication = await githubAppJwt(authOptions);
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
  return new LruObject(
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
async function dist_node_auth(state, authOptions) {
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
async function dist_node_hook(state, request, route, parameters) {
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
  if (requiresBasicAuth(url)) {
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
  const request = options.request || dist_bundle_request.defaults({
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
  return Object.assign(dist_node_auth.bind(null, state), {
    hook: dist_node_hook.bind(null, state)
  });
}

/* v8 ignore next - permissions are optional per OpenAPI spec, but we think that is incorrect -- @preserve */
/* v8 ignore next - repositorySelection are optional per OpenAPI spec, but we think that is incorrect -- @preserve */
/* v8 ignore start - due to skipped tests, see https://github.com/octokit/auth-app.js/pull/580 -- @preserve */
/* v8 ignore end -- @preserve */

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
const LOOK_UP = {
    kind: 'look-up',
    budgetMs: 180_000,
    maxWaitMs: 20_000,
    silenceMs: 15_000,
};
/** A look-up that only helps to explain a failure must not delay that failure for long. */
const DIAGNOSIS = { ...LOOK_UP, budgetMs: 10_000 };
/** A cancellation lets the running attempt finish, because its response may hold a token. */
const MINT = { ...LOOK_UP, kind: 'mint' };
/** A revocation tries for some seconds even after an error that is final for other requests. */
const LASTING_REFUSAL = { attempts: 5, spanMs: 6000 };
/**
 * A revocation ignores cancellation, and the rate-limit pauses of other kinds of request. The server
 * has issued the token, so its address is right, and any connection error may be temporary.
 */
const REVOCATION = {
    ...LOOK_UP,
    kind: 'revocation',
    budgetMs: 30_000,
    maxWaitMs: 1500,
    reclassifyError: (kind) => (kind === FINAL ? LASTING_REFUSAL : OUTAGE),
};
/** A probe asks whether a server is ready. The step does not depend on it, so it logs no retry. */
const PROBE = {
    ...LOOK_UP,
    kind: 'probe',
    maxWaitMs: 1000,
    reclassifyError: (kind) => (kind === FINAL ? FINAL : OUTAGE),
};
/** Returns the policy for a look-up at a service that has more temporary errors. */
function lookUpRetrying(kind, isOfKind) {
    return { ...LOOK_UP, classify: (response) => (isOfKind(response) ? kind : undefined) };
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
    #policy = LOOK_UP;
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
        if (request.policy?.kind !== 'mint')
            request.signal?.addEventListener('abort', cancel);
        const abortAfter = (ms) => setTimeout(() => {
            const error = new Error(`timed out after ${Math.round(ms / 1000)} s`);
            attempt.abort(Object.assign(error, { code: 'ETIMEDOUT' }));
        }, ms);
        const deadline = abortAfter(timeoutMs);
        // A slow response is read to its end, because it may hold a token.
        const silence = abortAfter(Math.min((request.policy ?? LOOK_UP).silenceMs, timeoutMs));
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
        incoming.destroy(new Failure({ problem, fix }));
    });
    await (0,external_node_events_namespaceObject.once)(incoming, 'end');
    const status = incoming.statusCode ?? 0;
    if (status === 407)
        throw new ProxyRefusal(status);
    const text = Buffer.concat(chunks).toString();
    const headers = Object.fromEntries(Object.entries(incoming.headers).map(([name, value]) => [name, String(value)]));
    return { url: url.href, status, headers, text, data: json_parseJson(text) ?? text, receivedAt };
}

;// CONCATENATED MODULE: ./src/packages/hide-variables.ts
// When @actions/github is imported, it reads the event's file and sets up a proxy for the API's
// address. A bad value then ends the process before we can explain it, and a missing file is
// reported on stdout, where a script expects only the token. So these variables are hidden from it.
const hide_variables_hidden = Object.entries(process.env).filter(([name]) => /^(GITHUB_EVENT_PATH|GITHUB_API_URL|https_proxy)$/i.test(name));
for (const [name] of hide_variables_hidden)
    delete process.env[name];
function restoreVariables() {
    Object.assign(process.env, Object.fromEntries(hide_variables_hidden));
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
// EXTERNAL MODULE: ./node_modules/@actions/github/node_modules/@actions/http-client/lib/index.js
var lib = __nccwpck_require__(659);
// EXTERNAL MODULE: ./src/packages/undici.ts
var undici = __nccwpck_require__(257);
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
    const hc = new lib.HttpClient();
    return hc.getAgent(destinationUrl);
}
function getProxyAgentDispatcher(destinationUrl) {
    const hc = new lib.HttpClient();
    return hc.getAgentDispatcher(destinationUrl);
}
function getProxyFetch(destinationUrl) {
    const httpDispatcher = getProxyAgentDispatcher(destinationUrl);
    const proxyFetch = (url, opts) => __awaiter(this, void 0, void 0, function* () {
        return (0,undici.fetch)(url, Object.assign(Object.assign({}, opts), { dispatcher: httpDispatcher }));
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

;// CONCATENATED MODULE: ./node_modules/@octokit/graphql/dist-bundle/index.js
// pkg/dist-src/index.js



// pkg/dist-src/version.js
var graphql_dist_bundle_VERSION = "0.0.0-development";

// pkg/dist-src/with-defaults.js


// pkg/dist-src/graphql.js


// pkg/dist-src/error.js
function _buildMessageForResponseErrors(data) {
  return `Request failed due to following response errors:
` + data.errors.map((e) => ` - ${e.message}`).join("\n");
}
var GraphqlResponseError = class extends Error {
  constructor(request2, headers, response) {
    super(_buildMessageForResponseErrors(response));
    this.request = request2;
    this.headers = headers;
    this.response = response;
    this.errors = response.errors;
    this.data = response.data;
    if (Error.captureStackTrace) {
      Error.captureStackTrace(this, this.constructor);
    }
  }
  request;
  headers;
  response;
  name = "GraphqlResponseError";
  errors;
  data;
};

// pkg/dist-src/graphql.js
var NON_VARIABLE_OPTIONS = [
  "method",
  "baseUrl",
  "url",
  "headers",
  "request",
  "query",
  "mediaType",
  "operationName"
];
var FORBIDDEN_VARIABLE_OPTIONS = ["query", "method", "url"];
var GHES_V3_SUFFIX_REGEX = /\/api\/v3\/?$/;
function graphql(request2, query, options) {
  if (options) {
    if (typeof query === "string" && "query" in options) {
      return Promise.reject(
        new Error(`[@octokit/graphql] "query" cannot be used as variable name`)
      );
    }
    for (const key in options) {
      if (!FORBIDDEN_VARIABLE_OPTIONS.includes(key)) continue;
      return Promise.reject(
        new Error(
          `[@octokit/graphql] "${key}" cannot be used as variable name`
        )
      );
    }
  }
  const parsedOptions = typeof query === "string" ? Object.assign({ query }, options) : query;
  const requestOptions = Object.keys(
    parsedOptions
  ).reduce((result, key) => {
    if (NON_VARIABLE_OPTIONS.includes(key)) {
      result[key] = parsedOptions[key];
      return result;
    }
    if (!result.variables) {
      result.variables = {};
    }
    result.variables[key] = parsedOptions[key];
    return result;
  }, {});
  const baseUrl = parsedOptions.baseUrl || request2.endpoint.DEFAULTS.baseUrl;
  if (GHES_V3_SUFFIX_REGEX.test(baseUrl)) {
    requestOptions.url = baseUrl.replace(GHES_V3_SUFFIX_REGEX, "/api/graphql");
  }
  return request2(requestOptions).then((response) => {
    if (response.data.errors) {
      const headers = {};
      for (const key of Object.keys(response.headers)) {
        headers[key] = response.headers[key];
      }
      throw new GraphqlResponseError(
        requestOptions,
        headers,
        response.data
      );
    }
    return response.data.data;
  });
}

// pkg/dist-src/with-defaults.js
function graphql_dist_bundle_withDefaults(request2, newDefaults) {
  const newRequest = request2.defaults(newDefaults);
  const newApi = (query, options) => {
    return graphql(newRequest, query, options);
  };
  return Object.assign(newApi, {
    defaults: graphql_dist_bundle_withDefaults.bind(null, newRequest),
    endpoint: newRequest.endpoint
  });
}

// pkg/dist-src/index.js
var graphql2 = graphql_dist_bundle_withDefaults(dist_bundle_request, {
  headers: {
    "user-agent": `octokit-graphql.js/${graphql_dist_bundle_VERSION} ${getUserAgent()}`
  },
  method: "POST",
  url: "/graphql"
});
function withCustomRequest(customRequest) {
  return graphql_dist_bundle_withDefaults(customRequest, {
    method: "POST",
    url: "/graphql"
  });
}

/* v8 ignore if -- @preserve */

;// CONCATENATED MODULE: ./node_modules/@octokit/auth-token/dist-bundle/index.js
// pkg/dist-src/is-jwt.js
var b64url = "(?:[a-zA-Z0-9_-]+)";
var sep = "\\.";
var jwtRE = new RegExp(`^${b64url}${sep}${b64url}${sep}${b64url}$`);
var isJWT = jwtRE.test.bind(jwtRE);

// pkg/dist-src/auth.js
async function auth_token_dist_bundle_auth(token) {
  const isApp = isJWT(token);
  const isInstallation = token.startsWith("v1.") || token.startsWith("ghs_");
  const isUserToServer = token.startsWith("ghu_");
  const tokenType = isApp ? "app" : isInstallation ? "installation" : isUserToServer ? "user-to-server" : "oauth";
  return {
    type: "token",
    token,
    tokenType
  };
}

// pkg/dist-src/with-authorization-prefix.js
function withAuthorizationPrefix(token) {
  if (token.split(/\./).length === 3) {
    return `bearer ${token}`;
  }
  return `token ${token}`;
}

// pkg/dist-src/hook.js
async function auth_token_dist_bundle_hook(token, request, route, parameters) {
  const endpoint = request.endpoint.merge(
    route,
    parameters
  );
  endpoint.headers.authorization = withAuthorizationPrefix(token);
  return request(endpoint);
}

// pkg/dist-src/index.js
var createTokenAuth = function createTokenAuth2(token) {
  if (!token) {
    throw new Error("[@octokit/auth-token] No token passed to createTokenAuth");
  }
  if (typeof token !== "string") {
    throw new Error(
      "[@octokit/auth-token] Token passed to createTokenAuth is not a string"
    );
  }
  token = token.replace(/^(token|bearer) +/i, "");
  return Object.assign(auth_token_dist_bundle_auth.bind(null, token), {
    hook: auth_token_dist_bundle_hook.bind(null, token)
  });
};


;// CONCATENATED MODULE: ./node_modules/@octokit/core/dist-src/version.js
const version_VERSION = "7.0.8";


;// CONCATENATED MODULE: ./node_modules/@octokit/core/dist-src/index.js






const dist_src_noop = () => {
};
const consoleWarn = console.warn.bind(console);
const consoleError = console.error.bind(console);
function createLogger(logger = {}) {
  if (typeof logger.debug !== "function") {
    logger.debug = dist_src_noop;
  }
  if (typeof logger.info !== "function") {
    logger.info = dist_src_noop;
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
      baseUrl: dist_bundle_request.endpoint.DEFAULTS.baseUrl,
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
    this.request = dist_bundle_request.defaults(requestDefaults);
    this.graphql = withCustomRequest(this.request).defaults(requestDefaults);
    this.log = createLogger(options.log);
    this.hook = hook;
    if (!options.authStrategy) {
      if (!options.auth) {
        this.auth = async () => ({
          type: "unauthenticated"
        });
      } else {
        const auth = createTokenAuth(options.auth);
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


;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/version.js
const dist_src_version_VERSION = "17.0.0";

//# sourceMappingURL=version.js.map

;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js
const Endpoints = {
  actions: {
    addCustomLabelsToSelfHostedRunnerForOrg: [
      "POST /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    addCustomLabelsToSelfHostedRunnerForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    addRepoAccessToSelfHostedRunnerGroupInOrg: [
      "PUT /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgVariable: [
      "PUT /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
    ],
    approveWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/approve"
    ],
    cancelWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/cancel"
    ],
    createEnvironmentVariable: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/variables"
    ],
    createHostedRunnerForOrg: ["POST /orgs/{org}/actions/hosted-runners"],
    createOrUpdateEnvironmentSecret: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    createOrUpdateOrgSecret: ["PUT /orgs/{org}/actions/secrets/{secret_name}"],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/actions/secrets/{secret_name}"
    ],
    createOrgVariable: ["POST /orgs/{org}/actions/variables"],
    createRegistrationTokenForOrg: [
      "POST /orgs/{org}/actions/runners/registration-token"
    ],
    createRegistrationTokenForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/registration-token"
    ],
    createRemoveTokenForOrg: ["POST /orgs/{org}/actions/runners/remove-token"],
    createRemoveTokenForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/remove-token"
    ],
    createRepoVariable: ["POST /repos/{owner}/{repo}/actions/variables"],
    createWorkflowDispatch: [
      "POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches"
    ],
    deleteActionsCacheById: [
      "DELETE /repos/{owner}/{repo}/actions/caches/{cache_id}"
    ],
    deleteActionsCacheByKey: [
      "DELETE /repos/{owner}/{repo}/actions/caches{?key,ref}"
    ],
    deleteArtifact: [
      "DELETE /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"
    ],
    deleteCustomImageFromOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
    ],
    deleteCustomImageVersionFromOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
    ],
    deleteEnvironmentSecret: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    deleteEnvironmentVariable: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    deleteHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/actions/secrets/{secret_name}"],
    deleteOrgVariable: ["DELETE /orgs/{org}/actions/variables/{name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/actions/secrets/{secret_name}"
    ],
    deleteRepoVariable: [
      "DELETE /repos/{owner}/{repo}/actions/variables/{name}"
    ],
    deleteSelfHostedRunnerFromOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}"
    ],
    deleteSelfHostedRunnerFromRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}"
    ],
    deleteWorkflowRun: ["DELETE /repos/{owner}/{repo}/actions/runs/{run_id}"],
    deleteWorkflowRunLogs: [
      "DELETE /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
    ],
    disableSelectedRepositoryGithubActionsOrganization: [
      "DELETE /orgs/{org}/actions/permissions/repositories/{repository_id}"
    ],
    disableWorkflow: [
      "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/disable"
    ],
    downloadArtifact: [
      "GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}"
    ],
    downloadJobLogsForWorkflowRun: [
      "GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs"
    ],
    downloadWorkflowRunAttemptLogs: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/logs"
    ],
    downloadWorkflowRunLogs: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/logs"
    ],
    enableSelectedRepositoryGithubActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/repositories/{repository_id}"
    ],
    enableWorkflow: [
      "PUT /repos/{owner}/{repo}/actions/workflows/{workflow_id}/enable"
    ],
    forceCancelWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/force-cancel"
    ],
    generateRunnerJitconfigForOrg: [
      "POST /orgs/{org}/actions/runners/generate-jitconfig"
    ],
    generateRunnerJitconfigForRepo: [
      "POST /repos/{owner}/{repo}/actions/runners/generate-jitconfig"
    ],
    getActionsCacheList: ["GET /repos/{owner}/{repo}/actions/caches"],
    getActionsCacheUsage: ["GET /repos/{owner}/{repo}/actions/cache/usage"],
    getActionsCacheUsageByRepoForOrg: [
      "GET /orgs/{org}/actions/cache/usage-by-repository"
    ],
    getActionsCacheUsageForOrg: ["GET /orgs/{org}/actions/cache/usage"],
    getAllowedActionsOrganization: [
      "GET /orgs/{org}/actions/permissions/selected-actions"
    ],
    getAllowedActionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/selected-actions"
    ],
    getArtifact: ["GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}"],
    getCustomImageForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}"
    ],
    getCustomImageVersionForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions/{version}"
    ],
    getCustomOidcSubClaimForRepo: [
      "GET /repos/{owner}/{repo}/actions/oidc/customization/sub"
    ],
    getEnvironmentPublicKey: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/public-key"
    ],
    getEnvironmentSecret: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets/{secret_name}"
    ],
    getEnvironmentVariable: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    getGithubActionsDefaultWorkflowPermissionsOrganization: [
      "GET /orgs/{org}/actions/permissions/workflow"
    ],
    getGithubActionsDefaultWorkflowPermissionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/workflow"
    ],
    getGithubActionsPermissionsOrganization: [
      "GET /orgs/{org}/actions/permissions"
    ],
    getGithubActionsPermissionsRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions"
    ],
    getHostedRunnerForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    getHostedRunnersGithubOwnedImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/github-owned"
    ],
    getHostedRunnersLimitsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/limits"
    ],
    getHostedRunnersMachineSpecsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/machine-sizes"
    ],
    getHostedRunnersPartnerImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/partner"
    ],
    getHostedRunnersPlatformsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/platforms"
    ],
    getJobForWorkflowRun: ["GET /repos/{owner}/{repo}/actions/jobs/{job_id}"],
    getOrgPublicKey: ["GET /orgs/{org}/actions/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/actions/secrets/{secret_name}"],
    getOrgVariable: ["GET /orgs/{org}/actions/variables/{name}"],
    getPendingDeploymentsForRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
    ],
    getRepoPermissions: [
      "GET /repos/{owner}/{repo}/actions/permissions",
      {},
      { renamed: ["actions", "getGithubActionsPermissionsRepository"] }
    ],
    getRepoPublicKey: ["GET /repos/{owner}/{repo}/actions/secrets/public-key"],
    getRepoSecret: ["GET /repos/{owner}/{repo}/actions/secrets/{secret_name}"],
    getRepoVariable: ["GET /repos/{owner}/{repo}/actions/variables/{name}"],
    getReviewsForRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/approvals"
    ],
    getSelfHostedRunnerForOrg: ["GET /orgs/{org}/actions/runners/{runner_id}"],
    getSelfHostedRunnerForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/{runner_id}"
    ],
    getWorkflow: ["GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}"],
    getWorkflowAccessToRepository: [
      "GET /repos/{owner}/{repo}/actions/permissions/access"
    ],
    getWorkflowRun: ["GET /repos/{owner}/{repo}/actions/runs/{run_id}"],
    getWorkflowRunAttempt: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}"
    ],
    getWorkflowRunUsage: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/timing"
    ],
    getWorkflowUsage: [
      "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/timing"
    ],
    listArtifactsForRepo: ["GET /repos/{owner}/{repo}/actions/artifacts"],
    listCustomImageVersionsForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom/{image_definition_id}/versions"
    ],
    listCustomImagesForOrg: [
      "GET /orgs/{org}/actions/hosted-runners/images/custom"
    ],
    listEnvironmentSecrets: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets"
    ],
    listEnvironmentVariables: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/variables"
    ],
    listGithubHostedRunnersInGroupForOrg: [
      "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners"
    ],
    listHostedRunnersForOrg: ["GET /orgs/{org}/actions/hosted-runners"],
    listJobsForWorkflowRun: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs"
    ],
    listJobsForWorkflowRunAttempt: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs"
    ],
    listLabelsForSelfHostedRunnerForOrg: [
      "GET /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    listLabelsForSelfHostedRunnerForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    listOrgSecrets: ["GET /orgs/{org}/actions/secrets"],
    listOrgVariables: ["GET /orgs/{org}/actions/variables"],
    listRepoOrganizationSecrets: [
      "GET /repos/{owner}/{repo}/actions/organization-secrets"
    ],
    listRepoOrganizationVariables: [
      "GET /repos/{owner}/{repo}/actions/organization-variables"
    ],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/actions/secrets"],
    listRepoVariables: ["GET /repos/{owner}/{repo}/actions/variables"],
    listRepoWorkflows: ["GET /repos/{owner}/{repo}/actions/workflows"],
    listRunnerApplicationsForOrg: ["GET /orgs/{org}/actions/runners/downloads"],
    listRunnerApplicationsForRepo: [
      "GET /repos/{owner}/{repo}/actions/runners/downloads"
    ],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/actions/secrets/{secret_name}/repositories"
    ],
    listSelectedReposForOrgVariable: [
      "GET /orgs/{org}/actions/variables/{name}/repositories"
    ],
    listSelectedRepositoriesEnabledGithubActionsOrganization: [
      "GET /orgs/{org}/actions/permissions/repositories"
    ],
    listSelfHostedRunnersForOrg: ["GET /orgs/{org}/actions/runners"],
    listSelfHostedRunnersForRepo: ["GET /repos/{owner}/{repo}/actions/runners"],
    listWorkflowRunArtifacts: [
      "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts"
    ],
    listWorkflowRuns: [
      "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs"
    ],
    listWorkflowRunsForRepo: ["GET /repos/{owner}/{repo}/actions/runs"],
    reRunJobForWorkflowRun: [
      "POST /repos/{owner}/{repo}/actions/jobs/{job_id}/rerun"
    ],
    reRunWorkflow: ["POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun"],
    reRunWorkflowFailedJobs: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs"
    ],
    removeAllCustomLabelsFromSelfHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    removeAllCustomLabelsFromSelfHostedRunnerForRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    removeCustomLabelFromSelfHostedRunnerForOrg: [
      "DELETE /orgs/{org}/actions/runners/{runner_id}/labels/{name}"
    ],
    removeCustomLabelFromSelfHostedRunnerForRepo: [
      "DELETE /repos/{owner}/{repo}/actions/runners/{runner_id}/labels/{name}"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/actions/secrets/{secret_name}/repositories/{repository_id}"
    ],
    removeSelectedRepoFromOrgVariable: [
      "DELETE /orgs/{org}/actions/variables/{name}/repositories/{repository_id}"
    ],
    reviewCustomGatesForRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/deployment_protection_rule"
    ],
    reviewPendingDeploymentsForRun: [
      "POST /repos/{owner}/{repo}/actions/runs/{run_id}/pending_deployments"
    ],
    setAllowedActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/selected-actions"
    ],
    setAllowedActionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/selected-actions"
    ],
    setCustomLabelsForSelfHostedRunnerForOrg: [
      "PUT /orgs/{org}/actions/runners/{runner_id}/labels"
    ],
    setCustomLabelsForSelfHostedRunnerForRepo: [
      "PUT /repos/{owner}/{repo}/actions/runners/{runner_id}/labels"
    ],
    setCustomOidcSubClaimForRepo: [
      "PUT /repos/{owner}/{repo}/actions/oidc/customization/sub"
    ],
    setGithubActionsDefaultWorkflowPermissionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/workflow"
    ],
    setGithubActionsDefaultWorkflowPermissionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/workflow"
    ],
    setGithubActionsPermissionsOrganization: [
      "PUT /orgs/{org}/actions/permissions"
    ],
    setGithubActionsPermissionsRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/actions/secrets/{secret_name}/repositories"
    ],
    setSelectedReposForOrgVariable: [
      "PUT /orgs/{org}/actions/variables/{name}/repositories"
    ],
    setSelectedRepositoriesEnabledGithubActionsOrganization: [
      "PUT /orgs/{org}/actions/permissions/repositories"
    ],
    setWorkflowAccessToRepository: [
      "PUT /repos/{owner}/{repo}/actions/permissions/access"
    ],
    updateEnvironmentVariable: [
      "PATCH /repos/{owner}/{repo}/environments/{environment_name}/variables/{name}"
    ],
    updateHostedRunnerForOrg: [
      "PATCH /orgs/{org}/actions/hosted-runners/{hosted_runner_id}"
    ],
    updateOrgVariable: ["PATCH /orgs/{org}/actions/variables/{name}"],
    updateRepoVariable: [
      "PATCH /repos/{owner}/{repo}/actions/variables/{name}"
    ]
  },
  activity: {
    checkRepoIsStarredByAuthenticatedUser: ["GET /user/starred/{owner}/{repo}"],
    deleteRepoSubscription: ["DELETE /repos/{owner}/{repo}/subscription"],
    deleteThreadSubscription: [
      "DELETE /notifications/threads/{thread_id}/subscription"
    ],
    getFeeds: ["GET /feeds"],
    getRepoSubscription: ["GET /repos/{owner}/{repo}/subscription"],
    getThread: ["GET /notifications/threads/{thread_id}"],
    getThreadSubscriptionForAuthenticatedUser: [
      "GET /notifications/threads/{thread_id}/subscription"
    ],
    listEventsForAuthenticatedUser: ["GET /users/{username}/events"],
    listNotificationsForAuthenticatedUser: ["GET /notifications"],
    listOrgEventsForAuthenticatedUser: [
      "GET /users/{username}/events/orgs/{org}"
    ],
    listPublicEvents: ["GET /events"],
    listPublicEventsForRepoNetwork: ["GET /networks/{owner}/{repo}/events"],
    listPublicEventsForUser: ["GET /users/{username}/events/public"],
    listPublicOrgEvents: ["GET /orgs/{org}/events"],
    listReceivedEventsForUser: ["GET /users/{username}/received_events"],
    listReceivedPublicEventsForUser: [
      "GET /users/{username}/received_events/public"
    ],
    listRepoEvents: ["GET /repos/{owner}/{repo}/events"],
    listRepoNotificationsForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/notifications"
    ],
    listReposStarredByAuthenticatedUser: ["GET /user/starred"],
    listReposStarredByUser: ["GET /users/{username}/starred"],
    listReposWatchedByUser: ["GET /users/{username}/subscriptions"],
    listStargazersForRepo: ["GET /repos/{owner}/{repo}/stargazers"],
    listWatchedReposForAuthenticatedUser: ["GET /user/subscriptions"],
    listWatchersForRepo: ["GET /repos/{owner}/{repo}/subscribers"],
    markNotificationsAsRead: ["PUT /notifications"],
    markRepoNotificationsAsRead: ["PUT /repos/{owner}/{repo}/notifications"],
    markThreadAsDone: ["DELETE /notifications/threads/{thread_id}"],
    markThreadAsRead: ["PATCH /notifications/threads/{thread_id}"],
    setRepoSubscription: ["PUT /repos/{owner}/{repo}/subscription"],
    setThreadSubscription: [
      "PUT /notifications/threads/{thread_id}/subscription"
    ],
    starRepoForAuthenticatedUser: ["PUT /user/starred/{owner}/{repo}"],
    unstarRepoForAuthenticatedUser: ["DELETE /user/starred/{owner}/{repo}"]
  },
  apps: {
    addRepoToInstallation: [
      "PUT /user/installations/{installation_id}/repositories/{repository_id}",
      {},
      { renamed: ["apps", "addRepoToInstallationForAuthenticatedUser"] }
    ],
    addRepoToInstallationForAuthenticatedUser: [
      "PUT /user/installations/{installation_id}/repositories/{repository_id}"
    ],
    checkToken: ["POST /applications/{client_id}/token"],
    createFromManifest: ["POST /app-manifests/{code}/conversions"],
    createInstallationAccessToken: [
      "POST /app/installations/{installation_id}/access_tokens"
    ],
    deleteAuthorization: ["DELETE /applications/{client_id}/grant"],
    deleteInstallation: ["DELETE /app/installations/{installation_id}"],
    deleteToken: ["DELETE /applications/{client_id}/token"],
    getAuthenticated: ["GET /app"],
    getBySlug: ["GET /apps/{app_slug}"],
    getInstallation: ["GET /app/installations/{installation_id}"],
    getOrgInstallation: ["GET /orgs/{org}/installation"],
    getRepoInstallation: ["GET /repos/{owner}/{repo}/installation"],
    getSubscriptionPlanForAccount: [
      "GET /marketplace_listing/accounts/{account_id}"
    ],
    getSubscriptionPlanForAccountStubbed: [
      "GET /marketplace_listing/stubbed/accounts/{account_id}"
    ],
    getUserInstallation: ["GET /users/{username}/installation"],
    getWebhookConfigForApp: ["GET /app/hook/config"],
    getWebhookDelivery: ["GET /app/hook/deliveries/{delivery_id}"],
    listAccountsForPlan: ["GET /marketplace_listing/plans/{plan_id}/accounts"],
    listAccountsForPlanStubbed: [
      "GET /marketplace_listing/stubbed/plans/{plan_id}/accounts"
    ],
    listInstallationReposForAuthenticatedUser: [
      "GET /user/installations/{installation_id}/repositories"
    ],
    listInstallationRequestsForAuthenticatedApp: [
      "GET /app/installation-requests"
    ],
    listInstallations: ["GET /app/installations"],
    listInstallationsForAuthenticatedUser: ["GET /user/installations"],
    listPlans: ["GET /marketplace_listing/plans"],
    listPlansStubbed: ["GET /marketplace_listing/stubbed/plans"],
    listReposAccessibleToInstallation: ["GET /installation/repositories"],
    listSubscriptionsForAuthenticatedUser: ["GET /user/marketplace_purchases"],
    listSubscriptionsForAuthenticatedUserStubbed: [
      "GET /user/marketplace_purchases/stubbed"
    ],
    listWebhookDeliveries: ["GET /app/hook/deliveries"],
    redeliverWebhookDelivery: [
      "POST /app/hook/deliveries/{delivery_id}/attempts"
    ],
    removeRepoFromInstallation: [
      "DELETE /user/installations/{installation_id}/repositories/{repository_id}",
      {},
      { renamed: ["apps", "removeRepoFromInstallationForAuthenticatedUser"] }
    ],
    removeRepoFromInstallationForAuthenticatedUser: [
      "DELETE /user/installations/{installation_id}/repositories/{repository_id}"
    ],
    resetToken: ["PATCH /applications/{client_id}/token"],
    revokeInstallationAccessToken: ["DELETE /installation/token"],
    scopeToken: ["POST /applications/{client_id}/token/scoped"],
    suspendInstallation: ["PUT /app/installations/{installation_id}/suspended"],
    unsuspendInstallation: [
      "DELETE /app/installations/{installation_id}/suspended"
    ],
    updateWebhookConfigForApp: ["PATCH /app/hook/config"]
  },
  billing: {
    getGithubActionsBillingOrg: ["GET /orgs/{org}/settings/billing/actions"],
    getGithubActionsBillingUser: [
      "GET /users/{username}/settings/billing/actions"
    ],
    getGithubBillingPremiumRequestUsageReportOrg: [
      "GET /organizations/{org}/settings/billing/premium_request/usage"
    ],
    getGithubBillingPremiumRequestUsageReportUser: [
      "GET /users/{username}/settings/billing/premium_request/usage"
    ],
    getGithubBillingUsageReportOrg: [
      "GET /organizations/{org}/settings/billing/usage"
    ],
    getGithubBillingUsageReportUser: [
      "GET /users/{username}/settings/billing/usage"
    ],
    getGithubPackagesBillingOrg: ["GET /orgs/{org}/settings/billing/packages"],
    getGithubPackagesBillingUser: [
      "GET /users/{username}/settings/billing/packages"
    ],
    getSharedStorageBillingOrg: [
      "GET /orgs/{org}/settings/billing/shared-storage"
    ],
    getSharedStorageBillingUser: [
      "GET /users/{username}/settings/billing/shared-storage"
    ]
  },
  campaigns: {
    createCampaign: ["POST /orgs/{org}/campaigns"],
    deleteCampaign: ["DELETE /orgs/{org}/campaigns/{campaign_number}"],
    getCampaignSummary: ["GET /orgs/{org}/campaigns/{campaign_number}"],
    listOrgCampaigns: ["GET /orgs/{org}/campaigns"],
    updateCampaign: ["PATCH /orgs/{org}/campaigns/{campaign_number}"]
  },
  checks: {
    create: ["POST /repos/{owner}/{repo}/check-runs"],
    createSuite: ["POST /repos/{owner}/{repo}/check-suites"],
    get: ["GET /repos/{owner}/{repo}/check-runs/{check_run_id}"],
    getSuite: ["GET /repos/{owner}/{repo}/check-suites/{check_suite_id}"],
    listAnnotations: [
      "GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations"
    ],
    listForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-runs"],
    listForSuite: [
      "GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs"
    ],
    listSuitesForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/check-suites"],
    rerequestRun: [
      "POST /repos/{owner}/{repo}/check-runs/{check_run_id}/rerequest"
    ],
    rerequestSuite: [
      "POST /repos/{owner}/{repo}/check-suites/{check_suite_id}/rerequest"
    ],
    setSuitesPreferences: [
      "PATCH /repos/{owner}/{repo}/check-suites/preferences"
    ],
    update: ["PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}"]
  },
  codeScanning: {
    commitAutofix: [
      "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix/commits"
    ],
    createAutofix: [
      "POST /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
    ],
    createVariantAnalysis: [
      "POST /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses"
    ],
    deleteAnalysis: [
      "DELETE /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}{?confirm_delete}"
    ],
    deleteCodeqlDatabase: [
      "DELETE /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
    ],
    getAlert: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}",
      {},
      { renamedParameters: { alert_id: "alert_number" } }
    ],
    getAnalysis: [
      "GET /repos/{owner}/{repo}/code-scanning/analyses/{analysis_id}"
    ],
    getAutofix: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/autofix"
    ],
    getCodeqlDatabase: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/databases/{language}"
    ],
    getDefaultSetup: ["GET /repos/{owner}/{repo}/code-scanning/default-setup"],
    getSarif: ["GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}"],
    getVariantAnalysis: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}"
    ],
    getVariantAnalysisRepoTask: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/variant-analyses/{codeql_variant_analysis_id}/repos/{repo_owner}/{repo_name}"
    ],
    listAlertInstances: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances"
    ],
    listAlertsForOrg: ["GET /orgs/{org}/code-scanning/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/code-scanning/alerts"],
    listAlertsInstances: [
      "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",
      {},
      { renamed: ["codeScanning", "listAlertInstances"] }
    ],
    listCodeqlDatabases: [
      "GET /repos/{owner}/{repo}/code-scanning/codeql/databases"
    ],
    listRecentAnalyses: ["GET /repos/{owner}/{repo}/code-scanning/analyses"],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}"
    ],
    updateDefaultSetup: [
      "PATCH /repos/{owner}/{repo}/code-scanning/default-setup"
    ],
    uploadSarif: ["POST /repos/{owner}/{repo}/code-scanning/sarifs"]
  },
  codeSecurity: {
    attachConfiguration: [
      "POST /orgs/{org}/code-security/configurations/{configuration_id}/attach"
    ],
    attachEnterpriseConfiguration: [
      "POST /enterprises/{enterprise}/code-security/configurations/{configuration_id}/attach"
    ],
    createConfiguration: ["POST /orgs/{org}/code-security/configurations"],
    createConfigurationForEnterprise: [
      "POST /enterprises/{enterprise}/code-security/configurations"
    ],
    deleteConfiguration: [
      "DELETE /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    deleteConfigurationForEnterprise: [
      "DELETE /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ],
    detachConfiguration: [
      "DELETE /orgs/{org}/code-security/configurations/detach"
    ],
    getConfiguration: [
      "GET /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    getConfigurationForRepository: [
      "GET /repos/{owner}/{repo}/code-security-configuration"
    ],
    getConfigurationsForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations"
    ],
    getConfigurationsForOrg: ["GET /orgs/{org}/code-security/configurations"],
    getDefaultConfigurations: [
      "GET /orgs/{org}/code-security/configurations/defaults"
    ],
    getDefaultConfigurationsForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations/defaults"
    ],
    getRepositoriesForConfiguration: [
      "GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories"
    ],
    getRepositoriesForEnterpriseConfiguration: [
      "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories"
    ],
    getSingleConfigurationForEnterprise: [
      "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ],
    setConfigurationAsDefault: [
      "PUT /orgs/{org}/code-security/configurations/{configuration_id}/defaults"
    ],
    setConfigurationAsDefaultForEnterprise: [
      "PUT /enterprises/{enterprise}/code-security/configurations/{configuration_id}/defaults"
    ],
    updateConfiguration: [
      "PATCH /orgs/{org}/code-security/configurations/{configuration_id}"
    ],
    updateEnterpriseConfiguration: [
      "PATCH /enterprises/{enterprise}/code-security/configurations/{configuration_id}"
    ]
  },
  codesOfConduct: {
    getAllCodesOfConduct: ["GET /codes_of_conduct"],
    getConductCode: ["GET /codes_of_conduct/{key}"]
  },
  codespaces: {
    addRepositoryForSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    checkPermissionsForDevcontainer: [
      "GET /repos/{owner}/{repo}/codespaces/permissions_check"
    ],
    codespaceMachinesForAuthenticatedUser: [
      "GET /user/codespaces/{codespace_name}/machines"
    ],
    createForAuthenticatedUser: ["POST /user/codespaces"],
    createOrUpdateOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}"
    ],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    createOrUpdateSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}"
    ],
    createWithPrForAuthenticatedUser: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/codespaces"
    ],
    createWithRepoForAuthenticatedUser: [
      "POST /repos/{owner}/{repo}/codespaces"
    ],
    deleteForAuthenticatedUser: ["DELETE /user/codespaces/{codespace_name}"],
    deleteFromOrganization: [
      "DELETE /orgs/{org}/members/{username}/codespaces/{codespace_name}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/codespaces/secrets/{secret_name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    deleteSecretForAuthenticatedUser: [
      "DELETE /user/codespaces/secrets/{secret_name}"
    ],
    exportForAuthenticatedUser: [
      "POST /user/codespaces/{codespace_name}/exports"
    ],
    getCodespacesForUserInOrg: [
      "GET /orgs/{org}/members/{username}/codespaces"
    ],
    getExportDetailsForAuthenticatedUser: [
      "GET /user/codespaces/{codespace_name}/exports/{export_id}"
    ],
    getForAuthenticatedUser: ["GET /user/codespaces/{codespace_name}"],
    getOrgPublicKey: ["GET /orgs/{org}/codespaces/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/codespaces/secrets/{secret_name}"],
    getPublicKeyForAuthenticatedUser: [
      "GET /user/codespaces/secrets/public-key"
    ],
    getRepoPublicKey: [
      "GET /repos/{owner}/{repo}/codespaces/secrets/public-key"
    ],
    getRepoSecret: [
      "GET /repos/{owner}/{repo}/codespaces/secrets/{secret_name}"
    ],
    getSecretForAuthenticatedUser: [
      "GET /user/codespaces/secrets/{secret_name}"
    ],
    listDevcontainersInRepositoryForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/devcontainers"
    ],
    listForAuthenticatedUser: ["GET /user/codespaces"],
    listInOrganization: [
      "GET /orgs/{org}/codespaces",
      {},
      { renamedParameters: { org_id: "org" } }
    ],
    listInRepositoryForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces"
    ],
    listOrgSecrets: ["GET /orgs/{org}/codespaces/secrets"],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/codespaces/secrets"],
    listRepositoriesForSecretForAuthenticatedUser: [
      "GET /user/codespaces/secrets/{secret_name}/repositories"
    ],
    listSecretsForAuthenticatedUser: ["GET /user/codespaces/secrets"],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
    ],
    preFlightWithRepoForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/new"
    ],
    publishForAuthenticatedUser: [
      "POST /user/codespaces/{codespace_name}/publish"
    ],
    removeRepositoryForSecretForAuthenticatedUser: [
      "DELETE /user/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/codespaces/secrets/{secret_name}/repositories/{repository_id}"
    ],
    repoMachinesForAuthenticatedUser: [
      "GET /repos/{owner}/{repo}/codespaces/machines"
    ],
    setRepositoriesForSecretForAuthenticatedUser: [
      "PUT /user/codespaces/secrets/{secret_name}/repositories"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/codespaces/secrets/{secret_name}/repositories"
    ],
    startForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/start"],
    stopForAuthenticatedUser: ["POST /user/codespaces/{codespace_name}/stop"],
    stopInOrganization: [
      "POST /orgs/{org}/members/{username}/codespaces/{codespace_name}/stop"
    ],
    updateForAuthenticatedUser: ["PATCH /user/codespaces/{codespace_name}"]
  },
  copilot: {
    addCopilotSeatsForTeams: [
      "POST /orgs/{org}/copilot/billing/selected_teams"
    ],
    addCopilotSeatsForUsers: [
      "POST /orgs/{org}/copilot/billing/selected_users"
    ],
    cancelCopilotSeatAssignmentForTeams: [
      "DELETE /orgs/{org}/copilot/billing/selected_teams"
    ],
    cancelCopilotSeatAssignmentForUsers: [
      "DELETE /orgs/{org}/copilot/billing/selected_users"
    ],
    copilotMetricsForOrganization: ["GET /orgs/{org}/copilot/metrics"],
    copilotMetricsForTeam: ["GET /orgs/{org}/team/{team_slug}/copilot/metrics"],
    getCopilotOrganizationDetails: ["GET /orgs/{org}/copilot/billing"],
    getCopilotSeatDetailsForUser: [
      "GET /orgs/{org}/members/{username}/copilot"
    ],
    listCopilotSeats: ["GET /orgs/{org}/copilot/billing/seats"]
  },
  credentials: { revoke: ["POST /credentials/revoke"] },
  dependabot: {
    addSelectedRepoToOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
    ],
    createOrUpdateOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}"
    ],
    createOrUpdateRepoSecret: [
      "PUT /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    deleteOrgSecret: ["DELETE /orgs/{org}/dependabot/secrets/{secret_name}"],
    deleteRepoSecret: [
      "DELETE /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    getAlert: ["GET /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"],
    getOrgPublicKey: ["GET /orgs/{org}/dependabot/secrets/public-key"],
    getOrgSecret: ["GET /orgs/{org}/dependabot/secrets/{secret_name}"],
    getRepoPublicKey: [
      "GET /repos/{owner}/{repo}/dependabot/secrets/public-key"
    ],
    getRepoSecret: [
      "GET /repos/{owner}/{repo}/dependabot/secrets/{secret_name}"
    ],
    listAlertsForEnterprise: [
      "GET /enterprises/{enterprise}/dependabot/alerts"
    ],
    listAlertsForOrg: ["GET /orgs/{org}/dependabot/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/dependabot/alerts"],
    listOrgSecrets: ["GET /orgs/{org}/dependabot/secrets"],
    listRepoSecrets: ["GET /repos/{owner}/{repo}/dependabot/secrets"],
    listSelectedReposForOrgSecret: [
      "GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
    ],
    removeSelectedRepoFromOrgSecret: [
      "DELETE /orgs/{org}/dependabot/secrets/{secret_name}/repositories/{repository_id}"
    ],
    repositoryAccessForOrg: [
      "GET /organizations/{org}/dependabot/repository-access"
    ],
    setRepositoryAccessDefaultLevel: [
      "PUT /organizations/{org}/dependabot/repository-access/default-level"
    ],
    setSelectedReposForOrgSecret: [
      "PUT /orgs/{org}/dependabot/secrets/{secret_name}/repositories"
    ],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/dependabot/alerts/{alert_number}"
    ],
    updateRepositoryAccessForOrg: [
      "PATCH /organizations/{org}/dependabot/repository-access"
    ]
  },
  dependencyGraph: {
    createRepositorySnapshot: [
      "POST /repos/{owner}/{repo}/dependency-graph/snapshots"
    ],
    diffRange: [
      "GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}"
    ],
    exportSbom: ["GET /repos/{owner}/{repo}/dependency-graph/sbom"]
  },
  emojis: { get: ["GET /emojis"] },
  enterpriseTeamMemberships: {
    add: [
      "PUT /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ],
    bulkAdd: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/add"
    ],
    bulkRemove: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/memberships/remove"
    ],
    get: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ],
    list: ["GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships"],
    remove: [
      "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/memberships/{username}"
    ]
  },
  enterpriseTeamOrganizations: {
    add: [
      "PUT /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    bulkAdd: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/add"
    ],
    bulkRemove: [
      "POST /enterprises/{enterprise}/teams/{enterprise-team}/organizations/remove"
    ],
    delete: [
      "DELETE /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    getAssignment: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations/{org}"
    ],
    getAssignments: [
      "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations"
    ]
  },
  enterpriseTeams: {
    create: ["POST /enterprises/{enterprise}/teams"],
    delete: ["DELETE /enterprises/{enterprise}/teams/{team_slug}"],
    get: ["GET /enterprises/{enterprise}/teams/{team_slug}"],
    list: ["GET /enterprises/{enterprise}/teams"],
    update: ["PATCH /enterprises/{enterprise}/teams/{team_slug}"]
  },
  gists: {
    checkIsStarred: ["GET /gists/{gist_id}/star"],
    create: ["POST /gists"],
    createComment: ["POST /gists/{gist_id}/comments"],
    delete: ["DELETE /gists/{gist_id}"],
    deleteComment: ["DELETE /gists/{gist_id}/comments/{comment_id}"],
    fork: ["POST /gists/{gist_id}/forks"],
    get: ["GET /gists/{gist_id}"],
    getComment: ["GET /gists/{gist_id}/comments/{comment_id}"],
    getRevision: ["GET /gists/{gist_id}/{sha}"],
    list: ["GET /gists"],
    listComments: ["GET /gists/{gist_id}/comments"],
    listCommits: ["GET /gists/{gist_id}/commits"],
    listForUser: ["GET /users/{username}/gists"],
    listForks: ["GET /gists/{gist_id}/forks"],
    listPublic: ["GET /gists/public"],
    listStarred: ["GET /gists/starred"],
    star: ["PUT /gists/{gist_id}/star"],
    unstar: ["DELETE /gists/{gist_id}/star"],
    update: ["PATCH /gists/{gist_id}"],
    updateComment: ["PATCH /gists/{gist_id}/comments/{comment_id}"]
  },
  git: {
    createBlob: ["POST /repos/{owner}/{repo}/git/blobs"],
    createCommit: ["POST /repos/{owner}/{repo}/git/commits"],
    createRef: ["POST /repos/{owner}/{repo}/git/refs"],
    createTag: ["POST /repos/{owner}/{repo}/git/tags"],
    createTree: ["POST /repos/{owner}/{repo}/git/trees"],
    deleteRef: ["DELETE /repos/{owner}/{repo}/git/refs/{ref}"],
    getBlob: ["GET /repos/{owner}/{repo}/git/blobs/{file_sha}"],
    getCommit: ["GET /repos/{owner}/{repo}/git/commits/{commit_sha}"],
    getRef: ["GET /repos/{owner}/{repo}/git/ref/{ref}"],
    getTag: ["GET /repos/{owner}/{repo}/git/tags/{tag_sha}"],
    getTree: ["GET /repos/{owner}/{repo}/git/trees/{tree_sha}"],
    listMatchingRefs: ["GET /repos/{owner}/{repo}/git/matching-refs/{ref}"],
    updateRef: ["PATCH /repos/{owner}/{repo}/git/refs/{ref}"]
  },
  gitignore: {
    getAllTemplates: ["GET /gitignore/templates"],
    getTemplate: ["GET /gitignore/templates/{name}"]
  },
  hostedCompute: {
    createNetworkConfigurationForOrg: [
      "POST /orgs/{org}/settings/network-configurations"
    ],
    deleteNetworkConfigurationFromOrg: [
      "DELETE /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ],
    getNetworkConfigurationForOrg: [
      "GET /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ],
    getNetworkSettingsForOrg: [
      "GET /orgs/{org}/settings/network-settings/{network_settings_id}"
    ],
    listNetworkConfigurationsForOrg: [
      "GET /orgs/{org}/settings/network-configurations"
    ],
    updateNetworkConfigurationForOrg: [
      "PATCH /orgs/{org}/settings/network-configurations/{network_configuration_id}"
    ]
  },
  interactions: {
    getRestrictionsForAuthenticatedUser: ["GET /user/interaction-limits"],
    getRestrictionsForOrg: ["GET /orgs/{org}/interaction-limits"],
    getRestrictionsForRepo: ["GET /repos/{owner}/{repo}/interaction-limits"],
    getRestrictionsForYourPublicRepos: [
      "GET /user/interaction-limits",
      {},
      { renamed: ["interactions", "getRestrictionsForAuthenticatedUser"] }
    ],
    removeRestrictionsForAuthenticatedUser: ["DELETE /user/interaction-limits"],
    removeRestrictionsForOrg: ["DELETE /orgs/{org}/interaction-limits"],
    removeRestrictionsForRepo: [
      "DELETE /repos/{owner}/{repo}/interaction-limits"
    ],
    removeRestrictionsForYourPublicRepos: [
      "DELETE /user/interaction-limits",
      {},
      { renamed: ["interactions", "removeRestrictionsForAuthenticatedUser"] }
    ],
    setRestrictionsForAuthenticatedUser: ["PUT /user/interaction-limits"],
    setRestrictionsForOrg: ["PUT /orgs/{org}/interaction-limits"],
    setRestrictionsForRepo: ["PUT /repos/{owner}/{repo}/interaction-limits"],
    setRestrictionsForYourPublicRepos: [
      "PUT /user/interaction-limits",
      {},
      { renamed: ["interactions", "setRestrictionsForAuthenticatedUser"] }
    ]
  },
  issues: {
    addAssignees: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees"
    ],
    addBlockedByDependency: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
    ],
    addLabels: ["POST /repos/{owner}/{repo}/issues/{issue_number}/labels"],
    addSubIssue: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
    ],
    checkUserCanBeAssigned: ["GET /repos/{owner}/{repo}/assignees/{assignee}"],
    checkUserCanBeAssignedToIssue: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/assignees/{assignee}"
    ],
    create: ["POST /repos/{owner}/{repo}/issues"],
    createComment: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/comments"
    ],
    createLabel: ["POST /repos/{owner}/{repo}/labels"],
    createMilestone: ["POST /repos/{owner}/{repo}/milestones"],
    deleteComment: [
      "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}"
    ],
    deleteLabel: ["DELETE /repos/{owner}/{repo}/labels/{name}"],
    deleteMilestone: [
      "DELETE /repos/{owner}/{repo}/milestones/{milestone_number}"
    ],
    get: ["GET /repos/{owner}/{repo}/issues/{issue_number}"],
    getComment: ["GET /repos/{owner}/{repo}/issues/comments/{comment_id}"],
    getEvent: ["GET /repos/{owner}/{repo}/issues/events/{event_id}"],
    getLabel: ["GET /repos/{owner}/{repo}/labels/{name}"],
    getMilestone: ["GET /repos/{owner}/{repo}/milestones/{milestone_number}"],
    getParent: ["GET /repos/{owner}/{repo}/issues/{issue_number}/parent"],
    list: ["GET /issues"],
    listAssignees: ["GET /repos/{owner}/{repo}/assignees"],
    listComments: ["GET /repos/{owner}/{repo}/issues/{issue_number}/comments"],
    listCommentsForRepo: ["GET /repos/{owner}/{repo}/issues/comments"],
    listDependenciesBlockedBy: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by"
    ],
    listDependenciesBlocking: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking"
    ],
    listEvents: ["GET /repos/{owner}/{repo}/issues/{issue_number}/events"],
    listEventsForRepo: ["GET /repos/{owner}/{repo}/issues/events"],
    listEventsForTimeline: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/timeline"
    ],
    listForAuthenticatedUser: ["GET /user/issues"],
    listForOrg: ["GET /orgs/{org}/issues"],
    listForRepo: ["GET /repos/{owner}/{repo}/issues"],
    listLabelsForMilestone: [
      "GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels"
    ],
    listLabelsForRepo: ["GET /repos/{owner}/{repo}/labels"],
    listLabelsOnIssue: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/labels"
    ],
    listMilestones: ["GET /repos/{owner}/{repo}/milestones"],
    listSubIssues: [
      "GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues"
    ],
    lock: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/lock"],
    removeAllLabels: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels"
    ],
    removeAssignees: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/assignees"
    ],
    removeDependencyBlockedBy: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by/{issue_id}"
    ],
    removeLabel: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}"
    ],
    removeSubIssue: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/sub_issue"
    ],
    reprioritizeSubIssue: [
      "PATCH /repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority"
    ],
    setLabels: ["PUT /repos/{owner}/{repo}/issues/{issue_number}/labels"],
    unlock: ["DELETE /repos/{owner}/{repo}/issues/{issue_number}/lock"],
    update: ["PATCH /repos/{owner}/{repo}/issues/{issue_number}"],
    updateComment: ["PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}"],
    updateLabel: ["PATCH /repos/{owner}/{repo}/labels/{name}"],
    updateMilestone: [
      "PATCH /repos/{owner}/{repo}/milestones/{milestone_number}"
    ]
  },
  licenses: {
    get: ["GET /licenses/{license}"],
    getAllCommonlyUsed: ["GET /licenses"],
    getForRepo: ["GET /repos/{owner}/{repo}/license"]
  },
  markdown: {
    render: ["POST /markdown"],
    renderRaw: [
      "POST /markdown/raw",
      { headers: { "content-type": "text/plain; charset=utf-8" } }
    ]
  },
  meta: {
    get: ["GET /meta"],
    getAllVersions: ["GET /versions"],
    getOctocat: ["GET /octocat"],
    getZen: ["GET /zen"],
    root: ["GET /"]
  },
  migrations: {
    deleteArchiveForAuthenticatedUser: [
      "DELETE /user/migrations/{migration_id}/archive"
    ],
    deleteArchiveForOrg: [
      "DELETE /orgs/{org}/migrations/{migration_id}/archive"
    ],
    downloadArchiveForOrg: [
      "GET /orgs/{org}/migrations/{migration_id}/archive"
    ],
    getArchiveForAuthenticatedUser: [
      "GET /user/migrations/{migration_id}/archive"
    ],
    getStatusForAuthenticatedUser: ["GET /user/migrations/{migration_id}"],
    getStatusForOrg: ["GET /orgs/{org}/migrations/{migration_id}"],
    listForAuthenticatedUser: ["GET /user/migrations"],
    listForOrg: ["GET /orgs/{org}/migrations"],
    listReposForAuthenticatedUser: [
      "GET /user/migrations/{migration_id}/repositories"
    ],
    listReposForOrg: ["GET /orgs/{org}/migrations/{migration_id}/repositories"],
    listReposForUser: [
      "GET /user/migrations/{migration_id}/repositories",
      {},
      { renamed: ["migrations", "listReposForAuthenticatedUser"] }
    ],
    startForAuthenticatedUser: ["POST /user/migrations"],
    startForOrg: ["POST /orgs/{org}/migrations"],
    unlockRepoForAuthenticatedUser: [
      "DELETE /user/migrations/{migration_id}/repos/{repo_name}/lock"
    ],
    unlockRepoForOrg: [
      "DELETE /orgs/{org}/migrations/{migration_id}/repos/{repo_name}/lock"
    ]
  },
  oidc: {
    getOidcCustomSubTemplateForOrg: [
      "GET /orgs/{org}/actions/oidc/customization/sub"
    ],
    updateOidcCustomSubTemplateForOrg: [
      "PUT /orgs/{org}/actions/oidc/customization/sub"
    ]
  },
  orgs: {
    addSecurityManagerTeam: [
      "PUT /orgs/{org}/security-managers/teams/{team_slug}",
      {},
      {
        deprecated: "octokit.rest.orgs.addSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#add-a-security-manager-team"
      }
    ],
    assignTeamToOrgRole: [
      "PUT /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
    ],
    assignUserToOrgRole: [
      "PUT /orgs/{org}/organization-roles/users/{username}/{role_id}"
    ],
    blockUser: ["PUT /orgs/{org}/blocks/{username}"],
    cancelInvitation: ["DELETE /orgs/{org}/invitations/{invitation_id}"],
    checkBlockedUser: ["GET /orgs/{org}/blocks/{username}"],
    checkMembershipForUser: ["GET /orgs/{org}/members/{username}"],
    checkPublicMembershipForUser: ["GET /orgs/{org}/public_members/{username}"],
    convertMemberToOutsideCollaborator: [
      "PUT /orgs/{org}/outside_collaborators/{username}"
    ],
    createArtifactStorageRecord: [
      "POST /orgs/{org}/artifacts/metadata/storage-record"
    ],
    createInvitation: ["POST /orgs/{org}/invitations"],
    createIssueType: ["POST /orgs/{org}/issue-types"],
    createWebhook: ["POST /orgs/{org}/hooks"],
    customPropertiesForOrgsCreateOrUpdateOrganizationValues: [
      "PATCH /organizations/{org}/org-properties/values"
    ],
    customPropertiesForOrgsGetOrganizationValues: [
      "GET /organizations/{org}/org-properties/values"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationDefinition: [
      "PUT /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationDefinitions: [
      "PATCH /orgs/{org}/properties/schema"
    ],
    customPropertiesForReposCreateOrUpdateOrganizationValues: [
      "PATCH /orgs/{org}/properties/values"
    ],
    customPropertiesForReposDeleteOrganizationDefinition: [
      "DELETE /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposGetOrganizationDefinition: [
      "GET /orgs/{org}/properties/schema/{custom_property_name}"
    ],
    customPropertiesForReposGetOrganizationDefinitions: [
      "GET /orgs/{org}/properties/schema"
    ],
    customPropertiesForReposGetOrganizationValues: [
      "GET /orgs/{org}/properties/values"
    ],
    delete: ["DELETE /orgs/{org}"],
    deleteAttestationsBulk: ["POST /orgs/{org}/attestations/delete-request"],
    deleteAttestationsById: [
      "DELETE /orgs/{org}/attestations/{attestation_id}"
    ],
    deleteAttestationsBySubjectDigest: [
      "DELETE /orgs/{org}/attestations/digest/{subject_digest}"
    ],
    deleteIssueType: ["DELETE /orgs/{org}/issue-types/{issue_type_id}"],
    deleteWebhook: ["DELETE /orgs/{org}/hooks/{hook_id}"],
    disableSelectedRepositoryImmutableReleasesOrganization: [
      "DELETE /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
    ],
    enableSelectedRepositoryImmutableReleasesOrganization: [
      "PUT /orgs/{org}/settings/immutable-releases/repositories/{repository_id}"
    ],
    get: ["GET /orgs/{org}"],
    getImmutableReleasesSettings: [
      "GET /orgs/{org}/settings/immutable-releases"
    ],
    getImmutableReleasesSettingsRepositories: [
      "GET /orgs/{org}/settings/immutable-releases/repositories"
    ],
    getMembershipForAuthenticatedUser: ["GET /user/memberships/orgs/{org}"],
    getMembershipForUser: ["GET /orgs/{org}/memberships/{username}"],
    getOrgRole: ["GET /orgs/{org}/organization-roles/{role_id}"],
    getOrgRulesetHistory: ["GET /orgs/{org}/rulesets/{ruleset_id}/history"],
    getOrgRulesetVersion: [
      "GET /orgs/{org}/rulesets/{ruleset_id}/history/{version_id}"
    ],
    getWebhook: ["GET /orgs/{org}/hooks/{hook_id}"],
    getWebhookConfigForOrg: ["GET /orgs/{org}/hooks/{hook_id}/config"],
    getWebhookDelivery: [
      "GET /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}"
    ],
    list: ["GET /organizations"],
    listAppInstallations: ["GET /orgs/{org}/installations"],
    listArtifactStorageRecords: [
      "GET /orgs/{org}/artifacts/{subject_digest}/metadata/storage-records"
    ],
    listAttestationRepositories: ["GET /orgs/{org}/attestations/repositories"],
    listAttestations: ["GET /orgs/{org}/attestations/{subject_digest}"],
    listAttestationsBulk: [
      "POST /orgs/{org}/attestations/bulk-list{?per_page,before,after}"
    ],
    listBlockedUsers: ["GET /orgs/{org}/blocks"],
    listFailedInvitations: ["GET /orgs/{org}/failed_invitations"],
    listForAuthenticatedUser: ["GET /user/orgs"],
    listForUser: ["GET /users/{username}/orgs"],
    listInvitationTeams: ["GET /orgs/{org}/invitations/{invitation_id}/teams"],
    listIssueTypes: ["GET /orgs/{org}/issue-types"],
    listMembers: ["GET /orgs/{org}/members"],
    listMembershipsForAuthenticatedUser: ["GET /user/memberships/orgs"],
    listOrgRoleTeams: ["GET /orgs/{org}/organization-roles/{role_id}/teams"],
    listOrgRoleUsers: ["GET /orgs/{org}/organization-roles/{role_id}/users"],
    listOrgRoles: ["GET /orgs/{org}/organization-roles"],
    listOrganizationFineGrainedPermissions: [
      "GET /orgs/{org}/organization-fine-grained-permissions"
    ],
    listOutsideCollaborators: ["GET /orgs/{org}/outside_collaborators"],
    listPatGrantRepositories: [
      "GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories"
    ],
    listPatGrantRequestRepositories: [
      "GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories"
    ],
    listPatGrantRequests: ["GET /orgs/{org}/personal-access-token-requests"],
    listPatGrants: ["GET /orgs/{org}/personal-access-tokens"],
    listPendingInvitations: ["GET /orgs/{org}/invitations"],
    listPublicMembers: ["GET /orgs/{org}/public_members"],
    listSecurityManagerTeams: [
      "GET /orgs/{org}/security-managers",
      {},
      {
        deprecated: "octokit.rest.orgs.listSecurityManagerTeams() is deprecated, see https://docs.github.com/rest/orgs/security-managers#list-security-manager-teams"
      }
    ],
    listWebhookDeliveries: ["GET /orgs/{org}/hooks/{hook_id}/deliveries"],
    listWebhooks: ["GET /orgs/{org}/hooks"],
    pingWebhook: ["POST /orgs/{org}/hooks/{hook_id}/pings"],
    redeliverWebhookDelivery: [
      "POST /orgs/{org}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
    ],
    removeMember: ["DELETE /orgs/{org}/members/{username}"],
    removeMembershipForUser: ["DELETE /orgs/{org}/memberships/{username}"],
    removeOutsideCollaborator: [
      "DELETE /orgs/{org}/outside_collaborators/{username}"
    ],
    removePublicMembershipForAuthenticatedUser: [
      "DELETE /orgs/{org}/public_members/{username}"
    ],
    removeSecurityManagerTeam: [
      "DELETE /orgs/{org}/security-managers/teams/{team_slug}",
      {},
      {
        deprecated: "octokit.rest.orgs.removeSecurityManagerTeam() is deprecated, see https://docs.github.com/rest/orgs/security-managers#remove-a-security-manager-team"
      }
    ],
    reviewPatGrantRequest: [
      "POST /orgs/{org}/personal-access-token-requests/{pat_request_id}"
    ],
    reviewPatGrantRequestsInBulk: [
      "POST /orgs/{org}/personal-access-token-requests"
    ],
    revokeAllOrgRolesTeam: [
      "DELETE /orgs/{org}/organization-roles/teams/{team_slug}"
    ],
    revokeAllOrgRolesUser: [
      "DELETE /orgs/{org}/organization-roles/users/{username}"
    ],
    revokeOrgRoleTeam: [
      "DELETE /orgs/{org}/organization-roles/teams/{team_slug}/{role_id}"
    ],
    revokeOrgRoleUser: [
      "DELETE /orgs/{org}/organization-roles/users/{username}/{role_id}"
    ],
    setImmutableReleasesSettings: [
      "PUT /orgs/{org}/settings/immutable-releases"
    ],
    setImmutableReleasesSettingsRepositories: [
      "PUT /orgs/{org}/settings/immutable-releases/repositories"
    ],
    setMembershipForUser: ["PUT /orgs/{org}/memberships/{username}"],
    setPublicMembershipForAuthenticatedUser: [
      "PUT /orgs/{org}/public_members/{username}"
    ],
    unblockUser: ["DELETE /orgs/{org}/blocks/{username}"],
    update: ["PATCH /orgs/{org}"],
    updateIssueType: ["PUT /orgs/{org}/issue-types/{issue_type_id}"],
    updateMembershipForAuthenticatedUser: [
      "PATCH /user/memberships/orgs/{org}"
    ],
    updatePatAccess: ["POST /orgs/{org}/personal-access-tokens/{pat_id}"],
    updatePatAccesses: ["POST /orgs/{org}/personal-access-tokens"],
    updateWebhook: ["PATCH /orgs/{org}/hooks/{hook_id}"],
    updateWebhookConfigForOrg: ["PATCH /orgs/{org}/hooks/{hook_id}/config"]
  },
  packages: {
    deletePackageForAuthenticatedUser: [
      "DELETE /user/packages/{package_type}/{package_name}"
    ],
    deletePackageForOrg: [
      "DELETE /orgs/{org}/packages/{package_type}/{package_name}"
    ],
    deletePackageForUser: [
      "DELETE /users/{username}/packages/{package_type}/{package_name}"
    ],
    deletePackageVersionForAuthenticatedUser: [
      "DELETE /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    deletePackageVersionForOrg: [
      "DELETE /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    deletePackageVersionForUser: [
      "DELETE /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getAllPackageVersionsForAPackageOwnedByAnOrg: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions",
      {},
      { renamed: ["packages", "getAllPackageVersionsForPackageOwnedByOrg"] }
    ],
    getAllPackageVersionsForAPackageOwnedByTheAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions",
      {},
      {
        renamed: [
          "packages",
          "getAllPackageVersionsForPackageOwnedByAuthenticatedUser"
        ]
      }
    ],
    getAllPackageVersionsForPackageOwnedByAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions"
    ],
    getAllPackageVersionsForPackageOwnedByOrg: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions"
    ],
    getAllPackageVersionsForPackageOwnedByUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}/versions"
    ],
    getPackageForAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}"
    ],
    getPackageForOrganization: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}"
    ],
    getPackageForUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}"
    ],
    getPackageVersionForAuthenticatedUser: [
      "GET /user/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getPackageVersionForOrganization: [
      "GET /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    getPackageVersionForUser: [
      "GET /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}"
    ],
    listDockerMigrationConflictingPackagesForAuthenticatedUser: [
      "GET /user/docker/conflicts"
    ],
    listDockerMigrationConflictingPackagesForOrganization: [
      "GET /orgs/{org}/docker/conflicts"
    ],
    listDockerMigrationConflictingPackagesForUser: [
      "GET /users/{username}/docker/conflicts"
    ],
    listPackagesForAuthenticatedUser: ["GET /user/packages"],
    listPackagesForOrganization: ["GET /orgs/{org}/packages"],
    listPackagesForUser: ["GET /users/{username}/packages"],
    restorePackageForAuthenticatedUser: [
      "POST /user/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageForOrg: [
      "POST /orgs/{org}/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageForUser: [
      "POST /users/{username}/packages/{package_type}/{package_name}/restore{?token}"
    ],
    restorePackageVersionForAuthenticatedUser: [
      "POST /user/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ],
    restorePackageVersionForOrg: [
      "POST /orgs/{org}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ],
    restorePackageVersionForUser: [
      "POST /users/{username}/packages/{package_type}/{package_name}/versions/{package_version_id}/restore"
    ]
  },
  privateRegistries: {
    createOrgPrivateRegistry: ["POST /orgs/{org}/private-registries"],
    deleteOrgPrivateRegistry: [
      "DELETE /orgs/{org}/private-registries/{secret_name}"
    ],
    getOrgPrivateRegistry: ["GET /orgs/{org}/private-registries/{secret_name}"],
    getOrgPublicKey: ["GET /orgs/{org}/private-registries/public-key"],
    listOrgPrivateRegistries: ["GET /orgs/{org}/private-registries"],
    updateOrgPrivateRegistry: [
      "PATCH /orgs/{org}/private-registries/{secret_name}"
    ]
  },
  projects: {
    addItemForOrg: ["POST /orgs/{org}/projectsV2/{project_number}/items"],
    addItemForUser: [
      "POST /users/{username}/projectsV2/{project_number}/items"
    ],
    deleteItemForOrg: [
      "DELETE /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
    ],
    deleteItemForUser: [
      "DELETE /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ],
    getFieldForOrg: [
      "GET /orgs/{org}/projectsV2/{project_number}/fields/{field_id}"
    ],
    getFieldForUser: [
      "GET /users/{username}/projectsV2/{project_number}/fields/{field_id}"
    ],
    getForOrg: ["GET /orgs/{org}/projectsV2/{project_number}"],
    getForUser: ["GET /users/{username}/projectsV2/{project_number}"],
    getOrgItem: ["GET /orgs/{org}/projectsV2/{project_number}/items/{item_id}"],
    getUserItem: [
      "GET /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ],
    listFieldsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/fields"],
    listFieldsForUser: [
      "GET /users/{username}/projectsV2/{project_number}/fields"
    ],
    listForOrg: ["GET /orgs/{org}/projectsV2"],
    listForUser: ["GET /users/{username}/projectsV2"],
    listItemsForOrg: ["GET /orgs/{org}/projectsV2/{project_number}/items"],
    listItemsForUser: [
      "GET /users/{username}/projectsV2/{project_number}/items"
    ],
    updateItemForOrg: [
      "PATCH /orgs/{org}/projectsV2/{project_number}/items/{item_id}"
    ],
    updateItemForUser: [
      "PATCH /users/{username}/projectsV2/{project_number}/items/{item_id}"
    ]
  },
  pulls: {
    checkIfMerged: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
    create: ["POST /repos/{owner}/{repo}/pulls"],
    createReplyForReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies"
    ],
    createReview: ["POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
    createReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/comments"
    ],
    deletePendingReview: [
      "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    deleteReviewComment: [
      "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}"
    ],
    dismissReview: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals"
    ],
    get: ["GET /repos/{owner}/{repo}/pulls/{pull_number}"],
    getReview: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    getReviewComment: ["GET /repos/{owner}/{repo}/pulls/comments/{comment_id}"],
    list: ["GET /repos/{owner}/{repo}/pulls"],
    listCommentsForReview: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments"
    ],
    listCommits: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"],
    listFiles: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/files"],
    listRequestedReviewers: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    listReviewComments: [
      "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments"
    ],
    listReviewCommentsForRepo: ["GET /repos/{owner}/{repo}/pulls/comments"],
    listReviews: ["GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews"],
    merge: ["PUT /repos/{owner}/{repo}/pulls/{pull_number}/merge"],
    removeRequestedReviewers: [
      "DELETE /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    requestReviewers: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers"
    ],
    submitReview: [
      "POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/events"
    ],
    update: ["PATCH /repos/{owner}/{repo}/pulls/{pull_number}"],
    updateBranch: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/update-branch"
    ],
    updateReview: [
      "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}"
    ],
    updateReviewComment: [
      "PATCH /repos/{owner}/{repo}/pulls/comments/{comment_id}"
    ]
  },
  rateLimit: { get: ["GET /rate_limit"] },
  reactions: {
    createForCommitComment: [
      "POST /repos/{owner}/{repo}/comments/{comment_id}/reactions"
    ],
    createForIssue: [
      "POST /repos/{owner}/{repo}/issues/{issue_number}/reactions"
    ],
    createForIssueComment: [
      "POST /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
    ],
    createForPullRequestReviewComment: [
      "POST /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
    ],
    createForRelease: [
      "POST /repos/{owner}/{repo}/releases/{release_id}/reactions"
    ],
    createForTeamDiscussionCommentInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
    ],
    createForTeamDiscussionInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
    ],
    deleteForCommitComment: [
      "DELETE /repos/{owner}/{repo}/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForIssue: [
      "DELETE /repos/{owner}/{repo}/issues/{issue_number}/reactions/{reaction_id}"
    ],
    deleteForIssueComment: [
      "DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForPullRequestComment: [
      "DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions/{reaction_id}"
    ],
    deleteForRelease: [
      "DELETE /repos/{owner}/{repo}/releases/{release_id}/reactions/{reaction_id}"
    ],
    deleteForTeamDiscussion: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions/{reaction_id}"
    ],
    deleteForTeamDiscussionComment: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions/{reaction_id}"
    ],
    listForCommitComment: [
      "GET /repos/{owner}/{repo}/comments/{comment_id}/reactions"
    ],
    listForIssue: ["GET /repos/{owner}/{repo}/issues/{issue_number}/reactions"],
    listForIssueComment: [
      "GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions"
    ],
    listForPullRequestReviewComment: [
      "GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions"
    ],
    listForRelease: [
      "GET /repos/{owner}/{repo}/releases/{release_id}/reactions"
    ],
    listForTeamDiscussionCommentInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions"
    ],
    listForTeamDiscussionInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions"
    ]
  },
  repos: {
    acceptInvitation: [
      "PATCH /user/repository_invitations/{invitation_id}",
      {},
      { renamed: ["repos", "acceptInvitationForAuthenticatedUser"] }
    ],
    acceptInvitationForAuthenticatedUser: [
      "PATCH /user/repository_invitations/{invitation_id}"
    ],
    addAppAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    addCollaborator: ["PUT /repos/{owner}/{repo}/collaborators/{username}"],
    addStatusCheckContexts: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    addTeamAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    addUserAccessRestrictions: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    cancelPagesDeployment: [
      "POST /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}/cancel"
    ],
    checkAutomatedSecurityFixes: [
      "GET /repos/{owner}/{repo}/automated-security-fixes"
    ],
    checkCollaborator: ["GET /repos/{owner}/{repo}/collaborators/{username}"],
    checkImmutableReleases: ["GET /repos/{owner}/{repo}/immutable-releases"],
    checkPrivateVulnerabilityReporting: [
      "GET /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    checkVulnerabilityAlerts: [
      "GET /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    codeownersErrors: ["GET /repos/{owner}/{repo}/codeowners/errors"],
    compareCommits: ["GET /repos/{owner}/{repo}/compare/{base}...{head}"],
    compareCommitsWithBasehead: [
      "GET /repos/{owner}/{repo}/compare/{basehead}"
    ],
    createAttestation: ["POST /repos/{owner}/{repo}/attestations"],
    createAutolink: ["POST /repos/{owner}/{repo}/autolinks"],
    createCommitComment: [
      "POST /repos/{owner}/{repo}/commits/{commit_sha}/comments"
    ],
    createCommitSignatureProtection: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    createCommitStatus: ["POST /repos/{owner}/{repo}/statuses/{sha}"],
    createDeployKey: ["POST /repos/{owner}/{repo}/keys"],
    createDeployment: ["POST /repos/{owner}/{repo}/deployments"],
    createDeploymentBranchPolicy: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
    ],
    createDeploymentProtectionRule: [
      "POST /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
    ],
    createDeploymentStatus: [
      "POST /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
    ],
    createDispatchEvent: ["POST /repos/{owner}/{repo}/dispatches"],
    createForAuthenticatedUser: ["POST /user/repos"],
    createFork: ["POST /repos/{owner}/{repo}/forks"],
    createInOrg: ["POST /orgs/{org}/repos"],
    createOrUpdateEnvironment: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    createOrUpdateFileContents: ["PUT /repos/{owner}/{repo}/contents/{path}"],
    createOrgRuleset: ["POST /orgs/{org}/rulesets"],
    createPagesDeployment: ["POST /repos/{owner}/{repo}/pages/deployments"],
    createPagesSite: ["POST /repos/{owner}/{repo}/pages"],
    createRelease: ["POST /repos/{owner}/{repo}/releases"],
    createRepoRuleset: ["POST /repos/{owner}/{repo}/rulesets"],
    createUsingTemplate: [
      "POST /repos/{template_owner}/{template_repo}/generate"
    ],
    createWebhook: ["POST /repos/{owner}/{repo}/hooks"],
    customPropertiesForReposCreateOrUpdateRepositoryValues: [
      "PATCH /repos/{owner}/{repo}/properties/values"
    ],
    customPropertiesForReposGetRepositoryValues: [
      "GET /repos/{owner}/{repo}/properties/values"
    ],
    declineInvitation: [
      "DELETE /user/repository_invitations/{invitation_id}",
      {},
      { renamed: ["repos", "declineInvitationForAuthenticatedUser"] }
    ],
    declineInvitationForAuthenticatedUser: [
      "DELETE /user/repository_invitations/{invitation_id}"
    ],
    delete: ["DELETE /repos/{owner}/{repo}"],
    deleteAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
    ],
    deleteAdminBranchProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    deleteAnEnvironment: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    deleteAutolink: ["DELETE /repos/{owner}/{repo}/autolinks/{autolink_id}"],
    deleteBranchProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    deleteCommitComment: ["DELETE /repos/{owner}/{repo}/comments/{comment_id}"],
    deleteCommitSignatureProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    deleteDeployKey: ["DELETE /repos/{owner}/{repo}/keys/{key_id}"],
    deleteDeployment: [
      "DELETE /repos/{owner}/{repo}/deployments/{deployment_id}"
    ],
    deleteDeploymentBranchPolicy: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    deleteFile: ["DELETE /repos/{owner}/{repo}/contents/{path}"],
    deleteInvitation: [
      "DELETE /repos/{owner}/{repo}/invitations/{invitation_id}"
    ],
    deleteOrgRuleset: ["DELETE /orgs/{org}/rulesets/{ruleset_id}"],
    deletePagesSite: ["DELETE /repos/{owner}/{repo}/pages"],
    deletePullRequestReviewProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    deleteRelease: ["DELETE /repos/{owner}/{repo}/releases/{release_id}"],
    deleteReleaseAsset: [
      "DELETE /repos/{owner}/{repo}/releases/assets/{asset_id}"
    ],
    deleteRepoRuleset: ["DELETE /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    deleteWebhook: ["DELETE /repos/{owner}/{repo}/hooks/{hook_id}"],
    disableAutomatedSecurityFixes: [
      "DELETE /repos/{owner}/{repo}/automated-security-fixes"
    ],
    disableDeploymentProtectionRule: [
      "DELETE /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
    ],
    disableImmutableReleases: [
      "DELETE /repos/{owner}/{repo}/immutable-releases"
    ],
    disablePrivateVulnerabilityReporting: [
      "DELETE /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    disableVulnerabilityAlerts: [
      "DELETE /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    downloadArchive: [
      "GET /repos/{owner}/{repo}/zipball/{ref}",
      {},
      { renamed: ["repos", "downloadZipballArchive"] }
    ],
    downloadTarballArchive: ["GET /repos/{owner}/{repo}/tarball/{ref}"],
    downloadZipballArchive: ["GET /repos/{owner}/{repo}/zipball/{ref}"],
    enableAutomatedSecurityFixes: [
      "PUT /repos/{owner}/{repo}/automated-security-fixes"
    ],
    enableImmutableReleases: ["PUT /repos/{owner}/{repo}/immutable-releases"],
    enablePrivateVulnerabilityReporting: [
      "PUT /repos/{owner}/{repo}/private-vulnerability-reporting"
    ],
    enableVulnerabilityAlerts: [
      "PUT /repos/{owner}/{repo}/vulnerability-alerts"
    ],
    generateReleaseNotes: [
      "POST /repos/{owner}/{repo}/releases/generate-notes"
    ],
    get: ["GET /repos/{owner}/{repo}"],
    getAccessRestrictions: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions"
    ],
    getAdminBranchProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    getAllDeploymentProtectionRules: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules"
    ],
    getAllEnvironments: ["GET /repos/{owner}/{repo}/environments"],
    getAllStatusCheckContexts: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts"
    ],
    getAllTopics: ["GET /repos/{owner}/{repo}/topics"],
    getAppsWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps"
    ],
    getAutolink: ["GET /repos/{owner}/{repo}/autolinks/{autolink_id}"],
    getBranch: ["GET /repos/{owner}/{repo}/branches/{branch}"],
    getBranchProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    getBranchRules: ["GET /repos/{owner}/{repo}/rules/branches/{branch}"],
    getClones: ["GET /repos/{owner}/{repo}/traffic/clones"],
    getCodeFrequencyStats: ["GET /repos/{owner}/{repo}/stats/code_frequency"],
    getCollaboratorPermissionLevel: [
      "GET /repos/{owner}/{repo}/collaborators/{username}/permission"
    ],
    getCombinedStatusForRef: ["GET /repos/{owner}/{repo}/commits/{ref}/status"],
    getCommit: ["GET /repos/{owner}/{repo}/commits/{ref}"],
    getCommitActivityStats: ["GET /repos/{owner}/{repo}/stats/commit_activity"],
    getCommitComment: ["GET /repos/{owner}/{repo}/comments/{comment_id}"],
    getCommitSignatureProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_signatures"
    ],
    getCommunityProfileMetrics: ["GET /repos/{owner}/{repo}/community/profile"],
    getContent: ["GET /repos/{owner}/{repo}/contents/{path}"],
    getContributorsStats: ["GET /repos/{owner}/{repo}/stats/contributors"],
    getCustomDeploymentProtectionRule: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/{protection_rule_id}"
    ],
    getDeployKey: ["GET /repos/{owner}/{repo}/keys/{key_id}"],
    getDeployment: ["GET /repos/{owner}/{repo}/deployments/{deployment_id}"],
    getDeploymentBranchPolicy: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    getDeploymentStatus: [
      "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses/{status_id}"
    ],
    getEnvironment: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}"
    ],
    getLatestPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/latest"],
    getLatestRelease: ["GET /repos/{owner}/{repo}/releases/latest"],
    getOrgRuleSuite: ["GET /orgs/{org}/rulesets/rule-suites/{rule_suite_id}"],
    getOrgRuleSuites: ["GET /orgs/{org}/rulesets/rule-suites"],
    getOrgRuleset: ["GET /orgs/{org}/rulesets/{ruleset_id}"],
    getOrgRulesets: ["GET /orgs/{org}/rulesets"],
    getPages: ["GET /repos/{owner}/{repo}/pages"],
    getPagesBuild: ["GET /repos/{owner}/{repo}/pages/builds/{build_id}"],
    getPagesDeployment: [
      "GET /repos/{owner}/{repo}/pages/deployments/{pages_deployment_id}"
    ],
    getPagesHealthCheck: ["GET /repos/{owner}/{repo}/pages/health"],
    getParticipationStats: ["GET /repos/{owner}/{repo}/stats/participation"],
    getPullRequestReviewProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    getPunchCardStats: ["GET /repos/{owner}/{repo}/stats/punch_card"],
    getReadme: ["GET /repos/{owner}/{repo}/readme"],
    getReadmeInDirectory: ["GET /repos/{owner}/{repo}/readme/{dir}"],
    getRelease: ["GET /repos/{owner}/{repo}/releases/{release_id}"],
    getReleaseAsset: ["GET /repos/{owner}/{repo}/releases/assets/{asset_id}"],
    getReleaseByTag: ["GET /repos/{owner}/{repo}/releases/tags/{tag}"],
    getRepoRuleSuite: [
      "GET /repos/{owner}/{repo}/rulesets/rule-suites/{rule_suite_id}"
    ],
    getRepoRuleSuites: ["GET /repos/{owner}/{repo}/rulesets/rule-suites"],
    getRepoRuleset: ["GET /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    getRepoRulesetHistory: [
      "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history"
    ],
    getRepoRulesetVersion: [
      "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history/{version_id}"
    ],
    getRepoRulesets: ["GET /repos/{owner}/{repo}/rulesets"],
    getStatusChecksProtection: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    getTeamsWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams"
    ],
    getTopPaths: ["GET /repos/{owner}/{repo}/traffic/popular/paths"],
    getTopReferrers: ["GET /repos/{owner}/{repo}/traffic/popular/referrers"],
    getUsersWithAccessToProtectedBranch: [
      "GET /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users"
    ],
    getViews: ["GET /repos/{owner}/{repo}/traffic/views"],
    getWebhook: ["GET /repos/{owner}/{repo}/hooks/{hook_id}"],
    getWebhookConfigForRepo: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/config"
    ],
    getWebhookDelivery: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}"
    ],
    listActivities: ["GET /repos/{owner}/{repo}/activity"],
    listAttestations: [
      "GET /repos/{owner}/{repo}/attestations/{subject_digest}"
    ],
    listAutolinks: ["GET /repos/{owner}/{repo}/autolinks"],
    listBranches: ["GET /repos/{owner}/{repo}/branches"],
    listBranchesForHeadCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/branches-where-head"
    ],
    listCollaborators: ["GET /repos/{owner}/{repo}/collaborators"],
    listCommentsForCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/comments"
    ],
    listCommitCommentsForRepo: ["GET /repos/{owner}/{repo}/comments"],
    listCommitStatusesForRef: [
      "GET /repos/{owner}/{repo}/commits/{ref}/statuses"
    ],
    listCommits: ["GET /repos/{owner}/{repo}/commits"],
    listContributors: ["GET /repos/{owner}/{repo}/contributors"],
    listCustomDeploymentRuleIntegrations: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps"
    ],
    listDeployKeys: ["GET /repos/{owner}/{repo}/keys"],
    listDeploymentBranchPolicies: [
      "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies"
    ],
    listDeploymentStatuses: [
      "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses"
    ],
    listDeployments: ["GET /repos/{owner}/{repo}/deployments"],
    listForAuthenticatedUser: ["GET /user/repos"],
    listForOrg: ["GET /orgs/{org}/repos"],
    listForUser: ["GET /users/{username}/repos"],
    listForks: ["GET /repos/{owner}/{repo}/forks"],
    listInvitations: ["GET /repos/{owner}/{repo}/invitations"],
    listInvitationsForAuthenticatedUser: ["GET /user/repository_invitations"],
    listLanguages: ["GET /repos/{owner}/{repo}/languages"],
    listPagesBuilds: ["GET /repos/{owner}/{repo}/pages/builds"],
    listPublic: ["GET /repositories"],
    listPullRequestsAssociatedWithCommit: [
      "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls"
    ],
    listReleaseAssets: [
      "GET /repos/{owner}/{repo}/releases/{release_id}/assets"
    ],
    listReleases: ["GET /repos/{owner}/{repo}/releases"],
    listTags: ["GET /repos/{owner}/{repo}/tags"],
    listTeams: ["GET /repos/{owner}/{repo}/teams"],
    listWebhookDeliveries: [
      "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries"
    ],
    listWebhooks: ["GET /repos/{owner}/{repo}/hooks"],
    merge: ["POST /repos/{owner}/{repo}/merges"],
    mergeUpstream: ["POST /repos/{owner}/{repo}/merge-upstream"],
    pingWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/pings"],
    redeliverWebhookDelivery: [
      "POST /repos/{owner}/{repo}/hooks/{hook_id}/deliveries/{delivery_id}/attempts"
    ],
    removeAppAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    removeCollaborator: [
      "DELETE /repos/{owner}/{repo}/collaborators/{username}"
    ],
    removeStatusCheckContexts: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    removeStatusCheckProtection: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    removeTeamAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    removeUserAccessRestrictions: [
      "DELETE /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    renameBranch: ["POST /repos/{owner}/{repo}/branches/{branch}/rename"],
    replaceAllTopics: ["PUT /repos/{owner}/{repo}/topics"],
    requestPagesBuild: ["POST /repos/{owner}/{repo}/pages/builds"],
    setAdminBranchProtection: [
      "POST /repos/{owner}/{repo}/branches/{branch}/protection/enforce_admins"
    ],
    setAppAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/apps",
      {},
      { mapToData: "apps" }
    ],
    setStatusCheckContexts: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks/contexts",
      {},
      { mapToData: "contexts" }
    ],
    setTeamAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/teams",
      {},
      { mapToData: "teams" }
    ],
    setUserAccessRestrictions: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection/restrictions/users",
      {},
      { mapToData: "users" }
    ],
    testPushWebhook: ["POST /repos/{owner}/{repo}/hooks/{hook_id}/tests"],
    transfer: ["POST /repos/{owner}/{repo}/transfer"],
    update: ["PATCH /repos/{owner}/{repo}"],
    updateBranchProtection: [
      "PUT /repos/{owner}/{repo}/branches/{branch}/protection"
    ],
    updateCommitComment: ["PATCH /repos/{owner}/{repo}/comments/{comment_id}"],
    updateDeploymentBranchPolicy: [
      "PUT /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies/{branch_policy_id}"
    ],
    updateInformationAboutPagesSite: ["PUT /repos/{owner}/{repo}/pages"],
    updateInvitation: [
      "PATCH /repos/{owner}/{repo}/invitations/{invitation_id}"
    ],
    updateOrgRuleset: ["PUT /orgs/{org}/rulesets/{ruleset_id}"],
    updatePullRequestReviewProtection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_pull_request_reviews"
    ],
    updateRelease: ["PATCH /repos/{owner}/{repo}/releases/{release_id}"],
    updateReleaseAsset: [
      "PATCH /repos/{owner}/{repo}/releases/assets/{asset_id}"
    ],
    updateRepoRuleset: ["PUT /repos/{owner}/{repo}/rulesets/{ruleset_id}"],
    updateStatusCheckPotection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks",
      {},
      { renamed: ["repos", "updateStatusCheckProtection"] }
    ],
    updateStatusCheckProtection: [
      "PATCH /repos/{owner}/{repo}/branches/{branch}/protection/required_status_checks"
    ],
    updateWebhook: ["PATCH /repos/{owner}/{repo}/hooks/{hook_id}"],
    updateWebhookConfigForRepo: [
      "PATCH /repos/{owner}/{repo}/hooks/{hook_id}/config"
    ],
    uploadReleaseAsset: [
      "POST /repos/{owner}/{repo}/releases/{release_id}/assets{?name,label}",
      { baseUrl: "https://uploads.github.com" }
    ]
  },
  search: {
    code: ["GET /search/code"],
    commits: ["GET /search/commits"],
    issuesAndPullRequests: ["GET /search/issues"],
    labels: ["GET /search/labels"],
    repos: ["GET /search/repositories"],
    topics: ["GET /search/topics"],
    users: ["GET /search/users"]
  },
  secretScanning: {
    createPushProtectionBypass: [
      "POST /repos/{owner}/{repo}/secret-scanning/push-protection-bypasses"
    ],
    getAlert: [
      "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
    ],
    getScanHistory: ["GET /repos/{owner}/{repo}/secret-scanning/scan-history"],
    listAlertsForOrg: ["GET /orgs/{org}/secret-scanning/alerts"],
    listAlertsForRepo: ["GET /repos/{owner}/{repo}/secret-scanning/alerts"],
    listLocationsForAlert: [
      "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations"
    ],
    listOrgPatternConfigs: [
      "GET /orgs/{org}/secret-scanning/pattern-configurations"
    ],
    updateAlert: [
      "PATCH /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}"
    ],
    updateOrgPatternConfigs: [
      "PATCH /orgs/{org}/secret-scanning/pattern-configurations"
    ]
  },
  securityAdvisories: {
    createFork: [
      "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/forks"
    ],
    createPrivateVulnerabilityReport: [
      "POST /repos/{owner}/{repo}/security-advisories/reports"
    ],
    createRepositoryAdvisory: [
      "POST /repos/{owner}/{repo}/security-advisories"
    ],
    createRepositoryAdvisoryCveRequest: [
      "POST /repos/{owner}/{repo}/security-advisories/{ghsa_id}/cve"
    ],
    getGlobalAdvisory: ["GET /advisories/{ghsa_id}"],
    getRepositoryAdvisory: [
      "GET /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
    ],
    listGlobalAdvisories: ["GET /advisories"],
    listOrgRepositoryAdvisories: ["GET /orgs/{org}/security-advisories"],
    listRepositoryAdvisories: ["GET /repos/{owner}/{repo}/security-advisories"],
    updateRepositoryAdvisory: [
      "PATCH /repos/{owner}/{repo}/security-advisories/{ghsa_id}"
    ]
  },
  teams: {
    addOrUpdateMembershipForUserInOrg: [
      "PUT /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    addOrUpdateRepoPermissionsInOrg: [
      "PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    checkPermissionsForRepoInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    create: ["POST /orgs/{org}/teams"],
    createDiscussionCommentInOrg: [
      "POST /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
    ],
    createDiscussionInOrg: ["POST /orgs/{org}/teams/{team_slug}/discussions"],
    deleteDiscussionCommentInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    deleteDiscussionInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    deleteInOrg: ["DELETE /orgs/{org}/teams/{team_slug}"],
    getByName: ["GET /orgs/{org}/teams/{team_slug}"],
    getDiscussionCommentInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    getDiscussionInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    getMembershipForUserInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    list: ["GET /orgs/{org}/teams"],
    listChildInOrg: ["GET /orgs/{org}/teams/{team_slug}/teams"],
    listDiscussionCommentsInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments"
    ],
    listDiscussionsInOrg: ["GET /orgs/{org}/teams/{team_slug}/discussions"],
    listForAuthenticatedUser: ["GET /user/teams"],
    listMembersInOrg: ["GET /orgs/{org}/teams/{team_slug}/members"],
    listPendingInvitationsInOrg: [
      "GET /orgs/{org}/teams/{team_slug}/invitations"
    ],
    listReposInOrg: ["GET /orgs/{org}/teams/{team_slug}/repos"],
    removeMembershipForUserInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/memberships/{username}"
    ],
    removeRepoInOrg: [
      "DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}"
    ],
    updateDiscussionCommentInOrg: [
      "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}"
    ],
    updateDiscussionInOrg: [
      "PATCH /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}"
    ],
    updateInOrg: ["PATCH /orgs/{org}/teams/{team_slug}"]
  },
  users: {
    addEmailForAuthenticated: [
      "POST /user/emails",
      {},
      { renamed: ["users", "addEmailForAuthenticatedUser"] }
    ],
    addEmailForAuthenticatedUser: ["POST /user/emails"],
    addSocialAccountForAuthenticatedUser: ["POST /user/social_accounts"],
    block: ["PUT /user/blocks/{username}"],
    checkBlocked: ["GET /user/blocks/{username}"],
    checkFollowingForUser: ["GET /users/{username}/following/{target_user}"],
    checkPersonIsFollowedByAuthenticated: ["GET /user/following/{username}"],
    createGpgKeyForAuthenticated: [
      "POST /user/gpg_keys",
      {},
      { renamed: ["users", "createGpgKeyForAuthenticatedUser"] }
    ],
    createGpgKeyForAuthenticatedUser: ["POST /user/gpg_keys"],
    createPublicSshKeyForAuthenticated: [
      "POST /user/keys",
      {},
      { renamed: ["users", "createPublicSshKeyForAuthenticatedUser"] }
    ],
    createPublicSshKeyForAuthenticatedUser: ["POST /user/keys"],
    createSshSigningKeyForAuthenticatedUser: ["POST /user/ssh_signing_keys"],
    deleteAttestationsBulk: [
      "POST /users/{username}/attestations/delete-request"
    ],
    deleteAttestationsById: [
      "DELETE /users/{username}/attestations/{attestation_id}"
    ],
    deleteAttestationsBySubjectDigest: [
      "DELETE /users/{username}/attestations/digest/{subject_digest}"
    ],
    deleteEmailForAuthenticated: [
      "DELETE /user/emails",
      {},
      { renamed: ["users", "deleteEmailForAuthenticatedUser"] }
    ],
    deleteEmailForAuthenticatedUser: ["DELETE /user/emails"],
    deleteGpgKeyForAuthenticated: [
      "DELETE /user/gpg_keys/{gpg_key_id}",
      {},
      { renamed: ["users", "deleteGpgKeyForAuthenticatedUser"] }
    ],
    deleteGpgKeyForAuthenticatedUser: ["DELETE /user/gpg_keys/{gpg_key_id}"],
    deletePublicSshKeyForAuthenticated: [
      "DELETE /user/keys/{key_id}",
      {},
      { renamed: ["users", "deletePublicSshKeyForAuthenticatedUser"] }
    ],
    deletePublicSshKeyForAuthenticatedUser: ["DELETE /user/keys/{key_id}"],
    deleteSocialAccountForAuthenticatedUser: ["DELETE /user/social_accounts"],
    deleteSshSigningKeyForAuthenticatedUser: [
      "DELETE /user/ssh_signing_keys/{ssh_signing_key_id}"
    ],
    follow: ["PUT /user/following/{username}"],
    getAuthenticated: ["GET /user"],
    getById: ["GET /user/{account_id}"],
    getByUsername: ["GET /users/{username}"],
    getContextForUser: ["GET /users/{username}/hovercard"],
    getGpgKeyForAuthenticated: [
      "GET /user/gpg_keys/{gpg_key_id}",
      {},
      { renamed: ["users", "getGpgKeyForAuthenticatedUser"] }
    ],
    getGpgKeyForAuthenticatedUser: ["GET /user/gpg_keys/{gpg_key_id}"],
    getPublicSshKeyForAuthenticated: [
      "GET /user/keys/{key_id}",
      {},
      { renamed: ["users", "getPublicSshKeyForAuthenticatedUser"] }
    ],
    getPublicSshKeyForAuthenticatedUser: ["GET /user/keys/{key_id}"],
    getSshSigningKeyForAuthenticatedUser: [
      "GET /user/ssh_signing_keys/{ssh_signing_key_id}"
    ],
    list: ["GET /users"],
    listAttestations: ["GET /users/{username}/attestations/{subject_digest}"],
    listAttestationsBulk: [
      "POST /users/{username}/attestations/bulk-list{?per_page,before,after}"
    ],
    listBlockedByAuthenticated: [
      "GET /user/blocks",
      {},
      { renamed: ["users", "listBlockedByAuthenticatedUser"] }
    ],
    listBlockedByAuthenticatedUser: ["GET /user/blocks"],
    listEmailsForAuthenticated: [
      "GET /user/emails",
      {},
      { renamed: ["users", "listEmailsForAuthenticatedUser"] }
    ],
    listEmailsForAuthenticatedUser: ["GET /user/emails"],
    listFollowedByAuthenticated: [
      "GET /user/following",
      {},
      { renamed: ["users", "listFollowedByAuthenticatedUser"] }
    ],
    listFollowedByAuthenticatedUser: ["GET /user/following"],
    listFollowersForAuthenticatedUser: ["GET /user/followers"],
    listFollowersForUser: ["GET /users/{username}/followers"],
    listFollowingForUser: ["GET /users/{username}/following"],
    listGpgKeysForAuthenticated: [
      "GET /user/gpg_keys",
      {},
      { renamed: ["users", "listGpgKeysForAuthenticatedUser"] }
    ],
    listGpgKeysForAuthenticatedUser: ["GET /user/gpg_keys"],
    listGpgKeysForUser: ["GET /users/{username}/gpg_keys"],
    listPublicEmailsForAuthenticated: [
      "GET /user/public_emails",
      {},
      { renamed: ["users", "listPublicEmailsForAuthenticatedUser"] }
    ],
    listPublicEmailsForAuthenticatedUser: ["GET /user/public_emails"],
    listPublicKeysForUser: ["GET /users/{username}/keys"],
    listPublicSshKeysForAuthenticated: [
      "GET /user/keys",
      {},
      { renamed: ["users", "listPublicSshKeysForAuthenticatedUser"] }
    ],
    listPublicSshKeysForAuthenticatedUser: ["GET /user/keys"],
    listSocialAccountsForAuthenticatedUser: ["GET /user/social_accounts"],
    listSocialAccountsForUser: ["GET /users/{username}/social_accounts"],
    listSshSigningKeysForAuthenticatedUser: ["GET /user/ssh_signing_keys"],
    listSshSigningKeysForUser: ["GET /users/{username}/ssh_signing_keys"],
    setPrimaryEmailVisibilityForAuthenticated: [
      "PATCH /user/email/visibility",
      {},
      { renamed: ["users", "setPrimaryEmailVisibilityForAuthenticatedUser"] }
    ],
    setPrimaryEmailVisibilityForAuthenticatedUser: [
      "PATCH /user/email/visibility"
    ],
    unblock: ["DELETE /user/blocks/{username}"],
    unfollow: ["DELETE /user/following/{username}"],
    updateAuthenticated: ["PATCH /user"]
  }
};
var endpoints_default = Endpoints;

//# sourceMappingURL=endpoints.js.map

;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/endpoints-to-methods.js

const endpointMethodsMap = /* @__PURE__ */ new Map();
for (const [scope, endpoints] of Object.entries(endpoints_default)) {
  for (const [methodName, endpoint] of Object.entries(endpoints)) {
    const [route, defaults, decorations] = endpoint;
    const [method, url] = route.split(/ /);
    const endpointDefaults = Object.assign(
      {
        method,
        url
      },
      defaults
    );
    if (!endpointMethodsMap.has(scope)) {
      endpointMethodsMap.set(scope, /* @__PURE__ */ new Map());
    }
    endpointMethodsMap.get(scope).set(methodName, {
      scope,
      methodName,
      endpointDefaults,
      decorations
    });
  }
}
const handler = {
  has({ scope }, methodName) {
    return endpointMethodsMap.get(scope).has(methodName);
  },
  getOwnPropertyDescriptor(target, methodName) {
    return {
      value: this.get(target, methodName),
      // ensures method is in the cache
      configurable: true,
      writable: true,
      enumerable: true
    };
  },
  defineProperty(target, methodName, descriptor) {
    Object.defineProperty(target.cache, methodName, descriptor);
    return true;
  },
  deleteProperty(target, methodName) {
    delete target.cache[methodName];
    return true;
  },
  ownKeys({ scope }) {
    return [...endpointMethodsMap.get(scope).keys()];
  },
  set(target, methodName, value) {
    return target.cache[methodName] = value;
  },
  get({ octokit, scope, cache }, methodName) {
    if (cache[methodName]) {
      return cache[methodName];
    }
    const method = endpointMethodsMap.get(scope).get(methodName);
    if (!method) {
      return void 0;
    }
    const { endpointDefaults, decorations } = method;
    if (decorations) {
      cache[methodName] = decorate(
        octokit,
        scope,
        methodName,
        endpointDefaults,
        decorations
      );
    } else {
      cache[methodName] = octokit.request.defaults(endpointDefaults);
    }
    return cache[methodName];
  }
};
function endpointsToMethods(octokit) {
  const newMethods = {};
  for (const scope of endpointMethodsMap.keys()) {
    newMethods[scope] = new Proxy({ octokit, scope, cache: {} }, handler);
  }
  return newMethods;
}
function decorate(octokit, scope, methodName, defaults, decorations) {
  const requestWithDefaults = octokit.request.defaults(defaults);
  function withDecorations(...args) {
    let options = requestWithDefaults.endpoint.merge(...args);
    if (decorations.mapToData) {
      options = Object.assign({}, options, {
        data: options[decorations.mapToData],
        [decorations.mapToData]: void 0
      });
      return requestWithDefaults(options);
    }
    if (decorations.renamed) {
      const [newScope, newMethodName] = decorations.renamed;
      octokit.log.warn(
        `octokit.${scope}.${methodName}() has been renamed to octokit.${newScope}.${newMethodName}()`
      );
    }
    if (decorations.deprecated) {
      octokit.log.warn(decorations.deprecated);
    }
    if (decorations.renamedParameters) {
      const options2 = requestWithDefaults.endpoint.merge(...args);
      for (const [name, alias] of Object.entries(
        decorations.renamedParameters
      )) {
        if (name in options2) {
          octokit.log.warn(
            `"${name}" parameter is deprecated for "octokit.${scope}.${methodName}()". Use "${alias}" instead`
          );
          if (!(alias in options2)) {
            options2[alias] = options2[name];
          }
          delete options2[name];
        }
      }
      return requestWithDefaults(options2);
    }
    return requestWithDefaults(...args);
  }
  return Object.assign(withDecorations, requestWithDefaults);
}

//# sourceMappingURL=endpoints-to-methods.js.map

;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/index.js


function restEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    rest: api
  };
}
restEndpointMethods.VERSION = dist_src_version_VERSION;
function legacyRestEndpointMethods(octokit) {
  const api = endpointsToMethods(octokit);
  return {
    ...api,
    rest: api
  };
}
legacyRestEndpointMethods.VERSION = dist_src_version_VERSION;

//# sourceMappingURL=index.js.map

;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-paginate-rest/dist-bundle/index.js
// pkg/dist-src/version.js
var plugin_paginate_rest_dist_bundle_VERSION = "0.0.0-development";

// pkg/dist-src/normalize-paginated-list-response.js
function normalizePaginatedListResponse(response) {
  if (!response.data) {
    return {
      ...response,
      data: []
    };
  }
  const responseNeedsNormalization = ("total_count" in response.data || "total_commits" in response.data) && !("url" in response.data);
  if (!responseNeedsNormalization) return response;
  const incompleteResults = response.data.incomplete_results;
  const repositorySelection = response.data.repository_selection;
  const totalCount = response.data.total_count;
  const totalCommits = response.data.total_commits;
  delete response.data.incomplete_results;
  delete response.data.repository_selection;
  delete response.data.total_count;
  delete response.data.total_commits;
  const namespaceKey = Object.keys(response.data)[0];
  const data = response.data[namespaceKey];
  response.data = data;
  if (typeof incompleteResults !== "undefined") {
    response.data.incomplete_results = incompleteResults;
  }
  if (typeof repositorySelection !== "undefined") {
    response.data.repository_selection = repositorySelection;
  }
  response.data.total_count = totalCount;
  response.data.total_commits = totalCommits;
  return response;
}

// pkg/dist-src/iterator.js
function iterator(octokit, route, parameters) {
  const options = typeof route === "function" ? route.endpoint(parameters) : octokit.request.endpoint(route, parameters);
  const requestMethod = typeof route === "function" ? route : octokit.request;
  const method = options.method;
  const headers = options.headers;
  let url = options.url;
  return {
    [Symbol.asyncIterator]: () => ({
      async next() {
        if (!url) return { done: true };
        try {
          const response = await requestMethod({ method, url, headers });
          const normalizedResponse = normalizePaginatedListResponse(response);
          url = ((normalizedResponse.headers.link || "").match(
            /<([^<>]+)>;\s*rel="next"/
          ) || [])[1];
          if (!url && "total_commits" in normalizedResponse.data) {
            const parsedUrl = new URL(normalizedResponse.url);
            const params = parsedUrl.searchParams;
            const page = parseInt(params.get("page") || "1", 10);
            const per_page = parseInt(params.get("per_page") || "250", 10);
            if (page * per_page < normalizedResponse.data.total_commits) {
              params.set("page", String(page + 1));
              url = parsedUrl.toString();
            }
          }
          return { value: normalizedResponse };
        } catch (error) {
          if (error.status !== 409) throw error;
          url = "";
          return {
            value: {
              status: 200,
              headers: {},
              data: []
            }
          };
        }
      }
    })
  };
}

// pkg/dist-src/paginate.js
function paginate(octokit, route, parameters, mapFn) {
  if (typeof parameters === "function") {
    mapFn = parameters;
    parameters = void 0;
  }
  return gather(
    octokit,
    [],
    iterator(octokit, route, parameters)[Symbol.asyncIterator](),
    mapFn
  );
}
function gather(octokit, results, iterator2, mapFn) {
  return iterator2.next().then((result) => {
    if (result.done) {
      return results;
    }
    let earlyExit = false;
    function done() {
      earlyExit = true;
    }
    results = results.concat(
      mapFn ? mapFn(result.value, done) : result.value.data
    );
    if (earlyExit) {
      return results;
    }
    return gather(octokit, results, iterator2, mapFn);
  });
}

// pkg/dist-src/compose-paginate.js
var composePaginateRest = Object.assign(paginate, {
  iterator
});

// pkg/dist-src/generated/paginating-endpoints.js
var paginatingEndpoints = (/* unused pure expression or super */ null && ([
  "GET /advisories",
  "GET /app/hook/deliveries",
  "GET /app/installation-requests",
  "GET /app/installations",
  "GET /assignments/{assignment_id}/accepted_assignments",
  "GET /classrooms",
  "GET /classrooms/{classroom_id}/assignments",
  "GET /enterprises/{enterprise}/code-security/configurations",
  "GET /enterprises/{enterprise}/code-security/configurations/{configuration_id}/repositories",
  "GET /enterprises/{enterprise}/dependabot/alerts",
  "GET /enterprises/{enterprise}/teams",
  "GET /enterprises/{enterprise}/teams/{enterprise-team}/memberships",
  "GET /enterprises/{enterprise}/teams/{enterprise-team}/organizations",
  "GET /events",
  "GET /gists",
  "GET /gists/public",
  "GET /gists/starred",
  "GET /gists/{gist_id}/comments",
  "GET /gists/{gist_id}/commits",
  "GET /gists/{gist_id}/forks",
  "GET /installation/repositories",
  "GET /issues",
  "GET /licenses",
  "GET /marketplace_listing/plans",
  "GET /marketplace_listing/plans/{plan_id}/accounts",
  "GET /marketplace_listing/stubbed/plans",
  "GET /marketplace_listing/stubbed/plans/{plan_id}/accounts",
  "GET /networks/{owner}/{repo}/events",
  "GET /notifications",
  "GET /organizations",
  "GET /organizations/{org}/dependabot/repository-access",
  "GET /orgs/{org}/actions/cache/usage-by-repository",
  "GET /orgs/{org}/actions/hosted-runners",
  "GET /orgs/{org}/actions/permissions/repositories",
  "GET /orgs/{org}/actions/permissions/self-hosted-runners/repositories",
  "GET /orgs/{org}/actions/runner-groups",
  "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/hosted-runners",
  "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/repositories",
  "GET /orgs/{org}/actions/runner-groups/{runner_group_id}/runners",
  "GET /orgs/{org}/actions/runners",
  "GET /orgs/{org}/actions/secrets",
  "GET /orgs/{org}/actions/secrets/{secret_name}/repositories",
  "GET /orgs/{org}/actions/variables",
  "GET /orgs/{org}/actions/variables/{name}/repositories",
  "GET /orgs/{org}/attestations/repositories",
  "GET /orgs/{org}/attestations/{subject_digest}",
  "GET /orgs/{org}/blocks",
  "GET /orgs/{org}/campaigns",
  "GET /orgs/{org}/code-scanning/alerts",
  "GET /orgs/{org}/code-security/configurations",
  "GET /orgs/{org}/code-security/configurations/{configuration_id}/repositories",
  "GET /orgs/{org}/codespaces",
  "GET /orgs/{org}/codespaces/secrets",
  "GET /orgs/{org}/codespaces/secrets/{secret_name}/repositories",
  "GET /orgs/{org}/copilot/billing/seats",
  "GET /orgs/{org}/copilot/metrics",
  "GET /orgs/{org}/dependabot/alerts",
  "GET /orgs/{org}/dependabot/secrets",
  "GET /orgs/{org}/dependabot/secrets/{secret_name}/repositories",
  "GET /orgs/{org}/events",
  "GET /orgs/{org}/failed_invitations",
  "GET /orgs/{org}/hooks",
  "GET /orgs/{org}/hooks/{hook_id}/deliveries",
  "GET /orgs/{org}/insights/api/route-stats/{actor_type}/{actor_id}",
  "GET /orgs/{org}/insights/api/subject-stats",
  "GET /orgs/{org}/insights/api/user-stats/{user_id}",
  "GET /orgs/{org}/installations",
  "GET /orgs/{org}/invitations",
  "GET /orgs/{org}/invitations/{invitation_id}/teams",
  "GET /orgs/{org}/issues",
  "GET /orgs/{org}/members",
  "GET /orgs/{org}/members/{username}/codespaces",
  "GET /orgs/{org}/migrations",
  "GET /orgs/{org}/migrations/{migration_id}/repositories",
  "GET /orgs/{org}/organization-roles/{role_id}/teams",
  "GET /orgs/{org}/organization-roles/{role_id}/users",
  "GET /orgs/{org}/outside_collaborators",
  "GET /orgs/{org}/packages",
  "GET /orgs/{org}/packages/{package_type}/{package_name}/versions",
  "GET /orgs/{org}/personal-access-token-requests",
  "GET /orgs/{org}/personal-access-token-requests/{pat_request_id}/repositories",
  "GET /orgs/{org}/personal-access-tokens",
  "GET /orgs/{org}/personal-access-tokens/{pat_id}/repositories",
  "GET /orgs/{org}/private-registries",
  "GET /orgs/{org}/projects",
  "GET /orgs/{org}/projectsV2",
  "GET /orgs/{org}/projectsV2/{project_number}/fields",
  "GET /orgs/{org}/projectsV2/{project_number}/items",
  "GET /orgs/{org}/properties/values",
  "GET /orgs/{org}/public_members",
  "GET /orgs/{org}/repos",
  "GET /orgs/{org}/rulesets",
  "GET /orgs/{org}/rulesets/rule-suites",
  "GET /orgs/{org}/rulesets/{ruleset_id}/history",
  "GET /orgs/{org}/secret-scanning/alerts",
  "GET /orgs/{org}/security-advisories",
  "GET /orgs/{org}/settings/immutable-releases/repositories",
  "GET /orgs/{org}/settings/network-configurations",
  "GET /orgs/{org}/team/{team_slug}/copilot/metrics",
  "GET /orgs/{org}/teams",
  "GET /orgs/{org}/teams/{team_slug}/discussions",
  "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
  "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments/{comment_number}/reactions",
  "GET /orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/reactions",
  "GET /orgs/{org}/teams/{team_slug}/invitations",
  "GET /orgs/{org}/teams/{team_slug}/members",
  "GET /orgs/{org}/teams/{team_slug}/projects",
  "GET /orgs/{org}/teams/{team_slug}/repos",
  "GET /orgs/{org}/teams/{team_slug}/teams",
  "GET /projects/{project_id}/collaborators",
  "GET /repos/{owner}/{repo}/actions/artifacts",
  "GET /repos/{owner}/{repo}/actions/caches",
  "GET /repos/{owner}/{repo}/actions/organization-secrets",
  "GET /repos/{owner}/{repo}/actions/organization-variables",
  "GET /repos/{owner}/{repo}/actions/runners",
  "GET /repos/{owner}/{repo}/actions/runs",
  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts",
  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs",
  "GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs",
  "GET /repos/{owner}/{repo}/actions/secrets",
  "GET /repos/{owner}/{repo}/actions/variables",
  "GET /repos/{owner}/{repo}/actions/workflows",
  "GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs",
  "GET /repos/{owner}/{repo}/activity",
  "GET /repos/{owner}/{repo}/assignees",
  "GET /repos/{owner}/{repo}/attestations/{subject_digest}",
  "GET /repos/{owner}/{repo}/branches",
  "GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations",
  "GET /repos/{owner}/{repo}/check-suites/{check_suite_id}/check-runs",
  "GET /repos/{owner}/{repo}/code-scanning/alerts",
  "GET /repos/{owner}/{repo}/code-scanning/alerts/{alert_number}/instances",
  "GET /repos/{owner}/{repo}/code-scanning/analyses",
  "GET /repos/{owner}/{repo}/codespaces",
  "GET /repos/{owner}/{repo}/codespaces/devcontainers",
  "GET /repos/{owner}/{repo}/codespaces/secrets",
  "GET /repos/{owner}/{repo}/collaborators",
  "GET /repos/{owner}/{repo}/comments",
  "GET /repos/{owner}/{repo}/comments/{comment_id}/reactions",
  "GET /repos/{owner}/{repo}/commits",
  "GET /repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls",
  "GET /repos/{owner}/{repo}/commits/{ref}/check-runs",
  "GET /repos/{owner}/{repo}/commits/{ref}/check-suites",
  "GET /repos/{owner}/{repo}/commits/{ref}/status",
  "GET /repos/{owner}/{repo}/commits/{ref}/statuses",
  "GET /repos/{owner}/{repo}/compare/{basehead}",
  "GET /repos/{owner}/{repo}/compare/{base}...{head}",
  "GET /repos/{owner}/{repo}/contributors",
  "GET /repos/{owner}/{repo}/dependabot/alerts",
  "GET /repos/{owner}/{repo}/dependabot/secrets",
  "GET /repos/{owner}/{repo}/deployments",
  "GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses",
  "GET /repos/{owner}/{repo}/environments",
  "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment-branch-policies",
  "GET /repos/{owner}/{repo}/environments/{environment_name}/deployment_protection_rules/apps",
  "GET /repos/{owner}/{repo}/environments/{environment_name}/secrets",
  "GET /repos/{owner}/{repo}/environments/{environment_name}/variables",
  "GET /repos/{owner}/{repo}/events",
  "GET /repos/{owner}/{repo}/forks",
  "GET /repos/{owner}/{repo}/hooks",
  "GET /repos/{owner}/{repo}/hooks/{hook_id}/deliveries",
  "GET /repos/{owner}/{repo}/invitations",
  "GET /repos/{owner}/{repo}/issues",
  "GET /repos/{owner}/{repo}/issues/comments",
  "GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions",
  "GET /repos/{owner}/{repo}/issues/events",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/comments",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocked_by",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/dependencies/blocking",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/events",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/labels",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/reactions",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/sub_issues",
  "GET /repos/{owner}/{repo}/issues/{issue_number}/timeline",
  "GET /repos/{owner}/{repo}/keys",
  "GET /repos/{owner}/{repo}/labels",
  "GET /repos/{owner}/{repo}/milestones",
  "GET /repos/{owner}/{repo}/milestones/{milestone_number}/labels",
  "GET /repos/{owner}/{repo}/notifications",
  "GET /repos/{owner}/{repo}/pages/builds",
  "GET /repos/{owner}/{repo}/projects",
  "GET /repos/{owner}/{repo}/pulls",
  "GET /repos/{owner}/{repo}/pulls/comments",
  "GET /repos/{owner}/{repo}/pulls/comments/{comment_id}/reactions",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/comments",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/commits",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/files",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews",
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/comments",
  "GET /repos/{owner}/{repo}/releases",
  "GET /repos/{owner}/{repo}/releases/{release_id}/assets",
  "GET /repos/{owner}/{repo}/releases/{release_id}/reactions",
  "GET /repos/{owner}/{repo}/rules/branches/{branch}",
  "GET /repos/{owner}/{repo}/rulesets",
  "GET /repos/{owner}/{repo}/rulesets/rule-suites",
  "GET /repos/{owner}/{repo}/rulesets/{ruleset_id}/history",
  "GET /repos/{owner}/{repo}/secret-scanning/alerts",
  "GET /repos/{owner}/{repo}/secret-scanning/alerts/{alert_number}/locations",
  "GET /repos/{owner}/{repo}/security-advisories",
  "GET /repos/{owner}/{repo}/stargazers",
  "GET /repos/{owner}/{repo}/subscribers",
  "GET /repos/{owner}/{repo}/tags",
  "GET /repos/{owner}/{repo}/teams",
  "GET /repos/{owner}/{repo}/topics",
  "GET /repositories",
  "GET /search/code",
  "GET /search/commits",
  "GET /search/issues",
  "GET /search/labels",
  "GET /search/repositories",
  "GET /search/topics",
  "GET /search/users",
  "GET /teams/{team_id}/discussions",
  "GET /teams/{team_id}/discussions/{discussion_number}/comments",
  "GET /teams/{team_id}/discussions/{discussion_number}/comments/{comment_number}/reactions",
  "GET /teams/{team_id}/discussions/{discussion_number}/reactions",
  "GET /teams/{team_id}/invitations",
  "GET /teams/{team_id}/members",
  "GET /teams/{team_id}/projects",
  "GET /teams/{team_id}/repos",
  "GET /teams/{team_id}/teams",
  "GET /user/blocks",
  "GET /user/codespaces",
  "GET /user/codespaces/secrets",
  "GET /user/emails",
  "GET /user/followers",
  "GET /user/following",
  "GET /user/gpg_keys",
  "GET /user/installations",
  "GET /user/installations/{installation_id}/repositories",
  "GET /user/issues",
  "GET /user/keys",
  "GET /user/marketplace_purchases",
  "GET /user/marketplace_purchases/stubbed",
  "GET /user/memberships/orgs",
  "GET /user/migrations",
  "GET /user/migrations/{migration_id}/repositories",
  "GET /user/orgs",
  "GET /user/packages",
  "GET /user/packages/{package_type}/{package_name}/versions",
  "GET /user/public_emails",
  "GET /user/repos",
  "GET /user/repository_invitations",
  "GET /user/social_accounts",
  "GET /user/ssh_signing_keys",
  "GET /user/starred",
  "GET /user/subscriptions",
  "GET /user/teams",
  "GET /users",
  "GET /users/{username}/attestations/{subject_digest}",
  "GET /users/{username}/events",
  "GET /users/{username}/events/orgs/{org}",
  "GET /users/{username}/events/public",
  "GET /users/{username}/followers",
  "GET /users/{username}/following",
  "GET /users/{username}/gists",
  "GET /users/{username}/gpg_keys",
  "GET /users/{username}/keys",
  "GET /users/{username}/orgs",
  "GET /users/{username}/packages",
  "GET /users/{username}/projects",
  "GET /users/{username}/projectsV2",
  "GET /users/{username}/projectsV2/{project_number}/fields",
  "GET /users/{username}/projectsV2/{project_number}/items",
  "GET /users/{username}/received_events",
  "GET /users/{username}/received_events/public",
  "GET /users/{username}/repos",
  "GET /users/{username}/social_accounts",
  "GET /users/{username}/ssh_signing_keys",
  "GET /users/{username}/starred",
  "GET /users/{username}/subscriptions"
]));

// pkg/dist-src/paginating-endpoints.js
function isPaginatingEndpoint(arg) {
  if (typeof arg === "string") {
    return paginatingEndpoints.includes(arg);
  } else {
    return false;
  }
}

// pkg/dist-src/index.js
function paginateRest(octokit) {
  return {
    paginate: Object.assign(paginate.bind(null, octokit), {
      iterator: iterator.bind(null, octokit)
    })
  };
}
paginateRest.VERSION = plugin_paginate_rest_dist_bundle_VERSION;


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
const GitHub = Octokit.plugin(restEndpointMethods, paginateRest).defaults(defaults);

/**
 * Convience function to correctly format Octokit Options to pass into the constructor.
 *
 * @param     token    the repo PAT or GITHUB_TOKEN
 * @param     options  other options to set
 */
function getOctokitOptions(token, options) {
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
;// CONCATENATED MODULE: ./src/packages/actions-github.ts
// This import must come first, because it has to run before @actions/github is loaded.

// For that reason, `context.payload` and `context.apiUrl` are not set from the environment.
// `getOctokit` is not used, because it needs a token, and takes no `authStrategy` in its place.

restoreVariables();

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

;// CONCATENATED MODULE: ./src/github/api/octokit.ts




function isResponseError(error) {
    return error instanceof RequestError && error.response !== undefined;
}
/** Octokit's `fetch` is our own client, which handles proxies, retries and cancellation. */
function createOctokit({ runtime, host }, policy, token) {
    const fetch = async (url, { method, headers, body }) => toFetchResponse(await sendToGitHub(runtime, { method, url, headers, body, policy }));
    // Octokit would otherwise write to the console, where nothing removes secrets.
    const { debug } = runtime.log;
    const log = { debug, info: debug, warn: debug, error: debug };
    const octokit = new GitHub({
        auth: token,
        baseUrl: host.apiUrl,
        userAgent: USER_AGENT,
        log,
        request: { fetch, log },
    });
    // Octokit reports an error of `fetch` as status 500, but our client has already explained it.
    octokit.hook.error('request', (error) => {
        throw error instanceof RequestError && !error.response ? error.cause : error;
    });
    return octokit;
}
function toFetchResponse({ url, status, headers, data, text }) {
    // Octokit chooses its parser by this type. If a gateway changed the real one, Octokit would not
    // parse a new token, and it would stay valid. An error page is also of more use as text.
    const type = typeof data === 'object' ? 'application/json' : 'text/plain';
    return {
        url,
        status,
        statusText: '',
        headers: {
            get: (name) => (name === 'content-type' ? type : (headers[name] ?? null)),
            [Symbol.iterator]: () => Object.entries(headers).values(),
        },
        text: () => Promise.resolve(text),
    };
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
    const words = quote(errorMessage(error) || code);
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

;// CONCATENATED MODULE: ./src/net/rate-limit.ts


/** GitHub's limits last an hour. A longer pause is a server's mistake, and would stop renewal. */
const MAX_PAUSE_MS = 3_600_000;
function isRateLimit({ status, headers, data }) {
    if (status === 429)
        return true;
    return (status === 403 &&
        (headers['retry-after'] !== undefined ||
            headers['x-ratelimit-remaining'] === '0' ||
            /rate limit/i.test(json_stringAt(data, 'message'))));
}
/** Returns how long the response asks the client to wait, or 0 if it does not ask. */
function requestedWaitMs(response, repeats = 0) {
    // For a secondary limit that names no time, GitHub asks for a minute, doubled when it repeats.
    if (isSecondaryLimitWithoutTime(response))
        return 60_000 * 2 ** repeats;
    return namedWaitMs(response) ?? 0;
}
function isSecondaryLimitWithoutTime(response) {
    const isSecondary = /secondary rate limit/i.test(json_stringAt(response.data, 'message'));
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

;// CONCATENATED MODULE: ./src/github/refusals/response.ts


// A proxy or a gateway can answer in GitHub's place. These functions tell the responses apart.
/** Returns the `message` of an error response, or ''. */
function gitHubMessage({ data }) {
    return json_stringAt(data, 'message');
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
        json_stringAt(response.data, 'documentation_url') !== '';
    return hasGitHubMark && looksLikeGitHubError(response);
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
class WrongApiUrl extends Failure {
}
const DAY_MS = 86_400_000;
/** A gateway's own 404 does not count, because it says nothing about GitHub. */
function isNotFound(error) {
    return isResponseError(error) && error.status === 404 && looksLikeGitHubError(error.response);
}
/** Turns an error from Octokit into a `requestFailure`. Any other error is returned unchanged. */
function explainError(api, error, action, fix) {
    return isResponseError(error) ? requestFailure(api, error.response, action, fix) : error;
}
/**
 * Explains the errors that any request can get. `action` completes "Could not ...". `fix` is the
 * advice to give if the response shows none of those errors.
 */
function requestFailure(api, response, action, fix = "Read GitHub's answer below. If it shows no cause, run the job or command again.") {
    const details = responseDetails(response);
    const couldNot = (reason, advice) => ({
        problem: `Could not ${action}: ${reason}.`,
        fix: advice,
        details,
    });
    const waitMs = requestedWaitMs(response);
    if (isRateLimit(response)) {
        const delayMs = Math.min(waitMs || 60_000, DAY_MS);
        const retryAt = isoTime((parseTime(response.headers.date) ?? Date.now()) + delayMs);
        const advice = `Try again in ${Math.ceil(delayMs / 1000)} s, at ${retryAt}.`;
        return new Failure(couldNot('the rate limit is used up', advice));
    }
    if (response.status >= 500) {
        const when = waitMs > 0 ? `in ${Math.ceil(waitMs / 1000)} s, as the server asks` : 'later';
        const advice = `Check its status page, and try again ${when}.`;
        return new Failure(couldNot(`${new URL(response.url).origin} is failing`, advice));
    }
    if (!looksLikeGitHubError(response) || response.status === 406) {
        const message = unexpectedResponse('GitHub', action, response);
        // On GHES, the web site answers 406 to a request that was meant for the API.
        const failure = { ...message, fix: [message.fix, apiUrlAdvice(api)].join(' ').trim() };
        return looksLikeGitHubError(response) ? new GitHubRefusal(failure) : new Failure(failure);
    }
    const known = knownRefusals(api).find(({ words }) => words.test(gitHubMessage(response)));
    return new GitHubRefusal(couldNot(known?.reason ?? 'GitHub refused the request', known?.fix ?? fix));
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
    return new WrongApiUrl({
        problem: `The address ${api.host.apiUrl} does not answer like GitHub's API.`,
        fix: apiUrlAdvice(api) || `Check ${api.runtime.nameOf('github-api-url')}.`,
        details: responseDetails(response),
    });
}
function knownRefusals({ runtime }) {
    return [
        {
            words: /IP allow list/i,
            reason: "the owner's IP allow list blocks this machine",
            fix: "Add this machine's address to the owner's or the App's list, or use a machine with an allowed address.",
        },
        {
            words: /suspended/i,
            reason: 'the installation is suspended',
            fix: "Ask whoever suspended it, the account's owner or the App's owner, to unsuspend it.",
        },
        {
            words: /Too many repositories/i,
            reason: 'the token would be too complex for GitHub',
            fix: `List the repositories that you need in ${runtime.nameOf('repositories')}, ask for fewer permissions, or install the App on all repositories.`,
        },
    ];
}

;// CONCATENATED MODULE: ./src/keys/signer.ts


/** A signer throws this when asking again cannot help, or would do harm. Renewal then ends. */
class CannotSignAgain extends Failure {
}
async function buildJwt(signer, claims) {
    const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
    const data = `${encode({ alg: 'RS256', typ: 'JWT' })}.${encode(claims)}`;
    return `${data}.${(await signer.sign(Buffer.from(data))).toString('base64url')}`;
}
/** This is for the key of a Google service account. auth-app signs with the App's own key. */
function localSigner(key) {
    return { sign: (data) => Promise.resolve((0,external_node_crypto_namespaceObject.sign)('sha256', data, key)) };
}
/** Returns the fingerprint in the form that the App's settings page shows. */
function fingerprint(key) {
    const spki = (0,external_node_crypto_namespaceObject.createPublicKey)(key).export({ type: 'spki', format: 'der' });
    return `SHA256:${sha256(spki).toString('base64')}`;
}
function sha256(data) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(data).digest();
}

;// CONCATENATED MODULE: ./src/github/app/auth.ts




// GitHub refuses a JWT that expires more than ten minutes from now by its own clock. Our JWT starts a
// minute ago and expires in nine minutes, which leaves a margin for a clock that is fast.
const BACKDATING_SECONDS = 60;
const LIFETIME_SECONDS = 540;
/** A JWT of this age has four minutes left, which is longer than a request's retries. */
const REUSE_MS = 300_000;
function appAuths(keys, runtime) {
    if (keys.kind === 'jwt')
        return [withGivenJwt(keys.jwt, runtime)];
    if (keys.kind === 'key-service')
        return [withKeyService(keys.appId, keys.signer, runtime)];
    const [first, ...rest] = keys.privateKeys;
    const withKey = (key) => withPrivateKey(keys.appId, key, runtime.clock);
    return [withKey(first), ...rest.map(withKey)];
}
/** auth-app signs a JWT for each request. */
function withPrivateKey(appId, key, clock) {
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
function withKeyService(appId, signer, { clock, log }) {
    const { label, hint } = signer;
    const iss = issuer(appId);
    const waitingFor = () => `Waiting for a signature from ${label}`;
    let signedAt = 0;
    let canSignAgain = true;
    let jwt;
    /** auth-app can pass a time difference, but `clock` already includes it. */
    async function createJwt() {
        const ageMs = clock.now() - signedAt;
        // The age is negative if the clock was fast at the time of signing.
        if (canSignAgain && (ageMs > REUSE_MS || ageMs < -30_000)) {
            signedAt = clock.now();
            const now = Math.floor(signedAt / 1000);
            const claims = { iat: now - BACKDATING_SECONDS, exp: now + LIFETIME_SECONDS, iss };
            jwt = withProgress(log, waitingFor, () => buildJwt(signer, claims));
            // After a failure, the next request asks the key service again, unless that would do harm.
            jwt.catch((error) => {
                if (error instanceof CannotSignAgain)
                    canSignAgain = false;
                else
                    signedAt = 0;
            });
        }
        return { expiresAt: isoTime(signedAt + LIFETIME_SECONDS * 1000), jwt: await jwt };
    }
    return { appId, label, hint, options: () => ({ appId: appId.text, createJwt }) };
}
function withGivenJwt(jwt, { nameOf }) {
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
function issuer({ text }) {
    // auth-app would take the number 0 for a missing ID.
    return (/^\d{1,15}$/.test(text) && Number(text)) || text;
}

;// CONCATENATED MODULE: ./src/github/app/jwt-rejected.ts







const DURING_INCIDENT = "If nothing has changed, check GitHub's status page, because GitHub can reject a good key during an incident.";
function isJwtRejection(error) {
    return isResponseError(error) && (error.status === 401 || isUnknownApp(error.response));
}
/** GitHub answers 404, and not 401, when no App has the JWT's numeric ID. */
function isUnknownApp(response) {
    return /^Integration not found/i.test(gitHubMessage(response));
}
/** `wasAccepted` says that GitHub accepted one of `auths` for an earlier request. */
function jwtFailure(api, response, auths, wasAccepted) {
    if (!looksLikeGitHubError(response)) {
        return requestFailure(api, response, 'authenticate as the App');
    }
    // GitHub also rejects a good JWT on a path that is not one of the App's routes.
    if (hasPathAfterApiPrefix(api.host.apiUrl) && !wasAccepted)
        return notAnApiUrl(api, response);
    const { nameOf, clock } = api.runtime;
    const { host } = new URL(api.host.apiUrl);
    const [{ appId, givenJwt, hint }] = auths;
    const app = quote(appId.text);
    const keys = givenJwt ? nameOf('jwt') : auths.map(({ label }) => label).join(', ');
    const exp = givenJwt && valueAt(jwtClaims(givenJwt), 'exp');
    const failure = (problem, fix) => new Failure({ problem, fix, details: responseDetails(response) });
    if (!wasAccepted && (isUnknownApp(response) || gitHubMessage(response).includes("('iss')"))) {
        const ghesHint = api.host.apiUrl.endsWith('/api/v3')
            ? ' GitHub Enterprise Server before 3.18 takes only the App ID.'
            : '';
        return failure(`There is no App with the ID ${app} on ${host}.`, `Set ${appId.origin} to the App ID or the client ID from the App's settings page, and not to an installation ID or a name.${ghesHint} ` +
            `If the App is on another host, set ${nameOf('github-api-url')}.`);
    }
    if (typeof exp === 'number' && exp > 0 && exp * 1000 < clock.now()) {
        const fix = 'Create the JWT just before it is used.';
        return failure(`The JWT in ${keys} expired at ${isoTime(exp * 1000)}.`, fix);
    }
    if (/\('(exp|iat)'\)/.test(gitHubMessage(response))) {
        const fix = givenJwt
            ? "Check the JWT's iat and exp, and the clock of the machine that created it."
            : "Check this machine's clock.";
        return failure(`GitHub rejected the time in the JWT for the App ${app}.`, fix);
    }
    if (wasAccepted) {
        return failure(`GitHub rejected the key for the App ${app} after accepting an earlier request with it: ${keys}.`, `Check that neither the key nor the App has just been deleted, and try again.\n${DURING_INCIDENT}`);
    }
    if (givenJwt) {
        return failure(`GitHub rejected the JWT in ${keys} for the App ${app} on ${host}.`, `${hint}.`);
    }
    return failure(`GitHub rejected the key for the App ${app} on ${host}: ${keys}.`, `The key probably belongs to another App, or was deleted. ${hint}. Also check ${appId.origin}.\n${DURING_INCIDENT}`);
}

;// CONCATENATED MODULE: ./src/github/app/app.ts









/** With these limits, a wrong key fails within ten seconds. */
const KEY_REJECTED = { attempts: 5, maxWaitMs: 2000 };
/** A key that GitHub has accepted is not a wrong key, so it is tried for longer. */
const ACCEPTED_KEY_REJECTED = { ...KEY_REJECTED, spanMs: 30_000 };
/** A smaller difference between two clocks is no reason to sign with both. */
const SAME_TIME_MS = 5000;
/** Sends requests as the App. auth-app makes the JWT, and Octokit sends it. */
class App {
    host;
    runtime;
    #machineClock = new Clock();
    #byMachineTime;
    #keys;
    /** This is created only when the two clocks differ, which is rare. */
    #byServerTime;
    /** The key and clock that GitHub accepted last. They are tried first. */
    #accepted;
    constructor(keys, host, runtime) {
        this.host = host;
        this.runtime = runtime;
        this.#byMachineTime = appAuths(keys, { ...runtime, clock: this.#machineClock });
        this.#keys = keys;
    }
    get keyLabel() {
        return (this.#accepted ?? this.#byMachineTime[0]).label;
    }
    /**
     * Works like `octokit.request`. If GitHub rejects the JWT, each other key and clock is tried. If
     * it rejects them all, that is one fault in the request's history, because it may be a mistake.
     */
    async request(route, parameters, policy = LOOK_UP) {
        const { log, signal } = this.runtime;
        const history = policy.history ?? new RetryHistory();
        for (;;) {
            const tried = new Set();
            let rejection;
            for (let auth = this.#nextAuth(tried); auth; auth = this.#nextAuth(tried)) {
                tried.add(auth);
                const { token: jwt } = await createAppAuth(auth.options())({ type: 'app' });
                log.mask(jwt);
                try {
                    const octokit = createOctokit(this, { ...policy, history }, jwt);
                    const response = await octokit.request(route, { ...parameters });
                    this.#accepted = auth;
                    return response;
                }
                catch (error) {
                    if (isJwtRejection(error)) {
                        // The first attempt has the likeliest key and clock, so its rejection says the most.
                        rejection ??= error;
                        continue;
                    }
                    if (isNotFound(error))
                        this.#accepted = auth;
                    throw error;
                }
            }
            const { request, response, status } = rejection;
            const wasAccepted = this.#accepted !== undefined;
            const kind = wasAccepted ? ACCEPTED_KEY_REJECTED : KEY_REJECTED;
            const mayBeMistake = wasAccepted || isGitHub401(response);
            const waitMs = mayBeMistake ? history.record({ kind, cause: status }) : undefined;
            if (waitMs === undefined)
                throw jwtFailure(this, response, this.#byMachineTime, wasAccepted);
            log.progress(describeRetry(`${request.method} ${request.url}`, `status ${status}`, waitMs));
            await wait(waitMs, signal);
        }
    }
    /** If the `Date` of the responses differs from this machine's time, either may be the wrong one. */
    #nextAuth(tried) {
        const differenceMs = Math.abs(this.runtime.clock.now() - this.#machineClock.now());
        const needsServerTime = differenceMs > SAME_TIME_MS && this.#keys.kind !== 'jwt';
        const byServerTime = needsServerTime
            ? (this.#byServerTime ??= appAuths(this.#keys, this.runtime))
            : [];
        const auths = [this.#accepted, ...byServerTime, ...this.#byMachineTime];
        return auths.find((auth) => auth && !tried.has(auth));
    }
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
    const path = urlPath?.replace(/\/((tree|blob)\/[^/].*)?$/, '') ?? text;
    if (EXCLUSION.test(path) && /\w/.test(path))
        throw noExclusions({ text, origin });
    const parts = path.split('/');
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
function readTarget(inputs, serverUrl, env) {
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
    const owners = readOwners(inputs, owner, entries, env);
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
function readOwners(inputs, ownerInput, entries, env) {
    const defaultOwner = () => ownerInput || currentRepository(inputs, env).owner;
    if (entries)
        return groupByOwner(inputs, entries, defaultOwner);
    const isDefault = ownerInput === '';
    if (ownerInput || inputs.isGiven('repository-ids')) {
        return [
            { owner: defaultOwner(), repositories: readRepositories(inputs, undefined), isDefault },
        ];
    }
    const { owner, repo } = currentRepository(inputs, env);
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
/** Returns the repository that the workflow runs in. The command line has the same default. */
function currentRepository({ nameOf }, env) {
    const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
    if (owner && repo)
        return { owner, repo };
    throw new InputError({
        problem: 'No owner was given, and there is no current repository in GITHUB_REPOSITORY.',
        fix: `Give ${nameOf('owner')}, or owner/name in ${nameOf('repositories')}.`,
    });
}

;// CONCATENATED MODULE: ./src/github/api/fields.ts

// Octokit's types say what GitHub sends, but a gateway may answer in its place. These functions check
// a field at run time, and treat one of the wrong type as missing.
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

;// CONCATENATED MODULE: ./src/github/api/pages.ts


/** GitHub allows no larger page. */
const PAGE_SIZE = 100;
const MAX_PAGES = 500;
/** `octokit.paginate` is not used, because it sends the credential to any host that a page links to. */
function pages_paginate(log, { name, readPage, keyOf, isEnough }) {
    const found = new Map();
    const readAll = async () => {
        for (let number = 1; number <= MAX_PAGES; number++) {
            const sizeBefore = found.size;
            const page = await readPage({ per_page: PAGE_SIZE, page: number });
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



/** Some old logins start with a hyphen, which GitHub no longer allows. */
const LOGIN = /^[\w-]{1,100}$/;
/**
 * Validates an installation from `response`, because its names end up in file names and in git's
 * configuration. GitHub's schema allows `account` to be null, and then `requestedAccount` is used.
 */
function readInstallation(api, data, response, requestedAccount) {
    const id = asId(data?.id);
    const login = json_stringAt(data, 'account', 'login');
    const slug = json_stringAt(data, 'account', 'slug');
    // Anyone can install a public App, so an unusable name in a list must not block the others.
    const name = requestedAccount
        ? login || slug || requestedAccount
        : LOGIN.exec(login || slug)?.[0];
    const account = name ?? `installation-${id}`;
    const appSlug = asText(data?.app_slug);
    if (response.status !== 200 || !id || !LOGIN.test(account) || !/^[\w.-]+$/.test(appSlug)) {
        throw requestFailure(api, response, lookUpAction(requestedAccount));
    }
    const isEnterprise = data?.target_type === 'Enterprise' || (slug !== '' && login === '');
    const accountPath = isEnterprise ? `/enterprises/${account}` : `/organizations/${account}`;
    const isUser = data?.target_type === 'User';
    const prefix = isUser || name === undefined ? '' : accountPath;
    return {
        id,
        account,
        hasAccountName: name !== undefined,
        accountId: asId(data?.account?.id) ?? asId(data?.target_id),
        isEnterprise,
        isUser,
        appSlug,
        permissions: asLevels(data?.permissions),
        selection: asText(data?.repository_selection),
        suspended: Boolean(data?.suspended_at),
        settingsUrl: asLink(data?.html_url) ?? `${api.host.serverUrl}${prefix}/settings/installations/${id}`,
    };
}
/** Completes "Could not ...". */
function lookUpAction(account) {
    return `look up the App's installation${account ? ` on ${account}` : ''}`;
}
/** GitHub redirects the look-up of a name that was renamed or transferred. */
function wasRedirected({ url }, requestedName) {
    return !url.endsWith(`/${requestedName}/installation`);
}

;// CONCATENATED MODULE: ./src/github/installations/list.ts








function listInstallations(app, isEnough) {
    const name = "the App's installations";
    return pages_paginate(app.runtime.log, {
        name,
        async readPage(query) {
            const response = await app
                .request('GET /app/installations', query)
                .catch((error) => {
                if (isNotFound(error))
                    throw notAnApiUrl(app, error.response);
                throw explainError(app, error, `list ${name}`);
            });
            const list = asList(response.data);
            if (response.status !== 200 || !list)
                throw requestFailure(app, response, `list ${name}`);
            return {
                items: list.map((data) => readInstallation(app, data, response)),
                hasMore: response.headers.link?.includes('rel="next"') ?? false,
            };
        },
        keyOf: ({ id }) => id,
        isEnough,
    });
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

;// CONCATENATED MODULE: ./src/github/app/info.ts




async function getAppInfo(app, policy = LOOK_UP) {
    const action = 'look up the App';
    const response = await app.request('GET /app', {}, policy).catch((error) => {
        // This route always exists, so a 404 means a wrong address.
        if (isResponseError(error) && error.status === 404)
            throw notAnApiUrl(app, error.response);
        throw explainError(app, error, action);
    });
    const { data } = response;
    const id = asId(data?.id);
    if (response.status !== 200 || !data || !id)
        throw requestFailure(app, response, action);
    return {
        id,
        clientId: asText(data.client_id),
        slug: asText(data.slug),
        name: asText(data.name),
        pageUrl: asLink(data.html_url),
        permissions: asLevels(data.permissions),
    };
}
/** This is for explaining another failure. It throws only if the API's address is the cause. */
function tryAppInfo(app) {
    return getAppInfo(app, DIAGNOSIS).catch((error) => {
        if (error instanceof WrongApiUrl)
            throw error;
        return undefined;
    });
}

;// CONCATENATED MODULE: ./src/github/installations/look-up.ts





// GitHub follows renames and transfers, so each look-up checks that the installation belongs to
// the account that the user named. A wrong API address also gives 404, which `tryAppInfo` detects.
async function lookUpOwner(app, { owner, repositories, isDefault }) {
    const { nameOf } = app.runtime;
    if (repositories.kind === 'names') {
        const repo = repositories.names[0];
        const request = app.request('GET /repos/{owner}/{repo}/installation', { owner, repo });
        const installation = await installationFrom(app, request, `${owner}/${repo}`).catch(ignoreNotFound);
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
    const advice = isDefault
        ? `${owner} is this repository's owner, which is the default. To use another account, set ${nameOf('owner')}.`
        : `If ${owner} is misspelt or not needed, correct or remove it. You need not list a repository that is public, because any token can read a public repository.`;
    throw await notInstalled(app, owner, advice);
}
async function lookUpAccount(app, owner) {
    // The route for users also works for organizations, but GitHub does not document that.
    const request = app
        .request('GET /users/{username}/installation', { username: owner })
        .catch((error) => {
        if (!isNotFound(error))
            throw error;
        return app.request('GET /orgs/{org}/installation', { org: owner });
    });
    const installation = await installationFrom(app, request, owner).catch(ignoreNotFound);
    if (!installation || sameName(installation.account, owner))
        return installation;
    throw new GitHubRefusal({
        problem: `The account ${owner} has moved to ${installation.account}.`,
        fix: `Write ${installation.account} in place of ${owner}.`,
    });
}
async function lookUpEnterprise(app, enterprise) {
    try {
        const request = app.request('GET /enterprises/{enterprise}/installation', { enterprise });
        return { ...(await installationFrom(app, request, enterprise)), isEnterprise: true };
    }
    catch (error) {
        if (!isNotFound(error))
            throw error;
        if (!app.host.apiUrl.endsWith('/api/v3')) {
            const advice = "Also check the spelling of the enterprise's slug.";
            throw await notInstalled(app, `the enterprise ${enterprise}`, advice);
        }
        await tryAppInfo(app);
        throw new GitHubRefusal({
            problem: `Found no installation on the enterprise ${enterprise}.`,
            fix: `Some versions of GitHub Enterprise Server, such as 3.19, cannot look it up by name. Set ${app.runtime.nameOf('installation-id')} to the number at the end of the installation's settings URL.`,
            details: responseDetails(error.response),
        });
    }
}
async function lookUpId(app, { id, accounts, mustBeEnterprise }) {
    const { nameOf } = app.runtime;
    const input = nameOf('installation-id');
    const request = app.request('GET /app/installations/{installation_id}', { installation_id: id });
    let installation = await installationFrom(app, request).catch(async (error) => {
        if (!isNotFound(error))
            throw error;
        await tryAppInfo(app);
        throw new GitHubRefusal({
            problem: `The App has no installation ${id}.`,
            fix: `Set ${input} to the number at the end of the installation's settings URL. That number changes when the App is installed again.`,
            details: responseDetails(error.response),
        });
    });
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
    const info = await tryAppInfo(app);
    const { apiUrl, serverUrl } = app.host;
    const slug = /^[\w.-]+$/.exec(info?.slug ?? '')?.[0] ?? '<slug>';
    const appPage = info?.pageUrl ?? `${serverUrl}/${apiUrl.endsWith('/api/v3') ? 'github-apps' : 'apps'}/${slug}`;
    return new GitHubRefusal({
        problem: `The App is not installed on ${account}.`,
        fix: `Install it at ${appPage}/installations/new\n${advice}`,
    });
}
/** `name` is the account or the `owner/repo` that was asked for. A 404 is left to the caller. */
async function installationFrom(app, request, name = '') {
    const account = name.split('/')[0] || undefined;
    const response = await request.catch((error) => {
        throw isNotFound(error) ? error : explainError(app, error, lookUpAction(account));
    });
    // After a redirect, the account that was asked for may no longer be the owner.
    return readInstallation(app, response.data, response, wasRedirected(response, name) ? undefined : account);
}
function ignoreNotFound(error) {
    if (!isNotFound(error))
        throw error;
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

;// CONCATENATED MODULE: ./src/github/installations/permission-kinds.ts
// GitHub publishes no complete list of these names, so each test is used only to choose a message or
// to double-check a response.
const REPOSITORY_PERMISSION = new RegExp('^(actions|actions_variables|administration|agent_.*|artifact_metadata|attestations|checks' +
    '|code_quality|codespaces(_lifecycle_admin|_metadata|_secrets)?|contents|copilot_agent_settings' +
    '|dependabot_secrets|deployments|discussions|environments|installation_repositories|issues' +
    '|license_compliance_alerts|merge_queues|metadata|packages|pages|pull_requests|repo.*|secrets' +
    '|secret_scanning_(alerts|bypass_requests)|security_events|single_file|statuses' +
    '|vulnerability_alerts|workflows)$');
function isRepositoryPermission(name) {
    return REPOSITORY_PERMISSION.test(name);
}
/** Returns true if this kind of account can certainly hold the permission. */
function canHold({ isEnterprise, isUser }, name) {
    if (isEnterprise)
        return name.startsWith('enterprise_');
    return isRepositoryPermission(name) || (!isUser && /^(members$|organization_|issue_)/.test(name));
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

;// CONCATENATED MODULE: ./src/github/tokens/new-token.ts



const NOT_YET_ACCEPTED = { attempts: 2, spanMs: NEW_TOKEN_MS };
/** Retries a 401 for as long as a token can be new. A status in `alsoRetry` is retried a few times. */
function newTokenPolicy(alsoRetry = []) {
    return {
        ...LOOK_UP,
        maxWaitMs: 3000,
        classify(response) {
            if (rejectsToken(response))
                return NOT_YET_ACCEPTED;
            return alsoRetry.includes(response.status) && !isRateLimit(response) ? DOUBTFUL : undefined;
        },
    };
}
/** A 401 with an HTML page is a gateway's login page, and waiting would not help. */
function rejectsToken(response) {
    return response.status === 401 && !isPage(response);
}
function isPage({ headers, data }) {
    return typeof data !== 'object' && (headers['content-type']?.includes('html') ?? false);
}

;// CONCATENATED MODULE: ./src/github/tokens/granted-repositories.ts








/** Finds out which repositories a new token covers. `data` is the response that held the token. */
async function findGrantedRepositories(api, { installation, repositories: requested }, token, permissions, data) {
    if (installation.isEnterprise)
        return [];
    if (requested.kind === 'all')
        return 'all';
    const listed = validRepositories(data.repositories, installation.account);
    if (listed?.length)
        return listed;
    // GitHub leaves the list out in two cases: the token has no repository permission, or the
    // requested list was ignored. Only the second case means that the token covers everything.
    const hasRepositoryPermission = Object.keys(permissions).some(isRepositoryPermission);
    if (!hasRepositoryPermission && data.permissions)
        return [];
    if (hasRepositoryPermission && data.repository_selection === 'all')
        return 'all';
    return listRepositories(api, installation.account, token).catch((error) => {
        if (error instanceof NoRepositoryList)
            return 'unknown';
        throw error;
    });
}
/** GitHub or a gateway answered with something other than the list. */
class NoRepositoryList extends Failure {
}
/** Lists the repositories that a token covers. */
function listRepositories(api, owner, token) {
    const name = `the repositories of ${owner}`;
    const fix = `Name them in ${api.runtime.nameOf('repositories')}.`;
    const noList = (response) => new NoRepositoryList(requestFailure(api, response, `list ${name}`, fix));
    return pages_paginate(api.runtime.log, {
        name,
        async readPage(query) {
            const response = await createOctokit(api, newTokenPolicy([403, 404]), token)
                .request('GET /installation/repositories', query)
                .catch((error) => {
                throw isResponseError(error) ? noList(error.response) : error;
            });
            const items = validRepositories(response.data?.repositories, owner);
            if (!items)
                throw noList(response);
            const total = asId(response.data.total_count) ?? Infinity;
            return { items, hasMore: items.length >= PAGE_SIZE && query.page * PAGE_SIZE < total };
        },
        keyOf: ({ fullName }) => fullName,
    });
}
/** Returns undefined unless every entry has a name. The names end up in git's configuration. */
function validRepositories(field, owner) {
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
    permissions: ['perms'],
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





// GitHub refuses a permission without naming it, so the request is compared with the installation.
/** A job's own `permissions:` takes these names, but an App does not have them. */
const JOB_PERMISSIONS = ['id_token', 'models'];
/** `ofApp` has the permissions in the App's own settings. It is undefined if they are unknown. */
function explainMissingPermissions(installation, requested, ofApp, nameOf) {
    const { account, permissions: held = {} } = installation;
    if (requested.kind === 'inherit' || showsNoPermissions(installation))
        return undefined;
    const missing = requested.levels.filter((one) => !includes(held, one) && !isDropped(installation, one, ofApp));
    if (missing.length === 0)
        return undefined;
    const described = missing.map(([name, level]) => `${name} (asked ${level}, held ${levelOf(held, name) ?? 'none'})`);
    const fixes = missing.map((one) => fixForPermission(one, installation, ofApp, nameOf));
    return {
        problem: `The installation on ${account} lacks permissions: ${firstFew(described)}.`,
        fix: [...new Set(fixes)].slice(0, 10).join('\n'),
        fullList: listIfLong(described),
    };
}
/** For a user's account, GitHub leaves an organization permission out, and does not refuse it. */
function isDropped(installation, permission, ofApp) {
    return (installation.isUser && !canHold(installation, permission[0]) && includes(ofApp, permission));
}
/** Lists the permissions that were added to the App, and that an account has not approved yet. */
function explainAwaitingApproval(installations, ofApp = {}) {
    const lines = installations.flatMap((installation) => {
        const { account, permissions, settingsUrl } = installation;
        const awaiting = Object.entries(ofApp)
            .filter((permission) => canHold(installation, permission[0]) && !includes(permissions, permission))
            .map(([name, level]) => `${name}: ${level}`);
        if (awaiting.length === 0 || showsNoPermissions(installation))
            return [];
        return `${account} has not approved ${awaiting.join(', ')}. Its owner can do that at ${settingsUrl}`;
    });
    if (lines.length === 0)
        return undefined;
    return {
        problem: 'The App has permissions that await approval, so a token cannot have them yet.',
        details: lines,
    };
}
/** GitHub has shown this for an installation whose tokens did get permissions. */
function showsNoPermissions({ permissions = {} }) {
    return Object.keys(permissions).length === 0;
}
function levelOf(levels, name) {
    return Object.hasOwn(levels, name) ? levels[name] : undefined;
}
function includes(levels, [name, level]) {
    return levels !== undefined && levelRank(levelOf(levels, name)) >= levelRank(level);
}
function fixForPermission(permission, installation, ofApp, nameOf) {
    const [name] = permission;
    const { isEnterprise, permissions, settingsUrl } = installation;
    if (JOB_PERMISSIONS.includes(name)) {
        return `${name.replace('_', '-')} is a job's permission, and not an App's. Move it to the job's own "permissions:".`;
    }
    if (name.startsWith('enterprise_') && !isEnterprise) {
        return `Only an enterprise's installation has ${name}. Set ${nameOf('enterprise')} to its slug, and name no owner or repositories.`;
    }
    if (canHold(installation, name) && includes(ofApp, permission)) {
        return `The App has ${name}, but that awaits approval. The account's owner must approve it at ${settingsUrl}`;
    }
    const suggestion = nearestPermission(name, Object.keys({ ...permissions, ...ofApp }));
    if (suggestion)
        return `In place of ${name}, did you mean ${suggestion}?`;
    return `Ask for less, or grant the permission in the App's settings. The account's owner must then approve it at ${settingsUrl}`;
}
/** For a name that is no permission, this prefers one that is held, such as organization_projects. */
function nearestPermission(name, held) {
    if (held.includes(name) || PERMISSION_NAMES.includes(name))
        return undefined;
    const longerNames = held.filter((other) => words(name).every((word) => words(other).some((otherWord) => otherWord.startsWith(word))));
    return suggestPermission(name, held) ?? (longerNames.join(' or ') || suggestPermission(name));
}

;// CONCATENATED MODULE: ./src/github/installations/repository-access.ts






/** Only repositories that are given by name can be checked. GitHub documents no look-up by ID. */
async function checkRepositories(app, targets, concurrency) {
    const named = targets.flatMap((target) => target.repositories.kind === 'names' && target.installation.hasAccountName
        ? target.repositories.names.map((repo) => ({ target, repo }))
        : []);
    let isGitHubAnswering = true;
    const check = async ({ target, repo }) => {
        // Once GitHub stops answering, hundreds of further requests would only delay the result.
        const access = isGitHubAnswering
            ? await lookUpAccess(app, target.installation, repo)
            : 'unknown';
        if (access === 'unknown')
            isGitHubAnswering = false;
        return { target, fullName: `${target.installation.account}/${repo}`, access };
    };
    const { log } = app.runtime;
    const checked = await mapWithProgress(log, 'Checking repositories', named, concurrency, check);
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
    const fullName = `${owner}/${repo}`;
    try {
        const route = 'GET /repos/{owner}/{repo}/installation';
        const response = await app.request(route, { owner, repo }, DIAGNOSIS);
        const foundId = response.status === 200 ? asId(response.data?.id) : undefined;
        if (!foundId)
            return 'unknown';
        if (!wasRedirected(response, fullName))
            return 'allowed';
        return foundId === id ? 'renamed' : 'moved to another owner';
    }
    catch (error) {
        if (!isNotFound(error))
            return 'unknown';
        if (wasRedirected(error.response, fullName))
            return 'renamed or moved';
        if (/.\.wiki$/i.test(repo))
            return 'a wiki';
        return selection === 'all' ? 'misspelt or deleted' : 'not selected, or misspelt';
    }
}
function explainRefused({ runtime: { nameOf } }, { installation: { settingsUrl }, repositories }, refused) {
    const described = refused.map(({ fullName, access }) => `${fullName} (${access})`);
    const total = refused.length > 1 ? `${count(refused.length, 'repository', 'repositories')}: ` : '';
    const isDefaultScope = repositories.kind === 'names' && repositories.isDefault;
    const fixes = new Set(refused.map(({ access }) => fixForAccess(access, settingsUrl)));
    return {
        problem: `The App cannot access ${total}${firstFew(described)}.`,
        fix: isDefaultScope
            ? `No repository was named, so the token is for this repository by default. Name others in ${nameOf('repositories')} or ${nameOf('owner')}, or select this one at ${settingsUrl}`
            : [...fixes].join('\n'),
        fullList: listIfLong(described),
    };
}
function fixForAccess(access, settingsUrl) {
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
function isUnexplainedRefusal(response) {
    if (!looksLikeGitHubError(response))
        return false;
    if (response.status === 404)
        return true;
    return response.status === 422 && !/Too many repos/i.test(gitHubMessage(response));
}
/** Throws the cause of such a refusal. If no cause is found, returns the target to try again. */
async function diagnoseMintFailure(app, target, requested, response, isLastAttempt) {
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
    const { nameOf } = app.runtime;
    // The App's own permissions show whether a missing one awaits approval, or is only left out.
    const permissions = explainMissingPermissions(installation, requested, undefined, nameOf) &&
        explainMissingPermissions(installation, requested, (await tryAppInfo(app))?.permissions, nameOf);
    const message = gitHubMessage(response);
    const isAboutPermissions = permissions !== undefined || /permission/i.test(message);
    const causes = permissions ? [permissions] : [];
    const isAboutRepositories = /repositor/i.test(message);
    if (isAboutRepositories || !isAboutPermissions) {
        const { problems, unchecked } = await findRefusedRepositories(app, target);
        causes.push(...problems);
        // A repository that could not be checked is blamed only if GitHub does, and asking again has not helped.
        const isFinal = isLastAttempt || causes.length > 0;
        if (unchecked.length > 0 && problems.length > 0)
            causes.push(explainUnchecked(unchecked));
        else if (unchecked.length > 0 && isAboutRepositories && isFinal) {
            causes.push(explainOneIsRefused(installation, unchecked));
        }
    }
    if (causes.length > 0)
        throw new GitHubRefusal({ ...combineMessages(causes), details });
    return target;
}
async function findRefusedRepositories(app, target) {
    const { installation, repositories } = target;
    if (repositories.kind === 'all')
        return { problems: [], unchecked: [] };
    // To list the IDs that are allowed, we would have to mint a token wider than the user asked for.
    if (repositories.kind === 'ids') {
        return { problems: [], unchecked: repositories.ids.map((id) => `ID ${id}`) };
    }
    if (!installation.hasAccountName)
        return { problems: [], unchecked: [...repositories.names] };
    return checkRepositories(app, [target], CONCURRENCY);
}

;// CONCATENATED MODULE: ./src/github/tokens/mint.ts













const MINT_ROUTE = 'POST /app/installations/{installation_id}/access_tokens';
/** This is for a refusal whose cause no look-up could find. */
const MINT_AFTER_REFUSAL = {
    ...MINT,
    classify: (response) => (isUnexplainedRefusal(response) ? DOUBTFUL : undefined),
};
/**
 * Mints (creates) one installation token, and throws if it is wider than requested. An extra read
 * permission, an enterprise's wider token, or access that GitHub does not report is only listed in
 * `differences`. `onMinted` is called before anything else can fail, so the token can be revoked.
 */
async function mint(app, requestedTarget, requested, onMinted) {
    const { log, clock } = app.runtime;
    const { response, target } = await requestToken(app, requestedTarget, requested);
    const { data } = response;
    const owner = target.installation.account;
    const token = asText(data?.token);
    // Only visible ASCII is accepted, because the token is written into headers and files.
    if (!/^[!-~]{1,4096}$/.test(token)) {
        throw requestFailure(app, response, `mint a token for ${owner}`);
    }
    log.mask(token);
    const expiresAt = parseTime(asText(data.expires_at));
    const minted = {
        owner,
        token,
        mintedAt: parseTime(response.headers.date),
        expiresAt: expiresAt ?? clock.now() + TOKEN_LIFETIME_MS,
    };
    onMinted(minted);
    if (expiresAt === undefined) {
        throw requestFailure(app, response, `read when the token for ${owner} expires`);
    }
    const granted = asLevels(data.permissions);
    const permissions = granted ?? expectedPermissions(target, requested);
    const repositories = await findGrantedRepositories(app, target, token, permissions, data);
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
/**
 * auth-app's `type: 'installation'` is not used, because it caches tokens, and hides which
 * repositories were granted. If GitHub refuses and look-ups show no cause, this asks again.
 */
async function requestToken(app, target, permissions, policy = MINT, history = new RetryHistory()) {
    const { installation, repositories } = target;
    const parameters = { installation_id: installation.id, ...mintBody(repositories, permissions) };
    try {
        return { response: await app.request(MINT_ROUTE, parameters, { ...policy, history }), target };
    }
    catch (error) {
        const action = `mint a token for ${installation.account}`;
        if (!isResponseError(error) || !isUnexplainedRefusal(error.response)) {
            throw explainError(app, error, action);
        }
        const isLast = policy !== MINT || !history.allowsAttemptAfter(0);
        const current = await diagnoseMintFailure(app, target, permissions, error.response, isLast);
        if (!isLast)
            return requestToken(app, current, permissions, MINT_AFTER_REFUSAL, history);
        const fix = "Try again. GitHub's own look-ups show no cause, so this may be temporary.";
        throw explainError(app, error, action, fix);
    }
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

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = require("node:url");
;// CONCATENATED MODULE: ./node_modules/aws4fetch/dist/aws4fetch.esm.mjs
/**
 * @license MIT <https://opensource.org/licenses/MIT>
 * @copyright Michael Hart 2024
 */
const encoder = new TextEncoder();
const HOST_SERVICES = {
  appstream2: 'appstream',
  cloudhsmv2: 'cloudhsm',
  email: 'ses',
  marketplace: 'aws-marketplace',
  mobile: 'AWSMobileHubService',
  pinpoint: 'mobiletargeting',
  queue: 'sqs',
  'git-codecommit': 'codecommit',
  'mturk-requester-sandbox': 'mturk-requester',
  'personalize-runtime': 'personalize',
};
const UNSIGNABLE_HEADERS = new Set([
  'authorization',
  'content-type',
  'content-length',
  'user-agent',
  'presigned-expires',
  'expect',
  'x-amzn-trace-id',
  'range',
  'connection',
]);
class AwsClient {
  constructor({ accessKeyId, secretAccessKey, sessionToken, service, region, cache, retries, initRetryMs }) {
    if (accessKeyId == null) throw new TypeError('accessKeyId is a required option')
    if (secretAccessKey == null) throw new TypeError('secretAccessKey is a required option')
    this.accessKeyId = accessKeyId;
    this.secretAccessKey = secretAccessKey;
    this.sessionToken = sessionToken;
    this.service = service;
    this.region = region;
    this.cache = cache || new Map();
    this.retries = retries != null ? retries : 10;
    this.initRetryMs = initRetryMs || 50;
  }
  async sign(input, init) {
    if (input instanceof Request) {
      const { method, url, headers, body } = input;
      init = Object.assign({ method, url, headers }, init);
      if (init.body == null && headers.has('Content-Type')) {
        init.body = body != null && headers.has('X-Amz-Content-Sha256') ? body : await input.clone().arrayBuffer();
      }
      input = url;
    }
    const signer = new AwsV4Signer(Object.assign({ url: input.toString() }, init, this, init && init.aws));
    const signed = Object.assign({}, init, await signer.sign());
    delete signed.aws;
    try {
      return new Request(signed.url.toString(), signed)
    } catch (e) {
      if (e instanceof TypeError) {
        return new Request(signed.url.toString(), Object.assign({ duplex: 'half' }, signed))
      }
      throw e
    }
  }
  async fetch(input, init) {
    for (let i = 0; i <= this.retries; i++) {
      const fetched = fetch(await this.sign(input, init));
      if (i === this.retries) {
        return fetched
      }
      const res = await fetched;
      if (res.status < 500 && res.status !== 429) {
        return res
      }
      await new Promise(resolve => setTimeout(resolve, Math.random() * this.initRetryMs * Math.pow(2, i)));
    }
    throw new Error('An unknown error occurred, ensure retries is not negative')
  }
}
class AwsV4Signer {
  constructor({ method, url, headers, body, accessKeyId, secretAccessKey, sessionToken, service, region, cache, datetime, signQuery, appendSessionToken, allHeaders, singleEncode }) {
    if (url == null) throw new TypeError('url is a required option')
    if (accessKeyId == null) throw new TypeError('accessKeyId is a required option')
    if (secretAccessKey == null) throw new TypeError('secretAccessKey is a required option')
    this.method = method || (body ? 'POST' : 'GET');
    this.url = new URL(url);
    this.headers = new Headers(headers || {});
    this.body = body;
    this.accessKeyId = accessKeyId;
    this.secretAccessKey = secretAccessKey;
    this.sessionToken = sessionToken;
    let guessedService, guessedRegion;
    if (!service || !region) {
[guessedService, guessedRegion] = guessServiceRegion(this.url, this.headers);
    }
    this.service = service || guessedService || '';
    this.region = region || guessedRegion || 'us-east-1';
    this.cache = cache || new Map();
    this.datetime = datetime || new Date().toISOString().replace(/[:-]|\.\d{3}/g, '');
    this.signQuery = signQuery;
    this.appendSessionToken = appendSessionToken || this.service === 'iotdevicegateway';
    this.headers.delete('Host');
    if (this.service === 's3' && !this.signQuery && !this.headers.has('X-Amz-Content-Sha256')) {
      this.headers.set('X-Amz-Content-Sha256', 'UNSIGNED-PAYLOAD');
    }
    const params = this.signQuery ? this.url.searchParams : this.headers;
    params.set('X-Amz-Date', this.datetime);
    if (this.sessionToken && !this.appendSessionToken) {
      params.set('X-Amz-Security-Token', this.sessionToken);
    }
    this.signableHeaders = ['host', ...this.headers.keys()]
      .filter(header => allHeaders || !UNSIGNABLE_HEADERS.has(header))
      .sort();
    this.signedHeaders = this.signableHeaders.join(';');
    this.canonicalHeaders = this.signableHeaders
      .map(header => header + ':' + (header === 'host' ? this.url.host : (this.headers.get(header) || '').replace(/\s+/g, ' ')))
      .join('\n');
    this.credentialString = [this.datetime.slice(0, 8), this.region, this.service, 'aws4_request'].join('/');
    if (this.signQuery) {
      if (this.service === 's3' && !params.has('X-Amz-Expires')) {
        params.set('X-Amz-Expires', '86400');
      }
      params.set('X-Amz-Algorithm', 'AWS4-HMAC-SHA256');
      params.set('X-Amz-Credential', this.accessKeyId + '/' + this.credentialString);
      params.set('X-Amz-SignedHeaders', this.signedHeaders);
    }
    if (this.service === 's3') {
      try {
        this.encodedPath = decodeURIComponent(this.url.pathname.replace(/\+/g, ' '));
      } catch (e) {
        this.encodedPath = this.url.pathname;
      }
    } else {
      this.encodedPath = this.url.pathname.replace(/\/+/g, '/');
    }
    if (!singleEncode) {
      this.encodedPath = encodeURIComponent(this.encodedPath).replace(/%2F/g, '/');
    }
    this.encodedPath = encodeRfc3986(this.encodedPath);
    const seenKeys = new Set();
    this.encodedSearch = [...this.url.searchParams]
      .filter(([k]) => {
        if (!k) return false
        if (this.service === 's3') {
          if (seenKeys.has(k)) return false
          seenKeys.add(k);
        }
        return true
      })
      .map(pair => pair.map(p => encodeRfc3986(encodeURIComponent(p))))
      .sort(([k1, v1], [k2, v2]) => k1 < k2 ? -1 : k1 > k2 ? 1 : v1 < v2 ? -1 : v1 > v2 ? 1 : 0)
      .map(pair => pair.join('='))
      .join('&');
  }
  async sign() {
    if (this.signQuery) {
      this.url.searchParams.set('X-Amz-Signature', await this.signature());
      if (this.sessionToken && this.appendSessionToken) {
        this.url.searchParams.set('X-Amz-Security-Token', this.sessionToken);
      }
    } else {
      this.headers.set('Authorization', await this.authHeader());
    }
    return {
      method: this.method,
      url: this.url,
      headers: this.headers,
      body: this.body,
    }
  }
  async authHeader() {
    return [
      'AWS4-HMAC-SHA256 Credential=' + this.accessKeyId + '/' + this.credentialString,
      'SignedHeaders=' + this.signedHeaders,
      'Signature=' + (await this.signature()),
    ].join(', ')
  }
  async signature() {
    const date = this.datetime.slice(0, 8);
    const cacheKey = [this.secretAccessKey, date, this.region, this.service].join();
    let kCredentials = this.cache.get(cacheKey);
    if (!kCredentials) {
      const kDate = await hmac('AWS4' + this.secretAccessKey, date);
      const kRegion = await hmac(kDate, this.region);
      const kService = await hmac(kRegion, this.service);
      kCredentials = await hmac(kService, 'aws4_request');
      this.cache.set(cacheKey, kCredentials);
    }
    return buf2hex(await hmac(kCredentials, await this.stringToSign()))
  }
  async stringToSign() {
    return [
      'AWS4-HMAC-SHA256',
      this.datetime,
      this.credentialString,
      buf2hex(await hash(await this.canonicalString())),
    ].join('\n')
  }
  async canonicalString() {
    return [
      this.method.toUpperCase(),
      this.encodedPath,
      this.encodedSearch,
      this.canonicalHeaders + '\n',
      this.signedHeaders,
      await this.hexBodyHash(),
    ].join('\n')
  }
  async hexBodyHash() {
    let hashHeader = this.headers.get('X-Amz-Content-Sha256') || (this.service === 's3' && this.signQuery ? 'UNSIGNED-PAYLOAD' : null);
    if (hashHeader == null) {
      if (this.body && typeof this.body !== 'string' && !('byteLength' in this.body)) {
        throw new Error('body must be a string, ArrayBuffer or ArrayBufferView, unless you include the X-Amz-Content-Sha256 header')
      }
      hashHeader = buf2hex(await hash(this.body || ''));
    }
    return hashHeader
  }
}
async function hmac(key, string) {
  const cryptoKey = await crypto.subtle.importKey(
    'raw',
    typeof key === 'string' ? encoder.encode(key) : key,
    { name: 'HMAC', hash: { name: 'SHA-256' } },
    false,
    ['sign'],
  );
  return crypto.subtle.sign('HMAC', cryptoKey, encoder.encode(string))
}
async function hash(content) {
  return crypto.subtle.digest('SHA-256', typeof content === 'string' ? encoder.encode(content) : content)
}
const HEX_CHARS = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'a', 'b', 'c', 'd', 'e', 'f'];
function buf2hex(arrayBuffer) {
  const buffer = new Uint8Array(arrayBuffer);
  let out = '';
  for (let idx = 0; idx < buffer.length; idx++) {
    const n = buffer[idx];
    out += HEX_CHARS[(n >>> 4) & 0xF];
    out += HEX_CHARS[n & 0xF];
  }
  return out
}
function encodeRfc3986(urlEncodedStr) {
  return urlEncodedStr.replace(/[!'()*]/g, c => '%' + c.charCodeAt(0).toString(16).toUpperCase())
}
function guessServiceRegion(url, headers) {
  const { hostname, pathname } = url;
  if (hostname.endsWith('.on.aws')) {
    const match = hostname.match(/^[^.]{1,63}\.lambda-url\.([^.]{1,63})\.on\.aws$/);
    return match != null ? ['lambda', match[1] || ''] : ['', '']
  }
  if (hostname.endsWith('.r2.cloudflarestorage.com')) {
    return ['s3', 'auto']
  }
  if (hostname.endsWith('.backblazeb2.com')) {
    const match = hostname.match(/^(?:[^.]{1,63}\.)?s3\.([^.]{1,63})\.backblazeb2\.com$/);
    return match != null ? ['s3', match[1] || ''] : ['', '']
  }
  const match = hostname.replace('dualstack.', '').match(/([^.]{1,63})\.(?:([^.]{0,63})\.)?amazonaws\.com(?:\.cn)?$/);
  let service = (match && match[1]) || '';
  let region = match && match[2];
  if (region === 'us-gov') {
    region = 'us-gov-west-1';
  } else if (region === 's3' || region === 's3-accelerate') {
    region = 'us-east-1';
    service = 's3';
  } else if (service === 'iot') {
    if (hostname.startsWith('iot.')) {
      service = 'execute-api';
    } else if (hostname.startsWith('data.jobs.iot.')) {
      service = 'iot-jobs-data';
    } else {
      service = pathname === '/mqtt' ? 'iotdevicegateway' : 'iotdata';
    }
  } else if (service === 'autoscaling') {
    const targetPrefix = (headers.get('X-Amz-Target') || '').split('.')[0];
    if (targetPrefix === 'AnyScaleFrontendService') {
      service = 'application-autoscaling';
    } else if (targetPrefix === 'AnyScaleScalingPlannerFrontendService') {
      service = 'autoscaling-plans';
    }
  } else if (region == null && service.startsWith('s3-')) {
    region = service.slice(3).replace(/^fips-|^external-1/, '');
    service = 's3';
  } else if (service.endsWith('-fips')) {
    service = service.slice(0, -5);
  } else if (region && /-\d$/.test(service) && !/-\d$/.test(region)) {
[service, region] = [region, service];
  }
  return [HOST_SERVICES[service] || service, region || '']
}



;// CONCATENATED MODULE: ./src/keys/service.ts



function malformedUri({ nameOf }, uri, form) {
    return new InputError({
        problem: `${nameOf('key-uri')} holds ${quote(uri)}, which is malformed.`,
        fix: `Write ${form}.`,
    });
}
/** Returns the input's value, or else the variable's. If neither is set, its origin is the input. */
function inputOrVariable({ options, nameOf }, input, variable) {
    if (!options[input] && variable.text)
        return variable;
    return { text: options[input] ?? '', origin: nameOf(input) };
}
function postJson(url, body, headers) {
    const all = { ...headers, 'content-type': 'application/json' };
    return { method: 'POST', url, headers: all, body: JSON.stringify(body) };
}
function postForm(url, fields) {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    return { method: 'POST', url, headers, body: new URLSearchParams(fields).toString() };
}
/** Adds the response to the message. If the service is only busy, the advice is to wait. */
function serviceFailure({ action }, response, { service, reason, details = [], ...message }) {
    if (reason.trim() === '')
        return new Failure(unexpectedResponse(service, action, response));
    const { status, headers } = response;
    const isBusy = status === 429 || status > 500 || /Throttl/.test(reason);
    const requestId = headers['x-amzn-requestid'] ?? headers['x-ms-request-id'];
    return new Failure({
        ...message,
        fix: isBusy && !/sealed/i.test(reason) ? 'Try again later.' : message.fix,
        details: [
            `${service} answered ${status}: ${quote(reason, 500)}`,
            requestId ? `Request ID: ${quote(requestId)}` : '',
            ...details,
        ],
    });
}
/** Decodes a signature, and checks that an RSA key of 2048, 3072 or 4096 bits could have made it. */
function decodeSignature(label, base64) {
    const signature = Buffer.from(base64, 'base64');
    if ([256, 384, 512].includes(signature.length))
        return signature;
    throw new Failure({
        problem: `The signature from ${label} has ${signature.length} bytes, not the 256 of an App's key.`,
        fix: "Import the App's key as an RSA 2048 signing key. If you did, a proxy may have corrupted the response.",
    });
}
/** Masks a credential before any message can quote it, and returns it. */
function masked({ log }, secret) {
    log.mask(secret);
    return secret;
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

;// CONCATENATED MODULE: ./src/keys/aws/api.ts


function awsCredentials(id, secret, sessionToken = '') {
    return {
        accessKeyId: id.trim(),
        secretAccessKey: secret.trim(),
        sessionToken: sessionToken.trim() || undefined,
    };
}
/** The CLI calls the session token `SessionToken`. The metadata servers call it `Token`. */
function credentialsIn({ data }) {
    const id = json_stringAt(data, 'AccessKeyId');
    const secret = json_stringAt(data, 'SecretAccessKey');
    const sessionToken = json_stringAt(data, 'Token') || json_stringAt(data, 'SessionToken');
    return id && secret ? awsCredentials(id, secret, sessionToken) : undefined;
}
function awsEndpoint(service, region, env) {
    for (const name of [`AWS_ENDPOINT_URL_${service.toUpperCase()}`, 'AWS_ENDPOINT_URL']) {
        const override = env[name];
        if (override)
            return `${readBaseUrl(name, override)}/`;
    }
    const suffix = region.startsWith('cn-') ? 'com.cn' : region.startsWith('eusc-') ? 'eu' : 'com';
    return `https://${service}.${region}.amazonaws.${suffix}/`;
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

;// CONCATENATED MODULE: ./src/keys/login.ts


/**
 * A CLI was asked and has no session, so the next login is tried. After any other failure no
 * further login is tried, because an identity that the user did not mean could then sign.
 */
class NotLoggedIn extends Failure {
}
/** Uses the first login that is available. `noLogin` replaces the error for when there is none. */
async function firstLogin({ log, action }, service, logins, noLogin) {
    const details = [];
    for (const { name, isAvailable, logIn } of logins) {
        if (!isAvailable)
            continue;
        try {
            const waitingFor = () => `Waiting for the ${service} login from ${name}`;
            const credential = await withProgress(log, waitingFor, async () => logIn());
            // The vendor's own tools try logins in other orders, so the choice is always logged.
            log.info(`The ${service} login comes from ${name}.`);
            return { credential, loginNote: `The login came from ${name}.` };
        }
        catch (error) {
            if (!(error instanceof NotLoggedIn))
                throw error;
            log.debug(error.message);
            details.push(...(error.details ?? []), error.fix ?? '');
        }
    }
    const names = logins.map(({ name }) => name).join('; ');
    const fix = `Provide one of these, which are tried in order: ${names}.`;
    const problem = `There are no ${service} credentials to ${action}.`;
    throw noLogin?.(fix) ?? new Failure({ problem, fix, details });
}

;// CONCATENATED MODULE: ./src/keys/oidc.ts





function hasIdToken(env) {
    return Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL && env.ACTIONS_ID_TOKEN_REQUEST_TOKEN);
}
/** The job's OIDC token lasts about five minutes, so each login fetches a new one. */
async function fetchIdToken(context, input, audience) {
    const { env, nameOf } = context;
    const { ACTIONS_ID_TOKEN_REQUEST_URL: requestUrl, ACTIONS_ID_TOKEN_REQUEST_TOKEN: bearer } = env;
    if (!requestUrl || !bearer) {
        throw new Failure({
            problem: `${nameOf(input)} needs the job's OIDC token, and there is none.`,
            fix: env.GITHUB_ACTIONS
                ? `Add "id-token: write" to the job's permissions. Pull requests from forks never get one.`
                : 'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, use another login.',
        });
    }
    if (!URL.canParse(requestUrl)) {
        throw new Failure({
            problem: 'ACTIONS_ID_TOKEN_REQUEST_URL is not a URL.',
            fix: 'The runner sets this variable. Remove any setting that overrides it.',
        });
    }
    const url = new URL(requestUrl);
    if (audience)
        url.searchParams.set('audience', audience);
    const headers = { authorization: `Bearer ${masked(context, bearer)}` };
    // During an incident, GitHub can answer a good credential with 401.
    const policy = lookUpRetrying(DOUBTFUL, ({ status }) => status === 401);
    const response = await context.http({ method: 'GET', url: url.href, headers, policy });
    const token = json_stringAt(response.data, 'value');
    if (token)
        return masked(context, token);
    throw serviceFailure(context, response, {
        service: 'GitHub Actions',
        reason: json_stringAt(response.data, 'message') || (response.status >= 400 ? 'no reason given' : ''),
        problem: "GitHub Actions refused to issue the job's OIDC token.",
        fix: 'Check that the job has "id-token: write" and is still running.',
    });
}
/** Returns a sentence with the claims that a trust rule must match. */
function describeIdToken(token) {
    const claim = (name) => quote([valueAt(jwtClaims(token), name)].flat().filter(Boolean).join(', '));
    return `The OIDC token has iss ${claim('iss')}, sub ${claim('sub')} and aud ${claim('aud')}.`;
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
        problem: `The no_proxy entry ${quote(entry)} matches nothing, so ${target.hostname} is reached through the proxy.`,
        fix: `Write ${quote(entry.slice(1))}, without the star.`,
    };
}

;// CONCATENATED MODULE: ./src/keys/metadata.ts




// A cloud's metadata server hands out the identity of the machine or pod.
/** AWS, Google and Azure all use this address. */
const METADATA_URL = 'http://169.254.169.254';
/** A proxy cannot reach a link-local address. The time is short because often nothing is there. */
const LINK_LOCAL = { bypassProxy: true, policy: { ...LOOK_UP, budgetMs: 6000 } };
/** Microsoft says that its metadata service answers 410 for up to 70 seconds during an update. */
const AZURE_UPDATE_STATUS = 410;
const AZURE_UPDATE = {
    attempts: 2,
    spanMs: 70_000,
    maxWaitMs: 3000,
    minBudgetMs: 80_000,
};
function sendToMetadata(context, request) {
    const { policy, ...rest } = { ...LINK_LOCAL, ...request };
    const classify = (response) => response.status === AZURE_UPDATE_STATUS ? AZURE_UPDATE : policy.classify?.(response);
    const allowMetadataAddress = context.machineIdentity;
    return context.http({ ...rest, allowMetadataAddress, policy: { ...policy, classify } });
}
/** Returns what `read` finds in a successful response, and throws if it finds nothing. */
async function readMetadata(context, { name, fix }, request, read) {
    const response = await sendToMetadata(context, request).catch((error) => {
        context.signal?.throwIfAborted();
        const cause = toMessage(error);
        throw new Failure({
            problem: `${name} did not give the machine's identity to ${context.action}.`,
            fix,
            details: cause.details ?? [cause.problem],
        }, { cause: error });
    });
    const value = response.status === 200 ? read(response) : undefined;
    if (value)
        return value;
    throw serviceFailure(context, response, {
        service: name,
        reason: metadataError(response),
        problem: `${name} refused to give the machine's identity to ${context.action}.`,
        fix: response.status === AZURE_UPDATE_STATUS ? 'It is being updated. Try again later.' : fix,
    });
}
/** An error is often plain text or has no body. The body of a 200 is not shown: it may be secret. */
function metadataError({ status, text, data }) {
    return status >= 400 ? text.trim() || 'no reason given' : json_stringAt(data, 'Message');
}

;// CONCATENATED MODULE: ./src/keys/aws/machine.ts







// These functions get the credentials of an ECS task, an EKS pod or an EC2 instance.
const ECS_HOST = '169.254.170.2';
/** The credential agents of ECS and of EKS Pod Identity have these addresses. */
const AGENT_HOSTS = [ECS_HOST, '169.254.170.23', '[fd00:ec2::23]'];
const EC2_METADATA = {
    name: 'EC2 instance metadata',
    fix: 'This needs an EC2 instance with an instance profile. In a container, it also needs a hop limit of 2.',
};
function fromFullUri(context, uri) {
    const url = URL.canParse(uri) ? new URL(uri) : undefined;
    const isLocal = url !== undefined && (isLoopback(url) || AGENT_HOSTS.includes(url.hostname));
    if (isLocal || url?.protocol === 'https:') {
        return fromContainerAgent(context, { url: uri, bypassProxy: isLocal });
    }
    throw new Failure({
        problem: 'AWS_CONTAINER_CREDENTIALS_FULL_URI is not an allowed address.',
        fix: 'It must be an https URL, or name a loopback address or the ECS or EKS agent.',
    });
}
function fromRelativeUri(context, path) {
    // Without the slash, the value could change the URL's host.
    if (path.startsWith('/')) {
        return fromContainerAgent(context, { url: `http://${ECS_HOST}${path}`, ...LINK_LOCAL });
    }
    throw new Failure({
        problem: 'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI must be a path that starts with /.',
        fix: 'ECS and CodeBuild set this variable. Remove any setting that overrides it.',
    });
}
async function fromContainerAgent(context, request) {
    const variable = 'AWS_CONTAINER_AUTHORIZATION_TOKEN';
    const file = context.env[`${variable}_FILE`];
    const token = file
        ? await readCredentialFile(context, `${variable}_FILE`, file, { mayBeEmpty: true })
        : context.env[variable];
    const headers = token ? { authorization: masked(context, token) } : undefined;
    const response = await context.http({ ...request, method: 'GET', headers });
    const credentials = credentialsIn(response);
    if (credentials)
        return credentials;
    throw serviceFailure(context, response, {
        service: 'The AWS container agent',
        reason: metadataError(response),
        problem: `The AWS container agent refused to give credentials to ${context.action}.`,
        fix: `Check the pod's or task's role, and ${variable} or ${variable}_FILE.`,
    });
}
/** Uses IMDSv2, which takes three requests: for a session, the role's name and its credentials. */
async function fromInstanceProfile(context) {
    const { env, nameOf } = context;
    if (/^true$/i.test(env.AWS_EC2_METADATA_DISABLED ?? '')) {
        throw new Failure({
            problem: `AWS_EC2_METADATA_DISABLED rules out ${nameOf('machine-identity')}.`,
            fix: 'Clear that variable, or provide another AWS login.',
        });
    }
    const variable = 'AWS_EC2_METADATA_SERVICE_ENDPOINT';
    const baseUrl = `${readBaseUrl(variable, env[variable] || METADATA_URL)}/latest`;
    const sessionRequest = {
        method: 'PUT',
        url: `${baseUrl}/api/token`,
        headers: { 'x-aws-ec2-metadata-token-ttl-seconds': '60' },
    };
    const session = await readMetadata(context, EC2_METADATA, sessionRequest, singleWord);
    const rolesRequest = {
        method: 'GET',
        url: `${baseUrl}/meta-data/iam/security-credentials/`,
        headers: { 'x-aws-ec2-metadata-token': masked(context, session) },
    };
    const role = await readMetadata(context, EC2_METADATA, rolesRequest, singleWord);
    const roleRequest = { ...rolesRequest, url: rolesRequest.url + role };
    return readMetadata(context, EC2_METADATA, roleRequest, credentialsIn);
}
function singleWord({ text }) {
    return /^[!-~]+$/.exec(text.trim())?.[0];
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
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
function variableName(name) {
    return process.platform === 'win32' ? name.toUpperCase() : name;
}
/** Returns a copy in which an upper-case name finds the same value as in `process.env`. */
function copyEnv(env) {
    return Object.fromEntries(Object.entries(env).map(([name, value]) => [variableName(name), value]));
}
/** Returns `env` with `changes` applied. The value undefined removes a variable. */
function changeEnv(env, changes) {
    const changed = new Set(Object.keys(changes).map(variableName));
    const kept = Object.entries(env).filter(([name]) => !changed.has(variableName(name)));
    return { ...Object.fromEntries(kept), ...changes };
}

;// CONCATENATED MODULE: ./src/keys/cloud-cli.ts








const LIMITS = { timeout: 60_000, maxBuffer: 1024 * 1024, killSignal: 'SIGKILL' };
const PATH_VARIABLES = /^(AWS_(CONFIG|SHARED_CREDENTIALS)_FILE|AZURE_CONFIG_DIR|(AWS|REQUESTS)_CA_BUNDLE)$/;
/** These hold the step's inputs and state, tokens, and the paths of the runner's command files. */
const PRIVATE_VARIABLES = /^((INPUT|STATE|ACTIONS|GITHUB_APP)_|(GH|GITHUB)_(ENTERPRISE_)?TOKEN$|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$)/i;
/** The CLIs run in another folder, where a relative path would name another file. */
function withAbsolutePaths(env) {
    const result = { ...copyEnv(env) };
    for (const [name, path] of Object.entries(result)) {
        if (path && PATH_VARIABLES.test(name) && !path.startsWith('~')) {
            result[name] = absolutePath(path);
        }
    }
    return result;
}
/** Runs `line`, which must hold no shell syntax, with `changes` applied to the environment. */
async function runCloudCli(runtime, line, changes = {}) {
    const { signal } = runtime;
    signal?.throwIfAborted();
    const [command = '', ...args] = line.split(' ');
    const options = {
        ...LIMITS,
        env: withoutSecrets(changeEnv(runtime.env, changes)),
        // In the workspace, Windows would first find a checked-out program of the same name.
        cwd: (0,external_node_path_namespaceObject.parse)(process.execPath).root,
        windowsHide: true,
    };
    return new Promise((resolve, reject) => {
        function onExit(error, out, err) {
            signal?.removeEventListener('abort', onAbort);
            const code = errorCode(error);
            if (!error?.killed && !code.endsWith('MAXBUFFER')) {
                return resolve(cliResult(command, code, out, err));
            }
            reject(new Failure({
                problem: `The command "${line}" took over 60 s, or printed over 1 MiB.`,
                fix: 'Run it in a terminal, and check that it finishes without asking a question.',
            }));
        }
        function onAbort() {
            reject(signal?.reason);
            child.kill('SIGKILL');
            // A program that the CLI started may hold the pipes open.
            for (const pipe of child.stdio)
                pipe?.destroy();
        }
        // On Windows the CLI may be a batch file, which needs a shell.
        const child = process.platform === 'win32'
            ? (0,external_node_child_process_namespaceObject.exec)(line, options, onExit)
            : (0,external_node_child_process_namespaceObject.execFile)(command, args, options, onExit);
        signal?.addEventListener('abort', onAbort);
        child.stdin?.end();
    });
}
/**
 * The App's key is in the key service, so a copy of it cannot be recognized, and every RSA key is
 * left out. So is an empty variable, because `aws` would look for a profile with an empty name.
 */
function withoutSecrets(env) {
    return Object.fromEntries(Object.entries(env).filter(([name, value]) => value && !PRIVATE_VARIABLES.test(name) && findKeys(value).keys.length === 0));
}
function cliResult(command, code, stdout, stderr) {
    const isInstalled = code !== 'ENOENT' && !/^'\w+' is not recognized/.test(stderr);
    const explanation = isInstalled
        ? `The ${command} CLI gave no credential: ${quote(stderr.trim() || code || 'no reason given')}`
        : `The ${command} CLI is not on the PATH.`;
    return { data: json_parseJson(stdout), stderr, isInstalled, explanation };
}

;// CONCATENATED MODULE: ./src/keys/aws/profile.ts







// The `aws` CLI reads the profile, because it knows every kind.
const EXPORT = 'aws configure export-credentials --format process';
/** If one of these is set here, its partner variable is missing, and the CLI would fail on it. */
const INCOMPLETE_LOGINS = { AWS_ACCESS_KEY_ID: undefined, AWS_WEB_IDENTITY_TOKEN_FILE: undefined };
function hasProfile(env) {
    return Boolean(env.AWS_PROFILE) || profileFiles(env).length > 0;
}
async function fromProfile(context) {
    const result = await exportCredentials(context);
    const credentials = credentialsIn(result);
    if (credentials)
        return credentials;
    const variable = context.env.AWS_PROFILE ? 'AWS_PROFILE' : 'AWS_DEFAULT_PROFILE';
    const profile = context.env[variable];
    const name = profile ? `${variable} ${quote(profile)}` : 'the default profile';
    const isCliUsable = result.isInstalled && !/invalid choice|usage: aws/i.test(result.stderr);
    // A config file often holds only a region. The next login may then be tried.
    const isEmpty = isCliUsable
        ? saysProfileIsEmpty(result)
        : !profile && !(await defaultProfileHasRole(context));
    const message = {
        problem: `Could not get AWS credentials from ${name} to ${context.action}.`,
        fix: isCliUsable
            ? profileFix(context, result)
            : 'Profiles need version 2.9 or later of the AWS CLI.',
        details: [result.explanation],
    };
    throw isEmpty ? new NotLoggedIn(message) : new Failure(message);
}
/** The CLI may contact instance metadata only for a profile that names it, with `machine-identity`. */
async function exportCredentials(context) {
    const withoutMetadata = { ...INCOMPLETE_LOGINS, AWS_EC2_METADATA_DISABLED: 'true' };
    const result = await runCloudCli(context, EXPORT, withoutMetadata);
    if (!context.machineIdentity || !needsInstanceMetadata(result))
        return result;
    return runCloudCli(context, EXPORT, INCOMPLETE_LOGINS);
}
function needsInstanceMetadata({ stderr }) {
    return /Ec2InstanceMetadata/i.test(stderr);
}
/** The CLI also says "No credentials found" when the source of a profile's role or process fails. */
function saysProfileIsEmpty({ stderr }) {
    return (/no credentials found|unable to locate credentials/i.test(stderr) &&
        !/retrieving credentials from|credential_source/i.test(stderr));
}
/** Without a CLI to ask, only this check keeps the instance from signing in place of that role. */
async function defaultProfileHasRole(context) {
    for (const path of profileFiles(context.env)) {
        const text = await readCredentialFile(context, 'the AWS CLI', path, { mayBeEmpty: true });
        if (/^\[(profile )?default\][^[]*^[ \t]*role_arn\b/m.test(text))
            return true;
    }
    return false;
}
function profileFix({ machineIdentity, nameOf }, result) {
    if (!needsInstanceMetadata(result))
        return 'Run "aws sso login", or check the profile.';
    return machineIdentity
        ? 'Check that this EC2 instance has an instance profile, and that AWS_EC2_METADATA_DISABLED is not set.'
        : `The profile starts from the instance's own role. To allow that, set ${nameOf('machine-identity')}.`;
}
function profileFiles(env) {
    return [
        env.AWS_CONFIG_FILE || pathInHome(env, '.aws/config'),
        env.AWS_SHARED_CREDENTIALS_FILE || pathInHome(env, '.aws/credentials'),
    ].filter(isReadableFile);
}

;// CONCATENATED MODULE: ./src/keys/aws/sts.ts





async function assumeRole(context, region, role, idToken) {
    const request = postForm(awsEndpoint('sts', region, context.env), {
        Action: 'AssumeRoleWithWebIdentity',
        Version: '2011-06-15',
        RoleArn: role,
        RoleSessionName: context.env.AWS_ROLE_SESSION_NAME || 'github-app-token',
        WebIdentityToken: masked(context, idToken),
        DurationSeconds: '900',
    });
    const response = await context.http({ ...request, policy: { ...LOOK_UP, classify } });
    const id = xmlValue(response, 'AccessKeyId');
    const secret = xmlValue(response, 'SecretAccessKey');
    const sessionToken = xmlValue(response, 'SessionToken');
    if (id && secret && sessionToken)
        return awsCredentials(id, secret, sessionToken);
    const reason = `${xmlValue(response, 'Code')} ${xmlValue(response, 'Message')}`;
    throw serviceFailure(context, response, {
        service: 'AWS STS',
        reason,
        problem: `AWS STS refused to assume the role ${quote(role)} to ${context.action}.`,
        fix: fixForStsError(context, reason),
        details: [describeIdToken(idToken)],
    });
}
function classify(response) {
    const code = xmlValue(response, 'Code');
    if (/^(IDPCommunicationError|Throttling)/.test(code))
        return OUTAGE;
    // STS also gives this code when it could not fetch the issuer's keys.
    return code === 'InvalidIdentityToken' ? DOUBTFUL : undefined;
}
function fixForStsError({ options, nameOf }, reason) {
    const roleInput = options['aws-role-to-assume'] ? nameOf('aws-role-to-assume') : 'AWS_ROLE_ARN';
    if (/^IDPCommunication|verification key/.test(reason)) {
        return "AWS could not get its issuer's keys to check the OIDC token. Try again later.";
    }
    if (reason.startsWith('InvalidIdentity')) {
        return `Check the account in ${roleInput}. It needs an identity provider in IAM for the iss and aud below.`;
    }
    if (reason.startsWith('AccessDenied')) {
        return `Check ${roleInput}. The role must exist, and its trust policy must allow sts:AssumeRoleWithWebIdentity for the iss, sub and aud below.`;
    }
    return `Check ${roleInput}, and the region in ${nameOf('key-uri')}, ${nameOf('aws-region')} or AWS_REGION.`;
}
/** STS answers in flat XML whose values need no unescaping. */
function xmlValue({ text }, element) {
    return new RegExp(`<${element}>([^<]*)</`).exec(text)?.[1]?.trim() ?? '';
}

;// CONCATENATED MODULE: ./src/keys/aws/login.ts








async function logInToAws(context, region) {
    const result = await firstLogin(context, 'AWS', awsLogins(context, region));
    const { accessKeyId, secretAccessKey, sessionToken = '' } = result.credential;
    for (const secret of [accessKeyId, secretAccessKey, sessionToken])
        context.log.mask(secret);
    return result;
}
function awsLogins(context, region) {
    const { options, nameOf, machineIdentity } = context;
    const role = options['aws-role-to-assume'] ?? '';
    return [
        {
            name: nameOf('aws-role-to-assume'),
            isAvailable: role !== '',
            async logIn() {
                const audience = region.startsWith('cn-') ? 'sts.amazonaws.com.cn' : 'sts.amazonaws.com';
                const idToken = await fetchIdToken(context, 'aws-role-to-assume', audience);
                return assumeRole(context, region, role, idToken);
            },
        },
        ...loginsFromVariables(context, region).map((login) => withProfileWarning(context, login)),
        {
            name: 'a profile (aws sso login)',
            isAvailable: hasProfile(context.env),
            logIn: () => fromProfile(context),
        },
        {
            name: nameOf('machine-identity'),
            isAvailable: machineIdentity,
            logIn: () => fromInstanceProfile(context),
        },
    ];
}
function loginsFromVariables(context, region) {
    const { AWS_ACCESS_KEY_ID: id = '', AWS_SECRET_ACCESS_KEY: secret = '', AWS_SESSION_TOKEN: sessionToken, AWS_WEB_IDENTITY_TOKEN_FILE: tokenFile = '', AWS_ROLE_ARN: role = '', AWS_CONTAINER_CREDENTIALS_FULL_URI: fullUri = '', AWS_CONTAINER_CREDENTIALS_RELATIVE_URI: relativeUri = '', } = context.env;
    return [
        {
            name: 'AWS_ACCESS_KEY_ID with AWS_SECRET_ACCESS_KEY',
            isAvailable: id !== '' && secret !== '',
            logIn: () => awsCredentials(id, secret, sessionToken),
        },
        {
            name: 'AWS_WEB_IDENTITY_TOKEN_FILE with AWS_ROLE_ARN',
            isAvailable: tokenFile !== '' && role !== '',
            async logIn() {
                const idToken = await readCredentialFile(context, 'AWS_WEB_IDENTITY_TOKEN_FILE', tokenFile);
                return assumeRole(context, region, role, idToken);
            },
        },
        {
            name: 'AWS_CONTAINER_CREDENTIALS_FULL_URI',
            isAvailable: fullUri !== '',
            logIn: () => fromFullUri(context, fullUri),
        },
        {
            name: 'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
            isAvailable: relativeUri !== '',
            logIn: () => fromRelativeUri(context, relativeUri),
        },
    ];
}
/** AWS's own SDKs prefer AWS_PROFILE to these variables, so the user may expect another identity. */
function withProfileWarning({ env, log }, login) {
    const profile = env.AWS_PROFILE;
    if (!profile)
        return login;
    return {
        ...login,
        logIn() {
            log.warning({
                problem: `AWS_PROFILE ${quote(profile)} is not used, because the login from ${login.name} comes first.`,
                fix: `To sign as the profile, clear ${login.name} for this step or command. Otherwise, clear AWS_PROFILE.`,
            });
            return login.logIn();
        },
    };
}

;// CONCATENATED MODULE: ./src/keys/aws/kms.ts











const URI = /^(?:awskms:\/\/(?:(?<host>[\w.-]+(?::\d+)?)?\/)??)?(?<keyId>arn:[\w-]+:kms:(?<arnRegion>[\w-]+):\d{12}:(?:key|alias)\/[\w/-]+|alias\/[\w/-]+|mrk-[0-9a-f]{32}|[0-9a-f-]{36})$/i;
/** AWS sends these temporary errors with status 400, which is not retried by default. */
const TEMPORARY_ERRORS = /^(Throttling|KMSInternal|KeyUnavailable|DependencyTimeout)Exception$/;
const KMS_POLICY = lookUpRetrying(OUTAGE, (response) => TEMPORARY_ERRORS.test(errorType(response)));
/** AWS rejects a request whose time is five minutes off. */
const MAX_CLOCK_ERROR_MS = 240_000;
const fixes = (keyInputs) => ({
    AccessDeniedException: `Check ${keyInputs}. The caller needs the permission kms:Sign on this key.`,
    NotFoundException: `Check the key's ID and region in ${keyInputs}. A key in another account needs its ARN.`,
    DisabledException: `Check ${keyInputs}. The key must be enabled.`,
    KMSInvalidStateException: `Check ${keyInputs}. The key must be enabled and have its key material imported.`,
    InvalidKeyUsageException: `Check ${keyInputs}. The key must have the spec RSA_2048 and the usage SIGN_VERIFY.`,
    ExpiredTokenException: 'The AWS session has expired. Log in again.',
});
function openAwsKms(service, uri) {
    const { host, keyId, arnRegion } = URI.exec(uri)?.groups ?? {};
    if (!keyId) {
        throw malformedUri(service, uri, 'awskms:///<key ID, alias/name or ARN>, or the bare ARN');
    }
    const { text: region, origin: regionOrigin } = readRegion(service, arnRegion);
    const keyInputs = [...new Set([service.nameOf('key-uri'), regionOrigin])].join(' and ');
    const url = host ? `https://${host}/` : awsEndpoint('kms', region, service.env);
    const label = `AWS KMS key ${keyId}`;
    const context = { ...service, action: `sign with ${label}` };
    return {
        label,
        hint: "Check that the KMS key holds the App's imported key, and not one that KMS generated",
        async sign(data) {
            const { credential, loginNote } = await logInToAws(context, region);
            const body = JSON.stringify({
                KeyId: keyId,
                Message: sha256(data).toString('base64'),
                // Without this, KMS would hash the digest again.
                MessageType: 'DIGEST',
                SigningAlgorithm: 'RSASSA_PKCS1_V1_5_SHA_256',
            });
            const response = await sendWithAwsTime(context, { ...credential, url, region, body });
            const signature = json_stringAt(response.data, 'Signature');
            if (signature)
                return decodeSignature(label, signature);
            const type = errorType(response);
            throw serviceFailure(context, response, {
                service: 'AWS KMS',
                reason: `${type} ${json_stringAt(response.data, 'message') || json_stringAt(response.data, 'Message')}`,
                problem: `AWS KMS refused to sign with the key ${keyId} in ${region}.`,
                fix: fixes(keyInputs)[type] ?? `Check the AWS credentials, and the region in ${regionOrigin}.`,
                details: [loginNote],
            });
        },
    };
}
/** The first signature is made before GitHub can correct a wrong clock, so AWS's response does. */
async function sendWithAwsTime(context, request) {
    const clock = new Clock(context.clock.offsetMs);
    const history = new RetryHistory();
    async function send() {
        const { method, headers } = await new AwsV4Signer({
            ...request,
            method: 'POST',
            headers: {
                'content-type': 'application/x-amz-json-1.1',
                'x-amz-target': 'TrentService.Sign',
            },
            service: 'kms',
            allHeaders: true,
            datetime: isoTime(clock.now()).replace(/[-:]/g, ''),
        }).sign();
        const { url, body } = request;
        return context.http({
            method,
            url,
            body,
            headers: Object.fromEntries(headers),
            policy: { ...KMS_POLICY, history },
        });
    }
    const response = await send();
    clock.adjustTo(response.headers.date);
    const wasTimeWrong = Math.abs(clock.offsetMs - context.clock.offsetMs) > MAX_CLOCK_ERROR_MS;
    return response.status !== 200 && wasTimeWrong ? send() : response;
}
function readRegion({ env, options, nameOf }, arnRegion) {
    const { text, origin } = [
        { text: arnRegion, origin: nameOf('key-uri') },
        { text: options['aws-region'], origin: nameOf('aws-region') },
        { text: env.AWS_REGION, origin: 'AWS_REGION' },
        { text: env.AWS_DEFAULT_REGION, origin: 'AWS_DEFAULT_REGION' },
    ].find((value) => value.text) ?? { origin: nameOf('aws-region') };
    if (text && /^[a-z]+(-[a-z0-9]+)+$/.test(text))
        return { text, origin };
    throw new InputError({
        problem: text ? `The AWS region ${quote(text)} is not valid.` : 'The AWS region is not set.',
        fix: `Give one such as eu-west-1 in ${origin}.`,
    });
}
function errorType({ data }) {
    return json_stringAt(data, '__type').split('#').pop() ?? '';
}

;// CONCATENATED MODULE: ./src/keys/azure/cloud.ts



const PUBLIC_CLOUD = {
    domain: 'azure.net',
    loginHost: 'login.microsoftonline.com',
    audienceSuffix: '',
};
const CLOUDS = [
    PUBLIC_CLOUD,
    { domain: 'usgovcloudapi.net', loginHost: 'login.microsoftonline.us', audienceSuffix: 'USGov' },
    { domain: 'azure.cn', loginHost: 'login.chinacloudapi.cn', audienceSuffix: 'China' },
];
/** Finds the vault's cloud. A mistyped host is refused, because the token would open every vault. */
function azureCloud({ env, nameOf }, vault) {
    const parentDomain = vault.hostname.slice(vault.hostname.indexOf('.') + 1);
    const knownCloud = CLOUDS.find(({ domain }) => [`vault.${domain}`, `managedhsm.${domain}`].includes(parentDomain));
    const { loginHost, audienceSuffix } = knownCloud ?? PUBLIC_CLOUD;
    const host = env.AZURE_AUTHORITY_HOST || loginHost;
    const authority = readBaseUrl('AZURE_AUTHORITY_HOST', host.includes('://') ? host : `https://${host}`);
    const isPrivateCloud = !CLOUDS.some((cloud) => authority === `https://${cloud.loginHost}`);
    if (!knownCloud && !isPrivateCloud && !isLoopback(vault)) {
        throw new InputError({
            problem: `${nameOf('key-uri')} names ${vault.host}, which is not a Key Vault or Managed HSM host.`,
            fix: 'Write a host such as <name>.vault.azure.net. For a cloud of your own, also set AZURE_AUTHORITY_HOST.',
        });
    }
    const isVaultDomain = /^(vault|managedhsm)\./.test(parentDomain);
    return {
        resource: `https://${isVaultDomain ? parentDomain : 'vault.azure.net'}`,
        authority,
        audience: `api://AzureADTokenExchange${audienceSuffix}`,
    };
}

;// CONCATENATED MODULE: ./src/keys/azure/entra.ts





/** With these codes, Entra says that it does not know the client, the tenant or the resource. */
const UNKNOWN_NAME = /AADSTS(700016|90002|500011)\b/;
/** Returns the client ID or the tenant ID, from its input or else from its variable. */
function azureId(context, kind) {
    const origin = `AZURE_${kind.toUpperCase()}_ID`;
    return inputOrVariable(context, `azure-${kind}-id`, { text: context.env[origin] ?? '', origin });
}
/** Gets an access token for an OIDC token, or for AZURE_CLIENT_SECRET if there is no `getIdToken`. */
async function getEntraAccessToken(context, cloud, getIdToken) {
    const client = azureId(context, 'client');
    const tenant = azureId(context, 'tenant');
    const idInputNames = `${client.origin} and ${tenant.origin}`;
    if (!client.text || !tenant.text) {
        throw new InputError({
            problem: `The Azure login needs both ${idInputNames}.`,
            fix: `Copy them from the identity's overview page. AZURE_CLIENT_ID and AZURE_TENANT_ID work too. For the machine's own identity, set ${context.nameOf('machine-identity')}.`,
        });
    }
    if (!/^\w[\w.-]*$/.test(tenant.text)) {
        throw new InputError({
            problem: `The Azure tenant in ${tenant.origin} is neither an ID nor a domain name.`,
            fix: "Copy the tenant ID from the identity's overview page, without braces or quotes.",
        });
    }
    const idToken = await getIdToken?.();
    const credentialFields = idToken
        ? {
            client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
            client_assertion: masked(context, idToken),
        }
        : { client_secret: masked(context, context.env.AZURE_CLIENT_SECRET ?? '') };
    const response = await context.http(postForm(`${cloud.authority}/${tenant.text}/oauth2/v2.0/token`, {
        grant_type: 'client_credentials',
        client_id: client.text,
        scope: `${cloud.resource}/.default`,
        ...credentialFields,
    }));
    const { data } = response;
    const token = json_stringAt(data, 'access_token');
    if (token)
        return token;
    const reason = `${json_stringAt(data, 'error')} ${json_stringAt(data, 'error_description')}`;
    const credentialFix = idToken
        ? `Check ${idInputNames}. The identity needs a federated credential that matches the iss, sub and aud below.`
        : `Check AZURE_CLIENT_SECRET, ${idInputNames}, and that the secret has not expired.`;
    throw serviceFailure(context, response, {
        service: 'Microsoft Entra',
        reason,
        problem: `Microsoft Entra refused to log in as ${quote(client.text)} to ${context.action}.`,
        fix: UNKNOWN_NAME.test(reason)
            ? `Check ${idInputNames}, and that they are in the cloud of the vault in ${context.nameOf('key-uri')}.`
            : credentialFix,
        details: idToken ? [describeIdToken(idToken)] : [],
    });
}

;// CONCATENATED MODULE: ./src/keys/azure/login.ts











/** Each of these logins gives an access token for Key Vault. */
function azureLogins(context, cloud) {
    const { env, options, nameOf, machineIdentity } = context;
    const hasIdInput = Boolean(options['azure-client-id'] || options['azure-tenant-id']);
    const idInput = options['azure-client-id'] ? 'azure-client-id' : 'azure-tenant-id';
    const tokenFile = env.AZURE_FEDERATED_TOKEN_FILE ?? '';
    return [
        {
            name: `${nameOf('azure-client-id')} with ${nameOf('azure-tenant-id')}`,
            isAvailable: hasIdInput && isOidcIntended(context),
            logIn: () => getEntraAccessToken(context, cloud, () => fetchIdToken(context, idInput, cloud.audience)),
        },
        {
            name: 'AZURE_FEDERATED_TOKEN_FILE',
            isAvailable: tokenFile !== '',
            logIn: () => getEntraAccessToken(context, cloud, () => readCredentialFile(context, 'AZURE_FEDERATED_TOKEN_FILE', tokenFile)),
        },
        {
            name: 'AZURE_CLIENT_SECRET',
            isAvailable: Boolean(env.AZURE_CLIENT_SECRET),
            logIn: () => getEntraAccessToken(context, cloud),
        },
        {
            name: "the az CLI's session (az login)",
            isAvailable: !hasIdInput,
            logIn: () => fromCli(context, cloud),
        },
        {
            name: nameOf('machine-identity'),
            isAvailable: machineIdentity,
            logIn: () => fromManagedIdentity(context, cloud),
        },
    ];
}
/**
 * Later logins also use the two ID inputs. If none of those logins is available, the OIDC login is
 * chosen even when it cannot work, so that its error says what is missing.
 */
function isOidcIntended(context) {
    const { env, machineIdentity } = context;
    if (!machineIdentity) {
        return hasIdToken(env) || !(env.AZURE_FEDERATED_TOKEN_FILE || env.AZURE_CLIENT_SECRET);
    }
    const ids = [azureId(context, 'client'), azureId(context, 'tenant')];
    return hasIdToken(env) && ids.every(({ text }) => text !== '');
}
async function fromCli(context, { resource }) {
    const line = `az account get-access-token --output json --resource ${resource}`;
    const { data, stderr, isInstalled, explanation } = await runCloudCli(context, line);
    const token = json_stringAt(data, 'accessToken');
    if (token)
        return token;
    const message = {
        problem: `Could not get an Azure token from the az CLI to ${context.action}.`,
        fix: isInstalled ? 'Run "az login". In a workflow, run azure/login just before this step.' : '',
        details: [explanation],
    };
    // An AADSTS code comes from Entra, so the CLI has a session, and that session was refused.
    throw stderr.includes('AADSTS') ? new Failure(message) : new NotLoggedIn(message);
}
function fromManagedIdentity(context, { resource }) {
    const { url, apiVersion, headers } = managedIdentityEndpoint(context);
    const client = azureId(context, 'client');
    const query = new URLSearchParams({ 'api-version': apiVersion, resource });
    if (client.text)
        query.set('client_id', client.text);
    const server = {
        name: "Azure's managed identity service",
        fix: `This needs an Azure machine with a managed identity. To choose a user-assigned one, give its client ID in ${client.origin}.`,
    };
    const request = {
        method: 'GET',
        url: `${url}?${query.toString()}`,
        headers,
        // The service can answer with these statuses during an update.
        policy: {
            ...LINK_LOCAL.policy,
            classify: ({ status }) => (status === 404 || status === 408 ? DOUBTFUL : undefined),
        },
    };
    return readMetadata(context, server, request, ({ data }) => json_stringAt(data, 'access_token'));
}
function managedIdentityEndpoint(context) {
    const { IDENTITY_ENDPOINT: endpoint, IDENTITY_HEADER: secret } = context.env;
    // App Service and Container Apps have an endpoint of their own.
    if (endpoint && secret) {
        return {
            url: readBaseUrl('IDENTITY_ENDPOINT', endpoint) + (endpoint.endsWith('/') ? '/' : ''),
            apiVersion: '2019-08-01',
            headers: { 'x-identity-header': masked(context, secret) },
        };
    }
    const variable = 'AZURE_POD_IDENTITY_AUTHORITY_HOST';
    const baseUrl = readBaseUrl(variable, context.env[variable] || METADATA_URL);
    return {
        url: `${baseUrl}/metadata/identity/oauth2/token`,
        apiVersion: '2018-02-01',
        headers: { metadata: 'true' },
    };
}

;// CONCATENATED MODULE: ./src/keys/azure/key-vault.ts








const key_vault_URI = /^(?:azurekms:\/\/(?<uriHost>[\w.-]+(?::\d{1,5})?)(?:\/keys)?|https:\/\/(?<urlHost>[\w.-]+(?::\d{1,5})?)\/keys)\/(?<name>[\w-]+)(?:\/(?<version>\w+))?\/?$/i;
const key_vault_fixes = ({ nameOf }) => ({
    400: `Check ${nameOf('key-uri')}. The key must be an RSA key that allows the sign operation.`,
    403: `Check ${nameOf('key-uri')}. The caller needs the permission keys/sign (the role Key Vault Crypto User). Also check that the key is enabled, and that the vault's firewall allows this machine.`,
    404: `Check the key's name and version in ${nameOf('key-uri')}. It must be a key, not a secret.`,
});
function openKeyVault(service, uri) {
    const { uriHost, urlHost, name, version = '' } = key_vault_URI.exec(uri)?.groups ?? {};
    const origin = `https://${uriHost ?? urlHost}`;
    if (!name || !URL.canParse(origin)) {
        const form = "azurekms://<vault>.vault.azure.net/<key>[/<version>], or the key's URL";
        throw malformedUri(service, uri, form);
    }
    const cloud = azureCloud(service, new URL(origin));
    const label = `Key Vault key ${origin}/keys/${name}`;
    const context = { ...service, action: `sign with ${label}` };
    return {
        label,
        hint: "Check that the version holds the App's imported key, and not one that Azure generated",
        async sign(data) {
            const logins = azureLogins(context, cloud);
            const { credential: token, loginNote } = await firstLogin(context, 'Azure', logins);
            // An empty version means the newest one, as in Azure's own SDK.
            const request = postJson(`${origin}/keys/${name}/${version}/sign?api-version=7.4`, { alg: 'RS256', value: sha256(data).toString('base64url') }, { authorization: `Bearer ${masked(context, token)}` });
            const policy = lookUpRetrying(OUTAGE, ({ status }) => status === 408);
            const response = await context.http({ ...request, policy });
            const signature = json_stringAt(response.data, 'value');
            if (signature)
                return decodeSignature(label, signature);
            const error = (...path) => json_stringAt(response.data, 'error', ...path);
            throw serviceFailure(context, response, {
                service: 'Azure Key Vault',
                reason: `${error('code')} ${error('innererror', 'code')} ${error('message')}`,
                problem: `Azure Key Vault refused to sign with the key ${name} at ${origin}.`,
                fix: key_vault_fixes(context)[response.status] ??
                    `Check ${context.nameOf('key-uri')} and ${azureId(context, 'tenant').origin}. The vault must be in the login's tenant, and accept tokens for ${cloud.resource}.`,
                details: [loginNote],
            });
        },
    };
}

;// CONCATENATED MODULE: ./src/keys/google/api.ts






const SCOPE = 'https://www.googleapis.com/auth/cloud-platform';
/** Google answers these with the status of a missing permission, but the cause is another. */
const OTHER_CAUSES = [
    { pattern: /SERVICE_DISABLED/, fix: 'Enable the API in the project that is named below.' },
    {
        pattern: /insufficient authentication scopes/,
        fix: 'Give the VM the access scope cloud-platform.',
    },
    {
        pattern: /USER_PROJECT_DENIED/,
        fix: 'Run "gcloud auth application-default set-quota-project".',
    },
];
/** Returns the base URL of a Google API, which ends in `/v1`. */
function googleEndpoint(api, env, host = `${api}.googleapis.com`) {
    const name = `CLOUDSDK_API_ENDPOINT_OVERRIDES_${api.toUpperCase()}`;
    return `${readBaseUrl(name, env[name] || `https://${host}`).replace(/\/v1$/, '')}/v1`;
}
/** A person's quota project may be closed to the account that they impersonate. It is then left out. */
async function sendAs({ http }, { token, serviceAccount, quotaProject }, request) {
    const headers = { ...request.headers, authorization: `Bearer ${token}` };
    const policy = { ...(request.policy ?? LOOK_UP), history: new RetryHistory() };
    if (quotaProject) {
        const withProject = { ...headers, 'x-goog-user-project': quotaProject };
        const response = await http({ ...request, policy, headers: withProject });
        if (!serviceAccount || !response.text.includes('USER_PROJECT_DENIED'))
            return response;
    }
    return http({ ...request, policy, headers });
}
function googleFailure(context, response, error) {
    const at = (...path) => json_stringAt(response.data, ...path);
    // Google's APIs and its OAuth endpoints each have their own form of error.
    const reason = `${at('error', 'status')} ${at('error', 'message')} ${at('error')} ${at('error_description')}`;
    const fix = OTHER_CAUSES.find(({ pattern }) => pattern.test(response.text))?.fix ?? error.fix;
    return serviceFailure(context, response, { ...error, reason, fix });
}
/** Google advises to discard a response whose checksum is wrong, and to retry a few times. */
async function sendAndVerify(context, token, request, isCorrupted) {
    const policy = lookUpRetrying(DOUBTFUL, isCorrupted);
    const response = await sendAs(context, token, { ...request, policy });
    if (!isCorrupted(response))
        return response;
    throw new Failure({
        problem: `Google's responses are corrupted: the CRC32C checksum was wrong in each attempt to ${context.action}.`,
        fix: 'Check any proxy on the way.',
    });
}
/** Returns the Castagnoli checksum as a decimal string. `zlib.crc32` is a different checksum. */
function crc32c(bytes) {
    let crc = 0xffffffff;
    for (const byte of bytes) {
        crc ^= byte;
        for (let bit = 0; bit < 8; bit++)
            crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
    }
    return String(~crc >>> 0);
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
    async send({ policy = LOOK_UP, signal, ...rest }) {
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
            if (!(outcome instanceof Failure)) {
                if (isRateLimit(outcome))
                    history.restartIfOthersSucceeded();
                const repeats = history.runOf(fault).length;
                if (outcome.status >= 400)
                    retryAfterMs = requestedWaitMs(outcome, repeats);
                pause.record(outcome, isLimitOfOneInstallation(request, outcome) ? 0 : retryAfterMs);
            }
            const waitMs = fault.kind === FINAL ? undefined : history.record(fault, retryAfterMs);
            if (waitMs === undefined) {
                if (outcome instanceof Failure)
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
                throw new Failure(wrongScheme);
            return {
                outcome: response,
                ...http_classify(request, response),
                reason: `status ${response.status}`,
            };
        }
        catch (error) {
            if (error instanceof Failure || error === request.signal?.reason)
                throw error;
            const { kind, ...message } = explainConnectionError(error, request, proxy);
            const reason = quoteError(error);
            const attempts = history.faultCount > 0 ? ` after ${history.faultCount + 1} attempts` : '';
            const details = [`${describe(request)} failed${attempts}: ${reason}`];
            return {
                outcome: new Failure({ ...message, details }, { cause: error }),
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
function http_classify({ policy }, response) {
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
    throw new Failure({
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

;// CONCATENATED MODULE: ./src/keys/google/federation.ts










// Workload identity federation exchanges an OIDC token for a Google access token.
const JWT_TYPE = 'urn:ietf:params:oauth:token-type:jwt';
const PROVIDER = /projects\/\d+\/locations\/[\w-]+\/workloadIdentityPools\/[\w-]+\/providers\/[\w-]+$/;
async function fromProvider(context, text) {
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
async function fromExternalAccount(context, origin, json) {
    const source = valueAt(json, 'credential_source');
    const text = await readCredentialSource(context, origin, source);
    const field = json_stringAt(source, 'format', 'subject_token_field_name');
    const isJson = json_stringAt(source, 'format', 'type') === 'json';
    const idToken = isJson ? json_stringAt(json_parseJson(text), field) : text;
    if (!idToken) {
        throw new Failure({
            problem: `The credential_source in ${origin} gave no token.`,
            fix: 'Run the login step again.',
        });
    }
    const url = json_stringAt(json, 'token_url') || `${googleEndpoint('sts', context.env)}/token`;
    return exchange(context, origin, readBaseUrl(origin, url), {
        audience: json_stringAt(json, 'audience'),
        idToken: masked(context, idToken),
        tokenType: json_stringAt(json, 'subject_token_type') || JWT_TYPE,
    });
}
async function readCredentialSource(context, origin, source) {
    const path = json_stringAt(source, 'file');
    if (path)
        return readCredentialFile(context, `the credential_source in ${origin}`, path);
    const url = json_stringAt(source, 'url');
    // A source with an `environment_id` is for AWS, and needs a signed request.
    if (!URL.canParse(url) || json_stringAt(source, 'environment_id')) {
        throw new Failure({
            problem: `The credential_source in ${origin} must be a file or a url.`,
            fix: 'Use another Google login. Sources that run a program or use AWS are not supported.',
        });
    }
    const headersJson = valueAt(source, 'headers');
    const names = isRecord(headersJson) ? Object.keys(headersJson) : [];
    const headers = Object.fromEntries(names.map((name) => [name.toLowerCase(), json_stringAt(headersJson, name)]));
    context.log.mask(headers.authorization?.replace(/^bearer /i, '') ?? '');
    const request = { method: 'GET', url, headers };
    // A file that was made for an Azure VM names that machine's metadata server.
    const response = isMetadataAddress(new URL(url))
        ? await sendToMetadata(context, request)
        : await context.http(request);
    return response.status === 200 ? response.text.trim() : '';
}
async function exchange(context, origin, url, { audience, idToken, tokenType }) {
    const response = await context.http(postForm(url, {
        grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
        audience,
        scope: SCOPE,
        requested_token_type: 'urn:ietf:params:oauth:token-type:access_token',
        subject_token_type: tokenType,
        subject_token: idToken,
    }));
    const token = json_stringAt(response.data, 'access_token');
    if (token)
        return { token: masked(context, token), idToken };
    throw googleFailure(context, response, {
        service: 'Google STS',
        problem: `Google STS refused to exchange the OIDC token to ${context.action}.`,
        fix: `Check ${origin}. The provider ${quote(audience)} must exist, and its issuer, audience and attribute condition must accept the iss, sub and aud below.`,
        details: [describeIdToken(idToken)],
    });
}

;// CONCATENATED MODULE: ./src/keys/google/impersonation.ts





async function getAccessToken(context, { getSourceToken, impersonation }) {
    const source = await getSourceToken();
    if (!impersonation)
        return source;
    const { url, delegates } = impersonation;
    const hasDelegates = delegates.length > 0;
    const body = { scope: [SCOPE], lifetime: '600s', ...(hasDelegates && { delegates }) };
    const response = await sendAs(context, source, postJson(url, body, {}));
    const serviceAccount = url.split('/').pop()?.split(':')[0] ?? '';
    const token = json_stringAt(response.data, 'accessToken');
    // As in Google's library, the source login's quota project does not carry over.
    const quotaProject = context.env.GOOGLE_CLOUD_QUOTA_PROJECT || impersonation.quotaProject;
    if (token)
        return { token: masked(context, token), serviceAccount, quotaProject };
    const role = source.idToken ? 'workloadIdentityUser' : 'serviceAccountTokenCreator';
    const input = context.options['gcp-service-account'] && context.nameOf('gcp-service-account');
    throw googleFailure(context, response, {
        service: 'Google IAM',
        problem: `Google IAM refused to impersonate ${quote(serviceAccount)} to ${context.action}.`,
        fix: hasDelegates
            ? 'Check the accounts in the credentials file. The caller and each delegate need roles/iam.serviceAccountTokenCreator on the next account in the chain.'
            : `Check ${input || 'the account in the credentials file'}. The caller needs roles/iam.${role} on that service account.`,
        details: [describeCaller(source)],
    });
}
/** Returns a sentence that says who the token belongs to, or '' if that is not known. */
function describeCaller({ serviceAccount, idToken }) {
    if (serviceAccount)
        return `The caller is ${quote(serviceAccount)}.`;
    return idToken ? describeIdToken(idToken) : '';
}

;// CONCATENATED MODULE: ./src/keys/google/credentials-file.ts











const LOG_IN_AGAIN = 'Run "gcloud auth application-default login".';
/**
 * Reads the file once and keeps its content, because google-github-actions/auth leaves the file in
 * the workspace, where a later checkout deletes it.
 */
async function readCredentialsFile(context, origin, path) {
    const json = json_parseJson(await readCredentialFile(context, origin, path));
    if (json === undefined) {
        throw new Failure({
            problem: `${origin} names the file ${quote(path)}, which is not JSON.`,
            fix: 'Look for a stray comma or quote, or create the file again.',
        });
    }
    if (json_stringAt(json, 'type') !== 'impersonated_service_account') {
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
function credentialsFrom(context, origin, json) {
    const type = json_stringAt(json, 'type');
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
function impersonationIn(origin, json) {
    const url = json_stringAt(json, 'service_account_impersonation_url');
    if (!url)
        return undefined;
    const delegates = valueAt(json, 'delegates');
    return {
        url: readBaseUrl(origin, url),
        delegates: Array.isArray(delegates) ? delegates : [],
        quotaProject: json_stringAt(json, 'quota_project_id'),
    };
}
async function fromRefreshToken(context, origin, json) {
    const refreshToken = json_stringAt(json, 'refresh_token');
    if (!refreshToken) {
        throw new Failure({
            problem: `The Google login in ${origin} has no refresh_token.`,
            fix: LOG_IN_AGAIN,
        });
    }
    const response = await context.http(postForm(tokenUrl(origin, json), {
        grant_type: 'refresh_token',
        client_id: json_stringAt(json, 'client_id'),
        client_secret: masked(context, json_stringAt(json, 'client_secret')),
        refresh_token: masked(context, refreshToken),
    }));
    return {
        token: accessTokenIn(context, origin, response, LOG_IN_AGAIN),
        quotaProject: context.env.GOOGLE_CLOUD_QUOTA_PROJECT || json_stringAt(json, 'quota_project_id'),
    };
}
async function fromServiceAccountKey(context, origin, json) {
    const pem = json_stringAt(json, 'private_key');
    // This check comes first because the advice of `readKeys` is about the App's key.
    if (findKeys(pem).keys.length === 0) {
        throw new Failure({
            problem: `The private_key in ${origin} is missing or damaged.`,
            fix: 'Create a new key for the service account.',
        });
    }
    const [key] = readKeys(pem, `The private_key in ${origin}`, context.log);
    const email = json_stringAt(json, 'client_email');
    const url = tokenUrl(origin, json);
    const iat = Math.floor(context.clock.now() / 1000) - 60;
    const claims = { iss: email, scope: SCOPE, aud: url, iat, exp: iat + 600 };
    const response = await context.http(postForm(url, {
        grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer',
        assertion: masked(context, await buildJwt(localSigner(key), claims)),
    }));
    const fix = `Check that ${quote(email)} and its key still exist, and check this machine's clock.`;
    return { token: accessTokenIn(context, origin, response, fix) };
}
function tokenUrl(origin, json) {
    return readBaseUrl(origin, json_stringAt(json, 'token_uri') || 'https://oauth2.googleapis.com/token');
}
function accessTokenIn(context, origin, response, fix) {
    const token = json_stringAt(response.data, 'access_token');
    if (token)
        return masked(context, token);
    throw googleFailure(context, response, {
        service: 'Google',
        problem: `Google refused to log in with ${origin} to ${context.action}.`,
        fix,
    });
}

;// CONCATENATED MODULE: ./src/keys/google/login.ts














const METADATA_SERVER = {
    name: "Google's metadata server",
    fix: 'This needs a Google Cloud machine with a service account, or GKE Workload Identity.',
};
/** Google says that the metadata server of a new GKE pod can take 30 seconds to start. */
const WAIT_FOR_NEW_POD = {
    ...LOOK_UP,
    budgetMs: 33_000,
    maxWaitMs: 2000,
    reclassifyError: () => OUTAGE,
};
/** Chooses the login now, and returns a function that gets a new access token on each call. */
async function chooseGoogleLogin(context) {
    const { credential, loginNote } = await firstLogin(context, 'Google', googleLogins(context));
    const impersonation = impersonationFromInput(context) ?? credential.impersonation;
    return async () => {
        const token = await withProgress(context.log, () => 'Waiting for an access token from Google', () => getAccessToken(context, { ...credential, impersonation }));
        return { token, loginNote: describeCaller(token) || loginNote };
    };
}
function googleLogins(context) {
    const { env, options, nameOf, machineIdentity } = context;
    const provider = options['gcp-workload-identity-provider'] ?? '';
    const file = env.GOOGLE_APPLICATION_CREDENTIALS ?? '';
    const gcloudFile = gcloudFilePath(env);
    return [
        {
            name: nameOf('gcp-workload-identity-provider'),
            isAvailable: provider !== '',
            logIn: () => ({ getSourceToken: () => fromProvider(context, provider) }),
        },
        {
            name: 'GOOGLE_APPLICATION_CREDENTIALS',
            isAvailable: file !== '',
            logIn: () => readCredentialsFile(context, 'GOOGLE_APPLICATION_CREDENTIALS', file),
        },
        {
            name: "gcloud's file (gcloud auth application-default login)",
            isAvailable: isReadableFile(gcloudFile),
            logIn: () => readCredentialsFile(context, "gcloud's application-default login", gcloudFile),
        },
        {
            name: nameOf('machine-identity'),
            isAvailable: machineIdentity,
            logIn: () => ({ getSourceToken: () => fromMetadataServer(context) }),
        },
    ];
}
function impersonationFromInput({ options, env }) {
    const email = options['gcp-service-account'];
    if (!email)
        return undefined;
    const account = `projects/-/serviceAccounts/${encodeURIComponent(email).replace('%40', '@')}`;
    const url = `${googleEndpoint('iamcredentials', env)}/${account}:generateAccessToken`;
    return { url, delegates: [] };
}
function gcloudFilePath(env) {
    const configFolder = process.platform === 'win32' ? env.APPDATA : pathInHome(env, '.config');
    const folder = env.CLOUDSDK_CONFIG || (configFolder && (0,external_node_path_namespaceObject.join)(configFolder, 'gcloud'));
    return folder ? (0,external_node_path_namespaceObject.join)(folder, 'application_default_credentials.json') : '';
}
async function fromMetadataServer(context) {
    const host = context.env.GCE_METADATA_HOST || METADATA_URL;
    const baseUrl = readBaseUrl('GCE_METADATA_HOST', host.includes('://') ? host : `http://${host}`);
    const request = {
        policy: WAIT_FOR_NEW_POD,
        method: 'GET',
        url: `${baseUrl}/computeMetadata/v1/instance/service-accounts/default/token`,
        headers: { 'metadata-flavor': 'Google' },
    };
    const token = await readMetadata(context, METADATA_SERVER, request, ({ data }) => json_stringAt(data, 'access_token'));
    return { token: masked(context, token) };
}

;// CONCATENATED MODULE: ./src/keys/google/kms.ts





/** cosign writes `versions` where Google writes `cryptoKeyVersions`. */
const kms_URI = /^(?:gcpkms:\/\/)?(?<key>projects\/[\w.:-]+\/locations\/[\w-]+\/keyRings\/[\w-]+\/cryptoKeys\/[\w-]+)\/(?:cryptoKeyVersions|versions)\/(?<version>\d+)$/;
const kms_fixes = ({ nameOf }) => ({
    400: `Check ${nameOf('key-uri')}. The version must be enabled and have the algorithm RSA_SIGN_PKCS1_2048_SHA256.`,
    403: `Check ${nameOf('key-uri')} and ${nameOf('gcp-service-account')}. The caller needs the permission cloudkms.cryptoKeyVersions.useToSign (roles/cloudkms.signer).`,
    404: `Check the key's name and version in ${nameOf('key-uri')}.`,
});
async function openCloudKms(service, uri) {
    const { key, version } = kms_URI.exec(uri)?.groups ?? {};
    if (!key) {
        const form = 'gcpkms://projects/P/locations/L/keyRings/R/cryptoKeys/K/cryptoKeyVersions/N';
        throw malformedUri(service, uri, `${form}, with the version`);
    }
    const name = `${key}/cryptoKeyVersions/${version}`;
    const url = `${googleEndpoint('cloudkms', service.env)}/${name}:asymmetricSign`;
    const label = `Cloud KMS key ${name}`;
    const context = { ...service, action: `sign with ${label}` };
    const logIn = await chooseGoogleLogin(context);
    return {
        label,
        hint: "Check that the version holds the App's imported key and has the algorithm RSA_SIGN_PKCS1_2048_SHA256, because GitHub rejects PSS signatures",
        async sign(data) {
            const { token, loginNote } = await logIn();
            const digest = sha256(data);
            const body = { digest: { sha256: digest.toString('base64') }, digestCrc32c: crc32c(digest) };
            const request = postJson(url, body, {});
            const response = await sendAndVerify(context, token, request, isSignatureCorrupted);
            const signature = json_stringAt(response.data, 'signature');
            if (signature)
                return decodeSignature(label, signature);
            throw googleFailure(context, response, {
                service: 'Cloud KMS',
                problem: `Cloud KMS refused to sign with the key ${name}.`,
                fix: kms_fixes(context)[response.status] ?? 'Check the Google credentials.',
                details: [loginNote],
            });
        },
    };
}
function isSignatureCorrupted({ data }) {
    const signature = json_stringAt(data, 'signature');
    return (signature !== '' &&
        (valueAt(data, 'verifiedDigestCrc32c') !== true ||
            json_stringAt(data, 'signatureCrc32c') !== crc32c(Buffer.from(signature, 'base64'))));
}

;// CONCATENATED MODULE: ./src/keys/google/secret-manager.ts





const secret_manager_URI = /^gcpsm:\/\/(?<secret>projects\/[\w.:-]+(?:\/locations\/(?<location>[\w-]+))?\/secrets\/[\w-]+)(?:\/versions\/(?<version>[\w-]+))?$/;
const secret_manager_fixes = ({ nameOf }) => ({
    401: 'Check the Google credentials.',
    403: `Check ${nameOf('key-uri')} and ${nameOf('gcp-service-account')}. The caller needs the permission secretmanager.versions.access (roles/secretmanager.secretAccessor).`,
});
async function openSecretManager(service, uri) {
    const { secret, location, version = 'latest' } = secret_manager_URI.exec(uri)?.groups ?? {};
    if (!secret)
        throw malformedUri(service, uri, 'gcpsm://projects/P/secrets/S[/versions/V]');
    const name = `${secret}/versions/${version}`;
    const regionalHost = location ? `secretmanager.${location}.rep.googleapis.com` : undefined;
    const context = { ...service, action: `read the secret ${name}` };
    const logIn = await chooseGoogleLogin(context);
    const { token, loginNote } = await logIn();
    const url = `${googleEndpoint('secretmanager', context.env, regionalHost)}/${name}:access`;
    const response = await sendAndVerify(context, token, { method: 'GET', url }, isSecretCorrupted);
    if (payload(response).length > 0)
        return keyText(payload(response));
    throw googleFailure(context, response, {
        service: 'Secret Manager',
        problem: `Secret Manager refused to read the secret ${name}.`,
        fix: secret_manager_fixes(context)[response.status] ??
            `Check the secret's name in ${context.nameOf('key-uri')}, and that the version is enabled.`,
        details: [loginNote],
    });
}
function payload({ data }) {
    return Buffer.from(json_stringAt(data, 'payload', 'data'), 'base64');
}
function isSecretCorrupted(response) {
    const checksum = json_stringAt(response.data, 'payload', 'dataCrc32c');
    return checksum !== '' && checksum !== crc32c(payload(response));
}

;// CONCATENATED MODULE: ./src/keys/vault/settings.ts





function readVaultSettings(context, product) {
    const { env } = context;
    const productPrefix = product === 'OpenBao' ? 'BAO' : 'VAULT';
    const addressVariable = readVariable(env, [productPrefix, otherPrefix(productPrefix)], 'ADDR');
    const address = inputOrVariable(context, 'vault-url', addressVariable);
    if (!address.text) {
        throw new InputError({
            problem: `${product} has no address.`,
            fix: `Set ${address.origin} or ${productPrefix}_ADDR.`,
        });
    }
    const url = readBaseUrl(address.origin, address.text);
    const { prefixes, ignoredPrefix } = choosePrefixes(env, url, productPrefix);
    const variable = (name) => readVariable(env, prefixes, name);
    const namespace = inputOrVariable(context, 'vault-namespace', variable('NAMESPACE'));
    return { product, url, urlOrigin: address.origin, namespace, variable, ignoredPrefix };
}
/**
 * Chooses between the VAULT_ and the BAO_ variables for the server at `url`. The preferred set is
 * the one whose ADDR is that server, or else the product's own, as with `vault -address`. The other
 * set fills gaps. It is ignored if both addresses are set and its ADDR names another server, so that
 * BAO_TOKEN is not sent to Vault.
 */
function choosePrefixes(env, url, productPrefix) {
    const addressOf = (prefix) => readVariable(env, [prefix], 'ADDR').text;
    const isThisServer = (prefix) => isSameAddress(addressOf(prefix), url);
    const candidates = [productPrefix, otherPrefix(productPrefix)];
    const preferred = candidates.find(isThisServer) ?? productPrefix;
    const other = otherPrefix(preferred);
    const isForAnotherServer = candidates.every(addressOf) && !isThisServer(other);
    return isForAnotherServer
        ? { prefixes: [preferred], ignoredPrefix: other }
        : { prefixes: [preferred, other], ignoredPrefix: undefined };
}
/** Reads the first variable that is set, such as VAULT_TOKEN or else BAO_TOKEN. */
function readVariable(env, prefixes, name) {
    const names = prefixes.map((prefix) => `${prefix}_${name}`);
    const origin = names.find((one) => env[one]) ?? `${prefixes[0]}_${name}`;
    return { text: env[origin]?.trim() ?? '', origin };
}
function otherPrefix(prefix) {
    return prefix === 'VAULT' ? 'BAO' : 'VAULT';
}
function isSameAddress(text, baseUrl) {
    return URL.canParse(text) && new URL(text).href.replace(/\/+$/, '') === baseUrl;
}
/** Says how to check the server's certificate. The CA's file wins over its text, as in Vault's CLI. */
async function readServerTrust(context, { variable }) {
    const file = variable('CACERT');
    const given = file.text ? file : variable('CACERT_BYTES');
    const ca = file.text
        ? await readCredentialFile(context, file.origin, file.text, { mayBeEmpty: true })
        : given.text;
    const serverName = variable('TLS_SERVER_NAME');
    return {
        ca: ca || undefined,
        servername: serverName.text || undefined,
        untrustedServerFix: given.text
            ? `${given.origin} must give, as PEM, the CA that signed the server's certificate.`
            : `For a private CA, set ${file.origin} to the path of the CA's PEM file.`,
        wrongNameFix: `Check the address, or set ${serverName.origin} to a name that the certificate has.`,
    };
}
/** The server may require a client certificate. The certificate is not used to log in. */
async function readClientCertificate(context, { variable }) {
    const certFile = variable('CLIENT_CERT');
    const keyFile = variable('CLIENT_KEY');
    const both = `${certFile.origin} and ${keyFile.origin}`;
    if (!certFile.text || !keyFile.text) {
        return { rejectedClientFix: `Set both ${both} to the paths of its PEM files.` };
    }
    const cert = await readCredentialFile(context, certFile.origin, certFile.text);
    const key = await readCredentialFile(context, keyFile.origin, keyFile.text);
    context.log.mask(key.match(/[A-Za-z0-9+/]{32,}/g)?.join('\n') ?? '');
    if (!isKeyOfCertificate(key, cert)) {
        throw new Failure({
            problem: `${both} must name a PEM certificate and its own, unencrypted key.`,
            fix: 'Check both paths, and remove any passphrase from the key.',
        });
    }
    return { cert, key, rejectedClientFix: `Check the certificate in ${certFile.origin}.` };
}
function isKeyOfCertificate(key, cert) {
    try {
        return new external_node_crypto_namespaceObject.X509Certificate(cert).checkPrivateKey((0,external_node_crypto_namespaceObject.createPrivateKey)(key));
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/keys/vault/client.ts





/** While a cluster elects a new leader, its standby nodes redirect to the leader that has died. */
const ELECTION_STATUS = 307;
const ELECTION = { attempts: 2, spanMs: 30_000, maxWaitMs: 3500, minBudgetMs: 35_000 };
/** Returns true for a mount or a secret's path that cannot change other parts of a URL. */
function isVaultPath(path) {
    return path.split('/').every((part) => /^[\w@+=:.-]+$/.test(part) && !/^\.+$/.test(part));
}
async function openVault(context, product) {
    const settings = readVaultSettings(context, product);
    return { ...settings, context, tls: await readServerTrust(context, settings) };
}
function sendToVault({ context, url, namespace, tls }, { path, token, body, policy = LOOK_UP }) {
    const headers = {
        'content-type': 'application/json',
        'x-vault-request': 'true',
    };
    if (token)
        headers['x-vault-token'] = token;
    if (namespace.text)
        headers['x-vault-namespace'] = namespace.text;
    return context.http({
        method: body ? 'POST' : 'GET',
        url: `${url}/v1/${path}`,
        headers,
        body: body && JSON.stringify(body),
        tls,
        policy: { classify: classifyForVault, ...policy },
    });
}
function classifyForVault(response) {
    if (response.status === ELECTION_STATUS)
        return ELECTION;
    // A replica answers 412 until it has seen a new token.
    if (response.status === 412)
        return OUTAGE;
    // Unsealing usually needs a person, so a long wait would not help.
    return isSealed(response) ? DOUBTFUL : undefined;
}
function vaultFailure(vault, response, message) {
    const { context, product, url } = vault;
    // The redirect's address is not shown, because it may be that of the dead node.
    if (response.status === ELECTION_STATUS) {
        return new Failure({
            problem: `Could not ${context.action}: ${url} still redirects to another node after 30 s.`,
            fix: `Check that the cluster has a leader, and try again. Redirects are never followed, so if this node does not forward requests, set ${context.nameOf('vault-url')} to the cluster's load balancer.`,
        });
    }
    if (url.endsWith('/v1') && [400, 403, 404, 405].includes(response.status)) {
        message = {
            ...message,
            fix: `Leave out /v1 at the end of ${vault.urlOrigin}, because it is added to each request.`,
        };
    }
    const isJsonError = response.status >= 400 && typeof response.data === 'object';
    return serviceFailure(context, response, {
        ...message,
        service: product,
        reason: vaultErrors(response) || (isJsonError ? 'no reason given' : ''),
        fix: isSealed(response) ? `${product} is sealed: have an operator unseal it.` : message.fix,
    });
}
function vaultErrors({ data }) {
    const messages = [valueAt(data, 'errors'), valueAt(data, 'warnings')].flat();
    return messages.filter((message) => typeof message === 'string').join('; ');
}
function isSealed(response) {
    return response.status === 503 && /sealed/i.test(vaultErrors(response));
}

;// CONCATENATED MODULE: ./src/keys/vault/login.ts











const POD_TOKEN = '/var/run/secrets/kubernetes.io/serviceaccount/token';
async function logInToVault(vault) {
    const { context, product, ignoredPrefix: ignored } = vault;
    const { credential } = await firstLogin(context, product, vaultLogins(vault), (fix) => new InputError({
        problem: `There is no ${product} login to ${context.action}.`,
        fix: `${fix} For a proxy that logs in by itself, set its use_auto_auth_token to "force", and give any placeholder as the token.`,
        details: [
            ignored
                ? `The ${ignored}_ variables are not read: ${ignored}_ADDR is another server.`
                : '',
            isTokenFileForOtherServer(vault)
                ? 'For the same reason, ~/.vault-token is not read.'
                : '',
        ],
    }));
    context.log.mask(credential.text);
    return credential;
}
function vaultLogins(vault) {
    const { context, product } = vault;
    const { options, env, nameOf } = context;
    const method = authMethod(context);
    const input = { text: options['vault-token'] ?? '', origin: nameOf('vault-token') };
    const variable = vault.variable('TOKEN');
    const command = product === 'OpenBao' ? 'bao login' : 'vault login';
    const file = pathInHome(env, '.vault-token');
    const fileName = `~/.vault-token (${command})`;
    return [
        {
            name: input.origin,
            isAvailable: method === 'token' && input.text !== '',
            logIn: () => input,
        },
        {
            name: nameOf('vault-role-id'),
            isAvailable: method === 'approle',
            logIn: () => logInWithAppRole(vault),
        },
        {
            name: `${nameOf('vault-role')} in a pod`,
            isAvailable: method === 'kubernetes',
            logIn: () => logInWithKubernetes(vault),
        },
        {
            name: `${nameOf('vault-role')} in a job`,
            isAvailable: method === 'jwt',
            logIn: () => logInWithJwt(vault),
        },
        { name: variable.origin, isAvailable: variable.text !== '', logIn: () => variable },
        {
            name: fileName,
            isAvailable: isReadableFile(file) && !isTokenFileForOtherServer(vault),
            async logIn() {
                return { text: await readCredentialFile(context, `"${command}"`, file), origin: fileName };
            },
        },
    ];
}
/**
 * Both `vault login` and `bao login` write ~/.vault-token, and the file does not name its server.
 * It counts as the token for VAULT_ADDR, unless that server has its own in VAULT_TOKEN.
 */
function isTokenFileForOtherServer({ ignoredPrefix, context }) {
    return ignoredPrefix === 'VAULT' && !context.env.VAULT_TOKEN;
}
function authMethod({ options, env, nameOf }) {
    const method = options['vault-auth-method']?.toLowerCase();
    if (method !== undefined) {
        if (['token', 'approle', 'kubernetes', 'jwt'].includes(method))
            return method;
        throw new InputError({
            problem: `${nameOf('vault-auth-method')} is ${quote(method)}, which is not a supported login method.`,
            fix: 'Write token, approle, kubernetes or jwt.',
        });
    }
    if (options['vault-token'])
        return 'token';
    if (options['vault-role-id'] || options['vault-secret-id'])
        return 'approle';
    if (options['vault-kubernetes-token-path'])
        return 'kubernetes';
    if (!options['vault-role'] && !options['vault-audience'])
        return 'token';
    return !hasIdToken(env) && isReadableFile(POD_TOKEN) ? 'kubernetes' : 'jwt';
}
/** After five refusals, Vault locks the role for all its users. So a refused login is not repeated. */
async function logInWithAppRole(vault) {
    const { context } = vault;
    const { options, nameOf } = context;
    const { 'vault-role-id': roleId, 'vault-secret-id': secretId } = options;
    if (!roleId) {
        throw new InputError({
            problem: `An approle login needs ${nameOf('vault-role-id')}.`,
            fix: 'Give the role ID as well as the secret ID.',
        });
    }
    const body = { role_id: roleId, secret_id: secretId && masked(context, secretId) };
    const response = await sendLogin(vault, 'approle', body, (attempt) => isAppRoleRefusal(attempt) ? FINAL : classifyForVault(attempt));
    const token = vaultTokenIn(response);
    if (token)
        return token;
    const fixes = {
        403: `${mountFix(vault)} The role may also be locked after five refused logins (for 15 minutes by default), or be bound to other IP addresses.`,
        404: mountFix(vault),
    };
    const fix = fixes[response.status] ??
        `Check ${nameOf('vault-role-id')}, ${mountInputs(vault)}. Also check that ${nameOf('vault-secret-id')} is neither expired nor used up. With ${nameOf('refresh')}, each renewal uses the secret ID again.`;
    const failure = loginFailure(vault, 'approle', response, fix);
    throw isAppRoleRefusal(response) ? new CannotSignAgain(failure) : failure;
}
/** A gateway's refusal has no words of Vault's, and does not count towards the lock. */
function isAppRoleRefusal(response) {
    const errors = vaultErrors(response);
    return (/invalid (role|secret)/i.test(errors) ||
        (errors !== '' && [400, 401, 403].includes(response.status)));
}
async function logInWithKubernetes(vault) {
    const { context } = vault;
    const { 'vault-role': role, 'vault-kubernetes-token-path': path } = context.options;
    if (!role) {
        throw new InputError({
            problem: `A kubernetes login needs ${context.nameOf('vault-role')}.`,
            fix: "Give the role that is bound to the pod's service account.",
        });
    }
    const origin = path ? context.nameOf('vault-kubernetes-token-path') : 'Kubernetes';
    const jwt = await readCredentialFile(context, origin, path ?? POD_TOKEN);
    return logInWithRole(vault, 'kubernetes', masked(context, jwt));
}
async function logInWithJwt(vault) {
    const { options } = vault.context;
    const input = ['vault-role', 'vault-audience'].find((name) => options[name]);
    const audience = options['vault-audience'];
    const jwt = await fetchIdToken(vault.context, input ?? 'vault-auth-method', audience);
    return logInWithRole(vault, 'jwt', jwt);
}
async function logInWithRole(vault, method, jwt) {
    const { options, nameOf } = vault.context;
    const role = options['vault-role'];
    const response = await sendLogin(vault, method, { role, jwt });
    const token = vaultTokenIn(response);
    if (token)
        return token;
    const roleName = role ? `The role ${quote(role)}` : "The mount's default role";
    const tokenInput = nameOf(method === 'jwt' ? 'vault-audience' : 'vault-kubernetes-token-path');
    const roleFix = `Check ${nameOf('vault-role')}, ${tokenInput}, ${mountInputs(vault)}. ${roleName} must exist and be bound to the sub and aud below, and the mount must trust the iss.`;
    // A wrong role or claim gets 400. A missing mount gets 403, and so does a pod that is not allowed.
    const mayBeRole = ![403, 404].includes(response.status) || method === 'kubernetes';
    const fix = mayBeRole ? roleFix : mountFix(vault);
    throw loginFailure(vault, method, response, fix, mayBeRole ? [describeIdToken(jwt)] : []);
}
function sendLogin(vault, method, body, classify = classifyForVault) {
    const path = `${authPath(vault.context, method)}/login`;
    return sendToVault(vault, { path, body, policy: { ...MINT, classify } });
}
function authPath({ options, nameOf }, method) {
    const mount = (options['vault-auth-mount'] ?? method).replace(/^\/?(auth\/)?|\/$/g, '');
    if (isVaultPath(mount))
        return `auth/${mount}`;
    throw new InputError({
        problem: `${nameOf('vault-auth-mount')} is not a path such as jwt.`,
        fix: 'Give the path that "vault auth list" shows for the method.',
    });
}
function vaultTokenIn({ data }) {
    const text = json_stringAt(data, 'auth', 'client_token');
    if (!text)
        return undefined;
    return {
        text,
        // Vault does not store a batch token, so it cannot revoke one.
        mustRevoke: json_stringAt(data, 'auth', 'token_type') !== 'batch',
        isSingleUse: valueAt(data, 'auth', 'num_uses') === 1,
    };
}
function mountFix(vault) {
    return `Check that the method is mounted there: see ${mountInputs(vault)}.`;
}
function mountInputs({ context, namespace }) {
    return `${context.nameOf('vault-auth-mount')} and ${namespace.origin}`;
}
function loginFailure(vault, method, response, fix, details = []) {
    const { context, product } = vault;
    return vaultFailure(vault, response, {
        problem: `${product} refused to log in by ${method} at ${authPath(context, method)} to ${context.action}.`,
        fix,
        details,
    });
}

;// CONCATENATED MODULE: ./src/keys/vault/session.ts






/** Logs in, sends one request, and revokes the token again unless the user supplied it. */
async function sendInSession(server, path, body) {
    // The certificate is read for each session, because it may be rotated during a long job.
    const certificate = await readClientCertificate(server.context, server);
    const vault = { ...server, tls: { ...server.tls, ...certificate } };
    const token = await logInToVault(vault);
    const need = `policy needs the capability "${body ? 'update' : 'read'}" on ${path}.`;
    const { options, nameOf } = vault.context;
    const roleInput = nameOf(options['vault-role-id'] ? 'vault-role-id' : 'vault-role');
    // Vault checks the policy first, so a misspelt path gets the same 403 as a forbidden one.
    const deniedFix = token.origin
        ? `Check ${nameOf('key-uri')}, ${vault.urlOrigin} and ${vault.namespace.origin}. The token from ${token.origin} must be valid, and its ${need} A proxy replaces the token only if its use_auto_auth_token is "force".`
        : `Check ${nameOf('key-uri')} and ${roleInput}. The role's ${need}`;
    try {
        return { response: await sendToVault(vault, { path, token: token.text, body }), deniedFix };
    }
    finally {
        if (token.mustRevoke)
            await revokeVaultToken(vault, token);
    }
}
/** A failure is only a warning, because a policy may forbid the revocation. */
async function revokeVaultToken(vault, { text: token, isSingleUse }) {
    const { context, product } = vault;
    let reason;
    try {
        const policy = { ...REVOCATION, budgetMs: 5000 };
        const path = 'auth/token/revoke-self';
        const response = await sendToVault(vault, { path, token, body: {}, policy });
        if (response.status < 300 || (isSingleUse && response.status === 403))
            return;
        reason = `${product} answered ${response.status}: ${quote(vaultErrors(response))}`;
    }
    catch (error) {
        reason = errorMessage(error);
    }
    context.log.warning({
        problem: `The ${product} token could not be revoked, and may stay valid for its TTL.`,
        fix: 'Give the role a short token_ttl, and a policy that allows auth/token/revoke-self.',
        details: [reason],
    });
}

;// CONCATENATED MODULE: ./src/keys/vault/kv.ts






const ONLY_VERSION_2 = 'Only version 2 of the KV engine is read';
async function openVaultKv(service, uri) {
    const { path = '', field } = /^vaultkv:\/\/(?<path>[^#]+)#(?<field>.+)$/i.exec(uri)?.groups ?? {};
    if (!field || !isVaultPath(path) || !path.includes('/data/')) {
        throw malformedUri(service, uri, `vaultkv://<mount>/data/<path>#<field>. ${ONLY_VERSION_2}`);
    }
    const vault = await openVault({ ...service, action: `read the secret ${path}` }, 'Vault');
    const { response, deniedFix } = await sendInSession(vault, path);
    const fields = valueAt(response.data, 'data', 'data');
    if (!isRecord(fields)) {
        throw vaultFailure(vault, response, {
            problem: `Vault refused to read the secret ${path}.`,
            fix: response.status === 403
                ? deniedFix
                : `Check ${service.nameOf('key-uri')} and ${vault.namespace.origin}, and that the secret exists and is not deleted. ${ONLY_VERSION_2}.`,
        });
    }
    const key = json_stringAt(fields, field);
    if (key)
        return key;
    throw new Failure({
        problem: `The Vault secret ${path} has no text in the field ${quote(field)}.`,
        fix: `After the # in ${service.nameOf('key-uri')}, name one of its fields: ${quote(Object.keys(fields).join(', '))}.`,
    });
}

;// CONCATENATED MODULE: ./src/keys/vault/transit.ts





const transit_URI = /^\w+:\/\/(?:(?<uriMount>.*)\/)?(?<key>[^/]+)$/;
async function openTransit(service, uri) {
    const { uriMount, key = '' } = transit_URI.exec(uri)?.groups ?? {};
    if (!isVaultPath(uriMount ? `${uriMount}/${key}` : key)) {
        throw malformedUri(service, uri, 'hashivault://[<mount>/]<key> or openbao://[<mount>/]<key>');
    }
    // cosign takes the mount from this variable.
    const mount = uriMount || service.env.TRANSIT_SECRET_ENGINE_PATH || 'transit';
    if (!isVaultPath(mount)) {
        throw new InputError({
            problem: 'TRANSIT_SECRET_ENGINE_PATH is not a path such as transit.',
            fix: 'Give the path at which the Transit engine is mounted, with no slash at either end.',
        });
    }
    const product = /^openbao:/i.test(uri) ? 'OpenBao' : 'Vault';
    const label = `${product} Transit key ${mount}/${key}`;
    const vault = await openVault({ ...service, action: `sign with ${label}` }, product);
    async function sign(data) {
        const result = await sendInSession(vault, `${mount}/sign/${key}`, {
            input: data.toString('base64'),
            hash_algorithm: 'sha2-256',
            // The default is PSS, which GitHub rejects.
            signature_algorithm: 'pkcs1v15',
        });
        const signature = json_stringAt(result.response.data, 'data', 'signature');
        if (signature)
            return decodeSignature(label, signature.replace(/^vault:v\d+:/, ''));
        throw vaultFailure(vault, result.response, {
            problem: `${product} refused to sign with the key ${mount}/${key}.`,
            fix: signFix(vault, uri, result),
            details: uriMount || mount === 'transit' ? [] : ['TRANSIT_SECRET_ENGINE_PATH set the mount.'],
        });
    }
    const hint = "Check that its latest version is the App's imported key, and not one made by rotation";
    return { label, hint, sign };
}
function signFix(vault, uri, { response, deniedFix }) {
    // Users copy <mount>/keys/<key> from the import command, or <mount>/sign/<key> from the policy.
    const { start, extra, key } = /^(?<start>\w+:\/\/.+\/)(?<extra>keys\/|sign\/)(?<key>[^/]+)$/.exec(uri)?.groups ?? {};
    if (extra && [403, 404, 405].includes(response.status)) {
        return `Leave out "${extra}", and write ${start}${key}. If the mount's own path ends in "${extra}", check the token and its policy.`;
    }
    if (response.status === 403)
        return deniedFix;
    return `Check the values of ${vault.context.nameOf('key-uri')} and ${vault.namespace.origin}, and that the key exists with the type rsa-2048.`;
}

;// CONCATENATED MODULE: ./src/keys/uri.ts













/** Matches /path, C:\path, C:/path and \\server\path. */
const ABSOLUTE_PATH = /^(\/|[A-Za-z]:[\\/]|\\\\)/;
const SERVICES = [
    { scheme: 'awskms', bareName: /^arn:/, open: openAwsKms },
    { scheme: 'gcpkms', bareName: /^projects\/.*\/keyRings\//, open: openCloudKms },
    { scheme: 'azurekms', bareName: /^https:\/\//i, open: openKeyVault },
    { scheme: 'hashivault', open: openTransit },
    { scheme: 'openbao', open: openTransit },
    { scheme: 'vaultkv', open: openVaultKv },
    { scheme: 'gcpsm', open: openSecretManager },
    // The runner maps a path into a job's container only if the input starts with that path.
    { scheme: 'file', bareName: ABSOLUTE_PATH, open: openFile },
];
function openKeyUri(context, uri) {
    const { nameOf } = context;
    if (SECRET_REFERENCE.test(uri)) {
        throw new InputError({
            problem: `${nameOf('key-uri')} holds ${quote(uri)}, a secret in a store that is not read here.`,
            fix: `Fetch it with the store's own action or CLI, and give the result as ${nameOf('private-key')}.`,
        });
    }
    const service = SERVICES.find(({ scheme, bareName }) => uri.toLowerCase().startsWith(`${scheme}:`) || bareName?.test(uri));
    if (!service) {
        const schemes = SERVICES.map(({ scheme }) => `${scheme}://`).join(', ');
        throw malformedUri(context, uri, `an absolute path, or a URI that starts with one of ${schemes}`);
    }
    return service.open({ ...context, env: withAbsolutePaths(context.env) }, uri);
}
/** Returns undefined unless `uri` names a file. */
function keyFilePath(uri) {
    try {
        return ABSOLUTE_PATH.test(uri) ? uri : (0,external_node_url_namespaceObject.fileURLToPath)(uri);
    }
    catch {
        return undefined;
    }
}
function openFile(context, uri) {
    const path = keyFilePath(uri);
    if (!path)
        throw malformedUri(context, uri, 'an absolute path, or file:///absolute/path');
    return readKeyFile(path, context.signal);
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
    const opened = await withProgress(log, () => `Waiting for the key at ${quote(uri)}`, async () => openKeyUri({ ...runtime, options, machineIdentity }, uri));
    if (typeof opened === 'string') {
        return localKeys(runtime, appId, opened, `What ${nameOf('key-uri')} points to`);
    }
    return { kind: 'key-service', appId, signer: opened, credential };
}
function localKeys(runtime, appId, key, origin) {
    const privateKeys = readKeys(key, origin, runtime.log, runtime.nameOf);
    return { kind: 'in-memory', appId, privateKeys, credential: { kind: 'key', appId, key } };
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
        writeIn(folder, () => (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(folder, path), text, { mode: 0o600 }));
    }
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
        writeIn(folder, () => (0,external_node_fs_namespaceObject.writeFileSync)((0,external_node_path_namespaceObject.join)(folder, STOP_FILE), 'stop'));
    }
    catch (error) {
        // If the folder is gone, that also stops the refresher.
        if ((0,external_node_fs_namespaceObject.existsSync)(folder))
            diskFault = toMessage(error);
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
        const { problem, fix = '', details = [] } = toMessage(error);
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

;// CONCATENATED MODULE: ./src/github/tokens/bot.ts






async function lookUpBot(api, appSlug, token) {
    const { name } = botIdentity(api.host, appSlug);
    const action = `look up the user ${name}`;
    const history = new RetryHistory();
    const getUserId = async (alsoRetry) => {
        const octokit = createOctokit(api, { ...newTokenPolicy(alsoRetry), history }, token);
        const response = await octokit.request('GET /users/{username}', { username: name });
        const id = response.status === 200 ? asId(response.data?.id) : undefined;
        if (!id)
            throw requestFailure(api, response, action);
        return id;
    };
    try {
        const id = await getUserId().catch(async (error) => {
            if (!isResponseError(error) || ![403, 404].includes(error.status))
                throw error;
            // With Enterprise Managed Users, REST can hide the bot from its own token, but GraphQL does not.
            return (await getViewerId(api, appSlug, token)) ?? getUserId([403, 404]);
        });
        return botIdentity(api.host, appSlug, id);
    }
    catch (error) {
        const isHidden = isResponseError(error) && error.status === 404;
        const fix = 'With Enterprise Managed Users, the token needs access to the organization.';
        throw explainError(api, error, action, isHidden ? fix : undefined);
    }
}
function botIdentity({ serverUrl }, appSlug, id) {
    const { hostname } = new URL(serverUrl);
    const domain = `users.noreply.${hostname.endsWith('.ghe.com') ? 'ghe.com' : hostname}`;
    const name = `${appSlug}[bot]`;
    return { id, name, email: `${id ? `${id}+` : ''}${name}@${domain}` };
}
async function getViewerId(api, appSlug, token) {
    const { apiUrl } = api.host;
    const policy = { ...newTokenPolicy(), budgetMs: DIAGNOSIS.budgetMs };
    const { graphql } = createOctokit(api, policy, token);
    // On GHES, Octokit finds GraphQL beside /api/v3. A gateway may have it beside its own /v3, or under it.
    for (const baseUrl of new Set([apiUrl.replace(/(?<!\/api)\/v3$/, ''), apiUrl])) {
        const result = await graphql('{ viewer { databaseId login } }', { baseUrl }).catch(() => undefined);
        const login = asText(result?.viewer?.login).replace('[bot]', '') || appSlug;
        const id = asId(result?.viewer?.databaseId);
        if (id && login === appSlug)
            return id;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/github/tokens/wait-until-ready.ts













/** Some runners can reach only the API. So the long wait for git begins when git has answered once. */
const FIRST_CONTACT = { ...PROBE, budgetMs: 8000, silenceMs: 4000, classify: () => FINAL };
/** Waits until the API and git both accept each token. If they do not, this only warns. */
async function waitUntilReady(api, tokens) {
    const { log, http, signal } = api.runtime;
    const startedAt = uptimeMs();
    const lateOwners = { 'the API': [], git: [] };
    const reasons = {};
    let isGitReachable;
    function untilAccepted() {
        const budgetMs = startedAt + NEW_TOKEN_MS + MIN_ATTEMPT_MS - uptimeMs();
        return { ...PROBE, budgetMs, classify: wait_until_ready_classify };
    }
    /** Notes the token as late, unless the request ends in a response that accepts it. */
    async function check(service, owner, sent) {
        try {
            const response = await sent.catch((error) => {
                if (isResponseError(error))
                    return error.response;
                throw error;
            });
            if (acceptsToken(response))
                return;
            reasons[service] = responseDetails(response);
        }
        catch (error) {
            signal?.throwIfAborted();
            reasons[service] = [errorMessage(error)];
        }
        lateOwners[service].push(owner);
    }
    async function waitForGit({ owner, token }, repository) {
        log.mask(basicAuth(token));
        const request = {
            method: 'GET',
            url: `${api.host.serverUrl}/${repository}.git/info/refs?service=git-upload-pack`,
            // With protocol version 2, the response is a few lines and not a list of every ref.
            headers: { authorization: `basic ${basicAuth(token)}`, 'git-protocol': 'version=2' },
        };
        if (isGitReachable === undefined) {
            try {
                const response = await http({ ...request, policy: FIRST_CONTACT });
                isGitReachable = true;
                if (acceptsToken(response))
                    return;
            }
            catch (error) {
                signal?.throwIfAborted();
                if (isGitReachable === undefined)
                    log.info(`Not waiting for git. ${errorMessage(error)}`);
                isGitReachable ??= false;
            }
        }
        if (isGitReachable)
            await check('git', owner, http({ ...request, policy: untilAccepted() }));
    }
    async function waitForToken(minted) {
        const { owner, token, permissions, repositories } = minted;
        const octokit = createOctokit(api, untilAccepted(), token);
        const listing = octokit.request('GET /installation/repositories', { per_page: 1 });
        const waitForGitIfNeeded = async () => {
            const repository = repositories.find((name) => !name.endsWith('/*')) ??
                asText(asList((await listing.catch(() => undefined))?.data?.repositories)?.[0]?.full_name);
            if (permissions.contents && /^[\w-]+\/[\w.-]+$/.test(repository)) {
                await waitForGit(minted, repository);
            }
        };
        await Promise.all([check('the API', owner, listing), waitForGitIfNeeded()]);
    }
    const title = 'Waiting for GitHub to accept new tokens';
    await mapWithProgress(log, title, tokens, WIDE_CONCURRENCY, waitForToken);
    const seconds = Math.round(Math.min(uptimeMs() - startedAt, NEW_TOKEN_MS) / 1000);
    for (const service of ['the API', 'git']) {
        const owners = lateOwners[service];
        if (owners.length === 0)
            continue;
        log.warning({
            problem: `After ${seconds} s, ${service} still does not accept the token for ${firstFew(owners)}.`,
            fix: "Its first uses may fail. If they do, check GitHub's status page and try again.",
            details: reasons[service],
            fullList: listIfLong(owners),
        });
    }
}
function wait_until_ready_classify(response) {
    if (acceptsToken(response))
        return FINAL;
    // Git's servers may also treat an unknown token as one that cannot see the repository.
    const isHidden = response.status === 404 && /Repository not found/i.test(JSON.stringify(response.data));
    const mayEndSoon = rejectsToken(response) || isHidden || isRateLimit(response);
    return mayEndSoon || response.status >= 500 ? OUTAGE : DOUBTFUL;
}
/** GitHub speaks of an integration only when it knows the token. A page may be a gateway's login. */
function acceptsToken(response) {
    if (/not accessible by integration/i.test(gitHubMessage(response)))
        return true;
    return response.status === 200 && !isPage(response);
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
    return (await listRepositories(api, token.owner, token.token)).map(({ fullName }) => fullName);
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
        (0,external_node_child_process_namespaceObject.execFile)('git', ['-C', workingFolder(), ...LIST_RULES], options, (_, stdout) => resolve(stdout));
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
 * URL that would lead to SSH on the same host, so a mirror or an HTTPS URL with a login stays as the
 * user set it. They win over the user's rules because git uses the rule with the longest prefix.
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
    else if (fetchUrl.replace(/\/\/[^/]*@/, '//') === https && url !== https) {
        // The user's own rule already moves this SSH URL to HTTPS. It is repeated here because a later
        // step may run git without the user's files. A login in that rule is left out, because the App's
        // token wins over it.
        rules.push({ key: 'insteadOf', prefix: url, base: https, dropsLogin: fetchUrl !== https });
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
        ...dotGitRules.filter((rule) => !rule.dropsLogin),
        // The prefix acme/web.git also matches acme/web.github.io, which is a common name.
        ...rulesForLongerNames(context, dotGitRules, ['hub']),
        ...rulesFor(context, [...ssh, ...https], '.wiki.git'),
    ]);
    urls += includeIfRemote(sshPatterns(serverUrl, glob), `${name}.ssh`);
    const files = new Map([[`git/${name}.ssh`, urlSections(sshRules)]]);
    // These rules would take the user's login from acme/web.github.io, so they need the exact remote too.
    const rulesWithoutLogin = dotGitRules.filter((rule) => rule.dropsLogin);
    if (rulesWithoutLogin.length > 0) {
        files.set(`git/${name}.no-login`, urlSections(rulesWithoutLogin));
        urls += includeIfRemote(sshPatterns(serverUrl, `${glob}.git`), `${name}.no-login`);
    }
    if (httpsRules.length > 0) {
        const longerNames = rulesForLongerNames(context, httpsRules, [...NAME_CHARACTERS]);
        files.set(`git/${name}.https`, urlSections([...httpsRules, ...longerNames]));
        urls += includeIfRemote([`${serverUrl}/${glob}`], `${name}.https`);
    }
    // The step's `config` file includes this one only if a read-only step covers the whole owner.
    // Its rules match by prefix, so they also move the pushes of a longer name to HTTPS.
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
        writeIn((0,external_node_path_namespaceObject.dirname)(copy), () => (0,external_node_fs_namespaceObject.writeFileSync)(copy, newText, { mode: 0o600 }));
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
    const paths = plan.paths.map((path) => {
        const variants = earlierPaths.flatMap(({ lowerCaseUrl, caseVariants }) => {
            if (lowerCaseUrl === path.lowerCaseUrl)
                return caseVariants;
            const isTakenOver = path.canPush && isWholeOwner(path) && lowerCaseUrl.startsWith(path.lowerCaseUrl);
            return isTakenOver ? caseVariants.map(ownerPartOf) : [];
        });
        return { ...path, caseVariants: [...new Set([...path.caseVariants, ...variants])] };
    });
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

;// CONCATENATED MODULE: ./src/lease/refresher-control/start.ts







/** The refresher answers on a pipe of its own, because a NODE_OPTIONS preload may write to stdout. */
const ANSWER_DESCRIPTOR = 3;
/** The refresher gives this answer when it has started. Anything else is an error message. */
const READY = 'ready';
/** The refresher mostly waits. These flags trade speed for memory, and halve it in the benchmark. */
const NODE_FLAGS = ['--max-semi-space-size=1', '--optimize-for-size', '--no-opt', '--no-maglev'];
const START_TIMEOUT_MS = 30_000;
/**
 * Starts the refresher, which is the background process that renews the tokens. The key goes to it
 * through a pipe, because other processes can read a command line or an environment.
 */
async function startRefresher({ env, clock, nameOf }, config, onSpawn) {
    // npm starts the command line through a symbolic link, and refresher.cjs is beside its target.
    const script = (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)((0,external_node_fs_namespaceObject.realpathSync)(process.argv[1] ?? '')), 'refresher.cjs');
    const child = (0,external_node_child_process_namespaceObject.spawn)(process.execPath, [...NODE_FLAGS, script], {
        detached: true,
        windowsHide: true,
        env: childEnv(env),
        // If the refresher inherited the step's pipes, the runner would wait for it, or kill it.
        stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    });
    const answerPipe = child.stdio[ANSWER_DESCRIPTOR];
    let timer;
    const firstAnswer = new Promise((resolve) => {
        timer = setTimeout(resolve, START_TIMEOUT_MS, 'it did not answer');
        answerPipe?.once('data', (data) => resolve(data.toString()));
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
        child.stdin?.on('error', () => undefined).end(JSON.stringify(input));
        answer = await firstAnswer;
    }
    finally {
        clearTimeout(timer);
        answerPipe?.destroy();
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
async function setUpTools(settings, api, keys, tokens, 
/** Records each thing that the clean-up must undo, as soon as it exists. */
updateState, execPid) {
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
    const runtime = withSignal(baseRuntime, stopSignal);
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
        const tools = await setUpTools(settings, app, keys, tokens, updateState, execPid);
        const lease = { tokens, keys, keyLabel: app.keyLabel, ...tools };
        stopSignal.throwIfAborted();
        logLease(runtime.log, lease);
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
            fix: noKeyFix ?? "Give the App's private key in one of them.",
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
function readSettings(inputs, env, noKeyFix) {
    const { nameOf } = inputs;
    checkInputs(inputs);
    const host = readHost(inputs, env);
    const read = readEach({
        credential: () => readCredential(inputs, noKeyFix),
        target: () => readTarget(inputs, host.serverUrl, env),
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
function readScope(inputs, host, env) {
    return readEach({
        target: () => readTarget(inputs, host.serverUrl, env),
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
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var lib_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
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
var lib_Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(lib_Headers || (lib_Headers = {}));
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
        return lib_awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => lib_awaiter(this, void 0, void 0, function* () {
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
        return lib_awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => lib_awaiter(this, void 0, void 0, function* () {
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
        return lib_awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return lib_awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return lib_awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return lib_awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return lib_awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return lib_awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return lib_awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return lib_awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return lib_awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[lib_Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, lib_Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return lib_awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[lib_Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, lib_Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[lib_Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return lib_awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[lib_Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, lib_Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[lib_Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return lib_awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[lib_Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, lib_Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[lib_Headers.ContentType] =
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
        return lib_awaiter(this, void 0, void 0, function* () {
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
        return lib_awaiter(this, void 0, void 0, function* () {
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
            return Object.assign({}, lib_lowercaseKeys(this.requestOptions.headers), lib_lowercaseKeys(headers || {}));
        }
        return lib_lowercaseKeys(headers || {});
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
            const headerValue = lib_lowercaseKeys(this.requestOptions.headers)[header];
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
            const headerValue = lib_lowercaseKeys(this.requestOptions.headers)[lib_Headers.ContentType];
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
        const additionalValue = additionalHeaders[lib_Headers.ContentType];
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
        proxyAgent = new undici.ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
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
        return lib_awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return lib_awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => lib_awaiter(this, void 0, void 0, function* () {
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
const lib_lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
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
;// CONCATENATED MODULE: ./src/action/hand-out.ts



/** The system's limit for one environment variable, minus some room for its name. */
const MAX_VARIABLE_BYTES = (process.platform === 'win32' ? 32 : 128) * 1024 - 100;
/** Gives the tokens to the job's later steps, through outputs and environment variables. */
function handOutToJob(lease, settings, { log, env }) {
    const outputs = outputsOf(lease);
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
/** An entry of each input that limits the token looks like this. */
const LIST_ENTRIES = {
    repositories: /^((https?:\/\/[^/]+\/|git@[^:]+:)?[\w-]+\/)?[\w.-]+$/,
    'repository-ids': /^\d+$/,
    permissions: /\b(read|write)\b/i,
};
/** tibdex/github-app-token chooses the meaning of two of its inputs by this mode. */
const RETRIEVAL_MODES = new Map([
    ['id', 'installation-id'],
    ['repository', 'repositories'],
]);
function findUnknownInputs(inputs) {
    return [...inputs.values.keys()]
        .filter((name) => !isKnownInput(name) && inputs.isGiven(name))
        .map((name) => ({ name, value: unquote(inputs.text(name)), suggestion: meant(name, inputs) }));
}
/** `scope` is what the known inputs ask for. It is undefined if no token will be minted. */
function checkUnknownInputs(all, scope, log) {
    const errors = [];
    for (const input of all) {
        const { name, suggestion } = input;
        const start = `"${name}" is not an input of this action`;
        const access = scope && unlimitedAccess(input, scope);
        let fix = didYouMean(name, suggestion || (access ?? ''), actionInputName);
        // A shell cannot read a variable with a hyphen, so such a name must come from "with:".
        if (access && !name.includes('-')) {
            fix += ` If "with:" has no such input, it comes from the variable INPUT_${name.toUpperCase()}.`;
        }
        if (access && isPlainMisspelling(input)) {
            const problem = `${start}, and ignoring it would give the token all ${access}.`;
            errors.push({ problem, fix });
        }
        else if (access) {
            log.warning({ problem: `${start}, and is ignored, so the token gets all ${access}.`, fix });
        }
        else if (suggestion) {
            log.warning({ problem: `${start}, and is ignored.`, fix });
        }
    }
    if (errors.length > 0)
        throw new InputError(combineMessages(errors));
}
/** Returns what the input speaks of, if the token gets all of that. */
function unlimitedAccess({ name, suggestion }, scope) {
    const text = /^(permission|repositor)/.exec(suggestion)?.[0] ?? words(name).join(' ');
    const inherits = scope.permissions.kind === 'inherit';
    if (inherits && /p(er|re)mis|\b(perms?|scopes)\b| access$/.test(text))
        return 'permissions';
    const coversAll = selectedRepositories(scope.target).some(({ kind }) => kind === 'all');
    return coversAll && /repo(?!rt)/.test(text) ? 'repositories' : undefined;
}
/** A name without a hyphen must be closer, because it may be a variable like INPUT_PR_REPOSITORY. */
function isPlainMisspelling({ name, value, suggestion }) {
    if (suggestion.startsWith(PERMISSION_PREFIX)) {
        const isClose = name.startsWith('permis') || suggestion === permissionInput(name);
        return name.includes('-') || (isClose && /^(read|write)$/i.test(value));
    }
    const isClose = name.includes('-') || /^[a-z]+(_names?|_ids?)?$/.test(name);
    return isClose && readItems(value).some((item) => LIST_ENTRIES[suggestion]?.test(item));
}
/** Returns the input that `name` was probably meant to be, or ''. */
function meant(name, inputs) {
    if (name.startsWith('installation_retrieval_')) {
        const mode = unquote(inputs.text('installation_retrieval_mode')) || 'repository';
        return RETRIEVAL_MODES.get(mode) ?? 'owner';
    }
    // Names such as `scope` and `contents` are ordinary words, so their value must fit too.
    const value = unquote(inputs.text(name));
    if (/^scopes?$/.test(name) && /\w: +(read|write)\b/.test(value))
        return 'permissions';
    const permission = /^permissions-(.+)/.exec(name)?.[1] ?? suggestPermission(words(name).join('_'));
    const byValue = permission && LEVEL.test(value) ? permissionInput(permission) : undefined;
    const input = suggestPermissionInput(name) ?? byValue ?? suggestInput(name) ?? '';
    // Without `key-uri`, a variable such as INPUT_AWS_REGION must be meant for another step.
    return input in KEY_SERVICE_OPTIONS && !inputs.isGiven('key-uri') ? '' : input;
}

;// CONCATENATED MODULE: ./src/action/inputs.ts







const MAX_EVENT_BYTES = 32 * 1024 * 1024;
const DEPENDABOT = 'dependabot[bot]';
const CHECK_THE_SECRET = "Check the secret's name. An organization's secret must be shared with this repository, a " +
    "reusable workflow must have it passed in, and an environment's secret needs that environment.";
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
    const unknownInputs = findUnknownInputs(inputs);
    // A key under a wrong name is a mistake to report, and not a reason to skip the step.
    const misnamedKey = unknownInputs.find(({ suggestion, value }) => suggestion === 'private-key' && looksLikePrivateKey(value));
    const noKeyFix = misnamedKey
        ? `The key is in "${misnamedKey.name}". Did you mean \`private-key\`?`
        : whyNoKey(env, event);
    let settings;
    try {
        const isSkipped = !misnamedKey && shouldSkipWithoutKey(inputs);
        settings = isSkipped ? undefined : readSettings(inputs, env, noKeyFix);
    }
    finally {
        // A misspelt input may be the cause of an error, so its warning is shown then too.
        checkUnknownInputs(unknownInputs, settings, log);
    }
    return settings;
}
/** A run that gets no secrets is usual. In any other run, the secret's name may be misspelt. */
function logSkip(env, log, event) {
    const problem = 'No key was given and `skip-if-no-key` is true, so the token is empty.';
    if (context.actor === DEPENDABOT || isPullRequestFromFork(env, event))
        log.info(problem);
    else
        log.notice({ problem, fix: CHECK_THE_SECRET });
}
function isPullRequestFromFork(env, event) {
    if (!valueAt(event, 'pull_request') || context.eventName === 'pull_request_target')
        return false;
    const repositoryOf = (side) => json_stringAt(event, 'pull_request', side, 'repo', 'full_name');
    return repositoryOf('head') !== (repositoryOf('base') || env.GITHUB_REPOSITORY);
}
/** A secret that a run may not use reaches the step as an empty input. */
function whyNoKey(env, event) {
    const fallBack = 'set `skip-if-no-key` to true and fall back to github.token.';
    if (context.actor === DEPENDABOT) {
        return `Dependabot started this run, so it gets only Dependabot secrets. Store the key there too, or ${fallBack}`;
    }
    if (isPullRequestFromFork(env, event)) {
        return `This run is for a pull request from a fork, which gets no secrets. Skip the step there, or ${fallBack}`;
    }
    const isFork = valueAt(event, 'repository', 'fork');
    const inFork = `A fork does not have the original repository's secrets. There, skip the step, or ${fallBack}`;
    if (isFork === true)
        return `This run is in a fork. ${inFork}`;
    // The event of a scheduled run does not always describe the repository.
    const mayBeFork = isFork === undefined && context.eventName === 'schedule';
    return mayBeFork ? `${CHECK_THE_SECRET}\n${inFork}` : CHECK_THE_SECRET;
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
    // The runner keeps the files for a step's outputs, variables and state in one folder.
    const runnerFolder = (0,external_node_path_namespaceObject.dirname)(process.env.GITHUB_OUTPUT ?? '');
    if (!settings) {
        logSkip(process.env, runnerLog, event);
        return writeIn(runnerFolder, () => setOutputs(OUTPUTS_WITHOUT_TOKEN));
    }
    const runtime = createRuntime(process.env, runnerLog);
    // A lease is the step's tokens, with any files and background process that go with them.
    await acquireLease(settings, runtime, {
        tracker: new TokenTracker(runtime, settings.host.apiUrl),
        cancelSignal: abortOnSignals(),
        saveState: (state) => writeIn(runnerFolder, () => state_saveState(state)),
        handOut: (lease) => writeIn(runnerFolder, () => handOutToJob(lease, settings, runtime)),
    });
    warnAboutScope(inputs, settings.target, runnerLog);
}
async function runAction() {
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
        example: 'github-app-token exec --repositories acme/web --permissions metadata:read -- gh api repos/acme/web',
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
        // The empty value turns off earlier helpers for this owner, because they could save the token.
        // The settings start as a draft, because git puts only a new section at the end of its file.
        example: [
            "github-app-token check --app-id 123 --private-key-file ~/app.pem --repositories 'acme/*' &&",
            'git config --global app-token-draft.useHttpPath true &&',
            "git config --global --replace-all app-token-draft.helper '' &&",
            'git config --global --add app-token-draft.helper \\',
            "  '!github-app-token git-credential --app-id 123 --private-key-file ~/app.pem --owner acme' &&",
            'git config --global --rename-section app-token-draft credential.https://github.com/acme',
        ].join('\n  '),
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
            fix: `Put it after --, as in: ${COMMANDS.exec.example}`,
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
                fix: STRAY_ARGUMENT_FIXES[command] ??
                    'Name repositories with --repositories. Quote a value that has spaces.',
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
async function dryRun(app, { target, permissions }, appInfo) {
    const { log, nameOf } = app.runtime;
    try {
        const targets = await findMintTargets(app, target);
        const installations = targets.map(({ installation }) => installation);
        const access = await checkRepositories(app, targets, WIDE_CONCURRENCY);
        const { permissions: ofApp } = await appInfo;
        const problems = [];
        const unchecked = [];
        const levels = permissions.kind === 'only' ? permissions.levels : [];
        for (const installation of installations) {
            const { account } = installation;
            const missing = explainMissingPermissions(installation, permissions, ofApp, nameOf);
            if (missing)
                problems.push(missing);
            if (levels.length > 0 && showsNoPermissions(installation)) {
                unchecked.push({
                    problem: `GitHub shows no permissions for the installation on ${account}, but its tokens may still get some.`,
                    fix: 'Only minting a token can tell.',
                });
            }
            for (const [name] of levels.filter((one) => isDropped(installation, one, ofApp))) {
                log.warning({
                    problem: `The token for ${account} would not have ${name}, which does not apply to a user's account.`,
                });
            }
        }
        problems.push(...access.problems);
        if (access.unchecked.length > 0)
            unchecked.push(explainUnchecked(access.unchecked));
        const hasRepositoryIds = targets.some(({ repositories }) => repositories.kind === 'ids');
        return { problems, unchecked, hasRepositoryIds, installations };
    }
    catch (error) {
        if (!(error instanceof Failure))
            throw error;
        return failedDryRun(error);
    }
}
function isGranted({ problems, unchecked }) {
    return problems.length === 0 && unchecked.length === 0;
}
function failedDryRun(failure) {
    const empty = { problems: [], unchecked: [], hasRepositoryIds: false, installations: [] };
    return failure instanceof GitHubRefusal
        ? { ...empty, problems: [failure] }
        : { ...empty, unchecked: [failure] };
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
        app: app ? { id: app.id, clientId: app.clientId, slug: app.slug, name: app.name } : null,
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
            granted: isGranted(request),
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
function verdict({ problems, unchecked, hasRepositoryIds }) {
    if (problems.length > 0)
        return 'The request would be refused.';
    if (unchecked.length > 0)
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
    // A quiet log appears among git's own lines, so it must say who is waiting.
    const progress = verbosity === 'quiet' ? 'github-app-token: ' : '';
    const prefixes = { info: '', progress };
    let isStatusShown = false;
    const status = (text) => {
        if (!isStatusShown && text === '')
            return;
        stderr.write(ERASE_LINE + text.slice(0, (stderr.columns || 80) - 1));
        isStatusShown = text !== '';
    };
    const write = (level, text) => {
        if (HIDDEN_LEVELS[verbosity].includes(level))
            return;
        status('');
        stderr.write(`${prefixes[level] ?? `${level}: `}${text}\n`);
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
const BUDGETS = { budgetMs: 15_000, retryAfterBudgetMs: LOOK_UP.budgetMs };
async function check(context) {
    const { inputs, runtime: baseRuntime } = await prepare(context);
    // Signals are handled so that a key service's login token is still revoked after Ctrl-C.
    const signal = new SignalHandler(context.log).cancelled;
    const runtime = withSignal(baseRuntime, signal);
    const isJson = inputs.isOn('json');
    checkInputs(inputs);
    const host = readHost(inputs, runtime.env);
    const hasScope = [...inputs.values.keys()].some((name) => SCOPE_FLAGS.includes(name) || name.startsWith(PERMISSION_PREFIX));
    const { credential, scope } = readEach({
        credential: () => readCredential(inputs),
        scope: () => (hasScope ? readScope(inputs, host, runtime.env) : undefined),
    });
    const keys = await openCredential(credential, runtime);
    const impatient = withPolicies(runtime, (policy) => ({ ...policy, ...BUDGETS }));
    const app = new App(keys, host, impatient);
    const findings = await askGitHub(app, scope, isJson).catch((error) => {
        // Unless the usage is wrong, a script that made a request always gets an answer in JSON.
        if (!(error instanceof Failure) || error instanceof InputError)
            throw error;
        if (!isJson || !scope || signal.aborted)
            throw error;
        runtime.log.error(error);
        return { app: undefined, installations: [], request: failedDryRun(error) };
    });
    signal.throwIfAborted();
    const clockOffsetSeconds = Math.round(runtime.clock.offsetMs / 1000);
    const report = { ...findings, key: app.keyLabel, clockOffsetSeconds };
    await printUnlessClosed(escapeWorkflowCommands(isJson ? reportAsJson(report) : reportAsText(report)));
    const awaitingApproval = explainAwaitingApproval(findings.installations, findings.app?.permissions);
    if (awaitingApproval)
        runtime.log.notice(awaitingApproval);
    if (scope)
        warnAboutScope(inputs, scope.target, runtime.log);
    return findings.request && !isGranted(findings.request) ? 1 : 0;
}
async function askGitHub(app, scope, isJson) {
    const appInfo = getAppInfo(app);
    const [info, dryRunResult, allInstallations] = await Promise.all([
        appInfo,
        scope && dryRun(app, scope, appInfo),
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
    if (keys.kind === 'key-service')
        return false;
    const fingerprints = keys.privateKeys.map(fingerprint);
    return findKeys(value).keys.some((key) => fingerprints.includes(fingerprint(key)));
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
        const cat = (0,external_node_child_process_namespaceObject.spawn)('cat', { cwd: '/', env, stdio: ['pipe', 'ignore', 'ignore'] });
        this.#cat = cat;
        return new Promise((resolve) => {
            cat.on('exit', (_, signal) => resolve({ signal, at: uptimeMs() }));
            cat.on('error', () => resolve({ signal: null, at: uptimeMs() }));
        });
    }
}

;// CONCATENATED MODULE: ./src/cli/child.ts








const child_IS_WINDOWS = process.platform === 'win32';
const PENDING_SIGNAL_MS = 1000;
/** The command that `exec` runs. It shares our terminal and process group, as it would under `env`. */
class ChildCommand {
    /** Resolves with the exit code that a shell would give. Rejects if the command did not start. */
    exitCode;
    #child;
    #detector;
    #wasInterruptSentToUsAlone = false;
    #signalArrived = new AbortController();
    /** If `keyPath` names a descriptor, the command does not get that descriptor. */
    constructor(program, env, keyPath) {
        this.exitCode = this.#run(program, env, keyPath);
    }
    /**
     * Passes a signal on to the command, unless the command certainly got it too. Many programs take
     * a second Ctrl-C as an order to stop without cleaning up.
     */
    async forward(name) {
        // Windows sends Ctrl-C to every process of the console, and kill() there is never gentle.
        if (child_IS_WINDOWS)
            return;
        this.#signalArrived.abort();
        const wasSentToGroup = await this.#detector?.wasSentToGroup(name);
        if (name === 'SIGINT' && !wasSentToGroup)
            this.#wasInterruptSentToUsAlone = true;
        if (!wasSentToGroup || hasOwnProcessGroup(this.#child))
            this.#child?.kill(name);
    }
    async #run([command = '', ...args], env, keyPath) {
        try {
            this.#child = (0,external_node_child_process_namespaceObject.spawn)(command, args, { env, stdio: stdioWithoutKey(keyPath) });
            // The detector starts second, so it never sees a signal that came too early for the command.
            if (!child_IS_WINDOWS)
                this.#detector = new GroupSignalDetector();
            const [code, signal] = await exitOf(this.#child);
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
function exitOf(child) {
    return new Promise((resolve, reject) => {
        child.on('exit', (code, signal) => resolve(signal ? [null, signal] : [code ?? 0, null]));
        // Node also reports an error if we may not signal the command, as with sudo. It still runs then.
        child.on('error', (error) => child.pid === undefined && reject(error));
    });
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
        fix: child_IS_WINDOWS ? `${fix} A batch file, such as npm, needs cmd /c before its name.` : fix,
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/exec.ts











/** After SIGTERM, a command that is still running after this time gets a warning. */
const SLOW_EXIT_MS = 1000;
async function exec_exec(context) {
    const { env, log, operands } = context;
    const { inputs, runtime } = await prepare(context);
    if (shouldSkipWithoutKey(inputs))
        return runWithoutToken(context);
    const settings = readSettings(inputs, env);
    const { lease, state, tracker, signals } = await mintTokens(inputs, settings, runtime);
    const command = new ChildCommand(operands, commandEnv(env, settings, lease), keyPath(inputs, settings));
    let warningTimer;
    signals.forwardTo((name) => {
        void command.forward(name);
        // The command keeps its token, which it may need to clean up.
        if (name !== 'SIGTERM' || settings.skipRevoke)
            return;
        warningTimer ??= setTimeout(() => void warnAboutSlowExit(log, state), SLOW_EXIT_MS);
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
    const { env, log, operands } = context;
    const inherited = GH_TOKEN_VARIABLES.filter((name) => env[name]).join(' and ');
    log.info('No key was given and --skip-if-no-key is set, so the command gets no token from the App.' +
        (inherited && ` It inherits ${inherited}.`));
    onSignals((name) => void command.forward(name));
    const command = new ChildCommand(operands, env);
    return command.exitCode;
}
/** Returns the file that the key was read from, or '' if it came from elsewhere. */
function keyPath(inputs, { credential }) {
    if (credential.kind === 'uri')
        return keyFilePath(credential.uri) ?? '';
    return inputs.values.get('private-key-file')?.text ?? '';
}
/** SIGKILL often follows SIGTERM, and a service manager may have stopped the refresher as well. */
async function warnAboutSlowExit(log, { tokens, folder }) {
    const renewed = folder ? await readLedger(folder) : [];
    log.warning({
        problem: `The command is still running after SIGTERM. If exec is killed now, its tokens may stay valid until ${latestExpiry([...tokens, ...renewed])}.`,
        fix: 'Let the command end, and exec will revoke them.',
    });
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
            fix: `Run this with the repository's owner in place of OWNER: git config --global credential.${serverUrl}/OWNER.useHttpPath true`,
        });
    }
    if (typeof request === 'string' || !isAllowed(context, serverUrl, request))
        return 0;
    const { inputs, runtime } = await prepare({
        ...context,
        inputs: inputsFor(context.inputs, request),
    });
    const settings = {
        ...readSettings(inputs, env),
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
    const target = readTarget(new Inputs(allowList, flagName), serverUrl, env);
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
    const runtime = createRuntime(env, log, inputs.nameOf);
    const result = await withRevocationProgress(log, () => revokeToken(runtime, apiUrl, token));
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
    const settings = readSettings(inputs, env);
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
        `Examples:\n  ${check.example}`,
        `  ${exec.example}`,
        `  ${token.example} &&\n  ${revoke.example}`,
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













const RUN_COMMAND = { token: token, exec: exec_exec, check: check, revoke: revoke, 'git-credential': gitCredential };
async function runCli() {
    const argv = process.argv.slice(2);
    const [commandName = ''] = argv;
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
        // A credential helper's messages appear among git's own, so it is silent while all goes well.
        if (command === 'git-credential')
            log = terminalLog('quiet');
        if (inputs.isOn('debug'))
            log = terminalLog('debug');
        process.exitCode = await RUN_COMMAND[command]({ inputs, operands, env, log });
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
            const reason = this.#stop.signal.reason;
            if (reason !== STOP_SIGNAL)
                this.#warnThatRenewalEnded(errorMessage(reason));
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
        this.#tracker.add(token);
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
    onSignals((name) => stop.abort(name === STOP_SIGNAL ? name : cancellation(name)));
    leaveWorkingFolder();
    answer(READY);
    await new Refresher(config, app, stop).run();
}
function createRefresherRuntime(input, signal) {
    const { folder, tokens } = input.config;
    const log = {
        ...createLog(() => undefined),
        warning: (message) => recordEvent(folder, { kind: 'warning', message }),
        progress: (reason) => recordEvent(folder, { kind: 'attempt-failed', reason }),
        // Slow work goes here, so that only retries are recorded as failed attempts.
        status: () => undefined,
    };
    const nameOf = (name) => input.inputNames[name] ?? name;
    const clockOffsetMs = Math.max(input.clockOffsetMs, input.gitHubTime - Date.now());
    const runtime = withSignal(createRuntime(input.env, log, nameOf, clockOffsetMs), signal);
    // Several retries must fit into the last quarter of a token's lifetime, however short that is.
    const maxWaitMs = Math.min(...tokens.map(lifetimeMs)) / 20;
    return withPolicies(runtime, (policy) => ({
        ...policy,
        maxWaitMs: Math.min(policy.maxWaitMs, maxWaitMs),
    }));
}
function answer(text) {
    try {
        (0,external_node_fs_namespaceObject.writeSync)(ANSWER_DESCRIPTOR, text);
    }
    catch {
        // The parent has ended, or has closed the pipe after the first answer.
    }
}
async function runRefresher() {
    try {
        await main_main();
    }
    catch (error) {
        answer(redact(errorMessage(error)));
        process.exitCode = 1;
    }
}

;// CONCATENATED MODULE: ./src/core.ts
// This is the entry point of dist/core.cjs. A short launcher in dist/ calls each of these functions.
// Post is a bundle of its own, so that it holds no key code.
// This must come first, because Node opens descriptors of its own while the packages load.





})();

module.exports = __webpack_exports__;
/******/ })()
;