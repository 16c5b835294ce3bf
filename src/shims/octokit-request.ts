// tsconfig.json maps '@octokit/request' to this file. That package builds a request and sends it with
// fetch. This file keeps only the building, because the client in src/net sends every request.

import { endpoint } from '@octokit/endpoint';

type Endpoint = typeof endpoint;

interface RequestBuilder {
  readonly endpoint: Endpoint;
  readonly defaults: (options: Parameters<Endpoint['defaults']>[0]) => RequestBuilder;
}

function builderFor(endpoint: Endpoint): RequestBuilder {
  return { endpoint, defaults: (options) => builderFor(endpoint.defaults(options)) };
}

export const request: RequestBuilder = builderFor(endpoint);
