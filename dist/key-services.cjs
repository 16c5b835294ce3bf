/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	// The require scope
/******/ 	var __nccwpck_require__ = {};
/******/ 	
/************************************************************************/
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
  openKeyUri: () => (/* binding */ openKeyUri)
});

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = require("node:url");
;// CONCATENATED MODULE: external "./core.cjs"
const external_core_cjs_namespaceObject = require("./core.cjs");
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

const REPEAT_INTERVAL_MS = 2000;
function malformedUri({ nameOf }, uri, form) {
    return new external_core_cjs_namespaceObject.InputError({
        problem: `${nameOf('key-uri')} holds ${(0,external_core_cjs_namespaceObject.quote)(uri)}, which is malformed.`,
        fix: `Write ${form}.`,
    });
}
function postJson(url, body, headers) {
    const all = { ...headers, 'content-type': 'application/json' };
    return { method: 'POST', url, headers: all, body: JSON.stringify(body) };
}
function postForm(url, fields) {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    return { method: 'POST', url, headers, body: new URLSearchParams(fields).toString() };
}
/** Repeats a request at short intervals, for an outage that has a known status and length. */
async function repeatWhileStatus({ signal }, outage, send) {
    let response = await send();
    const deadline = (0,external_core_cjs_namespaceObject.uptimeMs)() + outage.maxMs;
    while (response.status === outage.status && (0,external_core_cjs_namespaceObject.uptimeMs)() < deadline && !signal?.aborted) {
        await (0,external_core_cjs_namespaceObject.wait)(REPEAT_INTERVAL_MS, signal);
        response = await send();
    }
    return response;
}
/** Adds the response to the message. If the service is only busy, the advice is to wait. */
function serviceFailure({ action }, response, { service, reason, details = [], ...message }) {
    if (reason.trim() === '')
        return new external_core_cjs_namespaceObject.Failure((0,external_core_cjs_namespaceObject.unexpectedResponse)(service, action, response));
    const { status, headers } = response;
    const isBusy = status === 429 || status > 500 || /Throttl/.test(reason);
    const requestId = headers['x-amzn-requestid'] ?? headers['x-ms-request-id'];
    return new external_core_cjs_namespaceObject.Failure({
        ...message,
        fix: isBusy && !/sealed/i.test(reason) ? 'Try again later.' : message.fix,
        details: [
            `${service} answered ${status}: ${(0,external_core_cjs_namespaceObject.quote)(reason, 500)}`,
            requestId ? `Request ID: ${(0,external_core_cjs_namespaceObject.quote)(requestId)}` : '',
            ...details,
        ],
    });
}
/** Decodes a signature, and checks that an RSA key of 2048, 3072 or 4096 bits could have made it. */
function decodeSignature(label, base64) {
    const signature = Buffer.from(base64, 'base64');
    if ([256, 384, 512].includes(signature.length))
        return signature;
    throw new external_core_cjs_namespaceObject.Failure({
        problem: `The signature from ${label} has ${signature.length} bytes, not the 256 of an App's key.`,
        fix: "Import the App's key as an RSA 2048 signing key. If you did, a proxy may have corrupted the response.",
    });
}
/** Masks a credential before any message can quote it, and returns it. */
function masked({ log }, secret) {
    log.mask(secret);
    return secret;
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
function credentialsIn({ json }) {
    const id = (0,external_core_cjs_namespaceObject.stringAt)(json, 'AccessKeyId');
    const secret = (0,external_core_cjs_namespaceObject.stringAt)(json, 'SecretAccessKey');
    const sessionToken = (0,external_core_cjs_namespaceObject.stringAt)(json, 'Token') || (0,external_core_cjs_namespaceObject.stringAt)(json, 'SessionToken');
    return id && secret ? awsCredentials(id, secret, sessionToken) : undefined;
}
function awsEndpoint(service, region, env) {
    for (const name of [`AWS_ENDPOINT_URL_${service.toUpperCase()}`, 'AWS_ENDPOINT_URL']) {
        const override = env[name];
        if (override)
            return `${(0,external_core_cjs_namespaceObject.readBaseUrl)(name, override)}/`;
    }
    const suffix = region.startsWith('cn-') ? 'com.cn' : region.startsWith('eusc-') ? 'eu' : 'com';
    return `https://${service}.${region}.amazonaws.${suffix}/`;
}

;// CONCATENATED MODULE: ./src/keys/login.ts

/**
 * A CLI was asked and has no session, so the next login is tried. After any other failure no
 * further login is tried, because an identity that the user did not mean could then sign.
 */
class NotLoggedIn extends external_core_cjs_namespaceObject.Failure {
}
/** Uses the first login that is available. `noLogin` builds the error for when there is none. */
async function firstLogin({ log }, service, logins, noLogin) {
    const details = [];
    for (const { name, isAvailable, logIn } of logins) {
        if (!isAvailable)
            continue;
        try {
            const waitingFor = () => `Waiting for the ${service} login from ${name}`;
            const credential = await (0,external_core_cjs_namespaceObject.withProgress)(log, waitingFor, async () => logIn());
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
    throw noLogin({ fix: `Provide one of these, which are tried in order: ${names}.`, details });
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
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `${nameOf(input)} needs the job's OIDC token, and there is none.`,
            fix: env.GITHUB_ACTIONS
                ? `Add "id-token: write" to the job's permissions. Pull requests from forks never get one.`
                : 'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, use another login.',
        });
    }
    if (!URL.canParse(requestUrl)) {
        throw new external_core_cjs_namespaceObject.Failure({
            problem: 'ACTIONS_ID_TOKEN_REQUEST_URL is not a URL.',
            fix: 'The runner sets this variable. Remove any setting that overrides it.',
        });
    }
    const url = new URL(requestUrl);
    if (audience)
        url.searchParams.set('audience', audience);
    const headers = { authorization: `Bearer ${masked(context, bearer)}` };
    const response = await context.http({ method: 'GET', url: url.href, headers });
    const token = (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'value');
    if (token)
        return masked(context, token);
    throw serviceFailure(context, response, {
        service: 'GitHub Actions',
        reason: (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'message') || (response.status >= 400 ? 'no reason given' : ''),
        problem: "GitHub Actions refused to issue the job's OIDC token.",
        fix: 'Check that the job has "id-token: write" and is still running.',
    });
}
/** Returns a sentence with the claims that a trust rule must match. */
function describeIdToken(token) {
    const claim = (name) => (0,external_core_cjs_namespaceObject.quote)([(0,external_core_cjs_namespaceObject.valueAt)((0,external_core_cjs_namespaceObject.jwtClaims)(token), name)].flat().filter(Boolean).join(', '));
    return `The OIDC token has sub ${claim('sub')} and aud ${claim('aud')}.`;
}

;// CONCATENATED MODULE: ./src/keys/metadata.ts


// A cloud's metadata server hands out the identity of the machine or pod.
/** AWS, Google and Azure all use this address. */
const METADATA_URL = 'http://169.254.169.254';
/** A proxy cannot reach a link-local address. The time is short because often nothing is there. */
const LINK_LOCAL = { bypassProxy: true, retryBudgetMs: 6000 };
/** Microsoft says that its metadata service answers 410 for up to 70 seconds during an update. */
const AZURE_UPDATE = { status: 410, maxMs: 70_000 };
function sendToMetadata(context, request) {
    return repeatWhileStatus(context, AZURE_UPDATE, () => context.http({ ...LINK_LOCAL, ...request, allowMetadataAddress: context.machineIdentity }));
}
/** Returns what `read` finds in a successful response, and throws if it finds nothing. */
async function readMetadata(context, { name, fix }, request, read) {
    const response = await sendToMetadata(context, request).catch((error) => {
        context.signal?.throwIfAborted();
        const cause = (0,external_core_cjs_namespaceObject.toMessage)(error);
        throw new external_core_cjs_namespaceObject.Failure({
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
        fix: response.status === AZURE_UPDATE.status ? 'It is being updated. Try again later.' : fix,
    });
}
/** An error is often plain text or has no body. The body of a 200 is not shown: it may be secret. */
function metadataError({ status, text, json }) {
    return status >= 400 ? text.trim() || 'no reason given' : (0,external_core_cjs_namespaceObject.stringAt)(json, 'Message');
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
    const isLocal = url !== undefined && ((0,external_core_cjs_namespaceObject.isLoopback)(url) || AGENT_HOSTS.includes(url.hostname));
    if (isLocal || url?.protocol === 'https:') {
        return fromContainerAgent(context, { url: uri, bypassProxy: isLocal });
    }
    throw new external_core_cjs_namespaceObject.Failure({
        problem: 'AWS_CONTAINER_CREDENTIALS_FULL_URI is not an allowed address.',
        fix: 'It must be an https URL, or name a loopback address or the ECS or EKS agent.',
    });
}
function fromRelativeUri(context, path) {
    // Without the slash, the value could change the URL's host.
    if (path.startsWith('/')) {
        return fromContainerAgent(context, { url: `http://${ECS_HOST}${path}`, ...LINK_LOCAL });
    }
    throw new external_core_cjs_namespaceObject.Failure({
        problem: 'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI must be a path that starts with /.',
        fix: 'ECS and CodeBuild set this variable. Remove any setting that overrides it.',
    });
}
async function fromContainerAgent(context, request) {
    const variable = 'AWS_CONTAINER_AUTHORIZATION_TOKEN';
    const file = context.env[`${variable}_FILE`];
    const token = file
        ? await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, `${variable}_FILE`, file, { mayBeEmpty: true })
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
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `AWS_EC2_METADATA_DISABLED rules out ${nameOf('machine-identity')}.`,
            fix: 'Clear that variable, or provide another AWS login.',
        });
    }
    const variable = 'AWS_EC2_METADATA_SERVICE_ENDPOINT';
    const baseUrl = `${(0,external_core_cjs_namespaceObject.readBaseUrl)(variable, env[variable] || METADATA_URL)}/latest`;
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

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: ./src/keys/cloud-cli.ts


const LIMITS = { timeout: 60_000, maxBuffer: 1024 * 1024, killSignal: 'SIGKILL' };
const PATH_VARIABLES = /^(AWS_(CONFIG|SHARED_CREDENTIALS)_FILE|AZURE_CONFIG_DIR|(AWS|REQUESTS)_CA_BUNDLE)$/;
/** These hold the step's inputs and state, tokens, and the paths of the runner's command files. */
const PRIVATE_VARIABLES = /^((INPUT|STATE|ACTIONS|GITHUB_APP)_|(GH|GITHUB)_(ENTERPRISE_)?TOKEN$|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$)/i;
/** The CLIs run in another folder, where a relative path would name another file. */
function withAbsolutePaths(env) {
    const result = { ...(0,external_core_cjs_namespaceObject.copyEnv)(env) };
    for (const [name, path] of Object.entries(result)) {
        if (path && PATH_VARIABLES.test(name) && !path.startsWith('~')) {
            result[name] = (0,external_core_cjs_namespaceObject.absolutePath)(path);
        }
    }
    return result;
}
/** Runs `line`, which must hold no shell syntax, with `changes` applied to the environment. */
async function runCli(runtime, line, changes = {}) {
    const { signal } = runtime;
    signal?.throwIfAborted();
    const [command = '', ...args] = line.split(' ');
    const options = {
        ...LIMITS,
        env: withoutSecrets((0,external_core_cjs_namespaceObject.changeEnv)(runtime.env, changes)),
        // In the workspace, Windows would first find a checked-out program of the same name.
        cwd: (0,external_node_path_namespaceObject.parse)(process.execPath).root,
        windowsHide: true,
    };
    return new Promise((resolve, reject) => {
        function onExit(error, out, err) {
            signal?.removeEventListener('abort', onAbort);
            const code = (0,external_core_cjs_namespaceObject.errorCode)(error);
            if (!error?.killed && !code.endsWith('MAXBUFFER')) {
                return resolve(cliResult(command, code, out, err));
            }
            reject(new external_core_cjs_namespaceObject.Failure({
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
            ? (0,external_core_cjs_namespaceObject.loadChildProcess)().exec(line, options, onExit)
            : (0,external_core_cjs_namespaceObject.loadChildProcess)().execFile(command, args, options, onExit);
        signal?.addEventListener('abort', onAbort);
        child.stdin?.end();
    });
}
/**
 * The App's key is in the key service, so a copy of it cannot be recognized, and every RSA key is
 * left out. So is an empty variable, because `aws` would look for a profile with an empty name.
 */
function withoutSecrets(env) {
    return Object.fromEntries(Object.entries(env).filter(([name, value]) => value && !PRIVATE_VARIABLES.test(name) && (0,external_core_cjs_namespaceObject.findKeys)(value).keys.length === 0));
}
function cliResult(command, code, stdout, stderr) {
    const isInstalled = code !== 'ENOENT' && !/^'\w+' is not recognized/.test(stderr);
    const explanation = isInstalled
        ? `The ${command} CLI gave no credential: ${(0,external_core_cjs_namespaceObject.quote)(stderr.trim() || code || 'no reason given')}`
        : `The ${command} CLI is not on the PATH.`;
    return { json: (0,external_core_cjs_namespaceObject.parseJson)(stdout), stderr, isInstalled, explanation };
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
    const variable = context.env.AWS_DEFAULT_PROFILE ? 'AWS_DEFAULT_PROFILE' : 'AWS_PROFILE';
    const profile = context.env[variable];
    const name = profile ? `${variable} ${(0,external_core_cjs_namespaceObject.quote)(profile)}` : 'the default profile';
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
    throw isEmpty ? new NotLoggedIn(message) : new external_core_cjs_namespaceObject.Failure(message);
}
/** The CLI may contact instance metadata only for a profile that names it, with `machine-identity`. */
async function exportCredentials(context) {
    const withoutMetadata = { ...INCOMPLETE_LOGINS, AWS_EC2_METADATA_DISABLED: 'true' };
    const result = await runCli(context, EXPORT, withoutMetadata);
    if (!context.machineIdentity || !needsInstanceMetadata(result))
        return result;
    return runCli(context, EXPORT, INCOMPLETE_LOGINS);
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
        const text = await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, 'the AWS CLI', path, { mayBeEmpty: true });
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
        env.AWS_CONFIG_FILE || (0,external_core_cjs_namespaceObject.pathInHome)(env, '.aws/config'),
        env.AWS_SHARED_CREDENTIALS_FILE || (0,external_core_cjs_namespaceObject.pathInHome)(env, '.aws/credentials'),
    ].filter(external_core_cjs_namespaceObject.isReadableFile);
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
    const response = await context.http({ ...request, retry: retryPolicy });
    const id = xmlValue(response, 'AccessKeyId');
    const secret = xmlValue(response, 'SecretAccessKey');
    const sessionToken = xmlValue(response, 'SessionToken');
    if (id && secret && sessionToken)
        return awsCredentials(id, secret, sessionToken);
    const reason = `${xmlValue(response, 'Code')} ${xmlValue(response, 'Message')}`;
    throw serviceFailure(context, response, {
        service: 'AWS STS',
        reason,
        problem: `AWS STS refused to assume the role ${(0,external_core_cjs_namespaceObject.quote)(role)} to ${context.action}.`,
        fix: fixFor(reason),
        details: [describeIdToken(idToken)],
    });
}
function retryPolicy(response) {
    const code = xmlValue(response, 'Code');
    if (/^(IDPCommunicationError|Throttling)/.test(code))
        return 'until-deadline';
    // STS also gives this code when it could not fetch the issuer's keys.
    return code === 'InvalidIdentityToken' ? 'few-times' : undefined;
}
function fixFor(reason) {
    if (/^IDPCommunication|verification key/.test(reason)) {
        return "AWS could not get its issuer's keys to check the OIDC token. Try again later.";
    }
    if (reason.startsWith('InvalidIdentity')) {
        return "Add an identity provider in IAM for the OIDC token's issuer, with the aud below.";
    }
    if (reason.startsWith('AccessDenied')) {
        return "The role's trust policy must allow sts:AssumeRoleWithWebIdentity for the sub and aud below.";
    }
    return "Check the role's ARN and the region.";
}
/** STS answers in flat XML whose values need no unescaping. */
function xmlValue({ text }, element) {
    return new RegExp(`<${element}>([^<]*)</`).exec(text)?.[1]?.trim() ?? '';
}

;// CONCATENATED MODULE: ./src/keys/aws/login.ts







async function logInToAws(context, region) {
    const result = await firstLogin(context, 'AWS', awsLogins(context, region), (advice) => new external_core_cjs_namespaceObject.Failure({ problem: `There are no AWS credentials to ${context.action}.`, ...advice }));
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
                const idToken = await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, 'AWS_WEB_IDENTITY_TOKEN_FILE', tokenFile);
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
                problem: `AWS_PROFILE ${(0,external_core_cjs_namespaceObject.quote)(profile)} is not used, because the login from ${login.name} comes first.`,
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
/** AWS rejects a request whose time is five minutes off. */
const MAX_CLOCK_ERROR_MS = 240_000;
const FIXES = {
    AccessDeniedException: 'Give the caller the permission kms:Sign on this key.',
    NotFoundException: "Check the key's ID and region. A key in another account needs its ARN.",
    DisabledException: 'Enable the key.',
    KMSInvalidStateException: 'The key must be enabled and have its key material imported.',
    InvalidKeyUsageException: 'The key must have the spec RSA_2048 and the usage SIGN_VERIFY.',
    ExpiredTokenException: 'The AWS session has expired. Log in again.',
};
function openAwsKms(service, uri) {
    const { host, keyId, arnRegion } = URI.exec(uri)?.groups ?? {};
    if (!keyId) {
        throw malformedUri(service, uri, 'awskms:///<key ID, alias/name or ARN>, or the bare ARN');
    }
    const region = readRegion(service, arnRegion);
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
                Message: (0,external_core_cjs_namespaceObject.sha256)(data).toString('base64'),
                // Without this, KMS would hash the digest again.
                MessageType: 'DIGEST',
                SigningAlgorithm: 'RSASSA_PKCS1_V1_5_SHA_256',
            });
            const response = await sendWithAwsTime(context, { url, region, credential, body });
            const { json } = response;
            const signature = (0,external_core_cjs_namespaceObject.stringAt)(json, 'Signature');
            if (signature)
                return decodeSignature(label, signature);
            const type = errorType(response);
            throw serviceFailure(context, response, {
                service: 'AWS KMS',
                reason: `${type} ${(0,external_core_cjs_namespaceObject.stringAt)(json, 'message') || (0,external_core_cjs_namespaceObject.stringAt)(json, 'Message')}`,
                problem: `AWS KMS refused to sign with the key ${keyId} in ${region}.`,
                fix: FIXES[type] ?? 'Check the AWS credentials and the region.',
                details: [loginNote],
            });
        },
    };
}
/** The first signature is made before GitHub can correct a wrong clock, so AWS's response does. */
async function sendWithAwsTime(context, request) {
    const clock = new external_core_cjs_namespaceObject.Clock(context.clock.offsetMs);
    const response = await send(context, request, clock.now());
    clock.adjustTo(response.headers.date);
    const wasTimeWrong = Math.abs(clock.offsetMs - context.clock.offsetMs) > MAX_CLOCK_ERROR_MS;
    return response.status !== 200 && wasTimeWrong ? send(context, request, clock.now()) : response;
}
async function send({ http }, { url, region, credential, body }, time) {
    const { headers } = await new AwsV4Signer({
        ...credential,
        method: 'POST',
        url,
        body,
        headers: { 'content-type': 'application/x-amz-json-1.1', 'x-amz-target': 'TrentService.Sign' },
        service: 'kms',
        region,
        allHeaders: true,
        datetime: (0,external_core_cjs_namespaceObject.isoTime)(time).replace(/[-:]/g, ''),
    }).sign();
    return http({
        method: 'POST',
        url,
        body,
        headers: Object.fromEntries(headers),
        retry: (response) => TEMPORARY_ERRORS.test(errorType(response)) ? 'until-deadline' : undefined,
    });
}
function readRegion({ env, options, nameOf }, arnRegion) {
    const { text, origin } = [
        { text: arnRegion, origin: nameOf('key-uri') },
        { text: options['aws-region'], origin: nameOf('aws-region') },
        { text: env.AWS_REGION, origin: 'AWS_REGION' },
        { text: env.AWS_DEFAULT_REGION, origin: 'AWS_DEFAULT_REGION' },
    ].find((value) => value.text) ?? { origin: nameOf('aws-region') };
    if (text && /^[a-z]+(-[a-z0-9]+)+$/.test(text))
        return text;
    throw new external_core_cjs_namespaceObject.InputError({
        problem: text ? `The AWS region ${(0,external_core_cjs_namespaceObject.quote)(text)} is not valid.` : 'The AWS region is not set.',
        fix: `Give one such as eu-west-1 in ${origin}.`,
    });
}
function errorType({ json }) {
    return (0,external_core_cjs_namespaceObject.stringAt)(json, '__type').split('#').pop() ?? '';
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
    const authority = (0,external_core_cjs_namespaceObject.readBaseUrl)('AZURE_AUTHORITY_HOST', host.includes('://') ? host : `https://${host}`);
    const isPrivateCloud = !CLOUDS.some((cloud) => authority === `https://${cloud.loginHost}`);
    if (!knownCloud && !isPrivateCloud && !(0,external_core_cjs_namespaceObject.isLoopback)(vault)) {
        throw new external_core_cjs_namespaceObject.InputError({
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
function azureId({ options, env, nameOf }, kind) {
    const input = `azure-${kind}-id`;
    const variable = `AZURE_${kind.toUpperCase()}_ID`;
    if (!options[input] && env[variable])
        return { text: env[variable], origin: variable };
    return { text: options[input] ?? '', origin: nameOf(input) };
}
/** Gets an access token for an OIDC token, or for AZURE_CLIENT_SECRET if there is no `getIdToken`. */
async function getEntraAccessToken(context, cloud, getIdToken) {
    const client = azureId(context, 'client');
    const tenant = azureId(context, 'tenant');
    const idInputNames = `${client.origin} and ${tenant.origin}`;
    if (!client.text || !tenant.text) {
        throw new external_core_cjs_namespaceObject.InputError({
            problem: `The Azure login needs both ${idInputNames}.`,
            fix: `Copy them from the identity's overview page. AZURE_CLIENT_ID and AZURE_TENANT_ID work too. For the machine's own identity, set ${context.nameOf('machine-identity')}.`,
        });
    }
    if (!/^\w[\w.-]*$/.test(tenant.text)) {
        throw new external_core_cjs_namespaceObject.InputError({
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
    const { json } = response;
    const token = (0,external_core_cjs_namespaceObject.stringAt)(json, 'access_token');
    if (token)
        return token;
    const reason = `${(0,external_core_cjs_namespaceObject.stringAt)(json, 'error')} ${(0,external_core_cjs_namespaceObject.stringAt)(json, 'error_description')}`;
    const credentialFix = idToken
        ? 'The identity needs a federated credential that matches the sub and aud below.'
        : 'Check AZURE_CLIENT_SECRET, and that it has not expired.';
    throw serviceFailure(context, response, {
        service: 'Microsoft Entra',
        reason,
        problem: `Microsoft Entra refused to log in as ${(0,external_core_cjs_namespaceObject.quote)(client.text)} to ${context.action}.`,
        fix: UNKNOWN_NAME.test(reason)
            ? `Check ${idInputNames}, and that they are in the vault's cloud.`
            : credentialFix,
        details: idToken ? [describeIdToken(idToken)] : [],
    });
}

;// CONCATENATED MODULE: ./src/keys/azure/login.ts







/** Returns an access token for Key Vault. */
function logInToAzure(context, cloud) {
    return firstLogin(context, 'Azure', azureLogins(context, cloud), (advice) => new external_core_cjs_namespaceObject.Failure({ problem: `There are no Azure credentials to ${context.action}.`, ...advice }));
}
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
            logIn: () => getEntraAccessToken(context, cloud, () => (0,external_core_cjs_namespaceObject.readCredentialFile)(context, 'AZURE_FEDERATED_TOKEN_FILE', tokenFile)),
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
    const { json, stderr, isInstalled, explanation } = await runCli(context, line);
    const token = (0,external_core_cjs_namespaceObject.stringAt)(json, 'accessToken');
    if (token)
        return token;
    const message = {
        problem: `Could not get an Azure token from the az CLI to ${context.action}.`,
        fix: isInstalled ? 'Run "az login". In a workflow, run azure/login just before this step.' : '',
        details: [explanation],
    };
    // An AADSTS code comes from Entra, so the CLI has a session, and that session was refused.
    throw stderr.includes('AADSTS') ? new external_core_cjs_namespaceObject.Failure(message) : new NotLoggedIn(message);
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
        retry: ({ status }) => (status === 404 || status === 408 ? 'few-times' : undefined),
    };
    return readMetadata(context, server, request, ({ json }) => (0,external_core_cjs_namespaceObject.stringAt)(json, 'access_token'));
}
function managedIdentityEndpoint(context) {
    const { IDENTITY_ENDPOINT: endpoint, IDENTITY_HEADER: secret } = context.env;
    // App Service and Container Apps have an endpoint of their own.
    if (endpoint && secret) {
        return {
            url: (0,external_core_cjs_namespaceObject.readBaseUrl)('IDENTITY_ENDPOINT', endpoint) + (endpoint.endsWith('/') ? '/' : ''),
            apiVersion: '2019-08-01',
            headers: { 'x-identity-header': masked(context, secret) },
        };
    }
    const variable = 'AZURE_POD_IDENTITY_AUTHORITY_HOST';
    const baseUrl = (0,external_core_cjs_namespaceObject.readBaseUrl)(variable, context.env[variable] || METADATA_URL);
    return {
        url: `${baseUrl}/metadata/identity/oauth2/token`,
        apiVersion: '2018-02-01',
        headers: { metadata: 'true' },
    };
}

;// CONCATENATED MODULE: ./src/keys/azure/key-vault.ts




const key_vault_URI = /^(?:azurekms:\/\/(?<uriHost>[\w.-]+(?::\d{1,5})?)(?:\/keys)?|https:\/\/(?<urlHost>[\w.-]+(?::\d{1,5})?)\/keys)\/(?<name>[\w-]+)(?:\/(?<version>\w+))?\/?$/i;
const key_vault_FIXES = {
    400: 'The key must be an RSA key that allows the sign operation.',
    403: "Give the caller the permission keys/sign (the role Key Vault Crypto User). Also check that the key is enabled, and that the vault's firewall allows this machine.",
    404: "Check the key's name and version. It must be a key, not a secret.",
};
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
            const { credential: token, loginNote } = await logInToAzure(context, cloud);
            // An empty version means the newest one, as in Azure's own SDK.
            const request = postJson(`${origin}/keys/${name}/${version}/sign?api-version=7.4`, { alg: 'RS256', value: (0,external_core_cjs_namespaceObject.sha256)(data).toString('base64url') }, { authorization: `Bearer ${masked(context, token)}` });
            const response = await context.http({
                ...request,
                retry: ({ status }) => (status === 408 ? 'until-deadline' : undefined),
            });
            const signature = (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'value');
            if (signature)
                return decodeSignature(label, signature);
            const error = (...path) => (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'error', ...path);
            throw serviceFailure(context, response, {
                service: 'Azure Key Vault',
                reason: `${error('code')} ${error('innererror', 'code')} ${error('message')}`,
                problem: `Azure Key Vault refused to sign with the key ${name} at ${origin}.`,
                fix: key_vault_FIXES[response.status] ??
                    `The vault must be in the login's tenant, and accept tokens for ${cloud.resource}.`,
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
    return `${(0,external_core_cjs_namespaceObject.readBaseUrl)(name, env[name] || `https://${host}`).replace(/\/v1$/, '')}/v1`;
}
function authHeaders({ token, quotaProject }) {
    const headers = { authorization: `Bearer ${token}` };
    if (quotaProject)
        headers['x-goog-user-project'] = quotaProject;
    return headers;
}
function googleFailure(context, response, error) {
    const at = (...path) => (0,external_core_cjs_namespaceObject.stringAt)(response.json, ...path);
    // Google's APIs and its OAuth endpoints each have their own form of error.
    const reason = `${at('error', 'status')} ${at('error', 'message')} ${at('error')} ${at('error_description')}`;
    const fix = OTHER_CAUSES.find(({ pattern }) => pattern.test(response.text))?.fix ?? error.fix;
    return serviceFailure(context, response, { ...error, reason, fix });
}
/** Google advises to discard a response whose checksum is wrong, and to retry a few times. */
async function sendAndVerify({ http, action }, request, isCorrupted) {
    const response = await http({
        ...request,
        retry: (latestResponse) => (isCorrupted(latestResponse) ? 'few-times' : undefined),
    });
    if (!isCorrupted(response))
        return response;
    throw new external_core_cjs_namespaceObject.Failure({
        problem: `Google's responses are corrupted: the CRC32C checksum was wrong in each attempt to ${action}.`,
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

;// CONCATENATED MODULE: ./src/keys/google/federation.ts





// Workload identity federation exchanges an OIDC token for a Google access token.
const JWT_TYPE = 'urn:ietf:params:oauth:token-type:jwt';
const PROVIDER = /projects\/\d+\/locations\/[\w-]+\/workloadIdentityPools\/[\w-]+\/providers\/[\w-]+$/;
async function fromProvider(context, text) {
    const input = 'gcp-workload-identity-provider';
    const provider = PROVIDER.exec(text)?.[0];
    if (!provider) {
        throw new external_core_cjs_namespaceObject.InputError({
            problem: `${context.nameOf(input)} is malformed: it is not the full name of a provider.`,
            fix: 'Write projects/<number>/locations/global/workloadIdentityPools/<pool>/providers/<name>.',
        });
    }
    // The OIDC token's audience starts with "https:", and the audience of the exchange does not.
    const audience = `//iam.googleapis.com/${provider}`;
    const idToken = await fetchIdToken(context, input, `https:${audience}`);
    const url = `${googleEndpoint('sts', context.env)}/token`;
    return exchange(context, { url, audience, idToken, tokenType: JWT_TYPE });
}
async function fromExternalAccount(context, origin, json) {
    const source = (0,external_core_cjs_namespaceObject.valueAt)(json, 'credential_source');
    const text = await readCredentialSource(context, origin, source);
    const field = (0,external_core_cjs_namespaceObject.stringAt)(source, 'format', 'subject_token_field_name');
    const isJson = (0,external_core_cjs_namespaceObject.stringAt)(source, 'format', 'type') === 'json';
    const idToken = isJson ? (0,external_core_cjs_namespaceObject.stringAt)((0,external_core_cjs_namespaceObject.parseJson)(text), field) : text;
    if (!idToken) {
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `The credential_source in ${origin} gave no token.`,
            fix: 'Run the login step again.',
        });
    }
    const url = (0,external_core_cjs_namespaceObject.stringAt)(json, 'token_url') || `${googleEndpoint('sts', context.env)}/token`;
    return exchange(context, {
        url: (0,external_core_cjs_namespaceObject.readBaseUrl)(origin, url),
        audience: (0,external_core_cjs_namespaceObject.stringAt)(json, 'audience'),
        idToken: masked(context, idToken),
        tokenType: (0,external_core_cjs_namespaceObject.stringAt)(json, 'subject_token_type') || JWT_TYPE,
    });
}
async function readCredentialSource(context, origin, source) {
    const path = (0,external_core_cjs_namespaceObject.stringAt)(source, 'file');
    if (path)
        return (0,external_core_cjs_namespaceObject.readCredentialFile)(context, `the credential_source in ${origin}`, path);
    const url = (0,external_core_cjs_namespaceObject.stringAt)(source, 'url');
    // A source with an `environment_id` is for AWS, and needs a signed request.
    if (!URL.canParse(url) || (0,external_core_cjs_namespaceObject.stringAt)(source, 'environment_id')) {
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `The credential_source in ${origin} must be a file or a url.`,
            fix: 'Use another Google login. Sources that run a program or use AWS are not supported.',
        });
    }
    const headersJson = (0,external_core_cjs_namespaceObject.valueAt)(source, 'headers');
    const names = (0,external_core_cjs_namespaceObject.isRecord)(headersJson) ? Object.keys(headersJson) : [];
    const headers = Object.fromEntries(names.map((name) => [name.toLowerCase(), (0,external_core_cjs_namespaceObject.stringAt)(headersJson, name)]));
    context.log.mask(headers.authorization?.replace(/^bearer /i, '') ?? '');
    const request = { method: 'GET', url, headers };
    // A file that was made for an Azure VM names that machine's metadata server.
    const response = (0,external_core_cjs_namespaceObject.isMetadataAddress)(new URL(url))
        ? await sendToMetadata(context, request)
        : await context.http(request);
    return response.status === 200 ? response.text.trim() : '';
}
async function exchange(context, { url, audience, idToken, tokenType, }) {
    const response = await context.http(postForm(url, {
        grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
        audience,
        scope: SCOPE,
        requested_token_type: 'urn:ietf:params:oauth:token-type:access_token',
        subject_token_type: tokenType,
        subject_token: idToken,
    }));
    const token = (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'access_token');
    if (token)
        return { token: masked(context, token), idToken };
    throw googleFailure(context, response, {
        service: 'Google STS',
        problem: `Google STS refused to exchange the OIDC token to ${context.action}.`,
        fix: `The audience and attribute condition of ${(0,external_core_cjs_namespaceObject.quote)(audience)} must accept the sub and aud below.`,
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
    const response = await context.http(postJson(url, body, authHeaders(source)));
    const serviceAccount = url.split('/').pop()?.split(':')[0] ?? '';
    const token = (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'accessToken');
    if (token)
        return { token: masked(context, token), serviceAccount };
    const role = source.idToken ? 'workloadIdentityUser' : 'serviceAccountTokenCreator';
    throw googleFailure(context, response, {
        service: 'Google IAM',
        problem: `Google IAM refused to impersonate ${(0,external_core_cjs_namespaceObject.quote)(serviceAccount)} to ${context.action}.`,
        fix: hasDelegates
            ? 'The caller and each delegate need roles/iam.serviceAccountTokenCreator on the next account in the chain.'
            : `Give the caller roles/iam.${role} on that service account.`,
        details: [describeCaller(source)],
    });
}
/** Returns a sentence that says who the token belongs to, or '' if that is not known. */
function describeCaller({ serviceAccount, idToken }) {
    if (serviceAccount)
        return `The caller is ${(0,external_core_cjs_namespaceObject.quote)(serviceAccount)}.`;
    return idToken ? describeIdToken(idToken) : '';
}

;// CONCATENATED MODULE: ./src/keys/google/credentials-file.ts





const LOG_IN_AGAIN = 'Run "gcloud auth application-default login".';
/**
 * Reads the file once and keeps its content, because google-github-actions/auth leaves the file in
 * the workspace, where a later checkout deletes it.
 */
async function readCredentialsFile(context, origin, path) {
    const json = (0,external_core_cjs_namespaceObject.parseJson)(await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, origin, path));
    if (json === undefined) {
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `${origin} names the file ${(0,external_core_cjs_namespaceObject.quote)(path)}, which is not JSON.`,
            fix: 'Look for a stray comma or quote, or create the file again.',
        });
    }
    if ((0,external_core_cjs_namespaceObject.stringAt)(json, 'type') !== 'impersonated_service_account') {
        return credentialsFrom(context, origin, json);
    }
    const impersonation = impersonationIn(origin, json);
    if (!impersonation) {
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `The Google credentials in ${origin} have no service_account_impersonation_url.`,
            fix: 'Run "gcloud auth application-default login --impersonate-service-account <email>".',
        });
    }
    const sourceJson = (0,external_core_cjs_namespaceObject.valueAt)(json, 'source_credentials');
    const source = credentialsFrom(context, `the source_credentials of ${origin}`, sourceJson);
    return { getSourceToken: () => getAccessToken(context, source), impersonation };
}
function credentialsFrom(context, origin, json) {
    const type = (0,external_core_cjs_namespaceObject.stringAt)(json, 'type');
    const logIn = new Map([
        ['authorized_user', fromRefreshToken],
        ['external_account', fromExternalAccount],
        ['service_account', fromServiceAccountKey],
    ]).get(type);
    if (!logIn) {
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `The Google credentials in ${origin} have the type ${(0,external_core_cjs_namespaceObject.quote)(type)}, which is not supported.`,
            fix: 'Use the type authorized_user, external_account or service_account, or an impersonated_service_account with one of them as its source.',
        });
    }
    return {
        getSourceToken: () => logIn(context, origin, json),
        impersonation: impersonationIn(origin, json),
    };
}
function impersonationIn(origin, json) {
    const url = (0,external_core_cjs_namespaceObject.stringAt)(json, 'service_account_impersonation_url');
    if (!url)
        return undefined;
    const delegates = (0,external_core_cjs_namespaceObject.valueAt)(json, 'delegates');
    return { url: (0,external_core_cjs_namespaceObject.readBaseUrl)(origin, url), delegates: Array.isArray(delegates) ? delegates : [] };
}
async function fromRefreshToken(context, origin, json) {
    const refreshToken = (0,external_core_cjs_namespaceObject.stringAt)(json, 'refresh_token');
    if (!refreshToken) {
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `The Google login in ${origin} has no refresh_token.`,
            fix: LOG_IN_AGAIN,
        });
    }
    const response = await context.http(postForm(tokenUrl(origin, json), {
        grant_type: 'refresh_token',
        client_id: (0,external_core_cjs_namespaceObject.stringAt)(json, 'client_id'),
        client_secret: masked(context, (0,external_core_cjs_namespaceObject.stringAt)(json, 'client_secret')),
        refresh_token: masked(context, refreshToken),
    }));
    return {
        token: tokenIn(context, origin, response, LOG_IN_AGAIN),
        quotaProject: context.env.GOOGLE_CLOUD_QUOTA_PROJECT || (0,external_core_cjs_namespaceObject.stringAt)(json, 'quota_project_id'),
    };
}
async function fromServiceAccountKey(context, origin, json) {
    const pem = (0,external_core_cjs_namespaceObject.stringAt)(json, 'private_key');
    // This check comes first because the advice of `readKeys` is about the App's key.
    if ((0,external_core_cjs_namespaceObject.findKeys)(pem).keys.length === 0) {
        throw new external_core_cjs_namespaceObject.Failure({
            problem: `The private_key in ${origin} is missing or damaged.`,
            fix: 'Create a new key for the service account.',
        });
    }
    const [key] = (0,external_core_cjs_namespaceObject.readKeys)(pem, `The private_key in ${origin}`, context.log);
    const email = (0,external_core_cjs_namespaceObject.stringAt)(json, 'client_email');
    const url = tokenUrl(origin, json);
    const iat = Math.floor(context.clock.now() / 1000) - 60;
    const claims = { iss: email, scope: SCOPE, aud: url, iat, exp: iat + 600 };
    const response = await context.http(postForm(url, {
        grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer',
        assertion: await (0,external_core_cjs_namespaceObject.buildJwt)((0,external_core_cjs_namespaceObject.localSigner)(key), claims),
    }));
    const fix = `Check that ${(0,external_core_cjs_namespaceObject.quote)(email)} and its key still exist, and check this machine's clock.`;
    return { token: tokenIn(context, origin, response, fix) };
}
function tokenUrl(origin, json) {
    return (0,external_core_cjs_namespaceObject.readBaseUrl)(origin, (0,external_core_cjs_namespaceObject.stringAt)(json, 'token_uri') || 'https://oauth2.googleapis.com/token');
}
function tokenIn(context, origin, response, fix) {
    const token = (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'access_token');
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
    retryBudgetMs: 33_000,
    attemptTimeoutMs: 10_000,
    maxBackoffMs: 2000,
    retryWithoutResponse: 'until-deadline',
};
/** Chooses the login now, and returns a function that gets a new access token on each call. */
async function chooseGoogleLogin(context) {
    const { credential, loginNote } = await firstLogin(context, 'Google', googleLogins(context), (advice) => new external_core_cjs_namespaceObject.Failure({ problem: `There are no Google credentials to ${context.action}.`, ...advice }));
    const impersonation = impersonationFromInput(context) ?? credential.impersonation;
    return async () => {
        const token = await (0,external_core_cjs_namespaceObject.withProgress)(context.log, () => 'Waiting for an access token from Google', () => getAccessToken(context, { ...credential, impersonation }));
        return { headers: authHeaders(token), loginNote: describeCaller(token) || loginNote };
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
            isAvailable: (0,external_core_cjs_namespaceObject.isReadableFile)(gcloudFile),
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
    const configFolder = process.platform === 'win32' ? env.APPDATA : (0,external_core_cjs_namespaceObject.pathInHome)(env, '.config');
    const folder = env.CLOUDSDK_CONFIG || (configFolder && (0,external_node_path_namespaceObject.join)(configFolder, 'gcloud'));
    return folder ? (0,external_node_path_namespaceObject.join)(folder, 'application_default_credentials.json') : '';
}
async function fromMetadataServer(context) {
    const host = context.env.GCE_METADATA_HOST || METADATA_URL;
    const baseUrl = (0,external_core_cjs_namespaceObject.readBaseUrl)('GCE_METADATA_HOST', host.includes('://') ? host : `http://${host}`);
    const request = {
        ...WAIT_FOR_NEW_POD,
        method: 'GET',
        url: `${baseUrl}/computeMetadata/v1/instance/service-accounts/default/token`,
        headers: { 'metadata-flavor': 'Google' },
    };
    const token = await readMetadata(context, METADATA_SERVER, request, ({ json }) => (0,external_core_cjs_namespaceObject.stringAt)(json, 'access_token'));
    return { token: masked(context, token) };
}

;// CONCATENATED MODULE: ./src/keys/google/kms.ts




/** cosign writes `versions` where Google writes `cryptoKeyVersions`. */
const kms_URI = /^(?:gcpkms:\/\/)?(?<key>projects\/[\w.:-]+\/locations\/[\w-]+\/keyRings\/[\w-]+\/cryptoKeys\/[\w-]+)\/(?:cryptoKeyVersions|versions)\/(?<version>\d+)$/;
const kms_FIXES = {
    400: 'The version must be enabled and have the algorithm RSA_SIGN_PKCS1_2048_SHA256.',
    403: 'Give the caller the permission cloudkms.cryptoKeyVersions.useToSign (roles/cloudkms.signer).',
    404: "Check the key's name and version.",
};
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
            const { headers, loginNote } = await logIn();
            const digest = (0,external_core_cjs_namespaceObject.sha256)(data);
            const body = { digest: { sha256: digest.toString('base64') }, digestCrc32c: crc32c(digest) };
            const response = await sendAndVerify(context, postJson(url, body, headers), isCorrupted);
            const signature = (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'signature');
            if (signature)
                return decodeSignature(label, signature);
            throw googleFailure(context, response, {
                service: 'Cloud KMS',
                problem: `Cloud KMS refused to sign with the key ${name}.`,
                fix: kms_FIXES[response.status] ?? 'Check the Google credentials.',
                details: [loginNote],
            });
        },
    };
}
function isCorrupted({ json }) {
    const signature = (0,external_core_cjs_namespaceObject.stringAt)(json, 'signature');
    return (signature !== '' &&
        ((0,external_core_cjs_namespaceObject.valueAt)(json, 'verifiedDigestCrc32c') !== true ||
            (0,external_core_cjs_namespaceObject.stringAt)(json, 'signatureCrc32c') !== crc32c(Buffer.from(signature, 'base64'))));
}

;// CONCATENATED MODULE: ./src/keys/google/secret-manager.ts




const secret_manager_URI = /^gcpsm:\/\/(?<secret>projects\/[\w.:-]+(?:\/locations\/(?<location>[\w-]+))?\/secrets\/[\w-]+)(?:\/versions\/(?<version>[\w-]+))?$/;
const secret_manager_FIXES = {
    401: 'Check the Google credentials.',
    403: 'Give the caller the permission secretmanager.versions.access (roles/secretmanager.secretAccessor).',
};
async function openSecretManager(service, uri) {
    const { secret, location, version = 'latest' } = secret_manager_URI.exec(uri)?.groups ?? {};
    if (!secret)
        throw malformedUri(service, uri, 'gcpsm://projects/P/secrets/S[/versions/V]');
    const name = `${secret}/versions/${version}`;
    const regionalHost = location ? `secretmanager.${location}.rep.googleapis.com` : undefined;
    const context = { ...service, action: `read the secret ${name}` };
    const logIn = await chooseGoogleLogin(context);
    const { headers, loginNote } = await logIn();
    const url = `${googleEndpoint('secretmanager', context.env, regionalHost)}/${name}:access`;
    const response = await sendAndVerify(context, { method: 'GET', url, headers }, secret_manager_isCorrupted);
    if (payload(response).length > 0)
        return (0,external_core_cjs_namespaceObject.keyText)(payload(response));
    throw googleFailure(context, response, {
        service: 'Secret Manager',
        problem: `Secret Manager refused to read the secret ${name}.`,
        fix: secret_manager_FIXES[response.status] ?? "Check the secret's name, and that the version is enabled.",
        details: [loginNote],
    });
}
function payload({ json }) {
    return Buffer.from((0,external_core_cjs_namespaceObject.stringAt)(json, 'payload', 'data'), 'base64');
}
function secret_manager_isCorrupted(response) {
    const checksum = (0,external_core_cjs_namespaceObject.stringAt)(response.json, 'payload', 'dataCrc32c');
    return checksum !== '' && checksum !== crc32c(payload(response));
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: ./src/keys/vault/settings.ts


function readVaultSettings(context, product) {
    const { env } = context;
    const productPrefix = product === 'OpenBao' ? 'BAO' : 'VAULT';
    const addressVariable = readVariable(env, [productPrefix, otherPrefix(productPrefix)], 'ADDR');
    const address = inputOrVariable(context, 'vault-url', addressVariable);
    if (!address.text) {
        throw new external_core_cjs_namespaceObject.InputError({
            problem: `${product} has no address.`,
            fix: `Set ${address.origin} or ${productPrefix}_ADDR.`,
        });
    }
    const url = (0,external_core_cjs_namespaceObject.readBaseUrl)(address.origin, address.text);
    const { prefixes, ignoredPrefix } = choosePrefixes(env, url, productPrefix);
    const variable = (name) => readVariable(env, prefixes, name);
    const namespace = inputOrVariable(context, 'vault-namespace', variable('NAMESPACE'));
    return { product, url, namespace, variable, ignoredPrefix };
}
/**
 * Chooses between the VAULT_ and the BAO_ variables for the server at `url`. The preferred set is
 * the one whose ADDR is that server, or else the product's own, as with `vault -address`. The other
 * set fills gaps, unless its ADDR names another server: BAO_TOKEN must then not be sent to Vault.
 */
function choosePrefixes(env, url, productPrefix) {
    const addressOf = (prefix) => readVariable(env, [prefix], 'ADDR').text;
    const isThisServer = (prefix) => isSameAddress(addressOf(prefix), url);
    const candidates = [productPrefix, otherPrefix(productPrefix)];
    const preferred = candidates.find(isThisServer) ?? productPrefix;
    const other = otherPrefix(preferred);
    const isForAnotherServer = addressOf(other) !== '' && !isThisServer(other);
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
function inputOrVariable({ options, nameOf }, input, variable) {
    if (!options[input] && variable.text)
        return variable;
    return { text: options[input] ?? '', origin: nameOf(input) };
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
        ? await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, file.origin, file.text, { mayBeEmpty: true })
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
    const cert = await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, certFile.origin, certFile.text);
    const key = await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, keyFile.origin, keyFile.text);
    context.log.mask(key.match(/[A-Za-z0-9+/]{32,}/g)?.join('\n') ?? '');
    if (!isKeyOfCertificate(key, cert)) {
        throw new external_core_cjs_namespaceObject.Failure({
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
const ELECTION = { status: 307, maxMs: 30_000 };
/** Returns true for a mount or a secret's path that cannot change other parts of a URL. */
function isVaultPath(path) {
    return path.split('/').every((part) => /^[\w@+=:.-]+$/.test(part) && !/^\.+$/.test(part));
}
async function openVault(context, product) {
    const settings = readVaultSettings(context, product);
    return { ...settings, context, tls: await readServerTrust(context, settings) };
}
function sendToVault({ context, url, namespace, tls }, { path, token, body, options }) {
    const headers = {
        'content-type': 'application/json',
        'x-vault-request': 'true',
    };
    if (token)
        headers['x-vault-token'] = token;
    if (namespace.text)
        headers['x-vault-namespace'] = namespace.text;
    return repeatWhileStatus(context, ELECTION, () => context.http({
        method: body ? 'POST' : 'GET',
        url: `${url}/v1/${path}`,
        headers,
        body: body && JSON.stringify(body),
        tls,
        retry: client_retryPolicy,
        ...options,
    }));
}
function client_retryPolicy(response) {
    // A replica answers 412 until it has seen a new token.
    if (response.status === 412)
        return 'until-deadline';
    // Unsealing usually needs a person, so a long wait would not help.
    return isSealed(response) ? 'few-times' : undefined;
}
function vaultFailure(vault, response, message) {
    const { context, product, url } = vault;
    // The redirect's address is not shown, because it may be that of the dead node.
    if (response.status === ELECTION.status) {
        return new external_core_cjs_namespaceObject.Failure({
            problem: `Could not ${context.action}: ${url} still redirects to another node after 30 s.`,
            fix: `Check that the cluster has a leader, and try again. Redirects are never followed, so if this node does not forward requests, set ${context.nameOf('vault-url')} to the cluster's load balancer.`,
        });
    }
    const isJsonError = response.status >= 400 && Boolean(response.json);
    return serviceFailure(context, response, {
        ...message,
        service: product,
        reason: vaultErrors(response) || (isJsonError ? 'no reason given' : ''),
        fix: isSealed(response) ? `${product} is sealed: have an operator unseal it.` : message.fix,
    });
}
function vaultErrors({ json }) {
    const messages = [(0,external_core_cjs_namespaceObject.valueAt)(json, 'errors'), (0,external_core_cjs_namespaceObject.valueAt)(json, 'warnings')].flat();
    return messages.filter((message) => typeof message === 'string').join('; ');
}
function isSealed(response) {
    return response.status === 503 && /sealed/i.test(vaultErrors(response));
}

;// CONCATENATED MODULE: ./src/keys/vault/login.ts





const POD_TOKEN = '/var/run/secrets/kubernetes.io/serviceaccount/token';
async function logInToVault(vault) {
    const { context, product, ignoredPrefix: ignored } = vault;
    const { credential } = await firstLogin(context, product, vaultLogins(vault), ({ fix }) => new external_core_cjs_namespaceObject.InputError({
        problem: `There is no ${product} login to ${context.action}.`,
        fix: `${fix} For a proxy that logs in by itself, give any placeholder as the token.`,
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
    const file = (0,external_core_cjs_namespaceObject.pathInHome)(env, '.vault-token');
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
            isAvailable: (0,external_core_cjs_namespaceObject.isReadableFile)(file) && !isTokenFileForOtherServer(vault),
            async logIn() {
                return { text: await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, `"${command}"`, file), origin: fileName };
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
        throw new external_core_cjs_namespaceObject.InputError({
            problem: `${nameOf('vault-auth-method')} is ${(0,external_core_cjs_namespaceObject.quote)(method)}, which is not a supported login method.`,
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
    return !hasIdToken(env) && (0,external_core_cjs_namespaceObject.isReadableFile)(POD_TOKEN) ? 'kubernetes' : 'jwt';
}
/** After five refusals, Vault locks the role for all its users. So a refused login is not repeated. */
async function logInWithAppRole(vault) {
    const { context } = vault;
    const { options, nameOf } = context;
    const { 'vault-role-id': roleId, 'vault-secret-id': secretId } = options;
    if (!roleId) {
        throw new external_core_cjs_namespaceObject.InputError({
            problem: `An approle login needs ${nameOf('vault-role-id')}.`,
            fix: 'Give the role ID as well as the secret ID.',
        });
    }
    const body = { role_id: roleId, secret_id: secretId && masked(context, secretId) };
    const response = await sendLogin(vault, 'approle', body, (attempt) => isAppRoleRefusal(attempt) ? 'never' : client_retryPolicy(attempt));
    const token = login_tokenIn(response);
    if (token)
        return token;
    const fixes = {
        403: `${mountFix(vault)} The role may also be locked after five refused logins (for 15 minutes by default), or be bound to other IP addresses.`,
        404: mountFix(vault),
    };
    const fix = fixes[response.status] ??
        `Check ${nameOf('vault-role-id')}, and that ${nameOf('vault-secret-id')} is neither expired nor used up. With ${nameOf('refresh')}, each renewal uses the secret ID again.`;
    const failure = loginFailure(vault, 'approle', response, fix);
    throw isAppRoleRefusal(response) ? new external_core_cjs_namespaceObject.CannotSignAgain((0,external_core_cjs_namespaceObject.toMessage)(failure)) : failure;
}
function isAppRoleRefusal(response) {
    const blamesId = /invalid (role|secret)/i.test(vaultErrors(response));
    return blamesId || [400, 401, 403].includes(response.status);
}
async function logInWithKubernetes(vault) {
    const { context } = vault;
    const { 'vault-role': role, 'vault-kubernetes-token-path': path } = context.options;
    if (!role) {
        throw new external_core_cjs_namespaceObject.InputError({
            problem: `A kubernetes login needs ${context.nameOf('vault-role')}.`,
            fix: "Give the role that is bound to the pod's service account.",
        });
    }
    const origin = path ? context.nameOf('vault-kubernetes-token-path') : 'Kubernetes';
    const jwt = await (0,external_core_cjs_namespaceObject.readCredentialFile)(context, origin, path ?? POD_TOKEN);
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
    const role = vault.context.options['vault-role'];
    const response = await sendLogin(vault, method, { role, jwt });
    const token = login_tokenIn(response);
    if (token)
        return token;
    const roleName = role ? `The role ${(0,external_core_cjs_namespaceObject.quote)(role)}` : "The mount's default role";
    const roleFix = `${roleName} must exist and be bound to the sub and aud below.`;
    // A wrong role or claim gets 400. A missing mount gets 403, and so does a pod that is not allowed.
    const mayBeMount = response.status === 403 || response.status === 404;
    const mayBeRole = !mayBeMount || method === 'kubernetes';
    const fix = `${mayBeRole ? roleFix : ''} ${mayBeMount ? mountFix(vault) : ''}`.trim();
    throw loginFailure(vault, method, response, fix, mayBeRole ? [describeIdToken(jwt)] : []);
}
function sendLogin(vault, method, body, retry = client_retryPolicy) {
    const path = `${authPath(vault.context, method)}/login`;
    // After a cancellation, the response may still bring a token that has to be revoked.
    return sendToVault(vault, { path, body, options: { retry, finishOnAbort: true } });
}
function authPath({ options, nameOf }, method) {
    const mount = (options['vault-auth-mount'] ?? method).replace(/^\/?(auth\/)?|\/$/g, '');
    if (isVaultPath(mount))
        return `auth/${mount}`;
    throw new external_core_cjs_namespaceObject.InputError({
        problem: `${nameOf('vault-auth-mount')} is not a path such as jwt.`,
        fix: 'Give the path that "vault auth list" shows for the method.',
    });
}
function login_tokenIn({ json }) {
    const text = (0,external_core_cjs_namespaceObject.stringAt)(json, 'auth', 'client_token');
    if (!text)
        return undefined;
    return {
        text,
        // Vault does not store a batch token, so it cannot revoke one.
        mustRevoke: (0,external_core_cjs_namespaceObject.stringAt)(json, 'auth', 'token_type') !== 'batch',
        isSingleUse: (0,external_core_cjs_namespaceObject.valueAt)(json, 'auth', 'num_uses') === 1,
    };
}
function mountFix({ context, namespace }) {
    return `Check that the method is mounted there: see ${context.nameOf('vault-auth-mount')} and ${namespace.origin}.`;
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
    const deniedFix = token.origin
        ? `The token from ${token.origin} must be valid, and its ${need}`
        : `The role's ${need}`;
    try {
        return { response: await sendToVault(vault, { path, token: token.text, body }), deniedFix };
    }
    finally {
        if (token.mustRevoke)
            await revoke(vault, token);
    }
}
/** A failure is only a warning, because a policy may forbid the revocation. */
async function revoke(vault, { text: token, isSingleUse }) {
    const { context, product } = vault;
    let reason;
    try {
        // Without a signal, the request is also sent after a cancellation.
        const options = { signal: undefined, retryBudgetMs: 5000 };
        const path = 'auth/token/revoke-self';
        const response = await sendToVault(vault, { path, token, body: {}, options });
        if (response.status < 300 || (isSingleUse && response.status === 403))
            return;
        reason = `${product} answered ${response.status}: ${(0,external_core_cjs_namespaceObject.quote)(vaultErrors(response))}`;
    }
    catch (error) {
        reason = (0,external_core_cjs_namespaceObject.errorMessage)(error);
    }
    context.log.warning({
        problem: `The ${product} token could not be revoked, and may stay valid for its TTL.`,
        fix: 'Give the role a short token_ttl, and a policy that allows auth/token/revoke-self.',
        details: [reason],
    });
}

;// CONCATENATED MODULE: ./src/keys/vault/kv.ts




async function openVaultKv(service, uri) {
    const { path = '', field } = /^vaultkv:\/\/(?<path>[^#]+)#(?<field>.+)$/i.exec(uri)?.groups ?? {};
    if (!field || !isVaultPath(path) || !path.includes('/data/')) {
        throw malformedUri(service, uri, 'vaultkv://<mount>/data/<path>#<field>');
    }
    const vault = await openVault({ ...service, action: `read the secret ${path}` }, 'Vault');
    const { response, deniedFix } = await sendInSession(vault, path);
    const fields = (0,external_core_cjs_namespaceObject.valueAt)(response.json, 'data', 'data');
    if (!(0,external_core_cjs_namespaceObject.isRecord)(fields)) {
        throw vaultFailure(vault, response, {
            problem: `Vault refused to read the secret ${path}.`,
            fix: response.status === 403
                ? deniedFix
                : 'Check the mount and the namespace, and that the secret exists and is not deleted.',
        });
    }
    const key = (0,external_core_cjs_namespaceObject.stringAt)(fields, field);
    if (key)
        return key;
    throw new external_core_cjs_namespaceObject.Failure({
        problem: `The Vault secret ${path} has no text in the field ${(0,external_core_cjs_namespaceObject.quote)(field)}.`,
        fix: `After the # in ${service.nameOf('key-uri')}, name one of its fields: ${(0,external_core_cjs_namespaceObject.quote)(Object.keys(fields).join(', '))}.`,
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
        throw new external_core_cjs_namespaceObject.InputError({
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
        const signature = (0,external_core_cjs_namespaceObject.stringAt)(result.response.json, 'data', 'signature');
        if (signature)
            return decodeSignature(label, signature.replace(/^vault:v\d+:/, ''));
        throw vaultFailure(vault, result.response, {
            problem: `${product} refused to sign with the key ${mount}/${key}.`,
            fix: signFix(uri, result),
        });
    }
    // Each owner's renewal asks for a signature, and a refused login must not be sent for each.
    let finalFailure;
    return {
        label,
        hint: "Check that its latest version is the App's imported key, and not one made by rotation",
        async sign(data) {
            if (finalFailure)
                throw finalFailure;
            try {
                return await sign(data);
            }
            catch (error) {
                if (error instanceof external_core_cjs_namespaceObject.CannotSignAgain)
                    finalFailure = error;
                throw error;
            }
        },
    };
}
function signFix(uri, { response: { status }, deniedFix }) {
    // Users copy <mount>/keys/<key> from the import command, or <mount>/sign/<key> from the policy.
    const { start, extra, key } = /^(?<start>\w+:\/\/.+\/)(?<extra>keys\/|sign\/)(?<key>[^/]+)$/.exec(uri)?.groups ?? {};
    if (extra && [403, 404, 405].includes(status)) {
        return `Leave out "${extra}", and write ${start}${key}. If the mount's own path ends in "${extra}", check the token and its policy.`;
    }
    if (status === 403)
        return deniedFix;
    return 'Check the mount, the namespace, and that the key exists with the type rsa-2048.';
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
    if (external_core_cjs_namespaceObject.SECRET_REFERENCE.test(uri)) {
        throw new external_core_cjs_namespaceObject.InputError({
            problem: `${nameOf('key-uri')} holds ${(0,external_core_cjs_namespaceObject.quote)(uri)}, a secret in a store that is not read here.`,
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
function openFile(context, uri) {
    let path;
    try {
        path = ABSOLUTE_PATH.test(uri) ? uri : (0,external_node_url_namespaceObject.fileURLToPath)(uri);
    }
    catch {
        throw malformedUri(context, uri, 'an absolute path, or file:///absolute/path');
    }
    return (0,external_core_cjs_namespaceObject.readKeyFile)(path, context.signal);
}

module.exports = __webpack_exports__;
/******/ })()
;