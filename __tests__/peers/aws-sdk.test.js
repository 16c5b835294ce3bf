import { constants, createHash, sign, verify } from 'node:crypto';
import { KMSClient, SignCommand } from '@aws-sdk/client-kms';
import { AssumeRoleWithWebIdentityCommand, STSClient } from '@aws-sdk/client-sts';
import { fromHttp } from '@aws-sdk/credential-provider-http';
import { fromInstanceMetadata } from '@smithy/credential-provider-imds';
import { generateKey } from '../support/keys.js';
import { sigV4, startAws } from '../support/services/aws.js';
import { startOidc } from '../support/services/oidc.js';

const key = generateKey();
const data = Buffer.from('header.claims');
const sha256 = (bytes) => createHash('sha256').update(bytes).digest();
const expected = sign('sha256', data, key.privateKey);

let oidc, aws;
beforeEach(async () => {
  oidc = await startOidc();
  aws = await startAws({ key, oidc });
});
afterEach(() => Promise.all([aws.close(), oidc.close()]));

// Credentials, region and defaults mode are all given, or the SDK may ask instance metadata.
const settings = (credentials) => ({
  endpoint: aws.url,
  region: aws.region,
  credentials,
  defaultsMode: 'standard',
  maxAttempts: 1,
});

async function kmsSign({ credentials = { ...aws.user }, config, ...input } = {}) {
  const { Signature } = await new KMSClient({ ...settings(credentials), ...config }).send(
    new SignCommand({
      KeyId: aws.alias,
      Message: sha256(data),
      MessageType: 'DIGEST',
      SigningAlgorithm: 'RSASSA_PKCS1_V1_5_SHA_256',
      ...input,
    }),
  );
  return Signature && Buffer.from(Signature);
}

async function assumeRole(input) {
  const client = new STSClient(settings({ accessKeyId: 'dummy', secretAccessKey: 'dummy' }));
  const { Credentials } = await client.send(
    new AssumeRoleWithWebIdentityCommand({
      RoleArn: aws.roleArn,
      RoleSessionName: 'peer-test',
      WebIdentityToken: oidc.issue('sts.amazonaws.com'),
      DurationSeconds: 900,
      ...input,
    }),
  );
  return {
    accessKeyId: Credentials.AccessKeyId,
    secretAccessKey: Credentials.SecretAccessKey,
    sessionToken: Credentials.SessionToken,
    expiration: Credentials.Expiration,
  };
}

const refused = (call, name, httpStatusCode = 400) =>
  expect(call).rejects.toMatchObject({ name, $metadata: { httpStatusCode } });

test('SigV4 gives the result that botocore and curl agree on', () => {
  const headers = {
    'content-type': 'application/x-amz-json-1.1',
    host: 'kms.eu-west-1.amazonaws.com',
    'x-amz-date': '20260102T030405Z',
    'x-amz-security-token': 'dummy-session',
    'x-amz-target': 'TrentService.Sign',
  };
  const body = JSON.stringify({
    KeyId: 'alias/app',
    Message: 'LnM23I66h+9HLfVow1SCq/JXXcPl6sDFxiuP+urCyTQ=',
    MessageType: 'DIGEST',
    SigningAlgorithm: 'RSASSA_PKCS1_V1_5_SHA_256',
  });
  const { canonical, signature } = sigV4(
    { headers, body },
    {
      names: Object.keys(headers),
      scope: '20260102/eu-west-1/kms/aws4_request',
      secretAccessKey: 'dummy-secret',
    },
  );
  expect(sha256(canonical).toString('hex')).toBe(
    'c0f8e6bd11ca4bd2af5c2fb04dc49b6476aed4a35ce5bbb8d0873e595372af21',
  );
  expect(signature).toBe('c3e6693f9f52c21f480cd135b83b4f02aefaf0b5e78cd9fb01b2ec0ba896cc12');
});

describe('STS', () => {
  test('trades an ID token for credentials that sign until they expire', async () => {
    const credentials = await assumeRole();
    expect((credentials.expiration - Date.now()) / 60_000).toBeCloseTo(15, 0);
    expect(await kmsSign({ credentials })).toEqual(expected);
    expect(aws.secrets).toEqual(
      expect.arrayContaining([credentials.secretAccessKey, credentials.sessionToken]),
    );
    aws.expireCredentials();
    await refused(kmsSign({ credentials }), 'ExpiredTokenException');
  });

  test.each([
    ['audience', { aud: 'https://github.com/acme' }, 'InvalidIdentityTokenException', 400],
    ['expiry', { exp: 1 }, 'ExpiredTokenException', 400],
    ['subject', { sub: 'repo:acme/other:pull_request' }, 'AccessDenied', 403],
  ])('checks the %s', async (_, claims, name, status) => {
    await refused(assumeRole({ WebIdentityToken: oidc.issue(aws.audience, claims) }), name, status);
  });

  test('checks the signature', async () => {
    const token = oidc.issue(aws.audience).replace(/[^.]+$/, expected.toString('base64url'));
    await refused(assumeRole({ WebIdentityToken: token }), 'InvalidIdentityTokenException');
  });

  test('checks the role, the session name and the duration', async () => {
    await refused(assumeRole({ RoleArn: `${aws.roleArn}-2` }), 'AccessDenied', 403);
    await refused(assumeRole({ RoleSessionName: 'acme/widgets' }), 'ValidationError');
    await refused(assumeRole({ DurationSeconds: 600 }), 'ValidationError');
  });

  test('can be made to lose its identity provider for a while, or to trust nobody', async () => {
    aws.faults.idpOutages = 1;
    await refused(assumeRole(), 'IDPCommunicationErrorException');
    expect(await assumeRole()).toHaveProperty('sessionToken');
    aws.faults.untrusted = true;
    await refused(assumeRole(), 'AccessDenied', 403);
  });
});

describe('container credentials', () => {
  // The empty values shut out variables of this machine, one of which names a link-local host.
  const fetchWith = (token) =>
    fromHttp({
      awsContainerCredentialsRelativeUri: '',
      awsContainerAuthorizationTokenFile: '',
      awsContainerCredentialsFullUri: aws.containerEnv.AWS_CONTAINER_CREDENTIALS_FULL_URI,
      awsContainerAuthorizationToken: token,
      maxRetries: 0,
      timeout: 30_000,
    })();

  test('can sign', async () => {
    const credentials = await fetchWith(aws.containerEnv.AWS_CONTAINER_AUTHORIZATION_TOKEN);
    expect(await kmsSign({ credentials })).toEqual(expected);
  });

  test('need the authorization token', async () => {
    await expect(fetchWith('wrong')).rejects.toThrow('401');
  });
});

describe('KMS', () => {
  test.each(['keyId', 'keyArn', 'alias', 'aliasArn'])(
    'signs with a key that is named by its %s',
    async (name) => {
      expect(await kmsSign({ KeyId: aws[name] })).toEqual(expected);
      expect(aws.signatures).toEqual([{ signature: expected, digest: sha256(data) }]);
    },
  );

  test('hashes the message unless told that it is a digest', async () => {
    expect(await kmsSign({ Message: data, MessageType: 'RAW' })).toEqual(expected);
    const hashedTwice = sign('sha256', sha256(data), key.privateKey);
    expect(await kmsSign({ MessageType: undefined })).toEqual(hashedTwice);
    await refused(kmsSign({ Message: data }), 'ValidationException');
  });

  test('signs with PSS when asked to', async () => {
    const signature = await kmsSign({ SigningAlgorithm: 'RSASSA_PSS_SHA_256' });
    const pss = { key: key.publicKey, padding: constants.RSA_PKCS1_PSS_PADDING };
    expect(verify('sha256', data, pss, signature)).toBe(true);
  });

  test('quotes the session token when the request signature is wrong', async () => {
    const credentials = { ...aws.issueCredentials(), secretAccessKey: 'wrong' };
    await expect(kmsSign({ credentials })).rejects.toMatchObject({
      name: 'InvalidSignatureException',
      message: expect.stringContaining(credentials.sessionToken),
    });
  });

  test('refuses an unknown caller, a lost session token and another region', async () => {
    const stranger = { accessKeyId: 'dummy', secretAccessKey: 'dummy' };
    await refused(kmsSign({ credentials: stranger }), 'UnrecognizedClientException');
    const credentials = { ...aws.issueCredentials(), sessionToken: undefined };
    await refused(kmsSign({ credentials }), 'UnrecognizedClientException');
    await refused(kmsSign({ config: { region: 'us-east-1' } }), 'InvalidSignatureException');
  });

  test.each([1, -1])(
    'allows a clock that is off by 4 minutes but not 6 (direction %i)',
    async (way) => {
      const offBy = (minutes) => kmsSign({ config: { systemClockOffset: way * minutes * 60_000 } });
      expect(await offBy(4)).toEqual(expected);
      await expect(offBy(6)).rejects.toThrow('Signature expired');
    },
  );

  test.each([
    ['forbidden', 'AccessDeniedException', 'kms:Sign'],
    ['unknownKey', 'NotFoundException', 'does not exist'],
    ['wrongKeyType', 'InvalidKeyUsageException', 'not valid'],
  ])('answers the fault %s with %s', async (fault, name, text) => {
    aws.faults[fault] = true;
    await expect(kmsSign()).rejects.toMatchObject({
      name,
      message: expect.stringContaining(text),
      $metadata: { httpStatusCode: 400, requestId: expect.any(String) },
    });
  });

  test('throttles with a 400 that the SDK retries', async () => {
    aws.throttle(2);
    await refused(kmsSign(), 'ThrottlingException');
    expect(await kmsSign({ config: { maxAttempts: 2 } })).toEqual(expected);
    expect(aws.requests.map(({ status }) => status)).toEqual([400, 400, 200]);
  });

  test('corrupts as many responses as the test asks for', async () => {
    aws.corrupt('truncated');
    expect(await kmsSign()).toEqual(expected.subarray(0, 128));
    aws.corrupt('missing', 2);
    expect([await kmsSign(), await kmsSign()]).toEqual([undefined, undefined]);
    expect(await kmsSign()).toEqual(expected);
  });
});

describe('instance metadata', () => {
  const variable = 'AWS_EC2_METADATA_SERVICE_ENDPOINT';
  beforeEach(() => void (process.env[variable] = aws.env[variable]));
  const fromInstance = () =>
    fromInstanceMetadata({ ec2MetadataV1Disabled: true, maxRetries: 0, timeout: 30_000 })();

  test('gives credentials that sign', async () => {
    expect(await kmsSign({ credentials: await fromInstance() })).toEqual(expected);
    expect(aws.metadata.requests.map(({ method }) => method)).toEqual(['PUT', 'GET', 'GET']);
  });

  test('has no role to list on an instance without a profile', async () => {
    aws.faults.noIdentity = true;
    await expect(fromInstance()).rejects.toMatchObject({ statusCode: 404 });
  });
});

test('STS names an issuer’s key that it could not fetch as an invalid token', async () => {
  aws.faults.issuerKeyOutages = 1;
  await refused(assumeRole(), 'InvalidIdentityTokenException');
});
