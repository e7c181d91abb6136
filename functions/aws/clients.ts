import { S3Client } from '@aws-sdk/client-s3';

/** The SDK waits for ever unless told otherwise. It tries each request three times. */
export const patience = (silentSeconds: number) => ({
  requestHandler: { connectionTimeout: 5000, socketTimeout: 1000 * silentSeconds },
});

/** The SDK reads an emulator's address from the environment; an emulator cannot serve a bucket as a host name. */
export function s3Client(silentSeconds: number): S3Client {
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3 } = process.env;
  const forcePathStyle = (AWS_ENDPOINT_URL ?? AWS_ENDPOINT_URL_S3) !== undefined;
  return new S3Client({ forcePathStyle, ...patience(silentSeconds) });
}
