import { Failure } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import { askCli } from '../cloud-cli.ts';
import { readCredentialFile } from '../credential-file.ts';
import { NotLoggedIn, whenSet, type Login, type LoginContext } from '../logins.ts';
import { fetchIdToken, hasIdToken } from '../oidc.ts';
import { masked } from '../service.ts';
import type { AzureCloud } from './cloud.ts';
import { askEntra, azureId } from './entra.ts';
import { viaManagedIdentity } from './managed-identity.ts';

const FILE = 'AZURE_FEDERATED_TOKEN_FILE';
/** A session from `az login --identity` needs the IDENTITY_ and MSI_ variables for each token. */
const ALLOWED =
  /^(AZURE_(CONFIG_DIR|POD_IDENTITY_AUTHORITY_HOST)|IDENTITY_(ENDPOINT|HEADER|SERVER_THUMBPRINT)|IMDS_ENDPOINT|MSI_(ENDPOINT|SECRET)|REQUESTS_CA_BUNDLE|(https?|no)_proxy)$/i;

/** Each gives an access token for Key Vault. */
export const azureLogins = (cloud: AzureCloud): readonly Login<string>[] => [
  ['{azure-client-id} with {azure-tenant-id}', (context) => viaOidc(context, cloud)],
  whenSet([FILE], (context, path) =>
    askEntra(context, cloud, () => readCredentialFile(FILE, path)),
  ),
  whenSet(['AZURE_CLIENT_SECRET'], (context) => askEntra(context, cloud)),
  ["the az CLI's session (az login)", (context) => !givenInput(context) && viaCli(context, cloud)],
  [
    '{machine-identity}',
    (context) => context.machineIdentity && viaManagedIdentity(context, cloud.resource),
  ],
];

function givenInput({ options }: LoginContext): string | undefined {
  return (['azure-client-id', 'azure-tenant-id'] as const).find((input) => options[input]);
}

/** The inputs also serve later rows. If none of those can work, this one says what it lacks. */
function viaOidc(context: LoginContext, cloud: AzureCloud): Promise<string> | undefined {
  const [{ env }, input] = [context, givenInput(context)];
  const isMeant = context.machineIdentity
    ? hasIdToken(env) && azureId(context, 'client').text && azureId(context, 'tenant').text
    : hasIdToken(env) || !(env[FILE] || env.AZURE_CLIENT_SECRET);
  if (!input || !isMeant) return undefined;
  return askEntra(context, cloud, () => fetchIdToken(context, input, cloud.audience));
}

async function viaCli(context: LoginContext, { resource }: AzureCloud): Promise<string> {
  const line = `az account get-access-token --output json --resource ${resource}`;
  const { json, isMissing, problem } = await askCli(context, line, ALLOWED);
  const token = stringAt(json, 'accessToken');
  if (token) return masked(context, token);
  const fix = isMissing
    ? ''
    : ' Run "az login", or in a workflow azure/login just before this step.';
  // Only a session that exists can be refused by Entra.
  if (!problem.includes('AADSTS')) throw new NotLoggedIn(problem + fix);
  throw new Failure(`Could not get an Azure token ${context.purpose}. ${problem}${fix}`);
}
