import type { paths } from '@octokit/openapi-types';
import type { HttpResponse } from '../../net/types.ts';

// These types let tsc check each route, its parameters and its response fields against GitHub's
// OpenAPI description. They add no code to dist/.

/** The published description lacks the look-up for an enterprise, and GraphQL. */
interface Paths extends paths {
  '/enterprises/{enterprise}/installation': {
    get: Pick<paths['/orgs/{org}/installation']['get'], 'responses'> & {
      parameters: { path: { enterprise: string } };
    };
  };
  '/graphql': {
    post: {
      requestBody: Json<{ query: string }>;
      responses: { 200: Json<{ data: { viewer: { databaseId: number; login: string } } }> };
    };
  };
}

type Json<T> = { content: { 'application/json': T } };
type Method = 'get' | 'post' | 'delete';

export type Route = {
  [P in keyof Paths]: `${Uppercase<keyof Paths[P] & Method>} ${P}`;
}[keyof Paths];

type Field<T, K> = K extends keyof T ? NonNullable<T[K]> : unknown;
type Content<T> = T extends Json<infer Body> ? Body : unknown;
type Operation<R> = R extends `${infer M} ${infer P}`
  ? Field<Field<Paths, P>, Lowercase<M>>
  : never;

export type BodyOf<R extends Route> = Content<Field<Operation<R>, 'requestBody'>>;

export type ParametersOf<R extends Route> = object &
  Field<Field<Operation<R>, 'parameters'>, 'path'> &
  Field<Field<Operation<R>, 'parameters'>, 'query'> &
  BodyOf<R>;

type Success<T> = 200 extends keyof T ? T[200] : Field<T, 201>;

export interface ResponseTo<R extends Route> extends HttpResponse {
  readonly json: Unchecked<Content<Success<Field<Operation<R>, 'responses'>>>>;
}

/** Has the field names of `T`, but each field may be missing and each value must be checked. */
export type Unchecked<T> = [NonNullable<T>] extends [readonly (infer Item)[]]
  ? readonly Unchecked<Item>[] | undefined
  : [NonNullable<T>] extends [object]
    ? { readonly [K in KeyOfAny<T>]?: Unchecked<FieldOfAny<T, K>> } | null | undefined
    : unknown;

type KeyOfAny<T> = T extends object ? keyof T : never;
type FieldOfAny<T, K> = T extends object ? (K extends keyof T ? T[K] : never) : never;
