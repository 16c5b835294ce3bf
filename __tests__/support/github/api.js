import { refuseJwt } from './jwt.js';
import { allows, RANK } from './world.js';

export const error = (status, message, headers) => ({
  status,
  headers,
  body: { message, documentation_url: 'https://docs.github.com/rest', status: String(status) },
});
const ORGANIZATION_PERMISSION = /^(members$|issue_types$|organization_)/;
const NOT_FOUND = error(404, 'Not Found');

/** `[name, caller, method and path, handler]`. Tests aim faults at a route by its name. */
const ROUTES = [
  ['app', 'jwt', /^GET \/app$/, app],
  ['list', 'jwt', /^GET \/app\/installations$/, list],
  [
    'lookup',
    'jwt',
    /^GET \/app\/installations\/(\d+)$/,
    (call, id) => installation(call, call.world.installation(id)),
  ],
  ['lookup', 'jwt', /^GET \/(users|orgs|enterprises)\/([^/]+)\/installation$/, byAccount],
  ['lookup', 'jwt', /^GET \/repos\/([^/]+\/[^/]+)\/installation$/, byRepository],
  ['lookup', 'jwt', /^GET \/repositories\/(\d+)\/installation$/, byRepositoryId],
  ['mint', 'jwt', /^POST \/app\/installations\/(\d+)\/access_tokens$/, mint],
  ['revoke', 'token', /^DELETE \/installation\/token$/, revoke],
  ['repositories', 'token', /^GET \/installation\/repositories$/, tokenRepositories],
  ['bot', 'token', /^GET \/users\/([^/]+)$/, user],
  ['graphql', 'token', /^POST \/graphql$/, graphql],
  ['repository', 'token', /^GET \/repos\/([^/]+\/[^/]+)$/, repository],
  [
    'dispatch',
    'token',
    /^POST \/repos\/([^/]+\/[^/]+)\/actions\/workflows\/([^/]+)\/dispatches$/,
    dispatch,
  ],
];

/** The name of the route, and a function that gives its reply. */
export function route(method, path) {
  for (const [name, caller, pattern, handle] of ROUTES) {
    const match = pattern.exec(`${method} ${path}`);
    if (!match) continue;
    const answer = (call) => {
      const { authorization, 'user-agent': agent } = call.headers;
      if (!agent) return error(403, 'Request forbidden by administrative rules.');
      // GHES before 3.21 knows only this version.
      const version = call.headers['x-github-api-version'] ?? '2022-11-28';
      if (version !== '2022-11-28') return error(400, 'Bad Request');
      const token = call.world.accept(authorization?.replace(/^(token|bearer) /i, ''));
      const refusal =
        caller === 'jwt'
          ? refuseJwt(call.world, authorization)
          : !token && [401, 'Bad credentials'];
      return refusal
        ? error(...refusal)
        : handle({ ...call, token }, ...match.slice(1).map(decodeURIComponent));
    };
    return { name, answer };
  }
  return { name: 'unknown', answer: () => NOT_FOUND };
}

function app({ world, serverUrl }) {
  const { id, slug, clientId } = world.app;
  return {
    status: 200,
    body: {
      id,
      slug,
      client_id: clientId,
      name: 'Stand-in App',
      permissions: world.appPermissions(),
      html_url: `${serverUrl}/apps/${slug}`,
    },
  };
}

/** Organization permissions do not apply to a user's account. */
const appliesTo = ({ type }, name) => type !== 'User' || !ORGANIZATION_PERMISSION.test(name);
const applicable = (account) =>
  Object.entries(account.permissions).filter(([name]) => appliesTo(account, name));

function installation({ world, serverUrl }, account) {
  if (!account?.installed) return NOT_FOUND;
  const { id, accountId, login, type, selection, suspended } = account;
  const prefix = {
    User: '',
    Organization: `/organizations/${login}`,
    Enterprise: `/enterprises/${login}`,
  }[type];
  const body = {
    id,
    app_id: world.app.id,
    app_slug: world.app.slug,
    target_id: accountId,
    target_type: type,
    account: type === 'Enterprise' ? { slug: login, name: login } : { id: accountId, login, type },
    repository_selection: selection,
    permissions: account.hidesPermissions ? {} : Object.fromEntries(applicable(account)),
    suspended_at: suspended ? '2026-01-01T00:00:00Z' : null,
    html_url: `${serverUrl}${prefix}/settings/installations/${id}`,
  };
  return { status: 200, body };
}

function page({ query, apiUrl, path }, items) {
  const size = Math.min(Number(query.get('per_page') ?? 30), 100);
  const number = Number(query.get('page') ?? 1);
  const next = `<${apiUrl}${path}?per_page=${size}&page=${number + 1}>; rel="next"`;
  return [
    items.slice((number - 1) * size, number * size),
    items.length > number * size ? { link: next } : {},
  ];
}

function list(call) {
  const [accounts, headers] = page(
    call,
    call.world.accounts.filter(({ installed }) => installed),
  );
  return {
    status: 200,
    headers,
    body: accounts.map((account) => installation(call, account).body),
  };
}

function byAccount(call, kind, login) {
  const account = call.world.account(login);
  const types = {
    users: ['User', 'Organization'],
    orgs: ['Organization'],
    enterprises: ['Enterprise'],
  }[kind];
  return types.includes(account?.type) ? installation(call, account) : NOT_FOUND;
}

function byRepository(call, fullName) {
  const present = call.world.renamed.get(fullName.toLowerCase());
  const found = call.world.repository(present ?? fullName);
  if (present) {
    return error(301, 'Moved Permanently', {
      location: `${call.apiUrl}/repositories/${found.id}/installation`,
    });
  }
  return found?.covered ? installation(call, found.account) : NOT_FOUND;
}

function byRepositoryId(call, id) {
  const found = call.world.accounts
    .flatMap((account) => account.repositories)
    .find((one) => one.id === Number(id));
  return found?.covered ? installation(call, found.account) : NOT_FOUND;
}

function mint({ world, body = {} }, id) {
  const account = world.installation(id);
  if (!account?.installed) return NOT_FOUND;
  if (account.suspended) return error(403, 'This installation has been suspended');
  const { count, windowMs } = world.mintLimit;
  const waitMs = (world.tokens.at(-count)?.mintedAt ?? -Infinity) + windowMs - world.now();
  if (waitMs > 0) {
    const headers = { 'retry-after': Math.ceil(waitMs / 1000) };
    return error(403, 'You have exceeded a secondary rate limit.', headers);
  }

  // An empty list or object, or a field of the wrong type, narrows nothing.
  const listOf = (value) => (Array.isArray(value) ? value : []);
  const named = [
    ...listOf(body.repositories).map((name) => world.repository(`${account.login}/${name}`)),
    ...listOf(body.repository_ids).map((wanted) =>
      account.repositories.find((one) => one.id === wanted),
    ),
  ];
  if (named.length > 500 || named.some((one) => !one?.covered)) {
    return error(
      422,
      'There is at least one repository that does not exist or is not accessible to the parent installation.',
    );
  }
  const narrows = body.permissions?.constructor?.name === 'Object' && account.type !== 'Enterprise';
  const asked = narrows ? Object.entries(body.permissions) : [];
  const refusal = refusePermissions(world, account, asked);
  if (refusal) return error(422, refusal);

  const granted = (asked.length > 0 ? asked : Object.entries(account.permissions)).filter(
    ([name]) => appliesTo(account, name),
  );
  const reaches =
    account.type !== 'Enterprise' && granted.some(([name]) => !ORGANIZATION_PERMISSION.test(name));
  const permissions = { ...Object.fromEntries(granted), ...(reaches && { metadata: 'read' }) };
  const repositories =
    named.length > 0
      ? [...new Set(named)].reverse()
      : account.repositories.filter((one) => one.covered);
  const token = world.issue(account, reaches ? repositories : [], permissions);
  return {
    status: 201,
    token,
    body: {
      token: token.value,
      expires_at: new Date(token.expiresAt).toISOString().replace('.000', ''),
      permissions,
      repository_selection: named.length > 0 ? 'selected' : account.selection,
      ...(named.length > 0 && reaches && { repositories: repositories.map(describe) }),
    },
  };
}

function refusePermissions(world, account, asked) {
  // A permission that does not apply is refused only if the App lacks it too.
  const holder = (name) =>
    appliesTo(account, name) ? account : { permissions: world.appPermissions() };
  if (asked.some(([, level]) => !Object.hasOwn(RANK, level))) {
    return 'There is at least one permission action that is not supported. It should be one of: "read", "write" or "admin".';
  }
  if (asked.some(([name]) => !Object.hasOwn(holder(name).permissions, name))) {
    return 'The permissions requested are not granted to this installation.';
  }
  if (asked.some(([name, level]) => !allows(holder(name), name, level))) {
    return 'The level of access for permissions requested are not granted to this installation.';
  }
  return undefined;
}

/** About 6 kB, like GitHub's. */
function describe({ id, name, fullName, account }) {
  const links = Array.from({ length: 70 }, (_, index) => [
    `link_${index}_url`,
    `https://api.github.example/repos/${fullName}/links/number/${index}`,
  ]);
  return {
    id,
    name,
    full_name: fullName,
    private: true,
    owner: { login: account.login },
    ...Object.fromEntries(links),
  };
}

function revoke({ token }) {
  token.revoked = true;
  return { status: 204 };
}

function tokenRepositories(call) {
  const [repositories, headers] = page(call, call.token.repositories);
  return {
    status: 200,
    headers,
    body: { total_count: call.token.repositories.length, repositories: repositories.map(describe) },
  };
}

function user({ world: { app } }, login) {
  return login === `${app.slug}[bot]`
    ? { status: 200, body: { id: app.botId, login, type: 'Bot' } }
    : NOT_FOUND;
}

function graphql({ world: { app }, body }) {
  if (!/viewer/.test(body?.query)) {
    return { status: 200, body: { errors: [{ message: 'Unknown' }] } };
  }
  const viewer = { databaseId: app.botId, login: `${app.slug}[bot]` };
  return { status: 200, body: { data: { viewer } } };
}

function repository({ world, token }, fullName) {
  const found = world.repository(fullName);
  return token.repositories.includes(found) ? { status: 200, body: describe(found) } : NOT_FOUND;
}

function dispatch({ world, token, body }, fullName, workflow) {
  if (!token.repositories.includes(world.repository(fullName))) return NOT_FOUND;
  if (!allows(token, 'actions', 'write')) {
    return error(403, 'Resource not accessible by integration');
  }
  if (!body?.ref) return error(422, 'Invalid request.\n\n"ref" wasn\'t supplied.');
  world.dispatches.push({ repository: fullName, workflow, ref: body.ref });
  return { status: 204 };
}
