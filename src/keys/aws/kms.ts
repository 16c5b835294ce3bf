import { AwsV4Signer } from 'aws4fetch';
import { Clock, isoTime } from '../../base/clock.ts';
import { InputError } from '../../base/failure.ts';
import type { InputValue } from '../../base/input-value.ts';
import { stringAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { RetryHistory } from '../../net/retry-history.ts';
import { lookUpRetrying, OUTAGE } from '../../net/retry-policies.ts';
import type { HttpResponse } from '../../net/types.ts';
import { decodeSignature, malformedUri, serviceFailure, type ServiceContext } from '../service.ts';
import { sha256, type Signer } from '../signer.ts';
import { awsEndpoint, type AwsCredentials } from './api.ts';
import { logInToAws } from './login.ts';

const URI =
  /^(?:awskms:\/\/(?:(?<host>[\w.-]+(?::\d+)?)?\/)??)?(?<keyId>arn:[\w-]+:kms:(?<arnRegion>[\w-]+):\d{12}:(?:key|alias)\/[\w/-]+|alias\/[\w/-]+|mrk-[0-9a-f]{32}|[0-9a-f-]{36})$/i;

/** AWS sends these temporary errors with status 400, which is not retried by default. */
const TEMPORARY_ERRORS = /^(Throttling|KMSInternal|KeyUnavailable|DependencyTimeout)Exception$/;
const KMS_POLICY = lookUpRetrying(OUTAGE, (response) => TEMPORARY_ERRORS.test(errorType(response)));

/** AWS rejects a request whose time is five minutes off. */
const MAX_CLOCK_ERROR_MS = 240_000;

const fixes = (keyInputs: string): Readonly<Record<string, string>> => ({
  AccessDeniedException: `Check ${keyInputs}. The caller needs the permission kms:Sign on this key.`,
  NotFoundException: `Check the key's ID and region in ${keyInputs}. A key in another account needs its ARN.`,
  DisabledException: `Check ${keyInputs}. The key must be enabled.`,
  KMSInvalidStateException: `Check ${keyInputs}. The key must be enabled and have its key material imported.`,
  InvalidKeyUsageException: `Check ${keyInputs}. The key must have the spec RSA_2048 and the usage SIGN_VERIFY.`,
  ExpiredTokenException: 'The AWS session has expired. Log in again.',
});

export function openAwsKms(service: ServiceContext, uri: string): Signer {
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
      const signature = stringAt(response.data, 'Signature');
      if (signature) return decodeSignature(label, signature);
      const type = errorType(response);
      throw serviceFailure(context, response, {
        service: 'AWS KMS',
        reason: `${type} ${stringAt(response.data, 'message') || stringAt(response.data, 'Message')}`,
        problem: `AWS KMS refused to sign with the key ${keyId} in ${region}.`,
        fix:
          fixes(keyInputs)[type] ?? `Check the AWS credentials, and the region in ${regionOrigin}.`,
        details: [loginNote],
      });
    },
  };
}

/** The first signature is made before GitHub can correct a wrong clock, so AWS's response does. */
async function sendWithAwsTime(
  context: ServiceContext,
  request: AwsCredentials & Record<'url' | 'region' | 'body', string>,
): Promise<HttpResponse> {
  const clock = new Clock(context.clock.offsetMs);
  const history = new RetryHistory();
  async function send(): Promise<HttpResponse> {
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

function readRegion({ env, options, nameOf }: ServiceContext, arnRegion?: string): InputValue {
  const { text, origin } = [
    { text: arnRegion, origin: nameOf('key-uri') },
    { text: options['aws-region'], origin: nameOf('aws-region') },
    { text: env.AWS_REGION, origin: 'AWS_REGION' },
    { text: env.AWS_DEFAULT_REGION, origin: 'AWS_DEFAULT_REGION' },
  ].find((value) => value.text) ?? { origin: nameOf('aws-region') };
  if (text && /^[a-z]+(-[a-z0-9]+)+$/.test(text)) return { text, origin };
  throw new InputError({
    problem: text ? `The AWS region ${quote(text)} is not valid.` : 'The AWS region is not set.',
    fix: `Give one such as eu-west-1 in ${origin}.`,
  });
}

function errorType({ data }: HttpResponse): string {
  return stringAt(data, '__type').split('#').pop() ?? '';
}
