import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { SNSClient } from '@aws-sdk/client-sns';
import { SQSClient } from '@aws-sdk/client-sqs';
import { buildApp } from 'fauxqs';

/** S3, SQS and SNS on loopback. `extend` may add hooks to the server. */
export async function startEmulator(bucket, extend = () => {}) {
  const app = buildApp({ logger: false });
  extend(app);
  const endpoint = await app.listen({ host: '127.0.0.1', port: 0 });
  const config = { endpoint, region: 'us-east-1', credentials: { accessKeyId: 'test', secretAccessKey: 'test' } };
  const s3 = new S3Client({ ...config, forcePathStyle: true });
  const sqs = new SQSClient({ ...config, useQueueUrlAsEndpoint: false });
  const sns = new SNSClient(config);
  await s3.send(new CreateBucketCommand({ Bucket: bucket }));
  const stop = async () => {
    s3.destroy();
    sqs.destroy();
    sns.destroy();
    app.server.closeAllConnections();
    await app.close();
  };
  return { endpoint, s3, sqs, sns, stop };
}
